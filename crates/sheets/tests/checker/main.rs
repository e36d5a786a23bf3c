//! The tariff check, on the real files and on faulty copies.

mod problems;
mod saving;
mod schemas;
mod slips;
#[path = "../../../../tests/support/tariff_files.rs"]
mod tariff_files;
mod updates;
