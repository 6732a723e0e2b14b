//! References followed backwards.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Id, Model};
use crate::schema::Entity;
use crate::spf::{NumberSet, Ranks};

/// For each instance, the instances that refer to it. Those that none refers to cost two bits at most.
pub struct Links {
    targets: Targets,
    /// Empty where each target has one source.
    starts: Vec<u32>,
    sources: Vec<Id>,
}

/// The place of each instance that is referred to.
enum Targets {
    Many(Ranks),
    Few(FxHashMap<Id, u32>),
}

impl Targets {
    /// Puts its place in the stead of each target.
    fn of(model: &Model, pairs: &mut [(Id, Id)]) -> Targets {
        let mut set = NumberSet::dense_below(model.len());
        pairs.iter().for_each(|(target, _)| set.insert(target.index() as u64));
        let ranks = set.ranks();
        let mut few = (ranks.len() <= model.len() / 64).then(|| vec![Id::new(0); ranks.len()]);
        for (target, _) in pairs {
            let place = ranks.get(target.index() as u64).expect("every target is in the set");
            few.iter_mut().for_each(|targets| targets[place as usize] = *target);
            *target = Id::new(place);
        }
        few.map_or(Targets::Many(ranks), |targets| Targets::Few(targets.into_iter().zip(0..).collect()))
    }

    #[inline]
    fn place(&self, target: Id) -> Option<usize> {
        let place = match self {
            Targets::Many(ranks) => ranks.get(target.index() as u64),
            Targets::Few(places) => places.get(&target).copied(),
        };
        place.map(|place| place as usize)
    }

    fn len(&self) -> usize {
        match self {
            Targets::Many(ranks) => ranks.len(),
            Targets::Few(places) => places.len(),
        }
    }
}

impl Links {
    /// Reverses one attribute of an entity and its subtypes.
    pub(crate) fn against(model: &Model, entity: &Entity, attribute: &str) -> Links {
        let mut pairs = Vec::new();
        if let Some(position) = entity.position(attribute) {
            let mut sources = model.ids_of(entity).to_vec();
            sources.sort_unstable();
            for source in model.each(&sources) {
                source.at(position).for_each_instance(&mut |target| pairs.push((target.id(), source.id())));
            }
        }
        Links::from_pairs(model, pairs)
    }

    /// Groups `(target, source)` pairs. The sources of a target keep their order, and a repeat counts once.
    pub(crate) fn from_pairs(model: &Model, mut pairs: Vec<(Id, Id)>) -> Links {
        let targets = Targets::of(model, &mut pairs);
        if pairs.len() == targets.len() {
            let mut sources = vec![Id::new(0); pairs.len()];
            pairs.into_iter().for_each(|(place, source)| sources[place.index()] = source);
            return Links { targets, starts: Vec::new(), sources };
        }

        let mut starts = vec![0u32; targets.len() + 1];
        pairs.iter().for_each(|(place, _)| starts[place.index()] += 1);
        (1..starts.len()).for_each(|group| starts[group] += starts[group - 1]);
        let mut sources = vec![Id::new(0); starts[targets.len()] as usize];
        for (place, source) in pairs.into_iter().rev() {
            let start = &mut starts[place.index()];
            *start -= 1;
            sources[*start as usize] = source;
        }

        let mut kept = 0;
        for group in 0..targets.len() {
            let members = starts[group] as usize..starts[group + 1] as usize;
            starts[group] = kept as u32;
            // Among sorted sources, as most are, a repeat follows what it repeats.
            let mut seen = (!sources[members.clone()].is_sorted()).then(FxHashSet::default);
            for member in members.clone() {
                let is_new = match &mut seen {
                    Some(seen) => seen.insert(sources[member]),
                    None => member == members.start || sources[member] != sources[kept - 1],
                };
                if is_new {
                    sources[kept] = sources[member];
                    kept += 1;
                }
            }
        }
        starts[targets.len()] = kept as u32;
        sources.truncate(kept);
        Links { targets, starts, sources }
    }

    #[inline]
    pub(crate) fn of(&self, target: Id) -> &[Id] {
        match self.targets.place(target) {
            Some(rank) if self.starts.is_empty() => &self.sources[rank..=rank],
            Some(rank) => &self.sources[self.starts[rank] as usize..self.starts[rank + 1] as usize],
            None => &[],
        }
    }
}
