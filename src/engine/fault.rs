//! What a step can say against an instance, and why it may be unable to say anything.

use std::fmt::Display;
use std::sync::Arc;

use crate::model::Id;

/// What is wrong with a member of the selection, or with the model.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Fault {
    pub(crate) message: String,
    pub(crate) expected: Option<String>,
    pub(crate) observed: Option<String>,
    /// For a fault of the whole model, the instances that cause it.
    pub(crate) culprits: Vec<Id>,
    /// For a fault in the file's text, its byte offset.
    pub(crate) offset: Option<usize>,
}

impl Fault {
    /// The message goes on from the instance's name: "has no material".
    pub fn new(message: impl Into<String>) -> Fault {
        Fault { message: message.into(), expected: None, observed: None, culprits: Vec::new(), offset: None }
    }

    /// What the rule asks for.
    #[must_use]
    pub fn expected(self, expected: impl Display) -> Fault {
        Fault { expected: Some(expected.to_string()), ..self }
    }

    /// What the model has instead.
    #[must_use]
    pub fn observed(self, observed: impl Display) -> Fault {
        Fault { observed: Some(observed.to_string()), ..self }
    }

    /// "has `what` `observed`, needs `expected`".
    pub(crate) fn mismatch(what: impl Display, observed: impl Display, expected: impl Display) -> Fault {
        Fault::new(format!("has {what} {observed}, needs {expected}")).expected(expected).observed(observed)
    }

    pub(crate) fn caused_by(self, culprits: impl IntoIterator<Item = Id>) -> Fault {
        Fault { culprits: culprits.into_iter().collect(), ..self }
    }
}

/// Why a step could not finish. It makes the step's rule `undecided`.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Undecided(String);

impl Undecided {
    /// The engine adds the feature's file and line to the reason.
    pub fn new(reason: impl Into<String>) -> Undecided {
        Undecided(reason.into())
    }
}

/// A fault with the instances that it is about.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Raised {
    /// The instance that the report names.
    pub instance: Option<Id>,
    /// The instance that was judged, which may lie some steps away from it.
    pub subject: Option<Id>,
    pub fault: Fault,
}

impl Raised {
    pub fn on(instance: Option<Id>, fault: Fault) -> Raised {
        Raised { instance, subject: instance, fault }
    }
}

/// What a `Then` found, when it met something to judge.
#[derive(Clone, Debug, Default)]
pub struct Judgement {
    /// The instances that it applied to, each once.
    pub checked: Arc<[Id]>,
    pub raised: Vec<Raised>,
}
