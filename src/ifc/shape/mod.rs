//! Reads representation items into the points, edges and meshes of [`crate::geometry`].

mod cache;
pub(crate) mod curves;
pub(crate) mod faces;
pub(crate) mod frames;
pub(crate) mod points;
pub(crate) mod precision;
pub(crate) mod primitives;
pub(crate) mod segments;
pub(crate) mod shells;
#[cfg(test)]
mod tests;
mod trimming;
pub(crate) mod usage;

pub(crate) use cache::once_per_instance;

use crate::ifc::units;
use crate::message::{Message, say};
use crate::model::{Instance, List, Model, Value};

/// Nothing that is built is this large in any unit, and products of smaller numbers cannot overflow.
const LARGEST: f64 = 1e30;

/// How deep curves may be built on other curves. It also ends the reading of a curve that contains itself.
pub(crate) const MAX_NESTING: usize = 16;

/// Geometry that cannot be evaluated: which instance, and why.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{0}")]
pub(crate) struct Unusable(pub(crate) Box<Message>);

pub(crate) type Result<T> = std::result::Result<T, Unusable>;

#[cold]
pub(crate) fn unusable(instance: Instance, problem: Message) -> Unusable {
    Unusable(say!("shape-unusable", instance, line = instance.line(), problem).into())
}

/// `wanted` selects among the wordings of `shape-attribute-form`.
#[cold]
pub(crate) fn misfit(owner: Instance, attribute: &str, value: &Value, wanted: &str) -> Unusable {
    unusable(owner, say!("shape-attribute-form", attribute, wanted, value))
}

/// A number that is safe to compute with.
pub(crate) fn measure(value: &Value) -> Option<f64> {
    value.number().filter(is_safe)
}

fn is_safe(number: &f64) -> bool {
    number.abs() < LARGEST
}

/// The instance that an attribute must refer to.
pub(crate) fn part<'m>(owner: Instance<'m>, attribute: &str) -> Result<Instance<'m>> {
    let value = owner.get(attribute);
    value.instance().ok_or_else(|| misfit(owner, attribute, &value, "instance"))
}

/// [`part`] where the attribute is known to be the first, as in the faces and loops that are most of a model.
#[inline(always)]
fn first_part<'m>(owner: Instance<'m>, attribute: &str) -> Result<Instance<'m>> {
    debug_assert_eq!(owner.entity().position(attribute), Some(0));
    owner.at(0).instance().map_or_else(|| part(owner, attribute), Ok)
}

pub(crate) fn optional_part<'m>(owner: Instance<'m>, attribute: &str) -> Result<Option<Instance<'m>>> {
    (!owner.get(attribute).is_null()).then(|| part(owner, attribute)).transpose()
}

/// The members of an attribute that must be a list. Whether it is long enough is for the schema check to say.
pub(crate) fn list<'m>(owner: Instance<'m>, attribute: &str) -> Result<List<'m>> {
    match owner.get(attribute) {
        Value::List(members) => Ok(members),
        other => Err(misfit(owner, attribute, &other, "list")),
    }
}

/// The instances that an attribute must list.
pub(crate) fn parts<'m>(owner: Instance<'m>, attribute: &'static str) -> Result<Parts<'m>> {
    Ok(Parts { members: list(owner, attribute)?, owner, attribute })
}

/// [`parts`] where the attribute is known to be the first.
#[inline(always)]
pub(crate) fn first_parts<'m>(owner: Instance<'m>, attribute: &'static str) -> Result<Parts<'m>> {
    debug_assert_eq!(owner.entity().position(attribute), Some(0));
    match owner.at(0) {
        Value::List(members) => Ok(Parts { members, owner, attribute }),
        _ => parts(owner, attribute),
    }
}

pub(crate) struct Parts<'m> {
    members: List<'m>,
    owner: Instance<'m>,
    attribute: &'static str,
}

impl<'m> Iterator for Parts<'m> {
    type Item = Result<Instance<'m>>;

    #[inline(always)]
    fn next(&mut self) -> Option<Result<Instance<'m>>> {
        match self.members.next_instance() {
            None if !self.members.is_empty() => self.refuse().map(Err),
            found => found.map(Ok),
        }
    }
}

impl Parts<'_> {
    #[cold]
    fn refuse(&mut self) -> Option<Unusable> {
        Some(misfit(self.owner, self.attribute, &self.members.next()?, "instances"))
    }
}

pub(crate) fn number(owner: Instance, attribute: &str) -> Result<f64> {
    let value = owner.get(attribute);
    measure(&value).ok_or_else(|| misfit(owner, attribute, &value, "number"))
}

pub(crate) fn optional_number(owner: Instance, attribute: &str) -> Result<Option<f64>> {
    (!owner.get(attribute).is_null()).then(|| number(owner, attribute)).transpose()
}

pub(crate) fn numbers(owner: Instance, attribute: &str) -> Result<Vec<f64>> {
    let member = |value| measure(&value).ok_or_else(|| misfit(owner, attribute, &value, "numbers"));
    list(owner, attribute)?.map(member).collect()
}

/// Whether a sense or an orientation is true. Only an explicit false reverses anything.
#[inline]
pub(crate) fn agrees(owner: Instance, attribute: &str) -> bool {
    owner.get(attribute).boolean() != Some(false)
}

/// The project's plane angle unit, in which the parameter of a conic is given.
pub(crate) fn radians_per_unit(model: &Model) -> f64 {
    struct Radians(f64);
    model.memo(|| Radians(units::project_factor(model, "PLANEANGLEUNIT"))).0
}
