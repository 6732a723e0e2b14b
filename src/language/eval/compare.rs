//! One value against a clause's test.

use std::cmp::Ordering;

use super::item::{Item, Scalar, fold};
use super::logic::Truth;
use super::{Evaluated, Evaluator, Scope, shapes};
use crate::engine::{Comparison, Undecided};
use crate::ifc::classes::Class;
use crate::ifc::materials::coverage;
use crate::ifc::time::Time;
use crate::ifc::uri;
use crate::language::syntax::{Clause, Kind, Operand, Term, Test, TextTest};
use crate::language::units::Dimension;
use crate::message::say;

/// How far two numbers may differ through rounding alone: a part in a million. For lengths it is kept between
/// a micrometre and a tenth of a millimetre, since map coordinates are large.
fn rounding(one: f64, other: f64, dimension: Dimension) -> f64 {
    let relative = 1e-6 * one.abs().max(other.abs());
    match dimension {
        _ if !relative.is_finite() => 0.0,
        Dimension::LENGTH => relative.clamp(1e-6, 1e-4),
        Dimension::NONE if one.fract() == 0.0 && other.fract() == 0.0 => 0.0,
        _ => relative.max(1e-15),
    }
}

/// Whether two values of the model say the same.
pub fn is_same(one: &Item, other: &Item) -> bool {
    match one.number().zip(other.number()) {
        Some(((one, own), (other, theirs))) => {
            own == theirs && (one == other || (one - other).abs() <= rounding(one, other, own))
        }
        None => one.key(false) == other.key(false),
    }
}

impl<'m> Evaluator<'m> {
    /// `item` is not missing.
    pub(super) fn test(
        &self,
        id: usize,
        clause: &'m Clause,
        item: &Item<'m>,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Truth> {
        let ordered = |operand, comparison| {
            self.against(operand, scope, |other| self.order(clause, comparison, item, other, scope))
        };
        let truth = match (clause.test, &clause.operands[..]) {
            (Test::Kind(kind), _) => is_of_kind(item, kind).into(),
            (Test::Has, _) => self.has(clause, item, scope)?,
            (Test::Spatial(relation), _) => self.stands((clause, relation), item, scope)?,
            (Test::Unique | Test::Identical, _) => self.in_group(id, clause, item, scope)?,
            (Test::Compare(comparison), [operand]) if comparison.orders() => ordered(operand, comparison)?,
            (Test::Between, [least, most]) => {
                Truth::all([ordered(least, Comparison::AtLeast), ordered(most, Comparison::AtMost)])?
            }
            (Test::MultipleOf, [step]) => self.against(step, scope, |step| self.multiple(clause, item, step))?,
            (Test::Text(test), operands) => {
                Truth::any(operands.iter().map(|operand| self.text_test(clause, test, item, operand, scope)))?
            }
            (_, operands) => Truth::any(operands.iter().map(|operand| self.among(clause, item, operand, scope)))?,
        };
        self.near.note(id, clause, item, truth, scope);
        Ok(truth)
    }

    /// Tests against an operand that is one value.
    fn against(
        &self,
        operand: &'m Operand,
        scope: Scope<'_, 'm>,
        test: impl Fn(&Item<'m>) -> Evaluated<Truth>,
    ) -> Evaluated<Truth> {
        let other = self.single(&operand.value, scope)?;
        if other.is_missing() { Ok(lacking(operand, &other)) } else { test(&other) }
    }

    /// Tests against each value of an operand, of which one is enough.
    fn against_any(
        &self,
        operand: &'m Operand,
        scope: Scope<'_, 'm>,
        test: impl Fn(&Item<'m>) -> Evaluated<Truth>,
    ) -> Evaluated<Truth> {
        let any = |others: &[Item<'m>]| match others {
            [] if operand.optional => Ok(Truth::Excused),
            _ => Truth::any(
                others.iter().map(|other| if other.is_missing() { Ok(lacking(operand, other)) } else { test(other) }),
            ),
        };
        match self.constant(&operand.value, scope) {
            Some(others) => any(others?),
            None => any(&self.value(&operand.value, scope)?),
        }
    }

    fn among(
        &self,
        clause: &'m Clause,
        item: &Item<'m>,
        operand: &'m Operand,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Truth> {
        let equal = |other: &Item<'m>| self.equal(clause, item, other);
        if clause.test != Test::Among {
            return self.against(operand, scope, equal);
        }
        // A long list that is the same for all elements is asked by key.
        if let (Some(others), Scalar::Text(_) | Scalar::Instance(_)) =
            (self.constant(&operand.value, scope), &item.scalar)
        {
            let others = others?;
            let keys = self.memos[operand.value.id]
                .keys
                .get_or_init(|| others.iter().filter_map(|own| own.key(clause.any_case)).collect());
            let is_alike = others
                .first()
                .is_some_and(|first| first.text().is_some() == item.text().is_some() && !first.is_missing());
            if is_alike && !matches!(others[0].scalar, Scalar::Named(_) | Scalar::Class(_) | Scalar::Predefined(..)) {
                return Ok(item.key(clause.any_case).is_some_and(|key| keys.contains(&key)).into());
            }
        }
        self.against_any(operand, scope, equal)
    }

    pub(super) fn equal(&self, clause: &Clause, one: &Item<'m>, other: &Item<'m>) -> Evaluated<Truth> {
        let same_text = |one: &str, other: &str| fold(one, clause.any_case) == fold(other, clause.any_case);
        let holds = match (&one.scalar, &other.scalar) {
            (Scalar::Number(..), _) | (_, Scalar::Number(..)) => {
                return Ok(self.ordering(clause, one, other)?.map_or(Truth::Unknown, |own| own.is_eq().into()));
            }
            (Scalar::Truth(own), Scalar::Truth(theirs)) if own.is_some() || theirs.is_none() => own == theirs,
            (&Scalar::Truth(Some(own)), Scalar::Cell(cell, _)) | (Scalar::Cell(cell, _), &Scalar::Truth(Some(own))) => {
                cell.truth() == Some(own)
            }
            (Scalar::Instance(_), Scalar::Instance(_)) => one.key(false) == other.key(false),
            (Scalar::Class(own), Scalar::Class(theirs)) => own.entity_name() == theirs.entity_name(),
            (&(Scalar::Instance(instance) | Scalar::Class(instance)), Scalar::Named(name))
            | (Scalar::Named(name), &(Scalar::Instance(instance) | Scalar::Class(instance))) => {
                self.class(instance, name).has(instance)
            }
            (&Scalar::Class(instance), Scalar::Cell(cell, _)) | (Scalar::Cell(cell, _), &Scalar::Class(instance)) => {
                self.class(instance, &cell.text).has(instance)
            }
            (Scalar::Named(own), Scalar::Named(theirs)) => {
                self.own.0.schema().type_lineage(own).any(|name| name.eq_ignore_ascii_case(theirs))
            }
            (Scalar::Named(name), Scalar::Cell(cell, _)) | (Scalar::Cell(cell, _), Scalar::Named(name)) => {
                name.eq_ignore_ascii_case(&cell.text)
            }
            (Scalar::Predefined(name, Some(_)), _) if other.text().is_some_and(|text| same_text(name, text)) => true,
            _ => {
                return Ok(one
                    .text()
                    .zip(other.text())
                    .map_or(Truth::Unknown, |(one, other)| same_text(one, other).into()));
            }
        };
        Ok(holds.into())
    }

    fn class(&self, instance: crate::model::Instance, name: &str) -> Class {
        Class::named(instance.model().schema(), name)
    }

    /// `None` unless both are numbers. They are equal within rounding and the clause's tolerance.
    pub(super) fn ordering(&self, clause: &Clause, one: &Item, other: &Item) -> Evaluated<Option<Ordering>> {
        let Some((one, other)) = one.number().zip(other.number()) else { return Ok(None) };
        let subject = &clause.subject.value;
        let dimension = self.common_dimension(subject, one, other)?;
        let tolerance = match &clause.tolerance {
            Some(share) if share.is_percentage() => share.as_difference() * other.0.abs(),
            Some(amount) => self
                .common_dimension(subject, (1.0, dimension), (amount.as_difference(), amount.dimension()))
                .map(|_| amount.as_difference())?,
            None => 0.0,
        };
        let is_near =
            (one.0 - other.0).abs() <= tolerance + rounding(one.0, other.0, dimension) && (one.0 - other.0).is_finite();
        Ok(if is_near { Some(Ordering::Equal) } else { one.0.partial_cmp(&other.0) })
    }

    fn order(
        &self,
        clause: &Clause,
        comparison: Comparison,
        one: &Item<'m>,
        other: &Item<'m>,
        scope: Scope,
    ) -> Evaluated<Truth> {
        match self.ordering(clause, one, other)? {
            // Dropping it would let it pass unseen.
            None if scope.filters => {
                let (source, found) = (
                    self.statement.source(&clause.subject.value.span),
                    self.listed(&[one.clone(), other.clone()], None),
                );
                Err(Undecided::of(say!("not-in-order", source, found)))
            }
            None => Ok(Truth::Unknown),
            ordering => Ok(comparison.accepts(ordering).into()),
        }
    }

    fn multiple(&self, clause: &Clause, item: &Item<'m>, step: &Item<'m>) -> Evaluated<Truth> {
        let Some(((number, _), (step, dimension))) = item.number().zip(step.number()) else {
            return Ok(Truth::Unknown);
        };
        let nearest = Scalar::Number(if step == 0.0 { 0.0 } else { (number / step).round() * step }, dimension);
        self.equal(clause, item, &nearest.into())
    }

    fn text_test(
        &self,
        clause: &Clause,
        test: TextTest,
        item: &Item<'m>,
        operand: &'m Operand,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Truth> {
        // A number has no text in it, which is what `none of [attributes] may contain …` asks.
        let Some(text) = item.text() else {
            return Ok(if clause.quantifier.is_some() { Truth::Fails } else { Truth::Unknown });
        };
        let folded = fold(text, clause.any_case);
        self.against_any(operand, scope, |other| {
            let Some(part) = other.text().map(|part| fold(part, clause.any_case)) else { return Ok(Truth::Unknown) };
            Ok(match (test, &other.scalar, &operand.value.node) {
                (TextTest::Contains, ..) => folded.contains(&*part),
                (TextTest::Starts, ..) => folded.starts_with(&*part),
                (TextTest::Ends, ..) => folded.ends_with(&*part),
                (TextTest::Matches, &Scalar::Cell(_, row), Term::Column(..)) => {
                    self.cells(&operand.value)?.patterns[row].matches(text)
                }
                (TextTest::Matches, ..) => {
                    self.statement.resolved.patterns.get(&operand.value.id).is_some_and(|pattern| pattern.matches(text))
                }
            }
            .into())
        })
    }
}

fn lacking(operand: &Operand, item: &Item) -> Truth {
    if operand.optional && item.is_absent() { Truth::Excused } else { Truth::Unknown }
}

fn is_of_kind(item: &Item, kind: Kind) -> bool {
    match kind {
        Kind::Boolean => matches!(item.scalar, Scalar::Truth(Some(_))),
        Kind::Number => item.number().is_some(),
        Kind::WholeNumber => item
            .number()
            .is_some_and(|(number, dimension)| dimension == Dimension::NONE && (number - number.round()).abs() < 1e-9),
        Kind::Text => item.text().is_some(),
        Kind::Date => item.text().is_some_and(|text| matches!(Time::parse(text), Some(Time::Instant(_)))),
        Kind::Uri => item.text().is_some_and(uri::is_absolute),
        Kind::Physical => item.instance().is_some_and(coverage::is_physical),
        Kind::Shaped => item.instance().is_some_and(shapes::has_shape),
        Kind::Closed => item.instance().is_some_and(shapes::is_closed),
    }
}
