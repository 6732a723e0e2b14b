//! What the members of a selection hold.

use std::ops::Range;
use std::sync::Arc;

use crate::model::{Id, Instance, List, Model, Value};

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
    pub(super) fn held(&self) -> Held {
        match *self {
            Item::Absent => Held::Absent,
            Item::Instance(id) => Held::Instance(id),
            Item::Literal(offset) => Held::Literal(offset),
            _ => Held::Derived,
        }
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
    #[inline]
    pub fn spread(model: &Model, offset: usize, items: &mut Vec<Item>) {
        match model.bytes()[offset] {
            b'(' | b'I' => Item::spread_list(model, offset, items),
            _ => items.push(Item::at(model, offset)),
        }
    }

    fn spread_list(model: &Model, offset: usize, items: &mut Vec<Item>) {
        let list = match model.bytes()[offset] {
            b'(' => Some(List::opening_at(model, offset)),
            _ => Some(Value::at(model, offset).members())
                .filter(|list| list.clone().next().is_some_and(|first| first.instance().is_some())),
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

/// An [`Item`] that can be copied.
#[derive(Clone, Copy)]
pub(super) enum Held {
    Absent,
    Instance(Id),
    Literal(usize),
    /// Any other, which stays in its level.
    Derived,
}

impl Held {
    #[inline(always)]
    pub fn fetch_entry(self, model: &Model) {
        if let Held::Instance(id) = self {
            model.fetch_entry(id);
        }
    }

    #[inline(always)]
    pub fn fetch(self, model: &Model) {
        match self {
            Held::Instance(id) => model.fetch_record(id),
            Held::Literal(offset) => model.fetch_bytes(offset),
            Held::Absent | Held::Derived => {}
        }
    }
}

pub(in crate::engine) enum Items {
    /// A stretch of [`Model::ids`].
    Run(Range<usize>),
    /// Those of the members that they came from.
    Kept,
    Own(Vec<Item>),
    /// Most levels, in a quarter of the room.
    Instances(Vec<Id>),
}

impl Items {
    pub(in crate::engine) fn of(items: Vec<Item>) -> Items {
        match items.iter().all(|item| item.id().is_some()) {
            true => Items::Instances(items.iter().map(|item| item.id().unwrap_or(Id::new(0))).collect()),
            false => Items::Own(items),
        }
    }

    /// Joins two that [`Items::of`] has made, with room for so many in all.
    pub(in crate::engine) fn append(&mut self, part: Items, room: usize) {
        if let (Items::Instances(ids), Items::Own(_)) = (&*self, &part) {
            *self = Items::Own(ids.iter().copied().map(Item::Instance).collect());
        }
        match (self, part) {
            (Items::Instances(all), Items::Instances(ids)) => extend(all, ids, room),
            (Items::Own(all), Items::Instances(ids)) => extend(all, ids.into_iter().map(Item::Instance), room),
            (Items::Own(all), Items::Own(items)) => extend(all, items, room),
            _ => unreachable!("a part holds its own items"),
        }
    }
}

/// Makes room ahead, since a list that grows leaves its earlier homes behind.
pub(in crate::engine) fn extend<T>(
    all: &mut Vec<T>,
    more: impl IntoIterator<Item = T, IntoIter: ExactSizeIterator>,
    room: usize,
) {
    let more = more.into_iter();
    if all.len() + more.len() > all.capacity() {
        all.reserve(room.saturating_sub(all.len()));
    }
    all.extend(more);
}
