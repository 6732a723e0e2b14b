//! Which elements ought to have a material, and which have one.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{behind_usage, definitions, materials_in};
use crate::ifc::part_of::Relation;
use crate::ifc::types;
use crate::model::{Id, Instance, Model};

/// Whether it is an element made of something. Openings and other features only shape their host,
/// and virtual elements and provisions only mark out space.
pub(crate) fn is_physical(instance: Instance) -> bool {
    let is_provision = || {
        // IFC2X3 has no such predefined type, and its implementers agreed on an ObjectType.
        let of_type = || types::type_of(instance)?.text("ElementType");
        let predefined = || types::predefined_type(instance).map(|kind| kind.value);
        instance.is_a("IfcBuildingElementProxy")
            && [predefined(), instance.text("ObjectType"), of_type()]
                .into_iter()
                .flatten()
                .any(|name| names_a_provision(&name))
    };
    instance.is_a("IfcElement")
        && !instance.is_a("IfcFeatureElement")
        && !instance.is_a("IfcVirtualElement")
        && !is_provision()
}

/// In any case, and with or without blanks.
fn names_a_provision(name: &str) -> bool {
    let letters = || name.bytes().filter(u8::is_ascii_alphanumeric).map(|letter| letter.to_ascii_uppercase());
    ["PROVISIONFORVOID", "PROVISIONFORSPACE"].iter().any(|provision| letters().eq(provision.bytes()))
}

/// The physical elements that an element is aggregated from.
pub(crate) fn parts(whole: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    let model = whole.model();
    Relation::Aggregates
        .parts(model)
        .of(whole.id())
        .iter()
        .map(|&id| model.instance(id))
        .filter(|&part| is_physical(part))
}

/// Whether an object has a material of its own or of its type, or has parts that all have one.
pub(crate) fn is_covered(object: Instance) -> bool {
    struct Covered(FxHashSet<Id>);
    let model = object.model();
    model.memo(|| Covered(covered(model))).0.contains(&object.id())
}

/// Works upwards from the objects that have a material, so that cycles and depth do no harm.
fn covered(model: &Model) -> FxHashSet<Id> {
    let mut holds_material = FxHashMap::default();
    let mut has_material = |object: &Instance| {
        let mut sets = definitions(*object).flat_map(behind_usage);
        sets.any(|set| *holds_material.entry(set.id()).or_insert_with(|| materials_in(set).next().is_some()))
    };
    let mut pending: Vec<Instance> = model.instances_of("IfcObjectDefinition").filter(&mut has_material).collect();
    let mut covered: FxHashSet<Id> = pending.iter().map(|object| object.id()).collect();
    let mut uncovered_parts = FxHashMap::default();
    while let Some(part) = pending.pop() {
        for &whole in Relation::Aggregates.wholes(model).of(part.id()).iter().filter(|_| is_physical(part)) {
            let left = uncovered_parts.entry(whole).or_insert_with(|| parts(model.instance(whole)).count());
            *left -= 1;
            if *left == 0 && covered.insert(whole) {
                pending.push(model.instance(whole));
            }
        }
    }
    covered
}
