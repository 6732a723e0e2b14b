//! The words of a rule in another language than English.

use super::{Lang, say};

const OPERATORS: [&str; 4] = [" + ", " - ", " * ", " / "];

/// An expression such as `bottom of its storey - 2 m` is translated if `terms.ftl` has each of its words. Any other
/// is quoted as its author wrote it.
pub(super) fn words(text: &str, lang: Lang) -> String {
    lang.term("rule", text)
        .or_else(|| arithmetic(text, lang))
        .unwrap_or_else(|| say!("term-as-written", text).words(lang))
}

fn arithmetic(text: &str, lang: Lang) -> Option<String> {
    let Some((operator, (left, right))) = OPERATORS.into_iter().find_map(|sign| Some((sign, text.split_once(sign)?)))
    else {
        return value(text, lang);
    };
    Some([&arithmetic(left, lang)?, operator, &arithmetic(right, lang)?].concat())
}

/// `Thickness of its layers`, `2 m`, or `column 1 of 'names.csv'`.
fn value(text: &str, lang: Lang) -> Option<String> {
    let is_quoted = text.starts_with('\'') && text.ends_with('\'') && text.matches('\'').count() == 2;
    let is_attribute = text.starts_with(char::is_uppercase) && text.chars().all(char::is_alphanumeric);
    let is_number = text.starts_with(|first: char| first.is_ascii_digit()) && text.split(' ').count() <= 2;
    if is_quoted || is_attribute || is_number {
        return Some(text.to_owned());
    } else if let Some(number) = text.strip_prefix("column ").and_then(|number| number.parse::<usize>().ok()) {
        return Some(say!("term-column", number).words(lang));
    }
    let name = text.strip_prefix("its ").unwrap_or(text);
    lang.term("rule", name).or_else(|| {
        let (what, owner) = name.split_once(" of ")?;
        Some(say!("term-of", what = value(what, lang)?, owner = value(owner, lang)?).words(lang))
    })
}
