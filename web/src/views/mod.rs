//! One module for each view.

mod bill;
mod change;
mod check;
mod compare;
mod partners;
mod rates;
mod saved;
mod tools;
mod year;

use crate::view::Screen;

/// What the first download has.
pub const FIRST: &[Screen] = &[bill::SCREEN];

pub const ALL: &[Screen] = &[
    bill::SCREEN,
    year::SCREEN,
    compare::SCREEN,
    check::SCREEN,
    change::SCREEN,
    rates::SCREEN,
    tools::SCREEN,
    saved::SCREEN,
    partners::SCREEN,
];
