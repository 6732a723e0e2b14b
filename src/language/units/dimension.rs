//! What kind of thing a number measures.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::Unit;
use crate::message::{Message, say};

/// Two numbers can be compared if they have the same one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Dimension {
    /// Of [`BASE_SYMBOLS`], and then of money.
    exponents: [i8; BASE_SYMBOLS.len() + 1],
    /// Its code in ISO 4217, if it has money in it. No rate turns one currency into another.
    currency: Option<[u8; 3]>,
    /// A difference of 20 degrees is 20 K, and not the temperature 293.15 K.
    is_difference: bool,
}

pub(super) const BASE_SYMBOLS: [&str; 9] = ["m", "kg", "s", "A", "K", "mol", "cd", "rad", "dB"];
const DECIBEL: usize = 8;
const MONEY: usize = 9;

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
    ("SoundPowerLevel SoundPressureLevel", "dB"),
];

impl Dimension {
    pub const NONE: Dimension = Dimension { exponents: [0; MONEY + 1], currency: None, is_difference: false };
    pub const LENGTH: Dimension = Dimension::base(0);
    pub const MASS: Dimension = Dimension::base(1);
    pub const TIME: Dimension = Dimension::base(2);
    pub const TEMPERATURE: Dimension = Dimension::base(4);
    pub const TEMPERATURE_DIFFERENCE: Dimension = Dimension { is_difference: true, ..Dimension::TEMPERATURE };
    pub const ANGLE: Dimension = Dimension::base(7);
    pub const DECIBEL: Dimension = Dimension::base(DECIBEL);

    pub(super) const fn base(place: usize) -> Dimension {
        let mut dimension = Dimension::NONE;
        dimension.exponents[place] = 1;
        dimension
    }

    /// `None` unless the code has three letters.
    pub fn money(code: &str) -> Option<Dimension> {
        let code: [u8; 3] = code.trim().to_ascii_uppercase().as_bytes().try_into().ok()?;
        code.iter().all(u8::is_ascii_uppercase).then(|| Dimension { currency: Some(code), ..Dimension::base(MONEY) })
    }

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

    /// Of a product, or with a power of -1 of a quotient. The two have no different currencies.
    pub fn times(self, other: Dimension, power: i8) -> Dimension {
        let exponents = std::array::from_fn(|base| {
            self.exponents[base].saturating_add(other.exponents[base].saturating_mul(power))
        });
        let currency = if exponents[MONEY] == 0 { None } else { self.currency.or(other.currency) };
        Dimension { exponents, currency, is_difference: false }
    }

    pub fn currency(&self) -> Option<&str> {
        std::str::from_utf8(self.currency.as_ref()?).ok()
    }

    /// What is left if an amount of money counts as a bare number.
    pub fn without_money(mut self) -> Dimension {
        (self.exponents[MONEY], self.currency) = (0, None);
        self
    }

    /// Whether one unit serves both, as `°C` does a temperature and a difference of two.
    pub fn shares_units_with(self, other: Dimension) -> bool {
        (self.exponents, self.currency) == (other.exponents, other.currency)
    }

    pub fn si_unit(self) -> Unit {
        let composed = || {
            let symbols = BASE_SYMBOLS.into_iter().chain(self.currency());
            let used = symbols.zip(self.exponents).filter(|(_, power)| *power != 0);
            let factors =
                used.map(|(symbol, power)| if power == 1 { symbol.to_owned() } else { format!("{symbol}^{power}") });
            Unit { symbol: factors.collect::<Vec<_>>().join("·"), factor: 1.0, offset: 0.0, dimension: self }
        };
        let named = measures().map(|(_, unit)| unit).find(|unit| unit.dimension.shares_units_with(self));
        named.cloned().unwrap_or_else(composed)
    }

    /// `a length`, for a rule's author.
    pub fn describe(self) -> Message {
        match self.si_unit().symbol.as_str() {
            "" => say!("a-bare-number"),
            "m" => say!("a-length"),
            "m²" => say!("an-area"),
            "m³" => say!("a-volume"),
            "rad" => say!("an-angle"),
            "s" => say!("a-duration"),
            "K" if self.is_difference => say!("a-temperature-difference"),
            "K" => say!("a-temperature"),
            symbol => say!("a-measure", symbol),
        }
    }
}

fn measures() -> impl Iterator<Item = &'static (&'static str, Unit)> {
    static UNITS: LazyLock<Vec<(&str, Unit)>> =
        LazyLock::new(|| MEASURES.iter().filter_map(|&(names, unit)| Some((names, Unit::parse(unit)?))).collect());
    UNITS.iter()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_measure_that_the_schemas_give_a_unit_has_a_dimension() {
        assert_eq!(measures().count(), MEASURES.len());
        let plain =
            "Compound Context Count Curve Descriptive Monetary Ratio Numeric PH SoundPowerM SoundPressureM Derived";
        let types = crate::schema::all().flat_map(|schema| schema.types());
        for measure in types.filter(|named| named.name.ends_with("Measure")) {
            let is_plain =
                plain.split(' ').any(|word| measure.name.contains(word)) && !measure.name.contains("CountRate");
            assert_eq!(Dimension::of_type(measure.name) == Dimension::NONE, is_plain, "{}", measure.name);
        }
    }
}
