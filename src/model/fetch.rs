//! Asks the processor for records ahead of their use.
//!
//! The instances of one entity lie all over the file. A loop that came to each in turn would mostly wait for memory.

use super::{Id, Instance, Model};

/// How many instances ahead: enough for the memory to answer, and few enough to stay in the nearest cache.
pub const LEAD: usize = 8;

impl Model {
    /// The instances with these ids, for a loop that reads their attributes.
    #[inline]
    pub(crate) fn each<'m>(&'m self, ids: &[Id]) -> impl ExactSizeIterator<Item = Instance<'m>> + Clone {
        ids.iter().enumerate().map(move |(place, &id)| {
            ids.get(place + 2 * LEAD).into_iter().for_each(|&later| self.fetch_entry(later));
            ids.get(place + LEAD).into_iter().for_each(|&later| self.fetch_record(later));
            self.instance(id)
        })
    }

    /// What tells an instance's entity, and where its record is.
    #[inline(always)]
    pub(crate) fn fetch_entry(&self, id: Id) {
        fetch(self.store.records.get(id.index()));
    }

    #[inline(always)]
    pub(crate) fn fetch_record(&self, id: Id) {
        self.fetch_bytes(self.instance(id).record().start());
    }

    /// Two lines of the cache hold most records.
    #[inline(always)]
    pub(crate) fn fetch_bytes(&self, offset: usize) {
        fetch(self.bytes().get(offset));
        fetch(self.bytes().get(offset + 64));
    }
}

#[inline(always)]
fn fetch(place: Option<&impl Copy>) {
    if let Some(place) = place {
        #[cfg(target_arch = "x86_64")]
        safe_arch::prefetch_t0(place);
        // The loop goes on meanwhile, as far as it can without this value.
        #[cfg(not(target_arch = "x86_64"))]
        std::hint::black_box(*place);
    }
}
