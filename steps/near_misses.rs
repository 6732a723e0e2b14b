//! Texts that nearly match, where not matching lets a member pass: after `must not`, and in a `Given` that drops it.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Mutex, PoisonError};

use crate::engine::{Member, World};
use crate::ids::spelling;
use crate::message::{Argument, all_of, quoted, say};
use crate::model::Value;

pub struct NearMisses {
    /// Where not matching is a finding, the finding shows the text.
    matter: bool,
    /// The places in the selection of the members that have each text.
    found: Mutex<BTreeMap<String, BTreeSet<usize>>>,
}

impl NearMisses {
    pub fn new(world: &World, negated: bool) -> NearMisses {
        NearMisses { matter: world.judges() == negated, found: Mutex::default() }
    }

    /// Hands `matches` back, and notes a text that does not match although it `is_near`.
    pub fn watch(&self, member: Member, text: &str, matches: bool, is_near: impl Fn(&str) -> bool) -> bool {
        if self.matter && !matches && is_near(text) {
            let mut found = self.found.lock().unwrap_or_else(PoisonError::into_inner);
            found.entry(text.to_owned()).or_default().insert(member.position());
        }
        matches
    }

    /// [`NearMisses::watch`] for a value that is compared with some texts.
    pub fn watch_among(&self, member: Member, value: &Value, matches: bool, texts: &[&str]) -> bool {
        match value {
            Value::Text(text) => {
                self.watch(member, text, matches, |text| texts.iter().any(|wanted| spelling::are_alike(wanted, text)))
            }
            Value::Typed(typed) if self.matter && !matches => self.watch_among(member, &typed.value(), matches, texts),
            _ => matches,
        }
    }

    /// Leaves a remark, if there is any to tell of.
    pub fn tell<A: Into<Argument>>(self, world: &mut World, wanted: impl FnOnce() -> A) {
        let found = self.found.into_inner().unwrap_or_else(PoisonError::into_inner);
        if !found.is_empty() {
            let counted =
                found.iter().map(|(text, members)| say!("text-so-often", text = quoted(text), count = members.len()));
            world.remark(say!("texts-nearly-match", found = all_of(counted), wanted = wanted().into()));
        }
    }
}
