//! For the page and for BCF: a rule's findings, grouped by the step or facet that raised them, and by their clause.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::engine::{Finding, RuleReport};

pub struct Group<'r> {
    pub scenario: &'r str,
    pub step: &'r str,
    pub clause: Option<&'r str>,
    /// What tells it from the rule's other groups.
    pub label: String,
    pub findings: Vec<&'r Finding>,
}

/// In the order of the rule's file. Rows of an outline that come to the same step are one group.
pub fn of(rule: &RuleReport) -> Vec<Group<'_>> {
    let mut groups: Vec<Group> = Vec::new();
    let (mut by_address, mut by_text) = (FxHashMap::default(), FxHashMap::default());
    for finding in &rule.findings {
        let (scenario, step) = (finding.cause.scenario.as_str(), finding.cause.step.as_str());
        let clause = finding.clause.as_deref();
        let place = *by_address.entry((Arc::as_ptr(&finding.cause), clause)).or_insert_with(|| {
            *by_text.entry((scenario, step, clause)).or_insert_with(|| {
                groups.push(Group { scenario, step, clause, label: String::new(), findings: Vec::new() });
                groups.len() - 1
            })
        });
        groups[place].findings.push(finding);
    }
    for group in &mut groups {
        let (scenario, step) = group.findings[0].cause.shown();
        // "Then" and "And" only make sense after the steps before them.
        let demand = ["Then ", "And ", "But "].iter().find_map(|keyword| step.strip_prefix(keyword)).unwrap_or(step);
        group.label = if let Some(clause) = group.clause {
            clause.to_owned()
        } else if scenario.is_empty() || scenario == rule.title {
            demand.to_owned()
        } else if by_text.keys().any(|&(other, other_step, _)| other == group.scenario && other_step != group.step) {
            format!("{scenario}: {demand}")
        } else {
            scenario.to_owned()
        };
    }
    groups
        .sort_by_key(|group| (group.findings[0].cause.scenario_line, group.findings[0].cause.step_line, group.clause));
    groups
}
