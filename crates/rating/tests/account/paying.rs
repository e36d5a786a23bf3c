//! Due dates, late payment, security and the equal payment plan.
//!
//! With taxes, a month on RS1 in PNG-West is $19.33 for no gas, $281.93 for 10 GJ and $544.54 for 20 GJ.

use crate::support::*;
use serde_json::{Value, json};

fn due(schedule: &str, billed_on: &str) -> Value {
    answer(&json!({"calculation": "due_date", "schedule": schedule, "billed_on": billed_on}))
}

fn late(schedule: &str, balance: &str, months: u32) -> Value {
    answer(&json!({"calculation": "late_payment", "schedule": schedule, "balance": balance, "months": months}))
}

fn home_year(calculation: &str, monthly_gj: [u8; 12]) -> Value {
    answer(&json!({
        "calculation": calculation, "schedule": "png/RS1", "area": "png-west", "start": "2027-01", "monthly_gj": monthly_gj
    }))
}

#[test]
fn pngs_twentieth_day_can_be_a_holiday() {
    assert_gives(&due("png/RS1", "2026-12-05"), "2026-12-25");
    assert_gives(&due("png/RS4", "2028-02-09"), "2028-02-29");
}

#[test]
fn fortisbc_is_due_on_the_business_day_after_the_21st() {
    for (billed_on, date, why) in [
        ("2026-06-01", "2026-06-23", "the 21st day is a Monday"),
        ("2026-06-04", "2026-06-26", "a Thursday"),
        ("2026-06-05", "2026-06-29", "a Friday"),
        ("2026-06-07", "2026-06-29", "a Sunday"),
        ("2025-12-10", "2026-01-02", "New Year's Day"),
        ("2026-01-25", "2026-02-17", "Family Day"),
        ("2026-01-18", "2026-02-09", "February's second Monday"),
        ("2026-03-12", "2026-04-06", "Good Friday, and not Easter Monday"),
        ("2026-04-26", "2026-05-19", "Victoria Day"),
        ("2026-05-03", "2026-05-25", "May 25 is never Victoria Day"),
        ("2027-05-02", "2027-05-25", "Victoria Day on May 24"),
        ("2026-06-09", "2026-07-02", "Canada Day"),
        ("2029-06-09", "2029-07-03", "Canada Day moved off a Sunday"),
        ("2026-07-12", "2026-08-04", "BC Day"),
        ("2026-08-16", "2026-09-08", "Labour Day"),
        ("2026-09-08", "2026-10-01", "September 30"),
        ("2026-09-20", "2026-10-13", "Thanksgiving"),
        ("2026-10-20", "2026-11-12", "Remembrance Day"),
        ("2025-12-03", "2025-12-26", "Christmas, and not Boxing Day"),
    ] {
        assert_eq!(due("fortisbc/5VRNG", billed_on)["date"], date, "{why}");
    }
}

#[test]
fn fortisbcs_other_schedules_are_told_that_their_terms_are_not_known() {
    for (schedule, is_told) in
        [("fortisbc/5VRNG", false), ("fortisbc/7", true), ("fortisbc/1", true), ("png/RS1", false)]
    {
        assert_eq!(has_notice(&due(schedule, "2026-06-01"), "terms_not_confirmed"), is_told, "{schedule}");
        assert_eq!(has_notice(&late(schedule, "100", 1), "terms_not_confirmed"), is_told, "{schedule}");
    }
}

#[test]
fn only_png_spares_a_balance_under_15_dollars() {
    assert_gives(&late("png/RS1", "14.99", 12), "0.00");
    assert_gives(&late("png/RS1", "15", 1), "0.23");
    assert_gives(&late("fortisbc/5VRNG", "14.99", 1), "0.22");
}

#[test]
fn late_charges_compound_to_the_tariffs_19_56_percent() {
    assert_gives(&late("png/RS1", "1000", 0), "0.00");
    // 1.50, 1.52, 1.55, 1.57, 1.59, 1.62, 1.64, 1.66, 1.69, 1.72, 1.74 and 1.77: rounding adds a cent to 19.56.
    assert_gives(&late("png/RS1", "100", 12), "19.57");
    assert_eq!(late("png/RS1", "1000", 2)["figures"]["balance"], "1030.23");
    assert!(late("png/RS1", "1000000000000", 120)["amount"].is_string());
    assert_refused(&late("png/RS1", "100", 121), "too_large", "months");
    assert_refused(&late("png/RS1", "-1", 1), "invalid_input", "balance");
}

#[test]
fn pngs_security_is_the_two_heaviest_months_that_touch() {
    assert_gives(&home_year("security_deposit", [25, 0, 10, 20, 0, 0, 0, 0, 0, 0, 0, 0]), "826.47");
    assert_gives(&home_year("security_deposit", [20, 10, 0, 0, 0, 0, 0, 0, 0, 0, 10, 20]), "1089.08");
}

#[test]
fn fortisbcs_security_is_the_dearest_90_days() {
    let ask = asking(json!({
        "calculation": "security_deposit", "schedule": "fortisbc/5VRNG", "area": "mainland", "start": "2025-07",
        "renewable_percent": 100, "daily_demand_gj": 10, "taxes": false
    }));
    // A month of 1,000 GJ is $469.40 + $340.20 + $1,219 + $1,330 + 970 × $21.637 = $24,346.49.
    // December to February is exactly 90 days. July to September is 92, so two of July's are left out.
    let winter = json!([0, 0, 0, 0, 0, 1000, 1000, 1000, 0, 0, 0, 0]);
    assert_gives(&ask(json!({"monthly_gj": winter})), "73039.47");
    assert_gives(&ask(json!({"monthly_gj": [1000, 1000, 1000, 0, 0, 0, 0, 0, 0, 0, 0, 0]})), "71468.73");
    let wrapped = json!([1000, 1000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1000]);
    assert_gives(&ask(json!({"start": "2026-01", "monthly_gj": wrapped})), "73039.47");
    assert_refused(&ask(json!({"schedule": "fortisbc/1", "monthly_gj": winter})), "not_applicable", "schedule");
}

#[test]
fn a_deposit_earns_prime_less_two_and_never_under_nothing() {
    let ask =
        asking(json!({"calculation": "deposit_interest", "deposit": 1000, "from": "2026-01-01", "to": "2026-12-31"}));
    for (prime, interest) in [("4.45", "24.50"), ("2.01", "0.10"), ("2", "0.00"), ("1.5", "0.00")] {
        assert_gives(&ask(json!({"prime_percent": prime})), interest);
    }
    assert_refused(&ask(json!({})), "missing_input", "prime_percent");
}

#[test]
fn interest_follows_prime_and_the_length_of_each_year() {
    let ask = asking(json!({
        "calculation": "deposit_interest", "deposit": 1000, "from": "2026-01-01", "to": "2026-12-31", "prime_percent": "4.45"
    }));
    let change = |from| json!({"prime_changes": [{"from": from, "prime_percent": 3}]});
    // 181 days at 2.45% are $12.15, and 184 at 1% are $5.04.
    assert_gives(&ask(change("2026-07-01")), "17.19");
    assert_refused(&ask(change("2026-01-01")), "invalid_input", "prime_changes");
    assert_refused(&ask(change("2027-01-01")), "invalid_input", "prime_changes");
    // $100 a year: 31 ÷ 365 of it is $8.49, and 31 ÷ 366 is $8.47.
    assert_gives(&ask(json!({"from": "2027-12-01", "to": "2028-01-31", "prime_percent": 12})), "16.96");
}

#[test]
fn twelve_instalments_sum_exactly() {
    assert_eq!(home_year("equal_payment_plan", [10; 12])["instalments"], json!(vec!["281.93"; 12]));
    // $544.54 + 11 × $19.33 = $757.17, which is 12 × $63.09 and nine cents.
    let found = home_year("equal_payment_plan", [20, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
    assert_gives(&found, "63.10");
    assert_eq!(found["instalments"], json!([vec!["63.10"; 9], vec!["63.09"; 3]].concat()));
    assert_eq!(found["figures"]["year_total"], "757.17");
}

#[test]
fn a_settlement_goes_either_way() {
    let month = |from, to, gj| json!({"from": from, "to": to, "gj": gj});
    let (may, june) = (month("2026-05-01", "2026-05-31", 20), month("2026-06-01", "2026-06-30", 10));
    let ask = asking(json!({
        "calculation": "plan_settlement", "schedule": "png/RS1", "area": "png-west", "periods": [may, june],
        "instalments_billed": 500
    }));
    for (billed, amount, owed_by) in
        [("826.46", "0.01", "customer"), ("826.47", "0.00", "nobody"), ("900", "73.53", "utility")]
    {
        let found = ask(json!({"instalments_billed": billed}));
        assert_gives(&found, amount);
        assert_eq!(found["figures"]["owed_by"], owed_by);
        assert!(cites(&found, "17.6") && !has_notice(&found, "check_input"));
    }
    assert!(has_notice(&ask(json!({"periods": [may, month("2026-06-02", "2026-06-30", 10)]})), "check_input"));

    let april = json!([month("2026-04-01", "2026-04-30", 20)]);
    assert_refused(&ask(json!({"periods": april})), "no_rates", "periods");
    assert_gives(&ask(json!({"periods": april, "older_rates_on": "2026-05-01"})), "44.54");
}
