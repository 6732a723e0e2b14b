//! Steps that hold property sets and quantity sets to a table of definitions.

use super::common::{either, type_name};
use crate::engine::{Args, Fault, Step, StepResult, World, nearest};
use crate::ifc::standard_sets::{self, Driven, Misfit, SetDefinition, StandardSets};
use crate::model::Instance;
use crate::step;

pub const STEPS: &[Step] = &[
    step!(
        set_name,
        "the .{entity}. attribute .Name. must use standard values [according to the table] {table}",
        "The table defines a set of this name.",
        "Given an .IfcPropertySet.
         Given its .Name. attribute ^starts^ with 'Pset_'
         Then the .IfcPropertySet. attribute .Name. must use standard values [according to the table] 'property_sets'"
    ),
    step!(
        holders,
        "the .{entity}. must be related to a valid entity type [according to the table] {table}",
        "Each object that has the set is of an entity and a predefined type that the set is meant for, and is a type or an occurrence as the set demands.",
        "Given an .IfcPropertySet.
         Then the .IfcPropertySet. must be related to a valid entity type [according to the table] 'property_sets'"
    ),
    step!(
        member_names,
        "each associated .{entity}. must be named [according to the table] {table}",
        "Each property or quantity of the set is one that the table defines for it.",
        "Given an .IfcElementQuantity.
         Then each associated .IfcPhysicalQuantity. must be named [according to the table] 'quantity_sets'"
    ),
    step!(
        member_entities,
        "each associated .{entity}. must be of valid entity type [according to the table] {table}",
        "Each property or quantity is of the entity that the table gives it, such as IfcPropertyEnumeratedValue.",
        "Given an .IfcPropertySet.
         Then each associated .IfcProperty. must be of valid entity type [according to the table] 'property_sets'"
    ),
    step!(
        member_values,
        "each associated .{entity}. value must be of valid data type [according to the table] {table}",
        "Each single value is of the type that the table gives it, and each enumerated value is one that it lists.",
        "Given an .IfcPropertySet.
         Then each associated .IfcProperty. value must be of valid data type [according to the table] 'property_sets'"
    ),
];

fn judge_sets(
    world: &mut World,
    args: &Args,
    faults: impl Fn(&StandardSets, Instance) -> Vec<Fault> + Sync,
) -> StepResult {
    let Some(table) = world.table(args.unquoted("table"))? else { return Ok(()) };
    let sets = table.read_as(StandardSets::from_rows)?;
    world.judge_instances(|set| Ok(faults(sets, set)))
}

/// A set that the table lacks has only its name to be judged by.
fn judge_defined(
    world: &mut World,
    args: &Args,
    faults: impl Fn(&SetDefinition, Instance) -> Vec<Fault> + Sync,
) -> StepResult {
    judge_sets(world, args, |sets, set| {
        sets.definition(set).map(|definition| faults(definition, set)).unwrap_or_default()
    })
}

fn set_name(world: &mut World, args: &Args) -> StepResult {
    judge_sets(world, args, |sets, set| {
        let fault = || {
            let name = set.text("Name").unwrap_or_default();
            let respelt = sets.names().filter(|own| own.eq_ignore_ascii_case(name.trim())).min();
            let hint = respelt.map(|own| format!("; the standard writes '{own}'")).unwrap_or_default();
            Fault::new(format!("is not a set that the standard defines{hint}"))
                .expected("a standard name")
                .observed(name)
        };
        sets.definition(set).is_none().then(fault).into_iter().collect()
    })
}

fn holders(world: &mut World, args: &Args) -> StepResult {
    judge_defined(world, args, |definition, set| {
        let fault = |holder: Instance| {
            let (observed, expected) = match definition.misfit(holder)? {
                Misfit::Driven if definition.driven == Driven::TypeOnly => (holder.to_string(), "a type".into()),
                Misfit::Driven => (holder.to_string(), "an occurrence".into()),
                Misfit::Entity => (holder.to_string(), either(definition.applies_to.iter().map(|(entity, _)| entity))),
                Misfit::PredefinedType(found, needed) => {
                    let found =
                        found.map_or("no predefined type".into(), |found| format!("the predefined type {found}"));
                    (format!("{holder} with {found}"), either(needed))
                }
            };
            Some(
                Fault::new(format!("is on {observed}, but is meant for {expected}"))
                    .expected(expected)
                    .observed(observed),
            )
        };
        standard_sets::holders(set).filter_map(fault).collect()
    })
}

fn member_names(world: &mut World, args: &Args) -> StepResult {
    judge_defined(world, args, |definition, set| {
        let names = || definition.members.iter().map(|member| member.name.as_str());
        let fault = |member: Instance| {
            let name = member.text("Name").unwrap_or_default();
            let hint = nearest(&name, names()).map(|near| format!("; the nearest is '{near}'")).unwrap_or_default();
            Fault::new(format!("has '{name}', which the standard does not define for this set{hint}"))
                .expected(either(names()))
                .observed(name)
        };
        standard_sets::members(set).filter(|&member| definition.member(member).is_none()).map(fault).collect()
    })
}

fn member_entities(world: &mut World, args: &Args) -> StepResult {
    judge_defined(world, args, |definition, set| {
        let fault = |member: Instance| {
            let own = definition.member(member).filter(|own| !own.entity.is_empty() && !member.is_a(&own.entity))?;
            Some(Fault::mismatch(format!("'{}' as an", own.name), member.entity_name(), &own.entity))
        };
        standard_sets::members(set).filter_map(fault).collect()
    })
}

fn member_values(world: &mut World, args: &Args) -> StepResult {
    judge_defined(world, args, |definition, set| {
        let mut faults = Vec::new();
        for (property, own) in
            standard_sets::members(set).filter_map(|property| Some((property, definition.member(property)?)))
        {
            faults.extend(own.wrong_values(property).into_iter().map(|value| {
                let found = if property.is_a("IfcPropertySingleValue") {
                    type_name(&value).to_owned()
                } else {
                    value.untyped().to_string()
                };
                Fault::mismatch(format!("'{}' as", own.name), found, either(&own.allowed))
            }));
        }
        faults
    })
}
