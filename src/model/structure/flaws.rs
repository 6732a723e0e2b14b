//! The values that nothing more should be concluded from.

use rustc_hash::FxHashMap;

use crate::model::Id;

/// The attributes that break their declaration, or lead to nothing or to an unknown entity. Each has a
/// finding already.
#[derive(Debug, Default)]
pub struct Flaws(FxHashMap<Id, Positions>);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// What is meant is plain all the same: `1` for a real, a repeat in a set, a string that is too long.
    OfForm,
    OfMeaning,
}

/// For each kind of flaw, a bit for each attribute. No entity has as many as 64.
pub(super) type Positions = [u64; 2];

impl Flaws {
    pub(super) fn new(instances: impl Iterator<Item = (Id, Positions)>) -> Flaws {
        Flaws(instances.collect())
    }

    /// The worst flaw of an attribute.
    #[inline(always)]
    pub fn of(&self, instance: Id, position: usize) -> Option<Flaw> {
        if self.0.is_empty() { None } else { self.look_up(instance, position) }
    }

    fn look_up(&self, instance: Id, position: usize) -> Option<Flaw> {
        let positions = self.0.get(&instance)?;
        [Flaw::OfMeaning, Flaw::OfForm].into_iter().find(|&flaw| positions[flaw as usize] >> position & 1 == 1)
    }
}
