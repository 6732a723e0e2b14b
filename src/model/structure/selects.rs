//! What each SELECT admits, with nested selects flattened.

use rustc_hash::FxHashMap;

use crate::schema::{Definition, Schema, Type};

#[derive(Default)]
pub struct Select {
    /// By entity id.
    entities: Vec<bool>,
    /// From a keyword to the id of its type.
    types: FxHashMap<Box<[u8]>, u16>,
}

impl Select {
    /// One for each type of the schema; those that are no selects admit nothing.
    pub fn all(schema: &Schema) -> Vec<Select> {
        let of = |definition: &Definition| {
            let mut select = Select::default();
            if let Definition::Select(members) = definition {
                select.entities.resize(schema.entities().len(), false);
                select.add(schema, members);
            }
            select
        };
        schema.types().iter().map(|named| of(&named.definition)).collect()
    }

    fn add(&mut self, schema: &Schema, members: &[Type]) {
        for member in members {
            match *member {
                Type::Entity(id) => self.entities[usize::from(id)..usize::from(schema.entity_by_id(id).end)].fill(true),
                Type::Named(id) => match &schema.type_by_id(id).definition {
                    Definition::Select(inner) => self.add(schema, inner),
                    _ => _ = self.types.insert(schema.type_by_id(id).name.as_bytes().to_ascii_uppercase().into(), id),
                },
                _ => unreachable!("a select lists only names"),
            }
        }
    }

    #[inline]
    pub fn admits(&self, entity: u16) -> bool {
        self.entities.get(usize::from(entity)) == Some(&true)
    }

    /// The type that a typed value names, if it is among the members (ISO 10303-21, clause 12.1.8).
    #[inline]
    pub fn type_named(&self, keyword: &str) -> Option<u16> {
        self.types.get(keyword.as_bytes()).copied()
    }
}
