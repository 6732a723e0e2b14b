//! Regular expressions as XML Schema defines them (part 2, appendix F), run by the `regex` crate.

use std::fmt::Write;
use std::iter::Peekable;
use std::str::Chars;
use std::sync::OnceLock;

use regex::{Regex, RegexBuilder};

use crate::allowance;
use crate::message::{Message, quoted, say};

/// `\i`: what may start an XML name.
const NAME_START: &str = ":A-Z_a-z\u{C0}-\u{D6}\u{D8}-\u{F6}\u{F8}-\u{2FF}\u{370}-\u{37D}\
    \u{37F}-\u{1FFF}\u{200C}-\u{200D}\u{2070}-\u{218F}\u{2C00}-\u{2FEF}\u{3001}-\u{D7FF}\
    \u{F900}-\u{FDCF}\u{FDF0}-\u{FFFD}\u{10000}-\u{EFFFF}";
/// What `\c` adds to `\i`.
const NAME_REST: &str = "\\-.0-9\u{B7}\u{300}-\u{36F}\u{203F}-\u{2040}";
/// A counted Unicode class such as `\w{1,255}` needs more than the crate's default.
const SIZE_LIMIT: usize = 64 << 20;

/// An XSD pattern. It matches a whole value or not at all.
#[derive(Debug, Clone)]
pub(crate) struct Pattern {
    source: String,
    regex: Regex,
    /// Only near misses need it.
    in_any_case: OnceLock<Option<Regex>>,
}

impl PartialEq for Pattern {
    fn eq(&self, other: &Pattern) -> bool {
        self.source() == other.source()
    }
}

impl Pattern {
    /// Compiles `source`, or says what is wrong with it.
    pub(crate) fn new(source: &str) -> Result<Self, Message> {
        Self::with_case(source, false)
    }

    /// [`Pattern::new`], which may also ignore letter case.
    pub(crate) fn with_case(source: &str, any_case: bool) -> Result<Self, Message> {
        let problem = |cause: Message| say!("pattern-problem", source, cause);
        let translated = translate(source).map_err(problem)?;
        let mut builder = RegexBuilder::new(&format!(r"\A(?:{translated})\z"));
        let regex = allowance::compile(builder.case_insensitive(any_case), SIZE_LIMIT).map_err(|error| {
            // The lines before the last quote the translation, which the author never saw.
            let text = error.to_string();
            let cause = text.lines().last().unwrap_or_default();
            problem(say!("pattern-invalid", cause = cause.trim_start_matches("error: ")))
        })?;
        Ok(Self { source: source.to_owned(), regex, in_any_case: OnceLock::new() })
    }

    pub(crate) fn source(&self) -> &str {
        &self.source
    }

    pub(crate) fn matches(&self, text: &str) -> bool {
        self.regex.is_match(text)
    }

    pub(crate) fn matches_in_any_case(&self, text: &str) -> bool {
        let build =
            || RegexBuilder::new(self.regex.as_str()).case_insensitive(true).size_limit(SIZE_LIMIT).build().ok();
        self.in_any_case.get_or_init(build).as_ref().is_some_and(|regex| regex.is_match(text))
    }

    /// Advice for an author who wrote anchors, as other dialects need.
    pub(crate) fn warning(&self) -> Option<Message> {
        let source = &self.source;
        let ends_anchored = source.ends_with('$') && !source.ends_with(r"\$");
        (source.starts_with('^') || ends_anchored).then(|| say!("ids-anchors", pattern = quoted(source)))
    }
}

type Input<'a> = Peekable<Chars<'a>>;

/// What a backslash introduces.
enum Escape {
    Char(char),
    /// A set of characters, in the syntax of `regex`.
    Class(String),
}

fn translate(source: &str) -> Result<String, Message> {
    let mut input = source.chars().peekable();
    let mut out = String::new();
    let mut depth = 0_usize;
    while let Some(c) = input.next() {
        match c {
            '\\' => match escape(&mut input)? {
                Escape::Char(c) => push_literal(&mut out, c),
                Escape::Class(class) => out.push_str(&class),
            },
            '[' => class(&mut input, &mut out)?,
            '.' => out.push_str(r"[^\n\r]"),
            '(' => {
                group_start(&mut input)?;
                depth += 1;
                out.push_str("(?:");
            }
            ')' => {
                depth = depth.checked_sub(1).ok_or_else(|| say!("pattern-stray-bracket"))?;
                out.push(')');
            }
            '^' | '$' | ']' => push_literal(&mut out, c),
            _ => out.push(c),
        }
    }
    if depth > 0 {
        return Err(say!("pattern-open-group"));
    }
    Ok(out)
}

/// Refuses the `(?...` extensions of other dialects, except `(?:`, which means a plain group.
fn group_start(input: &mut Input) -> Result<(), Message> {
    if input.next_if_eq(&'?').is_none() {
        return Ok(());
    }
    let feature = match (input.next(), input.peek()) {
        (Some(':'), _) => return Ok(()),
        (Some('=' | '!'), _) => "lookahead",
        (Some('<'), Some('=' | '!')) => "lookbehind",
        _ => "flag",
    };
    Err(say!("pattern-foreign", feature))
}

/// Translates a character class whose `[` has been read. `[a-z-[aeiou]]` is a subtraction.
fn class(input: &mut Input, out: &mut String) -> Result<(), Message> {
    let mut open = 1;
    out.push('[');
    while class_members(input, out)? {
        out.push_str("--[");
        open += 1;
    }
    out.push(']');
    for _ in 1..open {
        if input.next() != Some(']') {
            return Err(say!("pattern-after-subtraction"));
        }
        out.push(']');
    }
    Ok(())
}

/// Translates members up to `]` or `-[`, and returns whether it was the latter.
fn class_members(input: &mut Input, out: &mut String) -> Result<bool, Message> {
    let unclosed = || say!("pattern-open-class");
    out.push_str(if input.next_if_eq(&'^').is_some() { "[^" } else { "[" });
    let start = out.len();
    let mut may_start_range = false;
    let subtracts = loop {
        let member = match input.next().ok_or_else(unclosed)? {
            ']' => break false,
            '-' if input.next_if_eq(&'[').is_some() => break true,
            '-' if may_start_range && input.peek() != Some(&']') => {
                let end = match input.next().ok_or_else(unclosed)? {
                    '\\' => escape(input)?,
                    c => Escape::Char(c),
                };
                let Escape::Char(end) = end else {
                    return Err(say!("pattern-range-to-class"));
                };
                out.push('-');
                push_literal(out, end);
                may_start_range = false;
                continue;
            }
            '\\' => escape(input)?,
            c => Escape::Char(c),
        };
        may_start_range = matches!(member, Escape::Char(_));
        match member {
            Escape::Char(c) => push_literal(out, c),
            Escape::Class(class) => out.push_str(&class),
        }
    };
    if out.len() == start {
        return Err(say!("pattern-empty-class"));
    }
    out.push(']');
    Ok(subtracts)
}

fn escape(input: &mut Input) -> Result<Escape, Message> {
    let c = input.next().ok_or_else(|| say!("pattern-last-backslash"))?;
    let members = match c {
        'n' => return Ok(Escape::Char('\n')),
        'r' => return Ok(Escape::Char('\r')),
        't' => return Ok(Escape::Char('\t')),
        'd' | 'D' => r"\p{Nd}".to_owned(),
        's' | 'S' => r" \t\n\r".to_owned(),
        'w' | 'W' => r"[^\p{P}\p{Z}\p{C}]".to_owned(),
        'i' | 'I' => NAME_START.to_owned(),
        'c' | 'C' => format!("{NAME_START}{NAME_REST}"),
        'p' | 'P' => category(input)?,
        '1'..='9' => return Err(say!("pattern-foreign", feature = "back-reference")),
        _ if c.is_alphanumeric() => {
            return Err(say!("pattern-foreign", feature = format!(r"\{c}")));
        }
        // XSD lists fewer, but buildingSMART's own test cases write `\/`.
        _ => return Ok(Escape::Char(c)),
    };
    let negation = if c.is_ascii_uppercase() { "^" } else { "" };
    Ok(Escape::Class(format!("[{negation}{members}]")))
}

/// The members of `\p{...}`: a general category such as `Lu`, or a block such as `IsCyrillic`.
fn category(input: &mut Input) -> Result<String, Message> {
    if input.next() != Some('{') || !input.clone().any(|c| c == '}') {
        return Err(say!("pattern-nameless-category"));
    }
    let name: String = input.take_while(|&c| c != '}').collect();
    match name.strip_prefix("Is") {
        Some(name) => block(name).ok_or_else(|| say!("pattern-no-block", name)),
        None => Ok(format!(r"\p{{{name}}}")),
    }
}

fn block(name: &str) -> Option<String> {
    // XSD 1.0 uses the names of Unicode 3.1.
    let name = match name {
        "Greek" => "GreekandCoptic",
        "CombiningMarksforSymbols" => "CombiningDiacriticalMarksforSymbols",
        "PrivateUse" => "PrivateUseArea",
        other => other,
    };
    // Every block starts at a multiple of 16.
    let block = ('\0'..=char::MAX)
        .step_by(16)
        .filter_map(unicode_blocks::find_unicode_block)
        .find(|block| block.name().chars().filter(|&c| c != ' ').eq(name.chars()))?;
    Some(format!(r"\x{{{:X}}}-\x{{{:X}}}", block.start(), block.end()))
}

fn push_literal(out: &mut String, c: char) {
    if c.is_alphanumeric() {
        out.push(c);
    } else {
        let _ = write!(out, r"\x{{{:X}}}", u32::from(c));
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    #[test]
    fn matches_as_xsd_does() {
        for (pattern, good, bad) in [
            ("CON[0-9]{2}", "CON01", "XCON012"),
            ("a|b", "b", "ab"),
            ("^a$", "^a$", "a"),
            ("a.b", "a-b", "a\rb"),
            ("[a-z-[aeiou]]+", "xyz", "xaz"),
            ("[^a-z-[0-4]]", "7", "3"),
            ("[a-z-[a-f-[c]]]", "c", "d"),
            ("[+-]1[a&&b~~]", "-1&", "-1c"),
            (r"[\w-]+", "a-é", "a b"),
            (r"\w+", "Wand1", "a_b"),
            (r"\s\S", " \u{A0}", "\u{A0} "),
            (r"\i\c*", "_a-1", "1a"),
            (r"\p{IsCyrillic}+\P{IsBasicLatin}", "Бетонé", "Betoné"),
            (r"\p{IsGreek}\p{Lu}", "λA", "λa"),
            (r"(?:\d+)\/\d+", "30/37", "30-37"),
            ("", "", "a"),
        ] {
            let compiled = Pattern::new(pattern).unwrap();
            assert!(compiled.matches(good), "{pattern} must match {good}");
            assert!(!compiled.matches(bad), "{pattern} must not match {bad}");
        }
    }

    #[test]
    fn says_what_is_not_xsd() {
        for (pattern, cause) in [
            ("(?!x).*", "lookahead"),
            ("(?<=x).*", "lookbehind"),
            ("(?i)wall", "a flag"),
            (r"(a)\1", "back-reference"),
            (r"\bwall", r"uses \b"),
            ("a)|(b", "closes nothing"),
            ("[a", "never closed"),
            ("[z-a]", "invalid character class range"),
            ("*wall*", "repetition operator missing expression"),
            (r"\p{IsKlingon}", "no Unicode block"),
        ] {
            let error = Pattern::new(pattern).unwrap_err().to_string();
            assert!(error.contains(cause), "{error}");
        }
    }

    #[test]
    fn warns_of_anchors() {
        let warns = |source| Pattern::new(source).unwrap().warning().is_some();
        assert!(warns("^a") && warns("a$"));
        assert!(!warns(r"a\$") && !warns("[^a]"));
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn an_escaped_text_matches_only_itself(text in "[ -~]{0,12}") {
            let escaped: String = text
                .chars()
                .flat_map(|c| c.is_ascii_punctuation().then_some('\\').into_iter().chain([c]))
                .collect();
            let pattern = Pattern::new(&escaped).unwrap();
            prop_assert!(pattern.matches(&text));
            prop_assert!(!pattern.matches(&(text + "x")));
        }
    }
}
