//! One value against a clause's test.

use super::equality::{self, Lookup};
use super::item::{Item, Scalar};
use super::quantity::Mismatch;
use super::truth::{Doubt, Truth};
use super::{Evaluated, Evaluator, Scope, shapes};
use crate::engine::{Comparison, Undecided};
use crate::ifc::materials::coverage;
use crate::ifc::time::Time;
use crate::ifc::uri;
use crate::language::syntax::{Clause, Kind, Operand, Term, Test, TextTest, Value};
use crate::language::text::fold;
use crate::language::units::Dimension;
use crate::message::say;

/// A list that is the same for all elements, made quick to ask.
pub struct Choices {
    lookup: Lookup,
    /// The places of the members that are missing: one that is absent, and one that is missing in another way.
    missing: Vec<usize>,
}

impl<'m> Evaluator<'m> {
    /// `item` is not missing.
    pub(super) fn test(
        &self,
        id: usize,
        clause: &'m Clause,
        item: &Item<'m>,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Truth<'m>> {
        let ordered = |operand, comparison| {
            self.against(operand, scope, |other| self.order(clause, comparison, item, other, scope))
        };
        let truth = match (clause.test, &clause.operands[..]) {
            // A filter may drop what the mesher cannot make, but that must not become a finding.
            (Test::Kind(Kind::Closed), _) if !scope.filters => {
                item.instance().map(shapes::openness).transpose()?.is_some_and(|fault| fault.is_none()).into()
            }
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
            (Test::Among, operands) => {
                Truth::any(operands.iter().map(|operand| self.among(clause, item, operand, scope)))?
            }
            (_, operands) => Truth::any(
                operands.iter().map(|operand| self.against(operand, scope, |other| self.equal(clause, item, other))),
            )?,
        };
        self.note_near_value(id, clause, item, truth, scope);
        Ok(truth)
    }

    /// Tests against an operand that is one value.
    fn against(
        &self,
        operand: &'m Operand,
        scope: Scope<'_, 'm>,
        test: impl Fn(&Item<'m>) -> Evaluated<Truth<'m>>,
    ) -> Evaluated<Truth<'m>> {
        let other = self.single(&operand.value, scope)?;
        if other.is_missing() { Ok(Truth::lacking(operand, &other)) } else { test(&other) }
    }

    /// Tests against each value of an operand, of which one is enough.
    fn against_any(
        &self,
        operand: &'m Operand,
        scope: Scope<'_, 'm>,
        test: impl Fn(&Item<'m>) -> Evaluated<Truth<'m>>,
    ) -> Evaluated<Truth<'m>> {
        let any = |others: &[Item<'m>]| match others {
            [] if operand.optional => Ok(Truth::Excused),
            _ => any_of(operand, others.iter(), &test),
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
    ) -> Evaluated<Truth<'m>> {
        let equal = |other: &Item<'m>| self.equal(clause, item, other);
        if let Some(others) = self.constant(&operand.value, scope).transpose()?
            && !others.is_empty()
            && let Some(choices) = self.memos[operand.value.id].choices.get_or_init(|| Choices::of(others, clause))
            && let Some(candidates) = choices.lookup.candidates(item)
        {
            return any_of(
                operand,
                candidates.chain(choices.missing.iter().copied()).map(|place| &others[place]),
                equal,
            );
        }
        self.against_any(operand, scope, equal)
    }

    pub(super) fn equal(&self, clause: &'m Clause, one: &Item<'m>, other: &Item<'m>) -> Evaluated<Truth<'m>> {
        self.note_bare_money(one, other);
        let subject = &clause.subject.value;
        let answer =
            equality::equal(one, other, clause.into()).map_err(|mismatch| self.mismatch(subject, &mismatch))?;
        Ok(answer.map_or_else(|| Truth::Unknown(Doubt::about(one, subject)), Truth::from))
    }

    fn order(
        &self,
        clause: &'m Clause,
        comparison: Comparison,
        one: &Item<'m>,
        other: &Item<'m>,
        scope: Scope,
    ) -> Evaluated<Truth<'m>> {
        self.note_bare_money(one, other);
        let subject = &clause.subject.value;
        match equality::order(one, other, clause.into()).map_err(|mismatch| self.mismatch(subject, &mismatch))? {
            // Then the mistake is the rule's, and every element would be left out.
            None if scope.filters && other.moment().is_none() => {
                let found = self.listed(&[one.clone(), other.clone()], None);
                Err(Undecided::of(say!("not-in-order", source = self.statement.source(&subject.span), found)))
            }
            None => Ok(Truth::Unknown(Doubt::about(one, subject))),
            ordering => Ok(comparison.accepts(ordering).into()),
        }
    }

    pub(super) fn mismatch(&self, value: &Value, &Mismatch([(one, own), (other, theirs)]): &Mismatch) -> Undecided {
        let hint = match [own, theirs] {
            both if both.contains(&Dimension::TEMPERATURE_DIFFERENCE) => Some(say!("write-a-difference-in-kelvin")),
            both if both.contains(&Dimension::TEMPERATURE) && both.contains(&Dimension::NONE) => {
                Some(say!("give-the-scale"))
            }
            _ => None,
        };
        let (source, one, other) =
            (self.statement.source(&value.span), own.si_unit().show(one), theirs.si_unit().show(other));
        let cause = say!("dimensions-differ", source, own = own.describe(), one, theirs = theirs.describe(), other);
        Undecided::of(cause).hint(hint).at(&self.statement.text, value.span.clone())
    }

    fn multiple(&self, clause: &'m Clause, item: &Item<'m>, step: &Item<'m>) -> Evaluated<Truth<'m>> {
        let Some((number, step)) = item.quantity().zip(step.quantity()) else {
            return Ok(Truth::Unknown(Doubt::about(item, &clause.subject.value)));
        };
        let (number, step, dimension) =
            number.aligned(step).map_err(|mismatch| self.mismatch(&clause.subject.value, &mismatch))?;
        let nearest = if step == 0.0 { 0.0 } else { (number / step).round() * step };
        self.equal(clause, &item.becomes(Scalar::Number(number, dimension)), &Scalar::Number(nearest, dimension).into())
    }

    fn text_test(
        &self,
        clause: &'m Clause,
        test: TextTest,
        item: &Item<'m>,
        operand: &'m Operand,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Truth<'m>> {
        // A number has no text in it, which is what `none of [attributes] may contain …` asks.
        let Some(text) = item.text() else {
            let doubt = Doubt::about(item, &clause.subject.value);
            return Ok(if clause.quantifier.is_some() { Truth::Fails } else { Truth::Unknown(doubt) });
        };
        let folded = fold(text, clause.any_case);
        self.against_any(operand, scope, |other| {
            let Some(part) = other.text().map(|part| fold(part, clause.any_case)) else {
                return Ok(Truth::Unknown(Doubt::about(other, &operand.value)));
            };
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

impl Choices {
    fn of(members: &[Item], clause: &Clause) -> Option<Choices> {
        let lookup = Lookup::of(members.iter().enumerate().filter(|(_, member)| !member.is_missing()), clause.into())?;
        let first =
            |is_absent| members.iter().position(|member| member.is_missing() && member.is_absent() == is_absent);
        Some(Choices { lookup, missing: [true, false].into_iter().filter_map(first).collect() })
    }
}

fn any_of<'i, 'm: 'i>(
    operand: &'m Operand,
    others: impl Iterator<Item = &'i Item<'m>>,
    test: impl Fn(&Item<'m>) -> Evaluated<Truth<'m>>,
) -> Evaluated<Truth<'m>> {
    Truth::any(others.map(|other| if other.is_missing() { Ok(Truth::lacking(operand, other)) } else { test(other) }))
}

fn is_of_kind(item: &Item, kind: Kind) -> bool {
    match kind {
        Kind::Boolean => matches!(item.scalar, Scalar::Truth(Some(_))),
        Kind::Number => item.number().is_some(),
        Kind::WholeNumber => item.number().is_some_and(|(number, dimension)| {
            [Dimension::NONE, Dimension::DECIBEL].contains(&dimension.without_money())
                && (number - number.round()).abs() < 1e-9
        }),
        Kind::Text => item.text().is_some(),
        Kind::Date => match item.text() {
            Some(text) => matches!(Time::parse(text), Some(Time::Instant(_))),
            None => item.moment().is_some(),
        },
        Kind::Uri => item.text().is_some_and(uri::is_absolute),
        Kind::Physical => item.instance().is_some_and(coverage::is_physical),
        Kind::Shaped => item.instance().is_some_and(shapes::has_shape),
        Kind::Closed => item.instance().is_some_and(shapes::is_closed),
    }
}
