//! Steps about the WHERE clauses and the global rules of the model's schema.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::structure::comparison;
use crate::clauses::{self, Broken, Scope};
use crate::engine::{Fault, Flow, Raised, Step, StepResult, Undecided, World, fault};
use crate::message::{Argument, Message, say};
use crate::step;

macro_rules! conformance_in {
    ($scope:ident, $phrase:literal, $meaning:literal) => {
        step!(
            |world, _| no_breach(world, Scope::$scope),
            $phrase,
            $meaning,
            concat!("Given the model compared with its schema\nThen ", $phrase)
        )
        .flow(Flow::Model)
    };
}

/// In the order of [`Scope`].
pub const STEPS: &[Step] = &[
    conformance_in!(
        Entity,
        "every instance must keep the clauses of its entity",
        "The WHERE clauses of its entity and of all supertypes. Each finding names its clause."
    ),
    conformance_in!(
        Type,
        "every value must keep the clauses of its type",
        "The WHERE clauses of defined types, such as that a positive length is above 0, also in lists and selects."
    ),
    conformance_in!(
        Model,
        "the model must keep the global rules of its schema",
        "One project, and one world coordinate system. The first instance counts, and the others get findings."
    ),
];

/// The phrase of the step that checks the clauses of a scope.
pub fn phrase(scope: Scope) -> &'static str {
    STEPS[scope as usize].phrase
}

fn no_breach(world: &mut World, scope: Scope) -> StepResult {
    let (comparison, model) = (comparison(world), world.model());
    let mut raised = Vec::new();
    // The clauses hold back from flawed values by themselves, so no misreading is to be noted.
    for Broken { name, requirement, breaches } in clauses::broken(&model.fresh_view(), &comparison.flaws, scope) {
        let name: Arc<str> = name.into();
        let mut faults: FxHashMap<Message, Arc<Fault>> = FxHashMap::default();
        for (instance, breach) in breaches {
            let fault = faults.entry(breach).or_insert_with_key(|breach| {
                // Stored baselines know these findings by the kind `clause` and the digest of their English.
                let fault = fault!("clause", breach = Argument::Phrase(breach.clone())).clause(name.clone());
                Arc::new(Fault { expected: Some((&requirement).into()), ..fault })
            });
            raised.push(Raised { instance: Some(instance), subject: Some(instance), fault: fault.clone() });
        }
    }
    world.judge_whole(model.shared_ids(), raised)?;
    world.doubt(model.has_stand_in().then(|| {
        let (own, used) = (model.schema_identifier(), model.release().identifier());
        Undecided::of(say!("clauses-of-another-schema", own, used))
    }));
    Ok(())
}
