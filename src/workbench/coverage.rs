//! The parts of a rule that its examples do not put to the test.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::RuleTest;
use super::examples::Trial;
use crate::engine::{Binding, Cancel, Feature, Flow, Input, Scenario, Stepper, World};
use crate::message::{Message, say};

impl RuleTest {
    /// By line: each scenario or `Then` step that no example fails, and each filter that drops nothing from any example.
    /// An outline counts as one scenario.
    pub(crate) fn untested(&self, trial: &Trial) -> BTreeMap<usize, Message> {
        let mut notes = BTreeMap::new();
        let Some(feature) = self.rule.feature() else { return notes };
        let dropping = self.dropping_steps(feature);
        for rows in feature.scenarios.chunk_by(|one, other| one.outline_line == other.outline_line) {
            let scenario = &rows[0];
            if scenario.can_fail() && !rows.iter().any(|row| trial.failing_scenarios.contains(&row.line)) {
                notes.insert(scenario.outline_line, say!("scenario-never-fails", title = &scenario.title));
                continue;
            }
            for step in &scenario.steps {
                let Ok(binding) = &step.binding else { continue };
                if is_demand(binding) && !trial.failing_steps.contains(&step.line) {
                    notes.insert(step.line, say!("step-never-fails", step = &step.text));
                } else if is_filter(binding) && !dropping.contains(&step.line) {
                    notes.insert(step.line, say!("filter-never-drops", step = &step.text));
                }
            }
        }
        notes
    }

    /// The lines of the steps that make the selection smaller in some example.
    fn dropping_steps(&self, feature: &Feature) -> BTreeSet<usize> {
        let (mut lines, cancel) = (BTreeSet::new(), Cancel::new());
        let has_filter =
            |scenario: &&Scenario| scenario.steps.iter().flat_map(|step| &step.binding).any(|step| is_filter(step));
        let scenarios = Vec::from_iter(feature.scenarios.iter().filter(has_filter));
        if scenarios.is_empty() {
            return lines;
        }
        for place in self.examples.iter().flat_map(|example| &example.models) {
            // An example that cannot be read has broken its promise, which is told.
            let Ok(bytes) = place.read() else { continue };
            let name = place.to_string();
            let Ok(model) = Input::bytes(&name, bytes).read_with(&cancel.gauge, &cancel.stop) else { continue };
            let world = World::on(Arc::new(model), &name, cancel.clone());
            for scenario in &scenarios {
                let mut stepper = Stepper::resume(feature, world.clone());
                for step in &scenario.steps {
                    let before = stepper.world.members().count();
                    if stepper.run(&step.binding).is_err() {
                        break;
                    }
                    if stepper.world.is_ruled_out() || stepper.world.members().count() < before {
                        lines.insert(step.line);
                    }
                    if stepper.world.is_ruled_out() {
                        break;
                    }
                }
            }
        }
        lines
    }
}

fn is_demand(binding: &Binding) -> bool {
    let only_moves =
        matches!(binding.flow(), Flow::Starts | Flow::Moves | Flow::Follows | Flow::Referenced | Flow::GoesBack);
    let only_names = binding.parsed::<crate::language::NamedValue>().is_some();
    binding.judges() && binding.definition.step.can_fail && !only_moves && !only_names
}

fn is_filter(binding: &Binding) -> bool {
    let tests = matches!(
        binding.flow(),
        Flow::Keeps
            | Flow::TestsType
            | Flow::TestsAttribute
            | Flow::TestsValue
            | Flow::TestsLists
            | Flow::TestsWhole
            | Flow::ReadsStored
    );
    !binding.judges() && (tests || binding.flow() == Flow::Relates && !binding.args.has("follow"))
}
