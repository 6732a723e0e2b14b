//! Which products an instance belongs to, and where they stand: what people can find in their tools.

use rustc_hash::FxHashSet;

use super::part_of::{self, Relation};
use crate::model::{Id, Instance, Model};

/// Bounds on the search, so that the work for a finding does not grow with the model.
pub const MOST_PRODUCTS: usize = 100;
const MOST_VISITS: usize = 2000;
const MOST_LEVELS: usize = 64;

/// What the whole model shares belongs to no product in particular.
const SHARED: [&str; 4] = ["IfcRepresentationContext", "IfcOwnerHistory", "IfcNamedUnit", "IfcDerivedUnit"];

/// Attributes by which a resource names what it belongs to, where it is usually the other way round.
const ATTACHED: [(&str, &str); 7] = [
    ("IfcStyledItem", "Item"),
    ("IfcMaterialDefinitionRepresentation", "RepresentedMaterial"),
    ("IfcMaterialProperties", "Material"),
    ("IfcMaterialClassificationRelationship", "ClassifiedMaterial"),
    ("IfcIndexedColourMap", "MappedTo"),
    ("IfcIndexedTextureMap", "MappedTo"),
    ("IfcShapeAspect", "PartOfProductDefinitionShape"),
];

/// The products that own any of some instances, in the order of their numbers, and whether the search
/// came to its end within the bounds. A product owns itself.
pub fn products(model: &Model, instances: impl IntoIterator<Item = Id>) -> (Vec<Instance<'_>>, bool) {
    let mut search = Search::within(model, MOST_PRODUCTS, MOST_VISITS);
    let is_whole = instances.into_iter().all(|id| search.visit(model.instance(id), 0));
    search.found.sort_by_key(|product| product.id());
    (search.found, is_whole)
}

/// How many products own any of some instances, unless finding out takes more `visits` than are left.
pub fn count(model: &Model, instances: impl IntoIterator<Item = Id>, visits: &mut usize) -> Option<usize> {
    let mut search = Search::within(model, usize::MAX, *visits);
    let is_whole = instances.into_iter().all(|id| search.visit(model.instance(id), 0));
    *visits = search.visits_left;
    is_whole.then_some(search.found.len())
}

struct Search<'m> {
    roles: &'m [Role],
    found: Vec<Instance<'m>>,
    seen: FxHashSet<Id>,
    most_products: usize,
    visits_left: usize,
}

impl<'m> Search<'m> {
    fn within(model: &'m Model, most_products: usize, visits_left: usize) -> Search<'m> {
        let seen = FxHashSet::with_capacity_and_hasher(24, Default::default());
        Search { roles: roles(model), found: Vec::new(), seen, most_products, visits_left }
    }

    /// Tells whether to go on.
    fn visit(&mut self, instance: Instance<'m>, level: usize) -> bool {
        if self.found.len() == self.most_products || self.visits_left == 0 {
            return false;
        }
        self.visits_left -= 1;
        if level > MOST_LEVELS || !self.seen.insert(instance.id()) {
            return true;
        }
        let (roles, most_referrers) = (self.roles, self.visits_left + 1);
        let role_of = |instance: Instance| roles[usize::from(instance.record().kind())];
        if role_of(instance) == Role::Product {
            self.found.push(instance);
            return true;
        }
        let mut onward = |next: Instance<'m>| self.visit(next, level + 1);
        match role_of(instance) {
            Role::Product | Role::Shared => true,
            Role::Relationship => {
                let related = instance.entity().attributes.iter().filter(|own| own.name.starts_with("Related"));
                related.flat_map(|attribute| instance.get(attribute.name).instances()).all(onward)
            }
            Role::Definition => {
                let inverses = ["DefinesOccurrence", "PropertyDefinitionOf", "DefinesType", "Types", "ObjectTypeOf"];
                inverses.into_iter().all(|name| instance.inverse(name).all(&mut onward))
            }
            role => {
                let attached = if let Role::Attached(attribute) = role { instance.follow(attribute) } else { None };
                let referrers = instance.referrers().take(most_referrers);
                // A placement belongs to its own product, not to all that is placed relative to it.
                let counts = |referrer: &Instance| role != Role::Placement || role_of(*referrer) != Role::Placement;
                attached.is_none_or(&mut onward) && referrers.filter(counts).all(onward)
            }
        }
    }
}

/// How the search goes on from an instance.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Product,
    Relationship,
    /// Any other rooted instance, such as a type or a property set.
    Definition,
    Shared,
    Attached(&'static str),
    Placement,
    Resource,
}

/// By entity.
fn roles(model: &Model) -> &[Role] {
    let work_out = || {
        let schema = model.schema();
        let mut roles = vec![Role::Resource; usize::from(schema.unknown().end)];
        let resources = ATTACHED.map(|(entity, attribute)| (entity, Role::Attached(attribute))).into_iter();
        let resources = resources.chain([("IfcObjectPlacement", Role::Placement)]);
        let rooted =
            [("IfcRoot", Role::Definition), ("IfcRelationship", Role::Relationship), ("IfcProduct", Role::Product)];
        // A later row overrides an earlier one.
        for (name, role) in resources.chain(SHARED.map(|entity| (entity, Role::Shared))).chain(rooted) {
            schema.entity(name).into_iter().for_each(|own| roles[usize::from(own.id)..usize::from(own.end)].fill(role));
        }
        roles
    };
    model.memo::<Vec<Role>>(work_out)
}

/// The storey that holds a product, itself or through what it is part of.
pub fn storey(product: Instance<'_>) -> Option<Instance<'_>> {
    let holders = std::iter::once(product).chain(part_of::wholes_of(product, &Relation::PLACING));
    holders.take(MOST_LEVELS).find(|holder| holder.is_a("IfcBuildingStorey"))
}
