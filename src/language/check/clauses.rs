//! Whether a clause's test suits its values.

use std::ops::Range;

use super::sort::{Sort, overlap};
use super::{Check, Checked};
use crate::engine::Comparison;
use crate::language::syntax::{Clause, Fact, Function, Kind, Quantifier, Reading, Term, Test, Value};
use crate::language::units::Dimension;

impl Check<'_> {
    pub(super) fn clause(&self, clause: &Clause, span: &Range<usize>, it: &Sort) -> Checked<()> {
        let subject = &clause.subject.value;
        let shape = self.value(subject, it)?;
        let takes_list = matches!(clause.test, Test::SameAs | Test::LeadsBack)
            || clause.test == Test::Given && !self.may_have_gaps(subject, it)?;
        if shape.is_list && clause.quantifier.is_none() && !takes_list {
            let list = self.source(subject);
            let help = match clause.spans_selection() {
                true => {
                    format!("to compare whole lists, write `[sequence of {list}]`, and for their members, `each of`")
                }
                false => "put `some of`, `each of` or `none of` before it".into(),
            };
            return Err(self.error(&subject.span, format!("`{list}` is a list; {help}")));
        }
        if clause.quantifier.is_some() && matches!(clause.test, Test::SameAs | Test::LeadsBack) {
            return Err(
                self.error(span, "this is about the list as a whole, so it takes no `some of`, `each of` or `none of`")
            );
        }
        if clause.quantifier == Some(Quantifier::None) && clause.negated && clause.test != Test::Given {
            return Err(self.error(
                span,
                "`none of` with `not` says the opposite of what it seems to; write `none of … may`, or `each of`",
            ));
        }
        if clause.values().all(|value| value.node.is_literal()) {
            return Err(self.error(&subject.span, "this says nothing of the model; a property is `property 'Name'`"));
        }
        for operand in clause.operands.iter().map(|operand| &operand.value) {
            let takes_list = matches!(clause.test, Test::Among | Test::SameAs | Test::Text(_) | Test::Spatial(_));
            let sort = if takes_list { self.value(operand, it)?.sort } else { self.operand(operand, clause, it)? };
            self.pair(clause, (subject, &shape.sort), (operand, &sort))?;
        }
        if matches!(clause.test, Test::Spatial(_) | Test::Kind(Kind::Shaped | Kind::Closed)) {
            self.expect_product(&subject.span, &shape.sort)?;
        } else if clause.test == Test::LeadsBack {
            self.way_onward(subject, it)?;
        } else if clause.test == Test::Has && !matches!(shape.sort, Sort::Instance(_) | Sort::Unknown) {
            let cause = format!("`{}` is {}, and no element", self.source(subject), shape.sort.describe());
            return Err(self.error(&subject.span, cause));
        }
        self.bounds(clause, span)?;
        self.modifiers(clause, span, &shape.sort)
    }

    /// Whether some members of a list may be missing while others are not, so that `given` could mean two things.
    fn may_have_gaps(&self, list: &Value, it: &Sort) -> Checked<bool> {
        Ok(match &list.node {
            Term::Read(_, base) | Term::Column(_, Some(base)) => self.value(base, it)?.is_list,
            Term::Apply(_, inner) => self.may_have_gaps(inner, it)?,
            Term::Join(_, first, second) => self.may_have_gaps(first, it)? || self.may_have_gaps(second, it)?,
            _ => false,
        })
    }

    fn operand(&self, operand: &Value, clause: &Clause, it: &Sort) -> Checked<Sort> {
        if clause.test == Test::Compare(Comparison::Equal) && self.value(operand, it)?.is_list {
            return Err(
                self.error(&operand.span, format!("`{}` is a list; write `one of` before it", self.source(operand)))
            );
        }
        self.single(operand, it)
    }

    fn pair(&self, clause: &Clause, subject: (&Value, &Sort), operand: (&Value, &Sort)) -> Checked<()> {
        match clause.test {
            Test::Unique | Test::Identical => Ok(()),
            Test::Spatial(_) => self.expect_product(&operand.0.span, operand.1),
            Test::Text(_) if matches!((subject.1, operand.1), (Sort::Instance(_), Sort::Class | Sort::Number(_))) => {
                Err(self.error(
                    &operand.0.span,
                    "`contain` is for texts; write `[count of its contents where class is IfcDoor] must be at least 1`",
                ))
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
            (Term::Apply(Function::DataType, _), _) if is_entity => format!("{name} is an entity, and no data type"),
            (Term::Read(Reading::Fact(Fact::Class), _), _) | (_, Sort::Instance(_)) if !is_entity => {
                format!("{name} is a data type, and no entity")
            }
            (Term::Read(Reading::Property { .. }, _), _) if !is_entity => {
                format!("write `[data type of {source}] is {name}`")
            }
            (_, Sort::Instance(Some(kinds))) => match self.instances(&[name]) {
                Sort::Instance(Some(named)) if !overlap(kinds, &named) => {
                    format!("`{source}` is {}, and never an {name}", sort.describe())
                }
                _ => return Ok(()),
            },
            _ => return Ok(()),
        };
        Err(self.error(&class.span, cause))
    }

    fn bounds(&self, clause: &Clause, span: &Range<usize>) -> Checked<()> {
        let numbers = Vec::from_iter(
            clause
                .operands
                .iter()
                .filter_map(|own| if let Term::Number(own) = &own.value.node { Some(own) } else { None }),
        );
        let cause = match (clause.test, &numbers[..]) {
            (Test::Between, [least, most])
                if least.dimension() != most.dimension() && least.number != 0.0 && most.number != 0.0 =>
            {
                "the two ends are not of one kind; give each its unit"
            }
            (Test::Between, [least, most]) if least.in_si() > most.in_si() => {
                "nothing lies between these; put the lesser first"
            }
            (Test::MultipleOf, [step]) if step.number == 0.0 => "only 0 is a multiple of 0",
            _ => return Ok(()),
        };
        Err(self.error(span, cause))
    }

    fn modifiers(&self, clause: &Clause, span: &Range<usize>, sort: &Sort) -> Checked<()> {
        let (subject, compares) =
            (&clause.subject.value, !matches!(clause.test, Test::Given | Test::Kind(_) | Test::LeadsBack));
        if clause.test == Test::Has && (clause.any_case || clause.tolerance.is_some()) {
            let cause = "a facet compares as IDS does; for `in any case` or `within`, put the value in brackets";
            return Err(self.error(span, cause));
        } else if clause.any_case && (!compares || matches!(sort, Sort::Number(_) | Sort::Truth | Sort::Instance(_))) {
            return Err(self.error(span, "`in any case` is for comparing texts"));
        } else if clause.test == Test::Given
            && clause.subject.optional
            && clause.quantifier.is_none()
            && !clause.negated
        {
            return Err(self.error(span, "`given if it has one` always holds"));
        }
        let Some(tolerance) = &clause.tolerance else { return Ok(()) };
        if let Test::Spatial(_) = clause.test {
            let is_length = tolerance.number == 0.0 || tolerance.dimension() == Dimension::LENGTH;
            return if is_length {
                Ok(())
            } else {
                Err(self.error(span, "between shapes, the amount is a length, such as `10 mm`"))
            };
        } else if matches!(sort, Sort::Instance(_)) {
            return Err(self.error(span, "`within` is for numbers; for shapes, write `nearer than 1 m to`"));
        } else if !compares || matches!(clause.test, Test::Text(_) | Test::Unique) {
            return Err(self.error(span, "`within` is for comparing numbers, and not for `unique`"));
        }
        let fits =
            |own: &Dimension| *own == tolerance.dimension() || tolerance.is_percentage() || tolerance.number == 0.0;
        match self.expect_number(subject, sort)?.filter(|own| !fits(own)) {
            Some(own) => {
                let cause = format!(
                    "`{}` is {} and the tolerance is {}",
                    self.source(subject),
                    own.describe(),
                    tolerance.dimension().describe()
                );
                Err(self.error(span, cause).at_word("within"))
            }
            None => Ok(()),
        }
    }
}
