//! What each form of constraint asks for, as `explain` and the `expected` of a finding say it.

use super::clause::{Requirement, Scope};
use super::constraint::{Constraint, Likeness, Limit};
use super::quality::Quality;
use super::wording::{any_of, attribute, bounds, either};
use crate::message::{Message, all_of, say};

impl Requirement for Quality {
    const SCOPE: Scope = Scope::Type;

    fn sentence(&self, owner: &str) -> Message {
        say!("asks-of-type", owner, quality = self.wording())
    }
}

impl Requirement for Constraint {
    const SCOPE: Scope = Scope::Entity;

    fn sentence(&self, owner: &str) -> Message {
        let limited = |size, limits: &[Limit], is_strict| {
            let bounds = all_of(limits.iter().map(|limit| limit.wording(is_strict)));
            say!("asks-size", size = attribute(size), bounds)
        };
        match *self {
            Constraint::Given(names) => say!("asks-given", attributes = any_of(names)),
            Constraint::Needs(name, needed) => {
                say!("asks-given-with", given = attribute(name), needed = any_of(needed))
            }
            Constraint::Together(one, other) => say!("asks-together", one = attribute(one), other = attribute(other)),
            Constraint::UserDefined(choices, meaning) => say!("asks-user-defined", choices = any_of(choices), meaning),
            Constraint::Its(path, quality) => {
                say!("asks-of-value", attribute = attribute(path), quality = quality.wording())
            }
            Constraint::Each(path, Quality::NotA(entities)) => {
                say!("asks-of-no-member", attribute = attribute(path), entities = either(entities))
            }
            Constraint::Each(path, quality) => {
                say!("asks-of-each-member", attribute = attribute(path), quality = quality.wording())
            }
            Constraint::Count(path, least, most) => {
                say!("asks-count", attribute = attribute(path), bounds = bounds(least, most))
            }
            Constraint::Among(path, entities, least, most) => {
                let (entities, bounds) = (either(entities), bounds(least, most));
                say!("asks-count-among", attribute = attribute(path), entities, bounds)
            }
            Constraint::AsMany(one, other) => say!("asks-as-many", one = attribute(one), other = attribute(other)),
            Constraint::Alike(list, likeness) => {
                say!("asks-members-agree", attribute = attribute(list), likeness = likeness.wording())
            }
            Constraint::Match(one, other, likeness) => {
                say!("asks-values-agree", one = attribute(one), other = attribute(other), likeness = likeness.wording())
            }
            Constraint::Apart(one, other) => say!("asks-apart", one, other),
            Constraint::UniqueNames(list) => say!("asks-unique-names", attribute = attribute(list)),
            Constraint::Below(size, limits) => limited(size, limits, true),
            Constraint::UpTo(size, limits) => limited(size, limits, false),
            Constraint::Is(_, state) => say!("asks-state", state = state()),
            Constraint::IsNot(_, state) => say!("asks-not-state", state = state()),
            Constraint::OwnType => say!("asks-own-type", owner),
            Constraint::Special(requirement, _) => requirement(),
            Constraint::CannotFail(reason) => say!("asks-nothing", reason = reason()),
        }
    }
}

impl Likeness {
    pub fn wording(self) -> Message {
        let likeness = match self {
            Likeness::InDimension => "dimension",
            Likeness::InType => "type",
            Likeness::InProfileType => "profile-type",
            Likeness::InCellCount => "cell-count",
        };
        say!("clause-likeness", likeness)
    }
}

impl Limit {
    /// "below half its depth" if it is strict, and else "at most half its depth".
    pub fn wording(self, is_strict: bool) -> Message {
        let limit = match self {
            Limit::Whole(size) => say!("clause-limit-whole", size = attribute(size)),
            Limit::Half(size) => say!("clause-limit-half", size = attribute(size)),
            Limit::HalfLess(size, other) => {
                say!("clause-limit-half-less", size = attribute(size), other = attribute(other))
            }
            Limit::HalfRest(size, other) => {
                say!("clause-limit-half-rest", size = attribute(size), other = attribute(other))
            }
        };
        say!("clause-bound", is_strict, limit)
    }
}
