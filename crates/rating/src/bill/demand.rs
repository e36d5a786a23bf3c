//! Daily Demand: given, or worked out from twelve months of use.

use crate::{Customer, Service, fraction::Fraction};
use gasbill_model::{Code, Date, Decimal, Month, Refusal, tariff::DemandRule};

/// The figure for a bill that starts on `from`. It is zero on a schedule with no demand charge.
pub fn for_bill(service: Service, customer: &Customer, from: Date) -> Result<Fraction, Refusal> {
    let Some(rule) = &service.schedule.demand else { return Ok(Decimal::ZERO.into()) };
    let first = rule.history_starts(from);
    let wanted = format!("each month from {first} to {}", first.plus(11));
    let history = customer.demand_history();
    match (customer.daily_demand_gj, history.len()) {
        (Some(given), 0) => Ok(given.0.into()),
        (None, 0) => Err(Code::MissingInput.at(
            "daily_demand_gj",
            format!("{} needs your Daily Demand. Give it, or the gas used in {wanted}.", service.schedule.short_name),
        )),
        (Some(_), _) => Err(Code::InvalidInput
            .at("demand_history", "Daily Demand is given twice. Keep the figure or the twelve months.")),
        (None, 12) if (0..12).all(|offset| history.iter().any(|entry| entry.month == first.plus(offset))) => {
            Ok(from_months(rule, &mut history.iter().map(|entry| (entry.month, entry.gj.0))))
        }
        (None, _) => Err(Code::InvalidInput.at(
            "demand_history",
            format!("Daily Demand comes from the contract year before this bill's. Give {wanted}, once."),
        )),
    }
}

pub fn from_months(rule: &DemandRule, months: &mut dyn Iterator<Item = (Month, Decimal)>) -> Fraction {
    let weighted_daily_use = |(month, gj): (Month, Decimal)| {
        let weight = if rule.winter_months.contains(&month.number()) { Decimal::ONE } else { rule.summer_weight };
        Fraction { numerator: gj * weight, denominator: month.days().unsigned_abs() }
    };
    let higher = |highest: Fraction, next: Fraction| if next.exceeds(highest) { next } else { highest };
    months.map(weighted_daily_use).fold(Decimal::ZERO.into(), higher).times(rule.multiplier.into())
}
