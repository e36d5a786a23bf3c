//! What all the calculations share: how one is chosen, and where it applies.

use crate::support::*;
use gasbill_rating::{CALCULATIONS, Job, Service};
use serde_json::json;

#[test]
fn a_request_is_refused_for_the_field_at_fault() {
    let ask = asking(json!({"calculation": "due_date", "schedule": "png/RS1", "billed_on": "2026-06-01"}));
    assert_refused(&ask(json!({"calculation": null})), "missing_input", "calculation");
    assert_refused(&ask(json!({"calculation": 7})), "invalid_input", "calculation");
    assert_refused(&ask(json!({"schedule": null})), "missing_input", "schedule");
    assert_refused(&ask(json!({"schedule": "png/RS9"})), "invalid_input", "schedule");
    assert_refused(&ask(json!({"area": "atlantis"})), "invalid_input", "area");
    assert_refused(&ask(json!({"area": "mainland"})), "unavailable", "area");
    assert_refused(&ask(json!({"months": 1})), "invalid_input", "months");
    let misspelt = ask(json!({"calculation": "due_dat"}));
    assert!(misspelt["error"]["message"].as_str().unwrap().contains("Did you mean due_date?"), "{misspelt}");
    assert_eq!(answer(&json!([]))["error"]["code"], "invalid_input");
}

#[test]
fn a_calculation_answers_exactly_where_it_says_that_it_applies() {
    let cases = cases();
    for calculation in CALCULATIONS {
        let example = &cases.iter().find(|case| case["request"]["calculation"] == calculation.id).unwrap()["request"];
        let mut answered = 0;
        for service in Service::all(pinned()) {
            let mut request = with(example, json!({"schedule": service.schedule.id, "area": service.area.id}));
            for field in (calculation.fields)() {
                let needed = [("renewable_percent", 50), ("daily_demand_gj", 10)];
                if let Some((name, value)) = needed.into_iter().find(|(name, _)| *name == field.name) {
                    request = with(&request, json!({name: calculation.takes(service, name).then_some(value)}));
                }
            }
            let found = answer(&request);
            if calculation.applies_to(service) {
                let code = &found["error"]["code"];
                assert!(code.is_null() || code == "no_rates" || code == "missing_input", "{request}: {found}");
                answered += usize::from(code.is_null());
            } else {
                assert_eq!(found["error"]["code"], "not_applicable", "{request}");
            }
        }
        assert!(answered > 0, "{}", calculation.id);
    }
}

#[test]
fn every_job_has_a_calculation_and_no_field_is_listed_twice() {
    for job in Job::ALL {
        assert!(CALCULATIONS.iter().any(|calculation| calculation.job == job), "{}", job.label());
    }
    for calculation in CALCULATIONS {
        let names: Vec<&str> = (calculation.fields)().iter().map(|field| field.name).collect();
        let distinct: std::collections::BTreeSet<_> = names.iter().collect();
        assert_eq!(distinct.len(), names.len(), "{}", calculation.id);
    }
}
