//! Tables of figures.

use yew::prelude::*;

/// A table that scrolls sideways where it cannot fit.
pub fn table(class: &'static str, caption: &str, headings: &[&str], rows: Html) -> Html {
    let headings = headings.iter().map(|&heading| html! { <th scope="col">{heading.to_owned()}</th> });
    html! {
        <div class="scrolls" role="group" aria-label={caption.to_owned()} tabindex="0">
            <table {class}>
                <caption>{caption.to_owned()}</caption>
                <thead><tr>{headings.collect::<Html>()}</tr></thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
    }
}

/// `class` may be `strong` for a subtotal, or `total`.
pub fn row(class: &'static str, label: &str, below: Html, cells: &[String]) -> Html {
    let cells = cells.iter().map(|cell| html! { <td>{cell.clone()}</td> });
    html! { <tr {class}><th scope="row">{label.to_owned()}{below}</th>{cells.collect::<Html>()}</tr> }
}

/// Small print under a row's label.
pub fn detail(text: &str) -> Html {
    html! { if !text.is_empty() { <small>{text.to_owned()}</small> } }
}
