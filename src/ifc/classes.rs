//! Classes as people mean them, whichever schema a model has.
//!
//! IFC2X3 has no IfcAirTerminal, only an IfcFlowTerminal whose type is an IfcAirTerminalType; and some
//! entities have been renamed.

use smallvec::SmallVec;

use super::{neighbours, types};
use crate::model::{Id, Instance, Model};
use crate::schema::{self, Entity, Kinds, Schema};

/// Where a schema lacks one of these, the other stands for it.
const RENAMED: [[&str; 2]; 5] = [
    ["IfcBuiltElement", "IfcBuildingElement"],
    ["IfcBuiltElementType", "IfcBuildingElementType"],
    ["IfcSpatialElement", "IfcSpatialStructureElement"],
    ["IfcDoorType", "IfcDoorStyle"],
    ["IfcWindowType", "IfcWindowStyle"],
];

/// A class in one schema.
#[derive(Clone, Copy)]
pub(crate) struct Class {
    pub(crate) entity: Option<&'static Entity>,
    /// The entity of the types that make a more general occurrence one of this class.
    pub(crate) type_entity: Option<&'static Entity>,
}

impl Class {
    pub(crate) fn named(schema: &'static Schema, name: &str) -> Class {
        let renamed = || RENAMED.iter().find(|names| names.iter().any(|own| own.eq_ignore_ascii_case(name)));
        let entity = schema.entity(name).or_else(|| renamed()?.iter().find_map(|name| schema.entity(name)));
        Class { entity, type_entity: schema.entity(SmallVec::<[u8; 64]>::from_iter(name.bytes().chain(*b"TYPE"))) }
    }

    pub(crate) fn has(self, instance: Instance) -> bool {
        self.entity.is_some_and(|entity| instance.entity().is_a(entity)) || self.has_by_type(instance)
    }

    fn has_by_type(self, instance: Instance) -> bool {
        let is_more_general =
            self.entity.is_none_or(|entity| entity.is_a(instance.entity()) && entity != instance.entity());
        let is_typed = |wanted| types::type_of(instance).is_some_and(|own| own.entity().is_a(wanted));
        is_more_general && self.type_entity.is_some_and(is_typed)
    }

    /// The occurrences that only their type puts in the class.
    pub(crate) fn by_type(self, model: &Model) -> impl Iterator<Item = Id> {
        // Where every supertype is abstract, no occurrence can be more general than the class.
        let is_concrete = |name: &&str| model.schema().entity(name).is_some_and(|entity| !entity.is_abstract);
        let may_be_general = self.entity.is_none_or(|entity| entity.lineage.iter().skip(1).any(is_concrete));
        let types = match self.type_entity {
            Some(entity) if may_be_general => model.ids_of(entity),
            _ => &[],
        };
        let occurrences = types.iter().flat_map(|&id| neighbours::occurrences(model.instance(id)));
        occurrences.filter(move |&occurrence| self.has_by_type(occurrence)).map(Instance::id)
    }
}

/// The instances of some classes, each once and in the order of their numbers.
pub(crate) fn instances(model: &Model, names: &[impl AsRef<str>]) -> Vec<Id> {
    let mut ids = Vec::new();
    for class in names.iter().map(|name| Class::named(model.schema(), name.as_ref())) {
        ids.extend(class.entity.map_or(&[][..], |entity| model.ids_of(entity)));
        ids.extend(class.by_type(model));
    }
    ids.sort_unstable();
    ids.dedup();
    ids
}

/// The entities that the instances of some classes can have in a schema. Where only a type tells a class, that is
/// the nearest supertype which the schema has.
pub(crate) fn kinds(schema: &'static Schema, names: &[&str]) -> Kinds {
    let entity_of = |name: &&str| {
        let class = Class::named(schema, name);
        if class.entity.is_some() || class.type_entity.is_none() {
            return class.entity.map(|entity| entity.name);
        }
        let elsewhere = schema::all().find_map(|other| other.entity(name))?;
        elsewhere.lineage.iter().copied().find(|supertype| schema.entity(supertype).is_some())
    };
    Kinds::named(schema, &Vec::from_iter(names.iter().filter_map(entity_of)), true)
}

/// How many supertypes a class has, in a schema or else in one that has its entity.
pub(crate) fn depth(schema: &'static Schema, name: &str) -> usize {
    let entity = Class::named(schema, name).entity.or_else(|| schema::all().find_map(|other| other.entity(name)));
    entity.map_or(0, |entity| entity.lineage.len())
}

/// The name as the schemas spell it.
pub(crate) fn spelt(name: &str) -> Option<&'static str> {
    schema::all()
        .find_map(|schema| schema.entity(name).map(|own| own.name).or(schema.named_type(name).map(|own| own.name)))
}
