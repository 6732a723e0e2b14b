//! Values derived from a model, one of each type, made once.

use std::any::{Any, TypeId};
use std::hash::BuildHasher;
use std::sync::OnceLock;

use rustc_hash::FxBuildHasher;

use crate::stop::Stop;

/// Append-only lists, so that readers take no lock. The type decides which list has its value.
#[derive(Default)]
pub struct Memo([List; 32]);

type List = OnceLock<Box<Entry>>;

struct Entry {
    key: TypeId,
    value: OnceLock<Box<dyn Any + Send + Sync>>,
    rest: List,
}

impl super::Model {
    /// Has long work on this model end once `stop` is due. Whoever does that must then distrust the result.
    pub(crate) fn stop_with(&self, stop: &Stop) {
        self.memo(|| stop.clone());
    }

    pub(crate) fn stop(&self) -> &Stop {
        self.memo(Stop::default)
    }
}

impl Memo {
    pub fn get<T: Send + Sync + 'static>(&self, make: impl FnOnce() -> T) -> &T {
        let key = TypeId::of::<T>();
        let mut list = &self.0[FxBuildHasher.hash_one(key) as usize % self.0.len()];
        loop {
            let entry = list.get_or_init(|| Box::new(Entry { key, value: OnceLock::new(), rest: List::new() }));
            if entry.key == key {
                let value = entry.value.get_or_init(|| Box::new(make()));
                return value.downcast_ref().expect("the key is the value's type");
            }
            list = &entry.rest;
        }
    }
}
