//! Strings: their escapes (ISO 10303-21, clause 6.4.3), and the raw text that exporters write.

use std::borrow::Cow;

use encoding_rs::{BIG5, Encoding, GB18030, GBK, SHIFT_JIS, WINDOWS_1252};

/// The text of a string, given the bytes between its apostrophes.
///
/// A backslash that starts no escape stands for itself. Raw bytes are UTF-8 if they can be, and
/// Windows-1252 otherwise.
pub fn decode(raw: &[u8]) -> Cow<'_, str> {
    if !raw.iter().fold(false, |found, byte| found | matches!(byte, b'\\' | b'\'' | b'\n' | b'\r')) {
        return characters(raw);
    }
    let mut text = Vec::with_capacity(raw.len());
    unescape(characters(&unwrapped(raw)).as_bytes(), None, |piece| match piece {
        Piece::Plain(byte) => text.push(byte),
        Piece::Escaped(byte) => text.extend(char::from(byte).encode_utf8(&mut [0; 4]).bytes()),
        Piece::Character(character) => text.extend(character.encode_utf8(&mut [0; 4]).bytes()),
    });
    Cow::Owned(String::from_utf8(text).expect("an escape is ASCII, and so splits no character"))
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

/// A part of a string.
#[derive(Clone, Copy)]
pub(super) enum Piece {
    Plain(u8),
    /// A byte behind `\X\`, or behind `\S\` where no other page is chosen: by the standard, Latin-1.
    Escaped(u8),
    Character(char),
}

impl Piece {
    pub fn byte(self) -> Option<u8> {
        match self {
            Piece::Plain(byte) | Piece::Escaped(byte) => Some(byte),
            Piece::Character(_) => None,
        }
    }
}

/// Whether a string's text depends on the code page.
pub fn has_high_bytes(raw: &[u8]) -> bool {
    survey(raw).1
}

/// Whether every backslash starts a valid escape, and whether there are bytes above 127, raw or escaped.
pub(super) fn survey(raw: &[u8]) -> (bool, bool) {
    let mut is_high = !raw.is_ascii();
    let mut escaped = &raw[memchr::memchr(b'\\', raw).unwrap_or(raw.len())..];
    // The usual escape neither depends on what is before it nor bears on what follows.
    while let Some(length) = escaped.strip_prefix(b"\\X2\\").and_then(|rest| code_points(rest, 4, |_| {}))
        && !escaped[..length].iter().any(u8::is_ascii_lowercase)
    {
        escaped = &escaped[length..];
        escaped = &escaped[memchr::memchr(b'\\', escaped).unwrap_or(escaped.len())..];
    }
    let valid = escaped.is_empty() || unescape(escaped, None, |own| is_high |= matches!(own, Piece::Escaped(128..)));
    (valid, is_high)
}

/// Hands each piece to `push`, and tells whether all escapes were valid. In a `national` code page, a
/// backslash may be the second byte of a character.
pub(super) fn unescape(raw: &[u8], national: Option<&'static Encoding>, mut push: impl FnMut(Piece)) -> bool {
    let raw = unwrapped(raw);
    let (mut rest, mut valid, mut page) = (&*raw, true, b'A');
    // The first byte of a character whose second is to come.
    let mut lead: Option<Piece> = None;
    while let Some(&first) = rest.first() {
        let unescaping = if matches!(lead, Some(Piece::Plain(_))) { unescaping_backslashes(rest) } else { 0 };
        let mut push = |piece: Piece| {
            let leads = lead.is_none() && national.zip(piece.byte()).is_some_and(|(page, byte)| is_lead(page, byte));
            lead = leads.then_some(piece);
            push(piece);
        };
        let length = match *rest {
            // Some exporters double a second byte that is a backslash, and some do not.
            _ if unescaping > 0 => {
                push(Piece::Plain(first));
                Some(2 - unescaping % 2)
            }
            [b'\'', b'\'', ..] | [b'\\', b'\\', ..] => {
                push(Piece::Plain(first));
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
                rest.get(3..5).and_then(hex).map(|byte| push(Piece::Escaped(byte as u8))).map(|()| 5)
            }
            [b'\\', b'X', b'2', b'\\', ..] => code_points(&rest[4..], 4, |one| push(Piece::Character(one))),
            [b'\\', b'X', b'4', b'\\', ..] => code_points(&rest[4..], 8, |one| push(Piece::Character(one))),
            _ => None,
        };
        match length {
            Some(length) => valid &= !rest.starts_with(b"\\X") || !rest[..length].iter().any(u8::is_ascii_lowercase),
            None => {
                valid &= first != b'\\';
                push(Piece::Plain(first));
            }
        }
        rest = &rest[length.unwrap_or(1)..];
    }
    valid
}

/// Whether a byte starts a character whose second byte may be a backslash.
fn is_lead(national: &'static Encoding, byte: u8) -> bool {
    match byte {
        0x81..=0x9F | 0xE0..=0xFC if national == SHIFT_JIS => true,
        0x81..=0xFE => [GBK, GB18030, BIG5].contains(&national),
        _ => false,
    }
}

/// How many backslashes the bytes start with, less a last one that starts an escape.
fn unescaping_backslashes(bytes: &[u8]) -> usize {
    let run = bytes.iter().take_while(|&&byte| byte == b'\\').count();
    let escapes = matches!(bytes[run..], [b'S' | b'X', b'\\', ..] | [b'X', b'2' | b'4', b'\\', ..]);
    run.saturating_sub(usize::from(escapes))
}

/// Decodes a run of hexadecimal groups, and gives the length of the whole escape.
fn code_points(rest: &[u8], width: usize, mut push: impl FnMut(char)) -> Option<usize> {
    let length = rest.iter().take_while(|byte| byte.is_ascii_hexdigit()).count();
    if length == 0 || length % width != 0 || !rest[length..].starts_with(b"\\X0\\") {
        return None;
    }
    let units = rest[..length].chunks(width).filter_map(hex);
    if width == 4 {
        // The standard means UCS-2, but exporters write surrogate pairs.
        char::decode_utf16(units.map(|unit| unit as u16)).for_each(|c| push(c.unwrap_or(char::REPLACEMENT_CHARACTER)));
    } else {
        units.for_each(|unit| push(char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER)));
    }
    Some(length + 8)
}

fn hex(digits: &[u8]) -> Option<u32> {
    digits.iter().try_fold(0, |value, &digit| Some(value << 4 | char::from(digit).to_digit(16)?))
}

/// A character of ISO 8859: page A is part 1, page B part 2, and so on.
fn upper_half(page: u8, byte: u8) -> Piece {
    if page == b'A' {
        return Piece::Escaped(byte);
    }
    let character = Encoding::for_label(format!("iso-8859-{}", page - b'A' + 1).as_bytes())
        .and_then(|encoding| encoding.decode_without_bom_handling(&[byte]).0.chars().next());
    Piece::Character(character.unwrap_or(char::REPLACEMENT_CHARACTER))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn escapes_are_valid(raw: &[u8]) -> bool {
        survey(raw).0
    }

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
