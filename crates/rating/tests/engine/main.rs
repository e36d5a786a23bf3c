//! The engine, through its public functions. One test program links faster than one for each file.

mod cases;
mod invented_utility;
mod support;
