//! UNIQUE clauses: attributes whose values no two instances may share.

use std::hash::BuildHasher;

use rayon::prelude::*;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::{Aspect, Violation};
use crate::message::{all_of, say};
use crate::model::{Id, Model, Value};
use crate::schema::Entity;

pub fn violations(model: &Model) -> Vec<Violation> {
    let keys = model.schema().entities().iter().flat_map(|entity| entity.keys.iter().map(move |key| (entity, key)));
    keys.take_while(|_| !model.stop().is_due()).flat_map(|(entity, key)| repeats(model, entity, key)).collect()
}

/// The instance with the lowest number keeps its key, and the others are flagged.
fn repeats(model: &Model, entity: &Entity, key: &[usize]) -> Vec<Violation> {
    let values = |id: Id| key.iter().map(move |&position| model.instance(id).at(position));
    // A key with a missing part equals no other (ISO 10303-11, clause 9.2.2.1).
    let print = |id| values(id).try_fold(0, |print, value| (!value.is_null()).then(|| mix(print, value)));
    let batches = model.ids_of(entity).par_chunks(4096);
    let mut prints: Vec<(u64, Id)> =
        batches.flat_map_iter(|ids| model.each(ids).filter_map(|own| Some((print(own.id())?, own.id())))).collect();
    prints.par_sort_unstable();

    let attributes = &all_of(key.iter().map(|&position| entity.attributes[position].name));
    let mut found = Vec::new();
    for suspects in prints.chunk_by(|a, b| a.0 == b.0).filter(|same| same.len() > 1) {
        let mut firsts = FxHashMap::default();
        for &(_, instance) in suspects {
            let first = *firsts.entry(Vec::from_iter(values(instance).map(|value| value.key()))).or_insert(instance);
            if first != instance {
                let observed = all_of(values(instance));
                let message =
                    say!("structure-shared-key", attributes, first = model.instance(first), values = &observed);
                let expected = say!("structure-own-key", attributes).into();
                found.push(Violation { aspect: Aspect::Key, instance, offset: None, message, expected, observed });
            }
        }
    }
    found
}

/// A number that equal values share, and few others. Unlike [`Value::key`] it allocates nothing.
pub fn fingerprint(value: Value) -> u64 {
    match value.untyped() {
        Value::Integer(integer) => (integer as f64).to_bits(),
        Value::Real(real) => (real + 0.0).to_bits(),
        Value::Text(text) => FxBuildHasher.hash_one(&*text),
        Value::Enum(text) | Value::Binary(text) => FxBuildHasher.hash_one(text),
        Value::Instance(instance) => instance.id().index() as u64,
        Value::Dangling(number) => number,
        Value::List(list) => list.fold(0, mix),
        _ => 0,
    }
}

fn mix(print: u64, value: Value) -> u64 {
    FxBuildHasher.hash_one((print, fingerprint(value)))
}
