//! What a value comes to.

use std::sync::PoisonError;

use smallvec::smallvec;

use super::equality::{self, Leeway};
use super::item::{Gap, Item, Items, Scalar};
use super::left_out::Site;
use super::truth::Doubt;
use super::{Evaluated, Evaluator, NamedModel, Scope};
use crate::engine::Undecided;
use crate::ifc::classes;
use crate::language::syntax::{Function, Operator, Part, Reading, Term, Value};
use crate::message::say;

impl<'m> Evaluator<'m> {
    /// The members of a list, with a gap for each thing on the way there that leads nowhere.
    pub(super) fn members(&self, value: &'m Value, scope: Scope<'_, 'm>) -> Evaluated<Items<'m>> {
        let memo = &self.memos[value.id];
        if memo.is_constant {
            memo.members.get_or_init(|| self.work_out(value, scope)).clone()
        } else {
            self.work_out(value, scope)
        }
    }

    /// [`Evaluator::members`] without those gaps.
    pub(super) fn value(&self, value: &'m Value, scope: Scope<'_, 'm>) -> Evaluated<Items<'m>> {
        let mut items = self.members(value, scope)?;
        items.retain(|item| !item.is_dead_end());
        Ok(items)
    }

    /// [`Evaluator::value`] for what speaks of the whole list. A part without materials is then left out, and counted.
    pub(super) fn without_dead_ends(&self, value: &'m Value, scope: Scope<'_, 'm>) -> Evaluated<Items<'m>> {
        let mut items = self.members(value, scope)?;
        for item in items.iter().filter(|item| item.is_dead_end()) {
            let doubt = Doubt::about(item, value);
            if matches!(&doubt.lack.what.node, Term::Read(Reading::Way(way), _) if way.is_expected()) {
                self.leave_out(Site::List, item, doubt);
            }
        }
        items.retain(|item| !item.is_dead_end());
        Ok(items)
    }

    /// A value that is the same for every element.
    pub(super) fn constant(&self, value: &'m Value, scope: Scope<'_, 'm>) -> Option<Evaluated<&Items<'m>>> {
        let memo = &self.memos[value.id];
        memo.is_constant.then(|| memo.constant.get_or_init(|| self.value(value, scope)).as_ref().map_err(Clone::clone))
    }

    /// The one item of a value that the model might have made several. Several that are equal are one.
    pub(super) fn single(&self, value: &'m Value, scope: Scope<'_, 'm>) -> Evaluated<Item<'m>> {
        let mut items = self.value(value, scope)?;
        if items.len() > 1 && !are_all_same(&mut items) {
            let (source, all) = (self.statement.source(&value.span), self.listed(&items, None));
            let is_in_any_set = matches!(value.node, Term::Read(Reading::Property { set: None, .. }, _));
            return Err(Undecided::of(say!("several-values", source, all, is_in_any_set)));
        }
        Ok(items.into_iter().next().unwrap_or_else(|| Item::missing(value, None)))
    }

    fn work_out(&self, value: &'m Value, scope: Scope<'_, 'm>) -> Evaluated<Items<'m>> {
        let one = |scalar: Scalar<'m>| smallvec![scalar.into()];
        Ok(match &value.node {
            Term::Text(text) => one(Scalar::Text(text.into())),
            Term::Number(measure) => one(Scalar::Written(measure)),
            Term::Truth(truth) => one(Scalar::Truth(*truth)),
            Term::Class(name) => one(Scalar::Named(name)),
            Term::It => smallvec![scope.it.clone()],
            Term::Element => smallvec![scope.element.clone()],
            Term::Project => {
                let project = self.own.0.instances_of("IfcProject").next();
                smallvec![project.map_or_else(|| Item::missing(value, None), Item::from)]
            }
            Term::All(names) => {
                let instances = |(model, _): &'m NamedModel| {
                    classes::instances(model, names).into_iter().map(|id| Item::from(model.instance(id)))
                };
                self.models.iter().flat_map(instances).collect()
            }
            Term::Read(reading, base) => self.read_all(value, reading, base, scope)?,
            Term::Where(list, condition) => self.filter(value, list, condition, scope)?,
            Term::Each(each, list) => {
                self.for_each(list, each, scope, |member| self.members(each, Scope { it: member, ..scope }))?
            }
            Term::Named(_, named, base) => {
                self.for_each(base, named, scope, |member| self.members(named, Scope::of(member, scope.filters)))?
            }
            Term::Apply(function, operand) => self.apply_once(value, function, operand, scope)?,
            Term::Join(Operator::OrElse, first, second) => self.or_else(value, first, second, scope)?,
            Term::Join(operator, left, right) => self.arithmetic(value, *operator, [left, right], scope)?,
            Term::Distance(from, to) => smallvec![self.distance(value, from, to, scope)?],
            Term::Column(_, None) => self.column(value)?,
            Term::Column(_, Some(key)) => {
                self.members(key, scope)?.into_iter().map(|key| self.look_up(value, key)).collect::<Evaluated<_>>()?
            }
        })
    }

    /// All that `each` makes of the members of a list, where it works out `what`. One that is missing stays so.
    pub(super) fn for_each(
        &self,
        list: &'m Value,
        what: &'m Value,
        scope: Scope<'_, 'm>,
        each: impl Fn(&Item<'m>) -> Evaluated<Items<'m>>,
    ) -> Evaluated<Items<'m>> {
        let (members, mut all) = (self.members(list, scope)?, Items::new());
        for member in &members {
            if member.is_missing() {
                all.push(member.clone());
                continue;
            }
            let mut items = each(member)?;
            if items.is_empty() && members.len() > 1 {
                items.push(Scalar::missing(what, Gap::DeadEnd).into());
            }
            for item in &mut items {
                item.holder = item.holder.or(member.instance()).or(member.holder);
                if let Scalar::Missing(lack) = &mut item.scalar {
                    lack.within = lack.within.or(member.instance());
                }
            }
            all.extend(items);
        }
        Ok(all)
    }

    fn or_else(
        &self,
        value: &'m Value,
        first: &'m Value,
        second: &'m Value,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Items<'m>> {
        if second.node.is_literal() {
            // A constant stands in for each member that is not given, but not for a total of which a part is known.
            let (items, constant) = (self.members(first, scope)?, self.single(second, scope)?);
            let stays = |item: &Item| item.is_given() || item.gap() == Some(Gap::Partial);
            let filled = |item: Item<'m>| if stays(&item) { item } else { constant.clone() };
            return Ok(if items.is_empty() { smallvec![constant] } else { items.into_iter().map(filled).collect() });
        }
        let items = self.members(first, scope)?;
        if items.iter().any(Item::is_given) {
            return Ok(items);
        }
        let items = self.members(second, scope)?;
        Ok(if items.iter().all(Item::is_absent) { smallvec![Item::missing(value, None)] } else { items })
    }

    /// Many elements have one storey or type, so what a function makes of that is remembered.
    fn apply_once(
        &self,
        value: &'m Value,
        function: &'m Function,
        operand: &'m Value,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Items<'m>> {
        let apply = || self.apply(value, function, operand, scope);
        let Some(shared) = shared_start(operand) else { return apply() };
        let key = match &self.value(shared, scope)?[..] {
            [only] => only.key(false),
            _ => None,
        };
        let Some(key) = key else { return apply() };
        let known = || self.memos[value.id].shared.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(items) = known().get(&key) {
            return Ok(items.clone());
        }
        let items = apply()?;
        known().insert(key, items.clone());
        Ok(items)
    }

    /// Whether the order of a list is only that of the file's records.
    pub(super) fn is_unordered(&self, list: &Value) -> bool {
        self.statement.resolved.unordered.contains(&list.id)
    }
}

/// If so they are sorted, so that which of several near numbers stands for all does not depend on their order.
pub(super) fn are_all_same(items: &mut [Item]) -> bool {
    let mut sorted = items.to_vec();
    sorted.sort_by_cached_key(|item| (item.key(false), item.gap()));
    let are_same = sorted.first().zip(sorted.last()).is_none_or(|(first, last)| {
        first.gap() == last.gap() && sorted.iter().all(|item| equality::is_same(first, item, Leeway::default()))
    });
    if are_same {
        items.clone_from_slice(&sorted);
    }
    are_same
}

/// The one thing, such as `its storey`, that a list is wholly taken of.
pub(super) fn shared_start(list: &Value) -> Option<&Value> {
    let (mut part, mut leads_to_many) = (list, false);
    loop {
        part = match &part.node {
            Term::Read(Reading::Way(way), base) if base.node == Term::It => {
                return (leads_to_many && !way.is_list() && !Part::Value(list).uses_element()).then_some(part);
            }
            Term::Read(reading, base) => {
                leads_to_many |= matches!(reading, Reading::Way(way) if way.is_list());
                base
            }
            Term::Where(base, _) => base,
            _ => part.base()?,
        };
    }
}
