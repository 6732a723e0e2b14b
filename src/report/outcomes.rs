//! The rows that buildingSMART's Validation Service stores, as a JSON array.
//!
//! Its severities have none for "no verdict", and it shows an executed rule as valid. An undecided
//! rule and a model that was not read whole are therefore errors here.

use std::io::{self, Write};

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::stream::Members;
use super::{Run, listed, wording};
use crate::engine::{Finding, ModelReport, Rule, RuleReport, RuleStatus, Severity};

/// A severity, and its outcome code where no tag gives one.
type Kind = (u8, &'static str);

const NOT_APPLICABLE: Kind = (0, "N00010");
const EXECUTED: Kind = (1, "X00040");
const PASSED: Kind = (2, "P00010");
const WARNING: Kind = (3, "W00030");
const ERROR: Kind = (4, "E00020");
const SYNTAX_ERROR: Kind = (4, "E00001");

#[derive(Clone, Copy, Default, Serialize)]
struct Row<'r> {
    model: &'r str,
    inst: Option<u64>,
    feature: Option<&'r str>,
    feature_version: Option<u32>,
    severity: u8,
    outcome_code: &'r str,
    expected: Option<Shown<'r>>,
    observed: Option<Shown<'r>>,
}

#[derive(Clone, Copy, Serialize)]
struct Shown<'r> {
    value: &'r str,
}

impl<'r> Row<'r> {
    fn of_kind(self, (severity, outcome_code): Kind) -> Row<'r> {
        Row { severity, outcome_code, ..self }
    }

    fn showing(self, expected: &'r str, observed: &'r str) -> Row<'r> {
        Row { expected: Some(Shown { value: expected }), observed: Some(Shown { value: observed }), ..self }
    }
}

pub fn write(run: &Run, counts_by_step: bool, out: &mut dyn Write) -> io::Result<()> {
    write!(out, "[")?;
    let mut rows = Members::new(out);
    for model in &run.report.models {
        write_reading(model, run.most, &mut rows)?;
        for (rule, result) in run.rules.iter().zip(&model.rules) {
            // A failing rule has no other row, so it keeps one at any limit.
            let findings = match run.most.map(|most| most.max(1)) {
                Some(most) if counts_by_step => of_each_step(&result.findings, most),
                most => listed(&result.findings, most),
            };
            write_rule(&model.path, rule, result, &findings, &mut rows)?;
        }
    }
    writeln!(out, "]")
}

fn of_each_step(findings: &[Finding], most: usize) -> Vec<&Finding> {
    let mut counts = FxHashMap::<_, usize>::default();
    let has_room = |finding: &&Finding| {
        // The rows of an outline share their lines, but not their causes.
        let count = counts.entry(std::sync::Arc::as_ptr(&finding.cause)).or_default();
        *count += 1;
        *count <= most
    };
    findings.iter().filter(has_room).collect()
}

fn write_reading(model: &ModelReport, most: Option<usize>, rows: &mut Members) -> io::Result<()> {
    let losses = model.read_problems.iter().filter(|problem| problem.loses_data);
    losses.take(most.map_or(usize::MAX, |most| most.max(1))).try_for_each(|problem| {
        let observed = format!("{}: {}", wording::place(&model.path, problem.line, problem.column), problem.message);
        let row = Row { model: &model.path, ..Row::default() };
        rows.push(&row.of_kind(SYNTAX_ERROR).showing("a file that can be read", &observed))
    })
}

fn write_rule(
    model: &str,
    rule: &Rule,
    result: &RuleReport,
    findings: &[&Finding],
    rows: &mut Members,
) -> io::Result<()> {
    let feature = format!("{} - {}", rule.code, rule.title);
    let feature_version = rule.tags.iter().find_map(|tag| tag.strip_prefix("version")?.parse().ok());
    let row = Row { model, feature: Some(&feature), feature_version, ..Row::default() };
    match result.status {
        RuleStatus::NotApplicable => rows.push(&row.of_kind(NOT_APPLICABLE))?,
        RuleStatus::Passed => rows.push(&row.of_kind(if result.waived_count > 0 { EXECUTED } else { PASSED }))?,
        RuleStatus::Undecided => {
            let observed = format!("undecided: {}", result.reason.as_deref().unwrap_or_default());
            rows.push(&row.of_kind(ERROR).showing("a verdict", &observed))?;
        }
        RuleStatus::Warning | RuleStatus::Error => {}
    }
    let row = row.of_kind(if result.severity == Severity::Warning { WARNING } else { ERROR });
    let scenarios = rule.feature().into_iter().flat_map(|feature| &feature.scenarios);
    let of_scenarios = Vec::from_iter(scenarios.filter_map(|scenario| Some((scenario.line, code(&scenario.tags)?))));
    let of_feature = code(&rule.tags);
    rows.extend(findings, |finding: &Finding| {
        let own = of_scenarios.iter().find(|(line, _)| *line == finding.cause.scenario_line).map(|(_, code)| code);
        let outcome_code = own.or(of_feature.as_ref()).map_or(row.outcome_code, String::as_str);
        Row { inst: finding.instance, outcome_code, ..row }.showing(
            finding.expected.as_deref().unwrap_or(&finding.cause.step),
            finding.observed.as_deref().unwrap_or(&finding.message),
        )
    })
}

/// A tag such as `@E00020`.
fn code(tags: &[String]) -> Option<String> {
    let is_number = |digits: &str| digits.len() == 5 && digits.bytes().all(|digit| digit.is_ascii_digit());
    tags.iter().find(|tag| tag.strip_prefix(['e', 'w']).is_some_and(is_number)).map(|tag| tag.to_uppercase())
}
