//! The property sets and quantity sets that the standard defines, and whether a model's agree.

mod misprints;
mod python;
mod table;

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::types::{self, PredefinedType};
use crate::model::{Instance, Value};

pub struct StandardSets(FxHashMap<String, Entry>);

/// A model uses few of the sets, so each is read when it is asked for.
type Entry = LazyLock<SetDefinition, Box<dyn FnOnce() -> SetDefinition + Send>>;

#[derive(Default)]
pub struct SetDefinition {
    pub driven: Driven,
    /// Entities, each with the predefined type that it must have.
    pub applies_to: Vec<(String, Option<String>)>,
    pub members: Vec<MemberDefinition>,
}

/// Whether a set belongs on occurrences or on types.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Driven {
    #[default]
    Either,
    TypeOnly,
    OccurrenceOnly,
}

/// A property or a quantity.
pub struct MemberDefinition {
    pub name: String,
    pub entity: String,
    /// The type of a single value, or the values of an enumeration. Empty where the table is silent.
    pub allowed: Vec<String>,
}

/// Why a set does not belong on an object.
pub enum Misfit<'d> {
    Driven,
    Entity,
    /// What the object has, and what it needs.
    PredefinedType(Option<String>, Vec<&'d str>),
}

impl StandardSets {
    pub fn definition(&self, set: Instance) -> Option<&SetDefinition> {
        self.named(&set.text("Name")?)
    }

    pub fn named(&self, name: &str) -> Option<&SetDefinition> {
        self.0.get(name).map(LazyLock::force)
    }

    pub fn definitions(&self) -> impl Iterator<Item = &SetDefinition> {
        self.0.values().map(LazyLock::force)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }
}

impl SetDefinition {
    pub fn member(&self, member: Instance) -> Option<&MemberDefinition> {
        let name = member.text("Name")?;
        let mut namesakes = self.members.iter().filter(|definition| definition.name == name);
        let first = namesakes.next()?;
        Some(namesakes.find(|definition| member.is_a(&definition.entity)).unwrap_or(first))
    }

    pub fn misfit(&self, object: Instance) -> Option<Misfit<'_>> {
        let is_type = object.is_a("IfcTypeObject");
        if self.driven == if is_type { Driven::OccurrenceOnly } else { Driven::TypeOnly } {
            return Some(Misfit::Driven);
        }
        let fits = |entity: &str| {
            object.is_a(entity) || (is_type && object.entity().lineage.iter().any(|own| is_type_of(own, entity)))
        };
        let rows = self.applies_to.iter().filter(|(entity, _)| fits(entity));
        let needed: Vec<&str> = rows.map(|(_, predefined)| predefined.as_deref()).collect::<Option<_>>()?;
        if needed.is_empty() {
            return (!self.applies_to.is_empty()).then_some(Misfit::Entity);
        }
        let found = types::predefined_type(object).filter(|found| found.value != "NOTDEFINED");
        let mut names = found.iter().flat_map(PredefinedType::names).peekable();
        let shown = names.peek().map(|&name| name.to_owned());
        let matches = names.any(|name| needed.iter().any(|needed| needed.eq_ignore_ascii_case(name)));
        (!matches).then_some(Misfit::PredefinedType(shown, needed))
    }
}

/// The tables often name only the occurrence, and mean its type too.
fn is_type_of(type_entity: &str, occurrence: &str) -> bool {
    matches!(type_entity.strip_prefix(occurrence), Some("Type" | "Style"))
        || type_entity.strip_prefix("IfcType").is_some_and(|kind| occurrence.strip_prefix("Ifc") == Some(kind))
}

impl MemberDefinition {
    /// The values of a property that the definition does not allow.
    pub fn wrong_values<'m>(&self, property: Instance<'m>) -> Vec<Value<'m>> {
        if self.allowed.is_empty() || !property.is_a(&self.entity) {
            Vec::new()
        } else if property.is_a("IfcPropertyEnumeratedValue") {
            let allowed =
                |value: &Value| value.clone().text().is_some_and(|text| self.allowed.iter().any(|own| *own == text));
            property.get("EnumerationValues").members().filter(|value| !allowed(value)).collect()
        } else {
            let schema = property.model().schema();
            match property.get("NominalValue") {
                Value::Typed(typed)
                    if !schema
                        .type_lineage(typed.keyword())
                        .any(|name| name.eq_ignore_ascii_case(&self.allowed[0])) =>
                {
                    vec![Value::Typed(typed)]
                }
                _ => Vec::new(),
            }
        }
    }
}

/// The properties or the quantities of a set.
pub fn members(set: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    set.get("HasProperties").instances().chain(set.get("Quantities").instances())
}

/// The occurrences and types that have a set.
pub fn holders(set: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    let relationships = set.inverse("DefinesOccurrence").chain(set.inverse("PropertyDefinitionOf"));
    relationships
        .flat_map(|relationship| relationship.get("RelatedObjects").instances())
        .chain(set.inverse("DefinesType"))
}
