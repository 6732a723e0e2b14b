//! Conditions that follow a way without end: `itself or through`, and `leads back to it`.

use std::sync::{MutexGuard, PoisonError};

use rustc_hash::{FxHashMap, FxHashSet};

use super::item::{Gap, Item};
use super::truth::Truth;
use super::{Evaluated, Evaluator, Scope};
use crate::ifc::cycles;
use crate::language::syntax::{Condition, Quantifier, Value};
use crate::model::{Id, Instance};

/// Which of a condition's two chains.
const SURE: usize = 0;
const POSSIBLE: usize = 1;

/// What is known of the instances that a way has been followed from.
#[derive(Default)]
pub struct Chain {
    explored: FxHashSet<Id>,
    /// Those that meet the condition, or lead back to themselves; each with the instance by which it does.
    found: FxHashMap<Id, Id>,
}

impl<'m> Evaluator<'m> {
    fn chain(&self, id: usize, which: usize) -> MutexGuard<'_, Chain> {
        self.memos[id].chains[which].lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn onward(&self, way: &'m Value, from: Instance<'m>) -> Evaluated<Vec<Id>> {
        let item = from.into();
        let reached = self.value(way, Scope::of(&item, true))?;
        if let Some(other) = reached.iter().filter_map(Item::instance).find(|other| !other.model().is(from.model())) {
            return Err(super::shapes::doubt(from, crate::engine::fault!("chain-leaves-model", other)));
        }
        let mut ids: Vec<Id> = reached.iter().filter_map(Item::instance).map(Instance::id).collect();
        ids.sort_unstable();
        ids.dedup();
        Ok(ids)
    }

    /// The links from all that lies beyond `start` and is not explored yet. They are not followed past what `stops`.
    fn explore(
        &self,
        chain: &mut Chain,
        way: &'m Value,
        start: Instance<'m>,
        stops: impl Fn(Instance<'m>) -> Evaluated<bool>,
    ) -> Evaluated<FxHashMap<Id, Vec<Id>>> {
        let (mut links, mut pending, mut stopped) = (FxHashMap::default(), vec![start.id()], FxHashSet::default());
        while let Some(id) = pending.pop() {
            if chain.explored.contains(&id) || links.contains_key(&id) || stopped.contains(&id) {
                continue;
            }
            let instance = start.model().instance(id);
            if stops(instance)? {
                stopped.insert(id);
            } else {
                let next = self.onward(way, instance)?;
                pending.extend(&next);
                links.insert(id, next);
            }
        }
        chain.explored.extend(links.keys().chain(&stopped));
        chain.found.extend(stopped.into_iter().map(|id| (id, id)));
        Ok(links)
    }

    pub(super) fn through(
        &self,
        id: usize,
        inner: &'m Condition,
        quantifier: Quantifier,
        way: &'m Value,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Truth<'m>> {
        let own = self.condition(inner, scope)?;
        let Some(start) = scope.it.instance().filter(|start| !own.passes() && start.model().is(&self.own.0)) else {
            return Ok(own);
        };
        let truth_of = |instance: Instance<'m>| {
            let item = instance.into();
            if scope.filters {
                self.as_filter(inner, Scope::of(&item, true))
            } else {
                self.condition(inner, Scope::of(&item, false))
            }
        };
        let surely = |instance| Ok(truth_of(instance)?.passes());
        if self.reaches(&mut self.chain(id, SURE), quantifier, way, start, surely)? {
            return Ok(Truth::Holds);
        } else if own.is_unknown() || scope.takes_absent_as_no || !(scope.filters || scope.is_under_not) {
            return Ok(own);
        }
        // Here failing would let the element pass or drop out, so it matters whether it only cannot tell.
        let chain = &mut *self.chain(id, POSSIBLE);
        if !self.reaches(chain, quantifier, way, start, |instance| Ok(truth_of(instance)? != Truth::Fails))? {
            return Ok(own);
        }
        Ok(Truth::unknown(self.first_subject(inner).unwrap_or(way), Gap::Absent, None))
    }

    fn first_subject(&self, condition: &'m Condition) -> Option<&'m Value> {
        condition.outermost_clauses().first().map(|clause| &clause.subject.value)
    }

    /// Works back from the instances that meet the condition themselves, so that depth and cycles do no harm.
    fn reaches(
        &self,
        chain: &mut Chain,
        quantifier: Quantifier,
        way: &'m Value,
        start: Instance<'m>,
        meets: impl Fn(Instance<'m>) -> Evaluated<bool>,
    ) -> Evaluated<bool> {
        let links = self.explore(chain, way, start, meets)?;
        let (mut sources, mut lacking) = (FxHashMap::<Id, Vec<Id>>::default(), FxHashMap::default());
        for (&from, next) in &links {
            next.iter().for_each(|&to| sources.entry(to).or_default().push(from));
            lacking.insert(from, if quantifier == Quantifier::Each { next.len() } else { 1 });
        }
        let mut pending: Vec<Id> = sources.keys().copied().filter(|to| chain.found.contains_key(to)).collect();
        while let Some(to) = pending.pop() {
            for from in sources.remove(&to).unwrap_or_default() {
                if lacking.get_mut(&from).is_some_and(|left| std::mem::replace(left, left.saturating_sub(1)) == 1) {
                    chain.found.insert(from, to);
                    pending.push(from);
                }
            }
        }
        Ok(chain.found.contains_key(&start.id()))
    }

    /// Whether an instance that [`Evaluator::through`] has explored meets its condition.
    pub(super) fn is_found(&self, id: usize, instance: Id) -> bool {
        self.chain(id, SURE).found.contains_key(&instance)
    }

    /// The next instance on a way from `it` back to itself.
    pub(super) fn way_back(&self, id: usize, way: &'m Value, scope: Scope<'_, 'm>) -> Evaluated<Option<Instance<'m>>> {
        let Some(start) = scope.it.instance().filter(|start| start.model().is(&self.own.0)) else { return Ok(None) };
        let chain = &mut *self.chain(id, SURE);
        // What was explored before leads to nothing new, so no new cycle passes through it.
        let links = self.explore(chain, way, start, |_| Ok(false))?;
        chain.found.extend(cycles::on_cycles_of(|id| links.get(&id).map_or(&[][..], Vec::as_slice), [start.id()]));
        Ok(chain.found.get(&start.id()).map(|&next| start.model().instance(next)))
    }
}
