//! What one thread has lately worked out from instances that many others refer to.

use std::cell::Cell;

use super::Instance;
use super::instance::Identity;

type Slot<T> = Cell<Option<(Identity, T)>>;

pub struct Recent<T>(Box<[Slot<T>]>);

impl<T: Copy> Recent<T> {
    /// `slots` is a power of two.
    pub fn new(slots: usize) -> Recent<T> {
        Recent(vec![Cell::new(None); slots].into())
    }

    /// A failure is not remembered, and nor is a misfit, of which each reader must come to know.
    #[inline(always)]
    pub fn get<'m, E>(&self, instance: Instance<'m>, make: impl FnOnce(Instance<'m>) -> Result<T, E>) -> Result<T, E> {
        let slot = &self.0[instance.id().index() & (self.0.len() - 1)];
        match slot.get() {
            Some((known, value)) if known == instance.identity() => Ok(value),
            _ if instance.record().is_misfit() => make(instance),
            _ => make(instance).inspect(|&value| slot.set(Some((instance.identity(), value)))),
        }
    }
}
