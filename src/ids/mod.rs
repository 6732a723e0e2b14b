//! Information Delivery Specifications (IDS 1.0): loading them and judging a model by them.

mod advice;
pub(crate) mod audit;
mod check;
mod constraint;
mod dead_ends;
pub(crate) mod facets;
mod left_out;
mod load;
mod pattern;
pub(crate) mod spelling;
#[cfg(test)]
mod tests;

pub(crate) use advice::advice;
pub(crate) use check::{Failure, Verdict, Wording};
pub(crate) use constraint::{Constraint, Side};
pub(crate) use dead_ends::dead_ends;
pub(crate) use facets::Facet;
pub(crate) use load::load;
pub(crate) use pattern::Pattern;

use crate::message::{Lang, Message, say};
use crate::schema::Release;

/// A loaded IDS file.
#[derive(Debug)]
pub(crate) struct Ids {
    pub(crate) specifications: Vec<Specification>,
    /// What is amiss in the file although its meaning is plain.
    pub(crate) warnings: Vec<Problem>,
}

/// Something wrong with an IDS file, and where.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Problem {
    pub(crate) line: usize,
    pub(crate) message: Message,
}

/// Which instances are meant, and what must be true of them.
#[derive(Debug, Clone)]
pub(crate) struct Specification {
    pub(crate) name: Option<String>,
    pub(crate) identifier: Option<String>,
    pub(crate) description: Option<String>,
    pub(crate) instructions: Option<String>,
    pub(crate) line: usize,
    /// Those that its `ifcVersion` names. It applies to a model of any schema all the same.
    pub(crate) releases: Vec<Release>,
    /// Whether the model must, may or must not have applicable instances.
    pub(crate) cardinality: Cardinality,
    pub(crate) applicability: Vec<Facet>,
    pub(crate) requirements: Vec<Requirement>,
    /// Why finding nothing would prove nothing, such as a misspelt entity in the applicability. One
    /// that could not be read is optional, has no facets, and has the cause here.
    pub(crate) doubt: Option<Problem>,
    /// The mistakes in its facets, which the report tells of whatever the verdict is.
    pub(crate) remarks: Vec<Message>,
}

impl Specification {
    pub(crate) fn title(&self, lang: Lang) -> String {
        self.name.clone().unwrap_or_else(|| say!("ids-unnamed").words(lang))
    }
}

/// A facet that applicable instances are held to.
#[derive(Debug, Clone)]
pub(crate) struct Requirement {
    pub(crate) facet: Facet,
    pub(crate) cardinality: Cardinality,
    pub(crate) uri: Option<String>,
    pub(crate) instructions: Option<String>,
    pub(crate) line: usize,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Cardinality {
    Required,
    Optional,
    Prohibited,
}
