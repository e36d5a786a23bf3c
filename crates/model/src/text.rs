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
    // Not `Encoding::decode`, which would add over 100 KB of East Asian tables to a browser's download.
    match marked_encoding(bytes) {
        Some(encoding) if encoding == UTF_16LE => (from_utf16(bytes, u16::from_le_bytes), encoding),
        Some(encoding) if encoding == UTF_16BE => (from_utf16(bytes, u16::from_be_bytes), encoding),
        Some(_) => (String::from_utf8_lossy(bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes)), UTF_8),
        None => match str::from_utf8(bytes) {
            Ok(text) => (text.into(), UTF_8),
            Err(_) => (bytes.iter().map(|&byte| from_windows_1252(byte)).collect(), WINDOWS_1252),
        },
    }
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Cow<'static, str> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let units = pairs.iter().map(|pair| unit(*pair)).skip_while(|unit| *unit == 0xFEFF);
    let letters = char::decode_utf16(units).map(|letter| letter.unwrap_or(char::REPLACEMENT_CHARACTER));
    letters.chain(odd_byte.iter().map(|_| char::REPLACEMENT_CHARACTER)).collect()
}

/// Windows-1252 is Latin-1, but for the bytes 0x80 to 0x9F.
fn from_windows_1252(byte: u8) -> char {
    let differing = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    let index = (0x80..0xA0).contains(&byte).then(|| usize::from(byte - 0x80));
    index.and_then(|index| differing.chars().nth(index)).unwrap_or(byte.into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_is_decoded_as_the_encoding_standard_says() {
        let every_byte: Vec<u8> = (1..=255).collect();
        for bytes in [&every_byte[..], b"\xef\xbb\xbfa\xff", b"\xff\xfea\0\x3d\xd8\0\xde\0\xdcb", b"\0a\0\xe9"] {
            let (text, encoding) = decode(bytes);
            assert_eq!(text, encoding.decode_with_bom_removal(bytes).0);
        }
    }
}
