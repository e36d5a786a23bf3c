//! The usage reader for `web/workers/usage.js`. It is a program of its own, so only those who import a file load it.

use gasbill_model::{Date, Decimal, Refusal, js::to_js};
use gasbill_usage::{Factors, Options, Usage};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

/// The page sends the factors, so that the tariffs are not bundled here too.
#[derive(Deserialize)]
struct Settings {
    gj_per_therm: Decimal,
    m3_per_cubic_foot: Decimal,
    gj_per_m3: Decimal,
    today: Date,
    /// Each option's name and value.
    answers: Vec<(String, String)>,
}

#[derive(Serialize)]
#[serde(rename_all = "snake_case")]
enum Reply {
    Ok(Usage),
    Error(Refusal),
}

#[wasm_bindgen]
pub fn read(bytes: &[u8], settings: &str, progress: &js_sys::Function) -> Result<JsValue, JsValue> {
    let settings: Settings = serde_wasm_bindgen::from_value(js_sys::JSON::parse(settings)?)?;
    let Settings { gj_per_therm, m3_per_cubic_foot, gj_per_m3, today, answers } = settings;
    let mut options = Options { today: Some(today), ..Options::default() };
    let factors = Factors { gj_per_therm, m3_per_cubic_foot, gj_per_m3 };
    let mut report = |percent: u8| _ = progress.call1(&JsValue::NULL, &percent.into());
    let mut given = answers.iter().filter(|(_, value)| !value.trim().is_empty());
    let answered = given.try_for_each(|(name, value)| options.set(name, value));
    let usage = answered.and_then(|()| gasbill_usage::read(bytes, &options, &factors, &mut report));
    Ok(to_js(&usage.map_or_else(Reply::Error, Reply::Ok)))
}

fn main() {}
