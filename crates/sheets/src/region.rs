//! Checks a region's file.

use crate::{
    folder::{Folder, REGION},
    format::RegionFile,
    problem::Problems,
    rules,
};
use gasbill_model::{Decimal, tariff::*};

pub fn compile(folder: &Folder, id: &str, problems: &Problems) -> Option<Region> {
    let path = format!("{id}/{REGION}.json");
    let RegionFile { name, taxes, unpriced_taxes, units, emissions, weather } = folder.parse(&path, problems)?;
    let place = problems.file(&path);

    place.distinct("taxes", &taxes, |tax| &tax.id);
    for (index, (place, tax)) in place.each("taxes", &taxes).enumerate() {
        rules::timeline(&tax.rates, tax.per == TaxBasis::Percent, &place.key("rates"));
        for (place, other) in place.each("also_on", &tax.also_on) {
            place.find("earlier tax", other, taxes[..index].iter().map(|tax| tax.id.as_str()));
        }
    }
    place.key("taxes").require(taxes.len() <= MOST_TAXES, "There are too many taxes.", "Keep to eight.");

    let factors = [
        ("gj_per_therm", &units.gj_per_therm),
        ("m3_per_cubic_foot", &units.m3_per_cubic_foot),
        ("gj_per_m3", &units.gj_per_m3),
    ];
    for (key, factor) in factors {
        let in_range = factor.value > Decimal::ZERO && factor.value < Decimal::ONE;
        place.key("units").key(key).require(in_range, "This factor is out of range.", "Give a figure between 0 and 1.");
    }

    let place = place.key("weather");
    rules::percent(weather.heating_percent, &place.key("heating_percent"));
    place.distinct("stations", &weather.stations, |station| &station.town);
    for (place, station) in place.each("stations", &weather.stations) {
        let heats = station.degree_days.iter().any(|&days| days > 0);
        place.require(heats, "The station has no degree days.", "Give at least one month above 0.");
    }
    Some(Region { id: id.into(), name, taxes, unpriced_taxes, units, emissions, weather })
}
