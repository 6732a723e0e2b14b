//! From what a rule raised to what people read: lines, names, storeys and owners.

use std::num::NonZeroUsize;
use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::fault::{Checked, Raised, Sharing};
use super::rule::{Cause, Outcome, Rule};
use super::{
    Brief, Fault, Finding, Origin, Product, RuleReport, RuleStatus, Setting, Severity, Undecided, Waiver, Wording,
};
use crate::ifc::{neighbours, ownership, types};
use crate::message::{Lang, say};
use crate::model::{Id, Instance, Model};

const BATCH: usize = 2048;

/// A rule's result, with all that only the model can tell.
pub(crate) struct Draft {
    /// Without its judgements.
    outcome: Outcome,
    has_judged: bool,
    checked: usize,
    severity: Severity,
    /// In batches, which fit in the room that the steps have freed.
    open: Vec<Vec<Brief>>,
    /// Each with the reason of its waiver.
    waived: Vec<(Brief, Arc<str>)>,
}

impl Draft {
    pub fn of(model: &Model, rule: &Rule, outcome: Outcome, checked: usize, waivers: &[Waiver]) -> Draft {
        let raised = distinct(rule, &outcome);
        let describe = |batch: &[(&Arc<Cause>, &Raised)]| {
            let mut describer = Describer::new(model, rule);
            Vec::from_iter(batch.iter().map(|(cause, one)| describer.describe(cause, one)))
        };
        let mut briefs: Vec<Vec<Brief>> = raised.par_chunks(BATCH).map(describe).collect();
        count_owners(model, briefs.iter_mut().flatten(), &raised);
        let waived = super::waiver::waive(&mut briefs, &rule.code, waivers);
        let has_judged = !outcome.judgements.is_empty();
        let outcome = Outcome { judgements: Vec::new(), ..outcome };
        Draft { outcome, has_judged, checked, severity: rule.severity, open: briefs, waived }
    }

    /// Each finding, with its severity unless it is waived.
    pub fn findings(&self) -> impl Iterator<Item = (&Brief, Option<Severity>)> {
        let open = self.open.iter().flatten().map(|brief| (brief, Some(self.severity)));
        open.chain(self.waived.iter().map(|(brief, _)| (brief, None)))
    }

    pub fn report(self, rule: &Rule) -> RuleReport {
        let Draft { mut outcome, has_judged, checked, open, waived, .. } = self;
        let mut findings = Vec::with_capacity(open.iter().map(Vec::len).sum());
        open.into_iter().for_each(|batch| findings.extend(batch.iter().map(Finding::from)));
        let waived = waived.into_iter().map(|(brief, reason)| Finding { waiver: Some(reason), ..(&brief).into() });
        let waived = Vec::from_iter(waived);
        let applies = if rule.has_tag("no-activation") { !waived.is_empty() } else { has_judged };
        let left_out = outcome.left_out.len();
        if rule.is_strict() && left_out > 0 && findings.is_empty() {
            let reason = Undecided::of(say!("strictly-left-out", count = left_out));
            outcome.undecided.get_or_insert_with(|| rule.located(rule.line, &reason));
        }
        let status = match rule.severity {
            _ if outcome.undecided.is_some() => RuleStatus::Undecided,
            _ if findings.is_empty() && applies => RuleStatus::Passed,
            _ if findings.is_empty() => RuleStatus::NotApplicable,
            Severity::Warning => RuleStatus::Warning,
            Severity::Error => RuleStatus::Error,
        };
        let by_instance = findings.chunk_by(|a, b| a.instance == b.instance);
        RuleReport {
            code: rule.code.clone(),
            title: rule.title.clone(),
            status,
            severity: rule.severity,
            checked: if status == RuleStatus::NotApplicable { 0 } else { checked },
            left_out,
            reason: outcome.undecided,
            remarks: outcome.remarks.iter().map(|remark| remark.words(rule.lang)).collect(),
            why: rule.why.clone(),
            fix: rule.fix.clone(),
            fixed_by: rule.fixed_by(),
            failed: by_instance.filter(|same| same[0].instance.is_some()).count(),
            finding_count: findings.len(),
            findings,
            waived_count: waived.len(),
            waived,
            baseline: None,
            time: outcome.time,
        }
    }
}

/// In the order of their instances. Two scenarios, or two ways to one member, can raise the same fault.
fn distinct<'o>(rule: &Rule, outcome: &'o Outcome) -> Vec<(&'o Arc<Cause>, &'o Raised)> {
    let mut all: Vec<(&Arc<Cause>, &Raised)> = outcome
        .judgements
        .iter()
        .flat_map(|(cause, judgement)| judgement.raised.iter().map(move |one| (cause, one)))
        .filter(|(_, one)| !one.fault.clause.as_ref().is_some_and(|clause| rule.ignores(clause)))
        .collect();
    all.sort_by_key(|(_, one)| one.instance);
    let mut distinct = Vec::with_capacity(all.len());
    for same in all.chunk_by(|(_, one), (_, other)| one.instance == other.instance) {
        let mut seen = FxHashSet::default();
        distinct.extend(same.iter().filter(|&&(_, one)| same.len() == 1 || seen.insert(one)));
    }
    distinct
}

/// The instances whose products a finding names.
fn owned(instance: Option<Id>, fault: &Fault) -> impl Iterator<Item = Id> {
    instance.into_iter().chain(fault.culprits.iter().copied()).filter(|_| !fault.ownerless)
}

/// Counts the products that did not fit in a finding. That can take a walk over much of the model for
/// each, so a rule's findings share one allowance, from the first on.
fn count_owners<'b>(model: &Model, briefs: impl Iterator<Item = &'b mut Brief>, raised: &[(&Arc<Cause>, &Raised)]) {
    let mut visits = 50_000;
    for (brief, (_, one)) in briefs.zip(raised).filter(|(brief, _)| brief.setting.more_products.is_none()) {
        let Some(count) = ownership::count(model, owned(one.instance, &one.fault), &mut visits) else { return };
        let is_own = one.instance.is_some_and(|id| model.instance(id).is_a("IfcProduct"));
        let setting = Arc::make_mut(&mut brief.setting);
        setting.more_products = Some(count.saturating_sub(setting.products.len() + usize::from(is_own)));
    }
}

/// Counts the instances that a rule applied to, and frees their lists.
pub fn take_checked(model: &Model, outcome: &mut Outcome) -> usize {
    let taken = outcome.judgements.iter_mut().map(|(_, own)| std::mem::take(&mut Arc::make_mut(own).checked));
    Checked::count(model, taken.collect())
}

struct Describer<'m> {
    model: &'m Model,
    lang: Lang,
    groups_by_type: bool,
    /// Equal faults are mostly one value, which is worded once. The instance is the part that is at fault.
    wordings: FxHashMap<(*const Fault, *const Cause, Option<Id>), Arc<Wording>>,
    settings: FxHashMap<Owned<'m>, Arc<Setting>>,
    texts: Sharing<str>,
    products: FxHashMap<Id, Arc<Product>>,
    /// By product.
    storeys: FxHashMap<Id, Option<Id>>,
}

/// What decides a [`Setting`].
#[derive(PartialEq, Eq, Hash)]
struct Owned<'m> {
    entity: Option<&'m str>,
    storey: Option<Id>,
    /// The owners but itself.
    others: Vec<Id>,
    are_all: bool,
    origin: Option<Origin>,
}

impl<'m> Describer<'m> {
    fn new(model: &'m Model, rule: &Rule) -> Describer<'m> {
        let (wordings, settings, products, storeys) = Default::default();
        let (lang, groups_by_type) = (rule.lang, rule.has_tag("by-type"));
        Describer { model, lang, groups_by_type, wordings, settings, texts: Sharing::default(), products, storeys }
    }

    fn describe(&mut self, cause: &Arc<Cause>, Raised { instance, subject, fault }: &Raised) -> Brief {
        let (model, part) = (self.model, subject.filter(|_| subject != instance));
        let key = (Arc::as_ptr(fault), Arc::as_ptr(cause), part);
        let wording = self.wordings.get(&key).cloned().unwrap_or_else(|| {
            let wording = Arc::new(self.word(fault, cause, part));
            self.wordings.insert(key, wording.clone());
            wording
        });
        let (setting, instance) = (self.setting(*instance, fault), instance.map(|id| model.instance(id)));
        let line = fault.offset.map(|offset| model.locate(offset).0).or_else(|| instance.map(Instance::line));
        Brief {
            instance: instance.map(Instance::number),
            line: line.and_then(NonZeroUsize::new),
            global_id: instance.and_then(global_id),
            name: instance.and_then(|instance| self.name(instance)),
            setting,
            wording,
        }
    }

    fn word(&mut self, fault: &Fault, cause: &Arc<Cause>, part: Option<Id>) -> Wording {
        let Describer { model, lang, .. } = *self;
        let (mut message, mut digest) = (fault.message.words(lang), fault.message.digest());
        if let Some(part) = part.map(|id| model.instance(id)) {
            message = say!("fault-of-part", part, fault = message).words(lang);
            digest ^= say!("fault-of-part", part, fault = "").digest();
        }
        if let Some(finding) = &cause.finding {
            message = say!("fault-explained", finding, fault = message).words(lang);
        }
        Wording {
            column: fault.offset.map(|offset| model.locate(offset).1),
            message: self.texts.share(message),
            kind: fault.message.kind().into(),
            clause: fault.clause.clone(),
            digest,
            expected: fault.expected.as_ref().map(|side| self.texts.share(side.words(lang))),
            observed: fault.observed.as_ref().map(|side| self.texts.share(side.words(lang))),
            other: fault.other.clone(),
            cause: cause.clone(),
        }
    }

    fn setting(&mut self, instance: Option<Id>, fault: &Fault) -> Arc<Setting> {
        let model = self.model;
        let (owners, are_all) = ownership::products(model, owned(instance, fault));
        let key = Owned {
            entity: instance.map(|id| model.instance(id).entity_name()),
            storey: instance.and(owners.first()).and_then(|&first| self.storey(first)),
            others: owners.into_iter().map(Instance::id).filter(|&owner| Some(owner) != instance).collect(),
            are_all,
            origin: instance.and_then(|id| self.origin(model.instance(id), fault)),
        };
        if let Some(known) = self.settings.get(&key) {
            return known.clone();
        }
        let setting = Arc::new(Setting {
            entity: key.entity.map(|entity| self.texts.share(entity)),
            storey: key.storey.and_then(|storey| self.name(model.instance(storey))),
            products: key.others.iter().map(|&owner| self.product(model.instance(owner))).collect(),
            more_products: are_all.then_some(0),
            origin: key.origin.clone().map(Arc::new),
        });
        self.settings.insert(key, setting.clone());
        setting
    }

    fn origin(&self, instance: Instance, fault: &Fault) -> Option<Origin> {
        let name = |named: Instance| Some(named.text("Name")?.to_string());
        if fault.other.is_some() {
            let systems = neighbours::groups(instance).filter(|group| group.is_a("IfcSystem"));
            systems.filter_map(name).min().map(Origin::System)
        } else if self.groups_by_type {
            types::type_of(instance).and_then(name).map(Origin::Type)
        } else if matches!(instance.entity_name(), "IfcPropertySet" | "IfcElementQuantity") {
            fault.message.argument_named("name").map(|name| Origin::Property(name.to_string()))
        } else {
            None
        }
    }

    fn product(&mut self, product: Instance) -> Arc<Product> {
        if !self.products.contains_key(&product.id()) {
            let (entity, name) = (self.texts.share(product.entity_name()), self.name(product));
            let described = Product { instance: product.number(), entity, global_id: global_id(product), name };
            self.products.insert(product.id(), Arc::new(described));
        }
        self.products[&product.id()].clone()
    }

    fn storey(&mut self, product: Instance) -> Option<Id> {
        *self.storeys.entry(product.id()).or_insert_with(|| ownership::storey(product).map(Instance::id))
    }

    fn name(&mut self, instance: Instance) -> Option<Arc<str>> {
        Some(self.texts.share(instance.text("Name")?))
    }
}

fn global_id(instance: Instance) -> Option<Arc<str>> {
    instance.text("GlobalId").map(Arc::from)
}
