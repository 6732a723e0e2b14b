//! Steps about resources that nothing uses.

use crate::engine::{Args, Flow, Step, StepResult, Undecided, World, fault};
use crate::ifc::reach::InUse;
use crate::message::say;
use crate::step;

pub const STEPS: &[Step] = &[
    step!(
        traverse,
        "a traversal over the full model originating from subtypes of .{entity}.",
        "Marks all that the instances of an entity refer to, however indirectly, and what is attached to those: styles, layers, material properties and the like.",
        "Given a traversal over the full model originating from subtypes of .IfcRoot.
         Given an .IfcMaterial.
         Then it must be referenced by an entity instance inheriting from IfcRoot directly or indirectly"
    )
    .flow(Flow::Model),
    step!(
        referenced,
        "it must be referenced by an entity instance inheriting from .?{entity}.? directly or indirectly",
        "A traversal from the instances of this entity reaches the member.",
        "Given an .IfcProfileDef.
         Then it must be referenced by an entity instance inheriting from IfcProduct directly or indirectly"
    )
    .flow(Flow::Keeps),
];

struct Traversal {
    from: String,
    in_use: InUse,
}

fn traverse(world: &mut World, args: &Args) -> StepResult {
    let from = args.text("entity");
    world.leave_note(Traversal {
        from: from.to_owned(),
        in_use: InUse::from(&world.model(), world.schema().entity(from)),
    });
    Ok(())
}

fn referenced(world: &mut World, args: &Args) -> StepResult {
    if !world.note::<Traversal>().is_some_and(|traversal| args.is("entity", &traversal.from)) {
        traverse(world, args)?;
    }
    let traversal = world.note::<Traversal>().ok_or_else(|| Undecided::of(say!("step-not-prepared")))?;
    let from = &traversal.from;
    let fault = fault!("unused", entity = from).sides(say!("reference-from", entity = from), say!("none"));
    // What no root leads to, no product does.
    let fault = if args.is("entity", "IfcRoot") { fault.ownerless() } else { fault };
    world.reads_records(false);
    world.judge_instances(|instance| Ok((!traversal.in_use.contains(instance)).then(|| fault.clone())))
}
