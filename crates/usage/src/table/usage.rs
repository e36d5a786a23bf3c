//! Which column of figures is the gas used.

use super::Table;
use super::profile::Profile;
use crate::context::Context;
use crate::meter::{self, Fuel};
use crate::options::question;
use crate::unit::{Base, GJ, Unit};
use gasbill_model::words::{list, quoted};
use gasbill_model::{Code, Refusal};

/// Why a column of figures might be the usage, the best reason first. Energy is what is billed, so it beats volume.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Claim {
    BesideUnits,
    Gigajoules,
    Energy,
    Volume,
    Named,
    Dial,
    Unnamed,
    OtherFuel,
    /// The dial at the start of the period.
    EarlierDial,
    None,
}

pub struct Candidate {
    pub index: usize,
    pub heading: String,
    pub claim: Claim,
    pub unit: Option<Unit>,
    pub fuel: Fuel,
}

impl Candidate {
    pub fn may_be_usage(&self) -> bool {
        self.claim < Claim::EarlierDial
    }

    /// `“Usage”` or `column 3`.
    pub fn name(&self) -> String {
        if self.heading.is_empty() { format!("column {}", self.index + 1) } else { quoted(&self.heading) }
    }
}

/// Every column of figures, the likeliest first.
pub fn candidates(profiles: &[&Profile], unit_column: Option<usize>, m_is_million: bool) -> Vec<Candidate> {
    let is_named_only = |profile: &&&Profile| {
        profile.heading.names_usage()
            && Unit::within(&profile.heading.words, false).is_none()
            && profile.any(|cell| cell.figure().is_some())
    };
    let fullest_named = profiles.iter().filter(is_named_only).map(|profile| profile.cells.len()).max().unwrap_or(0);
    let candidate = |profile: &&Profile| {
        let heading = &profile.heading;
        let figure = profile.cells.iter().find_map(|cell| cell.figure())?;
        let unit = Unit::within(&heading.words, m_is_million);
        // "Water heater (GJ)" is not water.
        let fuel = if heading.has("heater|heating") { Fuel::Unstated } else { Fuel::within(&heading.words) };
        let is_beside_units = unit_column.is_some_and(|column| column.abs_diff(profile.index) == 1);
        let claim = match unit.or(figure.unit) {
            _ if heading.names_other_figure() || heading.meter_rank().is_some() => Claim::None,
            Some(GJ) if fuel == meter::PROPANE => Claim::Gigajoules,
            _ if matches!(fuel, Fuel::Other(_)) => Claim::OtherFuel,
            Some(Unit(Base::WattHour, _)) if fuel != Fuel::Gas => Claim::OtherFuel,
            _ if heading.names_dial() && heading.has("previous|prior|prev|start|last|precedent") => Claim::EarlierDial,
            _ if heading.names_dial() => Claim::Dial,
            // A few worked figures beside a full column are a rival to ask about, not the answer.
            Some(_) if profile.cells.len() * 2 < fullest_named => Claim::Named,
            Some(GJ) => Claim::Gigajoules,
            Some(unit) if unit.is_volume() => Claim::Volume,
            Some(_) => Claim::Energy,
            None if heading.names_usage() && unit_column.is_some() => Claim::BesideUnits,
            None if heading.names_usage() => Claim::Named,
            None if heading.names_time() || heading.has("year|annee") => Claim::None,
            None if is_beside_units && unit_column > Some(profile.index) => Claim::Named,
            None if profile.mostly(|cell| cell.figure().is_some()) => Claim::Unnamed,
            None => Claim::None,
        };
        Some(Candidate { index: profile.index, heading: heading.text.clone(), claim, unit, fuel })
    };
    let mut candidates: Vec<Candidate> = profiles.iter().filter_map(candidate).collect();
    // A column of gigajoules beats one whose units are listed beside it, since those may be volumes.
    let has_gigajoules = candidates.iter().any(|candidate| candidate.claim == Claim::Gigajoules);
    let has_electricity = candidates.iter().any(|candidate| candidate.claim == Claim::OtherFuel);
    for candidate in &mut candidates {
        match candidate.claim {
            Claim::BesideUnits if has_gigajoules => candidate.claim = Claim::Named,
            // An unexplained figure beside kilowatt-hours is no reason to think that the file holds gas.
            Claim::Unnamed | Claim::Dial if has_electricity => candidate.claim = Claim::None,
            _ => {}
        }
    }
    candidates.sort_by_key(|candidate| candidate.claim);
    candidates
}

pub fn chosen<'a>(table: &'a Table, rows: &[usize], context: &mut Context) -> Result<&'a Candidate, Refusal> {
    let all = &table.columns.usage;
    if let Some(answer) = context.answers.given.column.as_deref() {
        let is_named = |it: &&Candidate| it.heading.eq_ignore_ascii_case(answer) || answer.parse() == Ok(it.index + 1);
        let found = all.iter().find(is_named).ok_or_else(|| {
            let names = list(all.iter().take(12).map(Candidate::name), "and");
            let message = format!("The table has no column of figures called {}. It has {names}.", quoted(answer));
            Code::InvalidInput.at("column", message)
        })?;
        context.consulted("column");
        context.note("column", format!("Usage was read from {}, as you chose.", found.name()));
        return Ok(found);
    }
    let best = &all[0];
    let text = |candidate: &Candidate, row: usize| table.grid.cell(row, candidate.index).text;
    // Therms and MMBtu side by side are the same gas twice.
    let is_rival = |other: &&Candidate| {
        let is_alike = other.claim == best.claim && (other.unit == best.unit || best.claim == Claim::Named);
        (is_alike || best.claim == Claim::Dial && other.claim == Claim::Unnamed)
            && rows.iter().any(|&row| text(other, row) != text(best, row))
    };
    let rivals: Vec<&Candidate> = all[1..].iter().filter(is_rival).collect();
    if !rivals.is_empty() {
        let choice = |it: &Candidate| {
            let example = rows.iter().map(|&row| text(it, row)).find(|text| !text.is_empty()).unwrap_or("blank");
            ((it.index + 1).to_string(), format!("{} (such as {example})", it.name()))
        };
        let choices = [best].into_iter().chain(rivals).map(choice).collect();
        return Err(question("column", "More than one column could be the gas used.", choices));
    }
    let others = all[1..].iter().filter(|other| other.may_be_usage()).take(6).map(Candidate::name);
    match list(others, "or") {
        others if !others.is_empty() => {
            context.note("column", format!("Usage was read from {}, not from {others}.", best.name()));
        }
        _ if best.claim == Claim::Unnamed => {
            context.note("column", format!("The figures in {} were taken to be the gas used.", best.name()));
        }
        _ => {}
    }
    Ok(best)
}
