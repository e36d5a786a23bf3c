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
