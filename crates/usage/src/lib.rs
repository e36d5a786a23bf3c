//! Turns the bytes of a gas usage file into periods.
//!
//! A file holds meters (`file`), one is chosen (`meter`), its rows become readings (`table`, `green_button`), and
//! the readings become periods that do not overlap (`timeline`). Whatever is assumed on the way leaves a notice, and
//! whatever cannot be assumed is a question.

mod archive;
mod cell;
mod context;
mod delimited;
mod file;
mod green_button;
mod grid;
mod meter;
mod options;
mod table;
mod timeline;
mod unit;
mod workbook;
mod xml;
mod zone;

use context::Context;
use gasbill_model::{Date, Decimal, Notice, Refusal};
pub use options::{Factors, Options};
use serde::Serialize;

/// What a usage file holds.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Usage {
    /// At least one. Oldest first, with no overlap.
    pub periods: Vec<Period>,
    /// The exact sum of the periods.
    pub total_gj: Decimal,
    pub notices: Vec<Notice>,
}

/// The gas used from one day to another, both included.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Period {
    pub from: Date,
    pub to: Date,
    pub gj: Decimal,
}

/// Reads a table, Green Button XML, an xlsx workbook, or a zip of those. `progress` hears a rising percentage.
///
/// ```
/// # use rust_decimal::dec;
/// # use gasbill_usage::{Factors, Options, read};
/// let factors =
///     Factors { gj_per_therm: dec!(0.1055056), m3_per_cubic_foot: dec!(0.028316846592), gj_per_m3: dec!(0.03874) };
/// let file = b"Month,Usage\nJan 2026,100\nFeb 2026,80\n";
/// let mut options = Options::default();
///
/// let question = read(file, &options, &factors, &mut |_| {}).unwrap_err();
/// options.set(question.field.as_deref().unwrap(), "therms")?;
///
/// assert_eq!(read(file, &options, &factors, &mut |_| {})?.total_gj, dec!(18.991008));
/// # Ok::<(), gasbill_model::Refusal>(())
/// ```
///
/// # Errors
///
/// `ambiguous_input` is a question: pass its `field` and one of its `choices` to [`Options::set`] and read again.
/// `too_large` is past a limit. `missing_input` asks for `year`, and only when [`Options::today`] is not set.
/// Anything else is `invalid_input`.
pub fn read(
    bytes: &[u8],
    options: &Options,
    factors: &Factors,
    progress: &mut dyn FnMut(u8),
) -> Result<Usage, Refusal> {
    let options = options.checked()?;
    let mut context = Context::new(&options, factors, progress);
    let meters = file::meters(bytes, &mut context)?;
    context.report(70);
    let readings = meter::read_chosen(meters, &mut context)?;
    context.report(90);
    let periods = timeline::periods(readings, &mut context)?;
    let total_gj = periods.iter().map(|period| period.gj).sum::<Decimal>().normalize();
    context.report(100);
    Ok(Usage { periods, total_gj, notices: context.into_notices() })
}
