//! A key that stands for a range of numbers: `up to 22 mm`, `22 to 35`, `over 100`.

use crate::language::text::with_plain_digits;
use crate::language::units::{Measure, Unit};

pub struct KeyRange {
    pub least: Option<End>,
    pub most: Option<End>,
}

pub struct End {
    pub measure: Measure,
    pub is_included: bool,
}

/// Which end some words give, and whether that is included.
const LEAST: bool = true;
const MOST: bool = false;

const BEFORE: [(&str, bool, bool); 16] = [
    ("up to", MOST, true),
    ("at most", MOST, true),
    ("<=", MOST, true),
    ("≤", MOST, true),
    ("less than", MOST, false),
    ("under", MOST, false),
    ("below", MOST, false),
    ("<", MOST, false),
    ("at least", LEAST, true),
    ("from", LEAST, true),
    (">=", LEAST, true),
    ("≥", LEAST, true),
    ("more than", LEAST, false),
    ("over", LEAST, false),
    ("above", LEAST, false),
    (">", LEAST, false),
];

const AFTER: [(&str, bool, bool); 7] = [
    ("or less", MOST, true),
    ("以下", MOST, true),
    ("未満", MOST, false),
    ("or more", LEAST, true),
    ("+", LEAST, true),
    ("以上", LEAST, true),
    ("超", LEAST, false),
];

const BETWEEN: [&str; 7] = [" up to ", " to ", "..", "–", "~", "〜", "-"];

impl KeyRange {
    /// `unit` is that of the column's header.
    pub fn read(text: &str, unit: Option<&Unit>) -> Option<KeyRange> {
        let text = with_plain_digits(text);
        KeyRange::with_one_end(&text, unit).or_else(|| {
            let mut cuts = BETWEEN.iter().flat_map(|sign| text.match_indices(sign));
            cuts.find_map(|(at, sign)| KeyRange::with_two_ends(&text[..at], &text[at + sign.len()..], unit))
        })
    }

    fn with_one_end(text: &str, unit: Option<&Unit>) -> Option<KeyRange> {
        let text = text.trim();
        let leads = |words: &str| text.get(..words.len()).is_some_and(|start| start.eq_ignore_ascii_case(words));
        let before = BEFORE
            .iter()
            .filter(|(words, ..)| leads(words))
            .map(|&(words, end, is_in)| (&text[words.len()..], end, is_in));
        let after = AFTER.iter().filter_map(|&(words, end, is_in)| Some((text.strip_suffix(words)?, end, is_in)));
        before.chain(after).find_map(|(number, which, is_included)| {
            let end = Some(End { measure: super::measure(number.trim(), unit)?, is_included });
            Some(if which == LEAST { KeyRange { least: end, most: None } } else { KeyRange { least: None, most: end } })
        })
    }

    /// In `22 to 35 mm`, the unit is that of both. The first end may have words of its own: `over 22 up to 35`.
    fn with_two_ends(first: &str, second: &str, unit: Option<&Unit>) -> Option<KeyRange> {
        let most = super::measure(second.trim(), unit)?;
        let unit = most.unit.as_ref();
        let least = match super::measure(first.trim(), unit) {
            Some(measure) => End { measure, is_included: true },
            None => KeyRange::with_one_end(first, unit)?.least?,
        };
        (least.measure.in_si() <= most.in_si())
            .then(|| KeyRange { least: Some(least), most: Some(End { measure: most.clone(), is_included: true }) })
    }

    /// Whether it holds all of another range, and more.
    pub fn is_wider_than(&self, other: &KeyRange) -> bool {
        // An end that is included lies just beyond one that is not.
        let reach = |end: &Option<End>, sign: f64| {
            end.as_ref().map_or((f64::INFINITY, true), |end| (sign * end.measure.in_si(), end.is_included))
        };
        let [ours, theirs] = [self, other].map(|range| [reach(&range.least, -1.0), reach(&range.most, 1.0)]);
        ours != theirs && ours[0] >= theirs[0] && ours[1] >= theirs[1]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_range_is_read_as_people_write_it() {
        let shown = |end: Option<End>| {
            end.map_or("open".into(), |end| format!("{}{}", end.measure, if end.is_included { "" } else { " not" }))
        };
        for (text, least, most) in [
            ("Up to 22 mm", "open", "22 mm"),
            ("<= 22", "open", "22"),
            ("< 2,5", "open", "2.5 not"),
            ("over 100 mm", "100 mm not", "open"),
            ("22-35 mm", "22 mm", "35 mm"),
            ("-10 to -5 °C", "-10 °C", "-5 °C"),
            ("over 22 up to 35", "22 not", "35"),
            ("２２～３５", "22", "35"),
            ("100以上", "100", "open"),
        ] {
            let range = KeyRange::read(text, None).unwrap();
            assert_eq!([shown(range.least), shown(range.most)], [least, most], "{text}");
        }
        assert!(
            ["Office", "22", "35-22", "overhead", "2026-03-31"].iter().all(|text| KeyRange::read(text, None).is_none())
        );
    }
}
