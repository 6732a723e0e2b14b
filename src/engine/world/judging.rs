//! Conditions: filters after `Given`, judgements after `Then`.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::World;
use crate::engine::fault::{Checked, Judgement, Raised, Sharing};
use crate::engine::selection::{Items, Level};
use crate::engine::{Fault, Member, StepResult, Undecided};
use crate::message::say;
use crate::model::{Id, Instance};

impl World {
    /// A condition on each member. `fault` is asked only for members that get a finding.
    pub fn require(
        &mut self,
        holds: impl Fn(Member) -> bool + Sync,
        fault: impl Fn(Member) -> Fault + Sync,
    ) -> StepResult {
        self.require_each(&holds, &fault)
    }

    fn require_each(
        &mut self,
        holds: &(dyn Fn(Member) -> bool + Sync),
        fault: &(dyn Fn(Member) -> Fault + Sync),
    ) -> StepResult {
        if self.current.judges {
            // Wording a fault looks at more than the verdict rests on.
            let for_wording = self.model.fresh_view();
            self.judge_with(|member, found| {
                if !holds(member) {
                    found.push(fault(member.through(&for_wording)));
                }
                Ok(())
            })
        } else {
            self.keep_with(|member| Ok(holds(member)))
        }
    }

    /// A condition on each member that holds when `faults` finds none: an `Option` or a `Vec`.
    pub fn judge<F: IntoIterator<Item = Fault>>(
        &mut self,
        faults: impl Fn(Member) -> Result<F, Undecided> + Sync,
    ) -> StepResult {
        self.judge_each(&|member, found| {
            faults(member).map(|faults| faults.into_iter().for_each(|own| found.push(own)))
        })
    }

    fn judge_each(&mut self, find: &(dyn Fn(Member, &mut Vec<Fault>) -> StepResult + Sync)) -> StepResult {
        self.judge_with(find)
    }

    fn judge_with(&mut self, find: impl Fn(Member, &mut Vec<Fault>) -> StepResult + Sync) -> StepResult {
        if !self.current.judges {
            return self.keep(|member| {
                let mut found = Vec::new();
                find(member, &mut found).map(|()| found.is_empty())
            });
        }
        let level = self.level()?;
        let parts = self.in_parts(level.len(), |range| {
            let (mut raised, mut doubt, mut sharing, mut found) = (Vec::new(), None, Sharing::default(), Vec::new());
            level.visit(&self.model, range, !self.current.reads_no_records, |member| {
                if member.is_absent() {
                    return Ok(());
                } else if let Err(reason) = find(member, &mut found) {
                    doubt.get_or_insert(reason);
                } else if !found.is_empty() {
                    raised.extend(found.drain(..).map(|fault| self.raise(member, sharing.share(fault))));
                }
                self.cancel.go_on()
            })?;
            Ok((raised, doubt))
        })?;
        let doubt = parts.iter().find_map(|(_, doubt)| doubt.clone());
        let mut raised = Vec::with_capacity(parts.iter().map(|(own, _)| own.len()).sum());
        parts.into_iter().for_each(|(own, _)| raised.extend(own));
        self.pronounce(&level, raised, doubt);
        Ok(())
    }

    /// [`World::judge`] for a costly condition on instances: one that many members hold is judged once.
    pub(crate) fn judge_instances<F: IntoIterator<Item = Fault>>(
        &mut self,
        faults: impl Fn(Instance) -> Result<F, Undecided> + Sync,
    ) -> StepResult {
        self.judge_each_instance(&|instance, found| {
            faults(instance).map(|faults| faults.into_iter().for_each(|own| found.push(own)))
        })
    }

    fn judge_each_instance(&mut self, find: &(dyn Fn(Instance, &mut Vec<Fault>) -> StepResult + Sync)) -> StepResult {
        if self.level()?.holds_its_origins() {
            return self.judge_with(|member, found| find(member.expect_instance()?, found));
        }
        let mut ids =
            self.members().map(|member| Ok(member.expect_instance()?.id())).collect::<Result<Vec<Id>, Undecided>>()?;
        ids.sort_unstable();
        ids.dedup();
        let parts = self.in_parts(ids.len(), |range| {
            let verdict = |instance: Instance| {
                let mut found = Vec::new();
                (instance.id(), find(instance, &mut found).map(|()| found))
            };
            let is_clean = |verdict: &Result<Vec<Fault>, _>| verdict.as_ref().is_ok_and(Vec::is_empty);
            Ok(Vec::from_iter(self.model.each(&ids[range]).map(verdict).filter(|(_, verdict)| !is_clean(verdict))))
        })?;
        let verdicts: FxHashMap<Id, _> = parts.into_iter().flatten().collect();
        self.judge(|member| verdicts.get(&member.expect_instance()?.id()).cloned().unwrap_or(Ok(Vec::new())))
    }

    /// A condition on each list at `depth`, absent members included.
    pub(crate) fn judge_groups(
        &mut self,
        depth: usize,
        fault: impl Fn(&[Member]) -> Option<Fault> + Sync,
    ) -> StepResult {
        self.judge_each_group(depth, &fault)
    }

    fn judge_each_group(&mut self, depth: usize, fault: &(dyn Fn(&[Member]) -> Option<Fault> + Sync)) -> StepResult {
        let level = self.whole_level()?;
        if depth == 0 {
            self.expect_one_model()?;
        }
        let groups = level.groups(depth);
        let parts = self.in_parts(groups.len(), |range| {
            let (mut kept, mut raised, mut members) = (Vec::new(), Vec::new(), Vec::new());
            for group in &groups[range] {
                members.clear();
                members.extend(group.clone().map(|index| level.member(&self.model, index)));
                match fault(&members) {
                    None if self.current.judges => {}
                    None => kept.extend(group.start as u32..group.end as u32),
                    Some(fault) => raised.push(Raised::on(members[0].origin().filter(|_| depth > 0), fault)),
                }
            }
            Ok((kept, raised))
        })?;
        let (kept, raised): (Vec<Vec<u32>>, Vec<Vec<Raised>>) = parts.into_iter().unzip();
        if self.current.judges {
            // A list of absent members can fail too, and its instance has then been checked.
            let raised: Vec<Raised> = raised.into_iter().flatten().collect();
            let mut checked =
                [&level.origins(&self.model), &raised.iter().filter_map(|one| one.instance).collect::<Vec<_>>()[..]]
                    .concat();
            checked.sort_unstable();
            checked.dedup();
            if !checked.is_empty() || !raised.is_empty() {
                self.judge_whole(checked.into(), raised)?;
            }
        } else {
            self.level = Some(Arc::new(Level::after(&level, kept.concat(), Items::Kept)));
        }
        Ok(())
    }

    /// A condition on the whole model. If instances are selected, its finding names the last, as the
    /// Validation Service does.
    pub fn judge_model(&mut self, fault: Option<Fault>) -> StepResult {
        let checked = self.level.as_ref().map(|level| level.checked(&self.model));
        if checked.as_ref().is_some_and(Checked::is_empty) {
            return Ok(());
        }
        let last = || self.level.as_ref()?.origins(&self.model).last().copied();
        let raised = Vec::from_iter(fault.map(|fault| Raised::on(last(), fault)));
        self.settle(checked.unwrap_or_default(), raised)
    }

    /// A condition that something is selected: the one step that judges an empty selection.
    pub(crate) fn require_any(&mut self, fault: impl FnOnce() -> Fault) -> StepResult {
        self.expect_one_model()?;
        let level = self.level()?;
        let first = level.start().origins(&self.model);
        let raised = self.members().next().is_none().then(|| Raised::on(first.first().copied(), fault()));
        self.judge_whole(first, raised.into_iter().collect())
    }

    /// A condition that the step has worked out by itself, with the instances that it applied to.
    pub(crate) fn judge_whole(&mut self, checked: Arc<[Id]>, raised: Vec<Raised>) -> StepResult {
        self.settle(Checked::of(&self.model, checked), raised)
    }

    fn settle(&mut self, checked: Checked, raised: Vec<Raised>) -> StepResult {
        if self.current.judges {
            self.current.judgement = Some(Judgement { checked, raised, doubt: None });
        } else {
            self.ruled_out |= !raised.is_empty();
        }
        Ok(())
    }

    /// Whether the running step has met something to judge.
    pub(crate) fn has_judged(&self) -> bool {
        self.current.judgement.is_some()
    }

    /// Whether the running step has made a finding.
    pub(crate) fn has_raised(&self) -> bool {
        self.current.judgement.as_ref().is_some_and(|judgement| !judgement.raised.is_empty())
    }

    /// Leaves the rule undecided for this reason, although the step's findings are listed.
    pub(crate) fn doubt(&mut self, reason: Option<Undecided>) {
        if let Some(judgement) = &mut self.current.judgement {
            judgement.doubt = reason;
        }
    }

    /// Runs a condition on only those members that `applies` to; after `Then` the others stay selected.
    pub(crate) fn among(
        &mut self,
        applies: impl Fn(Member) -> bool + Sync,
        condition: impl FnOnce(&mut World) -> StepResult,
    ) -> StepResult {
        let whole = self.level()?;
        if !self.members().all(&applies) {
            self.keep(|member| Ok(applies(member)))?;
        }
        condition(self)?;
        if self.current.judges {
            self.level = Some(whole);
        }
        Ok(())
    }

    /// Makes this step's findings name the instance under test instead of the one first selected.
    pub(crate) fn name_subject(&mut self) {
        self.current.names_subject = true;
    }

    fn raise(&self, member: Member, fault: Arc<Fault>) -> Raised {
        let subject = member.nearest_instance().map(Instance::id);
        Raised { instance: if self.current.names_subject { subject } else { member.origin() }, subject, fault }
    }

    fn pronounce(&mut self, level: &Level, raised: Vec<Raised>, doubt: Option<Undecided>) {
        let checked = if self.current.names_subject {
            let mut subjects: Vec<Id> =
                self.members().filter_map(|member| Some(member.nearest_instance()?.id())).collect();
            subjects.sort_unstable();
            subjects.dedup();
            Checked::of(&self.model, subjects.into())
        } else {
            level.checked(&self.model)
        };
        self.current.judgement = (!checked.is_empty()).then_some(Judgement { checked, raised, doubt });
    }
}

impl<'w> Member<'w> {
    /// The instance that it holds; a step that needs one cannot judge anything else.
    #[inline]
    pub(crate) fn expect_instance(self) -> Result<Instance<'w>, Undecided> {
        self.instance().ok_or_else(|| self.no_instance())
    }

    #[cold]
    fn no_instance(self) -> Undecided {
        let holder = self.nearest_instance().map(|instance| say!("of-instance", instance));
        Undecided::of(say!("needs-instance", what = self.label(), holder, value = self.value()))
    }
}
