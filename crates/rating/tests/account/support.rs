use gasbill_rating::{Input, account, tariff::Tariffs};
use serde_json::{Value, json};

#[path = "../../../../tests/support/tariff_files.rs"]
mod tariff_files;

pub use tariff_files::{pinned, pinned_files, repository};

/// What a program would receive: the result, or `{"error": …}`.
pub fn answer_with(tariffs: &'static Tariffs, request: &Value) -> Value {
    let result = account(tariffs, &Input::from_json(&request.to_string()).unwrap());
    result.map_or_else(|error| json!({ "error": error }), |result| json!(result))
}

pub fn answer(request: &Value) -> Value {
    answer_with(pinned(), request)
}

pub fn cases() -> Vec<Value> {
    let text = std::fs::read_to_string(repository("tests/cases/account.jsonl")).unwrap();
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// `base` with the fields of `changes` set, or removed where they are null.
pub fn with(base: &Value, changes: Value) -> Value {
    let mut merged = base.as_object().unwrap().clone();
    merged.extend(changes.as_object().unwrap().clone());
    merged.retain(|_, value| !value.is_null());
    merged.into()
}

/// Answers `base` with some of its fields changed.
pub fn asking(base: Value) -> impl Fn(Value) -> Value {
    move |changes| answer(&with(&base, changes))
}

/// Checks the one headline figure: an amount, a date or gas.
#[track_caller]
pub fn assert_gives(answer: &Value, expected: &str) {
    let headlines: Vec<&Value> = ["amount", "date", "gj"].iter().filter_map(|key| answer.get(key)).collect();
    assert_eq!(headlines, [expected], "{answer}");
}

#[track_caller]
pub fn assert_refused(answer: &Value, code: &str, field: &str) {
    let error = &answer["error"];
    assert_eq!((error["code"].as_str(), error["field"].as_str()), (Some(code), Some(field)), "{answer}");
}

pub fn has_notice(answer: &Value, code: &str) -> bool {
    answer["notices"].as_array().unwrap_or_else(|| panic!("{answer}")).iter().any(|notice| notice["code"] == code)
}

pub fn cites(answer: &Value, section: &str) -> bool {
    answer["steps"].as_array().unwrap().iter().any(|step| step["source"]["section"] == section)
}
