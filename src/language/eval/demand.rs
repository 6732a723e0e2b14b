//! What a finding says is needed.

use super::item::Item;
use super::wording::elsewhere;
use super::{Evaluated, Evaluator, Scope};
use crate::engine::Comparison;
use crate::ifc::materials::titled;
use crate::language::syntax::{Clause, Condition, Kind, Logic, Operand, Quantifier, Term, Test, TextTest};
use crate::message::{Argument, Message, all_of, either, say, term};

impl<'m> Evaluator<'m> {
    /// What would satisfy a condition, with the name of its value: `FireRating to be '60'`.
    pub(super) fn requirement(&self, condition: &'m Condition, scope: Scope<'_, 'm>) -> Evaluated<Argument> {
        let each = |parts: &'m [Condition]| {
            parts.iter().map(|part| self.requirement(part, scope)).collect::<Evaluated<Vec<_>>>()
        };
        Ok(match &condition.node {
            Logic::And(parts) => all_of(each(parts)?),
            Logic::Or(parts) => either(each(parts)?),
            Logic::Clause(clause) if clause.test == Test::Given && !clause.forbids() => {
                self.label(&clause.subject.value)
            }
            Logic::Clause(clause) if clause.test == Test::Has => self.demand(clause, scope)?,
            Logic::Clause(clause) if !matches!(clause.test, Test::Spatial(_) | Test::LeadsBack) => {
                let what = if clause.subject.value.node == Term::It {
                    term("class")
                } else {
                    self.label(&clause.subject.value)
                };
                say!("to-be", what, demand = self.demand(clause, scope)?).into()
            }
            _ => say!("to-meet", condition = self.statement.source(&condition.span)).into(),
        })
    }

    /// What follows "needs".
    pub(super) fn demand(&self, clause: &'m Clause, scope: Scope<'_, 'm>) -> Evaluated<Argument> {
        let operands: Vec<Argument> =
            clause.operands.iter().map(|operand| self.operand(operand, clause, scope)).collect::<Evaluated<_>>()?;
        let (values, first) = (either(&operands), operands.first());
        let negated = clause.forbids();
        let mut demand: Argument = match clause.test {
            Test::Given => say!("a-value").into(),
            Test::Compare(Comparison::Equal) | Test::Among | Test::SameAs | Test::LeadsBack | Test::Spatial(_) => {
                values
            }
            Test::Compare(comparison) => comparison.with(values).into(),
            Test::Has => self.facet(clause)?.wording().into(),
            Test::Between => say!("between", least = first, most = operands.last()).into(),
            Test::MultipleOf => say!("multiple-of", values).into(),
            Test::Text(TextTest::Contains) => say!("text-containing", negated, values).into(),
            Test::Text(TextTest::Starts) => say!("text-starting", negated, values).into(),
            Test::Text(TextTest::Ends) => say!("text-ending", negated, values).into(),
            Test::Text(TextTest::Matches) => say!("text-matching", negated, pattern = values).into(),
            Test::Kind(kind) => kind_of_value(kind).into(),
            Test::Unique => say!("unique-values").into(),
            Test::Identical => say!("identical-values").into(),
        };
        if negated && !matches!(clause.test, Test::Text(_)) {
            demand = say!("anything-but", values = demand).into();
        }
        if clause.any_case {
            demand = say!("in-any-case", demand).into();
        }
        if let Some(tolerance) = &clause.tolerance {
            demand = say!("within", demand, tolerance = tolerance.to_string()).into();
        }
        Ok(if clause.quantifier == Some(Quantifier::Some) { say!("one-that-is", demand).into() } else { demand })
    }

    /// `100 mm`, or `its Width, 350 mm`.
    fn operand(&self, operand: &'m Operand, clause: &'m Clause, scope: Scope<'_, 'm>) -> Evaluated<Argument> {
        let value = &operand.value;
        let items = match &value.node {
            Term::Number(measure) => return Ok(measure.to_string().into()),
            Term::Column(column, None) if column.table.is_some() => {
                return Ok(say!("one-in", column = term(column.to_string())).into());
            }
            _ => self.value(value, scope)?,
        };
        let found = crate::message::list(
            items.iter().map(|item| self.shown(item, clause)),
            if clause.test == Test::SameAs { crate::message::Joint::And } else { crate::message::Joint::Or },
        );
        let holder = if let [only] = &items[..] { elsewhere(only, scope) } else { None };
        let (value, found, holder) = match self.origin(value, scope)? {
            Some((read, origin)) => (
                read,
                say!("which-gives", origin = self.shown(&origin, clause), found).into(),
                elsewhere(&origin, scope),
            ),
            None => (value, found, holder),
        };
        Ok(match (&value.node, holder) {
            (node, _) if node.is_literal() || matches!(node, Term::Column(_, None) | Term::It | Term::Element) => found,
            _ if items.iter().all(Item::is_missing) => term(self.statement.source(&value.span)),
            (Term::Column(_, Some(key)), _) => {
                say!("value-for", found, key = self.listed(&self.value(key, scope)?, None)).into()
            }
            (Term::Read(_, base), _) if base.node == Term::It => {
                say!("its-value", what = self.label(value), found).into()
            }
            (Term::Named(name, _, base), _) if base.node == Term::It => say!("its-value", what = name, found).into(),
            (Term::Read(..), Some(holder)) => {
                say!("their-value", what = self.label(value), holder = titled(holder), found).into()
            }
            _ => say!("worked-out", what = term(self.statement.source(&value.span)), found).into(),
        })
    }
}

fn kind_of_value(kind: Kind) -> Message {
    match kind {
        Kind::Boolean => say!("a-boolean"),
        Kind::Number => say!("a-number"),
        Kind::WholeNumber => say!("a-whole-number"),
        Kind::Text => say!("a-text"),
        Kind::Date => say!("a-date"),
        Kind::Uri => say!("a-uri"),
        Kind::Physical => say!("a-physical-element"),
        Kind::Shaped => say!("a-shape"),
        Kind::Closed => say!("a-closed-shape"),
    }
}
