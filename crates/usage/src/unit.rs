//! Units of gas: their spellings, and their worth in gigajoules.

use crate::cell::Words;
use crate::context::Context;
use crate::options::question;
use gasbill_model::{Code, Decimal, Refusal, limits};
use rust_decimal::dec;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Base {
    Joule,
    Btu,
    WattHour,
    CubicMetre,
    CubicFoot,
}

/// A base unit times a power of ten.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unit(pub Base, pub i8);

pub const GJ: Unit = Unit(Base::Joule, 9);
pub const THERM: Unit = Unit(Base::Btu, 5);

/// Each unit's value as an answer, and its name. A question offers the first [`OFFERED`].
const NAMES: [(Unit, &str, &str); 14] = [
    (GJ, "gj", "gigajoules (GJ)"),
    (Unit(Base::CubicMetre, 0), "m3", "cubic metres (m³)"),
    (THERM, "therms", "therms"),
    (Unit(Base::CubicFoot, 2), "ccf", "hundreds of cubic feet (CCF)"),
    (Unit(Base::CubicFoot, 3), "mcf", "thousands of cubic feet (Mcf)"),
    (Unit(Base::CubicFoot, 0), "ft3", "cubic feet (ft³)"),
    (Unit(Base::Joule, 6), "mj", "megajoules (MJ)"),
    (Unit(Base::Btu, 3), "kbtu", "thousands of Btu (kBtu)"),
    (Unit(Base::Btu, 6), "mmbtu", "millions of Btu (MMBtu)"),
    (Unit(Base::WattHour, 3), "kwh", "kilowatt-hours (kWh)"),
    (Unit(Base::WattHour, 0), "wh", "watt-hours (Wh)"),
    (Unit(Base::Joule, 0), "j", "joules"),
    (Unit(Base::Btu, 0), "btu", "Btu"),
    (Unit(Base::CubicFoot, 6), "mmcf", "millions of cubic feet"),
];
const OFFERED: usize = 9;

impl Unit {
    /// The unit that a heading or a cell names. Portfolio Manager's M is a million; the gas trade's is a thousand.
    pub fn within(words: &Words, m_is_million: bool) -> Option<Self> {
        let list: Vec<&str> = words.iter().collect();
        let spelled = |index: usize| Self::spelled(list[index], list.get(index + 1).copied().unwrap_or(""));
        let scale = |word: &&str| match *word {
            "hundred" | "hundreds" | "100" | "100s" | "x100" | "centaines" => Some(2),
            "thousand" | "thousands" | "1000" | "1000s" | "x1000" | "000" | "000s" | "103" | "milliers" => Some(3),
            "million" | "millions" => Some(6),
            _ => None,
        };
        let first = (0..list.len()).find_map(spelled);
        let Some(power) = list.iter().find_map(scale) else {
            return match first {
                Some(_) if m_is_million && words.has("mcf") => Some(Self(Base::CubicFoot, 6)),
                None if m_is_million && words.has("mbtu") => Some(Self(Base::Btu, 6)),
                _ => first,
            };
        };
        // In "kBtu (thousand Btu)" the scale belongs to the second spelling, and in "therms (100,000 Btu)" it is a gloss.
        let Self(base, own) = (0..list.len()).rev().find_map(spelled)?;
        let is_gloss = first != Some(Self(base, own)) && !words.has("mcf");
        if is_gloss { first } else { Some(Self(base, own + power)) }
    }

    /// The unit, where the text is nothing else.
    pub fn exactly(text: &str) -> Option<Self> {
        let words = Words::of(text);
        let mut list = words.iter();
        let (word, next) = (list.next()?, list.next().unwrap_or(""));
        let is_whole = list.next().is_none() && (next.is_empty() || Self::spelled(word, "").is_none());
        Self::spelled(word, next).filter(|_| is_whole)
    }

    pub fn answered(text: &str) -> Option<Self> {
        NAMES.iter().find(|(_, value, _)| *value == text).map(|(unit, ..)| *unit).or_else(|| Self::exactly(text))
    }

    fn spelled(word: &str, next: &str) -> Option<Self> {
        use Base::*;
        Some(match (word, next) {
            ("gj" | "gjs" | "gigajoule" | "gigajoules", _) | ("giga", "joule" | "joules") => GJ,
            ("mj" | "megajoule" | "megajoules", _) | ("mega", "joule" | "joules") => Self(Joule, 6),
            ("tj" | "terajoules", _) => Self(Joule, 12),
            ("therm" | "therms" | "thm" | "thms", _) => THERM,
            ("btu" | "btus", _) => Self(Btu, 0),
            ("kbtu" | "kbtus", _) => Self(Btu, 3),
            ("mmbtu" | "mmbtus" | "dth" | "dekatherm" | "dekatherms" | "decatherm" | "decatherms", _)
            | ("mm", "btu") => Self(Btu, 6),
            ("wh", _) | ("watt", "hours") => Self(WattHour, 0),
            ("kwh" | "kwhs" | "ekwh", _) | ("kilowatt", "hour" | "hours") => Self(WattHour, 3),
            ("mwh", _) => Self(WattHour, 6),
            ("m3" | "sm3" | "nm3", _)
            | ("m", "3")
            | ("cubic" | "cu", "m" | "metre" | "metres" | "meter" | "meters")
            | ("metre" | "metres", "cube" | "cubes") => Self(CubicMetre, 0),
            ("e3m3" | "103m3", _) => Self(CubicMetre, 3),
            ("ft3" | "cf" | "scf" | "cuft" | "pi3", _)
            | ("cubic" | "cu", "ft" | "foot" | "feet")
            | ("pieds", "cubes") => Self(CubicFoot, 0),
            ("ccf" | "ccfs" | "hcf", _) => Self(CubicFoot, 2),
            ("mcf" | "kcf", _) => Self(CubicFoot, 3),
            ("mmcf", _) => Self(CubicFoot, 6),
            _ => return None,
        })
    }

    pub fn is_volume(self) -> bool {
        matches!(self.0, Base::CubicMetre | Base::CubicFoot)
    }

    pub fn name(self) -> String {
        let name_of = |wanted| NAMES.iter().find(|(unit, ..)| *unit == wanted).map(|(.., name)| *name);
        name_of(self).map_or_else(
            || format!("units of 10^{} {}", self.1, name_of(Self(self.0, 0)).unwrap_or_default()),
            String::from,
        )
    }
}

/// Converts one meter's figures, and says once for each unit how.
#[derive(Default)]
pub struct Converter {
    known: Vec<(Option<Unit>, Decimal)>,
}

impl Converter {
    /// `sample` describes the figure for the question that is asked when no unit is stated.
    pub fn gj(
        &mut self,
        amount: Decimal,
        stated: Option<Unit>,
        sample: &dyn Fn() -> String,
        context: &mut Context,
    ) -> Result<Decimal, Refusal> {
        let factor = match self.known.iter().find(|(unit, _)| *unit == stated) {
            Some((_, factor)) => *factor,
            None => {
                let unit = stated.or(context.answers.unit).ok_or_else(|| ask(&sample()))?;
                let factor = explained_factor(unit, stated.is_some(), context);
                self.known.push((stated, factor));
                factor
            }
        };
        amount.checked_mul(factor).filter(|gj| gj.abs() <= limits::GJ.into()).ok_or_else(|| {
            let message = format!("More than 100,000,000 GJ is too much for {}. Check it and its unit.", sample());
            Code::TooLarge.at("", message)
        })
    }

    /// Refuses an answer that no figure needed and that the file contradicts.
    pub fn finish(self, context: &mut Context) -> Result<(), Refusal> {
        let (Some(given), Some((Some(stated), _))) = (context.answers.unit, self.known.first()) else { return Ok(()) };
        if self.known.iter().any(|(unit, _)| unit.is_none_or(|unit| unit == given)) {
            return Ok(());
        }
        let message = format!(
            "The file says that it is in {}, not {}. Leave the unit out, or correct the file.",
            stated.name(),
            given.name()
        );
        Err(Code::InvalidInput.at("unit", message))
    }
}

fn ask(sample: &str) -> Refusal {
    let choices = NAMES[..OFFERED].iter().map(|(_, value, name)| (value.to_string(), name.to_string()));
    question("unit", &format!("The file does not make clear the unit of {sample}."), choices.collect())
}

fn explained_factor(unit: Unit, is_stated: bool, context: &mut Context) -> Decimal {
    context.consulted("unit");
    let given_heat = context.answers.given.gj_per_m3;
    let heat = given_heat.unwrap_or(context.factors.gj_per_m3);
    let per_base = match unit.0 {
        Base::Joule => dec!(0.000000001),
        Base::Btu => context.factors.gj_per_therm * dec!(0.00001),
        Base::WattHour => dec!(0.0000036),
        Base::CubicMetre => heat,
        Base::CubicFoot => heat * context.factors.m3_per_cubic_foot,
    };
    let factor = (0..unit.1).fold(per_base, |factor, _| factor * Decimal::TEN).normalize();
    let source = if is_stated { "as the file says" } else { "as you chose" };
    let worth = if unit == GJ || unit.is_volume() { String::new() } else { format!(" Each is {factor} GJ.") };
    context.note("unit", format!("Usage is in {}, {source}.{worth}", unit.name()));
    if unit.is_volume() {
        context.consulted("gj_per_m3");
        let source = match given_heat {
            Some(_) => "as you gave",
            None => "which is assumed. Your bill shows the real figure",
        };
        context.note("heat_content", format!("Volume was converted at a heat content of {heat} GJ per m³, {source}."));
    }
    factor
}
