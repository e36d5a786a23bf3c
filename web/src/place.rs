//! From a town and a kind of premises to a schedule and an area.

use crate::form::Form;
use gasbill_model::{Code, Refusal, tariff::Town};
use gasbill_rating::{Customer, Request, Service, request::unknown, tariff::Use};

/// The keys that every view shares, in the order that a link lists them.
pub const KEYS: [&str; 7] = ["view", "schedule", "area", "town", "utility", "use", "lock_area"];

/// A renewable schedule needs a share, so choosing one starts it here.
const STARTING_SHARE: u8 = 10;

pub fn all() -> impl Iterator<Item = Service> {
    Service::all(gasbill_tariffs::bundled())
}

pub fn town_in(service: Service, name: &str) -> Option<&'static Town> {
    service.area.towns.iter().find(|town| town.name.eq_ignore_ascii_case(name))
}

fn fits(service: Service, key: &str, text: &str) -> bool {
    match key {
        "utility" => service.utility.id == text,
        "area" => service.area.id == text,
        "schedule" => service.schedule.id == text,
        "town" => town_in(service, text).is_some(),
        _ => service.schedule.eligibility.uses.iter().any(|class| class.as_str() == text),
    }
}

/// The most ordinary service that fits as many of the wishes as it can, the first wish counting most.
pub fn best(wishes: &[(&str, &str)]) -> Service {
    let mut candidates: Vec<Service> = all().collect();
    for (key, text) in wishes {
        if candidates.iter().any(|&service| fits(service, key, text)) {
            candidates.retain(|&service| fits(service, key, text));
        }
    }
    let unusual = |service: &&Service| {
        let rule = &service.schedule.eligibility;
        let is_large = rule.over_gj.or(rule.at_least_gj).is_some();
        [
            rule.condition.is_some(),
            service.schedule.renewable.is_some(),
            !rule.uses.contains(&Use::Residential),
            is_large,
        ]
    };
    *candidates.iter().min_by_key(unusual).unwrap_or(&candidates[0])
}

/// Fills in the schedule, area and town. Where the form's own do not exist, the service is the nearest that does.
pub fn suggest(form: &mut Form) -> Service {
    let service = best(&["utility", "area", "schedule", "town", "use"].map(|key| (key, form.text(key))));
    form.suggest("schedule", &service.schedule.id);
    form.suggest("area", &service.area.id);
    form.suggest("town", &service.area.towns[0].name);
    service
}

/// Refuses a schedule, area, utility, town or use that does not exist, or that contradicts the others.
pub fn check(form: &Form) -> Result<(), Refusal> {
    let service = Service::find(gasbill_tariffs::bundled(), form.text("schedule"), form.text("area"))?;
    if form.has("utility") && !fits(service, "utility", form.text("utility")) {
        let (utility, id) = (&service.utility, &service.schedule.id);
        return Err(Code::InvalidInput
            .at("utility", format!("{id} is a schedule of {}, so the utility must be {}.", utility.name, utility.id)));
    }
    if form.has("use") && !Use::ALL.iter().any(|class| class.as_str() == form.text("use")) {
        return Err(unknown("use", "use", form.text("use"), &Use::ALL.map(Use::as_str)));
    }
    if !all().any(|service| fits(service, "town", form.text("town"))) {
        let towns: Vec<&str> = service.area.towns.iter().map(|town| town.name.as_str()).collect();
        return Err(unknown("town", "town", form.text("town"), &towns));
    }
    Ok(())
}

/// Moves the form to a service, dropping the fields that it cannot use.
pub fn move_to(form: &mut Form, service: Service) {
    form.set("schedule", &service.schedule.id);
    form.set("area", &service.area.id);
    if town_in(service, form.text("town")).is_none() {
        form.remove("town");
    }
    drop_unusable(form, service);
    if let Some(rule) = &service.schedule.renewable {
        let share =
            form.number("renewable_percent", "%").filter(|share| !share.is_zero()).unwrap_or(STARTING_SHARE.into());
        let offered = rule.step_percent.and_then(|step| share.checked_div(step)?.ceil().checked_mul(step));
        form.set("renewable_percent", &offered.unwrap_or(share).to_string());
    }
}

pub fn drop_unusable(form: &mut Form, service: Service) {
    Customer::fields().iter().filter(|field| !service.takes(field.name)).for_each(|field| form.remove(field.name));
    if !service.takes("sumas_price") {
        (0..form.count("curtailments")).for_each(|index| form.remove(&format!("curtailments[{index}].sumas_price")));
    }
}
