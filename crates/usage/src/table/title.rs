//! What the rows above a table, and its sheet's name, say about it.

use super::heading::Heading;
use crate::cell::Words;
use crate::grid::Grid;
use crate::meter::Fuel;
use crate::unit::Unit;
use std::ops::Range;

const ROWS_READ: usize = 30;

#[derive(Clone, PartialEq)]
pub struct Title {
    pub meter: String,
    pub fuel: Fuel,
    pub unit: Option<Unit>,
}

impl Title {
    pub fn of(grid: &Grid, rows: Range<usize>) -> Self {
        let (mut meters, mut fuels, mut units) = (Vec::new(), Vec::new(), Vec::new());
        for row in rows.rev().take(ROWS_READ) {
            let cells: Vec<&str> = grid.filled(row).take(8).map(|cell| cell.text).collect();
            let line = Heading::of(&cells.join(" "));
            let labelled = match cells[..] {
                [label, value] => Some((label, value)),
                [only] => only.split_once(':'),
                _ => None,
            };
            let rank = labelled.and_then(|(label, _)| Heading::of(label).meter_rank());
            meters.extend(rank.zip(labelled.map(|(_, value)| value.trim())));
            // "12 Water St" and "GJ Holdings" name no fuel and no unit.
            if rank.is_some() || line.has("name|address|nom|adresse") {
                continue;
            }
            let is_only_fuel = line.words.are_all("natural|gas|gaz|naturel|electric|electricity|electricite|water|eau");
            if is_only_fuel || line.has("usage|consumption|consommation|history|service|type|fuel|commodity") {
                fuels.push(sole_fuel(&line.words));
            }
            let is_about_usage =
                line.has("usage|use|consumption|consommation|unit|units|uom|unite|gas|gaz|energy|in|en");
            if (is_about_usage || Unit::exactly(&line.text).is_some())
                && !line.has("cost|price|rate|factor|per|/ m3|/ gj|heat|conversion")
            {
                units.extend(Unit::within(&line.words, false));
            }
        }
        let sheet = Words::of(&grid.name);
        let unit = units.first().copied().filter(|first| units.iter().all(|unit| unit == first));
        Self {
            meter: meters.into_iter().min_by_key(|(rank, _)| *rank).map_or("", |(_, name)| name).into(),
            fuel: fuels.into_iter().fold(Fuel::Unstated, Fuel::or).or(sole_fuel(&sheet)),
            unit: unit.or_else(|| Unit::within(&sheet, false)),
        }
    }

    /// Whether a table under this title may be the next page of one under `earlier`.
    pub fn continues(&self, earlier: &Self) -> bool {
        (self.meter.is_empty() || self.meter == earlier.meter)
            && self.fuel.or(earlier.fuel) == earlier.fuel
            && self.unit.or(earlier.unit) == earlier.unit
    }
}

/// "Gas and Electric" is a company, or both fuels.
fn sole_fuel(words: &Words) -> Fuel {
    let names_both = words.has("gas|gaz") && words.has("electric|electricity|electricite|water|power");
    if names_both || words.has("heater|heating|hot|district|st|street|rd|road|ave|avenue") {
        Fuel::Unstated
    } else {
        Fuel::within(words)
    }
}
