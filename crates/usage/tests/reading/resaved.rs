//! The fixtures, saved again as people and spreadsheets save them, give the same periods.

use crate::support::*;
use gasbill_model::Date;
use gasbill_usage::Period;
use std::io::{Cursor, Read};

fn clean() -> Vec<Period> {
    usage(fixture("fortisbc.csv"), "").periods
}

#[track_caller]
fn same(file: impl AsRef<[u8]>) {
    assert_eq!(usage(&file, "").periods, clean(), "{}", String::from_utf8_lossy(file.as_ref()));
}

fn rewritten(header: &str, row: impl Fn(&Period) -> String) -> String {
    clean().iter().fold(format!("{header}\n"), |file, period| file + &row(period) + "\n")
}

pub fn encodings(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{feff}{text}");
    let little = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let big = |text: &str| text.encode_utf16().flat_map(u16::to_be_bytes).collect();
    let windows = encoding_rs::WINDOWS_1252.encode(text).0.into();
    vec![text.into(), little(&marked), big(&marked), little(text), big(text), windows, marked.into()]
}

fn saved_every_way(text: &str) -> impl Iterator<Item = Vec<u8>> {
    let lines: Vec<&str> = text.lines().collect();
    ["\n", "\r\n", "\r", "\r\r\n"].map(|end| encodings(&lines.join(end))).into_iter().flatten()
}

#[test]
fn encodings_and_line_ends() {
    saved_every_way(&fixture_text("fortisbc.csv").replace("temperature", "température (°C)")).for_each(same);
    let expected = usage(fixture("green-button.xml"), "");
    saved_every_way(&fixture_text("green-button.xml")).for_each(|file| assert_eq!(usage(file, ""), expected));
}

#[test]
fn separators_quotes_and_decimal_commas() {
    let text = fixture_text("fortisbc.csv");
    for separator in ["\t", ";", "|", "   "] {
        same(text.replace(',', separator));
        same(text.replace(',', separator).replace('.', ","));
    }
    same(format!("sep=;\r\n{}", text.replace(',', ";")));
    let quoted: String = text.lines().map(|line| format!("\"{}\"\n", line.replace(',', "\",\""))).collect();
    same(quoted.replace('.', ","));
    same(quoted);
}

#[test]
fn thousands_separators() {
    for (separator, grouping, places) in [
        (",", ",", ".0"),
        ("\t", ",", ""),
        (";", ".", ",0"),
        (";", "\u{a0}", ""),
        (";", "\u{202f}", ",00"),
        (";", "'", ""),
    ] {
        let file = rewritten(&["From", "To", "kWh of gas", "MJ"].join(separator), |period| {
            let mj = gasbill_model::number::tidy(period.gj * gasbill_model::Decimal::ONE_THOUSAND, 0);
            format!(
                "{}{separator}{}{separator}{separator}\"{}{places}\"",
                period.from,
                period.to,
                mj.replace(',', grouping)
            )
        });
        // With no decimals anywhere, "12,300" could be twelve and a bit.
        let answer = if (grouping, places) == (",", "") { "decimal_mark=point" } else { "" };
        assert_eq!(usage(&file, answer).periods, clean(), "{file}");
    }
}

#[test]
fn titles_blank_rows_totals_and_repeated_headings() {
    let text = fixture_text("fortisbc.csv");
    let lines: Vec<&str> = text.lines().collect();
    same(format!("Consumption history\nAccount,123456\nPrinted,2026-12-01,2\n\n{text}"));
    same(lines.join("\n,,,,\n\n"));
    same(format!("{}\nPage 2\n{}\n{}", lines[..10].join("\n"), lines[0], lines[10..].join("\n")));
    for total in ["Total,,729,171.0,", ",,729,171,", "19/11/2024,17/11/2026,729,171,", "Average,,30,7.1,10"] {
        let usage = usage(format!("{text}{total}\nFigures are estimates.\n"), "");
        assert_eq!(usage.periods, clean());
        noted(&usage, "row_left_out", "row 26");
    }
}

#[test]
fn letter_case_and_the_order_of_rows_and_columns() {
    let text = fixture_text("fortisbc.csv");
    same(text.to_uppercase());
    same(text.to_lowercase());
    let mut lines: Vec<&str> = text.lines().collect();
    lines[1..].reverse();
    same(lines.join("\n"));
    lines[1..].sort_unstable();
    same(lines.join("\n"));
    same(lines.iter().map(|line| line.rsplit(',').collect::<Vec<_>>().join(",") + "\n").collect::<String>());
}

pub const SPELLINGS: [&str; 21] = [
    "Y-0m-0d",
    "Y/m/d",
    "Y.0m.0d",
    "Y0m0d",
    "0d/0m/Y",
    "m/d/Y",
    "0d.0m.Y",
    "0m-0d-Y",
    "m/d/y",
    "0d/0m/y",
    "y-0m-0d",
    "d-b-y",
    "0dbY",
    "b d, Y",
    "b. d Y",
    "B d, Y",
    "d F Y",
    "Y-b-0d",
    "Y-0m-0dT00:00:00-08:00",
    "m/d/Y 12:00:00 AM",
    "#",
];

/// `Y` and `y` are the year, `m` and `d` numbers that `0` pads, `b`, `B` and `F` the month's names, `#` a serial.
pub fn spelled(date: Date, pattern: &str) -> String {
    let french = "janvier février mars avril mai juin juillet août septembre octobre novembre décembre";
    let month = date.month();
    let pattern = pattern.replace("0m", &format!("{:02}", month.number())).replace("0d", &format!("{:02}", date.day()));
    let part = |letter: char| match letter {
        'Y' => date.year().to_string(),
        'y' => format!("{:02}", date.year() % 100),
        'm' => month.number().to_string(),
        'd' => date.day().to_string(),
        'b' => month.name()[..3].into(),
        'B' => month.name().into(),
        'F' => french.split(' ').nth(usize::from(month.number()) - 1).unwrap().into(),
        '#' => (day("1899-12-30").days_through(date) - 1).to_string(),
        other => other.into(),
    };
    pattern.chars().map(part).collect()
}

#[test]
fn every_common_spelling_of_a_date() {
    for pattern in SPELLINGS {
        let row = |it: &Period| format!("\"{}\",\"{}\",{}", spelled(it.from, pattern), spelled(it.to, pattern), it.gj);
        same(rewritten("From,To,GJ", row));
        same(rewritten("", |it| row(it) + " GJ"));
    }
}

#[test]
fn other_ways_to_give_a_period() {
    let days = |period: &Period| period.from.days_through(period.to);
    let short = |date| spelled(date, "m/d/Y");
    same(rewritten("Read date,Days,GJ", |it| format!("{},{},{}", short(it.to), days(it), it.gj)));
    same(rewritten("Start,Days,GJ", |it| format!("{},{} days,{}", short(it.from), days(it), it.gj)));
    same(rewritten("Date,Days,GJ", |it| format!("{},{},{}", short(it.to), days(it), it.gj)));
    same(rewritten("Date,Days,GJ", |it| format!("{},{},{}", short(it.from), days(it), it.gj)));
    same(rewritten("From,To,GJ", |it| format!("{},{},{}", it.from, it.to.plus_days(1), it.gj)));
    same(rewritten("Billing period,GJ", |it| format!("{} - {},{}", short(it.from), short(it.to), it.gj)));
    same(rewritten("Period\tGJ", |it| format!("{} to {}\t{}", spelled(it.from, "b d"), it.to.in_words(), it.gj)));
}

#[test]
fn xml_prefixes_comments_and_spacing() {
    let text = fixture_text("green-button.xml");
    for file in [
        text.replace("espi:", "ns2:").replace("xmlns:espi", "xmlns:ns2"),
        text.replace("espi:", ""),
        text.lines().map(str::trim).collect(),
        text.replace("<espi:value>", "<espi:value>\n <!-- read --> ").replace("</espi:value>", "\n</espi:value>"),
        text.replace("<espi:value>", "<espi:value><![CDATA[").replace("</espi:value>", "]]></espi:value>"),
        format!("\n\n{text}"),
    ] {
        assert_eq!(usage(file, ""), usage(&text, ""));
    }
}

#[test]
fn a_workbook_in_other_encodings_letter_case_and_zips() {
    let original = fixture("portfolio-manager.xlsx");
    let changed = |change: &dyn Fn(String) -> Vec<u8>| {
        let mut zip = zip::ZipArchive::new(Cursor::new(&original)).unwrap();
        zipped((0..zip.len()).rev().map(|index| {
            let (mut part, mut text) = (zip.by_index(index).unwrap(), String::new());
            part.read_to_string(&mut text).unwrap();
            (part.name().unwrap().to_string(), change(text))
        }))
    };
    let mut files: Vec<Vec<u8>> = (0..7).map(|index| changed(&|text| encodings(&text).swap_remove(index))).collect();
    files.push(changed(&|text| text.replace("Start Date", "START DATE ").replace("Natural Gas", "natural gas").into()));
    files.push(changed(&|text| text.replace(r#" s="1""#, "").into()));
    files.push(zipped([("Download/Meters.XLSX", &original)]));
    for file in files {
        assert_eq!(usage(file, "meter=7001-1").periods, usage(&original, "meter=7001-1").periods);
    }
}
