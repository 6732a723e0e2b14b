//! References followed backwards.

use super::{Id, Model};
use crate::schema::Entity;
use crate::spf::{NumberSet, Ranks};

/// For each instance, the instances that refer to it. Those that none refers to cost two bits.
pub struct Links {
    targets: Ranks,
    starts: Vec<u32>,
    sources: Vec<Id>,
}

impl Links {
    /// Reverses one attribute of an entity and its subtypes.
    pub(crate) fn against(model: &Model, entity: &Entity, attribute: &str) -> Links {
        let mut pairs = Vec::new();
        if let Some(position) = entity.position(attribute) {
            let mut sources = model.ids_of(entity).to_vec();
            sources.sort_unstable();
            for source in sources {
                model.instance(source).at(position).for_each_instance(&mut |target| pairs.push((target.id(), source)));
            }
        }
        Links::from_pairs(model, &pairs)
    }

    /// Reverses every reference.
    pub(super) fn against_all(model: &Model) -> Links {
        let mut pairs = Vec::new();
        for source in (0..model.len() as u32).map(Id::new) {
            pairs.extend(model.instance(source).references().map(|target| (target.id(), source)));
        }
        Links::from_pairs(model, &pairs)
    }

    /// Groups `(target, source)` pairs, given in the order of their sources. A repeat counts once.
    pub(crate) fn from_pairs(model: &Model, pairs: &[(Id, Id)]) -> Links {
        let mut targets = NumberSet::dense_below(model.len());
        pairs.iter().for_each(|(target, _)| targets.insert(target.index() as u64));
        let targets = targets.ranks();
        let rank = |target: Id| targets.get(target.index() as u64).expect("every target is in the set") as usize;

        let mut starts = vec![0u32; targets.len() + 1];
        pairs.iter().for_each(|&(target, _)| starts[rank(target)] += 1);
        (1..starts.len()).for_each(|group| starts[group] += starts[group - 1]);
        let mut sources = vec![Id::new(0); pairs.len()];
        for &(target, source) in pairs.iter().rev() {
            let start = &mut starts[rank(target)];
            *start -= 1;
            sources[*start as usize] = source;
        }

        let mut kept = 0;
        for group in 0..targets.len() {
            let members = starts[group] as usize..starts[group + 1] as usize;
            starts[group] = kept as u32;
            for member in members.clone() {
                if member == members.start || sources[member] != sources[kept - 1] {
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
        match self.targets.get(target.index() as u64) {
            Some(rank) => &self.sources[self.starts[rank as usize] as usize..self.starts[rank as usize + 1] as usize],
            None => &[],
        }
    }
}
