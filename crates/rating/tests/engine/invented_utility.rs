//! Zephyr Gas, which exists only as the files in `tests/tariffs`: its own areas, blocks, fee and taxes.

use crate::support::*;
use gasbill_rating::{Refusal, Request, bill, compare, schedules, tariff::Tariffs, year};
use serde::Serialize;
use serde_json::{Value, json};
use std::sync::LazyLock;

static TARIFFS: LazyLock<&Tariffs> = LazyLock::new(|| compiled(&all_files()));

fn ask<R: Request, T: Serialize>(function: fn(&'static Tariffs, &R) -> Result<T, Refusal>, request: Value) -> Value {
    answer_with(*TARIFFS, function, &request)
}

fn january(changes: Value) -> Value {
    let home = json!({"schedule": "zephyr/R", "area": "zephyr-coast", "from": "2026-01-01", "to": "2026-01-31"});
    ask(bill, with(&home, changes))
}

#[test]
fn declining_blocks_with_the_fee_and_taxes() {
    let bill = january(json!({"gj": "20", "municipal_fee": true}));
    // 5 × 6, 10 × 4 and 5 × 2. The fee is 2% of 152, and the sales tax 10% of 152 + 3.04 + 10.
    assert_eq!(
        amounts(&bill),
        "basic 12.00, delivery 30.00, delivery 40.00, delivery 10.00, gas 60.00, municipal-fee 3.04, \
         air-duty 10.00, sales-tax 16.50"
    );
    assert_eq!(bill["total"], "181.54");
    assert_eq!(
        column(&bill["lines"], "label")[1..6].join("; "),
        "Delivery, first 5 GJ a month; Delivery, next 10 GJ a month; Delivery, over 15 GJ a month; Gas supply; Street fee"
    );
}

#[test]
fn gas_on_the_edge_of_a_block_stays_in_it() {
    let blocks = |gj| column(&january(json!({ "gj": gj }))["lines"], "quantity")[1..4].join(" ");
    assert_eq!(["0", "5", "5.001", "15", "15.5"].map(blocks), ["0 0 0", "5 0 0", "5 0.001 0", "5 10 0", "5 10 0.5"]);
}

#[test]
fn rising_blocks_and_a_tax_that_only_businesses_pay() {
    let bill = january(json!({"schedule": "zephyr/C", "area": "zephyr-hills", "gj": "80"}));
    // 50 × 3 and 30 × 4.5. The trade tax is 4% of 556, and the sales tax 10% of 556 + 40.
    assert_eq!(
        amounts(&bill),
        "basic 31.00, delivery 150.00, delivery 135.00, gas 240.00, air-duty 40.00, trade-tax 22.24, sales-tax 59.60"
    );
}

#[test]
fn blocks_stretch_and_shrink_with_the_period() {
    let on = |from, to| {
        amounts(&january(json!({"area": "zephyr-hills", "from": from, "to": to, "gj": "20", "taxes": false})))
    };
    // Two months: 10 × 7 and 10 × 5. Half a month: 2.5 × 7, 5 × 5 and 12.5 × 2.
    assert_eq!(on("2026-01-01", "2026-02-28"), "basic 30.00, delivery 70.00, delivery 50.00, delivery 0.00, gas 60.00");
    assert_eq!(on("2026-04-01", "2026-04-15"), "basic 7.50, delivery 17.50, delivery 25.00, delivery 25.00, gas 60.00");
}

#[test]
fn a_change_in_its_own_tax_cuts_the_bill() {
    let bill = january(json!({"from": "2027-03-01", "to": "2027-04-30", "gj": "12.2"}));
    // 6.2 GJ in March and 6 in April, each through its own month's blocks.
    assert_eq!(
        amounts(&bill),
        "basic 12.00, delivery 30.00, delivery 4.80, delivery 0.00, gas 18.60, \
         basic 12.00, delivery 30.00, delivery 4.00, delivery 0.00, gas 18.00, \
         air-duty 3.10, air-duty 4.50, sales-tax 13.70"
    );
}

#[test]
fn its_region_gives_the_heat_content_and_the_weather() {
    assert_eq!(january(json!({"m3": "500"}))["gj"], "20.00");
    let request = json!({
        "schedule": "zephyr/R", "area": "zephyr-coast", "start": "2026-01",
        "annual_gj": "100", "town": "Calm Harbour", "heating_percent": "100",
    });
    assert_eq!(column(&ask(year, request)["bills"], "gj").join(" "), "20 15 10 5 0 0 0 0 0 10 15 25");
}

#[test]
fn it_is_listed_and_compared_like_the_others() {
    let listed = json!(schedules(*TARIFFS));
    assert!(column(&listed, "id").ends_with(&["zephyr/C", "zephyr/R"]), "{listed}");
    let request = json!({
        "utility": "zephyr", "use": "residential", "area": "zephyr-coast", "start": "2026-01", "monthly_gj": vec![5; 12],
    });
    let options = &ask(compare, request)["options"];
    // Each month is 12 + 30 + 15 + 2.50, and 10% on that.
    assert_eq!(
        (column(options, "schedule"), column(options, "total")),
        (vec!["zephyr/R", "zephyr/C"], vec!["785.40", "-"])
    );
}

#[test]
fn it_takes_no_other_utilitys_area_or_field() {
    assert_refused(
        &january(json!({"gj": 1, "area": "mainland"})),
        "unavailable",
        "area",
        "zephyr-coast or zephyr-hills",
    );
    assert_refused(&january(json!({"gj": 1, "blend_percent": 3})), "not_applicable", "blend_percent", "Plan R");
}
