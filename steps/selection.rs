//! Steps that start a selection or move it.

use super::common::{Named, type_name};
use crate::engine::{Args, Flow, Item, Move, Step, StepResult, Undecided, World};
use crate::ifc::reach;
use crate::message::say;
use crate::schema::{Entity, Slot};
use crate::step;

pub const STEPS: &[Step] = &[
    step!(
        entity,
        "an? {entity:classes}( ^{subtypes}^)?",
        "Selects every instance of one or several entities, with their subtypes unless told otherwise. If there is none, the scenario does not apply.",
        "Given an .IfcWall. or .IfcSlab.
         Then .Name. ^is not^ empty"
    )
    .flow(Flow::Starts),
    step!(
        entity,
        "all instances of .?{entity}.?( ^?{subtypes}^?)?",
        "The same, for a scenario that goes on to compare the instances with each other.",
        "Given all instances of IfcBuildingStorey without subtypes
         Given its attribute .Name.
         Then the values must be unique at depth 0"
    )
    .flow(Flow::Starts),
    step!(
        everything,
        "an .entity instance.",
        "Selects every instance of the model.",
        "Given an .entity instance.
         Then [its entity type] ^is not^ 'IfcProxy'"
    ),
    step!(
        attribute,
        "its attribute .{attribute}.( [stored as {name:quoted}])?",
        "Moves each member along an attribute or inverse. A list opens one more depth. Members without a value are not judged. `stored as` keeps the value for a later step.",
        "Given an .IfcProduct.
         Given its attribute .Representation.
         Given its attribute .Representations.
         Then .RepresentationIdentifier. ^is not^ empty"
    )
    .flow(Flow::Follows),
    step!(
        entity_type,
        "its entity type",
        "Replaces each member by the name of its entity or type.",
        "Given an .IfcProduct.
         Given its attribute .ObjectPlacement.
         Given its entity type
         Then the value must be 'IfcLocalPlacement'"
    ).flow(Flow::Moves),
    step!(
        referenced,
        "all referenced instances",
        "Replaces each member by a list of itself and all that it refers to, however indirectly.",
        "Given an .IfcRelAssociatesMaterial.
         Given its attribute .RelatingMaterial.
         Given all referenced instances
         Given [its entity type] ^is^ 'IfcMaterial'
         Then .Name. ^is not^ empty"
    )
    .flow(Flow::Referenced),
    step!(
        steps_back => steps_up,
        "the instances '?{count}'? steps? up",
        "Goes back to an earlier selection. The current one counts as 1, so '2' undoes one step.",
        "Given an .IfcWall.
         Given its attribute .Name. [stored as 'Name']
         Given the instances '2' steps up
         Then .Tag. ^is not^ empty"
    ).seeing_absent()
    .flow(Flow::GoesBack),
    step!(
        content,
        "its values( excluding .?{attribute}.?)?",
        "Replaces each instance by its values all the way down, so that instances can be compared by content.",
        "Given an .IfcGeometricRepresentationContext. ^without subtypes^
         Given its attribute .HasCoordinateOperation.
         Given its values excluding SourceCRS
         Then the values must be identical at depth 0"
    ).flow(Flow::Moves),
];

fn entity(world: &mut World, args: &Args) -> StepResult {
    world.start_with(&args.list("entity"), args.subtypes().unwrap_or(true));
    Ok(())
}

fn everything(world: &mut World, _: &Args) -> StepResult {
    world.start(0..world.model().len());
    Ok(())
}

/// Whether the name stands for a list in some entity that the selection can hold. Few names are a list in
/// one entity and not in another, and only for those does the scenario so far matter.
fn opens_list(world: &World, named: Named) -> bool {
    let schema = world.schema();
    let is_list = |entity: &Entity| Some(schema.is_list(entity, named.slot(entity)?));
    let some_has = |list: bool| named.owners(schema).any(|entity| is_list(entity) == Some(list));
    some_has(true)
        && (!some_has(false)
            || world.possible_kinds().is_none_or(|kinds| kinds.entities().filter_map(is_list).any(|list| list)))
}

fn attribute(world: &mut World, args: &Args) -> StepResult {
    let named = Named::new(world, args.text("attribute"));
    let how = Move {
        nests: opens_list(world, named),
        label: Some(named.name.into()),
        stored_as: args.has("name").then(|| args.unquoted("name")),
    };
    world.reads_records(named.is_written());
    world.expand(how, |member, items| {
        let (model, before) = (member.model(), items.len());
        match member.instance().and_then(|instance| Some((instance, named.slot(instance.entity())?))) {
            Some((instance, Slot::Inverse(position))) => {
                items.extend(instance.inverse_at(position.into()).iter().map(|&id| Item::Instance(id)))
            }
            Some((instance, Slot::Attribute(position))) => {
                instance.offset_of(position.into()).into_iter().for_each(|offset| Item::spread(model, offset, items))
            }
            None => {}
        }
        items.extend((items.len() == before).then_some(Item::Absent));
        Ok(())
    })
}

fn entity_type(world: &mut World, _: &Args) -> StepResult {
    world.map(say!("the-entity-type"), |member| Ok(Some(Item::text(type_name(&member.value())))))
}

fn referenced(world: &mut World, _: &Args) -> StepResult {
    world.expand(Move::INTO_LISTS, |member, items| {
        member
            .instance()
            .into_iter()
            .for_each(|start| reach::each_referenced(start, |instance| items.push(instance.into())));
        Ok(())
    })
}

fn steps_back(args: &Args) -> Result<usize, Undecided> {
    args.count("count")?.checked_sub(1).ok_or_else(|| Undecided::of(say!("zero-steps-up")))
}

fn steps_up(world: &mut World, steps: &usize) -> StepResult {
    world.go_back(*steps)
}

fn content(world: &mut World, args: &Args) -> StepResult {
    world.leave_note(super::lists::Contents { except: args.text("attribute").to_owned() });
    world.map(say!("the-values"), |member| {
        Ok(Some(Item::text(reach::content(member.expect_instance()?, args.text("attribute")))))
    })
}
