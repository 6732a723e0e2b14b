//! What refers to an instance, through any attribute.
//!
//! Most of a model's references lead to points and faces, which few callers ask about. So each entity's
//! references are indexed apart, once somebody asks about an instance that they may lead to.

use std::sync::OnceLock;

use smallvec::SmallVec;

use super::{Id, Instance, Links, Model};
use crate::schema::{Entity, Schema};

/// Both are by entity.
pub(super) struct Referrers {
    /// The model's entities that may refer to it.
    sources: Box<[OnceLock<Vec<&'static Entity>>]>,
    /// Its own references, reversed.
    reversed: Box<[OnceLock<Box<Links>>]>,
}

impl Referrers {
    pub(super) fn new(schema: &Schema) -> Referrers {
        let entities = 0..schema.unknown().end;
        Referrers {
            sources: entities.clone().map(|_| OnceLock::new()).collect(),
            reversed: entities.map(|_| OnceLock::new()).collect(),
        }
    }
}

impl<'m> Instance<'m> {
    /// In the order of their numbers. Those whose entity has no attribute that could hold it are left out.
    pub(crate) fn referrers(self) -> impl Iterator<Item = Instance<'m>> + Clone {
        let (model, Referrers { sources, reversed }) = (self.model(), &self.model().store.referrers);
        let sources = sources[usize::from(self.entity().id)].get_or_init(|| possible_sources(model, self.entity()));
        let from = |source: &&Entity| reversed[usize::from(source.id)].get_or_init(|| reverse(model, source).into());
        let lists = sources.iter().map(from).map(|links| links.of(self.id()));
        let mut lists: SmallVec<[&[Id]; 2]> = lists.filter(|list| !list.is_empty()).collect();
        std::iter::from_fn(move || {
            let lowest = lists.iter_mut().filter(|list| !list.is_empty()).min_by_key(|list| list[0])?;
            Some(model.instance(*lowest.split_off_first()?))
        })
    }
}

/// Nothing is known of an unknown entity, so it may stand at either end.
fn possible_sources(model: &Model, target: &Entity) -> Vec<&'static Entity> {
    let schema = model.schema();
    let may_refer = |source: &&Entity| {
        [*source, target].contains(&schema.unknown())
            || source.attributes.iter().any(|attribute| schema.may_hold(attribute.ty, target))
    };
    let all = schema.entities().iter().chain([schema.unknown()]);
    all.filter(|source| !model.range_of(source, false).is_empty()).filter(may_refer).collect()
}

fn reverse(model: &Model, source: &Entity) -> Links {
    let mut pairs = Vec::new();
    for source in model.each(&model.ids()[model.range_of(source, false)]) {
        source.references().for_each(|target| pairs.push((target.id(), source.id())));
    }
    Links::from_pairs(model, pairs)
}

#[cfg(test)]
mod tests {
    use crate::model::fixture::model;

    #[test]
    fn referrers_of_several_entities_come_in_the_order_of_their_numbers() {
        let model = model(
            "IFC4",
            "#1=IFCMATERIAL('Oak',$,$);#2=IFCMATERIALLIST((#1,#1));#3=IFCMATERIALLAYER(#1,1.,$,$,$,$,$);
             #4=IFCRELASSOCIATESMATERIAL('',$,$,$,(#6),#1);#5=IFCMATERIALLIST((#1));#6=IFCOWN(#1);",
        );
        let of = |number| Vec::from_iter(model.by_number(number).unwrap().referrers().map(|own| own.number()));
        assert_eq!((of(1), of(6)), (vec![2, 3, 4, 5, 6], vec![4]));
    }
}
