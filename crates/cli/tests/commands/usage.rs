//! `gasbill usage`, run as a user runs it.

use crate::support::*;
use serde_json::{Value, json};

fn run(arguments: &[&str], input: &str) -> Run {
    gasbill(&[&["usage"], arguments].concat(), input)
}

/// The exit code and the JSON printed.
fn run_json(arguments: &[&str], input: &str) -> (i32, Value) {
    let run = run(&[arguments, &["--json"]].concat(), input);
    (run.code, run.json())
}

#[test]
fn a_file_is_printed_as_a_table_with_its_notices() {
    run(&["tests/usage/fortisbc.csv"], "")
        .prints("2026-10-20 2026-11-17 29 8.600 Total 729 171.000 * Dates were read day first");
}

#[test]
fn a_question_exits_1_and_shows_the_option_that_answers_it() {
    let file = "tests/usage/portfolio-manager.xlsx";
    let (code, printed) = run_json(&[file], "");
    assert_eq!((code, &printed["error"]["code"]), (1, &json!("ambiguous_input")));
    assert_eq!(printed["error"]["choices"][0]["value"], "7001-1");
    run(&[file], "").is_refused(r#"--meter "7001-1""#);
    assert_eq!(run_json(&[file, "--meter", "7001-1"], "").1["total_gj"], "836");
}

#[test]
fn standard_input_is_read_with_every_option() {
    let options = "- --unit m3 --gj-per-m3 0.04 --date-order dmy --decimal-mark point --column 4 --overlap add";
    let table = "01/02/2026\t02/03/2026\t9\t1,000\n".repeat(2);
    let (code, printed) = run_json(&options.split(' ').collect::<Vec<_>>(), &table);
    assert_eq!((code, &printed["periods"]), (0, &json!([{"from": "2026-02-01", "to": "2026-03-02", "gj": "80"}])));
    assert_eq!(run_json(&["-", "--year", "2024"], "Feb\t3 GJ").1["periods"][0]["to"], "2024-02-29");
}

#[test]
fn factors_come_from_the_tariffs_in_use() {
    let draft = edited(pinned_files(), "bc/region.json", |file| file["units"]["gj_per_m3"]["value"] = json!("0.05"));
    assert_eq!(gasbill_with(&draft, &["usage", "-", "--json"], "Month,m3\nJan 2026,100").json()["total_gj"], "5");
}

#[test]
fn a_file_over_50_mb_is_refused() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(200_000_000).unwrap();
    let (code, printed) = run_json(&[file.path().to_str().unwrap()], "");
    assert_eq!((code, &printed["error"]["code"]), (1, &json!("too_large")));
}
