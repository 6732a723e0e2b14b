//! Numbers with their dimensions: which can be set against each other, and when two are equal.

use std::cmp::Ordering;

use super::item::{Item, Scalar};
use crate::ifc::time::Time;
use crate::language::units::{Dimension, MONTH, Measure};

#[derive(Clone, Copy)]
pub struct Quantity<'m> {
    /// In SI.
    pub value: f64,
    pub dimension: Dimension,
    /// As a step or a table writes it, which leaves open whether `5 °C` is a temperature or a difference.
    pub written: Option<&'m Measure>,
    /// For a duration that is counted by the calendar.
    pub months: Option<f64>,
    /// A share or a count, which is no level in decibels and no price.
    is_ratio: bool,
}

/// Two quantities that cannot be set against each other.
pub struct Mismatch(pub [(f64, Dimension); 2]);

impl<'m> Item<'m> {
    pub fn quantity(&self) -> Option<Quantity<'m>> {
        match &self.scalar {
            &Scalar::Number(value, dimension) => {
                let is_ratio = dimension == Dimension::NONE
                    && self.data_type.is_some_and(|name| name.ends_with("RatioMeasure") || name == "IfcCountMeasure");
                Some(Quantity { is_ratio, ..Quantity::new(value, dimension) })
            }
            &Scalar::Written(measure) => Some(measure.into()),
            Scalar::Cell(cell, _) => cell.measure.as_ref().map(Quantity::from),
            &Scalar::Period(seconds, months) => Some(Quantity { months, ..Quantity::new(seconds, Dimension::TIME) }),
            Scalar::Text(text) if self.data_type == Some("IfcDuration") => Quantity::of_duration(text),
            _ => None,
        }
    }
}

/// Both as quantities, if both are. Beside a duration, a text such as `P2Y` is one too.
pub fn pair<'m>(one: &Item<'m>, other: &Item<'m>) -> Option<[Quantity<'m>; 2]> {
    let beside = |known: Quantity, item: &Item| match known.dimension {
        Dimension::TIME => Quantity::of_duration(item.text()?),
        _ => None,
    };
    match (one.quantity(), other.quantity()) {
        (Some(one), Some(other)) => Some([one, other]),
        (Some(one), None) => Some([one, beside(one, other)?]),
        (None, Some(other)) => Some([beside(other, one)?, other]),
        (None, None) => None,
    }
}

impl<'m> From<&'m Measure> for Quantity<'m> {
    fn from(measure: &'m Measure) -> Quantity<'m> {
        let (written, months, is_ratio) = (Some(measure), measure.in_months(), measure.is_percentage());
        Quantity { value: measure.in_si(), dimension: measure.dimension(), written, months, is_ratio }
    }
}

impl<'m> Quantity<'m> {
    pub fn new(value: f64, dimension: Dimension) -> Quantity<'m> {
        Quantity { value, dimension, written: None, months: None, is_ratio: false }
    }

    pub fn of_duration(text: &str) -> Option<Quantity<'m>> {
        let Time::Duration { months, seconds } = Time::parse(text)? else { return None };
        let value = months * MONTH + seconds;
        Some(Quantity { months: (months != 0.0).then_some(value / MONTH), ..Quantity::new(value, Dimension::TIME) })
    }

    /// A temperature that the rule writes, read as so many degrees. Anything else stays as it is.
    pub fn as_difference(self) -> Quantity<'m> {
        match self.written {
            Some(measure) if self.dimension == Dimension::TEMPERATURE => {
                Quantity::new(measure.as_difference(), Dimension::TEMPERATURE_DIFFERENCE)
            }
            _ => self,
        }
    }

    /// Whether it can stand for a quantity of another dimension. A bare 0 is the same in any unit, but not on any
    /// scale of temperature. Sound levels and prices often come as plain numbers, since no factor converts them.
    fn passes_for(self, dimension: Dimension) -> bool {
        let is_zero = self.value == 0.0 && self.dimension == Dimension::NONE && dimension != Dimension::TEMPERATURE;
        let is_level = self.dimension == Dimension::NONE && dimension == Dimension::DECIBEL;
        is_zero || !self.is_ratio && (is_level || self.dimension == dimension.without_money())
    }

    /// The two numbers in one unit, and the dimension that they share.
    pub fn aligned(self, other: Quantity) -> Result<(f64, f64, Dimension), Mismatch> {
        let (one, other) = match (self.dimension, other.dimension) {
            (Dimension::TEMPERATURE_DIFFERENCE, _) => (self, other.as_difference()),
            (_, Dimension::TEMPERATURE_DIFFERENCE) => (self.as_difference(), other),
            _ => (self, other),
        };
        match one.months.zip(other.months) {
            Some((one, other)) => Ok((one * MONTH, other * MONTH, Dimension::TIME)),
            None if one.dimension == other.dimension || other.passes_for(one.dimension) => {
                Ok((one.value, other.value, one.dimension))
            }
            None if one.passes_for(other.dimension) => Ok((one.value, other.value, other.dimension)),
            None => Err(Mismatch([(one.value, one.dimension), (other.value, other.dimension)])),
        }
    }

    /// They are equal within rounding and the tolerance, of which a percentage is of `other`.
    pub fn compare(self, other: Quantity, tolerance: Option<&Measure>) -> Result<Option<Ordering>, Mismatch> {
        let (one, other, dimension) = self.aligned(other)?;
        let tolerance = match tolerance {
            Some(share) if share.is_percentage() => share.as_difference() * other.abs(),
            Some(amount) if amount.number == 0.0 || amount.dimension().shares_units_with(dimension) => {
                amount.as_difference()
            }
            Some(amount) => Quantity::new(1.0, dimension).aligned(amount.into())?.1,
            None => 0.0,
        };
        let is_near = (one - other).abs() <= tolerance + rounding(one, other, dimension) && (one - other).is_finite();
        Ok(if is_near { Some(Ordering::Equal) } else { one.partial_cmp(&other) })
    }
}

/// How far two numbers may differ through rounding alone: a part in a million. For lengths it is kept between
/// a micrometre and a tenth of a millimetre, since map coordinates are large.
pub fn rounding(one: f64, other: f64, dimension: Dimension) -> f64 {
    let relative = 1e-6 * one.abs().max(other.abs());
    match dimension {
        _ if !relative.is_finite() => 0.0,
        Dimension::LENGTH => relative.clamp(1e-6, 1e-4),
        Dimension::NONE if one.fract() == 0.0 && other.fract() == 0.0 => 0.0,
        // A difference of 0 is what is left of two numbers near 300.
        Dimension::TEMPERATURE_DIFFERENCE => relative.max(1e-9),
        _ => relative.max(1e-15),
    }
}
