//! The ways that a cent gets lost.

use crate::support::*;
use gasbill_rating::{BillRequest, Input, Request, bill};
use serde_json::json;

#[test]
fn a_half_cent_goes_away_from_zero_whether_the_digit_before_is_odd_or_even() {
    // 55.795 and 6.4925; then 111.59 and 12.985, which rounds down as a float and to even.
    let home = |gj| amounts(&priced("png/RS1 png-west", MAY, gj, json!({"taxes": false})));
    assert_eq!(home("2.5"), "basic 18.34, delivery 55.80, gas 6.49");
    assert_eq!(home("5"), "basic 18.34, delivery 111.59, gas 12.99");
    // 7.5 × −0.294 is −2.205.
    let credit = priced("png/RS1-LCE png-west", MAY, "7.5", json!({"renewable_percent": 100, "taxes": false}));
    assert!(amounts(&credit).ends_with("gcva -2.21"), "{credit}");
}

#[test]
fn division_comes_last() {
    // A third of a month × 3 GJ × 37.735 is exactly 37.735.
    let bill = priced("fortisbc/5 mainland", "2026-09-01 2026-09-10", "0", json!({"daily_demand_gj": 3}));
    assert!(amounts(&bill).contains("demand 37.74"), "{}", amounts(&bill));
}

#[test]
fn a_json_number_keeps_digits_that_a_float_would_lose() {
    let text = request("png/RS1 png-west", MAY, "GAS").to_string().replace("\"GAS\"", "4.99999999999999999999");
    let bill = bill(pinned(), &BillRequest::read(&Input::from_json(&text).unwrap()).unwrap()).unwrap();
    assert_eq!(bill.lines[2].amount.to_string(), "12.98");
}

#[test]
fn only_homes_round_the_blend_and_never_above_the_gas() {
    let blend = |service, gj, percent| {
        priced(service, JULY, gj, json!({ "blend_percent": percent }))["parts"][0]["blend_gj"].clone()
    };
    assert_eq!(blend("fortisbc/1 mainland", "5", 3), "0.2");
    assert_eq!(blend("fortisbc/2 mainland", "5", 3), "0.15");
    assert_eq!(blend("fortisbc/1 mainland", "0.06", 100), "0.06");
}

#[test]
fn gas_is_shared_to_a_tenth_and_the_last_part_takes_the_rest() {
    let shares =
        |gj| column(&priced("fortisbc/1 mainland", "2026-06-02 2026-07-01", gj, json!({}))["parts"], "gj").join(" ");
    assert_eq!(["3", "3.14", "0.06"].map(shares), ["2.9 0.1", "3 0.14", "0.06 0"]);
}
