//! The bounds of inverse attributes.

use rayon::prelude::*;

use super::{Aspect, Violation, wording};
use crate::message::{all_of, say};
use crate::model::{Id, Model};
use crate::schema::{Entity, Inverse};

pub fn violations(model: &Model) -> Vec<Violation> {
    let can_fail = |inverse: &Inverse| {
        inverse.min > 0 || model.ids_of(model.schema().entity_by_id(inverse.source)).len() > inverse.max
    };
    let present = model.schema().entities().iter().filter(|entity| !model.range_of(entity, false).is_empty());
    let pairs: Vec<(&Entity, &Inverse)> = present
        .flat_map(|entity| entity.inverses.iter().map(move |&inverse| (entity, inverse)))
        .filter(|(_, inverse)| can_fail(inverse))
        .collect();
    let check = |&(entity, inverse): &(&Entity, &Inverse)| {
        let (links, ids) = (model.inverse_links(inverse), &model.ids()[model.range_of(entity, false)]);
        let outside = ids.iter().filter(|&&id| !(inverse.min..=inverse.max).contains(&links.of(id).len()));
        Vec::from_iter(outside.map(|&id| violation(model, id, inverse, links.of(id))))
    };
    pairs.par_iter().filter(|_| !model.stop().is_due()).flat_map_iter(check).collect()
}

fn violation(model: &Model, instance: Id, inverse: &Inverse, sources: &[Id]) -> Violation {
    let Inverse { name, attribute, .. } = *inverse;
    let (source, count) = (model.schema().entity_by_id(inverse.source).name, sources.len());
    // No schema asks for more than one.
    let message = if count < inverse.min {
        say!("structure-unreferenced", inverse = name, source, attribute)
    } else {
        let sources = all_of(sources.iter().map(|&id| format!("#{}", model.instance(id).number())));
        say!("structure-overreferenced", inverse = name, count, source, sources, attribute, most = inverse.max)
    };
    let expected = wording::bounds(inverse.min, inverse.max).into();
    Violation { aspect: Aspect::Inverse, instance, offset: None, message, expected, observed: count.into() }
}
