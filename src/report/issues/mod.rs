//! Groups findings into issues: those that one action would fix. Ranks the issues by their consequence.

mod built_in;
mod key;
mod pairs;
mod title;

use std::cmp::Reverse;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use self::key::GroupKey;
use crate::engine::{
    Finding, FindingIndex, Fixer, Issue, IssueId, ModelReport, Place, Priority, Report, Rule, RuleReport, Severity,
    file_name,
};

/// In the ranking, an element with an error counts as this many with a warning.
const ERROR_WEIGHT: usize = 3;
/// An element with a finding of its own counts as this many that only share one, such as through a material.
const OWN_FINDING_WEIGHT: usize = 20;

/// Sets the issues of a report, and the issue of each finding that is not waived.
pub fn assign(report: &mut Report, rules: &[Rule]) {
    let own_rules = rules.iter().filter(|rule| !matches!(rule.place, Place::BuiltIn(_)));
    let own_codes = FxHashSet::from_iter(own_rules.map(|rule| rule.code.as_str()));
    let mut groups = Groups::default();
    for (index, model) in report.models.iter().enumerate() {
        group_by_cause(index, model, &own_codes, &mut groups);
    }
    pairs::group(&report.models, &own_codes, &mut groups);

    let suffixes = id_suffixes(&report.models);
    let mut issues = Vec::new();
    let titles = title::of_all(&groups.list, &report.models, report.lang);
    for (group, title) in groups.list.into_iter().zip(titles) {
        let (model, first) = (group.findings[0].model as usize, group.findings[0]);
        let rule = first.rule_in(&report.models);
        let is_error = |index: &FindingIndex| index.rule_in(&report.models).severity == Severity::Error;
        let issue = Issue {
            id: format!("{}{}", group.id, suffixes[model]),
            code: rule.code.clone(),
            title,
            fixed_by: rule.fixed_by,
            finding_count: group.findings.len() + group.repeats.len(),
            model: report.models[model].path.clone(),
            severity: if group.findings.iter().chain(&group.repeats).any(is_error) {
                Severity::Error
            } else {
                Severity::Warning
            },
            priority: priority(rule, own_codes.contains(rule.code.as_str())),
            element_count: count_elements(group.findings.iter().map(|index| index.finding_in(&report.models))),
            findings: group.findings,
            repeats: group.repeats,
        };
        let id = Arc::new(IssueId(issue.id.clone()));
        for index in issue.findings.iter().chain(&issue.repeats) {
            let rule = &mut report.models[index.model as usize].rules[index.rule as usize];
            rule.findings[index.finding as usize].issue = Some(id.clone());
        }
        issues.push(issue);
    }
    issues.sort_by_key(|issue| (issue.priority, Reverse(weight(issue)), issue.findings[0]));
    report.issues = issues;
}

/// The findings of one issue. There is at least one.
struct Group {
    id: String,
    /// What the findings have in common, for the title.
    subject: key::OwnedSubject,
    findings: Vec<FindingIndex>,
    repeats: Vec<FindingIndex>,
}

#[derive(Default)]
struct Groups {
    list: Vec<Group>,
    /// By model and id.
    positions: FxHashMap<(u32, String), usize>,
}

impl Groups {
    /// Adds a finding to the group of its key, and gives the position of that group.
    fn add(&mut self, key: &GroupKey, index: FindingIndex) -> usize {
        let id = key.id();
        let position = *self.positions.entry((index.model, id.clone())).or_insert(self.list.len());
        if position == self.list.len() {
            self.list.push(Group { id, subject: key.subject.owned(), findings: Vec::new(), repeats: Vec::new() });
        }
        self.list[position].findings.push(index);
        position
    }
}

/// Groups the findings of a model that are not about a pair of elements.
fn group_by_cause(model_index: usize, model: &ModelReport, own_codes: &FxHashSet<&str>, groups: &mut Groups) {
    let is_built_in = |rule: &RuleReport| !own_codes.contains(rule.code.as_str());
    // A rule that may repeat another comes after it.
    let mut rules = Vec::from_iter(model.rules.iter().enumerate());
    rules.sort_by_key(|(_, rule)| built_in::overlap(&rule.code).is_some());
    let mut reported: FxHashMap<(&str, u64), usize> = FxHashMap::default();
    for (rule_index, rule) in rules {
        let overlap = built_in::overlap(&rule.code).filter(|_| is_built_in(rule));
        let is_repeated = is_built_in(rule) && built_in::is_repeated(&rule.code);
        let mut positions: FxHashMap<GroupKey, usize> = FxHashMap::default();
        let mut previous: Option<(GroupKey, usize)> = None;
        for (finding_index, finding) in rule.findings.iter().enumerate().filter(|(_, finding)| finding.other.is_none())
        {
            let index = FindingIndex::new(model_index, rule_index, finding_index);
            if let (Some(overlap), Some(instance)) = (overlap, finding.instance)
                && overlap.covers(finding)
                && let Some(&position) = reported.get(&(overlap.repeats, instance))
            {
                groups.list[position].repeats.push(index);
                continue;
            }
            // Neighbours mostly have the same key, and comparing is quicker than hashing.
            let key = GroupKey::of(rule, finding);
            let known = match previous {
                Some((previous_key, position)) if previous_key == key => Some(position),
                _ => positions.get(&key).copied(),
            };
            let position = if let Some(position) = known {
                groups.list[position].findings.push(index);
                position
            } else {
                let position = groups.add(&key, index);
                positions.insert(key, position);
                position
            };
            previous = Some((key, position));
            if is_repeated && let Some(instance) = finding.instance {
                reported.entry((&rule.code, instance)).or_insert(position);
            }
        }
    }
}

/// What keeps the ids of several models apart: the file name, else the path, else the position in the run.
fn id_suffixes(models: &[ModelReport]) -> Vec<String> {
    if models.len() == 1 {
        return vec![String::new()];
    }
    let (mut names, mut paths) = (FxHashMap::<&str, usize>::default(), FxHashMap::<&str, usize>::default());
    for model in models {
        *names.entry(file_name(&model.path)).or_default() += 1;
        *paths.entry(&model.path).or_default() += 1;
    }
    let suffix = |(index, model): (usize, &ModelReport)| match (file_name(&model.path), model.path.as_str()) {
        (name, _) if names[name] == 1 => format!("@{name}"),
        (_, path) if paths[path] == 1 => format!("@{path}"),
        (_, path) => format!("@{path}@{}", index + 1),
    };
    models.iter().enumerate().map(suffix).collect()
}

fn priority(rule: &RuleReport, is_own: bool) -> Priority {
    if !is_own && built_in::hides_data(&rule.code) {
        Priority::Reading
    } else if rule.fixed_by == Some(Fixer::Exporter) {
        Priority::Exporter
    } else if is_own {
        Priority::Requirement
    } else {
        Priority::Modelling
    }
}

fn weight(issue: &Issue) -> usize {
    let elements = issue.element_count.max(1);
    let with_own_finding = elements.min(issue.finding_count);
    let extent = with_own_finding * OWN_FINDING_WEIGHT + (elements - with_own_finding);
    extent * if issue.severity == Severity::Error { ERROR_WEIGHT } else { 1 }
}

/// A lower bound, since a finding lists only the first of its products.
fn count_elements<'r>(findings: impl Iterator<Item = &'r Finding>) -> usize {
    let (mut elements, mut most_of_one) = (FxHashSet::default(), 0);
    for finding in findings {
        if finding.products.is_empty() && finding.global_id.is_some() {
            elements.extend(finding.instance);
        }
        elements.extend(finding.products.iter().map(|product| product.instance));
        most_of_one = most_of_one.max(finding.products.len() + finding.more_products.unwrap_or(0));
    }
    elements.len().max(most_of_one)
}
