//! The report for a terminal.

use std::io::{self, Write};

use super::Plain;
use crate::engine::{Finding, ModelReport, Report, RuleReport, RuleStatus};

pub fn write(report: &Report, out: &mut impl Write) -> io::Result<()> {
    for model in &report.models {
        write_model(model, out)?;
    }
    for waiver in &report.unused_waivers {
        let (rule, global_id) = (Plain(&waiver.rule), Plain(&waiver.global_id));
        writeln!(out, "the waiver of {rule} for {global_id} matches no finding: {}", Plain(&waiver.reason))?;
    }
    Ok(())
}

fn write_model(model: &ModelReport, out: &mut impl Write) -> io::Result<()> {
    for problem in &model.read_problems {
        let place: String = problem.line.iter().chain(&problem.column).map(|number| format!(":{number}")).collect();
        writeln!(out, "{}{place}: {}", Plain(&model.path), Plain(&problem.message))?;
    }
    for rule in model.rules.iter().filter(|rule| !matches!(rule.status, RuleStatus::Passed | RuleStatus::NotApplicable))
    {
        write_rule(model, rule, out)?;
    }
    let statuses =
        [RuleStatus::Error, RuleStatus::Undecided, RuleStatus::Warning, RuleStatus::Passed, RuleStatus::NotApplicable];
    let counts =
        statuses.map(|status| (model.rules.iter().filter(|rule| rule.status == status).count(), status.word()));
    let mut counts: Vec<String> =
        counts.iter().filter(|(count, _)| *count > 0).map(|(count, word)| format!("{count} {word}")).collect();
    let waived: usize = model.rules.iter().map(|rule| rule.waived_count).sum();
    counts.extend((waived > 0).then(|| format!("{waived} findings waived")));
    writeln!(out, "{}: {}  {}", Plain(&model.path), model.status.word(), counts.join(", "))
}

fn write_rule(model: &ModelReport, rule: &RuleReport, out: &mut impl Write) -> io::Result<()> {
    writeln!(
        out,
        "{} {}  {}  {} of {}",
        rule.status.word(),
        Plain(&rule.code),
        Plain(&rule.title),
        rule.failed,
        rule.checked
    )?;
    if let Some(reason) = &rule.reason {
        writeln!(out, "  {}", Plain(reason))?;
    }
    for finding in &rule.findings {
        writeln!(out, "  {}\n    {}", Plain(&heading(model, finding)), Plain(&finding.message))?;
    }
    if rule.finding_count > rule.findings.len() {
        writeln!(out, "  and {} more", rule.finding_count - rule.findings.len())?;
    }
    if let Some(fix) = rule.fix.as_ref().filter(|_| rule.finding_count > 0) {
        writeln!(out, "  fix: {}", Plain(fix))?;
    }
    writeln!(out)
}

fn heading(model: &ModelReport, finding: &Finding) -> String {
    let place = finding.line.map_or_else(|| model.path.clone(), |line| format!("{}:{line}", model.path));
    let name = finding.name.as_ref().map(|name| format!(" \"{name}\"")).unwrap_or_default();
    let instance =
        finding.instance.zip(finding.entity.as_ref()).map(|(number, entity)| format!("#{number} {entity}{name}"));
    [Some(place), instance, finding.global_id.as_deref().map(String::from), finding.storey.as_deref().map(String::from)]
        .into_iter()
        .flatten()
        .collect::<Vec<_>>()
        .join("  ")
}
