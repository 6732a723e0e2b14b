//! Materials that are made of other materials (`IfcMaterialRelationship`).

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ifc::relationships;
use crate::model::{Id, Instance, Links, Model};

const RELATIONSHIP: &str = "IfcMaterialRelationship";

/// From each composite to its constituents: the inverse `RelatesTo`, followed through.
pub(crate) fn constituents(model: &Model) -> &Links {
    struct Constituents(Links);
    &model
        .memo(|| Constituents(relationships::links(model, &[(RELATIONSHIP, "RelatingMaterial", "RelatedMaterials")])))
        .0
}

/// From each material to the composites that it is in: the inverse `IsRelatedWith`, followed through.
pub(crate) fn composites(model: &Model) -> &Links {
    struct Composites(Links);
    &model.memo(|| Composites(relationships::links(model, &[(RELATIONSHIP, "RelatedMaterials", "RelatingMaterial")]))).0
}

/// A constituent by way of which the material ends up containing itself.
pub(crate) fn cyclic_constituent(material: Instance<'_>) -> Option<Instance<'_>> {
    struct Components(FxHashMap<Id, Id>);
    let model = material.model();
    let components = &model.memo(|| Components(strongly_connected(model))).0;
    let own = components.get(&material.id())?;
    let next = constituents(model).of(material.id()).iter().find(|next| components.get(next) == Some(own))?;
    Some(model.instance(*next))
}

/// Kosaraju's algorithm: maps materials that contain each other to one representative.
fn strongly_connected(model: &Model) -> FxHashMap<Id, Id> {
    let (down, up) = (constituents(model), composites(model));
    let (mut seen, mut finished) = (FxHashSet::default(), Vec::new());
    for root in model.instances_of("IfcMaterial").map(Instance::id) {
        let mut path = Vec::from_iter(seen.insert(root).then(|| (root, down.of(root).iter())));
        while let Some((id, rest)) = path.last_mut() {
            if let Some(&next) = rest.find(|&&next| seen.insert(next)) {
                path.push((next, down.of(next).iter()));
            } else {
                finished.push(*id);
                path.pop();
            }
        }
    }
    let mut components = FxHashMap::default();
    for &root in finished.iter().rev() {
        let mut pending = vec![root];
        while let Some(id) = pending.pop() {
            if let std::collections::hash_map::Entry::Vacant(slot) = components.entry(id) {
                slot.insert(root);
                pending.extend(up.of(id));
            }
        }
    }
    components
}
