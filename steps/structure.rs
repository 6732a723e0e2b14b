//! Steps about the structure that the model's EXPRESS schema declares.

use std::sync::Arc;

use super::syntax::{doubt_of_stand_in, no_problem};
use crate::engine::{Args, Fault, Flow, Raised, Step, StepResult, World};
use crate::model::structure::{self, Aspect, Comparison, Violation};
use crate::spf::ProblemKind;
use crate::step;

macro_rules! conformance_in {
    ($aspect:ident, $phrase:literal, $meaning:literal) => {
        step!(
            |world, _| no_violation(world, Aspect::$aspect),
            $phrase,
            $meaning,
            concat!("Given the model compared with its schema\nThen ", $phrase)
        )
        .flow(Flow::Model)
    };
}

pub const STEPS: &[Step] = &[
    step!(
        compare,
        "the model compared with its schema",
        "Walks every record beside its declaration. Scenarios that start with this step share the one walk.",
        "Given the model compared with its schema
         Then every required attribute must have a value"
    )
    .flow(Flow::Model),
    step!(
        |world, _| no_problem(world, ProblemKind::UnknownEntity),
        "every instance must be of an entity that the schema declares",
        "No keyword is misspelt or from another release, and no instance is complex.",
        "Given an IFC model
         Then every instance must be of an entity that the schema declares"
    )
    .flow(Flow::Model),
    step!(
        |world, _| no_problem(world, ProblemKind::DanglingReference),
        "every reference must lead to an instance",
        "Each `#number` in an attribute has a record that could be read.",
        "Given an IFC model
         Then every reference must lead to an instance"
    )
    .flow(Flow::Model),
    conformance_in!(Abstract, "no instance may be of an abstract entity", "Only its subtypes have instances."),
    conformance_in!(
        AttributeCount,
        "every instance must have as many attributes as its entity",
        "The other steps do not judge the values of a record that fails this one."
    ),
    conformance_in!(Required, "every required attribute must have a value", "Only an OPTIONAL attribute is `$`."),
    conformance_in!(
        Derived,
        "the derived attributes and no others must be asterisks",
        "An attribute is `*` exactly where the entity redeclares it as derived."
    ),
    conformance_in!(
        Type,
        "every value must be of its declared type",
        "Simple types, enumerations, selects and the entities of references, also within aggregates."
    ),
    conformance_in!(Bounds, "every aggregate must keep its bounds", "Lists, sets and arrays, at any depth."),
    conformance_in!(Repeats, "no set or unique list may repeat a member", "Instances are compared by identity."),
    conformance_in!(Width, "every string must keep its declared width", "An escaped character counts as one."),
    conformance_in!(
        Inverse,
        "every inverse attribute must keep its bounds",
        "As many instances refer to each instance as its inverse attributes allow and demand."
    ),
    conformance_in!(
        Key,
        "no two instances may share a unique key",
        "The schema's UNIQUE clauses hold. Of those that share a key, all but the first get a finding."
    ),
];

/// The one that an earlier step has left, or else a new one.
pub(super) fn comparison(world: &mut World) -> Arc<Comparison> {
    if let Some(earlier) = world.note::<Arc<Comparison>>() {
        return Arc::clone(&earlier);
    }
    // What is misread here is what the comparison is there to find.
    let comparison = Arc::new(structure::compare(&world.model().fresh_view()));
    world.leave_note(comparison.clone());
    comparison
}

fn compare(world: &mut World, _: &Args) -> StepResult {
    comparison(world);
    Ok(())
}

fn no_violation(world: &mut World, aspect: Aspect) -> StepResult {
    let comparison = comparison(world);
    let raise = |violation: &Violation| {
        let fault = Fault::of(violation.message.clone()).sides(&violation.expected, &violation.observed);
        Raised::on(Some(violation.instance), fault.at(violation.offset))
    };
    let raised: Vec<Raised> =
        comparison.violations.iter().filter(|violation| violation.aspect == aspect).map(raise).collect();
    let model = world.model();
    let doubt = doubt_of_stand_in(&model).filter(|_| !raised.is_empty());
    world.judge_whole(model.shared_ids(), raised)?;
    world.doubt(doubt);
    Ok(())
}
