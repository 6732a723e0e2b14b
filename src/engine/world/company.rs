//! The other models of a run, for a rule that is tagged `@all-models`.

use std::sync::Arc;

use super::World;
use crate::engine::{StepResult, Undecided};
use crate::message::{Message, say};
use crate::model::Memo;

/// The worlds of all models as they were before the running step.
pub struct Company {
    worlds: Vec<World>,
    /// What the step works out once for all of them.
    shared: Memo,
}

impl Company {
    pub fn of(worlds: &[World]) -> Option<Arc<Company>> {
        let watched = |world: &World| World { model: Arc::new(world.model.fresh_view()), ..world.clone() };
        (worlds.len() > 1)
            .then(|| Arc::new(Company { worlds: worlds.iter().map(watched).collect(), shared: Memo::default() }))
    }

    /// What the step has misread in any of the models.
    pub(super) fn misread(&self) -> Option<Message> {
        let in_model =
            |world: &World| Some(say!("misread-in-model", misread = world.model.misread()?, model = &*world.name));
        self.worlds.iter().find_map(in_model)
    }

    pub(super) fn guessed_text(&self) -> Option<Message> {
        let in_model =
            |world: &World| Some(say!("misread-in-model", misread = world.model.guessed_text()?, model = &*world.name));
        self.worlds.iter().find_map(in_model)
    }
}

impl World {
    /// What `make` makes of the worlds that the rule sees: this one alone, or those of all models.
    pub(crate) fn across_models<T: Send + Sync + 'static>(&self, make: impl FnOnce(&[World]) -> T) -> Arc<T> {
        match &self.current.company {
            Some(company) => company.shared.get(|| Arc::new(make(&company.worlds))).clone(),
            None => Arc::new(make(std::slice::from_ref(self))),
        }
    }

    /// The worlds that the rule sees, with this one among them.
    pub(crate) fn all_worlds(&self) -> &[World] {
        self.current.company.as_ref().map_or(std::slice::from_ref(self), |company| &company.worlds)
    }

    /// What reports call the model.
    pub(crate) fn model_name(&self) -> &Arc<str> {
        &self.name
    }

    /// Refuses to judge the whole selection as if the other models had no part in it.
    pub(crate) fn expect_one_model(&self) -> StepResult {
        if self.current.company.is_none() {
            return Ok(());
        }
        Err(Undecided::of(say!("step-sees-one-model")).hint(say!("use-a-condition-across")))
    }
}
