//! Whether a condition holds. What is missing neither holds nor fails, so no `not` can make it pass.

use super::item::{Item, Items};
use super::{Evaluated, Evaluator, Scope};
use crate::language::syntax::{Clause, Condition, Logic, Quantifier, Reading, Term, Test, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Truth {
    Holds,
    Fails,
    /// A value is missing, or of another kind than what it is compared with.
    Unknown,
    /// A value is missing, and the step says `if it has one`.
    Excused,
}

use Truth::{Excused, Fails, Holds, Unknown};

impl From<bool> for Truth {
    fn from(holds: bool) -> Truth {
        if holds { Holds } else { Fails }
    }
}

impl std::ops::Not for Truth {
    type Output = Truth;

    fn not(self) -> Truth {
        match self {
            Holds => Fails,
            Fails => Holds,
            other => other,
        }
    }
}

impl Truth {
    pub fn passes(self) -> bool {
        matches!(self, Holds | Excused)
    }

    pub fn all(truths: impl IntoIterator<Item = Evaluated<Truth>>) -> Evaluated<Truth> {
        Truth::strongest(truths, [Fails, Unknown, Holds, Excused])
    }

    pub fn any(truths: impl IntoIterator<Item = Evaluated<Truth>>) -> Evaluated<Truth> {
        Truth::strongest(truths, [Holds, Excused, Unknown, Fails])
    }

    /// The first of `order` that is among the truths, or else its last.
    fn strongest(truths: impl IntoIterator<Item = Evaluated<Truth>>, order: [Truth; 4]) -> Evaluated<Truth> {
        let mut best = order.len() - 1;
        for truth in truths {
            let truth = truth?;
            best = order[..best].iter().position(|&own| own == truth).unwrap_or(best);
            if best == 0 {
                break;
            }
        }
        Ok(order[best])
    }
}

impl<'m> Evaluator<'m> {
    pub(super) fn condition(&self, condition: &'m Condition, scope: Scope<'_, 'm>) -> Evaluated<Truth> {
        match &condition.node {
            Logic::Clause(clause) => self.clause(condition.id, clause, scope),
            Logic::Not(inner) => Ok(!self.condition(inner, Scope { is_under_not: true, ..scope })?),
            Logic::And(parts) => Truth::all(parts.iter().map(|part| self.condition(part, scope))),
            Logic::Or(parts) => Truth::any(parts.iter().map(|part| self.condition(part, scope))),
            Logic::If(premise, demand) if self.condition(premise, Scope { filters: true, ..scope })?.passes() => {
                self.condition(demand, scope)
            }
            Logic::If(..) => Ok(Holds),
            Logic::Through(inner, quantifier, way) => self.through(condition.id, inner, *quantifier, way, scope),
        }
    }

    fn clause(&self, id: usize, clause: &'m Clause, scope: Scope<'_, 'm>) -> Evaluated<Truth> {
        let (subject, signed) = (&clause.subject, |truth: Truth| if clause.negated { !truth } else { truth });
        let Some(quantifier) = clause.quantifier else {
            return match clause.test {
                Test::Given => Ok(signed(self.is_given(&subject.value, scope)?.into())),
                Test::LeadsBack => Ok(signed(self.way_back(id, &subject.value, scope)?.is_some().into())),
                Test::SameAs => self.same_lists(clause, scope).map(signed),
                _ => self.judge_item(id, clause, &self.single(&subject.value, scope)?, scope),
            };
        };
        let items = self.value(&subject.value, scope)?;
        let excuses_members = subject.optional && clause.test != Test::Given;
        if subject.optional && (items.is_empty() || excuses_members && items.iter().all(Item::is_absent)) {
            return Ok(Excused);
        }
        let judged = items.iter().filter(|item| !(excuses_members && item.is_absent()));
        let truths = judged.map(|item| self.judge_item(id, clause, item, scope));
        match quantifier {
            Quantifier::Each if items.is_empty() => Ok(Unknown),
            Quantifier::Each => Truth::all(truths),
            Quantifier::Some => Truth::any(truths),
            Quantifier::None => Truth::any(truths).map(|truth| !truth),
        }
    }

    /// The clause, less its quantifier, for one value of its subject.
    pub(super) fn judge_item(
        &self,
        id: usize,
        clause: &'m Clause,
        item: &Item<'m>,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Truth> {
        let truth = match clause.test {
            Test::Given => item.is_given().into(),
            _ if item.is_absent() && clause.subject.optional => Excused,
            _ if item.is_absent() && scope.is_in_where => Fails,
            _ if item.is_missing() => Unknown,
            _ => self.test(id, clause, item, scope)?,
        };
        Ok(if clause.negated { !truth } else { truth })
    }

    fn is_given(&self, value: &'m Value, scope: Scope<'_, 'm>) -> Evaluated<bool> {
        match (&value.node, scope.it.instance()) {
            // One step along a way settles it, however many things lie beyond.
            (Term::Read(Reading::Way(way), base), Some(instance)) if base.node == Term::It => {
                Ok((way.follow)(instance).next().is_some())
            }
            _ => Ok(self.value(value, scope)?.iter().any(Item::is_given)),
        }
    }

    /// Members that are missing in both lists agree.
    fn same_lists(&self, clause: &'m Clause, scope: Scope<'_, 'm>) -> Evaluated<Truth> {
        let lists: Vec<Items> = clause.values().map(|value| self.value(value, scope)).collect::<Evaluated<_>>()?;
        let operands = std::iter::once(&clause.subject).chain(&clause.operands);
        let is_void = |list: &Items| list.iter().all(Item::is_missing);
        if operands.zip(&lists).any(|(operand, list)| operand.optional && is_void(list)) {
            return Ok(Excused);
        } else if lists.iter().all(is_void) {
            return Ok(Unknown);
        } else if lists[0].len() != lists[1].len() {
            return Ok(Fails);
        }
        let same = |(one, other): (&Item<'m>, &Item<'m>)| match (one.is_missing(), other.is_missing()) {
            (false, false) => self.equal(clause, one, other).map(|truth| (truth == Holds).into()),
            (one, other) => Ok((one == other).into()),
        };
        Truth::all(lists[0].iter().zip(&lists[1]).map(same))
    }
}
