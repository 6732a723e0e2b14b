//! The instances that an applicability passes over because they lack the property whose value it asks for.

use super::Facet;
use super::facets::Match;
use crate::ifc::materials::titled;
use crate::message::{Message, say};
use crate::model::{Id, Model};

/// By the place of the facet whose property they lack.
#[derive(Default)]
pub(super) struct LeftOut(Vec<(usize, Vec<Id>)>);

impl LeftOut {
    /// Without an entity before it, a property facet is asked of everything, and most things are not meant to have it.
    pub(super) fn note(&mut self, place: usize, facet: &Facet, ids: &[Id], matches: &[Match]) {
        if place > 0 && asks_for_value(facet) {
            let lacking = ids.iter().zip(matches).filter(|(_, found)| found.has_no_value());
            self.0.push((place, lacking.map(|(&id, _)| id).collect()));
        }
    }

    /// Those that no later facet refuses, and a remark for each property.
    pub(super) fn told(self, model: &Model, facets: &[&Facet]) -> (Vec<Id>, Vec<Message>) {
        let (mut all, mut remarks) = (Vec::new(), Vec::new());
        for (place, mut ids) in self.0 {
            for later in &facets[place + 1..] {
                let may_match = |found: &Match| found.selects() || asks_for_value(later) && found.has_no_value();
                let mut matches = later.judge(model, &ids).into_iter();
                ids.retain(|_| matches.next().as_ref().is_some_and(may_match));
            }
            if let (Some(&first), Facet::Property(facet)) = (ids.iter().min(), facets[place]) {
                let what = say!("in-set", name = facet.name.wording(), set = facet.set.wording());
                let (count, example) = (ids.len(), titled(model.instance(first)));
                remarks.push(say!("left-out-of-applicability", reasons = say!("so-many-lack", count, what, example)));
            }
            all.extend(ids);
        }
        (all, remarks)
    }
}

fn asks_for_value(facet: &Facet) -> bool {
    matches!(facet, Facet::Property(property) if property.value.is_some())
}
