//! Where the money goes, as one bar.

use gasbill_rating::{Bill, Line, LineKind, LineTotal};
use std::borrow::Cow;
use yew::prelude::*;

/// Charges keep their own colours, and the fee and taxes share one.
pub fn slice_of(line: &Line) -> (&'static str, Cow<'static, str>) {
    if line.kind == LineKind::Charge { (line.id, line.name()) } else { (line.group, line.group.into()) }
}

/// The class that colours the slice at `index`.
pub fn colour(index: usize, is_tax: bool) -> &'static str {
    if is_tax { "c-tax" } else { ["c0", "c1", "c2", "c3", "c4", "c5"][index % 6] }
}

/// Hundredths of a percent as an SVG length.
pub fn percent(hundredths: i64) -> String {
    format!("{}.{:02}%", hundredths / 100, hundredths % 100)
}

pub fn is_tax(bill: &Bill, slice: &LineTotal) -> bool {
    bill.lines.iter().any(|line| line.group == slice.id && line.kind != LineKind::Charge)
}

pub fn view(bill: &Bill) -> Html {
    let mut slices = LineTotal::of(&bill.lines, slice_of);
    slices.retain(|slice| slice.amount.cents() > 0);
    let whole: i128 = slices.iter().map(|slice| i128::from(slice.amount.cents())).sum();
    let (mut bars, mut legend, mut start) = (Vec::new(), Vec::new(), 0);
    for (index, slice) in slices.iter().enumerate() {
        let (width, class) =
            ((i128::from(slice.amount.cents()) * 10_000 / whole) as i64, colour(index, is_tax(bill, slice)));
        bars.push(html! { <rect {class} x={percent(start)} width={percent(width)} height="100%" /> });
        legend.push(
            html! { <li><i {class}></i>{slice.label.to_string()}<b>{format!("{}%", (width + 50) / 100)}</b></li> },
        );
        start += width;
    }
    html! {
        if whole > 0 {
            <figure class="shares">
                <figcaption>{"Where the money goes"}</figcaption>
                <svg aria-hidden="true">{bars}</svg>
                <ul class="legend">{legend}</ul>
            </figure>
        }
    }
}
