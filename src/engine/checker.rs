//! Loaded rules, and checking models with them.

use std::sync::Arc;
use std::time::{Duration, Instant};

use rayon::prelude::*;

use super::findings::{Draft, take_checked};
use super::place::Place;
use super::plan::Plan;
use super::rule::Outcome;
use super::{
    Cancel, Input, LoadError, ModelReport, ModelStatus, PackInfo, ReadProblem, Report, Rule, RuleReport, Waiver, World,
};
use crate::gauge::Stage;
use crate::ifc::body;
use crate::material_table::MaterialTable;
use crate::message::{Lang, say};
use crate::model::Model;
use crate::signature::Trust;

/// Loaded rules, which any number of threads can check models with.
///
/// A check spreads over the current [rayon](https://docs.rs/rayon) thread pool, and its result does
/// not depend on the number of threads.
pub struct Checker {
    rules: Vec<Rule>,
    /// For the rules that see one model at a time, and for those that see all.
    plans: [Plan; 2],
    waivers: Vec<Waiver>,
    packs: Vec<PackInfo>,
    lang: Lang,
    pub(super) warnings: Vec<LoadError>,
    pub(super) files: Vec<Place>,
    pub(super) trust: Arc<Trust>,
    pub(super) materials: MaterialTable,
}

/// A model between the rules that see it alone and those that see all models.
struct Open {
    path: String,
    read_time: Duration,
    /// Whether the reading was stopped. A blank model then stands in, on which every rule is stopped too.
    is_unread: bool,
    /// The model with an outcome for each rule, or why there is none.
    checked: Result<(World, Vec<Outcome>), ReadProblem>,
}

/// Sees a readable model beside what was found in it, before the model is dropped.
pub(crate) type Look<'l, T> = &'l (dyn Fn(&Model, &[Draft]) -> T + Sync);

/// Told when a model is begun, and when it is done.
pub(crate) trait Watcher: Sync {
    fn begin(&self, _model: &str) {}
    fn advance(&self) {}
}

impl Watcher for () {}

impl Checker {
    pub(crate) fn of(rules: Vec<Rule>, waivers: Vec<Waiver>, packs: Vec<PackInfo>, lang: Lang) -> Checker {
        let rules = Vec::from_iter(rules.into_iter().map(|rule| rule.in_lang(lang)));
        let plans = [false, true].map(|sees_all| Plan::new(&rules, |rule| rule.sees_all_models() == sees_all));
        Checker {
            plans,
            rules,
            waivers,
            packs,
            lang,
            warnings: Vec::new(),
            files: Vec::new(),
            trust: Arc::default(),
            materials: MaterialTable::default(),
        }
    }

    /// What is amiss in features and IDS files that loaded all the same, each with its file and line.
    pub fn warnings(&self) -> &[LoadError] {
        &self.warnings
    }

    /// As if every rule were tagged `@strict`.
    pub(crate) fn make_strict(&mut self) {
        self.rules.iter_mut().for_each(|rule| rule.tags.push("strict".into()));
    }

    pub(crate) fn lang(&self) -> Lang {
        self.lang
    }

    /// Every file that loading the rules read.
    pub(crate) fn files(&self) -> &[Place] {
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
        self.check_alone(input, cancel, &|_, _| ()).0
    }

    /// Checks some models in one run, so that a rule tagged `@all-models` sees them all. Only for such a
    /// rule are they in memory together. Each input gets one report, so see [`Input::into_models`] for archives.
    pub fn check_all(&self, inputs: impl IntoIterator<Item = Input>, cancel: &Cancel) -> Vec<ModelReport> {
        let checked = self.check_and_look(inputs.into_iter().collect(), cancel, &|_, _| (), &());
        checked.into_iter().map(|(report, ())| report).collect()
    }

    pub(crate) fn check_and_look<T: Default + Send>(
        &self,
        inputs: Vec<Input>,
        cancel: &Cancel,
        look: Look<T>,
        watcher: &dyn Watcher,
    ) -> Vec<(ModelReport, T)> {
        if !self.rules.iter().any(Rule::sees_all_models) {
            return each(inputs, watcher, |input| self.check_alone(input, cancel, look));
        }
        let mut all = each(inputs, watcher, |input| self.open(input, cancel));
        self.join(&mut all);
        all.into_par_iter().map(|open| self.close(open, look)).collect()
    }

    fn check_alone<T: Default>(&self, input: Input, cancel: &Cancel, look: Look<T>) -> (ModelReport, T) {
        let mut open = self.open(input, cancel);
        self.join(std::slice::from_mut(&mut open));
        self.close(open, look)
    }

    /// Reads a model and runs the rules that see it alone.
    fn open(&self, input: Input, cancel: &Cancel) -> Open {
        let (path, start) = (input.name.clone(), Instant::now());
        let model = input.read_with(&cancel.gauge, &cancel.stop);
        let is_unread = model.is_err() && cancel.stop.is_due();
        let model = if is_unread { Model::blank() } else { model };
        let read_time = start.elapsed();
        tracing::debug!(path, ?read_time, "read");
        let checked = model.map(Arc::new).map(|model| {
            model.stop_with(&cancel.stop);
            self.materials.apply(&model);
            let mut world = World::on(model.clone(), &path, cancel.clone());
            world.trust = self.trust.clone();
            cancel
                .gauge
                .begin(Stage::Checking, self.plans.iter().map(Plan::size).sum::<usize>() + self.specifications());
            let outcomes = self.plans[0].run(&self.rules, std::slice::from_ref(&world)).remove(0);
            let of_ids = |(rule, outcome)| {
                super::ids::run(rule, &model, cancel).inspect(|_| cancel.gauge.advance(1)).unwrap_or(outcome)
            };
            (world, self.rules.par_iter().zip(outcomes).map(of_ids).collect())
        });
        let checked = checked.map_err(|error| {
            let (line, column) = error.place.unzip();
            ReadProblem { line, column, message: error.message.words(self.lang), loses_data: true, kind: "" }
        });
        Open { path, read_time, is_unread, checked }
    }

    fn specifications(&self) -> usize {
        self.rules.iter().filter(|rule| rule.feature().is_none()).count()
    }

    /// Runs the rules that see all models.
    fn join(&self, all: &mut [Open]) {
        if !self.rules.iter().any(Rule::sees_all_models) {
            return;
        }
        let is_whole = |open: &&Open| {
            open.checked
                .as_ref()
                .is_ok_and(|(world, _)| !world.model().problems().iter().any(|own| own.kind.loses_data()))
        };
        let damaged = all.iter().find(|open| all.len() > 1 && !is_whole(open));
        let doubt = damaged.map(|open| say!("other-model-damaged", path = &open.path).words(self.lang));
        let (worlds, outcomes): (Vec<World>, Vec<&mut Vec<Outcome>>) = all
            .iter_mut()
            .filter_map(|open| open.checked.as_mut().ok())
            .map(|(world, own)| (world.clone(), own))
            .unzip();
        for (outcomes, joint) in outcomes.into_iter().zip(self.plans[1].run(&self.rules, &worlds)) {
            for ((rule, outcome), joint) in self.rules.iter().zip(outcomes).zip(joint) {
                if rule.sees_all_models() {
                    *outcome = Outcome { undecided: joint.undecided.clone().or(doubt.clone()), ..joint };
                }
            }
        }
    }

    fn close<T: Default>(&self, open: Open, look: Look<T>) -> (ModelReport, T) {
        let Open { path, read_time, is_unread, checked } = open;
        let (schema, read_problems, rules, seen) = match checked {
            Ok((world, mut outcomes)) => {
                let (mut model, gauge) = (world.model().fresh_view(), world.gauge().clone());
                drop(world);
                // A report may want the meshes again.
                if !body::are_used(&model) {
                    model.forget_memos();
                }
                let checked: Vec<usize> = outcomes.par_iter_mut().map(|own| take_checked(&model, own)).collect();
                if outcomes.iter().flat_map(|own| &own.judgements).any(|(_, own)| !own.raised.is_empty()) {
                    model.count_lines();
                }
                let draft = |((rule, outcome), checked)| Draft::of(&model, rule, outcome, checked, &self.waivers);
                gauge.begin(Stage::Describing, self.rules.len());
                let drafts = self.rules.par_iter().zip(outcomes).zip(checked).map(draft).inspect(|_| gauge.advance(1));
                let drafts: Vec<Draft> = drafts.collect();
                let schema = (!is_unread).then(|| model.schema_identifier().to_owned());
                let problems = if is_unread { Vec::new() } else { read_problems(&model, self.lang) };
                let seen = look(&model, &drafts);
                // The findings take the model's room.
                drop(model);
                let rules = self.rules.par_iter().zip(drafts).map(|(rule, draft)| draft.report(rule));
                (schema, problems, rules.collect::<Vec<RuleReport>>(), seen)
            }
            Err(problem) => (None, vec![problem], Vec::new(), T::default()),
        };
        let best = match schema {
            None if is_unread => ModelStatus::Undecided,
            None => ModelStatus::Unreadable,
            Some(_) if read_problems.iter().any(|problem| problem.loses_data) => ModelStatus::Undecided,
            Some(_) => ModelStatus::Passed,
        };
        let status = rules.iter().map(|rule| rule.status.for_model()).fold(best, Ord::max);
        tracing::info!(path, status = status.word(), "checked");
        (ModelReport { path, schema, status, read_problems, rules, read_time }, seen)
    }

    /// [`Checker::report`] before its findings are grouped.
    pub(crate) fn report_without_issues(&self, models: Vec<ModelReport>) -> Report {
        let unused_waivers = super::waiver::unused(&self.waivers, models.iter().flat_map(|model| &model.rules));
        Report {
            format_version: 1,
            tool_version: env!("CARGO_PKG_VERSION"),
            packs: self.packs.clone(),
            models,
            issues: Vec::new(),
            unused_waivers,
            warnings: self.warnings.iter().map(LoadError::to_string).collect(),
            lang: self.lang,
        }
    }
}

fn read_problems(model: &Model, lang: Lang) -> Vec<ReadProblem> {
    let describe = |problem: &crate::spf::Problem| {
        let has_place = problem.kind != crate::spf::ProblemKind::UnusedFiles;
        let (line, column) = has_place.then(|| model.locate(problem.offset)).unzip();
        ReadProblem {
            line,
            column,
            message: model.describe(problem).words(lang),
            loses_data: problem.kind.loses_data(),
            kind: problem.message.kind(),
        }
    };
    model.problems().iter().map(describe).collect()
}

/// Hands models to the pool a few at a time, so that no more are being read than it has threads.
fn each<T: Send>(inputs: Vec<Input>, watcher: &dyn Watcher, check: impl Fn(Input) -> T + Sync) -> Vec<T> {
    let jobs = rayon::current_num_threads().min(inputs.len());
    let queue = std::sync::Mutex::new(inputs.into_iter().enumerate());
    let check = |(place, input): (usize, Input)| {
        watcher.begin(&input.name);
        let checked = rayon::scope(|_| check(input));
        watcher.advance();
        (place, checked)
    };
    let work = || Vec::from_iter(std::iter::from_fn(|| queue.lock().ok()?.next()).map(check));
    // Other threads would escape the pool that the caller has chosen.
    let mut checked = if rayon::current_thread_index().is_some() {
        work()
    } else {
        std::thread::scope(|scope| {
            let workers: Vec<_> = (0..jobs).map(|_| scope.spawn(work)).collect();
            let results = workers.into_iter().map(|worker| worker.join());
            results.flat_map(|result| result.unwrap_or_else(|panic| std::panic::resume_unwind(panic))).collect()
        })
    };
    checked.sort_by_key(|(place, _)| *place);
    checked.into_iter().map(|(_, checked)| checked).collect()
}
