//! The things that a shape is compared with, found by where they are.

use std::sync::{Arc, OnceLock, PoisonError};

use super::item::{Item, Items};
use super::values::shared_start;
use super::{Evaluated, Evaluator, Scope, shapes};
use crate::engine::{StepResult, Undecided, World};
use crate::geometry::solid::{Bounds, Index, Solid};
use crate::ifc::body::{self, federation};
use crate::language::syntax::{Condition, Logic, Reading, Relation, Term, Test, Value};
use crate::model::{Instance, Model};

/// So many members of one heap are put in the list's order. Sorting them all for each of them would be quadratic.
const MOST_IN_ORDER: usize = 100;

pub(super) type Placed<'m> = (Instance<'m>, Arc<Solid>);

/// The members of a list, by what has become of their shapes. All are in the coordinates of one model.
pub(super) struct Crowd<'m> {
    pub placed: Vec<Placed<'m>>,
    pub index: Index,
    /// Each box as a point, which equal boxes share.
    by_box: OnceLock<Index>,
    /// Those whose shape cannot be made.
    unmade: Vec<(Instance<'m>, Undecided)>,
    /// Their boxes. One without a box could be anywhere.
    unmade_index: Index,
    /// The first that is missing, or has no shape.
    pub nowhere: Option<Item<'m>>,
}

/// The weights differ, so that boxes around one centre get different points.
fn as_point(bounds: Bounds) -> Bounds {
    Bounds::around([bounds.least.lerp(bounds.most, 0.382)])
}

impl<'m> Crowd<'m> {
    pub fn of(model: &Model, items: &[Item<'m>]) -> Crowd<'m> {
        let (mut placed, mut unmade, mut boxes, mut nowhere) = (Vec::new(), Vec::new(), Vec::new(), None);
        for item in items {
            match item.instance().map(|product| (product, shapes::seen_from(model, product))) {
                Some((product, Ok(Some(solid)))) => placed.push((product, solid)),
                Some((product, Err(why))) => {
                    boxes.push(why.bounds.unwrap_or(Bounds::EVERYWHERE));
                    unmade.push((product, shapes::not_made(product, why)));
                }
                _ => _ = nowhere.get_or_insert_with(|| item.clone()),
            }
        }
        let index = Index::of(placed.iter().map(|(_, solid)| solid.bounds).enumerate());
        let unmade_index = Index::of(boxes.into_iter().enumerate());
        Crowd { placed, index, by_box: OnceLock::new(), unmade, unmade_index, nowhere }
    }

    /// In the list's order.
    pub fn meeting(&self, region: Bounds) -> impl Iterator<Item = &Placed<'m>> {
        in_order(self.index.filter(|bounds| bounds.meets(region))).map(|place| &self.placed[place])
    }

    /// At least those whose boxes are within `tolerance` of a box.
    pub fn boxed_like(&self, bounds: Bounds, tolerance: f64) -> impl Iterator<Item = &Placed<'m>> {
        let points = || Index::of(self.placed.iter().map(|(_, solid)| as_point(solid.bounds)).enumerate());
        let region = as_point(bounds).grown(tolerance);
        let mut places = self.by_box.get_or_init(points).filter(move |point| point.meets(region));
        in_order(places.by_ref().take(MOST_IN_ORDER)).chain(places).map(|place| &self.placed[place])
    }

    /// Those whose shape cannot be made, and may come within `reach` of a box. Each has the reason.
    pub fn unmade_near(&self, region: Bounds, reach: f64) -> impl Iterator<Item = &(Instance<'m>, Undecided)> {
        in_order(self.unmade_index.filter(|bounds| bounds.distance(region) <= reach)).map(|place| &self.unmade[place])
    }
}

fn in_order(places: impl Iterator<Item = usize>) -> std::vec::IntoIter<usize> {
    let mut places = Vec::from_iter(places);
    places.sort_unstable();
    places.into_iter()
}

impl<'m> Evaluator<'m> {
    /// Parts a list from the conditions on it that speak of the element, so that all elements can share its crowd.
    pub(super) fn peeled(&self, mut list: &'m Value) -> (&'m Value, Vec<&'m Condition>) {
        let mut conditions = Vec::new();
        while let (Term::Where(inner, condition), false) = (&list.node, self.memos[list.id].is_constant) {
            conditions.insert(0, &**condition);
            list = inner;
        }
        (list, conditions)
    }

    pub(super) fn crowd(&self, list: &'m Value, scope: Scope<'_, 'm>) -> Evaluated<Arc<Crowd<'m>>> {
        let memo = &self.memos[list.id];
        if let Some(items) = self.constant(list, scope).transpose()? {
            return Ok(memo.crowd.get_or_init(|| Arc::new(Crowd::of(&self.own.0, items))).clone());
        }
        let start = shared_start(list).map(|start| self.value(start, scope)).transpose()?;
        let key = start.filter(|start| start.len() == 1).and_then(|start| start[0].key(false));
        let known = || memo.crowds.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(crowd) = key.as_ref().and_then(|key| known().get(key).cloned()) {
            return Ok(crowd);
        }
        let crowd = Arc::new(Crowd::of(&self.own.0, &self.value(list, scope)?));
        known().extend(key.map(|key| (key, crowd.clone())));
        Ok(crowd)
    }

    /// For `all .IfcDoor. where it is nearer than 2 m to the element`, only the members that can be kept.
    pub(super) fn by_place(
        &self,
        list: &'m Value,
        parts: &'m [Condition],
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Option<Items<'m>>> {
        let Some(reach) = parts.iter().find_map(reach_from_element) else { return Ok(None) };
        let solid = scope.element.instance().and_then(|element| shapes::seen_from(&self.own.0, element).transpose());
        let Some(bounds) =
            solid.and_then(|solid| solid.map_or_else(|unmade| unmade.bounds, |solid| Some(solid.bounds)))
        else {
            return Ok(None);
        };
        let crowd = self.crowd(list, scope)?;
        let near = crowd.meeting(bounds.grown(reach)).map(|&(other, _)| other);
        Ok(Some(near.chain(crowd.unmade_near(bounds, reach).map(|&(other, _)| other)).map(Item::from).collect()))
    }

    /// Says how the models were brought together, if the step compares places across them.
    pub(super) fn remark_on_origins(&self, world: &mut World) {
        let root = self.statement.root();
        let is_of_place = |value: &Value| match &value.node {
            Term::Read(reading, _) => reading.is_measured(),
            other => matches!(other, Term::Distance(..)),
        };
        let compares =
            root.values().any(is_of_place) || root.clauses().any(|(_, clause)| matches!(clause.test, Test::Spatial(_)));
        let finds_rooms =
            root.values().any(|value| matches!(&value.node, Term::Read(Reading::Way(way), _) if way.needs_shapes()));
        if finds_rooms || compares && root.values().any(|value| matches!(value.node, Term::All(_))) {
            let others = self.models.iter().map(|(model, name)| (&**model, &**name));
            federation::remarks(&self.own.0, others).into_iter().for_each(|remark| world.remark(remark));
        }
    }

    /// Makes the shapes of long lists on all threads. Otherwise the first to want a crowd would make them alone.
    pub(super) fn make_shapes(&self, world: &World, scope: Scope<'_, 'm>) -> StepResult {
        self.measure_amounts(world)?;
        let root = self.statement.root();
        let related = root.clauses().filter(|(_, clause)| matches!(clause.test, Test::Spatial(_)));
        let lists = root.values().filter_map(|value| match &value.node {
            Term::Distance(_, list) => Some(&**list),
            Term::Read(reading, list) if reading.is_measured() => Some(&**list),
            _ => None,
        });
        for list in related.flat_map(|(_, clause)| clause.values()).chain(lists) {
            let Some(Ok(items)) = self.constant(self.peeled(list).0, scope) else { continue };
            world.in_parts(items.len(), |range| {
                items[range].iter().filter_map(Item::instance).for_each(|product| _ = body::of(product));
                Ok(())
            })?;
        }
        Ok(())
    }
}

/// How far from the element a member can be and still meet a condition.
fn reach_from_element(condition: &Condition) -> Option<f64> {
    let Logic::Clause(clause) = &condition.node else { return None };
    let (Test::Spatial(relation), [operand]) = (clause.test, &clause.operands[..]) else { return None };
    let is_plain = !clause.negated && clause.quantifier.is_none() && !clause.subject.optional && !operand.optional;
    let is_about_both = clause.subject.value.node == Term::It && operand.value.node == Term::Element;
    (is_plain && is_about_both)
        .then(|| if relation == Relation::RunsInto { 0.0 } else { 2.0 * super::spatial::amount(clause) })
}
