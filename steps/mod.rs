//! The cucumber step definitions, one file for each topic.
//!
//! A step reads its arguments and calls `ifc`, `geometry` or a facet; it holds no algorithm. Its
//! phrase, meaning and example are also its documentation.

mod attributes;
mod common;
mod composition;
mod facets;
mod lists;
mod materials;
mod model;
mod property_sets;
mod references;
mod relationships;
mod representations;
mod selection;
mod types;
mod units;
mod values;

use crate::engine::Step;

/// Every step, under the heading that the step reference gives it.
pub const TOPICS: &[(&str, &[Step])] = &[
    ("The whole model", model::STEPS),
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
    ("Materials", materials::STEPS),
    ("Units", units::STEPS),
    ("Representations and placement", representations::STEPS),
];
