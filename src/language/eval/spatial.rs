//! How a shape stands to the shapes of other things.

use std::sync::Arc;

use super::crowd::{Crowd, Placed};
use super::filter::Choice;
use super::item::{Gap, Item, Scalar};
use super::shapes::{self, doubt};
use super::truth::Truth;
use super::{Evaluated, Evaluator, Scope};
use crate::engine::{Undecided, fault};
use crate::geometry::Vec3;
use crate::geometry::solid::{Bounds, Solid, Spot, TooIntricate};
use crate::ifc::body::{self, Unmade};
use crate::language::syntax::{Clause, Condition, Operand, Reading, Relation, Term, Value};
use crate::language::units::Dimension;
use crate::model::Instance;

/// In metres, where a step names no tolerance.
const TOLERANCE: f64 = 1e-3;

/// A step that names these asks about the very things that are otherwise left alone.
const OWN_KIN: [&str; 7] = ["host", "hosted elements", "openings", "coverings", "whole", "parts", "parts at any depth"];

/// A thing that a shape has the relation with. The spot's depth is that of a clash, or a distance.
pub(super) type Hit<'m> = (Instance<'m>, Spot);

/// What one operand of a clause comes to for one product.
pub(super) struct Search<'s, 'm> {
    evaluator: &'s Evaluator<'m>,
    clause: &'m Clause,
    relation: Relation,
    own: Instance<'m>,
    pub solid: Arc<Solid>,
    pub crowd: Arc<Crowd<'m>>,
    list: &'m Value,
    conditions: Vec<&'m Condition>,
    scope: Scope<'s, 'm>,
}

pub(super) fn amount(clause: &Clause) -> f64 {
    clause.tolerance.as_ref().map_or(TOLERANCE, |amount| amount.as_difference())
}

impl<'m> Evaluator<'m> {
    /// `None` if the item has no shape.
    pub(super) fn search<'s>(
        &'s self,
        (clause, relation): (&'m Clause, Relation),
        item: &Item<'m>,
        operand: &'m Operand,
        scope: Scope<'s, 'm>,
    ) -> Evaluated<Option<Search<'s, 'm>>> {
        let Some(own) = item.instance() else { return Ok(None) };
        let Some(solid) = shapes::solid(&self.own.0, own)? else { return Ok(None) };
        let (list, conditions) = self.peeled(&operand.value);
        let crowd = self.crowd(list, scope)?;
        Ok(Some(Search { evaluator: self, clause, relation, own, solid, crowd, list, conditions, scope }))
    }

    pub(super) fn stands(
        &self,
        asked: (&'m Clause, Relation),
        item: &Item<'m>,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Truth<'m>> {
        let lacking = |operand: &'m Operand| {
            Ok(if operand.optional { Truth::Excused } else { Truth::unknown(&operand.value, Gap::NoShape, None) })
        };
        Truth::any(asked.0.operands.iter().map(|operand| {
            if let Some(truth) = self.by_bounds(asked, item, operand, scope)? {
                return Ok(truth);
            }
            let Some(search) = self.search(asked, item, operand, scope)? else { return lacking(&asked.0.subject) };
            if let Some((_, excess)) = search.beyond_storey() {
                return Ok((excess.abs() <= amount(asked.0)).into());
            } else if search.lack().is_some() {
                return lacking(operand);
            }
            match search.hits().next() {
                Some(hit) => hit.map(|_| Truth::Holds),
                None => search.doubt()?.map_or(Ok(Truth::Fails), Err),
            }
        }))
    }

    /// What the box alone tells of a thing whose shape cannot be made: that it is on its storey, or out of reach.
    fn by_bounds(
        &self,
        (clause, relation): (&'m Clause, Relation),
        item: &Item<'m>,
        operand: &'m Operand,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Option<Truth<'m>>> {
        let Some(own) = item.instance() else { return Ok(None) };
        let Err(Unmade { bounds: Some(bounds), .. }) = shapes::seen_from(&self.own.0, own) else { return Ok(None) };
        let (Some(solid), (list, conditions)) = (Solid::of_box(bounds).map(Arc::new), self.peeled(&operand.value))
        else {
            return Ok(None);
        };
        let crowd = self.crowd(list, scope)?;
        let search = Search { evaluator: self, clause, relation, own, solid, crowd, list, conditions, scope };
        if let Some((_, excess)) = search.beyond_storey() {
            return Ok((excess.abs() <= amount(clause)).then_some(Truth::Holds));
        }
        for (other, _) in search.crowd.meeting(bounds.grown(search.reach())) {
            if search.counts(*other)? {
                return Ok(None);
            }
        }
        Ok((search.lack().is_none() && search.doubt()?.is_none()).then_some(Truth::Fails))
    }

    /// To the nearest member of a list that is not the thing itself.
    pub(super) fn distance(
        &self,
        value: &'m Value,
        from: &'m Value,
        to: &'m Value,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Item<'m>> {
        let (from, (list, conditions)) = (self.single(from, scope)?, self.peeled(to));
        let Some(own) = from.instance() else { return Ok(from) };
        let Some(solid) = shapes::solid(&self.own.0, own)? else { return Ok(Item::missing(value, None)) };
        let crowd = self.crowd(list, scope)?;
        let counts = |other| Ok(!body::are_one(own, other) && self.meets_all(&conditions, other, scope)?);
        let mut nearest = Ok(None);
        let least = crowd.index.least(
            f64::INFINITY,
            |bounds| bounds.distance(solid.bounds),
            |place, limit| {
                let (other, theirs) = &crowd.placed[place];
                let measure = || solid.distance(theirs, limit).map_err(|TooIntricate| too_intricate(own, *other));
                let distance = counts(*other).and_then(|counts| if counts { measure() } else { Ok(limit) });
                if nearest.is_ok() && distance.as_ref().map_or(true, |&own| own < limit) {
                    nearest = distance.clone().map(|_| Some(*other));
                }
                distance.unwrap_or(0.0)
            },
        );
        if let Some(reason) = first_doubt(&crowd, solid.bounds, least, counts)? {
            return Err(reason);
        }
        let found = |holder| Item {
            holder: Some(holder),
            ..Scalar::Number(body::rounded_length(least), Dimension::LENGTH).into()
        };
        Ok(nearest?.map_or_else(|| Item::missing(value, None), found))
    }

    fn meets_all(&self, conditions: &[&'m Condition], member: Instance<'m>, scope: Scope<'_, 'm>) -> Evaluated<bool> {
        for condition in conditions {
            if self.choose(condition, &member.into(), scope)? != Choice::Kept {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

impl<'m> Search<'_, 'm> {
    /// How far from the shape a thing can be, and still have the relation with it.
    fn reach(&self) -> f64 {
        if self.relation == Relation::RunsInto { 0.0 } else { amount(self.clause) + TOLERANCE }
    }

    /// Each thing that the shape has the relation with.
    pub fn hits(&self) -> impl Iterator<Item = Evaluated<Hit<'m>>> {
        let hit = |(other, theirs): &Placed<'m>| {
            let spot = if self.counts(*other)? { self.spot(*other, theirs)? } else { None };
            Ok(spot.map(|spot| (*other, spot)))
        };
        let near: Box<dyn Iterator<Item = &Placed<'m>>> = match self.relation {
            Relation::SameShape => Box::new(self.crowd.boxed_like(self.solid.bounds, self.reach())),
            _ => Box::new(self.crowd.meeting(self.solid.bounds.grown(self.reach()))),
        };
        near.filter_map(move |member| hit(member).transpose())
    }

    /// Whether the search would come upon a thing that the shape has the relation with.
    pub fn finds(&self, other: Instance<'m>, theirs: &Solid) -> bool {
        let is_it = |&(own, _): &(Instance, _)| own.model().is(other.model()) && own.id() == other.id();
        self.crowd.meeting(theirs.bounds).any(is_it) && self.counts(other) == Ok(true)
    }

    /// Why there may be hits besides those found.
    pub fn doubt(&self) -> Evaluated<Option<Undecided>> {
        first_doubt(&self.crowd, self.solid.bounds, self.reach(), |other| self.counts(other))
    }

    /// What is missing or has no shape, where the step names a thing. In a list, such things just take up no room.
    pub fn lack(&self) -> Option<&Item<'m>> {
        let is_one_thing = match &self.list.node {
            Term::Read(Reading::Way(way), _) => !way.is_list(),
            other => !matches!(other, Term::All(_) | Term::Where(..)),
        };
        self.crowd.nowhere.as_ref().filter(|item| is_one_thing || item.is_missing())
    }

    /// For `lies within` a storey, how far the shape reaches above its top, or else below its bottom.
    pub fn beyond_storey(&self) -> Option<(Instance<'m>, f64)> {
        let storey = self.lack()?.instance().filter(|_| self.relation == Relation::LiesWithin)?;
        let (level, bounds) = (shapes::level(&self.evaluator.own.0, storey)?, self.solid.bounds);
        let above = level.top.map_or(0.0, |top| bounds.most.z - top).max(0.0);
        let below = (level.bottom - bounds.least.z).max(0.0);
        Some((storey, body::rounded_length(if above >= below { above } else { -below })))
    }

    fn counts(&self, other: Instance<'m>) -> Evaluated<bool> {
        let names_kin =
            |value: &Value| matches!(&value.node, Term::Read(Reading::Way(way), _) if OWN_KIN.contains(&way.name()));
        let is_left_alone =
            if self.clause.even_if_related || names_kin(self.list) || names_kin(&self.clause.subject.value) {
                self.own.model().is(other.model()) && self.own.id() == other.id()
            } else if self.relation == Relation::RunsInto {
                body::belong_together(self.own, other)
            } else {
                body::are_one(self.own, other)
            };
        Ok(!is_left_alone && self.evaluator.meets_all(&self.conditions, other, self.scope)?)
    }

    fn spot(&self, other: Instance, theirs: &Solid) -> Evaluated<Option<Spot>> {
        let (amount, whole) = (amount(self.clause), |depth| Spot { at: self.solid.bounds.centre(), depth });
        // Either of two things gets the same answer, whatever the numbers in the file.
        let key = |solid: &Solid| [solid.bounds.least, solid.bounds.most].map(<[f64; 3]>::from as fn(Vec3) -> _);
        let is_first = (key(&self.solid), self.own.id()) <= (key(theirs), other.id());
        let (first, second) = if is_first { (&*self.solid, theirs) } else { (theirs, &*self.solid) };
        let spot = match self.relation {
            Relation::RunsInto => first.overlap(second, amount),
            Relation::Nearer => first
                .distance(second, amount)
                .map(|own| (body::rounded_length(own) < amount && own < amount).then(|| whole(own))),
            Relation::StandsOn => self.solid.stands_on(theirs, amount).map(|stands| stands.then(|| whole(0.0))),
            Relation::SameShape => Ok(first.coincides(second, amount).then(|| whole(0.0))),
            Relation::LiesWithin if !theirs.bounds.grown(amount + 1e-4).holds(self.solid.bounds) => Ok(None),
            Relation::LiesWithin => self.solid.protrusion(theirs, amount).map(|out| out.is_none().then(|| whole(0.0))),
        };
        spot.map_err(|TooIntricate| too_intricate(self.own, other))
    }
}

/// Why something that counts may be within `reach` of a box, although its shape cannot be made.
fn first_doubt<'m>(
    crowd: &Crowd<'m>,
    region: Bounds,
    reach: f64,
    counts: impl Fn(Instance<'m>) -> Evaluated<bool>,
) -> Evaluated<Option<Undecided>> {
    for (other, reason) in crowd.unmade_near(region, reach) {
        if counts(*other)? {
            return Ok(Some(reason.clone()));
        }
    }
    Ok(None)
}

pub(super) fn too_intricate(own: Instance, other: Instance) -> Undecided {
    doubt(own, fault!("too-intricate", other))
}
