//! The sizes past which input is refused as `too_large`.

/// Gigajoules in one bill.
pub const GJ: u32 = 100_000_000;
/// Days in one bill.
pub const DAYS: i32 = 3_660;
/// Items in any list of a request, curtailed days included.
pub const LIST_ITEMS: usize = 10_000;
/// Bytes in a file, packed or unpacked.
pub const FILE_BYTES: usize = 50_000_000;
/// Levels of nesting in JSON or XML.
pub const NESTING: usize = 64;
/// Dollars in any price. With [`GJ`] and [`DAYS`], it keeps every amount far inside [`Money`](crate::Money)'s range.
pub const PRICE: u32 = 100_000;
/// Dollars in any amount that a request gives.
pub const DOLLARS: u64 = 1_000_000_000_000;
