//! A quarterly update, made as docs/updating-a-rate.md makes it. Its figures are invented.

use crate::tariff_files::*;
use gasbill_model::Date;
use gasbill_sheets::Folder;
use serde_json::json;

fn updated() -> Folder {
    let sheet = json!({
        "source": {"document": "An invented revision", "effective": "2026-07-01", "mark": "published"},
        "columns": ["png-west + dawson-creek + fort-st-john + tumbler-ridge"],
        "prices": {"commodity": "3.100"},
        "printed": {"commodity-subtotal": "2.806"},
    });
    let folder = edited(pinned_files(), "png/RS1.json", |file| file["sheets"].as_array_mut().unwrap().push(sheet));
    edited(folder, "png/utility.json", |file| file["confirmed_through"] = json!("2026-09-30"))
}

#[test]
fn a_new_sheet_reaches_the_schedules_that_follow_it_and_keeps_the_other_prices() {
    let tariffs = compiled(&updated());
    let png = tariffs.utilities.iter().find(|utility| utility.id == "png").unwrap();
    let schedule = png.schedules.iter().find(|schedule| schedule.has_code("RS1-LCE")).unwrap();
    let price = |id, day| {
        let row = schedule.rows.iter().position(|&name| png.prices[name].id == id).unwrap();
        let price = schedule.offers[0].table(Date::parse(day).unwrap(), None).unwrap().prices[row].unwrap();
        format!("{} {}", price.rate, tariffs.sources[price.source].document)
    };
    assert_eq!(price("commodity", "2026-06-30"), "2.891 Pacific Northern Gas, Gas Sales Tariff");
    assert_eq!(price("commodity", "2026-07-01"), "3.100 An invented revision");
    assert_eq!(price("delivery", "2026-07-01"), "22.251 Pacific Northern Gas, Gas Sales Tariff");
    assert_ne!(tariffs.edition, pinned().edition);
}

#[test]
fn an_update_or_a_new_utility_leaves_the_tariffs_that_tests_use_as_they_were() {
    let folder = Folder(updated().0.into_iter().chain(invented_files().0).collect());
    assert!(compiled(&pin(folder)) == pinned());
}
