//! The partOf facet: a whole at any distance, along the named relations or else along all six.

use super::{Cache, EntityFacet, Judge, Match, Observation};
use crate::ifc::materials::titled;
use crate::ifc::part_of::{self, Relation};
use crate::ifc::types;
use crate::message::{Message, all_of, either, say};
use crate::model::{Instance, Links, Model};

/// How many wholes, nearest first, a message names.
const SHOWN: usize = 6;

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct PartOfFacet {
    pub(crate) whole: EntityFacet,
    /// Empty for all of them.
    pub(crate) relations: Vec<Relation>,
}

impl PartOfFacet {
    fn relations(&self) -> &[Relation] {
        if self.relations.is_empty() { &Relation::ALL } else { &self.relations }
    }

    pub(super) fn judge_in<'m>(&'m self, model: &'m Model) -> Judge<'m> {
        let (is_whole, mut cache) = (self.whole.judge_in(model), Cache::default());
        let mut wholes = self.whole.candidates(model);
        wholes.retain(|&id| is_whole(&mut cache, model.instance(id)).selects());
        let up: Vec<&Links> = self.relations().iter().map(|relation| relation.wholes(model)).collect();
        let parts = part_of::parts_of(model, wholes, self.relations());
        Box::new(move |_, instance| match up.iter().all(|wholes| wholes.of(instance.id()).is_empty()) {
            true => Match::ABSENT,
            false => Match::present(parts.contains(&instance.id())),
        })
    }

    pub(super) fn observe(&self, instance: Instance) -> Observation {
        let wholes = nearest_wholes(instance, self.relations());
        let shown = wholes.iter().map(|&whole| {
            let predefined = self.whole.predefined_type.as_ref().and_then(|_| types::predefined_type(whole));
            match predefined.as_ref().and_then(|found| found.names().next()) {
                Some(name) => format!("{} ({name})", titled(whole)),
                None => titled(whole),
            }
        });
        Observation::new(if wholes.is_empty() {
            say!("ids-no-whole")
        } else {
            say!("ids-place-in", wholes = all_of(shown))
        })
    }

    pub(super) fn near_miss(&self, instance: Instance) -> Option<Message> {
        let nearly = |whole| Some(say!("ids-for-instance", instance = whole, remark = self.whole.near_miss(whole)?));
        nearest_wholes(instance, self.relations()).into_iter().find_map(nearly).or_else(|| {
            let is_named = |whole: &Instance| self.whole.names(whole.entity_name());
            let others = if self.relations.is_empty() { Vec::new() } else { nearest_wholes(instance, &Relation::ALL) };
            let whole = others.into_iter().find(is_named).filter(|&whole| self.whole.has_predefined_type(whole))?;
            Some(say!("ids-other-relations", whole = titled(whole)))
        })
    }

    pub(super) fn wording(&self) -> Message {
        let facet = say!("ids-part-of", whole = self.whole.wording());
        let relations = either(self.relations.iter().map(|relation| relation.entity()));
        if self.relations.is_empty() { facet } else { say!("ids-by-relations", facet, relations) }
    }
}

fn nearest_wholes<'m>(part: Instance<'m>, relations: &[Relation]) -> Vec<Instance<'m>> {
    part_of::wholes_of(part, relations).take(SHOWN).collect()
}
