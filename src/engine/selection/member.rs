//! One member of a selection, and its trail.

use std::borrow::Cow;

use super::item::Held;
use super::{Item, Items, Level};
use crate::message::{Argument, say};
use crate::model::{Id, Instance, Model, Value};

/// One member of a selection.
#[derive(Clone, Copy)]
pub struct Member<'w> {
    pub(super) model: &'w Model,
    pub(super) level: &'w Level,
    pub(in crate::engine) index: usize,
    pub(super) held: Held,
}

impl<'w> Member<'w> {
    /// The same member, read through another view of its model.
    pub(in crate::engine) fn through(self, model: &'w Model) -> Member<'w> {
        Member { model, ..self }
    }

    #[inline]
    pub(crate) fn model(self) -> &'w Model {
        self.model
    }

    /// What a step has worked out for it.
    fn derived(self) -> &'w Item {
        let mut place = [self.index as u32];
        match self.level.look_up(self.model, &mut place, &mut [Held::Absent]) {
            Items::Own(items) => &items[place[0] as usize],
            _ => unreachable!("only a level's own items are not instances"),
        }
    }

    #[inline]
    pub(crate) fn item(self) -> Cow<'w, Item> {
        match self.held {
            Held::Absent => Cow::Owned(Item::Absent),
            Held::Instance(id) => Cow::Owned(Item::Instance(id)),
            Held::Literal(offset) => Cow::Owned(Item::Literal(offset)),
            Held::Derived => Cow::Borrowed(self.derived()),
        }
    }

    #[inline]
    pub(crate) fn is_absent(self) -> bool {
        matches!(self.held, Held::Absent)
    }

    /// Its place in the selection.
    pub(crate) fn position(self) -> usize {
        self.index
    }

    /// The instance that it holds, if it holds one.
    #[inline(always)]
    pub fn instance(self) -> Option<Instance<'w>> {
        if let Held::Instance(id) = self.held { Some(self.model.instance(id)) } else { None }
    }

    /// The two instances that it holds after a step that pairs neighbours.
    pub(crate) fn pair(self) -> Option<(Instance<'w>, Instance<'w>)> {
        match *self.item() {
            Item::Pair(first, second) => Some((self.model.instance(first), self.model.instance(second))),
            _ => None,
        }
    }

    /// The value that it holds.
    #[inline]
    pub fn value(self) -> Value<'w> {
        match self.held {
            Held::Absent => Value::Null,
            Held::Instance(id) => Value::Instance(self.model.instance(id)),
            Held::Literal(offset) => Value::at(self.model, offset),
            Held::Derived => match self.derived() {
                Item::Text(text) => Value::Text(Cow::Borrowed(text)),
                &Item::Pair(id, _) => Value::Instance(self.model.instance(id)),
                &Item::Number(number) => Value::Real(number),
                _ => Value::Null,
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
