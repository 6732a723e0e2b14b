//! Values derived from a model, one of each type, made once.

use std::any::{Any, TypeId};
use std::sync::OnceLock;

/// An append-only list, so that readers take no lock.
#[derive(Default)]
pub struct Memo(OnceLock<Box<Entry>>);

struct Entry {
    key: TypeId,
    value: OnceLock<Box<dyn Any + Send + Sync>>,
    rest: Memo,
}

impl Memo {
    pub fn get<T: Send + Sync + 'static>(&self, make: impl FnOnce() -> T) -> &T {
        let key = TypeId::of::<T>();
        let mut list = self;
        loop {
            let entry = list.0.get_or_init(|| Box::new(Entry { key, value: OnceLock::new(), rest: Memo::default() }));
            if entry.key == key {
                let value = entry.value.get_or_init(|| Box::new(make()));
                return value.downcast_ref().expect("the key is the value's type");
            }
            list = &entry.rest;
        }
    }
}
