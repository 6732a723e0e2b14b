//! The unit of a map, and the scale that a map conversion needs to reach it.

use super::{epsg, units};
use crate::model::Instance;

/// Northings reach ten million, where this share of the scale is a centimetre.
const SAME_SCALE: f64 = 1e-9;

/// What is wrong with the scale of an IfcMapConversion.
#[derive(Debug, PartialEq)]
pub(crate) enum WrongScale<'m> {
    Differs {
        found: Option<f64>,
        needed: f64,
        project_metres: f64,
        map_metres: f64,
    },
    /// The target has no eastings and northings in a unit of length.
    NoMap(Instance<'m>),
}

/// Scale turns lengths in the project's unit into lengths in the map's: 0.001 from millimetres to metres.
pub(crate) fn wrong_scale(conversion: Instance<'_>) -> Option<WrongScale<'_>> {
    let target = conversion.follow("TargetCRS")?;
    let project_metres = units::project_factor(conversion.model(), "LENGTHUNIT");
    let Some(map_metres) = map_unit(target, project_metres) else { return Some(WrongScale::NoMap(target)) };
    let (found, needed) = (conversion.get("Scale").number(), project_metres / map_metres);
    let agrees = (found.unwrap_or(1.0) / needed - 1.0).abs() <= SAME_SCALE;
    (!agrees).then_some(WrongScale::Differs { found, needed, project_metres, map_metres })
}

/// Metres in the unit of a system. Its definition outranks MapUnit, since other software goes by the definition.
/// With neither, IfcProjectedCRS says that the project's unit applies.
fn map_unit(system: Instance, project_metres: f64) -> Option<f64> {
    if let Some(entry) = system.text("Name").and_then(|name| epsg::system(&name)) {
        return entry.metres;
    }
    if !system.is_a("IfcProjectedCRS") {
        return None;
    }
    let defined = system.inverse("WellKnownText").find_map(|text| projected_unit(&text.text("WellKnownText")?));
    defined.or_else(|| system.follow("MapUnit").map_or(Some(project_metres), |unit| Some(units::to_si(unit)?.factor)))
}

/// Metres in the unit of the projected system in a well-known text (ISO 19162, or its forerunner). The unit is a
/// child of that system or of one of its axes; the units of its base system and its parameters lie elsewhere.
fn projected_unit(text: &str) -> Option<f64> {
    let unquoted: String = text.split('"').step_by(2).collect::<String>().to_ascii_uppercase();
    let mut open: Vec<&str> = Vec::new();
    for piece in unquoted.split_inclusive(['[', '(', ']', ')']) {
        let (content, bracket) = piece.split_at_checked(piece.len() - 1)?;
        if let [.., "PROJCS" | "PROJCRS" | "PROJECTEDCRS", "UNIT" | "LENGTHUNIT"]
        | [.., "PROJCRS" | "PROJECTEDCRS", "AXIS", "UNIT" | "LENGTHUNIT"] = open[..]
        {
            return content.split(',').nth(1)?.trim().parse().ok().filter(|metres: &f64| metres.is_normal());
        }
        if matches!(bracket, "[" | "(") {
            open.push(content.rsplit(',').next()?.trim());
        } else {
            open.pop();
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::fixture::model;

    /// The scale that a project in millimetres needs, unless `scale` is right already.
    fn needed(name: &str, map_unit: &str, scale: &str) -> Option<f64> {
        let model = model(
            "IFC4",
            &format!(
                "#1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);#2=IFCUNITASSIGNMENT((#1));
                 #3=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,$,#2);#4=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
                 #5=IFCPROJECTEDCRS('{name}',$,$,$,$,$,{map_unit});#6=IFCMAPCONVERSION($,#5,0.,0.,0.,$,$,{scale});"
            ),
        );
        wrong_scale(model.by_number(6).unwrap()).map(|wrong| match wrong {
            WrongScale::Differs { needed, .. } => needed,
            WrongScale::NoMap(_) => f64::INFINITY,
        })
    }

    #[test]
    fn the_scale_leads_from_the_project_to_the_map() {
        assert_eq!(needed("EPSG:28992", "$", "0.001"), None);
        assert_eq!(needed("EPSG:28992", "$", "1000."), Some(0.001));
        assert_eq!(needed("EPSG:2222", "$", "$"), Some(0.001 / 0.3048));
    }

    #[test]
    fn the_unit_comes_from_the_code_then_from_map_unit_then_from_the_project() {
        assert_eq!(needed("EPSG:28992", "#1", "1."), Some(0.001));
        assert_eq!(needed("Site grid", "#4", "1."), Some(0.001));
        assert_eq!(needed("Site grid", "$", "$"), None);
        assert_eq!(needed("EPSG:4326", "#4", "0.001"), Some(f64::INFINITY));
    }

    #[test]
    fn well_known_text_gives_the_unit_of_its_axes() {
        let old =
            r#"PROJCS["Grid [a]",GEOGCS["G",UNIT["degree",0.0174]],UNIT["foot", 0.3048,AUTHORITY["EPSG","9002"]]]"#;
        let new = r#"PROJCRS["Grid",CONVERSION["C",PARAMETER["False easting",5,LENGTHUNIT["metre",1]]],
            CS[Cartesian,2],AXIS["x",east,ORDER[1],LENGTHUNIT["foot",0.3048]]]"#;
        assert_eq!(
            [old, new, r#"GEOGCS["G",UNIT["degree",0.0174]]"#, "é"].map(projected_unit),
            [Some(0.3048), Some(0.3048), None, None]
        );
    }
}
