//! The bounds of inverse attributes.

use rayon::prelude::*;

use super::{Aspect, Violation, wording};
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
    pairs.par_iter().flat_map_iter(check).collect()
}

fn violation(model: &Model, instance: Id, inverse: &Inverse, sources: &[Id]) -> Violation {
    const SHOWN: usize = 3;
    let Inverse { name, attribute, .. } = inverse;
    let (source, expected) =
        (model.schema().entity_by_id(inverse.source).name, wording::bounds(inverse.min, inverse.max));
    let numbers = sources.iter().take(SHOWN).map(|&id| format!("#{}", model.instance(id).number()));
    let numbers: Vec<String> = numbers.chain((sources.len() > SHOWN).then(|| "…".into())).collect();
    let found = match sources.len() {
        0 => format!("no {source}"),
        count => format!("{count} {source} ({})", numbers.join(", ")),
    };
    let message = format!("is in {attribute} of {found}; its inverse {name} needs {expected}");
    Violation {
        aspect: Aspect::Inverse,
        instance,
        offset: None,
        message,
        expected,
        observed: sources.len().to_string(),
    }
}
