//! The cucumber World: the model, a scenario's selection, and what its latest step found.
//!
//! A step never looks at its keyword. It moves the selection (`moving.rs`) or states a condition
//! (`judging.rs`); after `Given` a condition filters, and after `Then` it raises faults.

mod judging;
mod moving;

pub use moving::Move;

use std::ops::Range;
use std::sync::Arc;

use rayon::prelude::*;

use super::fault::Judgement;
use super::selection::Level;
use super::tables::{Table, Tables};
use super::{Binding, Cancel, Member, StepResult, Undecided};
use crate::model::Model;
use crate::schema::Schema;

/// The state of one scenario.
#[derive(Clone)]
pub struct World {
    model: Arc<Model>,
    cancel: Cancel,
    level: Option<Arc<Level>>,
    /// Whether a `Given` has ruled the model out.
    ruled_out: bool,
    /// What earlier steps left for later ones.
    notes: Vec<Arc<dyn std::any::Any + Send + Sync>>,
    current: Current,
}

/// The step that is running.
#[derive(Clone, Default)]
struct Current {
    judges: bool,
    /// Whether this step or a later one looks at absent members.
    keeps_absent: bool,
    /// Whether its findings name the instance under test, not the one first selected.
    names_subject: bool,
    tables: Option<Arc<Tables>>,
    judgement: Option<Judgement>,
    undecided: Option<Undecided>,
}

impl cucumber::World for World {
    type Error = &'static str;

    async fn new() -> Result<World, Self::Error> {
        Err("a World needs a model: run features through a Checker")
    }
}

impl World {
    pub(super) fn on(model: Arc<Model>, cancel: Cancel) -> World {
        World { model, cancel, level: None, ruled_out: false, notes: Vec::new(), current: Current::default() }
    }

    /// Runs one cucumber step function, and gives its judgement if it judged anything.
    pub(super) fn run(
        &mut self,
        binding: &Binding,
        tables: &Arc<Tables>,
        keeps_absent: bool,
    ) -> Result<Option<Judgement>, Undecided> {
        self.cancel.go_on()?;
        if binding.definition.step.reads_instances {
            Undecided::unless_understood(&self.model)?;
        }
        let (judges, function) = (binding.judges(), binding.definition.step.function);
        self.current = Current { judges, keeps_absent, tables: Some(tables.clone()), ..Current::default() };
        let future = std::panic::AssertUnwindSafe(|| {
            // Steps compute and never wait, so one poll finishes them.
            futures::FutureExt::now_or_never(function(self, binding.context.clone()))
        });
        match std::panic::catch_unwind(future) {
            Ok(Some(())) => {}
            Ok(None) => return Err(Undecided::new("the step waits for something, which steps may not")),
            Err(panic) => return Err(Undecided::from_panic(&*panic)),
        }
        let Current { judgement, undecided, .. } = std::mem::take(&mut self.current);
        undecided.map_or(Ok(judgement), Err)
    }

    #[doc(hidden)]
    pub fn conclude(&mut self, result: StepResult) {
        self.current.undecided = result.err();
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

    /// What messages call the members.
    pub(crate) fn label(&self) -> &str {
        self.level.as_ref().and_then(|level| level.label.as_deref()).unwrap_or("the selection")
    }

    /// The members that hold something, in order.
    pub(crate) fn members(&self) -> impl Iterator<Item = Member<'_>> {
        self.level.iter().flat_map(|level| level.present(&self.model, 0..level.len()))
    }

    /// A table of the feature's pack. If it exists only for other schemas, the scenario does not
    /// apply, and there is `None`.
    pub(crate) fn table(&mut self, name: &str) -> Result<Option<Arc<Table>>, Undecided> {
        let tables = self.current.tables.as_ref().ok_or_else(|| Undecided::new("no step is running"))?;
        let table = tables.find(name, self.model.release())?;
        self.ruled_out |= table.is_none();
        Ok(table)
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
        let missing = || Undecided::new("nothing is selected yet; start with a step such as `Given an .IfcWall.`");
        self.level.clone().ok_or_else(missing)
    }

    /// The selection, for a step that looks at its absent members.
    fn whole_level(&self) -> Result<Arc<Level>, Undecided> {
        assert!(self.current.keeps_absent, "the step's definition lacks `.seeing_absent()`");
        self.level()
    }

    /// Works through `0..count` in parallel. The parts, and the first error, come in order.
    fn in_parts<T: Send>(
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
    /// Refuses a model that the schema which stands in for its own would misread.
    pub(super) fn unless_understood(model: &Model) -> Result<(), Undecided> {
        let (own, used) = (model.schema_identifier(), model.release().identifier());
        let refusal = || Undecided::new(format!("the model is {own}, and reading it as {used} would mislead"));
        if model.is_understood() { Ok(()) } else { Err(refusal()) }
    }

    pub(super) fn from_panic(panic: &(dyn std::any::Any + Send)) -> Undecided {
        let text = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Undecided::new(format!("the check panicked: {}", text.unwrap_or("no message")))
    }
}
