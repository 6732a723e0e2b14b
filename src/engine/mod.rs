//! Packs, the World, running features, and findings. The engine knows no rule code and no phrase.

mod args;
mod binding;
mod brief;
mod builder;
mod cancel;
mod checker;
mod diagnostic;
mod error;
pub mod expression;
mod fault;
mod feature;
mod findings;
mod flow;
mod gherkin;
mod ids;
mod input;
mod issue;
mod outlook;
pub mod pack;
mod phrase;
mod place;
mod plan;
mod registry;
mod results;
mod rule;
mod selection;
#[cfg(feature = "serve")]
mod shelf;
mod step;
mod stepping;
mod suggest;
mod tables;
pub mod translation;
mod waiver;
mod world;

pub use args::{Args, Comparison};
pub use binding::Binding;
pub(crate) use brief::{Brief, Setting, Wording};
pub use builder::CheckerBuilder;
pub use cancel::Cancel;
pub use checker::Checker;
pub(crate) use checker::Watcher;
pub use diagnostic::Diagnostic;
pub use error::LoadError;
pub use fault::{Fault, Judgement, Raised, Undecided};
pub(crate) use fault::{Sharing, fault};
pub use feature::is_rule_code;
pub(crate) use findings::Draft;
pub use flow::Flow;
pub(crate) use ids::standard_sets;
pub use input::{Input, file_name, read_text};
pub use issue::Issue;
pub(crate) use issue::{FindingIndex, IssueId, Origin, Priority};
pub use outlook::Outlook;
pub use phrase::{Kind, Phrase, normalised, plain};
pub use place::Place;
pub use registry::{Registry, Vocabulary};
pub(crate) use results::{Changes, Counterpart};
pub use results::{
    Finding, Fixer, ModelReport, ModelStatus, PackInfo, Product, ReadProblem, Report, RuleReport, RuleStatus, Severity,
};
pub use rule::{Body, Cause, Feature, RULE_TYPES, Rule, Scenario, ScenarioStep};
pub use selection::{Item, Member};
#[cfg(feature = "serve")]
pub use shelf::Shelf;
pub use step::{Step, StepResult};
pub use stepping::Stepper;
pub use suggest::{did_you_mean, expect_attribute, expect_declared, nearest};
pub use tables::{Table, TableOf, Tables};
pub use waiver::Waiver;
pub use world::{Move, Notes, World};
