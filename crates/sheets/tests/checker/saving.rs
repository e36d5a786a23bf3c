//! Files load alike, however an editor saved them.

use crate::tariff_files::*;
use gasbill_sheets::{Folder, compile};

fn utf_16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn byte_order_marks_utf_16_and_any_line_end() {
    let ways: [fn(&str) -> Vec<u8>; 6] = [
        |text| text.replace('\n', "\r\n").into(),
        |text| text.replace('\n', "\r").replace("  ", "\t").into(),
        |text| format!("\u{feff}{text}\r\n\r\n").into(),
        |text| utf_16(&format!("\u{feff}{text}"), u16::to_le_bytes),
        |text| utf_16(&format!("\u{feff}{text}"), u16::to_be_bytes),
        |text| utf_16(text, u16::to_le_bytes),
    ];
    for (way, save) in ways.iter().enumerate() {
        let files = pinned_files().0.into_iter().map(|(path, bytes)| (path, save(str::from_utf8(&bytes).unwrap())));
        assert!(compile(&Folder(files.collect())).unwrap() == *pinned(), "way {way}");
    }
}

/// The invented utility, with these bytes as a schedule's name.
fn named(name: &[u8]) -> Folder {
    let mut folder = invented_files();
    let text = String::from_utf8(folder.0["zephyr/R.json"].clone()).unwrap();
    let (before, after) = text.split_once("Home Service").unwrap();
    folder.0.insert("zephyr/R.json".into(), [before.as_bytes(), name, after.as_bytes()].concat());
    folder
}

#[test]
fn windows_1252() {
    assert_eq!(compiled(&named(b"R\xe9sident\x92s")).utilities[0].schedules[1].name, "Résident’s");
}

#[test]
fn text_that_would_reach_a_bill_garbled_is_reported() {
    let (cyrillic, damaged_utf_8) = (b"\xc4\xee\xec".as_slice(), b"R\xc3\xa9sident \xe9".as_slice());
    for (name, words) in
        [(cyrillic, "Line 4 has letters"), (damaged_utf_8, "Line 4 has letters"), (br"Home\u0000", "hidden")]
    {
        assert!(compile(&named(name)).unwrap_err()[0].message.contains(words), "{words}");
    }
}
