//! The small pieces that views are made of.

pub mod fields;
pub mod problem;
pub mod rows;
mod select;
pub mod text;

pub use select::Select;

use gasbill_model::Notice;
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

pub fn button(class: &'static str, label: impl Into<AttrValue>, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {class} {onclick}>{label.into()}</button> }
}

pub fn print_button() -> Html {
    button("", "Print", Callback::from(|_| _ = gloo::utils::window().print()))
}

/// Labelled figures, side by side.
pub fn figures(figures: &[(&'static str, String)]) -> Html {
    let figure =
        |(label, value): &(&'static str, String)| html! { <div><dt>{*label}</dt><dd>{value.clone()}</dd></div> };
    html! { <dl class="figures">{figures.iter().map(figure).collect::<Html>()}</dl> }
}

/// The one figure that a view is for. On a phone it is repeated at the foot of the screen, where it stays in sight.
pub fn headline(id: &'static str, label: &'static str, value: Option<String>) -> Html {
    let class = if value.is_some() { "headline" } else { "headline none" };
    let pinned = value.clone().unwrap_or_else(|| "See what is needed".into());
    html! { <>
        <div {class} role="status"><h2>{label}</h2><p {id} tabindex="-1">{value.unwrap_or_else(|| "—".into())}</p></div>
        <div class="pinned" aria-hidden="true" onclick={move |_| crate::host::host().reveal(id)}><span>{label}</span><b>{pinned}</b></div>
    </> }
}

pub fn notices(notices: &[Notice]) -> Html {
    let item = |notice: &Notice| {
        let is_warning =
            ["rates_may_have_changed", "outside_threshold", "tax_not_included", "check_input", "near_threshold"]
                .contains(&notice.code);
        html! { <li class={is_warning.then_some("warning")}>{text::plain(&notice.message)}</li> }
    };
    html! {
        if !notices.is_empty() {
            <section class="notices"><h3>{"Good to know"}</h3><ul>{notices.iter().map(item).collect::<Html>()}</ul></section>
        }
    }
}
