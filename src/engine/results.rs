//! What a check gives. These types serialise to the JSON report.

use std::borrow::Cow;
use std::sync::Arc;
use std::time::Duration;

use serde::{Deserialize, Serialize, Serializer};

use super::rule::Cause;
use super::{Issue, IssueId, Origin, Waiver};
use crate::message::Lang;

/// The results for some models, as `ifc-rules check --format json` writes them.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// The version of the JSON format.
    pub format_version: u32,
    /// The version of ifc-rules.
    pub tool_version: &'static str,
    /// The packs and IDS files that were asked for.
    pub packs: Vec<PackInfo>,
    /// One for each model, in the order given.
    pub models: Vec<ModelReport>,
    /// The findings of all models, grouped by what would fix them. The most important comes first.
    pub issues: Vec<Issue>,
    /// The waivers of rules that ran which matched no finding in any model.
    pub unused_waivers: Vec<Waiver>,
    /// What is amiss in IDS files that loaded all the same, each with its file and line.
    pub warnings: Vec<String>,
    #[serde(skip)]
    pub(crate) lang: Lang,
}

/// Which rules a result came from.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct PackInfo {
    /// The name in the pack, or else its file's or folder's name.
    pub name: String,
    /// The version that the pack states.
    pub version: Option<String>,
    /// `sha256:` and a digest of all that the pack loads, wherever it is stored.
    pub digest: String,
}

/// The results for one model.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct ModelReport {
    /// The path, or the name given with its bytes.
    pub path: String,
    /// The schema as the header names it.
    pub schema: Option<String>,
    /// The verdict.
    pub status: ModelStatus,
    /// What could not be read, and what was read although it breaks ISO 10303-21.
    pub read_problems: Vec<ReadProblem>,
    /// One for each chosen rule.
    pub rules: Vec<RuleReport>,
    #[serde(skip)]
    pub(crate) read_time: Duration,
}

/// The verdict on a model. A later one overrides an earlier one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum ModelStatus {
    /// No rule has a finding.
    Passed,
    /// Some rule has warnings.
    Warning,
    /// Some rule could not finish, or part of the model could not be read.
    Undecided,
    /// Some rule has errors.
    Error,
    /// There is no model to check.
    Unreadable,
}

/// A problem in the file itself.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct ReadProblem {
    /// From 1.
    pub line: Option<usize>,
    /// In bytes, from 1.
    pub column: Option<usize>,
    /// The cause.
    pub message: String,
    /// Whether rules saw less than the author wrote.
    pub loses_data: bool,
    /// That of the finding which a rule would make of it.
    #[serde(skip)]
    pub(crate) kind: &'static str,
}

/// The result of one rule on one model.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct RuleReport {
    /// Such as `MAT000`.
    pub code: String,
    /// What the rule demands, in a few words.
    pub title: String,
    /// The verdict.
    pub status: RuleStatus,
    /// What its findings count as.
    pub severity: Severity,
    /// Why it is undecided.
    pub reason: Option<String>,
    /// What a reader should know before trusting the verdict, such as a name that the model nearly has.
    pub remarks: Vec<String>,
    /// Why the rule matters.
    pub why: Option<String>,
    /// How to fix a model that breaks it.
    pub fix: Option<String>,
    /// Who can fix it, if the rule says.
    pub fixed_by: Option<Fixer>,
    /// The number of instances that it applied to.
    pub checked: usize,
    /// The number of instances of which a filter or an `if` could not tell, because they lack a value. A remark names it.
    pub left_out: usize,
    /// The number of instances with a finding that is not waived.
    pub failed: usize,
    /// The number of findings that are not waived, listed or not.
    pub finding_count: usize,
    /// In the order of their instances.
    pub findings: Vec<Finding>,
    /// The number of waived findings.
    pub waived_count: usize,
    /// The findings that a waiver accepts.
    pub waived: Vec<Finding>,
    pub(crate) baseline: Option<Changes>,
    #[serde(skip)]
    pub(crate) time: Duration,
}

/// How a rule's findings differ from those of an earlier report.
#[derive(Clone, Debug, Default, Serialize)]
pub(crate) struct Changes {
    pub new_count: usize,
    pub unchanged_count: usize,
    pub fixed_count: usize,
    /// As the earlier report gave them.
    pub fixed: Vec<Finding>,
}

/// The verdict of a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum RuleStatus {
    /// It applies and has no finding.
    Passed,
    /// It has findings, which are advice.
    Warning,
    /// It has findings.
    Error,
    /// The model has nothing that it is about.
    NotApplicable,
    /// It could not finish.
    Undecided,
}

/// What a rule's findings count as.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Severity {
    /// Advice.
    Warning,
    /// A breach.
    Error,
}

/// Who can fix what a rule finds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Fixer {
    /// Whoever works on the model, in the authoring tool or its export settings.
    Modeller,
    /// The vendor of the program that wrote the file.
    Exporter,
}

/// One thing that is wrong. Findings share the texts and the products that they have in common.
#[derive(Clone, Debug, Default, Serialize)]
#[non_exhaustive]
pub struct Finding {
    /// The number of the instance; none for a finding about the whole model.
    pub instance: Option<u64>,
    /// The instance's entity.
    pub entity: Option<Arc<str>>,
    /// The instance's GlobalId.
    pub global_id: Option<Arc<str>>,
    /// The instance's Name.
    pub name: Option<Arc<str>>,
    /// The line in the model.
    pub line: Option<usize>,
    /// In bytes, from 1, for a finding about one place in the file's text.
    pub column: Option<usize>,
    /// What is wrong, in a sentence that goes on from the instance's name.
    pub message: Arc<str>,
    /// The kind of fault, such as `no-attribute`. It stays the same when the message is reworded.
    pub kind: Cow<'static, str>,
    /// The named constraint of the standard that is broken, such as `IfcWallStandardCase.WR1`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub clause: Option<Arc<str>>,
    /// See `Message::digest`.
    pub(crate) digest: u32,
    /// What the rule asks for.
    pub expected: Option<Arc<str>>,
    /// What the model has instead.
    pub observed: Option<Arc<str>>,
    /// The name of the storey that holds the instance, or the first of its products.
    pub storey: Option<Arc<str>>,
    /// For an instance that is not a product, the products that own it, up to 100.
    pub products: Box<[Arc<Product>]>,
    /// How many more own it. `None` where the search gave up, so that there may be any number.
    pub more_products: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) other: Option<Arc<Counterpart>>,
    /// The reason of the waiver that accepts it.
    pub waiver: Option<Arc<str>>,
    /// Whether the baseline lacks it, if there is a baseline.
    pub(crate) new: Option<bool>,
    pub(crate) issue: Option<Arc<IssueId>>,
    #[serde(skip)]
    pub(crate) origin: Option<Arc<Origin>>,
    #[serde(rename = "scenario", serialize_with = "scenario_title")]
    pub(crate) cause: Arc<Cause>,
}

fn scenario_title<S: Serializer>(cause: &Cause, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(cause.shown().0)
}

/// The second element of a clash, or of another finding about two shapes.
#[derive(Debug, PartialEq, Eq, Hash, Serialize)]
pub(crate) struct Counterpart {
    /// The path of its model.
    pub model: Arc<str>,
    #[serde(flatten)]
    pub product: Product,
    /// Where the two meet, in millimetres.
    #[serde(serialize_with = "in_metres")]
    pub at: Option<[i64; 3]>,
}

fn in_metres<S: Serializer>(at: &Option<[i64; 3]>, serializer: S) -> Result<S::Ok, S::Error> {
    at.map(|at| at.map(|own| own as f64 / 1e3)).serialize(serializer)
}

/// Something that people can find in their authoring tool.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize)]
#[non_exhaustive]
pub struct Product {
    /// Its number.
    pub instance: u64,
    /// Its entity.
    pub entity: Arc<str>,
    /// Its GlobalId.
    pub global_id: Option<Arc<str>>,
    /// Its Name.
    pub name: Option<Arc<str>>,
}

impl Severity {
    pub(crate) fn word(self) -> &'static str {
        match self {
            Severity::Warning => "warning",
            Severity::Error => "error",
        }
    }
}

impl Fixer {
    pub(crate) fn words(self) -> &'static str {
        match self {
            Fixer::Modeller => "the modeller",
            Fixer::Exporter => "the exporter's vendor",
        }
    }
}

impl ModelStatus {
    pub(crate) fn word(self) -> &'static str {
        match self {
            ModelStatus::Passed => "passed",
            ModelStatus::Warning => "warning",
            ModelStatus::Undecided => "undecided",
            ModelStatus::Error => "error",
            ModelStatus::Unreadable => "unreadable",
        }
    }
}

impl RuleStatus {
    pub(crate) fn word(self) -> &'static str {
        match self {
            RuleStatus::NotApplicable => "not applicable",
            other => other.for_model().word(),
        }
    }

    pub(crate) fn for_model(self) -> ModelStatus {
        match self {
            RuleStatus::Passed | RuleStatus::NotApplicable => ModelStatus::Passed,
            RuleStatus::Warning => ModelStatus::Warning,
            RuleStatus::Undecided => ModelStatus::Undecided,
            RuleStatus::Error => ModelStatus::Error,
        }
    }
}
