//! Checks a utility's terms of service.

use crate::{format::UtilityFile, problem::Place, rules};
use gasbill_model::{Decimal, tariff::*};

pub fn check(terms: &Terms, utility: &UtilityFile, codes: &[&str], region: Option<&Region>, place: &Place) {
    let caveats = place.each("caveats", &terms.caveats).map(|(place, caveat)| (place, &caveat.schedules[..]));
    for (place, named) in terms.scopes().into_iter().map(|(key, named)| (place.key(key), named)).chain(caveats) {
        for (place, code) in place.each("schedules", named) {
            place.find("schedule", code, codes.iter().copied());
        }
    }
    connecting(terms, utility, region, place);
    metering(terms, codes, place);
    paying(terms, region, place);
}

fn connecting(terms: &Terms, utility: &UtilityFile, region: Option<&Region>, place: &Place) {
    if let Some(line) = &terms.service_line {
        let place = place.key("service_line");
        not_negative(line.price, &place.key("price"));
        not_negative(line.included_m, &place.key("included_m"));
        not_negative(line.per_extra_m, &place.key("per_extra_m"));
        not_negative(line.up_to_mm, &place.key("up_to_mm"));
        place.distinct("taxes", &line.taxes, |id| id);
        for (place, id) in place.each("taxes", &line.taxes) {
            if let Some(region) = region {
                let percentages = region.taxes.iter().filter(|tax| tax.per == TaxBasis::Percent);
                place.find("percentage tax", id, percentages.map(|tax| tax.id.as_str()));
            }
        }
    }
    if let Some(lump_sum) = &terms.lump_sum {
        not_negative(lump_sum.amount, &place.key("lump_sum").key("amount"));
        within(lump_sum.years, 1, 100, &place.key("lump_sum").key("years"));
    }
    if let Some(reactivation) = &terms.reactivation {
        within(reactivation.within_months, 1, 120, &place.key("reactivation").key("within_months"));
    }
    if let Some(delay) = &terms.delayed_consumption {
        place.key("delayed_consumption").require(
            delay.free_months <= delay.cost_after_months && delay.cost_after_months <= delay.refund_within_months,
            "These periods are out of order.",
            "Count each from the installation: free_months, then cost_after_months, then refund_within_months.",
        );
    }
    if let Some(extension) = &terms.main_extension {
        let place = place.key("main_extension");
        within(extension.years, 1, 100, &place.key("years"));
        for (place, id) in place.each("margin_prices", &extension.margin_prices) {
            place.find("price", id, utility.prices.iter().map(|price| price.id.as_str()));
        }
    }
    if let Some(refund) = &terms.extension_refund {
        within(refund.years, 1, 100, &place.key("extension_refund").key("years"));
        not_negative(refund.held_up_to, &place.key("extension_refund").key("held_up_to"));
    }
    if let Some(contract) = &terms.contract {
        within(contract.year_starts, 1, 12, &place.key("contract").key("year_starts"));
        within(contract.notice_months, 0, 12, &place.key("contract").key("notice_months"));
    }
    if let Some(limit) = &terms.hourly_limit {
        rules::percent(limit.percent_of_day, &place.key("hourly_limit").key("percent_of_day"));
    }
    if let Some(start) = &terms.renewable_start {
        within(start.late_within_days, 0, 27, &place.key("renewable_start").key("late_within_days"));
    }
}

fn metering(terms: &Terms, codes: &[&str], place: &Place) {
    if let Some(metering) = &terms.daily_metering {
        within(metering.volume_places, 0, 6, &place.key("daily_metering").key("volume_places"));
        within(metering.gj_places, 0, 6, &place.key("daily_metering").key("gj_places"));
    }
    if let Some(correction) = &terms.meter_correction {
        rules::percent(correction.tolerance_percent, &place.key("meter_correction").key("tolerance_percent"));
        within(correction.months, 1, 120, &place.key("meter_correction").key("months"));
    }
    if let Some(back_billing) = &terms.back_billing {
        let place = place.key("back_billing");
        within(back_billing.months, 1, 120, &place.key("months"));
        within(back_billing.shorter_months, 1, back_billing.months.max(1), &place.key("shorter_months"));
        within(back_billing.months_per_bill, 1, 12, &place.key("months_per_bill"));
        for (place, code) in place.each("shorter_for", &back_billing.shorter_for) {
            place.find("schedule", code, codes.iter().copied());
        }
    }
}

fn paying(terms: &Terms, region: Option<&Region>, place: &Place) {
    if let Some(fees) = &terms.fees {
        for (key, fee) in [
            ("new_application", fees.new_application),
            ("existing_application", fees.existing_application),
            ("reconnection", fees.reconnection),
            ("dishonoured_cheque", fees.dishonoured_cheque),
            ("dishonoured_withdrawal", fees.dishonoured_withdrawal),
            ("payment_transfer", fees.payment_transfer),
            ("meter_reading", fees.meter_reading),
            ("meter_test", fees.meter_test),
            ("meter_test_up_to_m3_per_hour", fees.meter_test_up_to_m3_per_hour),
        ] {
            not_negative(fee.unwrap_or_default(), &place.key("fees").key(key));
        }
    }
    if let (Some(due), Some(region)) = (&terms.due_date, region) {
        place.key("due_date").key("then_next_business_day").require(
            !due.then_next_business_day || !region.holidays.is_empty(),
            "The region has no holidays, so its business days are not known.",
            "Add “holidays” to its region.json.",
        );
    }
    if let Some(late) = &terms.late_payment {
        rules::percent(late.percent_a_month, &place.key("late_payment").key("percent_a_month"));
        if let Some(least) = &late.least_balance {
            not_negative(least.value, &place.key("late_payment").key("least_balance").key("value"));
        }
    }
    match terms.security.as_ref().map(|security| security.covers) {
        Some(SecuritySpan::Months(months)) => within(months, 1, 12, &place.key("security").key("covers").key("months")),
        Some(SecuritySpan::Days(days)) => within(days, 1, u8::MAX, &place.key("security").key("covers").key("days")),
        None => {}
    }
    if let Some(interest) = &terms.deposit_interest {
        rules::percent(interest.below_prime, &place.key("deposit_interest").key("below_prime"));
    }
}

fn not_negative(value: Decimal, place: &Place) {
    place.require(value >= Decimal::ZERO, "This figure is negative.", "Give 0 or more.");
}

fn within(value: u8, least: u8, most: u8, place: &Place) {
    let fix = format!("Write a whole number from {least} to {most}.");
    place.require((least..=most).contains(&value), "This number is out of range.", &fix);
}
