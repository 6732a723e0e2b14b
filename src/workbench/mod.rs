//! Tools for the authors of rules.

pub mod catalogue;
pub mod clause;
#[cfg(feature = "serve")]
pub mod completion;
mod coverage;
mod cucumber_run;
pub mod cut;
mod examples;
pub mod lint;
#[cfg(feature = "serve")]
pub mod preview;
pub mod reference;
pub mod template;
#[cfg(test)]
mod tests;
pub mod trace;

pub use examples::RuleTest;
