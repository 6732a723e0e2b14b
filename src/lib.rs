//! Checks IFC building models against Gherkin rules and IDS files.
//!
//! Load the rules once into a [`Checker`], then check any number of models, from any number of threads:
//!
//! ```
//! use ifc_rules::{Checker, Input, RuleStatus};
//!
//! let checker = Checker::builder().rules("standard").select("MAT").build()?;
//! let report = checker.check(Input::file("features/MAT/pass-mat000-wall_of_brick.ifc"));
//! assert_eq!(report.rules[0].code, "MAT000");
//! assert_eq!(report.rules[0].status, RuleStatus::Passed);
//! # Ok::<(), ifc_rules::LoadError>(())
//! ```

mod allowance;
mod cells;
mod clauses;
pub mod cli;
mod engine;
#[cfg(fuzzing)]
#[doc(hidden)]
pub mod fuzzing;
mod gauge;
mod geometry;
mod ids;
mod ifc;
mod language;
mod library;
mod material_table;
mod message;
mod model;
mod query;
mod report;
mod schema;
#[cfg(feature = "serve")]
mod serve;
mod signature;
mod spf;
#[path = "../steps/mod.rs"]
mod steps;
mod stop;
mod workbench;

pub use engine::{Args, Fault, Member, Step, StepResult, Table, Undecided, World};
pub use engine::{
    Cancel, Checker, CheckerBuilder, Finding, Fixer, Input, Issue, LoadError, ModelReport, ModelStatus, PackInfo,
    Product, ReadProblem, Report, RuleReport, RuleStatus, Severity, Waiver,
};
pub use language::query::QueryValue;
pub use message::Lang;
pub use model::{Instance, List, Model, Typed, Value};
pub use query::{Query, QueryGroup, QueryResult, QueryRow};
pub use report::Format;
pub use workbench::RuleTest;
