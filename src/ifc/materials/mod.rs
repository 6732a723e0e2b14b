//! What an object is made of.
//!
//! An object is associated with a *definition*: a material, a set, one member of a set, a usage of
//! a set, or a list. A definition is taken apart into *pieces*, which end in materials.

pub(crate) mod composites;
pub(crate) mod coverage;
pub(crate) mod factors;
pub(crate) mod inventory;
pub(crate) mod takeoff;
#[cfg(test)]
mod tests;

use std::borrow::Cow;

use super::{relationships, types};
use crate::model::{Instance, Links, Model};

/// The attributes that lead from usages to sets, from sets to members, and from those to materials.
const LEVELS: [&[&str]; 3] = [
    &["ForLayerSet", "ForProfileSet", "ForProfileEndSet"],
    &["MaterialLayers", "MaterialProfiles", "MaterialConstituents", "Materials"],
    &["Material"],
];

struct Associations(Links);

fn associations(model: &Model) -> &Links {
    let route = ("IfcRelAssociatesMaterial", "RelatedObjects", "RelatingMaterial");
    &model.memo(|| Associations(relationships::links(model, &[route]))).0
}

/// The definitions associated with the object itself. The standard allows one; files have more.
pub(crate) fn own_definitions(object: Instance<'_>) -> impl ExactSizeIterator<Item = Instance<'_>> {
    let model = object.model();
    associations(model).of(object.id()).iter().map(|&id| model.instance(id))
}

/// The object itself if it has a definition, else its type if that has one.
pub(crate) fn holder(object: Instance<'_>) -> Option<Instance<'_>> {
    let has_definition = |candidate: &Instance| own_definitions(*candidate).len() > 0;
    Some(object).filter(has_definition).or_else(|| types::type_of(object).filter(has_definition))
}

/// The object's own definitions, or its type's where it has none.
pub(crate) fn definitions(object: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    holder(object).into_iter().flat_map(own_definitions)
}

/// The definition and all that it holds, from the outside in. A material may come more than once.
pub(crate) fn pieces(definition: Instance<'_>) -> Vec<Instance<'_>> {
    let mut pieces = vec![definition];
    for attributes in LEVELS {
        for position in 0..pieces.len() {
            let piece = pieces[position];
            pieces.extend(attributes.iter().flat_map(|attribute| piece.get(attribute).instances()));
        }
    }
    pieces
}

pub(crate) fn is_material(piece: Instance) -> bool {
    piece.entity().name == "IfcMaterial"
}

/// The materials of a definition. A layer without one, an air gap, adds none.
pub(crate) fn materials_in(definition: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    pieces(definition).into_iter().filter(|&piece| is_material(piece))
}

/// The set that a usage places, or both sets if it tapers; any other definition as it is.
/// Exporters write a usage for each element, but share the set behind it.
pub(crate) fn behind_usage(definition: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    let sets = LEVELS[0].iter().filter_map(move |attribute| definition.follow(attribute));
    Some(definition).filter(|&definition| !is_usage(definition)).into_iter().chain(sets)
}

pub(crate) fn is_usage(definition: Instance) -> bool {
    definition.is_a("IfcMaterialLayerSetUsage") || definition.is_a("IfcMaterialProfileSetUsage")
}

/// The layers, profiles or constituents of a set, or the materials of a list.
pub(crate) fn members(set: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    LEVELS[1].iter().flat_map(move |attribute| set.get(attribute).instances())
}

pub(crate) fn name(piece: Instance<'_>) -> Option<Cow<'_, str>> {
    piece.text("Name").or_else(|| piece.text("LayerSetName"))
}

/// The names of an object's materials, or of its type's. One may come more than once.
pub(crate) fn names_of(object: Instance<'_>) -> impl Iterator<Item = Cow<'_, str>> {
    definitions(object).flat_map(behind_usage).flat_map(materials_in).filter_map(name)
}

/// The name and the category of a piece, as far as it has them.
pub(crate) fn labels(piece: Instance<'_>) -> impl Iterator<Item = Cow<'_, str>> {
    name(piece).into_iter().chain(piece.text("Category")).filter(|label| !label.is_empty())
}

/// `#88 IfcWallType '200 mm'`.
pub(crate) fn titled(instance: Instance) -> String {
    match name(instance).filter(|name| !name.trim().is_empty()) {
        Some(name) => format!("{instance} '{name}'"),
        None => instance.to_string(),
    }
}
