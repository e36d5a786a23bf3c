//! `--tariffs DIR`, on every command.

use crate::support::*;
use serde_json::json;

#[test]
fn a_draft_prices_in_place_of_the_built_in_tariffs() {
    let request =
        r#"{"schedule": "zephyr/R", "area": "zephyr-coast", "from": "2026-01-01", "to": "2026-01-31", "gj": 5}"#;
    gasbill(&["bill", "-"], request).is_refused("no schedule “zephyr/R”");
    gasbill_with(&all_files(), &["bill", "-"], request).prints("Total $65.45");
    assert_eq!(gasbill_with(&all_files(), &["bill", "--jsonl", "-"], request).json()["total"], "65.45");
    gasbill_with(&all_files(), &["schedules"], "")
        .prints("zephyr/R Home Service Homes. In zephyr-coast and zephyr-hills");
}

#[test]
fn no_command_falls_back_on_the_built_in_tariffs() {
    for command in REQUEST_COMMANDS {
        let run = gasbill_with(&invented_files(), &[command, "-", "--json"], &example(command));
        assert!(run.code == 1 && run.json()["error"]["field"] != "tariffs", "{command}: {run:?}");
    }
}

#[test]
fn a_faulty_draft_stops_every_command_with_its_problems() {
    let faulty = edited(invented_files(), "zephyr/R.json", |file| file["nmae"] = json!("R"));
    let others = [vec!["schedules"], vec!["usage", "-"], vec!["tariffs", "diff", "2026-01-01", "2026-02-01"]];
    for arguments in REQUEST_COMMANDS.map(|command| vec![command, "-"]).into_iter().chain(others) {
        gasbill_with(&faulty, &arguments, BILL).is_refused("zephyr/R.json at $.nmae");
    }
    gasbill(&["bill", "-", "--tariffs", "no-such-folder"], BILL).is_refused("Cannot read no-such-folder");
}
