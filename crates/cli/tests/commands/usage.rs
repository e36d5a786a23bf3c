//! `gasbill usage`, run as a user runs it.

use serde_json::{Value, json};
use std::{
    fs,
    io::Write,
    path::Path,
    process::{Command, Output, Stdio},
};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

fn run(arguments: &[&str], input: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_gasbill"));
    command.current_dir(ROOT).arg("usage").args(arguments);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    child.wait_with_output().unwrap()
}

/// The exit code and the JSON printed.
fn run_json(arguments: &[&str], input: &str) -> (Option<i32>, Value) {
    let output = run(&[arguments, &["--json"]].concat(), input);
    (output.status.code(), serde_json::from_slice(&output.stdout).unwrap())
}

#[test]
fn a_file_is_printed_as_a_table_with_its_notices() {
    let text = String::from_utf8(run(&["tests/usage/fortisbc.csv"], "").stdout).unwrap();
    let words = text.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(words.contains("2026-10-20 2026-11-17 29 8.600 Total 729 171.000 * Dates were read day first"), "{text}");
}

#[test]
fn a_question_exits_1_and_shows_the_option_that_answers_it() {
    let file = "tests/usage/portfolio-manager.xlsx";
    let (code, printed) = run_json(&[file], "");
    assert_eq!((code, &printed["error"]["code"]), (Some(1), &json!("ambiguous_input")));
    assert_eq!(printed["error"]["choices"][0]["value"], "7001-1");
    assert!(String::from_utf8(run(&[file], "").stderr).unwrap().contains(r#"--meter "7001-1""#));
    assert_eq!(run_json(&[file, "--meter", "7001-1"], "").1["total_gj"], "836");
}

#[test]
fn standard_input_is_read_with_every_option() {
    let options = "- --unit m3 --gj-per-m3 0.04 --date-order dmy --decimal-mark point --column 4 --overlap add";
    let table = "01/02/2026\t02/03/2026\t9\t1,000\n".repeat(2);
    let (code, printed) = run_json(&options.split(' ').collect::<Vec<_>>(), &table);
    assert_eq!(
        (code, &printed["periods"]),
        (Some(0), &json!([{"from": "2026-02-01", "to": "2026-03-02", "gj": "80"}]))
    );
    assert_eq!(run_json(&["-", "--year", "2024"], "Feb\t3 GJ").1["periods"][0]["to"], "2024-02-29");
}

#[test]
fn factors_come_from_the_tariffs_in_use() {
    fn copy(from: &Path, to: &Path) {
        fs::create_dir_all(to).unwrap();
        for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
            let (from, to) = (entry.path(), to.join(entry.file_name()));
            if from.is_dir() { copy(&from, &to) } else { _ = fs::copy(from, to).unwrap() }
        }
    }
    let draft = tempfile::tempdir().unwrap();
    copy(&Path::new(ROOT).join("tariffs"), draft.path());
    let region = draft.path().join("bc/region.json");
    let mut content: Value = serde_json::from_slice(&fs::read(&region).unwrap()).unwrap();
    content["units"]["gj_per_m3"]["value"] = json!("0.05");
    fs::write(&region, content.to_string()).unwrap();
    let (_, printed) = run_json(&["-", "--tariffs", draft.path().to_str().unwrap()], "Month,m3\nJan 2026,100");
    assert_eq!(printed["total_gj"], "5");
}

#[test]
fn a_file_over_50_mb_is_refused() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(200_000_000).unwrap();
    let (code, printed) = run_json(&[file.path().to_str().unwrap()], "");
    assert_eq!((code, &printed["error"]["code"]), (Some(1), &json!("too_large")));
}
