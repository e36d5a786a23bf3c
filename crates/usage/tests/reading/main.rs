//! The reader, through its public interface.

mod dates;
mod fixtures;
mod green_button;
mod invariants;
mod layouts;
mod limits;
mod meters;
mod odd_tables;
mod overlaps;
mod properties;
mod refusals;
mod resaved;
mod short_readings;
mod support;
mod units;
mod workbooks;
