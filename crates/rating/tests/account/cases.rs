//! The requests in `tests/cases/account.jsonl`, against their right answers.

use crate::support::*;

#[test]
fn worked_cases() {
    let cases = cases();
    assert!(!cases.is_empty());
    for case in cases {
        let found = answer(&case["request"]);
        for (key, expected) in case["expect"].as_object().unwrap() {
            assert_eq!(&found[key], expected, "{key} of {}: {found}", case["request"]);
        }
    }
}

#[test]
fn every_calculation_has_a_case_and_a_place_in_the_reference() {
    let (cases, reference) = (cases(), std::fs::read_to_string(repository("docs/account.md")).unwrap());
    for calculation in gasbill_rating::CALCULATIONS {
        let id = calculation.id;
        assert!(cases.iter().any(|case| case["request"]["calculation"] == id), "{id}");
        assert!(reference.contains(&format!("| `{id}` |")), "{id}");
    }
}

#[test]
fn every_case_shows_its_working_and_all_but_plain_arithmetic_cite_a_source() {
    for case in cases() {
        let found = answer(&case["request"]);
        let steps = found["steps"].as_array().unwrap();
        let is_cited = steps.iter().any(|step| step["source"]["document"].is_string());
        assert!(!steps.is_empty() && (is_cited || found["calculation"] == "meter_reading"), "{found}");
    }
}
