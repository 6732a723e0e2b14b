//! Objectified relationships as direct links between their two ends.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use crate::model::{Id, Instance, Links, Model, Value};
use crate::schema::{Entity, Schema, Type};

/// An entity, and the attributes of its instances that a link starts from and leads to.
pub(crate) type Route = (&'static str, &'static str, &'static str);

/// In a [`Route`], the end that is the instance itself and not one of its attributes.
pub(crate) const ITSELF: &str = "";

/// An instance that links what two of its attributes hold. `None` is the instance itself.
type Linker = (Id, [Option<usize>; 2]);

/// The links along all the routes. An entity or an attribute that the schema lacks adds none.
pub(crate) fn links(model: &Model, routes: &[Route]) -> Links {
    let linkers = routes.iter().filter_map(|&(entity, from, to)| {
        let entity = model.schema().entity(entity)?;
        let end = |name| if name == ITSELF { Some(None) } else { entity.position(name).map(Some) };
        let ends = [end(from)?, end(to)?];
        Some(model.ids_of(entity).iter().map(move |&id| (id, ends)))
    });
    build(model, linkers.flatten().collect(), |_| true)
}

/// For each instance on one side of some relationship entities, those on the other side that `accepts`.
pub fn across(model: &Model, relationships: &[&str], side: Side, accepts: impl Fn(Instance) -> bool) -> Links {
    let schema = model.schema();
    let entities = relationships.iter().filter_map(|name| schema.entity(name)).flat_map(|one| schema.family_of(one));
    let linkers = entities.filter_map(|entity| {
        let ends = [Some(side.position(schema, entity)?), Some(side.other().position(schema, entity)?)];
        Some(model.ids()[model.range_of(entity, false)].iter().map(move |&id| (id, ends)))
    });
    build(model, linkers.flatten().collect(), accepts)
}

/// The ends of each start come in the order of the relationships' numbers, and then of their lists.
fn build(model: &Model, mut linkers: Vec<Linker>, accepts: impl Fn(Instance) -> bool) -> Links {
    linkers.sort_by_key(|&(id, _)| id);
    let (mut pairs, mut ends) = (Vec::new(), Vec::new());
    let (ids, positions): (Vec<Id>, Vec<_>) = linkers.into_iter().unzip();
    for (linker, [from, to]) in model.each(&ids).zip(positions) {
        let at = |end: Option<usize>| end.map_or(Value::Instance(linker), |position| linker.at(position)).instances();
        ends.clear();
        ends.extend(at(to).filter(|&end| accepts(end)).map(Instance::id));
        if !ends.is_empty() {
            pairs.extend(at(from).flat_map(|start| ends.iter().map(move |&end| (start.id(), end))));
        }
    }
    Links::from_pairs(model, pairs)
}

/// Everything that lies one or more links from a start, each once and the nearest first, however
/// deep or cyclic the links are.
pub(crate) fn walk<'l>(
    starts: impl IntoIterator<Item = Id>,
    links: impl AsRef<[&'l Links]>,
) -> impl Iterator<Item = Id> {
    let (mut pending, mut seen) = (VecDeque::from_iter(starts), FxHashSet::default());
    let mut ends: VecDeque<&[Id]> = VecDeque::new();
    std::iter::from_fn(move || {
        loop {
            match ends.front_mut().map(|rest| rest.split_off_first()) {
                Some(Some(&id)) if seen.insert(id) => {
                    pending.push_back(id);
                    return Some(id);
                }
                Some(Some(_)) => {}
                Some(None) => _ = ends.pop_front(),
                None => {
                    let id = pending.pop_front()?;
                    ends.extend(links.as_ref().iter().map(|links| links.of(id)));
                }
            }
        }
    })
}

/// All that [`walk`] comes to.
pub(crate) fn reachable(starts: Vec<Id>, links: &[&Links]) -> FxHashSet<Id> {
    walk(starts, links).collect()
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
