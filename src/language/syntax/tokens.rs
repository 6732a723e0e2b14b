//! From the text of a step to words, literals and signs.

use std::ops::Range;

use crate::engine::{Diagnostic, Undecided, nearest};
use crate::ifc::time::Time;
use crate::language::units::{Measure, Unit};
use crate::message::{Message, say};

#[derive(Clone, Debug, PartialEq)]
pub enum Token<'t> {
    Word(&'t str),
    /// A name between dots, as buildingSMART's steps write it.
    Dotted(&'t str),
    Text(&'t str),
    Number(Measure),
    /// `2nd`
    Ordinal(usize),
    Sign(&'static str),
}

pub type Tokens<'t> = Vec<(Token<'t>, Range<usize>)>;

const SIGNS: [&str; 19] =
    ["<=", ">=", "!=", "≤", "≥", "≠", "<", ">", "=", "+", "-", "*", "/", "(", ")", "[", "]", ",", ":"];

/// Words that may follow a number, and so are no units.
const AFTER_NUMBERS: &str = "and or is are must may should shall does do has within if in of then where per character characters \
                             contains contain starts start ends end matches match equals equal leads lead itself split for";

/// The tokens of a stretch of a text.
pub fn of(text: &str, stretch: Range<usize>) -> Result<Tokens<'_>, Undecided> {
    let (mut tokens, mut start) = (Tokens::new(), stretch.start);
    while let Some(first) = text[start..stretch.end].chars().next() {
        let rest = &text[start..stretch.end];
        // Carets only mark a verb in buildingSMART's style, and a sentence may end with a full stop.
        if first.is_whitespace() || first == '^' || rest.trim_end() == "." {
            start += first.len_utf8();
            continue;
        }
        let (token, length) = next(rest, first)
            .map_err(|(cause, span)| Undecided::of(*cause).at(text, start + span.start..start + span.end))?;
        tokens.push((token, start..start + length));
        start += length;
    }
    Ok(tokens)
}

/// What is wrong, and where in the rest of the text.
type Refusal = (Box<Diagnostic>, Range<usize>);

fn refusal(cause: Message, hint: Option<Message>, span: Range<usize>) -> Refusal {
    (Box::new(Diagnostic::new(cause).hint(hint)), span)
}

fn next(rest: &str, first: char) -> Result<(Token<'_>, usize), Refusal> {
    if let '\'' | '"' = first {
        let (inside, _) =
            rest[1..].split_once(first).ok_or_else(|| refusal(say!("quote-not-closed"), None, 0..rest.len()))?;
        Ok((Token::Text(inside), inside.len() + 2))
    } else if let Some(date) = date(rest) {
        Ok((Token::Text(date), date.len()))
    } else if first.is_ascii_digit() || first == '.' && rest[1..].starts_with(|next: char| next.is_ascii_digit()) {
        number(rest)
    } else if first.is_alphabetic() {
        Ok((Token::Word(word(rest)), word(rest).len()))
    } else if let Some(name) =
        rest.strip_prefix('.').map(word).filter(|name| !name.is_empty() && rest[1 + name.len()..].starts_with('.'))
    {
        Ok((Token::Dotted(name), name.len() + 2))
    } else if let Some(sign) = SIGNS.into_iter().find(|sign| rest.starts_with(sign)) {
        Ok((Token::Sign(sign), sign.len()))
    } else {
        Err(refusal(say!("stray-character", character = first), Some(say!("text-goes-in-quotes")), 0..first.len_utf8()))
    }
}

fn word(text: &str) -> &str {
    text.split(|character: char| !character.is_alphanumeric() && character != '_').next().unwrap_or_default()
}

/// A date without quotes, which would otherwise be read as two subtractions.
fn date(text: &str) -> Option<&str> {
    let written =
        text.split(|character: char| !character.is_ascii_alphanumeric() && !"-:+".contains(character)).next()?;
    matches!(Time::parse(written), Some(Time::Instant(_))).then_some(written)
}

fn number(text: &str) -> Result<(Token<'_>, usize), Refusal> {
    let parsed = fast_float2::parse_partial::<f64, _>(text).ok().filter(|(number, _)| number.is_finite());
    let (number, length) = parsed.ok_or_else(|| refusal(say!("literal-too-large"), None, 0..word(text).len()))?;
    let after = &text[length..];
    if let ("st" | "nd" | "rd" | "th", Ok(place @ 1..)) = (word(after), text[..length].parse()) {
        return Ok((Token::Ordinal(place), length + 2));
    }
    if after.strip_prefix(',').is_some_and(|rest| rest.starts_with(|next: char| next.is_ascii_digit())) {
        return Err(refusal(say!("comma-in-number"), None, 0..length + 1 + word(&after[1..]).len()));
    }
    let start = length + after.len() - after.trim_start().len();
    let Some(symbol) = reciprocal_at(&text[start..]).or_else(|| unit_at(&text[start..])) else {
        return Ok((Token::Number(Measure { number, unit: None }), length));
    };
    let unit = Unit::parse(symbol)
        .ok_or_else(|| refusal(say!("is-no-unit", symbol), Some(unit_hint(symbol)), start..start + symbol.len()))?;
    Ok((Token::Number(Measure { number, unit: Some(unit) }), start + symbol.len()))
}

/// Besides letters and digits, what a unit may start with.
fn is_unit_sign(character: char) -> bool {
    // The last are the squared symbols of CJK type, such as ㎡.
    "°˚%‰℃℉€£".contains(character) || ('\u{3380}'..='\u{33DF}').contains(&character)
}

/// The longest stretch that could be a unit.
fn symbol_at(text: &str) -> &str {
    let (mut open, mut end) = (0, 0);
    for (at, character) in text.char_indices() {
        open += i32::from(character == '(') - i32::from(character == ')');
        let is_exponent_sign = character == '-' && text[..at].ends_with('^');
        let belongs = character.is_alphanumeric() || is_unit_sign(character) || "/.·⋅・^()⁻".contains(character);
        if open < 0 || !(belongs || is_exponent_sign) {
            break;
        }
        end = at + character.len_utf8();
    }
    text[..end].trim_end_matches(['.', '^'])
}

/// `1/K` or `/h`. A longer word after the stroke is a value to divide by.
fn reciprocal_at(text: &str) -> Option<&str> {
    let symbol = symbol_at(text);
    let divisor = symbol.strip_prefix("1/").or_else(|| symbol.strip_prefix('/'))?;
    let is_short = divisor.chars().filter(|character| character.is_alphabetic()).count() <= 3;
    (is_short && !["it", "its", "sum", "top", "the", "all"].contains(&divisor) && Unit::parse(symbol).is_some())
        .then_some(symbol)
}

/// What can only be meant as a unit.
fn unit_at(text: &str) -> Option<&str> {
    let symbol = symbol_at(text);
    let follows = text[symbol.len()..].trim_start();
    let is_inch = symbol == "in" && !follows.starts_with(['\'', '"']) && !word(follows).eq_ignore_ascii_case("any");
    let is_word = AFTER_NUMBERS.split_whitespace().any(|listed| listed.eq_ignore_ascii_case(word(symbol)));
    (symbol.starts_with(|first: char| first.is_alphabetic() || is_unit_sign(first)) && (is_inch || !is_word))
        .then_some(symbol)
}

fn unit_hint(symbol: &str) -> Message {
    let usual =
        || ["kPa", "MPa", "GPa", "kN", "MN", "kW", "kWh", "MJ", "km", "kV", "°C"].into_iter().chain(Unit::symbols());
    let is_respelt = |listed: &&str| listed.trim_start_matches('°').eq_ignore_ascii_case(symbol);
    let near = usual().find(is_respelt).or_else(|| if symbol.len() < 5 { nearest(symbol, usual()) } else { None });
    near.map_or_else(|| say!("units-such-as"), |name| say!("did-you-mean", name))
}
