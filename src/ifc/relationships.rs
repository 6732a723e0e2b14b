//! Objectified relationships as direct links between their two ends.

use rustc_hash::FxHashSet;

use crate::model::{Id, Instance, Links, Model};
use crate::schema::{Entity, Schema, Type};

/// A relationship entity, and the attributes that a link starts from and leads to.
pub(crate) type Route = (&'static str, &'static str, &'static str);

/// The links along all the routes. An entity that the schema lacks adds none.
pub(crate) fn links(model: &Model, routes: &[Route]) -> Links {
    grouped(model, pairs(model, routes))
}

/// The start and the end of each link.
pub(crate) fn pairs(model: &Model, routes: &[Route]) -> Vec<(Id, Id)> {
    let mut pairs = Vec::new();
    for &(entity, from, to) in routes {
        for relationship in model.instances_of(entity) {
            let ends: Vec<Id> = relationship.get(to).instances().map(|end| end.id()).collect();
            for start in relationship.get(from).instances() {
                pairs.extend(ends.iter().map(|&end| (start.id(), end)));
            }
        }
    }
    pairs
}

/// Links from pairs in any order.
pub(crate) fn grouped(model: &Model, mut pairs: Vec<(Id, Id)>) -> Links {
    pairs.sort_by_key(|&(_, end)| end);
    Links::from_pairs(model, &pairs)
}

/// Everything that lies one or more links from a start, however deep or cyclic the links are.
pub(crate) fn reachable(starts: Vec<Id>, links: &[&Links]) -> FxHashSet<Id> {
    let mut reached = FxHashSet::default();
    let mut pending = starts;
    while let Some(id) = pending.pop() {
        let next = links.iter().flat_map(|links| links.of(id));
        pending.extend(next.filter(|&&next| reached.insert(next)));
    }
    reached
}

/// The side of a relationship that an instance is on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    /// The whole, the container, the type, the group.
    Relating,
    Related,
}

impl Side {
    pub fn other(self) -> Side {
        if self == Side::Relating { Side::Related } else { Side::Relating }
    }

    /// Where a relationship entity keeps this side.
    pub fn position(self, schema: &Schema, relationship: &Entity) -> Option<usize> {
        let prefix = if self == Side::Relating { "Relating" } else { "Related" };
        relationship
            .attributes
            .iter()
            .position(|attribute| attribute.name.starts_with(prefix) && refers(schema, attribute.ty))
    }
}

fn refers(schema: &Schema, ty: &Type) -> bool {
    match schema.underlying(ty) {
        Type::Entity(_) => true,
        Type::Aggregate(aggregate) => refers(schema, &aggregate.member),
        Type::Named(id) => matches!(schema.type_by_id(*id).definition, crate::schema::Definition::Select(_)),
        _ => false,
    }
}

/// For each instance on one side of some relationship entities, the instances on the other side
/// that `accepts`, in the order of the relationships and their lists.
pub fn across(model: &Model, relationships: &[&str], side: Side, accepts: impl Fn(Instance) -> bool) -> Links {
    let mut all: Vec<Instance> = relationships.iter().flat_map(|entity| model.instances_of(entity)).collect();
    all.sort_by_key(|relationship| relationship.id());
    let (mut pairs, mut others) = (Vec::new(), Vec::new());
    for relationship in all {
        let on =
            |side: Side| side.position(model.schema(), relationship.entity()).map(|position| relationship.at(position));
        let (Some(own), Some(other)) = (on(side), on(side.other())) else { continue };
        others.clear();
        others.extend(other.instances().filter(|&other| accepts(other)).map(Instance::id));
        if !others.is_empty() {
            pairs.extend(own.instances().flat_map(|own| others.iter().map(move |&other| (own.id(), other))));
        }
    }
    Links::from_pairs(model, &pairs)
}
