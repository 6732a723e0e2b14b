//! Finds mistakes in a pack without a model.

mod scenario;
mod tags;
mod traps;

use std::fmt;
use std::path::Path;

use crate::engine::pack::Loader;
use crate::engine::{Body, LoadError, Place, Registry, Rule, Severity, Spot, Undecided, Vocabulary, read_text};
use crate::report::{Plain, columns};

const LONGEST_SHOWN: usize = 400;

/// One mistake, with its place.
pub struct Lint {
    pub severity: Severity,
    file: String,
    line: Option<usize>,
    /// The text of that line.
    source: Option<String>,
    remark: Remark,
    /// For a warning that a tag can allow, its name.
    trap: Option<&'static str>,
}

/// What is wrong, and the word to point at.
#[derive(Clone, PartialEq)]
struct Remark {
    message: String,
    spot: Spot,
}

impl From<&Undecided> for Remark {
    fn from(reason: &Undecided) -> Remark {
        let remark = Remark::on("", reason.to_string());
        Remark { spot: reason.spot.as_deref().cloned().unwrap_or(remark.spot), ..remark }
    }
}

impl Remark {
    fn on(word: &str, message: impl Into<String>) -> Remark {
        Remark { message: message.into(), spot: Spot { text: word.to_owned(), repeat: 0 } }
    }
}

impl Lint {
    fn in_rule(severity: Severity, rule: &Rule, line: usize, remark: Remark) -> Lint {
        let source = match rule.feature() {
            Some(feature) => line_in(&feature.text, line),
            None => line_of(&rule.place, line),
        };
        Lint { severity, file: rule.file.clone(), line: Some(line), source, remark, trap: None }
    }

    fn from_loading(severity: Severity, error: LoadError) -> Lint {
        let file = error.file.unwrap_or_default();
        let source = error.line.and_then(|line| line_of(&Place::Disk((&file).into()), line));
        Lint { severity, file, line: error.line, source, remark: Remark::on("", error.cause.to_string()), trap: None }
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
                    (is_idle && errors.is_empty())
                        .then(|| LoadError::in_file(&place, "no rule is left to run; each is @disabled or ignored")),
                );
                lints.extend(pack.rules.iter().flat_map(rule));
                lints.extend(pack.warnings.into_iter().map(|warning| Lint::from_loading(Severity::Warning, warning)));
            }
            Err(error) if error.line.is_some() || place.exists() && error.file.as_ref() != Some(&place.to_string()) => {
                errors.push(error)
            }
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

/// What `check` says of a feature that it runs all the same. A step that cannot run is not among it,
/// since that is the reason of an undecided rule.
pub fn warnings(checked: &Rule) -> Vec<LoadError> {
    let Some(feature) = checked.feature() else { return Vec::new() };
    let steps = feature.scenarios.iter().flat_map(|scenario| &scenario.steps);
    let mut seen = rustc_hash::FxHashSet::default();
    seen.extend(steps.filter_map(|step| Some((step.line, step.binding.as_ref().err()?.to_string()))));
    let lints = rule(checked).into_iter().map(|lint| (lint.line.unwrap_or(checked.line), lint.remark.message));
    lints
        .filter(|lint| seen.insert(lint.clone()))
        .map(|(line, message)| LoadError::at(&checked.file, line, message))
        .collect()
}

fn rule(rule: &Rule) -> Vec<Lint> {
    let error = |(line, remark)| Lint::in_rule(Severity::Error, rule, line, remark);
    match &rule.body {
        Body::Feature(feature) => {
            let steps = feature.scenarios.iter().flat_map(scenario::remarks);
            let warnings = feature.scenarios.iter().flat_map(|scenario| {
                let is_allowed =
                    |name| rule.tags.iter().chain(&scenario.tags).any(|tag| tag.strip_prefix("allow-") == Some(name));
                traps::warnings(feature, scenario).into_iter().filter(move |(_, (name, _))| !is_allowed(name))
            });
            let warning = |(line, (name, remark))| Lint {
                trap: Some(name),
                ..Lint::in_rule(Severity::Warning, rule, line, remark)
            };
            tags::remarks(rule, feature).into_iter().chain(steps).map(error).chain(warnings.map(warning)).collect()
        }
        Body::Specification(specification) => {
            let problems = crate::ids::dead_ends(specification).into_iter();
            let errors = problems.map(|problem| error((problem.line, Remark::on("", problem.message.to_string()))));
            let advice = crate::ids::advice(specification, crate::engine::standard_sets).into_iter();
            let warnings = advice.map(|problem| {
                Lint::in_rule(Severity::Warning, rule, problem.line, Remark::on("", problem.message.to_string()))
            });
            errors.chain(warnings).collect()
        }
    }
}

impl Lint {
    /// The line as it can be shown, with the column and the length, in characters, of what is pointed at.
    fn marked(&self) -> Option<(String, usize, usize)> {
        let source: String = Plain(self.source.as_ref()?.trim_end()).to_string().chars().take(LONGEST_SHOWN).collect();
        let spot = &self.remark.spot;
        let (start, word) = match spot.find_in(&source).filter(|_| !spot.text.is_empty()) {
            Some(start) => (start, spot.text.as_str()),
            None => (source.len() - source.trim_start().len(), source.trim_start()),
        };
        let (column, length) = (source[..start].chars().count() + 1, word.chars().count());
        Some((source, column, length))
    }

    /// As `--format json` has it.
    pub fn to_json(&self) -> serde_json::Value {
        let (column, length) = self.marked().map(|(_, column, length)| (column, length)).unzip();
        serde_json::json!({
            "severity": self.severity,
            "file": self.file,
            "line": self.line,
            "column": column,
            "length": length,
            "message": self.remark.message,
            "allow": self.trap.map(|name| format!("@allow-{name}")),
        })
    }
}

/// As a compiler shows it.
impl fmt::Display for Lint {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        writeln!(f, "{}: {}", self.severity.word(), Plain(&self.remark.message))?;
        let (Some(line), Some((source, column, length))) = (self.line, self.marked()) else {
            return writeln!(
                f,
                "  --> {}{}\n",
                Plain(&self.file),
                self.line.map(|line| format!(":{line}")).unwrap_or_default()
            );
        };
        let margin = " ".repeat(line.to_string().len());
        writeln!(f, "{margin}--> {}:{line}:{column}\n{margin} |\n{line} | {source}", Plain(&self.file))?;
        let width = |count| columns::width(&String::from_iter(source.chars().take(count)));
        let (start, end) = (width(column - 1), width(column - 1 + length));
        writeln!(f, "{margin} | {}{}", " ".repeat(start), "^".repeat(end.saturating_sub(start)))?;
        self.trap
            .iter()
            .try_for_each(|name| writeln!(f, "{margin} = if this is meant, tag the scenario @allow-{name}"))?;
        writeln!(f)
    }
}
