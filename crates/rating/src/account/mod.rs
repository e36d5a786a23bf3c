//! Account calculations: what a utility's terms of service say about money and dates, apart from the bill itself.

#[macro_use]
mod calculation;

mod due_date;
mod fields;
mod late_payment;
mod meter_reading;
mod minimum;
mod months;
mod reactivation;
mod result;
mod service_line;

pub use calculation::{Calculation, Job};
pub use result::{Account, Figures, Step};

use crate::request::{read_field, unknown};
use gasbill_model::{Code, Input, Refusal, tariff::Tariffs, words};

/// Every calculation, in the order to list them.
pub const CALCULATIONS: &[Calculation] = &[
    service_line::CONNECTION_QUOTE,
    service_line::SERVICE_LINE,
    reactivation::REACTIVATION,
    meter_reading::METER_READING,
    meter_reading::DAILY_VOLUMES,
    due_date::DUE_DATE,
    late_payment::LATE_PAYMENT,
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
