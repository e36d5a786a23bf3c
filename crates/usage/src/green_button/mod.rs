//! Green Button (NAESB ESPI) feeds: follows the links from each usage point to its readings and their unit.

mod feed;
mod readings;

use crate::context::Context;
use crate::meter::{self, Fuel, Meter};
use crate::options::invalid;
use feed::{Entry, Feed, Measure, Resource};
use gasbill_model::Refusal;
use readings::{Point, Series};
use std::collections::BTreeMap;

pub fn meters(xml: &str, context: &mut Context) -> Result<Vec<Meter>, Refusal> {
    let mut feed = feed::parse(xml, context)?;
    let (blocks, summaries) = (std::mem::take(&mut feed.blocks), std::mem::take(&mut feed.summaries));
    let point_finder = Finder::of(&feed.points, &feed.entries);
    let reading_finder = Finder::of(&feed.meter_readings, &feed.entries);
    let type_finder = Finder::of(&feed.types, &feed.entries);

    // A feed that leaves out the usage point or the meter reading has one of it.
    let mut series: Vec<Series> = (0..feed.meter_readings.len().max(1))
        .map(|index| Series { measure: measure_of(index, &feed, &type_finder), blocks: Vec::new() })
        .collect();
    for block in blocks.into_iter().filter(|block| !block.content.readings.is_empty()) {
        series[reading_finder.owner(block.entry)].blocks.push(block.content);
    }
    let mut points: Vec<Point> = (0..feed.points.len().max(1)).map(|_| Point::default()).collect();
    for (index, series) in series.into_iter().enumerate().filter(|(_, series)| !series.blocks.is_empty()) {
        let owner = feed.meter_readings.get(index).map_or(0, |reading| point_finder.owner(reading.entry));
        points[owner].series.push(series);
    }
    for summary in summaries {
        points[point_finder.owner(summary.entry)].summaries.push(summary.content);
    }

    let with_usage = points.into_iter().enumerate().filter(|(_, point)| point.measures().next().is_some());
    let meters: Vec<Meter> = with_usage.map(|(index, point)| meter_of(point, index, &feed)).collect();
    if meters.is_empty() {
        return Err(invalid(match feed.entries.is_empty() {
            true => {
                "The file is XML, but holds no Green Button usage. Download the usage data, not the account details."
            }
            false => "This Green Button file holds no readings. Download it again, for dates on which you had service.",
        }));
    }
    Ok(meters)
}

fn measure_of(index: usize, feed: &Feed, types: &Finder) -> Measure {
    let entry = feed.meter_readings.get(index).map(|reading| &feed.entries[reading.entry]);
    let linked = entry.and_then(|entry| {
        let related = entry.related.iter().find_map(|href| types.by_own.get(href.as_str()));
        related.or_else(|| types.by_related.get(entry.own.as_str())).copied().flatten()
    });
    let are_paired = feed.types.len() == feed.meter_readings.len();
    let are_alike = || feed.types.windows(2).all(|pair| pair[0].content == pair[1].content);
    let found = linked.or(are_paired.then_some(index)).or_else(|| are_alike().then_some(0));
    found.and_then(|index| feed.types.get(index)).map_or_else(Measure::default, |found| found.content)
}

fn meter_of(point: Point, index: usize, feed: &Feed) -> Meter {
    let resource = feed.points.get(index);
    let is_in_watt_hours = point.measures().any(|measure| measure.uom == Some(readings::WATT_HOURS));
    let commodity = point.measures().find_map(|measure| measure.commodity.filter(|code| *code != 0));
    let is_in_therms = point.measures().any(|measure| measure.uom == Some(readings::THERMS));
    let fuel = match (resource.and_then(|resource| resource.content), commodity) {
        (Some(1), _) | (None, Some(7)) => Fuel::Gas,
        // Some gas utilities leave the kind at 0, but only gas is sold in therms.
        (Some(0), _) if is_in_therms => Fuel::Gas,
        _ if is_in_watt_hours => meter::WATT_HOURS,
        (Some(0), _) | (None, Some(1 | 2)) => meter::ELECTRICITY,
        (Some(2), _) | (None, Some(9..=11)) => Fuel::Other("water"),
        (Some(_), _) => Fuel::Other("another service"),
        (None, _) => Fuel::Unstated,
    };
    let entry = resource.map(|resource| &feed.entries[resource.entry]);
    let identity = entry.map(|entry| entry.own.clone()).unwrap_or_default();
    let name = identity.rsplit('/').next().unwrap_or_default().to_owned();
    let description = entry.map(|entry| entry.title.chars().take(80).collect()).unwrap_or_default();
    let zone = feed.zone;
    Meter { identity, name, description, fuel, read: Box::new(move |context| point.read(zone, context)) }
}

/// Finds resources of one kind by their links. A link that two of them share finds neither.
struct Finder<'a> {
    entries: &'a [Entry],
    positions: Vec<usize>,
    by_own: BTreeMap<&'a str, Option<usize>>,
    by_related: BTreeMap<&'a str, Option<usize>>,
}

impl<'a> Finder<'a> {
    fn of<T>(resources: &[Resource<T>], entries: &'a [Entry]) -> Self {
        Self::at(resources.iter().map(|resource| resource.entry).collect(), entries)
    }

    fn at(positions: Vec<usize>, entries: &'a [Entry]) -> Self {
        let (mut by_own, mut by_related) = (BTreeMap::new(), BTreeMap::new());
        for (index, &position) in positions.iter().enumerate() {
            let add = |links: &mut BTreeMap<&'a str, Option<usize>>, href: &'a str| {
                if !href.is_empty() {
                    let known = links.entry(href).or_insert(Some(index));
                    *known = known.filter(|known| *known == index);
                }
            };
            add(&mut by_own, &entries[position].own);
            if index == 0 || positions[index - 1] != position {
                entries[position].related.iter().for_each(|href| add(&mut by_related, href));
            }
        }
        Self { entries, positions, by_own, by_related }
    }

    /// The resource that an entry belongs to: by a link, by its address, or else the last one before it.
    fn owner(&self, position: usize) -> usize {
        let entry = &self.entries[position];
        let hrefs = [entry.own.as_str(), entry.up.as_str()];
        let linked = hrefs.iter().find_map(|href| self.by_related.get(href).copied().flatten());
        let mut ancestors = hrefs.iter().flat_map(|href| href.rmatch_indices('/').take(6).map(|(at, _)| &href[..at]));
        linked
            .or_else(|| ancestors.find_map(|href| self.by_own.get(href).or(self.by_related.get(href)).copied()?))
            .or_else(|| entry.related.iter().take(8).find_map(|href| self.by_own.get(href.as_str()).copied()?))
            .unwrap_or_else(|| self.positions.partition_point(|&known| known <= position).saturating_sub(1))
    }
}
