//! Checks a utility's folder and compiles its schedules.

use crate::{
    folder::{Folder, SHARED, TERMS, UTILITY},
    format::{ScheduleFile, SharedFile, UtilityFile},
    prices::PriceBook,
    problem::{Place, Problems},
    rules, schedule, terms,
};
use gasbill_model::tariff::{Region, Tariffs, Terms, Utility};

pub fn compile(
    folder: &Folder,
    id: &str,
    regions: &[&str],
    tariffs: &mut Tariffs,
    problems: &Problems,
) -> Option<Utility> {
    let path = |stem: &str| format!("{id}/{stem}.json");
    let place = |stem: &str| problems.file(&path(stem));
    let stems = folder.stems(id);
    let codes: Vec<&str> = stems.iter().copied().filter(|stem| ![UTILITY, SHARED, TERMS].contains(stem)).collect();

    // Every file is read before any is given up on, so that each one's faults are reported.
    let file: Option<UtilityFile> = folder.parse(&path(UTILITY), problems);
    let shared: Option<SharedFile> = folder.parse(&path(SHARED), problems);
    let terms: Terms = folder.parse(&path(TERMS), problems).unwrap_or_default();
    let schedules: Vec<(&str, ScheduleFile)> =
        codes.iter().filter_map(|&code| Some((code, folder.parse(&path(code), problems)?))).collect();
    let file = file?;

    place(UTILITY).key("region").find("region", &file.region, regions.iter().copied());
    place(UTILITY).require(!codes.is_empty(), "The utility has no schedule.", "Add a schedule's file beside this one.");
    let region = tariffs.regions.iter().position(|region| region.id == file.region);
    check(&file, region.map(|region| &tariffs.regions[region]), &place(UTILITY));
    terms::check(&terms, &file, &codes, region.map(|region| &tariffs.regions[region]), &place(TERMS));

    let mut book =
        PriceBook::new(&file, stems.iter().copied().filter(|stem| ![UTILITY, TERMS].contains(stem)).collect());
    if let Some(shared) = &shared {
        book.add(SHARED, &shared.sheets, &[], &place(SHARED));
    }
    for (code, schedule) in &schedules {
        book.add(code, &schedule.sheets, &schedule.seasons, &place(code));
    }
    let compile = |(code, schedule): &(&str, ScheduleFile)| {
        rules::schedule(schedule, &file, &codes, &place(code));
        schedule::compile(id, code, schedule, &book, &mut tariffs.sources, &place(code))
    };
    let schedules = schedules.iter().map(compile).collect();

    let UtilityFile { name, short_name, areas, fee, blend, lines, prices, .. } = file;
    Some(Utility {
        id: id.into(),
        name,
        short_name,
        region: region?,
        areas,
        fee,
        blend,
        lines,
        prices,
        schedules,
        terms,
    })
}

fn check(file: &UtilityFile, region: Option<&Region>, place: &Place) {
    place.distinct("areas", &file.areas, |area| &area.id);
    place.distinct("lines", &file.lines, |line| &line.id);
    place.distinct("prices", &file.prices, |price| &price.id);
    rules::month(&file.month, &place.key("month"));
    if let Some(fee) = &file.fee {
        rules::timeline(&fee.percent, true, &place.key("fee").key("percent"));
    }
    if let Some(blend) = &file.blend {
        rules::timeline(blend, true, &place.key("blend"));
    }
    for (place, area) in place.each("areas", &file.areas) {
        place.key("towns").require(
            !area.towns.is_empty(),
            "The area has no town.",
            "Name one, so that people can pick it.",
        );
        place.distinct("towns", &area.towns, |town| &town.name);
        for (place, town) in place.each("towns", &area.towns) {
            if let Some(region) = region {
                let stations = region.weather.stations.iter().map(|station| station.town.as_str());
                place.key("weather").find("weather station", &town.weather, stations);
            }
        }
    }
}
