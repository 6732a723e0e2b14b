//! What a feature that is being written does to some models: the counts of each step, and a table of the elements.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

use crate::engine::{Cancel, Feature, Flow, Judgement, Rule, Scenario, ScenarioStep, Stepper, Undecided, World};
use crate::language::Statement;
use crate::message::{Lang, Message, say};
use crate::model::{Id, Instance, Model};

/// The table grows by asking for more, up to this.
const MOST_ROWS: usize = 2000;
/// Of one cell. The rest are counted.
const MOST_VALUES: usize = 20;

/// A model that stays in memory from one edit to the next.
pub struct OpenModel {
    pub name: String,
    pub model: Arc<Model>,
}

/// Which part of the table to show.
#[derive(Default, Deserialize)]
pub struct Window {
    /// The table is that of the scenario at this line.
    pub line: usize,
    pub only: Option<Verdict>,
    pub rows: usize,
    /// Elements to put first, each as the place of its model and its number.
    pub first: Vec<(usize, u64)>,
}

/// In the order of the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    Fails,
    Undecided,
    LeftOut,
    Passes,
    NotJudged,
    Dropped,
}

#[derive(Default, Serialize)]
pub struct Preview {
    /// By line.
    steps: BTreeMap<usize, StepCounts>,
    table: Table,
}

/// Over all models.
#[derive(Default, Serialize)]
struct StepCounts {
    judges: bool,
    /// Whether it ran on a selection. Otherwise it is about the model.
    selects: bool,
    kept: usize,
    dropped: usize,
    left_out: usize,
    checked: usize,
    failed: usize,
    /// How many models it has ruled out.
    ruled_out: usize,
    undecided: Option<String>,
    remarks: Vec<String>,
    /// The step with the parentheses that it was read with.
    reading: Option<String>,
}

#[derive(Default, Serialize)]
struct Table {
    scenario: String,
    columns: Vec<String>,
    counts: BTreeMap<Verdict, usize>,
    /// How many rows the window's filter lets through.
    total: usize,
    rows: Vec<Row>,
    /// For the 3D view: the products of each verdict, as `model:number`.
    products: BTreeMap<Verdict, Vec<String>>,
}

#[derive(Serialize)]
struct Row {
    model: usize,
    instance: u64,
    entity: &'static str,
    name: Option<String>,
    verdict: Verdict,
    /// Of the step that gave the verdict.
    line: usize,
    message: Option<String>,
    /// For each column its values, and how many more there are.
    cells: Vec<(Vec<String>, usize)>,
}

/// What has become of an element so far.
struct Outcome {
    verdict: Verdict,
    line: usize,
    message: Option<Message>,
}

/// By the place of the model, and the element.
type Outcomes = FxHashMap<(usize, Id), Outcome>;

/// A scenario that has run on all models.
struct ScenarioRun<'f> {
    counts: Vec<(usize, StepCounts)>,
    outcomes: Outcomes,
    /// The conditions since the latest selection, each with the worlds that it met.
    conditions: Vec<(&'f Statement, Vec<World>)>,
}

impl Preview {
    /// Fails only if it is cancelled.
    pub fn of(rule: &Rule, models: &[OpenModel], window: &Window, cancel: &Cancel) -> Result<Preview, Undecided> {
        let mut preview = Preview::default();
        let Some(feature) = rule.feature() else { return Ok(preview) };
        let shown = scenario_at(feature, window.line);
        for (place, scenario) in feature.scenarios.iter().enumerate() {
            let mut run = ScenarioRun::of(rule, feature, scenario, models, cancel);
            // A background and an outline have one line for several scenarios. It tells of the one that is shown.
            for (line, counts) in std::mem::take(&mut run.counts) {
                if place == shown || !preview.steps.contains_key(&line) {
                    preview.steps.insert(line, counts);
                }
            }
            if place == shown {
                preview.table =
                    Table { scenario: scenario.title.clone(), ..run.table(models, window, rule.lang, cancel)? };
            }
            cancel.go_on()?;
        }
        Ok(preview)
    }
}

/// The place of the scenario, or of the row of an outline, that a line belongs to.
fn scenario_at(feature: &Feature, line: usize) -> usize {
    let start = |scenario: &Scenario| [scenario.line, scenario.outline_line].into_iter().find(|start| *start <= line);
    let scenarios = feature.scenarios.iter().enumerate().rev();
    scenarios.max_by_key(|(_, scenario)| start(scenario)).map_or(0, |(place, _)| place)
}

/// The instances that the members were first selected as.
fn elements(world: &World) -> FxHashSet<Id> {
    world.members().filter_map(|member| member.origin()).collect()
}

impl<'f> ScenarioRun<'f> {
    fn of(rule: &Rule, feature: &'f Feature, scenario: &'f Scenario, models: &[OpenModel], cancel: &Cancel) -> Self {
        let start = |open: &OpenModel| Stepper::named(feature, &open.model, &open.name, cancel);
        let mut steppers = Vec::from_iter(models.iter().map(start));
        let mut run = ScenarioRun { counts: Vec::new(), outcomes: Outcomes::default(), conditions: Vec::new() };
        for step in &scenario.steps {
            let before = Stepper::worlds(&steppers, rule.sees_all_models());
            let binding = step.binding.as_ref().ok();
            let statement = binding.and_then(|binding| binding.parsed::<Statement>());
            let starts = binding.is_some_and(|binding| binding.flow() == Flow::Starts);
            let mut counts = StepCounts {
                judges: binding.is_some_and(|binding| binding.judges()),
                reading: statement.and_then(Statement::with_parentheses),
                ..StepCounts::default()
            };
            if starts {
                run.outcomes.retain(|_, outcome| outcome.verdict <= Verdict::Passes);
                run.conditions.clear();
            }
            let results = Stepper::run_all(&mut steppers, &step.binding, rule.sees_all_models());
            for (place, (stepper, result)) in steppers.iter_mut().zip(results).enumerate() {
                let earlier = if starts { FxHashSet::default() } else { elements(&before[place]) };
                let mut tally =
                    Tally { place, step, lang: rule.lang, counts: &mut counts, outcomes: &mut run.outcomes };
                match result {
                    _ if before[place].is_ruled_out() => {}
                    Ok(judgement) => tally.ran(&earlier, &mut stepper.world, judgement),
                    Err(reason) => tally.could_not_run(&earlier, &reason),
                }
            }
            run.conditions.extend(statement.map(|statement| (statement, before)));
            let is_undecided = counts.undecided.is_some();
            run.counts.push((step.line, counts));
            if is_undecided {
                // What has passed so far may yet fail.
                let open = run
                    .outcomes
                    .values_mut()
                    .filter(|outcome| matches!(outcome.verdict, Verdict::Passes | Verdict::NotJudged));
                open.for_each(|outcome| {
                    *outcome = Outcome { verdict: Verdict::Undecided, line: step.line, message: None }
                });
                break;
            }
        }
        run
    }

    fn table(&self, models: &[OpenModel], window: &Window, lang: Lang, cancel: &Cancel) -> Result<Table, Undecided> {
        let mut table = Table::default();
        let instance = |(place, id): (usize, Id)| models[place].model.instance(id);
        let mut shown = Vec::new();
        for (&key, outcome) in &self.outcomes {
            *table.counts.entry(outcome.verdict).or_default() += 1;
            let is_first = window.first.contains(&(key.0, instance(key).number()));
            let is_wanted = window.only.is_none_or(|only| only == outcome.verdict);
            if is_wanted && instance(key).is_a("IfcProduct") {
                table.products.entry(outcome.verdict).or_default().push(format!(
                    "{}:{}",
                    key.0,
                    instance(key).number()
                ));
            }
            if is_first || is_wanted {
                shown.push(((!is_first, outcome.verdict, key.0, instance(key).number()), key));
            }
        }
        table.total = shown.len();
        shown.sort_unstable_by_key(|(order, _)| *order);
        shown.truncate(window.rows.min(MOST_ROWS));
        table.rows = shown.iter().map(|(_, key)| Row::of(key.0, instance(*key), &self.outcomes[key], lang)).collect();
        let places: FxHashMap<(usize, Id), usize> = shown.iter().map(|(_, key)| *key).zip(0..).collect();
        for (statement, worlds) in &self.conditions {
            table.add_columns(statement, worlds, &places, lang, cancel)?;
        }
        Ok(table)
    }
}

impl Table {
    /// `rows` has the place of each element's row. An element that did not reach the step gets empty cells.
    fn add_columns(
        &mut self,
        statement: &Statement,
        worlds: &[World],
        rows: &FxHashMap<(usize, Id), usize>,
        lang: Lang,
        cancel: &Cancel,
    ) -> Result<(), Undecided> {
        let first_new = self.columns.len();
        let mut columns = Vec::new();
        for source in statement.bracket_texts() {
            let is_new = !self.columns.iter().any(|title| title == source);
            columns.push(is_new.then_some(self.columns.len()));
            self.columns.extend(is_new.then(|| source.to_owned()));
        }
        if self.columns.len() == first_new {
            return Ok(());
        }
        self.rows.iter_mut().for_each(|row| row.cells.resize(self.columns.len(), Default::default()));
        for (place, world) in worlds.iter().enumerate() {
            let members = world
                .members()
                .filter_map(|member| Some((*rows.get(&(place, member.origin()?))?, member.instance()?.id())));
            let (of_rows, ids): (Vec<usize>, Vec<Id>) = members.unzip();
            for (row, brackets) in of_rows.into_iter().zip(statement.bracket_values(world, &ids)) {
                for (values, column) in brackets.into_iter().zip(&columns) {
                    let Some((shown, more)) = column.map(|column| &mut self.rows[row].cells[column]) else { continue };
                    let room = MOST_VALUES - shown.len();
                    *more += values.len().saturating_sub(room);
                    shown.extend(values.iter().take(room).map(|value| value.words(lang)));
                    shown.extend(shown.is_empty().then(|| say!("nothing-there").words(lang)));
                }
            }
        }
        cancel.go_on()
    }
}

impl Row {
    fn of(model: usize, instance: Instance, outcome: &Outcome, lang: Lang) -> Row {
        Row {
            model,
            instance: instance.number(),
            entity: instance.entity().name,
            name: instance.text("Name").map(Into::into),
            verdict: outcome.verdict,
            line: outcome.line,
            message: outcome.message.as_ref().map(|message| message.words(lang)),
            cells: Vec::new(),
        }
    }
}

/// Takes in what one step did to one model.
struct Tally<'t> {
    place: usize,
    step: &'t ScenarioStep,
    lang: Lang,
    counts: &'t mut StepCounts,
    outcomes: &'t mut Outcomes,
}

impl Tally<'_> {
    /// `earlier` are the elements that came into the step.
    fn ran(&mut self, earlier: &FxHashSet<Id>, world: &mut World, judgement: Option<Judgement>) {
        let (notes, model, later) = (world.take_notes(), world.model(), elements(world));
        let left_out = FxHashSet::from_iter(notes.left_out);
        let is_left_out = |id: Id| left_out.contains(&model.instance(id).identity());
        for &id in later.difference(earlier) {
            self.give(id, Verdict::NotJudged, None);
        }
        for &id in earlier {
            if is_left_out(id) && (self.counts.judges || !later.contains(&id)) {
                self.give(id, Verdict::LeftOut, None);
            } else if !later.contains(&id) {
                self.counts.dropped += 1;
                self.give(id, Verdict::Dropped, None);
            }
        }
        self.counts.selects |= world.has_selection();
        self.counts.kept += world.members().count();
        self.counts.left_out += left_out.len();
        self.counts.ruled_out += usize::from(world.is_ruled_out());
        notes.remarks.iter().chain(&notes.found_instead).for_each(|remark| self.remark(remark));
        if let Some(judgement) = judgement {
            self.judged(&judgement, &model);
            judgement.doubt.iter().for_each(|doubt| self.could_not_run(earlier, doubt));
        }
    }

    fn judged(&mut self, judgement: &Judgement, model: &Model) {
        let checked = judgement.checked.ids(model);
        self.counts.checked += checked.len();
        checked.into_iter().for_each(|id| self.give(id, Verdict::Passes, None));
        self.counts.failed += FxHashSet::from_iter(judgement.raised.iter().map(|raised| raised.instance)).len();
        for raised in &judgement.raised {
            match raised.instance {
                Some(id) => self.give(id, Verdict::Fails, Some(&raised.fault.message)),
                None => self.remark(&raised.fault.message),
            }
        }
    }

    fn could_not_run(&mut self, earlier: &FxHashSet<Id>, reason: &Undecided) {
        self.counts.undecided.get_or_insert_with(|| reason.diagnostic.sentence().words(self.lang));
        earlier.iter().for_each(|&id| self.give(id, Verdict::Undecided, None));
    }

    /// The first of the worst verdicts stays. Any takes the place of "not judged".
    fn give(&mut self, id: Id, verdict: Verdict, message: Option<&Message>) {
        let known = self.outcomes.get(&(self.place, id)).map(|outcome| outcome.verdict);
        if known.is_none_or(|known| known == Verdict::NotJudged || verdict < known) {
            self.outcomes
                .insert((self.place, id), Outcome { verdict, line: self.step.line, message: message.cloned() });
        }
    }

    fn remark(&mut self, remark: &Message) {
        let words = remark.words(self.lang);
        if !self.counts.remarks.contains(&words) && self.counts.remarks.len() < MOST_VALUES {
            self.counts.remarks.push(words);
        }
    }
}
