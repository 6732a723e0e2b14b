//! Checks IFC building models against Gherkin rules and IDS files.

mod geometry;
mod ids;
mod ifc;
mod model;
mod schema;
mod spf;
