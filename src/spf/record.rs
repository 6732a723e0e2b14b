//! A record of the data section, in eight bytes.

use std::ops::Range;

use super::token;

/// From the low bits up: four flags, the kind, the length of `#1=KEYWORD`, the way from there to the
/// [`LANDMARK`], and the offset of `#`.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Record(pub(super) u64);

const KIND_BITS: u32 = 10;
const HEAD_BITS: u32 = 6;
const LANDMARK_BITS: u32 = 9;
const FLAG_BITS: u32 = 4;
const LONG_RECORD: usize = 1 << LANDMARK_BITS;
const LONG_HEAD: usize = (1 << HEAD_BITS) - 1;

/// The position of the parameter whose offset a record keeps. In IFC the most is asked of those from here on: a
/// product's placement and shape after its names, and a relationship's other end after a list.
pub(super) const LANDMARK: usize = 5;

impl Record {
    /// `landmark` is the offset after the comma before that parameter, or else `parameters`.
    #[inline]
    pub(super) fn new(
        span: Range<usize>,
        parameters: usize,
        landmark: usize,
        refers: bool,
        refers_ahead: bool,
    ) -> Record {
        let way = Some(landmark - parameters).filter(|way| way >> LANDMARK_BITS == 0).unwrap_or(0);
        let place = (span.start as u64) << LANDMARK_BITS | way as u64;
        let place = place << HEAD_BITS | (parameters - span.start).min(LONG_HEAD) as u64;
        let flags = u64::from(span.len() > LONG_RECORD) << 2 | u64::from(refers) << 1 | u64::from(refers_ahead);
        Record(place << (KIND_BITS + FLAG_BITS) | flags)
    }

    /// The record with a kind, and with whether it is a misfit of that kind.
    #[inline]
    pub fn of_kind(self, (kind, is_misfit): (u16, bool)) -> Record {
        const MASK: u64 = ((1 << KIND_BITS) - 1) << FLAG_BITS | 8;
        Record(self.0 & !MASK | u64::from(kind) << FLAG_BITS | u64::from(is_misfit) << 3)
    }

    /// The offset of its `#`.
    #[inline]
    pub fn start(self) -> usize {
        (self.0 >> (FLAG_BITS + KIND_BITS + HEAD_BITS + LANDMARK_BITS)) as usize
    }

    /// The offset of the parenthesis that opens its parameters.
    #[inline]
    pub fn parameters(self, bytes: &[u8]) -> usize {
        match (self.0 >> (FLAG_BITS + KIND_BITS)) as usize & LONG_HEAD {
            LONG_HEAD => token::find_outside_comments(bytes, self.start(), b'('),
            head => self.start() + head,
        }
    }

    /// The offset of the parameter at a position, if it has that many.
    #[inline(always)]
    pub fn parameter(self, bytes: &[u8], position: usize) -> Option<usize> {
        let open = self.parameters(bytes);
        let (offset, rest) = match (self.0 >> (FLAG_BITS + KIND_BITS + HEAD_BITS)) as usize % LONG_RECORD {
            way if way > 0 && position >= LANDMARK => (token::skip_blank(bytes, open + way), position - LANDMARK),
            _ => (token::first(bytes, open)?, position),
        };
        if rest == 0 { Some(offset) } else { token::hop(bytes, offset, rest) }
    }

    /// The keyword as the file spells it; empty for a complex instance, which has several.
    pub fn keyword(self, bytes: &[u8]) -> &str {
        let equals = token::find_outside_comments(bytes, self.start(), b'=');
        let start = token::skip_blank(bytes, equals + 1);
        let end = token::word_end(bytes, start + usize::from(bytes[start] == b'!'));
        std::str::from_utf8(&bytes[start..end]).unwrap_or_default()
    }

    #[inline]
    pub fn number(self, bytes: &[u8]) -> u64 {
        token::digits(bytes, self.start() + 1).0
    }

    /// What the caller of [`index`](super::index()) made of its keyword.
    #[inline]
    pub fn kind(self) -> u16 {
        (self.0 >> FLAG_BITS) as u16 & ((1 << KIND_BITS) - 1)
    }

    /// Whether its parameters do not fit its kind.
    #[inline]
    pub fn is_misfit(self) -> bool {
        self.0 & 8 != 0
    }

    /// Whether finding one of its parameters is worth remembering.
    #[inline]
    pub fn is_long(self) -> bool {
        self.0 & 4 != 0
    }

    /// Whether it holds any reference.
    #[inline]
    pub fn refers(self) -> bool {
        self.0 & 2 != 0
    }

    /// Whether it refers to its own number or a higher one.
    #[inline]
    pub fn refers_ahead(self) -> bool {
        self.0 & 1 != 0
    }
}

#[cfg(test)]
mod tests {
    use crate::model::fixture::model;

    #[test]
    fn each_parameter_is_found_wherever_the_landmark_lies() {
        for (head, length) in [0, 40, 70].into_iter().flat_map(|head| (470..500).chain([0]).map(move |own| (head, own)))
        {
            let (blanks, text) = (" ".repeat(head), "x".repeat(length));
            let model = model("IFC4", &format!("#1={blanks}IFCOWN('{text}',(1,2,(3,4,5,6,7)),$,#1 ,A(1), /*,*/ 5,6);"));
            let (record, bytes) = (model.by_number(1).unwrap().record(), model.bytes());
            let firsts =
                Vec::from_iter((0..).map_while(|position| record.parameter(bytes, position)).map(|at| bytes[at]));
            assert_eq!(firsts, b"'($#A56", "{head} {length}");
        }
    }
}
