//! Works out which instances must come along with some others, so that they make a model of their own.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::model::{Id, Instance, Model, Value};
use crate::schema::Attribute;

/// Entities that describe another instance, which does not refer to them, with the attribute that holds that instance.
const ATTACHMENTS: [(&str, &str); 12] = [
    ("IfcMaterialProperties", "Material"),
    ("IfcProfileProperties", "ProfileDefinition"),
    ("IfcMaterialClassificationRelationship", "ClassifiedMaterial"),
    ("IfcClassificationItemRelationship", "RelatedItems"),
    ("IfcExternalReferenceRelationship", "RelatedResourceObjects"),
    ("IfcMaterialRelationship", "RelatingMaterial"),
    ("IfcMaterialDefinitionRepresentation", "RepresentedMaterial"),
    ("IfcCoordinateOperation", "SourceCRS"),
    ("IfcGeometricRepresentationSubContext", "ParentContext"),
    ("IfcStyledItem", "Item"),
    ("IfcPresentationLayerAssignment", "AssignedItems"),
    ("IfcShapeAspect", "PartOfProductDefinitionShape"),
];

/// The relationships by which an object brings its whole, its container and its type, with the attribute that holds it.
const UPWARD: [(&str, &str); 4] = [
    ("IfcRelAggregates", "RelatedObjects"),
    ("IfcRelNests", "RelatedObjects"),
    ("IfcRelContainedInSpatialStructure", "RelatedElements"),
    ("IfcRelDefinesByType", "RelatedObjects"),
];

const SHAPES: [&str; 4] =
    ["IfcObjectPlacement", "IfcProductRepresentation", "IfcRepresentationMap", "IfcConnectionGeometry"];
const PROPERTIES: [&str; 3] = ["IfcPropertySetDefinition", "IfcProperty", "IfcPhysicalQuantity"];
const PERSONAL: [&str; 5] = ["IfcPerson", "IfcOrganization", "IfcPersonAndOrganization", "IfcAddress", "IfcActor"];

fn is_any(instance: Instance, entities: &[&str]) -> bool {
    entities.iter().any(|entity| instance.is_a(entity))
}

pub fn is_personal(instance: Instance) -> bool {
    is_any(instance, &PERSONAL)
}

fn is_object(instance: Instance) -> bool {
    instance.is_a("IfcObjectDefinition")
}

/// Whether a reference is cut whatever else is kept. Where the schema demands a person, a blank one stays.
pub fn is_withheld(attribute: &Attribute, target: Instance) -> bool {
    attribute.optional && (is_personal(target) || target.is_a("IfcOwnerHistory"))
}

/// The instances in a value, however deep its lists nest.
fn instances_in(value: Value<'_>) -> Vec<Instance<'_>> {
    let mut found = Vec::new();
    value.for_each_instance(&mut |instance| found.push(instance));
    found
}

/// Which shapes, properties and attachments come along with the objects.
pub enum Details {
    All,
    WithoutShapes,
    Only(FxHashSet<Id>),
}

pub struct Part {
    pub instances: FxHashSet<Id>,
    /// The shapes, properties and attachments among them that [`Details`] could have left out.
    pub details: Vec<Id>,
}

pub struct Extractor<'m> {
    model: &'m Model,
    /// From an instance to the relationships and attachments that name it.
    links: FxHashMap<Id, Vec<Id>>,
}

impl<'m> Extractor<'m> {
    pub fn new(model: &'m Model) -> Extractor<'m> {
        let mut links = FxHashMap::<Id, Vec<Id>>::default();
        for relationship in model.instances_of("IfcRelationship") {
            for object in relationship.references().filter(|target| is_object(*target)) {
                links.entry(object.id()).or_default().push(relationship.id());
            }
        }
        for (entity, attribute) in ATTACHMENTS {
            for attachment in model.instances_of(entity) {
                for described in attachment.get(attribute).instances() {
                    links.entry(described.id()).or_default().push(attachment.id());
                }
            }
        }
        Extractor { model, links }
    }

    fn links_of(&self, id: Id) -> &[Id] {
        self.links.get(&id).map_or(&[], Vec::as_slice)
    }

    /// Those within so many relationships of some instances, or else all. A shared material does not relate two walls.
    pub fn objects_around(&self, start: &[Id], distance: Option<usize>) -> Vec<Id> {
        let Some(distance) = distance else {
            let all = self.model.instances_of("IfcObjectDefinition").filter(|object| !is_personal(*object));
            return all.map(Instance::id).collect();
        };
        let mut found = BTreeSet::from_iter(start.iter().copied());
        for _ in 0..distance {
            let relationships = BTreeSet::from_iter(found.iter().flat_map(|&id| self.links_of(id)));
            let mut next = Vec::new();
            for &relationship in relationships {
                let sides = self.model.instance(relationship).attributes().map(instances_in);
                let sides = Vec::from_iter(sides.filter(|side| side.iter().any(|target| is_object(*target))));
                let is_reached = |side: &Vec<Instance>| side.iter().any(|object| found.contains(&object.id()));
                for (place, side) in sides.iter().enumerate() {
                    if sides.iter().enumerate().any(|(other_place, other)| other_place != place && is_reached(other)) {
                        next.extend(side.iter().filter(|object| !is_personal(**object)).map(|object| object.id()));
                    }
                }
            }
            found.extend(next);
        }
        found.into_iter().collect()
    }

    /// The project, these instances, the relationships among them, and all that those cannot do without.
    pub fn extract(&self, wanted: &[Id], details: &Details) -> Part {
        let mut pending = wanted.to_vec();
        pending.extend(self.model.instances_of("IfcProject").map(Instance::id).take(1));
        let mut walk = Walk { details, kept: FxHashSet::default(), used_details: BTreeSet::new(), pending };
        let mut unchecked = Vec::new();
        while !walk.pending.is_empty() {
            let mut links = BTreeSet::new();
            while let Some(id) = walk.pending.pop() {
                if walk.kept.insert(id) {
                    walk.follow_attributes(self.model.instance(id));
                    links.extend(self.links_of(id));
                    unchecked.push(id);
                }
            }
            links.into_iter().for_each(|&link| walk.consider(self.model.instance(link)));
            if walk.pending.is_empty() {
                unchecked.drain(..).for_each(|id| walk.add_what_is_required(self.model.instance(id)));
            }
        }
        Part { instances: walk.kept, details: walk.used_details.into_iter().collect() }
    }
}

struct Walk<'d> {
    details: &'d Details,
    kept: FxHashSet<Id>,
    used_details: BTreeSet<Id>,
    pending: Vec<Id>,
}

impl Walk<'_> {
    fn has(&self, instance: Instance) -> bool {
        self.kept.contains(&instance.id())
    }

    fn allows(&self, detail: Instance) -> bool {
        match self.details {
            Details::All => true,
            Details::WithoutShapes => !is_any(detail, &SHAPES),
            Details::Only(allowed) => allowed.contains(&detail.id()),
        }
    }

    fn add_detail(&mut self, detail: Instance) {
        if self.allows(detail) {
            self.used_details.insert(detail.id());
            self.pending.push(detail.id());
        }
    }

    fn follow_attributes(&mut self, instance: Instance) {
        let described = ATTACHMENTS.iter().find(|(entity, _)| instance.is_a(entity)).map(|(_, attribute)| *attribute);
        let has_details = instance.is_a("IfcRoot");
        for (attribute, value) in instance.entity().attributes.iter().zip(instance.attributes()) {
            let may_lose = attribute.optional || matches!(value, Value::List(_));
            if attribute.optional && is_personal(instance) || may_lose && described == Some(attribute.name) {
                continue;
            }
            for target in instances_in(value) {
                if is_withheld(attribute, target) || may_lose && is_object(target) {
                    continue;
                }
                if has_details && (is_any(target, &PROPERTIES) || may_lose && is_any(target, &SHAPES)) {
                    self.add_detail(target);
                } else {
                    self.pending.push(target.id());
                }
            }
        }
    }

    /// Takes a relationship or an attachment that names a kept instance, if its other ends are there.
    fn consider(&mut self, link: Instance) {
        if self.has(link) {
            return;
        }
        let is_upward = UPWARD.iter().any(|(entity, attribute)| {
            link.is_a(entity) && link.get(attribute).instances().any(|object| self.has(object))
        });
        let is_there = |target: &Instance| {
            self.has(*target) || !is_object(*target) && (!is_any(*target, &PROPERTIES) || self.allows(*target))
        };
        // A space boundary that has lost its element breaks a clause, although the attribute is optional.
        let has_its_ends = || {
            link.entity().attributes.iter().zip(link.attributes()).all(|(attribute, value)| {
                let end = instances_in(value);
                let is_needed = end.iter().any(|target| !attribute.optional || is_object(*target));
                !is_needed || end.iter().any(is_there)
            })
        };
        // A facet has no bracket whose value would show that the material or the classification is needed.
        let is_always_kept =
            is_any(link, &["IfcRelAssociatesMaterial", "IfcRelAssociatesClassification", "IfcRelDefinesByProperties"]);
        if is_upward || is_always_kept && has_its_ends() {
            self.pending.push(link.id());
        } else if !is_always_kept && has_its_ends() {
            self.add_detail(link);
        }
    }

    /// Gives each required attribute and inverse its first instance, if it has lost all.
    fn add_what_is_required(&mut self, instance: Instance) {
        let (model, entity) = (instance.model(), instance.entity());
        let attributes =
            entity.attributes.iter().zip(instance.attributes()).filter(|(attribute, _)| !attribute.optional);
        let attributes = attributes.map(|(_, value)| instances_in(value));
        let inverses = entity.inverses.iter().enumerate().filter(|(_, inverse)| inverse.min > 0);
        let inverses = inverses.map(|(position, _)| Vec::from_iter(model.each(instance.inverse_at(position))));
        for targets in attributes.chain(inverses) {
            if !targets.iter().any(|target| self.has(*target)) {
                self.pending.extend(targets.first().map(|first| first.id()));
            }
        }
    }
}
