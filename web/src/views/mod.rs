//! One module for each view.

mod bill;

use crate::view::Screen;

/// What the first download has.
pub const FIRST: &[Screen] = &[bill::SCREEN];

pub const ALL: &[Screen] = &[bill::SCREEN];
