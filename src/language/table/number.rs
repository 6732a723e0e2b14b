//! Numbers as people write them in tables, with either decimal mark and with marks between thousands.

use crate::language::text::with_plain_digits;

/// What stands between thousands and nowhere else in a number.
const GROUPING: [char; 5] = [' ', '\'', '’', '\u{A0}', '\u{202F}'];

/// What a column shows of the mark in a number such as `2.400`.
#[derive(Clone, Copy)]
pub struct Marks {
    point_is_decimal: bool,
    comma_is_decimal: bool,
}

pub enum Written {
    /// With what follows it.
    Number(f64, String),
    /// Its mark may be a decimal one, or stand before thousands.
    Ambiguous,
    Text,
}

impl Marks {
    /// Semicolons between cells tell of a country that writes decimal commas.
    pub fn of<'t>(column: impl Iterator<Item = &'t str>, has_semicolons: bool) -> Marks {
        let numerals = Vec::from_iter(column.map(|cell| split(&with_plain_digits(cell)).0));
        let is_decimal =
            |mark| numerals.iter().any(|numeral| decimal_mark(numeral) == Some(mark) && !may_mark_thousands(numeral));
        let has_commas = numerals.iter().any(|numeral| numeral.contains(','));
        Marks {
            point_is_decimal: !is_decimal(',') && (is_decimal('.') || !has_semicolons && !has_commas),
            comma_is_decimal: is_decimal(',') && !is_decimal('.'),
        }
    }

    pub fn read(self, cell: &str) -> Written {
        let cell = with_plain_digits(cell);
        let (numeral, rest) = split(&cell);
        let mark = decimal_mark(&numeral);
        let is_settled = if mark == Some('.') { self.point_is_decimal } else { self.comma_is_decimal };
        if may_mark_thousands(&numeral) && !is_settled {
            return Written::Ambiguous;
        }
        let (whole, fraction) = mark.and_then(|mark| numeral.rsplit_once(mark)).unwrap_or((&numeral, ""));
        if whole.split(['.', ',']).skip(1).any(|group| group.len() != 3) {
            return Written::Text;
        }
        let point = if mark.is_some() { "." } else { "" };
        let plain = format!("{}{point}{fraction}{rest}", whole.replace(['.', ','], ""));
        match fast_float2::parse_partial::<f64, _>(&plain) {
            Ok((number, length)) if number.is_finite() => Written::Number(number, plain[length..].trim().to_owned()),
            _ => Written::Text,
        }
    }
}

/// The sign, digits, points and commas that a text starts with, and the rest.
fn split(text: &str) -> (String, &str) {
    let mut numeral = String::new();
    for (place, letter) in text.char_indices() {
        let digits_after = text[place + letter.len_utf8()..].bytes().take_while(u8::is_ascii_digit).count();
        let is_sign = place == 0 && "+-".contains(letter);
        if letter.is_ascii_digit() || is_sign || ".,".contains(letter) {
            numeral.push(letter);
        } else if !(GROUPING.contains(&letter)
            && digits_after == 3
            && numeral.ends_with(|last: char| last.is_ascii_digit()))
        {
            return (numeral, &text[place..]);
        }
    }
    (numeral, "")
}

/// The last mark, unless it comes more than once.
fn decimal_mark(numeral: &str) -> Option<char> {
    numeral.chars().rfind(|letter| ".,".contains(*letter)).filter(|&mark| numeral.matches(mark).count() == 1)
}

fn may_mark_thousands(numeral: &str) -> bool {
    let parts = Vec::from_iter(numeral.trim_start_matches(['+', '-']).split(['.', ',']));
    matches!(parts[..], [whole, rest] if (1..=3).contains(&whole.len()) && !whole.starts_with('0') && rest.len() == 3)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mark_is_read_only_where_the_number_or_its_column_settles_it() {
        for (column, has_semicolons, expected) in [
            ("2,4", true, Some(2.4)),
            ("2 400", true, Some(2400.0)),
            ("2'400.5", true, Some(2400.5)),
            ("1.234,5", true, Some(1234.5)),
            ("1,234,567", false, Some(1_234_567.0)),
            ("0,035", true, Some(0.035)),
            ("1,5E3", true, Some(1500.0)),
            ("2.400", false, Some(2.4)),
            ("2.400", true, None),
            ("2,400", false, None),
            ("2.400|0.5", true, Some(2.4)),
            ("2.400|0,5", false, None),
            ("1,650|0,035", true, Some(1.65)),
            ("1.2.3", false, None),
        ] {
            let first = Marks::of(column.split('|'), has_semicolons).read(column.split('|').next().unwrap());
            assert_eq!(if let Written::Number(number, _) = first { Some(number) } else { None }, expected, "{column}");
        }
    }
}
