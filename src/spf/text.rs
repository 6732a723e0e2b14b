//! Strings: their escapes (ISO 10303-21, clause 6.4.3), and the raw text that exporters write.

use std::borrow::Cow;

use encoding_rs::{Encoding, WINDOWS_1252};

/// The text of a string, given the bytes between its apostrophes.
///
/// A backslash that starts no escape stands for itself. Raw bytes are UTF-8 if they can be, and
/// Windows-1252 otherwise.
pub fn decode(raw: &[u8]) -> Cow<'_, str> {
    if !raw.iter().any(|byte| matches!(byte, b'\\' | b'\'' | b'\n' | b'\r')) {
        return characters(raw);
    }
    let mut text = String::with_capacity(raw.len());
    unescape(&characters(&unwrapped(raw)), |character| text.push(character));
    Cow::Owned(text)
}

/// Whether every backslash starts a valid escape.
pub(super) fn escapes_are_valid(raw: &[u8]) -> bool {
    unescape(&characters(&unwrapped(raw)), |_| {})
}

/// Bytes as UTF-8 if they are, and as Windows-1252 otherwise.
pub fn characters(raw: &[u8]) -> Cow<'_, str> {
    std::str::from_utf8(raw).map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(raw).0, Cow::Borrowed)
}

/// Line breaks are not part of a string.
fn unwrapped(raw: &[u8]) -> Cow<'_, [u8]> {
    match memchr::memchr2(b'\n', b'\r', raw) {
        None => Cow::Borrowed(raw),
        Some(_) => raw.iter().copied().filter(|byte| !matches!(byte, b'\n' | b'\r')).collect(),
    }
}

/// Hands each character to `push`, and tells whether all escapes were valid.
fn unescape(mut rest: &str, mut push: impl FnMut(char)) -> bool {
    let (mut valid, mut page) = (true, b'A');
    while let Some(first) = rest.chars().next() {
        let length = match *rest.as_bytes() {
            [b'\'', b'\'', ..] | [b'\\', b'\\', ..] => {
                push(first);
                Some(2)
            }
            [b'\\', b'P', letter @ b'A'..=b'I', b'\\', ..] => {
                page = letter;
                Some(4)
            }
            [b'\\', b'S', b'\\', byte @ b' '..=b'~', ..] => {
                push(upper_half(page, byte + 128));
                Some(4)
            }
            [b'\\', b'X', b'\\', ..] => {
                rest.get(3..5).and_then(hex).and_then(char::from_u32).map(&mut push).map(|()| 5)
            }
            [b'\\', b'X', b'2', b'\\', ..] => code_points(&rest[4..], 4, &mut push),
            [b'\\', b'X', b'4', b'\\', ..] => code_points(&rest[4..], 8, &mut push),
            _ => None,
        };
        match length {
            Some(length) => valid &= !rest.starts_with("\\X") || !rest[..length].contains(char::is_lowercase),
            None => {
                valid &= first != '\\';
                push(first);
            }
        }
        rest = &rest[length.unwrap_or(first.len_utf8())..];
    }
    valid
}

/// Decodes a run of hexadecimal groups, and gives the length of the whole escape.
fn code_points(rest: &str, width: usize, push: &mut impl FnMut(char)) -> Option<usize> {
    let length = rest.bytes().take_while(u8::is_ascii_hexdigit).count();
    if length == 0 || length % width != 0 || !rest[length..].starts_with("\\X0\\") {
        return None;
    }
    let units = (0..length).step_by(width).filter_map(|start| hex(&rest[start..start + width]));
    if width == 4 {
        // The standard means UCS-2, but exporters write surrogate pairs.
        char::decode_utf16(units.map(|unit| unit as u16)).for_each(|c| push(c.unwrap_or(char::REPLACEMENT_CHARACTER)));
    } else {
        units.for_each(|unit| push(char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER)));
    }
    Some(length + 8)
}

fn hex(digits: &str) -> Option<u32> {
    digits.chars().try_fold(0, |value, digit| Some(value << 4 | digit.to_digit(16)?))
}

/// A character of ISO 8859: page A is part 1, page B part 2, and so on.
fn upper_half(page: u8, byte: u8) -> char {
    if page == b'A' {
        return char::from(byte);
    }
    Encoding::for_label(format!("iso-8859-{}", page - b'A' + 1).as_bytes())
        .and_then(|encoding| encoding.decode_without_bom_handling(&[byte]).0.chars().next())
        .unwrap_or(char::REPLACEMENT_CHARACTER)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_escape_is_decoded() {
        for (raw, text) in [
            (r"it''s a \\ b", r"it's a \ b"),
            (r"W\X\E4nd", "Wänd"),
            (r"W\S\dnd \S\'", "Wänd §"),
            (r"\PE\\S\A", "С"),
            (r"\X2\04210442\X0\!", "Ст!"),
            (r"\X2\D83CDFE0\X0\\X4\0001F3E0\X0\", "🏠🏠"),
            ("wrap\r\nped \\X2\\00\nE4\\X0\\", "wrapped ä"),
        ] {
            assert_eq!(decode(raw.as_bytes()), text);
            assert!(escapes_are_valid(raw.as_bytes()), "{raw}");
        }
    }

    #[test]
    fn a_backslash_that_escapes_nothing_is_kept() {
        for raw in [r"C:\path", r"\X2\00E\X0\", r"\X\ä", r"end\"] {
            assert_eq!(decode(raw.as_bytes()), raw);
            assert!(!escapes_are_valid(raw.as_bytes()), "{raw}");
        }
    }

    #[test]
    fn hexadecimal_digits_in_lower_case_are_read_but_not_valid() {
        for raw in [r"\X\e4", r"\X2\00e4\X0\"] {
            assert_eq!((&*decode(raw.as_bytes()), escapes_are_valid(raw.as_bytes())), ("ä", false));
        }
    }

    #[test]
    fn raw_text_is_utf_8_or_windows_1252() {
        assert_eq!(decode("Wänd €".as_bytes()), "Wänd €");
        assert_eq!(decode(b"W\xE4nd \x80"), "Wänd €");
    }
}
