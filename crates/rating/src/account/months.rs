//! Counting months from a day.

use gasbill_model::Date;

/// The whole months from `from` to `to`: January 15 to March 15 is two. It is 0 if `to` is the earlier.
pub fn whole_months(from: Date, to: Date) -> i32 {
    let months = (to.year() - from.year()) * 12 + i32::from(to.month().number()) - i32::from(from.month().number());
    (months - i32::from(from.plus_months(months) > to)).max(0)
}
