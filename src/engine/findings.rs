//! From what a rule raised to what people read: lines, names, storeys and owners.

use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::fault::{Raised, Sharing};
use super::rule::{Cause, Outcome, Rule};
use super::{Fault, Finding, Product, RuleReport, RuleStatus, Severity, Waiver};
use crate::ifc::ownership;
use crate::message::{Lang, say};
use crate::model::{Id, Instance, Model};

const BATCH: usize = 1024;

pub fn rule_report(model: &Model, rule: &Rule, outcome: Outcome, waivers: &[Waiver]) -> RuleReport {
    let mut raised: Vec<(&Arc<Cause>, &Raised)> = outcome
        .judgements
        .iter()
        .flat_map(|(cause, judgement)| judgement.raised.iter().map(move |one| (cause, one)))
        .filter(|(_, one)| !one.fault.clause.as_ref().is_some_and(|clause| rule.ignores(clause)))
        .collect();
    raised.sort_by_key(|(_, one)| one.instance);
    // Two scenarios, or two ways to one member, can raise the same fault.
    let (mut seen, mut current) = (FxHashSet::default(), None);
    raised.retain(|&(_, one)| {
        if std::mem::replace(&mut current, one.instance) != one.instance {
            seen = FxHashSet::default();
        }
        seen.insert(one)
    });
    let describer = || Describer {
        model,
        lang: rule.lang,
        faults: FxHashMap::default(),
        explained: FxHashMap::default(),
        texts: Sharing::new(),
        products: FxHashMap::default(),
    };
    let batches = raised.par_iter().with_min_len(BATCH).with_max_len(2 * BATCH);
    let mut findings: Vec<Finding> =
        batches.map_init(describer, |describer, (cause, one)| describer.describe(cause, one)).collect();
    count_owners(model, &mut findings, &raised);
    let waived = super::waiver::waive(&mut findings, &rule.code, waivers);

    let applies = if rule.has_tag("no-activation") { !waived.is_empty() } else { !outcome.judgements.is_empty() };
    let status = match rule.severity {
        _ if outcome.undecided.is_some() => RuleStatus::Undecided,
        _ if findings.is_empty() && applies => RuleStatus::Passed,
        _ if findings.is_empty() => RuleStatus::NotApplicable,
        Severity::Warning => RuleStatus::Warning,
        Severity::Error => RuleStatus::Error,
    };
    let failed = findings.chunk_by(|a, b| a.instance == b.instance).filter(|same| same[0].instance.is_some()).count();
    RuleReport {
        code: rule.code.clone(),
        title: rule.title.clone(),
        status,
        severity: rule.severity,
        checked: if status == RuleStatus::NotApplicable { 0 } else { checked(model, &outcome) },
        reason: outcome.undecided,
        remarks: outcome.remarks.iter().map(|remark| remark.words(rule.lang)).collect(),
        why: rule.why.clone(),
        fix: rule.fix.clone(),
        fixed_by: rule.fixed_by(),
        failed,
        finding_count: findings.len(),
        findings,
        waived_count: waived.len(),
        waived,
        baseline: None,
        time: outcome.time,
    }
}

/// The instances whose products a finding names.
fn owned(instance: Option<Id>, fault: &Fault) -> impl Iterator<Item = Id> {
    instance.into_iter().chain(fault.culprits.iter().copied()).filter(|_| !fault.ownerless)
}

/// Counts the products that did not fit in a finding. That can take a walk over much of the model for
/// each, so a rule's findings share one allowance, from the first on.
fn count_owners(model: &Model, findings: &mut [Finding], raised: &[(&Arc<Cause>, &Raised)]) {
    let mut visits = 50_000;
    for (finding, (_, one)) in findings.iter_mut().zip(raised).filter(|(finding, _)| finding.more_products.is_none()) {
        let Some(count) = ownership::count(model, owned(one.instance, &one.fault), &mut visits) else { return };
        let is_own = one.instance.is_some_and(|id| model.instance(id).is_a("IfcProduct"));
        finding.more_products = Some(count.saturating_sub(finding.products.len() + usize::from(is_own)));
    }
}

fn checked(model: &Model, outcome: &Outcome) -> usize {
    let mut lists: Vec<&Arc<[Id]>> = outcome.judgements.iter().map(|(_, judgement)| &judgement.checked).collect();
    lists.dedup_by(|a, b| Arc::ptr_eq(a, b));
    if let [] | [_] = lists[..] {
        return lists.first().map_or(0, |only| only.len());
    }
    let mut all = crate::spf::NumberSet::dense_below(model.len());
    lists.iter().flat_map(|list| list.iter()).for_each(|id| all.insert(id.index() as u64));
    all.ranks().len()
}

#[derive(Clone)]
struct Worded {
    message: Arc<str>,
    expected: Option<Arc<str>>,
    observed: Option<Arc<str>>,
    digest: u32,
}

struct Describer<'m> {
    model: &'m Model,
    lang: Lang,
    /// Equal faults are mostly one value, which is worded once.
    faults: FxHashMap<*const Fault, Worded>,
    explained: FxHashMap<(*const Cause, Arc<str>), Arc<str>>,
    texts: Sharing<str>,
    /// Each product so far, with the name of its storey.
    products: FxHashMap<Id, (Arc<Product>, Option<Arc<str>>)>,
}

impl Describer<'_> {
    fn describe(&mut self, cause: &Arc<Cause>, Raised { instance, subject, fault }: &Raised) -> Finding {
        let Describer { model, lang, .. } = *self;
        let Worded { mut message, expected, observed, mut digest } = self.worded(fault);
        if let Some(part) = subject.filter(|_| subject != instance).map(|id| model.instance(id)) {
            message = say!("fault-of-part", part, fault = &*message).words(lang).into();
            digest ^= say!("fault-of-part", part, fault = "").digest();
        }
        if let Some(finding) = &cause.finding {
            let explain =
                |(_, fault): &(_, Arc<str>)| say!("fault-explained", finding, fault = &**fault).words(lang).into();
            message = self.explained.entry((Arc::as_ptr(cause), message)).or_insert_with_key(explain).clone();
        }
        let (owners, are_all) = ownership::products(model, owned(*instance, fault));
        let instance = instance.map(|id| model.instance(id));
        let others = owners.iter().filter(|&&owner| Some(owner) != instance);
        let (line, column) = fault.offset.map(|offset| model.locate(offset)).unzip();
        Finding {
            instance: instance.map(Instance::number),
            entity: instance.map(|instance| self.texts.share(instance.entity_name())),
            global_id: instance.and_then(global_id),
            name: instance.and_then(|instance| self.name(instance)),
            line: line.or_else(|| instance.map(Instance::line)),
            column,
            message,
            kind: fault.message.kind().into(),
            clause: fault.clause.clone(),
            digest,
            expected,
            observed,
            storey: instance.and(owners.first()).and_then(|&first| self.product(first).1.clone()),
            products: others.map(|&owner| self.product(owner).0.clone()).collect(),
            more_products: are_all.then_some(0),
            other: fault.other.clone(),
            waiver: None,
            new: None,
            cause: cause.clone(),
        }
    }

    fn worded(&mut self, fault: &Arc<Fault>) -> Worded {
        let (texts, lang) = (&mut self.texts, self.lang);
        let word = || Worded {
            message: texts.share(fault.message.words(lang)),
            expected: fault.expected.as_ref().map(|side| texts.share(side.words(lang))),
            observed: fault.observed.as_ref().map(|side| texts.share(side.words(lang))),
            digest: fault.message.digest(),
        };
        self.faults.entry(Arc::as_ptr(fault)).or_insert_with(word).clone()
    }

    fn product(&mut self, product: Instance) -> &(Arc<Product>, Option<Arc<str>>) {
        if !self.products.contains_key(&product.id()) {
            let (entity, name) = (self.texts.share(product.entity_name()), self.name(product));
            let described = Product { instance: product.number(), entity, global_id: global_id(product), name };
            let storey = ownership::storey(product).and_then(|storey| self.name(storey));
            self.products.insert(product.id(), (Arc::new(described), storey));
        }
        &self.products[&product.id()]
    }

    fn name(&mut self, instance: Instance) -> Option<Arc<str>> {
        Some(self.texts.share(instance.text("Name")?))
    }
}

fn global_id(instance: Instance) -> Option<Arc<str>> {
    instance.text("GlobalId").map(Arc::from)
}
