//! The library's front door: choose rules once, then check models.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Instant;

use rayon::prelude::*;

use super::pack::{self, Pack};
use super::plan::Plan;
use super::{
    Cancel, Input, LoadError, ModelReport, ModelStatus, PackInfo, ReadProblem, Registry, Report, Rule, RuleReport,
    Step, Waiver, World, findings,
};
use crate::model::Model;

/// Chooses the rules of a [`Checker`].
#[derive(Clone, Default)]
#[must_use]
pub struct CheckerBuilder {
    packs: Vec<PathBuf>,
    ids: Vec<PathBuf>,
    select: Vec<String>,
    ignore: Vec<String>,
    tags: Vec<&'static str>,
    steps: Vec<Step>,
}

impl CheckerBuilder {
    /// Adds a pack: `standard`, `materials`, or the path of a YAML pack, a feature or a folder of
    /// features. If no pack and no IDS file is added, `standard` runs.
    pub fn rules(mut self, pack: impl Into<PathBuf>) -> Self {
        self.packs.push(pack.into());
        self
    }

    /// Adds an IDS file. Each of its specifications is one rule, such as `IDS-client-001` for the
    /// first in `client.ids`.
    pub fn ids(mut self, file: impl Into<PathBuf>) -> Self {
        self.ids.push(file.into());
        self
    }

    /// Runs only these rules: codes or their starts, such as `MAT,SPS007`. A rule tagged
    /// `@disabled` runs only when its whole code is given.
    pub fn select(mut self, codes: &str) -> Self {
        self.select.extend(split(codes));
        self
    }

    /// Leaves these rules out.
    pub fn ignore(mut self, codes: &str) -> Self {
        self.ignore.extend(split(codes));
        self
    }

    /// Runs only the features that have one of the tags given in this way. Specifications have no
    /// tags, and still run.
    pub(crate) fn tagged(mut self, tag: &'static str) -> Self {
        self.tags.push(tag);
        self
    }

    /// Lets features use steps of your own beside the built-in ones.
    pub fn steps(mut self, steps: &[Step]) -> Self {
        self.steps.extend(steps);
        self
    }

    /// Loads the rules.
    pub fn build(self) -> Result<Checker, LoadError> {
        let registry = Registry::with(&self.steps)?;
        let mut loader = pack::Loader::new(&registry);
        let standard = [PathBuf::from("standard")];
        let names = if self.packs.is_empty() && self.ids.is_empty() { &standard[..] } else { &self.packs };
        let mut all = Pack::default();
        let mut packs = Vec::new();
        let mut loaded = names.iter().map(|name| loader.load(name)).collect::<Result<Vec<_>, _>>()?;
        for file in self.ids {
            loaded.push(loader.load_ids(&pack::Place::Disk(file))?);
        }
        for pack in loaded {
            packs.push(pack.info());
            all.absorb(pack);
        }
        if let Some(duplicate) = all.duplicate_codes().next() {
            return Err(duplicate);
        }
        all.choose(&self.select, &self.ignore).map_err(|(_, cause)| LoadError::usage(cause))?;
        all.rules.retain(|rule| !rule.is_disabled());
        if all.rules.is_empty() {
            return Err(LoadError::usage(
                "no rule is left to run; a rule tagged @disabled needs its whole code in --select",
            ));
        }
        if !self.tags.is_empty() {
            all.rules.retain(|rule| rule.feature().is_none() || self.tags.iter().any(|tag| rule.has_tag(tag)));
            if all.rules.is_empty() {
                return Err(LoadError::usage(format!("no chosen rule is tagged @{}", self.tags.join(" or @"))));
            }
        }
        Ok(Checker { warnings: all.warnings, files: loader.files, ..Checker::of(all.rules, all.waivers, packs) })
    }
}

/// An empty list stays as one empty code, which is an error and not "everything".
fn split(codes: &str) -> Vec<String> {
    let codes: Vec<String> =
        codes.split(',').map(str::trim).filter(|code| !code.is_empty()).map(str::to_owned).collect();
    if codes.is_empty() { vec![String::new()] } else { codes }
}

/// Loaded rules, which any number of threads can check models with.
///
/// A check spreads over the current [rayon](https://docs.rs/rayon) thread pool, and its result does
/// not depend on the number of threads.
pub struct Checker {
    rules: Vec<Rule>,
    plan: Plan,
    waivers: Vec<Waiver>,
    packs: Vec<PackInfo>,
    warnings: Vec<LoadError>,
    files: Vec<pack::Place>,
}

impl Checker {
    /// Starts choosing rules.
    pub fn builder() -> CheckerBuilder {
        CheckerBuilder::default()
    }

    pub(crate) fn of(rules: Vec<Rule>, waivers: Vec<Waiver>, packs: Vec<PackInfo>) -> Checker {
        Checker { plan: Plan::new(&rules), rules, waivers, packs, warnings: Vec::new(), files: Vec::new() }
    }

    /// What is amiss in IDS files that loaded all the same, each with its file and line.
    pub fn warnings(&self) -> &[LoadError] {
        &self.warnings
    }

    /// Every file that loading the rules read.
    pub(crate) fn files(&self) -> &[pack::Place] {
        &self.files
    }

    /// In the order of a readable model's results.
    pub(crate) fn rules(&self) -> &[Rule] {
        &self.rules
    }

    /// Checks one model. A model that cannot be read gives a report that says so.
    pub fn check(&self, input: Input) -> ModelReport {
        self.check_until(input, &Cancel::new())
    }

    /// Checks one model until it is done or `cancel` stops it.
    pub fn check_until(&self, input: Input, cancel: &Cancel) -> ModelReport {
        self.check_and_look(input, cancel, |_, _| {})
    }

    /// Lets `look` see a readable model beside its results, before the model is dropped.
    pub(crate) fn check_and_look(
        &self,
        input: Input,
        cancel: &Cancel,
        look: impl FnOnce(&Model, &[RuleReport]),
    ) -> ModelReport {
        let (path, start) = (input.name.clone(), Instant::now());
        let model = input.read();
        let read_time = start.elapsed();
        tracing::debug!(path, ?read_time, "read");
        let (schema, read_problems, rules) = match model.map(Arc::new) {
            Ok(model) => {
                let rules = self.run(&model, cancel);
                look(&model, &rules);
                (Some(model.schema_identifier().to_owned()), read_problems(&model), rules)
            }
            Err(error) => {
                let (line, column) = error.place.unzip();
                (None, vec![ReadProblem { line, column, message: error.message, loses_data: true }], Vec::new())
            }
        };
        let best = match schema {
            None => ModelStatus::Unreadable,
            Some(_) if read_problems.iter().any(|problem| problem.loses_data) => ModelStatus::Undecided,
            Some(_) => ModelStatus::Passed,
        };
        let status = rules.iter().map(|rule| rule.status.for_model()).fold(best, Ord::max);
        tracing::info!(path, status = status.word(), time = ?start.elapsed(), "checked");
        ModelReport { path, schema, status, read_problems, rules, read_time }
    }

    fn run(&self, model: &Arc<Model>, cancel: &Cancel) -> Vec<RuleReport> {
        let outcomes = self.plan.run(&self.rules, &World::on(model.clone(), cancel.clone()));
        let report = |(rule, outcome)| {
            let outcome = super::ids::run(rule, model, cancel).unwrap_or(outcome);
            findings::rule_report(model, rule, outcome, &self.waivers)
        };
        self.rules.par_iter().zip(outcomes).map(report).collect()
    }

    /// Puts the results of some models together, with the packs that they came from.
    pub fn report(&self, models: Vec<ModelReport>) -> Report {
        let rules = || models.iter().flat_map(|model| &model.rules);
        let used: rustc_hash::FxHashSet<(String, &str)> = rules()
            .flat_map(|rule| {
                rule.waived.iter().flat_map(|finding| finding.waivable_ids()).map(|id| (rule.code.to_uppercase(), id))
            })
            .collect();
        let unused = |waiver: &&Waiver| {
            rules().any(|rule| rule.code.eq_ignore_ascii_case(&waiver.rule))
                && !used.contains(&(waiver.rule.to_uppercase(), waiver.global_id.as_str()))
        };
        let unused_waivers = self.waivers.iter().filter(unused).cloned().collect();
        Report {
            format_version: 1,
            tool_version: env!("CARGO_PKG_VERSION"),
            packs: self.packs.clone(),
            models,
            unused_waivers,
            warnings: self.warnings.iter().map(LoadError::to_string).collect(),
        }
    }
}

fn read_problems(model: &Model) -> Vec<ReadProblem> {
    let describe = |problem: &crate::spf::Problem| {
        let (line, column) = model.locate(problem.offset);
        ReadProblem {
            line: Some(line),
            column: Some(column),
            message: problem.message.clone(),
            loses_data: problem.kind.loses_data(),
        }
    };
    model.problems().iter().map(describe).collect()
}
