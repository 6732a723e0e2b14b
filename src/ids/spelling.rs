//! Texts that differ for a program, and that a person takes for the same.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

/// A soft hyphen, the zero-width characters and the marks of direction, which come along with pasted text.
fn is_invisible(character: char) -> bool {
    matches!(character, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}')
        || (character.is_control() && !character.is_whitespace())
}

/// Without invisible characters, and in Unicode's compatibility form: no-break spaces and full-width letters become
/// plain ones, and an accent joins its letter.
fn normalised(text: &str) -> Cow<'_, str> {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return text.into();
    }
    let plain_dash =
        |character| if matches!(character, '\u{2010}'..='\u{2015}' | '\u{2212}') { '-' } else { character };
    text.chars().filter(|&character| !is_invisible(character)).nfkc().map(plain_dash).collect()
}

/// As one would type it, with single spaces and none at its ends.
pub(crate) fn tidied(text: &str) -> String {
    Vec::from_iter(normalised(text).split_whitespace()).join(" ")
}

/// Equal for texts that differ only in letter case, in spaces or in how Unicode writes a character.
pub(crate) fn folded(text: &str) -> String {
    normalised(text).chars().filter(|character| !character.is_whitespace()).flat_map(char::to_lowercase).collect()
}

pub(crate) fn are_alike(one: &str, other: &str) -> bool {
    // Most texts are ASCII and differ in their first letter, so nothing needs to be copied.
    fn letters(text: &str) -> impl Iterator<Item = u8> {
        text.bytes().filter(u8::is_ascii_graphic).map(|byte| byte.to_ascii_lowercase())
    }
    if one.is_ascii() && other.is_ascii() { letters(one).eq(letters(other)) } else { folded(one) == folded(other) }
}

/// How two texts that are alike differ, as the messages select by it.
pub(crate) fn difference(one: &str, other: &str) -> &'static str {
    let unspaced = |text: &str| String::from_iter(text.split_whitespace());
    if unspaced(one) == unspaced(other) {
        "spaces"
    } else if one.to_lowercase() == other.to_lowercase() {
        "case"
    } else if unspaced(one).to_lowercase() == unspaced(other).to_lowercase() {
        "both"
    } else {
        "form"
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn texts_that_read_the_same_are_alike() {
        for (one, other, how) in [
            ("Oak wood", "Oak\u{A0}wood ", "spaces"),
            ("Oak", "oak", "case"),
            ("Öl lack", "öllack", "both"),
            ("Béton", "Be\u{301}ton", "form"),
            ("PVC-U", "ＰＶＣ\u{2011}Ｕ", "form"),
            ("Asbest", "As\u{AD}best\u{200B}", "form"),
            ("ガラス", "ｶﾞﾗｽ", "form"),
        ] {
            assert_eq!((are_alike(one, other), difference(one, other)), (true, how), "{other}");
        }
        assert!(!are_alike("Oak", "Oaks") && !are_alike("Béton", "Beton"));
    }
}
