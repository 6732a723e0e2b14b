//! What a rule sees of some instances, in a form that can be compared between a model and a part of it.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::engine::{Cancel, Judgement, Member, Rule, Stepper, World};
use crate::language::query::QueryValue;
use crate::language::{Statement, Surroundings};
use crate::model::{Id, Instance, Model};

#[derive(Default)]
pub struct Observation {
    /// For each step that met a watched instance, in the order in which they ran.
    encounters: Vec<Encounter>,
    /// Every instance with a finding, watched or not. The project stands for the model as a whole.
    pub flagged: BTreeSet<u64>,
    /// The other elements of the watched ones' clashes.
    pub counterparts: BTreeSet<u64>,
}

/// What one step made of one instance.
#[derive(PartialEq)]
struct Encounter {
    /// The lines of the scenario and of the step.
    lines: [usize; 2],
    instance: u64,
    brackets: Vec<QueryValue>,
    stays_selected: bool,
    is_judged: bool,
    /// The kind of each fault, and the digest of its words unless those depend on the rest of the file.
    faults: BTreeSet<(&'static str, Option<u32>)>,
}

impl Observation {
    /// The error says where the rule could not go on, and why.
    pub fn of(
        rule: &Rule,
        model: &Arc<Model>,
        path: &str,
        watched: &BTreeSet<u64>,
        cancel: &Cancel,
    ) -> Result<Observation, String> {
        let mut observation = Observation::default();
        let Some(feature) = rule.feature() else { return Ok(observation) };
        let watched = Vec::from_iter(watched.iter().filter_map(|&number| model.by_number(number)));
        let project = model.instances_of("IfcProject").next().map(Instance::id);
        let surroundings = Surroundings { tables: feature.tables.clone(), ..Surroundings::default() };
        for scenario in &feature.scenarios {
            let mut stepper = Stepper::resume(feature, World::on(model.clone(), path, cancel.clone()));
            for step in &scenario.steps {
                let binding = step.binding.as_ref().map_err(|reason| rule.located(step.line, reason))?;
                let statement = binding.parsed::<Statement>();
                let is_subject = |statement: &Statement, id: Id| {
                    is_member(&stepper.world, id) || Some(id) == project && statement.is_about_model()
                };
                let brackets = |instance: &Instance| match statement {
                    Some(statement) if is_subject(statement, instance.id()) => {
                        statement.brackets_for(&stepper.world, instance.id(), &surroundings)
                    }
                    _ => Vec::new(),
                };
                let brackets = Vec::from_iter(watched.iter().map(brackets));
                let judgement =
                    stepper.run_despite_doubt(binding).map_err(|reason| rule.located(step.line, &reason))?;
                let is_about_model = judgement.is_some() && !stepper.world.has_selection();
                let Judgement { checked, raised, .. } = judgement.unwrap_or_default();
                let flagged = raised.iter().filter_map(|raised| raised.instance.or(project));
                observation.flagged.extend(flagged.map(|id| model.instance(id).number()));
                let compares_words = !statement.is_some_and(Statement::looks_beyond_element);
                for (instance, brackets) in watched.iter().zip(brackets) {
                    let id = Some(instance.id());
                    let about_it =
                        raised.iter().filter(|raised| raised.instance.or(project) == id || raised.subject == id);
                    let faults = about_it.map(|raised| &*raised.fault);
                    let others = faults.clone().filter_map(|fault| fault.other.as_ref());
                    observation.counterparts.extend(others.map(|other| other.product.instance));
                    let faults =
                        faults.map(|fault| (fault.message.kind(), compares_words.then(|| fault.message.digest())));
                    observation.add(Encounter {
                        lines: [scenario.line, step.line],
                        instance: instance.number(),
                        brackets,
                        stays_selected: leads_to_member(&stepper.world, instance.id()),
                        is_judged: checked.contains(instance.id()) || is_about_model && id == project,
                        faults: faults.collect(),
                    });
                }
                if stepper.world.is_ruled_out() {
                    break;
                }
            }
        }
        Ok(observation)
    }

    fn add(&mut self, encounter: Encounter) {
        let Encounter { brackets, stays_selected, is_judged, faults, .. } = &encounter;
        if *stays_selected || *is_judged || !brackets.is_empty() || !faults.is_empty() {
            self.encounters.push(encounter);
        }
    }

    /// Whether each step saw the same values of the watched instances, and made the same of them.
    pub fn agrees_with(&self, other: &Observation) -> bool {
        self.encounters == other.encounters
    }

    pub fn has_failure(&self) -> bool {
        self.encounters.iter().any(|encounter| !encounter.faults.is_empty())
    }

    pub fn has_judged(&self) -> bool {
        self.encounters.iter().any(|encounter| encounter.is_judged)
    }

    pub fn has_selected(&self) -> bool {
        !self.encounters.is_empty()
    }
}

fn is_member(world: &World, id: Id) -> bool {
    world.members().filter_map(Member::instance).any(|instance| instance.id() == id)
}

/// Whether it is selected, or the selection has moved on from it.
fn leads_to_member(world: &World, id: Id) -> bool {
    world.members().flat_map(Member::lineage).filter_map(Member::instance).any(|instance| instance.id() == id)
}

/// The instance, the kind and the clause of each finding of some rules.
pub type Breaches = BTreeSet<(Option<u64>, &'static str, Option<Arc<str>>)>;

pub fn breaches(rules: &[Rule], model: &Arc<Model>, cancel: &Cancel) -> Breaches {
    let mut found = Breaches::new();
    for feature in rules.iter().filter_map(Rule::feature) {
        for scenario in &feature.scenarios {
            let mut stepper = Stepper::resume(feature, World::on(model.clone(), "", cancel.clone()));
            for binding in scenario.steps.iter().flat_map(|step| &step.binding) {
                let Ok(judgement) = stepper.run_despite_doubt(binding) else { break };
                found.extend(judgement.iter().flat_map(|judgement| &judgement.raised).map(|raised| {
                    let number = raised.instance.map(|id| model.instance(id).number());
                    (number, raised.fault.message.kind(), raised.fault.clause.clone())
                }));
                if stepper.world.is_ruled_out() {
                    break;
                }
            }
        }
    }
    found
}
