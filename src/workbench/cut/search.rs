//! Looks for a small part of a model in which a rule sees what it sees in the whole.

use std::cell::OnceCell;
use std::collections::BTreeSet;
use std::sync::Arc;

use super::extract::{Details, Extractor, Part};
use super::observe::{Breaches, Observation, breaches};
use super::{CutRequest, write};
use crate::model::{Id, Instance, Model};

/// The parts to try, in order: through how many relationships objects may lie from the watched instances, with `None` for
/// any object, and whether they have their shapes.
const ATTEMPTS: [(Option<usize>, bool); 8] = [
    (Some(0), false),
    (Some(0), true),
    (Some(1), false),
    (Some(1), true),
    (Some(2), false),
    (None, false),
    (Some(2), true),
    (None, true),
];

/// Making a part smaller stops after so many trials, or when they have held so many times the model's instances. The
/// part is then right, but larger than it need be. Time is no limit, so that one model always gives one example.
const MOST_TRIALS: usize = 1000;
const MOST_COPIES: usize = 12;
const LEAST_INSTANCES: usize = 300_000;

pub struct Search<'r> {
    request: &'r CutRequest<'r>,
    file_name: String,
    extractor: Extractor<'r>,
    source_breaches: OnceCell<Breaches>,
    trials_left: usize,
    instances_left: usize,
}

/// A part that the rule agrees on.
struct Accepted {
    part: Part,
    text: String,
    flagged: BTreeSet<u64>,
}

/// What every trial of one search shares.
struct Goal<'g> {
    watched: &'g BTreeSet<u64>,
    required: Vec<Id>,
    source: &'g Observation,
}

impl<'r> Search<'r> {
    pub fn new(request: &'r CutRequest<'r>, file_name: &str) -> Search<'r> {
        Search {
            request,
            file_name: file_name.to_owned(),
            extractor: Extractor::new(request.model),
            source_breaches: OnceCell::new(),
            trials_left: 0,
            instances_left: 0,
        }
    }

    /// The text of the part, how many instances it has, and those with findings.
    pub fn smallest(
        &mut self,
        watched: &BTreeSet<u64>,
        source: &Observation,
    ) -> Option<(String, usize, BTreeSet<u64>)> {
        let model = self.request.model;
        let ids = |numbers: &BTreeSet<u64>| {
            Vec::from_iter(numbers.iter().filter_map(|&number| model.by_number(number)).map(Instance::id))
        };
        let goal = Goal { watched, required: ids(watched), source };
        let start = [&goal.required[..], &ids(&source.counterparts)].concat();
        let (objects, details, mut best) = ATTEMPTS.into_iter().find_map(|(distance, with_shapes)| {
            let objects = self.extractor.objects_around(&start, distance);
            let details = if with_shapes { Details::All } else { Details::WithoutShapes };
            self.trial(&goal, &objects, &details).map(|accepted| (objects, details, accepted))
        })?;
        let objects = self.reduce(objects, &mut best, |search, objects| search.trial(&goal, objects, &details));
        // A shape needs its placement, so it goes first.
        let mut details = best.part.details.clone();
        details.sort_by_key(|&id| (model.instance(id).is_a("IfcObjectPlacement"), id));
        self.reduce(details, &mut best, |search, details| {
            search.trial(&goal, &objects, &Details::Only(details.iter().copied().collect()))
        });
        self.request.cancel.go_on().ok()?;
        Some((best.text, best.part.instances.len(), best.flagged))
    }

    /// Takes away all of some instances, then halves, quarters and so on, wherever the trial still succeeds.
    fn reduce(
        &mut self,
        mut kept: Vec<Id>,
        best: &mut Accepted,
        trial: impl Fn(&mut Self, &[Id]) -> Option<Accepted>,
    ) -> Vec<Id> {
        self.trials_left = MOST_TRIALS;
        self.instances_left = LEAST_INSTANCES + MOST_COPIES * self.request.model.len();
        let mut size = kept.len();
        while size > 0 {
            let mut start = 0;
            while start < kept.len() {
                if self.trials_left == 0 || self.instances_left == 0 {
                    return kept;
                }
                let fewer = [&kept[..start], &kept[kept.len().min(start + size)..]].concat();
                match trial(self, &fewer) {
                    Some(accepted) => (kept, *best) = (fewer, accepted),
                    None => start += size,
                }
            }
            size = if size == 1 { 0 } else { size.min(kept.len()).div_ceil(2) };
        }
        kept
    }

    /// Succeeds if the rule sees the same in the part, and the part breaks the schema only where the model does.
    fn trial(&mut self, goal: &Goal, objects: &[Id], details: &Details) -> Option<Accepted> {
        let CutRequest { rule, schema_rules, model, cancel, .. } = *self.request;
        cancel.go_on().ok()?;
        let part = self.extractor.extract(&[&goal.required[..], objects].concat(), details);
        self.trials_left = self.trials_left.saturating_sub(1);
        self.instances_left = self.instances_left.saturating_sub(part.instances.len());
        let text = write::file(model, &part.instances);
        let cut = Arc::new(Model::read(text.clone().into_bytes()).ok()?);
        let observation = Observation::of(rule, &cut, &self.file_name, goal.watched, cancel).ok()?;
        if !observation.agrees_with(goal.source) {
            return None;
        }
        let found = breaches(schema_rules, &cut, cancel);
        let is_valid = found.is_empty()
            || found.is_subset(self.source_breaches.get_or_init(|| breaches(schema_rules, model, cancel)));
        is_valid.then_some(Accepted { part, text, flagged: observation.flagged })
    }
}
