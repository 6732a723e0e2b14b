//! Tools for the authors of rules.

pub mod catalogue;
pub mod clause;
mod coverage;
mod cucumber_run;
pub mod cut;
mod examples;
pub mod lint;
pub mod reference;
pub mod template;
#[cfg(test)]
mod tests;
pub mod trace;

pub use examples::RuleTest;
