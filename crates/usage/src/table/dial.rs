//! Usage from the numbers on the meter's dial.

use super::rows::{Entry, leave_out};
use super::usage::{Candidate, Claim};
use super::{Table, decimal_mark};
use crate::cell::Order;
use crate::context::Context;
use crate::options::invalid;
use gasbill_model::{Decimal, Refusal};

/// Turns each of the dial's readings into the gas used since the one before. False if the figures are not a dial's.
pub fn subtract(
    table: &Table,
    entries: &[Entry],
    amounts: &mut [Option<Decimal>],
    order: Order,
    column: &Candidate,
    context: &mut Context,
) -> Result<bool, Refusal> {
    let name = column.name();
    if let Some(earlier) = table.columns.usage.iter().find(|other| other.claim == Claim::EarlierDial) {
        subtract_column(table, entries, amounts, earlier.index, context)?;
        context.note("meter_dial", format!("Usage is the rise of the meter's dial from {} to {name}.", earlier.name()));
        return Ok(true);
    }
    let dated = |(index, entry): (usize, &Entry)| {
        Some(((entry.dates.span(order)?, entry.dates.first.time), index, amounts[index]?))
    };
    let mut dials: Vec<_> = entries.iter().enumerate().filter_map(dated).collect();
    dials.sort_unstable();
    let falls = dials.windows(2).filter(|pair| pair[1].2 < pair[0].2).count();
    // One fall is a new meter, or a dial that has gone round.
    if falls > 1 && falls * 10 > dials.len() {
        context.note("column", format!("The figures in {name} rise and fall, so they were taken to be the gas used."));
        return Ok(false);
    }
    let [(_, first, _), _, ..] = dials[..] else {
        return Err(invalid(format!("{name} has only one meter reading. Usage takes two, or a column of gas used.")));
    };
    amounts[first] = None;
    for ((.., before), (_, index, after)) in dials.iter().zip(&dials[1..]) {
        amounts[*index] = Some(after - before);
    }
    let start = table.grid.place(entries[first].row);
    let message =
        format!("{name} was taken to be the meter's dial. Usage is each rise, counted from the reading in {start}.");
    context.note("meter_dial", message);
    Ok(true)
}

fn subtract_column(
    table: &Table,
    entries: &[Entry],
    amounts: &mut [Option<Decimal>],
    earlier: usize,
    context: &mut Context,
) -> Result<(), Refusal> {
    let at_start = |entry: &Entry| Entry { figure: table.grid.cell(entry.row, earlier).figure(), ..*entry };
    let starts = decimal_mark::amounts(table, &entries.iter().map(at_start).collect::<Vec<_>>(), earlier, context)?;
    for ((amount, start), entry) in amounts.iter_mut().zip(starts).zip(entries) {
        if amount.is_some() && start.is_none() {
            leave_out(table, entry.row, "it has no previous reading", context);
        }
        *amount = amount.zip(start).map(|(end, start)| end - start);
    }
    Ok(())
}
