//! `where`: the members of a list that meet a condition.

use std::sync::{Mutex, PoisonError};

use super::equality::Lookup;
use super::item::{Gap, Item, Items};
use super::left_out::Site;
use super::truth::{Doubt, Truth};
use super::{Evaluated, Evaluator, Scope};
use crate::engine::Comparison;
use crate::language::syntax::{Clause, Condition, Logic, Part, Test, Value};

/// What a `where` makes of one member.
#[derive(Clone, Copy, PartialEq)]
pub enum Choice {
    Kept,
    Dropped,
    LeftOut,
    /// It is the element that lacks the value with which the member is compared.
    ElementLeftOut,
}

/// The members of a list that is the same for all elements, by the value that a `where` compares with the element's.
pub struct JoinIndex {
    lookup: Lookup,
    /// The places of those that the rest of the condition does not rule out whatever the element is.
    possible: Vec<usize>,
    /// Those of them that lack the value, and have not been counted as left out yet.
    uncounted: Mutex<Vec<usize>>,
}

impl<'m> Evaluator<'m> {
    pub(super) fn filter(
        &self,
        value: &'m Value,
        list: &'m Value,
        condition: &'m Condition,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Items<'m>> {
        let candidates = match self.by_index(value, list, condition, scope)? {
            Some(candidates) => candidates,
            None => self.value(list, scope)?,
        };
        self.keep(candidates, list, condition, scope)
    }

    /// `members` are those of `list`.
    pub(super) fn keep(
        &self,
        members: Items<'m>,
        list: &'m Value,
        condition: &'m Condition,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Items<'m>> {
        let mut kept = Items::new();
        for member in members {
            // Without its host, say, the list of the host's layers is missing and not empty.
            let is_gap = member.lack().is_some_and(|lack| lack.what.id != list.id || lack.gap == Gap::Partial);
            if is_gap || self.choose(condition, &member, scope)? == Choice::Kept && !member.is_missing() {
                kept.push(member);
            }
        }
        Ok(kept)
    }

    pub(super) fn choose(
        &self,
        condition: &'m Condition,
        member: &Item<'m>,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Choice> {
        let scope = scope.on_member(member);
        Ok(match self.as_filter(condition, scope)? {
            Truth::Holds | Truth::Excused => Choice::Kept,
            Truth::Fails => Choice::Dropped,
            Truth::Unknown(doubt) => match self.lack_of_element(condition, scope) {
                Some(doubt) => {
                    self.leave_out(Site::Comparison, scope.element, doubt);
                    Choice::ElementLeftOut
                }
                None => {
                    self.leave_out(Site::List, member, doubt);
                    Choice::LeftOut
                }
            },
        })
    }

    /// A value of the element that a condition compares members with, and that the element lacks.
    fn lack_of_element(&self, condition: &'m Condition, scope: Scope<'_, 'm>) -> Option<Doubt<'m>> {
        let find = || {
            Vec::from_iter(
                condition.outermost_clauses().into_iter().flat_map(Clause::values).filter(|value| is_of_element(value)),
            )
        };
        self.memos[condition.id].of_element.get_or_init(find).iter().find_map(|value| {
            let item = self.single(value, scope).ok()?;
            item.is_missing().then(|| Doubt::about(&item, value))
        })
    }

    /// For `all .IfcSpace. where Name is Name of the element`, only the members that can be kept.
    fn by_index(
        &self,
        value: &'m Value,
        list: &'m Value,
        condition: &'m Condition,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Option<Items<'m>>> {
        let Some(all) = self.constant(list, scope).transpose()? else { return Ok(None) };
        let Some((clause, of_member, of_element)) = condition.conjuncts().iter().find_map(join_on) else {
            return self.by_place(list, condition.conjuncts(), scope);
        };
        let index = self.memos[value.id].index.get_or_init(|| self.index(all, condition, clause, of_member, scope));
        let (Some(index), Ok(wanted)) = (index, self.single(of_element, scope)) else { return Ok(None) };
        if wanted.is_missing() {
            // Nothing can be kept, and one member that might have been is enough to count the element.
            for &place in &index.possible {
                if self.choose(condition, &all[place], scope)? == Choice::ElementLeftOut {
                    break;
                }
            }
            return Ok(Some(Items::new()));
        }
        let Some(candidates) = index.lookup.candidates(&wanted) else { return Ok(None) };
        let mut uncounted = index.uncounted.lock().unwrap_or_else(PoisonError::into_inner);
        uncounted.retain(|&place| self.choose(condition, &all[place], scope) != Ok(Choice::LeftOut));
        drop(uncounted);
        let mut places = Vec::from_iter(candidates);
        places.sort_unstable();
        Ok(Some(places.into_iter().map(|place| all[place].clone()).collect()))
    }

    /// `None` if the members' values are not all of one kind, or cannot all be worked out.
    fn index(
        &self,
        all: &[Item<'m>],
        condition: &'m Condition,
        clause: &'m Clause,
        of_member: &'m Value,
        scope: Scope<'_, 'm>,
    ) -> Option<JoinIndex> {
        let fixed = Vec::from_iter(condition.conjuncts().iter().filter(|part| !Part::Condition(part).uses_element()));
        let mut values = Vec::new();
        for (place, member) in all.iter().enumerate() {
            let scope = scope.on_member(member);
            if member.is_missing() {
                return None;
            } else if !fixed.iter().any(|part| self.condition(part, scope) == Ok(Truth::Fails)) {
                values.push((place, self.single(of_member, scope).ok()?));
            }
        }
        let (missing, present): (Vec<_>, Vec<_>) = values.iter().partition(|(_, value)| value.is_missing());
        Some(JoinIndex {
            lookup: Lookup::of(present.into_iter().map(|(place, value)| (*place, value)), clause.into())?,
            possible: values.iter().map(|(place, _)| *place).collect(),
            uncounted: Mutex::new(missing.into_iter().map(|(place, _)| *place).collect()),
        })
    }
}

fn is_of_element(value: &Value) -> bool {
    Part::Value(value).uses_element() && !Part::Value(value).uses_it()
}

/// An equality between a member's value and the element's, with those two.
fn join_on(condition: &Condition) -> Option<(&Clause, &Value, &Value)> {
    let Logic::Clause(clause) = &condition.node else { return None };
    let is_plain = clause.test == Test::Compare(Comparison::Equal) && !clause.negated && clause.quantifier.is_none();
    let [operand] = &clause.operands[..] else { return None };
    let (one, other) = (&clause.subject.value, &operand.value);
    let fits = |&(member, element): &(&Value, &Value)| !Part::Value(member).uses_element() && is_of_element(element);
    let (member, element) = [(one, other), (other, one)].into_iter().find(fits)?;
    (is_plain && !clause.subject.optional && !operand.optional).then_some((clause, member, element))
}
