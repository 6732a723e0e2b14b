//! The material facet: the name or category of any material, set, layer, profile or constituent.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Cache, EXAMINED, Judge, Match, NearMiss, NearMisses, Observation};
use crate::ids::Constraint;
use crate::ifc::classification::{self, Reference};
use crate::ifc::{materials, types};
use crate::message::{Argument, Message, all_of, quoted, say};
use crate::model::{Id, Instance};

#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct MaterialFacet {
    pub(crate) value: Option<Constraint>,
    /// The URI of one of a piece's references. Only steps ask for it: an IDS `uri` is informative.
    pub(crate) reference: Option<Constraint>,
}

impl MaterialFacet {
    pub(super) fn judge(&self) -> Judge<'_> {
        Box::new(move |Cache { accepted: judged, .. }, instance| {
            Match::any(materials::definitions(instance).flat_map(materials::behind_usage).map(|shared| {
                *judged
                    .entry(shared.id())
                    .or_insert_with(|| materials::pieces(shared).into_iter().any(|piece| self.accepts(piece)))
            }))
        })
    }

    fn accepts(&self, piece: Instance) -> bool {
        let uris = || classification::own_references(piece).filter_map(Reference::uri);
        self.value.as_ref().is_none_or(|wanted| materials::labels(piece).any(|label| wanted.accepts_text(&label)))
            && self.reference.as_ref().is_none_or(|wanted| uris().any(|uri| wanted.accepts_text(&uri)))
    }

    pub(super) fn near_miss(&self, instance: Instance, known: &mut NearMisses) -> Option<NearMiss> {
        let wanted = self.value.as_ref()?;
        materials::definitions(instance).flat_map(materials::behind_usage).find_map(|shared| {
            let labels = || materials::pieces(shared).into_iter().take(EXAMINED).flat_map(materials::labels);
            let search = || labels().find_map(|label| wanted.near_miss(&label)).map(NearMiss::close);
            known.entry(shared.id()).or_insert_with(search).clone()
        })
    }

    pub(super) fn observe(&self, instance: Instance, described: &mut FxHashMap<Vec<Id>, Observation>) -> Observation {
        let Some(holder) = materials::holder(instance) else {
            let remark = types::type_of(instance)
                .map(|of| say!("ids-type-has-no-material", object_type = materials::titled(of)));
            return Observation::new(say!("ids-no-material")).remarking(remark);
        };
        let sets: Vec<Instance> = materials::own_definitions(holder).flat_map(materials::behind_usage).collect();
        let key = sets.iter().map(|set| set.id()).collect();
        let mut observation = described.entry(key).or_insert_with(|| self.describe(&sets)).clone();
        if holder != instance {
            observation.found = say!("ids-from-type", found = observation.found).into();
        }
        observation
    }

    fn describe(&self, sets: &[Instance]) -> Observation {
        let mut seen = FxHashSet::default();
        let pieces = sets.iter().flat_map(|&set| materials::pieces(set));
        let pieces: Vec<Instance> = pieces.filter(|piece| seen.insert(piece.id())).collect();
        // A set or a layer is named only where it, and not a material, is what matches.
        let is_telling =
            |piece: Instance| materials::is_material(piece) || (self.value.is_some() && self.accepts(piece));
        let mut telling = pieces.into_iter().filter(|&piece| is_telling(piece)).peekable();
        match (telling.peek(), sets.first()) {
            (Some(_), _) => Observation::new(all_of(telling.map(|piece| self.shown(piece)))),
            (None, Some(&set)) => Observation::new(say!("ids-empty-set", set = materials::titled(set))),
            (None, None) => Observation::new(say!("ids-empty-usage")),
        }
    }

    fn shown(&self, piece: Instance) -> Argument {
        let category = piece.text("Category").filter(|name| !name.is_empty());
        let mut details = Vec::from_iter(category.map(|category| Argument::from(say!("ids-category", category))));
        if self.reference.is_some() {
            details.extend(classification::own_references(piece).filter_map(Reference::uri).map(Argument::from));
        }
        let name = quoted(materials::name(piece).unwrap_or_default());
        let name = if materials::is_material(piece) { name } else { format!("{} {name}", piece.entity_name()) };
        if details.is_empty() {
            name.into()
        } else {
            say!("ids-material-details", name, details = all_of(details)).into()
        }
    }

    pub(super) fn wording(&self) -> Message {
        let facet = match &self.value {
            Some(value) => say!("ids-material", value = value.wording()),
            None => say!("ids-any-material"),
        };
        self.reference.iter().fold(facet, |facet, uri| say!("ids-with-reference", facet, uri = uri.wording()))
    }
}
