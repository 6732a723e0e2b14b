//! What a scenario has selected, with the trail from each member to where it started.
//!
//! A selection is a chain of flat levels, one for each step. A level lists, for each of its
//! members, the member of the level before that it came from. Scenarios that start alike share
//! their first levels.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

use crate::message::{Argument, say};
use crate::model::{Id, Instance, List, Model, Value};

const AHEAD: usize = 64;

/// What a member holds.
#[derive(Clone, Debug)]
pub enum Item {
    /// An attribute without a value. Only steps that compare members with each other see it.
    Absent,
    Instance(Id),
    /// Any other value in the file, by its byte offset.
    Literal(usize),
    /// A number that a step worked out.
    Number(f64),
    /// A text that a step worked out.
    Text(Arc<String>),
    /// Two neighbours in a list.
    Pair(Id, Id),
}

impl Item {
    pub fn text(text: impl Into<String>) -> Item {
        Item::Text(Arc::new(text.into()))
    }

    #[inline]
    fn id(&self) -> Option<Id> {
        if let Item::Instance(id) = self { Some(*id) } else { None }
    }

    #[inline]
    fn offset(&self) -> Option<usize> {
        if let Item::Literal(offset) = self { Some(*offset) } else { None }
    }

    /// The value that starts at a byte offset.
    #[inline]
    pub fn at(model: &Model, offset: usize) -> Item {
        match model.bytes()[offset] {
            b'#' => Value::at(model, offset).instance().map_or(Item::Absent, Item::from),
            b'$' | b'*' => Item::Absent,
            _ => Item::Literal(offset),
        }
    }

    /// Pushes the value that starts at a byte offset, or its members. Lists within lists come out as one,
    /// and so does a set of instances that a select holds. The reader bounds their depth.
    pub fn spread(model: &Model, offset: usize, items: &mut Vec<Item>) {
        let list = match model.bytes()[offset] {
            b'(' => Some(List::opening_at(model, offset)),
            b'I' => Some(Value::at(model, offset).members())
                .filter(|list| list.clone().next().is_some_and(|first| first.instance().is_some())),
            _ => None,
        };
        match list {
            Some(list) => list.offsets().for_each(|member| Item::spread(model, member, items)),
            None => items.push(Item::at(model, offset)),
        }
    }
}

impl From<Instance<'_>> for Item {
    #[inline]
    fn from(instance: Instance) -> Item {
        Item::Instance(instance.id())
    }
}

pub(super) enum Items {
    /// A stretch of [`Model::ids`].
    Run(Range<usize>),
    /// Those of the members that they came from.
    Kept,
    Own(Vec<Item>),
    /// Most levels, in a quarter of the room.
    Instances(Vec<Id>),
}

impl Items {
    pub(super) fn of(items: Vec<Item>) -> Items {
        match items.iter().all(|item| item.id().is_some()) {
            true => Items::Instances(items.iter().map(|item| item.id().unwrap_or(Id::new(0))).collect()),
            false => Items::Own(items),
        }
    }

    /// Joins some that [`Items::of`] has made.
    pub(super) fn concat(parts: Vec<Items>, count: usize) -> Items {
        let are_instances = parts.iter().all(|part| matches!(part, Items::Instances(_)));
        let mut all = if are_instances {
            Items::Instances(Vec::with_capacity(count))
        } else {
            Items::Own(Vec::with_capacity(count))
        };
        for part in parts {
            match (&mut all, part) {
                (Items::Instances(all), Items::Instances(ids)) => all.extend(ids),
                (Items::Own(all), Items::Instances(ids)) => all.extend(ids.into_iter().map(Item::Instance)),
                (Items::Own(all), Items::Own(items)) => all.extend(items),
                _ => unreachable!("a part holds its own items"),
            }
        }
        all
    }
}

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
    origins: OnceLock<Arc<[Id]>>,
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
            origins: OnceLock::new(),
        }
    }

    pub(super) fn after(before: &Arc<Level>, parents: Vec<u32>, items: Items) -> Level {
        let label = before.label.clone().filter(|_| matches!(items, Items::Kept));
        Level { before: Some(before.clone()), parents, label, ..Level::first(items) }
    }

    pub(super) fn run(&self) -> Option<Range<usize>> {
        if let Items::Run(run) = &self.items { Some(run.clone()) } else { None }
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
        Member { model, level: self, index }
    }

    /// The members that hold something.
    pub(super) fn present<'w>(&'w self, model: &'w Model, range: Range<usize>) -> impl Iterator<Item = Member<'w>> {
        range.map(move |index| self.member(model, index)).filter(|member| !member.is_absent())
    }

    /// Hands the members in a range to a step. They lie all over the file, and a step that came to each in turn
    /// would wait for it. So some are touched ahead, which the processor does all at once.
    #[inline(always)]
    pub(super) fn visit<'w, E>(
        &'w self,
        model: &'w Model,
        range: Range<usize>,
        mut step: impl FnMut(Member<'w>) -> Result<(), E>,
    ) -> Result<(), E> {
        for start in range.clone().step_by(AHEAD) {
            let batch = start..range.end.min(start + AHEAD);
            // A step on most of a model seldom reads its members.
            if self.len() < model.len() / 2 {
                self.touch(model, batch.clone());
            }
            for index in batch {
                step(self.member(model, index))?;
            }
        }
        Ok(())
    }

    fn touch(&self, model: &Model, batch: Range<usize>) {
        let mut offsets = [0; AHEAD];
        offsets.iter_mut().zip(batch).for_each(|(offset, index)| *offset = self.member(model, index).offset());
        let byte = |offset: usize| model.bytes().get(offset).copied().unwrap_or(0);
        std::hint::black_box(offsets.iter().fold(0, |all, &offset| all | byte(offset) | byte(offset + 64)));
    }

    /// The instances that the present members started from, each once.
    pub(super) fn origins(&self, model: &Model) -> Arc<[Id]> {
        let collect = || {
            if let Items::Run(run) = &self.items {
                return if run.len() == model.len() { model.shared_ids() } else { model.ids()[run.clone()].into() };
            }
            if self.holds_its_origins() && matches!(self.start().items, Items::Run(_)) {
                let id = |index| self.member(model, index).instance().map_or(Id::new(0), Instance::id);
                return (0..self.len()).map(id).collect();
            }
            let mut origins: Vec<Id> = self.present(model, 0..self.len()).filter_map(Member::origin).collect();
            origins.dedup();
            origins.into()
        };
        self.origins.get_or_init(collect).clone()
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
    pub(super) fn groups(&self, model: &Model, depth: usize) -> Vec<Range<usize>> {
        if depth == 0 || self.len() == 0 {
            return std::iter::once(0..self.len()).filter(|all| !all.is_empty()).collect();
        }
        let inner = self.depth().saturating_sub(depth);
        let opened = self.chain().enumerate().filter(|(_, level)| level.nests).nth(inner);
        let steps_up = opened.map_or(0, |(steps, _)| steps + 1);
        let owner = |index| self.member(model, index).lineage().nth(steps_up).map(|member| member.index);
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

/// One member of a selection.
#[derive(Clone, Copy)]
pub struct Member<'w> {
    model: &'w Model,
    level: &'w Level,
    pub(super) index: usize,
}

impl<'w> Member<'w> {
    /// The same member, read through another view of its model.
    pub(super) fn through(self, model: &'w Model) -> Member<'w> {
        Member { model, ..self }
    }

    #[inline]
    pub(crate) fn model(self) -> &'w Model {
        self.model
    }

    /// The items that have it, and its place there.
    #[inline(always)]
    fn source(self) -> (&'w Items, usize) {
        let (mut level, mut index) = (self.level, self.index);
        while let (Items::Kept, Some(before)) = (&level.items, &level.before) {
            (level, index) = (before, level.parents[index] as usize);
        }
        (&level.items, index)
    }

    #[inline]
    pub(crate) fn item(self) -> Cow<'w, Item> {
        match self.source() {
            (Items::Own(items), index) => Cow::Borrowed(&items[index]),
            _ => Cow::Owned(self.instance().map_or(Item::Absent, Item::from)),
        }
    }

    #[inline]
    pub(crate) fn is_absent(self) -> bool {
        matches!(self.source(), (Items::Own(items), index) if matches!(items[index], Item::Absent))
    }

    /// Where in the file its record or its value starts, or else 0.
    #[inline]
    fn offset(self) -> usize {
        match self.source() {
            (Items::Own(items), index) if items[index].id().is_none() => items[index].offset().unwrap_or(0),
            _ => self.instance().map_or(0, |instance| instance.record().start()),
        }
    }

    /// Its place in the selection.
    pub(crate) fn position(self) -> usize {
        self.index
    }

    /// The instance that it holds, if it holds one.
    #[inline(always)]
    pub fn instance(self) -> Option<Instance<'w>> {
        let id = match self.source() {
            (Items::Run(run), index) => self.model.ids()[run.start + index],
            (Items::Own(items), index) => items[index].id()?,
            (Items::Instances(ids), index) => ids[index],
            (Items::Kept, _) => return None,
        };
        Some(self.model.instance(id))
    }

    /// The two instances that it holds after a step that pairs neighbours.
    pub(crate) fn pair(self) -> Option<(Instance<'w>, Instance<'w>)> {
        match *self.item() {
            Item::Pair(first, second) => Some((self.model.instance(first), self.model.instance(second))),
            _ => None,
        }
    }

    /// The value that it holds.
    pub fn value(self) -> Value<'w> {
        match self.item() {
            Cow::Borrowed(Item::Text(text)) => Value::Text(Cow::Borrowed(text)),
            item => match *item {
                Item::Instance(id) | Item::Pair(id, _) => Value::Instance(self.model.instance(id)),
                Item::Literal(offset) => Value::at(self.model, offset),
                Item::Number(number) => Value::Real(number),
                Item::Absent | Item::Text(_) => Value::Null,
            },
        }
    }

    /// The name of the attribute that it came from, or "the value".
    pub(crate) fn label(self) -> Argument {
        self.level.label.clone().unwrap_or_else(|| say!("the-value").into())
    }

    /// Whether it is the value of the attribute of this name.
    pub(crate) fn came_by(self, attribute: &str) -> bool {
        matches!(&self.level.label, Some(Argument::Text(name)) if name.eq_ignore_ascii_case(attribute))
    }

    /// Itself, then the member that it came from, and so on back to the first step.
    #[inline]
    pub(crate) fn lineage(self) -> impl Iterator<Item = Member<'w>> {
        std::iter::successors(Some(self), |member| {
            let before = member.level.before.as_deref()?;
            Some(before.member(member.model, member.level.parents[member.index] as usize))
        })
    }

    /// The instance that the scenario first selected.
    #[inline]
    pub(crate) fn origin(self) -> Option<Id> {
        self.lineage().last()?.instance().map(Instance::id)
    }

    /// The instance that it holds, or else the nearest one on its trail.
    pub(crate) fn nearest_instance(self) -> Option<Instance<'w>> {
        self.lineage().find_map(|member| member.instance().or(member.pair().map(|(first, _)| first)))
    }

    /// The member on its trail that a step stored under this name.
    pub(crate) fn stored(self, name: &str) -> Option<Member<'w>> {
        self.lineage()
            .find(|member| member.level.stored_as.as_deref().is_some_and(|own| own.eq_ignore_ascii_case(name)))
    }
}
