//! What the templates show.

use std::borrow::Cow;

use serde::Serialize;

use super::{building, groups, materials, takeoff};
use crate::engine::{ModelReport, ModelStatus, PackInfo, ReadProblem, RuleReport, RuleStatus};
use crate::message::Lang;
use crate::report::extras::Origin;
use crate::report::wording::{self, STATUSES};
use crate::report::{Extras, Run, causes, untold_problems};

/// A damaged file can have a problem on every line.
const MOST_READ_PROBLEMS: usize = 100;

#[derive(Serialize)]
pub struct Page<'r> {
    tool_version: &'r str,
    packs: &'r [PackInfo],
    remarks: Vec<String>,
    models: Vec<Model<'r>>,
}

#[derive(Serialize)]
struct Model<'r> {
    path: &'r str,
    file: &'r str,
    schema: Option<&'r str>,
    origin: &'r Origin,
    status: ModelStatus,
    counts: Vec<Count>,
    loses_data: bool,
    read_problems: Vec<&'r ReadProblem>,
    read_problem_count: usize,
    finding_count: usize,
    waived_count: usize,
    /// New, still there and fixed.
    changes: Option<[usize; 3]>,
    /// The findings that `--max-findings` leaves out.
    left_out: usize,
    groups: Vec<Group<'r>>,
    /// The worst first, and those for the exporter's vendor last.
    rules: Vec<Rule<'r>>,
    materials: Option<materials::Materials<'r>>,
    figure: Option<building::Figure>,
    takeoff: Option<takeoff::Chart<'r>>,
}

/// How many rules have a status.
#[derive(Serialize)]
struct Count {
    status: RuleStatus,
    word: Cow<'static, str>,
    count: usize,
}

#[derive(Serialize)]
struct Group<'r> {
    name: Cow<'r, str>,
    /// Of the rules that apply.
    total: usize,
    counts: Vec<Count>,
}

#[derive(Serialize)]
struct Rule<'r> {
    code: &'r str,
    title: &'r str,
    status: RuleStatus,
    word: Cow<'static, str>,
    reason: Option<&'r str>,
    remarks: &'r [String],
    /// The list that it stands in.
    shelf: &'static str,
    fixed_by: Option<Cow<'static, str>>,
    why: Option<&'r str>,
    fix: Option<&'r str>,
    share: Option<Share>,
    finding_count: usize,
    waived_count: usize,
    changes: Option<[usize; 3]>,
    /// Empty if there is just one, which the rule's title names.
    causes: Vec<(String, usize)>,
}

#[derive(Serialize)]
struct Share {
    passed: usize,
    checked: usize,
    /// Rounded down, so that it is 100 only when all pass.
    percent: usize,
}

impl<'r> Page<'r> {
    pub fn of(run: &'r Run, figures: Vec<Option<building::Figure>>) -> Page<'r> {
        let models = run.report.models.iter().zip(&run.extras).zip(figures);
        Page {
            tool_version: run.report.tool_version,
            packs: &run.report.packs,
            remarks: wording::remarks(&run.report).collect(),
            models: models.map(|((model, extras), figure)| Model::of(model, extras, figure, run)).collect(),
        }
    }
}

impl<'r> Model<'r> {
    fn of(model: &'r ModelReport, extras: &'r Extras, figure: Option<building::Figure>, run: &Run) -> Model<'r> {
        let (most, lang) = (run.most.unwrap_or(usize::MAX), run.lang());
        let mut rules: Vec<&RuleReport> = model.rules.iter().collect();
        rules.sort_by_key(|rule| (rule.is_for_exporter(), STATUSES.iter().position(|&status| status == rule.status)));
        let mut read_problems = untold_problems(model);
        let read_problem_count = read_problems.len();
        read_problems.truncate(MOST_READ_PROBLEMS);
        Model {
            path: &model.path,
            file: model.path.rsplit(std::path::is_separator).next().unwrap_or_default(),
            schema: model.schema.as_deref(),
            origin: &extras.origin,
            status: model.status,
            counts: counts(&rules, lang),
            loses_data: model.read_problems.iter().any(|problem| problem.loses_data),
            read_problems,
            read_problem_count,
            finding_count: rules.iter().map(|rule| rule.finding_count).sum(),
            waived_count: rules.iter().map(|rule| rule.waived_count).sum(),
            changes: wording::changes(model),
            left_out: rules.iter().map(|rule| rule.finding_count.saturating_sub(most)).sum(),
            groups: chart(&rules, lang),
            rules: rules.into_iter().map(|rule| Rule::of(rule, lang)).collect(),
            materials: extras.inventory.as_ref().map(materials::Materials::of),
            figure,
            takeoff: extras.takeoff.as_ref().map(|totals| takeoff::Chart::of(totals, lang)),
        }
    }
}

fn counts(rules: &[&RuleReport], lang: Lang) -> Vec<Count> {
    let count = |status| rules.iter().filter(|rule| rule.status == status).count();
    STATUSES.map(|status| Count { status, word: wording::status(status.word(), lang), count: count(status) }).into()
}

/// The groups in which some rule applies, each where its first rule stands.
fn chart<'r>(rules: &[&'r RuleReport], lang: Lang) -> Vec<Group<'r>> {
    let mut groups: Vec<(&str, Vec<&RuleReport>)> = Vec::new();
    for rule in rules.iter().filter(|rule| rule.status != RuleStatus::NotApplicable) {
        match groups.iter_mut().find(|(key, _)| *key == groups::key(&rule.code)) {
            Some((_, members)) => members.push(rule),
            None => groups.push((groups::key(&rule.code), vec![rule])),
        }
    }
    let group = |(key, rules): (&'r str, Vec<_>)| Group {
        name: lang.label("group", groups::name(key)),
        total: rules.len(),
        counts: counts(&rules, lang),
    };
    groups.into_iter().map(group).collect()
}

impl<'r> Rule<'r> {
    fn of(rule: &'r RuleReport, lang: Lang) -> Rule<'r> {
        let share = |(failed, checked)| {
            let passed: usize = checked - failed;
            Share { passed, checked, percent: passed * 100 / checked }
        };
        Rule {
            code: &rule.code,
            title: &rule.title,
            status: rule.status,
            word: wording::status(rule.status.word(), lang),
            reason: rule.reason.as_deref(),
            remarks: &rule.remarks,
            shelf: match rule.status {
                _ if rule.is_for_exporter() => "exporter",
                RuleStatus::Passed if rule.remarks.is_empty() => "passed",
                RuleStatus::NotApplicable if rule.remarks.is_empty() => "minor",
                _ => "attention",
            },
            fixed_by: rule.fixed_by.map(|fixer| wording::fixer(fixer, lang)),
            why: rule.why.as_deref(),
            fix: rule.fix.as_deref(),
            share: wording::failed_share(rule).map(share),
            finding_count: rule.finding_count,
            waived_count: rule.waived_count,
            changes: rule.baseline.as_ref().map(|is| [is.new_count, is.unchanged_count, is.fixed_count]),
            causes: named_causes(rule),
        }
    }
}

fn named_causes(rule: &RuleReport) -> Vec<(String, usize)> {
    let groups = causes::of(rule);
    let are_many = groups.len() > 1;
    let named = groups.into_iter().filter(|group| are_many || group.clause.is_some());
    named.map(|group| (group.label, group.findings.len())).collect()
}
