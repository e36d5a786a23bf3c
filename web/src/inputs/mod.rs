//! The groups of fields that several views ask for.

mod import;
pub mod options;
pub mod period;
pub mod premises;
pub mod year_of_gas;

use gasbill_rating::Request;

/// The names of a request's fields, as keys.
pub fn keys_of<R: Request>() -> Vec<String> {
    R::fields().iter().map(|field| field.name.into()).collect()
}
