//! Decodes the parameters of records whose syntax has been checked.
//!
//! On other bytes these functions give nonsense, but they stay in bounds and they end.

use std::borrow::Cow;

use super::{at, search};

/// The start of a parameter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token<'a> {
    Null,
    Derived,
    Integer(i64),
    Real(f64),
    /// The bytes between the apostrophes, still escaped.
    Text(&'a [u8]),
    Enumeration(&'a str),
    Binary(&'a str),
    Reference(u64),
    /// Its members start at [`first`].
    List,
    /// The keyword, and the offset of the value inside.
    Typed(&'a str, usize),
}

/// The token at `offset`, and where it ends unless it is a list or a typed value.
#[inline]
pub fn read(bytes: &[u8], offset: usize) -> (Token<'_>, Option<usize>) {
    let (token, end) = match at(bytes, offset) {
        b'#' => {
            let (number, end) = digits(bytes, offset + 1);
            (Token::Reference(number), end)
        }
        b'(' => return (Token::List, None),
        b'$' | 0 => (Token::Null, offset + 1),
        b'*' => (Token::Derived, offset + 1),
        b'\'' => {
            let close = closing_quote(bytes, offset);
            (Token::Text(&bytes[offset + 1..close]), close + 1)
        }
        b'"' => {
            let digits = word(bytes, offset + 1);
            (Token::Binary(digits), offset + digits.len() + 2)
        }
        b'.' if !at(bytes, offset + 1).is_ascii_digit() => {
            let name = word(bytes, offset + 1);
            (Token::Enumeration(name), offset + name.len() + 2)
        }
        b'0'..=b'9' | b'-' | b'+' | b'.' => number(bytes, offset),
        _ => {
            let keyword = word(bytes, offset);
            let open = skip_blank(bytes, offset + keyword.len());
            return (Token::Typed(keyword, skip_blank(bytes, open + 1)), None);
        }
    };
    (token, Some(end))
}

#[inline]
fn number(bytes: &[u8], offset: usize) -> (Token<'_>, usize) {
    if let Some((real, end)) = short_decimal(bytes, offset) {
        return (Token::Real(real), end);
    }
    let sign = at(bytes, offset);
    let (magnitude, end) = digits(bytes, offset + usize::from(matches!(sign, b'-' | b'+')));
    if let (Ok(magnitude), false) = (i64::try_from(magnitude), matches!(at(bytes, end), b'.' | b'E' | b'e')) {
        return (Token::Integer(if sign == b'-' { -magnitude } else { magnitude }), end);
    }
    let (real, end) = any_real(bytes, offset).unwrap_or((f64::NAN, offset + 1));
    (Token::Real(real), end)
}

/// The number at `offset`, be it written as a real or as an integer, and the offset after it.
#[inline]
pub fn real(bytes: &[u8], offset: usize) -> Option<(f64, usize)> {
    short_decimal(bytes, offset).or_else(|| any_real(bytes, offset))
}

/// Most coordinates. Where the digits and the power of ten are both exact as reals, so is their quotient.
#[inline(always)]
fn short_decimal(bytes: &[u8], offset: usize) -> Option<(f64, usize)> {
    const POWERS: [u64; 9] = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];
    let is_negative = at(bytes, offset) == b'-';
    let start = offset + usize::from(is_negative);
    let (mut mantissa, length) = search::eight_digits(bytes, start);
    if length == 0 || at(bytes, start + length) != b'.' {
        return None;
    }
    let (mut end, mut scale) = (start + length + 1, 1);
    for _ in 0..2 {
        let (more, length) = search::eight_digits(bytes, end);
        mantissa = mantissa.checked_mul(POWERS[length])?.checked_add(more)?;
        (end, scale) = (end + length, scale * POWERS[length]);
        if length < 8 {
            break;
        }
    }
    let magnitude = mantissa as i64 as f64 / scale as i64 as f64;
    let is_exact = mantissa <= 1 << 53 && !matches!(at(bytes, end), b'0'..=b'9' | b'E' | b'e');
    is_exact.then_some((if is_negative { -magnitude } else { magnitude }, end))
}

#[inline(never)]
fn any_real(bytes: &[u8], offset: usize) -> Option<(f64, usize)> {
    // The parser would take the `I` of a typed value for the start of `INF`.
    let rest = bytes.get(offset..).filter(|rest| matches!(rest.first(), Some(b'0'..=b'9' | b'-' | b'+' | b'.')))?;
    fast_float2::parse_partial(rest).ok().map(|(real, length)| (real, offset + length))
}

/// A run of digits as a number, which saturates, and the offset after it.
#[inline(always)]
pub fn digits(bytes: &[u8], start: usize) -> (u64, usize) {
    match search::eight_digits(bytes, start) {
        (number, length @ ..8) => (number, start + length),
        (number, _) => more_digits(bytes, start + 8, number),
    }
}

#[inline(never)]
fn more_digits(bytes: &[u8], mut offset: usize, mut number: u64) -> (u64, usize) {
    while let digit @ b'0'..=b'9' = at(bytes, offset) {
        number = number.saturating_mul(10).saturating_add(u64::from(digit - b'0'));
        offset += 1;
    }
    (number, offset)
}

/// The offset after a run of letters, digits and underscores.
#[inline]
pub(super) fn word_end(bytes: &[u8], offset: usize) -> usize {
    let mut end = search::capitals_end(bytes, offset);
    while at(bytes, end).is_ascii_lowercase() {
        end = search::capitals_end(bytes, end + 1);
    }
    end
}

#[inline]
pub(super) fn word(bytes: &[u8], offset: usize) -> &str {
    match bytes.get(offset..word_end(bytes, offset)).unwrap_or_default() {
        b"T" => "T",
        b"F" => "F",
        other => ascii(other),
    }
}

/// Whether a keyword is at `offset`, in any letter case.
pub(super) fn starts_with(bytes: &[u8], offset: usize, mark: &str) -> bool {
    bytes.get(offset..offset + mark.len()).is_some_and(|found| found.eq_ignore_ascii_case(mark.as_bytes()))
}

fn ascii(bytes: &[u8]) -> &str {
    std::str::from_utf8(bytes).unwrap_or_default()
}

/// The string at `open` and the offset after it, if it is printable ASCII without an escape.
#[inline]
pub fn plain_text(bytes: &[u8], open: usize) -> Option<(Cow<'_, str>, usize)> {
    // This borrows ASCII as `from_utf8` would, which takes short texts byte by byte.
    plain_closing_quote(bytes, open).map(|close| (encoding_rs::mem::decode_latin1(&bytes[open + 1..close]), close + 1))
}

/// [`closing_quote`], if the string is printable ASCII without an escape.
#[inline(always)]
pub fn plain_closing_quote(bytes: &[u8], open: usize) -> Option<usize> {
    Some(search::plain_text_end(bytes, open + 1)).filter(|&end| closes(bytes, end))
}

/// Whether an apostrophe stands there, and is not the first of a pair.
#[inline(always)]
fn closes(bytes: &[u8], offset: usize) -> bool {
    at(bytes, offset) == b'\'' && at(bytes, offset + 1) != b'\''
}

/// The offset of the apostrophe that ends the string at `open`, or the length of the bytes.
#[inline(always)]
pub fn closing_quote(bytes: &[u8], open: usize) -> usize {
    let first = search::any_of(bytes, open + 1, *b"'\\");
    if closes(bytes, first) { first } else { quote_after_escapes(bytes, first) }
}

#[inline(never)]
fn quote_after_escapes(bytes: &[u8], mut offset: usize) -> usize {
    loop {
        offset = search::any_of(bytes, offset, *b"'\\");
        offset += match *bytes.get(offset..).unwrap_or_default() {
            [] => return bytes.len(),
            [b'\'', b'\'', ..] | [b'\\', b'\\', ..] => 2,
            [b'\'', ..] => return offset,
            [0, ..] => 1,
            // `\S\` takes any character, an apostrophe too. The other escapes end in a backslash
            // that must not be paired with the next one.
            [_, b'S', b'\\', _, ..] | [_, b'X', b'0' | b'2' | b'4', b'\\', ..] | [_, b'P', b'A'..=b'I', b'\\', ..] => 4,
            _ => 1,
        };
    }
}

/// The first offset from here on that is neither white space nor a closed comment.
#[inline(always)]
pub fn skip_blank(bytes: &[u8], offset: usize) -> usize {
    if may_be_blank(at(bytes, offset)) { blank_end(bytes, offset) } else { offset }
}

#[inline(always)]
pub(super) fn may_be_blank(byte: u8) -> bool {
    const TABLE: [bool; 256] = {
        let mut all = [false; 256];
        [all[b' ' as usize], all[b'\t' as usize], all[b'\n' as usize], all[b'\r' as usize], all[b'/' as usize]] =
            [true; 5];
        all
    };
    TABLE[usize::from(byte)]
}

#[inline(never)]
fn blank_end(bytes: &[u8], mut offset: usize) -> usize {
    loop {
        match at(bytes, offset) {
            b' ' | b'\n' | b'\r' | b'\t' => offset += 1,
            b'/' => match comment_end(bytes, offset) {
                Some(end) => offset = end,
                None => return offset,
            },
            _ => return offset,
        }
    }
}

#[cold]
pub(super) fn comment_end(bytes: &[u8], offset: usize) -> Option<usize> {
    let inside = bytes[offset..].strip_prefix(b"/*")?;
    memchr::memmem::find(inside, b"*/").map(|length| offset + length + 4)
}

pub(super) fn find_outside_comments(bytes: &[u8], mut offset: usize, wanted: u8) -> usize {
    while offset < bytes.len() && bytes[offset] != wanted {
        offset = skip_blank(bytes, offset + 1);
    }
    offset
}

/// The offset of the first member of the list that opens at `open`.
#[inline(always)]
pub fn first(bytes: &[u8], open: usize) -> Option<usize> {
    let offset = skip_blank(bytes, open + 1);
    (at(bytes, offset) != b')').then_some(offset)
}

/// The offset of the member after the one that `offset` starts or ends.
#[inline(always)]
pub fn next(bytes: &[u8], offset: usize) -> Option<usize> {
    let separator = if matches!(at(bytes, offset), b',' | b')') { offset } else { separator(bytes, offset) };
    (at(bytes, separator) == b',').then(|| skip_blank(bytes, separator + 1))
}

/// The offset of the member that comes so many after the one at `offset`.
#[inline(always)]
pub fn nth(bytes: &[u8], offset: usize, skipped: usize) -> Option<usize> {
    if skipped == 0 {
        return Some(offset);
    }
    let (separator, _) = pass(bytes, offset, skipped);
    (at(bytes, separator) == b',').then(|| skip_blank(bytes, separator + 1))
}

/// [`nth`] among the parameters of a record, which are few and mostly plain.
#[inline(never)]
pub fn hop(bytes: &[u8], mut offset: usize, skipped: usize) -> Option<usize> {
    for _ in 0..skipped {
        let separator = separator_in_line(bytes, offset);
        offset = (at(bytes, separator) == b',').then(|| skip_blank(bytes, separator + 1))?;
    }
    Some(offset)
}

/// How many members there are from the one at `offset` on.
#[inline]
pub fn count(bytes: &[u8], offset: usize) -> usize {
    pass(bytes, offset, usize::MAX).1
}

/// The offset of the comma or parenthesis after the member that `offset` starts or ends.
#[inline(never)]
pub fn separator(bytes: &[u8], offset: usize) -> usize {
    separator_in_line(bytes, offset)
}

#[inline(always)]
fn separator_in_line(bytes: &[u8], offset: usize) -> usize {
    let end = match at(bytes, offset) {
        b'$' => offset + 1,
        b'#' => search::digits_end(bytes, offset + 1),
        b'\'' => closing_quote(bytes, offset) + 1,
        _ => offset,
    };
    if matches!(at(bytes, end), b',' | b')') { end } else { pass(bytes, end, 1).0 }
}

/// Passes over `most` members, or those that are left. Gives the offset of what follows the last, and their count.
#[inline(never)]
fn pass(bytes: &[u8], mut window: usize, most: usize) -> (usize, usize) {
    let (mut depth, mut count) = (0usize, 1);
    loop {
        let (mut marks, start) = (search::marks(bytes, window, *b"(),'/"), window);
        window += search::WIDTH;
        while marks != 0 {
            let offset = start + marks.trailing_zeros() as usize;
            marks &= marks - 1;
            match at(bytes, offset) {
                b',' if depth > 0 => {}
                b',' if count < most => count += 1,
                b'(' => depth += 1,
                b')' if depth > 0 => depth -= 1,
                b'\'' => (window, marks) = (closing_quote(bytes, offset) + 1, 0),
                b'/' => (window, marks) = (comment_end(bytes, offset).unwrap_or(offset + 1), 0),
                _ => return (offset, count),
            }
        }
    }
}

/// Each reference from `offset` to the end of the record: its offset and its number.
#[inline]
pub fn references(bytes: &[u8], mut offset: usize) -> impl Iterator<Item = (usize, u64)> {
    std::iter::from_fn(move || {
        while offset < bytes.len() {
            offset = search::any_of(bytes, offset, *b"#;'/");
            match at(bytes, offset) {
                b'#' => {
                    let start = offset;
                    let (number, end) = digits(bytes, start + 1);
                    offset = end;
                    return Some((start, number));
                }
                b'\'' => offset = closing_quote(bytes, offset) + 1,
                b'/' => offset = comment_end(bytes, offset).unwrap_or(offset + 1),
                _ => break,
            }
        }
        None
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::geometry::seeded(3000))]

        #[test]
        fn a_real_is_the_nearest_to_what_is_written(text in "[-+]?[0-9]{1,10}\\.[0-9]{0,19}(E-?[0-9]{1,2})?") {
            let (found, end) = real(format!("{text},1.)").as_bytes(), 0).unwrap();
            prop_assert_eq!((found.to_bits(), end), (text.parse::<f64>().unwrap().to_bits(), text.len()));
        }
    }

    #[test]
    fn members_are_counted_past_strings_lists_and_comments() {
        let list = br"'a,(''\S\',' /* ,') */ ,((1,2),(3,4),(5,6),(7,8)),IFCLABEL(')'), #12),#13";
        assert_eq!(count(list, 0), 4);
        assert_eq!([3, 4].map(|skipped| nth(list, 0, skipped).map(|at| &list[at..at + 3])), [Some(&b"#12"[..]), None]);
    }
}
