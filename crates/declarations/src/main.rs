//! Writes the npm package's TypeScript types and limits from the Rust ones, so that none is written twice.
//!
//! Run it in the checkout's root, with the folder to write to.

mod requests;
mod results;

use anyhow::{Context, Result};
use gasbill_model::limits::{LIST_ITEMS, NESTING};
use gasbill_rating::{BillRequest, CALCULATIONS, CompareRequest, Request, TotalsRequest, YearRequest};
use std::{env, fs, path::PathBuf};

const PREAMBLE: &str = r#"// Generated from the Rust types by `cargo xtask package`.

/** An exact decimal, such as `"22.318"`. */
export type Decimal = string;
/** Dollars with two places, such as `"-3.62"`. */
export type Money = string;
/** `YYYY-MM-DD` */
export type Day = string;
/** `YYYY-MM` */
export type Month = string;
/** A decimal in a request. The number `0.1` means exactly one tenth. */
export type Figure = string | number;
"#;

fn main() -> Result<()> {
    let folder = PathBuf::from(env::args_os().nth(1).context("Name the folder to write to.")?);
    let mut text = String::from(PREAMBLE);
    for (name, fields) in [
        ("BillRequest", BillRequest::fields()),
        ("YearRequest", YearRequest::fields()),
        ("CompareRequest", CompareRequest::fields()),
        ("TotalsRequest", TotalsRequest::fields()),
    ] {
        text += &format!("\nexport interface {name} {{\n{}}}\n", requests::members(&fields));
    }
    text += &requests::account(CALCULATIONS);
    let sources = ["crates/model/src", "crates/rating/src"];
    text += &results::declare(&sources, &["Bill", "Year", "Comparison", "Account", "ScheduleInfo", "Reason"])?;
    fs::write(folder.join("types.ts"), text)?;
    let limits = format!("export const LIST_ITEMS = {LIST_ITEMS};\nexport const NESTING = {NESTING};\n");
    Ok(fs::write(folder.join("limits.ts"), limits)?)
}

/// A documentation comment on a line of its own, unless there is nothing to say.
fn comment(words: &str) -> String {
    if words.is_empty() { String::new() } else { format!("/** {} */\n", words.trim()) }
}
