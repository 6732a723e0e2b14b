//! A row for each finding, for spreadsheets.

use std::io::{self, Write};

use super::{Cell, Run, listed, stream, untold_problems, wording};
use crate::engine::{Finding, Product, RuleReport};

pub(super) const COLUMNS: [&str; 21] = [
    "model",
    "status",
    "rule",
    "title",
    "instance",
    "entity",
    "name",
    "global_id",
    "storey",
    "line",
    "message",
    "expected",
    "observed",
    "product_entity",
    "product_name",
    "product_global_ids",
    "scenario",
    "fix",
    "baseline",
    "waiver",
    "clause",
];

/// Without it Excel reads the file in the system's code page.
pub(super) const BYTE_ORDER_MARK: &str = "\u{FEFF}";

pub fn write(run: &Run, delimiter: u8, out: &mut dyn Write) -> io::Result<()> {
    write!(out, "{BYTE_ORDER_MARK}{}\r\n", COLUMNS.join(&char::from(delimiter).to_string()))?;
    each(run, &mut |rows| {
        stream::batches(rows.findings, out, |batch, bytes| {
            batch.iter().for_each(|finding| rows.with_cells(finding, |cells| write_row(cells, delimiter, bytes)));
            Ok(())
        })
    })
}

/// Rows that have a model, a rule and a status in common.
#[derive(Clone, Copy)]
pub(super) struct Rows<'r> {
    path: &'r str,
    status: &'r str,
    rule: Option<&'r RuleReport>,
    pub findings: &'r [&'r Finding],
}

type Visit<'v> = &'v mut dyn FnMut(Rows) -> io::Result<()>;

/// Goes through the rows of a run, in their order.
pub(super) fn each(run: &Run, visit: Visit) -> io::Result<()> {
    let of = |path| Rows { path, status: "note", rule: None, findings: &[] };
    for model in &run.report.models {
        for problem in untold_problems(model) {
            let status = match (problem.loses_data, &model.schema) {
                (false, _) => "note",
                (true, Some(_)) => "undecided",
                (true, None) => "unreadable",
            };
            Rows { status, ..of(&model.path) }.remark(problem.line, &problem.message, visit)?;
        }
        model.rules.iter().try_for_each(|rule| each_of_rule(of(&model.path), rule, run, visit))?;
    }
    wording::remarks(&run.report).try_for_each(|remark| of("").remark(None, &remark, visit))
}

fn each_of_rule(of_model: Rows, rule: &RuleReport, run: &Run, visit: Visit) -> io::Result<()> {
    let most = run.most;
    let rows = |status| Rows { status, rule: Some(rule), ..of_model };
    rule.reason.iter().try_for_each(|reason| rows("undecided").remark(None, reason, visit))?;
    rule.remarks.iter().try_for_each(|remark| rows("note").remark(None, remark, visit))?;
    let findings = &listed(&rule.findings, most);
    visit(Rows { findings, ..rows(rule.severity.word()) })?;
    if rule.finding_count > findings.len() {
        rows(rule.severity.word()).remark(
            None,
            &wording::left_out(rule.finding_count - findings.len(), run.lang()),
            visit,
        )?;
    }
    visit(Rows { findings: &listed(&rule.waived, most), ..rows("waived") })?;
    rule.baseline
        .iter()
        .try_for_each(|changes| visit(Rows { findings: &listed(&changes.fixed, most), ..rows("fixed") }))
}

impl Rows<'_> {
    /// A row that is about no instance.
    fn remark(self, line: Option<usize>, text: &str, visit: Visit) -> io::Result<()> {
        visit(Rows { findings: &[&Finding { line, message: text.into(), ..Finding::default() }], ..self })
    }

    pub fn with_cells<T>(self, finding: &Finding, then: impl FnOnce(&[Option<&str>; COLUMNS.len()]) -> T) -> T {
        let (mut instance, mut line) = (itoa::Buffer::new(), itoa::Buffer::new());
        let owner: Option<&Product> = finding.products.first().map(AsRef::as_ref);
        let global_ids =
            String::from_iter(finding.products.iter().flat_map(|one| &one.global_id).flat_map(|id| [" ", id]));
        then(&[
            Some(self.path),
            Some(self.status),
            self.rule.map(|rule| &*rule.code),
            self.rule.map(|rule| &*rule.title),
            finding.instance.map(|number| instance.format(number)),
            finding.entity.as_deref(),
            finding.name.as_deref(),
            finding.global_id.as_deref(),
            finding.storey.as_deref(),
            finding.line.map(|number| line.format(number)),
            Some(&finding.message),
            finding.expected.as_deref(),
            finding.observed.as_deref(),
            owner.map(|owner| &*owner.entity),
            owner.and_then(|owner| owner.name.as_deref()),
            global_ids.get(1..),
            Some(finding.cause.shown().0),
            self.rule.filter(|_| !matches!(self.status, "undecided" | "note")).and_then(|rule| rule.fix.as_deref()),
            finding.new.map(|new| if new { "new" } else { "still there" }),
            finding.waiver.as_deref(),
            finding.clause.as_deref(),
        ])
    }
}

/// Quotes every text, since spreadsheets may be set to split at more delimiters than ours.
fn write_row(cells: &[Option<&str>], delimiter: u8, bytes: &mut Vec<u8>) {
    for cell in cells {
        if let Some(text) = cell.filter(|text| !text.is_empty()).map(Cell::text) {
            bytes.push(b'"');
            let text = if text.contains('"') { text.replace('"', "\"\"").into() } else { text };
            bytes.extend_from_slice(text.as_bytes());
            bytes.push(b'"');
        }
        bytes.push(delimiter);
    }
    bytes.pop();
    bytes.extend_from_slice(b"\r\n");
}
