//! The terms are data: a change to the files changes the answers, and a fault in them is reported.

use crate::support::*;
use gasbill_rating::tariff::Tariffs;
use gasbill_sheets::{Problem, compile};
use serde_json::{Value, json};

/// The tariffs with one value of one file replaced or added.
fn edited(file: &str, parent: &str, key: &str, value: Value) -> Result<&'static Tariffs, Vec<Problem>> {
    let mut folder = pinned_files();
    let mut content: Value = serde_json::from_slice(&folder.0[file]).unwrap();
    content.pointer_mut(parent).unwrap()[key] = value;
    folder.0.insert(file.into(), content.to_string().into());
    compile(&folder).map(|tariffs| &*Box::leak(Box::new(tariffs)))
}

fn line_request() -> Value {
    json!({"calculation": "service_line", "length_m": 30, "pipe_mm": 42})
}

#[test]
fn a_new_fee_needs_no_code() {
    let tariffs = edited("png/terms.json", "/service_line", "per_extra_m", json!("12.50")).unwrap();
    assert_gives(&answer_with(tariffs, &line_request()), "562.50");
    assert_ne!(tariffs.edition, pinned().edition);
}

#[test]
fn a_clause_that_two_utilities_have_needs_a_schedule() {
    let clause = json!({
        "price": "15", "included_m": "25", "per_extra_m": "1", "up_to_mm": "60", "taxes": [],
        "source": {"document": "An example", "mark": "published"}
    });
    let tariffs = edited("fortisbc/terms.json", "", "service_line", clause).unwrap();
    assert_refused(&answer_with(tariffs, &line_request()), "missing_input", "schedule");
    assert_gives(&answer_with(tariffs, &with(&line_request(), json!({"schedule": "fortisbc/1"}))), "20.00");
}

#[test]
fn terms_are_optional() {
    let mut folder = pinned_files();
    folder.0.remove("png/terms.json").unwrap();
    let tariffs = Box::leak(Box::new(compile(&folder).unwrap()));
    assert_refused(&answer_with(tariffs, &line_request()), "not_applicable", "schedule");
}

#[test]
fn a_fault_in_the_terms_is_reported_at_its_place() {
    for (file, parent, key, value, path) in [
        ("png/terms.json", "/service_line", "price", json!("-1"), "$.service_line.price"),
        ("png/terms.json", "/service_line", "price", json!(450), "$.service_line.price"),
        ("png/terms.json", "/service_line", "taxes", json!(["hst"]), "$.service_line.taxes[0]"),
        ("png/terms.json", "/fees", "reconection", json!("60"), "$.fees.reconection"),
        ("png/terms.json", "/due_date", "schedules", json!(["RS9"]), "$.due_date.schedules[0]"),
        ("png/terms.json", "/back_billing", "months_per_bill", json!(0), "$.back_billing.months_per_bill"),
        ("png/terms.json", "/back_billing", "shorter_for", json!(["RS9"]), "$.back_billing.shorter_for[0]"),
        ("png/terms.json", "/main_extension", "margin_prices", json!(["x"]), "$.main_extension.margin_prices[0]"),
        ("png/terms.json", "/delayed_consumption", "free_months", json!(13), "$.delayed_consumption"),
        ("png/terms.json", "/security/covers", "months", json!(13), "$.security.covers.months"),
        ("fortisbc/terms.json", "/contract", "year_starts", json!(13), "$.contract.year_starts"),
        ("fortisbc/terms.json", "/caveats/0", "schedules", json!(["9"]), "$.caveats[0].schedules[0]"),
        ("bc/region.json", "/holidays/0/on/date", "day", json!(32), "$.holidays[0].on"),
        ("bc/region.json", "", "holidays", json!([]), "$.due_date.then_next_business_day"),
    ] {
        let problems = edited(file, parent, key, value).err().unwrap_or_else(|| panic!("{path} passed"));
        assert_eq!(problems.iter().map(|problem| problem.path.as_str()).collect::<Vec<_>>(), [path]);
    }
}

#[test]
fn every_fortisbc_schedule_but_the_one_that_was_read_has_a_caveat() {
    let fortisbc = pinned().utilities.iter().find(|utility| utility.id == "fortisbc").unwrap();
    for schedule in &fortisbc.schedules {
        let expected = usize::from(!schedule.has_code("5VRNG"));
        assert_eq!(fortisbc.terms.caveats(schedule).count(), expected, "{}", schedule.id);
    }
}
