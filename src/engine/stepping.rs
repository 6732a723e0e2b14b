//! Runs one scenario a step at a time, with no plan.

use std::sync::Arc;

use super::fault::Judgement;
use super::rule::Feature;
use super::world::Company;
use super::{Binding, Cancel, Undecided, World};
use crate::model::Model;

type Stepped = Result<Option<Judgement>, Undecided>;

/// A scenario in progress.
pub struct Stepper<'f> {
    feature: &'f Feature,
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
        Stepper { feature, world }
    }

    pub fn run(&mut self, binding: &Result<Arc<Binding>, Undecided>) -> Stepped {
        self.run_in(None, binding)
    }

    /// Runs a step on each of some models. If they are `together`, each sees the others, as under `@all-models`.
    #[cfg(feature = "serve")]
    pub fn run_all(
        steppers: &mut [Stepper],
        binding: &Result<Arc<Binding>, Undecided>,
        together: bool,
    ) -> Vec<Stepped> {
        let company = Company::of(&Stepper::worlds(steppers, false)).filter(|_| together);
        let run = |stepper: &mut Stepper| {
            if stepper.world.is_ruled_out() { Ok(None) } else { stepper.run_in(company.clone(), binding) }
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

    fn run_in(&mut self, company: Option<Arc<Company>>, binding: &Result<Arc<Binding>, Undecided>) -> Stepped {
        let binding = binding.as_ref().map_err(Clone::clone)?;
        let judgement = self.world.run(binding, &self.feature.tables, true, company)?;
        judgement.as_ref().and_then(|judgement| judgement.doubt.clone()).map_or(Ok(judgement), Err)
    }
}
