//! Finds the tables in a grid: each one's headings, title and rows.

use super::heading::Heading;
use super::title::Title;
use crate::grid::Grid;
use crate::options::invalid;
use crate::unit::Unit;
use gasbill_model::Refusal;
use gasbill_model::words::quoted;
use std::ops::Range;

const TABLES: usize = 200;
/// Trying a cell as a heading is slow, and a usage file has few that are worth trying.
const HEADINGS_TRIED: usize = 50_000;

pub struct Section {
    /// Empty where the table has none.
    pub headings: Vec<Heading>,
    pub title: Title,
    /// The rows above the headings.
    pub title_rows: usize,
    pub rows: Range<usize>,
    /// Rows with a date and a figure that are in no table.
    pub skipped: Vec<usize>,
}

pub fn find(grid: &Grid) -> Result<Vec<Section>, Refusal> {
    let headers = headers(grid)?;
    let mut sections: Vec<Section> = Vec::new();
    for (index, &header) in headers.iter().enumerate() {
        let (headings, first) = headings_from(grid, header);
        let rows = first..headers.get(index + 1).map_or(grid.height(), |next| first.max(*next));
        if !rows.clone().any(|row| grid.has_figure(row)) {
            continue;
        }
        // Going back no further than the headings before keeps a file of many pages linear.
        let floor = if sections.is_empty() { 0 } else { headers[index - 1] + 1 };
        let last_data = (floor..header).rev().find(|&row| !sections.is_empty() && grid.is_data(row));
        let above = last_data.map_or(floor, |row| row + 1)..header;
        let title = Title::of(grid, above.clone());
        let is_same = |last: &Section| last.headings.iter().map(|it| &it.words).eq(headings.iter().map(|it| &it.words));
        match sections.last_mut() {
            Some(last) if is_same(last) && title.continues(&last.title) => last.rows.end = rows.end,
            _ => {
                let skipped = above.clone().filter(|&row| grid.is_data(row)).collect();
                sections.push(Section { headings, title, title_rows: above.len(), rows, skipped });
            }
        }
        if sections.len() > TABLES {
            return Err(invalid("The file has more than 200 tables. Keep only those of one meter."));
        }
    }
    if sections.is_empty() {
        sections.extend(without_known_headings(grid));
    }
    Ok(sections)
}

/// The rows that name both a time and a usage.
fn headers(grid: &Grid) -> Result<Vec<usize>, Refusal> {
    let (mut headers, mut tried) = (Vec::new(), 0);
    for row in (0..grid.height()).filter(|&row| may_be_header(grid, row)) {
        tried += grid.width(row);
        if tried > HEADINGS_TRIED {
            return Err(invalid(
                "The file is mostly words, not a table of usage. Keep only the dates and the figures.",
            ));
        }
        let headings: Vec<Heading> = grid.filled(row).map(|cell| Heading::of(cell.text)).collect();
        let is_time = |heading: &Heading| heading.names_time() && heading.words.iter().count() <= 6;
        let time = headings.iter().position(is_time);
        let is_usage = |(index, heading): (usize, &Heading)| Some(index) != time && heading.names_usage();
        if time.is_some() && headings.iter().enumerate().any(is_usage) {
            headers.push(row);
        }
    }
    Ok(headers)
}

fn may_be_header(grid: &Grid, row: usize) -> bool {
    let is_digit = |letter: char| letter.is_ascii_digit();
    grid.width(row) > 1
        && !grid.filled(row).any(|cell| cell.text.starts_with(is_digit) && cell.text.ends_with(is_digit))
        && !grid.filled(row).any(|cell| cell.figure().is_some() || cell.is_dated())
}

/// The headings, with any row of units beneath them, and the first row after.
fn headings_from(grid: &Grid, header: usize) -> (Vec<Heading>, usize) {
    let below = header + 1;
    let has_units = below < grid.height()
        && may_be_header(grid, below)
        && grid.filled(below).any(|cell| Unit::exactly(cell.text).is_some());
    let heading = |column| match has_units {
        true => Heading::of(format!("{} {}", grid.cell(header, column).text, grid.cell(below, column).text).trim()),
        false => Heading::of(grid.cell(header, column).text),
    };
    let width = grid.width(header).max(if has_units { grid.width(below) } else { 0 });
    ((0..width).map(heading).collect(), below + usize::from(has_units))
}

/// The table starts at the first of two rows of data, and any words right above it are its headings.
fn without_known_headings(grid: &Grid) -> Option<Section> {
    let mut data = (0..grid.height()).filter(|&row| grid.is_data(row));
    let first = data.next()?;
    let is_stray = |second: &usize| *second == first + 2 && may_be_header(grid, first + 1);
    let start = data.next().filter(is_stray).unwrap_or(first);
    // Dated rows with no figure belong to the table too.
    let is_blank_reading = |row: &usize| *row != first && grid.cell(*row, 0).is_dated();
    let start = (0..start).rev().take_while(is_blank_reading).last().unwrap_or(start);
    let header = start.checked_sub(1).filter(|&row| may_be_header(grid, row));
    let headings = header.map(|row| headings_from(grid, row).0).unwrap_or_default();
    let above = 0..header.unwrap_or(start);
    let (title_rows, skipped) = (above.len(), above.clone().filter(|&row| grid.is_data(row)).collect());
    Some(Section { headings, title: Title::of(grid, above), title_rows, rows: start..grid.height(), skipped })
}

/// Why a grid that is not empty has no table.
pub fn nothing_found(grid: &Grid) -> Refusal {
    let rows = || 0..grid.height().min(1_000);
    let has_dates = rows().any(|row| grid.filled(row).any(|cell| cell.is_dated()));
    let cause = match (has_dates, rows().any(|row| grid.has_figure(row))) {
        (false, false) if may_be_header(grid, grid.height() - 1) => "it has headings but no rows below them",
        (false, false) => "it has no dates and no figures",
        (false, true) => "it has figures but no dates that can be read",
        (true, false) => "it has dates but no figures",
        (true, true) => "no row has both a date and a figure",
    };
    invalid(format!(
        "No usage was found in the file: {cause}. It starts {}. Each row needs a date or a month and the gas used, \
         such as “2026-01-31, 12.5 GJ”.",
        quoted(&grid.row_text(0))
    ))
}
