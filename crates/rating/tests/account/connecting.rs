//! Service lines, fees and the dates of an agreement.

use crate::support::*;
use serde_json::json;

#[test]
fn a_service_line_costs_more_beyond_21_metres() {
    let ask = asking(json!({"calculation": "service_line", "pipe_mm": 42}));
    for (length, amount) in [("20", "450.00"), ("21", "450.00"), ("21.5", "455.00"), ("22", "460.00")] {
        let found = ask(json!({"length_m": length}));
        assert_gives(&found, amount);
        assert_eq!(has_notice(&found, "chosen_reading"), length == "21.5");
    }
}

#[test]
fn pipe_over_42_mm_needs_a_quote() {
    for calculation in ["service_line", "connection_quote"] {
        let ask = asking(json!({"calculation": calculation, "length_m": 10}));
        assert!(!has_notice(&ask(json!({"pipe_mm": 42})), "quote_needed"));
        let found = ask(json!({"pipe_mm": "42.1"}));
        assert!(has_notice(&found, "quote_needed") && found.get("amount").is_none() && found.get("total").is_none());
        assert_refused(&ask(json!({"pipe_mm": 0})), "invalid_input", "pipe_mm");
    }
}

#[test]
fn a_quote_adds_the_application_fee_and_gst() {
    let ask = asking(json!({"calculation": "connection_quote", "length_m": 30, "pipe_mm": 42}));
    for (changes, amount, total) in [
        (json!({}), "570.00", "598.50"),
        (json!({"extra_cost": "100.10"}), "670.10", "703.61"),
        (json!({"pipe_mm": 60, "actual_cost": 2000}), "2030.00", "2131.50"),
    ] {
        let found = ask(changes);
        assert_gives(&found, amount);
        assert_eq!(found["total"], total);
    }
    assert_refused(&ask(json!({"actual_cost": 2000})), "not_applicable", "actual_cost");
}

#[test]
fn the_tomslake_lump_sum_stands_against_240_months_of_ten_dollars() {
    let ask = asking(json!({"calculation": "lump_sum", "schedule": "png/RS2", "area": "dawson-creek"}));
    let found = ask(json!({"discount_percent": 5}));
    assert_gives(&found, "1420.00");
    // $120 a year × 12.462210, the present value of 20 years at 5%.
    let figures = json!({"monthly_total": "2400.00", "break_even_months": "142", "present_value": "1495.47"});
    assert_eq!(found["figures"], figures);
    assert_refused(&ask(json!({"area": "png-west"})), "not_applicable", "area");
    assert_refused(&ask(json!({"schedule": "png/RS3"})), "not_applicable", "schedule");
}

#[test]
fn the_standard_fees_are_the_tariffs() {
    let ask = asking(json!({"calculation": "standard_fee"}));
    for (fee, amount) in [
        ("new_application", "30.00"),
        ("existing_application", "30.00"),
        ("reconnection", "60.00"),
        ("dishonoured_cheque", "20.00"),
        ("dishonoured_withdrawal", "20.00"),
        ("payment_transfer", "15.00"),
        ("meter_reading", "30.00"),
    ] {
        assert_gives(&ask(json!({"fee": fee})), amount);
        assert_refused(&ask(json!({"fee": fee, "meter_m3_per_hour": 5})), "not_applicable", "meter_m3_per_hour");
    }
}

#[test]
fn a_meter_over_14_2_cubic_metres_an_hour_is_tested_at_cost() {
    let ask = asking(json!({"calculation": "standard_fee", "fee": "meter_test"}));
    assert_gives(&ask(json!({"meter_m3_per_hour": "14.2"})), "60.00");
    let large = ask(json!({"meter_m3_per_hour": "14.21"}));
    assert!(has_notice(&large, "quote_needed") && large.get("amount").is_none());
    assert_gives(&ask(json!({"meter_m3_per_hour": "14.21", "actual_cost": 310})), "310.00");
    assert_refused(&ask(json!({"meter_m3_per_hour": "14.2", "actual_cost": 310})), "not_applicable", "actual_cost");
    assert_refused(&ask(json!({})), "missing_input", "meter_m3_per_hour");
}

#[test]
fn an_initial_term_is_at_least_a_year() {
    let ask = asking(json!({"calculation": "contract_dates", "schedule": "fortisbc/5VRNG"}));
    for (start, expiry, notice_by) in [
        ("2026-10-31", "2027-11-01", "2027-09-01"),
        ("2026-11-01", "2027-11-01", "2027-09-01"),
        ("2026-11-02", "2028-11-01", "2028-09-01"),
    ] {
        let found = ask(json!({"commenced_on": start}));
        assert_gives(&found, expiry);
        assert_eq!(found["figures"]["notice_by"], notice_by);
        assert!(cites(&found, "6.1") && cites(&found, "6.2"));
    }
}

#[test]
fn notice_under_two_months_renews_the_agreement() {
    let ask = asking(json!({"calculation": "contract_dates", "commenced_on": "2026-11-01"}));
    for (given, ends) in [("2027-09-01", "2027-11-01"), ("2027-09-02", "2028-11-01"), ("2031-03-01", "2031-11-01")] {
        assert_gives(&ask(json!({"notice_on": given})), ends);
    }
    assert_refused(&ask(json!({"notice_on": "2026-10-31"})), "invalid_input", "notice_on");
}

#[test]
fn an_hour_is_a_twentieth_of_the_day() {
    let ask = asking(json!({"calculation": "hourly_limit", "daily_gj": 250}));
    assert_gives(&ask(json!({"schedule": "fortisbc/5VRNG"})), "12.5");
    assert_refused(&ask(json!({"schedule": "fortisbc/7"})), "not_applicable", "schedule");
}

#[test]
fn enrolling_in_a_months_last_week_misses_one_start() {
    let ask = asking(json!({"calculation": "renewable_start", "schedule": "png/RS1", "enrolled_on": "2026-06-01"}));
    for (enrolled, starts) in [
        ("2026-06-01", "2026-07-01"),
        ("2026-06-22", "2026-07-01"),
        ("2026-06-23", "2026-08-01"),
        ("2026-12-31", "2027-02-01"),
        ("2028-02-21", "2028-03-01"),
        ("2028-02-22", "2028-04-01"),
    ] {
        assert_gives(&ask(json!({"enrolled_on": enrolled})), starts);
    }
    assert_gives(&ask(json!({"schedule": "png/RS4-LCE"})), "2026-07-01");
    assert_refused(&ask(json!({"area": "granisle"})), "not_applicable", "area");
    assert_refused(&ask(json!({"schedule": "png/RS7"})), "not_applicable", "schedule");
}
