//! Bytes to text, however the file was saved.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;

/// The encoding that a file's first bytes show, by a byte-order mark or by UTF-16's zero bytes.
pub fn marked_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or(match bytes {
        [1..=255, 0, _, 0, ..] => Some(UTF_16LE),
        [0, 1..=255, 0, _, ..] => Some(UTF_16BE),
        _ => None,
    })
}

/// The text without its byte-order mark, and the encoding it was in. What is not Unicode is read as Windows-1252.
///
/// ```
/// # use gasbill_model::text::decode;
/// assert_eq!(decode(b"\xff\xfem\0\xb3\0").0, "m³");
/// assert_eq!(decode(b"m\xb3").0, "m³");
/// ```
pub fn decode(bytes: &[u8]) -> (Cow<'_, str>, &'static Encoding) {
    let unmarked = || if str::from_utf8(bytes).is_ok() { UTF_8 } else { WINDOWS_1252 };
    let encoding = marked_encoding(bytes).unwrap_or_else(unmarked);
    (encoding.decode_with_bom_removal(bytes).0, encoding)
}
