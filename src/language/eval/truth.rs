//! What a condition comes to: it holds, fails or cannot tell.

use super::Evaluated;
use super::item::{Gap, Item, Lack};
use crate::language::syntax::{Operand, Value};
use crate::model::Instance;

#[derive(Clone, Copy)]
pub enum Truth<'m> {
    Holds,
    Fails,
    /// A value is missing, or of another kind than what it is compared with. No `not` can make that pass.
    Unknown(Doubt<'m>),
    /// A value is missing, and the step says `if it has one`.
    Excused,
}

/// Why a condition cannot tell.
#[derive(Clone, Copy)]
pub struct Doubt<'m> {
    pub lack: Lack<'m>,
    /// The instance that lacks the value.
    pub holder: Option<Instance<'m>>,
}

use Truth::{Excused, Fails, Holds, Unknown};

/// Whatever the doubts.
impl PartialEq for Truth<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::mem::discriminant(self) == std::mem::discriminant(other)
    }
}

impl From<bool> for Truth<'_> {
    fn from(holds: bool) -> Self {
        if holds { Holds } else { Fails }
    }
}

impl std::ops::Not for Truth<'_> {
    type Output = Self;

    fn not(self) -> Self {
        match self {
            Holds => Fails,
            Fails => Holds,
            other => other,
        }
    }
}

impl<'m> Doubt<'m> {
    /// About an item of a value, which is missing or else of the wrong kind.
    pub fn about(item: &Item<'m>, what: &'m Value) -> Doubt<'m> {
        Doubt { lack: item.lack().unwrap_or(Lack { what, gap: Gap::OtherKind, within: None }), holder: item.holder }
    }
}

impl<'m> Truth<'m> {
    pub fn unknown(what: &'m Value, gap: Gap, holder: Option<Instance<'m>>) -> Truth<'m> {
        Unknown(Doubt { lack: Lack { what, gap, within: None }, holder })
    }

    /// For an item of an operand that is missing.
    pub fn lacking(operand: &'m Operand, item: &Item<'m>) -> Truth<'m> {
        if operand.optional && item.is_absent() { Excused } else { Unknown(Doubt::about(item, &operand.value)) }
    }

    pub fn passes(self) -> bool {
        matches!(self, Holds | Excused)
    }

    pub fn is_unknown(self) -> bool {
        matches!(self, Unknown(_))
    }

    pub fn all(truths: impl IntoIterator<Item = Evaluated<Truth<'m>>>) -> Evaluated<Truth<'m>> {
        Truth::strongest(truths, Excused, |truth| match truth {
            Fails => 0,
            Unknown(_) => 1,
            Holds => 2,
            Excused => 3,
        })
    }

    pub fn any(truths: impl IntoIterator<Item = Evaluated<Truth<'m>>>) -> Evaluated<Truth<'m>> {
        Truth::strongest(truths, Fails, |truth| match truth {
            Holds => 0,
            Excused => 1,
            Unknown(_) => 2,
            Fails => 3,
        })
    }

    /// The first of the least rank. One of rank 0 settles it, also where another could not be worked out: otherwise
    /// the result would depend on which of the two came first.
    fn strongest(
        truths: impl IntoIterator<Item = Evaluated<Truth<'m>>>,
        of_none: Truth<'m>,
        rank: impl Fn(Truth) -> u8,
    ) -> Evaluated<Truth<'m>> {
        let (mut best, mut failure) = (of_none, None);
        for truth in truths {
            match truth {
                Ok(truth) if rank(truth) == 0 => return Ok(truth),
                Ok(truth) if rank(truth) < rank(best) => best = truth,
                Ok(_) => {}
                Err(reason) => _ = failure.get_or_insert(reason),
            }
        }
        failure.map_or(Ok(best), Err)
    }
}
