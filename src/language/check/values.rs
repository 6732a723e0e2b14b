//! The shape of a value: one or a list, and of what sort.

use super::sort::{self, Shape, Size, Sort, TextKind};
use super::{Check, Checked, NEVER};
use crate::engine::{Comparison, expect_declared};
use crate::ifc::classes;
use crate::language::advice;
use crate::language::syntax::{Condition, Fact, Function, Logic, Operator, Part, Reading, Term, Test, Value};
use crate::language::table::Cells;
use crate::language::units::Dimension;
use crate::message::say;

impl Check<'_> {
    pub(super) fn value(&self, value: &Value, it: &Sort) -> Checked<Shape> {
        let declared = |name: &String| expect_declared(name);
        Ok(match &value.node {
            Term::Text(text) => Sort::of_text(text).one(),
            Term::Number(measure) => Sort::Number(Some(measure.dimension())).one(),
            Term::Truth(_) => Sort::Truth.one(),
            Term::Class(name) => declared(name).map(|()| Sort::Class.one())?,
            Term::It => it.clone().one(),
            Term::Element => self.element.borrow().clone().one(),
            Term::Project => self.instances(&["IfcProject"]).one(),
            Term::All(names) => {
                names.iter().try_for_each(declared)?;
                self.instances(&Vec::from_iter(names.iter().map(String::as_str))).list()
            }
            Term::Read(reading, base) => {
                let from = self.value(base, it)?;
                self.reading(reading, value, base, &from.sort)?.of_each(from.size)
            }
            Term::Where(list, condition) => self.filtered(self.value(list, it)?.sort, condition)?.list(),
            Term::Each(each, list) => {
                let from = self.value(list, it)?;
                self.value(each, &from.sort)?.of_each(from.size)
            }
            Term::Named(_, named, base) => {
                let from = self.value(base, it)?;
                let outer = self.element.replace(from.sort.clone());
                let shape = self.value(named, &from.sort);
                self.element.replace(outer);
                shape?.of_each(from.size)
            }
            Term::Apply(function, operand) => self.function(function, value, operand, it)?,
            Term::Join(Operator::OrElse, first, second) => self.or_else(value, [first, second], it)?,
            Term::Join(operator, left, right) => self.arithmetic(value, *operator, [left, right], it)?,
            Term::Distance(from, to) => {
                self.expect_product(&value.span, &self.single(from, it)?)?;
                self.expect_product(&to.span, &self.value(to, it)?.sort)?;
                Sort::Number(Some(Dimension::LENGTH)).one()
            }
            Term::Column(_, None) => self.column(value).list(),
            Term::Column(_, Some(key)) => self.column(value).one().of_each(self.value(key, it)?.size),
        })
    }

    /// The sort of a value that must not be a list.
    pub(super) fn single(&self, value: &Value, it: &Sort) -> Checked<Sort> {
        let (shape, list) = (self.value(value, it)?, self.source(value));
        match shape.size {
            Size::List => return Err(self.error(&value.span, say!("list-for-one", list)).hint(say!("take-a-total"))),
            Size::OneOfEach => self.warn_at(&value.span, "several-values", say!("one-of-each", list), None),
            Size::One => {}
        }
        Ok(shape.sort)
    }

    /// What a `where` leaves of some members.
    fn filtered(&self, members: Sort, condition: &Condition) -> Checked<Sort> {
        self.condition(condition, &members, false)?;
        if !Part::Condition(condition).uses_it()
            && Part::Condition(condition).values().any(|value| matches!(value.node, Term::Named(..)))
        {
            self.warn_at(&condition.span, "where-reading", say!("where-ignores-member"), say!("name-of-it"));
        }
        let Sort::Instance(Some(mut kinds)) = members.clone() else { return Ok(members) };
        for names in condition.conjuncts().iter().filter_map(classes_asked_for) {
            kinds = kinds.iter().map(|kinds| kinds.and(&classes::kinds(kinds.schema, &names))).collect();
        }
        kinds.retain(|kinds| !kinds.is_empty());
        Ok(if self.is_close && !kinds.is_empty() { Sort::Instance(Some(kinds)) } else { members })
    }

    fn or_else(&self, value: &Value, [first, second]: [&Value; 2], it: &Sort) -> Checked<Shape> {
        let (one, other) = (self.value(first, it)?, self.value(second, it)?);
        self.expect_alike((first, &one.sort), (second, &other.sort))?;
        if let (Size::List, Some(text)) = (one.size, advice::for_each_member(value)) {
            self.warn_at(&value.span, "several-values", say!("or-else-of-lists"), say!("for-each-member", text));
        }
        let sort = match (&one.sort, &other.sort) {
            (Sort::Number(ours), Sort::Number(theirs)) if ours == theirs || second.node.is_literal() => one.sort,
            (Sort::Text(TextKind::Time), Sort::Text(_)) => one.sort,
            (Sort::Text(_), Sort::Text(_)) => Sort::TEXT,
            (Sort::Instance(_), Sort::Instance(_)) => Sort::Instance(None),
            _ => Sort::Unknown,
        };
        Ok(Shape { size: one.size.max(other.size), sort })
    }

    fn function(&self, function: &Function, value: &Value, operand: &Value, it: &Sort) -> Checked<Shape> {
        let Shape { size, sort } = self.value(operand, it)?;
        let (bare, source) = (Sort::Number(Some(Dimension::NONE)), self.source(operand));
        let for_text = |result: Shape| self.expect_text(operand, &sort).map(|()| result.of_each(size));
        if matches!(function, Function::Pick(_) | Function::PickOfEach(_))
            && self.statement.resolved.unordered.contains(&operand.id)
        {
            self.warn_at(
                &value.span,
                "list-order",
                say!("picks-from-unordered", list = source),
                say!("choose-a-member"),
            );
        }
        match function {
            Function::Count => Ok(bare.one()),
            Function::Least | Function::Greatest if matches!(sort, Sort::Unknown | Sort::Text(TextKind::Time)) => {
                Ok(sort.one())
            }
            Function::Sum | Function::Least | Function::Greatest | Function::Average => {
                Ok(Sort::Number(self.expect_number(operand, &sort)?).one())
            }
            Function::Absolute => Ok(Shape { size, sort: Sort::Number(self.expect_number(operand, &sort)?) }),
            Function::Known => Ok(Shape { size, sort }),
            Function::Sequence => Ok(Sort::TEXT.one()),
            Function::Distinct => Ok(sort.list()),
            Function::Pick(_) => Ok(sort.one()),
            Function::PickOfEach(_) => {
                let holders = operand.without_where().0.base().map(|base| self.value(base, it)).transpose()?;
                Ok(Shape { size: holders.map_or(Size::One, |holders| holders.size.min(Size::OneOfEach)), sort })
            }
            Function::Number | Function::Numbers if matches!(sort, Sort::Number(_)) => Ok(Shape { size, sort }),
            Function::Number | Function::Numbers => {
                let number = if sort == Sort::Unknown { Sort::Number(None) } else { bare };
                for_text(if *function == Function::Numbers { number.list() } else { number.one() })
            }
            Function::Words | Function::Split(_) => for_text(Sort::TEXT.list()),
            Function::Trimmed if sort == Sort::Text(TextKind::Time) => Ok(Shape { size, sort }),
            Function::Characters { .. } | Function::Trimmed => for_text(Sort::TEXT.one()),
            Function::Length if matches!(sort, Sort::Instance(_)) => {
                Err(self.error(&operand.span, say!("length-is-of-text")))
            }
            Function::Length => for_text(bare.one()),
            Function::Text if matches!(sort, Sort::Instance(_)) || sort.has_unit() => {
                Err(self.error(&operand.span, say!("has-no-one-text", source, sort = sort.describe())))
            }
            Function::Text => Ok(Shape { size, sort: Sort::TEXT }),
            Function::DataType => Ok(Shape { size, sort: Sort::Class }),
        }
    }

    fn arithmetic(&self, value: &Value, operator: Operator, [left, right]: [&Value; 2], it: &Sort) -> Checked<Shape> {
        let (one, other) = (self.value(left, it)?, self.value(right, it)?);
        let is_total = |side: &Value| matches!(&side.node, Term::Apply(function, _) if function.is_total());
        let per_member = || advice::for_each_member(value);
        match (one.size.min(other.size), one.size.max(other.size)) {
            (Size::OneOfEach | Size::List, Size::List) => {
                let text = per_member().unwrap_or_else(|| {
                    "(Thickness / property 'ThermalConductivity' of its material) of its layers".into()
                });
                let cause = say!("two-lists", one = self.source(left), other = self.source(right));
                return Err(self.error(&value.span, cause).hint(say!("for-each-member", text)));
            }
            // `sum of A of its layers / B of its layers` divides the whole sum by each B.
            (Size::One, Size::List) if is_total(left) && !left.is_grouped => {
                let text = per_member().unwrap_or_else(|| {
                    "sum of (Thickness / property 'ThermalConductivity' of its material) of its layers".into()
                });
                let cause = say!("total-and-list", total = self.source(left), list = self.source(right));
                return Err(self.error(&value.span, cause).hint(say!("for-each-member", text)));
            }
            _ => {}
        }
        let sort = self.result(value, operator, (left, &one.sort), (right, &other.sort))?;
        Ok(Shape { size: one.size.max(other.size), sort })
    }

    fn result(
        &self,
        value: &Value,
        operator: Operator,
        left: (&Value, &Sort),
        right: (&Value, &Sort),
    ) -> Checked<Sort> {
        let sides = [left.1, right.1];
        let (has_time, has_number) =
            (sides.contains(&&Sort::Text(TextKind::Time)), sides.iter().any(|sort| matches!(sort, Sort::Number(_))));
        match operator {
            Operator::Minus if has_time && !has_number => return Ok(Sort::Number(Some(Dimension::TIME))),
            Operator::Plus | Operator::Minus if has_time && has_number => {
                return Err(self.error(&value.span, say!("date-and-number")).hint(say!("subtract-the-dates")));
            }
            Operator::Plus if sides.iter().any(|sort| matches!(sort, Sort::Text(_))) => {
                return self.expect_alike(left, right).map(|()| Sort::TEXT);
            }
            Operator::Plus if sides == [&Sort::Unknown; 2] => return Ok(Sort::Unknown),
            _ => {}
        }
        let (one, other) = (self.expect_number(left.0, left.1)?, self.expect_number(right.0, right.1)?);
        Ok(Sort::Number(match operator {
            Operator::Times | Operator::Over => {
                one.zip(other).map(|(one, other)| one.times(other, if operator == Operator::Times { 1 } else { -1 }))
            }
            _ => {
                self.expect_alike(left, right)?;
                let mut known = [(left.0, one), (right.0, other)].into_iter().filter(|(side, _)| !sort::is_zero(side));
                match known.find_map(|(_, dimension)| dimension) {
                    // Whether it is a temperature or a difference of two, only the model's values tell.
                    Some(Dimension::TEMPERATURE) => Some(Dimension::TEMPERATURE_DIFFERENCE),
                    dimension => dimension,
                }
            }
        }))
    }

    fn column(&self, column: &Value) -> Sort {
        let tables = || self.statement.resolved.columns.get(&column.id).into_iter().flatten().flatten();
        let cells = || tables().flat_map(|cells| Cells::filled(cells));
        let measures = cells().filter_map(|cell| cell.measure.as_ref()).filter(|measure| measure.number != 0.0);
        let mut dimensions = measures.map(|measure| measure.dimension());
        let first = dimensions.next();
        if cells().all(|cell| Sort::of_text(&cell.text) == Sort::Text(TextKind::Time)) {
            return Sort::Unknown;
        }
        let not_a_number = cells().find(|cell| cell.measure.is_none()).map(|cell| cell.text.clone());
        Sort::Cells { dimension: first.filter(|&first| dimensions.all(|other| other == first)), not_a_number }
    }

    /// Warns of a class that the things in question never have. A faulty file may still show one, so it is no error.
    pub(super) fn warn_of_other_class(&self, span: &std::ops::Range<usize>, holder: &Sort, names: &[&str]) {
        let Sort::Instance(Some(kinds)) = holder else { return };
        let is_entity = |name: &&str| crate::schema::all().any(|schema| schema.entity(name).is_some());
        if names.iter().all(is_entity)
            && kinds.iter().all(|kinds| kinds.and(&classes::kinds(kinds.schema, names)).is_empty())
        {
            let cause = say!("never-of-class", sort = holder.describe(), name = crate::message::either(names));
            self.warn_at(span, NEVER, cause, None);
        }
    }
}

/// The classes of `class is IfcDoor or IfcWindow`.
fn classes_asked_for(condition: &Condition) -> Option<Vec<&str>> {
    let Logic::Clause(clause) = &condition.node else { return None };
    let is_class_of_it = match &clause.subject.value.node {
        Term::Read(Reading::Fact(Fact::Class), base) => base.node == Term::It,
        other => *other == Term::It,
    };
    if !is_class_of_it || clause.forbids() || !matches!(clause.test, Test::Compare(Comparison::Equal) | Test::Among) {
        return None;
    }
    clause
        .operands
        .iter()
        .map(|operand| if let Term::Class(name) = &operand.value.node { Some(name.as_str()) } else { None })
        .collect()
}
