//! Judges a model by one specification.

use rayon::prelude::*;

use super::facets::{Cache, Observation};
use super::{Cardinality, Facet, Requirement, Specification};
use crate::model::{Id, Model};

/// How many of the instances that an applicability turned down are searched for a near miss.
const SEARCHED: usize = 1000;

/// What a specification makes of a model.
#[derive(Default)]
pub(crate) struct Verdict {
    /// The instances that it applies to, in order.
    pub(crate) applicable: Vec<Id>,
    /// Against its cardinality: it is required and applies to nothing, or prohibited and applies.
    pub(crate) of_applicability: Vec<Failure>,
    /// A list for each requirement, if anything is applicable.
    pub(crate) of_requirements: Vec<Vec<Failure>>,
}

/// One way in which a model fails a specification.
pub(crate) struct Failure {
    pub(crate) instance: Option<Id>,
    pub(crate) message: String,
    pub(crate) expected: String,
    pub(crate) observed: String,
}

impl Specification {
    pub(crate) fn check(&self, model: &Model) -> Verdict {
        // An entity facet goes first wherever the file has it: any other must guess what is meant.
        let mut facets: Vec<&Facet> = self.applicability.iter().collect();
        facets.sort_by_key(|facet| !matches!(facet, Facet::Entity(_)));
        let mut applicable = facets.first().map_or_else(Vec::new, |first| first.candidates(model));
        for (position, facet) in facets.iter().enumerate() {
            let selected = facet.select(model, &applicable);
            if selected.is_empty() {
                return self.unmatched(&facets, || self.emptied(model, &facets[..position], facet, &applicable));
            }
            applicable = selected;
        }
        if facets.is_empty() {
            return self.unmatched(&facets, || "its applicability is empty".to_owned());
        }
        applicable.sort_unstable();

        let prohibited = if self.cardinality == Cardinality::Prohibited { &applicable[..] } else { &[] };
        let scope = all_of(&facets);
        let of_applicability = prohibited.iter().map(|&id| Failure {
            instance: Some(id),
            message: format!("is prohibited: no instance may have {scope}"),
            expected: format!("no instance with {scope}"),
            observed: model.instance(id).to_string(),
        });
        let failures =
            |requirement: &Requirement| requirement.failures(model, &requirement.failing(model, &applicable));
        let of_requirements = self.requirements.par_iter().map(failures).collect();
        Verdict { of_applicability: of_applicability.collect(), of_requirements, applicable }
    }

    fn unmatched(&self, facets: &[&Facet], cause: impl FnOnce() -> String) -> Verdict {
        let failure = (self.cardinality == Cardinality::Required).then(|| Failure {
            instance: None,
            message: format!("the specification is required but applies to nothing: {}", cause()),
            expected: format!("an instance with {}", all_of(facets)),
            observed: "none".to_owned(),
        });
        Verdict { of_applicability: failure.into_iter().collect(), ..Verdict::default() }
    }

    /// Says that `facet` refused all that the `earlier` ones let through, and what came closest.
    fn emptied(&self, model: &Model, earlier: &[&Facet], facet: &Facet, refused: &[Id]) -> String {
        let cause = match refused.len() {
            _ if earlier.is_empty() => format!("no instance has {facet}"),
            1 => format!("the one instance with {} lacks {facet}", all_of(earlier)),
            count => format!("none of the {count} instances with {} has {facet}", all_of(earlier)),
        };
        let mut cache = Cache::default();
        let remark = refused.iter().take(SEARCHED).copied().chain(facet.of_subtypes(model)).find_map(|id| {
            let instance = model.instance(id);
            Some(format!("{instance}: {}", facet.observe(instance, &mut cache).remark?))
        });
        match remark.or_else(|| Some(self.doubt.as_ref()?.message.clone())) {
            Some(remark) => format!("{cause} ({remark})"),
            None => cause,
        }
    }
}

fn all_of(facets: &[&Facet]) -> String {
    facets.iter().map(ToString::to_string).collect::<Vec<_>>().join(" and ")
}

impl Requirement {
    pub(crate) fn new(facet: Facet, cardinality: Cardinality) -> Self {
        Requirement { facet, cardinality, uri: None, instructions: None, line: 0 }
    }

    /// Those of `ids` that do not meet it.
    pub(crate) fn failing(&self, model: &Model, ids: &[Id]) -> Vec<Id> {
        let judged = ids.iter().zip(self.facet.judge(model, ids));
        judged.filter(|(_, found)| !found.satisfies(self.cardinality)).map(|(&id, _)| id).collect()
    }

    /// Reads after "needs".
    pub(crate) fn expectation(&self) -> String {
        match self.cardinality {
            Cardinality::Required => self.facet.to_string(),
            Cardinality::Optional => format!("{}, or none at all", self.facet),
            Cardinality::Prohibited => format!("to be without {}", self.facet),
        }
    }

    /// Words the failure of each of the [`Requirement::failing`] instances.
    pub(crate) fn failures<'m>(&self, model: &'m Model, failing: &[Id]) -> Vec<Failure> {
        let expected = self.expectation();
        let failure = |cache: &mut Cache<'m>, &id: &Id| {
            let Observation { found, remark } = self.facet.observe(model.instance(id), cache);
            let mut message = ["has ", &found, ", needs ", &expected].concat();
            let remark = remark.filter(|_| self.cardinality != Cardinality::Prohibited);
            for (label, note) in [("; ", &remark), ("; see ", &self.uri), ("; instructions: ", &self.instructions)] {
                if let Some(note) = note {
                    message.extend([label, note]);
                }
            }
            Failure { instance: Some(id), message, expected: expected.clone(), observed: found }
        };
        failing.par_iter().with_min_len(256).map_init(Cache::default, failure).collect()
    }
}
