//! The issues of one model, for a terminal.

use std::collections::BTreeSet;
use std::io;

use anstyle::AnsiColor;

use super::{BOLD, DIM, PLAIN, Page, style};
use crate::engine::{Finding, FindingIndex, Fixer, Issue, ModelReport, ModelStatus, Priority, Severity};
use crate::message::say;
use crate::report::wording::{self, Named};
use crate::report::{Plain, columns};

/// Unless the user sets a limit: how many issues have examples, and how many examples each has.
const DETAILED: usize = 5;
const EXAMPLES: usize = 2;
/// How many more issues have a heading alone, and how many of the exporter's.
const HEADINGS: usize = 12;
const EXPORTER_HEADINGS: usize = 5;
/// Where the count of a heading ends, if its title leaves room.
const WIDTH: usize = 88;
/// In characters.
const LONGEST_TITLE: usize = 110;

/// An issue, with those of its findings that the baseline lacks. There is at least one.
struct Shown<'r> {
    issue: &'r Issue,
    findings: Vec<FindingIndex>,
}

impl<'r> Shown<'r> {
    fn of(issue: &'r Issue, models: &[ModelReport]) -> Option<Shown<'r>> {
        let new =
            |all: &[FindingIndex]| Vec::from_iter(all.iter().copied().filter(|one| !one.finding_in(models).is_old()));
        let findings = [&issue.findings, &issue.repeats].into_iter().map(|all| new(all)).find(|new| !new.is_empty())?;
        Some(Shown { issue, findings })
    }
}

impl Page<'_> {
    pub(super) fn issues(&mut self, issues: &[&Issue], models: &[ModelReport]) -> io::Result<()> {
        let shown = issues.iter().filter_map(|issue| Shown::of(issue, models));
        let (exporters, others): (Vec<Shown>, Vec<Shown>) =
            shown.partition(|shown| shown.issue.priority == Priority::Exporter);
        self.section(&others, DETAILED, HEADINGS, models)?;
        if !exporters.is_empty() {
            self.line("", BOLD, say!("text-for", fixer = wording::fixer(Fixer::Exporter, self.lang)))?;
            let detailed = if others.is_empty() { DETAILED } else { 0 };
            self.section(&exporters, detailed, EXPORTER_HEADINGS, models)?;
        }
        Ok(())
    }

    fn section(&mut self, all: &[Shown], detailed: usize, headings: usize, models: &[ModelReport]) -> io::Result<()> {
        let detailed = if self.most.is_some() { all.len() } else { detailed.min(all.len()) };
        let (detailed, rest) = all.split_at(detailed);
        for shown in detailed {
            self.issue(shown, models)?;
        }
        for shown in rest.iter().take(headings) {
            self.heading(shown)?;
        }
        if rest.len() > headings {
            self.line("", DIM, say!("text-more-issues", count = rest.len() - headings))?;
        }
        if rest.is_empty() { Ok(()) } else { writeln!(self.out) }
    }

    fn issue(&mut self, shown: &Shown, models: &[ModelReport]) -> io::Result<()> {
        let title = self.heading(shown)?;
        let examples = self.most.unwrap_or(EXAMPLES).min(shown.findings.len());
        for index in &shown.findings[..examples] {
            self.finding(&models[index.model as usize].path, index.finding_in(models), &title)?;
        }
        if self.most.is_some() && shown.findings.len() > examples {
            self.line("  ", PLAIN, say!("and-more", count = shown.findings.len() - examples))?;
        }
        let first = shown.issue.findings[0];
        let rule = first.rule_in(models);
        let mut codes =
            BTreeSet::from_iter(shown.issue.repeats.iter().map(|index| index.rule_in(models).code.as_str()));
        codes.remove(rule.code.as_str());
        let notes = Vec::from_iter(first.finding_in(models).clause.as_deref().into_iter().chain(codes));
        let source =
            if notes.is_empty() { rule.title.clone() } else { format!("{} [{}]", rule.title, notes.join(", ")) };
        self.line("  ", DIM, say!("text-broken-rule", rule = source))?;
        if let Some(fix) = &rule.fix {
            self.labelled("  ", AnsiColor::Cyan, say!("text-fix"), fix)?;
        }
        writeln!(self.out)
    }

    /// Gives the title as it was written.
    fn heading(&mut self, Shown { issue, findings }: &Shown) -> io::Result<String> {
        let title = match issue.title.char_indices().nth(LONGEST_TITLE) {
            Some((end, _)) => format!("{}…", &issue.title[..end]),
            None => issue.title.clone(),
        };
        let status = if issue.severity == Severity::Error { ModelStatus::Error } else { ModelStatus::Warning };
        let (word, name) = (wording::status(status.word(), self.lang), format!("{}  {title}", issue.code));
        let count = say!("count-findings", count = findings.len()).words(self.lang);
        let taken = columns::width(&word) + 1 + columns::width(&name);
        let count = columns::right(&count, WIDTH.saturating_sub(taken).max(columns::width(&count) + 2));
        writeln!(self.out, "{} {}{count}", self.paint(style(status), &word), self.paint(BOLD, &name))?;
        Ok(title)
    }

    fn finding(&mut self, path: &str, finding: &Finding, title: &str) -> io::Result<()> {
        write!(self.out, "  {}", self.paint(DIM, &wording::place(path, finding.line, finding.column)))?;
        let subject = Named::subject(finding).map(|subject| subject.to_string());
        for part in subject.as_deref().into_iter().chain(finding.storey.as_deref()) {
            write!(self.out, "  {}", Plain(part))?;
        }
        writeln!(self.out)?;
        if !title.ends_with(&*finding.message) {
            writeln!(self.out, "    {}", Plain(&finding.message))?;
        }
        if let (Some(_), None, Some(excerpt)) = (finding.column, &finding.expected, &finding.observed) {
            writeln!(self.out, "    {}", self.paint(DIM, &format!("| {excerpt}")))?;
        }
        match wording::owners(finding, self.lang) {
            Some(owners) => self.line("    ", DIM, say!("text-in", owners)),
            None => Ok(()),
        }
    }
}
