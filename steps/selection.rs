//! Steps that start a selection or move it.

use std::ops::Range;

use super::common::{Named, type_name};
use crate::engine::{Args, Flow, Item, Move, Step, StepResult, Undecided, World};
use crate::ifc::reach;
use crate::model::{List, Model, Value};
use crate::schema::{Slot, Type};
use crate::step;

pub const STEPS: &[Step] = &[
    step!(
        entity,
        "an? .{entity}.( ^{subtypes}^)?",
        "Selects every instance of an entity, with its subtypes unless told otherwise. If there is none, the scenario does not apply.",
        "Given an .IfcWall. ^without subtypes^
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
    ),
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
        steps_up,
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
    ),
];

/// Where the instances of the `entity` argument lie; nowhere if this schema lacks the entity.
pub fn range_of(model: &Model, args: &Args) -> Range<usize> {
    let entity = model.schema().entity(args.text("entity"));
    entity.map_or(0..0, |entity| model.range_of(entity, args.subtypes().unwrap_or(true)))
}

fn entity(world: &mut World, args: &Args) -> StepResult {
    world.start(range_of(&world.model(), args));
    Ok(())
}

fn everything(world: &mut World, _: &Args) -> StepResult {
    world.start(0..world.model().len());
    Ok(())
}

fn attribute(world: &mut World, args: &Args) -> StepResult {
    let (named, schema) = (Named::new(world, args.text("attribute")), world.schema());
    let is_list = |entity: &crate::schema::Entity| match named.slot(entity) {
        Some(Slot::Attribute(position)) => {
            matches!(schema.underlying(entity.attributes[usize::from(position)].ty), Type::Aggregate(_))
        }
        Some(Slot::Inverse(position)) => !entity.inverses[usize::from(position)].single,
        None => false,
    };
    let first_holder =
        world.members().filter_map(|member| member.instance()).find(|holder| named.slot(holder.entity()).is_some());
    let how = Move {
        nests: first_holder.is_some_and(|holder| is_list(holder.entity())),
        label: Some(named.name),
        stored_as: args.has("name").then(|| args.unquoted("name")),
    };
    world.expand(how, |member, items| {
        let (model, before) = (member.model(), items.len());
        match member.instance().and_then(|instance| Some((instance, named.slot(instance.entity())?))) {
            Some((instance, Slot::Inverse(position))) => {
                items.extend(instance.inverse_at(position.into()).iter().map(|&id| Item::Instance(id)))
            }
            Some((instance, Slot::Attribute(position))) => {
                instance.offset_of(position.into()).into_iter().for_each(|offset| flatten(model, offset, items))
            }
            None => {}
        }
        items.extend((items.len() == before).then_some(Item::Absent));
        Ok(())
    })
}

/// Lists within lists come out as one, and so does a set of instances that a select holds.
fn flatten(model: &Model, offset: usize, items: &mut Vec<Item>) {
    let list = match model.bytes()[offset] {
        b'(' => Some(List::opening_at(model, offset)),
        b'I' => Some(Value::at(model, offset).members())
            .filter(|list| list.clone().next().is_some_and(|first| first.instance().is_some())),
        _ => None,
    };
    match list {
        Some(list) => list.offsets().for_each(|member| flatten(model, member, items)),
        None => items.push(Item::at(model, offset)),
    }
}

fn entity_type(world: &mut World, _: &Args) -> StepResult {
    world.map("the entity type", |member| Ok(Some(Item::text(type_name(&member.value())))))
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

fn steps_up(world: &mut World, args: &Args) -> StepResult {
    let count = args.count("count")?;
    world.go_back(count.checked_sub(1).ok_or_else(|| Undecided::new("the current selection is '1' step up"))?)
}

fn content(world: &mut World, args: &Args) -> StepResult {
    world.map("the values", |member| {
        Ok(Some(Item::text(reach::content(member.expect_instance()?, args.text("attribute")))))
    })
}
