//! All the cells of a utility's sheets, and the price that they give for a row, area, season and day.

use crate::{
    format::{Row, Sheet, UtilityFile},
    problem::Place,
    shape,
};
use gasbill_model::{Date, Decimal, tariff::*};
use std::collections::BTreeMap;

/// No honest chain of "same as" is this long.
const LONGEST_CHAIN: usize = 8;

/// Which price is wanted.
#[derive(Clone, Copy)]
pub struct Query<'a> {
    /// A schedule's code, or `shared`.
    pub file: &'a str,
    pub row: &'a str,
    pub area: usize,
    pub season: Option<&'a str>,
    pub day: Date,
}

pub enum Found {
    Price(Decimal, Source),
    NoCharge,
    /// No sheet gives it by that day.
    Missing,
    /// It rests on something that is already reported.
    Broken,
}

pub enum Content<'a> {
    Figure(Decimal),
    NoCharge,
    SameAs(&'a str),
    Broken,
}

pub struct Cell<'a> {
    pub row: &'a str,
    pub area: usize,
    pub season: Option<&'a str>,
    pub from: Date,
    pub content: Content<'a>,
    pub place: Place<'a>,
    pub sheet: Place<'a>,
    source: &'a Source,
}

#[derive(Default)]
pub struct Cells<'a> {
    pub prices: Vec<Cell<'a>>,
    pub printed: Vec<Cell<'a>>,
    /// A sheet could not be placed, so a price that seems missing may be on it.
    pub incomplete: bool,
}

pub struct PriceBook<'a> {
    pub utility: &'a UtilityFile,
    /// Every file that could hold prices, readable or not.
    stems: Vec<&'a str>,
    files: BTreeMap<&'a str, Cells<'a>>,
}

impl<'a> PriceBook<'a> {
    pub fn new(utility: &'a UtilityFile, stems: Vec<&'a str>) -> Self {
        Self { utility, stems, files: BTreeMap::new() }
    }

    pub fn cells(&self, file: &str) -> &Cells<'a> {
        &self.files[file]
    }

    /// Every day on which any of the utility's prices may change, in order.
    pub fn dates(&self) -> std::collections::BTreeSet<Date> {
        self.files.values().flat_map(|cells| &cells.prices).map(|cell| cell.from).collect()
    }

    pub fn add(&mut self, file: &'a str, sheets: &'a [Sheet], seasons: &[Season], place: &Place<'a>) {
        let mut cells = Cells::default();
        for (place, sheet) in place.each("sheets", sheets) {
            let dated = sheet.source.effective;
            place.key("source").require(dated.is_some(), "The sheet has no date.", "Add “effective”, as YYYY-MM-DD.");
            let season_ids = seasons.iter().map(|season| season.id.as_str());
            let in_season =
                sheet.season.as_ref().is_none_or(|id| place.key("season").find("season", id, season_ids).is_some());
            let (Some(from), Some(columns), true) = (dated, self.columns(sheet, &place), in_season) else {
                cells.incomplete = true;
                continue;
            };
            let sheet_place = place.clone();
            for (key, rows, list) in
                [("prices", &sheet.prices, &mut cells.prices), ("printed", &sheet.printed, &mut cells.printed)]
            {
                for (row, written) in rows {
                    let place = place.key(key).key(row);
                    if key == "prices" {
                        place.find("price", row, self.utility.prices.iter().map(|price| price.id.as_str()));
                    }
                    for (column, areas) in columns.iter().enumerate() {
                        for &area in areas {
                            let (content, place) = self.content(written, column, columns.len(), &place);
                            let (season, source) = (sheet.season.as_deref(), &sheet.source);
                            list.push(Cell {
                                row,
                                area,
                                season,
                                from,
                                content,
                                place,
                                sheet: sheet_place.clone(),
                                source,
                            });
                        }
                    }
                }
            }
        }
        check_order(&cells.prices);
        self.files.insert(file, cells);
    }

    /// Whether any cell leaves this row to that file.
    pub fn refers_to(&self, file: &str, row: &str) -> bool {
        let mut cells = self.files.values().flat_map(|cells| &cells.prices);
        cells.any(|cell| cell.row == row && matches!(cell.content, Content::SameAs(other) if other == file))
    }

    /// The areas in each column.
    fn columns(&self, sheet: &Sheet, place: &Place) -> Option<Vec<Vec<usize>>> {
        let Some(columns) = &sheet.columns else { return Some(vec![(0..self.utility.areas.len()).collect()]) };
        let ids = || self.utility.areas.iter().map(|area| area.id.as_str());
        let found: Vec<Option<Vec<usize>>> = (place.each("columns", columns))
            .map(|(place, column)| column.split('+').map(|id| place.find("area", id.trim(), ids())).collect())
            .collect();
        found.into_iter().collect()
    }

    fn content(&self, row: &'a Row, column: usize, columns: usize, place: &Place<'a>) -> (Content<'a>, Place<'a>) {
        let (text, place) = match row {
            Row::All(text) => (text, place.clone()),
            Row::Each(texts) if texts.len() == columns => (&texts[column], place.item(column)),
            Row::Each(texts) => {
                let message = format!("The row has {} cells and the sheet has {columns} columns.", texts.len());
                place.report(message, "Give a cell for each column, with null where there is no such charge.");
                return (Content::Broken, place.clone());
            }
        };
        let content = match text.as_deref().map(|text| (text, text.strip_prefix("same as "))) {
            None => Some(Content::NoCharge),
            Some((_, Some(file))) => {
                place.find("file", file, self.stems.iter().copied()).map(|_| Content::SameAs(file))
            }
            Some((text, None)) => shape::figure(text, &place).map(Content::Figure),
        };
        (content.unwrap_or(Content::Broken), place)
    }

    pub fn find(&self, query: Query) -> Found {
        self.follow(query, 0)
    }

    fn follow(&self, query: Query, depth: usize) -> Found {
        let Some(cells) = self.files.get(query.file) else {
            return if self.stems.contains(&query.file) { Found::Broken } else { Found::Missing };
        };
        let holds = |cell: &&Cell| cell.covers(query.row, query.area, query.season) && cell.from <= query.day;
        let Some(cell) = cells.prices.iter().filter(holds).max_by_key(|cell| cell.from) else {
            return if cells.incomplete { Found::Broken } else { Found::Missing };
        };
        match cell.content {
            Content::Figure(rate) => Found::Price(rate, cell.source.clone()),
            Content::NoCharge => Found::NoCharge,
            Content::Broken => Found::Broken,
            Content::SameAs(_) if depth == LONGEST_CHAIN => {
                cell.place.report("“same as” goes round in a circle.", "Write the figure in one of those files.");
                Found::Broken
            }
            Content::SameAs(file) => match self.follow(Query { file, ..query }, depth + 1) {
                Found::Price(rate, source) => Found::Price(rate, citation(cell.source, source)),
                Found::Missing => {
                    let area = &self.utility.areas[query.area].id;
                    let message = format!("{file}.json has no “{}” for {area} on {}.", query.row, cell.from);
                    cell.place.report(message, "Add it there, or write the figure here.");
                    Found::Broken
                }
                other => other,
            },
        }
    }
}

impl Cell<'_> {
    fn covers(&self, row: &str, area: usize, season: Option<&str>) -> bool {
        self.row == row && self.area == area && (self.season.is_none() || season.is_none() || self.season == season)
    }
}

/// A "same as" cell cites its own sheet, which prints the figure too, until the other file has a newer one. A derived
/// cell stays derived, whatever it follows.
fn citation(own: &Source, other: Source) -> Source {
    if other.effective <= own.effective {
        own.clone()
    } else if own.mark == Mark::Derived {
        Source { mark: Mark::Derived, note: own.note.clone(), ..other }
    } else {
        other
    }
}

fn check_order(cells: &[Cell]) {
    for (index, cell) in cells.iter().enumerate() {
        let Some(earlier) = cells[..index].iter().rfind(|other| other.covers(cell.row, cell.area, cell.season)) else {
            continue;
        };
        if earlier.from == cell.from {
            let message = format!("This price is given twice for {}.", cell.from);
            cell.place.report(message, "Remove one, or correct its sheet's “effective” date.");
        } else if earlier.from > cell.from {
            let message = format!("The dates are out of order: {} comes after {}.", cell.from, earlier.from);
            cell.place.report(message, "Put the sheets oldest first, or correct the “effective” date.");
        }
    }
}
