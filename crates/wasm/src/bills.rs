//! Bills and years on the tape, in the order that `js/bills.js` reads them.
//!
//! A field that is added to one of these types fails the build here and there until both have it.

use crate::tape::{Record, Tape};
use gasbill_rating::{
    Bill, Component, Decimal, Line, LineKind, LineTotal, Notice, Part, Year,
    tariff::{Mark, Source},
};
use std::ptr;

macro_rules! each {
    ($tape:ident: $($value:ident),+) => { $($value.record($tape);)+ };
}

macro_rules! record {
    ($($type:ident { $($field:ident),+ })+) => {$(
        impl Record for $type {
            fn record(&self, tape: &mut Tape) {
                let Self { $($field),+ } = self;
                each!(tape: $($field),+);
            }
        }
    )+};
}

record! {
    Part { from, to, gj, blend_percent, blend_gj, renewable_gj, conventional_gj, overrun_gj }
    Line { id, kind, label, group, about, from, to, quantity, unit, rate, amount, components }
    Component { label, about, rate, source }
    Source { document, page, section, order, effective, mark, note }
    LineTotal { id, label, amount }
    Notice { code, message }
}

impl Record for Year {
    fn record(&self, tape: &mut Tape) {
        let Self { bills, gj, total, monthly_payment, what_if_difference, by_line, notices } = self;
        tape.count(bills.len());
        let mut earlier: &[Line] = &[];
        for bill in bills {
            record_bill(bill, earlier, tape);
            earlier = &bill.lines;
        }
        each!(tape: gj, total, monthly_payment, what_if_difference, by_line, notices);
    }
}

impl Record for Bill {
    fn record(&self, tape: &mut Tape) {
        record_bill(self, &[], tape);
    }
}

/// Most lines are the month before's but for their days and figures, so only those are written.
#[rustfmt::skip]
fn record_bill(bill: &Bill, earlier: &[Line], tape: &mut Tape) {
    let Bill {
        schedule, area, from, to, days, gj, daily_demand_gj, parts, lines, charges, fee, taxes, total, minimum, per_day,
        per_gj, rates_effective, confirmed_through, edition, notices,
    } = bill;
    each!(tape: schedule, area, from, to, days, gj, daily_demand_gj, parts);
    tape.count(lines.len());
    for (position, line) in lines.iter().enumerate() {
        let is_repeat = earlier.get(position).is_some_and(|earlier| differ_only_in_figures(line, earlier));
        tape.count(is_repeat.into());
        if is_repeat {
            let Line { from, to, quantity, amount, .. } = line;
            each!(tape: from, to, quantity, amount);
        } else {
            line.record(tape);
        }
    }
    each!(tape: charges, fee, taxes, total, minimum, per_day, per_gj);
    each!(tape: rates_effective, confirmed_through, edition, notices);
}

/// It compares addresses and not text, so it is quick and at worst misses a repeat.
fn differ_only_in_figures(line: &Line, other: &Line) -> bool {
    let Line { id, kind, label, group, about, unit, rate, components, from: _, to: _, quantity: _, amount: _ } = line;
    let same = |one: &str, other: &str| ptr::eq(one, other);
    let same_digits = |one: &Decimal, other: &Decimal| one.unpack() == other.unpack();
    let same_component = |(Component { label, about, rate, source }, other): (&Component, &Component)| {
        same(label, &other.label)
            && same(about, other.about)
            && same_digits(rate, &other.rate)
            && ptr::eq(*source, other.source)
    };
    same(id, other.id)
        && *kind == other.kind
        && same(label, &other.label)
        && same(group, other.group)
        && same(about, other.about)
        && same(unit, other.unit)
        && same_digits(rate, &other.rate)
        && components.len() == other.components.len()
        && components.iter().zip(&other.components).all(same_component)
}

impl Record for &'static Source {
    fn record(&self, tape: &mut Tape) {
        tape.shared(*self, Source::record);
    }
}

impl Record for LineKind {
    fn record(&self, tape: &mut Tape) {
        let name = match self {
            Self::Charge => "charge",
            Self::Fee => "fee",
            Self::Tax => "tax",
        };
        name.record(tape);
    }
}

impl Record for Mark {
    fn record(&self, tape: &mut Tape) {
        let name = match self {
            Self::Published => "published",
            Self::Derived => "derived",
        };
        name.record(tape);
    }
}
