//! An xlsx workbook to grids. Cells formatted as dates become ISO text, so that tables are read one way.

use crate::archive::{Allowance, Archive};
use crate::cell::day_of_serial;
use crate::context::Context;
use crate::grid::{Cell, Grid};
use crate::options::invalid;
use crate::xml::{self, Step, push_capped};
use gasbill_model::{Refusal, number};
use std::collections::BTreeMap;

pub const MAIN_PART: &str = "xl/workbook.xml";
const SHEETS: usize = 500;
const STYLES: usize = 100_000;

#[derive(Clone, Copy, PartialEq)]
enum Format {
    Number,
    Date,
    Month,
    Time,
    Money,
}

#[derive(Default)]
struct Shared {
    text: String,
    ends: Vec<u32>,
    formats: Vec<Format>,
    from_1904: bool,
}

pub fn sheets(archive: &mut Archive, allowance: &mut Allowance, context: &mut Context) -> Result<Vec<Grid>, Refusal> {
    let mut part = |name: &str, allowance: &mut Allowance| match archive.find(name) {
        Some(index) => archive.unpack(index, allowance),
        None => Ok(Vec::new()),
    };
    let mut shared = Shared::default();
    let mut sheets = Vec::new();
    xml::walk(&xml::decode(&part(MAIN_PART, allowance)?), &mut |step, _| {
        let Step::Open(tag) = step else { return Ok(()) };
        let value = |name| tag.attribute(name).unwrap_or_default().into_owned();
        match tag.name() {
            "workbookPr" => shared.from_1904 |= matches!(value("date1904").as_str(), "1" | "true"),
            "sheet" => push_capped(&mut sheets, (value("name"), value("id")), SHEETS, "sheets")?,
            _ => {}
        }
        Ok(())
    })?;
    let mut targets = Vec::new();
    xml::walk(&xml::decode(&part("xl/_rels/workbook.xml.rels", allowance)?), &mut |step, _| {
        let Step::Open(tag) = step else { return Ok(()) };
        let [id, kind, target] =
            ["Id", "Type", "Target"].map(|name| tag.attribute(name).unwrap_or_default().into_owned());
        let path = target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), String::from);
        push_capped(&mut targets, (id, kind, path), 4 * SHEETS, "parts")
    })?;
    let path_of = |kind: &str, usual| {
        targets.iter().find(|found| found.1.ends_with(kind)).map_or(usual, |found| found.2.as_str())
    };
    shared.read_strings(&xml::decode(&part(path_of("/sharedStrings", "xl/sharedStrings.xml"), allowance)?))?;
    shared.read_formats(&xml::decode(&part(path_of("/styles", "xl/styles.xml"), allowance)?))?;

    let mut grids = Vec::new();
    for (name, id) in sheets {
        let path = targets.iter().find(|target| target.0 == id).map_or("", |target| &target.2);
        let bytes = part(path, allowance)?;
        if bytes.is_empty() {
            return Err(invalid("The workbook is damaged: a sheet is missing. Download it again, or save it as CSV."));
        }
        let mut grid = shared.read_sheet(&xml::decode(&bytes), context)?;
        allowance.spend_on_cells(grid.bytes())?;
        (grid.name, grid.from_1904) = (name, shared.from_1904);
        grids.push(grid);
    }
    Ok(grids)
}

impl Shared {
    fn read_strings(&mut self, xml: &str) -> Result<(), Refusal> {
        let mut is_phonetic = false;
        xml::walk(xml, &mut |step, _| {
            match step {
                Step::Open(tag) if tag.name() == "rPh" => is_phonetic = true,
                Step::Close("rPh", _) => is_phonetic = false,
                Step::Close("t", text) if !is_phonetic => self.text.push_str(&text.replace("_x000D_", " ")),
                Step::Close("si", _) => self.ends.push(self.text.len() as u32),
                _ => {}
            }
            Ok(())
        })
    }

    fn string(&self, index: usize) -> Option<&str> {
        let end = *self.ends.get(index)? as usize;
        Some(&self.text[index.checked_sub(1).map_or(0, |before| self.ends[before] as usize)..end])
    }

    fn read_formats(&mut self, xml: &str) -> Result<(), Refusal> {
        let (mut custom, mut in_cell_styles) = (BTreeMap::new(), false);
        xml::walk(xml, &mut |step, _| {
            let Step::Open(tag) = step else {
                in_cell_styles &= !matches!(step, Step::Close("cellXfs", _));
                return Ok(());
            };
            let id = || tag.attribute("numFmtId").and_then(|id| id.parse::<u16>().ok()).unwrap_or(0);
            match tag.name() {
                "numFmt" => _ = custom.insert(id(), format_of(&tag.attribute("formatCode").unwrap_or_default())),
                "cellXfs" => in_cell_styles = true,
                "xf" if in_cell_styles => {
                    let format = custom.get(&id()).copied().unwrap_or(match id() {
                        5..=8 | 42 | 44 => Format::Money,
                        14..=16 | 22 | 27..=31 | 34..=36 | 50..=58 => Format::Date,
                        17 => Format::Month,
                        18..=21 | 45..=47 => Format::Time,
                        _ => Format::Number,
                    });
                    push_capped(&mut self.formats, format, STYLES, "cell styles")?;
                }
                _ => {}
            }
            Ok(())
        })
    }

    fn read_sheet(&self, xml: &str, context: &mut Context) -> Result<Grid, Refusal> {
        let mut grid = Grid::default();
        let (mut row, mut column, mut format) = (0_u32, 0_usize, Format::Number);
        let (mut kind, mut value) = (String::new(), String::new());
        xml::walk(xml, &mut |step, at| {
            match step {
                Step::Open(tag) if tag.name() == "row" => {
                    row = tag.attribute("r").and_then(|number| number.parse().ok()).unwrap_or(row.saturating_add(1));
                    column = 0;
                    context.report_parsed(at, xml.len());
                }
                Step::Open(tag) if tag.name() == "c" => {
                    column = tag.attribute("r").and_then(|address| column_of(&address)).unwrap_or(column);
                    let style = tag.attribute("s").and_then(|style| style.parse().ok()).unwrap_or(0_usize);
                    format = self.formats.get(style).copied().unwrap_or(Format::Number);
                    tag.attribute("t").as_deref().unwrap_or("n").clone_into(&mut kind);
                    value.clear();
                }
                Step::Close("v" | "t", text) if value.len() < 1_000 => value.push_str(text),
                Step::Close("c", _) => {
                    let string = || value.trim().parse().ok().and_then(|index| self.string(index));
                    match kind.as_str() {
                        "s" => grid.put(column, Cell::of(string().unwrap_or("")))?,
                        "b" => grid.put(column, Cell::of(if value == "1" { "TRUE" } else { "FALSE" }))?,
                        "n" => match self.shown(value.trim(), format) {
                            Some((text, is_stored_number)) => {
                                grid.put(column, Cell { text: &text, is_stored_number })?
                            }
                            None => grid.put(column, Cell::of(&value))?,
                        },
                        _ => grid.put(column, Cell::of(&value))?,
                    }
                    column += 1;
                }
                Step::Close("row", _) => grid.end_row(row),
                _ => {}
            }
            Ok(())
        })?;
        Ok(grid)
    }

    /// A stored number as text, and whether it is still a plain number.
    fn shown(&self, stored: &str, format: Format) -> Option<(String, bool)> {
        let value = number::parse(stored).ok()?;
        if format == Format::Money {
            return Some((format!("${value}"), false));
        }
        let Some((date, time)) = (format != Format::Number).then(|| day_of_serial(value, self.from_1904)).flatten()
        else {
            // Spreadsheets hold 15 digits. Any more are noise from binary fractions.
            let digits = value.mantissa().unsigned_abs().checked_ilog10().unwrap_or(0) + 1;
            let places = value.scale().saturating_sub(digits.saturating_sub(15));
            return Some((number::round(value, places).normalize().to_string(), true));
        };
        let clock = || format!("{:02}:{:02}:{:02}", time / 3600, time / 60 % 60, time % 60);
        let text = match format {
            Format::Month => date.month().to_string(),
            Format::Time if value == 1.into() => "24:00".into(),
            _ if value < 1.into() => clock(),
            _ if time == 0 => date.to_string(),
            _ => format!("{date} {}", clock()),
        };
        Some((text, false))
    }
}

/// 0 for `A7`, 27 for `AB7`.
fn column_of(address: &str) -> Option<usize> {
    let letters = address.bytes().take_while(u8::is_ascii_alphabetic).take(4);
    letters.fold(0, |column, letter| column * 26 + usize::from(letter & 31)).checked_sub(1)
}

fn format_of(code: &str) -> Format {
    let (mut letters, mut closer) = (String::new(), None);
    let mut rest = code.chars();
    while let Some(letter) = rest.next() {
        match (closer, letter) {
            (Some(awaited), _) => closer = closer.filter(|_| letter != awaited),
            (None, '"') => closer = Some('"'),
            (None, '[') => closer = Some(']'),
            (None, '\\' | '_' | '*') => _ = rest.next(),
            (None, _) => letters.push(letter.to_ascii_lowercase()),
        }
    }
    // "[$-409]" names a language, and "[$$-409]" a currency.
    let has_currency = code.replace("[$-", "").contains(['$', '€', '£']);
    match (letters.contains('d'), letters.contains('y') || letters.contains("mmm"), letters.contains(['h', 's'])) {
        (true, ..) => Format::Date,
        (_, true, _) => Format::Month,
        (.., true) => Format::Time,
        _ if has_currency => Format::Money,
        _ => Format::Number,
    }
}
