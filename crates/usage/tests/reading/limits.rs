//! Files past the limits.

use crate::support::*;
use gasbill_model::{Code, limits};

#[test]
fn a_file_over_50_mb() {
    refused(vec![b' '; limits::FILE_BYTES + 1], "", Code::TooLarge, "50 MB");
}

#[test]
fn a_zip_bomb_even_if_it_lies_about_its_size() {
    let mut bomb = zipped([("usage.csv", vec![b' '; limits::FILE_BYTES + 1])]);
    refused(&bomb, "", Code::TooLarge, "unpacks to more than 50 MB");

    let size = (limits::FILE_BYTES as u32 + 1).to_le_bytes();
    while let Some(at) = bomb.windows(4).position(|bytes| bytes == size) {
        bomb[at..at + 4].copy_from_slice(&100_u32.to_le_bytes());
    }
    let refusal = outcome(&bomb, "").unwrap_err();
    assert!(refusal.code == Code::TooLarge || refusal.message.contains("damaged"), "{refusal}");
}

#[test]
fn zips_inside_a_zip_share_one_allowance() {
    let inner = zipped([("bill.pdf", [b"%PDF".as_slice(), &vec![0; 6_000_000]].concat())]);
    refused(zipped((0..9).map(|index| (format!("{index}.zip"), &inner))), "", Code::TooLarge, "unpacks");
}

#[test]
fn zips_nested_deep_or_holding_thousands_of_files() {
    let nested = (0..4).fold(fixture("fortisbc.csv"), |inner, _| zipped([("inner", inner)]));
    refused(nested, "", Code::TooLarge, "zips within zips");
    refused(zipped((0..2_001).map(|index| (index.to_string(), ""))), "", Code::TooLarge, "2,000 files");
}

#[test]
fn xml_entities_are_never_expanded() {
    for definition in [r#"<!ENTITY a "1"><!ENTITY b "&a;&a;&a;&a;">"#, r#"<!ENTITY b SYSTEM "other.txt">"#] {
        let file = feed(IN_MEGAJOULES, [(NEW_YEAR, DAY, 7)]).replace("<value>7", "<value>&b;");
        refused(format!("<!DOCTYPE feed [{definition}]>{file}"), "", Code::InvalidInput, "entities");
    }
}

#[test]
fn xml_may_nest_64_deep_and_no_deeper() {
    let file = feed(IN_MEGAJOULES, [(NEW_YEAR, DAY, 1_000)]);
    let nested = |depth: usize| {
        file.replace("</feed>", &format!("{}{}</feed>", "<a>".repeat(depth - 1), "</a>".repeat(depth - 1)))
    };
    check(nested(64), "", &["2026-01-01 2026-01-01 1"]);
    refused(nested(65), "", Code::TooLarge, "64 deep");
}

#[test]
fn figures_periods_columns_and_meters() {
    refused("Month,GJ\nJan 2026,100000001", "", Code::TooLarge, "100,000,000 GJ");
    refused("From,To,GJ\n2010-01-01,2026-01-01,1", "", Code::TooLarge, "3,660 days");
    refused(format!("Month,GJ\nJan 2026{}", ",1".repeat(1_024)), "", Code::TooLarge, "1,024 columns");
    refused("Jan 2026 1\n".repeat(200_000), "", Code::TooLarge, "Save it as CSV");
    let meters: String = (0..5_001).map(|meter| format!("M{meter},Jan 2026,1\n")).collect();
    refused(format!("Meter,Month,GJ\n{meters}"), "", Code::TooLarge, "5,000 meters");
}

#[test]
fn thousands_of_pages_without_a_date_are_searched_once() {
    // Searching back to the first page from each of the others took minutes.
    refused(format!("Date,GJ\n{}", "x9,1\n".repeat(20)).repeat(3_000), "", Code::InvalidInput, "no column has dates");
}
