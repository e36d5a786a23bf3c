//! What the caller supplies: conversion factors, and answers to questions.

use crate::cell::{Mark, Order};
use crate::unit::Unit;
use gasbill_model::tariff::Tariffs;
use gasbill_model::words::{list, quoted};
use gasbill_model::{Choice, Code, Date, Decimal, Refusal, number};
use rust_decimal::dec;

/// Conversion factors, from the tariff data.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Factors {
    pub gj_per_therm: Decimal,
    pub m3_per_cubic_foot: Decimal,
    /// The heat content assumed unless [`Options::gj_per_m3`] gives one.
    pub gj_per_m3: Decimal,
}

impl Factors {
    /// Those of the tariffs' first region, if they have one.
    pub fn of(tariffs: &Tariffs) -> Option<Self> {
        let units = &tariffs.regions.first()?.units;
        Some(Self {
            gj_per_therm: units.gj_per_therm.value,
            m3_per_cubic_foot: units.m3_per_cubic_foot.value,
            gj_per_m3: units.gj_per_m3.value,
        })
    }
}

/// Answers to what a file may leave open.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// `gj`, `m3`, `therms`, `ccf` or any other spelling that a file may use.
    pub unit: Option<String>,
    /// `dmy`, `mdy` or `ymd`.
    pub date_order: Option<String>,
    /// A meter, sheet or file, as a question names it.
    pub meter: Option<String>,
    /// `point` or `comma`.
    pub decimal_mark: Option<String>,
    /// The heat content of the gas, for files of volumes.
    pub gj_per_m3: Option<Decimal>,
    /// The column of usage: its heading, or its number from 1.
    pub column: Option<String>,
    /// For two figures that cover the same time: `add` them, or keep the `last` in the file.
    pub overlap: Option<String>,
    /// The year of the earliest month, for months that have no year.
    pub year: Option<String>,
    /// Not an answer. With it, months that have no year are taken as the latest that have ended.
    pub today: Option<Date>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum OnOverlap {
    Add,
    KeepLast,
}

/// [`Options`], understood.
pub struct Answers<'a> {
    pub given: &'a Options,
    pub unit: Option<Unit>,
    pub order: Option<Order>,
    pub mark: Option<Mark>,
    pub overlap: Option<OnOverlap>,
    pub year: Option<i32>,
}

impl Options {
    /// Every name that [`set`](Self::set) takes, and that a question's `field` can be.
    pub const NAMES: &[&str] =
        &["unit", "date_order", "meter", "decimal_mark", "gj_per_m3", "column", "overlap", "year"];

    /// Sets an option by name.
    ///
    /// # Errors
    ///
    /// `invalid_input` for an unknown name or a value that the option cannot take. Nothing changes then.
    pub fn set(&mut self, name: &str, value: &str) -> Result<(), Refusal> {
        let (mut changed, value) = (self.clone(), value.trim());
        let text = Some(value.to_owned());
        match name {
            "unit" => changed.unit = text,
            "date_order" => changed.date_order = text,
            "meter" => changed.meter = text,
            "decimal_mark" => changed.decimal_mark = text,
            "gj_per_m3" => changed.gj_per_m3 = Some(number::parse(value).map_err(|_| bad_heat_content(value))?),
            "column" => changed.column = text,
            "overlap" => changed.overlap = text,
            "year" => changed.year = text,
            _ => {
                let message = format!("There is no option {}. Use {}.", quoted(name), list(Self::NAMES, "or"));
                return Err(Code::InvalidInput.at(name, message));
            }
        }
        changed.checked()?;
        *self = changed;
        Ok(())
    }

    pub(crate) fn names_given(&self) -> impl Iterator<Item = &'static str> {
        let given = [
            self.unit.is_some(),
            self.date_order.is_some(),
            self.meter.is_some(),
            self.decimal_mark.is_some(),
            self.gj_per_m3.is_some(),
            self.column.is_some(),
            self.overlap.is_some(),
            self.year.is_some(),
        ];
        Self::NAMES.iter().zip(given).filter_map(|(name, given)| given.then_some(*name))
    }

    pub(crate) fn checked(&self) -> Result<Answers<'_>, Refusal> {
        // Wide enough for propane, narrow enough to catch a figure in MJ.
        if let Some(heat) = self.gj_per_m3.filter(|heat| !(dec!(0.01)..=dec!(0.15)).contains(heat)) {
            return Err(bad_heat_content(&heat.to_string()));
        }
        let overlap = |text: &str| match text {
            "add" => Some(OnOverlap::Add),
            "last" => Some(OnOverlap::KeepLast),
            _ => None,
        };
        let year = |text: &str| text.parse().ok().filter(|year| crate::cell::YEARS.contains(year));
        let units = "gj, mj, m3, therms, ccf, mcf, ft3, kbtu, mmbtu or kwh";
        Ok(Answers {
            given: self,
            unit: understood("unit", &self.unit, Unit::answered, units)?,
            order: understood("date_order", &self.date_order, Order::named, "dmy, mdy or ymd")?,
            mark: understood("decimal_mark", &self.decimal_mark, Mark::named, "point or comma")?,
            overlap: understood("overlap", &self.overlap, overlap, "add or last")?,
            year: understood("year", &self.year, year, "four digits, such as 2026")?,
        })
    }
}

fn understood<T>(
    name: &str,
    given: &Option<String>,
    parse: fn(&str) -> Option<T>,
    allowed: &str,
) -> Result<Option<T>, Refusal> {
    let Some(text) = given else { return Ok(None) };
    let unknown = || format!("The {} cannot be {}. Use {allowed}.", name.replace('_', " "), quoted(text));
    parse(&text.trim().to_ascii_lowercase()).map(Some).ok_or_else(|| Code::InvalidInput.at(name, unknown()))
}

fn bad_heat_content(text: &str) -> Refusal {
    let message = format!(
        "The heat content cannot be {}. Give gigajoules per cubic metre, from 0.01 to 0.15, such as 0.039.",
        quoted(text)
    );
    Code::InvalidInput.at("gj_per_m3", message)
}

/// A question about the option `field`. Each choice is a value and its label.
pub fn question(field: &str, problem: &str, choices: Vec<(String, String)>) -> Refusal {
    const NAMED: usize = 12;
    let named = choices.iter().take(NAMED).map(|(value, label)| {
        if label.starts_with(value) && value.len() > 2 { label.clone() } else { format!("{value} for {label}") }
    });
    let more = (choices.len() > NAMED).then(|| format!("one of {} more", choices.len() - NAMED));
    let message = format!("{problem} Choose {}.", list(named.chain(more), "or"));
    let mut question = Code::AmbiguousInput.at(field, message);
    question.choices = choices.into_iter().map(|(value, label)| Choice { value, label }).collect();
    question
}

/// A refusal of the file as a whole.
pub fn invalid(message: impl Into<String>) -> Refusal {
    Code::InvalidInput.at("", message)
}

/// `excess` completes "The file…".
pub fn too_large(excess: &str) -> Refusal {
    Code::TooLarge.at("", format!("The file {excess}. Download a shorter history, or one meter at a time."))
}
