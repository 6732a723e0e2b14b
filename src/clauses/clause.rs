//! A row of the catalogue: a requirement, and the names under which the schemas declare it.

use super::Description;
use crate::message::Message;
use crate::schema::{Entity, Release, Schema};

/// What a clause is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// Each instance of an entity.
    Entity,
    /// Each value of a defined type.
    Type,
    /// The whole model: a global rule.
    Model,
}

/// What a row asks of an instance, or of a value.
pub trait Requirement: Copy + 'static {
    const SCOPE: Scope;

    /// The requirement as a sentence. `owner` is the entity or type that declares the clause.
    fn sentence(&self, owner: &str) -> Message;
}

#[derive(Clone, Copy)]
pub struct Clause<R> {
    /// `Owner.Label`, or a bare name if `owners` says who declares it.
    name: &'static str,
    owners: Owners,
    /// Whether IFC2X3, IFC4 and IFC4X3 have it under that name.
    releases: [bool; 3],
    /// Its label in IFC2X3, if that has it under another.
    former: Option<&'static str>,
    requirement: R,
}

#[derive(Clone, Copy)]
enum Owners {
    Named,
    Listed(&'static [&'static str]),
    Matching(fn(&Schema, &Entity) -> bool),
    /// A global rule, which is judged on each instance of this entity.
    Model(&'static str),
}

const fn row<R>(releases: [bool; 3], name: &'static str, requirement: R) -> Clause<R> {
    Clause { name, owners: Owners::Named, releases, former: None, requirement }
}

pub const fn always<R>(name: &'static str, requirement: R) -> Clause<R> {
    row([true, true, true], name, requirement)
}

pub const fn ifc2x3<R>(name: &'static str, requirement: R) -> Clause<R> {
    row([true, false, false], name, requirement)
}

pub const fn ifc4<R>(name: &'static str, requirement: R) -> Clause<R> {
    row([false, true, false], name, requirement)
}

pub const fn ifc4x3<R>(name: &'static str, requirement: R) -> Clause<R> {
    row([false, false, true], name, requirement)
}

pub const fn until4<R>(name: &'static str, requirement: R) -> Clause<R> {
    row([true, true, false], name, requirement)
}

pub const fn since4<R>(name: &'static str, requirement: R) -> Clause<R> {
    row([false, true, true], name, requirement)
}

impl<R: Copy> Clause<R> {
    /// IFC2X3 has the clause too, under this label.
    pub const fn was(self, label: &'static str) -> Self {
        Clause { former: Some(label), ..self }
    }

    /// Each of these entities or types declares the clause.
    pub const fn on(self, owners: &'static [&'static str]) -> Self {
        Clause { owners: Owners::Listed(owners), ..self }
    }

    /// Each entity that passes the test declares the clause.
    pub const fn on_each(self, test: fn(&Schema, &Entity) -> bool) -> Self {
        Clause { owners: Owners::Matching(test), ..self }
    }

    /// It is a global rule, whose findings go to instances of this entity.
    pub const fn across(self, entity: &'static str) -> Self {
        Clause { owners: Owners::Model(entity), ..self }
    }

    fn label(&self, release: Release) -> Option<&'static str> {
        let own = self.name.rsplit('.').next().filter(|_| self.releases[release as usize]);
        own.or(self.former.filter(|_| release == Release::Ifc2x3))
    }

    fn owners(&self, schema: &Schema, visit: &mut dyn FnMut(&'static str)) {
        match self.owners {
            Owners::Named => self.name.split('.').take(1).for_each(visit),
            Owners::Listed(owners) => owners.iter().copied().for_each(visit),
            Owners::Matching(test) => {
                schema.entities().iter().filter(|entity| test(schema, entity)).for_each(|entity| visit(entity.name));
            }
            Owners::Model(entity) => visit(entity),
        }
    }

    fn full_name(&self, owner: &str, label: &str) -> String {
        if matches!(self.owners, Owners::Model(_)) { label.to_owned() } else { format!("{owner}.{label}") }
    }
}

/// A clause of one entity or type of one schema.
pub struct Declared<R: 'static> {
    pub owner: &'static str,
    label: &'static str,
    release: Release,
    row: &'static Clause<R>,
}

/// The clauses that a schema declares among some topics of the catalogue.
pub fn declared<R: Requirement>(topics: &[&'static [Clause<R>]], schema: &Schema) -> Vec<Declared<R>> {
    let (mut found, release) = (Vec::new(), schema.release);
    for (row, label) in topics.iter().copied().flatten().filter_map(|row| Some((row, row.label(release)?))) {
        row.owners(schema, &mut |owner| found.push(Declared { owner, label, release, row }));
    }
    found
}

impl<R: Requirement> Declared<R> {
    pub fn name(&self) -> String {
        self.row.full_name(self.owner, self.label)
    }

    #[inline]
    pub fn requirement(&self) -> &'static R {
        &self.row.requirement
    }

    pub fn sentence(&self) -> Message {
        self.row.requirement.sentence(self.owner)
    }

    /// It reads the other releases' schemas, so it is not for every run.
    pub fn description(&self) -> Description {
        let name_in = |release: Release| {
            let (label, mut is_owner) = (self.row.label(release)?, false);
            self.row.owners(release.schema(), &mut |owner| is_owner |= owner == self.owner);
            is_owner.then(|| (release, self.row.full_name(self.owner, label)))
        };
        Description {
            name: self.name(),
            release: self.release,
            scope: if matches!(self.row.owners, Owners::Model(_)) { Scope::Model } else { R::SCOPE },
            requirement: self.sentence(),
            names: Release::ALL.into_iter().filter_map(name_in).collect(),
        }
    }
}
