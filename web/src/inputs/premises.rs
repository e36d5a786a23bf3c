//! Where the premises are, what kind they are, and so which schedule.

use crate::{
    page::{Edit, Page},
    place,
    widgets::{
        fields::{self, named, option},
        text,
    },
};
use gasbill_rating::{Service, tariff::Use};
use std::rc::Rc;
use yew::prelude::*;

pub fn town(page: &Page) -> Html {
    let (service, form) = (page.service, &page.form);
    let is_open = |other: &Service| {
        (!form.has("utility") || other.utility.id == service.utility.id)
            && (form.text("lock_area") != "true" || std::ptr::eq(other.area, service.area))
    };
    let group = |utility: &'static gasbill_rating::tariff::Utility| {
        let mut towns: Vec<(&str, &str)> = Vec::new();
        let is_served = |area: &&_| place::all().any(|other| std::ptr::eq(other.area, *area) && is_open(&other));
        for area in utility.areas.iter().filter(is_served) {
            for town in &area.towns {
                towns.insert(towns.partition_point(|(name, _)| *name < town.name.as_str()), (&town.name, &area.id));
            }
        }
        let options = towns.iter().map(|(town, area)| option(&[&utility.id, "/", area, "/", town].concat(), town));
        html! { if !towns.is_empty() { <optgroup label={utility.name.as_str()}>{options.collect::<Html>()}</optgroup> } }
    };
    let choose = move |value: String| {
        let [utility, area, town] = [0, 1, 2].map(|part| value.splitn(3, '/').nth(part).unwrap_or_default());
        let class = service.schedule.eligibility.uses[0].as_str();
        let next = place::best_after(
            service,
            &[
                ("utility", utility),
                ("area", area),
                ("schedule", &service.schedule.id),
                ("use", class),
                ("use", "commercial"),
            ],
        );
        let town = town.to_owned();
        Edit::new(move |form| {
            form.set("town", &town);
            // A day chosen for want of one utility's prices would misprice the other's bills.
            if next.utility.id != service.utility.id {
                form.remove("rates_on");
            }
            place::move_to(form, next);
        })
    };
    let town = place::town_in(service, form.text("town")).map_or("", |town| &town.name);
    let value = [&service.utility.id, "/", &service.area.id, "/", town].concat();
    let hint =
        [&service.utility.short_name, ", ", &service.area.name, " area. If yours is not listed, pick the nearest."]
            .concat();
    fields::select(
        page,
        named("town", "Town", &hint),
        &value,
        service.tariffs.utilities.iter().map(group).collect(),
        Rc::new(choose),
    )
}

/// Chooses the usual schedule for a class of use. `is_stated` also keeps the class, for a comparison.
pub fn choose_use(service: Service, class: Use, is_stated: bool) -> Edit {
    let Service { utility, area, schedule, .. } = service;
    let wishes =
        [("utility", utility.id.as_str()), ("area", &area.id), ("use", class.as_str()), ("schedule", &schedule.id)];
    Edit::new(move |form| {
        place::move_to(form, place::best_after(service, &wishes));
        if is_stated { form.set("use", class.as_str()) } else { form.remove("use") }
    })
}

pub fn kind(page: &Page) -> Html {
    let is_home = page.service.schedule.eligibility.uses.contains(&Use::Residential);
    let choose = |class| choose_use(page.service, class, false);
    let choices = vec![("Home", is_home, choose(Use::Residential)), ("Business", !is_home, choose(Use::Commercial))];
    fields::segments(page, "Premises", choices)
}

pub fn schedule(page: &Page, label: &str) -> Html {
    let service = page.service;
    let options = service.neighbours().map(|Service { schedule, .. }| option(&schedule.id, &text::schedule(schedule)));
    let choose = move |id: String| {
        let next = service.neighbours().find(|other| other.schedule.id == id).unwrap_or(service);
        Edit::new(move |form| place::move_to(form, next))
    };
    let name = named("schedule", label, &service.schedule.eligibility.who);
    fields::select(page, name, page.form.text("schedule"), options.collect(), Rc::new(choose))
}
