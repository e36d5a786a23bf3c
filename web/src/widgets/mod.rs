//! The small pieces that views are made of.

pub mod chart;
pub mod fields;
pub mod months;
pub mod problem;
pub mod rows;
mod select;
pub mod statement;
pub mod table;
pub mod text;

pub use select::Select;

use crate::page::Page;
use yew::prelude::*;

/// The form on one side and its result on the other.
pub fn workbench(form: Html, result: Html) -> Html {
    html! {
        <div class="workbench">
            <form class="card inputs" novalidate=true onsubmit={|event: SubmitEvent| event.prevent_default()}>{form}</form>
            <div class="results">{result}</div>
        </div>
    }
}

/// Fields that few need, folded away unless one of their keys is set.
pub fn more(page: &Page, title: &'static str, keys: &[&str], fields: Html) -> Html {
    html! { <details class="more" open={keys.iter().any(|key| page.typed.has(key) && page.form.has(key))}><summary>{title}</summary>{fields}</details> }
}

pub fn button(class: &'static str, label: impl Into<AttrValue>, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {class} {onclick}>{label.into()}</button> }
}

/// The button that Enter presses, in any box of its form.
pub fn submit(label: &'static str, onclick: Callback<MouseEvent>) -> Html {
    let onclick = onclick.reform(|event: MouseEvent| {
        event.prevent_default();
        event
    });
    html! { <button class="primary" {onclick}>{label}</button> }
}

pub fn print_button() -> Html {
    button("", "Print", Callback::from(|_| _ = gloo::utils::window().print()))
}
