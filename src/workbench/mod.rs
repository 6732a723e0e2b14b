//! Tools for the authors of rules.

mod examples;

pub use examples::RuleTest;
