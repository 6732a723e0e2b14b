//! What an item is part of.

use rustc_hash::FxHashSet;

use crate::model::{Id, Instance, Model};

/// Those of `items` that an instance for which `is_user` holds refers to, however indirectly. The set may hold
/// other instances too. Each instance on the way is visited once, however many items it leads to.
pub(crate) fn used_by(model: &Model, items: Vec<Id>, is_user: impl Fn(Instance) -> bool) -> FxHashSet<Id> {
    let mut seen: FxHashSet<Id> = items.iter().copied().collect();
    let (mut pending, mut found, mut links) = (items, Vec::new(), Vec::new());
    while let Some(item) = pending.pop() {
        let referrers = model.instance(item).referrers();
        if referrers.clone().any(&is_user) {
            found.push(item);
            continue;
        }
        links.extend(referrers.clone().map(|referrer| (referrer.id(), item)));
        pending.extend(referrers.map(Instance::id).filter(|&referrer| seen.insert(referrer)));
    }
    links.sort_unstable();
    let mut used = FxHashSet::default();
    while let Some(item) = found.pop() {
        if used.insert(item) {
            let below = links[links.partition_point(|link| link.0 < item)..].iter();
            found.extend(below.take_while(|link| link.0 == item).map(|link| link.1));
        }
    }
    used
}
