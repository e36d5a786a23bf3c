//! Turning service back on for the same customer.

use super::{
    Account, Calculation, Job,
    fields::Amount,
    minimum::{Premises, minimum_charges},
};
use crate::{Request, Service, bill::check_period};
use gasbill_model::{Date, Money, Refusal, tariff::Reactivation, words};

pub const REACTIVATION: Calculation = Calculation {
    id: "reactivation",
    title: "Reactivation",
    about: "What the same customer pays to have the gas turned back on.",
    job: Job::Connect,
    fields: ReactivationRequest::fields,
    method: method!(reactivation, reactivation),
};

request! {
    pub struct ReactivationRequest with premises: Premises {
        from: Date = "First day without service",
        to: Date = "Last day without service",
        actual_cost: Option<Amount> = "Actual cost" / "The utility's cost of turning the gas off and on, if known.",
    }
}

fn reactivation(
    account: &mut Account,
    service: Service,
    clause: &'static Reactivation,
    request: &ReactivationRequest,
) -> Result<(), Refusal> {
    let (from, to, source) = (request.from, request.to, Some(&clause.source));
    check_period(from, to, "")?;
    let customer = request.premises.customer(service);
    customer.check(service)?;
    let fees = service.utility.terms.fees(service.schedule);
    let fee_source = fees.map(|fees| &fees.source);

    let last_chance = from.plus_months(clause.within_months.into());
    if to >= last_chance {
        account.day("Reactivation charges apply to service restored by", last_chance, source);
        let fee = fees.and_then(|fees| fees.existing_application).unwrap_or_default();
        account.answer("Application fee, before tax", Money::round(fee), fee_source);
        let months = words::count(clause.within_months.into(), "month");
        let message = format!(
            "Service was off for more than {months}, so this is a new application. Neither the missed minimum charges \
             nor the actual cost is owed."
        );
        account.note("past_time_limit", &message);
        return Ok(());
    }

    let missed = minimum_charges(account, service, &customer, from, to)?;
    account.figure("minimum_charges", &missed);
    let mut greatest = account.money("Minimum charges missed", missed, source);
    if let Some(fee) = fees.and_then(|fees| fees.reconnection) {
        greatest = greatest.max(account.money("Reconnection fee", Money::round(fee), fee_source));
    }
    match request.actual_cost {
        Some(Amount(cost)) => greatest = greatest.max(account.money("Actual cost", cost, None)),
        None => account.note("cost_not_given", "The utility's actual cost is owed in place of this if it is higher."),
    }
    account.answer("Reactivation charge, before tax", greatest, source);
    account.reading("The greatest of these figures is the whole charge. No application fee is added to it.");
    Ok(())
}
