//! The twelve bills as stacked bars, and the same figures as a table.

use crate::widgets::{
    chart::{self, Axis, WHOLE, percent},
    table, text,
};
use gasbill_model::{Decimal, Money, number};
use gasbill_rating::{Bill, LineTotal, Year};
use yew::prelude::*;

type Slices = [(LineTotal, &'static str)];

pub fn view(year: &Year) -> Html {
    let slices = chart::slices(&year.bills.iter().collect::<Vec<_>>());
    let amounts: Vec<Vec<Money>> = year.bills.iter().map(|bill| amounts_of(bill, &slices)).collect();
    html! { <>{bars(year, &slices, &amounts)}{figures(year, &slices, &amounts)}</> }
}

/// One for each slice, whether or not this bill has it.
fn amounts_of(bill: &Bill, slices: &Slices) -> Vec<Money> {
    let own = LineTotal::of(&bill.lines, chart::slice_of);
    let amount = |id| own.iter().find(|total| total.id == id).map_or(Money::ZERO, |total| total.amount);
    slices.iter().map(|(slice, _)| amount(slice.id)).collect()
}

/// A credit has no height, so only the table shows it.
fn bars(year: &Year, slices: &Slices, amounts: &[Vec<Money>]) -> Html {
    let height = |amounts: &Vec<Money>| amounts.iter().map(|amount| amount.cents().max(0)).sum();
    let axis = Axis::reaching(amounts.iter().map(height).max().unwrap_or_default());
    let mut marks = Vec::new();
    for (index, (bill, amounts)) in year.bills.iter().zip(amounts).enumerate() {
        let (left, width, mut so_far) = (WHOLE * index as i64 / 12, WHOLE / 12, 0);
        for (amount, &(_, class)) in amounts.iter().zip(slices).filter(|(amount, _)| amount.cents() > 0) {
            let (bottom, top) = (axis.depth(so_far), axis.depth(so_far + amount.cents()));
            marks.push(html! { <rect {class} x={percent(left + width / 8)} width={percent(width * 3 / 4)} y={percent(top)} height={percent(bottom - top)} /> });
            so_far += amount.cents();
        }
        let (initial, rest) = bill.from.month().name()[..3].split_at(1);
        marks.push(html! { <text x={percent(left + width / 2)} y="100%" dy="16" text-anchor="middle">{initial}<tspan class="roomy">{rest}</tspan></text> });
    }
    let drawn = slices.iter().filter(|(slice, _)| slice.amount.cents() > 0);
    let legend: Vec<_> = drawn.map(|(slice, class)| (slice.label.to_string(), *class)).collect();
    axis.plot("Month by month", marks.into_iter().collect(), &legend)
}

fn figures(year: &Year, slices: &Slices, amounts: &[Vec<Money>]) -> Html {
    let places = year.bills.iter().map(|bill| bill.gj.scale().min(3)).max().unwrap_or_default();
    let padded = |gj| {
        let mut gj = number::round(gj, places);
        gj.rescale(places);
        gj
    };
    let row = |class, label: &str, gj: Decimal, total: Money, amounts: &[Money]| {
        let money = [total].into_iter().chain(amounts.iter().copied()).map(Money::in_dollars);
        table::row(
            class,
            label,
            Html::default(),
            &[number::grouped(padded(gj))].into_iter().chain(money).collect::<Vec<_>>(),
        )
    };
    let month = |(bill, amounts): (&Bill, &Vec<Money>)| {
        row("", &text::short_month(bill.from.month()), bill.gj, bill.total, amounts)
    };
    let sums: Vec<Money> = slices.iter().map(|(slice, _)| slice.amount).collect();
    let rows = year.bills.iter().zip(amounts).map(month).chain([row("total", "Year", year.gj, year.total, &sums)]);
    let headings: Vec<&str> =
        ["Month", "GJ", "Bill"].into_iter().chain(slices.iter().map(|(slice, _)| &*slice.label)).collect();
    table::table("dense", "The same, in figures", &headings, rows.collect())
}
