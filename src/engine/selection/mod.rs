//! What a scenario has selected, with the trail from each member to where it started.
//!
//! A selection is a chain of flat levels, one for each step. A level lists, for each of its
//! members, the member of the level before that it came from. Scenarios that start alike share
//! their first levels.

mod item;
mod member;

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use item::Held;
pub use item::Item;
pub(super) use item::{Items, extend};
pub use member::Member;

use super::fault::Checked;
use crate::message::Argument;
use crate::model::{Id, LEAD, Model};

/// How many members are looked up at a time.
const BATCH: usize = 128;

/// The selection after one step.
pub struct Level {
    before: Option<Arc<Level>>,
    /// Ascending, so that members with one ancestor are neighbours.
    parents: Vec<u32>,
    items: Items,
    /// Whether the step opened a list, which makes it count for `at depth`.
    pub(super) nests: bool,
    /// What the members are, for messages: the name of the attribute that they came from.
    pub(super) label: Option<Argument>,
    pub(super) stored_as: Option<String>,
    checked: OnceLock<Checked>,
}

impl Level {
    pub(super) fn first(items: Items) -> Level {
        Level {
            before: None,
            parents: Vec::new(),
            items,
            nests: false,
            label: None,
            stored_as: None,
            checked: OnceLock::new(),
        }
    }

    pub(super) fn after(before: &Arc<Level>, parents: Vec<u32>, items: Items) -> Level {
        let label = before.label.clone().filter(|_| matches!(items, Items::Kept));
        Level { before: Some(before.clone()), parents, label, ..Level::first(items) }
    }

    pub(super) fn len(&self) -> usize {
        match &self.items {
            Items::Run(run) => run.len(),
            Items::Kept => self.parents.len(),
            Items::Own(items) => items.len(),
            Items::Instances(ids) => ids.len(),
        }
    }

    #[inline]
    pub(super) fn member<'w>(&'w self, model: &'w Model, index: usize) -> Member<'w> {
        let mut held = [Held::Absent];
        self.look_up(model, &mut [index as u32], &mut held);
        Member { model, level: self, index, held: held[0] }
    }

    /// Finds what the members at some places hold. The places become those in the items that it gives.
    #[inline(always)]
    fn look_up(&self, model: &Model, places: &mut [u32], held: &mut [Held]) -> &Items {
        let mut level = self;
        while let (Items::Kept, Some(before)) = (&level.items, &level.before) {
            places.iter_mut().for_each(|place| *place = level.parents[*place as usize]);
            level = before;
        }
        let all = held.iter_mut().zip(places.iter().map(|&place| place as usize));
        let ids = match &level.items {
            Items::Run(run) => &model.ids()[run.clone()],
            Items::Instances(ids) => ids,
            Items::Own(items) => {
                all.for_each(|(held, place)| *held = items[place].held());
                return &level.items;
            }
            Items::Kept => unreachable!("a first level has nothing to keep"),
        };
        all.for_each(|(held, place)| *held = Held::Instance(ids[place]));
        &level.items
    }

    /// The members that hold something.
    pub(super) fn present<'w>(&'w self, model: &'w Model, range: Range<usize>) -> impl Iterator<Item = Member<'w>> {
        range.map(move |index| self.member(model, index)).filter(|member| !member.is_absent())
    }

    /// Hands the members in a range to a step. If it `reads` their records, those are fetched ahead.
    #[inline(always)]
    pub(super) fn visit<'w, E>(
        &'w self,
        model: &'w Model,
        range: Range<usize>,
        reads: bool,
        mut step: impl FnMut(Member<'w>) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut held = [Held::Absent; BATCH];
        for start in range.clone().step_by(BATCH) {
            let held = &mut held[..BATCH.min(range.end - start)];
            self.look_up_from(model, start, held);
            held.iter().for_each(|own| own.fetch_entry(model));
            let mut ahead = if reads { held.iter() } else { [].iter() };
            ahead.by_ref().take(LEAD).for_each(|own| own.fetch(model));
            for (index, &held) in (start..).zip(&*held) {
                ahead.next().into_iter().for_each(|later| later.fetch(model));
                step(Member { model, level: self, index, held })?;
            }
        }
        Ok(())
    }

    fn look_up_from(&self, model: &Model, start: usize, held: &mut [Held]) {
        let mut places: [u32; BATCH] = std::array::from_fn(|place| (start + place) as u32);
        self.look_up(model, &mut places[..held.len()], held);
    }

    /// The instances that the present members started from, each once.
    pub(super) fn origins(&self, model: &Model) -> Arc<[Id]> {
        match &self.items {
            Items::Run(run) if run.len() == model.len() => model.shared_ids(),
            Items::Run(run) => model.ids()[run.clone()].into(),
            _ => {
                let mut origins = Vec::new();
                self.each_origin(model, &mut |some| origins.extend(some));
                origins.into()
            }
        }
    }

    /// [`Level::origins`], for all the steps that judge this level.
    pub(super) fn checked(&self, model: &Model) -> Checked {
        let gather = || match self.items {
            Items::Run(_) => Checked::of(model, self.origins(model)),
            _ => Checked::gathered(model, |add| self.each_origin(model, add)),
        };
        self.checked.get_or_init(gather).clone()
    }

    /// Hands them over some at a time.
    fn each_origin(&self, model: &Model, visit: &mut dyn FnMut(&[Id])) {
        let (mut latest, start) = (None, self.start());
        let (mut held, mut places, mut origins) = ([Held::Absent; BATCH], Vec::new(), Vec::new());
        for first in (0..self.len()).step_by(BATCH) {
            let held = &mut held[..BATCH.min(self.len() - first)];
            self.look_up_from(model, first, held);
            let present = (first as u32..).zip(&*held).filter(|(_, held)| !matches!(held, Held::Absent));
            places.clear();
            places.extend(present.map(|(place, _)| place));
            for level in self.chain().filter(|level| level.before.is_some()) {
                places.iter_mut().for_each(|place| *place = level.parents[*place as usize]);
            }
            start.look_up(model, &mut places, held);
            origins.clear();
            for held in &held[..places.len()] {
                if let Held::Instance(id) = *held
                    && latest.replace(id) != Some(id)
                {
                    origins.push(id);
                }
            }
            visit(&origins);
        }
    }

    /// How many lists have been opened on the way here.
    pub(super) fn depth(&self) -> usize {
        self.chain().filter(|level| level.nests).count()
    }

    /// Whether the steps so far have only filtered, so that no instance is here twice.
    pub(super) fn holds_its_origins(&self) -> bool {
        self.chain().all(|level| level.before.is_none() || matches!(level.items, Items::Kept))
    }

    /// The level that the scenario started from.
    pub(super) fn start(&self) -> &Level {
        self.chain().last().unwrap_or(self)
    }

    fn chain(&self) -> impl Iterator<Item = &Level> {
        std::iter::successors(Some(self), |level| level.before.as_deref())
    }

    /// The members of each list at `depth`: at 0 the whole selection, at 1 the first list opened.
    /// Where fewer lists were opened, the innermost is meant.
    pub(super) fn groups(&self, depth: usize) -> Vec<Range<usize>> {
        if depth == 0 || self.len() == 0 {
            return std::iter::once(0..self.len()).filter(|all| !all.is_empty()).collect();
        }
        let inner = self.depth().saturating_sub(depth);
        let opened = self.chain().enumerate().filter(|(_, level)| level.nests).nth(inner);
        let steps_up = opened.map_or(0, |(steps, _)| steps + 1);
        let owner = |index: usize| {
            self.chain().take(steps_up).try_fold(index, |index, level| Some(*level.parents.get(index)? as usize))
        };
        let mut groups: Vec<Range<usize>> = Vec::new();
        for index in 0..self.len() {
            match groups.last_mut() {
                Some(group) if owner(group.start) == owner(index) => group.end += 1,
                _ => groups.push(index..index + 1),
            }
        }
        groups
    }
}
