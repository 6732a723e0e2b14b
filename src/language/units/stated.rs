//! The dimension of a number in a model.

use super::{Dimension, Unit};
use crate::ifc::properties::Datum;
use crate::ifc::units;
use crate::model::Instance;
use crate::schema::Release;

/// How deep one unit may be defined by others.
const DEEPEST: usize = 4;

/// A number in SI with its dimension; `None` where its unit has no relation to SI.
pub fn of(datum: &Datum) -> Option<(f64, Dimension)> {
    let (number, name) = (datum.in_si()?, datum.data_type.map_or("", |named| named.name));
    Some(match name {
        "IfcMonetaryMeasure" => {
            let unit = datum.unit().or_else(|| units::project_currency(datum.model()));
            (number, unit.and_then(|unit| of_unit(unit, DEEPEST)).unwrap_or_default())
        }
        "IfcSoundPowerMeasure" => sound(datum, number, "SOUNDPOWERUNIT", "IfcPowerMeasure"),
        "IfcSoundPressureMeasure" => sound(datum, number, "SOUNDPRESSUREUNIT", "IfcPressureMeasure"),
        _ => match datum.unit_of_plain_number() {
            Some(unit) => (number, of_unit(unit, DEEPEST).unwrap_or_default()),
            None => (number, Dimension::of_type(name)),
        },
    })
}

/// Whether only a model tells the dimension of a type.
pub fn depends_on_model(name: &str) -> bool {
    ["IfcMonetaryMeasure", "IfcSoundPowerMeasure", "IfcSoundPressureMeasure"].contains(&name)
}

/// IFC2X3 gives sound in decibels, and later schemas in watts and pascals. A unit of the model overrules both.
fn sound(datum: &Datum, number: f64, kind: &str, measure: &str) -> (f64, Dimension) {
    let linear = Dimension::of_type(measure);
    match datum.unit().or_else(|| units::project_unit(datum.model(), kind)) {
        Some(unit) if of_unit(unit, DEEPEST) == Some(Dimension::DECIBEL) => (number, Dimension::DECIBEL),
        Some(unit) => (units::to_si(unit).map_or(number, |conversion| conversion.apply(number)), linear),
        None if datum.model().release() == Release::Ifc2x3 => (number, Dimension::DECIBEL),
        None => (number, linear),
    }
}

fn of_unit(unit: Instance, depth: usize) -> Option<Dimension> {
    let names = ["Name", "UserDefinedType"].into_iter().filter_map(|attribute| unit.text(attribute));
    let is_decibel = |name: &str| {
        name.to_ascii_lowercase().starts_with("decibel")
            || Unit::parse(name).is_some_and(|unit| unit.dimension == Dimension::DECIBEL)
    };
    if names.into_iter().any(|name| is_decibel(&name)) {
        return Some(Dimension::DECIBEL);
    } else if unit.is_a("IfcMonetaryUnit") {
        let currency = unit.text("Currency")?;
        return Dimension::money(&currency).or_else(|| Unit::parse(&currency).map(|sign| sign.dimension));
    } else if let Some(dimension) = unit.text("UnitType").and_then(|kind| Dimension::of_unit_type(&kind)) {
        return Some(dimension);
    }
    let depth = depth.checked_sub(1)?;
    if !unit.is_a("IfcDerivedUnit") {
        return of_unit(unit.follow("ConversionFactor")?.follow("UnitComponent")?, depth);
    }
    let mut dimension = Dimension::NONE;
    for element in unit.get("Elements").instances().take(16) {
        // An element that has no dimension, such as a count of people, leaves the others theirs.
        let part = element.follow("Unit").and_then(|part| of_unit(part, depth)).unwrap_or_default();
        dimension = dimension.times(part, element.get("Exponent").number()? as i8);
    }
    Some(dimension)
}
