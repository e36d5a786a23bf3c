//! One year of gas on every schedule of a utility.

mod eligibility;
mod threshold;

pub use eligibility::Eligible;

use crate::{
    Customer, Service, YearOfUse, YearPlan, bill::notices::MAY_HAVE_CHANGED, monthly_gj, request::unknown, service,
};
use gasbill_model::{Code, Date, Decimal, Money, Month, Notice, Refusal, tariff::*};
use serde::Serialize;

request! {
    pub struct CompareRequest with usage: YearOfUse, customer: Customer {
        utility: String = "Utility",
        r#use: Use = "What the gas is for",
        current_schedule: Option<String> = "Your present schedule",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Comparison {
    pub gj: Decimal,
    /// Cheapest first, then those that the customer cannot take.
    pub options: Vec<ScheduleOption>,
    /// The year on `current_schedule`, whether or not the customer still qualifies for it.
    pub current_total: Option<Money>,
    pub notices: Vec<Notice>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct ScheduleOption {
    pub schedule: &'static str,
    pub short_name: &'static str,
    pub name: &'static str,
    pub eligible: Eligible,
    pub reason: String,
    /// Unless `eligible` is `no`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub total: Option<Money>,
    /// `total` less the comparison's `current_total`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub difference: Option<Money>,
    /// Set when its prices are older than the others'. Show it beside `total`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub price_warning: Option<String>,
    pub notices: Vec<Notice>,
}

/// Fails as [`year`](crate::year) does, and with `no_rates` if no schedule that the customer could take has prices yet.
pub fn compare(tariffs: &'static Tariffs, request: &CompareRequest) -> Result<Comparison, Refusal> {
    let (customer, start) = (&request.customer, request.usage.start);
    let local = any_service(tariffs, request)?;
    let (months, mut notices) = monthly_gj(local, &request.usage)?;
    let gj = months.iter().sum::<Decimal>().normalize();
    let year = Year { customer, start, months };
    let current_total = request.current_schedule.as_ref().map(|id| year.on_current(local, id)).transpose()?;

    let (mut options, mut priced, mut unpriced) = (Vec::<ScheduleOption>::new(), Vec::new(), None);
    let is_listed = |schedule: &&Schedule| schedule.renewable.is_none() || customer.renewable_percent.is_some();
    for schedule in local.utility.schedules.iter().filter(is_listed) {
        let service = local.neighbours().find(|service| std::ptr::eq(service.schedule, schedule));
        let (eligible, reason) = eligibility::judge(service, local.area, request.r#use, gj);
        let mut option = ScheduleOption::new(schedule, eligible, reason);
        if let Some(service) = service.filter(|_| eligible != Eligible::No) {
            match year.plan(service) {
                Ok(plan) => {
                    let total = plan.total(&months)?;
                    (option.total, option.difference) = (Some(total), current_total.map(|current| total - current));
                    option.price_warning = price_warning(service, year.last_day_priced());
                    option.notices = plan.notices();
                    priced.push(service);
                }
                Err(refusal) if refusal.code == Code::NoRates => {
                    (option.eligible, option.reason) = (Eligible::No, refusal.message.clone());
                    notices.push(Notice::new("not_compared", format!("One schedule is left out. {refusal}")));
                    unpriced = Some(refusal);
                }
                Err(refusal) => return Err(refusal),
            }
        }
        let dearer = |other: &ScheduleOption| {
            option.total.is_some() && other.total.is_none_or(|total| Some(total) > option.total)
        };
        options.insert(options.iter().position(dearer).unwrap_or(options.len()), option);
    }
    if let Some(refusal) = unpriced.filter(|_| priced.is_empty()) {
        return Err(refusal);
    }
    notices.extend(threshold::notice(local, request.r#use, gj, &year));
    note_the_whole(customer, &priced, &options, &mut notices);
    Ok(Comparison { gj, options, current_total, notices })
}

/// Any schedule in the request's area, to stand for the area and its utility.
fn any_service(tariffs: &'static Tariffs, request: &CompareRequest) -> Result<Service, Refusal> {
    let utility = tariffs.utilities.iter().find(|utility| utility.id == request.utility).ok_or_else(|| {
        unknown(
            "utility",
            "utility",
            &request.utility,
            &tariffs.utilities.iter().map(|utility| utility.id.as_str()).collect::<Vec<_>>(),
        )
    })?;
    let area = &request.customer.area;
    service::check_area_exists(tariffs, utility, area)?;
    Service::all(tariffs).find(|service| service.utility.id == utility.id && service.area.id == *area).ok_or_else(
        || {
            Code::Unavailable
                .at("area", format!("{} does not serve {area}. Choose another utility or area.", utility.name))
        },
    )
}

fn note_the_whole(customer: &Customer, priced: &[Service], options: &[ScheduleOption], notices: &mut Vec<Notice>) {
    let exemption = (customer.pst_exempt == Some(true)).then_some(("pst_exempt", "PST"));
    for (field, thing) in
        customer.given().chain(exemption).filter(|(field, _)| !priced.iter().any(|service| service.takes(field)))
    {
        notices.push(Notice::new(
            "no_effect",
            format!("No schedule that you could take has {thing}, so {field} changes nothing."),
        ));
    }
    if priced.is_empty() && customer.renewable_percent.is_none() {
        notices.push(Notice::new(
            "not_compared",
            "Renewable schedules are compared only when you give a renewable share.",
        ));
    }
    let up_to_date = options.iter().filter(|option| option.price_warning.is_none());
    notices
        .extend(up_to_date.flat_map(|option| &option.notices).find(|notice| notice.code == MAY_HAVE_CHANGED).cloned());
}

/// A warning if the service's prices lapse before `last_day`, and before those of other schedules in its area.
pub(crate) fn price_warning(service: Service, last_day: Date) -> Option<String> {
    let confirmed = service.schedule.confirmed_through;
    (confirmed < last_day && service.neighbours().any(|other| other.schedule.confirmed_through > confirmed)).then(
        || {
            let name = &service.schedule.short_name;
            format!(
                "Older prices: {name}'s are confirmed only through {confirmed}, so this may not be a fair comparison."
            )
        },
    )
}

impl ScheduleOption {
    fn new(schedule: &'static Schedule, eligible: Eligible, reason: String) -> Self {
        let Schedule { id, short_name, name, .. } = schedule;
        Self {
            schedule: id,
            short_name,
            name,
            eligible,
            reason,
            total: None,
            difference: None,
            price_warning: None,
            notices: vec![],
        }
    }
}

/// The year being compared.
struct Year<'a> {
    customer: &'a Customer,
    start: Month,
    months: [Decimal; 12],
}

impl Year<'_> {
    fn plan(&self, service: Service) -> Result<YearPlan, Refusal> {
        YearPlan::new(service, &self.customer.for_service(service), self.start)
    }

    fn last_day_priced(&self) -> Date {
        self.customer.rates_on.unwrap_or(self.start.plus(11).last_day())
    }

    fn on_current(&self, local: Service, id: &str) -> Result<Money, Refusal> {
        let service = local.neighbours().find(|service| service.schedule.id == id).ok_or_else(|| {
            let offered: Vec<&str> = local.neighbours().map(|service| service.schedule.id.as_str()).collect();
            unknown("current_schedule", "schedule in this area called", id, &offered)
        })?;
        self.plan(service)?.total(&self.months)
    }
}
