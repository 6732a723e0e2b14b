//! Where a project stands on the map. IFC4 has entities for it; in IFC2X3 two property sets stand in for them.

use std::borrow::Cow;

use super::properties::{self, Datum};
use super::units;
use crate::model::{Instance, Model};

/// The names of the systems that a model's map conversions lead to, such as `EPSG:25832`.
pub(crate) fn names(model: &Model) -> Vec<Cow<'_, str>> {
    let mut systems = Vec::from_iter(operations(model).filter_map(|operation| operation.follow("TargetCRS")));
    if systems.is_empty() {
        systems.extend(model.instances_of("IfcProjectedCRS"));
    }
    if systems.is_empty() {
        return in_sets(model, "ProjectedCRS", "Name").filter_map(|datum| datum.value.text()).collect();
    }
    systems.into_iter().filter_map(|system| system.text("Name")).collect()
}

/// A coordinate of the project's origin.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Coordinate {
    Eastings,
    Northings,
    Height,
}

/// In metres, by each map conversion.
pub(crate) fn origin(model: &Model, coordinate: Coordinate) -> Vec<f64> {
    let [name, rigid_name] = match coordinate {
        Coordinate::Eastings => ["Eastings", "FirstCoordinate"],
        Coordinate::Northings => ["Northings", "SecondCoordinate"],
        Coordinate::Height => ["OrthogonalHeight", "Height"],
    };
    if operations(model).next().is_some() {
        let stated =
            operations(model).filter_map(|one| Datum::named(one, name).or_else(|| Datum::named(one, rigid_name)));
        let lengths = stated.filter(|datum| datum.data_type.is_some_and(|named| named.name.contains("Length")));
        return lengths.filter_map(|datum| datum.in_si()).collect();
    }
    let map_unit = in_sets(model, "ProjectedCRS", "MapUnit").find_map(|datum| metres_in(&datum.value.text()?));
    let in_metres = |datum: Datum| match datum.unit() {
        Some(_) => datum.in_si(),
        None => Some(datum.value.number()? * map_unit.unwrap_or_else(|| units::project_factor(model, "LENGTHUNIT"))),
    };
    in_sets(model, "MapConversion", name).filter_map(in_metres).collect()
}

/// From the map's east to the project's x axis, anticlockwise and in radians, by each map conversion.
pub(crate) fn rotations(model: &Model) -> Vec<f64> {
    let angle = |east: Option<f64>, north: Option<f64>| match (east, north) {
        (None, None) => 0.0,
        _ => north.unwrap_or(0.0).atan2(east.unwrap_or(0.0)),
    };
    if operations(model).next().is_some() {
        let of = |one: Instance| angle(one.get("XAxisAbscissa").number(), one.get("XAxisOrdinate").number());
        return operations(model).map(of).collect();
    }
    let number = |name| in_sets(model, "MapConversion", name).find_map(|datum| datum.value.number());
    number("Eastings").map(|_| angle(number("XAxisAbscissa"), number("XAxisOrdinate"))).into_iter().collect()
}

/// Those that start from the project, and not from another map.
fn operations(model: &Model) -> impl Iterator<Item = Instance<'_>> {
    let is_between_maps =
        |one: &Instance| one.follow("SourceCRS").is_some_and(|source| source.is_a("IfcCoordinateReferenceSystem"));
    model.instances_of("IfcCoordinateOperation").filter(move |operation| !is_between_maps(operation))
}

/// The values of a property in the sets `ePSet_…` of the project and its sites. Exporters differ in the capitals.
fn in_sets<'m>(model: &'m Model, set: &str, property: &'static str) -> impl Iterator<Item = Datum<'m>> + use<'m> {
    let wanted = format!("ePSet_{set}");
    let owners = model.instances_of("IfcProject").chain(model.instances_of("IfcSite"));
    let sets = owners.flat_map(properties::own_sets).filter(move |set| set.name().eq_ignore_ascii_case(&wanted));
    sets.flat_map(|set| set.properties()).filter(move |found| found.is_named(property)).flat_map(|found| found.values())
}

/// Of a unit's name in a label.
fn metres_in(name: &str) -> Option<f64> {
    Some(match name.to_ascii_lowercase().replace([' ', '_', '.'], "").replace("meter", "metre").trim_end_matches('s') {
        "m" | "metre" => 1.0,
        "mm" | "millimetre" => 1e-3,
        "ft" | "foot" | "feet" => 0.3048,
        "ussurveyfoot" | "ussurveyfeet" => 1200.0 / 3937.0,
        _ => return None,
    })
}
