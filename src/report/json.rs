//! The JSON report. docs/report.schema.json describes it.

use std::io::{self, Write};
use std::mem::take;

use super::stream::Members;
use super::{Run, listed};
use crate::engine::{Finding, RuleReport};

/// The keys of the lists that [`lists`] gives, in its order. A quote within a JSON string is escaped,
/// so these bytes stand nowhere else.
const LISTS: [&str; 3] = [r#""findings":["#, r#""waived":["#, r#""fixed":["#];

/// Writes what serde makes of the report. Findings are nearly all of it, so they are lifted out while
/// the rest is serialised, and then streamed into the gaps.
pub fn write(run: &mut Run, out: &mut dyn Write) -> io::Result<()> {
    let lifted: Vec<_> = all_lists(run).map(|(key, findings)| (key, take(findings))).collect();
    let frame = serde_json::to_string(&run.report).map_err(io::Error::from);
    let written = frame.and_then(|frame| fill(&frame, &lifted, run.most, out));
    all_lists(run).zip(lifted).for_each(|((_, gap), (_, findings))| *gap = findings);
    written
}

fn fill(mut frame: &str, lists: &[(&str, Vec<Finding>)], most: Option<usize>, out: &mut dyn Write) -> io::Result<()> {
    for (key, findings) in lists {
        let (before, after) =
            frame.split_once(key).ok_or_else(|| io::Error::other(format!("the report lacks {key}")))?;
        write!(out, "{before}{key}")?;
        Members::new(out).extend(&listed(findings, most), |finding| finding)?;
        frame = after;
    }
    writeln!(out, "{frame}")
}

fn all_lists<'r>(run: &'r mut Run) -> impl Iterator<Item = (&'static str, &'r mut Vec<Finding>)> {
    let rules = run.report.models.iter_mut().flat_map(|model| &mut model.rules);
    rules.flat_map(|rule| LISTS.into_iter().zip(lists(rule)))
}

fn lists(rule: &mut RuleReport) -> impl Iterator<Item = &mut Vec<Finding>> {
    [&mut rule.findings, &mut rule.waived].into_iter().chain(rule.baseline.as_mut().map(|changes| &mut changes.fixed))
}
