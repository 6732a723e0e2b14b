//! Which of a rule's findings an earlier report already has.

use std::collections::BTreeSet;
use std::hash::{DefaultHasher, Hash, Hasher};

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::engine::{Finding, Rule};
use crate::ifc::ownership::MOST_PRODUCTS;

/// Equal for two findings that count as one; `None` where it cannot tell.
type Key<'k> = &'k (dyn Fn(&Finding) -> Option<u64> + Sync);

/// Marks the findings that `old` has, and gives the old ones that are left over. Each old finding
/// stands for one finding at most, so a second fault of one element is new.
pub fn mark_old<'o>(open: Vec<&mut Finding>, old: &'o [Finding], rule: &Rule) -> Vec<&'o Finding> {
    let mut unpaired = Unpaired { open, old: old.iter().collect() };
    if old.iter().all(|finding| !finding.kind.is_empty()) {
        unpaired.pair_by_fault(&|finding| Some(finding.digest.into()));
    } else {
        unpaired.pair_without_kinds(rule);
    }
    unpaired.pair(&|finding| finding.global_id.as_ref().map(hash));
    unpaired.pair(&|finding| {
        let is_resource = finding.global_id.is_none() && !finding.products.is_empty();
        owners(finding).filter(|_| is_resource).map(|owners| hash((&finding.entity, &finding.name, owners)))
    });
    unpaired.old
}

struct Unpaired<'n, 'o> {
    open: Vec<&'n mut Finding>,
    old: Vec<&'o Finding>,
}

impl Unpaired<'_, '_> {
    /// The first reports stored no kinds, and any of their messages may have been reworded since. Equal
    /// words, or across languages equal names, only settle which finding is which; then the scenario stands in
    /// for the kind, or nothing does where the rule no longer has that scenario.
    fn pair_without_kinds(&mut self, rule: &Rule) {
        self.pair_by_fault(&|finding| Some(hash(&finding.message)));
        self.pair_by_fault(&|finding| Some(hash((&finding.cause.scenario, names_and_numbers(&finding.message)))));
        self.pair_by_fault(&|finding| Some(hash(&finding.cause.scenario)));
        let scenarios =
            rule.feature().into_iter().flat_map(|feature| &feature.scenarios).map(|scenario| &scenario.title);
        let titles: FxHashSet<&String> = scenarios.chain([&rule.title]).collect();
        self.pair_by_fault(&|finding| {
            (!finding.kind.is_empty() || !titles.contains(&finding.cause.scenario)).then_some(0)
        });
    }

    fn pair_by_fault(&mut self, fault: Key) {
        let by_owners =
            |finding: &Finding| Some(hash((&finding.entity, &finding.name, owners(finding), fault(finding)?)));
        self.pair(&|finding| match &finding.global_id {
            Some(global_id) => Some(hash((global_id, fault(finding)?))),
            None => by_owners(finding),
        });
        // Some tools give property sets and relationships a fresh GlobalId in each export.
        self.pair(&|finding| {
            (finding.global_id.is_some() && !finding.products.is_empty()).then(|| by_owners(finding))?
        });
    }

    fn pair(&mut self, key: Key) {
        let old_keys: Vec<Option<u64>> = self.old.par_iter().map(|finding| key(finding)).collect();
        let mut unmatched: FxHashMap<u64, usize> = FxHashMap::default();
        old_keys.iter().flatten().for_each(|key| *unmatched.entry(*key).or_default() += 1);
        let mut matched: FxHashMap<u64, usize> = FxHashMap::default();
        let mut keys = self.open.par_iter().map(|finding| key(finding)).collect::<Vec<_>>().into_iter();
        self.open.retain_mut(|finding| {
            let Some(key) = keys.next().flatten().filter(|&key| take_one(&mut unmatched, key)) else { return true };
            *matched.entry(key).or_default() += 1;
            finding.new = finding.new.and(Some(false));
            false
        });
        let mut old_keys = old_keys.into_iter();
        self.old.retain(|_| !old_keys.next().flatten().is_some_and(|key| take_one(&mut matched, key)));
    }
}

/// The words of a message that no language changes: those with a capital or a digit.
fn names_and_numbers(message: &str) -> BTreeSet<&str> {
    let words = message.split(|own: char| !own.is_ascii_alphanumeric());
    words.filter(|word| word.contains(|own: char| !own.is_ascii_lowercase())).collect()
}

fn take_one(counts: &mut FxHashMap<u64, usize>, key: u64) -> bool {
    counts.get_mut(&key).filter(|count| **count > 0).map(|count| *count -= 1).is_some()
}

/// The same in any order. A full list, or that of a finding about the whole model, is a sample that
/// depends on the numbers, so it says nothing.
fn owners(finding: &Finding) -> Option<u64> {
    let hashes = finding.products.iter().map(|product| hash(&product.global_id));
    (finding.instance.is_some() && finding.products.len() < MOST_PRODUCTS).then(|| hashes.fold(0, u64::wrapping_add))
}

fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
