//! What is particular to xlsx.

use crate::support::*;

const STYLES: &str = r#"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-409]mmm\-yy;@"/></numFmts>
    <cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="164"/><xf numFmtId="44"/></cellXfs></styleSheet>"#;

/// Cells are parted by `|`. A number may have a style from [`STYLES`] after `@`.
pub fn workbook(properties: &str, sheets: &[(&str, &str)]) -> Vec<u8> {
    let cell = |text: &str| match text.split_once('@').unwrap_or((text, "0")) {
        (number, style) if gasbill_model::number::parse(number).is_ok() => {
            format!(r#"<c s="{style}"><v>{number}</v></c>"#)
        }
        _ => format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#),
    };
    let row = |line: &str| format!("<row>{}</row>", line.split('|').map(cell).collect::<String>());
    let (mut listed, mut links, mut parts) =
        (String::new(), String::new(), vec![("xl/styles.xml".into(), STYLES.into())]);
    for (index, (name, rows)) in sheets.iter().enumerate() {
        listed += &format!(r#"<sheet name="{name}" r:id="r{index}"/>"#);
        links += &format!(r#"<Relationship Id="r{index}" Target="/xl/{index}.xml"/>"#);
        parts.push((
            format!("xl/{index}.xml"),
            format!("<worksheet>{}</worksheet>", rows.lines().map(row).collect::<String>()),
        ));
    }
    parts.push(("xl/workbook.xml".into(), format!("<workbook><workbookPr {properties}/>{listed}</workbook>")));
    parts.push(("xl/_rels/workbook.xml.rels".into(), format!("<Relationships>{links}</Relationships>")));
    zipped(parts)
}

const JANUARY: [&str; 1] = ["2026-01-01 2026-01-31 1.234"];

#[test]
fn dates_are_read_by_their_format_and_the_workbooks_epoch() {
    check(workbook("", &[("A", "From|To|GJ\n46023@1|46053@1|1.234")]), "", &JANUARY);
    check(workbook(r#"date1904="1""#, &[("A", "From|To|GJ\n44561@1|44591|1.234")]), "", &JANUARY);
    check(workbook("", &[("A", "46037@2|1.234|99.5@3")]), "unit=gj", &JANUARY);
}

#[test]
fn the_noise_of_binary_fractions_is_dropped() {
    check(workbook("", &[("A", "Month|GJ\nJan 2026|1.2339999999999998")]), "", &JANUARY);
}

#[test]
fn hourly_rows_include_midnight() {
    let rows: String = (0..8).map(|eighth| format!("\n46023.{:03}@1|1", eighth * 125)).collect();
    check(workbook("", &[("A", &format!("Time|GJ{rows}"))]), "", &["2026-01-01 2026-01-01 8"]);
}

#[test]
fn a_sheets_name_tells_its_fuel_or_names_its_meter() {
    let (gas, other) = ("Month|Usage\nJan 2026|1.234", "Month|Usage\nJan 2026|900");
    check(workbook("", &[("Notes", "Kept by the office"), ("Electricity", other), ("Gas (GJ)", gas)]), "", &JANUARY);
    let two = workbook("", &[("Hall", other), ("Gym", gas)]);
    assert_eq!(asked(&two, "unit=gj", "meter"), ["Hall", "Gym"]);
    check(&two, "unit=gj&meter=Gym", &JANUARY);
}
