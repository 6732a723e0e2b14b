//! Finds mistakes in a pack without a model.

mod render;
mod scenario;
mod tags;
mod traps;

use std::path::Path;

use crate::engine::pack::Loader;
use crate::engine::{Body, Diagnostic, LoadError, Place, Registry, Rule, Severity, Vocabulary, read_text};
use crate::message::say;

/// One mistake, with the line that it is in.
pub struct Lint {
    pub severity: Severity,
    diagnostic: Diagnostic,
    source: Option<String>,
}

impl Lint {
    fn in_rule(severity: Severity, rule: &Rule, line: usize, diagnostic: Diagnostic) -> Lint {
        let source = match rule.feature() {
            Some(feature) => line_in(&feature.text, line),
            None => line_of(&rule.place, line),
        };
        Lint { severity, diagnostic: diagnostic.in_file(&rule.file, Some(line)), source }
    }

    fn from_loading(severity: Severity, error: LoadError) -> Lint {
        let diagnostic = Diagnostic::from(error);
        let place = diagnostic.span.file.as_ref().zip(diagnostic.span.line);
        let source = place.and_then(|(file, line)| line_of(&Place::Disk(file.into()), line));
        Lint { severity, diagnostic, source }
    }

    /// The same for two that say the same of one line.
    fn identity(&self) -> (Option<String>, Option<usize>, String) {
        (self.diagnostic.span.file.clone(), self.diagnostic.span.line, self.diagnostic.sentence().to_string())
    }
}

fn line_of(place: &Place, line: usize) -> Option<String> {
    line_in(&read_text(&place.read().ok()?), line)
}

fn line_in(text: &str, line: usize) -> Option<String> {
    Some(text.lines().nth(line.checked_sub(1)?)?.replace('\t', " "))
}

/// The mistakes in a pack or an IDS file, by file and line. Fails only if there is nothing to look at.
pub fn pack(name: &Path, vocabulary: &Vocabulary) -> Result<Vec<Lint>, LoadError> {
    let registry = Registry::new(vocabulary)?;
    let mut loader = Loader::new(&registry);
    loader.broken = Some(Vec::new());
    let place = Place::Disk(name.to_owned());
    let mut packs = Vec::new();
    let ids_files = if place.is_folder() && Place::built_in_pack(name, &place).is_none() {
        place.files(&["ids"])?
    } else {
        Vec::new()
    };
    if place.has_extension("ids") {
        packs.push(loader.load_ids(&place));
    } else if ids_files.is_empty() || !place.files(&["feature"])?.is_empty() {
        packs.push(loader.load(name));
    }
    packs.extend(ids_files.iter().map(|file| loader.load_ids(file)));

    let mut errors = loader.broken.take().unwrap_or_default();
    let mut lints = Vec::new();
    for pack in packs {
        match pack {
            Ok(pack) => {
                errors.extend(pack.duplicate_codes());
                let is_idle = !pack.rules.iter().any(|rule| !rule.is_disabled());
                errors.extend(
                    (is_idle && errors.is_empty()).then(|| LoadError::said(&place, None, say!("every-rule-is-off"))),
                );
                lints.extend(pack.rules.iter().flat_map(rule));
                lints.extend(pack.warnings.into_iter().map(|warning| Lint::from_loading(Severity::Warning, warning)));
            }
            Err(error) if is_inside(&error, &place) => errors.push(error),
            Err(error) => return Err(error),
        }
    }
    lints.extend(errors.into_iter().map(|error| Lint::from_loading(Severity::Error, error)));
    lints.sort_by_cached_key(|lint| {
        (lint.diagnostic.span.file.clone(), lint.diagnostic.span.line, lint.severity == Severity::Warning)
    });
    // The rows of an outline, and the scenarios below a background, repeat a step.
    let mut seen = rustc_hash::FxHashSet::default();
    lints.retain(|lint| seen.insert(lint.identity()));
    Ok(lints)
}

/// Whether an error is about something in a pack, and not about the pack's being there at all.
fn is_inside(error: &LoadError, pack: &Place) -> bool {
    let span = &error.diagnostic.span;
    span.line.is_some() || pack.exists() && span.file != Some(pack.to_string())
}

/// What `check` says of a feature that it runs all the same. A step that cannot run is not among it,
/// since that is the reason of an undecided rule.
pub fn warnings(checked: &Rule) -> Vec<LoadError> {
    let Some(feature) = checked.feature() else { return Vec::new() };
    let steps = feature.scenarios.iter().flat_map(|scenario| &scenario.steps);
    let mut seen = rustc_hash::FxHashSet::default();
    seen.extend(steps.filter_map(|step| {
        Some((Some(checked.file.clone()), Some(step.line), step.binding.as_ref().err()?.to_string()))
    }));
    rule(checked)
        .into_iter()
        .filter(|lint| seen.insert(lint.identity()))
        .map(|lint| LoadError::of(lint.diagnostic))
        .collect()
}

pub fn rule(rule: &Rule) -> Vec<Lint> {
    let error = |(line, diagnostic)| Lint::in_rule(Severity::Error, rule, line, diagnostic);
    match &rule.body {
        Body::Feature(feature) => {
            let steps = feature.scenarios.iter().flat_map(scenario::remarks);
            let warnings = feature.scenarios.iter().flat_map(|scenario| {
                let tags = || rule.tags.iter().chain(&scenario.tags);
                let is_allowed = move |warning: &Diagnostic| {
                    tags().any(|tag| tag.strip_prefix("allow-").is_some_and(|name| warning.allow == Some(name)))
                };
                traps::warnings(feature, scenario).into_iter().filter(move |(_, warning)| !is_allowed(warning))
            });
            let warning = |(line, diagnostic)| Lint::in_rule(Severity::Warning, rule, line, diagnostic);
            tags::remarks(rule, feature).into_iter().chain(steps).map(error).chain(warnings.map(warning)).collect()
        }
        Body::Specification(specification) => {
            let problems = crate::ids::dead_ends(specification).into_iter();
            let errors = problems.map(|problem| error((problem.line, problem.message.into())));
            let advice = crate::ids::advice(specification, crate::engine::standard_sets).into_iter();
            let warnings =
                advice.map(|problem| Lint::in_rule(Severity::Warning, rule, problem.line, problem.message.into()));
            errors.chain(warnings).collect()
        }
    }
}
