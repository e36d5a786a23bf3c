//! One meter's rows to readings.

use super::usage::{self, Candidate, Claim};
use super::when::Dates;
use super::{Table, date_order, decimal_mark, dial, months, spans};
use crate::cell::{Figure, Words};
use crate::context::Context;
use crate::options::invalid;
use crate::timeline::Reading;
use crate::unit::{Converter, Unit};
use gasbill_model::Refusal;
use gasbill_model::words::{count, quoted};

/// A row that has dates. Without a figure, it still shows where its neighbours end.
pub struct Entry {
    pub row: usize,
    pub dates: Dates,
    pub figure: Option<Figure>,
}

pub fn read(table: &Table, rows: &[usize], context: &mut Context) -> Result<Vec<Reading>, Refusal> {
    let column = usage::chosen(table, rows, context)?;
    note_surroundings(table, context);
    let mut entries = entries(table, rows, column, context)?;
    months::place_in_years(table, &mut entries, context)?;
    let order = date_order::settled(table, &entries, context)?;
    let mut amounts = decimal_mark::amounts(table, &entries, column.index, context)?;
    let is_dial = column.claim == Claim::Dial && dial::subtract(table, &entries, &mut amounts, order, column, context)?;
    let spans = spans::of(table, &entries, order, is_dial, context)?;

    let (mut readings, mut converter) = (Vec::with_capacity(entries.len()), Converter::default());
    let mut listed_unit = ("", None);
    for ((entry, span), amount) in entries.iter().zip(spans).zip(amounts) {
        let (Some(span), Some(amount)) = (span, amount) else { continue };
        let unit_text = table.text(entry.row, table.columns.unit);
        if !unit_text.is_empty() && unit_text != listed_unit.0 {
            listed_unit = (unit_text, Unit::within(&Words::of(unit_text), table.columns.is_portfolio_manager));
        }
        let unit = entry.figure.and_then(|figure| figure.unit).or(column.unit).or(match listed_unit {
            ("", _) => table.section.title.unit,
            (_, listed) => listed,
        });
        let figure = table.grid.cell(entry.row, column.index).text;
        let sample = || format!("{} (such as {figure} in {})", column.name(), table.grid.place(entry.row));
        let gj = converter.gj(amount, unit, &sample, context)?;
        let row = if table.grid.is_turned { 0 } else { table.grid.number(entry.row) };
        readings.push(Reading::new(span.from, span.to, span.time, gj, row));
    }
    converter.finish(context)?;
    Ok(readings)
}

pub fn leave_out(table: &Table, row: usize, reason: &str, context: &mut Context) {
    context.note_each("row_left_out", &|| {
        format!("Left out {} ({}): {reason}.", table.grid.place(row), quoted(&table.grid.row_text(row)))
    });
}

fn note_surroundings(table: &Table, context: &mut Context) {
    if table.section.title_rows > 0 {
        let rows = count(table.section.title_rows as i64, "row");
        context.note("title", format!("The table starts after {rows} of titles or account details."));
    }
    for &row in &table.section.skipped {
        leave_out(table, row, "it is outside the table", context);
    }
}

fn entries(table: &Table, rows: &[usize], column: &Candidate, context: &mut Context) -> Result<Vec<Entry>, Refusal> {
    let grid = &table.grid;

    let totals: Vec<bool> = rows.iter().map(|&row| is_total(table, row)).collect();
    // Where most rows say "Total", it is the name of the measure.
    let totals_are_rare = totals.iter().filter(|is_total| **is_total).count() * 2 <= rows.len();
    let (mut entries, mut year) = (Vec::with_capacity(rows.len()), None);
    for (&row, is_total) in rows.iter().zip(totals) {
        let cell = grid.cell(row, column.index);
        match table.columns.when.read(grid, row, &mut year) {
            dates if (totals_are_rare || dates.is_none()) && is_total => {
                leave_out(table, row, "it is a total or an average", context);
            }
            None if cell.figure().is_none() => leave_out(table, row, "it is not a row of usage", context),
            None => leave_out(table, row, "its date is missing or cannot be read", context),
            Some(dates) => {
                refuse_split_figure(table, row, column.index)?;
                let figure = cell.figure();
                match figure {
                    None if cell.text.is_empty() => leave_out(table, row, "its usage is blank", context),
                    None => {
                        leave_out(table, row, &format!("its usage, {}, is not a number", quoted(cell.text)), context)
                    }
                    Some(_) => {}
                }
                entries.push(Entry { row, dates, figure });
            }
        }
    }
    Ok(entries)
}

fn is_total(table: &Table, row: usize) -> bool {
    const LABELS: [&str; 8] =
        ["total", "subtotal", "sub-total", "grand total", "sous-total", "average", "moyenne", "sum"];
    table.grid.filled(row).take(3).filter(|cell| cell.text.as_bytes()[0].is_ascii_alphabetic()).any(|cell| {
        LABELS.iter().any(|label| match cell.text.split_at_checked(label.len()) {
            Some((start, rest)) => {
                start.eq_ignore_ascii_case(label) && matches!(rest.as_bytes(), [] | b"s" | [b' ' | b':', ..])
            }
            None => false,
        })
    })
}

/// `1,234` without quotes is two cells, and reading the first would lose most of the gas.
fn refuse_split_figure(table: &Table, row: usize, column: usize) -> Result<(), Refusal> {
    let (grid, headings) = (&table.grid, table.section.headings.len());
    let (left, right) = (grid.cell(row, column).text, grid.cell(row, column + 1).text);
    let is_split = grid.separator == Some(b',')
        && (1..grid.width(row)).contains(&headings)
        && left.bytes().all(|byte| byte.is_ascii_digit())
        && !left.is_empty()
        && right.starts_with(|letter: char| letter.is_ascii_digit());
    if is_split {
        return Err(invalid(format!(
            "There are more cells in {} than there are headings, so “{left},{right}” may be one number or two. Put \
             quotation marks around numbers that have a comma, or give every column a heading.",
            grid.place(row)
        )));
    }
    Ok(())
}
