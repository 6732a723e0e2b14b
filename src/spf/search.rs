//! Finds the ends of tokens several bytes at a time. Tokens are short, so a call to `memchr` would cost more
//! than it saves, and a loop over single bytes ends where the processor does not expect it to.

use wide::u8x16;

pub const WIDTH: usize = 16;

/// The next bytes, with NUL past the end.
#[inline(always)]
fn window(bytes: &[u8], offset: usize) -> u8x16 {
    match bytes.get(offset..).and_then(<[u8]>::first_chunk) {
        Some(window) => u8x16::from_array(*window),
        None => u8x16::from_array(padded(bytes, offset).to_le_bytes()),
    }
}

/// A number comes back in registers, which keeps the usual way from going through memory too.
#[cold]
#[inline(never)]
fn padded(bytes: &[u8], offset: usize) -> u128 {
    u128::from_le_bytes(std::array::from_fn(|place| super::at(bytes, offset + place)))
}

/// The offset of the first byte that `marks` sets. It must set NUL, so that the search ends.
#[inline(always)]
fn first(bytes: &[u8], mut offset: usize, marks: impl Fn(u8x16) -> u8x16) -> usize {
    loop {
        match marks(window(bytes, offset)).to_bitmask() {
            0 => offset += WIDTH,
            found => return offset + found.trailing_zeros() as usize,
        }
    }
}

#[inline(always)]
fn among<const N: usize>(window: u8x16, set: [u8; N]) -> u8x16 {
    set.into_iter().fold(u8x16::splat(0), |found, byte| found | window.simd_eq(u8x16::splat(byte)))
}

#[inline(always)]
fn within(window: u8x16, least: u8, most: u8) -> u8x16 {
    (window - u8x16::splat(least)).saturating_sub(u8x16::splat(most - least)).simd_eq(u8x16::splat(0))
}

/// The offset of the next byte that is in `set` or is NUL.
#[inline(always)]
pub fn any_of<const N: usize>(bytes: &[u8], offset: usize, set: [u8; N]) -> usize {
    first(bytes, offset, |window| among(window, set) | among(window, [0]))
}

/// A bit for each of the next [`WIDTH`] bytes that is in `set` or is NUL.
#[inline(always)]
pub fn marks<const N: usize>(bytes: &[u8], offset: usize, set: [u8; N]) -> u32 {
    let window = window(bytes, offset);
    (among(window, set) | among(window, [0])).to_bitmask()
}

/// The offset after a run of capitals, digits and underscores.
#[inline(always)]
pub fn capitals_end(bytes: &[u8], offset: usize) -> usize {
    first(bytes, offset, |window| !(within(window, b'A', b'Z') | within(window, b'0', b'9') | among(window, *b"_")))
}

/// The offset after a run of printable ASCII without an apostrophe or a backslash.
#[inline(always)]
pub fn plain_text_end(bytes: &[u8], offset: usize) -> usize {
    first(bytes, offset, |window| !within(window, b' ', b'~') | among(window, *b"'\\"))
}

/// The offset after a run of digits.
#[inline(always)]
pub fn digits_end(bytes: &[u8], offset: usize) -> usize {
    // Few runs fill a window, and what a loop keeps in its registers takes as long to set up as one does to search.
    match (!within(window(bytes, offset), b'0', b'9')).to_bitmask() {
        0 => many_digits_end(bytes, offset + WIDTH),
        found => offset + found.trailing_zeros() as usize,
    }
}

#[inline(never)]
fn many_digits_end(bytes: &[u8], offset: usize) -> usize {
    first(bytes, offset, |window| !within(window, b'0', b'9'))
}

/// The value and the length of the digits among the next eight bytes, up to the first other byte.
#[inline(always)]
pub fn eight_digits(bytes: &[u8], offset: usize) -> (u64, usize) {
    const EACH: u64 = u64::from_ne_bytes([1; 8]);
    let word = bytes.get(offset..).and_then(<[u8]>::first_chunk).map(|word| u64::from_le_bytes(*word));
    let values = word.unwrap_or_else(|| padded(bytes, offset) as u64) ^ (EACH * b'0' as u64);
    let others = (values.wrapping_add(EACH * (0x80 - 10)) | values) & (EACH * 0x80);
    let length = others.trailing_zeros() / 8;
    // With leading zeros in place of the rest, neighbours are joined to twos, to fours and to eight.
    let ones = values.unbounded_shl(64 - 8 * length);
    let twos = ones.wrapping_mul(10 << 8 | 1) >> 8 & 0x00FF_00FF_00FF_00FF;
    let fours = twos.wrapping_mul(100 << 16 | 1) >> 16 & 0x0000_FFFF_0000_FFFF;
    (fours.wrapping_mul(10_000 << 32 | 1) >> 32, length as usize)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::geometry::seeded(500))]

        #[test]
        fn each_search_ends_where_a_plain_loop_does(text in "(?s)[0-9]{0,20}[A-Z_0-9]{0,20}[ -~]{0,20}.{0,9}") {
            let bytes = text.as_bytes();
            for start in 0..=bytes.len() {
                let end = |goes_on: fn(&u8) -> bool| start + bytes[start..].iter().take_while(|own| goes_on(own)).count();
                prop_assert_eq!(any_of(bytes, start, *b"(,"), end(|own| !b"(,\0".contains(own)));
                prop_assert_eq!(capitals_end(bytes, start), end(|own| matches!(own, b'A'..=b'Z' | b'0'..=b'9' | b'_')));
                prop_assert_eq!(plain_text_end(bytes, start), end(|own| matches!(own, b' '..=b'~') && !b"'\\".contains(own)));
                prop_assert_eq!(digits_end(bytes, start), end(u8::is_ascii_digit));
                let digits = &bytes[start..end(u8::is_ascii_digit).min(start + 8)];
                let value = digits.iter().fold(0, |value, digit| value * 10 + u64::from(digit - b'0'));
                prop_assert_eq!(eight_digits(bytes, start), (value, digits.len()));
            }
        }
    }
}
