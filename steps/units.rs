//! Steps about units.

use crate::engine::{Args, Fault, Step, StepResult, World, nearest};
use crate::ifc::conversion_units::ConversionUnits;
use crate::model::Instance;
use crate::step;

pub const STEPS: &[Step] = &[step!(
    defined_in_table,
    "its attribute .{what=Name|ConversionFactor}. must be defined [according to the table] {table}",
    "A conversion-based unit has a name that the table lists, in any letter case, or the factor that it lists for that name, to one part in a million.",
    "Given an .IfcConversionBasedUnit.
     Then its attribute .ConversionFactor. must be defined [according to the table] 'conversion_units'"
)];

fn defined_in_table(world: &mut World, args: &Args) -> StepResult {
    let Some(table) = world.table(args.unquoted("table"))? else { return Ok(()) };
    let units = table.read_as(ConversionUnits::from_rows)?;
    let wrong_name = |unit: Instance| {
        let name = unit.text("Name").unwrap_or_default();
        let hint = nearest(&name, units.names()).map(|near| format!("; the nearest is '{near}'")).unwrap_or_default();
        let expected = units.names().collect::<Vec<_>>().join(", ");
        Fault::new(format!("has the name '{name}', which is not a recommended unit{hint}"))
            .expected(expected)
            .observed(name)
    };
    world.judge_instances(|unit| {
        Ok(if args.is("what", "Name") {
            (!units.knows(unit)).then(|| wrong_name(unit))
        } else {
            units.wrong_factor(unit).map(|(found, needed)| Fault::mismatch("the conversion factor", found, needed))
        })
    })
}
