//! Account calculations: what a utility's terms of service say about money and dates, apart from the bill itself.

#[macro_use]
mod calculation;

mod back_billing;
mod contract;
mod delayed_consumption;
mod deposit_interest;
mod discount;
mod due_date;
mod equal_payment;
mod extension_refund;
mod fields;
mod instalments;
mod late_payment;
mod lump_sum;
mod main_extension;
mod meter_correction;
mod meter_reading;
mod minimum;
mod months;
mod reactivation;
mod rebill;
mod renewable_start;
mod result;
mod security;
mod service_line;
mod standard_fee;

pub use calculation::{Calculation, Job};
pub use result::{Account, Figures, Step};

use crate::request::{read_field, unknown};
use gasbill_model::{Code, Input, Refusal, tariff::Tariffs, words};

/// Every calculation, in the order to list them.
pub const CALCULATIONS: &[Calculation] = &[
    service_line::CONNECTION_QUOTE,
    service_line::SERVICE_LINE,
    lump_sum::LUMP_SUM,
    reactivation::REACTIVATION,
    delayed_consumption::DELAYED_CONSUMPTION,
    main_extension::MAIN_EXTENSION,
    extension_refund::EXTENSION_REFUND,
    renewable_start::RENEWABLE_START,
    contract::CONTRACT_DATES,
    contract::HOURLY_LIMIT,
    meter_reading::METER_READING,
    meter_reading::DAILY_VOLUMES,
    due_date::DUE_DATE,
    late_payment::LATE_PAYMENT,
    equal_payment::EQUAL_PAYMENT_PLAN,
    equal_payment::PLAN_SETTLEMENT,
    security::SECURITY_DEPOSIT,
    deposit_interest::DEPOSIT_INTEREST,
    standard_fee::STANDARD_FEE,
    back_billing::BACK_BILLING,
    meter_correction::METER_CORRECTION,
];

/// Runs the calculation that the request's `calculation` names.
///
/// Fails as any request does on a bad field, and with `not_applicable` where the utility's terms lack the clause.
///
/// ```
/// # use gasbill_rating::{Input, account};
/// let input = Input::from_json(r#"{"calculation": "service_line", "length_m": 30, "pipe_mm": 42}"#)?;
/// assert_eq!(account(gasbill_tariffs::bundled(), &input)?.headline().unwrap(), "$540.00");
/// # Ok::<(), gasbill_rating::Refusal>(())
/// ```
pub fn account(tariffs: &'static Tariffs, input: &Input) -> Result<Account, Refusal> {
    const NAME: &str = "calculation";
    let ids: Vec<&str> = CALCULATIONS.iter().map(|calculation| calculation.id).collect();
    let Input::Object(fields) = input else {
        return Err(Code::InvalidInput.at("", "Give an object with the field calculation, and that one's own fields."));
    };
    let Some(id) = read_field::<Option<String>>(input, "", NAME, "Calculation")? else {
        return Err(Code::MissingInput.at(NAME, format!("Name the calculation: {}.", words::list(&ids, "or"))));
    };
    let calculation =
        CALCULATIONS.iter().find(|calculation| calculation.id == id).ok_or_else(|| unknown(NAME, NAME, &id, &ids))?;
    let mut own_fields = fields.clone();
    own_fields.retain(|(name, _)| name != NAME);
    calculation.answer(tariffs, &Input::Object(own_fields))
}
