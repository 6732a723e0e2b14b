//! The report for a terminal.

mod issues;

use std::io::{self, Write};

use anstyle::{AnsiColor, Style};

use super::wording::{self, Named, STATUSES};
use super::{Plain, Run, columns, listed, untold_problems};
use crate::engine::{Issue, ModelReport, ModelStatus, RuleReport, RuleStatus};
use crate::message::{Lang, Message, say};

/// How many read problems, and waived findings of a rule, are listed unless the user sets a limit.
const LISTED: usize = 10;
const VERDICT_WIDTH: usize = 10;
const PLAIN: Style = Style::new();
const BOLD: Style = Style::new().bold();
const DIM: Style = Style::new().dimmed();

pub fn write(run: &Run, colour: bool, out: &mut dyn Write) -> io::Result<()> {
    let mut page = Page { out, colour, most: run.most, lang: run.lang() };
    let models = &run.report.models;
    let mut issues: Vec<Vec<&Issue>> = vec![Vec::new(); models.len()];
    for issue in &run.report.issues {
        issues[issue.findings[0].model as usize].push(issue);
    }
    for (model, issues) in models.iter().zip(issues) {
        page.model(model, &issues, models)?;
    }
    for waiver in &run.report.unused_waivers {
        writeln!(page.out, "{}", Plain(&wording::unused_waiver(waiver, page.lang)))?;
    }
    for pack in &run.report.packs {
        writeln!(page.out, "{}", page.paint(DIM, &say!("text-pack", pack = wording::pack(pack)).words(page.lang)))?;
    }
    page.verdict(models)
}

/// Only the closing line or table.
pub fn write_verdict(run: &Run, colour: bool, out: &mut dyn Write) -> io::Result<()> {
    Page { out, colour, most: None, lang: run.lang() }.verdict(&run.report.models)
}

/// Why a model has no verdict: the first loss in reading, and the first undecided rule.
pub fn write_reasons(model: &ModelReport, lang: Lang, out: &mut dyn Write) -> io::Result<()> {
    let mut reasons = Vec::new();
    if let Some(loss) = model.read_problems.iter().find(|problem| problem.loses_data) {
        reasons.push((wording::place(&model.path, loss.line, loss.column), loss.message.clone()));
    }
    let undecided = Vec::from_iter(model.rules.iter().filter_map(|rule| Some((&rule.code, rule.reason.as_ref()?))));
    if let Some(&(code, reason)) = undecided.first() {
        let reason = say!("text-undecided-rules", count = undecided.len(), code, reason);
        reasons.push((model.path.clone(), reason.words(lang)));
    }
    for (place, reason) in reasons {
        writeln!(out, "{}", Plain(&say!("text-no-verdict", place, reason).words(lang)))?;
    }
    Ok(())
}

fn style(status: ModelStatus) -> Style {
    let colour = match status {
        ModelStatus::Passed => AnsiColor::Green,
        ModelStatus::Warning => AnsiColor::Yellow,
        ModelStatus::Undecided | ModelStatus::Unreadable => AnsiColor::Magenta,
        ModelStatus::Error => AnsiColor::Red,
    };
    colour.on_default().bold()
}

struct Page<'o> {
    out: &'o mut dyn Write,
    colour: bool,
    /// How many findings of each issue to list, if the user has said.
    most: Option<usize>,
    lang: Lang,
}

impl Page<'_> {
    fn paint(&self, style: Style, text: &str) -> String {
        let style = if self.colour { style } else { Style::new() };
        format!("{style}{}{style:#}", Plain(text))
    }

    fn line(&mut self, indent: &str, style: Style, message: Message) -> io::Result<()> {
        writeln!(self.out, "{indent}{}", self.paint(style, &message.words(self.lang)))
    }

    fn labelled(&mut self, start: &str, colour: AnsiColor, label: Message, text: &str) -> io::Result<()> {
        let label = self.paint(colour.on_default().bold(), &label.words(self.lang));
        writeln!(self.out, "{start}{label} {}", Plain(text))
    }

    /// What kept the check from seeing comes first, then the issues, then the notes on rules.
    fn model(&mut self, model: &ModelReport, issues: &[&Issue], models: &[ModelReport]) -> io::Result<()> {
        let noted = Vec::from_iter(model.rules.iter().filter(|rule| has_notes(rule)));
        let undecided = Vec::from_iter(model.rules.iter().filter(|rule| rule.status == RuleStatus::Undecided));
        let is_silent = issues.is_empty() && noted.is_empty() && undecided.is_empty() && model.read_problems.is_empty();
        if models.len() > 1 && !is_silent {
            writeln!(self.out, "{}\n", self.paint(BOLD.underline(), &model.path))?;
        }
        self.read_problems(model)?;
        undecided.iter().try_for_each(|rule| self.undecided(rule))?;
        self.issues(issues, models)?;
        noted.iter().try_for_each(|rule| self.notes(rule))?;
        if noted.is_empty() { Ok(()) } else { writeln!(self.out) }
    }

    fn read_problems(&mut self, model: &ModelReport) -> io::Result<()> {
        let mut problems = untold_problems(model);
        let others = problems.split_off(self.most.unwrap_or(LISTED).max(1).min(problems.len())).len();
        for problem in &problems {
            let place = wording::place(&model.path, problem.line, problem.column);
            writeln!(self.out, "{}: {}", self.paint(BOLD, &place), Plain(&problem.message))?;
        }
        if others > 0 {
            self.line("", PLAIN, say!("text-more-problems", count = others))?;
        }
        if problems.is_empty() { Ok(()) } else { writeln!(self.out) }
    }

    fn undecided(&mut self, rule: &RuleReport) -> io::Result<()> {
        let word = self.paint(style(ModelStatus::Undecided), &wording::status(rule.status.word(), self.lang));
        let title = say!("text-not-checked", title = &rule.title).words(self.lang);
        writeln!(self.out, "{word} {}", self.paint(BOLD, &format!("{}  {title}", rule.code)))?;
        if let Some(reason) = &rule.reason {
            writeln!(self.out, "  {}", Plain(reason))?;
        }
        writeln!(self.out)
    }

    /// Its remarks, its changes since the baseline and its waived findings, each after its code.
    fn notes(&mut self, rule: &RuleReport) -> io::Result<()> {
        let (start, most) = (format!("{}  ", self.paint(BOLD, &rule.code)), self.most.unwrap_or(LISTED));
        for remark in &rule.remarks {
            self.labelled(&start, AnsiColor::Yellow, say!("text-remark"), remark)?;
        }
        if let Some(changes) = rule.baseline.as_ref().filter(|_| has_changes(rule)) {
            let (new, old, fixed) = (changes.new_count, changes.unchanged_count, changes.fixed_count);
            self.line(&start, PLAIN, say!("changes", new, old, fixed))?;
        }
        for finding in listed(&rule.waived, Some(most)) {
            let subject = Named::subject(finding).map(|subject| subject.to_string()).unwrap_or_default();
            self.line(&start, DIM, say!("text-waived", subject, reason = finding.waiver.as_deref()))?;
        }
        if rule.waived_count > most {
            self.line(&start, PLAIN, say!("text-more-waived", count = rule.waived_count - most))?;
        }
        Ok(())
    }

    fn verdict(&mut self, models: &[ModelReport]) -> io::Result<()> {
        let [model] = models else { return self.table(models) };
        let counts = STATUSES.map(|status| (wording::count(model, status), status.word()));
        let counts = counts.into_iter().filter(|(count, _)| *count > 0).map(|(count, word)| self.tally(count, word));
        let (rules, word) = (Vec::from_iter(counts), wording::status(model.status.word(), self.lang));
        write!(self.out, "{}: {}", self.paint(BOLD, &model.path), self.paint(style(model.status), &word))?;
        if rules.is_empty() {
            return writeln!(self.out);
        }
        let (rules, findings) = (rules.join(self.lang.comma()), findings(model, self.lang));
        self.line("  ", PLAIN, say!("text-counts", rules, findings))
    }

    fn tally(&self, count: usize, word: &str) -> String {
        say!("tally", count, status = wording::status(word, self.lang)).words(self.lang)
    }

    /// The path comes last, where its width cannot upset the columns.
    fn table(&mut self, models: &[ModelReport]) -> io::Result<()> {
        let lang = self.lang;
        let column = |title| lang.label("column", title).into_owned();
        let statuses =
            ["error", "undecided", "warning", "passed", "n/a"].map(|word| wording::status(word, lang).into());
        let mut lines = vec![[&[column("verdict")], &statuses[..], &[column("findings")]].concat()];
        lines.extend(models.iter().map(|model| {
            let counts = STATUSES.map(|status| wording::count(model, status).to_string());
            [&[wording::status(model.status.word(), lang).into()], &counts[..], &[findings(model, lang)]].concat()
        }));
        let widths = columns::widths(&lines);
        let set = |line: &[String]| {
            let figures = line.iter().zip(&widths).skip(1).map(|(cell, &room)| columns::right(cell, room));
            (columns::left(&line[0], widths[0].max(VERDICT_WIDTH)), Vec::from_iter(figures).join("  "))
        };
        let (first, others) = set(&lines[0]);
        writeln!(self.out, "{}", self.paint(BOLD, &format!("{first}  {others}  {}", column("model"))))?;
        for (model, (word, figures)) in models.iter().zip(lines[1..].iter().map(|line| set(line))) {
            writeln!(self.out, "{}  {figures}  {}", self.paint(style(model.status), &word), Plain(&model.path))?;
        }
        let mut statuses: Vec<ModelStatus> = models.iter().map(|model| model.status).collect();
        statuses.sort_by(|a, b| b.cmp(a));
        let tally = |same: &[ModelStatus]| self.paint(style(same[0]), &self.tally(same.len(), same[0].word()));
        let tallies = Vec::from_iter(statuses.chunk_by(PartialEq::eq).map(tally)).join(lang.comma());
        writeln!(self.out, "{}: {tallies}", say!("count-models", count = models.len()).words(lang))
    }
}

fn has_notes(rule: &RuleReport) -> bool {
    rule.waived_count > 0 || !rule.remarks.is_empty() || has_changes(rule)
}

fn has_changes(rule: &RuleReport) -> bool {
    rule.baseline.as_ref().is_some_and(|changes| changes.new_count + changes.fixed_count > 0)
}

fn findings(model: &ModelReport, lang: Lang) -> String {
    let total = |count: fn(&RuleReport) -> usize| model.rules.iter().map(count).sum::<usize>();
    let counts = match wording::changes(model) {
        Some([new, old, fixed]) => say!("changes", new, old, fixed).words(lang),
        None => total(|rule| rule.finding_count).to_string(),
    };
    match total(|rule| rule.waived_count) {
        0 => counts,
        waived => say!("and-waived", counts, waived).words(lang),
    }
}
