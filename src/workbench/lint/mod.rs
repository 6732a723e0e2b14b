//! Finds mistakes in a pack without a model.

mod kinds;
mod scenario;
mod tags;

use std::fmt;
use std::path::Path;

use crate::engine::pack::{Loader, Place};
use crate::engine::{Body, LoadError, Registry, Rule, Severity, read_text};
use crate::report::Plain;

/// One mistake, with its place.
pub struct Lint {
    pub severity: Severity,
    file: String,
    line: Option<usize>,
    /// The text of that line.
    source: Option<String>,
    remark: Remark,
}

/// What is wrong, and the word to point at.
#[derive(Clone, PartialEq)]
struct Remark {
    message: String,
    word: String,
}

impl Remark {
    fn on(word: &str, message: impl Into<String>) -> Remark {
        Remark { message: message.into(), word: word.to_owned() }
    }
}

impl Lint {
    fn in_rule(severity: Severity, rule: &Rule, line: usize, remark: Remark) -> Lint {
        Lint { severity, file: rule.file.clone(), line: Some(line), source: line_of(&rule.place, line), remark }
    }

    fn from_loading(severity: Severity, error: LoadError) -> Lint {
        let file = error.file.unwrap_or_default();
        let source = error.line.and_then(|line| line_of(&Place::Disk((&file).into()), line));
        Lint { severity, file, line: error.line, source, remark: Remark::on("", error.cause) }
    }
}

fn line_of(place: &Place, line: usize) -> Option<String> {
    Some(read_text(&place.read().ok()?).lines().nth(line.checked_sub(1)?)?.replace('\t', " "))
}

/// The mistakes in a pack or an IDS file, by file and line. Fails only if there is nothing to look at.
pub fn pack(name: &Path) -> Result<Vec<Lint>, LoadError> {
    let registry = Registry::with(&[])?;
    let mut loader = Loader::new(&registry);
    loader.broken = Some(Vec::new());
    let place = Place::Disk(name.to_owned());
    let mut packs = Vec::new();
    let ids_files =
        if place.is_folder() && Place::built_in_pack(name).is_none() { place.files(&["ids"])? } else { Vec::new() };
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
                lints.extend(pack.rules.iter().flat_map(rule));
                lints.extend(pack.warnings.into_iter().map(|warning| Lint::from_loading(Severity::Warning, warning)));
            }
            Err(error) if error.line.is_some() => errors.push(error),
            Err(error) => return Err(error),
        }
    }
    lints.extend(errors.into_iter().map(|error| Lint::from_loading(Severity::Error, error)));
    lints.sort_by_cached_key(|lint| (lint.file.clone(), lint.line, lint.severity == Severity::Warning));
    // The rows of an outline, and the scenarios below a background, repeat a step.
    let mut seen = rustc_hash::FxHashSet::default();
    lints.retain(|lint| seen.insert((lint.file.clone(), lint.line, lint.remark.message.clone())));
    Ok(lints)
}

fn rule(rule: &Rule) -> Vec<Lint> {
    let error = |(line, remark)| Lint::in_rule(Severity::Error, rule, line, remark);
    match &rule.body {
        Body::Feature(feature) => {
            let steps = feature.scenarios.iter().flat_map(|scenario| scenario::remarks(feature, scenario));
            tags::remarks(rule, feature).into_iter().chain(steps).map(error).collect()
        }
        Body::Specification(specification) => {
            let problems = crate::ids::dead_ends(specification).into_iter();
            problems.map(|problem| error((problem.line, Remark::on("", problem.message)))).collect()
        }
    }
}

/// As a compiler shows it.
impl fmt::Display for Lint {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        writeln!(f, "{}: {}", self.severity.word(), Plain(&self.remark.message))?;
        let (Some(line), Some(source)) = (self.line, &self.source) else {
            return writeln!(
                f,
                "  --> {}{}\n",
                Plain(&self.file),
                self.line.map(|line| format!(":{line}")).unwrap_or_default()
            );
        };
        let source: String = Plain(source.trim_end()).to_string().chars().take(200).collect();
        let (start, word) = match source.find(&self.remark.word).filter(|_| !self.remark.word.is_empty()) {
            Some(start) => (start, self.remark.word.as_str()),
            None => (source.len() - source.trim_start().len(), source.trim_start()),
        };
        let (indent, margin) = (source[..start].chars().count(), " ".repeat(line.to_string().len()));
        writeln!(f, "{margin}--> {}:{line}:{}\n{margin} |\n{line} | {source}", Plain(&self.file), indent + 1)?;
        writeln!(f, "{margin} | {}{}\n", " ".repeat(indent), "^".repeat(word.chars().count()))
    }
}
