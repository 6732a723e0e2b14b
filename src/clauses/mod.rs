//! The WHERE clauses and global rules of the schemas.
//!
//! `catalogue` lists every clause by its name, with the [`Constraint`](constraint::Constraint) that it
//! stands for. A constraint finds fault only with what it knows: a value that is left out, or that fails
//! the structural check, makes it hold.

mod catalogue;
mod clause;
mod constraint;
mod dimension;
mod quality;
mod referents;
mod requirement;
mod subject;
#[cfg(test)]
mod tests;
mod values;
mod wording;

use std::sync::LazyLock;

use rayon::prelude::*;

pub use clause::Scope;
use clause::{Declared, Requirement};
use subject::Context;

use crate::message::Message;
use crate::model::structure::Flaws;
use crate::model::{Id, Model};
use crate::schema::{Entity, Release, Schema};

/// How many instances make one parallel task.
const BATCH: usize = 8192;

/// A clause as one schema declares it.
#[derive(Debug)]
pub struct Description {
    /// `IfcWall.WR1`, or the bare name of a global rule.
    pub name: String,
    pub release: Release,
    pub scope: Scope,
    /// What it asks for, as a sentence.
    pub requirement: Message,
    /// Its name in each release that has it.
    pub names: Vec<(Release, String)>,
}

/// The instances that break one clause, in the order of their numbers.
#[derive(Debug)]
pub struct Broken {
    pub name: String,
    pub requirement: Message,
    /// Each message goes on from the instance's name.
    pub breaches: Vec<(Id, Message)>,
}

/// A breach, with the position of its clause among those being judged.
type Found = (usize, Id, Message);

/// The clauses of its release that a model breaks, in the order of their names.
pub fn broken(model: &Model, flaws: &Flaws, scope: Scope) -> Vec<Broken> {
    let (context, schema) = (Context::new(model, flaws), model.schema());
    match scope {
        Scope::Type => {
            let clauses = clause::declared(catalogue::TYPES, schema);
            grouped(&clauses, values::breaches(&context, &clauses))
        }
        Scope::Entity | Scope::Model => {
            let clauses = clause::declared(catalogue::of_instances(scope), schema);
            grouped(&clauses, instance_breaches(&context, &clauses))
        }
    }
}

/// The clause of this name in each release that has one. Letter case does not matter.
pub fn describe(name: &str) -> Vec<Description> {
    let all = Release::ALL.into_iter().flat_map(|release| descriptions(release.schema(), name));
    all.collect()
}

/// Whether a word looks like the name of a clause, unlike a code such as `IFC101`.
pub fn may_be_name(word: &str) -> bool {
    let rest = word.split_at_checked(3).filter(|(start, _)| start.eq_ignore_ascii_case("Ifc"));
    rest.is_some_and(|(_, rest)| rest.contains(|letter: char| letter.is_ascii_alphabetic()))
}

/// The name of every clause of any release.
pub fn all_names() -> &'static [String] {
    static NAMES: LazyLock<Vec<String>> = LazyLock::new(|| Release::ALL.into_iter().flat_map(names).collect());
    &NAMES
}

fn names(release: Release) -> Vec<String> {
    let schema = release.schema();
    let of_instances = [Scope::Entity, Scope::Model].map(catalogue::of_instances);
    let mut names = Vec::from_iter(clause::declared(catalogue::TYPES, schema).iter().map(Declared::name));
    names.extend(of_instances.iter().flat_map(|topics| clause::declared(topics, schema)).map(|one| one.name()));
    names.sort_unstable();
    names
}

fn descriptions(schema: &Schema, name: &str) -> Vec<Description> {
    fn matching<R: Requirement>(clauses: Vec<Declared<R>>, name: &str) -> Vec<Description> {
        let is_wanted = |clause: &&Declared<R>| clause.name().eq_ignore_ascii_case(name);
        clauses.iter().filter(is_wanted).map(Declared::description).collect()
    }
    let mut found = matching(clause::declared(catalogue::TYPES, schema), name);
    for scope in [Scope::Entity, Scope::Model] {
        found.extend(matching(clause::declared(catalogue::of_instances(scope), schema), name));
    }
    found
}

fn instance_breaches(context: &Context, clauses: &[Declared<constraint::Constraint>]) -> Vec<Found> {
    let (model, schema) = (context.model, context.model.schema());
    let mut applicable: Vec<Vec<usize>> = vec![Vec::new(); schema.entities().len()];
    for (position, clause) in clauses.iter().enumerate() {
        let Some(owner) = schema.entity(clause.owner).filter(|owner| !model.ids_of(owner).is_empty()) else { continue };
        schema.family_of(owner).iter().for_each(|entity| applicable[usize::from(entity.id)].push(position));
    }
    let plan = |entity: &Entity| Some(&applicable[usize::from(entity.id)]).filter(|positions| !positions.is_empty());
    in_batches(model, plan, |positions, id, found| {
        let subject = context.judged(id);
        for &position in *positions {
            let clause = &clauses[position];
            found.extend(clause.requirement().breach(subject, clause.owner).map(|message| (position, id, message)));
        }
    })
}

/// Visits, in parallel, the instances of each entity for which there is a plan. It keeps to the order of their
/// numbers, since an instance mostly refers to its neighbours in the file, which are then in the cache.
fn in_batches<P: Sync>(
    model: &Model,
    plan: impl Fn(&Entity) -> Option<P>,
    visit: impl Fn(&P, Id, &mut Vec<Found>) + Sync,
) -> Vec<Found> {
    let if_present = |entity| if model.range_of(entity, false).is_empty() { None } else { plan(entity) };
    let plans: Vec<Option<P>> = model.schema().entities().iter().map(if_present).collect();
    let batch = |start: usize| {
        let mut found = Vec::new();
        for id in (start..model.len().min(start + BATCH)).map(|place| Id::new(place as u32)) {
            if let Some(Some(plan)) = plans.get(usize::from(model.instance(id).record().kind())) {
                visit(plan, id, &mut found);
            }
        }
        found
    };
    (0..model.len()).into_par_iter().step_by(BATCH).filter(|_| !model.stop().is_due()).flat_map_iter(batch).collect()
}

fn grouped<R: Requirement>(clauses: &[Declared<R>], found: Vec<Found>) -> Vec<Broken> {
    let mut by_clause = vec![Vec::new(); clauses.len()];
    found.into_iter().for_each(|(position, id, message)| by_clause[position].push((id, message)));
    let mut broken = Vec::new();
    for (clause, breaches) in clauses.iter().zip(by_clause).filter(|(_, breaches)| !breaches.is_empty()) {
        broken.push(Broken { name: clause.name(), requirement: clause.sentence(), breaches });
    }
    broken.sort_by(|a, b| a.name.cmp(&b.name));
    broken
}
