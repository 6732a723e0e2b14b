//! Sums, differences, products and quotients. With a list on one side, they apply to each member.

use super::item::{Gap, Item, Items, Scalar};
use super::quantity::{self, Mismatch, Quantity};
use super::{Evaluated, Evaluator, Scope};
use crate::engine::Undecided;
use crate::language::syntax::{Operator, Value};
use crate::language::units::Dimension;
use crate::message::say;

const TEMPERATURE: Dimension = Dimension::TEMPERATURE;
const DIFFERENCE: Dimension = Dimension::TEMPERATURE_DIFFERENCE;

impl<'m> Evaluator<'m> {
    pub(super) fn arithmetic(
        &self,
        value: &'m Value,
        operator: Operator,
        [left, right]: [&'m Value; 2],
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Items<'m>> {
        let (ones, others) = (self.members(left, scope)?, self.members(right, scope)?);
        let combined = |one, other| self.combined(value, operator, one, other);
        match (&ones[..], &others[..]) {
            ([one], [other]) => Ok(Items::from_buf([combined(one, other)?])),
            (_, [other]) => ones.iter().map(|one| Ok(Item { holder: one.holder, ..combined(one, other)? })).collect(),
            ([one], _) => {
                others.iter().map(|other| Ok(Item { holder: other.holder, ..combined(one, other)? })).collect()
            }
            ([], _) | (_, []) => Ok(Items::new()),
            _ => {
                let (source, all) = (self.statement.source(&right.span), self.listed(&others, None));
                Err(Undecided::of(say!("several-values", source, all, is_in_any_set = false)))
            }
        }
    }

    fn combined(&self, value: &'m Value, operator: Operator, left: &Item<'m>, right: &Item<'m>) -> Evaluated<Item<'m>> {
        // A member that leads nowhere stays that, and a partial total stays partial.
        let missing = [left, right].into_iter().filter(|item| item.is_missing());
        if let Some(missing) = missing.min_by_key(|item| !item.is_dead_end()) {
            return Ok(missing.clone());
        }
        let unusable = || Scalar::missing(value, Gap::Unusable);
        let period = || left.moment()?.since(right.moment()?);
        let scalar = match (quantity::pair(left, right), operator) {
            (Some([one, other]), _) => {
                match of_numbers(operator, one, other).map_err(|mismatch| self.mismatch(value, &mismatch))? {
                    (number, dimension) if number.is_finite() => Scalar::Number(number, dimension),
                    _ => unusable(),
                }
            }
            (None, Operator::Minus) => {
                period().map_or_else(unusable, |(seconds, months)| Scalar::Period(seconds, months))
            }
            (None, Operator::Plus) => left
                .text()
                .zip(right.text())
                .map_or_else(unusable, |(left, right)| Scalar::text([left, right].concat())),
            (None, _) => unusable(),
        };
        Ok(Item { is_from_table: left.is_from_table || right.is_from_table, ..scalar.into() })
    }
}

fn of_numbers(operator: Operator, one: Quantity, other: Quantity) -> Result<(f64, Dimension), Mismatch> {
    match operator {
        Operator::Times => product(one, other, 1),
        Operator::Over => product(one, other, -1),
        Operator::Minus => difference(one, other),
        Operator::Plus | Operator::OrElse => sum(one, other),
    }
}

/// With a power of -1, the quotient.
fn product(one: Quantity, other: Quantity, power: i8) -> Result<(f64, Dimension), Mismatch> {
    if one.dimension.currency().zip(other.dimension.currency()).is_some_and(|(one, other)| one != other) {
        return Err(Mismatch([(one.value, one.dimension), (other.value, other.dimension)]));
    }
    // Beside a coefficient, `20 °C` is so many degrees.
    let degrees = |quantity: Quantity, beside: Quantity| match beside.dimension {
        Dimension::NONE | TEMPERATURE => quantity.value,
        _ => quantity.as_difference().value,
    };
    let (left, right) = (degrees(one, other), degrees(other, one));
    let dimension = match one.dimension.times(other.dimension, power) {
        TEMPERATURE if one.dimension != TEMPERATURE && other.dimension != TEMPERATURE => DIFFERENCE,
        dimension => dimension,
    };
    Ok((if power > 0 { left * right } else { left / right }, dimension))
}

/// What is added to a temperature is so many degrees.
fn sum(one: Quantity, other: Quantity) -> Result<(f64, Dimension), Mismatch> {
    let (one, other) = match (one.dimension, other.dimension) {
        (TEMPERATURE, TEMPERATURE) if other.written.is_some() => (one, other.as_difference()),
        (TEMPERATURE, TEMPERATURE) => (one.as_difference(), other),
        _ => (one, other),
    };
    match (one.dimension, other.dimension) {
        (TEMPERATURE, DIFFERENCE) | (DIFFERENCE, TEMPERATURE) if !is_written_beside_difference(one, other) => {
            Ok((one.value + other.value, TEMPERATURE))
        }
        _ => one.aligned(other).map(|(one, other, dimension)| (one + other, dimension)),
    }
}

/// In `(A - B) + 2 K`, both are differences.
fn is_written_beside_difference(one: Quantity, other: Quantity) -> bool {
    [one, other].iter().any(|quantity| quantity.dimension == TEMPERATURE && quantity.written.is_some_and(is_in_kelvin))
}

fn is_in_kelvin(measure: &crate::language::units::Measure) -> bool {
    measure.unit.as_ref().is_some_and(|unit| unit.offset == 0.0)
}

/// Two temperatures differ by so many degrees. Kelvins that the rule writes are such a difference themselves.
fn difference(one: Quantity, other: Quantity) -> Result<(f64, Dimension), Mismatch> {
    let other = if other.written.is_some_and(is_in_kelvin) { other.as_difference() } else { other };
    match (one.dimension, other.dimension) {
        (TEMPERATURE, TEMPERATURE) => Ok((one.value - other.value, DIFFERENCE)),
        (TEMPERATURE, DIFFERENCE) if !is_written_beside_difference(one, other) => {
            Ok((one.value - other.value, TEMPERATURE))
        }
        _ => one.aligned(other).map(|(one, other, dimension)| (one - other, dimension)),
    }
}
