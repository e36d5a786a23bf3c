//! Figures and dates as text on the stack. A bill writes hundreds, and `format!` costs more than pricing them.

use rust_decimal::Decimal;

/// A sign, 29 digits and a point fit, and so does any date.
const ROOM: usize = 32;

/// Short ASCII text, written from its end.
pub struct Digits {
    bytes: [u8; ROOM],
    start: usize,
}

impl Digits {
    pub(crate) const EMPTY: Self = Self { bytes: [0; ROOM], start: ROOM };

    /// The same text as the decimal's `to_string`.
    ///
    /// ```
    /// # use {gasbill_model::number::Digits, rust_decimal::dec};
    /// assert_eq!(Digits::of(dec!(-0.050)).as_str(), "-0.050");
    /// ```
    pub fn of(value: Decimal) -> Self {
        let (mut digits, parts) = (Self::EMPTY, value.unpack());
        let (mut high, mut low) = (u64::from(parts.hi) << 32 | u64::from(parts.mid), parts.lo);
        let mut at = ROOM;
        let point = ROOM - 1 - parts.scale as usize;
        while high != 0 || low != 0 || at >= point + usize::from(parts.scale == 0) {
            at -= 1;
            digits.bytes[at] = if at == point && parts.scale > 0 {
                b'.'
            } else if high == 0 {
                let digit = low % 10;
                low /= 10;
                b'0' + digit as u8
            } else {
                let rest = (high % 10) << 32 | u64::from(low);
                (high, low) = (high / 10, (rest / 10) as u32);
                b'0' + (rest % 10) as u8
            };
        }
        digits.start = at;
        digits.signed(parts.negative)
    }

    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes[self.start..]
    }

    pub fn as_str(&self) -> &str {
        str::from_utf8(self.as_bytes()).unwrap_or_else(|_| unreachable!("digits are ASCII"))
    }

    #[inline(always)]
    fn prepend(&mut self, byte: u8) {
        self.start -= 1;
        self.bytes[self.start] = byte;
    }

    /// A date's month or day, after its hyphen.
    pub(crate) fn prepend_field(&mut self, number: u8) {
        self.prepend(b'0' + number % 10);
        self.prepend(b'0' + number / 10);
        self.prepend(b'-');
    }

    /// With a year of four digits or more in front.
    pub(crate) fn with_year(mut self, year: i32) -> Self {
        let (end, mut rest) = (self.start, year.unsigned_abs());
        while rest > 0 || end - self.start < 4 - usize::from(year < 0) {
            self.prepend(b'0' + (rest % 10) as u8);
            rest /= 10;
        }
        self.signed(year < 0)
    }

    #[inline(always)]
    fn signed(mut self, is_negative: bool) -> Self {
        if is_negative {
            self.prepend(b'-');
        }
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decimals_are_written_as_they_write_themselves() {
        for units in [0, 1, 10, 12_345, 1 << 32, (1 << 64) + 7, Decimal::MAX.mantissa()] {
            for scale in 0..=Decimal::MAX_SCALE {
                let value = Decimal::from_i128_with_scale(units, scale);
                for value in [value, -value] {
                    assert_eq!(Digits::of(value).as_str(), value.to_string());
                }
            }
        }
    }
}
