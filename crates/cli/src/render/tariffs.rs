use super::{Render, Table, wrapped};
use crate::tariffs::{Diff, Report};
use gasbill_model::{Decimal, number, words};
use gasbill_rating::{PriceDiff, ScheduleInfo, ServiceDiff};

impl Render for Vec<ScheduleInfo> {
    fn render(&self) -> String {
        let mut text = String::new();
        for schedule in self {
            text += &format!("{}  {}\n", schedule.id, schedule.name);
            for area in &schedule.areas {
                text += &wrapped(
                    &format!("{}, from {}: {}", area.id, area.first_day, area.fields.join(" ")),
                    "  ",
                    "      ",
                );
                text.push('\n');
            }
        }
        text
    }
}

impl Render for Report {
    fn render(&self) -> String {
        let Some(edition) = &self.edition else {
            let problems: String = self.problems.iter().map(|problem| format!("{problem}\n\n")).collect();
            return format!("{problems}{} in {}.", words::count(self.problems.len() as i64, "problem"), self.folder);
        };
        let mut text = format!("No problems in {} (edition {edition}).\n", self.folder);
        for same_day in self.due.chunk_by(|a, b| a.days_left == b.days_left) {
            let (day, days) = (same_day[0].confirmed_through, words::count(same_day[0].days_left.abs().into(), "day"));
            let when = if same_day[0].days_left < 0 { format!("{days} past") } else { format!("{days} left") };
            let schedules = words::list(same_day.iter().map(|due| &due.schedule), "and");
            text += &format!("\nConfirmed through {day}, {when}:\n{}\n", wrapped(&schedules, "  ", "  "));
        }
        text
    }
}

impl Render for Diff {
    fn render(&self) -> String {
        let (before, after) = (&self.before, &self.after);
        if self.services.iter().all(|service| {
            service.prices.is_empty() && service.impact.as_ref().is_none_or(|impact| impact.causes.is_empty())
        }) {
            return format!("No price differs between {before} and {after}.");
        }
        format!(
            "From {before} to {after}\n\nPrices that differ\n{}\n{}",
            prices(&self.services),
            impacts(&self.services)
        )
    }
}

/// Areas with the same changes are listed together.
fn prices(services: &[ServiceDiff]) -> Table {
    let mut table = Table::new("llrrl", &["", "On", "Before", "After", ""]);
    let figure = |value: Option<Decimal>| value.map_or("none".into(), |value| value.to_string());
    let changed: Vec<&ServiceDiff> = services.iter().filter(|service| !service.prices.is_empty()).collect();
    for alike in changed.chunk_by(|a, b| a.schedule == b.schedule && a.prices == b.prices) {
        table.row(&[&format!(
            "{} in {}",
            alike[0].schedule,
            words::list(alike.iter().map(|service| service.area), "and")
        )]);
        for PriceDiff { label, unit, on, before, after } in &alike[0].prices {
            table.row(&[&format!("  {label}"), on, &figure(*before), &figure(*after), unit]);
        }
    }
    table
}

fn impacts(services: &[ServiceDiff]) -> String {
    let mut table = Table::new("llrrrrr", &["Schedule", "Area", "GJ", "Before", "After", "Change", "%"]);
    for service in services {
        let Some(impact) = &service.impact else {
            table.row(&[&service.schedule, &service.area, &"", &"", &"", &"not priced"]);
            continue;
        };
        let gj = number::grouped(impact.annual_gj) + if impact.is_typical_home { " " } else { "*" };
        let schedule = impact
            .renewable_percent
            .map_or(service.schedule.into(), |share| format!("{} at {share}%", service.schedule));
        let percent = impact.percent.map(|percent| format!("{percent:.1}")).unwrap_or_default();
        table.row(&[
            &schedule,
            &service.area,
            &gj,
            &impact.before.in_dollars(),
            &impact.after.in_dollars(),
            &impact.difference.signed(),
            &percent,
        ]);
    }
    format!(
        "Effect on a year's bills, with taxes and without the municipal fee\n{table}\n\
         * An illustration; the others are published typical homes. --annual-gj sets another figure.\n\
         A schedule is not priced where one side has no rates for it."
    )
}
