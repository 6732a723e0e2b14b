//! The three official IFC schemas, from the tables that `tools/schema_tables.py` writes.

mod draft;
mod entity;
mod form;
mod kinds;
mod table;
mod types;

use std::sync::OnceLock;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

pub use draft::{DRAFTS, Draft};
pub use entity::{Attribute, Entity, Field, Inverse, Slot};
pub use form::Form;
pub use kinds::Kinds;
pub use types::{Aggregate, Definition, NamedType, Type};

/// An official release of IFC.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Release {
    Ifc2x3,
    Ifc4,
    Ifc4x3,
}

impl Release {
    pub const ALL: [Release; 3] = [Release::Ifc2x3, Release::Ifc4, Release::Ifc4x3];

    /// The name that `FILE_SCHEMA` gives it.
    pub fn identifier(self) -> &'static str {
        match self {
            Release::Ifc2x3 => "IFC2X3",
            Release::Ifc4 => "IFC4",
            Release::Ifc4x3 => "IFC4X3_ADD2",
        }
    }

    /// The name without an addendum, which is also the folder of a pack's tables.
    pub fn family(self) -> &'static str {
        match self {
            Release::Ifc4x3 => "IFC4X3",
            other => other.identifier(),
        }
    }

    /// The release that a rule means by `IFC2X3`, `IFC4`, `IFC4.3` or `IFC4X3_ADD2`.
    pub fn named(name: &str) -> Option<Release> {
        let name = name.to_ascii_uppercase().replace('.', "X");
        Release::ALL.into_iter().find(|release| name == release.identifier() || name == release.family())
    }

    /// The schema, parsed when first asked for.
    pub fn schema(self) -> &'static Schema {
        static SCHEMAS: [OnceLock<Schema>; 3] = [const { OnceLock::new() }; 3];
        SCHEMAS[self as usize].get_or_init(|| table::parse(self, self.identifier(), self.table()))
    }

    fn table(self) -> &'static str {
        match self {
            Release::Ifc2x3 => include_str!("tables/IFC2X3.txt"),
            Release::Ifc4 => include_str!("tables/IFC4.txt"),
            Release::Ifc4x3 => include_str!("tables/IFC4X3_ADD2.txt"),
        }
    }
}

/// Every official schema. The one that declares the most comes first, so that a search seldom parses another.
pub fn all() -> impl Iterator<Item = &'static Schema> + Clone {
    Release::ALL.into_iter().rev().map(Release::schema)
}

/// What a name in a schema stands for.
#[derive(Clone, Copy)]
enum Declaration {
    Entity(u16),
    Type(u16),
}

#[derive(Default)]
struct FieldEntry {
    /// The entities that declare the name.
    owners: SmallVec<[u16; 4]>,
    resolved: OnceLock<Field>,
}

/// The declarations of one release or draft. Look-ups by name ignore letter case, as EXPRESS does.
pub struct Schema {
    /// The official release that it is, or whose rules serve for it.
    pub release: Release,
    pub identifier: &'static str,
    /// Each entity is followed by its subtypes; the last is [`Schema::unknown`].
    entities: Vec<Entity>,
    types: Vec<NamedType>,
    by_keyword: FxHashMap<Box<[u8]>, Declaration>,
    /// By attribute or inverse name in upper case.
    fields: FxHashMap<String, FieldEntry>,
    inverse_count: usize,
}

impl Schema {
    fn declaration(&self, name: &[u8]) -> Option<Declaration> {
        if !name.iter().take(2).any(u8::is_ascii_lowercase)
            && let Some(&exact) = self.by_keyword.get(name)
        {
            return Some(exact);
        }
        let mut keyword = SmallVec::<[u8; 64]>::from_slice(name);
        keyword.make_ascii_uppercase();
        self.by_keyword.get(&keyword[..]).copied()
    }

    pub fn entity(&self, name: impl AsRef<[u8]>) -> Option<&Entity> {
        match self.declaration(name.as_ref())? {
            Declaration::Entity(id) => Some(self.entity_by_id(id)),
            Declaration::Type(_) => None,
        }
    }

    /// A defined type, an enumeration or a select.
    pub fn named_type(&self, name: impl AsRef<[u8]>) -> Option<&NamedType> {
        match self.declaration(name.as_ref())? {
            Declaration::Type(id) => Some(self.type_by_id(id)),
            Declaration::Entity(_) => None,
        }
    }

    #[inline]
    pub fn entity_by_id(&self, id: u16) -> &Entity {
        &self.entities[usize::from(id)]
    }

    #[inline]
    pub fn type_by_id(&self, id: u16) -> &NamedType {
        &self.types[usize::from(id)]
    }

    pub fn entities(&self) -> &[Entity] {
        &self.entities[..self.entities.len() - 1]
    }

    pub fn types(&self) -> &[NamedType] {
        &self.types
    }

    /// Stands in for an entity that the schema lacks, so that references to it still resolve.
    pub fn unknown(&self) -> &Entity {
        &self.entities[self.entities.len() - 1]
    }

    /// The entity and all its subtypes.
    pub fn family_of(&self, entity: &Entity) -> &[Entity] {
        &self.entities[usize::from(entity.id)..usize::from(entity.end)]
    }

    /// How many inverse attributes the schema declares: the bound of [`Inverse::id`].
    pub fn inverse_count(&self) -> usize {
        self.inverse_count
    }

    /// An attribute or inverse name, resolved for every entity at once; `None` if none has it.
    pub fn field(&self, name: &str) -> Option<&Field> {
        let FieldEntry { owners, resolved } = self.fields.get(&name.to_ascii_uppercase())?;
        let resolve = || {
            let mut slots = vec![None; self.entities.len()];
            for entity in owners.iter().flat_map(|&owner| self.family_of(self.entity_by_id(owner))) {
                slots[usize::from(entity.id)] = entity.slot(name);
            }
            Field { owners: owners.to_vec(), slots }
        };
        Some(resolved.get_or_init(resolve))
    }

    /// Whether an entity or a type has this name.
    pub fn declares(&self, name: &str) -> bool {
        self.declaration(name.as_bytes()).is_some()
    }

    /// Whether an entity has an attribute or inverse of this name.
    pub fn has_field(&self, name: &str) -> bool {
        self.fields.contains_key(&name.to_ascii_uppercase())
    }

    /// The name of a defined type, then those of the types that it is defined as.
    pub fn type_lineage(&self, name: &str) -> impl Iterator<Item = &'static str> + use<'_> {
        let lineage = std::iter::successors(self.named_type(name), |named| match named.definition {
            Definition::Defined(Type::Named(id)) => Some(self.type_by_id(id)),
            _ => None,
        });
        lineage.map(|named| named.name)
    }

    /// Whether a value of a type may be an instance of an entity, or have one among its members.
    pub fn may_hold(&self, ty: &Type, entity: &Entity) -> bool {
        match ty {
            &Type::Entity(id) => entity.is_a(self.entity_by_id(id)),
            Type::Aggregate(aggregate) => self.may_hold(&aggregate.member, entity),
            &Type::Named(id) => match &self.type_by_id(id).definition {
                Definition::Defined(inner) => self.may_hold(inner, entity),
                Definition::Select(members) => members.iter().any(|member| self.may_hold(member, entity)),
                Definition::Enumeration(_) => false,
            },
            _ => false,
        }
    }

    /// What a type comes down to once defined types are seen through.
    #[inline]
    pub fn underlying<'s>(&'s self, mut ty: &'s Type) -> &'s Type {
        while let Type::Named(id) = ty {
            let Definition::Defined(inner) = &self.type_by_id(*id).definition else { break };
            ty = inner;
        }
        ty
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn subtypes_and_inherited_attributes_follow_each_release() {
        for (release, parent) in
            Release::ALL.into_iter().zip(["IfcBuildingElement", "IfcBuildingElement", "IfcBuiltElement"])
        {
            let schema = release.schema();
            let wall = schema.entity("ifcwall").unwrap();
            assert!(wall.is_a(schema.entity(parent).unwrap()));
            assert!(!wall.is_a(schema.entity("IfcSlab").unwrap()));
            assert!(wall.is_named("IfcRoot"));
            assert_eq!(wall.slot("name"), Some(Slot::Attribute(2)));
            assert!(matches!(wall.slot("HasAssociations"), Some(Slot::Inverse(_))));
            assert!(schema.entity("IfcSIUnit").unwrap().attributes[0].derived);
        }
    }

    #[test]
    fn releases_answer_to_the_names_that_rules_use() {
        assert_eq!(Release::named("ifc4.3"), Some(Release::Ifc4x3));
        assert_eq!(Release::named("IFC4"), Some(Release::Ifc4));
        assert_eq!(Release::named("IFC5"), None);
    }
}
