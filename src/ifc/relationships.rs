//! Objectified relationships as direct links between their two ends.
//!
//! One relationship may list every element of a model. Reaching its other end by way of an inverse
//! would scan that list once for each of them.

use rustc_hash::FxHashSet;

use crate::model::{Id, Links, Model};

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
