//! JUnit XML: a suite for each model, and a test case for each rule.

use std::io::{self, Write};

use super::escape::Markup;
use super::{Run, listed, room, stream, wording};
use crate::engine::{Finding, ModelReport, RuleReport, RuleStatus};
use crate::message::{Lang, say};

/// libxml2 refuses a text of 10 MB, and these keep a whole run below that.
const MOST_LINES: usize = 10_000;
const LONGEST_LINE: usize = 900;

/// JUnit has no warnings, and no word for a failure that is known and accepted.
#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    Passed,
    Skipped,
    Failure,
    Error,
}

fn verdict(run: &Run, rule: &RuleReport) -> Verdict {
    match rule.status {
        RuleStatus::Undecided => Verdict::Error,
        RuleStatus::NotApplicable => Verdict::Skipped,
        RuleStatus::Passed => Verdict::Passed,
        RuleStatus::Warning if !run.deny_warnings => Verdict::Passed,
        _ if rule.has_only_old_findings() => Verdict::Skipped,
        RuleStatus::Warning | RuleStatus::Error => Verdict::Failure,
    }
}

/// Reading is a test case of its own once it has problems.
fn reading_verdict(model: &ModelReport) -> Option<Verdict> {
    let loses_data = model.read_problems.iter().any(|problem| problem.loses_data);
    (!model.read_problems.is_empty()).then_some(if loses_data { Verdict::Error } else { Verdict::Passed })
}

fn counts(run: &Run, models: &[ModelReport]) -> String {
    let of_model = |model: &ModelReport| {
        Vec::from_iter(model.rules.iter().map(|rule| verdict(run, rule)).chain(reading_verdict(model)))
    };
    let verdicts: Vec<Verdict> = models.iter().flat_map(of_model).collect();
    let [failures, errors, skipped] = [Verdict::Failure, Verdict::Error, Verdict::Skipped]
        .map(|wanted| verdicts.iter().filter(|&&verdict| verdict == wanted).count());
    format!(r#"tests="{}" failures="{failures}" errors="{errors}" skipped="{skipped}""#, verdicts.len())
}

pub fn write(run: &Run, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    writeln!(out, r#"<testsuites name="ifc-rules" {}>"#, counts(run, &run.report.models))?;
    // Reading counts as the first rule.
    let claims = |model: &ModelReport| {
        let of_rules = model.rules.iter().map(|rule| rule.findings.len() + rule.waived.len());
        [model.read_problems.len()].into_iter().chain(of_rules).collect()
    };
    let (claims, room) =
        (Vec::from_iter(run.report.models.iter().map(claims)), run.most.map_or(MOST_LINES, |_| usize::MAX));
    for (model, shares) in run.report.models.iter().zip(room::by_rule(&claims, room)) {
        writeln!(out, r#"<testsuite name="{}" {}>"#, Markup(&model.path), counts(run, std::slice::from_ref(model)))?;
        write_properties(run, model, out)?;
        write_reading(model, shares[0], run.lang(), out)?;
        model
            .rules
            .iter()
            .zip(&shares[1..])
            .try_for_each(|(rule, &share)| write_rule(run, &model.path, rule, share, out))?;
        writeln!(out, "</testsuite>")?;
    }
    writeln!(out, "</testsuites>")
}

fn write_properties(run: &Run, model: &ModelReport, out: &mut dyn Write) -> io::Result<()> {
    let report = &run.report;
    let properties = [("status", model.status.word().to_owned()), ("tool_version", report.tool_version.to_owned())]
        .into_iter()
        .chain(model.schema.clone().map(|schema| ("schema", schema)))
        .chain(report.packs.iter().map(|pack| ("pack", wording::pack(pack))))
        .chain(wording::remarks(report).map(|remark| ("remark", remark)));
    writeln!(out, "<properties>")?;
    for (name, value) in properties {
        writeln!(out, r#"<property name="{name}" value="{}"/>"#, Markup(&value))?;
    }
    writeln!(out, "</properties>")
}

/// Jenkins shows what follows the last dot of a class name, which would be `ifc` for every model.
fn write_case(path: &str, name: &str, out: &mut dyn Write) -> io::Result<()> {
    let class = path.trim_start_matches("./").replace('.', "_");
    write!(out, r#"<testcase classname="{}" file="{}" name="{}">"#, Markup(&class), Markup(path), Markup(name))
}

fn write_line(line: &str, out: &mut dyn Write) -> io::Result<()> {
    let escaped = Markup(line).to_string();
    if escaped.len() <= LONGEST_LINE {
        return writeln!(out, "{escaped}");
    }
    let end = (0..=LONGEST_LINE).rev().find(|&end| escaped.is_char_boundary(end)).unwrap_or(0);
    let end = escaped[..end].rfind('&').filter(|&start| !escaped[start..end].contains(';')).unwrap_or(end);
    writeln!(out, "{}…", &escaped[..end])
}

fn write_left_out(run_is_limited: bool, count: usize, lang: Lang, out: &mut dyn Write) -> io::Result<()> {
    match count {
        0 => Ok(()),
        _ if run_is_limited => writeln!(out, "{}", wording::left_out(count, lang)),
        _ => writeln!(out, "{}", wording::left_out_for_room(count, lang)),
    }
}

fn write_reading(model: &ModelReport, share: usize, lang: Lang, out: &mut dyn Write) -> io::Result<()> {
    let Some(verdict) = reading_verdict(model) else { return Ok(()) };
    write_case(&model.path, &say!("file-can-be-read").words(lang), out)?;
    match model.read_problems.iter().find(|problem| problem.loses_data) {
        Some(first) => write!(out, r#"<error type="reading" message="{}">"#, Markup(&first.message))?,
        None => write!(out, "<system-out>")?,
    }
    for problem in &model.read_problems[..share] {
        let place = wording::place(&model.path, problem.line, problem.column);
        write_line(&format!("{place}: {}", problem.message), out)?;
    }
    write_left_out(false, model.read_problems.len() - share, lang, out)?;
    writeln!(out, "</{}></testcase>", if verdict == Verdict::Error { "error" } else { "system-out" })
}

fn write_rule(run: &Run, path: &str, rule: &RuleReport, share: usize, out: &mut dyn Write) -> io::Result<()> {
    write_case(path, &format!("{} {}", rule.code, rule.title), out)?;
    let (verdict, word, extent) = (verdict(run, rule), rule.status.word(), wording::extent(rule, run.lang()));
    let (lang, status) = (run.lang(), wording::status(word, run.lang()));
    let fails = matches!(verdict, Verdict::Failure | Verdict::Error);
    if fails {
        let element = if verdict == Verdict::Error { "error" } else { "failure" };
        let message = rule.reason.clone().unwrap_or_else(|| format!("{}: {extent}", rule.title));
        write!(out, r#"<{element} type="{word}" message="{}">"#, Markup(&message))?;
        write_findings(run, path, rule, share, out)?;
        write!(out, "</{element}>")?;
    } else if rule.status == RuleStatus::NotApplicable {
        write!(out, r#"<skipped message="{status}"/>"#)?;
    } else if verdict == Verdict::Skipped {
        write!(out, r#"<skipped message="{status}: {}"/>"#, say!("all-in-baseline", extent = &extent).words(lang))?;
    }
    let has_other_findings = !fails && rule.finding_count > 0;
    if has_other_findings || rule.waived_count > 0 || !rule.remarks.is_empty() {
        write!(out, "<system-out>")?;
        rule.remarks
            .iter()
            .try_for_each(|remark| writeln!(out, "{} {}", say!("text-remark").words(lang), Markup(remark)))?;
        if has_other_findings {
            writeln!(out, "{status}: {extent}")?;
            write_findings(run, path, rule, share, out)?;
        }
        write_lines(run, path, &rule.waived, share.saturating_sub(rule.findings.len()), out)?;
        write!(out, "</system-out>")?;
    }
    writeln!(out, "</testcase>")
}

/// The fix comes first, since CI servers cut long texts short.
fn write_findings(run: &Run, path: &str, rule: &RuleReport, share: usize, out: &mut dyn Write) -> io::Result<()> {
    if let Some(fix) = rule.fix.as_ref().filter(|_| rule.finding_count > 0) {
        writeln!(out, "{} {}", say!("text-fix").words(run.lang()), Markup(fix))?;
    }
    write_lines(run, path, &rule.findings, share, out)
}

fn write_lines(run: &Run, path: &str, all: &[Finding], share: usize, out: &mut dyn Write) -> io::Result<()> {
    let findings = listed(all, run.most.or(Some(share)));
    stream::batches(&findings, out, |batch, out| {
        batch.iter().try_for_each(|finding| {
            let place = wording::place(path, finding.line, finding.column);
            let mut text = format!("{place}: {}", wording::sentence(finding, run.lang()));
            if finding.new == Some(true) {
                text = say!("finding-new", text).words(run.lang());
            }
            if let Some(reason) = finding.waiver.as_deref() {
                text = say!("finding-then-waiver", text, reason).words(run.lang());
            }
            write_line(&text, out)
        })
    })?;
    write_left_out(run.most.is_some(), all.len() - findings.len(), run.lang(), out)
}
