//! What a value comes to.

use smallvec::smallvec;

use super::item::{Item, Items, Key, Scalar};
use super::{Evaluated, Evaluator, Scope};
use crate::engine::{Comparison, Undecided};
use crate::ifc::classes;
use crate::language::syntax::{Condition, Function, Logic, Operator, Part, Reading, Term, Test, Value};
use crate::language::table::Cells;
use crate::language::units::{Dimension, digits};
use crate::message::say;

impl<'m> Evaluator<'m> {
    pub(super) fn value(&self, value: &'m Value, scope: Scope<'_, 'm>) -> Evaluated<Items<'m>> {
        match self.constant(value, scope) {
            Some(constant) => constant.cloned(),
            None => self.work_out(value, scope),
        }
    }

    /// A value that is the same for every element.
    pub(super) fn constant(&self, value: &'m Value, scope: Scope<'_, 'm>) -> Option<Evaluated<&Items<'m>>> {
        let memo = &self.memos[value.id];
        memo.is_constant
            .then(|| memo.constant.get_or_init(|| self.work_out(value, scope)).as_ref().map_err(Clone::clone))
    }

    /// The one item of a value that the model might have made several.
    pub(super) fn single(&self, value: &'m Value, scope: Scope<'_, 'm>) -> Evaluated<Item<'m>> {
        let mut items = self.value(value, scope)?;
        if items.len() > 1 {
            let (source, all) = (self.statement.source(&value.span), self.listed(&items, None));
            let is_in_any_set = matches!(value.node, Term::Read(Reading::Property { set: None, .. }, _));
            return Err(Undecided::of(say!("several-values", source, all, is_in_any_set)));
        }
        Ok(items.pop().unwrap_or_else(|| Item::missing(value, None)))
    }

    fn work_out(&self, value: &'m Value, scope: Scope<'_, 'm>) -> Evaluated<Items<'m>> {
        let one = |scalar: Scalar<'m>| smallvec![scalar.into()];
        Ok(match &value.node {
            Term::Text(text) => one(Scalar::Text(text.into())),
            Term::Number(measure) => one(Scalar::Number(measure.in_si(), measure.dimension())),
            Term::Truth(truth) => one(Scalar::Truth(*truth)),
            Term::Class(name) => one(Scalar::Named(name)),
            Term::It => smallvec![scope.it.clone()],
            Term::Element => smallvec![scope.element.clone()],
            Term::Project => one(self
                .own
                .0
                .instances_of("IfcProject")
                .next()
                .map_or(Scalar::Missing(value, false), Scalar::Instance)),
            Term::All(names) => {
                let instances = |(model, _): &'m super::Named| {
                    classes::instances(model, names).into_iter().map(|id| Item::from(model.instance(id)))
                };
                self.models.iter().flat_map(instances).collect()
            }
            Term::Read(reading, base) => self.read_all(value, reading, base, scope)?,
            Term::Where(list, condition) => self.filter(value, list, condition, scope)?,
            Term::Apply(function, operand) => self.total(value, function, operand, scope)?,
            Term::Join(Operator::OrElse, first, second) => match self.value(first, scope)? {
                items if items.iter().any(Item::is_given) => items,
                _ => match self.value(second, scope)? {
                    items if items.iter().all(Item::is_absent) => one(Scalar::Missing(value, false)),
                    items => items,
                },
            },
            Term::Join(operator, left, right) => {
                smallvec![self.arithmetic(value, *operator, self.single(left, scope)?, self.single(right, scope)?)?]
            }
            Term::Distance(from, to) => smallvec![self.distance(value, from, to, scope)?],
            Term::Column(_, None) => {
                let cells = self.cells(value)?.cells.iter().zip(0..).filter(|(cell, _)| !cell.text.is_empty());
                cells.map(|(cell, row)| Scalar::Cell(cell, row).into()).collect()
            }
            Term::Column(_, Some(key)) => {
                let cells = self.cells(value)?;
                self.value(key, scope)?.into_iter().map(|key| self.look_up(value, cells, key)).collect()
            }
        })
    }

    pub(super) fn cells(&self, column: &Value) -> Evaluated<&'m Cells> {
        let cells = self
            .statement
            .resolved
            .columns
            .get(&column.id)
            .and_then(|all| all[self.own.0.release() as usize].as_deref());
        cells.ok_or_else(|| Undecided::of(say!("table-not-for-all")))
    }

    fn look_up(&self, column: &'m Value, cells: &'m Cells, key: Item<'m>) -> Item<'m> {
        let row = match &key.scalar {
            Scalar::Missing(..) => return key,
            // The row of the nearest supertype that has one.
            Scalar::Class(instance) => instance.entity().lineage.iter().find_map(|name| cells.by_key.get(*name)),
            Scalar::Number(number, Dimension::NONE) => cells.by_key.get(&digits(*number)),
            Scalar::Truth(Some(truth)) => {
                cells.by_key.get(&truth.to_string()).or_else(|| cells.by_key.get(&truth.to_string().to_uppercase()))
            }
            Scalar::Named(name) => cells.by_key.get(*name),
            _ => key.text().and_then(|text| cells.by_key.get(text)),
        };
        if let (None, Some(text)) = (row, key.text()) {
            self.near.miss_in_table(column.id, text, cells, key.holder);
        }
        let cell = row.map(|&row| (&cells.cells[row], row)).filter(|(cell, _)| !cell.text.is_empty());
        cell.map_or(Scalar::Missing(column, false), |(cell, row)| Scalar::Cell(cell, row)).into()
    }

    fn filter(
        &self,
        value: &'m Value,
        list: &'m Value,
        condition: &'m Condition,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Items<'m>> {
        let mut kept = Items::new();
        let candidates = match self.by_index(value, list, condition, scope)? {
            Some(candidates) => candidates,
            None => self.value(list, scope)?,
        };
        for item in candidates {
            // Without its host, say, the list of the host's layers is missing and not empty.
            let is_gap = matches!(item.scalar, Scalar::Missing(what, _) if what.id != list.id);
            if is_gap || !item.is_missing() && self.condition(condition, scope.on_member(&item))?.passes() {
                kept.push(item);
            }
        }
        Ok(kept)
    }

    /// For `all .IfcSpace. where Name is Name of the element`, only the members that can be kept.
    fn by_index(
        &self,
        value: &'m Value,
        list: &'m Value,
        condition: &'m Condition,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Option<Items<'m>>> {
        let Some(all) = self.constant(list, scope) else { return Ok(None) };
        let parts = if let Logic::And(parts) = &condition.node { &parts[..] } else { std::slice::from_ref(condition) };
        let Some((of_member, of_element, any_case)) = parts.iter().find_map(join_on) else {
            return self.by_place(list, parts, scope);
        };
        let wanted = self.single(of_element, scope)?;
        if !matches!(wanted.scalar, Scalar::Text(_) | Scalar::Instance(_) | Scalar::Class(_) | Scalar::Missing(..)) {
            return Ok(None);
        }
        let index = self.memos[value.id].index.get_or_init(|| {
            let mut index = rustc_hash::FxHashMap::<Key, Items>::default();
            for item in all? {
                let key = self.single(of_member, Scope { it: item, ..scope })?.key(any_case);
                key.into_iter().for_each(|key| index.entry(key).or_default().push(item.clone()));
            }
            Ok(index)
        });
        let index = index.as_ref().map_err(Clone::clone)?;
        Ok(Some(wanted.key(any_case).and_then(|key| index.get(&key)).cloned().unwrap_or_default()))
    }

    /// Applies a function. Many elements have one storey or type, so what is taken of that is remembered.
    fn total(
        &self,
        value: &'m Value,
        function: &'m Function,
        operand: &'m Value,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Items<'m>> {
        let apply = || self.apply(value, function, operand, self.value(operand, scope)?);
        let Some(shared) = shared_start(operand) else { return apply() };
        let key = match &self.value(shared, scope)?[..] {
            [only] => only.key(false),
            _ => None,
        };
        let Some(key) = key else { return apply() };
        let known = || self.memos[value.id].shared.lock().unwrap_or_else(std::sync::PoisonError::into_inner);
        if let Some(items) = known().get(&key) {
            return Ok(items.clone());
        }
        let items = apply()?;
        known().insert(key, items.clone());
        Ok(items)
    }

    fn arithmetic(&self, value: &'m Value, operator: Operator, left: Item<'m>, right: Item<'m>) -> Evaluated<Item<'m>> {
        if let Some(missing) = [&left, &right].into_iter().find(|item| item.is_missing()) {
            return Ok(missing.clone());
        }
        let (Some((one, own)), Some((other, theirs))) = (left.number(), right.number()) else {
            let joined = left.text().zip(right.text()).filter(|_| operator == Operator::Plus);
            return Ok(joined
                .map_or(Scalar::Missing(value, true), |(left, right)| Scalar::Text([left, right].concat().into()))
                .into());
        };
        let (number, dimension) = match operator {
            Operator::Times => (one * other, own.times(theirs, 1)),
            Operator::Over => (one / other, own.times(theirs, -1)),
            Operator::Minus => (one - other, self.common_dimension(value, (one, own), (other, theirs))?),
            _ => (one + other, self.common_dimension(value, (one, own), (other, theirs))?),
        };
        Ok(if number.is_finite() { Scalar::Number(number, dimension) } else { Scalar::Missing(value, true) }.into())
    }

    /// A bare 0 goes with any dimension.
    pub(super) fn common_dimension(
        &self,
        value: &Value,
        one: (f64, Dimension),
        other: (f64, Dimension),
    ) -> Evaluated<Dimension> {
        match (one, other) {
            ((_, own), (_, theirs)) if own == theirs => Ok(own),
            ((0.0, Dimension::NONE), (_, dimension)) | ((_, dimension), (0.0, Dimension::NONE)) => Ok(dimension),
            ((one, own), (other, theirs)) => {
                let (source, shown) = (
                    self.statement.source(&value.span),
                    [(one, own), (other, theirs)].map(|(number, own)| own.si_unit().show(number)),
                );
                let ([one, other], own, theirs) = (shown, own.describe(), theirs.describe());
                let cause = say!("dimensions-differ", source, own, one, theirs, other);
                Err(Undecided::of(cause).at(&self.statement.text, value.span.clone()))
            }
        }
    }
}

/// The two sides of an equality between a member's value and the element's.
fn join_on(condition: &Condition) -> Option<(&Value, &Value, bool)> {
    let Logic::Clause(clause) = &condition.node else { return None };
    let is_plain = clause.test == Test::Compare(Comparison::Equal) && !clause.negated && clause.quantifier.is_none();
    let [operand] = &clause.operands[..] else { return None };
    let (one, other) = (&clause.subject.value, &operand.value);
    let fits = |&(member, element): &(&Value, &Value)| {
        !Part::Value(member).uses_element() && Part::Value(element).uses_element() && !Part::Value(element).uses_it()
    };
    let (member, element) = [(one, other), (other, one)].into_iter().find(fits)?;
    (is_plain && !clause.subject.optional && !operand.optional).then_some((member, element, clause.any_case))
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
            Term::Where(base, _) | Term::Apply(_, base) => base,
            _ => return None,
        };
    }
}
