//! Whether a condition holds, and what a filter makes of one that cannot tell.

use super::equality;
use super::item::{Gap, Item, Items};
use super::left_out::Site;
use super::truth::Doubt;
use super::truth::Truth::{self, Excused, Fails, Holds, Unknown};
use super::{Evaluated, Evaluator, Scope};
use crate::language::syntax::{Clause, Condition, Logic, Quantifier, Reading, Term, Test, Value};

impl<'m> Evaluator<'m> {
    pub(super) fn condition(&self, condition: &'m Condition, scope: Scope<'_, 'm>) -> Evaluated<Truth<'m>> {
        match &condition.node {
            Logic::Clause(clause) => self.clause(condition.id, clause, scope),
            Logic::Not(inner) => Ok(!self.condition(inner, Scope { is_under_not: true, ..scope })?),
            Logic::And(parts) => Truth::all(parts.iter().map(|part| self.condition(part, scope))),
            Logic::Or(parts) => Truth::any(parts.iter().map(|part| self.condition(part, scope))),
            Logic::If(premise, demand) => match self.as_filter(premise, scope)? {
                Holds | Excused => self.condition(demand, scope),
                Fails => Ok(Holds),
                Unknown(doubt) => {
                    self.leave_out(Site::Premise, scope.it, doubt);
                    Ok(Holds)
                }
            },
            Logic::Through(inner, quantifier, way) => self.through(condition.id, inner, *quantifier, way, scope),
        }
    }

    /// A condition after `Given`, `if` or `where`. What it cannot tell of is left out, unless it asks for what a thing
    /// is not: without a value, a thing does not have a facet, and within `where` it is not what it is compared with.
    pub(super) fn as_filter(&self, condition: &'m Condition, scope: Scope<'_, 'm>) -> Evaluated<Truth<'m>> {
        let scope = Scope { filters: true, takes_absent_as_no: false, ..scope };
        let truth = self.condition(condition, scope)?;
        if truth.is_unknown()
            && self.memos[condition.id].negates
            && self.condition(condition, Scope { takes_absent_as_no: true, ..scope })?.passes()
        {
            return Ok(Holds);
        }
        Ok(truth)
    }

    fn clause(&self, id: usize, clause: &'m Clause, scope: Scope<'_, 'm>) -> Evaluated<Truth<'m>> {
        let (subject, signed) = (&clause.subject, |truth: Truth<'m>| if clause.negated { !truth } else { truth });
        let Some(quantifier) = clause.quantifier else {
            return match clause.test {
                Test::Given => Ok(signed(self.is_given(&subject.value, scope)?.into())),
                Test::LeadsBack => Ok(signed(self.way_back(id, &subject.value, scope)?.is_some().into())),
                Test::SameAs => self.same_lists(clause, scope).map(signed),
                _ => self.judge_item(id, clause, &self.single(&subject.value, scope)?, scope),
            };
        };
        let items = self.subjects(clause, scope)?;
        let excuses_members = subject.optional && clause.test != Test::Given;
        if subject.optional && (items.is_empty() || excuses_members && items.iter().all(Item::is_absent)) {
            return Ok(Excused);
        }
        let judged = items.iter().filter(|item| !(excuses_members && item.is_absent()));
        let truths = judged.map(|item| self.judge_item(id, clause, item, scope));
        match quantifier {
            Quantifier::Each if items.is_empty() => Ok(Truth::unknown(&subject.value, Gap::Absent, None)),
            Quantifier::Each => Truth::all(truths),
            Quantifier::Some if items.is_empty() && self.doubts_empty_list(clause, scope) => {
                Ok(Truth::unknown(&subject.value, Gap::Absent, None))
            }
            Quantifier::Some => Truth::any(truths),
            Quantifier::None => Truth::any(truths).map(|truth| !truth),
        }
    }

    /// An element without materials is not known to lack steel. A filter leaves it out, and counts it.
    fn doubts_empty_list(&self, clause: &'m Clause, scope: Scope<'_, 'm>) -> bool {
        let mut parts = std::iter::successors(Some(&clause.subject.value), |value| value.base());
        let is_expected = |part: &Value| matches!(&part.node, Term::Read(Reading::Way(way), _) if way.is_expected());
        scope.filters && !scope.takes_absent_as_no && clause.test != Test::Given && parts.any(is_expected)
    }

    /// The values that a clause is about.
    pub(super) fn subjects(&self, clause: &'m Clause, scope: Scope<'_, 'm>) -> Evaluated<Items<'m>> {
        match clause.quantifier {
            Some(Quantifier::Each) => self.members(&clause.subject.value, scope),
            Some(Quantifier::None) if !clause.subject.optional => self.without_dead_ends(&clause.subject.value, scope),
            _ => self.value(&clause.subject.value, scope),
        }
    }

    /// The clause, less its quantifier, for one value of its subject.
    pub(super) fn judge_item(
        &self,
        id: usize,
        clause: &'m Clause,
        item: &Item<'m>,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Truth<'m>> {
        let truth = match clause.test {
            Test::Given => item.is_given().into(),
            _ if item.is_absent() && clause.subject.optional => Excused,
            _ if item.is_absent() && scope.is_in_where && scope.takes_absent_as_no => Fails,
            _ if item.is_missing() => Unknown(Doubt::about(item, &clause.subject.value)),
            _ => self.test(id, clause, item, scope)?,
        };
        Ok(if clause.negated { !truth } else { truth })
    }

    fn is_given(&self, value: &'m Value, scope: Scope<'_, 'm>) -> Evaluated<bool> {
        match (&value.node, scope.it.instance()) {
            // One step along a way settles it, however many things lie beyond.
            (Term::Read(Reading::Way(way), base), Some(instance)) if base.node == Term::It && !way.needs_shapes() => {
                Ok((way.follow)(instance).next().is_some())
            }
            _ => Ok(self.value(value, scope)?.iter().any(Item::is_given)),
        }
    }

    /// Members that are missing in both lists agree.
    fn same_lists(&self, clause: &'m Clause, scope: Scope<'_, 'm>) -> Evaluated<Truth<'m>> {
        let mut lists: Vec<Items> = clause.values().map(|value| self.value(value, scope)).collect::<Evaluated<_>>()?;
        let operands = std::iter::once(&clause.subject).chain(&clause.operands);
        let is_void = |list: &Items| list.iter().all(Item::is_missing);
        if operands.zip(&lists).any(|(operand, list)| operand.optional && is_void(list)) {
            return Ok(Excused);
        } else if lists.iter().all(is_void) {
            return Ok(Truth::unknown(&clause.subject.value, Gap::Absent, None));
        } else if clause.values().any(|list| self.is_unordered(list)) {
            lists.iter_mut().for_each(|list| list.sort_by_cached_key(|item| item.key(clause.any_case)));
        }
        if lists[0].len() != lists[1].len() {
            return Ok(Fails);
        }
        let same = |(one, other): (&Item<'m>, &Item<'m>)| match one.is_missing() || other.is_missing() {
            true => Ok(equality::is_same(one, other, clause.into()).into()),
            false => self.equal(clause, one, other).map(|truth| (truth == Holds).into()),
        };
        Truth::all(lists[0].iter().zip(&lists[1]).map(same))
    }
}
