//! A slip of one digit in any per-gigajoule PNG price fails the check.

use crate::tariff_files::*;
use gasbill_sheets::{Folder, compile};
use serde_json::Value;

const NOT_PER_GJ: [&str; 2] = ["basic", "tomslake"];

/// The pointer and text of each per-gigajoule figure in a file.
fn figures(file: &Value) -> Vec<(String, String)> {
    let mut figures = Vec::new();
    for (sheet, content) in file["sheets"].as_array().into_iter().flatten().enumerate() {
        for (row, cells) in
            content["prices"].as_object().unwrap().iter().filter(|(row, _)| !NOT_PER_GJ.contains(&row.as_str()))
        {
            let at = format!("/sheets/{sheet}/prices/{row}");
            let cells = cells.as_array().map_or(vec![(at.clone(), cells)], |cells| {
                cells.iter().enumerate().map(|(column, cell)| (format!("{at}/{column}"), cell)).collect()
            });
            let texts = cells.into_iter().filter_map(|(pointer, cell)| Some((pointer, cell.as_str()?.to_owned())));
            figures.extend(texts.filter(|(_, text)| !text.starts_with("same as")));
        }
    }
    figures
}

/// Each digit as each other digit, and the sign lost or gained.
fn slips(figure: &str) -> Vec<String> {
    let digits = figure.char_indices().filter(|(_, digit)| digit.is_ascii_digit());
    let others =
        digits.flat_map(|(at, digit)| ('0'..='9').filter(move |other| *other != digit).map(move |other| (at, other)));
    let flipped = figure.strip_prefix('-').map_or(format!("-{figure}"), str::to_owned);
    others.map(|(at, other)| format!("{}{other}{}", &figure[..at], &figure[at + 1..])).chain([flipped]).collect()
}

/// PNG's files, less the schedules that have no part in this one's sums, as thousands of whole checks would be slow.
fn bearing_on(path: &str) -> Folder {
    let mut folder = pinned_files();
    let schedule = if path == "png/shared.json" { "png/RS1-LCE.json" } else { path };
    let text = String::from_utf8(folder.0[schedule].clone()).unwrap();
    let is_named = |other: &str| {
        text.contains(&format!("same as {}\"", other.trim_start_matches("png/").trim_end_matches(".json")))
    };
    folder.0.retain(|other, _| {
        [schedule, "png/utility.json", "bc/region.json"].contains(&other.as_str()) || is_named(other)
    });
    folder
}

#[test]
fn every_slip_is_caught_by_a_printed_sum() {
    let fails_a_sum =
        |folder: &Folder| compile(folder).err().into_iter().flatten().any(|it| it.message.contains("add up to"));
    let mut figures_tried = 0;
    for (path, bytes) in pinned_files().0.iter().filter(|(path, _)| path.starts_with("png/")) {
        let folder = bearing_on(path);
        assert!(!fails_a_sum(&folder));
        for (pointer, figure) in figures(&json_of(bytes)) {
            for slip in slips(&figure) {
                let slipped =
                    edited(folder.clone(), path, |file| *file.pointer_mut(&pointer).unwrap() = slip.as_str().into());
                assert!(fails_a_sum(&slipped), "{slip} for {figure} at {pointer} of {path}");
            }
            figures_tried += 1;
        }
    }
    // RS1 to RS7 write 16, 10, 9, 7, 3, 6 and 2, and shared.json 4. The LCE forms write none of their own.
    assert_eq!(figures_tried, 57);
}
