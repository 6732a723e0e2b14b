//! The report for a terminal.

use std::io::{self, Write};

use anstyle::{AnsiColor, Style};

use super::wording::{self, Named, STATUSES};
use super::{Plain, Run, causes, columns, listed, untold_problems};
use crate::engine::{Finding, Fixer, ModelReport, ModelStatus, RuleReport, RuleStatus};
use crate::message::{Lang, Message, say};

const LISTED: usize = 10;
/// Where the counts of a rule's heading end, if its title leaves room.
const WIDTH: usize = 88;
const VERDICT_WIDTH: usize = 10;
const PLAIN: Style = Style::new();
const BOLD: Style = Style::new().bold();
const DIM: Style = Style::new().dimmed();

pub fn write(run: &Run, colour: bool, out: &mut dyn Write) -> io::Result<()> {
    let mut page = Page { out, colour, most: run.most.unwrap_or(LISTED), lang: run.lang() };
    let models = &run.report.models;
    models.iter().try_for_each(|model| page.model(model, models.len() > 1))?;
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
    Page { out, colour, most: 0, lang: run.lang() }.verdict(&run.report.models)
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
    most: usize,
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

    fn labelled(&mut self, colour: AnsiColor, label: Message, text: &str) -> io::Result<()> {
        writeln!(self.out, "  {} {}", self.paint(colour.on_default().bold(), &label.words(self.lang)), Plain(text))
    }

    fn model(&mut self, model: &ModelReport, is_one_of_many: bool) -> io::Result<()> {
        let mut rules: Vec<&RuleReport> = model.rules.iter().filter(|rule| has_news(rule)).collect();
        rules.sort_by_key(|rule| (rule.is_for_exporter(), std::cmp::Reverse(rule.status.for_model())));
        if is_one_of_many && !(rules.is_empty() && model.read_problems.is_empty()) {
            writeln!(self.out, "{}\n", self.paint(BOLD.underline(), &model.path))?;
        }
        self.read_problems(model)?;
        let has_exporters = rules.iter().any(|rule| rule.is_for_exporter());
        for part in rules.chunk_by(|a, b| a.is_for_exporter() == b.is_for_exporter()) {
            if has_exporters {
                let fixer = if part[0].is_for_exporter() { Fixer::Exporter } else { Fixer::Modeller };
                writeln!(
                    self.out,
                    "{}\n",
                    self.paint(BOLD, &say!("text-for", fixer = wording::fixer(fixer, self.lang)).words(self.lang))
                )?;
            }
            part.iter().try_for_each(|rule| self.rule(&model.path, rule))?;
        }
        Ok(())
    }

    fn read_problems(&mut self, model: &ModelReport) -> io::Result<()> {
        let mut problems = untold_problems(model);
        let others = problems.split_off(self.most.max(1).min(problems.len())).len();
        for problem in &problems {
            let place = wording::place(&model.path, problem.line, problem.column);
            writeln!(self.out, "{}: {}", self.paint(BOLD, &place), Plain(&problem.message))?;
        }
        if others > 0 {
            self.line("", PLAIN, say!("text-more-problems", count = others))?;
        }
        if problems.is_empty() { Ok(()) } else { writeln!(self.out) }
    }

    fn rule(&mut self, path: &str, rule: &RuleReport) -> io::Result<()> {
        self.heading(rule)?;
        if let Some(reason) = &rule.reason {
            writeln!(self.out, "  {}", Plain(reason))?;
        }
        for remark in &rule.remarks {
            self.labelled(AnsiColor::Yellow, say!("text-remark"), remark)?;
        }
        if let Some(changes) = &rule.baseline {
            let (new, old, fixed) = (changes.new_count, changes.unchanged_count, changes.fixed_count);
            self.line("  ", PLAIN, say!("changes", new, old, fixed))?;
        }
        self.findings(path, rule)?;
        for finding in listed(&rule.waived, Some(self.most)) {
            let subject = Named::subject(finding).map(|subject| subject.to_string()).unwrap_or_default();
            self.line("  ", DIM, say!("text-waived", subject, reason = finding.waiver.as_deref()))?;
        }
        if rule.waived_count > self.most {
            self.line("  ", PLAIN, say!("text-more-waived", count = rule.waived_count - self.most))?;
        }
        if let Some(fix) = rule.fix.as_ref().filter(|_| rule.finding_count > 0 && !rule.has_only_old_findings()) {
            self.labelled(AnsiColor::Cyan, say!("text-fix"), fix)?;
        }
        writeln!(self.out)
    }

    fn heading(&mut self, rule: &RuleReport) -> io::Result<()> {
        let (word, name) = (wording::status(rule.status.word(), self.lang), format!("{}  {}", rule.code, rule.title));
        let (taken, extent) = (columns::width(&word) + 1 + columns::width(&name), wording::extent(rule, self.lang));
        let room = WIDTH.saturating_sub(taken).max(columns::width(&extent) + 2);
        let extent = if extent.is_empty() { extent } else { columns::right(&extent, room) };
        let (word, name) = (self.paint(style(rule.status.for_model()), &word), self.paint(BOLD, &name));
        writeln!(self.out, "{word} {name}{extent}")
    }

    /// Every cause is named and counted, also one whose findings are all past the limit.
    fn findings(&mut self, path: &str, rule: &RuleReport) -> io::Result<()> {
        let is_news = |finding: &&Finding| !finding.is_old();
        let first = rule.findings.iter().filter(is_news).take(self.most);
        let first: rustc_hash::FxHashSet<*const Finding> = first.map(std::ptr::from_ref).collect();
        let mut groups = causes::of(rule);
        groups.iter_mut().for_each(|group| group.findings.retain(is_news));
        groups.retain(|group| !group.findings.is_empty());
        let mut others = 0;
        for group in &groups {
            let is_named = groups.len() > 1 || group.clause.is_some();
            if is_named {
                let count = say!("count-findings", count = group.findings.len()).words(self.lang);
                writeln!(self.out, "  {} ({count})", self.paint(Style::new().italic(), &group.label))?;
            }
            let shown = group.findings.iter().take_while(|&&finding| first.contains(&std::ptr::from_ref(finding)));
            // The name of a clause says little without an example.
            let shown = shown.count().max(usize::from(group.clause.is_some() && self.most > 0));
            for finding in &group.findings[..shown] {
                self.finding(path, finding, if is_named { "    " } else { "  " })?;
            }
            others += group.findings.len() - shown;
        }
        if others > 0 { self.line("  ", PLAIN, say!("and-more", count = others)) } else { Ok(()) }
    }

    fn finding(&mut self, path: &str, finding: &Finding, indent: &str) -> io::Result<()> {
        write!(self.out, "{indent}{}", self.paint(DIM, &wording::place(path, finding.line, finding.column)))?;
        let subject = Named::subject(finding).map(|subject| subject.to_string());
        for part in subject.as_deref().into_iter().chain(finding.storey.as_deref()) {
            write!(self.out, "  {}", Plain(part))?;
        }
        writeln!(self.out, "\n{indent}  {}", Plain(&finding.message))?;
        if let (Some(_), None, Some(excerpt)) = (finding.column, &finding.expected, &finding.observed) {
            writeln!(self.out, "{indent}  {}", self.paint(DIM, &format!("| {excerpt}")))?;
        }
        match wording::owners(finding, self.lang) {
            Some(owners) => self.line(&format!("{indent}  "), DIM, say!("text-in", owners)),
            None => Ok(()),
        }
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

fn has_news(rule: &RuleReport) -> bool {
    !matches!(rule.status, RuleStatus::Passed | RuleStatus::NotApplicable)
        || rule.waived_count > 0
        || !rule.remarks.is_empty()
        || rule.baseline.as_ref().is_some_and(|changes| changes.fixed_count > 0)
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
