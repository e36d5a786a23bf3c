//! The engine as the npm package's wrapper, `js/index.js`, calls it.
//!
//! The wrapper turns the caller's values into text first, so none of them can throw while Rust is on the stack. A
//! refusal is thrown as a plain object, which the wrapper makes an `Error`.

mod bills;
mod profiles;
mod tape;
mod tokens;

use gasbill_model::js::to_js;
use gasbill_rating::{self as rating, Input, Refusal, Request, YearPlan};
use gasbill_tariffs::bundled;
use tape::Reader;
use tokens::Tokens;
use wasm_bindgen::prelude::*;

/// Smaller and quicker than the standard one.
#[cfg(target_family = "wasm")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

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

fn input(request: &str) -> Input {
    Tokens::of(request).value().unwrap_or(Input::Null)
}

fn read<R: Request>(request: &str) -> Result<R, Refusal> {
    R::read(&input(request))
}

#[wasm_bindgen]
pub fn bill(request: &str, reader: &Reader) -> Result<JsValue, Thrown> {
    Ok(tape::send(&rating::bill(bundled(), &read(request)?)?, reader))
}

#[wasm_bindgen]
pub fn year(request: &str, reader: &Reader) -> Result<JsValue, Thrown> {
    Ok(tape::send(&rating::year(bundled(), &read(request)?)?, reader))
}

#[wasm_bindgen]
pub fn compare(request: &str) -> Result<JsValue, Thrown> {
    Ok(to_js(&rating::compare(bundled(), &read(request)?)?))
}

#[wasm_bindgen]
pub fn account(request: &str) -> Result<JsValue, Thrown> {
    Ok(to_js(&rating::account(bundled(), &input(request))?))
}

#[wasm_bindgen]
pub fn schedules() -> JsValue {
    to_js(&rating::schedules(bundled()))
}

/// The totals, each followed by a space. `js/profiles.js` describes the last two arguments.
#[wasm_bindgen(js_name = annualTotals)]
pub fn annual_totals(request: &str, thousandths: &[i32], others: &str) -> Result<String, Thrown> {
    Ok(profiles::totals(&YearPlan::for_request(bundled(), &read(request)?)?, thousandths, others)?)
}
