//! Runs the scenarios of many features on one model.
//!
//! The scenarios form a tree in which those that start with the same steps share a branch, so a
//! shared selection is worked out once, and freed when its branch is done. Branches run in parallel.

use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use rustc_hash::FxHashMap;

use super::fault::Judgement;
use super::phrase::Kind;
use super::registry::Binding;
use super::rule::{Cause, Outcome, Rule};
use super::tables::Tables;
use super::{Undecided, World};

struct Node {
    binding: Arc<Binding>,
    tables: Arc<Tables>,
    children: Vec<usize>,
    /// Whether its step, or one below it, looks at absent members.
    keeps_absent: bool,
}

/// What came of a node. Nodes below one that ends its scenarios have none.
struct Ran {
    result: Result<Option<Arc<Judgement>>, Undecided>,
    time: Duration,
}

/// The steps of one rule: their nodes, and their places in the feature.
type Route = Vec<(usize, Arc<Cause>)>;

#[derive(Default)]
pub struct Plan {
    nodes: Vec<Node>,
    roots: Vec<usize>,
    /// For each rule, its route or why it cannot run.
    routes: Vec<Result<Route, String>>,
}

impl Plan {
    pub fn new(rules: &[Rule]) -> Plan {
        let mut plan = Plan::default();
        let mut known = FxHashMap::default();
        for rule in rules {
            let route = plan.add(rule, &mut known);
            plan.routes.push(route);
        }
        plan
    }

    fn add(&mut self, rule: &Rule, known: &mut FxHashMap<(Option<usize>, String), usize>) -> Result<Route, String> {
        let Some(feature) = rule.feature() else { return Ok(Route::new()) };
        let mut route = Route::new();
        for scenario in &feature.scenarios {
            let (mut parent, first) = (None, route.len());
            for step in &scenario.steps {
                let binding =
                    step.binding.as_ref().map_err(|reason| format!("{}:{}: {reason}", rule.file, step.line))?;
                let missing =
                    binding.arguments(Kind::Table).find_map(|name| feature.tables.missing(super::args::unquoted(name)));
                if let Some(reason) = missing {
                    return Err(format!("{}:{}: {reason}", rule.file, step.line));
                }
                let node = *known.entry((parent, identity(binding, &feature.tables))).or_insert_with(|| {
                    let node = self.nodes.len();
                    self.nodes.push(Node {
                        binding: binding.clone(),
                        tables: feature.tables.clone(),
                        children: Vec::new(),
                        keeps_absent: false,
                    });
                    parent.map_or(&mut self.roots, |parent: usize| &mut self.nodes[parent].children).push(node);
                    node
                });
                let (scenario_line, step_line) = (scenario.line, step.line);
                let cause =
                    Cause { scenario: scenario.title.clone(), step: step.text.clone(), scenario_line, step_line };
                route.push((node, Arc::new(cause)));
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

    /// The outcome of each of the rules that the plan was made from.
    pub fn run(&self, rules: &[Rule], world: &World) -> Vec<Outcome> {
        let ran: Vec<OnceLock<Ran>> = self.nodes.iter().map(|_| OnceLock::new()).collect();
        rayon::scope(|scope| self.spawn(&self.roots, world, &ran, scope));
        rules.iter().zip(&self.routes).map(|(rule, route)| outcome(rule, route, &ran)).collect()
    }

    fn spawn<'s>(&'s self, nodes: &[usize], world: &World, ran: &'s [OnceLock<Ran>], scope: &rayon::Scope<'s>) {
        for &index in nodes {
            let mut world = world.clone();
            scope.spawn(move |scope| {
                let (Node { binding, tables, children, keeps_absent }, start) = (&self.nodes[index], Instant::now());
                let result = world.run(binding, tables, *keeps_absent);
                let time = start.elapsed();
                tracing::trace!(step = binding.context.step.value, ?time);
                if result.is_ok() && !world.is_ruled_out() {
                    self.spawn(children, &world, ran, scope);
                }
                ran[index].get_or_init(|| Ran { result: result.map(|judgement| judgement.map(Arc::new)), time });
            });
        }
    }
}

/// Equal for steps that do the same thing, however they are spelt.
fn identity(binding: &Binding, tables: &Arc<Tables>) -> String {
    let (context, location) = (&binding.context, binding.definition.step.location);
    let arguments: Vec<&String> = context.matches.iter().skip(1).map(|(_, text)| text).collect();
    let tables = binding.arguments(Kind::Table).next().map(|_| Arc::as_ptr(tables));
    format!("{location} {} {arguments:?} {tables:?}", binding.judges())
}

fn outcome(rule: &Rule, route: &Result<Route, String>, ran: &[OnceLock<Ran>]) -> Outcome {
    let mut outcome = Outcome { undecided: route.as_ref().err().cloned(), ..Outcome::default() };
    for (node, cause) in route.iter().flatten() {
        let Some(Ran { result, time }) = ran[*node].get() else { continue };
        outcome.time += *time;
        let judgement = result.as_ref().ok().and_then(Option::as_ref);
        if let Some(reason) = result.as_ref().err().or(judgement.and_then(|judgement| judgement.doubt.as_ref())) {
            outcome.undecided.get_or_insert_with(|| format!("{}:{}: {reason}", rule.file, cause.step_line));
        }
        outcome.judgements.extend(judgement.map(|judgement| (cause.clone(), judgement.clone())));
    }
    outcome
}
