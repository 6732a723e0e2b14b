//! Runs one scenario a step at a time, for `trace`.

use std::sync::Arc;

use super::fault::Judgement;
use super::rule::{Feature, ScenarioStep};
use super::{Cancel, Undecided, World};
use crate::model::Model;

/// A scenario in progress.
pub struct Stepper<'f> {
    feature: &'f Feature,
    pub world: World,
}

impl<'f> Stepper<'f> {
    pub fn new(feature: &'f Feature, model: &Arc<Model>) -> Stepper<'f> {
        Stepper { feature, world: World::on(model.clone(), Cancel::new()) }
    }

    pub fn run(&mut self, step: &ScenarioStep) -> Result<Option<Judgement>, Undecided> {
        let binding = step.binding.as_ref().map_err(Undecided::new)?;
        let judgement = self.world.run(binding, &self.feature.tables, true)?;
        judgement.as_ref().and_then(|judgement| judgement.doubt.clone()).map_or(Ok(judgement), Err)
    }
}
