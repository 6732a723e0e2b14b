//! Tools for the authors of rules.

mod examples;
pub mod lint;
pub mod reference;
pub mod template;
pub mod trace;

pub use examples::RuleTest;
