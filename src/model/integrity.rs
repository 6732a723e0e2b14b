//! Faults that make any verdict on a model unsafe: unknown entities, references to nothing, and
//! cycles of references, which no IFC entity allows.

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::{Id, Instance, Model};
use crate::message::say;
use crate::schema;
use crate::spf::{Problem, ProblemKind};

pub fn unknown_entities(model: &Model) -> impl Iterator<Item = Problem> {
    model.ids_of(model.schema().unknown()).iter().map(|&id| {
        let instance = model.instance(id);
        let (number, schema) = (instance.number(), model.schema().identifier);
        let message = match instance.record().keyword(model.bytes()) {
            "" => say!("complex-instance"),
            keyword => match schema::all().find(|other| other.entity(keyword).is_some()) {
                Some(other) => say!("entity-of-other-schema", schema, other = other.identifier),
                None => say!("entity-unknown", schema),
            },
        };
        Problem::new(instance.record().start(), ProblemKind::UnknownEntity, message).of_instance(number)
    })
}

/// `earlier` tells the records that were lost from those that were never there.
pub fn dangling_references(model: &Model, earlier: &[Problem]) -> Vec<Problem> {
    let lost: &FxHashSet<u64> = &earlier.iter().filter_map(|problem| problem.instance).collect();
    let in_one = |&id: &Id| {
        let instance = model.instance(id);
        instance.cited_numbers().filter(|&(_, number)| model.by_number(number).is_none()).map(
            move |(offset, number)| {
                let message = if lost.contains(&number) {
                    say!("refers-to-lost", number)
                } else {
                    say!("refers-to-nothing", number)
                };
                Problem::new(offset, ProblemKind::DanglingReference, message).of_instance(instance.number())
            },
        )
    };
    model.ids().par_iter().flat_map_iter(in_one).collect()
}

#[derive(Clone, Copy, PartialEq)]
enum Visit {
    Fresh,
    Open,
    Reported,
    Done,
}

/// Searches depth first from each suspect, in ascending order, among the instances above it.
pub fn reference_cycles(model: &Model, suspects: &[u32]) -> Vec<Problem> {
    let is_suspect = |&lowest: &Id| !ends_soon(model.instance(lowest), lowest, &mut 64);
    let suspects: Vec<Id> =
        suspects.par_iter().with_min_len(256).map(|&place| Id::new(place)).filter(is_suspect).collect();
    let mut problems = Vec::new();
    let mut visits = vec![Visit::Fresh; if suspects.is_empty() { 0 } else { model.len() }];
    let mut path = Vec::new();
    for lowest in suspects {
        let mut next = Some(model.instance(lowest));
        loop {
            match next.map(|target| (target, &mut visits[target.id().index()])) {
                Some((target, visit @ Visit::Fresh)) => {
                    *visit = Visit::Open;
                    path.push((target, target.references()));
                }
                Some((target, visit @ Visit::Open)) => {
                    *visit = Visit::Reported;
                    let message = match path.last() {
                        Some((last, _)) if *last != target => {
                            say!("reference-cycle", last)
                        }
                        _ => say!("refers-to-itself"),
                    };
                    let problem = Problem::new(target.record().start(), ProblemKind::ReferenceCycle, message);
                    problems.push(problem.of_instance(target.number()));
                }
                Some(_) => {}
                None => path.pop().into_iter().for_each(|(left, _)| visits[left.id().index()] = Visit::Done),
            }
            let Some((_, targets)) = path.last_mut() else { break };
            next = targets.find(|&target| leads_on(target, lowest));
        }
    }
    problems
}

fn leads_on(target: Instance, lowest: Id) -> bool {
    target.id() >= lowest && target.record().refers()
}

/// Whether all ways from an instance end within a number of references. Most do, which threads can tell side by side.
fn ends_soon(from: Instance, lowest: Id, allowed: &mut usize) -> bool {
    from.references().all(|target| {
        *allowed = allowed.saturating_sub(1);
        *allowed > 0 && (!leads_on(target, lowest) || ends_soon(target, lowest, allowed))
    })
}
