//! A workbook with the issues, a summary of the rules, and the rows of the CSV report.

use std::io::{self, Write};

use super::csv::{self, COLUMNS, Rows};
use super::table::{Book, Field, row};
use super::{Run, wording};
use crate::engine::{Issue, ModelReport, RuleReport};
use crate::message::{Lang, say};

const SUMMARY: &[&str] = &[
    "model", "verdict", "rule", "title", "status", "checked", "failed", "findings", "waived", "new", "reason", "why",
    "fix", "left_out",
];

const ISSUES: &[&str] =
    &["model", "status", "rule", "message", "findings", "elements", "new", "fixed_by", "fix", "global_id", "issue"];

pub fn write(run: &Run, out: &mut dyn Write) -> io::Result<()> {
    let mut book = Book::new(run.lang());
    book.sheet("Issues", ISSUES, run.report.issues.iter().map(|issue| issue_row(issue, run)))?;
    book.sheet("Summary", SUMMARY, run.report.models.iter().flat_map(|model| summary(model, run.lang())))?;
    book.begin("Findings", &[&COLUMNS[..], &["issue"]].concat())?;
    csv::each(run, &mut |rows: Rows| {
        rows.findings.iter().try_for_each(|finding| {
            let field = |(cell, title): (&Option<&str>, &str)| match title {
                "instance" => Field::from(finding.instance),
                "line" => Field::from(finding.line),
                "status" | "baseline" => cell.map(Field::word).into(),
                _ => Field::from(*cell),
            };
            let mut row = rows.with_cells(finding, |cells| Vec::from_iter(cells.iter().zip(COLUMNS).map(field)));
            row.push(finding.issue().into());
            book.add(row)
        })
    })?;
    let packs = run.report.packs.iter().map(|pack| row![Field::word("pack"), wording::pack(pack)]);
    book.sheet("About", &["kind", "message"], [row!["ifc-rules", run.report.tool_version]].into_iter().chain(packs))?;
    book.write(out)
}

/// The GlobalId is that of its first element.
fn issue_row(issue: &Issue, run: &Run) -> Vec<Field> {
    let (models, first) = (&run.report.models, issue.findings[0]);
    let (rule, example) = (first.rule_in(models), first.finding_in(models));
    let all = issue.findings.iter().chain(&issue.repeats);
    let new = rule.baseline.as_ref().map(|_| all.filter(|index| !index.finding_in(models).is_old()).count());
    let global_id = example.products.first().map_or(&example.global_id, |product| &product.global_id);
    row![
        &*issue.model,
        Field::word(issue.severity.word()),
        &*issue.code,
        &*issue.title,
        issue.finding_count,
        issue.element_count,
        new,
        issue.fixed_by.map(|fixer| wording::fixer(fixer, run.lang()).into_owned()),
        &rule.fix,
        global_id.as_deref(),
        &*issue.id
    ]
}

/// The worst rules first. A model without results still has a row.
fn summary(model: &ModelReport, lang: Lang) -> Vec<Vec<Field>> {
    let (mut rules, nothing) = (Vec::from_iter(&model.rules), None::<&str>);
    rules.sort_by_key(|rule| wording::STATUSES.iter().position(|&status| status == rule.status));
    let of_rule = |rule: &RuleReport| {
        let RuleReport { checked, failed, finding_count, waived_count, .. } = *rule;
        let new = rule.baseline.as_ref().map(|changes| changes.new_count);
        row![
            &*rule.code,
            &*rule.title,
            Field::word(rule.status.word()),
            checked,
            failed,
            finding_count,
            waived_count,
            new,
            &rule.reason,
            &rule.why,
            &rule.fix,
            rule.left_out
        ]
    };
    let loss = model.read_problems.iter().find(|problem| problem.loses_data).map(|problem| {
        row![
            nothing,
            say!("file-can-be-read").words(lang),
            Field::word("undecided"),
            nothing,
            nothing,
            nothing,
            nothing,
            nothing,
            &*problem.message
        ]
    });
    let whole = |rest| row![&*model.path, Field::word(model.status.word())].into_iter().chain(rest).collect();
    loss.into_iter().chain(rules.into_iter().map(of_rule)).map(whole).collect()
}
