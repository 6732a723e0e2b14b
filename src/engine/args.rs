//! The arguments of a step.

use std::cmp::Ordering;
use std::fmt;

use cucumber::step::Context;

use super::Undecided;

/// What a step's placeholders matched, by their names.
pub struct Args(Context);

impl From<Context> for Args {
    fn from(context: Context) -> Args {
        Args(context)
    }
}

impl Args {
    /// The text as written; empty if it is part of an optional group that is not there.
    pub fn text(&self, name: &str) -> &str {
        text_of(&self.0, name)
    }

    /// Whether the placeholder matched anything.
    pub fn has(&self, name: &str) -> bool {
        !self.text(name).is_empty()
    }

    /// Whether the placeholder matched this text, in any letter case.
    pub fn is(&self, name: &str, text: &str) -> bool {
        self.text(name).eq_ignore_ascii_case(text)
    }

    /// The texts of a quoted list without their quotes, or the names of an unquoted one.
    pub fn list(&self, name: &str) -> Vec<&str> {
        list_of(self.text(name))
    }

    /// One text without its quotes.
    pub fn unquoted(&self, name: &str) -> &str {
        unquoted(self.text(name))
    }

    /// A `number` or a `count`.
    pub fn number(&self, name: &str) -> Result<f64, Undecided> {
        let text = self.unquoted(name);
        text.parse().map_err(|_| Undecided::new(format!("'{text}' is not a number")))
    }

    pub(crate) fn count(&self, name: &str) -> Result<usize, Undecided> {
        self.number(name).map(|number| number as usize)
    }

    /// Whether the words say "not", as in `is not`, `must not` or `!=`.
    pub(crate) fn negates(&self, name: &str) -> bool {
        self.text(name).split(' ').any(|word| ["not", "no", "!="].iter().any(|no| word.eq_ignore_ascii_case(no)))
    }

    /// What the `subtypes` placeholder says, if it is there.
    pub(crate) fn subtypes(&self) -> Option<bool> {
        self.has("subtypes").then(|| self.is("subtypes", "including subtypes") || self.is("subtypes", "with subtypes"))
    }

    /// What the `comparison` placeholder says; equality if it is not there.
    pub(crate) fn comparison(&self) -> Comparison {
        let (less, equal, greater, words) =
            match self.text("comparison").to_ascii_lowercase().replace("more", "greater").as_str() {
                "at least" | "greater than or equal to" => (false, true, true, "at least"),
                "at most" | "less than or equal to" => (true, true, false, "at most"),
                "less than" => (true, false, false, "less than"),
                "greater than" => (false, false, true, "more than"),
                "not equal to" => (true, false, true, "other than"),
                _ => (false, true, false, "exactly"),
            };
        Comparison { less, equal, greater, words }
    }
}

pub(super) fn text_of<'c>(context: &'c Context, name: &str) -> &'c str {
    context.matches.iter().find(|(own, _)| own.as_deref() == Some(name)).map_or("", |(_, text)| text)
}

pub(super) fn unquoted(text: &str) -> &str {
    let inside = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
    inside('\'').or_else(|| inside('"')).unwrap_or(text)
}

pub(super) fn list_of(mut text: &str) -> Vec<&str> {
    if !text.starts_with(['\'', '"']) {
        let joins =
            |word: &&str| word.is_empty() || word.eq_ignore_ascii_case("or") || word.eq_ignore_ascii_case("and");
        return text.split([' ', ',']).filter(|word| !joins(word)).collect();
    }
    let mut texts = Vec::new();
    while let Some(open) = text.find(['\'', '"']) {
        let Some((inside, rest)) = text[open + 1..].split_once(&text[open..=open]) else { break };
        texts.push(inside);
        text = rest;
    }
    texts
}

/// Which orderings of two values are acceptable.
#[derive(Clone, Copy)]
pub struct Comparison {
    less: bool,
    equal: bool,
    greater: bool,
    words: &'static str,
}

impl Comparison {
    /// Values that have no order are only ever unequal.
    pub fn accepts(self, ordering: Option<Ordering>) -> bool {
        match ordering {
            Some(Ordering::Less) => self.less,
            Some(Ordering::Equal) => self.equal,
            Some(Ordering::Greater) => self.greater,
            None => self.less && self.greater,
        }
    }

    pub fn holds<T: PartialOrd>(self, found: T, wanted: T) -> bool {
        self.accepts(found.partial_cmp(&wanted))
    }
}

impl fmt::Display for Comparison {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.words)
    }
}
