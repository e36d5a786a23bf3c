//! The fields and range checks that several calculations share.

use crate::request::{At, Count, Kind, Value};
use gasbill_model::{Code, Date, Decimal, Input, Money, Refusal, limits, number};

request! {
    /// For a calculation that only one utility's terms have, so that it needs no schedule.
    pub struct AnyService {
        schedule: Option<String> = "Rate schedule",
        area: Option<String> = "Service area",
    }

    /// For a calculation that is the same in every area.
    pub struct OnSchedule {
        schedule: String = "Rate schedule",
        area: Option<String> = "Service area",
    }
}

/// Dollars and cents, 0 or more.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Amount(pub Money);

impl Value for Amount {
    const KIND: Kind = Money::KIND;
    fn read_at(input: &Input, at: At) -> Result<Self, Refusal> {
        let money = Money::read_at(input, at)?;
        if money < Money::ZERO {
            return Err(at.refuse(Code::InvalidInput, "cannot be negative. Give 0 or more."));
        }
        Ok(Self(money))
    }
}

/// Rounds an amount that was worked out, held to the limit on those that are given. That keeps any list's sum in range.
pub fn within_limit(dollars: Decimal, field: &str) -> Result<Money, Refusal> {
    let most = limits::DOLLARS.into();
    if dollars.abs() <= most {
        return Ok(Money::round(dollars));
    }
    Err(Code::TooLarge.at(field, format!("The amount comes to over {}. Check the figures.", number::dollars(most))))
}

/// Refuses the field as `invalid_input` unless the condition holds.
pub fn require(holds: bool, field: &str, message: &str) -> Result<(), Refusal> {
    if holds { Ok(()) } else { Err(Code::InvalidInput.at(field, message)) }
}

/// Refuses a `day` that is before `earliest`, the day of `event`.
pub fn not_before(day: Date, earliest: Date, field: &str, event: &str) -> Result<(), Refusal> {
    require(day >= earliest, field, &format!("{day} is before {event}. Give {earliest} or later."))
}

pub fn at_least_one(count: Count, field: &str) -> Result<i64, Refusal> {
    require(count.0 > 0, field, "This cannot be 0. Give 1 or more.")?;
    Ok(count.0.into())
}

/// One of `parts` equal shares of an amount of 0 or more, rounded up so that together they cover it.
pub fn share_of(amount: Money, parts: i64) -> Money {
    Money::from_cents((amount.cents() + parts - 1) / parts)
}
