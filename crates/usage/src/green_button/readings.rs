//! One usage point's intervals or bill summaries to readings.

use super::feed::{Block, Interval, Measure, Summary};
use crate::context::Context;
use crate::options::invalid;
use crate::timeline::{Reading, Time};
use crate::unit::{Base, Converter, THERM, Unit};
use crate::zone::{DAY, HOUR, Zone, date_at};
use gasbill_model::words::count;
use gasbill_model::{Decimal, Refusal, number};
use std::cmp::Reverse;

pub const WATT_HOURS: i64 = 72;
pub const THERMS: i64 = 169;
const REVERSE_FLOW: i64 = 19;
/// 1971 to 2199. A start of 0 is a blank.
const INSTANTS: std::ops::Range<i64> = 31_536_000..7_258_118_400;

/// The blocks of one `MeterReading`.
pub struct Series {
    pub measure: Measure,
    pub blocks: Vec<Block>,
}

#[derive(Default)]
pub struct Point {
    pub series: Vec<Series>,
    pub summaries: Vec<Summary>,
}

fn unit_of(measure: Measure) -> Option<Unit> {
    Some(match measure.uom? {
        31 => Unit(Base::Joule, 0),
        132 => Unit(Base::Btu, 0),
        THERMS => THERM,
        WATT_HOURS => Unit(Base::WattHour, 0),
        // Plain, uncompensated and compensated.
        42 | 166 | 167 => Unit(Base::CubicMetre, 0),
        119..=121 => Unit(Base::CubicFoot, 0),
        _ => return None,
    })
}

impl Series {
    /// A reading without a time of its own follows the one before it.
    fn intervals(&self) -> impl Iterator<Item = Interval> {
        self.blocks.iter().flat_map(|block| {
            let shared = block.span.duration.map(|duration| duration / block.readings.len() as i64);
            let usual = self.measure.interval.filter(|length| *length > 0 && block.readings.len() > 1).or(shared);
            block.readings.iter().scan(block.span.start, move |next, reading| {
                let (start, duration) = (reading.start.or(*next), reading.duration.or(usual));
                *next = start.zip(duration).and_then(|(start, duration)| start.checked_add(duration));
                Some(Interval { start: start.filter(|start| INSTANTS.contains(start)), duration, ..*reading })
            })
        })
    }

    fn span(&self) -> (i64, i64) {
        let ends = self.intervals().filter_map(|at| Some((at.start?, at.start?.saturating_add(at.duration?.max(0)))));
        ends.reduce(|(first, last), (start, end)| (first.min(start), last.max(end))).unwrap_or_default()
    }

    /// Feeds mislabel usage as a running total, so the values must bear the label out.
    fn is_running_total(&self) -> bool {
        let values = || self.intervals().filter_map(|interval| interval.value);
        matches!(self.measure.accumulation, Some(1..=3 | 9))
            && values().min() < values().max()
            && (values().is_sorted() || values().map(Reverse).is_sorted())
    }
}

impl Summary {
    /// Some utilities put the bill's usage under the current period, and 0 under the last.
    fn figure(&self) -> Option<(Decimal, Measure)> {
        self.last_period.filter(|(value, _)| !value.is_zero()).or(self.current_period).or(self.last_period)
    }

    /// Some count the period's last day in the stated days but not in the duration.
    fn interval(&self) -> Interval {
        let with_last_day = self.span.duration.and_then(|duration| duration.checked_add(DAY));
        let is_stated = |duration: &i64| self.days == Some((duration.saturating_add(HOUR) / DAY).into());
        let duration = with_last_day.filter(is_stated).or(self.span.duration);
        Interval { duration, value: self.figure().map(|(value, _)| value), ..self.span }
    }
}

impl Point {
    pub fn measures(&self) -> impl Iterator<Item = Measure> {
        let summaries = self.summaries.iter().filter_map(Summary::figure).map(|(_, measure)| measure);
        self.series.iter().map(|series| series.measure).chain(summaries)
    }

    pub fn read(&self, zone: Option<Zone>, context: &mut Context) -> Result<Vec<Reading>, Refusal> {
        let series = self.best_series(context);
        let intervals = || series.iter().flat_map(|series| series.intervals().map(|at| (at, series.measure)));
        let is_used = |(interval, _): (Interval, Measure)| interval.value.is_some_and(|value| !value.is_zero());
        let summaries = || self.summaries.iter().filter_map(|summary| Some((summary.interval(), summary.figure()?.1)));
        if intervals().any(is_used) || !series.is_empty() && !summaries().any(is_used) {
            let first = intervals().filter_map(|(interval, _)| interval.start).min();
            return convert(&mut intervals(), zone, first, context);
        }
        if summaries().next().is_none() {
            return Err(invalid(
                "The file holds the meter's running total or another measurement, not the gas used in each period. \
                 Download the usage or billing history instead.",
            ));
        }
        context.note("summary_only", "The file has no meter readings, so usage comes from its bill summaries.");
        convert(&mut summaries(), zone, None, context)
    }

    /// A meter may report the same gas twice: as energy and as volume, or by the day and by the bill.
    fn best_series(&self, context: &mut Context) -> Vec<&Series> {
        let is_usage = |series: &&Series| {
            let is_other_unit = series.measure.uom.is_some_and(|uom| uom != 0) && unit_of(series.measure).is_none();
            let is_alone = self.series.len() == 1 && self.summaries.is_empty();
            (is_alone || !is_other_unit) && series.measure.direction != Some(REVERSE_FLOW) && !series.is_running_total()
        };
        let rank = |series: &Series| unit_of(series.measure).map_or(2, |unit| u8::from(unit.is_volume()));
        let mut ranked: Vec<_> = self.series.iter().filter(is_usage).map(|series| (series, series.span())).collect();
        ranked.sort_by_key(|(series, (start, end))| (rank(series), start - end));
        let mut kept: Vec<(&Series, (i64, i64))> = Vec::new();
        for (series, (start, end)) in ranked {
            // Series of one kind are one history, whose overlaps are settled reading by reading.
            let length =
                |series: &Series| series.intervals().next().and_then(|at| at.duration).map(|time| time / HOUR / 23);
            let kind = |series: &Series| (series.measure.uom, length(series).map(|days| days.min(2)));
            let repeats = |(other, (from, to)): &(&Series, (i64, i64))| {
                start.max(*from) + DAY <= end.min(*to) && kind(other) != kind(series)
            };
            if !kept.iter().any(repeats) {
                kept.push((series, (start, end)));
            }
        }
        if kept.len() < self.series.len() {
            let others = count((self.series.len() - kept.len()) as i64, "other set");
            let message = format!("Left out {others} of this meter's readings: the same days again, or not gas used.");
            context.note("part_left_out", message);
        }
        kept.into_iter().map(|(series, _)| series).collect()
    }
}

fn convert(
    intervals: &mut dyn Iterator<Item = (Interval, Measure)>,
    stated_zone: Option<Zone>,
    first: Option<i64>,
    context: &mut Context,
) -> Result<Vec<Reading>, Refusal> {
    let (mut readings, mut converter, mut zone) = (Vec::new(), Converter::default(), None);
    for ((interval, measure), position) in intervals.zip(1_u32..) {
        let start = interval.start.filter(|start| INSTANTS.contains(start));
        let duration = interval.duration.filter(|duration| (1..INSTANTS.end).contains(duration));
        let (Some(start), Some(duration), Some(value)) = (start, duration, interval.value) else {
            context.note_each("row_left_out", &|| format!("Left out reading {position}: it has no value or no time."));
            continue;
        };
        let amount = scaled(value, measure.power).ok_or_else(|| {
            invalid(format!("Reading {position} has a multiplier that no meter could have. Download the file again."))
        })?;
        let sample = || format!("its readings, such as {}", number::tidy(amount, 6));
        let gj = converter.gj(amount, unit_of(measure), &sample, context)?;
        readings.push(if duration < DAY - HOUR {
            let zone = zone.get_or_insert_with(|| local_zone(stated_zone, first.unwrap_or(start), context));
            let day = date_at(zone.local(start));
            Reading::new(day, day, Some(Time::Instant(start)), gj, 0)
        } else {
            // Midnight UTC stands for a plain date. The two hours absorb a clock change that the feed missed.
            let day_at = |instant: i64| match stated_zone.filter(|_| start % DAY != 0) {
                Some(zone) => date_at(zone.local(instant) + 2 * HOUR),
                None => date_at(instant + 2 * HOUR),
            };
            let from = day_at(start);
            Reading::new(from, from.plus_days(((duration + DAY / 2) / DAY - 1) as i32), None, gj, 0)
        });
    }
    converter.finish(context)?;
    Ok(readings)
}

fn local_zone(stated: Option<Zone>, first: i64, context: &mut Context) -> Zone {
    let Some(zone) = stated else { return Zone::assumed(first, context) };
    context.note("time_zone", format!("Days were counted in the file's own time zone, {}.", zone.name()));
    zone
}

fn scaled(value: Decimal, power: i64) -> Option<Decimal> {
    match power {
        -18..=0 => value.checked_mul(Decimal::new(1, -power as u32)),
        1..=18 => value.checked_mul(10_i64.pow(power as u32).into()),
        _ => None,
    }
}
