//! Faults that make any verdict on a model unsafe: unknown entities, references to nothing, and
//! cycles of references, which define a thing by itself.

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::{Id, Instance, Model};
use crate::message::say;
use crate::schema;
use crate::spf::{Problem, ProblemKind, token};

/// Each takes a byte for every instance.
const MOST_SEARCHES: usize = 4;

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

pub fn reference_cycles(model: &Model, suspects: &[u32]) -> Vec<Problem> {
    // Threads can share the search for any cycle, but which instance reports it depends on the order.
    let share = suspects.len().div_ceil(rayon::current_num_threads().min(MOST_SEARCHES)).max(1);
    let has_cycle = suspects.par_chunks(share).any(|some| !search(model, some).is_empty());
    if has_cycle { search(model, suspects) } else { Vec::new() }
}

/// The attributes that may lawfully lead back. Two space boundaries name each other, and IFC2X3's record of project
/// orders lists relationships that may relate it. Each other one that can holds a part, a parent or a basis.
const LEADING_BACK: [&str; 2] = ["CorrespondingBoundary", "Records"];

/// All that an instance refers to, but through an attribute of [`LEADING_BACK`]. Even that may not name the instance itself.
fn defining_references(instance: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    let start = LEADING_BACK.iter().find_map(|name| instance.written_at(instance.entity().position(name)?));
    let exempt = start.map_or(0..0, |start| start..token::separator(instance.model().bytes(), start));
    let is_defining = move |(offset, number): &(usize, u64)| !exempt.contains(offset) || *number == instance.number();
    instance.cited_numbers().filter(is_defining).filter_map(move |(_, number)| instance.model().by_number(number))
}

/// Searches depth first from each suspect, in ascending order, among the instances above it.
fn search(model: &Model, suspects: &[u32]) -> Vec<Problem> {
    let mut problems = Vec::new();
    let mut visits = vec![Visit::Fresh; model.len()];
    let mut path = Vec::new();
    for lowest in suspects.iter().map(|&place| Id::new(place)) {
        let mut next = Some(model.instance(lowest));
        loop {
            match next.map(|target| (target, &mut visits[target.id().index()])) {
                Some((target, visit @ Visit::Fresh)) => {
                    *visit = Visit::Open;
                    path.push((target, defining_references(target)));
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
            next = targets.find(|target| target.id() >= lowest && target.record().refers());
        }
    }
    problems
}
