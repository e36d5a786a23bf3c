//! The engine as the npm package's wrapper, `js/index.js`, calls it.
//!
//! The wrapper passes only plain copies of the caller's values, so nothing can throw while Rust is on the stack. A
//! refusal is thrown as a plain object, which the wrapper makes an `Error`.

mod profiles;

use gasbill_model::js::to_js;
use gasbill_rating::{self as rating, Input, Refusal, Request, YearPlan};
use gasbill_tariffs::bundled;
use wasm_bindgen::prelude::*;

pub struct Thrown(Refusal);

impl From<Refusal> for Thrown {
    fn from(refusal: Refusal) -> Self {
        Self(refusal)
    }
}

impl From<Thrown> for JsValue {
    fn from(thrown: Thrown) -> Self {
        to_js(&thrown.0)
    }
}

fn read<R: Request>(request: &JsValue) -> Result<R, Refusal> {
    R::read(&Input::from_js(request)?)
}

#[wasm_bindgen]
pub fn bill(request: &JsValue) -> Result<JsValue, Thrown> {
    Ok(to_js(&rating::bill(bundled(), &read(request)?)?))
}

#[wasm_bindgen]
pub fn year(request: &JsValue) -> Result<JsValue, Thrown> {
    Ok(to_js(&rating::year(bundled(), &read(request)?)?))
}

#[wasm_bindgen]
pub fn compare(request: &JsValue) -> Result<JsValue, Thrown> {
    Ok(to_js(&rating::compare(bundled(), &read(request)?)?))
}

#[wasm_bindgen]
pub fn schedules() -> JsValue {
    to_js(&rating::schedules(bundled()))
}

/// The totals, each followed by a space. `js/profiles.js` describes the last two arguments.
#[wasm_bindgen(js_name = annualTotals)]
pub fn annual_totals(request: &JsValue, thousandths: &[i32], others: &js_sys::Array) -> Result<String, Thrown> {
    Ok(profiles::totals(&YearPlan::for_request(bundled(), &read(request)?)?, thousandths, others)?)
}
