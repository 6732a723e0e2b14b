//! Steps about the entity of an instance, or the type of a typed value.

use super::common::{Named, Types, type_name};
use crate::engine::{Args, Fault, Flow, Member, Step, StepResult, World, fault};
use crate::message::{Argument, say};
use crate::step;

pub const STEPS: &[Step] = &[
    step!(
        entity_type,
        "[its (entity )?type] ^{is=is|is not|=|!=}^ {types}( ^{subtypes}^)?",
        "The member is of one of these entities or types. Subtypes count only when the step says so.",
        "Given an .IfcProduct.
         Given [its entity type] ^is^ 'IfcWall' or 'IfcSlab' ^including subtypes^
         Then .Representation. ^is not^ empty"
    )
    .flow(Flow::TestsType),
    step!(
        entity_type,
        "the type {is=must be|must not be} {types}( ^{subtypes}^)?",
        "The same, worded as a demand.",
        "Given an .IfcProduct.
         Given its attribute .ObjectPlacement.
         Then the type must be 'IfcLocalPlacement'"
    )
    .flow(Flow::TestsType),
    step!(
        attribute_type,
        "the type of attribute .{attribute}. must be {types}( ^{subtypes}^)?",
        "The attribute, or each member of it, is of one of these entities or types. An empty attribute passes.",
        "Given an .IfcPropertySingleValue.
         Given .Name. ^is^ 'IsExternal'
         Then the type of attribute .NominalValue. must be 'IfcBoolean'"
    )
    .flow(Flow::TestsAttribute),
];

fn entity_type(world: &mut World, args: &Args) -> StepResult {
    let types = Types::new(world, args.list("types"), args.subtypes().unwrap_or(false));
    let negated = args.negates("is");
    let fault = |member: Member| {
        let found = type_name(&member.value());
        let expected = if negated { say!("anything-but", values = &types).into() } else { Argument::from(&types) };
        let fault = match member.instance() {
            Some(_) if negated => fault!("prohibited-entity", found),
            Some(_) => fault!("wrong-entity", expected = &expected),
            None => fault!("wrong-type", what = member.label(), found, expected = &expected),
        };
        fault.sides(expected, found)
    };
    world.reads_records(false);
    world.require(
        |member| {
            member.instance().map_or_else(|| types.admit(&member.value()), |instance| types.has(instance)) != negated
        },
        fault,
    )
}

fn attribute_type(world: &mut World, args: &Args) -> StepResult {
    let named = Named::new(world, args.text("attribute"));
    let types = Types::new(world, args.list("types"), args.subtypes().unwrap_or(false));
    let faults = |member: Member| {
        let wrong = named.of(member).each().into_iter().filter(|value| !types.admit(value));
        Ok(Vec::from_iter(wrong.map(|value| Fault::mismatch(named.name, &value, &types))))
    };
    world.among(|member| named.is_on(member), |world| world.judge(faults))
}
