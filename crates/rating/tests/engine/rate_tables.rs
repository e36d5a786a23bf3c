//! A schedule's prices as its filed table lays them out.

use crate::support::*;
use gasbill_rating::{Code, Date, RateTable, Refusal, Service};
use serde_json::json;

fn tables(schedule: &str, area: &str, day: &str) -> Result<Vec<RateTable>, Refusal> {
    Service::find(pinned(), schedule, area).unwrap().rate_tables(Date::parse(day).unwrap())
}

/// The rates in order, with `=` before each sum.
fn figures(table: &RateTable) -> String {
    let rows = table.rows.iter().map(|row| format!("{}{}", if row.source.is_none() { "=" } else { "" }, row.rate));
    rows.collect::<Vec<_>>().join(" ")
}

#[test]
fn a_table_reads_like_page_r1_1() {
    let table = &tables("png/RS1", "png-west", "2026-05-01").unwrap()[0];
    assert_eq!(figures(table), "18.34 22.251 0.267 -0.075 -0.133 0.008 =22.318 2.891 -0.294 =2.597 =24.915");
    assert!(table.rows.iter().filter_map(|row| row.source).all(|source| source.page.as_deref() == Some("R1-1")));
}

#[test]
fn each_season_has_its_table() {
    let tables = tables("png/RS6", "png-west", "2026-05-01").unwrap();
    assert_eq!(
        tables.iter().map(figures).collect::<Vec<_>>(),
        [
            "214.08 13.468 -0.246 -0.075 0.008 =13.155 2.693 -0.294 =2.399 =15.554",
            "21.420 -0.246 -0.075 0.008 =21.107 2.693 -0.294 =2.399 =23.506",
        ]
    );
}

#[test]
fn riders_are_summed_where_no_sum_is_printed() {
    assert_eq!(
        figures(&tables("fortisbc/1", "fort-nelson", "2026-07-01").unwrap()[0]),
        "0.4085 0.0131 =0.4216 8.257 -0.355 0.212 =8.114 0.067 0.011 0.909 =0.987 1.660"
    );
    assert_eq!(tables("fortisbc/1", "fort-nelson", "2026-06-30").unwrap_err().code, Code::NoRates);
}

#[test]
fn the_price_of_a_gigajoule_steps_on_each_change() {
    let series = Service::find(pinned(), "fortisbc/3", "mainland").unwrap().price_history();
    assert_eq!(
        json!(series[0].steps),
        json!([["2026-01-01", "9.658"], ["2026-04-01", "9.088"], ["2026-07-01", "9.305"]])
    );
}
