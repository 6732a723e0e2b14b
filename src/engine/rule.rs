//! A loaded rule, and what comes of running it.

use std::sync::Arc;
use std::time::Duration;

use rustc_hash::FxHashSet;

use super::Fixer;
use super::fault::Judgement;
use super::tables::Tables;
use super::translation::Translations;
use super::{Binding, Place, Severity, Undecided};
use crate::message::{Lang, Message, say};
use crate::model::Identity;

/// The tags that give a rule its type.
pub const RULE_TYPES: [&str; 4] = ["critical", "implementer-agreement", "informal-proposition", "industry-practice"];

/// One feature, or one IDS specification.
#[derive(Clone)]
pub struct Rule {
    pub code: String,
    pub title: String,
    pub why: Option<String>,
    pub fix: Option<String>,
    /// That of its reports. See [`Rule::in_lang`].
    pub lang: Lang,
    pub severity: Severity,
    /// In lower case, without `@`.
    pub tags: Vec<String>,
    /// The clauses of the schemas whose findings it leaves out.
    pub ignored_clauses: Vec<String>,
    /// The file that it comes from, as messages show it.
    pub file: String,
    pub place: Place,
    pub line: usize,
    pub body: Body,
}

#[derive(Clone)]
pub enum Body {
    Feature(Arc<Feature>),
    Specification(Arc<crate::ids::Specification>),
}

pub struct Feature {
    pub text: String,
    /// The line of its background or first scenario.
    pub body_line: usize,
    /// With backgrounds put in and outlines expanded.
    pub scenarios: Vec<Scenario>,
    pub tables: Arc<Tables>,
    pub translations: Translations,
}

pub struct Scenario {
    pub title: String,
    /// How the feature puts what this scenario finds, for those who have to act on it.
    pub finding: Option<String>,
    /// Its finding is not that of the whole feature.
    pub has_own_finding: bool,
    pub translations: Translations,
    /// The title as it is written, with an outline's placeholders.
    pub outline_title: Arc<str>,
    /// The placeholders in that, with their values.
    pub row: Vec<(String, String)>,
    pub line: usize,
    /// The same for all rows of an outline.
    pub outline_line: usize,
    pub tags: Vec<String>,
    pub steps: Vec<ScenarioStep>,
}

pub struct ScenarioStep {
    /// With its keyword.
    pub text: String,
    pub line: usize,
    /// Its definition, or why it has none.
    pub binding: Result<Arc<Binding>, Undecided>,
}

impl Scenario {
    /// False if its every `Then` only reports that something is there.
    pub fn can_fail(&self) -> bool {
        let mut judging =
            self.steps.iter().flat_map(|step| &step.binding).filter(|binding| binding.judges()).peekable();
        judging.peek().is_none() || judging.any(|binding| binding.definition.step.can_fail)
    }
}

impl Rule {
    pub fn has_tag(&self, tag: &str) -> bool {
        self.tags.iter().any(|own| own == tag)
    }

    /// An IDS asks for information, which is the modeller's to give.
    pub fn fixed_by(&self) -> Option<Fixer> {
        if self.has_tag("exporter") {
            return Some(Fixer::Exporter);
        }
        (self.has_tag("modeller") || self.feature().is_none()).then_some(Fixer::Modeller)
    }

    /// It runs only when selected by its whole code.
    pub fn is_disabled(&self) -> bool {
        self.has_tag("disabled")
    }

    pub fn ignores(&self, clause: &str) -> bool {
        self.ignored_clauses.iter().any(|own| own == clause)
    }

    /// Whether it is undecided where it would pass with elements left out.
    pub fn is_strict(&self) -> bool {
        self.has_tag("strict")
    }

    /// Whether it has one of the types that buildingSMART gives its rules.
    pub fn has_type(&self) -> bool {
        RULE_TYPES.iter().any(|tag| self.has_tag(tag))
    }

    pub fn sees_all_models(&self) -> bool {
        self.has_tag("all-models")
    }

    /// `file:line: reason`, and the column if the reason points at one.
    pub fn located(&self, line: usize, reason: &Undecided) -> String {
        let column = reason.diagnostic.span.spot.as_ref().zip(self.feature()).and_then(|(spot, feature)| {
            let (start, _) = spot.find_in(feature.text.lines().nth(line.checked_sub(1)?)?)?;
            Some(start + 1)
        });
        let (file, reason) = (&self.file, reason.diagnostic.sentence());
        match column {
            Some(column) => say!("reason-at-column", file, line, reason, column).words(self.lang),
            None => say!("reason-at", file, line, reason).words(self.lang),
        }
    }

    pub fn feature(&self) -> Option<&Feature> {
        match &self.body {
            Body::Feature(feature) => Some(feature),
            Body::Specification(_) => None,
        }
    }

    /// Whether a code, or the start of one, means this rule.
    pub fn answers_to(&self, prefix: &str) -> bool {
        code_starts_with(&self.code, prefix)
    }
}

pub fn code_starts_with(code: &str, prefix: &str) -> bool {
    code.get(..prefix.len()).is_some_and(|start| start.eq_ignore_ascii_case(prefix))
}

/// The part of a rule that a finding comes from: a scenario's step, or a specification's facet.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Cause {
    /// These two are as the rule has them in any language, since baselines and BCF topics go by them.
    pub scenario: String,
    pub step: String,
    pub heading: Option<Box<Heading>>,
    /// See [`Scenario::finding`].
    pub finding: Option<String>,
    /// The lines of the scenario and the step in the rule's file.
    pub scenario_line: usize,
    pub step_line: usize,
}

/// A scenario and a step as a report in another language shows them.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Heading {
    pub scenario: String,
    pub step: String,
}

impl Cause {
    /// The scenario and the step, for the report's reader.
    pub fn shown(&self) -> (&str, &str) {
        self.heading.as_ref().map_or((&self.scenario, &self.step), |own| (&own.scenario, &own.step))
    }

    pub fn of(scenario: &Scenario, step: &ScenarioStep) -> Cause {
        Cause {
            scenario: scenario.title.clone(),
            step: step.text.clone(),
            heading: None,
            finding: scenario.finding.clone(),
            scenario_line: scenario.line,
            step_line: step.line,
        }
    }
}

/// What one rule made of one model.
#[derive(Default)]
pub struct Outcome {
    /// Empty if the rule does not apply.
    pub judgements: Vec<(Arc<Cause>, Arc<Judgement>)>,
    /// With the file and the line.
    pub undecided: Option<String>,
    /// What a reader should know before trusting the verdict.
    pub remarks: Vec<Message>,
    /// The instances of which a filter or an `if` could not tell.
    pub left_out: FxHashSet<Identity>,
    pub time: Duration,
}

impl Outcome {
    /// Takes in what came of a step.
    pub fn add(&mut self, rule: &Rule, cause: &Arc<Cause>, result: Result<Option<Arc<Judgement>>, Undecided>) {
        let judgement = result.as_ref().ok().and_then(Option::as_ref);
        if let Some(reason) = result.as_ref().err().or(judgement.and_then(|judgement| judgement.doubt.as_ref())) {
            self.undecided.get_or_insert_with(|| rule.located(cause.step_line, reason));
        }
        self.judgements.extend(judgement.map(|judgement| (cause.clone(), judgement.clone())));
    }
}
