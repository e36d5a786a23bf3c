//! What the text of one cell can mean: words, a figure or a date.

mod date;
mod figure;
mod words;

pub use date::{Day, Order, Stamp, YEARS, day_of_serial, time_of_day};
pub use figure::{Figure, Mark};
pub use words::Words;
