//! Runs one scenario a step at a time, with no plan.

use std::sync::Arc;

use super::fault::Judgement;
use super::rule::Feature;
#[cfg(feature = "serve")]
use super::world::Company;
use super::{Binding, Cancel, Tables, Undecided, World};
use crate::model::Model;

type Stepped = Result<Option<Judgement>, Undecided>;

/// A scenario in progress.
pub struct Stepper<'f> {
    tables: &'f Arc<Tables>,
    pub world: World,
}

impl<'f> Stepper<'f> {
    pub fn new(feature: &'f Feature, model: &Arc<Model>) -> Stepper<'f> {
        Stepper::resume(feature, World::on(model.clone(), "", Cancel::new()))
    }

    #[cfg(feature = "serve")]
    pub fn named(feature: &'f Feature, model: &Arc<Model>, name: &str, cancel: &Cancel) -> Stepper<'f> {
        Stepper::resume(feature, World::on(model.clone(), name, cancel.clone()))
    }

    pub fn resume(feature: &'f Feature, world: World) -> Stepper<'f> {
        Stepper::with_tables(&feature.tables, world)
    }

    /// For steps that are of no feature.
    pub fn with_tables(tables: &'f Arc<Tables>, world: World) -> Stepper<'f> {
        Stepper { tables, world }
    }

    pub fn run(&mut self, binding: &Result<Arc<Binding>, Undecided>) -> Stepped {
        let judgement = self.run_despite_doubt(binding.as_ref().map_err(Clone::clone)?)?;
        judgement.as_ref().and_then(|judgement| judgement.doubt.clone()).map_or(Ok(judgement), Err)
    }

    /// A member that could not be judged is noted in the judgement, and is no error.
    pub fn run_despite_doubt(&mut self, binding: &Arc<Binding>) -> Stepped {
        self.world.run(binding, self.tables, true, None)
    }

    /// [`Stepper::run_despite_doubt`] on each of some models. If they are `together`, each sees the others, as under
    /// `@all-models`.
    #[cfg(feature = "serve")]
    pub fn run_all(
        steppers: &mut [Stepper],
        binding: &Result<Arc<Binding>, Undecided>,
        together: bool,
    ) -> Vec<Stepped> {
        let company = Company::of(&Stepper::worlds(steppers, false)).filter(|_| together);
        let run = |stepper: &mut Stepper| {
            if stepper.world.is_ruled_out() {
                return Ok(None);
            }
            stepper.world.run(binding.as_ref().map_err(Clone::clone)?, stepper.tables, true, company.clone())
        };
        steppers.iter_mut().map(run).collect()
    }

    /// The worlds as the next step meets them.
    #[cfg(feature = "serve")]
    pub fn worlds(steppers: &[Stepper], together: bool) -> Vec<World> {
        let worlds = Vec::from_iter(steppers.iter().map(|stepper| stepper.world.clone()));
        let company = Company::of(&worlds).filter(|_| together);
        worlds.into_iter().map(|world| world.in_company(company.clone())).collect()
    }
}
