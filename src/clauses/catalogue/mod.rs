//! Every clause of IFC2X3, IFC4 and IFC4X3_ADD2, by topic.
//!
//! A row starts with the releases that have the clause under that name: `always`, `ifc2x3`, `ifc4`, `ifc4x3`,
//! `until4` or `since4`. `.was("WR1")` adds IFC2X3's label for it, and `.on(…)` the entities that share it.

mod actors;
mod annotations;
mod assignments;
mod curves;
mod elements;
mod global;
mod objects;
mod placements;
mod profiles;
mod properties;
mod representations;
mod solids;
mod splines;
mod structural;
mod styles;
mod topology;
mod typing;
mod units;
mod values;

use super::clause::{Clause, Scope};
use super::constraint::Constraint;
use super::quality::Quality;

/// What the rows are written in.
mod terms {
    pub use crate::clauses::clause::{Clause, always, ifc2x3, ifc4, ifc4x3, since4, until4};
    pub use crate::clauses::constraint::{Constraint, Constraint::*, Likeness::*, Limit, Limit::*};
    pub use crate::clauses::quality::{Quality, Quality::*};
    pub use crate::clauses::subject::Subject;
    pub(super) use crate::clauses::wording::{self, Number, Words};
    pub(super) use crate::message::{Message, say};

    pub type Topic = &'static [Clause<Constraint>];

    pub const MANY: usize = usize::MAX;
    pub const NAMED: Constraint = Given(&["Name"]);
    pub const POSITIVE: Quality = Above(0.0);
    pub const NOT_NEGATIVE: Quality = AtLeast(0.0);
    pub const IN_2D: Quality = Dimension(2);
    pub const IN_3D: Quality = Dimension(3);
}

pub static TYPES: &[&[Clause<Quality>]] = &[values::CLAUSES];

static ENTITIES: &[terms::Topic] = &[
    actors::CLAUSES,
    annotations::CLAUSES,
    assignments::CLAUSES,
    curves::CLAUSES,
    elements::CLAUSES,
    objects::CLAUSES,
    placements::CLAUSES,
    profiles::CLAUSES,
    properties::CLAUSES,
    representations::CLAUSES,
    solids::CLAUSES,
    splines::CLAUSES,
    structural::CLAUSES,
    styles::CLAUSES,
    topology::CLAUSES,
    typing::CLAUSES,
    units::CLAUSES,
];

/// The topics whose clauses are judged instance by instance.
pub fn of_instances(scope: Scope) -> &'static [&'static [Clause<Constraint>]] {
    match scope {
        Scope::Entity => ENTITIES,
        Scope::Model => std::slice::from_ref(&global::CLAUSES),
        Scope::Type => &[],
    }
}
