//! What findings call values, and how they show them.

use super::item::{Item, Scalar};
use super::{Evaluator, Scope};
use crate::ifc::materials::titled;
use crate::language::syntax::{Clause, Fact, Function, Measured, Operator, Part, Reading, Selector, Term, Value};
use crate::language::table::Cell;
use crate::language::units::{Dimension, MONTH, Unit, digits};
use crate::message::{Argument, all_of, either, quoted, say, term};
use crate::model::Instance;

/// A value as a finding shows it.
pub fn shown(item: &Item, unit: Option<&Unit>) -> Argument {
    match &item.scalar {
        Scalar::Missing(_) => say!("nothing-there").into(),
        Scalar::Truth(Some(truth)) => truth.to_string().into(),
        Scalar::Truth(None) => term("unknown"),
        Scalar::Number(number, _) if number.is_infinite() => say!("open-end").into(),
        Scalar::Number(number, dimension) => {
            unit.map_or_else(|| dimension.si_unit().show(*number), |unit| unit.show_as(*number, *dimension)).into()
        }
        Scalar::Written(measure) => measure.to_string().into(),
        &Scalar::Period(seconds, months) => match (unit, months) {
            (Some(unit), Some(months)) if unit.factor >= MONTH => unit.show(months * MONTH).into(),
            (Some(unit), _) => unit.show(seconds).into(),
            (None, _) => format!("{} d", digits(seconds / 86400.0)).into(),
        },
        Scalar::Cell(Cell { measure: Some(measure), .. }, _) => measure.to_string().into(),
        Scalar::Instance(instance) => titled(*instance).into(),
        Scalar::Class(instance) => instance.entity_name().into(),
        Scalar::Named(name) => crate::ifc::classes::spelt(name).unwrap_or(name).into(),
        _ => quoted(item.text().unwrap_or_default()).into(),
    }
}

impl<'m> Evaluator<'m> {
    /// What a finding calls a value: a name where it has one, else the step's own words.
    pub(super) fn label(&self, value: &Value) -> Argument {
        match &value.node {
            Term::Read(Reading::Property { name, set: Some(Selector::Named(set)), .. }, _) => {
                say!("in-set", name, set).into()
            }
            Term::Read(Reading::Property { name, .. }, _) => name.into(),
            Term::Read(reading @ Reading::Attribute(_), _) => reading.to_string().into(),
            Term::Read(Reading::Header(field), _) => say!("in-header", field = *field).into(),
            Term::Named(name, ..) => name.into(),
            Term::Read(reading, _) => term(reading.to_string()),
            Term::Apply(
                Function::Trimmed | Function::Text | Function::Distinct | Function::Sequence | Function::Known,
                inner,
            ) => self.label(inner),
            _ => {
                let source = self.statement.source(&value.span);
                term(["its ", "all "].iter().find_map(|word| source.strip_prefix(word)).unwrap_or(source))
            }
        }
    }

    /// [`Evaluator::label`] for what is missing, in the words of one who has to add it.
    pub(super) fn lacking_label(&self, value: &Value) -> Argument {
        match &value.node {
            Term::Read(reading, _)
                if reading.is_measured() && !matches!(reading, Reading::Fact(Fact::Measured(Measured::Top))) =>
            {
                say!("the-shape").into()
            }
            Term::Column(column, Some(key)) => {
                say!("row-for", column = term(column.to_string()), what = self.label(key)).into()
            }
            Term::Join(Operator::OrElse, first, second) => {
                either([self.lacking_label(first), self.lacking_label(second)])
            }
            _ => self.label(value),
        }
    }

    /// The label of a list, in the singular for one.
    pub(super) fn counted(&self, list: &Value, count: u64) -> Argument {
        let (start, rest) = match &list.node {
            Term::Where(start, condition) => (&**start, format!(" where {}", self.statement.source(&condition.span))),
            _ => (list, String::new()),
        };
        match &start.node {
            Term::Read(Reading::Way(way), base) if base.node == Term::It && count == 1 => {
                term(format!("{}{rest}", way.singular.unwrap_or(way.name())))
            }
            Term::Read(_, base) if base.node != Term::It => term(self.statement.source(&list.span)),
            _ => self.label(list),
        }
    }

    /// The unit that the step writes for a dimension: in this clause, in its table, or else anywhere.
    pub(super) fn unit(&self, dimension: Dimension, clause: Option<&'m Clause>) -> Option<&'m Unit> {
        let written = |value: &'m Value| match &value.node {
            Term::Number(measure) => measure.unit.as_ref(),
            Term::Column(..) => self.cells(value).ok()?.filled().next()?.measure.as_ref()?.unit.as_ref(),
            _ => None,
        };
        let in_clause = clause
            .into_iter()
            .flat_map(Clause::values)
            .flat_map(|value| Part::Value(value).values())
            .filter_map(written);
        let tolerance = clause
            .and_then(|clause| clause.tolerance.as_ref())
            .filter(|amount| !amount.is_percentage())
            .and_then(|amount| amount.unit.as_ref());
        let serves = |unit: &&Unit| unit.dimension.shares_units_with(dimension);
        match in_clause.chain(tolerance).find(serves) {
            None if dimension != Dimension::NONE => self.statement.root().values().filter_map(written).find(serves),
            found => found,
        }
    }

    pub(super) fn shown(&self, item: &Item, clause: &'m Clause) -> Argument {
        let value = shown(item, item.number().and_then(|(_, dimension)| self.unit(dimension, Some(clause))));
        if item.is_from_table { say!("value-by-table", value).into() } else { value }
    }

    pub(super) fn listed(&self, items: &[Item], clause: Option<&'m Clause>) -> Argument {
        all_of(
            items.iter().map(|item| shown(item, item.number().and_then(|(_, dimension)| self.unit(dimension, clause)))),
        )
    }

    /// A value, with the member that has it.
    pub(super) fn placed(&self, item: &Item<'m>, clause: &'m Clause, scope: Scope<'_, 'm>) -> Argument {
        match (self.shown(item, clause), elsewhere(item, scope)) {
            (value, _) if item.instance().is_some() => value,
            (value, Some(holder)) if crate::ifc::materials::name(holder).as_deref() == item.text() => {
                say!("value-of", value, holder).into()
            }
            (value, Some(holder)) => say!("value-of", value, holder = titled(holder)).into(),
            (value, None) => value,
        }
    }

    pub(super) fn traced(&self, items: &[Item<'m>], clause: &'m Clause, scope: Scope<'_, 'm>) -> Vec<Argument> {
        let one = |item: &Item<'m>| match item.scalar {
            Scalar::Missing(lack) => self
                .lack(lack.what, &[item], scope)
                .map_or(say!("value-missing"), |lack| say!("value-missing-because", lack))
                .into(),
            _ => self.placed(item, clause, scope),
        };
        items.iter().map(one).collect()
    }
}

/// The holder of a value, unless that is the element itself or its project.
pub(super) fn elsewhere<'m>(item: &Item<'m>, scope: Scope<'_, 'm>) -> Option<Instance<'m>> {
    let own = scope.it.instance().map(Instance::identity);
    item.holder.filter(|holder| Some(holder.identity()) != own && !holder.is_a("IfcProject"))
}

#[cfg(test)]
mod tests {
    use crate::language::syntax::words::{FACTS, MEASURES};
    use crate::message::Lang;

    #[test]
    fn every_language_has_a_term_for_what_a_rule_reads() {
        let ways = crate::language::ways::WAYS.iter().flat_map(|way| way.singular.into_iter().chain([way.name()]));
        let words =
            ways.chain(FACTS.iter().map(|(names, ..)| names[0])).chain(MEASURES.iter().map(|(names, ..)| names[0]));
        for lang in Lang::all().skip(1) {
            let lacking = Vec::from_iter(words.clone().filter(|word| lang.term("rule", word).is_none()));
            assert!(lacking.is_empty(), "{lang}/terms.ftl lacks {lacking:?}");
        }
    }
}
