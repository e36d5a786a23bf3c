//! What the reader found in a file.

use crate::widgets::{statement, table, text};
use gasbill_model::{Date, number, words};
use serde_json::Value;
use web_sys::HtmlInputElement;
use yew::prelude::*;

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

fn words_of(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

/// Each period's first day, last day and gigajoules.
pub fn periods(usage: &Value) -> Vec<[String; 3]> {
    items(&usage["periods"]).map(|period| ["from", "to", "gj"].map(|name| words_of(&period[name]).into())).collect()
}

pub fn view(usage: &Value) -> Html {
    let periods = periods(usage);
    let days = |from: &str, to: &str| Some(text::days(Date::parse(from)?, Date::parse(to)?));
    let gj = |figure: &str| number::parse(figure).map_or(figure.into(), |gj| number::tidy(gj, 3));
    let span =
        periods.first().zip(periods.last()).and_then(|([from, ..], [_, to, _])| days(from, to)).unwrap_or_default();
    let found = format!(
        "Found {} and {} GJ, {span}.",
        words::count(periods.len() as i64, "period"),
        gj(words_of(&usage["total_gj"]))
    );
    let notices = items(&usage["notices"])
        .map(|notice| statement::notice(words_of(&notice["code"]), words_of(&notice["message"])));
    let rows = periods
        .iter()
        .map(|[from, to, gas]| table::row("", &days(from, to).unwrap_or_default(), Html::default(), &[gj(gas)]));
    html! { <>
        <div class="notices" role="status"><p>{found}</p><ul>{notices.collect::<Html>()}</ul></div>
        <details class="more"><summary>{"See each period"}</summary>{table::table("dense", "As read", &["Days", "GJ"], rows.collect())}</details>
    </> }
}

pub fn assumes_heat_content(usage: &Value) -> bool {
    items(&usage["notices"]).any(|notice| notice["code"] == "heat_content")
}

pub fn heat_content(text: Option<String>, typed: &Callback<String>) -> Html {
    let oninput = typed.reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value());
    html! {
        <div class="field">
            <label for="usage-heat">{"Heat content on your bill (GJ per m³)"}</label>
            <input id="usage-heat" inputmode="decimal" autocomplete="off" value={text} {oninput} />
        </div>
    }
}
