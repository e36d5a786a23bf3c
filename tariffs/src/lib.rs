//! The tariffs in this folder, as they were checked and compiled at build time.

use gasbill_model::tariff::Tariffs;
use std::sync::LazyLock;

/// The bundled tariffs.
///
/// ```
/// assert!(gasbill_tariffs::bundled().utilities.iter().any(|utility| utility.id == "png"));
/// ```
pub fn bundled() -> &'static Tariffs {
    static TARIFFS: LazyLock<Tariffs> = LazyLock::new(|| {
        let bytes = include_bytes!(concat!(env!("OUT_DIR"), "/tariffs.bin"));
        postcard::from_bytes(bytes).unwrap_or_else(|_| unreachable!("the build wrote these bytes from the same type"))
    });
    &TARIFFS
}
