//! Prices the profiles that `js/profiles.js` packed.

use crate::tokens::Tokens;
use gasbill_model::number::Digits;
use gasbill_rating::{
    Decimal, Input, Refusal, YearPlan,
    request::{At, Gj, Value},
};

pub fn totals(plan: &YearPlan, thousandths: &[i32], others: &str) -> Result<String, Refusal> {
    let (mut text, mut others) = (String::new(), Tokens::of(others));
    let mut months = [Decimal::ZERO; 12];
    for (index, profile) in thousandths.as_chunks::<12>().0.iter().enumerate() {
        for (month, &packed) in profile.iter().enumerate() {
            months[month] = match u32::try_from(packed) {
                Ok(thousandths) => unpack(thousandths),
                Err(_) => {
                    let input = others.value().unwrap_or(Input::Null);
                    let read = |path| Gj::read_at(&input, At { path, label: "Each month's gas" });
                    // Only a refusal needs the path, which costs more to write than the figure does to read.
                    match read("") {
                        Ok(gj) => gj.0,
                        Err(_) => read(&format!("profiles[{index}][{month}]"))?.0,
                    }
                }
            };
        }
        let total = plan.total(&months).map_err(|mut refusal| {
            refusal.message = format!("In profiles[{index}]: {refusal}");
            refusal
        })?;
        text.extend([Digits::of(total.dollars()).as_str(), " "]);
    }
    Ok(text)
}

/// Without trailing zeros, as `year` takes it.
fn unpack(thousandths: u32) -> Decimal {
    let (mut units, mut scale) = (thousandths, 3);
    while scale > 0 && units % 10 == 0 {
        (units, scale) = (units / 10, scale - 1);
    }
    Decimal::from_parts(units, 0, 0, false, scale)
}
