//! Rows that cover the same days.

use crate::support::*;

#[test]
fn a_duplicate_row_counts_once() {
    let usage = check("Month,GJ\nJan 2026,2\nJan 2026,2", "", &["2026-01-01 2026-01-31 2"]);
    noted(&usage, "duplicate", "row 3");
}

#[test]
fn two_figures_for_one_period_are_a_question() {
    let file = "Month,GJ\nJan 2026,2\nJan 2026,3";
    assert_eq!(asked(file, "", "overlap"), ["add", "last"]);
    noted(&check(file, "overlap=add", &["2026-01-01 2026-01-31 5"]), "overlap", "added");
    noted(&check(file, "overlap=last", &["2026-01-01 2026-01-31 3"]), "overlap", "Only row 3");
}

#[test]
fn a_small_overlap_keeps_all_the_gas() {
    let file = "From,To,GJ\n2026-01-01,2026-02-02,2\n2026-01-31,2026-02-28,3";
    let usage = check(file, "", &["2026-01-01 2026-02-02 2", "2026-02-03 2026-02-28 3"]);
    noted(&usage, "overlap", "January 31, 2026 to February 2, 2026");
}

#[test]
fn one_shared_day_among_ordinary_periods_moves_only_that_day() {
    let file = "From,To,GJ\n2026-01-01,2026-02-01,2\n2026-02-01,2026-02-28,3\n2026-03-01,2026-03-31,4";
    let usage = check(file, "", &["2026-01-01 2026-01-31 2", "2026-02-01 2026-02-28 3", "2026-03-01 2026-03-31 4"]);
    noted(&usage, "shared_boundary", "Some periods");
}
