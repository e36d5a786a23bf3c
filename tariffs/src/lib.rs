//! The tariffs in this folder, as they were checked and compiled at build time.

mod unpack;

use gasbill_model::tariff::Tariffs;
use std::sync::LazyLock;

const BUNDLE: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/tariffs.bin"));

/// The bundled tariffs.
///
/// ```
/// assert!(gasbill_tariffs::bundled().utilities.iter().any(|utility| utility.id == "png"));
/// ```
pub fn bundled() -> &'static Tariffs {
    static TARIFFS: LazyLock<Tariffs> = LazyLock::new(|| unpack::unpack(BUNDLE));
    &TARIFFS
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_bundle_reads_as_postcard_would_read_it() {
        assert_eq!(super::bundled(), &postcard::from_bytes(super::BUNDLE).unwrap());
    }
}
