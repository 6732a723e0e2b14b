//! The cross-section of a beam, a column or the like, from its material or else from its body.

use rustc_hash::FxHashSet;

use super::materials;
use crate::model::Instance;

/// The profile definitions, each once. Most elements have one.
pub(crate) fn of(element: Instance<'_>) -> Vec<Instance<'_>> {
    let definitions = materials::definitions(element).chain([element]).flat_map(materials::behind_usage);
    let pieces = definitions.flat_map(|set| std::iter::once(set).chain(materials::members(set)));
    let mut profiles = Vec::from_iter(
        pieces.filter(|piece| piece.is_a("IfcMaterialProfile")).filter_map(|piece| piece.follow("Profile")),
    );
    if profiles.is_empty() {
        profiles = swept(element);
    }
    let mut seen = FxHashSet::default();
    profiles.into_iter().map(named).filter(|profile| seen.insert(profile.id())).collect()
}

/// A mirrored profile often leaves its name to the one that it is made from.
fn named(profile: Instance<'_>) -> Instance<'_> {
    match profile.follow("ParentProfile") {
        Some(parent) if profile.text("ProfileName").is_none_or(|name| name.trim().is_empty()) => parent,
        _ => profile,
    }
}

/// What the solids of a body are swept from. What is cut away from them does not count.
fn swept(element: Instance<'_>) -> Vec<Instance<'_>> {
    let is_body = |representation: &Instance| {
        representation.text("RepresentationIdentifier").is_none_or(|name| name.trim().eq_ignore_ascii_case("Body"))
    };
    let of_occurrence =
        element.follow("Representation").into_iter().flat_map(|shape| shape.get("Representations").instances());
    let of_type = element.get("RepresentationMaps").instances().filter_map(|map| map.follow("MappedRepresentation"));
    let mut pending = Vec::from_iter(of_occurrence.chain(of_type).filter(is_body));
    let (mut profiles, mut seen) = (Vec::new(), FxHashSet::default());
    while let Some(part) = pending.pop() {
        if seen.insert(part.id()) {
            profiles.extend(part.follow("SweptArea"));
            pending.extend(part.get("Items").instances());
            let inner = ["MappingSource", "MappedRepresentation", "FirstOperand", "TreeRootExpression"];
            pending.extend(inner.into_iter().filter_map(|attribute| part.follow(attribute)));
        }
    }
    profiles
}
