//! A project's units, and any unit in terms of SI.

use rustc_hash::FxHashMap;

use crate::model::{Id, Instance, Model};
use crate::schema::{Definition, NamedType, Schema};

/// How many units one definition may lead through. Real ones take a handful; a cycle never ends.
const MAX_PARTS: usize = 64;
/// Stands for the `UnitType` that a currency lacks.
const CURRENCY: &str = "CURRENCY";
const ZERO_CELSIUS: f64 = 273.15;
pub(super) const PLAIN_NUMBERS: [&str; 2] = ["IfcReal", "IfcNumericMeasure"];

/// Turns a value in some unit into the SI unit: metre, kilogram, kelvin, radian and so on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Conversion {
    pub(crate) factor: f64,
    pub(crate) offset: f64,
}

impl Conversion {
    pub(crate) const NONE: Conversion = Conversion { factor: 1.0, offset: 0.0 };

    /// Rounded to 15 digits, so that 2300 mm is 2.3 m and not 2.3000000000000003 m.
    pub(crate) fn apply(self, value: f64) -> f64 {
        if self == Self::NONE {
            return value;
        }
        let converted = value * self.factor + self.offset;
        format!("{converted:.14e}").parse().unwrap_or(converted)
    }
}

/// None for a unit that is not defined in terms of SI, such as a currency.
pub(crate) fn to_si(unit: Instance) -> Option<Conversion> {
    let mut budget = MAX_PARTS;
    convert(unit, &mut budget).filter(|conversion| conversion.factor.is_normal())
}

fn convert(unit: Instance, budget: &mut usize) -> Option<Conversion> {
    *budget = budget.checked_sub(1)?;
    if unit.is_a("IfcSIUnit") {
        return si_unit(unit);
    }
    if unit.is_a("IfcDerivedUnit") {
        // Inside a derived unit a temperature is a difference, so offsets drop out.
        let mut factor = 1.0;
        for element in unit.get("Elements").instances() {
            let part = convert(element.follow("Unit")?, budget)?;
            factor *= part.factor.powf(element.get("Exponent").number()?);
        }
        return Some(Conversion { factor, offset: 0.0 });
    }
    let measure = unit.follow("ConversionFactor")?;
    let base = convert(measure.follow("UnitComponent")?, budget)?;
    let factor = measure.get("ValueComponent").number()? * base.factor;
    // IfcConversionBasedUnitWithOffset: value = base value / factor + offset.
    let offset = unit.get("ConversionOffset").number().unwrap_or(0.0);
    let stated = Conversion { factor, offset: base.offset - offset * factor };
    Some(in_fahrenheit_degrees(unit, factor, offset, base).unwrap_or(stated))
}

/// IFC4's own example of Fahrenheit has the factor upside down, as 1.8, and exporters follow it.
/// IFC2X3 has no offset at all, so there the name alone tells where the scale starts.
fn in_fahrenheit_degrees(unit: Instance, factor: f64, offset: f64, base: Conversion) -> Option<Conversion> {
    const DEGREE: f64 = 1.0 / 1.8;
    const ABSOLUTE_ZERO: f64 = -459.67;
    let is_near = |a: f64, b: f64| (a / b - 1.0).abs() < 1e-3;
    unit.text("UnitType").filter(|kind| kind == "THERMODYNAMICTEMPERATUREUNIT")?;
    let is_named = unit.text("Name").is_some_and(|name| name.to_lowercase().contains("fahrenheit"));
    let zero = match is_named || is_near(offset.abs(), -ABSOLUTE_ZERO) {
        true => -ABSOLUTE_ZERO * DEGREE,
        false => base.offset - offset * DEGREE,
    };
    (is_near(factor, 1.8) || is_near(factor, DEGREE)).then_some(Conversion { factor: DEGREE, offset: zero })
}

fn si_unit(unit: Instance) -> Option<Conversion> {
    let prefix = unit.text("Prefix").map_or(Some(0), |prefix| power_of_ten(&prefix))?;
    let (exponent, offset) = match &*unit.text("Name")? {
        "SQUARE_METRE" => (2 * prefix, 0.0),
        "CUBIC_METRE" => (3 * prefix, 0.0),
        "GRAM" => (prefix - 3, 0.0),
        "DEGREE_CELSIUS" => (prefix, ZERO_CELSIUS),
        _ => (prefix, 0.0),
    };
    Some(Conversion { factor: 10_f64.powi(exponent), offset })
}

pub(super) fn power_of_ten(prefix: &str) -> Option<i32> {
    Some(match prefix {
        "EXA" => 18,
        "PETA" => 15,
        "TERA" => 12,
        "GIGA" => 9,
        "MEGA" => 6,
        "KILO" => 3,
        "HECTO" => 2,
        "DECA" => 1,
        "DECI" => -1,
        "CENTI" => -2,
        "MILLI" => -3,
        "MICRO" => -6,
        "NANO" => -9,
        "PICO" => -12,
        "FEMTO" => -15,
        "ATTO" => -18,
        _ => return None,
    })
}

struct ProjectUnits {
    by_kind: FxHashMap<String, Id>,
    /// Every measure type that has a unit. Where the project assigns none, it is in SI already.
    by_measure: FxHashMap<&'static str, Option<Conversion>>,
}

fn project_units(model: &Model) -> &ProjectUnits {
    model.memo(|| {
        let mut contexts = model.instances_of("IfcProject").chain(model.instances_of("IfcProjectLibrary"));
        let assignment = contexts.find_map(|context| context.follow("UnitsInContext"));
        let mut by_kind = FxHashMap::default();
        for unit in assignment.into_iter().flat_map(|assignment| assignment.get("Units").instances()) {
            if unit.is_a("IfcMonetaryUnit") {
                by_kind.entry(CURRENCY.to_owned()).or_insert(unit.id());
            } else if let Some(kind) = unit.text("UnitType") {
                by_kind.entry(kind.into_owned()).or_insert(unit.id());
            }
        }
        let schema = model.schema();
        let by_measure = schema.types().iter().filter_map(|measure| {
            let unit = by_kind.get(&unit_kind(schema, measure.name)?);
            Some((measure.name, unit.map_or(Some(Conversion::NONE), |&id| to_si(model.instance(id)))))
        });
        ProjectUnits { by_measure: by_measure.collect(), by_kind }
    })
}

/// The `UnitType` that a measure type is given in.
fn unit_kind(schema: &Schema, measure: &str) -> Option<String> {
    let quantity = measure.strip_prefix("Ifc")?.strip_suffix("Measure")?;
    let quantity = match quantity.trim_start_matches("Positive").trim_start_matches("NonNegative") {
        "ThermalConductivity" => "ThermalConductance",
        "SectionalAreaIntegral" => "SectionAreaIntegral",
        // Logarithms, which no factor converts.
        "PH" | "SoundPower" | "SoundPowerLevel" | "SoundPressure" | "SoundPressureLevel" => return None,
        other => other,
    };
    let kind = format!("{}UNIT", quantity.to_ascii_uppercase());
    let lists = |name| {
        let definition = schema.named_type(name).map(|named| &named.definition);
        matches!(definition, Some(Definition::Enumeration(kinds)) if kinds.contains(&kind.as_str()))
    };
    (lists("IfcUnitEnum") || lists("IfcDerivedUnitEnum")).then_some(kind)
}

/// The unit that the project assigns to a kind such as `LENGTHUNIT`.
pub(crate) fn project_unit<'m>(model: &'m Model, kind: &str) -> Option<Instance<'m>> {
    project_units(model).by_kind.get(kind).map(|&id| model.instance(id))
}

pub(crate) fn project_currency(model: &Model) -> Option<Instance<'_>> {
    project_unit(model, CURRENCY)
}

/// One project unit of a kind in SI: 0.001 for `LENGTHUNIT` in millimetres. 1 if it has no such unit.
pub(crate) fn project_factor(model: &Model, kind: &str) -> f64 {
    project_unit(model, kind).and_then(to_si).map_or(1.0, |conversion| conversion.factor)
}

/// The conversion for a value of a type, given in `unit` or else in the project's unit.
pub(crate) fn of_measure(model: &Model, measure: &NamedType, unit: Option<Instance>) -> Option<Conversion> {
    match project_units(model).by_measure.get(measure.name) {
        Some(&assigned) => unit.map_or(assigned, to_si),
        // A plain number has no unit but the one that is named beside it.
        None if PLAIN_NUMBERS.contains(&measure.name) => unit.and_then(to_si).or(Some(Conversion::NONE)),
        None => Some(Conversion::NONE),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::fixture::model;

    const UNITS: &str = "
        #1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
        #2=IFCSIUNIT(*,.AREAUNIT.,.CENTI.,.SQUARE_METRE.);
        #3=IFCSIUNIT(*,.MASSUNIT.,$,.GRAM.);
        #4=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.DEGREE_CELSIUS.);
        #5=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'inch',#6);
        #6=IFCMEASUREWITHUNIT(IFCREAL(25.4),#1);
        #7=IFCDERIVEDUNIT((#8,#9),.TEMPERATUREGRADIENTUNIT.,$);
        #8=IFCDERIVEDUNITELEMENT(#4,1);
        #9=IFCDERIVEDUNITELEMENT(#1,-1);
        #10=IFCCONVERSIONBASEDUNITWITHOFFSET($,.THERMODYNAMICTEMPERATUREUNIT.,'Fahrenheit',#11,-459.67);
        #11=IFCMEASUREWITHUNIT(IFCREAL(0.5555555555555556),#12);
        #12=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.KELVIN.);
        #13=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'itself',#14);
        #14=IFCMEASUREWITHUNIT(IFCREAL(2.),#13);
        #15=IFCUNITASSIGNMENT((#1,#7));
        #16=IFCPROJECT('',$,$,$,$,$,$,$,#15);";

    #[test]
    fn every_kind_of_unit_converts() {
        let model = model("IFC4", UNITS);
        for (unit, value, si) in [
            (1, 2300.0, Some(2.3)),
            (2, 1.0, Some(1e-4)),
            (3, 500.0, Some(0.5)),
            (4, 20.0, Some(293.15)),
            (5, 1.0, Some(0.0254)),
            (7, 1.0, Some(1000.0)),
            (10, 68.0, Some(293.15)),
            (13, 1.0, None),
        ] {
            assert_eq!(to_si(model.by_number(unit).unwrap()).map(|c| c.apply(value)), si, "#{unit}");
        }
    }

    #[test]
    fn fahrenheit_freezes_at_32_however_it_is_written() {
        for (name, factor, base, offset) in [
            ("F", 1.8, 12, ",-459.67"),
            ("F", 0.5556, 12, ",459.67"),
            ("F", 1.8, 4, ",32."),
            ("DEGREE_FAHRENHEIT", 0.555_555_6, 12, ""),
        ] {
            let entity = if offset.is_empty() { "IFCCONVERSIONBASEDUNIT" } else { "IFCCONVERSIONBASEDUNITWITHOFFSET" };
            let unit = format!(
                "#20={entity}($,.THERMODYNAMICTEMPERATUREUNIT.,'{name}',#21{offset});
                 #21=IFCMEASUREWITHUNIT(IFCREAL({factor}),#{base});"
            );
            let model = model("IFC4", &format!("{UNITS}{unit}"));
            assert_eq!(to_si(model.by_number(20).unwrap()).unwrap().apply(32.0), 273.15, "{unit}");
        }
    }

    #[test]
    fn a_measure_takes_its_own_unit_or_else_the_projects() {
        let model = model("IFC4", UNITS);
        let factor = |name, unit| of_measure(&model, model.schema().named_type(name).unwrap(), unit).unwrap().factor;
        assert_eq!(factor("IfcPositiveLengthMeasure", None), 0.001);
        assert_eq!(factor("IfcAreaMeasure", None), 1.0);
        assert_eq!(factor("IfcMassMeasure", model.by_number(3)), 0.001);
        assert_eq!(factor("IfcCountMeasure", model.by_number(3)), 1.0);
        assert_eq!(project_factor(&model, "LENGTHUNIT"), 0.001);
    }
}
