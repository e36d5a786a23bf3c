//! Readings of any length, in any order, to periods that do not overlap.

mod hours;
mod overlaps;

use crate::Period;
use crate::context::Context;
use crate::options::{invalid, too_large};
use gasbill_model::words::count;
use gasbill_model::{Code, Date, Decimal, Refusal, limits, number};

/// Exact for therms and cubic metres, and short enough that any total is exact too.
const PLACES: u32 = 12;

#[derive(Clone, Copy)]
pub struct Reading {
    pub from: Date,
    pub to: Date,
    /// When a reading within one day starts.
    pub time: Option<Time>,
    pub gj: Decimal,
    /// The row of a table, or 0.
    pub row: u32,
    /// Rises through the file.
    pub position: u32,
}

/// Seconds from 1970.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Time {
    Instant(i64),
    /// On a clock, which shows one hour twice each autumn.
    Clock(i64),
}

impl Reading {
    pub fn new(from: Date, to: Date, time: Option<Time>, gj: Decimal, row: u32) -> Self {
        Self { from, to, time, gj, row, position: 0 }
    }

    fn days(&self) -> i32 {
        self.from.days_through(self.to)
    }

    /// `row 4 (May 1, 2026 to May 31, 2026)`.
    fn described(&self) -> String {
        match self.row {
            0 => format!("the reading for {}", days_in_words(self.from, self.to)),
            row => format!("row {row} ({})", days_in_words(self.from, self.to)),
        }
    }
}

pub fn days_in_words(from: Date, to: Date) -> String {
    if from == to { from.in_words() } else { format!("{} to {}", from.in_words(), to.in_words()) }
}

/// The middle one of the steps between distinct values; of two middle ones, the smaller.
pub fn usual_step(mut values: Vec<i64>) -> Option<i64> {
    values.sort_unstable();
    let mut steps: Vec<i64> = values.windows(2).map(|pair| pair[1] - pair[0]).filter(|step| *step > 0).collect();
    steps.sort_unstable();
    steps.get(steps.len().checked_sub(1)? / 2).copied()
}

pub fn periods(mut readings: Vec<Reading>, context: &mut Context) -> Result<Vec<Period>, Refusal> {
    readings.sort_unstable_by_key(|reading| (reading.from, reading.to, reading.time, reading.position));
    let had_times = readings.iter().any(|reading| reading.time.is_some());
    let readings = hours::summed_by_day(readings, context)?;
    let mut readings = overlaps::separated(readings, context)?;
    readings.retain(|reading| is_usage(reading, context));
    if readings.is_empty() {
        return Err(invalid("The file holds no usage that can be read: every figure is blank or below zero."));
    }

    let single_days = readings.iter().filter(|reading| reading.days() == 1).count();
    let rolls_up = had_times || single_days > 1 && single_days * 2 > readings.len();
    let mut periods: Vec<Period> = Vec::new();
    let mut is_open = false;
    for reading in &readings {
        let month = reading.from.month();
        let is_short = rolls_up && reading.days() <= 7 && reading.to.month() == month;
        let open = periods.last().is_some_and(|last| is_open && is_short && last.to.month() == month);
        if let Some(last) = periods.last().filter(|last| last.to.plus_days(1) < reading.from) {
            note_gap(last.to.plus_days(1), reading.from.plus_days(-1), open, context);
        }
        match periods.last_mut() {
            Some(last) if open => (last.to, last.gj) = (reading.to, last.gj + reading.gj),
            _ => periods.push(Period { from: reading.from, to: reading.to, gj: reading.gj }),
        }
        is_open = is_short;
    }
    if rolls_up {
        note_roll_up(&periods, context);
    }
    if periods.len() > limits::LIST_ITEMS {
        return Err(too_large("has more than 10,000 periods"));
    }
    periods.into_iter().map(within_limits).collect()
}

fn is_usage(reading: &Reading, context: &mut Context) -> bool {
    let is_negative = reading.gj < Decimal::ZERO;
    if is_negative {
        context.note_each("row_left_out", &|| {
            format!("Left out {}: its usage is below zero, {} GJ.", reading.described(), number::tidy(reading.gj, 6))
        });
    }
    !is_negative
}

fn note_gap(from: Date, to: Date, is_inside_period: bool, context: &mut Context) {
    context.note_each("gap", &|| {
        let effect = if is_inside_period { " That month's total leaves the gap out." } else { "" };
        let length = count(from.days_through(to).into(), "day");
        format!("There is a gap of {length} with no usage figure: {}.{effect}", days_in_words(from, to))
    });
}

fn note_roll_up(periods: &[Period], context: &mut Context) {
    context.note("rolled_up", "Hourly or daily readings were added up into calendar months.");
    let is_part_month = |period: &&Period| {
        let month = period.from.month();
        period.to.month() == month && period.from.days_through(period.to) < month.days()
    };
    for period in periods.iter().filter(is_part_month) {
        context.note_each("part_month", &|| {
            format!(
                "Only part of {} is covered: {}.",
                period.from.month().in_words(),
                days_in_words(period.from, period.to)
            )
        });
    }
}

fn within_limits(period: Period) -> Result<Period, Refusal> {
    let excess = match period {
        _ if period.from.days_through(period.to) > limits::DAYS => "is longer than 3,660 days. Check its dates",
        _ if period.gj > limits::GJ.into() => "has more than 100,000,000 GJ. Check its unit",
        _ => return Ok(Period { gj: number::round(period.gj, PLACES).normalize(), ..period }),
    };
    Err(Code::TooLarge.at("", format!("The period {} {excess}.", days_in_words(period.from, period.to))))
}
