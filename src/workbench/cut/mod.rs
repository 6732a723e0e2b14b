//! Cuts an example out of a real model: some instances, with all that a rule needs to judge them as it does there.
//!
//! What a rule needs is found by trying. `search` grows a part of the model until the rule sees the same in it
//! (`observe`), and then takes away what makes no difference. `extract` keeps each part whole, and `write` makes a
//! file of it.

mod extract;
mod observe;
mod search;
mod write;

use std::collections::BTreeSet;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use observe::Observation;
use search::Search;

use crate::engine::pack::Loader;
use crate::engine::{Cancel, Checker, Input, LoadError, Registry, Rule, RuleStatus, Vocabulary};
use crate::message::{Message, all_of, say};
use crate::model::{Instance, Model};

/// How often the search starts again, to give more instances their surroundings.
const MOST_ROUNDS: usize = 5;

/// A small model that shows what a rule makes of some instances.
pub struct CutExample {
    /// Such as `fail-acm001-door_190.ifc`.
    pub file_name: String,
    pub text: String,
    pub instance_count: usize,
    /// The instances that have findings in it. They have the numbers that they have in their source.
    pub flags: BTreeSet<u64>,
}

/// What to cut, and out of what.
pub struct CutRequest<'r> {
    pub rule: &'r Rule,
    /// See [`schema_rules`].
    pub schema_rules: &'r [Rule],
    pub model: &'r Arc<Model>,
    pub path: &'r str,
    pub instances: &'r [Instance<'r>],
    /// The end of the file's name. Without one, the first instance gives it.
    pub label: Option<&'r str>,
    pub cancel: &'r Cancel,
}

/// The built-in rules that hold a model to its schema.
pub fn schema_rules(vocabulary: &Vocabulary) -> Result<Vec<Rule>, LoadError> {
    let (registry, select) = (Registry::new(vocabulary)?, ["SCH".to_owned()]);
    let mut loader = Loader::new(&registry);
    loader.select = &select;
    Ok(loader.load(Path::new("standard"))?.rules.into_iter().filter(|rule| rule.answers_to("SCH")).collect())
}

impl CutRequest<'_> {
    /// The error says why no example keeps the verdict.
    pub fn cut(&self) -> Result<CutExample, Message> {
        let label = self.label()?;
        if let Some(&instance) = self.instances.iter().find(|instance| extract::is_personal(**instance)) {
            return Err(say!("example-of-a-person", instance));
        }
        let mut watched = BTreeSet::from_iter(self.instances.iter().map(|instance| instance.number()));
        let mut source = self.observe_source(&watched)?;
        let (code, chosen) = (&self.rule.code, all_of(self.instances));
        let promise = if source.has_failure() {
            "fail"
        } else if source.has_judged() {
            "pass"
        } else if source.has_selected() {
            "na"
        } else {
            return Err(say!("example-not-selected", code, chosen));
        };
        let file_name = format!("{promise}-{}-{label}.ifc", code.to_lowercase());
        let mut search = Search::new(self, &file_name);
        for _ in 0..MOST_ROUNDS {
            let (text, instance_count, flagged) =
                search.smallest(&watched, &source).ok_or_else(|| self.why_no_cut(&chosen.words(self.rule.lang)))?;
            // These fail only because the cut took their surroundings away.
            let wrongly_flagged = Vec::from_iter(flagged.difference(&source.flagged).copied());
            if wrongly_flagged.is_empty() {
                if promise != "fail" && !flagged.is_empty() {
                    let others = all_of(flagged.iter().filter_map(|&number| self.model.by_number(number)));
                    return Err(say!("example-needs-failing", chosen, others));
                }
                return self.confirmed(promise, CutExample { file_name, text, instance_count, flags: BTreeSet::new() });
            }
            watched.extend(wrongly_flagged);
            source = self.observe_source(&watched)?;
        }
        Err(self.why_no_cut(&chosen.words(self.rule.lang)))
    }

    fn label(&self) -> Result<String, Message> {
        let is_allowed = |character: char| character.is_alphanumeric() || "_-".contains(character);
        match (self.label, self.instances.first()) {
            (_, None) => Err(say!("example-needs-instance")),
            (Some(label), _) if !label.is_empty() && label.chars().all(is_allowed) => Ok(label.to_owned()),
            (Some(label), _) => Err(say!("example-bad-name", label)),
            (None, Some(first)) => {
                let entity = first.entity().name.to_lowercase().replace(|character| !is_allowed(character), "");
                Ok(format!("{}_{}", entity.trim_start_matches("ifc"), first.number()))
            }
        }
    }

    fn observe_source(&self, watched: &BTreeSet<u64>) -> Result<Observation, Message> {
        Observation::of(self.rule, self.model, self.path, watched, self.cancel)
            .map_err(|reason| say!("example-source-undecided", reason))
    }

    fn why_no_cut(&self, chosen: &str) -> Message {
        match self.cancel.go_on() {
            Ok(()) => say!("example-differs", code = &self.rule.code, chosen),
            Err(reason) => reason.diagnostic.sentence(),
        }
    }

    /// Checks the finished file as `test` will, and writes in it which instances have findings.
    fn confirmed(&self, promise: &str, mut example: CutExample) -> Result<CutExample, Message> {
        let checker = Checker::of(vec![self.rule.clone()], Vec::new(), Vec::new(), self.rule.lang);
        let report = checker.check_until(Input::bytes(&example.file_name, example.text.as_bytes()), self.cancel);
        let result = report.rules.first();
        match (promise, result.map(|result| result.status)) {
            ("fail", Some(RuleStatus::Error | RuleStatus::Warning)) => {}
            ("pass", Some(RuleStatus::Passed)) | ("na", Some(RuleStatus::NotApplicable)) => {}
            // The chosen instances are not judged, but some of those that came along are.
            ("na", Some(RuleStatus::Passed)) => example.file_name.replace_range(.."na".len(), "pass"),
            _ => {
                return Err(match result.and_then(|result| result.reason.as_ref()) {
                    Some(reason) => say!("example-cut-undecided", reason),
                    None => self.why_no_cut(&all_of(self.instances).words(self.rule.lang)),
                });
            }
        }
        example.flags = result.iter().flat_map(|result| &result.findings).filter_map(|found| found.instance).collect();
        if !example.flags.is_empty() {
            let numbers = String::from_iter(example.flags.iter().map(|number| format!(" #{number}")));
            example.text = example.text.replacen("\nDATA;\n", &format!("\nDATA;\n/* flags:{numbers} */\n"), 1);
        }
        Ok(example)
    }
}

impl CutExample {
    /// Writes it into a folder, and never over another file.
    pub fn save(&self, folder: &Path) -> Result<PathBuf, Message> {
        let path = folder.join(&self.file_name);
        let unwritable = |error: std::io::Error| match error.kind() {
            std::io::ErrorKind::AlreadyExists => say!("example-exists", path = path.display().to_string()),
            _ => say!("example-unwritable", path = path.display().to_string(), cause = Message::from(error)),
        };
        let mut file = std::fs::File::create_new(&path).map_err(unwritable)?;
        if let Err(error) = file.write_all(self.text.as_bytes()) {
            _ = std::fs::remove_file(&path);
            return Err(unwritable(error));
        }
        Ok(path)
    }
}
