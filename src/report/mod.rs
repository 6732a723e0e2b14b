//! One file or folder for each output format, and what they share.

pub mod baseline;
pub mod bcf;
mod causes;
pub mod columns;
pub mod csv;
pub mod draft;
mod escape;
mod extras;
mod format;
pub mod html;
pub mod inventory;
pub mod issues;
pub mod json;
pub mod junit;
pub mod outcomes;
mod picture;
pub mod query;
mod room;
pub mod sarif;
mod scene;
mod stream;
mod table;
pub mod takeoff;
pub mod template;
pub mod text;
pub mod wording;
mod xlsx;

pub use escape::{Cell, Plain};
pub use extras::{Extras, Wanted};
pub use format::{Format, Options, write};

use rustc_hash::FxHashMap;

use crate::engine::{Finding, Fixer, ModelReport, ReadProblem, Report, Rule, RuleReport, RuleStatus};
use crate::message::Lang;

/// All that one run of `check` has to tell.
pub struct Run<'c> {
    pub report: Report,
    /// In the order of each readable model's results.
    pub rules: &'c [Rule],
    /// One for each model.
    pub extras: Vec<Extras>,
    /// How many findings of each rule to list, if the user has said.
    pub most: Option<usize>,
    pub deny_warnings: bool,
}

impl Run<'_> {
    fn lang(&self) -> Lang {
        self.report.lang
    }

    /// The place of the model, and the number, of the second element of a finding in the model at `place`.
    fn other_of(&self, finding: &Finding, place: usize) -> Option<(usize, u64)> {
        let (other, models) = (finding.other.as_deref()?, &self.report.models);
        let home = std::iter::once(place).chain(0..models.len()).find(|&own| models[own].path == *other.model)?;
        Some((home, other.product.instance))
    }

    /// What pictures show of a product of the model at `home`, in the coordinates of the model at `place`.
    fn things_of(
        &self,
        home: usize,
        number: u64,
        place: usize,
    ) -> impl Iterator<Item = std::borrow::Cow<'_, scene::Thing>> {
        self.extras[home].scene.iter().flat_map(move |scene| {
            let viewer = self.extras[place].scene.as_ref().unwrap_or(scene);
            scene.things_of(number).map(move |thing| scene.seen_from(viewer, thing))
        })
    }
}

/// At most `most` findings, in their order. Where some must be left out, those that a baseline
/// already has go first.
fn listed(findings: &[Finding], most: Option<usize>) -> Vec<&Finding> {
    let Some(most) = most.filter(|&most| most < findings.len()) else { return findings.iter().collect() };
    let mut room_for_old = most.saturating_sub(findings.iter().filter(|finding| !finding.is_old()).count());
    let fits =
        |finding: &&Finding| !finding.is_old() || room_for_old.checked_sub(1).map(|room| room_for_old = room).is_some();
    findings.iter().filter(fits).take(most).collect()
}

/// The read problems that no rule has made a finding of, with those that lose data first.
fn untold_problems(model: &ModelReport) -> Vec<&ReadProblem> {
    if model.read_problems.is_empty() {
        return Vec::new();
    }
    let findings = model.rules.iter().flat_map(|rule| &rule.findings);
    // A finding that the baseline has is not shown, and a loss is why there is no verdict.
    let told: FxHashMap<_, bool> = findings
        .filter(|finding| finding.column.is_some())
        .map(|finding| ((finding.line, finding.column, &*finding.kind), finding.is_old()))
        .collect();
    let is_untold = |problem: &&ReadProblem| {
        told.get(&(problem.line, problem.column, problem.kind)).is_none_or(|&is_old| is_old && problem.loses_data)
    };
    let mut untold: Vec<&ReadProblem> = model.read_problems.iter().filter(is_untold).collect();
    untold.sort_by_key(|problem| !problem.loses_data);
    untold
}

impl Finding {
    /// The baseline has it too.
    fn is_old(&self) -> bool {
        self.new == Some(false)
    }
}

impl RuleReport {
    /// It has findings that no modeller can do anything about, which reports therefore show last.
    fn is_for_exporter(&self) -> bool {
        self.fixed_by == Some(Fixer::Exporter) && matches!(self.status, RuleStatus::Error | RuleStatus::Warning)
    }

    /// It has findings, and the baseline has all of them.
    fn has_only_old_findings(&self) -> bool {
        self.finding_count > 0 && self.baseline.as_ref().is_some_and(|changes| changes.new_count == 0)
    }
}
