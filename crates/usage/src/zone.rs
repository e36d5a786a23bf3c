//! From an instant to the day on the customer's calendar.

use crate::context::Context;
use gasbill_model::Date;

pub const HOUR: i64 = 3600;
pub const DAY: i64 = 24 * HOUR;

/// Green Button's codes for 2 a.m. on March's second Sunday and on November's first.
pub const NORTH_AMERICAN_RULES: [u32; 2] = [0x360E_2000, 0xB40E_2000];

fn epoch() -> Date {
    Date::new(1970, 1, 1).expect("a real day")
}

pub fn date_at(seconds: i64) -> Date {
    epoch().plus_days(seconds.div_euclid(DAY) as i32)
}

pub fn midnight_of(date: Date) -> i64 {
    i64::from(epoch().days_through(date) - 1) * DAY
}

#[derive(Clone, Copy)]
pub struct Zone {
    /// Seconds ahead of UTC in winter.
    pub offset: i64,
    /// When daylight time starts and ends, in Green Button's code.
    pub daylight: Option<[u32; 2]>,
}

impl Zone {
    /// The zone of a file that names none. Downloads start at local midnight, so the first reading shows it.
    pub fn assumed(first_reading: i64, context: &mut Context) -> Self {
        let daylight = Some(NORTH_AMERICAN_RULES);
        let starts_at_midnight = |zone: &Self| zone.local(first_reading).rem_euclid(DAY) == 0;
        let north_american = (4..=8).rev().map(|hours| Self { offset: -hours * HOUR, daylight });
        let found = north_american.chain([Self { offset: 0, daylight: None }]).find(starts_at_midnight);
        let zone = found.unwrap_or(Self { offset: -8 * HOUR, daylight });
        let reason =
            if found.is_some() { "where its first reading starts at midnight" } else { "which is Pacific time" };
        let message = format!("The file names no local time zone. Days were counted in {}, {reason}.", zone.name());
        context.note("time_zone", message);
        zone
    }

    pub fn name(self) -> String {
        let (sign, minutes) = (if self.offset < 0 { '−' } else { '+' }, self.offset.abs() / 60);
        let daylight = if self.daylight.is_some() { " with daylight time" } else { "" };
        format!("UTC{sign}{:02}:{:02}{daylight}", minutes / 60, minutes % 60)
    }

    /// The time on a local clock, in seconds from 1970.
    pub fn local(self, instant: i64) -> i64 {
        let standard = instant + self.offset;
        let year = date_at(standard).year();
        let changes = self.daylight.and_then(|[start, end]| change(start, year).zip(change(end, year)));
        let is_daylight = changes.is_some_and(|(start, end)| match start < end {
            true => (start..end - HOUR).contains(&standard),
            false => !(end - HOUR..start).contains(&standard),
        });
        standard + if is_daylight { HOUR } else { 0 }
    }
}

/// The local time of a clock change in a year.
fn change(rule: u32, year: i32) -> Option<i64> {
    let bits = |from: u32, count: u32| (rule >> from & ((1 << count) - 1)) as u8;
    let (month, day, weekday) = (Date::new(year, bits(28, 4), 1)?.month(), bits(20, 5), bits(17, 3));
    let on_or_after = |date: Date| date.plus_days((i32::from(weekday) - i32::from(date.weekday())).rem_euclid(7));
    let date = match bits(25, 3) {
        0 => month.day(day),
        1 => on_or_after(month.day(day)),
        7 => on_or_after(month.last_day().plus_days(-6)),
        nth => on_or_after(month.day((nth - 2) * 7 + 1)),
    };
    Some(midnight_of(date) + i64::from(bits(12, 5)) * HOUR + i64::from(rule & 0xFFF))
}
