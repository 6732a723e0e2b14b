//! Starting a selection and moving its members.

use std::ops::Range;
use std::sync::Arc;

use super::World;
use crate::engine::selection::{Items, Level, extend};
use crate::engine::{Item, Member, StepResult, Undecided};
use crate::ifc::classes::Class;
use crate::message::{Argument, Message, say};
use crate::model::Instance;

/// How many members are moved at a time.
const ROUND: usize = 1 << 14;
/// How many items a member is guessed to yield at most. A few long lists would throw the guess far off.
const MOST_GUESSED: usize = 8;

/// What a step says about the level that it adds.
#[derive(Default)]
pub struct Move<'a> {
    /// The members come out of lists.
    pub nests: bool,
    /// What messages call the members.
    pub label: Option<Argument>,
    pub stored_as: Option<&'a str>,
}

impl Move<'_> {
    pub const INTO_LISTS: Move<'static> = Move { nests: true, label: None, stored_as: None };
}

impl World {
    /// Starts a selection of the instances of an entity and its subtypes. If there are none, the scenario
    /// does not apply.
    pub fn select(&mut self, entity: &str) -> StepResult {
        crate::engine::expect_declared(entity)?;
        self.start_with(&[entity], true);
        Ok(())
    }

    /// Replaces each member by the list of instances that `step` finds for it. Findings go on naming the
    /// instance that was first selected.
    pub fn follow(&mut self, step: impl for<'w> Fn(Member<'w>) -> Vec<Instance<'w>> + Sync) -> StepResult {
        self.expand(Move::INTO_LISTS, |member, items| {
            items.extend(step(member).into_iter().map(Item::from));
            Ok(())
        })
    }

    /// Selects the instances of some entities, each once.
    pub(crate) fn start_with(&mut self, entities: &[&str], subtypes: bool) {
        let (model, schema) = (self.model(), self.schema());
        let means_classes = self.binding().is_some_and(|binding| binding.means_classes);
        let (mut runs, mut ids) = (Vec::new(), Vec::new());
        for &name in entities {
            let class = Class::named(schema, name);
            let entity = if means_classes { class.entity } else { schema.entity(name) };
            runs.extend(entity.map(|entity| model.range_of(entity, subtypes)));
            if means_classes {
                ids.extend(class.by_type(&model));
            } else if entity.is_none()
                && let count @ 1.. = class.by_type(&model).count()
            {
                self.remark(say!("class-by-type", entity = name, count));
            }
        }
        if runs.len() <= 1 && ids.is_empty() {
            return self.start(runs.pop().unwrap_or_default());
        }
        ids.extend(runs.into_iter().flat_map(|run| &model.ids()[run]));
        ids.sort_unstable();
        ids.dedup();
        self.ruled_out |= ids.is_empty();
        self.level = Some(Arc::new(Level::first(Items::Instances(ids))));
    }

    /// Selects a stretch of [`Model::ids`](crate::model::Model::ids). If it is empty, the scenario does not apply.
    pub(crate) fn start(&mut self, ids: Range<usize>) {
        self.ruled_out |= ids.is_empty();
        self.level = Some(Arc::new(Level::first(Items::Run(ids))));
    }

    /// Replaces each member by the items that `step` pushes, which may be none.
    pub(crate) fn expand(
        &mut self,
        how: Move,
        step: impl Fn(Member, &mut Vec<Item>) -> StepResult + Sync,
    ) -> StepResult {
        self.expand_each(how, &step)
    }

    fn expand_each(&mut self, how: Move, step: &(dyn Fn(Member, &mut Vec<Item>) -> StepResult + Sync)) -> StepResult {
        let level = self.level()?;
        let part = |range: Range<usize>| {
            let (mut parents, mut items) = (Vec::with_capacity(range.len()), Vec::with_capacity(range.len()));
            level.visit(&self.model, range, !self.current.reads_no_records, |member| {
                match member.is_absent() {
                    true => items.push(Item::Absent),
                    false => step(member, &mut items)?,
                }
                if !self.current.keeps_absent && matches!(items[parents.len()..], [Item::Absent]) {
                    items.pop();
                }
                parents.resize(items.len(), member.index as u32);
                StepResult::Ok(())
            })?;
            Ok((parents, Items::of(items)))
        };
        // In rounds, so that the level is never in memory twice, as parts and as a whole.
        let (mut parents, mut items) = (Vec::new(), Items::Instances(Vec::new()));
        for start in (0..level.len()).step_by(ROUND) {
            let count = ROUND.min(level.len() - start);
            let parts = self.in_parts(count, |range| part(start + range.start..start + range.end))?;
            let so_far = parents.len() + parts.iter().map(|(own, _)| own.len()).sum::<usize>();
            let (done, left) = (start + count, level.len() - start - count);
            let room = so_far + (so_far * left.div_ceil(done)).min(MOST_GUESSED * left);
            for (own_parents, own_items) in parts {
                extend(&mut parents, own_parents, room);
                items.append(own_items, room);
            }
        }
        self.push(how, Level::after(&level, parents, items));
        Ok(())
    }

    /// Replaces each member by one item, or drops it.
    pub(crate) fn map(
        &mut self,
        label: Message,
        step: impl Fn(Member) -> Result<Option<Item>, Undecided> + Sync,
    ) -> StepResult {
        self.expand(Move { label: Some(label.into()), ..Move::default() }, |member, items| {
            step(member).map(|item| items.extend(item))
        })
    }

    /// Replaces each member by one item. Unlike other moves, it shows `step` the absent members too.
    pub(crate) fn map_even_absent(
        &mut self,
        label: Message,
        step: impl Fn(Member) -> Result<Item, Undecided>,
    ) -> StepResult {
        let level = self.whole_level()?;
        let items = (0..level.len()).map(|index| step(level.member(&self.model, index))).collect::<Result<_, _>>()?;
        let next = Level::after(&level, (0..level.len() as u32).collect(), Items::Own(items));
        self.push(Move { label: Some(label.into()), ..Move::default() }, next);
        Ok(())
    }

    /// Keeps the members for which `holds` does, whatever the step's keyword.
    pub(crate) fn keep(&mut self, holds: impl Fn(Member) -> Result<bool, Undecided> + Sync) -> StepResult {
        self.keep_each(&holds)
    }

    fn keep_each(&mut self, holds: &(dyn Fn(Member) -> Result<bool, Undecided> + Sync)) -> StepResult {
        self.keep_with(holds)
    }

    pub(super) fn keep_with(&mut self, holds: impl Fn(Member) -> Result<bool, Undecided> + Sync) -> StepResult {
        let level = self.level()?;
        let parts = self.in_parts(level.len(), |range| {
            let mut kept = Vec::new();
            level.visit(&self.model, range, !self.current.reads_no_records, |member| {
                if !member.is_absent() && holds(member)? {
                    kept.push(member.index as u32);
                }
                self.cancel.go_on()
            })?;
            Ok(kept)
        })?;
        self.push(Move::default(), Level::after(&level, parts.concat(), Items::Kept));
        Ok(())
    }

    /// Replaces each list at `depth` by what `step` makes of its members: items, each with the
    /// member that it comes from, in their order.
    pub(crate) fn regroup(
        &mut self,
        depth: usize,
        step: impl for<'w> Fn(&[Member<'w>]) -> Vec<(Member<'w>, Item)>,
    ) -> StepResult {
        let level = self.level()?;
        if depth == 0 {
            self.expect_one_model()?;
        }
        let (mut parents, mut items) = (Vec::new(), Vec::new());
        for group in level.groups(depth) {
            for (member, item) in step(&level.present(&self.model, group).collect::<Vec<_>>()) {
                parents.push(member.index as u32);
                items.push(item);
            }
        }
        self.push(
            Move { label: level.label.clone(), ..Move::default() },
            Level::after(&level, parents, Items::Own(items)),
        );
        Ok(())
    }

    /// Gives each member, absent or not, what it held some steps ago. The trail stays as it is,
    /// so values stored on it can still be read.
    pub(crate) fn go_back(&mut self, steps: usize) -> StepResult {
        let level = self.whole_level()?;
        let earlier = |index| Some(level.member(&self.model, index).lineage().nth(steps)?.item().into_owned());
        let items = (0..level.len()).map(earlier).collect::<Option<Vec<Item>>>();
        let items = items.ok_or_else(|| Undecided::of(say!("too-many-steps-up")))?;
        self.push(Move::default(), Level::after(&level, (0..level.len() as u32).collect(), Items::Own(items)));
        Ok(())
    }

    /// How many lists have been opened on the way to the members.
    pub(crate) fn depth(&self) -> usize {
        self.level.as_ref().map_or(0, |level| level.depth())
    }

    fn push(&mut self, how: Move, mut level: Level) {
        level.nests = how.nests;
        level.label = how.label.or(level.label.take());
        level.stored_as = how.stored_as.map(str::to_owned);
        self.level = Some(Arc::new(level));
    }
}
