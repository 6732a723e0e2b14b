//! The cucumber step definitions, one file for each topic.
//!
//! A step reads its arguments and calls `ifc`, `geometry` or a facet; it holds no algorithm. Its
//! phrase, meaning and example are also its documentation.

mod alignment_geometry;
mod alignment_layouts;
mod attributes;
mod clauses;
mod common;
mod composition;
mod curves;
mod elements;
mod facets;
mod georeferencing;
mod header;
mod lists;
mod model;
mod near_misses;
mod property_sets;
mod references;
mod relationships;
mod representations;
mod retired;
mod selection;
mod shells;
mod signatures;
mod structure;
mod syntax;
mod types;
mod units;
mod values;
mod views;

pub use clauses::phrase as clause_phrase;

use crate::engine::{Step, Vocabulary};

/// The built-in steps, and a program's own.
pub fn vocabulary(own: &[Step]) -> Vocabulary {
    let built_in = TOPICS
        .iter()
        .flat_map(|(_, steps)| *steps)
        .chain(retired::STEPS)
        .map(|&step| Step { reads_attachments: false, ..step });
    Vocabulary { steps: built_in.chain(own.iter().copied()).collect(), advice: crate::language::advice::for_step }
}

/// Every step, under the heading that the step reference gives it.
pub const TOPICS: &[(&str, &[Step])] = &[
    ("Conditions on elements", elements::STEPS),
    ("The whole model", model::STEPS),
    ("The file's syntax", syntax::STEPS),
    ("The file's header", header::STEPS),
    ("Model views", views::STEPS),
    ("Signatures", signatures::STEPS),
    ("The schema's structure", structure::STEPS),
    ("The schema's clauses", clauses::STEPS),
    ("Selecting and moving", selection::STEPS),
    ("Entity types", types::STEPS),
    ("Attributes", attributes::STEPS),
    ("Values", values::STEPS),
    ("Lists", lists::STEPS),
    ("Relationships", relationships::STEPS),
    ("Composition", composition::STEPS),
    ("References", references::STEPS),
    ("Property and quantity sets", property_sets::STEPS),
    ("The facets of IDS", facets::STEPS),
    ("Units", units::STEPS),
    ("Representations and placement", representations::STEPS),
    ("Shells and faces", shells::STEPS),
    ("Curves and profiles", curves::STEPS),
    ("Alignment layouts", alignment_layouts::STEPS),
    ("Alignment geometry", alignment_geometry::STEPS),
    ("Georeferencing", georeferencing::STEPS),
];
