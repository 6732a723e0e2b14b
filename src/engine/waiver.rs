//! Findings that a pack accepts.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

use super::{Brief, Product, RuleReport};

/// A finding that a pack accepts.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "Written")]
#[non_exhaustive]
pub struct Waiver {
    /// The rule's code.
    pub rule: String,
    /// The one clause that it is for, such as `IfcWallStandardCase.WR1`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub clause: Option<String>,
    /// The GlobalId of the instance, or of the only product that owns it. A waiver of a clause may
    /// leave it empty, and is then for every instance.
    pub global_id: String,
    /// Why it is accepted.
    pub reason: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "a waiver")]
struct Written {
    rule: String,
    clause: Option<String>,
    global_id: Option<String>,
    reason: String,
}

impl TryFrom<Written> for Waiver {
    type Error = &'static str;

    fn try_from(Written { rule, clause, global_id, reason }: Written) -> Result<Waiver, Self::Error> {
        if clause.is_none() && global_id.is_none() {
            return Err("a waiver needs a `global_id`, a `clause` or both");
        }
        Ok(Waiver { rule, clause, global_id: global_id.unwrap_or_default(), reason })
    }
}

/// A clause or none, and a GlobalId.
type Key<'k> = (Option<&'k str>, &'k str);

impl Waiver {
    fn key(&self) -> Key<'_> {
        (self.clause.as_deref(), &self.global_id)
    }
}

/// Those of the waivers that would accept a finding, the narrowest first.
fn keys<'f>(
    clause: Option<&'f str>,
    global_id: Option<&'f str>,
    owners: &'f [Arc<Product>],
) -> impl Iterator<Item = Key<'f>> {
    // A waiver for one of several owners would hide the finding for the others.
    let only_owner = owners.first().filter(|_| owners.len() == 1);
    let ids = global_id.into_iter().chain(only_owner.and_then(|owner| owner.global_id.as_deref()));
    ids.flat_map(move |id| [(clause, id), (None, id)]).chain(clause.map(|_| (clause, "")))
}

/// Takes the waived findings of a rule out, each with its reason.
pub(super) fn waive(batches: &mut [Vec<Brief>], code: &str, waivers: &[Waiver]) -> Vec<(Brief, Arc<str>)> {
    let own = waivers.iter().filter(|waiver| waiver.rule.eq_ignore_ascii_case(code));
    let reasons: FxHashMap<Key, Arc<str>> = own.map(|waiver| (waiver.key(), waiver.reason.as_str().into())).collect();
    let reason = |brief: &Brief| {
        let mut keys = keys(brief.wording.clause.as_deref(), brief.global_id.as_deref(), &brief.setting.products);
        keys.find_map(|key| reasons.get(&key).cloned())
    };
    let batches = batches.iter_mut().filter(|_| !reasons.is_empty());
    let waived = batches.flat_map(|batch| batch.extract_if(.., |brief| reason(brief).is_some()));
    waived.filter_map(|brief| reason(&brief).map(|reason| (brief, reason))).collect()
}

/// The waivers of rules that ran which match no finding.
pub(super) fn unused<'r>(waivers: &[Waiver], rules: impl Iterator<Item = &'r RuleReport>) -> Vec<Waiver> {
    let mut used: FxHashMap<String, FxHashSet<Key>> = FxHashMap::default();
    for rule in rules {
        let waived = rule.waived.iter();
        let keys = waived.flat_map(|own| keys(own.clause.as_deref(), own.global_id.as_deref(), &own.products));
        used.entry(rule.code.to_uppercase()).or_default().extend(keys);
    }
    let is_unused =
        |waiver: &&Waiver| used.get(&waiver.rule.to_uppercase()).is_some_and(|keys| !keys.contains(&waiver.key()));
    waivers.iter().filter(is_unused).cloned().collect()
}
