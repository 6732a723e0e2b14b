//! What a step can say against an instance, and why it may be unable to say anything.

use std::borrow::Borrow;
use std::fmt::Display;
use std::hash::Hash;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::Diagnostic;
use crate::message::{Argument, Message, say};
use crate::model::{Id, Model};
use crate::spf::NumberSet;

/// A [`Fault`] of a kind, with arguments as [`say!`](crate::message::say) takes them.
macro_rules! fault {
    ($($said:tt)*) => { $crate::engine::Fault::of($crate::message::say!($($said)*)) };
}
pub(crate) use fault;

/// What is wrong with a member of the selection, or with the model.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Fault {
    pub(crate) message: Message,
    pub(crate) expected: Option<Argument>,
    pub(crate) observed: Option<Argument>,
    /// The named constraint of the standard that is broken.
    pub(crate) clause: Option<Arc<str>>,
    /// For a fault of the whole model, the instances that cause it.
    pub(crate) culprits: Vec<Id>,
    /// Whether the fault itself says that no product owns the instance.
    pub(crate) ownerless: bool,
    pub(crate) other: Option<Arc<super::Counterpart>>,
    /// For a fault in the file's text, its byte offset.
    pub(crate) offset: Option<usize>,
}

impl Fault {
    /// The message goes on from the instance's name: "has no material".
    pub fn new(message: impl Into<String>) -> Fault {
        Fault::of(message.into().into())
    }

    pub(crate) fn of(message: Message) -> Fault {
        let culprits = Vec::new();
        Fault {
            message,
            expected: None,
            observed: None,
            clause: None,
            culprits,
            ownerless: false,
            other: None,
            offset: None,
        }
    }

    /// What the rule asks for.
    #[must_use]
    pub fn expected(self, expected: impl Display) -> Fault {
        Fault { expected: Some(expected.to_string().into()), ..self }
    }

    /// What the model has instead.
    #[must_use]
    pub fn observed(self, observed: impl Display) -> Fault {
        Fault { observed: Some(observed.to_string().into()), ..self }
    }

    /// What the rule asks for and what the model has instead, to be worded with the message.
    pub(crate) fn sides(self, expected: impl Into<Argument>, observed: impl Into<Argument>) -> Fault {
        Fault { expected: Some(expected.into()), observed: Some(observed.into()), ..self }
    }

    /// "has `what` `observed`, needs `expected`".
    pub(crate) fn mismatch(
        what: impl Into<Argument>,
        observed: impl Into<Argument>,
        expected: impl Into<Argument>,
    ) -> Fault {
        let (observed, expected) = (observed.into(), expected.into());
        fault!("mismatch", what = what.into(), observed = &observed, expected = &expected).sides(expected, observed)
    }

    pub(crate) fn clause(self, name: impl Into<Arc<str>>) -> Fault {
        Fault { clause: Some(name.into()), ..self }
    }

    /// Places the fault at a byte offset of the file.
    pub(crate) fn at(self, offset: Option<usize>) -> Fault {
        Fault { offset, ..self }
    }

    pub(crate) fn ownerless(self) -> Fault {
        Fault { ownerless: true, ..self }
    }

    pub(crate) fn caused_by(self, culprits: impl IntoIterator<Item = Id>) -> Fault {
        Fault { culprits: culprits.into_iter().collect(), ..self }
    }
}

/// Why a step could not finish, or its arguments cannot be used. It makes the step's rule `undecided`.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", diagnostic.sentence())]
pub struct Undecided {
    pub(crate) diagnostic: Box<Diagnostic>,
    names_its_subject: bool,
}

impl Undecided {
    /// The engine adds the feature's file and line to the reason.
    pub fn new(reason: impl Into<String>) -> Undecided {
        Undecided::of(Message::from(reason.into()))
    }

    pub(crate) fn of(reason: impl Into<Diagnostic>) -> Undecided {
        Undecided { diagnostic: Box::new(reason.into()), names_its_subject: false }
    }

    /// Says which instance it came of.
    pub(crate) fn about(mut self, instance: impl Into<Argument>) -> Undecided {
        if !self.names_its_subject {
            self.diagnostic.message = say!("reason-for", instance = instance.into(), reason = &self.diagnostic.message);
        }
        self
    }

    /// For a reason that names the instance at fault, whichever was being judged.
    pub(crate) fn naming_its_subject(self) -> Undecided {
        Undecided { names_its_subject: true, ..self }
    }

    pub(crate) fn hint(self, hint: impl Into<Option<Message>>) -> Undecided {
        Undecided { diagnostic: Box::new(self.diagnostic.hint(hint)), ..self }
    }

    pub(crate) fn at_word(self, word: &str) -> Undecided {
        self.at(word, 0..word.len())
    }

    /// Points at a stretch of a step's text.
    pub(crate) fn at(self, step: &str, span: std::ops::Range<usize>) -> Undecided {
        Undecided { diagnostic: Box::new(self.diagnostic.at(step, span)), ..self }
    }
}

impl From<Undecided> for Diagnostic {
    fn from(reason: Undecided) -> Diagnostic {
        *reason.diagnostic
    }
}

/// A fault with the instances that it is about.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Raised {
    /// The instance that the report names.
    pub instance: Option<Id>,
    /// The instance that was judged, which may lie some steps away from it.
    pub subject: Option<Id>,
    pub fault: Arc<Fault>,
}

impl Raised {
    pub fn on(instance: Option<Id>, fault: Fault) -> Raised {
        Raised { instance, subject: instance, fault: Arc::new(fault) }
    }
}

/// What a `Then` found, when it met something to judge.
#[derive(Clone, Debug, Default)]
pub struct Judgement {
    pub checked: Checked,
    pub raised: Vec<Raised>,
    /// Why the first member that could not be judged could not.
    pub doubt: Option<Undecided>,
}

/// The instances that a step applied to. They are kept until all rules have run, in whichever form is smaller.
#[derive(Clone, Debug)]
pub enum Checked {
    /// Each once.
    Listed(Arc<[Id]>),
    Marked(Arc<NumberSet>),
}

impl Default for Checked {
    fn default() -> Checked {
        Checked::Listed(Arc::default())
    }
}

impl Checked {
    /// The list of all instances is the model's own, and so costs nothing.
    pub fn of(model: &Model, ids: Arc<[Id]>) -> Checked {
        let is_long = (model.len() / 32..model.len()).contains(&ids.len());
        if is_long { Checked::gathered(model, |add| add(&ids)) } else { Checked::Listed(ids) }
    }

    /// Of the instances that `each` adds, without ever listing many.
    pub fn gathered(model: &Model, each: impl FnOnce(&mut dyn FnMut(&[Id]))) -> Checked {
        let (mut few, mut many) = (Vec::new(), None::<NumberSet>);
        each(&mut |ids| match &mut many {
            Some(many) => ids.iter().for_each(|id| many.insert(id.index() as u64)),
            None if few.len() + ids.len() <= model.len() / 32 => few.extend(ids),
            None => many = Some(marks(model, few.iter().chain(ids))),
        });
        many.map_or_else(|| Checked::Listed(few.into()), |many| Checked::Marked(many.compacted().into()))
    }

    pub fn is_empty(&self) -> bool {
        matches!(self, Checked::Listed(ids) if ids.is_empty())
    }

    /// How many instances some steps have checked between them.
    pub fn count(model: &Model, mut all: Vec<Checked>) -> usize {
        all.dedup_by(|a, b| matches!((a, b), (Checked::Listed(a), Checked::Listed(b)) if Arc::ptr_eq(a, b)));
        if let [Checked::Listed(only)] = &all[..] {
            return only.len();
        }
        let mut union = NumberSet::dense_below(model.len());
        for own in all {
            union.absorb(match own {
                Checked::Marked(marks) => Arc::unwrap_or_clone(marks),
                Checked::Listed(ids) => marks(model, ids.iter()),
            });
        }
        union.ranks().len()
    }
}

fn marks<'i>(model: &Model, ids: impl Iterator<Item = &'i Id>) -> NumberSet {
    let mut marks = NumberSet::dense_below(model.len());
    ids.for_each(|id| marks.insert(id.index() as u64));
    marks
}

/// Hands out one copy of equal values. A habit of an exporter gives the same fault many thousand times.
pub struct Sharing<T: ?Sized> {
    all: FxHashSet<Arc<T>>,
    /// Equal values mostly follow each other, and comparing is quicker than hashing.
    latest: Option<Arc<T>>,
}

impl<T: ?Sized> Default for Sharing<T> {
    fn default() -> Self {
        Sharing { all: FxHashSet::default(), latest: None }
    }
}

impl<T: ?Sized + Eq + Hash> Sharing<T> {
    pub fn share<V: Borrow<T> + Into<Arc<T>>>(&mut self, value: V) -> Arc<T> {
        if let Some(latest) = self.latest.as_ref().filter(|latest| ***latest == *value.borrow()) {
            return latest.clone();
        }
        let shared = self.all.get(value.borrow()).cloned().unwrap_or_else(|| {
            let shared = value.into();
            self.all.insert(shared.clone());
            shared
        });
        self.latest.insert(shared).clone()
    }
}
