//! What a filter, an `if` or a `where` could not tell of. It is not judged, so it is counted, and the report says why.

use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use rustc_hash::FxHashMap;

use super::item::{Gap, Item};
use super::truth::Doubt;
use super::{Evaluator, Scope};
use crate::language::syntax::Having;
use crate::message::{Argument, Message, all_of, say, term};
use crate::model::{Identity, Instance};

/// Where something is left out.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Site {
    /// Of the selection, after `Given`.
    Filter,
    /// Of what an `if` demands.
    Premise,
    /// Of a list.
    List,
    /// An element lacks the value by which a `where` is to find others.
    Comparison,
}

#[derive(Default)]
pub struct LeftOut<'m>(Mutex<FxHashMap<(Site, Identity), (Instance<'m>, Doubt<'m>)>>);

/// The selection before and after a filter.
pub struct Funnel {
    pub entity: &'static str,
    pub before: usize,
    pub kept: usize,
}

/// Things that lack the same value share it.
type Reason = (usize, Gap, bool);

fn reason(instance: Instance, doubt: &Doubt) -> Reason {
    let is_elsewhere = doubt.holder.is_some_and(|holder| holder.identity() != instance.identity());
    (doubt.lack.what.id, if doubt.lack.gap == Gap::DeadEnd { Gap::Absent } else { doubt.lack.gap }, is_elsewhere)
}

impl<'m> Evaluator<'m> {
    /// A member that is a text or a number counts as the instance that has it.
    pub(super) fn leave_out(&self, site: Site, thing: &Item<'m>, doubt: Doubt<'m>) {
        let Some(instance) = thing.instance().or(thing.holder).or(doubt.holder) else { return };
        let rank = |doubt: &Doubt| (reason(instance, doubt), doubt.holder.map(Instance::number));
        let mut all = self.left_out.0.lock().unwrap_or_else(PoisonError::into_inner);
        let (_, known) = all.entry((site, instance.identity())).or_insert((instance, doubt));
        // Whichever thread came first.
        if rank(&doubt) < rank(known) {
            *known = doubt;
        }
    }

    /// All that were left out, and a remark for each site.
    pub(super) fn take_left_out(&self, funnel: &Funnel) -> (Vec<Identity>, Vec<Message>) {
        let all = std::mem::take(&mut *self.left_out.0.lock().unwrap_or_else(PoisonError::into_inner));
        let mut sites = BTreeMap::<Site, BTreeMap<Reason, (usize, Instance, Doubt)>>::new();
        let rank = |instance: Instance| (&self.home(instance).1, instance.number());
        for (&(site, _), &(instance, doubt)) in &all {
            let (count, example, first) =
                sites.entry(site).or_default().entry(reason(instance, &doubt)).or_insert((0, instance, doubt));
            *count += 1;
            if rank(instance) < rank(*example) {
                (*example, *first) = (instance, doubt);
            }
        }
        let remark = |(site, reasons): (Site, BTreeMap<Reason, (usize, Instance<'m>, Doubt<'m>)>)| {
            let count: usize = reasons.values().map(|(count, ..)| count).sum();
            let reasons =
                all_of(reasons.into_values().map(|(count, example, doubt)| self.why_left_out(count, example, doubt)));
            let &Funnel { entity, before, kept } = funnel;
            match site {
                Site::Filter => say!("left-out-by-filter", before, entity, kept, count, reasons),
                Site::Premise => say!("left-out-by-if", count, reasons),
                Site::List => say!("left-out-of-list", count, reasons),
                Site::Comparison => say!("left-out-of-comparison", count, reasons),
            }
        };
        (all.keys().map(|(_, identity)| *identity).collect(), sites.into_iter().map(remark).collect())
    }

    fn why_left_out(&self, count: usize, instance: Instance<'m>, doubt: Doubt<'m>) -> Message {
        let item = Item::from(doubt.lack.within.unwrap_or(instance));
        let lacking = self.what_is_lacking(doubt.lack.what, Scope { is_repeat: true, ..Scope::of(&item, true) });
        let (example, (_, gap, is_elsewhere)) = (self.named(instance), reason(instance, &doubt));
        let what = match gap {
            Gap::NoFacet => self.facet_label(doubt.lack.what.id),
            Gap::NoShape => say!("the-shape").into(),
            _ => self.lacking_label(lacking),
        };
        match (gap, doubt.holder) {
            (Gap::OtherKind, _) => say!("so-many-have-other-kind", count, what, example),
            (_, Some(holder)) if is_elsewhere => {
                say!("so-many-lack-elsewhere", count, what, example, holder = self.named(holder))
            }
            _ => say!("so-many-lack", count, what, example),
        }
    }

    /// What the facet about a subject looks at.
    fn facet_label(&self, subject: usize) -> Argument {
        let mut clauses = self.statement.root().clauses().map(|(_, clause)| clause);
        match clauses.find(|clause| clause.subject.value.id == subject).and_then(|clause| clause.having.as_ref()) {
            Some(Having::Property { name, set, .. }) => say!("in-set", name, set).into(),
            Some(Having::Classification { systems, .. }) if !systems.is_empty() => {
                say!("in-set", name = term("classification"), set = crate::message::either(systems)).into()
            }
            Some(Having::Classification { .. }) => term("classification"),
            _ => term("material"),
        }
    }
}
