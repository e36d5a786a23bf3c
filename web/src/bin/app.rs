//! Every view, downloaded when one other than the bill is opened.

use gasbill_web::{Host, Running, views};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn start(root: web_sys::Element, host: Host) -> Running {
    gasbill_web::run(root, host, views::ALL)
}

fn main() {}
