//! A model's materials, build-ups and elements without material, as data for reports.
//! Lengths and other measures are in SI units.

mod build;

use std::collections::BTreeMap;

use serde::Serialize;

/// Everything that a model says about materials. Each list is in the order of instance numbers.
#[derive(Debug, Clone, Serialize)]
pub(crate) struct Inventory {
    pub(crate) materials: Vec<Material>,
    pub(crate) sets: Vec<Set>,
    /// How many physical elements the model has.
    pub(crate) elements: usize,
    pub(crate) without_material: Vec<Element>,
}

#[derive(Debug, Clone, Serialize)]
pub(crate) struct Material {
    pub(crate) instance: u64,
    pub(crate) name: Option<String>,
    pub(crate) description: Option<String>,
    pub(crate) category: Option<String>,
    pub(crate) properties: Vec<Property>,
    pub(crate) references: Vec<Reference>,
    /// `HasRepresentation`.
    pub(crate) styles: Vec<Style>,
    /// `RelatesTo`: what this composite is made of.
    pub(crate) constituents: Vec<Named>,
    /// How the constituents are mixed.
    pub(crate) expression: Option<String>,
    /// `IsRelatedWith`: the composites that it is in.
    pub(crate) part_of: Vec<Named>,
    /// How many occurrences have it as a single material, in a layer, and so on.
    pub(crate) used_as: BTreeMap<&'static str, usize>,
    #[serde(flatten)]
    pub(crate) users: Users,
}

/// Who has a material or a set. An occurrence counts once, also where it has it from its type.
#[derive(Debug, Clone, Default, Serialize)]
pub(crate) struct Users {
    pub(crate) elements: usize,
    /// `elements` by entity.
    pub(crate) classes: BTreeMap<String, usize>,
    pub(crate) types: usize,
}

#[derive(Debug, Clone, Serialize)]
pub(crate) struct Named {
    pub(crate) instance: u64,
    pub(crate) name: Option<String>,
}

#[derive(Debug, Clone, Serialize)]
pub(crate) struct Property {
    pub(crate) set: String,
    pub(crate) name: String,
    pub(crate) data_type: Option<&'static str>,
    pub(crate) values: Vec<serde_json::Value>,
}

#[derive(Debug, Clone, Serialize)]
pub(crate) struct Reference {
    pub(crate) entity: String,
    pub(crate) system: Option<String>,
    pub(crate) code: Option<String>,
    pub(crate) name: Option<String>,
    pub(crate) uri: Option<String>,
}

#[derive(Debug, Clone, Serialize)]
pub(crate) struct Style {
    pub(crate) entity: String,
    pub(crate) name: Option<String>,
    /// A surface's colour as `#rrggbb`.
    pub(crate) colour: Option<String>,
}

/// A layer, profile or constituent set, a material list, or a member that stands alone.
#[derive(Debug, Clone, Serialize)]
pub(crate) struct Set {
    pub(crate) instance: u64,
    pub(crate) entity: String,
    pub(crate) name: Option<String>,
    pub(crate) description: Option<String>,
    /// Of all its layers together.
    pub(crate) thickness: Option<f64>,
    pub(crate) members: Vec<Member>,
    #[serde(flatten)]
    pub(crate) users: Users,
}

#[derive(Debug, Clone, Serialize)]
pub(crate) struct Member {
    pub(crate) name: Option<String>,
    pub(crate) category: Option<String>,
    /// None for an air gap.
    pub(crate) material: Option<Named>,
    pub(crate) thickness: Option<f64>,
    pub(crate) ventilated: Option<bool>,
    pub(crate) profile: Option<String>,
    pub(crate) fraction: Option<f64>,
}

#[derive(Debug, Clone, Serialize)]
pub(crate) struct Element {
    pub(crate) instance: u64,
    pub(crate) entity: String,
    pub(crate) global_id: Option<String>,
    pub(crate) name: Option<String>,
}
