//! Following references from instance to instance.

use std::collections::BTreeSet;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::relationships::{self, ITSELF, Route};
use crate::model::{Id, Instance, Links, Model, Value};
use crate::schema::Entity;

/// The inverses by which a resource is in use although nothing refers to it.
const ATTACHING_INVERSES: [&str; 26] = [
    "ApprovedResources",
    "ExternalReferenceForResources",
    "HasApprovals",
    "HasColours",
    "HasConstraints",
    "HasCoordinateOperation",
    "HasExternalReference",
    "HasExternalReferences",
    "HasProperties",
    "HasRepresentation",
    "HasShapeAspects",
    "HasSubContexts",
    "HasTextures",
    "IsPointedTo",
    "IsPointer",
    "IsRelatedBy",
    "IsRelatedWith",
    "LayerAssignment",
    "LayerAssignments",
    "PropertiesForConstraint",
    "PropertyDependsOn",
    "PropertyForDependance",
    "Relates",
    "RelatesTo",
    "StyledByItem",
    "WellKnownText",
];

/// Attachments for which IFC2X3 declares no inverse, as entity and attribute.
const ATTACHING_ATTRIBUTES: [(&str, &str); 3] = [
    ("IfcMaterialProperties", "Material"),
    ("IfcProfileProperties", "ProfileDefinition"),
    ("IfcMaterialClassificationRelationship", "ClassifiedMaterial"),
];

/// Relationships between resources in which one end describes, or makes up, the other.
const DESCRIBING: [Route; 4] = [
    ("IfcExternalReferenceRelationship", "RelatedResourceObjects", "RelatingReference"),
    ("IfcResourceApprovalRelationship", "RelatedResourceObjects", "RelatingApproval"),
    ("IfcResourceConstraintRelationship", "RelatedResourceObjects", "RelatingConstraint"),
    ("IfcMaterialRelationship", "RelatingMaterial", "RelatedMaterials"),
];

/// The instances that are in use.
pub struct InUse(Vec<AtomicBool>);

impl InUse {
    /// All that the instances of `roots` refer to, however indirectly, and all that is attached to those.
    pub fn from(model: &Model, roots: Option<&Entity>) -> InUse {
        let attached = attachments(model);
        // A relationship between resources is in use if one end is; `DESCRIBING` says when the other end is too.
        let dead_ends = model.schema().entity("IfcResourceLevelRelationship").map_or(0..0, Entity::family);
        let used: Vec<AtomicBool> = std::iter::repeat_with(AtomicBool::default).take(model.len()).collect();
        // Two threads may both find an instance unmarked. Walking it twice changes nothing.
        let reach = |id: Id, pending: &mut Vec<Id>| {
            if !used[id.index()].load(Relaxed) {
                used[id.index()].store(true, Relaxed);
                model.fetch_record(id);
                pending.push(id);
            }
        };
        let walk = |root: Id, pending: &mut Vec<Id>| {
            reach(root, pending);
            while let Some(instance) = pending.pop().map(|id| model.instance(id)) {
                if !dead_ends.contains(&instance.record().kind()) {
                    instance.references().for_each(|next| reach(next.id(), pending));
                    attached.of(instance.id()).iter().for_each(|&next| reach(next, pending));
                }
            }
        };
        let roots = roots.map_or(&[][..], |roots| model.ids_of(roots));
        roots.par_chunks(256).with_max_len(1).for_each_init(Vec::new, |pending, roots| {
            model.each(roots).for_each(|root| walk(root.id(), pending));
        });
        InUse(used)
    }

    pub fn contains(&self, instance: Instance) -> bool {
        self.0[instance.id().index()].load(Relaxed)
    }
}

/// From each instance to the resources that are attached to it.
fn attachments(model: &Model) -> Links {
    let schema = model.schema();
    let inverses = schema.entities().iter().flat_map(|entity| &entity.inverses);
    let declared = inverses
        .filter(|inverse| ATTACHING_INVERSES.contains(&inverse.name))
        .map(|inverse| (schema.entity_by_id(inverse.source).name, inverse.attribute));
    let attaching = declared.chain(ATTACHING_ATTRIBUTES).map(|(entity, attribute)| (entity, attribute, ITSELF));
    let routes: BTreeSet<Route> = attaching.chain(DESCRIBING).collect();
    relationships::links(model, &Vec::from_iter(routes))
}

/// Visits an instance and all that it refers to, however indirectly, each once and depth first.
pub fn each_referenced<'m>(start: Instance<'m>, mut visit: impl FnMut(Instance<'m>)) {
    let (mut seen, mut pending) = (FxHashSet::default(), vec![start]);
    while let Some(instance) = pending.pop() {
        if seen.insert(instance.id()) {
            visit(instance);
            let first = pending.len();
            pending.extend(instance.references());
            pending[first..].reverse();
        }
    }
}

/// A text that two instances share if they have the same values all the way down, whatever their
/// numbers, apart from one attribute.
pub fn content(start: Instance, except: &str) -> String {
    fn write(value: Value, text: &mut String, on_instance: &mut impl FnMut(Instance, &mut String)) {
        match value {
            Value::Instance(instance) => on_instance(instance, text),
            Value::Typed(typed) => {
                text.push_str(typed.name());
                write(typed.value(), text, on_instance);
            }
            Value::List(list) => {
                text.push('(');
                list.for_each(|member| write(member, text, on_instance));
                text.push(')');
            }
            // Adding zero makes -0 and 0 one number.
            other => {
                text.push_str(&other.number().map_or_else(|| other.to_string(), |number| (number + 0.0).to_string()))
            }
        }
        text.push(',');
    }

    let model = start.model();
    let mut digests = rustc_hash::FxHashMap::<Id, String>::default();
    let (mut pending, mut opened) = (vec![start], FxHashSet::default());
    let mut text = String::new();
    while let Some(&instance) = pending.last() {
        let (first_visit, waiting) = (opened.insert(instance.id()), pending.len());
        text = format!("{}(", instance.entity_name());
        let attributes = instance.entity().attributes.iter().zip(instance.attributes());
        for (_, value) in attributes.filter(|(attribute, _)| !attribute.name.eq_ignore_ascii_case(except)) {
            write(value, &mut text, &mut |next, text| match digests.get(&next.id()) {
                Some(digest) => text.push_str(digest),
                None => pending
                    .extend(first_visit.then(|| model.instance(next.id())).filter(|next| !opened.contains(&next.id()))),
            });
        }
        text.push(')');
        if pending.len() == waiting {
            use sha2::Digest;
            let digest = sha2::Sha256::digest(&text)[..8].iter().map(|byte| format!("{byte:02x}")).collect::<String>();
            digests.insert(instance.id(), format!("{} {digest}", instance.entity_name()));
            pending.pop();
        }
    }
    text
}

/// The first attribute, however far down, in which two instances of different [`content`] differ, with both values.
pub fn difference<'m>(mut pair: [Instance<'m>; 2], except: &str) -> Option<(&'static str, [Value<'m>; 2])> {
    // A model with a cycle of references would lead round for ever.
    const MOST_LEVELS: usize = 64;
    let differ = |pair: &[Instance; 2]| content(pair[0], except) != content(pair[1], except);
    for _ in 0..MOST_LEVELS {
        let attributes = Some(&pair[0].entity().attributes).filter(|_| pair[0].entity() == pair[1].entity())?;
        let names = attributes.iter().map(|attribute| attribute.name).filter(|name| !name.eq_ignore_ascii_case(except));
        let mut all = names.map(|name| (name, pair.map(|instance| instance.get(name))));
        let (name, values) = all.find(|(_, [a, b])| match a.instance().zip(b.instance()) {
            Some(parts) => differ(&parts.into()),
            None => a.key() != b.key(),
        })?;
        match values[0].instance().zip(values[1].instance()) {
            Some((a, b)) if a.entity() == b.entity() => pair = [a, b],
            _ => return Some((name, values)),
        }
    }
    None
}
