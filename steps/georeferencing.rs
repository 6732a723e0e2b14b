//! Steps about coordinate reference systems and map conversions.

use super::common::all_of;
use crate::engine::{Args, Fault, Step, StepResult, World};
use crate::ifc::epsg::{self, Entry, Kind};
use crate::ifc::georeferencing::{WrongScale, wrong_scale};
use crate::step;

pub const STEPS: &[Step] = &[
    step!(
        valid_code,
        "the value (must refer|refers) to a valid EPSG code( or to that of a {datum=geodetic|vertical} datum)?",
        "A text such as `EPSG:25832` names a coordinate reference system, or a datum if the step allows one, that the EPSG dataset has and does not deprecate.",
        "Given an .IfcProjectedCRS.
         Given its attribute .Name.
         Then the value must refer to a valid EPSG code"
    ),
    step!(
        vertical,
        "the CRS (must define|should define|defines) a vertical component",
        "An EPSG code names a vertical system, a compound system or a vertical datum.",
        "Given an .IfcProjectedCRS.
         Given its attribute .VerticalDatum.
         Then the CRS must define a vertical component"
    ),
    step!(
        scale,
        "the map conversion scale must be the quotient of the project length units and the target CRS length units",
        "Scale turns the project's length unit into the map's: 0.001 from millimetres to metres. No Scale means 1.",
        "Given an .IfcMapConversion.
         Then the map conversion scale must be the quotient of the project length units and the target CRS length units"
    ),
];

/// Judges texts by what the EPSG dataset says they stand for.
fn judge_codes(world: &mut World, expected: &str, accepts: impl Fn(&Entry) -> bool + Sync) -> StepResult {
    world.judge(|member| {
        let entries = member.value().text().map(|name| epsg::entries(&name)).unwrap_or_default();
        Ok((!entries.iter().any(&accepts)).then(|| {
            let describe = |entry: &Entry| {
                format!("{}{}", entry.kind.description(), if entry.deprecated { " that is deprecated" } else { "" })
            };
            let meaning =
                if entries.is_empty() { "no known EPSG code".to_owned() } else { all_of(entries.iter().map(describe)) };
            Fault::new(format!("has {} {}, which is {meaning}; it needs {expected}", member.label(), member.value()))
                .expected(expected)
                .observed(member.value())
        }))
    })
}

fn valid_code(world: &mut World, args: &Args) -> StepResult {
    let datums = [("geodetic", Kind::GeodeticDatum), ("vertical", Kind::VerticalDatum)];
    let datum = datums.into_iter().find(|(word, _)| args.is("datum", word)).map(|(_, kind)| kind);
    let or_datum = datum.map(|kind| format!(" or of {}", kind.description())).unwrap_or_default();
    let expected = format!("the EPSG code of a current reference system{or_datum}");
    judge_codes(world, &expected, |entry| !entry.deprecated && (entry.kind.is_system() || Some(entry.kind) == datum))
}

fn vertical(world: &mut World, _: &Args) -> StepResult {
    judge_codes(world, "a system or a datum for heights", |entry| {
        matches!(entry.kind, Kind::Vertical | Kind::Compound | Kind::VerticalDatum)
    })
}

fn scale(world: &mut World, _: &Args) -> StepResult {
    world.judge_instances(|conversion| {
        Ok(wrong_scale(conversion).map(|wrong| match wrong {
            WrongScale::NoMap(target) => Fault::new(format!("leads to {target}, which has no map unit to scale to"))
                .expected("a projected system")
                .observed(target.get("Name")),
            WrongScale::Differs { found, needed, project_metres, map_metres } => {
                let has = found.map_or("no Scale".to_owned(), |scale| format!("the Scale {scale}"));
                let units = format!("the project's unit is {project_metres} m and the map's is {map_metres} m");
                Fault::new(format!("has {has} but needs {needed}: {units}"))
                    .expected(needed)
                    .observed(conversion.get("Scale"))
            }
        }))
    })
}
