//! The order of day and month, and dates that stand alone.

use crate::invariants::FACTORS;
use crate::support::*;
use gasbill_model::Code;
use gasbill_usage::{Options, read};

#[test]
fn the_order_comes_from_any_row_a_day_count_or_the_sequence() {
    for (rows, expected, reason) in [
        ("01/02/2026,01/03/2026,,1\n02/03/2026,13/04/2026,,1", "2026-02-01", "exist"),
        ("05/01/2026,04/02/2026,,1", "2026-01-05", "end after they start"),
        ("01/02/2026,02/03/2026,30,1", "2026-02-01", "day counts"),
        ("01/02/2026,02/03/2026,33,1", "2026-01-02", "day counts"),
        ("02/01/2026,03/02/2026,,1\n04/02/2026,05/03/2026,,1\n06/03/2026,07/04/2026,,1", "2026-01-02", "follow on"),
    ] {
        let usage = usage(format!("From,To,Days,GJ\n{rows}"), "");
        assert_eq!(usage.periods[0].from, day(expected), "{rows}");
        noted(&usage, "date_order", reason);
    }
}

#[test]
fn an_order_that_nothing_settles_is_a_question() {
    let file = "Date,GJ\n01/01/2026,3\n01/02/2026,2\n01/03/2026,1";
    assert_eq!(asked(file, "", "date_order"), ["dmy", "mdy"]);
    check(file, "date_order=mdy", &["2026-01-01 2026-01-03 6"]);
    assert_eq!(usage(file, "date_order=dmy").periods[2].to, day("2026-03-31"));
    asked("From,To,GJ\n01/02/2026,02/03/2026,1", "", "date_order");
}

#[test]
fn an_order_that_the_file_contradicts_is_refused() {
    refused("Date,GJ\n25/01/2026,3\n02/25/2026,2\n25/03/2026,1", "", Code::InvalidInput, "“02/25/2026” in row 3");
    refused(fixture("fortisbc.csv"), "date_order=mdy", Code::InvalidInput, "cannot be read month first");
}

#[test]
fn a_lone_date_ends_a_period_and_a_missing_bill_is_a_gap() {
    let usage = check(
        "Read date,GJ\n2026-01-15,4\n2026-02-14,3\n2026-03-17,2\n2026-05-16,1",
        "",
        &["2025-12-16 2026-01-15 4", "2026-01-16 2026-02-14 3", "2026-02-15 2026-03-17 2", "2026-04-16 2026-05-16 1"],
    );
    noted(&usage, "period_dates", "last day");
    noted(&usage, "length_assumed", "row 2");
    noted(&usage, "length_assumed", "row 5");
    noted(&usage, "gap", "March 18, 2026 to April 15, 2026");
    check("Start,GJ\n2026-01-15,4\n2026-02-14,3", "", &["2026-01-15 2026-02-13 4", "2026-02-14 2026-03-15 3"]);
    refused("Date,GJ\n2026-01-15,4", "", Code::InvalidInput, "how long");
}

#[test]
fn a_day_count_that_disagrees_is_reported() {
    noted(&usage("From,To,Days,GJ\n2026-01-01,2026-01-31,45,1", ""), "day_count", "45 days");
}

#[test]
fn days_without_a_year_are_not_taken_for_months() {
    refused("Date,GJ\nJan 15,4\nFeb 13,3\nMar 16,2", "", Code::InvalidInput, "no year");
    refused("From,To,GJ\nJan 15,Feb 14,4\nFeb 15,Mar 14,3", "", Code::InvalidInput, "no year");
}

#[test]
fn months_without_a_year_need_today_or_a_year() {
    let refusal = read(b"Month,GJ\nJan,1", &Options::default(), &FACTORS, &mut |_| {}).unwrap_err();
    assert_eq!((refusal.code, refusal.field.as_deref()), (Code::MissingInput, Some("year")));
}

#[test]
fn periods_from_one_first_of_the_month_to_the_next_settle_the_order_at_new_year() {
    let expected = ["2025-11-01 2025-11-30 1", "2025-12-01 2025-12-31 2", "2026-01-01 2026-01-31 3"];
    check("From,To,GJ\n01/11/2025,01/12/2025,1\n01/12/2025,01/01/2026,2\n01/01/2026,01/02/2026,3", "", &expected);
    check("From,To,GJ\n11/01/2025,12/01/2025,1\n12/01/2025,01/01/2026,2\n01/01/2026,02/01/2026,3", "", &expected);
}
