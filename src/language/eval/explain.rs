//! Says why a condition does not hold: both sides, in the rule's units, and the member at fault.

use super::across::Sample;
use super::item::{Item, Key, Scalar};
use super::logic::Truth;
use super::{Evaluated, Evaluator, Scope};
use crate::engine::{Comparison, Fault, fault};
use crate::ifc::materials::titled;
use crate::language::syntax::{
    Clause, Condition, Function, Kind, Logic, Operand, Part, Quantifier, Reading, Selector, Term, Test, TextTest, Value,
};
use crate::language::table::Cell;
use crate::language::units::{Dimension, Unit};
use crate::message::{Argument, Message, all_of, either, quoted, say, term};
use crate::model::Instance;

/// The fault of a statement that is about no element.
pub fn of_model(fault: Fault) -> Fault {
    Fault { message: say!("the-model", fault = fault.message), ..fault }
}

/// A value as a finding shows it.
pub fn shown(item: &Item, unit: Option<&Unit>) -> Argument {
    match &item.scalar {
        Scalar::Missing(..) => say!("nothing-there").into(),
        Scalar::Truth(Some(truth)) => truth.to_string().into(),
        Scalar::Truth(None) => term("unknown"),
        Scalar::Number(number, _) if number.is_infinite() => say!("open-end").into(),
        Scalar::Number(number, dimension) => {
            unit.map_or_else(|| dimension.si_unit().show(*number), |unit| unit.show(*number)).into()
        }
        Scalar::Cell(Cell { measure: Some(measure), .. }, _) => measure.to_string().into(),
        Scalar::Instance(instance) => titled(*instance).into(),
        Scalar::Class(instance) => instance.entity_name().into(),
        Scalar::Named(name) => crate::ifc::classes::spelt(name).unwrap_or(name).into(),
        _ => quoted(item.text().unwrap_or_default()).into(),
    }
}

impl<'m> Evaluator<'m> {
    pub(super) fn fault(&self, scope: Scope<'_, 'm>) -> Evaluated<Fault> {
        self.explain(&self.statement.tree.root, scope)
    }

    fn explain(&self, condition: &'m Condition, scope: Scope<'_, 'm>) -> Evaluated<Fault> {
        let all = |parts: Vec<&'m Condition>| {
            let mut faults: Vec<Fault> =
                parts.into_iter().map(|part| self.explain(part, scope)).collect::<Evaluated<_>>()?;
            faults.dedup();
            let second = |first: Fault, second: Fault| Fault {
                message: say!("faults", first = first.message, second = second.message),
                ..first
            };
            Ok(faults.into_iter().reduce(second).unwrap_or_else(|| self.unmet(condition)))
        };
        match &condition.node {
            Logic::Clause(clause) => self.explain_clause(condition, clause, scope),
            Logic::And(parts) => {
                all(parts.iter().filter(|part| !self.condition(part, scope).is_ok_and(Truth::passes)).collect())
            }
            Logic::Or(parts) => all(parts.iter().collect()),
            Logic::If(_, demand) => self.explain(demand, scope),
            Logic::Not(inner) if self.condition(inner, scope)? == Truth::Unknown => self.explain(inner, scope),
            Logic::Not(inner) => Ok(fault!("condition-met", condition = self.statement.source(&inner.span))),
            Logic::Through(inner, _, way) => {
                let (own, Some(start)) = (self.explain(inner, scope)?, scope.it.instance()) else {
                    return Ok(self.unmet(condition));
                };
                let others = self.onward(way, start)?.into_iter().filter(|&id| !self.is_found(condition.id, id));
                let others = Vec::from_iter(others.map(|id| start.model().instance(id)));
                let (count, others) = (others.len(), all_of(others.into_iter().map(titled)));
                Ok(if count == 0 {
                    own
                } else {
                    Fault { message: say!("likewise", fault = own.message, others), ..own }
                })
            }
        }
    }

    pub(super) fn unmet(&self, condition: &Condition) -> Fault {
        fault!("condition-unmet", condition = self.statement.source(&condition.span))
    }

    fn explain_clause(&self, condition: &'m Condition, clause: &'m Clause, scope: Scope<'_, 'm>) -> Evaluated<Fault> {
        let (id, subject) = (condition.id, &clause.subject.value);
        let items = self.value(subject, scope)?;
        if clause.test == Test::LeadsBack {
            let next = self.way_back(id, subject, scope)?.map(titled);
            return Ok(next
                .map_or_else(|| self.unmet(condition), |next| fault!("leads-back", way = self.label(subject), next)));
        }
        let wanted = if clause.quantifier == Some(Quantifier::None) { Truth::Fails } else { Truth::Holds };
        let is_whole = clause.test == Test::SameAs;
        let is_at_fault = |item: &&Item<'m>| {
            is_whole
                || !self
                    .judge_item(id, clause, item, scope)
                    .is_ok_and(|truth| truth == wanted || truth == Truth::Excused)
        };
        let (missing, present): (Vec<&Item>, Vec<&Item>) =
            items.iter().filter(is_at_fault).partition(|item| item.is_missing() && !is_whole);
        match (clause.test, present.first()) {
            (Test::Spatial(relation), Some(item)) => return self.explain_spatial((clause, relation), item, scope),
            (Test::Has, Some(item)) => return self.explain_facet(clause, item, scope),
            (Test::Spatial(_) | Test::Has, None) => return self.lack(subject, &missing, scope).map(Fault::of),
            (Test::Kind(Kind::Shaped | Kind::Closed), Some(item)) if (wanted == Truth::Holds) != clause.negated => {
                if let Some(fault) = item.instance().map_or(Ok(None), super::shapes::openness)? {
                    return Ok(self.of_member(item, fault, scope));
                }
            }
            _ => {}
        }
        let demand = self.demand(clause, scope)?;
        if present.is_empty() {
            let lack = self.lack(subject, &missing, scope)?;
            let is_own =
                missing.iter().any(|item| matches!(item.scalar, Scalar::Missing(what, _) if what.id == subject.id));
            let fault = if !is_own || clause.test == Test::Given || clause.spans_selection() {
                Fault::of(lack)
            } else {
                fault!("lacks-for", lack, demand = &demand)
            };
            return Ok(fault.sides(demand, say!("nothing-there")));
        }
        for operand in clause.operands.iter().filter(|operand| !operand.optional && !operand.value.node.is_literal()) {
            if let [other] = &self.value(&operand.value, scope)?[..]
                && other.is_missing()
            {
                return Ok(Fault::of(self.lack(&operand.value, &[other], scope)?)
                    .sides(demand, self.shown(present[0], clause)));
            }
        }
        if clause.spans_selection() && !clause.negated && clause.quantifier != Some(Quantifier::None) {
            return self.explain_group(condition, clause, present[0], scope);
        }
        let found = all_of(present.iter().map(|item| self.placed(item, clause, scope)));
        let (what, observed) = (self.label(subject), all_of(present.iter().map(|item| self.shown(item, clause))));
        let fault = match (&subject.node, clause.test) {
            (_, Test::Given) if clause.negated != (wanted == Truth::Fails) => fault!("prohibited-value", what, found),
            (Term::It, _) => fault!("wrong-element", found, demand = &demand),
            (Term::Apply(Function::Sum, list), _) => {
                fault!("wrong-sum", what = self.label(members(list)), found, demand = &demand)
            }
            (Term::Apply(Function::Count, list), _) => {
                let count = present[0].number().map_or(0, |(count, _)| count as u64);
                fault!("wrong-count", count, what = self.counted(list, count), demand = &demand)
            }
            _ => match (self.origin(subject, scope)?, ruled_out_by(clause)) {
                (_, Some(table)) => fault!("ruled-out", what, found, table = quoted(table)),
                (Some((read, origin)), _) => {
                    let found = say!("which-gives", origin = self.placed(&origin, clause, scope), found = &observed);
                    fault!("wrong-value", what = self.label(read), found, demand = &demand)
                }
                (None, _) if matches!(subject.node, Term::Join(..)) => {
                    fault!("wrong-result", what, found, demand = &demand)
                }
                (None, _) => fault!("wrong-value", what, found, demand = &demand),
            },
        };
        Ok(fault.sides(demand, observed))
    }

    /// The one value of the model that some functions have made a value of.
    fn origin(&self, value: &'m Value, scope: Scope<'_, 'm>) -> Evaluated<Option<(&'m Value, Item<'m>)>> {
        let (mut inner, mut is_changed) = (value, false);
        while let Term::Apply(function, operand) = &inner.node {
            is_changed |= !matches!(
                function,
                Function::Trimmed
                    | Function::Text
                    | Function::Sequence
                    | Function::Distinct
                    | Function::Nth(_)
                    | Function::Last
                    | Function::Least
                    | Function::Greatest
            );
            inner = operand;
        }
        let mut items = if is_changed && matches!(inner.node, Term::Read(..)) {
            self.value(inner, scope)?
        } else {
            return Ok(None);
        };
        Ok(items
            .pop()
            .filter(|only| items.is_empty() && only.instance().is_none() && !only.is_missing())
            .map(|only| (inner, only)))
    }

    fn explain_group(
        &self,
        condition: &Condition,
        clause: &'m Clause,
        item: &Item<'m>,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Fault> {
        let Some(group) = self.group(condition.id, clause, item, scope)? else { return Ok(self.unmet(condition)) };
        let is_own = |sample: &Sample| match (clause.test, sample.number.zip(item.number())) {
            (Test::Unique, _) => {
                scope.it.instance().is_some_and(|own| own.id() == sample.element && own.model().is(&sample.model))
            }
            (_, Some((theirs, own))) => {
                2.0 * (theirs.0 - own.0).abs()
                    < group.samples.iter().filter_map(|own| own.number).fold(0.0, |sum, own| own.0 - sum)
            }
            (_, None) => item.key(clause.any_case).as_ref() == Some(&sample.key),
        };
        let sample = &group.samples[usize::from(is_own(&group.samples[0]))];
        let (model, _) = self.models.iter().find(|(model, _)| model.is(&sample.model)).unwrap_or(self.own);
        let (what, found) = (self.label(&clause.subject.value), self.shown(item, clause));
        let instance = model.instance(sample.element);
        let (element, other) = (Item::from(instance), self.named(instance));
        let keys = all_of(clause.operands.iter().map(|key| match &key.value.node {
            Term::Read(_, base) if base.node != Term::It => term(self.statement.source(&key.value.span)),
            _ => self.label(&key.value),
        }));
        let per = (!clause.operands.is_empty()).then(|| say!("with-the-same", keys));
        let fault = if clause.test == Test::Unique {
            fault!("not-unique", what, found = &found, other, more = group.count - 2.min(group.count), per)
        } else {
            let theirs = self.value(&clause.subject.value, Scope::of(&element, false))?;
            let theirs = theirs
                .iter()
                .find(|own| own.key(clause.any_case).as_ref() == Some(&sample.key))
                .map(|own| self.shown(own, clause));
            fault!("not-identical", what, found = &found, other, theirs, per)
        };
        Ok(fault.sides(self.demand(clause, scope)?, found))
    }

    /// `has no Width`, with the members that lack it.
    pub(super) fn lack(&self, value: &'m Value, missing: &[&Item<'m>], scope: Scope<'_, 'm>) -> Evaluated<Message> {
        let mut what = missing
            .iter()
            .find_map(|item| if let Scalar::Missing(what, _) = item.scalar { Some(what) } else { None })
            .unwrap_or(value);
        // Without layers there is no thickness of them, and the layers are what is lacking.
        while let Term::Read(_, base) | Term::Where(base, _) | Term::Apply(_, base) = &what.node
            && self.value(base, scope).is_ok_and(|items| items.is_empty())
        {
            what = base;
        }
        let is_same = |item: &&&Item| matches!(item.scalar, Scalar::Missing(own, _) if own.id == what.id);
        let holders = Vec::from_iter(missing.iter().filter(is_same).filter_map(|item| elsewhere(item, scope)));
        Ok(match &what.node {
            Term::Column(column, Some(key)) => {
                say!(
                    "no-row",
                    what = self.label(key),
                    key = self.listed(&self.value(key, scope)?, None),
                    column = term(column.to_string())
                )
            }
            Term::Apply(function, inner) if !matches!(function, Function::Nth(_) | Function::Last) => {
                let found = self.listed(&self.value(inner, scope)?, None);
                say!("unusable", what = self.label(inner), found, wanted = self.statement.source(&what.span))
            }
            Term::Read(reading, base) if reading.is_measured() && base.node == Term::It && !is_storey(scope.it) => {
                say!("lacks", what = say!("the-shape"))
            }
            _ if holders.is_empty() => say!("lacks", what = self.label(what)),
            _ => say!("member-lacks", what = self.label(what), members = all_of(holders.into_iter().map(titled))),
        })
    }

    /// What a finding calls a value: a name where it has one, else the step's own words.
    pub(super) fn label(&self, value: &Value) -> Argument {
        match &value.node {
            Term::Read(Reading::Property { name, set: Some(Selector::Named(set)), .. }, _) => {
                say!("in-set", name, set).into()
            }
            Term::Read(Reading::Property { name, .. }, _) => name.into(),
            Term::Read(reading @ Reading::Attribute(_), _) => reading.to_string().into(),
            Term::Read(reading, _) => term(reading.to_string()),
            Term::Apply(Function::Trimmed | Function::Text | Function::Distinct | Function::Sequence, inner) => {
                self.label(inner)
            }
            _ => {
                let source = self.statement.source(&value.span);
                term(["its ", "all "].iter().find_map(|word| source.strip_prefix(word)).unwrap_or(source))
            }
        }
    }

    /// The label of a list, in the singular for one.
    fn counted(&self, list: &Value, count: u64) -> Argument {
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
        let own = clause
            .into_iter()
            .flat_map(Clause::values)
            .flat_map(|value| Part::Value(value).values())
            .filter_map(written);
        let tolerance = clause
            .and_then(|clause| clause.tolerance.as_ref())
            .filter(|own| !own.is_percentage())
            .and_then(|own| own.unit.as_ref());
        let elsewhere = self.statement.root().values().filter_map(written).filter(|_| dimension != Dimension::NONE);
        own.chain(tolerance).chain(elsewhere).find(|unit| unit.dimension == dimension)
    }

    fn shown(&self, item: &Item, clause: &'m Clause) -> Argument {
        shown(item, item.number().and_then(|(_, dimension)| self.unit(dimension, Some(clause))))
    }

    pub(super) fn listed(&self, items: &[Item], clause: Option<&'m Clause>) -> Argument {
        all_of(
            items.iter().map(|item| shown(item, item.number().and_then(|(_, dimension)| self.unit(dimension, clause)))),
        )
    }

    /// A value, with the member that has it.
    fn placed(&self, item: &Item<'m>, clause: &'m Clause, scope: Scope<'_, 'm>) -> Argument {
        match (self.shown(item, clause), elsewhere(item, scope).filter(|_| item.instance().is_none())) {
            (value, Some(holder)) if crate::ifc::materials::name(holder).as_deref() == item.text() => {
                say!("value-of", value, holder).into()
            }
            (value, Some(holder)) => say!("value-of", value, holder = titled(holder)).into(),
            (value, None) => value,
        }
    }

    pub(super) fn traced(&self, items: &[Item<'m>], clause: &'m Clause, scope: Scope<'_, 'm>) -> String {
        let one = |item: &Item<'m>| match item.scalar {
            Scalar::Missing(what, _) => {
                self.lack(what, &[item], scope).map_or("missing".into(), |lack| format!("missing ({lack})")).into()
            }
            _ => self.placed(item, clause, scope),
        };
        all_of(items.iter().map(one)).to_string()
    }

    /// What follows "needs".
    fn demand(&self, clause: &'m Clause, scope: Scope<'_, 'm>) -> Evaluated<Argument> {
        let operands: Vec<Argument> =
            clause.operands.iter().map(|operand| self.operand(operand, clause, scope)).collect::<Evaluated<_>>()?;
        let (values, first) = (either(&operands), operands.first());
        let negated = clause.negated != (clause.quantifier == Some(Quantifier::None));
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
        let holder = items.first().and_then(|first| elsewhere(first, scope)).filter(|_| items.len() == 1);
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
            (Term::Read(..), Some(holder)) => {
                say!("their-value", what = self.label(value), holder = titled(holder), found).into()
            }
            _ => say!("worked-out", what = term(self.statement.source(&value.span)), found).into(),
        })
    }
}

fn is_storey(item: &Item) -> bool {
    item.instance().is_some_and(|own| own.is_a("IfcBuildingStorey"))
}

/// The holder of a value, unless that is the element itself or its project.
fn elsewhere<'m>(item: &Item<'m>, scope: Scope<'_, 'm>) -> Option<Instance<'m>> {
    let key = |instance: Instance| -> Option<Key> { Item::from(instance).key(false) };
    item.holder.filter(|&holder| key(holder) != scope.it.key(false) && !holder.is_a("IfcProject"))
}

/// The list whose members a total is taken of: `its layers` in `Thickness of its layers`.
fn members(list: &Value) -> &Value {
    match &list.node {
        Term::Read(reading, base) if !matches!(reading, Reading::Way(_)) && base.node != Term::It => base,
        _ => list,
    }
}

/// The table of what a clause forbids.
fn ruled_out_by(clause: &Clause) -> Option<&str> {
    let [Operand { value: Value { node: Term::Column(column, None), .. }, .. }] = &clause.operands[..] else {
        return None;
    };
    column.table.as_deref().filter(|_| clause.negated != (clause.quantifier == Some(Quantifier::None)))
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

#[cfg(test)]
mod tests {
    use crate::language::syntax::words::{FACTS, MEASURES};
    use crate::message::Lang;

    #[test]
    fn every_language_has_a_term_for_what_a_rule_reads() {
        let ways = crate::language::ways::WAYS.iter().flat_map(|way| way.singular.into_iter().chain([way.name()]));
        let words = ways.chain(FACTS.iter().map(|own| own.0[0])).chain(MEASURES.iter().map(|own| own.0[0]));
        for lang in Lang::all().skip(1) {
            let lacking = Vec::from_iter(words.clone().filter(|word| lang.term("rule", word).is_none()));
            assert!(lacking.is_empty(), "{lang}/terms.ftl lacks {lacking:?}");
        }
    }
}
