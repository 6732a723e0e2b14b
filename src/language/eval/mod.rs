//! Evaluates a statement on the selected elements.
//!
//! Three things are decided in one place each: what is equal and what is less in `equality`, what a list holds in
//! `values`, and what a filter does with a missing value in `logic`. The rest are shortcuts and wording, and
//! `tests/meaning` holds them to a plain evaluator.

mod amounts;
mod arithmetic;
mod clashes;
mod compare;
mod crowd;
mod demand;
mod equality;
mod explain;
mod facets;
mod filter;
mod functions;
mod groups;
mod item;
mod left_out;
mod listed;
mod logic;
mod moment;
mod near;
mod quantity;
pub mod query;
mod read;
mod rooms;
mod run;
mod shapes;
mod spatial;
mod tables;
mod tally;
mod through;
mod truth;
mod values;
mod wording;

use std::sync::{Arc, Mutex, OnceLock};

use crowd::Crowd;
use equality::{Key, Lookup};
use groups::Groups;
use item::{Item, Items};
use left_out::LeftOut;
use near::NearMisses;
pub use near::is_near;
pub use read::attribute_slot;
use rustc_hash::FxHashMap;
use truth::Truth;

use super::Statement;
use super::syntax::{Logic, Part, Quantifier, Spanned, Term, Value};
use crate::engine::Undecided;
use crate::model::{Id, Instance, Model};

type Evaluated<T> = Result<T, Undecided>;

/// A model with the name that reports give it.
type NamedModel = (Arc<Model>, Arc<str>);

/// One statement on one model.
struct Evaluator<'m> {
    statement: &'m Statement,
    own: &'m NamedModel,
    /// All models that the rule sees, with this one among them.
    models: &'m [NamedModel],
    groups: &'m Groups,
    /// By the ids of the statement's parts.
    memos: Vec<Memo<'m>>,
    rooms: rooms::RoomCache<'m>,
    near: NearMisses,
    left_out: LeftOut<'m>,
    /// Whether material amounts are asked for more than their shares.
    needs_volumes: OnceLock<bool>,
    /// Whether the table of materials has been asked.
    uses_table: std::sync::atomic::AtomicBool,
}

/// What is worked out once for all elements, so that time grows in step with the model.
#[derive(Default)]
struct Memo<'m> {
    is_constant: bool,
    /// Of a condition: whether there is a `not` of some kind in it.
    negates: bool,
    /// Of a constant value, with the gaps of its dead ends and without.
    members: OnceLock<Evaluated<Items<'m>>>,
    constant: OnceLock<Evaluated<Items<'m>>>,
    /// Of a constant list after `one of`.
    choices: OnceLock<Option<compare::Choices>>,
    /// Of a table's keys.
    rows: OnceLock<Option<Lookup>>,
    index: OnceLock<Option<filter::JoinIndex>>,
    /// Of the condition of a `where`: its values that speak only of the element.
    of_element: OnceLock<Vec<&'m Value>>,
    /// A total, by the storey or other shared thing that it is taken of.
    shared: Mutex<FxHashMap<Key, Items<'m>>>,
    /// What is known of the things that a way leads to, however indirectly: which meet a condition, and which might.
    chains: [Mutex<through::Chain>; 2],
    /// The facet that it is the subject of, on each model.
    asked: OnceLock<Vec<facets::Asked<'m>>>,
    /// The shapes of a constant list, or of a list by the shared thing that it is taken of.
    crowd: OnceLock<Arc<Crowd<'m>>>,
    crowds: Mutex<FxHashMap<Key, Arc<Crowd<'m>>>>,
}

/// What `it` and `the element` stand for.
#[derive(Clone, Copy)]
struct Scope<'s, 'm> {
    it: &'s Item<'m>,
    element: &'s Item<'m>,
    /// Whether a condition that does not hold drops something, instead of making a finding.
    filters: bool,
    is_in_where: bool,
    is_under_not: bool,
    /// See [`Evaluator::as_filter`].
    takes_absent_as_no: bool,
    /// Whether the values have been read once, and their near misses noted.
    is_repeat: bool,
}

impl<'s, 'm> Scope<'s, 'm> {
    fn of(element: &'s Item<'m>, filters: bool) -> Self {
        let (is_in_where, is_under_not, takes_absent_as_no, is_repeat) = Default::default();
        Scope { it: element, element, filters, is_in_where, is_under_not, takes_absent_as_no, is_repeat }
    }

    fn on_member(self, member: &'s Item<'m>) -> Self {
        Scope { it: member, filters: true, is_in_where: true, takes_absent_as_no: false, ..self }
    }
}

impl<'m> Evaluator<'m> {
    fn new(
        statement: &'m Statement,
        own: &'m NamedModel,
        models: &'m [NamedModel],
        groups: &'m Groups,
    ) -> Evaluator<'m> {
        let mut memos: Vec<Memo> = std::iter::repeat_with(Memo::default).take(statement.tree.size).collect();
        let is_costly = |term: &Term| !term.is_literal() && !matches!(term, Term::It | Term::Element);
        for part in statement.root().all() {
            match part {
                Part::Value(value) => memos[value.id].is_constant = is_costly(&value.node) && part.is_constant(),
                Part::Condition(condition) => memos[condition.id].negates = part.all().into_iter().any(is_negation),
            }
        }
        let (near, left_out) = (NearMisses::new(statement.tree.size), LeftOut::default());
        Evaluator {
            needs_volumes: OnceLock::new(),
            uses_table: false.into(),
            statement,
            own,
            models,
            groups,
            memos,
            rooms: rooms::RoomCache::default(),
            near,
            left_out,
        }
    }

    fn element(&self, id: Id) -> Item<'m> {
        self.own.0.instance(id).into()
    }

    fn truth(&self, element: &Item<'m>, filters: bool) -> Evaluated<Truth<'m>> {
        let (root, scope) = (&self.statement.tree.root, Scope::of(element, filters));
        let truth = if filters { self.as_filter(root, scope) } else { self.condition(root, scope) };
        truth.map_err(|reason| element.instance().map_or(reason.clone(), |instance| reason.about(instance)))
    }

    /// The model that holds an instance.
    fn home(&self, instance: Instance) -> &'m NamedModel {
        self.models.iter().find(|(model, _)| model.is(instance.model())).unwrap_or(self.own)
    }
}

fn is_negation(part: Part) -> bool {
    match part {
        Part::Condition(Spanned { node: Logic::Clause(clause), .. }) => {
            clause.negated || clause.quantifier == Some(Quantifier::None)
        }
        Part::Condition(condition) => matches!(condition.node, Logic::Not(_)),
        Part::Value(_) => false,
    }
}
