//! What a column's heading says about it, in English or French.

use crate::cell::Words;
use crate::unit::Unit;

const USAGE: &str = "usage|use|used|consumption|consumed|consommation|consomme|conso|quantity|quantite|qty|volume|\
    energy|energie|gas|gaz|value|valeur";
const MONEY: &str = "cost|costs|charge|charges|price|rate|tax|taxes|gst|pst|fee|fees|levy|due|paid|payment|balance|\
    dollars|cad|usd|spend|cout|couts|prix|montant|frais|tarif|solde";
/// Not usage, unless a unit says so: "Billed amount (GJ)", "Number of therms".
const NOT_WITHOUT_UNIT: &str =
    "bill amount|billed amount|amount billed|total bill|bill total|invoice amount|total amount|id|number|no|code";
const OTHER_MEASURE: &str = "average|avg|mean|moyenne|moyen|temp|temperature|degree|degrees|degres|hdd|cdd|factor|\
    facteur|multiplier|conversion|heat content|heat value|heating value|calorific|pressure|percent|demand|peak|max|\
    minimum|maximum|ytd|last year|previous year|prior year|year ago|change|difference|emissions|co2|co2e|ghg|neighbours|\
    neighbors|per day|par jour|/ day|/ d|/ jour|/ j|/ m3|per m3|/ m2|/ ccf|kw";
const TIME: &str = "date|dates|day|month|period|time|timestamp|datetime|start|end|from|to|week|hour|interval|\
    jour|mois|periode|heure|debut|fin|du|au";

#[derive(Clone, Default)]
pub struct Heading {
    pub text: String,
    pub words: Words,
}

/// What a column of dates marks.
#[derive(Clone, Copy, PartialEq)]
pub enum Edge {
    Start,
    End,
    /// `Date`, `Month` or no heading.
    Unstated,
    /// The day of the bill, which is only near the end of the period.
    Billed,
    /// A due date, or another that says nothing of when gas was used.
    Unrelated,
}

impl Heading {
    pub fn of(text: &str) -> Self {
        Self { text: text.into(), words: Words::of(text) }
    }

    pub fn has(&self, phrases: &str) -> bool {
        self.words.has(phrases)
    }

    pub fn names_time(&self) -> bool {
        self.has(TIME) && !self.names_day_count() && Unit::within(&self.words, false).is_none()
    }

    pub fn names_usage(&self) -> bool {
        (self.has(USAGE) || Unit::within(&self.words, false).is_some()) && !self.names_other_figure()
    }

    pub fn names_other_figure(&self) -> bool {
        let is_unitless_other = self.has(NOT_WITHOUT_UNIT) && Unit::within(&self.words, false).is_none();
        is_unitless_other || self.has(MONEY) || self.has(OTHER_MEASURE) || self.names_day_count()
    }

    pub fn names_day_count(&self) -> bool {
        self.has("days|jours|day count|numdays")
            && !self.has("degree|degrees|degres|heating|cooling|due|late|overdue")
            && Unit::within(&self.words, false).is_none()
    }

    /// The number on the meter's dial, which only ever rises.
    pub fn names_dial(&self) -> bool {
        self.has("cumulative|running total")
            || self.has("read|reads|reading|readings|index|register|releve|lecture")
                && !self.has("usage|used|consumption|consommation|interval")
    }

    pub fn edge(&self) -> Edge {
        match () {
            () if self.has("due|paid|payment|modified|updated|created|next|posted|echeance|paiement") => {
                Edge::Unrelated
            }
            () if self
                .has("start|starts|starting|from|begin|beginning|previous|prior|prev|debut|startdate|fromdate") =>
            {
                Edge::Start
            }
            () if self.has("end|ends|ending|ended|to|through|thru|until|fin|au|enddate|todate") => Edge::End,
            () if self.words.are_all("du|de|periode") && self.has("du|de") => Edge::Start,
            () if self.words.are_all("a") && self.has("a") || self.has("read|reading|releve|lecture") => Edge::End,
            () if self.has("month|period|mois|periode") => Edge::Unstated,
            () if self.has("bill|billed|billing|invoice|statement|issued|facture|facturation") => Edge::Billed,
            () => Edge::Unstated,
        }
    }

    /// How surely this tells one meter from another. Lower is surer.
    pub fn meter_rank(&self) -> Option<u8> {
        const LABEL: &str = "portfolio|manager|gas|gaz|service|contract|customer|utility|number|no|num|nbr|id|name|\
            serial|numero|nom|de|du|n|degrees|point|agreement";
        let is_label = |names: &str| self.has(names) && self.words.are_all(&format!("{LABEL}|{names}"));
        match () {
            () if is_label("meter|compteur") => Some(if self.has("name|nom") { 1 } else { 0 }),
            () if is_label("premise|premises|installation") => Some(2),
            () if self.has("service point|service agreement|service id") => Some(2),
            () if is_label("account|acct|compte") => Some(3),
            () if is_label("property|building|site|facility|location|address|adresse|batiment") => Some(4),
            () => None,
        }
    }

    pub fn names_fuel(&self) -> bool {
        self.has("type|fuel|commodity|service|utility|energy|energie|resource|source|product|description")
            && !self.has("address|adresse|name|company")
    }
}
