//! Any request gives a result or a refusal. Each is a worked case with some fields replaced, so that most get past the
//! reader and into the arithmetic.

use crate::support::*;
use gasbill_rating::{
    CALCULATIONS, Service,
    request::{Field, Kind},
};
use proptest::{
    collection::vec,
    option,
    prelude::*,
    sample::select,
    test_runner::{Config, RngSeed, TestRunner},
};
use serde_json::{Value, json};
use std::cell::Cell;

const CASES: u32 = 500;
const NUMBERS: &[&str] = &[
    "0",
    "0.000000000000000000000001",
    "0.01",
    "0.999999999999999999999999",
    "1",
    "2",
    "10",
    "42",
    "100",
    "120",
    "-1",
    "-99",
    "-100",
    "99999999.99999999999999999999",
    "100000000",
    "1000000000000",
    "1e30",
];
const DATES: &[&str] = &[
    "0001-01-01",
    "2026-04-30",
    "2026-05-01",
    "2026-05-31",
    "2026-07-01",
    "2026-12-31",
    "2028-02-29",
    "2036-04-30",
    "9999-01-01",
    "9999-12-31",
];

fn texts(choices: &'static [&'static str]) -> BoxedStrategy<Value> {
    select(choices).prop_map(Value::from).boxed()
}

fn value(kind: Kind) -> BoxedStrategy<Value> {
    match kind {
        Kind::Number(_) | Kind::Count => texts(NUMBERS),
        Kind::Date => texts(DATES),
        Kind::Month => texts(&["0001-01", "2026-05", "2027-03", "9999-12"]),
        Kind::Text => texts(&["", "RS2", "RS7", "Terrace", "é"]),
        Kind::Flag => any::<bool>().prop_map(Value::from).boxed(),
        Kind::Choice(choices) => select(choices).prop_map(|(choice, _)| choice.into()).boxed(),
        Kind::List(&item) => {
            prop_oneof![vec(value(item), 0..3), value(item).prop_map(|one| vec![one; 12])].prop_map(Value::from).boxed()
        }
        Kind::Object(fields) => object(fields(), |field| if field.required { 0.99 } else { 0.5 }),
    }
}

fn object(fields: Vec<Field>, chance: impl Fn(&Field) -> f64) -> BoxedStrategy<Value> {
    let entry = |field: &Field| (Just(field.name), option::weighted(chance(field), value(field.kind)));
    let entries: Vec<_> = fields.iter().map(entry).collect();
    entries.prop_map(|entries| entries.into_iter().filter_map(|(name, value)| Some((name, value?))).collect()).boxed()
}

/// Sets the first row's fields too, as a list made wholly at random seldom holds periods in order.
fn changed(example: &Value, changes: Value, row_changes: Value) -> Value {
    let mut request = with(example, changes);
    if let Some(row) = request.pointer_mut("/periods/0") {
        *row = with(row, row_changes);
    }
    request
}

#[test]
fn any_request_gives_a_result_or_a_refusal() {
    let cases = cases();
    for calculation in CALCULATIONS {
        let examples = cases.iter().map(|case| &case["request"]).filter(|case| case["calculation"] == calculation.id);
        let services = Service::all(pinned()).filter(|&service| calculation.applies_to(service));
        let places: Vec<Value> = services.map(|it| json!({"schedule": it.schedule.id, "area": it.area.id})).collect();
        let mut fields = (calculation.fields)();
        fields.retain(|field| !["schedule", "area"].contains(&field.name));
        let row_fields = fields.iter().find_map(|field| match (field.name, field.kind) {
            ("periods", Kind::List(Kind::Object(fields))) => Some(fields()),
            _ => None,
        });
        let chance = if fields.len() > 8 { 0.1 } else { 0.4 };
        let requests = (
            select(examples.cloned().collect::<Vec<_>>()),
            option::of(select(places)),
            object(fields, |_| chance),
            object(row_fields.unwrap_or_default(), |_| 0.2),
        );

        let answered = Cell::new(0);
        let config =
            Config { cases: CASES, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Config::default() };
        let outcome = TestRunner::new(config).run(&requests, |(example, place, changes, row_changes)| {
            let found = answer(&changed(&with(&example, place.unwrap_or(json!({}))), changes, row_changes));
            if found.get("error").is_some() {
                prop_assert!(found["error"]["field"].is_string(), "{found}");
                return Ok(());
            }
            answered.set(answered.get() + 1);
            let headlines = ["amount", "date", "gj"].iter().filter(|key| found.get(key).is_some()).count();
            prop_assert_eq!(headlines, usize::from(!has_notice(&found, "quote_needed")), "{}", found);
            prop_assert!(!found["amount"].as_str().unwrap_or_default().starts_with('-'), "{found}");
            Ok(())
        });
        assert_eq!(outcome.map_err(|failure| failure.to_string()), Ok(()), "{}", calculation.id);
        assert!(answered.get() >= CASES / 25, "{} answered only {}", calculation.id, answered.get());
    }
}
