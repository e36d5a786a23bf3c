//! Bills and years on the tape, in the order that `js/bills.js` reads them.
//!
//! A field that is added to one of these types fails the build here and there until both have it.

use crate::tape::{Record, Tape};
use gasbill_rating::{
    Bill, Component, Line, LineKind, LineTotal, Notice, Part, Year,
    tariff::{Mark, Source},
};

macro_rules! record {
    ($($type:ident { $($field:ident),+ })+) => {$(
        impl Record for $type {
            fn record(&self, tape: &mut Tape) {
                let Self { $($field),+ } = self;
                $($field.record(tape);)+
            }
        }
    )+};
}

record! {
    Year { bills, gj, total, monthly_payment, what_if_difference, by_line, notices }
    Bill {
        schedule, area, from, to, days, gj, daily_demand_gj, parts, lines, charges, fee, taxes, total, minimum, per_day,
        per_gj, rates_effective, confirmed_through, edition, notices
    }
    Part { from, to, gj, blend_percent, blend_gj, renewable_gj, conventional_gj, overrun_gj }
    Line { id, kind, label, group, about, from, to, quantity, unit, rate, amount, components }
    Component { label, about, rate, source }
    Source { document, page, section, order, effective, mark, note }
    LineTotal { id, label, amount }
    Notice { code, message }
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
