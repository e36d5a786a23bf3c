//! The meters that a file holds, and the choice among them.

use crate::cell::Words;
use crate::context::Context;
use crate::options::{invalid, question};
use crate::timeline::Reading;
use gasbill_model::words::{list, quoted};
use gasbill_model::{Code, Refusal};
use std::collections::BTreeMap;

/// Meters in one file.
pub const MOST: usize = 5_000;
/// The answer that joins every meter into one history.
const ALL: &str = "all";
/// The most that are tried for joining. Each trial reads a whole table.
const JOINED: usize = 24;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fuel {
    Gas,
    Unstated,
    Other(&'static str),
}

pub const ELECTRICITY: Fuel = Fuel::Other("electricity");
pub const PROPANE: Fuel = Fuel::Other("propane");
pub const WATT_HOURS: Fuel = Fuel::Other("electricity (watt-hours)");
pub const KILOWATT_HOURS: Fuel = Fuel::Other("electricity (kilowatt-hours)");

impl Fuel {
    pub fn within(words: &Words) -> Self {
        let others = [
            ("electric|electrical|electricity|electricite|elec|solar", "electricity"),
            ("water|eau|sewer", "water"),
            ("propane", "propane"),
            ("steam|oil|mazout|diesel|kerosene|wood|coal|coke|waste|district", "another fuel"),
            ("gal|gallons|litres|liters|lbs|pounds|tons|tonnes", "something sold by weight or as a liquid"),
        ];
        if words.has("gas|gaz|naturalgas") {
            return Self::Gas;
        }
        others.iter().find(|(names, _)| words.has(names)).map_or(Self::Unstated, |(_, fuel)| Self::Other(fuel))
    }

    pub fn or(self, other: Self) -> Self {
        if self == Self::Unstated { other } else { self }
    }
}

/// Reading is put off until a meter is chosen, so that no question is asked about the others.
pub type Read = Box<dyn Fn(&mut Context) -> Result<Vec<Reading>, Refusal>>;

pub struct Meter {
    /// The same in every file or sheet that holds this meter. Empty where the file does not identify it.
    pub identity: String,
    /// What an answer calls it.
    pub name: String,
    pub description: String,
    pub fuel: Fuel,
    pub read: Read,
}

impl Meter {
    /// A meter with no identity goes by the name of its file or sheet.
    pub fn within(mut self, part: &str) -> Self {
        if self.identity.is_empty() {
            self.name = if self.name.is_empty() { part.into() } else { format!("{part}: {}", self.name) };
        }
        self
    }
}

/// One meter, wherever in the file its readings are.
struct History {
    name: String,
    parts: Vec<Meter>,
}

impl History {
    fn label(&self) -> String {
        match self.parts[0].description.as_str() {
            "" => self.name.clone(),
            description => format!("{} ({description})", self.name),
        }
    }

    fn read(&self, context: &mut Context) -> Result<Vec<Reading>, Refusal> {
        let mut readings = Vec::new();
        for part in &self.parts {
            extend(&mut readings, (part.read)(context)?);
        }
        Ok(readings)
    }
}

fn extend(readings: &mut Vec<Reading>, mut more: Vec<Reading>) {
    let before = readings.len() as u32;
    for (reading, position) in more.iter_mut().zip(before..) {
        reading.position = position;
    }
    if readings.is_empty() { *readings = more } else { readings.append(&mut more) }
}

pub fn read_chosen(meters: Vec<Meter>, context: &mut Context) -> Result<Vec<Reading>, Refusal> {
    let (others, gas): (Vec<_>, Vec<_>) = meters.into_iter().partition(|meter| matches!(meter.fuel, Fuel::Other(_)));
    let mut other_fuels = Vec::new();
    for meter in &others {
        match meter.fuel {
            Fuel::Other(fuel) if !other_fuels.contains(&fuel) => other_fuels.push(fuel),
            _ => {}
        }
    }
    let other_fuels = list(other_fuels, "and");
    if gas.is_empty() {
        return Err(invalid(format!("The file holds {other_fuels}, not gas. Download the usage of your gas account.")));
    }
    if !others.is_empty() {
        context.note("other_fuel", format!("The file also holds {other_fuels}, which was left out."));
    }
    let histories = histories(gas);
    let mut readings = Vec::new();
    for history in chosen(&histories, context)? {
        extend(&mut readings, history.read(context)?);
    }
    Ok(readings)
}

fn histories(meters: Vec<Meter>) -> Vec<History> {
    let mut histories: Vec<History> = Vec::new();
    let (mut by_identity, mut uses_of_name) = (BTreeMap::new(), BTreeMap::new());
    for meter in meters {
        let index = *by_identity.entry(meter.identity.clone()).or_insert(histories.len());
        if index < histories.len() && !meter.identity.is_empty() {
            histories[index].parts.push(meter);
            continue;
        }
        let name = if meter.name.trim().is_empty() { "meter" } else { meter.name.trim() };
        let uses = uses_of_name.entry(name.to_ascii_lowercase()).or_insert(0_usize);
        *uses += 1;
        let name = if *uses == 1 { name.into() } else { format!("{name} #{uses}") };
        histories.push(History { name, parts: vec![meter] });
    }
    histories
}

fn chosen<'a>(histories: &'a [History], context: &mut Context) -> Result<&'a [History], Refusal> {
    let answer = context.answers.given.meter.as_deref().map(str::trim);
    let named = histories.iter().position(|history| answer.is_some_and(|name| history.name.eq_ignore_ascii_case(name)));
    let are_unidentified = histories.iter().all(|history| history.parts[0].identity.is_empty());
    if let Some(index) = named {
        context.consulted("meter");
        context.note("meter", format!("Only {} was read, as you chose.", histories[index].label()));
        return Ok(&histories[index..=index]);
    }
    if histories.len() == 1 && (answer.is_none() || are_unidentified) {
        return Ok(histories);
    }
    let are_consecutive =
        if (2..=JOINED).contains(&histories.len()) { are_consecutive(histories, context) } else { None };
    let may_join = are_consecutive != Some(false) && (are_unidentified || are_consecutive == Some(true));
    let names = || list(histories.iter().take(12).map(|history| quoted(&history.name)), "and");
    let joins = match answer {
        Some(answer) => may_join && answer.eq_ignore_ascii_case(ALL),
        None => are_unidentified && are_consecutive == Some(true),
    };
    if joins {
        context.consulted("meter");
        context.note("meter", format!("{} were joined into one history.", names()));
        return Ok(histories);
    }
    if let Some(answer) = answer {
        let message = format!("The file has no gas meter called {}. It has {}.", quoted(answer), names());
        return Err(Code::InvalidInput.at("meter", message));
    }
    let mut choices: Vec<_> = histories.iter().map(|history| (history.name.clone(), history.label())).collect();
    choices.extend(may_join.then(|| (ALL.into(), "all of them, as one meter's history".into())));
    Err(question("meter", "The file holds more than one gas meter or table.", choices))
}

/// Whether each history ends before the next starts, as with a file for each year or a meter that was replaced.
/// `None` where a question stands in the way.
fn are_consecutive(histories: &[History], context: &Context) -> Option<bool> {
    let mut ignore_progress = |_| {};
    let mut trial = Context::new(context.answers, context.factors, &mut ignore_progress);
    let mut spans = Vec::new();
    for history in histories {
        let readings = history.read(&mut trial).ok()?;
        let first = readings.iter().map(|reading| reading.from).min()?;
        let last = readings.iter().map(|reading| reading.to).max()?;
        if spans.iter().any(|&(from, to)| first < to && from < last || (from, to) == (first, last)) {
            return Some(false);
        }
        spans.push((first, last));
    }
    Some(true)
}
