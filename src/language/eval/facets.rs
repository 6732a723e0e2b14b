//! Whether an element meets a facet, as IDS means it.

use std::sync::{Mutex, OnceLock, PoisonError};

use super::item::{Gap, Item};
use super::truth::{Doubt, Truth};
use super::{Evaluated, Evaluator, Scope};
use crate::engine::{Fault, Undecided};
use crate::ids::facets::{Cache, Judge, Match, NearMiss};
use crate::ids::{Cardinality, Facet};
use crate::language::syntax::{Clause, Having};
use crate::message::say;
use crate::model::{Id, Instance};

/// A facet on one model.
#[derive(Default)]
pub struct Asked<'m> {
    judge: OnceLock<Judge<'m>>,
    /// One for each thread that has asked at the same time.
    caches: Mutex<Vec<Used<'m>>>,
    /// Those that it did not match, where that lets them pass.
    unmatched: Mutex<Vec<Id>>,
}

/// A cache, and how many elements it has served.
type Used<'m> = Box<(Cache<'m>, usize)>;

/// Most sets belong to one element, so a cache that lived on would grow with the model.
const MOST_USES: usize = 4096;

impl<'m> Asked<'m> {
    fn of(&self, facet: &'m Facet, instance: Instance<'m>) -> Match {
        let caches = || self.caches.lock().unwrap_or_else(PoisonError::into_inner);
        let mut used = caches().pop().unwrap_or_default();
        let found = self.judge.get_or_init(|| facet.judge_in(instance.model()))(&mut used.0, instance);
        used.1 += 1;
        if used.1 < MOST_USES {
            caches().push(used);
        }
        found
    }
}

impl<'m> Evaluator<'m> {
    pub(super) fn facet(&self, clause: &Clause) -> Evaluated<&'m Facet> {
        let facet = self.statement.resolved.facets.get(&clause.subject.value.id);
        facet.ok_or_else(|| Undecided::of(say!("step-not-prepared")))
    }

    /// For each of the models.
    fn asked(&self, clause: &Clause) -> &[Asked<'m>] {
        self.memos[clause.subject.value.id].asked.get_or_init(|| self.models.iter().map(|_| Asked::default()).collect())
    }

    /// A property that one set has right and another wrong neither meets a demand nor a prohibition. A filter
    /// only asks whether there is a match.
    pub(super) fn has(&self, clause: &'m Clause, item: &Item<'m>, scope: Scope) -> Evaluated<Truth<'m>> {
        let is_home = |instance: Instance| self.models.iter().position(|(model, _)| model.is(instance.model()));
        let Some((instance, home)) = item.instance().and_then(|instance| Some((instance, is_home(instance)?))) else {
            return Ok(Truth::Unknown(Doubt::about(item, &clause.subject.value)));
        };
        let (facet, asked) = (self.facet(clause)?, &self.asked(clause)[home]);
        let found = asked.of(facet, instance);
        let is_open = found.has_no_value() && clause.having.as_ref().is_some_and(Having::asks_for_value);
        let truth = match found {
            _ if scope.filters && is_open && !scope.takes_absent_as_no => {
                Truth::unknown(&clause.subject.value, Gap::NoFacet, Some(instance))
            }
            _ if scope.filters => found.selects().into(),
            _ if found.satisfies(Cardinality::Required) => Truth::Holds,
            _ if found.satisfies(Cardinality::Prohibited) => Truth::Fails,
            _ => Truth::Unknown(Doubt::about(item, &clause.subject.value)),
        };
        // Where not matching is a finding, the finding tells of the near miss.
        let lets_pass = scope.filters || scope.is_under_not || clause.forbids();
        if lets_pass && (truth == Truth::Fails || scope.filters && truth.is_unknown()) {
            asked.unmatched.lock().unwrap_or_else(PoisonError::into_inner).push(instance.id());
        }
        Ok(truth)
    }

    pub(super) fn explain_facet(&self, clause: &Clause, item: &Item<'m>, scope: Scope<'_, 'm>) -> Evaluated<Fault> {
        let instance = item.instance().ok_or_else(|| Undecided::of(say!("facet-needs-element")))?;
        let cardinality = if clause.forbids() { Cardinality::Prohibited } else { Cardinality::Required };
        let wording = self.facet(clause)?.failure(cardinality, instance);
        Ok(self.of_member(item, Fault::from(&wording), scope))
    }

    /// For each facet and model, the gravest near miss among what it did not match.
    pub(super) fn near_facets(&self) -> Evaluated<Vec<NearMiss>> {
        let mut all = Vec::new();
        for (_, clause) in self.statement.root().clauses().filter(|(_, clause)| clause.having.is_some()) {
            for ((model, _), asked) in self.models.iter().zip(self.asked(clause)) {
                let mut ids = std::mem::take(&mut *asked.unmatched.lock().unwrap_or_else(PoisonError::into_inner));
                ids.sort_unstable();
                ids.dedup();
                all.extend(self.facet(clause)?.nearest_miss(model, &ids));
            }
        }
        Ok(all)
    }
}
