//! Steps that hold property sets and quantity sets to a table of definitions.

use super::common::type_name;
use crate::engine::{Args, Fault, Flow, Step, StepResult, TableOf, Undecided, World, fault, nearest};
use crate::ifc::standard_sets::{self, Driven, Misfit, SetDefinition, StandardSets};
use crate::message::{Argument, Message, either, say};
use crate::model::Instance;
use crate::step;

pub const STEPS: &[Step] = &[
    step!(
        standard_sets => set_name,
        "the .{entity}. attribute .Name. must use standard values [according to the table] {table}",
        "The table defines a set of this name.",
        "Given an .IfcPropertySet.
         Given its .Name. attribute ^starts^ with 'Pset_'
         Then the .IfcPropertySet. attribute .Name. must use standard values [according to the table] 'property_sets'"
    ).flow(Flow::Keeps),
    step!(
        standard_sets => holders,
        "the .{entity}. must be related to a valid entity type [according to the table] {table}",
        "Each object that has the set is of an entity and a predefined type that the set is meant for, and is a type or an occurrence as the set demands.",
        "Given an .IfcPropertySet.
         Then the .IfcPropertySet. must be related to a valid entity type [according to the table] 'property_sets'"
    ).flow(Flow::Keeps),
    step!(
        standard_sets => member_names,
        "each associated .{entity}. must be named [according to the table] {table}",
        "Each property or quantity of the set is one that the table defines for it.",
        "Given an .IfcElementQuantity.
         Then each associated .IfcPhysicalQuantity. must be named [according to the table] 'quantity_sets'"
    ).flow(Flow::Keeps),
    step!(
        standard_sets => member_entities,
        "each associated .{entity}. must be of valid entity type [according to the table] {table}",
        "Each property or quantity is of the entity that the table gives it, such as IfcPropertyEnumeratedValue.",
        "Given an .IfcPropertySet.
         Then each associated .IfcProperty. must be of valid entity type [according to the table] 'property_sets'"
    ).flow(Flow::Keeps),
    step!(
        standard_sets => member_values,
        "each associated .{entity}. value must be of valid data type [according to the table] {table}",
        "Each single value is of the type that the table gives it, and each enumerated value is one that it lists.",
        "Given an .IfcPropertySet.
         Then each associated .IfcProperty. value must be of valid data type [according to the table] 'property_sets'"
    ).flow(Flow::Keeps),
];

fn standard_sets(args: &Args) -> Result<TableOf<StandardSets>, Undecided> {
    args.table(StandardSets::from_cells)
}

fn judge_sets(
    world: &mut World,
    table: &TableOf<StandardSets>,
    faults: impl Fn(&StandardSets, Instance) -> Vec<Fault> + Sync,
) -> StepResult {
    let Some(sets) = world.read(table)? else { return Ok(()) };
    world.judge_instances(|set| Ok(faults(&sets, set)))
}

/// A set that the table lacks has only its name to be judged by.
fn judge_defined(
    world: &mut World,
    table: &TableOf<StandardSets>,
    faults: impl Fn(&SetDefinition, Instance) -> Vec<Fault> + Sync,
) -> StepResult {
    judge_sets(world, table, |sets, set| {
        sets.definition(set).map(|definition| faults(definition, set)).unwrap_or_default()
    })
}

fn set_name(world: &mut World, table: &TableOf<StandardSets>) -> StepResult {
    judge_sets(world, table, |sets, set| {
        let fault = || {
            let name = set.text("Name").unwrap_or_default();
            let respelt = sets.names().filter(|own| own.eq_ignore_ascii_case(name.trim())).min();
            let hint = respelt.map(|name| say!("standard-writes", name));
            fault!("unknown-set", hint).sides(say!("standard-name"), name)
        };
        sets.definition(set).is_none().then(fault).into_iter().collect()
    })
}

fn holders(world: &mut World, table: &TableOf<StandardSets>) -> StepResult {
    judge_defined(world, table, |definition, set| {
        let fault = |holder: Instance| {
            let (observed, expected): (Argument, Argument) = match definition.misfit(holder)? {
                Misfit::Driven if definition.driven == Driven::TypeOnly => (holder.into(), say!("a-type").into()),
                Misfit::Driven => (holder.into(), say!("an-occurrence").into()),
                Misfit::Entity => (holder.into(), either(definition.applies_to.iter().map(|(entity, _)| entity))),
                Misfit::PredefinedType(Some(found), needed) => {
                    (say!("with-predefined-type", holder, found).into(), either(needed))
                }
                Misfit::PredefinedType(None, needed) => {
                    (say!("without-predefined-type", holder).into(), either(needed))
                }
            };
            Some(fault!("set-misplaced", observed = &observed, expected = &expected).sides(expected, observed))
        };
        standard_sets::holders(set).filter_map(fault).collect()
    })
}

fn member_names(world: &mut World, table: &TableOf<StandardSets>) -> StepResult {
    judge_defined(world, table, |definition, set| {
        let names = || definition.members.iter().map(|member| member.name.as_str());
        let fault = |member: Instance| {
            let name = member.text("Name").unwrap_or_default();
            let hint = nearest(&name, names()).map(|name| say!("nearest-is", name));
            fault!("unknown-member", name = &name, hint).sides(either(names()), name)
        };
        standard_sets::members(set).filter(|&member| definition.member(member).is_none()).map(fault).collect()
    })
}

fn in_words(name: &str) -> Message {
    say!("kind-of-value", name)
}

fn member_entities(world: &mut World, table: &TableOf<StandardSets>) -> StepResult {
    judge_defined(world, table, |definition, set| {
        let fault = |member: Instance| {
            let own = definition.member(member).filter(|own| !own.entity.is_empty() && !member.is_a(&own.entity))?;
            let (found, expected) = (member.entity_name(), &own.entity);
            Some(
                fault!("member-entity", name = &own.name, found = in_words(found), expected = in_words(expected))
                    .sides(expected, found),
            )
        };
        standard_sets::members(set).filter_map(fault).collect()
    })
}

fn member_values(world: &mut World, table: &TableOf<StandardSets>) -> StepResult {
    judge_defined(world, table, |definition, set| {
        let mut faults = Vec::new();
        for (property, own) in
            standard_sets::members(set).filter_map(|property| Some((property, definition.member(property)?)))
        {
            faults.extend(own.wrong_values(property).into_iter().map(|value| {
                let (name, allowed) = (&own.name, either(&own.allowed));
                if property.is_a("IfcPropertySingleValue") {
                    let (found, expected) = (type_name(&value), either(own.allowed.iter().map(|name| in_words(name))));
                    return fault!("member-value", name, found = in_words(found), expected).sides(allowed, found);
                }
                let found = value.untyped();
                fault!("member-value", name, found = &found, expected = &allowed).sides(allowed, found)
            }));
        }
        faults
    })
}
