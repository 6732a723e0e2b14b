//! IDS specifications as rules.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, OnceLock};
use std::time::Instant;

use rustc_hash::FxHashMap;

use super::fault::{Checked, Judgement, Raised};
use super::rule::{Body, Cause, Heading, Outcome, Rule};
use super::tables::Table;
use super::{Cancel, Fault, LoadError, Place, Severity, Undecided};
use crate::ids::{self, Cardinality, Failure, Specification, Verdict, Wording};
use crate::ifc::standard_sets::StandardSets;
use crate::message::{Lang, Message, say};
use crate::model::Model;
use crate::schema::Release;

/// One rule for each specification of a file, in its order, and the file's warnings.
///
/// Codes come from the file's name and not from its place on the command line, so that a pack's
/// waivers keep their meaning whatever else runs.
pub fn load(place: &Place, stem: &str, bytes: &[u8]) -> Result<(Vec<Rule>, Vec<LoadError>), LoadError> {
    let located = |problem: ids::Problem| LoadError::said(place, Some(problem.line), problem.message);
    let ids = ids::load(bytes).map_err(located)?;
    // Equal widths keep one code from being the start of another.
    let width = ids.specifications.len().to_string().len().max(3);
    let rule = |(number, specification): (usize, Specification)| Rule {
        code: format!("IDS-{stem}-{number:0width$}"),
        title: specification.title(Lang::ENGLISH),
        why: why(&specification, Lang::ENGLISH),
        fix: specification.instructions.clone(),
        lang: Lang::ENGLISH,
        severity: Severity::Error,
        tags: Vec::new(),
        ignored_clauses: Vec::new(),
        file: place.to_string(),
        place: place.clone(),
        line: specification.line,
        body: Body::Specification(Arc::new(specification)),
    };
    Ok(((1..).zip(ids.specifications).map(rule).collect(), ids.warnings.into_iter().map(located).collect()))
}

/// The built-in property sets and quantity sets of a release, against which `lint` holds a specification.
pub fn standard_sets(release: Release) -> &'static [Arc<StandardSets>] {
    static SETS: [OnceLock<Vec<Arc<StandardSets>>>; 3] = [const { OnceLock::new() }; 3];
    let read = |name| {
        let bytes = Place::BuiltIn(format!("rules/resources/{}/{name}.csv", release.family()).into()).read().ok()?;
        Table::parse(name, &bytes).ok()?.read_as(StandardSets::from_cells).ok()
    };
    SETS[release as usize].get_or_init(|| ["property_sets", "quantity_sets"].into_iter().filter_map(read).collect())
}

fn why(specification: &Specification, lang: Lang) -> Option<String> {
    match (&specification.identifier, &specification.description) {
        (Some(identifier), Some(description)) => Some(format!("{description} ({identifier})")),
        (Some(identifier), None) => Some(say!("ids-identified", identifier).words(lang)),
        (None, description) => description.clone(),
    }
}

/// Puts what stands in for a specification's missing name or description in the rule's language.
pub fn in_lang(rule: Rule) -> Rule {
    match &rule.body {
        Body::Specification(own) if rule.lang != Lang::ENGLISH => {
            Rule { title: own.title(rule.lang), why: why(own, rule.lang), ..rule }
        }
        _ => rule,
    }
}

/// What a specification makes of a model; `None` if the rule is a feature.
pub fn run(rule: &Rule, model: &Model, cancel: &Cancel) -> Option<Outcome> {
    let Body::Specification(specification) = &rule.body else { return None };
    let start = Instant::now();
    let model = &model.fresh_view();
    let checked = cancel.go_on().and_then(|()| {
        catch_unwind(AssertUnwindSafe(|| specification.check(model))).map_err(|panic| Undecided::from_panic(&*panic))
    });
    // A specification that is stopped leaves requirements out.
    let mut verdict = match checked.and_then(|verdict| cancel.go_on().map(|()| verdict)) {
        Ok(verdict) => verdict,
        Err(reason) => {
            return Some(Outcome { undecided: Some(rule.located(rule.line, &reason)), ..Outcome::default() });
        }
    };
    let (mut remarks, mut near_misses) = (specification.remarks.clone(), std::mem::take(&mut verdict.near_misses));
    let left_out = verdict.left_out.iter().map(|&id| model.instance(id).identity()).collect();
    let left_out_remarks = std::mem::take(&mut verdict.left_out_remarks);
    let judgements = judgements(rule, specification, verdict);
    let mut doubt = model.misread().map(|misread| (rule.line, misread));
    // A mistake in the specification can only have hidden findings, so those that there are stand.
    if doubt.is_none() && judgements.iter().all(|(_, judgement)| judgement.raised.is_empty()) {
        if let Some(mistake) = &specification.doubt {
            doubt = Some((mistake.line, mistake.message.clone()));
            remarks.clear();
            near_misses.retain(|(_, near)| !near.is_blind);
        } else if let Some((line, near)) = near_misses.extract_if(.., |(_, near)| near.is_blind).next() {
            doubt = Some((line, near.message));
        }
    }
    remarks.extend(
        near_misses.into_iter().map(|(_, near)| near.message).chain(left_out_remarks).chain(model.guessed_text()),
    );
    let undecided = doubt.map(|(line, reason)| rule.located(line, &Undecided::of(reason)));
    Some(Outcome { judgements, undecided, remarks, left_out, time: start.elapsed() })
}

/// A judgement for the applicability, then one for each requirement.
fn judgements(rule: &Rule, specification: &Specification, verdict: Verdict) -> Vec<(Arc<Cause>, Arc<Judgement>)> {
    if verdict.applicable.is_empty() && specification.cardinality == Cardinality::Optional {
        return Vec::new();
    }
    let raised = [verdict.of_applicability].into_iter().chain(verdict.of_requirements).map(raise);
    let requirements =
        specification.requirements.iter().map(|requirement| (requirement.expectation(), requirement.line));
    let steps = [(say!("ids-applicability"), specification.line)].into_iter().chain(requirements);
    let checked = Checked::Listed(verdict.applicable.into());
    let judgement = |((step, step_line), raised): ((Message, _), _)| {
        let heading = || Box::new(Heading { scenario: rule.title.clone(), step: step.words(rule.lang) });
        let cause = Cause {
            scenario: specification.title(Lang::ENGLISH),
            step: step.to_string(),
            heading: (rule.lang != Lang::ENGLISH).then(heading),
            finding: None,
            scenario_line: specification.line,
            step_line,
        };
        (Arc::new(cause), Arc::new(Judgement { checked: checked.clone(), raised, doubt: None }))
    };
    steps.zip(raised).map(judgement).collect()
}

fn raise(failures: Vec<Failure>) -> Vec<Raised> {
    let mut faults = FxHashMap::default();
    let raised = failures.iter().map(|&Failure { instance, ref wording }| {
        let fault = faults.entry(Arc::as_ptr(wording)).or_insert_with(|| Arc::new(Fault::from(&**wording)));
        Raised { instance, subject: instance, fault: Arc::clone(fault) }
    });
    raised.collect()
}

impl From<&Wording> for Fault {
    fn from(Wording { message, expected, observed }: &Wording) -> Fault {
        Fault::of(message.clone()).sides(expected, observed)
    }
}
