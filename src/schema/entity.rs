//! Entities with their attributes and inverses.

use super::{Form, Type};

/// An `ENTITY` declaration, with all that it inherits.
#[derive(Debug)]
pub struct Entity {
    pub name: &'static str,
    /// Its subtypes have the ids from here up to `end`.
    pub id: u16,
    pub end: u16,
    pub is_abstract: bool,
    /// Its own name, then those of its supertypes, nearest first.
    pub lineage: Vec<&'static str>,
    /// In the order of a record's parameters.
    pub attributes: Vec<Attribute>,
    pub inverses: Vec<&'static Inverse>,
    /// The `UNIQUE` clauses that it declares itself, as attribute positions.
    pub keys: Vec<Vec<usize>>,
}

#[derive(Clone, Copy, Debug)]
pub struct Attribute {
    pub name: &'static str,
    pub ty: &'static Type,
    pub form: Form,
    pub optional: bool,
    /// Redeclared as derived, so written as `*`.
    pub derived: bool,
}

/// An inverse attribute: the instances of `source` whose `attribute` refers here.
#[derive(Debug)]
pub struct Inverse {
    pub name: &'static str,
    pub id: usize,
    pub source: u16,
    pub attribute: &'static str,
    pub min: usize,
    pub max: usize,
    /// Declared as one instance, not as a set.
    pub single: bool,
}

/// Where an entity keeps a named attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    /// A position in [`Entity::attributes`].
    Attribute(u8),
    /// A position in [`Entity::inverses`].
    Inverse(u8),
}

impl Entity {
    /// Its id and those of its subtypes.
    #[inline]
    pub fn family(&self) -> std::ops::Range<u16> {
        self.id..self.end
    }

    /// Whether this is `other` or one of its subtypes.
    #[inline]
    pub fn is_a(&self, other: &Entity) -> bool {
        other.family().contains(&self.id)
    }

    /// [`Entity::is_a`] by name.
    #[inline]
    pub fn is_named(&self, name: &str) -> bool {
        self.lineage.iter().any(|own| same_name(own, name))
    }

    #[inline]
    pub fn position(&self, attribute: &str) -> Option<usize> {
        self.attributes.iter().position(|own| same_name(own.name, attribute))
    }

    #[inline]
    pub fn slot(&self, name: &str) -> Option<Slot> {
        let inverse = || self.inverses.iter().position(|own| same_name(own.name, name));
        match self.position(name) {
            Some(position) => Some(Slot::Attribute(position as u8)),
            None => inverse().map(|position| Slot::Inverse(position as u8)),
        }
    }

    /// The names of its attributes and inverses.
    pub fn field_names(&self) -> impl Iterator<Item = &'static str> {
        let attributes = self.attributes.iter().map(|attribute| attribute.name);
        attributes.chain(self.inverses.iter().map(|inverse| inverse.name))
    }
}

impl PartialEq for Entity {
    fn eq(&self, other: &Entity) -> bool {
        self.id == other.id
    }
}

#[inline]
fn same_name(a: &str, b: &str) -> bool {
    // Names of one length mostly end in different letters.
    let last = |name: &str| name.as_bytes().last().map(|letter| letter | 0x20);
    a.len() == b.len() && last(a) == last(b) && (a == b || a.eq_ignore_ascii_case(b))
}

/// One attribute or inverse name, resolved for every entity of a schema.
pub struct Field {
    /// The ids of the entities that declare it.
    pub owners: Vec<u16>,
    pub(super) slots: Vec<Option<Slot>>,
}

impl Field {
    /// Whether it is an explicit attribute of some entity.
    pub fn is_written(&self) -> bool {
        self.owners.iter().any(|&owner| matches!(self.slots[usize::from(owner)], Some(Slot::Attribute(_))))
    }

    #[inline]
    pub fn slot(&self, entity: &Entity) -> Option<Slot> {
        self.slots[usize::from(entity.id)]
    }
}
