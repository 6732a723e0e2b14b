//! Units as rules and tables write them, and the dimensions of a model's numbers.

mod dimension;
pub mod stated;
mod symbols;

pub use dimension::Dimension;

/// In seconds: a twelfth of 365.25 days.
pub const MONTH: f64 = 365.25 * 86400.0 / 12.0;

/// A unit as a rule or a table writes it.
#[derive(Clone, Debug, PartialEq)]
pub struct Unit {
    pub symbol: String,
    pub factor: f64,
    /// Where a temperature scale starts.
    pub offset: f64,
    pub dimension: Dimension,
}

impl Unit {
    /// Symbols with prefixes and exponents, side by side or joined by `.` or `·`. All that follows a `/` divides.
    pub fn parse(symbol: &str) -> Option<Unit> {
        let plain = symbols::plain(symbol);
        let (factor, dimension) = symbols::size(&plain)?;
        let offset = match plain.as_str() {
            "°C" | "degC" => 273.15,
            "°F" | "degF" => 459.67 / 1.8,
            _ => 0.0,
        };
        Some(Unit { symbol: symbol.to_owned(), factor, offset, dimension })
    }

    pub fn symbols() -> impl Iterator<Item = &'static str> {
        symbols::listed()
    }

    /// `300 mm`, for a value in SI.
    pub fn show(&self, value: f64) -> String {
        // Map coordinates are large, and a tenth of a millimetre still tells two apart.
        let least_digits = if self.dimension == Dimension::LENGTH { (value.abs() / 1e-4).log10().ceil() } else { 0.0 };
        let number = (value - self.offset) / self.factor;
        self.after(&if least_digits > 7.0 { rounded(number, least_digits.min(15.0) as usize) } else { digits(number) })
    }

    /// [`Unit::show`] for a value of a dimension that this unit serves.
    pub fn show_as(&self, value: f64, dimension: Dimension) -> String {
        self.show(if dimension == Dimension::TEMPERATURE_DIFFERENCE { value + self.offset } else { value })
    }

    fn after(&self, number: &str) -> String {
        let space = if ["", "%", "‰", "°"].contains(&self.symbol.as_str()) { "" } else { " " };
        format!("{number}{space}{}", self.symbol)
    }
}

/// To seven digits, which hides what converting has left behind.
pub fn digits(value: f64) -> String {
    if value.abs() < 1e7 { rounded(value, 7) } else { rounded(value.round(), 17) }
}

fn rounded(value: f64, digits: usize) -> String {
    let rounded = format!("{value:.*e}", digits - 1).parse().unwrap_or(value);
    if rounded == 0.0 || (1e-6..1e15).contains(&rounded.abs()) {
        (rounded + 0.0).to_string()
    } else {
        format!("{rounded:e}")
    }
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

    /// If it is written in months or years, which are not all of one length.
    pub fn in_months(&self) -> Option<f64> {
        let unit = self.unit.as_ref().filter(|unit| unit.dimension == Dimension::TIME)?;
        let months = unit.factor / MONTH;
        (months >= 0.999 && (months - months.round()).abs() < 1e-9).then(|| self.number * months.round())
    }

    pub fn is_percentage(&self) -> bool {
        self.unit.as_ref().is_some_and(|unit| ["%", "％", "‰"].contains(&unit.symbol.as_str()))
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
    use std::f64::consts::PI;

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
            (35.0, "mW/mK", 0.035, "IfcThermalConductivityMeasure"),
            (0.3, "W/m² K", 0.3, "IfcThermalTransmittanceMeasure"),
            (3.6, "kJ/hm2K", 1.0, "IfcThermalTransmittanceMeasure"),
            (0.3, "W·m⁻²·K⁻¹", 0.3, "IfcThermalTransmittanceMeasure"),
            (2.0, "hPa", 200.0, "IfcPressureMeasure"),
            (2.0, "daN", 20.0, "IfcForceMeasure"),
            (2.0, "kNm", 2000.0, "IfcTorqueMeasure"),
            (2.0, "µm", 2e-6, "IfcLengthMeasure"),
            (2.0, "ml", 2e-6, "IfcVolumeMeasure"),
            (2.0, "µF", 2e-6, "IfcElectricCapacitanceMeasure"),
            (10.0, "㎡", 10.0, "IfcAreaMeasure"),
            (10.0, "ｍｍ", 0.01, "IfcLengthMeasure"),
            (20.0, "℃", 293.15, "IfcThermodynamicTemperatureMeasure"),
            (0.5, "1/K", 0.5, "IfcThermalExpansionCoefficientMeasure"),
            (35.0, "dB(A)", 35.0, "IfcSoundPressureLevelMeasure"),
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
        assert!(["", "mpa", "m/", "furlong", "m^", "C", "EUR/JPY"].iter().all(|symbol| Unit::parse(symbol).is_none()));
    }

    #[test]
    fn a_large_length_keeps_its_tenths_of_a_millimetre() {
        let metre = Dimension::LENGTH.si_unit();
        assert_eq!(
            [5_700_000.000_2, 500_000.05, 0.1 + 0.2].map(|value| metre.show(value)),
            ["5700000.0002 m", "500000.05 m", "0.3 m"]
        );
    }
}
