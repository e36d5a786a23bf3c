//! The part that each column of a table plays.

use super::profile::{self, Profile};
use super::sections::Section;
use super::usage::{self, Candidate};
use super::when::When;
use crate::cell::Words;
use crate::grid::Grid;
use crate::meter::Fuel;
use crate::options::invalid;
use crate::unit::Unit;
use gasbill_model::Refusal;
use gasbill_model::words::{list, quoted};

pub struct Columns {
    pub when: When,
    /// At least one, the likeliest first.
    pub usage: Vec<Candidate>,
    pub unit: Option<usize>,
    pub fuel: Option<usize>,
    pub meter: Option<usize>,
    /// The account or building, where a meter's name is unique only within one.
    pub owner: Option<usize>,
    /// Something to know a meter by.
    pub place: Option<usize>,
    pub is_portfolio_manager: bool,
}

impl Columns {
    pub fn of(grid: &Grid, section: &Section) -> Result<Self, Refusal> {
        let sample = profile::sampled_rows(grid, section);
        let profiles = profile::profiles(grid, section, &sample);
        let example = sample
            .first()
            .map_or_else(String::new, |&row| format!(" See {}: {}.", grid.place(row), quoted(&grid.row_text(row))));
        let when = When::of(grid, &profiles, &sample).ok_or_else(|| {
            invalid(format!(
                "No usage was found: no column has dates that can be read.{example} Write each date with its year, \
                 such as 2026-01-31."
            ))
        })?;
        let rest: Vec<&Profile> = profiles.iter().filter(|profile| !when.uses(profile.index)).collect();
        let worded = || rest.iter().filter(|profile| !profile.any(|cell| cell.figure().is_some()));
        let unit = worded().find(|profile| profile.mostly(|cell| Unit::exactly(cell.text).is_some())).or_else(|| {
            worded().find(|profile| profile.heading.has("unit|units|uom|unite|unites") && !profile.heading.has("cost"))
        });
        let fuel = worded().find(|profile| {
            (profile.heading.names_fuel() || section.headings.is_empty())
                && profile.any(|cell| Fuel::within(&Words::of(cell.text)) != Fuel::Unstated)
        });
        let mut labels: Vec<(u8, &Profile)> =
            rest.iter().filter_map(|profile| Some((profile.heading.meter_rank()?, *profile))).collect();
        labels.sort_by_key(|(rank, _)| *rank);
        let owner = labels.iter().find(|(rank, _)| *rank > 1 && labels[0].0 == 1);
        let place = labels.iter().skip(1).find(|(rank, label)| *rank == 4 && !label.heading.has("id"));

        let is_portfolio_manager = section.headings.iter().any(|it| it.has("portfolio manager|usage / quantity"));
        let unit = unit.map(|profile| profile.index);
        let usage = usage::candidates(&rest, unit, is_portfolio_manager);
        if !usage.first().is_some_and(Candidate::may_be_usage) {
            let named = section.headings.iter().filter(|it| !it.text.is_empty()).take(12).map(|it| quoted(&it.text));
            let found = if section.headings.is_empty() { example } else { format!(" It has {}.", list(named, "and")) };
            return Err(invalid(format!(
                "No usage was found: the table has no column of gas used.{found} Download the consumption history, \
                 or head the column “Usage (GJ)”."
            )));
        }
        Ok(Self {
            when,
            usage,
            unit,
            fuel: fuel.map(|profile| profile.index),
            meter: labels.first().map(|(_, label)| label.index),
            owner: owner.map(|(_, label)| label.index),
            place: place.map(|(_, label)| label.index),
            is_portfolio_manager,
        })
    }
}
