//! Runs one scenario a step at a time, with no plan.

use std::sync::Arc;

use super::fault::Judgement;
use super::rule::Feature;
use super::{Binding, Cancel, Tables, Undecided, World};
use crate::model::Model;

/// A scenario in progress.
pub struct Stepper<'f> {
    tables: &'f Arc<Tables>,
    pub world: World,
}

impl<'f> Stepper<'f> {
    pub fn new(feature: &'f Feature, model: &Arc<Model>) -> Stepper<'f> {
        Stepper::resume(feature, World::on(model.clone(), "", Cancel::new()))
    }

    pub fn resume(feature: &'f Feature, world: World) -> Stepper<'f> {
        Stepper::with_tables(&feature.tables, world)
    }

    /// For steps that are of no feature.
    pub fn with_tables(tables: &'f Arc<Tables>, world: World) -> Stepper<'f> {
        Stepper { tables, world }
    }

    pub fn run(&mut self, binding: &Result<Arc<Binding>, Undecided>) -> Result<Option<Judgement>, Undecided> {
        let judgement = self.run_despite_doubt(binding.as_ref().map_err(Clone::clone)?)?;
        judgement.as_ref().and_then(|judgement| judgement.doubt.clone()).map_or(Ok(judgement), Err)
    }

    /// A member that could not be judged is noted in the judgement, and is no error.
    pub fn run_despite_doubt(&mut self, binding: &Arc<Binding>) -> Result<Option<Judgement>, Undecided> {
        self.world.run(binding, self.tables, true, None)
    }
}
