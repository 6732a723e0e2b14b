//! Dimensions, the units that rules write, and the dimensions of the schema's measures.

use std::f64::consts::PI;
use std::sync::LazyLock;

use crate::message::{Message, say};

use rustc_hash::FxHashMap;

/// The exponents of metre, kilogram, second, ampere, kelvin, mole, candela and radian.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Dimension([i8; 8]);

const BASE_SYMBOLS: [&str; 8] = ["m", "kg", "s", "A", "K", "mol", "cd", "rad"];

/// Each row defines symbols as a multiple of units in the rows above.
const SYMBOLS: &[(&str, f64, &str)] = &[
    ("metre metres meter meters", 1.0, "m"),
    ("mm millimetre millimetres millimeter millimeters", 1e-3, "m"),
    ("cm centimetre centimetres centimeter centimeters", 1e-2, "m"),
    ("dm", 0.1, "m"),
    ("km", 1e3, "m"),
    ("µm μm um", 1e-6, "m"),
    ("in inch inches", 0.0254, "m"),
    ("ft foot feet", 0.3048, "m"),
    ("yd", 0.9144, "m"),
    ("sqm", 1.0, "m2"),
    ("sqft", 1.0, "ft2"),
    ("ha", 1e4, "m2"),
    ("l L litre litres liter liters", 1e-3, "m3"),
    ("gal", 3.785_411_784e-3, "m3"),
    ("g", 1e-3, "kg"),
    ("t tonne tonnes", 1e3, "kg"),
    ("lb", 0.453_592_37, "kg"),
    ("second seconds", 1.0, "s"),
    ("ms", 1e-3, "s"),
    ("min minute minutes", 60.0, "s"),
    ("h hour hours", 3600.0, "s"),
    ("d day days", 86400.0, "s"),
    ("year years", 365.25, "d"),
    ("° deg degree degrees", PI / 180.0, "rad"),
    ("sr", 1.0, "rad2"),
    ("°C", 1.0, "K"),
    ("°F", 1.0 / 1.8, "K"),
    ("Hz", 1.0, "1/s"),
    ("N", 1.0, "kg.m/s2"),
    ("kN", 1e3, "N"),
    ("MN", 1e6, "N"),
    ("lbf", 4.448_221_615_260_5, "N"),
    ("kip", 1e3, "lbf"),
    ("Pa", 1.0, "N/m2"),
    ("kPa", 1e3, "Pa"),
    ("MPa", 1e6, "Pa"),
    ("GPa", 1e9, "Pa"),
    ("bar", 1e5, "Pa"),
    ("psi", 1.0, "lbf/in2"),
    ("ksi", 1e3, "psi"),
    ("psf", 1.0, "lbf/ft2"),
    ("J", 1.0, "N.m"),
    ("kJ", 1e3, "J"),
    ("MJ", 1e6, "J"),
    ("Btu BTU", 1_055.055_852_62, "J"),
    ("W", 1.0, "J/s"),
    ("kW", 1e3, "W"),
    ("MW", 1e6, "W"),
    ("cfm", 1.0, "ft3/min"),
    ("mA", 1e-3, "A"),
    ("kA", 1e3, "A"),
    ("V", 1.0, "W/A"),
    ("kV", 1e3, "V"),
    ("Ω ohm", 1.0, "V/A"),
    ("lm", 1.0, "cd.sr"),
    ("lx lux", 1.0, "lm/m2"),
    ("%", 1e-2, "1"),
    ("‰", 1e-3, "1"),
    ("dB", 1.0, "1"),
];

/// The SI unit of each measure, by its name between `Ifc` and `Measure`. Any other is a plain number. Where
/// several have one dimension, findings use the unit of the first.
const MEASURES: &[(&str, &str)] = &[
    ("Length PositiveLength NonNegativeLength", "m"),
    ("Area", "m²"),
    ("Volume SectionModulus", "m³"),
    ("Mass", "kg"),
    ("Time", "s"),
    ("PlaneAngle PositivePlaneAngle", "rad"),
    ("SolidAngle", "sr"),
    ("ThermodynamicTemperature", "K"),
    ("MassDensity IonConcentration", "kg/m³"),
    ("Pressure ModulusOfElasticity ShearModulus PlanarForce ModulusOfLinearSubgradeReaction", "Pa"),
    ("Force LinearMoment", "N"),
    ("Energy Torque", "J"),
    ("Power", "W"),
    ("ThermalTransmittance ThermalAdmittance", "W/m²K"),
    ("ThermalResistance", "m²K/W"),
    ("ThermalConductivity ThermalConductance", "W/mK"),
    ("VolumetricFlowRate MoistureDiffusivity", "m³/s"),
    ("MassFlowRate", "kg/s"),
    ("LinearVelocity", "m/s"),
    ("Acceleration", "m/s²"),
    ("AngularVelocity", "rad/s"),
    ("Frequency RotationalFrequency IntegerCountRate RadioActivity", "Hz"),
    ("ElectricCurrent", "A"),
    ("ElectricVoltage", "V"),
    ("ElectricResistance", "Ω"),
    ("ElectricCharge", "A·s"),
    ("ElectricCapacitance", "A·s/V"),
    ("ElectricConductance", "A/V"),
    ("Inductance", "V·s/A"),
    ("MagneticFlux", "V·s"),
    ("MagneticFluxDensity", "V·s/m²"),
    ("Illuminance", "lx"),
    ("LuminousFlux", "lm"),
    ("LuminousIntensity", "cd"),
    ("LuminousIntensityDistribution", "cd/lm"),
    ("AmountOfSubstance", "mol"),
    ("MolecularWeight", "kg/mol"),
    ("AreaDensity", "kg/m²"),
    ("MassPerLength", "kg/m"),
    ("LinearForce LinearStiffness", "N/m"),
    ("ModulusOfSubgradeReaction", "N/m³"),
    ("ModulusOfRotationalSubgradeReaction", "N/rad"),
    ("RotationalStiffness", "N·m/rad"),
    ("RotationalMass", "kg·m²"),
    ("MomentOfInertia", "m4"),
    ("SectionalAreaIntegral", "m5"),
    ("WarpingConstant", "m6"),
    ("WarpingMoment", "N·m²"),
    ("Curvature", "rad/m"),
    ("HeatFluxDensity", "W/m²"),
    ("HeatingValue AbsorbedDose DoseEquivalent", "J/kg"),
    ("SpecificHeatCapacity", "J/kgK"),
    ("IsothermalMoistureCapacity", "m³/kg"),
    ("VaporPermeability", "kg/s·m·Pa"),
    ("DynamicViscosity", "Pa·s"),
    ("KinematicViscosity", "m²/s"),
    ("ThermalExpansionCoefficient", "1/K"),
    ("TemperatureGradient", "K/m"),
    ("TemperatureRateOfChange", "K/s"),
];

impl Dimension {
    pub const NONE: Dimension = Dimension([0; 8]);
    pub const LENGTH: Dimension = Dimension([1, 0, 0, 0, 0, 0, 0, 0]);

    /// Of a type such as `IfcLengthMeasure`.
    pub fn of_type(name: &str) -> Dimension {
        static BY_NAME: LazyLock<FxHashMap<&str, Dimension>> = LazyLock::new(|| {
            measures().flat_map(|(names, unit)| names.split(' ').map(move |name| (name, unit.dimension))).collect()
        });
        let measure = name.strip_prefix("Ifc").and_then(|name| name.strip_suffix("Measure"));
        measure.and_then(|name| BY_NAME.get(name)).copied().unwrap_or_default()
    }

    /// Of a `UnitType` such as `LENGTHUNIT`.
    pub fn of_unit_type(kind: &str) -> Option<Dimension> {
        let kind = kind.strip_suffix("UNIT")?;
        measures()
            .find(|(names, _)| names.split(' ').any(|name| name.eq_ignore_ascii_case(kind)))
            .map(|(_, unit)| unit.dimension)
    }

    /// Of a product, or with a power of -1 of a quotient.
    pub fn times(self, other: Dimension, power: i8) -> Dimension {
        Dimension(std::array::from_fn(|base| self.0[base].saturating_add(other.0[base].saturating_mul(power))))
    }

    pub fn si_unit(self) -> Unit {
        let composed = || {
            let used = BASE_SYMBOLS.iter().zip(self.0).filter(|(_, power)| *power != 0);
            let factors =
                used.map(|(symbol, power)| if power == 1 { (*symbol).to_owned() } else { format!("{symbol}^{power}") });
            Unit { symbol: factors.collect::<Vec<_>>().join("·"), factor: 1.0, offset: 0.0, dimension: self }
        };
        measures().map(|(_, unit)| unit).find(|unit| unit.dimension == self).cloned().unwrap_or_else(composed)
    }

    /// `a length`, for a rule's author.
    pub fn describe(self) -> Message {
        match self.si_unit().symbol.as_str() {
            "" => say!("a-bare-number"),
            "m" => say!("a-length"),
            "m²" => say!("an-area"),
            "m³" => say!("a-volume"),
            "rad" => say!("an-angle"),
            symbol => say!("a-measure", symbol),
        }
    }
}

fn measures() -> impl Iterator<Item = &'static (&'static str, Unit)> {
    static UNITS: LazyLock<Vec<(&str, Unit)>> =
        LazyLock::new(|| MEASURES.iter().filter_map(|&(names, unit)| Some((names, Unit::parse(unit)?))).collect());
    UNITS.iter()
}

/// A unit as a rule or a table writes it.
#[derive(Clone, Debug, PartialEq)]
pub struct Unit {
    pub symbol: String,
    pub factor: f64,
    /// Where a temperature scale starts.
    pub offset: f64,
    pub dimension: Dimension,
}

type Symbols = FxHashMap<&'static str, (f64, Dimension)>;

static KNOWN: LazyLock<Symbols> = LazyLock::new(|| {
    let base = |(place, symbol)| (symbol, (1.0, Dimension(std::array::from_fn(|own| i8::from(own == place)))));
    let mut known: Symbols = BASE_SYMBOLS.into_iter().enumerate().map(base).collect();
    for &(symbols, multiple, of) in SYMBOLS {
        let defined = compound(of, &known).map(|(factor, dimension)| (multiple * factor, dimension));
        known.extend(symbols.split(' ').zip(defined.into_iter().cycle()));
    }
    known
});

impl Unit {
    /// Symbols with exponents, side by side or joined by `.` or `·`. All that follows a `/` divides.
    pub fn parse(symbol: &str) -> Option<Unit> {
        let (factor, dimension) = compound(symbol, &KNOWN).filter(|(factor, _)| factor.is_normal())?;
        let offset = match symbol {
            "°C" => 273.15,
            "°F" => 459.67 / 1.8,
            _ => 0.0,
        };
        Some(Unit { symbol: symbol.to_owned(), factor, offset, dimension })
    }

    pub fn symbols() -> impl Iterator<Item = &'static str> {
        BASE_SYMBOLS.into_iter().chain(SYMBOLS.iter().filter_map(|(symbols, ..)| symbols.split(' ').next()))
    }

    /// `300 mm`, for a value in SI.
    pub fn show(&self, value: f64) -> String {
        self.after(&digits((value - self.offset) / self.factor))
    }

    fn after(&self, number: &str) -> String {
        let space = if ["", "%", "‰", "°"].contains(&self.symbol.as_str()) { "" } else { " " };
        format!("{number}{space}{}", self.symbol)
    }
}

/// To seven digits, which hides what converting has left behind.
pub fn digits(value: f64) -> String {
    let rounded = if value.abs() < 1e7 { format!("{value:.6e}").parse().unwrap_or(value) } else { value.round() };
    if rounded == 0.0 || (1e-6..1e15).contains(&rounded.abs()) {
        (rounded + 0.0).to_string()
    } else {
        format!("{rounded:e}")
    }
}

fn compound(text: &str, known: &Symbols) -> Option<(f64, Dimension)> {
    let (mut rest, mut sign, mut factor, mut dimension) =
        (text.strip_prefix('1').unwrap_or(text), 1, 1.0, Dimension::NONE);
    if text.is_empty() || text.len() > 40 || text.ends_with(['/', '.', '·', '(']) {
        return None;
    }
    while let Some(first) = rest.chars().next() {
        if "/.·()".contains(first) {
            sign = if first == '/' { -1 } else { sign };
            rest = &rest[first.len_utf8()..];
            continue;
        }
        let (length, &(own_factor, own)) =
            (1..=rest.len()).rev().find_map(|length| Some((length, known.get(rest.get(..length)?)?)))?;
        let mut after = rest[length..].strip_prefix('^').unwrap_or(&rest[length..]).chars();
        let power = match after.next() {
            Some('²') => Some(2),
            Some('³') => Some(3),
            digit => digit.and_then(|digit| digit.to_digit(10)).map(|power| power as i8),
        };
        rest = if power.is_some() { after.as_str() } else { &rest[length..] };
        let power = sign * power.unwrap_or(1);
        (factor, dimension) = (factor * own_factor.powi(power.into()), dimension.times(own, power));
    }
    Some((factor, dimension))
}

/// A number as written, with its unit if it has one.
#[derive(Clone, Debug, PartialEq)]
pub struct Measure {
    pub number: f64,
    pub unit: Option<Unit>,
}

impl Measure {
    pub fn in_si(&self) -> f64 {
        self.as_difference() + self.unit.as_ref().map_or(0.0, |unit| unit.offset)
    }

    /// In SI, where it is a tolerance.
    pub fn as_difference(&self) -> f64 {
        self.number * self.unit.as_ref().map_or(1.0, |unit| unit.factor)
    }

    pub fn dimension(&self) -> Dimension {
        self.unit.as_ref().map_or(Dimension::NONE, |unit| unit.dimension)
    }

    pub fn is_percentage(&self) -> bool {
        self.unit.as_ref().is_some_and(|unit| ["%", "‰"].contains(&unit.symbol.as_str()))
    }
}

impl std::fmt::Display for Measure {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let is_short = self.number == 0.0 || (1e-9..1e15).contains(&self.number.abs());
        let number = if is_short { self.number.to_string() } else { format!("{:e}", self.number) };
        f.write_str(&self.unit.as_ref().map_or(number.clone(), |unit| unit.after(&number)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn units_convert_however_they_are_written() {
        for (number, symbol, si, measure) in [
            (3.0, "ft", 0.9144, "IfcPositiveLengthMeasure"),
            (30.0, "N/mm2", 30e6, "IfcPressureMeasure"),
            (2.4, "t/m³", 2400.0, "IfcMassDensityMeasure"),
            (0.3, "W/(m²·K)", 0.3, "IfcThermalTransmittanceMeasure"),
            (0.3, "W/m^2/K", 0.3, "IfcThermalTransmittanceMeasure"),
            (0.04, "W/mK", 0.04, "IfcThermalConductivityMeasure"),
            (36.0, "m3/h", 0.01, "IfcVolumetricFlowRateMeasure"),
            (1.0, "kWh", 3.6e6, "IfcEnergyMeasure"),
            (68.0, "°F", 293.15, "IfcThermodynamicTemperatureMeasure"),
            (180.0, "°", PI, "IfcPlaneAngleMeasure"),
            (5.0, "%", 0.05, "IfcNormalisedRatioMeasure"),
        ] {
            let written = Measure { number, unit: Unit::parse(symbol) };
            assert!((written.in_si() / si - 1.0).abs() < 1e-12, "{written}");
            assert_eq!(written.dimension(), Dimension::of_type(measure), "{written}");
            assert_eq!(written.unit.as_ref().unwrap().show(si), written.to_string());
        }
        assert!(["", "mpa", "m/", "furlong", "m^"].iter().all(|symbol| Unit::parse(symbol).is_none()));
    }

    #[test]
    fn every_row_of_the_tables_is_understood() {
        assert!(SYMBOLS.iter().flat_map(|(symbols, ..)| symbols.split(' ')).all(|symbol| KNOWN.contains_key(symbol)));
        assert_eq!(measures().count(), MEASURES.len());
    }

    #[test]
    fn every_measure_that_the_schemas_give_a_unit_has_a_dimension() {
        let plain = "Compound Context Count Curve Descriptive Monetary Ratio Numeric PH Sound Derived";
        for measure in
            crate::schema::all().flat_map(|schema| schema.types()).filter(|own| own.name.ends_with("Measure"))
        {
            let is_plain =
                plain.split(' ').any(|word| measure.name.contains(word)) && !measure.name.contains("CountRate");
            assert_eq!(Dimension::of_type(measure.name) == Dimension::NONE, is_plain, "{}", measure.name);
        }
    }
}
