//! An issue of a report. `report/issues` makes them.

use serde::Serialize;

use super::{Finding, Fixer, ModelReport, RuleReport, Severity};

/// Findings that one action would fix.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Issue {
    /// The same in every language, and in the next export while the cause is the same.
    pub id: String,
    /// The code of the rule that found it.
    pub code: String,
    /// What is wrong.
    pub title: String,
    /// Who can fix it, if the rule says.
    pub fixed_by: Option<Fixer>,
    /// The number of its findings, listed or not.
    pub finding_count: usize,
    /// The path of its model. For a pair of elements in two models, it is one of the two.
    pub model: String,
    /// The worst of its findings.
    pub severity: Severity,
    pub(crate) priority: Priority,
    /// How many elements it touches, at least.
    pub element_count: usize,
    /// One for each mistake. There is at least one, and all are of one model and rule.
    #[serde(skip)]
    pub(crate) findings: Vec<FindingIndex>,
    /// Those that report one of these mistakes again: by another rule, or from the other element of a pair.
    #[serde(skip)]
    pub(crate) repeats: Vec<FindingIndex>,
}

/// The most important first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Priority {
    /// Other rules cannot see all of the model.
    Reading,
    /// It breaks one of the user's own rules or IDS files.
    Requirement,
    Modelling,
    Exporter,
}

/// The id that the findings of an issue share.
#[derive(Debug, Serialize)]
pub(crate) struct IssueId(pub String);

/// Where a finding is in a report.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct FindingIndex {
    pub model: u32,
    pub rule: u32,
    pub finding: u32,
}

impl FindingIndex {
    pub fn new(model: usize, rule: usize, finding: usize) -> FindingIndex {
        FindingIndex { model: model as u32, rule: rule as u32, finding: finding as u32 }
    }

    pub fn rule_in(self, models: &[ModelReport]) -> &RuleReport {
        &models[self.model as usize].rules[self.rule as usize]
    }

    pub fn finding_in(self, models: &[ModelReport]) -> &Finding {
        &self.rule_in(models).findings[self.finding as usize]
    }
}

/// The name of what a fault comes from, where findings are grouped by that.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Origin {
    Type(String),
    System(String),
    Property(String),
}

impl Finding {
    /// The id of its [`Issue`], once it is in a [`Report`](super::Report). A waived finding has none.
    pub fn issue(&self) -> Option<&str> {
        self.issue.as_deref().map(|id| id.0.as_str())
    }
}
