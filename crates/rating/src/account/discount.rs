//! Present values.

use gasbill_model::{Decimal, number};

/// What a dollar at the end of each of these years is worth now. It is at most `years`.
pub fn annuity_factor(percent: Decimal, years: u8) -> Decimal {
    let growth = Decimal::ONE + number::fraction(percent);
    (0..years).fold(Decimal::ZERO, |later, _| (later + Decimal::ONE) / growth)
}

pub const AT_YEAR_END: &str = "Each year's money is discounted from the end of that year, and stays at today's prices.";
