//! Runs the scenarios of many features on one model, or on several in step.
//!
//! The scenarios form a tree in which those that start with the same steps share a branch, so a
//! shared selection is worked out once, and freed when its branch is done. Branches run in parallel.

use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use cucumber::step::Location;
use rustc_hash::FxHashMap;

use super::fault::Judgement;
use super::rule::{Cause, Outcome, Rule};
use super::tables::Tables;
use super::world::Company;
use super::{Binding, Notes, Undecided, World};
use crate::message::say;

struct Node {
    binding: Arc<Binding>,
    tables: Arc<Tables>,
    children: Vec<usize>,
    /// Whether its step, or one below it, looks at absent members.
    keeps_absent: bool,
}

/// What came of a node in one model. Nodes below one that ends its scenarios have none.
struct Ran {
    result: Result<Option<Arc<Judgement>>, Undecided>,
    notes: Notes,
    time: Duration,
}

/// For each model, what came of a node.
type Slot = OnceLock<Vec<Option<Ran>>>;

/// The steps of one rule: their nodes, and their places in the feature.
type Route = Vec<(usize, Arc<Cause>)>;

#[derive(Default)]
pub struct Plan {
    nodes: Vec<Node>,
    roots: Vec<usize>,
    /// For each rule, its route or why it cannot run.
    routes: Vec<Result<Route, String>>,
}

/// Equal for steps that do the same thing after the same steps, however they are spelt.
#[derive(PartialEq, Eq, Hash)]
struct Identity<'r> {
    parent: Option<usize>,
    definition: Location,
    judges: bool,
    means_classes: bool,
    arguments: &'r [(Option<String>, String)],
    rows: &'r [Vec<String>],
    doc_string: Option<&'r str>,
    tables: *const Tables,
}

impl Plan {
    /// Rules that are not `wanted` have nothing to run.
    pub fn new(rules: &[Rule], wanted: impl Fn(&Rule) -> bool) -> Plan {
        let mut plan = Plan::default();
        let mut known = FxHashMap::default();
        for rule in rules {
            let route = if wanted(rule) { plan.add(rule, &mut known) } else { Ok(Route::new()) };
            plan.routes.push(route);
        }
        plan
    }

    fn add<'r>(&mut self, rule: &'r Rule, known: &mut FxHashMap<Identity<'r>, usize>) -> Result<Route, String> {
        let Some(feature) = rule.feature() else { return Ok(Route::new()) };
        let mut route = Route::new();
        for scenario in &feature.scenarios {
            let (mut parent, first) = (None, route.len());
            for step in &scenario.steps {
                let binding = step.binding.as_ref().map_err(|reason| rule.located(step.line, reason))?;
                let identity = Identity {
                    parent,
                    definition: binding.definition.step.location,
                    judges: binding.judges(),
                    means_classes: binding.means_classes,
                    arguments: &binding.args.context.matches[1..],
                    rows: binding.args.rows(),
                    doc_string: binding.args.doc_string(),
                    tables: Arc::as_ptr(&feature.tables),
                };
                let node = *known.entry(identity).or_insert_with(|| self.grow(parent, binding, &feature.tables));
                route.push((node, Arc::new(rule.cause(scenario, step))));
                parent = Some(node);
                if binding.definition.step.sees_absent {
                    route[first..].iter().for_each(|(node, _)| self.nodes[*node].keeps_absent = true);
                }
            }
        }
        let mut seen = rustc_hash::FxHashSet::default();
        route.retain(|(node, _)| seen.insert(*node));
        Ok(route)
    }

    fn grow(&mut self, parent: Option<usize>, binding: &Arc<Binding>, tables: &Arc<Tables>) -> usize {
        let node = self.nodes.len();
        self.nodes.push(Node {
            binding: binding.clone(),
            tables: tables.clone(),
            children: Vec::new(),
            keeps_absent: false,
        });
        parent.map_or(&mut self.roots, |parent| &mut self.nodes[parent].children).push(node);
        node
    }

    /// For each world, the outcome of each of the rules that the plan was made from.
    pub fn run(&self, rules: &[Rule], worlds: &[World]) -> Vec<Vec<Outcome>> {
        let slots: Vec<Slot> = self.nodes.iter().map(|_| OnceLock::new()).collect();
        rayon::scope(|scope| self.spawn(&self.roots, worlds, &slots, scope));
        let outcomes = |model| {
            let ran =
                |node: usize| slots[node].get().and_then(|all: &Vec<Option<Ran>>| all.get::<usize>(model)?.as_ref());
            rules.iter().zip(&self.routes).map(|(rule, route)| outcome(rule, route, ran)).collect()
        };
        (0..worlds.len()).map(outcomes).collect()
    }

    /// The number of its steps.
    pub fn size(&self) -> usize {
        self.nodes.len()
    }

    /// Of a step and those below it.
    fn size_from(&self, node: usize) -> usize {
        let mut pending = vec![node];
        std::iter::from_fn(|| pending.pop().map(|node| pending.extend(&self.nodes[node].children))).count()
    }

    fn spawn<'s>(&'s self, nodes: &[usize], worlds: &[World], slots: &'s [Slot], scope: &rayon::Scope<'s>) {
        for &index in nodes {
            let (node, mut worlds) = (&self.nodes[index], worlds.to_vec());
            scope.spawn(move |scope| {
                // One model after the other, so that the first can work out what all of them need.
                let company = Company::of(&worlds);
                let mut ran: Vec<_> = worlds.iter_mut().map(|world| node.run(world, company.clone())).collect();
                // What one model could not contribute may be what another is compared with.
                let failure = ran.iter().flatten().find_map(|ran| ran.result.as_ref().err().cloned());
                let goes_on = failure.is_none() && !worlds.iter().all(World::is_ruled_out);
                if let Some(reason) = failure {
                    ran.iter_mut().flatten().for_each(|ran| ran.result = Err(reason.clone()));
                }
                worlds
                    .iter()
                    .take(1)
                    .for_each(|own| own.gauge().advance(if goes_on { 1 } else { self.size_from(index) }));
                if goes_on {
                    self.spawn(&node.children, &worlds, slots, scope);
                }
                slots[index].get_or_init(|| ran);
            });
        }
    }
}

impl Node {
    fn run(&self, world: &mut World, company: Option<Arc<Company>>) -> Option<Ran> {
        if world.is_ruled_out() {
            return None;
        }
        let start = Instant::now();
        let result = world.run(&self.binding, &self.tables, self.keeps_absent, company);
        let time = start.elapsed();
        tracing::trace!(step = self.binding.args.context.step.value, ?time);
        Some(Ran { result: result.map(|judgement| judgement.map(Arc::new)), notes: world.take_notes(), time })
    }
}

fn outcome<'r>(rule: &Rule, route: &Result<Route, String>, ran: impl Fn(usize) -> Option<&'r Ran>) -> Outcome {
    let mut outcome = Outcome { undecided: route.as_ref().err().cloned(), ..Outcome::default() };
    let (mut remarks, mut emptied) = (Vec::new(), Vec::new());
    for (node, cause) in route.iter().flatten() {
        let Some(Ran { result, notes, time }) = ran(*node) else { continue };
        outcome.time += *time;
        outcome.add(rule, cause, result.clone());
        outcome.left_out.extend(&notes.left_out);
        remarks.extend(notes.remarks.iter().cloned());
        let step = &cause.step;
        match &notes.found_instead {
            Some(found) => emptied.push(say!("judged-nothing-because", step, found)),
            // Most of buildingSMART's rules do not apply to a given model, and that is no news.
            None if notes.has_emptied && !rule.has_type() => emptied.push(say!("judged-nothing", step)),
            None => {}
        }
    }
    if outcome.judgements.is_empty() && outcome.undecided.is_none() && !rule.place.is_built_in() {
        remarks.splice(..0, emptied);
    }
    for remark in remarks {
        if !outcome.remarks.contains(&remark) {
            outcome.remarks.push(remark);
        }
    }
    outcome
}
