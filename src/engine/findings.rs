//! From what a rule raised to what people read: lines, names, storeys and owners.

use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::fault::Raised;
use super::rule::{Cause, Outcome, Rule};
use super::{Finding, Product, RuleReport, RuleStatus, Severity, Waiver};
use crate::ifc::ownership;
use crate::model::{Id, Instance, Model};

pub fn rule_report(model: &Model, rule: &Rule, outcome: Outcome, waivers: &[Waiver]) -> RuleReport {
    let mut raised: Vec<(&Arc<Cause>, &Raised)> = outcome
        .judgements
        .iter()
        .flat_map(|(cause, judgement)| judgement.raised.iter().map(move |one| (cause, one)))
        .collect();
    raised.sort_by_key(|(_, one)| one.instance);
    let mut seen = FxHashSet::default();
    raised.retain(|&(_, one)| seen.insert(one));
    let mut findings: Vec<Finding> =
        raised.par_iter().with_min_len(64).map(|(cause, one)| describe(model, cause, one)).collect();
    let waived = waive(&mut findings, rule, waivers);

    let applies = !outcome.judgements.is_empty() && !(rule.has_tag("no-activation") && waived.is_empty());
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
        why: rule.why.clone(),
        fix: rule.fix.clone(),
        failed,
        finding_count: findings.len(),
        findings,
        waived_count: waived.len(),
        waived,
        time: outcome.time,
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

/// Takes the waived findings out.
fn waive(findings: &mut Vec<Finding>, rule: &Rule, waivers: &[Waiver]) -> Vec<Finding> {
    let own = waivers.iter().filter(|waiver| waiver.rule.eq_ignore_ascii_case(&rule.code));
    let reasons: FxHashMap<&str, &String> = own.map(|waiver| (waiver.global_id.as_str(), &waiver.reason)).collect();
    let accept = |finding: &mut Finding| {
        let reason = finding.waivable_ids().find_map(|global_id| reasons.get(global_id));
        finding.waiver = reason.map(|&reason| reason.clone());
        finding.waiver.is_some()
    };
    if reasons.is_empty() { Vec::new() } else { findings.extract_if(.., accept).collect() }
}

impl Finding {
    /// A waiver for one of several owners would hide the finding for the others.
    pub(super) fn waivable_ids(&self) -> impl Iterator<Item = &str> {
        let only_owner = self.products.first().filter(|_| self.products.len() == 1);
        self.global_id.as_deref().into_iter().chain(only_owner.and_then(|product| product.global_id.as_deref()))
    }
}

fn describe(model: &Model, cause: &Arc<Cause>, raised: &Raised) -> Finding {
    let Raised { instance, subject, fault } = raised;
    let message = match subject {
        Some(id) if subject != instance => format!("its {} {}", model.instance(*id), fault.message),
        _ => fault.message.clone(),
    };
    let instance = instance.map(|id| model.instance(id));
    let mut owners = ownership::products(model, instance.map(Instance::id).iter().chain(&fault.culprits).copied());
    let storey = instance.and(owners.first().copied()).and_then(ownership::storey);
    owners.retain(|owner| Some(*owner) != instance);
    let named = instance.map(product);
    Finding {
        instance: instance.map(Instance::number),
        line: fault.offset.map(|offset| model.locate(offset).0).or(instance.map(Instance::line)),
        global_id: named.as_ref().and_then(|named| named.global_id.clone()),
        name: named.as_ref().and_then(|named| named.name.clone()),
        entity: named.map(|named| named.entity),
        message,
        expected: fault.expected.clone(),
        observed: fault.observed.clone(),
        storey: storey.and_then(|storey| storey.text("Name")).map(String::from),
        products: owners.into_iter().map(product).collect(),
        waiver: None,
        cause: cause.clone(),
    }
}

fn product(instance: Instance) -> Product {
    Product {
        instance: instance.number(),
        entity: instance.entity_name().to_owned(),
        global_id: instance.text("GlobalId").map(String::from),
        name: instance.text("Name").map(String::from),
    }
}
