//! How many months a run of days is.

use crate::fraction::Fraction;
use gasbill_model::{
    Date,
    tariff::{BillingLength, MonthRule},
};
use std::iter;

/// Every length of month divides this.
pub const MONTH_UNITS: i32 = 377_580;
/// Both lengths of year divide this.
const YEAR_UNITS: i32 = 365 * 366;

/// A schedule's month rule, as it falls on one period.
#[derive(Clone, Copy)]
pub enum Months {
    /// The period is whole months, which its parts share by days.
    Whole { length: &'static BillingLength, days: i32 },
    /// Each day is 12 ÷ (days in its year) of a month.
    Daily,
    /// Each day is 1 ÷ (days in its month) of a month.
    Calendar,
}

impl Months {
    pub fn new(rule: &'static MonthRule, days: i32, by_the_day: bool) -> Self {
        let MonthRule::Billing(lengths) = rule else { return Self::Calendar };
        let fits =
            |length: &&BillingLength| !by_the_day && (length.min_days.into()..=length.max_days.into()).contains(&days);
        lengths.iter().find(fits).map_or(Self::Daily, |length| Self::Whole { length, days })
    }

    /// The months in a part of the period.
    pub fn between(self, from: Date, to: Date) -> Fraction {
        let sum = |units_a_day: fn(Date) -> i32| {
            calendar_months(from, to).map(|(first, last)| first.days_through(last) * units_a_day(first)).sum()
        };
        match self {
            Self::Whole { length, days } => Fraction::of(i32::from(length.months) * from.days_through(to), days),
            Self::Daily => Fraction::of(sum(|day| 12 * YEAR_UNITS / day.days_in_year()), YEAR_UNITS),
            Self::Calendar => Fraction::of(sum(|day| MONTH_UNITS / day.month().days()), MONTH_UNITS),
        }
    }
}

/// The period's first and last day in each calendar month that it touches.
pub fn calendar_months(from: Date, to: Date) -> impl Iterator<Item = (Date, Date)> {
    iter::successors(Some(from), |day| Some(day.month().plus(1).first_day()))
        .take_while(move |&first| first <= to)
        .map(move |first| (first, first.month().last_day().min(to)))
}
