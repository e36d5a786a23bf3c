//! A bill's lines under their headings. Each opens to its working.

use crate::widgets::{statement, text};
use gasbill_model::{number, tariff::Source};
use gasbill_rating::{Bill, Component, Line, LineKind, LineTotal, Part};
use yew::prelude::*;

pub fn view(bill: &Bill) -> Html {
    let group = |group: LineTotal| {
        html! {
            <section>
                <h3><span>{group.id}</span><span>{group.amount.in_dollars()}</span></h3>
                {bill.lines.iter().filter(|line| line.group == group.id).map(|line| one(bill, line)).collect::<Html>()}
            </section>
        }
    };
    html! {
        <div class="lines">
            {bill.by_group().into_iter().map(group).collect::<Html>()}
            <p class="sum"><span>{"Total"}</span><span>{bill.total.in_dollars()}</span></p>
            <p class="on-paper">{"Sources: "}{text::citations(&mut sources(bill)).join(" ")}</p>
        </div>
    }
}

pub fn sources(bill: &Bill) -> impl Iterator<Item = &'static Source> {
    bill.lines.iter().flat_map(|line| &line.components).map(|component| component.source)
}

/// The quantity and rate, after the line's days if they are not the whole bill's.
pub fn working(bill: &Bill, line: &Line) -> String {
    bill.days_of(line).map(|(from, to)| text::days(from, to) + " · ").unwrap_or_default() + &line.working()
}

fn one(bill: &Bill, line: &Line) -> Html {
    let part =
        bill.parts.iter().find(|part| part.from == line.from && line.unit == "GJ" && line.kind == LineKind::Charge);
    let component = |(index, component): (usize, &Component)| {
        // Prices from one page are cited once, after the last of them.
        let is_cited_next = line.components.get(index + 1).is_some_and(|next| next.source == component.source);
        price(line, component, !is_cited_next)
    };
    html! {
        <details class="line">
            <summary>
                <span>{line.label.to_string()}<small>{working(bill, line)}</small></span>
                <span>{line.amount.in_dollars()}</span>
            </summary>
            <div class="working">
                <p>{line.about}{part.filter(|part| part.gj != line.quantity).map(gas_of)}</p>
                <ul>{line.components.iter().enumerate().map(component).collect::<Html>()}</ul>
            </div>
        </details>
    }
}

/// Why a line has less than all the gas.
fn gas_of(part: &Part) -> String {
    let blend = part.blend_percent.map(|percent| format!("the {percent}% renewable blend")).unwrap_or_default();
    let kinds =
        [(part.blend_gj, blend.as_str()), (part.renewable_gj, "your renewable choice"), (part.overrun_gj, "overrun")];
    let shares = kinds
        .iter()
        .filter(|(gj, _)| !gj.is_zero())
        .map(|(gj, kind)| [&number::tidy(*gj, 6), " GJ is ", kind].concat());
    let shares = gasbill_model::words::list(shares, "and");
    if shares.is_empty() { shares } else { [" Of ", &number::tidy(part.gj, 6), " GJ, ", &shares, "."].concat() }
}

fn price(line: &Line, component: &Component, cited: bool) -> Html {
    html! {
        <li>
            <p class="price"><span>{component.label.to_string()}<small>{component.about}</small></span><span>{line.shown_rate(component.rate)}</span></p>
            if cited { {statement::source(component.source)} }
        </li>
    }
}
