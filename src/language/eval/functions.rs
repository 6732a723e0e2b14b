//! Functions of lists and of texts.

use smallvec::{SmallVec, smallvec};

use super::amounts::{self, Amount};
use super::equality::{self, Key};
use super::item::{Gap, Item, Items, Lack, Scalar};
use super::quantity::Quantity;
use super::values::are_all_same;
use super::{Evaluated, Evaluator, Scope};
use crate::engine::Undecided;
use crate::language::syntax::{Function, Position, Term, Value};
use crate::language::text::numbers_in;
use crate::language::units::{Dimension, digits};
use crate::message::say;

impl<'m> Evaluator<'m> {
    pub(super) fn apply(
        &self,
        value: &'m Value,
        function: &'m Function,
        operand: &'m Value,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Items<'m>> {
        let list = || self.value(operand, scope);
        Ok(match function {
            Function::Count => {
                let items = list()?;
                // An amount whose material is not known may or may not be one of those meant.
                match items.iter().find(|item| item.amount.is_some() && item.gap() == Some(Gap::Partial)) {
                    Some(unknown) => smallvec![Item { amount: Amount::joined(items.iter()), ..unknown.clone() }],
                    None => smallvec![Scalar::bare(items.iter().filter(|item| item.is_given()).count() as f64).into()],
                }
            }
            Function::Sum => {
                let items = amounts::without_parts_of_members(operand, self.without_dead_ends(operand, scope)?);
                smallvec![self.total(value, function, operand, &items)?]
            }
            _ if function.is_total() => {
                smallvec![self.total(value, function, operand, &self.without_dead_ends(operand, scope)?)?]
            }
            Function::Known => list()?.into_iter().filter(Item::is_given).collect(),
            Function::Distinct => distinct(self.members(operand, scope)?),
            Function::Sequence => smallvec![self.sequence(operand, list()?)],
            Function::Pick(position) => smallvec![self.pick(value, operand, *position, list()?)?],
            Function::PickOfEach(position) => self.pick_of_each(value, operand, *position, scope)?,
            _ => self.members(operand, scope)?.iter().flat_map(|item| of_item(value, function, item)).collect(),
        })
    }

    fn pick(&self, value: &'m Value, list: &'m Value, position: Position, mut items: Items<'m>) -> Evaluated<Item<'m>> {
        let is_unordered = self.is_unordered(list);
        if is_unordered && !are_all_same(&mut items) {
            let (source, all) = (self.statement.source(&list.span), self.listed(&items, None));
            return Err(Undecided::of(say!("list-has-no-order", source, all)).hint(say!("choose-a-member")));
        }
        let place = match position {
            Position::Nth(place) => Some(place - 1),
            Position::Last if is_unordered => Some(0),
            Position::Last => items.len().checked_sub(1),
        };
        let picked = place.and_then(|place| items.get(place)).or(items.first().filter(|first| first.is_missing()));
        Ok(picked.cloned().unwrap_or_else(|| Item::missing(if items.is_empty() { list } else { value }, None)))
    }

    /// `list` is the words, the layers or the like of some things, perhaps with a `where`.
    fn pick_of_each(
        &self,
        value: &'m Value,
        list: &'m Value,
        position: Position,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Items<'m>> {
        let (pieces, condition) = list.without_where();
        let (mut picked, holders) = (Items::new(), pieces.base().map(|base| self.members(base, scope)).transpose()?);
        for holder in holders.unwrap_or_default() {
            let mut items = match &pieces.node {
                _ if holder.is_missing() => smallvec![holder.clone()],
                Term::Apply(function, _) => of_item(pieces, function, &holder),
                Term::Read(reading, _) => self.read_from(pieces, reading, &holder, scope)?,
                _ => Items::new(),
            };
            if let Some(condition) = condition {
                items = self.keep(items, pieces, condition, scope)?;
            }
            let item = self.pick(value, list, position, items)?;
            picked.push(Item { holder: item.holder.or(holder.instance()).or(holder.holder), ..item });
        }
        Ok(picked)
    }

    fn sequence(&self, list: &'m Value, mut items: Items<'m>) -> Item<'m> {
        if items.iter().all(Item::is_missing) {
            return items.first().cloned().unwrap_or_else(|| Item::missing(list, None));
        } else if self.is_unordered(list) {
            items.sort_by_cached_key(|item| item.key(false));
        }
        let part =
            |item: &Item| item.text().map_or_else(|| super::wording::shown(item, None).to_string(), str::to_owned);
        let text = Vec::from_iter(items.iter().map(part)).join(" | ");
        Scalar::Sequence((items.into_vec(), text).into()).into()
    }

    pub(super) fn total(
        &self,
        value: &'m Value,
        function: &Function,
        list: &'m Value,
        items: &[Item<'m>],
    ) -> Evaluated<Item<'m>> {
        let is_extreme = matches!(function, Function::Least | Function::Greatest);
        let are_dates = is_extreme && items.iter().any(|item| item.quantity().is_none() && item.moment().is_some());
        let rank = |item: &Item| {
            if are_dates { item.moment().map(|moment| moment.rank()) } else { item.number().map(|(number, _)| number) }
        };
        if let Some(lacking) = items.iter().filter(|item| rank(item).is_none()).min_by_key(|item| item.is_absent()) {
            let gap = match lacking.gap() {
                _ if items.iter().all(Item::is_absent) => Gap::Absent,
                _ if items.iter().any(|item| rank(item).is_some() || item.gap() == Some(Gap::Partial)) => Gap::Partial,
                _ => Gap::Unusable,
            };
            let lack = lacking.lack().unwrap_or(Lack { what: value, gap, within: None });
            return Ok(Item {
                amount: Amount::joined(items.iter()),
                ..lacking.becomes(Scalar::Missing(Lack { gap, ..lack }))
            });
        }
        // In their own order, so that not even the last digit of a sum depends on that of the list.
        let mut sorted: SmallVec<[(f64, &Item<'m>); 8]> =
            items.iter().filter_map(|item| Some((rank(item)?, item))).collect();
        sorted.sort_by(|(one, _), (other, _)| one.total_cmp(other));
        let (Some(&(_, least)), Some(&(most, _))) = (sorted.first(), sorted.last()) else {
            return Ok(Item::missing(list, None));
        };
        let extreme = match function {
            Function::Greatest => sorted.iter().find(|(rank, _)| *rank == most).map_or(least, |(_, item)| item),
            _ => least,
        };
        if are_dates {
            return Ok(extreme.clone());
        }
        let dimension = self.common_dimension(value, items)?;
        let sum: f64 = sorted.iter().map(|(number, _)| number).sum();
        let is_from_table = items.iter().any(|item| item.is_from_table);
        Ok(match function {
            Function::Sum => Item { is_from_table, ..Scalar::Number(sum, dimension).into() },
            Function::Average => Item { is_from_table, ..Scalar::Number(sum / items.len() as f64, dimension).into() },
            _ => extreme.becomes(Scalar::Number(rank(extreme).unwrap_or_default(), dimension)),
        })
    }

    /// That which all of some numbers have, or can pass for.
    fn common_dimension(&self, value: &'m Value, items: &[Item<'m>]) -> Evaluated<Dimension> {
        let mut quantities = items.iter().filter_map(Item::quantity);
        let has_most_unit =
            |quantity: &Quantity| (quantity.dimension.currency().is_some(), quantity.dimension != Dimension::NONE);
        let Some(lead) = quantities.clone().max_by_key(has_most_unit) else { return Ok(Dimension::NONE) };
        let fits = |quantity| Quantity::new(lead.value, lead.dimension).aligned(quantity).map(drop);
        quantities.try_for_each(fits).map_err(|mismatch| self.mismatch(value, &mismatch))?;
        Ok(lead.dimension)
    }
}

/// The least of each group of equal members, in the place of its first. Those that are missing stay.
fn distinct(items: Items<'_>) -> Items<'_> {
    let row = |item: &Item| {
        let mut row = SmallVec::<[Key; 1]>::new();
        item.key(false).unwrap_or(Key::Missing).spread_into(&mut row);
        row
    };
    let rows = Vec::from_iter(items.iter().map(row));
    let mut kept = Vec::new();
    for class in equality::classes(&rows) {
        if items[class[0]].is_missing() {
            kept.extend(class.iter().map(|&place| (place, place)));
        } else {
            kept.extend(class.iter().min_by_key(|&&place| &rows[place]).map(|&least| (class[0], least)));
        }
    }
    kept.sort_unstable();
    kept.into_iter().map(|(_, place)| items[place].clone()).collect()
}

/// What a function of one value makes of it. That of another kind is there but of no use, so `if it has one` does
/// not let it pass.
fn of_item<'m>(value: &'m Value, function: &Function, item: &Item<'m>) -> Items<'m> {
    let unusable = || Scalar::missing(value, Gap::Unusable);
    let text = |text: &str| if text.trim().is_empty() { unusable() } else { Scalar::Text(text.to_owned().into()) };
    let number = if item.text().is_some() { None } else { item.number() };
    let mut scalars: Vec<Scalar> = match (function, &item.scalar, item.text(), number) {
        (_, Scalar::Missing(_), ..) => return smallvec![item.clone()],
        (Function::DataType, ..) => Vec::from_iter(item.data_type.map(Scalar::Named)),
        (Function::Absolute, &Scalar::Period(seconds, months), ..) => {
            vec![Scalar::Period(seconds.abs(), months.map(f64::abs))]
        }
        (Function::Absolute, ..) => {
            Vec::from_iter(item.number().map(|(number, dimension)| Scalar::Number(number.abs(), dimension)))
        }
        (Function::Number | Function::Numbers, .., Some(_)) => vec![item.scalar.clone()],
        (Function::Text, .., Some((number, dimension))) if is_shown_bare(dimension) => vec![text(&digits(number))],
        (Function::Text, Scalar::Truth(Some(truth)), ..) => vec![text(&truth.to_string())],
        (Function::Text, Scalar::Class(instance), ..) => vec![text(instance.entity_name())],
        (Function::Text, Scalar::Named(name), ..) => vec![text(name)],
        (_, _, None, _) => Vec::new(),
        (Function::Number | Function::Numbers, _, Some(whole), _) => {
            numbers_in(whole).into_iter().map(Scalar::bare).collect()
        }
        (Function::Words, _, Some(whole), _) => whole.split_whitespace().map(text).collect(),
        (Function::Split(separator), _, Some(whole), _) => whole.split(separator.as_str()).map(text).collect(),
        (Function::Length, _, Some(whole), _) => vec![Scalar::bare(whole.chars().count() as f64)],
        (Function::Trimmed, _, Some(whole), _) => vec![text(whole.trim())],
        (&Function::Characters { count, from_end }, _, Some(whole), _) => {
            let skipped = if from_end { whole.chars().count().saturating_sub(count) } else { 0 };
            vec![text(&whole.chars().skip(skipped).take(count).collect::<String>())]
        }
        (_, _, Some(whole), _) => vec![text(whole)],
    };
    scalars.extend(scalars.is_empty().then(unusable));
    scalars.into_iter().map(|scalar| item.becomes(scalar)).collect()
}

/// Whether a number is the same in every model, since no factor converts its unit.
fn is_shown_bare(dimension: Dimension) -> bool {
    [Dimension::NONE, Dimension::DECIBEL].contains(&dimension.without_money())
}
