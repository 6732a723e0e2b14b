//! Texts as the language compares them.

use std::borrow::Cow;

use unicode_normalization::{UnicodeNormalization, is_nfc};

/// One spelling for all that Unicode holds to be the same text: `é` as one character or as two.
pub fn canonical<'t>(text: impl Into<Cow<'t, str>>) -> Cow<'t, str> {
    let text = text.into();
    if text.is_ascii() || is_nfc(&text) { text } else { String::from_iter(text.nfc()).into() }
}

/// In lower case, if `any_case` says so.
pub fn fold(text: &str, any_case: bool) -> Cow<'_, str> {
    if any_case && text.chars().any(char::is_uppercase) { text.to_lowercase().into() } else { text.into() }
}

/// Equal for texts that differ only in letter case, in width, or in what stands between their words.
pub fn loosely(text: &str) -> impl Iterator<Item = char> {
    let plain = text.chars().map(crate::engine::plain);
    plain.filter(|character| !" _-".contains(*character)).flat_map(char::to_lowercase)
}

/// With ASCII digits, signs and spaces for full-width ones.
pub fn with_plain_digits(text: &str) -> Cow<'_, str> {
    if text.is_ascii() { text.into() } else { String::from_iter(text.chars().map(crate::engine::plain)).into() }
}

/// A point or a comma between digits is a decimal mark, and a hyphen is a minus only at the start of a word.
pub fn numbers_in(text: &str) -> Vec<f64> {
    let text = with_plain_digits(text);
    let (bytes, mut numbers, mut at) = (text.as_bytes(), Vec::new(), 0);
    let digits_from = |start: usize| start + bytes[start..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    while let Some(start) = (at..bytes.len()).find(|&place| bytes[place].is_ascii_digit()) {
        at = digits_from(start);
        if matches!(bytes[at..], [b'.' | b',', b'0'..=b'9', ..]) {
            at = digits_from(at + 1);
        }
        let sign = if matches!(bytes[..start], [b'-'] | [.., b' ', b'-']) { -1.0 } else { 1.0 };
        numbers.extend(text[start..at].replace(',', ".").parse::<f64>().map(|number| sign * number));
    }
    numbers
}

#[cfg(test)]
mod tests {
    #[test]
    fn numbers_are_found_as_people_write_them() {
        for (text, numbers) in [
            ("EI60", &[60.0][..]),
            ("EI-60", &[60.0]),
            ("Level -1", &[-1.0]),
            ("2,5 m", &[2.5]),
            ("C30/37.", &[30.0, 37.0]),
            ("１２階", &[12.0]),
            ("none", &[]),
        ] {
            assert_eq!(super::numbers_in(text), numbers, "{text}");
        }
    }
}
