//! Steps about units.

use crate::engine::{Flow, Step, StepResult, TableOf, World, fault, nearest};
use crate::ifc::conversion_units::ConversionUnits;
use crate::ifc::measure_units::{MeasureUnits, Unitless};
use crate::message::{either, say};
use crate::model::Instance;
use crate::step;

pub const STEPS: &[Step] = &[step!(
    |args| Ok((args.is("what", "Name"), args.table(|cells| ConversionUnits::from_rows(cells.rows()))?)) => defined_in_table,
    "its attribute .{what=Name|ConversionFactor}. must be defined [according to the table] {table}",
    "A conversion-based unit has a name that the table lists, in any letter case, or the factor that it lists for that name, to one part in a million.",
    "Given an .IfcConversionBasedUnit.
     Then its attribute .ConversionFactor. must be defined [according to the table] 'conversion_units'"
).flow(Flow::Keeps),
step!(
    |args| args.table(|cells| MeasureUnits::from_rows(cells.rows())) => units_are_stated,
    "each associated .{entity}. value must have units defined directly or in the project context [according to the table] {table}",
    "Each measure in the set names its unit, or the project assigns one. The table's columns `measure_type` and `unit_type` say which; a type that it lacks or marks `NO_UNIT` needs none.",
    "Given an .IfcPropertySet.
     Then each associated .IfcProperty. value must have units defined directly or in the project context [according to the table] 'measure_units'"
).flow(Flow::Keeps)];

fn units_are_stated(world: &mut World, table: &TableOf<MeasureUnits>) -> StepResult {
    let Some(units) = world.read(table)? else { return Ok(()) };
    let fault = |Unitless { property, measure, unit_type }: Unitless| {
        let name = property.text("Name").unwrap_or_default();
        fault!("unit-missing", name, measure, unit_type).sides(unit_type, say!("none")).caused_by([property.id()])
    };
    world.judge_instances(|set| Ok(Vec::from_iter(units.unitless(set).into_iter().map(fault))))
}

fn defined_in_table(world: &mut World, (is_about_name, table): &(bool, TableOf<ConversionUnits>)) -> StepResult {
    let Some(units) = world.read(table)? else { return Ok(()) };
    let wrong_name = |unit: Instance| {
        let name = unit.text("Name").unwrap_or_default();
        let hint = nearest(&name, units.names()).map(|name| say!("nearest-is", name));
        fault!("unknown-unit", name = &name, hint).sides(either(units.names()), name)
    };
    world.judge_instances(|unit| {
        Ok(if *is_about_name {
            (!units.knows(unit)).then(|| wrong_name(unit))
        } else {
            units
                .wrong_factor(unit)
                .map(|(found, needed)| fault!("unit-factor", found = found, needed = needed).sides(needed, found))
        })
    })
}
