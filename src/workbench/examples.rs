//! Holds each rule to its examples.

use std::collections::BTreeSet;
use std::fmt::Write as _;
use std::path::Path;
use std::sync::Arc;

use crate::engine::pack::Loader;
use crate::engine::{
    Cancel, Cause, Checker, Input, LoadError, ModelReport, Place, Registry, Rule, RuleStatus, Vocabulary, read_text,
};
use crate::message::all_of;
use crate::report::Plain;

/// How many findings or scenarios the account of a broken promise shows.
const SHOWN: usize = 10;

/// A rule with its examples: small IFC files named `pass-`, `fail-` or `na-` and the rule's code, or
/// folders so named, whose models are checked in one run.
///
/// A failing example may state which instances must be flagged, and no others, in a comment such
/// as `/* flags: #12 #15 */`.
pub struct RuleTest {
    pub(crate) rule: Rule,
    pub(crate) examples: Vec<Example>,
}

pub struct Example {
    /// The file, or the folder of several.
    pub place: Place,
    pub models: Vec<Place>,
    promise: Promise,
}

#[derive(Clone, Copy, PartialEq)]
enum Promise {
    Pass,
    Fail,
    NotApplicable,
}

/// What came of one example.
pub struct Tried {
    pub reports: Vec<ModelReport>,
    pub broken: Option<Broken>,
}

/// A promise that an example did not keep.
pub struct Broken {
    pub cause: String,
    /// The steps that found too much, or else those that should have found more.
    pub steps: Vec<Arc<Cause>>,
}

/// What came of one rule's examples.
#[derive(Default)]
pub struct Trial {
    /// For each example that broke its promise, what went wrong.
    pub failures: Vec<String>,
    /// The lines of the scenarios that some example made fail.
    pub failing_scenarios: BTreeSet<usize>,
    /// The lines of the steps that raised those findings.
    pub failing_steps: BTreeSet<usize>,
}

impl RuleTest {
    pub(crate) fn all_of(pack: &Path, examples: Option<&Path>, steps: &Vocabulary) -> Result<Vec<RuleTest>, LoadError> {
        let registry = Registry::new(steps)?;
        let pack = Loader::new(&registry).load(pack)?;
        if let Some(duplicate) = pack.duplicate_codes().next() {
            return Err(duplicate);
        }
        let elsewhere = examples.map(|folder| Place::Disk(folder.to_owned()).files(&["ifc"])).transpose()?;
        let features = pack.rules.into_iter().filter(|rule| rule.feature().is_some());
        features.map(|rule| RuleTest::of(rule, elsewhere.as_deref())).collect()
    }

    /// A rule with its examples among `files`, or else beside its feature.
    pub(crate) fn of(rule: Rule, files: Option<&[Place]>) -> Result<RuleTest, LoadError> {
        let files = files.map_or_else(|| rule.place.folder().files(&["ifc"]), |files| Ok(files.to_vec()))?;
        let mut examples: Vec<Example> = Vec::new();
        for file in files {
            let named =
                [file.clone(), file.folder()].into_iter().find_map(|place| Some((promise(&rule, &place)?, place)));
            match (named, examples.last_mut()) {
                (Some((_, place)), Some(last)) if last.place == place => last.models.push(file),
                (Some((promise, place)), _) => examples.push(Example { place, models: vec![file], promise }),
                (None, _) => {}
            }
        }
        Ok(RuleTest { rule, examples })
    }

    /// The rule's code.
    pub fn code(&self) -> &str {
        &self.rule.code
    }

    /// Checks each example. The error says which step found what, or what none found.
    pub fn run(&self) -> Result<(), String> {
        let failures = self.trial().failures;
        if failures.is_empty() { Ok(()) } else { Err(failures.join("\n")) }
    }

    pub(crate) fn checker(&self) -> Checker {
        Checker::of(vec![self.rule.clone()], Vec::new(), Vec::new(), Default::default())
    }

    pub(super) fn lack_of_examples(&self) -> String {
        let (Rule { file, line, code, .. }, lower) = (&self.rule, self.rule.code.to_lowercase());
        format!("{file}:{line}: {code} has no example; add pass-{lower}-….ifc and fail-{lower}-….ifc\n")
    }

    pub(crate) fn trial(&self) -> Trial {
        let (checker, mut trial) = (self.checker(), Trial::default());
        trial.failures.extend(self.examples.is_empty().then(|| self.lack_of_examples()));
        for example in &self.examples {
            let Tried { reports, broken } = example.try_on(&checker);
            let findings = reports.iter().flat_map(|report| &report.rules).flat_map(|rule| &rule.findings);
            trial.failing_steps.extend(findings.clone().map(|finding| finding.cause.step_line));
            trial.failing_scenarios.extend(findings.map(|finding| finding.cause.scenario_line));
            trial.failures.extend(broken.map(|broken| format!("{}\n{}", example.place, broken.cause)));
        }
        trial
    }
}

/// What the name of a file or folder promises of a rule.
fn promise(rule: &Rule, place: &Place) -> Option<Promise> {
    let name = place.stem().to_lowercase();
    let (promise, rest) = name.split_once('-')?;
    rest.strip_prefix(&rule.code.to_lowercase())
        .filter(|after| !after.starts_with(|next: char| next.is_ascii_digit()))?;
    match promise {
        "pass" => Some(Promise::Pass),
        "fail" => Some(Promise::Fail),
        "na" => Some(Promise::NotApplicable),
        _ => None,
    }
}

impl Example {
    pub fn promise(&self, rule: &Rule) -> String {
        let verdict = match self.promise {
            Promise::Pass => "passes",
            Promise::Fail => "has findings",
            Promise::NotApplicable => "does not apply",
        };
        format!("{} {verdict}", rule.code)
    }

    #[cfg(test)]
    pub fn must_fail(&self) -> bool {
        self.promise == Promise::Fail
    }

    /// `checker` has the one rule.
    pub fn try_on(&self, checker: &Checker) -> Tried {
        let contents = match self.models.iter().map(Place::read).collect::<Result<Vec<_>, _>>() {
            Ok(contents) => contents,
            Err(error) => {
                return Tried {
                    reports: Vec::new(),
                    broken: Some(Broken { cause: format!("  {error}\n"), steps: Vec::new() }),
                };
            }
        };
        let inputs = self.models.iter().zip(&contents).map(|(place, bytes)| Input::bytes(place.to_string(), &**bytes));
        let reports = checker.check_all(inputs, &Cancel::new());
        let stated: Vec<_> = contents.iter().map(|bytes| stated_flags(&read_text(bytes))).collect();
        Tried { broken: self.hold(&checker.rules()[0], &reports, &stated), reports }
    }

    fn hold(&self, rule: &Rule, reports: &[ModelReport], stated: &[Option<BTreeSet<u64>>]) -> Option<Broken> {
        let status = |report: &ModelReport| report.rules.first().map_or(RuleStatus::Undecided, |result| result.status);
        let order = [RuleStatus::Undecided, RuleStatus::Error, RuleStatus::Warning, RuleStatus::Passed];
        let worst = order.into_iter().find(|&worst| reports.iter().any(|report| status(report) == worst));
        let worst = worst.unwrap_or(RuleStatus::NotApplicable);
        let (promised, kept) = match self.promise {
            Promise::Pass => ("passed", worst == RuleStatus::Passed),
            Promise::Fail => ("a finding", matches!(worst, RuleStatus::Error | RuleStatus::Warning)),
            Promise::NotApplicable => ("not applicable", worst == RuleStatus::NotApplicable),
        };
        // Where one model of a folder states its flags, the others have none.
        let is_stated = stated.iter().any(Option::is_some);
        let stated = stated.iter().map(|flags| flags.clone().unwrap_or_default());
        let wrong = Vec::from_iter(
            reports.iter().zip(stated).filter(|(report, stated)| !kept || is_stated && flagged(report) != *stated),
        );
        let mut broken = Broken { cause: String::new(), steps: Vec::new() };
        if !kept {
            _ = writeln!(broken.cause, "  expected {promised}, but {} is {}", rule.code, worst.word());
        }
        for (report, stated) in &wrong {
            if reports.len() > 1 {
                _ = writeln!(broken.cause, "  in {}:", Plain(&report.path));
            }
            broken.explain(rule, report, stated);
        }
        (!wrong.is_empty()).then_some(broken)
    }
}

impl Broken {
    fn explain(&mut self, rule: &Rule, report: &ModelReport, stated: &BTreeSet<u64>) {
        for problem in report.read_problems.iter().filter(|problem| problem.loses_data) {
            _ = writeln!(self.cause, "  line {}: {}", problem.line.unwrap_or(1), Plain(&problem.message));
        }
        let Some(result) = report.rules.first() else { return };
        result.reason.iter().chain(&result.remarks).for_each(|text| _ = writeln!(self.cause, "  {}", Plain(text)));
        let extra =
            result.findings.iter().filter(|finding| finding.instance.is_none_or(|number| !stated.contains(&number)));
        for finding in extra.take(SHOWN) {
            let instance = finding.instance.map_or("the model".into(), |number| format!("#{number}"));
            _ = writeln!(self.cause, "  extra: {instance} {}", Plain(&finding.message));
            self.blame(rule, finding.cause.clone());
        }
        let missing: Vec<String> = stated.difference(&flagged(report)).map(|number| format!("#{number}")).collect();
        if !missing.is_empty() {
            _ = writeln!(self.cause, "  missing: {}", all_of(&missing));
        }
        if result.reason.is_none() && (!missing.is_empty() || result.findings.is_empty()) {
            let scenarios = rule.feature().into_iter().flat_map(|feature| &feature.scenarios).take(SHOWN);
            let last_steps = scenarios.filter_map(|scenario| Some(Cause::of(scenario, scenario.steps.last()?)));
            last_steps.for_each(|cause| self.blame(rule, Arc::new(cause)));
            _ = writeln!(self.cause, "  to see each step: ifc-rules trace {} {}", rule.file, Plain(&report.path));
        }
    }

    fn blame(&mut self, rule: &Rule, cause: Arc<Cause>) {
        let (scenario, step) = (Plain(&cause.scenario), Plain(&cause.step));
        _ = writeln!(self.cause, "    {}:{}: Scenario: {scenario}\n      {step}", rule.file, cause.step_line);
        self.steps.push(cause);
    }
}

fn flagged(report: &ModelReport) -> BTreeSet<u64> {
    report.rules.iter().flat_map(|result| &result.findings).filter_map(|finding| finding.instance).collect()
}

/// The numbers in an example's `/* flags: … */` comments.
fn stated_flags(text: &str) -> Option<BTreeSet<u64>> {
    let comments = text.split("/*").skip(1).filter_map(|rest| rest.split("*/").next()?.trim().strip_prefix("flags:"));
    let lists: Vec<&str> = comments.collect();
    let numbers = lists.iter().flat_map(|list| list.split(|character: char| !character.is_ascii_digit()));
    (!lists.is_empty()).then(|| numbers.filter_map(|number| number.parse().ok()).collect())
}
