use gasbill_rating::{Input, account, tariff::Tariffs};
use serde_json::{Value, json};
use std::path::{Path, PathBuf};

pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

/// What a program would receive: the result, or `{"error": …}`.
pub fn answer_with(tariffs: &'static Tariffs, request: &Value) -> Value {
    let result = account(tariffs, &Input::from_json(&request.to_string()).unwrap());
    result.map_or_else(|error| json!({ "error": error }), |result| json!(result))
}

pub fn answer(request: &Value) -> Value {
    answer_with(gasbill_tariffs::bundled(), request)
}

pub fn cases() -> Vec<Value> {
    let text = std::fs::read_to_string(repository("tests/cases/account.jsonl")).unwrap();
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}
