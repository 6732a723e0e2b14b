//! Holds each rule to its examples.

use std::collections::BTreeSet;
use std::fmt::Write as _;
use std::path::Path;

use crate::engine::pack::{Loader, Place};
use crate::engine::{Checker, Input, LoadError, ModelReport, Registry, Rule, RuleReport, RuleStatus, Step, read_text};
use crate::report::Plain;

/// A rule with its examples: small IFC files named `pass-`, `fail-` or `na-` and the rule's code.
///
/// A failing example may state which instances must be flagged, and no others, in a comment such
/// as `/* flags: #12 #15 */`.
pub struct RuleTest {
    pub(crate) rule: Rule,
    pub(crate) examples: Vec<Example>,
}

pub struct Example {
    pub place: Place,
    promise: Promise,
}

#[derive(Clone, Copy, PartialEq)]
enum Promise {
    Pass,
    Fail,
    NotApplicable,
}

/// What came of one rule's examples.
#[derive(Default)]
pub struct Trial {
    /// For each example that broke its promise, what went wrong.
    pub failures: Vec<String>,
    /// The lines of the scenarios that some example made fail.
    pub failing_scenarios: BTreeSet<usize>,
}

impl RuleTest {
    /// Finds each feature of a pack, and its examples below `examples` or else beside the feature.
    /// `steps` are your own, if you have any.
    pub fn discover(pack: &Path, examples: Option<&Path>, steps: &[Step]) -> Result<Vec<RuleTest>, LoadError> {
        let registry = Registry::with(steps)?;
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
        Ok(RuleTest { examples: files.into_iter().filter_map(|place| Example::of(&rule, place)).collect(), rule })
    }

    /// The line and the title of each scenario that no example made fail. An outline counts as one, and
    /// a `...000` rule, which only reports presence, has none.
    pub(crate) fn never_failing(&self, trial: &Trial) -> Vec<(usize, &str)> {
        let scenarios = self
            .rule
            .feature()
            .filter(|_| !self.rule.code.ends_with("000"))
            .map_or(&[][..], |feature| &feature.scenarios);
        let outlines = scenarios.chunk_by(|a, b| a.outline_line == b.outline_line);
        let untried = outlines.filter(|rows| !rows.iter().any(|row| trial.failing_scenarios.contains(&row.line)));
        untried.map(|rows| (rows[0].outline_line, rows[0].title.as_str())).collect()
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

    pub(crate) fn trial(&self) -> Trial {
        let (rule, mut trial) = (&self.rule, Trial::default());
        if self.examples.is_empty() {
            let code = rule.code.to_lowercase();
            trial.failures.push(format!(
                "{}:{}: {} has no example; add pass-{code}-….ifc and fail-{code}-….ifc\n",
                rule.file, rule.line, rule.code
            ));
        }
        let checker = Checker::of(vec![rule.clone()], Vec::new(), Vec::new());
        for example in &self.examples {
            let result = example.place.read().map_err(|error| format!("  {error}\n")).and_then(|bytes| {
                let report = checker.check(Input::bytes(example.place.to_string(), &*bytes));
                let findings = report.rules.iter().flat_map(|rule| &rule.findings);
                trial.failing_scenarios.extend(findings.map(|finding| finding.cause.scenario_line));
                example.hold(rule, &report, stated_flags(&read_text(&bytes)))
            });
            trial.failures.extend(result.err().map(|cause| format!("{}\n{cause}", example.place)));
        }
        trial
    }
}

impl Example {
    fn of(rule: &Rule, place: Place) -> Option<Example> {
        let name = place.stem().to_lowercase();
        let (promise, rest) = name.split_once('-')?;
        let after_code = rest.strip_prefix(&rule.code.to_lowercase())?;
        let promise = match promise {
            "pass" => Promise::Pass,
            "fail" => Promise::Fail,
            "na" => Promise::NotApplicable,
            _ => return None,
        };
        (!after_code.starts_with(|next: char| next.is_ascii_digit())).then_some(Example { place, promise })
    }

    fn hold(&self, rule: &Rule, report: &ModelReport, stated: Option<BTreeSet<u64>>) -> Result<(), String> {
        let problems = report.read_problems.iter().filter(|problem| problem.loses_data);
        let problems: String = problems
            .map(|problem| format!("  line {}: {}\n", problem.line.unwrap_or(1), Plain(&problem.message)))
            .collect();
        let Some(result) = report.rules.first() else { return Err(problems) };
        let (promised, kept) = match self.promise {
            Promise::Pass => ("passed", result.status == RuleStatus::Passed),
            Promise::Fail => ("a finding", matches!(result.status, RuleStatus::Error | RuleStatus::Warning)),
            Promise::NotApplicable => ("not applicable", result.status == RuleStatus::NotApplicable),
        };
        let flagged: BTreeSet<u64> = result.findings.iter().filter_map(|finding| finding.instance).collect();
        if kept && stated.as_ref().is_none_or(|stated| *stated == flagged) {
            return Ok(());
        }
        let verdict = if kept {
            String::new()
        } else {
            format!("  expected {promised}, but {} is {}\n", rule.code, result.status.word())
        };
        Err(format!("{verdict}{problems}{}", self.explain(rule, result, stated, &flagged)))
    }

    fn explain(
        &self,
        rule: &Rule,
        result: &RuleReport,
        stated: Option<BTreeSet<u64>>,
        flagged: &BTreeSet<u64>,
    ) -> String {
        let mut text = result.reason.iter().map(|reason| format!("  {}\n", Plain(reason))).collect::<String>();
        let stated = stated.unwrap_or_default();
        for finding in result
            .findings
            .iter()
            .filter(|finding| finding.instance.is_none_or(|number| !stated.contains(&number)))
            .take(10)
        {
            let instance = finding.instance.map_or("the model".into(), |number| format!("#{number}"));
            let cause = &finding.cause;
            _ = writeln!(text, "  extra: {instance} {}", Plain(&finding.message));
            _ = writeln!(
                text,
                "    {}:{}: Scenario: {}\n      {}",
                rule.file,
                cause.step_line,
                Plain(&cause.scenario),
                Plain(&cause.step)
            );
        }
        let missing: Vec<String> = stated.difference(flagged).map(|number| format!("#{number}")).collect();
        if !missing.is_empty() {
            _ = writeln!(text, "  missing: {}", missing.join(", "));
        }
        if result.reason.is_none() && (!missing.is_empty() || result.findings.is_empty()) {
            for scenario in rule.feature().iter().flat_map(|feature| &feature.scenarios).take(10) {
                let Some(last) = scenario.steps.last() else { continue };
                _ = writeln!(
                    text,
                    "    {}:{}: Scenario: {}\n      {}",
                    rule.file,
                    last.line,
                    Plain(&scenario.title),
                    Plain(&last.text)
                );
            }
            _ = writeln!(text, "  to see each step: ifc-rules trace {} {}", rule.file, self.place);
        }
        text
    }
}

/// The numbers in an example's `/* flags: … */` comments.
fn stated_flags(text: &str) -> Option<BTreeSet<u64>> {
    let comments = text.split("/*").skip(1).filter_map(|rest| rest.split("*/").next()?.trim().strip_prefix("flags:"));
    let lists: Vec<&str> = comments.collect();
    let numbers = lists.iter().flat_map(|list| list.split(|character: char| !character.is_ascii_digit()));
    (!lists.is_empty()).then(|| numbers.filter_map(|number| number.parse().ok()).collect())
}
