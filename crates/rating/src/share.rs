use gasbill_model::{Decimal, number};

/// Shares a total out by weights. It rounds the running total and not each share, so the shares sum exactly.
pub struct Sharer {
    total: Decimal,
    whole_weight: Decimal,
    places: u32,
    given: Decimal,
}

impl Sharer {
    pub fn new(total: Decimal, whole_weight: Decimal, places: u32) -> Self {
        Self { total, whole_weight, places, given: Decimal::ZERO }
    }

    /// The next share, which brings the weights so far to `weight_so_far`. The last takes whatever is left.
    pub fn through(&mut self, weight_so_far: Decimal) -> Decimal {
        let so_far = if weight_so_far >= self.whole_weight {
            self.total
        } else {
            number::round(self.total * weight_so_far / self.whole_weight, self.places).min(self.total)
        };
        so_far - std::mem::replace(&mut self.given, so_far)
    }
}
