//! One instance of a model.

use std::borrow::Cow;
use std::fmt;

use super::misfit::is_certain;
use super::misread::has_form;
use super::{List, Model, Value};
use crate::schema::{Entity, Form, Slot};
use crate::spf::{Record, token};

/// An instance's place in its model. Ids are dense, and ordered as the instance numbers are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Id(u32);

impl Id {
    #[inline]
    pub(crate) fn new(index: u32) -> Id {
        Id(index)
    }

    #[inline]
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// Tells an instance from those of every other model that the process has read.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Identity(u64, Id);

/// An instance of an entity, such as one wall.
#[derive(Clone, Copy)]
pub struct Instance<'m> {
    model: &'m Model,
    id: Id,
}

impl<'m> Instance<'m> {
    #[inline]
    pub(super) fn new(model: &'m Model, id: Id) -> Instance<'m> {
        Instance { model, id }
    }

    #[inline]
    pub(crate) fn id(self) -> Id {
        self.id
    }

    #[inline]
    pub(crate) fn identity(self) -> Identity {
        Identity(self.model.store.serial, self.id)
    }

    #[inline]
    pub(crate) fn model(self) -> &'m Model {
        self.model
    }

    #[inline]
    pub(crate) fn record(self) -> Record {
        self.model.store.records[self.id.index()]
    }

    /// The number after its `#`.
    pub fn number(self) -> u64 {
        self.record().number(self.model.bytes())
    }

    /// The line on which its record starts.
    pub(crate) fn line(self) -> usize {
        self.model.lines().line(self.model.bytes(), self.record().start())
    }

    #[inline]
    pub(crate) fn entity(self) -> &'static Entity {
        self.model.schema().entity_by_id(self.record().kind())
    }

    /// Its entity as the schema spells it, or as the file does if the schema lacks it.
    pub fn entity_name(self) -> &'m str {
        match self.entity() {
            entity if entity == self.model.schema().unknown() => match self.record().keyword(self.model.bytes()) {
                "" => "(complex instance)",
                keyword => keyword,
            },
            entity => entity.name,
        }
    }

    /// Whether it is an instance of the named entity or of a subtype.
    #[inline]
    pub fn is_a(self, entity: &str) -> bool {
        self.entity().is_named(entity)
    }

    /// Its attributes, in the schema's order.
    #[inline]
    pub(crate) fn attributes(self) -> List<'m> {
        self.note_if_misfit();
        self.as_written()
    }

    #[inline]
    pub(super) fn as_written(self) -> List<'m> {
        List::opening_at(self.model, self.record().parameters(self.model.bytes()))
    }

    /// The attribute at a position; null if the record is too short.
    #[inline(always)]
    pub(crate) fn at(self, position: usize) -> Value<'m> {
        self.value_at(self.offset_of(position))
    }

    /// With `map_or` it would be a call, and the value would go through memory.
    #[inline(always)]
    fn value_at(self, offset: Option<usize>) -> Value<'m> {
        match offset {
            Some(offset) => Value::at(self.model, offset),
            None => Value::Null,
        }
    }

    /// Where the attribute at a position starts.
    #[inline(never)]
    pub(crate) fn offset_of(self, position: usize) -> Option<usize> {
        let form = self.entity().attributes.get(position).map_or(Form::Any, |attribute| attribute.form);
        let offset = self.offset_of_any_form(position)?;
        if !has_form(self.model.bytes(), offset, form) {
            self.model.witness.note(offset);
        }
        Some(offset)
    }

    /// [`Instance::at`] for a reader that asks only whether there is a value, and so is not misled by
    /// one of the wrong form.
    pub(crate) fn at_in_any_form(self, position: usize) -> Value<'m> {
        self.value_at(self.offset_of_any_form(position))
    }

    #[inline(always)]
    fn offset_of_any_form(self, position: usize) -> Option<usize> {
        if self.record().is_misfit() {
            self.note_unless_certain(position);
        }
        self.written_at(position)
    }

    #[cold]
    fn note_unless_certain(self, position: usize) {
        if !is_certain(self, position) {
            self.note_if_misfit();
        }
    }

    #[inline(always)]
    pub(super) fn written_at(self, position: usize) -> Option<usize> {
        let (record, bytes) = (self.record(), self.model.bytes());
        if record.is_long() && position > 0 {
            return self.model.long_record(self.id).get(position).copied();
        }
        record.parameter(bytes, position)
    }

    #[inline]
    fn note_if_misfit(self) {
        if self.record().is_misfit() {
            self.model.witness.note(self.record().start());
        }
    }

    /// The named attribute; null if the entity has none of that name.
    #[inline]
    pub fn get(self, attribute: &str) -> Value<'m> {
        self.value_at(self.offset_of_named(self.entity().position(attribute)))
    }

    #[inline]
    fn offset_of_named(self, position: Option<usize>) -> Option<usize> {
        // Nobody knows what attributes an unknown entity has.
        if position.is_none() && self.entity() == self.model.schema().unknown() {
            self.note_if_misfit();
        }
        self.offset_of(position?)
    }

    /// The instance that the named attribute refers to.
    pub(crate) fn follow(self, attribute: &str) -> Option<Instance<'m>> {
        self.get(attribute).instance()
    }

    /// The named attribute, if it is a string or an enumeration value.
    pub(crate) fn text(self, attribute: &str) -> Option<Cow<'m, str>> {
        self.get(attribute).text()
    }

    /// The instances in the named inverse attribute, in the order of their numbers.
    pub fn inverse(self, name: &str) -> impl ExactSizeIterator<Item = Instance<'m>> + Clone + use<'m> {
        let ids = match self.entity().slot(name) {
            Some(Slot::Inverse(position)) => self.inverse_at(position.into()),
            _ => &[],
        };
        ids.iter().map(move |&id| self.model.instance(id))
    }

    /// The inverse attribute at a position of [`Entity::inverses`].
    #[inline]
    pub(crate) fn inverse_at(self, position: usize) -> &'m [Id] {
        self.model.inverse_links(self.entity().inverses[position]).of(self.id)
    }

    /// Every instance that its attributes refer to, repeats included.
    #[inline]
    pub(crate) fn references(self) -> impl Iterator<Item = Instance<'m>> {
        self.cited_numbers().filter_map(move |(_, number)| self.model.by_number(number))
    }

    /// The offset and the number of each reference.
    #[inline]
    pub(super) fn cited_numbers(self) -> impl Iterator<Item = (usize, u64)> {
        let (record, bytes) = (self.record(), self.model.bytes());
        token::references(bytes, if record.refers() { record.parameters(bytes) } else { bytes.len() })
    }
}

impl PartialEq for Instance<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Eq for Instance<'_> {}

/// `#12 IfcWall`.
impl fmt::Display for Instance<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "#{} {}", self.number(), self.entity_name())
    }
}

impl fmt::Debug for Instance<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
