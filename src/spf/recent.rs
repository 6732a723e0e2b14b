//! Remembers what was made of the latest keywords. A few dozen make up nearly all of a file.

use std::ops::Range;

/// The longest keyword that is remembered.
const WIDTH: usize = 32;
const SLOT_BITS: u32 = 8;

/// A keyword with zeros after it, and a count of parameters.
type Key = ([u64; WIDTH / 8], usize);

pub struct RecentKinds(Box<[(Key, (u16, bool)); 1 << SLOT_BITS]>);

impl RecentKinds {
    pub fn new() -> RecentKinds {
        RecentKinds(Box::new([(([0; _], usize::MAX), (0, false)); _]))
    }

    /// What `kind_of` says of the keyword in a stretch of the bytes.
    #[inline(always)]
    pub fn of(
        &mut self,
        bytes: &[u8],
        keyword: Range<usize>,
        count: usize,
        kind_of: &impl Fn(&[u8], usize) -> (u16, bool),
    ) -> (u16, bool) {
        let Some(key) = words(bytes, keyword.clone()).map(|words| (words, count)) else {
            return kind_of(&bytes[keyword], count);
        };
        let hash = (key.0[0] ^ key.0[1].rotate_left(5) ^ key.0[2].rotate_left(11)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        let (known, kind) = &mut self.0[(hash >> (64 - SLOT_BITS)) as usize];
        if *known != key {
            (*known, *kind) = (key, kind_of(&bytes[keyword], count));
        }
        *kind
    }
}

#[inline(always)]
fn words(bytes: &[u8], keyword: Range<usize>) -> Option<[u64; WIDTH / 8]> {
    /// Any length of ones, and then zeros, is a stretch of this.
    static MASKS: [[u8; WIDTH]; 2] = [[u8::MAX; WIDTH], [0; WIDTH]];
    let mask = MASKS.as_flattened()[WIDTH.checked_sub(keyword.len())?..].first_chunk::<WIDTH>()?;
    let window = bytes.get(keyword.start..)?.first_chunk::<WIDTH>()?;
    let word = |all: &[u8; WIDTH], place: usize| u64::from_le_bytes(all.as_chunks().0[place]);
    Some(std::array::from_fn(|place| word(window, place) & word(mask, place)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keywords_that_differ_only_in_their_length_or_count_are_told_apart() {
        let (bytes, mut recent) = ([b'A'; 80], RecentKinds::new());
        let kind_of = |keyword: &[u8], count| (keyword.len() as u16, count == 1);
        for (start, length, count) in (0..400).map(|turn| (turn % 3 * 20, turn / 4 % 41, turn / 2 % 2)) {
            assert_eq!(recent.of(&bytes, start..start + length, count, &kind_of), (length as u16, count == 1));
        }
    }
}
