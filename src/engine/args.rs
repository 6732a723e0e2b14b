//! The arguments of a step.

use std::cmp::Ordering;
use std::fmt;
use std::sync::Arc;

use cucumber::step::Context;

use super::outlook::Outlook;
use super::phrase::is_table_marker;
use super::tables::{Reading, TableOf, Tables};
use super::{Binding, Flow, Undecided};
use crate::message::{Argument, Message, say};
use crate::schema::{Kinds, Release};

/// What a step's placeholders matched, by their names, and what stands below the step.
#[derive(Clone)]
pub struct Args {
    pub(super) context: Context,
    /// Only while the rule loads.
    pub(super) surroundings: Option<Surroundings>,
}

/// What a step's parser may know of the rule around it.
#[derive(Clone)]
pub(super) struct Surroundings {
    pub tables: Arc<Tables>,
    /// The scenario's steps so far; `None` for one that has no definition.
    pub earlier: Vec<Option<Arc<Binding>>>,
}

impl From<Context> for Args {
    fn from(context: Context) -> Args {
        Args { context, surroundings: None }
    }
}

impl Args {
    /// The text as written; empty if it is part of an optional group that is not there.
    pub fn text(&self, name: &str) -> &str {
        self.context.matches.iter().find(|(own, _)| own.as_deref() == Some(name)).map_or("", |(_, text)| text)
    }

    /// Whether the placeholder matched anything.
    pub fn has(&self, name: &str) -> bool {
        !self.text(name).is_empty()
    }

    /// Whether the placeholder matched this text, in any letter case.
    pub fn is(&self, name: &str, text: &str) -> bool {
        self.text(name).eq_ignore_ascii_case(text)
    }

    /// The texts of a quoted list without their quotes, the names of an unquoted one, or, for
    /// `one of:`, the cells of the step's data table.
    pub fn list(&self, name: &str) -> Vec<&str> {
        match self.text(name) {
            marker if is_table_marker(marker) => self.cells().collect(),
            text => list_of(text),
        }
    }

    /// One text without its quotes.
    pub fn unquoted(&self, name: &str) -> &str {
        let text = self.text(name);
        let inside = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
        inside('\'').or_else(|| inside('"')).unwrap_or(text)
    }

    /// A `number` or a `count`.
    pub fn number(&self, name: &str) -> Result<f64, Undecided> {
        let text = self.unquoted(name);
        let number = text.parse().ok().filter(|number: &f64| number.is_finite());
        number.ok_or_else(|| Undecided::of(say!("not-a-number", text)).at_word(text))
    }

    /// The rows of the data table below the step; none if it has no table.
    pub fn rows(&self) -> &[Vec<String>] {
        self.context.step.table.as_ref().map_or(&[], |table| &table.rows)
    }

    /// The doc string below the step.
    pub fn doc_string(&self) -> Option<&str> {
        // The parser leaves in the rest of the opening line, which may name a media type.
        let text = self.context.step.docstring.as_deref()?;
        Some(text.split_once('\n').map_or(text, |(_, lines)| lines).trim_end())
    }

    /// The cells of the data table that are not empty.
    pub(crate) fn cells(&self) -> impl Iterator<Item = &str> {
        self.rows().iter().flatten().map(|cell| cell.trim()).filter(|cell| !cell.is_empty())
    }

    /// Whether the step follows `Then`.
    pub(crate) fn judges(&self) -> bool {
        self.context.step.ty == gherkin::StepType::Then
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
        match self.text("comparison").to_ascii_lowercase().replace("more", "greater").as_str() {
            "at least" | "greater than or equal to" => Comparison::AtLeast,
            "at most" | "less than or equal to" => Comparison::AtMost,
            "less than" => Comparison::Less,
            "greater than" => Comparison::More,
            "not equal to" => Comparison::Other,
            _ => Comparison::Equal,
        }
    }

    /// For a step's parser: the tables of the rule's pack.
    pub(crate) fn tables(&self) -> Arc<Tables> {
        self.surroundings.as_ref().map(|surroundings| surroundings.tables.clone()).unwrap_or_default()
    }

    /// For a step's parser: the table that the `table` placeholder names, as `read` understands it.
    pub(crate) fn table<T: Send + Sync + 'static>(&self, read: Reading<T>) -> Result<TableOf<T>, Undecided> {
        TableOf::new(self.tables(), self.unquoted("table"), read)
    }

    /// For a step's parser: the scenario's steps so far; `None` for one that has no definition.
    pub(crate) fn earlier(&self) -> impl Iterator<Item = Option<&Binding>> {
        self.surroundings.iter().flat_map(|surroundings| &surroundings.earlier).map(Option::as_deref)
    }

    /// For a step's parser: the releases that the scenario allows.
    pub(crate) fn releases(&self) -> Vec<Release> {
        Outlook::allowed(self.earlier().flatten())
    }

    /// For a step's parser: whether an earlier step may have selected something.
    pub(crate) fn has_selection(&self) -> bool {
        self.earlier().flatten().any(|step| matches!(step.flow(), Flow::Starts | Flow::Unknown))
            || self.earlier().any(|step| step.is_none())
    }

    /// For a step's parser: what may be selected in each schema that gets this far, if that is known.
    pub(crate) fn selected(&self) -> Option<Vec<Kinds>> {
        let outlooks = self.releases().into_iter().map(|release| Outlook::after(release.schema(), self.earlier()));
        let kinds: Vec<Kinds> = outlooks.map(|outlook| outlook.now().cloned()).collect::<Option<_>>()?;
        Some(kinds.into_iter().filter(|kinds| !kinds.is_empty()).collect())
    }
}

fn list_of(mut text: &str) -> Vec<&str> {
    if !text.starts_with(['\'', '"']) {
        let joins = |word: &&str| ["", "or", "and", "a", "an"].iter().any(|joint| word.eq_ignore_ascii_case(joint));
        let words = text.split([' ', ',']).filter(|word| !joins(word));
        // Entities may stand between dots; a number keeps its point.
        return words
            .map(|word| word.strip_prefix('.').and_then(|word| word.strip_suffix('.')).unwrap_or(word))
            .collect();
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
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Equal,
    Other,
    Less,
    AtMost,
    More,
    AtLeast,
}

impl Comparison {
    /// Values that have no order are only ever unequal.
    pub fn accepts(self, ordering: Option<Ordering>) -> bool {
        let Some(ordering) = ordering else { return self == Comparison::Other };
        match self {
            Comparison::Equal => ordering.is_eq(),
            Comparison::Other => ordering.is_ne(),
            Comparison::Less => ordering.is_lt(),
            Comparison::AtMost => ordering.is_le(),
            Comparison::More => ordering.is_gt(),
            Comparison::AtLeast => ordering.is_ge(),
        }
    }

    pub fn holds<T: PartialOrd>(self, found: T, wanted: T) -> bool {
        self.accepts(found.partial_cmp(&wanted))
    }

    /// Whether it needs an order, and not only equality.
    pub fn orders(self) -> bool {
        !matches!(self, Comparison::Equal | Comparison::Other)
    }

    /// `at least 3`
    pub fn with(self, value: impl Into<Argument>) -> Message {
        let value = value.into();
        match self {
            Comparison::Equal => say!("exactly", value),
            Comparison::Other => say!("other-than", value),
            Comparison::Less => say!("less-than", value),
            Comparison::AtMost => say!("at-most", value),
            Comparison::More => say!("more-than", value),
            Comparison::AtLeast => say!("at-least", value),
        }
    }
}

/// As a step says it.
impl fmt::Display for Comparison {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Comparison::Equal => "exactly",
            Comparison::Other => "other than",
            Comparison::Less => "less than",
            Comparison::AtMost => "at most",
            Comparison::More => "more than",
            Comparison::AtLeast => "at least",
        })
    }
}
