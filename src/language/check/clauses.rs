//! Whether a clause's test suits its values.

use std::ops::Range;

use super::sort::{Size, Sort, TextKind, overlap, write};
use super::{Check, Checked};
use crate::engine::Comparison;
use crate::language::syntax::{Clause, Fact, Function, Kind, Quantifier, Reading, Term, Test, Value};
use crate::language::units::Dimension;
use crate::message::say;

impl Check<'_> {
    pub(super) fn clause(&self, clause: &Clause, span: &Range<usize>, it: &Sort) -> Checked<()> {
        let subject = &clause.subject.value;
        let shape = self.value(subject, it)?;
        let takes_list = matches!(clause.test, Test::SameAs | Test::LeadsBack)
            || clause.test == Test::Given && !self.may_have_gaps(subject, it)?;
        if shape.size != Size::One && clause.quantifier.is_none() && !takes_list {
            let list = self.source(subject);
            let hint =
                if clause.spans_selection() { say!("compare-whole-lists", list) } else { say!("add-a-quantifier") };
            if shape.size == Size::List {
                return Err(self.error(&subject.span, say!("is-a-list", list)).hint(hint));
            }
            self.warn_at(&subject.span, "several-values", say!("one-of-each", list), hint);
        }
        if clause.quantifier.is_some() && matches!(clause.test, Test::SameAs | Test::LeadsBack) {
            return Err(self.error(span, say!("takes-no-quantifier")));
        } else if clause.quantifier == Some(Quantifier::None) && clause.negated && clause.test != Test::Given {
            return Err(self.error(span, say!("none-of-with-not")));
        } else if clause.values().all(|value| value.node.is_literal()) {
            return Err(self.error(&subject.span, say!("says-nothing-of-model")));
        }
        for operand in clause.operands.iter().map(|operand| &operand.value) {
            let takes_list = matches!(clause.test, Test::Among | Test::SameAs | Test::Text(_) | Test::Spatial(_));
            let sort = if takes_list { self.value(operand, it)?.sort } else { self.operand(operand, clause, it)? };
            self.pair(clause, (subject, &shape.sort), (operand, &sort))?;
        }
        if matches!(clause.test, Test::Spatial(_) | Test::Kind(Kind::Shaped | Kind::Closed)) {
            self.expect_product(&subject.span, &shape.sort)?;
        } else if clause.test == Test::LeadsBack {
            self.reached(subject, it)?;
        } else if clause.test == Test::Has && !matches!(shape.sort, Sort::Instance(_) | Sort::Unknown) {
            return Err(self.error(
                &subject.span,
                say!("is-no-element", source = self.source(subject), sort = shape.sort.describe()),
            ));
        }
        self.classes(clause, span, &shape.sort, it)?;
        self.bounds(clause, span)?;
        self.modifiers(clause, span, &shape.sort)
    }

    fn classes(&self, clause: &Clause, span: &Range<usize>, sort: &Sort, it: &Sort) -> Checked<()> {
        if let Term::Read(Reading::Fact(Fact::Class), base) = &clause.subject.value.node {
            let names = clause
                .operands
                .iter()
                .map(|operand| if let Term::Class(name) = &operand.value.node { Some(name.as_str()) } else { None });
            if let Some(names @ [_, ..]) = names.collect::<Option<Vec<_>>>().as_deref() {
                self.warn_of_other_class(span, &self.value(base, it)?.sort, names);
            }
        } else if clause.test == Test::Kind(Kind::Physical) {
            self.warn_of_other_class(span, sort, &["IfcElement"]);
        }
        Ok(())
    }

    /// Whether some members of a list may be missing while others are not, so that `given` could mean two things.
    fn may_have_gaps(&self, list: &Value, it: &Sort) -> Checked<bool> {
        Ok(match &list.node {
            Term::Read(_, base) | Term::Column(_, Some(base)) | Term::Each(_, base) => {
                self.value(base, it)?.size == Size::List
            }
            Term::Named(_, named, base) => {
                self.value(base, it)?.size == Size::List || self.may_have_gaps(named, &self.value(base, it)?.sort)?
            }
            Term::Apply(Function::Known, _) => false,
            Term::Apply(_, inner) => self.may_have_gaps(inner, it)?,
            Term::Join(_, first, second) => self.may_have_gaps(first, it)? || self.may_have_gaps(second, it)?,
            _ => false,
        })
    }

    fn operand(&self, operand: &Value, clause: &Clause, it: &Sort) -> Checked<Sort> {
        if clause.test == Test::Compare(Comparison::Equal) && self.value(operand, it)?.size == Size::List {
            return Err(self
                .error(&operand.span, say!("is-a-list", list = self.source(operand)))
                .hint(say!("write-one-of")));
        }
        self.single(operand, it)
    }

    fn pair(&self, clause: &Clause, subject: (&Value, &Sort), operand: (&Value, &Sort)) -> Checked<()> {
        match clause.test {
            Test::Unique | Test::Identical => Ok(()),
            Test::Spatial(_) => self.expect_product(&operand.0.span, operand.1),
            Test::Text(_) if matches!((subject.1, operand.1), (Sort::Instance(_), Sort::Class | Sort::Number(_))) => {
                Err(self.error(&operand.0.span, say!("contain-is-for-texts")))
            }
            Test::Text(_) => {
                self.expect_text(subject.0, subject.1).and_then(|()| self.expect_text(operand.0, operand.1))
            }
            Test::Compare(Comparison::Equal) | Test::Among | Test::SameAs => {
                let is_text = |sort: &Sort| matches!(sort, Sort::Text(_));
                if !(clause.any_case && is_text(subject.1) && is_text(operand.1)) {
                    self.expect_alike(subject, operand)?;
                }
                self.expect_possible_class(subject, operand.0)
            }
            // A label may hold a date.
            _ if [subject.1, operand.1].contains(&&Sort::Text(TextKind::Time))
                && [subject.1, operand.1].iter().all(|sort| matches!(sort, Sort::Text(_))) =>
            {
                Ok(())
            }
            _ if subject.1.may_be_date() => Ok(()),
            _ => {
                self.expect_number(subject.0, subject.1)?;
                self.expect_number(operand.0, operand.1)?;
                self.expect_alike(subject, operand)
            }
        }
    }

    /// An instance is of an entity, and a value of a data type.
    fn expect_possible_class(&self, (subject, sort): (&Value, &Sort), class: &Value) -> Checked<()> {
        let Term::Class(name) = &class.node else { return Ok(()) };
        let is_entity = crate::schema::all().any(|schema| schema.entity(name).is_some());
        let source = self.source(subject);
        let cause = match (&subject.node, sort) {
            (Term::Apply(Function::DataType, _), _) if is_entity => say!("entity-for-data-type", name),
            (Term::Read(Reading::Fact(Fact::Class), _), _) | (_, Sort::Instance(_)) if !is_entity => {
                say!("data-type-for-entity", name)
            }
            (Term::Read(Reading::Property { .. }, _), _) if !is_entity => {
                write(format!("[data type of {source}] is {name}"))
            }
            (_, Sort::Instance(Some(kinds))) => match self.instances(&[name]) {
                Sort::Instance(Some(named)) if !overlap(kinds, &named) => {
                    say!("is-never-an", source, sort = sort.describe(), name)
                }
                _ => return Ok(()),
            },
            _ => return Ok(()),
        };
        Err(self.error(&class.span, cause))
    }

    fn bounds(&self, clause: &Clause, span: &Range<usize>) -> Checked<()> {
        let numbers =
            Vec::from_iter(clause.operands.iter().filter_map(|operand| {
                if let Term::Number(measure) = &operand.value.node { Some(measure) } else { None }
            }));
        let cause = match (clause.test, &numbers[..]) {
            (Test::Between, [least, most])
                if least.dimension() != most.dimension() && least.number != 0.0 && most.number != 0.0 =>
            {
                say!("ends-differ")
            }
            (Test::Between, [least, most]) if least.in_si() > most.in_si() => {
                say!("ends-reversed")
            }
            (Test::MultipleOf, [step]) if step.number == 0.0 => say!("multiple-of-zero"),
            _ => return Ok(()),
        };
        Err(self.error(span, cause))
    }

    fn modifiers(&self, clause: &Clause, span: &Range<usize>, sort: &Sort) -> Checked<()> {
        let (subject, compares) =
            (&clause.subject.value, !matches!(clause.test, Test::Given | Test::Kind(_) | Test::LeadsBack));
        if clause.test == Test::Has && (clause.any_case || clause.tolerance.is_some()) {
            return Err(self.error(span, say!("facet-compares-as-ids")));
        } else if clause.any_case && (!compares || matches!(sort, Sort::Number(_) | Sort::Truth | Sort::Instance(_))) {
            return Err(self.error(span, say!("any-case-is-for-texts")));
        } else if clause.test == Test::Given
            && clause.subject.optional
            && clause.quantifier.is_none()
            && !clause.negated
        {
            return Err(self.error(span, say!("given-if-it-has-one")));
        }
        let Some(tolerance) = &clause.tolerance else { return Ok(()) };
        if let Test::Spatial(_) = clause.test {
            let is_length = tolerance.number == 0.0 || tolerance.dimension() == Dimension::LENGTH;
            return if is_length { Ok(()) } else { Err(self.error(span, say!("amount-is-a-length"))) };
        } else if matches!(sort, Sort::Instance(_)) {
            return Err(self.error(span, say!("within-is-not-for-shapes")));
        } else if !compares || matches!(clause.test, Test::Text(_) | Test::Unique) {
            return Err(self.error(span, say!("within-is-for-numbers")));
        }
        let fits = |dimension: &Dimension| {
            let is_plain = |dimension: Dimension| dimension == Dimension::NONE || dimension == Dimension::DECIBEL;
            let are_levels = is_plain(*dimension) && is_plain(tolerance.dimension());
            dimension.shares_units_with(tolerance.dimension())
                || are_levels
                || tolerance.is_percentage()
                || tolerance.number == 0.0
        };
        match self.expect_number(subject, sort)?.filter(|dimension| !fits(dimension)) {
            Some(dimension) => {
                let (own, theirs) = (dimension.describe(), tolerance.dimension().describe());
                Err(self
                    .error(span, say!("tolerance-differs", source = self.source(subject), own, theirs))
                    .at_word("within"))
            }
            None => Ok(()),
        }
    }
}
