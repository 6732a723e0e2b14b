//! Texts that were probably meant as patterns, and patterns that were probably meant with wildcards.

use super::syntax::{Having, Part, Reading, Selector, Term, Test, TextTest};
use crate::engine::Diagnostic;
use crate::message::{quoted, say};

pub const WARNING: &str = "pattern-syntax";

/// The warnings about the texts and patterns of a step of some length, without those of its named values.
pub(super) fn in_step(root: Part, length: usize) -> Vec<Diagnostic> {
    let (mut texts, mut patterns) = (Vec::new(), Vec::new());
    for value in root.values().filter(|value| value.span.end <= length) {
        let selector = match &value.node {
            Term::Read(Reading::Property { name, set, .. }, _) => {
                texts.push(name);
                set
            }
            Term::Read(Reading::Classification { system, .. }, _) => system,
            _ => continue,
        };
        match selector {
            Some(Selector::Named(name)) => texts.push(name),
            Some(Selector::Matching(pattern)) => patterns.push(pattern),
            None => {}
        }
    }
    for (_, clause) in root.clauses().filter(|(_, clause)| clause.subject.value.span.end <= length) {
        let written = clause
            .operands
            .iter()
            .filter_map(|operand| if let Term::Text(text) = &operand.value.node { Some(text) } else { None });
        if clause.test == Test::Text(TextTest::Matches) {
            patterns.extend(written)
        } else {
            texts.extend(written)
        }
        let (names, value) = match &clause.having {
            Some(Having::Material { value, .. }) => (Vec::new(), value),
            Some(Having::Property { name, set, value, .. }) => (vec![name, set], value),
            Some(Having::Classification { systems, value }) => (systems.iter().collect(), value),
            Some(Having::Whole { predefined_types, .. }) => {
                texts.extend(predefined_types);
                continue;
            }
            None => continue,
        };
        texts.extend(names.into_iter().chain(&value.options));
        patterns.extend(&value.pattern);
    }
    let literal = texts.into_iter().filter_map(|text| taken_literally(text));
    literal.chain(patterns.into_iter().filter_map(|pattern| with_wildcard(pattern))).collect()
}

/// For a text that is compared letter for letter.
pub fn taken_literally(text: &str) -> Option<Diagnostic> {
    has_pattern_syntax(text).then(|| {
        let warning = Diagnostic::new(say!("taken-literally", text = quoted(text)));
        warning.hint(say!("patterns-go-with", pattern = quoted(as_pattern(text)))).at_word(text).allowed_by(WARNING)
    })
}

/// For a pattern such as `Wall*`, which matches `Walll` and not `Wall 1`.
fn with_wildcard(pattern: &str) -> Option<Diagnostic> {
    let is_plain = !pattern.contains(['.', '\\', '[', '(', '{', '+']);
    let repeats_letter =
        pattern.strip_suffix('*').is_some_and(|start| start.chars().count() > 1 && !start.ends_with(' '));
    (is_plain && repeats_letter).then(|| {
        let warning = Diagnostic::new(say!("star-repeats", pattern = quoted(pattern)));
        warning.hint(say!("write-text", text = as_pattern(pattern))).at_word(pattern).allowed_by(WARNING)
    })
}

/// Names have stars and bars of their own, as `PL10*200` and `A | B` do, so only what few names have counts.
fn has_pattern_syntax(text: &str) -> bool {
    let is_long = text.chars().count() > 1;
    let has_window = |length, test: fn(&[u8]) -> bool| text.as_bytes().windows(length).any(test);
    [".*", ".+", "_*", "-*", "\\d", "\\w", "\\s", "\\."].iter().any(|sign| text.contains(sign))
        || is_long && (text.starts_with(['*', '^']) || text.ends_with('*'))
        || text.len() > 2 && text.starts_with('%') && text.ends_with('%')
        || has_window(
            4,
            |window| matches!(window, [b'[', first, b'-', last] if first.is_ascii_alphanumeric() && last.is_ascii_alphanumeric()),
        )
        || has_window(
            3,
            |window| matches!(window, [before, b'|', after] if before.is_ascii_alphanumeric() && after.is_ascii_alphanumeric()),
        )
}

/// With `.*` for a wildcard, and without anchors.
fn as_pattern(text: &str) -> String {
    let text = text.trim_start_matches('^').trim_end_matches('$');
    let is_like = text.starts_with('%') && text.ends_with('%');
    if is_like { text.replace('%', ".*") } else { text.replace(".*", "*").replace('*', ".*") }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_few_names_have_looks_like_a_pattern() {
        for text in ["Pset_*", "Pset_*Common", "EI.*", "^Wall", "[0-9]+", r"\d\d", "Body|Axis", "%wood%", "*wood"] {
            assert!(has_pattern_syntax(text), "{text}");
        }
        for text in ["PL10*200", "A | B", "*", "50%", "C30/37", "Wall [old]", "21.22", "3$", "<Unnamed>"] {
            assert!(!has_pattern_syntax(text), "{text}");
        }
        assert_eq!(["Pset_*", "^EI.*$", "%wood%"].map(as_pattern), ["Pset_.*", "EI.*", ".*wood.*"]);
        assert!(
            with_wildcard("Wall*").is_some() && with_wildcard("Wall.*").is_none() && with_wildcard("[a-z]*").is_none()
        );
    }
}
