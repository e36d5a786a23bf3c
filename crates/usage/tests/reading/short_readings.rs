//! Hourly and daily readings.

use crate::resaved::spelled;
use crate::support::*;
use gasbill_model::Date;
use rust_decimal::dec;

const TWO_DAYS: [&str; 2] = ["2026-01-31 2026-01-31 24", "2026-02-01 2026-02-01 24"];

fn hourly(header: &str, row: impl Fn(Date, i32) -> String) -> String {
    (0..48).fold(header.into(), |file, hour| {
        format!("{file}\n{},1", row(day("2026-01-31").plus_days(hour / 24), hour % 24))
    })
}

#[test]
fn hours_fall_on_their_own_day_however_they_are_written() {
    let later = |date: Date, hour: i32| format!("{}T{:02}:00", date.plus_days(hour / 24), hour % 24);
    for file in [
        hourly("Timestamp,GJ", later),
        hourly("Timestamp,GJ", |date, hour| later(date, hour).replace("T00:00", "")),
        hourly("Timestamp,GJ", |date, hour| later(date, hour) + ":00-08:00"),
        hourly("Timestamp,GJ", |date, hour| later(date, hour + 8) + ":00Z"),
        hourly("Start,End,GJ", |date, hour| format!("{},{}", later(date, hour), later(date, hour + 1))),
        hourly("Interval end,GJ", |date, hour| later(date, hour + 1)),
        hourly("Date,Start time,End time,GJ", |date, hour| format!("{date},{hour:02}:00,{hour:02}:59")),
        hourly("Date,Hour,GJ", |date, hour| format!("{date},{hour}")),
        hourly("Date,Hour ending,GJ", |date, hour| format!("{date},{}", hour + 1)),
        hourly("Year,Month,Day,Hour,GJ", |date, hour| format!("{},{hour}", spelled(date, "Y,m,d"))),
        hourly("Date,Time,GJ", |date, hour| {
            format!("{},{}:00 {}", spelled(date, "m/d/Y"), (hour + 11) % 12 + 1, if hour < 12 { "AM" } else { "PM" })
        }),
    ] {
        let usage = check(file, "", &TWO_DAYS);
        noted(&usage, "rolled_up", "calendar months");
        assert!(usage.notices.iter().all(|notice| notice.code != "part_day"), "{:?}", usage.notices);
    }
}

#[test]
fn days_roll_up_and_a_missing_one_is_a_gap() {
    let days = (0..59).filter(|index| *index != 9).map(|index| format!("{},0.5\n", day("2026-01-01").plus_days(index)));
    let file = format!("Date,GJ\n{}", days.collect::<String>());
    noted(&check(file, "", &["2026-01-01 2026-01-31 15", "2026-02-01 2026-02-28 14"]), "gap", "January 10, 2026");
}

#[test]
fn the_hour_that_comes_twice_in_autumn_counts_twice() {
    let hours: String = [0, 1].into_iter().chain(1..24).map(|hour| format!("2025-11-02 {hour}:00,1\n")).collect();
    noted(&check(format!("Time,GJ\n{hours}"), "", &["2025-11-02 2025-11-02 25"]), "clock_change", "November 2");
}

#[test]
fn a_missing_hour_is_reported() {
    let file = hourly("Date,Hour,GJ", |date, hour| format!("{date},{hour}")).replace("2026-01-31,5,1\n", "");
    noted(&usage(file, ""), "part_day", "23 of its 24");
}

#[test]
fn ten_years_of_hours_lose_nothing() {
    let row =
        |hour: i32| format!("{} {:02}:00,0.012\n", spelled(day("2026-01-01").plus_days(hour / 24), "m/d/Y"), hour % 24);
    let table = format!("Time,GJ\n{}", (0..87_600).map(row).collect::<String>());
    for file in [table, feed(IN_MEGAJOULES, (0..87_600).map(|hour| (NEW_YEAR + hour * HOUR, HOUR, 12)))] {
        let usage = usage(file, "");
        assert_eq!((usage.periods.len(), usage.total_gj), (120, dec!(1051.2)));
        assert_eq!((usage.periods[0].gj, usage.periods[119].to), (dec!(8.928), day("2035-12-29")));
    }
}
