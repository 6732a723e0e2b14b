//! Compares findings with those of an earlier JSON report.

mod matching;
mod read;

use std::path::Path;

use rayon::prelude::*;
pub use read::Baseline;
use read::OldModel;

use crate::engine::{Changes, Finding, ModelReport, ModelStatus, Rule, RuleReport, RuleStatus, file_name};

impl Baseline {
    /// Marks each finding as new or not, and notes the fixed ones. Gives the paths of the models that
    /// the baseline lacks, whose findings are all new.
    pub fn compare(&self, models: &mut [ModelReport], rules: &[Rule]) -> Vec<String> {
        let paths: Vec<String> = models.iter().map(|model| model.path.clone()).collect();
        let mut strangers = Vec::new();
        for model in models {
            let old = self.counterpart(&model.path, &paths);
            strangers.extend(old.is_none().then(|| model.path.clone()));
            let is_whole = model.read_problems.iter().all(|problem| !problem.loses_data);
            model.rules.par_iter_mut().zip(rules).for_each(|(result, rule)| {
                let old = old.and_then(|old| old.rules.iter().find(|old| old.code == rule.code));
                let old = Vec::from_iter(old.into_iter().flat_map(|old| &old.findings).map(Finding::from));
                compare_rule(result, rule, &old, is_whole);
            });
        }
        strangers
    }

    /// The model of the same path; else the only one of the same file name; else the only one.
    fn counterpart(&self, path: &str, paths: &[String]) -> Option<&OldModel> {
        let only = |alike: &dyn Fn(&str) -> bool| {
            let old = Vec::from_iter(self.models.iter().filter(|old| alike(&old.path)));
            (old.len() == 1 && paths.iter().filter(|path| alike(path)).count() == 1).then(|| old[0])
        };
        let same = self.models.iter().find(|old| Path::new(&old.path) == Path::new(path));
        same.or_else(|| only(&|other| file_name(other) == file_name(path))).or_else(|| only(&|_| true))
    }
}

/// A model's status with the baseline's findings set aside. What was undecided behind an old error
/// comes to the fore.
pub fn status_of_news(model: &ModelReport) -> ModelStatus {
    if model.schema.is_none() || model.status == ModelStatus::Undecided {
        return model.status;
    }
    let counts = |rule: &&RuleReport| rule.status == RuleStatus::Undecided || !rule.has_only_old_findings();
    let loss = model.read_problems.iter().any(|problem| problem.loses_data).then_some(ModelStatus::Undecided);
    let statuses = model.rules.iter().filter(counts).map(|rule| rule.status.for_model());
    statuses.chain(loss).fold(ModelStatus::Passed, Ord::max)
}

fn compare_rule(result: &mut RuleReport, rule: &Rule, old: &[Finding], is_whole: bool) {
    result.findings.iter_mut().for_each(|finding| finding.new = Some(true));
    // What has been waived since is not fixed, so waived findings take part.
    let gone = matching::mark_old(result.findings.iter_mut().chain(&mut result.waived).collect(), old, rule);
    // A finding that could not be looked for is not fixed.
    let is_decided = is_whole && result.status != RuleStatus::Undecided;
    let fixed: Vec<Finding> = gone.into_iter().filter(|_| is_decided).cloned().collect();
    let unchanged_count = result.findings.iter().filter(|finding| finding.is_old()).count();
    let new_count = result.finding_count - unchanged_count;
    result.baseline = Some(Changes { new_count, unchanged_count, fixed_count: fixed.len(), fixed });
}
