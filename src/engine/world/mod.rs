//! The cucumber World: the model, a scenario's selection, and what its latest step found.
//!
//! A step never looks at its keyword. It moves the selection (`moving.rs`) or states a condition
//! (`judging.rs`); after `Given` a condition filters, and after `Then` it raises faults.
//!
//! The methods that take a closure hand it on as `dyn`. A parallel loop compiled anew for each step would
//! be half of the crate's build time.

mod company;
mod judging;
mod moving;

pub(super) use company::Company;
pub use moving::Move;

use std::ops::Range;
use std::sync::Arc;

use rayon::prelude::*;

use super::fault::Judgement;
use super::selection::Level;
use super::tables::{Table, TableOf, Tables};
use super::{Binding, Cancel, Flow, Member, Outlook, StepResult, Undecided};
use crate::message::{Argument, Message, say};
use crate::model::{Identity, Model};
use crate::schema::{Kinds, Schema};

/// The state of one scenario.
///
/// A step that cucumber's `#[given]`, `#[when]` or `#[then]` declares on it, anywhere in the program,
/// is found beside the built-in ones. If such a step panics or returns an error, its rule is `undecided`.
#[derive(Clone, cucumber::World)]
#[world(init = World::blank)]
pub struct World {
    model: Arc<Model>,
    name: Arc<str>,
    /// The steps that have run, and the one that is running.
    steps: Vec<Arc<Binding>>,
    told: Notes,
    cancel: Cancel,
    pub(crate) trust: Arc<crate::signature::Trust>,
    level: Option<Arc<Level>>,
    /// Whether a `Given` has ruled the model out.
    ruled_out: bool,
    /// What earlier steps left for later ones.
    notes: Vec<Arc<dyn std::any::Any + Send + Sync>>,
    current: Current,
}

/// What the latest steps have to tell besides their findings.
#[derive(Clone, Default)]
pub struct Notes {
    /// What bears on the verdict.
    pub remarks: Vec<Message>,
    /// The instances of which a filter or an `if` could not tell.
    pub left_out: Vec<Identity>,
    /// Whether the step dropped all that was selected.
    pub has_emptied: bool,
    /// What the step found instead of what it asks for, if it can say.
    pub found_instead: Option<Message>,
}

/// The step that is running.
#[derive(Clone, Default)]
struct Current {
    judges: bool,
    /// Whether this step or a later one looks at absent members.
    keeps_absent: bool,
    /// Whether its findings name the instance under test, not the one first selected.
    names_subject: bool,
    reads_no_records: bool,
    tables: Option<Arc<Tables>>,
    company: Option<Arc<Company>>,
    judgement: Option<Judgement>,
    undecided: Option<Undecided>,
}

impl std::fmt::Debug for World {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.debug_struct("World").field("model", &self.name).field("selected", &self.members().count()).finish()
    }
}

impl World {
    /// A world whose model has no instances.
    fn blank() -> Result<World, crate::model::Unreadable> {
        Ok(World::on(Arc::new(Model::blank()?), "", Cancel::new()))
    }

    pub(crate) fn on(model: Arc<Model>, name: &str, cancel: Cancel) -> World {
        let (steps, told, trust, notes, current) = Default::default();
        World { model, name: name.into(), steps, told, cancel, trust, level: None, ruled_out: false, notes, current }
    }

    /// Runs one cucumber step function, and gives its judgement if it judged anything, or if it read
    /// something that cannot be trusted.
    pub(super) fn run(
        &mut self,
        binding: &Arc<Binding>,
        tables: &Arc<Tables>,
        keeps_absent: bool,
        company: Option<Arc<Company>>,
    ) -> Result<Option<Judgement>, Undecided> {
        self.cancel.go_on()?;
        self.model = Arc::new(self.model.fresh_view());
        let (judges, function) = (binding.judges(), binding.definition.step.function);
        self.current = Current { judges, keeps_absent, tables: Some(tables.clone()), company, ..Current::default() };
        self.steps.push(binding.clone());
        let had_members = self.members().next().is_some();
        let call = std::panic::AssertUnwindSafe(|| pollster::block_on(function(self, binding.args.context.clone())));
        let ended = std::panic::catch_unwind(call).map_err(|panic| Undecided::from_panic(&*panic));
        let Current { mut judgement, undecided, company, .. } = std::mem::take(&mut self.current);
        self.told.has_emptied =
            had_members && binding.flow() != Flow::Starts && !self.ruled_out && self.members().next().is_none();
        self.told.remarks.extend(self.model.guessed_text().or_else(|| company.as_ref()?.guessed_text()));
        // The scenario goes on, so that its findings elsewhere in the model are still listed.
        if let Some(misread) = self.model.misread().or_else(|| company?.misread()) {
            judgement.get_or_insert_default().doubt = Some(Undecided::of(misread));
        }
        // What was stopped part-way may have left a wrong result behind.
        ended.and(self.cancel.go_on()).and(undecided.map_or(Ok(judgement), Err))
    }

    pub(super) fn conclude(&mut self, result: StepResult) {
        self.current.undecided = result.err();
    }

    /// The running step.
    pub(super) fn binding(&self) -> Option<Arc<Binding>> {
        self.steps.last().cloned()
    }

    #[cfg(test)]
    pub(crate) fn earlier_steps(&self) -> Vec<Option<Arc<Binding>>> {
        self.steps.iter().cloned().map(Some).collect()
    }

    /// What the schema lets the selection hold before the running step, if that is known.
    pub(crate) fn possible_kinds(&self) -> Option<Kinds> {
        let earlier = self.steps.split_last()?.1.iter().map(|binding| Some(&**binding));
        Outlook::after(self.schema(), earlier).now().cloned()
    }

    /// Tells the report's reader something that bears on the verdict.
    pub(crate) fn remark(&mut self, remark: Message) {
        self.told.remarks.push(remark);
    }

    pub(crate) fn leave_out(&mut self, instances: impl IntoIterator<Item = Identity>) {
        self.told.left_out.extend(instances);
    }

    /// For a step that kept or judged nothing: what was there. It is told if the whole rule judges nothing.
    pub(crate) fn found_instead(&mut self, found: Message) {
        self.told.found_instead = Some(found);
    }

    pub(crate) fn take_notes(&mut self) -> Notes {
        std::mem::take(&mut self.told)
    }

    /// The model under check.
    pub fn model(&self) -> Arc<Model> {
        self.model.clone()
    }

    pub(crate) fn schema(&self) -> &'static Schema {
        self.model.schema()
    }

    pub(crate) fn has_selection(&self) -> bool {
        self.level.is_some()
    }

    pub(crate) fn is_ruled_out(&self) -> bool {
        self.ruled_out
    }

    /// Whether the running step follows `Then`.
    pub(crate) fn judges(&self) -> bool {
        self.current.judges
    }

    /// Says whether the running step reads its members' records, which are otherwise fetched ahead for it.
    pub(crate) fn reads_records(&mut self, reads: bool) {
        self.current.reads_no_records = !reads;
    }

    /// What messages call the members.
    pub(crate) fn label(&self) -> Argument {
        self.level.as_ref().and_then(|level| level.label.clone()).unwrap_or_else(|| say!("the-selection").into())
    }

    /// The members that hold something, in order.
    pub fn members(&self) -> impl Iterator<Item = Member<'_>> {
        self.level.iter().filter(|_| !self.ruled_out).flat_map(|level| level.present(&self.model, 0..level.len()))
    }

    /// A table of the feature's pack. If it exists only for other schemas, the scenario does not
    /// apply, and there is `None`.
    pub fn table(&mut self, name: &str) -> Result<Option<Arc<Table>>, Undecided> {
        let tables = self.current.tables.as_ref().ok_or_else(|| Undecided::of(say!("step-not-prepared")))?;
        let table = tables.find(name, self.model.release())?;
        self.ruled_out |= table.is_none();
        Ok(table)
    }

    /// [`World::table`], as the step reads it.
    pub(crate) fn read<T: Send + Sync + 'static>(&mut self, table: &TableOf<T>) -> Result<Option<Arc<T>>, Undecided> {
        self.table(&table.name)?.map(|rows| rows.read_as(table.read)).transpose()
    }

    /// Leaves something for the later steps of this scenario.
    pub(crate) fn leave_note<T: Send + Sync + 'static>(&mut self, note: T) {
        self.notes.push(Arc::new(note));
    }

    /// The latest note of this type.
    pub(crate) fn note<T: Send + Sync + 'static>(&self) -> Option<Arc<T>> {
        self.notes.iter().rev().find_map(|note| note.clone().downcast().ok())
    }

    fn level(&self) -> Result<Arc<Level>, Undecided> {
        let missing = || Undecided::nothing_selected();
        self.level.clone().ok_or_else(missing)
    }

    /// The selection, for a step that looks at its absent members.
    fn whole_level(&self) -> Result<Arc<Level>, Undecided> {
        assert!(self.current.keeps_absent, "the step's definition lacks `.seeing_absent()`");
        self.level()
    }

    pub(super) fn gauge(&self) -> &Arc<crate::gauge::Gauge> {
        &self.cancel.gauge
    }

    /// Works through `0..count` in parallel. The parts, and the first error, come in order.
    pub(crate) fn in_parts<T: Send>(
        &self,
        count: usize,
        work: impl Fn(Range<usize>) -> Result<T, Undecided> + Sync,
    ) -> Result<Vec<T>, Undecided> {
        let size = (count / 64).clamp(16, 4096);
        let part =
            |number: usize| self.cancel.go_on().and_then(|()| work(number * size..count.min((number + 1) * size)));
        if count <= size {
            return part(0).map(|only| vec![only]);
        }
        let parts: Vec<_> = (0..count.div_ceil(size)).into_par_iter().map(part).collect();
        parts.into_iter().collect()
    }
}

impl Undecided {
    pub(super) fn from_panic(panic: &(dyn std::any::Any + Send)) -> Undecided {
        let text = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Undecided::of(say!("check-panicked", text = text.unwrap_or_default()))
    }

    pub(crate) fn nothing_selected() -> Undecided {
        Undecided::of(say!("no-selection-yet")).hint(say!("start-with-a-selection"))
    }
}
