//! Evaluates a statement on the selected elements.

mod across;
mod clashes;
mod compare;
mod crowd;
mod explain;
mod facets;
mod functions;
mod item;
mod logic;
mod near;
mod read;
mod shapes;
mod spatial;
mod values;

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, OnceLock};

use across::{Chain, Groups};
use crowd::Crowd;
use item::{Item, Items, Key};
use logic::Truth;
use near::NearMisses;
pub use near::is_near;
pub use read::attribute_slot;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Statement;
use super::syntax::{Logic, Part, Term, Test};
use crate::engine::{Member, StepResult, Undecided, World};
use crate::message::say;
use crate::model::{Id, Instance, Model};

type Evaluated<T> = Result<T, Undecided>;

/// A model with the name that reports give it.
type Named = (Arc<Model>, Arc<str>);

/// One statement on one model.
struct Evaluator<'m> {
    statement: &'m Statement,
    own: &'m Named,
    /// All models that the rule sees, with this one among them.
    models: &'m [Named],
    groups: &'m Groups,
    /// By the ids of the statement's parts.
    memos: Vec<Memo<'m>>,
    near: NearMisses,
}

/// What is worked out once for all elements, so that time grows in step with the model.
#[derive(Default)]
struct Memo<'m> {
    is_constant: bool,
    constant: OnceLock<Evaluated<Items<'m>>>,
    /// Of a constant list.
    keys: OnceLock<FxHashSet<Key>>,
    /// The members of a constant list, by what a `where` asks of them.
    index: OnceLock<Evaluated<FxHashMap<Key, Items<'m>>>>,
    /// A total, by the storey or other shared thing that it is taken of.
    shared: Mutex<FxHashMap<Key, Items<'m>>>,
    /// What is known of the things that a way leads to, however indirectly.
    chain: Mutex<Chain>,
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
    /// Within `where`, a member that lacks a value is not what it is compared with.
    is_in_where: bool,
    is_under_not: bool,
    /// Whether the values have been read once, and their near misses noted.
    is_repeat: bool,
}

impl<'s, 'm> Scope<'s, 'm> {
    fn of(element: &'s Item<'m>, filters: bool) -> Self {
        Scope { it: element, element, filters, is_in_where: false, is_under_not: false, is_repeat: false }
    }

    fn on_member(self, member: &'s Item<'m>) -> Self {
        Scope { it: member, filters: true, is_in_where: true, ..self }
    }
}

impl<'m> Evaluator<'m> {
    fn new(statement: &'m Statement, own: &'m Named, models: &'m [Named], groups: &'m Groups) -> Evaluator<'m> {
        let mut memos: Vec<Memo> = std::iter::repeat_with(Memo::default).take(statement.tree.size).collect();
        let is_costly = |term: &Term| !term.is_literal() && !matches!(term, Term::It | Term::Element);
        for value in statement.root().values().filter(|value| is_costly(&value.node)) {
            memos[value.id].is_constant = Part::Value(value).is_constant();
        }
        Evaluator { statement, own, models, groups, memos, near: NearMisses::new(statement.tree.size) }
    }

    fn element(&self, id: Id) -> Item<'m> {
        self.own.0.instance(id).into()
    }

    fn member(&self, member: Member) -> Evaluated<Item<'m>> {
        Ok(self.element(member.expect_instance()?.id()))
    }

    fn truth(&self, element: &Item<'m>, filters: bool) -> Evaluated<Truth> {
        let truth = self.condition(&self.statement.tree.root, Scope::of(element, filters));
        truth.map_err(|reason| element.instance().map_or(reason.clone(), |instance| reason.about(instance)))
    }

    /// The model that holds an instance.
    fn home(&self, instance: Instance) -> &'m Named {
        self.models.iter().find(|(model, _)| model.is(instance.model())).unwrap_or(self.own)
    }
}

/// The world's own model, and all that its rule sees.
fn models(world: &World) -> (Named, Vec<Named>) {
    let own = (world.model(), world.model_name().clone());
    let other = |other: &World| (other.model(), other.model_name().clone());
    let all = world
        .all_worlds()
        .iter()
        .map(other)
        .map(|named| if named.0.is(&own.0) { own.clone() } else { named })
        .collect();
    (own, all)
}

impl Statement {
    /// Filters the selection after `Given`, and judges it after `Then`.
    pub fn run(&self, world: &mut World) -> StepResult {
        for value in self.root().values() {
            if let Term::Column(column, _) = &value.node
                && let Some(name) = &column.table
                && world.table(name)?.is_none()
            {
                return Ok(());
            }
        }
        let (own, models) = models(world);
        let groups = world.across_models(|worlds| Groups::of(self, worlds, &models));
        let evaluator = Evaluator::new(self, &own, &models, (*groups).as_ref().map_err(Clone::clone)?);
        let label = world.members().next().and_then(Member::instance).map(|_| common_entity(world));
        self.apply(&evaluator, world)?;
        for near in evaluator.near_facets()? {
            // It could not have matched, so that finding nothing proves nothing.
            if near.is_blind && !world.has_raised() {
                return Err(Undecided::of(near.message));
            }
            world.remark(near.message);
        }
        evaluator.remarks(label).into_iter().for_each(|remark| world.remark(remark));
        Ok(())
    }

    fn apply(&self, evaluator: &Evaluator, world: &mut World) -> StepResult {
        let filters = !world.judges();
        let fault = |element| match evaluator.truth(&element, filters)? {
            truth if truth.passes() => Ok(None),
            _ => evaluator.fault(Scope { is_repeat: true, ..Scope::of(&element, filters) }).map(Some),
        };
        let nothing = Item::from(item::Scalar::Truth(None));
        if self.is_about_model() || world.members().next().is_some() {
            evaluator.make_shapes(world, Scope::of(&nothing, filters))?;
            evaluator.remark_on_origins(world);
        }
        if self.is_about_model() && (filters || !world.has_selection()) {
            let fault = fault(nothing)?;
            return world.judge_model(fault.map(explain::of_model));
        } else if filters {
            return self.filter(evaluator, world);
        }
        let judge = |world: &mut World| {
            let Some(asked) = evaluator.forbidden_pairs() else {
                return world.judge(|member| fault(evaluator.member(member)?));
            };
            let selected = world.members().filter_map(Member::instance).map(Instance::id).collect();
            world.judge(|member| match evaluator.member(member)? {
                element if evaluator.truth(&element, false)?.passes() => Ok(Vec::new()),
                element => evaluator.pair_faults(asked, &element, &selected),
            })
        };
        if !self
            .root()
            .clauses()
            .any(|(_, clause)| clause.subject.optional || clause.operands.iter().any(|own| own.optional))
        {
            return judge(world);
        }
        // A rule that `if it has one` lets everything past has judged nothing.
        let is_excused = |member: Member| {
            evaluator.member(member).and_then(|element| evaluator.truth(&element, false)) == Ok(Truth::Excused)
        };
        world.among(|member| !is_excused(member), judge)
    }

    /// `is not` reads as if it kept what lacks the value, so a remark tells of what it has dropped.
    fn filter(&self, evaluator: &Evaluator, world: &mut World) -> StepResult {
        let root = &self.tree.root;
        let is_negated = matches!(root.node, Logic::Not(_))
            || root.outermost_clauses().iter().any(|own| own.negated && own.test != Test::Given);
        let dropped = AtomicUsize::new(0);
        world.keep(|member| {
            let truth = evaluator.truth(&evaluator.member(member)?, true)?;
            if is_negated && truth == Truth::Unknown {
                dropped.fetch_add(1, Ordering::Relaxed);
            }
            Ok(truth.passes())
        })?;
        let count = dropped.into_inner();
        if count > 0 {
            world.remark(say!("dropped-for-lack", count, step = &self.text));
        }
        Ok(())
    }

    /// What each of the step's values comes to for an element, as `trace` shows it.
    pub fn values_for(&self, world: &World, element: Id) -> Vec<(&str, String)> {
        let ((own, models), groups) = (models(world), Groups::default());
        let evaluator = Evaluator::new(self, &own, &models, &groups);
        let element = evaluator.element(element);
        let show = |clause, value| {
            let items = evaluator.value(value, Scope::of(&element, false));
            items.map_or_else(
                |reason| format!("undecided: {reason}"),
                |items| evaluator.traced(&items, clause, Scope::of(&element, false)),
            )
        };
        let clauses = self.tree.root.outermost_clauses().into_iter();
        let values = clauses.flat_map(|clause| {
            clause.values().filter(|value| !value.node.is_literal()).map(move |value| (clause, value))
        });
        let values = values.filter(|(_, value)| !value.span.is_empty());
        values.map(|(clause, value)| (self.source(&value.span), show(clause, value))).collect()
    }
}

/// The nearest entity that all members are of.
fn common_entity(world: &World) -> &'static str {
    let mut entities = world.members().filter_map(Member::instance).map(Instance::entity);
    let Some(first) = entities.next() else { return "" };
    let above = |lineage: &'static [&'static str], entity: &crate::schema::Entity| {
        if entity == first {
            lineage
        } else {
            &lineage[lineage.iter().take_while(|name| !entity.is_named(name)).count()..]
        }
    };
    entities.fold(&first.lineage[..], above).first().copied().unwrap_or("instance")
}
