//! The same rules as `read`, on tables whose cells are chosen by the bytes.

#![no_main]

#[path = "../tests/reading/invariants.rs"]
mod invariants;
#[path = "../tests/reading/odd_tables.rs"]
mod odd_tables;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let table = odd_tables::table(bytes);
    invariants::check(table.as_bytes());
});
