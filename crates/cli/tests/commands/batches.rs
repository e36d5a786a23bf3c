//! `--jsonl`.

use crate::support::*;
use serde_json::Value;
use std::io::{BufRead, BufReader, Write};

/// The exit code, and each line's total or refusal code.
fn batch(input: impl Into<Vec<u8>>) -> (i32, String) {
    let run = gasbill(&["bill", "--jsonl", "-"], input);
    let outcome = |line| {
        let answer: Value = serde_json::from_str(line).unwrap();
        answer["total"].as_str().or(answer["error"]["code"].as_str()).unwrap().to_owned()
    };
    (run.code, run.out.lines().map(outcome).collect::<Vec<_>>().join(" "))
}

#[test]
fn it_goes_on_after_a_refusal_and_exits_1() {
    let lines = [BILL, "{", &BILL.replace("2026", "2020"), &"[".repeat(65), "null", BILL].join("\n");
    assert_eq!(batch(lines), (1, "84.98 invalid_input no_rates too_large invalid_input 84.98".into()));
    assert_eq!(batch([b"\xc3\x28 junk\n", BILL.as_bytes()].concat()), (1, "invalid_input 84.98".into()));
}

#[test]
fn any_encoding_line_end_or_blank_line_gives_the_same_answers() {
    let marked = format!("\u{feff}{BILL}\r\n\r\n{BILL}\r\n");
    for input in [
        format!("{BILL}\n \n{BILL}").into_bytes(),
        format!("{BILL}\r{BILL}\r").into_bytes(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        marked.into_bytes(),
    ] {
        assert_eq!(batch(input), (0, "84.98 84.98".into()));
    }
}

#[test]
fn a_batch_with_no_request_is_refused() {
    gasbill(&["bill", "--jsonl", "-"], "\n\n").is_refused("no request");
}

#[test]
fn each_answer_arrives_before_the_next_request_is_sent() {
    let mut child = command(&["bill", "--jsonl", "-"]).spawn().unwrap();
    let (mut requests, mut answers) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for (gj, total) in [("2.5", "84.98"), ("5", "150.64")] {
        writeln!(requests, "{}", BILL.replace("2.5", gj)).unwrap();
        assert_eq!(serde_json::from_str::<Value>(&answers.next().unwrap().unwrap()).unwrap()["total"], total);
    }
    drop(requests);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_reader_that_stops_early_is_no_error() {
    let mut child = command(&["bill", "--jsonl", "-"]).spawn().unwrap();
    drop(child.stdout.take());
    writeln!(child.stdin.take().unwrap(), "{BILL}").unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}
