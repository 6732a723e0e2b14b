//! Judges a model by one specification.

use rayon::prelude::*;

use super::facets::Observation;
use super::{Cardinality, Facet, Requirement, Specification};
use crate::model::{Id, Instance, Model};

/// What a specification makes of a model.
pub(crate) struct Verdict {
    /// The instances that it applies to, in order.
    pub(crate) applicable: Vec<Id>,
    /// In the order of the instances, and for each in the order of the requirements.
    pub(crate) breaches: Vec<Breach>,
}

/// One way in which a model fails a specification.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Breach {
    /// The specification is required, and no instance got past this facet of its applicability.
    Unmatched { facet: usize, reached_by: usize },
    /// The specification is prohibited, and applies to the instance.
    Prohibited(Id),
    /// The instance fails the requirement at this position.
    Fails(Id, usize),
}

impl Breach {
    pub(crate) fn instance(self) -> Option<Id> {
        match self {
            Self::Unmatched { .. } => None,
            Self::Prohibited(id) | Self::Fails(id, _) => Some(id),
        }
    }
}

/// A breach in words.
pub(crate) struct Failure {
    pub(crate) message: String,
    pub(crate) expected: String,
    pub(crate) observed: String,
}

impl Specification {
    pub(crate) fn check(&self, model: &Model) -> Verdict {
        let applicable = match self.select(model) {
            Ok(applicable) => applicable,
            Err(unmatched) => {
                let breaches = (self.cardinality == Cardinality::Required).then_some(unmatched);
                return Verdict { applicable: Vec::new(), breaches: breaches.into_iter().collect() };
            }
        };
        let mut breaches: Vec<Breach> = if self.cardinality == Cardinality::Prohibited {
            applicable.iter().map(|&id| Breach::Prohibited(id)).collect()
        } else {
            let requirements = self.requirements.par_iter().enumerate();
            let breaches = requirements.flat_map_iter(|(position, requirement)| {
                requirement.failing(model, &applicable).map(move |id| Breach::Fails(id, position))
            });
            breaches.collect()
        };
        breaches.sort();
        Verdict { applicable, breaches }
    }

    /// The applicability with its entity facet first, wherever the file has it: that one is cheap
    /// and narrow, and any other would have to guess which instances are meant.
    fn narrowing(&self) -> impl Iterator<Item = (usize, &Facet)> {
        let facets = |entity| {
            self.applicability.iter().enumerate().filter(move |(_, facet)| matches!(facet, Facet::Entity(_)) == entity)
        };
        facets(true).chain(facets(false))
    }

    fn select(&self, model: &Model) -> Result<Vec<Id>, Breach> {
        let mut selection: Option<Vec<Id>> = None;
        for (position, facet) in self.narrowing() {
            let reached_by = selection.as_ref().map_or(0, Vec::len);
            let selected = facet.select(model, selection.unwrap_or_else(|| facet.candidates(model)));
            if selected.is_empty() {
                return Err(Breach::Unmatched { facet: position, reached_by });
            }
            selection = Some(selected);
        }
        let mut selection = selection.ok_or(Breach::Unmatched { facet: 0, reached_by: 0 })?;
        selection.sort_unstable();
        Ok(selection)
    }

    /// Words the breaches of this specification, in their order.
    pub(crate) fn describe(&self, model: &Model, breaches: &[Breach]) -> Vec<Failure> {
        let needs: Vec<String> = self.requirements.iter().map(Requirement::expectation).collect();
        let scope = self.narrowing().map(|(_, facet)| facet.to_string()).collect::<Vec<_>>().join(" and ");
        let describe = |&breach: &Breach| match breach {
            Breach::Fails(id, position) => self.requirements[position].failure(model.instance(id), &needs[position]),
            Breach::Prohibited(id) => Failure {
                message: format!("is prohibited: no instance may have {scope}"),
                expected: format!("no instance with {scope}"),
                observed: model.instance(id).to_string(),
            },
            Breach::Unmatched { facet, reached_by } => Failure {
                message: format!(
                    "the specification is required but applies to nothing: {}",
                    self.emptied(model, facet, reached_by)
                ),
                expected: format!("an instance with {scope}"),
                observed: "none".to_owned(),
            },
        };
        breaches.par_iter().with_min_len(256).map(describe).collect()
    }

    /// Says which facet left the applicability empty, and what came closest.
    fn emptied(&self, model: &Model, position: usize, reached_by: usize) -> String {
        /// How many of the instances that the facet turned down are searched for a near miss.
        const SEARCHED: usize = 1000;
        let Some(facet) = self.applicability.get(position) else { return "its applicability is empty".to_owned() };
        let before: Vec<&Facet> =
            self.narrowing().take_while(|&(at, _)| at != position).map(|(_, facet)| facet).collect();
        let mut refused = before.first().unwrap_or(&facet).candidates(model);
        for earlier in &before {
            refused = earlier.select(model, refused);
        }
        let earlier = before.iter().map(ToString::to_string).collect::<Vec<_>>().join(" and ");
        let cause = match reached_by {
            0 => format!("no instance has {facet}"),
            1 => format!("the one instance with {earlier} lacks {facet}"),
            _ => format!("none of the {reached_by} instances with {earlier} has {facet}"),
        };
        let remark = refused.iter().take(SEARCHED).find_map(|&id| {
            let instance = model.instance(id);
            Some(format!("{instance}: {}", facet.observe(instance).remark?))
        });
        match remark.or_else(|| facet.subtype_in(model)).or_else(|| Some(self.doubt.as_ref()?.message.clone())) {
            Some(remark) => format!("{cause} ({remark})"),
            None => cause,
        }
    }
}

impl Requirement {
    pub(crate) fn new(facet: Facet, cardinality: Cardinality) -> Self {
        Requirement { facet, cardinality, uri: None, instructions: None, line: 0 }
    }

    /// Those of `ids` that do not meet it.
    pub(crate) fn failing(&self, model: &Model, ids: &[Id]) -> impl Iterator<Item = Id> {
        let judged = ids.iter().zip(self.facet.judge(model, ids));
        judged.filter(|(_, found)| !found.satisfies(self.cardinality)).map(|(&id, _)| id)
    }

    /// Reads after "needs".
    pub(crate) fn expectation(&self) -> String {
        match self.cardinality {
            Cardinality::Required => self.facet.to_string(),
            Cardinality::Optional => format!("{}, or none at all", self.facet),
            Cardinality::Prohibited => format!("to be without {}", self.facet),
        }
    }

    /// Words the failure of an instance, given [`Requirement::expectation`].
    pub(crate) fn failure(&self, instance: Instance, expected: &str) -> Failure {
        let Observation { found, remark } = self.facet.observe(instance);
        let mut message = ["has ", &found, ", needs ", expected].concat();
        let remark = remark.filter(|_| self.cardinality != Cardinality::Prohibited);
        for (label, note) in [("; ", &remark), ("; see ", &self.uri), ("; instructions: ", &self.instructions)] {
            if let Some(note) = note {
                message.extend([label, note]);
            }
        }
        Failure { message, expected: expected.to_owned(), observed: found }
    }
}
