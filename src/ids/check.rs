//! Judges a model by one specification.

use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::facets::{Cache, Match, NearMiss, Observation};
use super::left_out::LeftOut;
use super::{Cardinality, Facet, Requirement, Specification, dead_ends};
use crate::message::{Argument, Message, all_of, say};
use crate::model::{Id, Instance, Model};

/// What a specification makes of a model.
#[derive(Default)]
pub(crate) struct Verdict {
    /// The instances that it applies to, in order.
    pub(crate) applicable: Vec<Id>,
    /// Against its cardinality: it is required and applies to nothing, or prohibited and applies.
    pub(crate) of_applicability: Vec<Failure>,
    /// A list for each requirement, if anything is applicable.
    pub(crate) of_requirements: Vec<Vec<Failure>>,
    /// What got no finding although it nearly matches, each with its line in the IDS file.
    pub(crate) near_misses: Vec<(usize, NearMiss)>,
    /// What the applicability would take in but for a property's value, which they lack.
    pub(crate) left_out: Vec<Id>,
    /// For each such property, how many lack it.
    pub(crate) left_out_remarks: Vec<Message>,
}

/// One way in which a model fails a specification.
pub(crate) struct Failure {
    pub(crate) instance: Option<Id>,
    /// Shared by instances that fail alike, as thousands often do.
    pub(crate) wording: Arc<Wording>,
}

pub(crate) struct Wording {
    pub(crate) message: Message,
    pub(crate) expected: Argument,
    pub(crate) observed: Argument,
}

impl Specification {
    pub(crate) fn check(&self, model: &Model) -> Verdict {
        // An entity facet goes first wherever the file has it: any other must guess what is meant.
        let mut facets: Vec<&Facet> = self.applicability.iter().collect();
        facets.sort_by_key(|facet| !matches!(facet, Facet::Entity(_)));
        let candidates = facets.first().map_or_else(Vec::new, |first| first.candidates(model));
        let mut left_out = LeftOut::default();
        let verdict = self.judge(model, &facets, candidates, &mut left_out);
        let (left_out, left_out_remarks) = left_out.told(model, &facets);
        Verdict { left_out, left_out_remarks, ..verdict }
    }

    fn judge(&self, model: &Model, facets: &[&Facet], mut applicable: Vec<Id>, left_out: &mut LeftOut) -> Verdict {
        let mut near_misses = Vec::new();
        if !applicable.is_empty() {
            let lacking = dead_ends::lacking_attributes(self, std::iter::once(model.schema()));
            near_misses.extend(lacking.map(|(line, message)| (line, NearMiss::blind(message))));
        }
        let mut emptied = facets.is_empty().then(|| (say!("ids-no-applicability"), None));
        for (position, facet) in facets.iter().enumerate().take_while(|_| !model.stop().is_due()) {
            let matches = facet.judge(model, &applicable);
            let (selected, refused) = split(&applicable, &matches, Match::selects);
            left_out.note(position, facet, &applicable, &matches);
            let near = [facet.nearest_miss(model, &refused), facet.subtypes_left_out(model)];
            applicable = selected;
            if applicable.is_empty() {
                let remark = near.iter().flatten().next().map(|near| near.message.clone());
                emptied = Some((cause_of_emptiness(&facets[..position], facet, refused.len()), remark));
            }
            near_misses.extend(near.into_iter().flatten().map(|near| (self.line, near)));
            if emptied.is_some() {
                break;
            }
        }
        if let Some((cause, remark)) = emptied {
            return self.unmatched(facets, cause, remark, near_misses);
        }
        applicable.sort_unstable();

        let prohibited = if self.cardinality == Cardinality::Prohibited { &applicable[..] } else { &[] };
        let scope = &scope(facets);
        let (message, expected) = (say!("ids-prohibited", scope), say!("ids-no-instance", scope));
        let of_applicability = prohibited.iter().map(|&id| {
            let (message, expected, observed) = (message.clone(), (&expected).into(), model.instance(id).into());
            Failure { instance: Some(id), wording: Arc::new(Wording { message, expected, observed }) }
        });
        let judge = |requirement: &Requirement| {
            let (failing, near) = requirement.judge(model, if model.stop().is_due() { &[] } else { &applicable });
            (requirement.failures(model, &failing), near.map(|near| (requirement.line, near)))
        };
        let (of_requirements, near): (_, Vec<_>) = self.requirements.par_iter().map(judge).unzip();
        near_misses.extend(near.into_iter().flatten());
        Verdict {
            of_applicability: of_applicability.collect(),
            of_requirements,
            near_misses,
            applicable,
            ..Verdict::default()
        }
    }

    /// A required specification tells of the near miss in its finding, and any other in a remark.
    fn unmatched(
        &self,
        facets: &[&Facet],
        cause: Message,
        remark: Option<Message>,
        near_misses: Vec<(usize, NearMiss)>,
    ) -> Verdict {
        if self.cardinality != Cardinality::Required {
            return Verdict { near_misses, ..Verdict::default() };
        }
        let remark = remark.or_else(|| self.remarks.first().cloned()).map(|remark| say!("ids-aside", remark));
        let wording = Wording {
            message: say!("ids-applies-to-nothing", cause, remark),
            expected: say!("ids-an-instance", scope = scope(facets)).into(),
            observed: all_of([""; 0]),
        };
        Verdict { of_applicability: vec![Failure { instance: None, wording: Arc::new(wording) }], ..Verdict::default() }
    }
}

/// The instances whose match `holds`, and the others.
fn split(ids: &[Id], matches: &[Match], holds: impl Fn(Match) -> bool) -> (Vec<Id>, Vec<Id>) {
    let with =
        |wanted| ids.iter().zip(matches).filter(|&(_, &found)| holds(found) == wanted).map(|(&id, _)| id).collect();
    (with(true), with(false))
}

/// Says that `facet` refused all that the `earlier` ones let through.
fn cause_of_emptiness(earlier: &[&Facet], facet: &Facet, count: usize) -> Message {
    match earlier {
        [] => say!("ids-none-has", facet = facet.wording()),
        _ => say!("ids-none-of-them-has", count, scope = scope(earlier), facet = facet.wording()),
    }
}

pub(super) fn scope(facets: &[&Facet]) -> Argument {
    all_of(facets.iter().map(|facet| facet.wording()))
}

impl Facet {
    /// Reads after "needs".
    fn expectation(&self, cardinality: Cardinality) -> Message {
        let facet = self.wording();
        match cardinality {
            Cardinality::Required => facet,
            Cardinality::Optional => say!("ids-optional", facet),
            Cardinality::Prohibited => say!("ids-without", facet),
        }
    }

    /// Words the failure of one instance.
    pub(crate) fn failure(&self, cardinality: Cardinality, instance: Instance) -> Wording {
        // Wording looks at more than the verdict rests on.
        let model = instance.model().fresh_view();
        let observation = self.observe(model.instance(instance.id()), &mut Cache::default());
        Wording::of(&observation, cardinality, &self.expectation(cardinality), [None, None])
    }
}

impl Wording {
    fn of(seen: &Observation, cardinality: Cardinality, needed: &Message, notes: [Option<&Message>; 2]) -> Wording {
        let (Observation { found, remark }, [uri, instructions]) = (seen, notes);
        let remark = remark.as_ref().filter(|_| cardinality != Cardinality::Prohibited);
        let remark = remark.map(|remark| say!("ids-aside", remark));
        let message = say!("ids-facet", found, needed, remark, uri, instructions);
        Wording { message, expected: needed.into(), observed: found.clone() }
    }
}

impl Requirement {
    /// Those of `ids` that do not meet it, and the nearest miss among those that meet it by not matching.
    pub(crate) fn judge(&self, model: &Model, ids: &[Id]) -> (Vec<Id>, Option<NearMiss>) {
        let matches = self.facet.judge(model, ids);
        let (_, failing) = split(ids, &matches, |found| found.satisfies(self.cardinality));
        let (unmatched, _) = split(ids, &matches, |found| found.satisfies(self.cardinality) && !found.selects());
        (failing, self.facet.nearest_miss(model, &unmatched))
    }

    /// Reads after "needs".
    pub(crate) fn expectation(&self) -> Message {
        self.facet.expectation(self.cardinality)
    }

    /// Words the failure of each of the instances that do not meet it.
    pub(crate) fn failures(&self, model: &Model, failing: &[Id]) -> Vec<Failure> {
        // Wording looks at more than the verdict rests on.
        let model = &model.fresh_view();
        let needed = &self.expectation();
        let uri = self.uri.as_ref().map(|uri| say!("ids-see", uri));
        let instructions = self.instructions.as_ref().map(|instructions| say!("ids-instructions", instructions));
        let word = |seen: &Observation| {
            Arc::new(Wording::of(seen, self.cardinality, needed, [uri.as_ref(), instructions.as_ref()]))
        };
        let stop = model.stop();
        let batches = failing.par_iter().with_min_len(256).filter(|_| !stop.is_due());
        let failures = batches.map_init(<(Cache, FxHashMap<_, _>)>::default, |(cache, worded), &id| {
            let observation = self.facet.observe(model.instance(id), cache);
            Failure { instance: Some(id), wording: worded.entry(observation).or_insert_with_key(word).clone() }
        });
        failures.collect()
    }
}
