//! Says why a condition does not hold: both sides, in the rule's units, and the member at fault.

use std::cmp::Ordering;

use super::equality::{self, Leeway};
use super::groups::Entry;
use super::item::Item;
use super::truth::Truth;
use super::wording::elsewhere;
use super::{Evaluated, Evaluator, Scope, shapes};
use crate::engine::{Fault, fault};
use crate::ifc::body;
use crate::ifc::materials::titled;
use crate::language::syntax::{
    Clause, Condition, Function, Kind, Logic, Operand, Operator, Part, Quantifier, Reading, Term, Test, Value,
};
use crate::language::units::Dimension;
use crate::message::{Argument, Message, all_of, quoted, say, term};
use crate::model::Instance;

/// The fault of a statement that is about no element.
pub fn of_model(fault: Fault) -> Fault {
    Fault { message: say!("the-model", fault = fault.message), ..fault }
}

impl<'m> Evaluator<'m> {
    pub(super) fn fault(&self, scope: Scope<'_, 'm>) -> Evaluated<Fault> {
        // Wording reads values that the verdict did not need, and a finding stands even if one cannot be worked out.
        let root = &self.statement.tree.root;
        Ok(self.explain(root, Scope { is_repeat: true, ..scope }).unwrap_or_else(|_| self.unmet(root)))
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
            Logic::And(parts) => all(parts
                .iter()
                .filter(|part| self.condition(part, scope).is_ok_and(|truth| !truth.passes()))
                .collect()),
            Logic::Or(parts) => {
                let fault = all(parts.iter().collect())?;
                Ok(Fault { message: fault.message.reworded(self.none_of(condition, parts, scope)?), ..fault })
            }
            Logic::If(_, demand) => self.explain(demand, scope),
            Logic::Not(inner) if self.condition(inner, Scope { is_under_not: true, ..scope })?.is_unknown() => {
                self.explain(inner, scope)
            }
            Logic::Not(inner) => Ok(fault!("condition-met", condition = self.statement.source(&inner.span))),
            Logic::Through(inner, quantifier, way) => self.explain_through(condition, inner, *quantifier, way, scope),
        }
    }

    /// For `A, or B`: what would satisfy it, and what the element has instead.
    fn none_of(&self, condition: &'m Condition, parts: &'m [Condition], scope: Scope<'_, 'm>) -> Evaluated<Message> {
        let needs = self.requirement(condition, scope)?;
        let wants_value = |part: &Condition| matches!(&part.node, Logic::Clause(clause) if clause.test == Test::Given && !clause.forbids() && clause.quantifier.is_none());
        if parts.iter().all(wants_value) {
            return Ok(say!("lacks-each", needs));
        }
        let mut found = parts.iter().map(|part| self.observation(part, scope)).collect::<Evaluated<Vec<_>>>()?;
        found.dedup();
        Ok(say!("needs-one-of", needs, found = all_of(found)))
    }

    /// What an element has, without what it needs.
    fn observation(&self, condition: &'m Condition, scope: Scope<'_, 'm>) -> Evaluated<Message> {
        let fault = self.explain(condition, scope)?;
        let Logic::Clause(clause) = &condition.node else { return Ok(fault.message) };
        let (subject, items) = (&clause.subject.value, self.subjects(clause, scope)?);
        let what = if subject.node == Term::It { term("class") } else { self.label(subject) };
        Ok(match &fault.observed {
            _ if items.iter().all(Item::is_missing) => self.lack(subject, &Vec::from_iter(&items), scope)?,
            Some(found) if clause.test == Test::Has => say!("has-found", found),
            Some(found)
                if !matches!(clause.test, Test::Spatial(_)) && self.condition(condition, scope)? == Truth::Fails =>
            {
                let class = if subject.node == Term::It { scope.it.instance() } else { None };
                say!("has-value", what, found = class.map_or(found.clone(), |instance| instance.entity_name().into()))
            }
            _ => fault.message,
        })
    }

    fn explain_through(
        &self,
        condition: &'m Condition,
        inner: &'m Condition,
        quantifier: Quantifier,
        way: &'m Value,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Fault> {
        let (own, Some(start)) = (self.explain(inner, scope)?, scope.it.instance()) else {
            return Ok(self.unmet(condition));
        };
        let others = self.onward(way, start)?.into_iter().filter(|&id| !self.is_found(condition.id, id));
        let others = Vec::from_iter(others.map(|id| start.model().instance(id)));
        let (count, others) = (others.len(), all_of(others.into_iter().map(titled)));
        let message =
            if count == 0 { own.message.clone() } else { say!("likewise", fault = &own.message, others = &others) };
        if quantifier == Quantifier::Each || inner.outermost_clauses().iter().all(|clause| clause.test == Test::Given) {
            return Ok(Fault { message, ..own });
        }
        let (needs, way) = (self.requirement(inner, scope)?, self.lacking_label(way));
        let words = if count == 0 {
            say!("reaches-nothing", needs, way)
        } else {
            say!("reaches-none-such", needs, way, others)
        };
        Ok(Fault { message: message.reworded(words), ..own })
    }

    pub(super) fn unmet(&self, condition: &Condition) -> Fault {
        fault!("condition-unmet", condition = self.statement.source(&condition.span))
    }

    fn explain_clause(&self, condition: &'m Condition, clause: &'m Clause, scope: Scope<'_, 'm>) -> Evaluated<Fault> {
        let (id, subject) = (condition.id, &clause.subject.value);
        let items = self.subjects(clause, scope)?;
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
                if let Some(fault) = item.instance().map_or(Ok(None), shapes::openness)? {
                    return Ok(self.of_member(item, fault, scope));
                }
            }
            _ => {}
        }
        let demand = self.demand(clause, scope)?;
        if present.is_empty() {
            let lack = self.lack(subject, &missing, scope)?;
            let is_own = missing.iter().any(|item| item.lack().is_some_and(|lack| lack.what.id == subject.id));
            let fault = if !is_own || clause.test == Test::Given || clause.spans_selection() {
                Fault::of(lack)
            } else {
                fault!("lacks-for", lack, demand = &demand)
            };
            return Ok(fault.sides(demand, say!("nothing-there")));
        }
        for operand in clause.operands.iter().filter(|operand| !operand.optional && !operand.value.node.is_literal()) {
            let others = self.value(&operand.value, scope)?;
            let lacking = Vec::from_iter(others.iter().filter(|other| other.is_missing()));
            // Not being in a list cannot be told where a member of that is missing.
            let is_cause = others.len() == 1 || clause.forbids() && self.condition(condition, scope)?.is_unknown();
            if is_cause && !lacking.is_empty() {
                let lack = self.lack(&operand.value, &lacking, scope)?;
                let lack = if others.len() == 1 {
                    lack
                } else {
                    say!("cannot-be-ruled-out", what = self.label(subject), lack)
                };
                return Ok(Fault::of(lack).sides(demand, self.shown(present[0], clause)));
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
                let what = self.counted(list, count);
                let message = say!("wrong-count", count, what = &what, demand = &demand);
                Fault::of(match self.culprits(clause, present[0], list, scope)? {
                    Some(culprits) => message.reworded(say!("too-many", count, what, culprits, demand = &demand)),
                    None => message,
                })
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

    /// The members of a list that has too many, each with the figures by which its `where` chose it.
    fn culprits(
        &self,
        clause: &'m Clause,
        count: &Item<'m>,
        list: &'m Value,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Option<Argument>> {
        let Some(limit) = clause.operands.last().map(|operand| self.single(&operand.value, scope)).transpose()? else {
            return Ok(None);
        };
        if !matches!(equality::order(count, &limit, Leeway::default()), Ok(Some(Ordering::Greater | Ordering::Equal))) {
            return Ok(None);
        }
        let chosen_by = list.without_where().1.map(Condition::outermost_clauses).unwrap_or_default();
        let named = |member: &Item<'m>| match Vec::from_iter(
            chosen_by.iter().filter_map(|by| self.figure(by, scope.on_member(member))),
        ) {
            figures if figures.is_empty() => self.placed(member, clause, scope),
            figures => say!("value-of", value = self.placed(member, clause, scope), holder = all_of(figures)).into(),
        };
        let members = self.value(list, scope)?;
        let given = Vec::from_iter(members.iter().filter(|member| member.is_given()));
        Ok((!given.is_empty()).then(|| crate::message::list_of(given.len(), given.into_iter().map(named))))
    }

    /// The number that a clause compares, or the gap between the two shapes that it is about.
    fn figure(&self, clause: &'m Clause, scope: Scope<'_, 'm>) -> Option<Message> {
        let subject = self.single(&clause.subject.value, scope).ok()?;
        if !matches!(clause.test, Test::Spatial(_)) {
            let is_figure = subject.number().is_some() && Part::Value(&clause.subject.value).uses_it();
            return is_figure.then(|| {
                say!("value-is", what = self.label(&clause.subject.value), found = self.shown(&subject, clause))
            });
        }
        let solid = |instance: Instance| shapes::solid(&self.own.0, instance).ok().flatten();
        let other = self.single(&clause.operands.first()?.value, scope).ok()?;
        let gap = solid(subject.instance()?)?.distance(&*solid(other.instance()?)?, f64::INFINITY).ok()?;
        let unit = self.unit(Dimension::LENGTH, Some(clause)).cloned().unwrap_or_else(|| Dimension::LENGTH.si_unit());
        (gap > 0.0).then(|| say!("at-a-distance", distance = unit.show(body::rounded_length(gap))))
    }

    /// The one value of the model that some functions have made a value of.
    pub(super) fn origin(&self, value: &'m Value, scope: Scope<'_, 'm>) -> Evaluated<Option<(&'m Value, Item<'m>)>> {
        let (mut inner, mut is_changed) = (value, false);
        while let Term::Apply(function, operand) = &inner.node {
            is_changed |= !matches!(
                function,
                Function::Trimmed
                    | Function::Text
                    | Function::Sequence
                    | Function::Distinct
                    | Function::Known
                    | Function::Pick(_)
                    | Function::PickOfEach(_)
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
        let Some((count, samples)) = self.group(condition.id, clause, item, scope) else {
            return Ok(self.unmet(condition));
        };
        let number = |entry: &Entry| entry.number().and_then(|item| item.number()).map(|(number, _)| number);
        let is_first = match (clause.test, number(samples[0]).zip(number(samples[1])).zip(item.number())) {
            (Test::Unique, _) => scope
                .it
                .instance()
                .is_some_and(|own| own.id() == samples[0].element && own.model().is(&samples[0].model)),
            (_, Some(((least, greatest), (own, _)))) => 2.0 * (least - own).abs() < greatest - least,
            (_, None) => item.key(clause.any_case).as_ref() == Some(&samples[0].key),
        };
        let sample = samples[usize::from(is_first)];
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
            fault!("not-unique", what, found = &found, other, more = count.saturating_sub(2), per)
        } else {
            let theirs = self.value(&clause.subject.value, Scope::of(&element, false))?;
            let theirs = theirs
                .iter()
                .find(|value| value.key(clause.any_case).as_ref() == Some(&sample.key))
                .map(|value| self.shown(value, clause));
            fault!("not-identical", what, found = &found, other, theirs, per)
        };
        Ok(fault.sides(self.demand(clause, scope)?, found))
    }

    /// Without layers there is no thickness of them, and the layers are what is lacking.
    pub(super) fn what_is_lacking(&self, mut what: &'m Value, scope: Scope<'_, 'm>) -> &'m Value {
        loop {
            let is_empty = |inner: &&'m Value| self.value(inner, scope).is_ok_and(|items| items.is_empty());
            what = match &what.node {
                Term::Where(list, _) if is_empty(&&**list) => list,
                Term::Named(_, named, base) if base.node == Term::It => named,
                Term::Join(_, left, _) if is_empty(&&**left) && is_arithmetic(what) => left,
                _ => match what.base().filter(is_empty) {
                    Some(base) => base,
                    None => return what,
                },
            };
        }
    }

    /// `has no Width`, with the members that lack it.
    pub(super) fn lack(&self, value: &'m Value, missing: &[&Item<'m>], outer: Scope<'_, 'm>) -> Evaluated<Message> {
        if let Some(amount) = super::amounts::Amount::joined(missing.iter().copied()) {
            return Ok(say!("amount-unknown", what = self.label(value), unknown = amount.what_is_unknown()));
        }
        let first = missing.iter().find_map(|item| item.lack());
        let within = first.and_then(|lack| lack.within).map(Item::from);
        let scope = Scope { it: within.as_ref().unwrap_or(outer.it), ..outer };
        let what = self.what_is_lacking(first.map_or(value, |lack| lack.what), scope);
        let is_same = |item: &&&Item| item.lack().is_some_and(|lack| lack.what.id == what.id || lack.within.is_some());
        let holders = Vec::from_iter(missing.iter().filter(is_same).filter_map(|item| elsewhere(item, outer)));
        Ok(match &what.node {
            Term::Column(column, Some(key)) => {
                say!(
                    "no-row",
                    what = self.label(key),
                    key = self.listed(&self.value(key, scope)?, None),
                    column = term(column.to_string())
                )
            }
            Term::Apply(function, inner) if !matches!(function, Function::Pick(_) | Function::PickOfEach(_)) => {
                let found = self.listed(&self.value(inner, scope)?, None);
                say!("unusable", what = self.label(inner), found, wanted = self.statement.source(&what.span))
            }
            Term::Read(reading, base)
                if reading.is_measured() && base.node == Term::It && !is_storey(scope.it) && holders.is_empty() =>
            {
                say!("lacks", what = say!("the-shape"))
            }
            _ if holders.is_empty() => say!("lacks", what = self.label(what)),
            _ => say!("member-lacks", what = self.label(what), members = all_of(holders.into_iter().map(titled))),
        })
    }
}

fn is_arithmetic(value: &Value) -> bool {
    matches!(value.node, Term::Join(operator, ..) if operator != Operator::OrElse)
}

fn is_storey(item: &Item) -> bool {
    item.instance().is_some_and(|instance| instance.is_a("IfcBuildingStorey"))
}

/// The list whose members a total is taken of: `its layers` in `Thickness of its layers`.
fn members(list: &Value) -> &Value {
    match &list.node {
        Term::Read(reading, base) if !matches!(reading, Reading::Way(_)) && base.node != Term::It => base,
        Term::Apply(Function::Known, inner) => members(inner),
        _ => list,
    }
}

/// The table of what a clause forbids.
fn ruled_out_by(clause: &Clause) -> Option<&str> {
    let [Operand { value: Value { node: Term::Column(column, None), .. }, .. }] = &clause.operands[..] else {
        return None;
    };
    if clause.forbids() { column.table.as_deref() } else { None }
}
