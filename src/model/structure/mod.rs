//! Holds a model to the structure that its EXPRESS schema declares. WHERE rules are not checked.

mod inverses;
mod keys;
mod records;
mod selects;
#[cfg(test)]
mod tests;
mod wording;

use rayon::prelude::*;

use super::{Id, Model};

/// A part of what a schema declares.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aspect {
    Abstract,
    AttributeCount,
    Required,
    Derived,
    Type,
    Bounds,
    Repeats,
    Width,
    Inverse,
    Key,
}

/// How one instance departs from the schema.
#[derive(Debug)]
pub struct Violation {
    pub aspect: Aspect,
    pub instance: Id,
    /// Where the value starts, if one value is at fault.
    pub offset: Option<usize>,
    /// It goes on from the instance's name.
    pub message: String,
    pub expected: String,
    pub observed: String,
}

/// All violations, in an order that does not depend on the number of threads. Unknown entities and
/// references to nothing are among the model's problems instead.
pub fn violations(model: &Model) -> Vec<Violation> {
    let checks: [fn(&Model) -> Vec<Violation>; 3] = [records::violations, inverses::violations, keys::violations];
    checks.par_iter().flat_map_iter(|check| check(model)).collect()
}
