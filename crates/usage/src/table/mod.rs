//! A grid of cells to meters.
//!
//! A grid laid out sideways is first made upright (`reshape`). It holds one or more tables (`sections`), whose
//! columns are known by their headings and content (`columns`). Once a meter is chosen, its rows (`rows`) give
//! figures (`usage`, `decimal_mark`) and dates (`date_order`, `spans`).

mod columns;
mod date_order;
mod decimal_mark;
mod dial;
mod heading;
mod months;
mod profile;
mod reshape;
mod rows;
mod sections;
mod spans;
mod title;
mod usage;
mod when;

pub use reshape::upright;

use crate::cell::Words;
use crate::grid::Grid;
use crate::meter::{self, Fuel, Meter};
use crate::options::{invalid, too_large};
use crate::unit::{Base, GJ, Unit};
use columns::Columns;
use gasbill_model::Refusal;
use sections::Section;
use std::collections::BTreeMap;
use std::rc::Rc;

struct Table {
    grid: Rc<Grid>,
    section: Section,
    columns: Columns,
}

/// The rows of one meter and one fuel.
struct Group {
    name: String,
    fuel: Fuel,
    rows: Vec<usize>,
}

/// At least one meter, of any fuel.
pub fn meters(grid: Grid) -> Result<Vec<Meter>, Refusal> {
    if grid.height() == 0 {
        return Err(invalid("The file is empty. Download it again, or paste the table."));
    }
    let grid = Rc::new(upright(grid)?);
    let (mut tables, mut unread) = (Vec::new(), Vec::new());
    for section in sections::find(&grid)? {
        match Columns::of(&grid, &section) {
            Ok(columns) => tables.push(Table { grid: Rc::clone(&grid), section, columns }),
            Err(refusal) => unread.push((section, refusal)),
        }
    }
    let Some(first) = tables.first_mut() else {
        return Err(unread.pop().map_or_else(|| sections::nothing_found(&grid), |(_, refusal)| refusal));
    };
    first.section.skipped.extend(unread.into_iter().flat_map(|(section, _)| section.rows));

    let (mut meters, has_several) = (Vec::new(), tables.len() > 1);
    for table in tables.into_iter().map(Rc::new) {
        for group in table.groups()? {
            crate::xml::push_capped(&mut meters, meter_of(&table, group, has_several), meter::MOST, "meters")?;
        }
    }
    Ok(meters)
}

fn meter_of(table: &Rc<Table>, Group { name: identity, fuel, rows }: Group, is_one_of_several: bool) -> Meter {
    let name = match identity.as_str() {
        "" if is_one_of_several => format!("table at {}", table.grid.place(rows[0])),
        _ => identity.clone(),
    };
    let place = table.columns.place.map_or("", |column| table.grid.cell(rows[0], column).text);
    let description = if name.contains(place) { "" } else { place }.into();
    let table = Rc::clone(table);
    Meter { identity, name, description, fuel, read: Box::new(move |context| rows::read(&table, &rows, context)) }
}

impl Table {
    fn text(&self, row: usize, column: Option<usize>) -> &str {
        column.map_or("", |column| self.grid.cell(row, column).text)
    }

    fn groups(&self) -> Result<Vec<Group>, Refusal> {
        let columns = &self.columns;
        let mut groups: Vec<Group> = Vec::new();
        let (mut by_cells, mut by_meaning) = (BTreeMap::new(), BTreeMap::new());
        let (mut cells, mut index, mut waiting) = ([""; 4], None, Vec::new());
        for row in self.section.rows.clone() {
            let own = [columns.owner, columns.meter, columns.fuel, columns.unit].map(|column| self.text(row, column));
            // A label that is written once stands for the rows below it. A total or a note names no meter.
            let filled: [&str; 4] = std::array::from_fn(|at| if own[at].is_empty() { cells[at] } else { own[at] });
            if (index.is_none() || filled != cells) && columns.when.is_in(&self.grid, row) {
                cells = filled;
                index = Some(*by_cells.entry(cells).or_insert_with(|| {
                    let (name, fuel) = (self.name(cells[0], cells[1]), self.fuel(row, cells[2], cells[3]));
                    *by_meaning.entry((name.to_lowercase(), fuel)).or_insert_with(|| {
                        groups.push(Group { name, fuel, rows: Vec::new() });
                        groups.len() - 1
                    })
                }));
                if by_cells.len() > meter::MOST {
                    return Err(too_large("has more than 5,000 meters"));
                }
            }
            waiting.push(row);
            if let Some(index) = index {
                groups[index].rows.append(&mut waiting);
            }
        }
        if groups.is_empty() { Err(sections::nothing_found(&self.grid)) } else { Ok(groups) }
    }

    fn name(&self, owner: &str, meter: &str) -> String {
        match (owner, meter) {
            ("", "") => self.section.title.meter.clone(),
            _ => format!("{owner} {meter}").trim().into(),
        }
    }

    fn fuel(&self, row: usize, fuel: &str, unit: &str) -> Fuel {
        let (likeliest, title) = (&self.columns.usage[0], &self.section.title);
        let unit_words = Words::of(unit);
        let written = self.grid.cell(row, likeliest.index).figure().and_then(|figure| figure.unit);
        let stated = written.or(Unit::within(&unit_words, false)).or(likeliest.unit).or(title.unit);
        let by_unit = match stated {
            Some(Unit(Base::WattHour, 0)) => meter::WATT_HOURS,
            Some(Unit(Base::WattHour, _)) => meter::KILOWATT_HOURS,
            _ => Fuel::within(&unit_words),
        };
        // A title covers the whole table, so a row's own unit outranks it.
        let by_context = if unit.is_empty() { title.fuel.or(by_unit) } else { by_unit.or(title.fuel) };
        match Fuel::within(&Words::of(fuel)).or(likeliest.fuel).or(by_context) {
            // Piped propane, as in Revelstoke, is billed by the gigajoule like natural gas.
            meter::PROPANE if stated == Some(GJ) => Fuel::Gas,
            // Rows that name no fuel belong with those that name gas.
            Fuel::Unstated => Fuel::Gas,
            fuel => fuel,
        }
    }
}
