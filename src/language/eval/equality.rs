//! The one equality and the one order of the language. `is`, `one of`, `unique`, `identical`, `distinct`, `per` and
//! a table's keys all come from here.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use super::item::{Item, Scalar};
use super::quantity::{self, Mismatch, Quantity, rounding};
use crate::ifc::classes::Class;
use crate::language::syntax::Clause;
use crate::language::text::fold;
use crate::language::units::{Dimension, Measure};
use crate::model::{Identity, Instance};

/// What a clause lets go.
#[derive(Clone, Copy, Default)]
pub struct Leeway<'c> {
    pub any_case: bool,
    pub tolerance: Option<&'c Measure>,
}

impl<'c> From<&'c Clause> for Leeway<'c> {
    fn from(clause: &'c Clause) -> Leeway<'c> {
        Leeway { any_case: clause.any_case, tolerance: clause.tolerance.as_ref() }
    }
}

/// `None` if the two are of different kinds. Neither is missing.
pub fn equal<'m>(one: &Item<'m>, other: &Item<'m>, leeway: Leeway) -> Result<Option<bool>, Mismatch> {
    let are_cells = matches!((&one.scalar, &other.scalar), (Scalar::Cell(..), Scalar::Cell(..)));
    let is_number = |item: &Item| item.quantity().is_some() && !matches!(item.scalar, Scalar::Cell(..));
    if is_number(one) || is_number(other) || leeway.tolerance.is_some() && !are_cells {
        match order(one, other, leeway)? {
            Some(ordering) => return Ok(Some(ordering.is_eq())),
            // A duration is also a text.
            None if one.text().is_none() || other.text().is_none() => return Ok(None),
            None => {}
        }
    }
    if let (Scalar::Sequence(one), Scalar::Sequence(other)) = (&one.scalar, &other.scalar) {
        return Ok(Some(are_same_lists(&one.0, &other.0, leeway)));
    } else if let Some(answer) = names(one, other, leeway).or_else(|| names(other, one, leeway)) {
        return Ok(Some(answer));
    }
    Ok(match (&one.scalar, &other.scalar) {
        (Scalar::Truth(Some(one)), Scalar::Truth(Some(other))) => Some(one == other),
        (Scalar::Truth(None), Scalar::Truth(None)) => Some(true),
        (Scalar::Instance(one), Scalar::Instance(other)) => Some(one.identity() == other.identity()),
        (Scalar::Class(one), Scalar::Class(other)) => Some(one.entity_name() == other.entity_name()),
        (Scalar::Named(one), Scalar::Named(other)) => Some(one.eq_ignore_ascii_case(other)),
        _ => one.text().zip(other.text()).map(|(one, other)| {
            fold(one, leeway.any_case) == fold(other, leeway.any_case)
                || instant(one).is_some_and(|at| instant(other) == Some(at))
        }),
    })
}

/// Where a rule writes a name, whether a value goes by it: a wall by `IfcElement`, a user's own predefined type by
/// `'USERDEFINED'`. `None` if `name` is no such thing.
fn names(value: &Item, name: &Item, leeway: Leeway) -> Option<bool> {
    let is_of = |instance: Instance, class: &str| Class::named(instance.model().schema(), class).has(instance);
    match (&value.scalar, &name.scalar) {
        (&(Scalar::Instance(instance) | Scalar::Class(instance)), Scalar::Named(class)) => Some(is_of(instance, class)),
        (&Scalar::Class(instance), Scalar::Cell(cell, _)) => Some(is_of(instance, &cell.text)),
        (Scalar::Named(data_type), Scalar::Named(wanted)) if name.holder.is_none() => {
            Some(value.holder?.model().schema().type_lineage(data_type).any(|above| above.eq_ignore_ascii_case(wanted)))
        }
        (Scalar::Named(data_type), Scalar::Cell(cell, _)) => Some(data_type.eq_ignore_ascii_case(&cell.text)),
        (&Scalar::Truth(Some(truth)), Scalar::Cell(cell, _)) => Some(cell.truth() == Some(truth)),
        (Scalar::Truth(Some(_)), Scalar::Truth(None)) if name.holder.is_none() => Some(false),
        (Scalar::Predefined(standard, Some(_)), Scalar::Text(_) | Scalar::Cell(..)) => {
            (fold(standard, leeway.any_case) == fold(name.text()?, leeway.any_case)).then_some(true)
        }
        _ => None,
    }
}

/// `None` unless both are numbers, both dates, both times or both durations.
pub fn order<'m>(one: &Item<'m>, other: &Item<'m>, leeway: Leeway) -> Result<Option<Ordering>, Mismatch> {
    if let Some([one, other]) = quantity::pair(one, other) {
        return one.compare(other, leeway.tolerance);
    } else if let Some((seconds, _)) = one.moment().zip(other.moment()).and_then(|(one, other)| one.since(other)) {
        return Quantity::new(seconds, Dimension::TIME).compare(Quantity::new(0.0, Dimension::TIME), leeway.tolerance);
    }
    let duration = |item: &Item| Quantity::of_duration(item.text()?);
    duration(one).zip(duration(other)).map_or(Ok(None), |(one, other)| one.compare(other, leeway.tolerance))
}

/// Whether two values surely say the same. Two that are missing do.
pub fn is_same<'m>(one: &Item<'m>, other: &Item<'m>, leeway: Leeway) -> bool {
    match (one.is_missing(), other.is_missing()) {
        (false, false) => matches!(equal(one, other, leeway), Ok(Some(true))),
        (one, other) => one == other,
    }
}

pub fn are_same_lists<'m>(one: &[Item<'m>], other: &[Item<'m>], leeway: Leeway) -> bool {
    one.len() == other.len() && one.iter().zip(other).all(|(one, other)| is_same(one, other, leeway))
}

/// A date with a time, which two time zones write differently.
fn instant(text: &str) -> Option<f64> {
    if text.as_bytes().get(10) == Some(&b'T') { super::moment::Moment::parse(text)?.instant() } else { None }
}

/// A value in a form that can be kept and sorted. Equal values have the same key, but for numbers, whose keys are
/// then near each other.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Key {
    /// Only within a list.
    Missing,
    Truth(Option<bool>),
    Number(Dimension, Sortable),
    Instant(Sortable),
    Text(Box<str>),
    Class(Box<str>),
    Instance(Identity),
    /// Stands before the members of a list, once that is taken apart.
    Length(usize),
    List(Box<[Key]>),
}

/// The bits of a number, changed so that they are in its order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Sortable(i64);

impl Sortable {
    /// It is its own inverse.
    fn flip(bits: i64) -> i64 {
        if bits < 0 { bits ^ i64::MAX } else { bits }
    }

    fn of(number: f64) -> Sortable {
        Sortable(Sortable::flip((number + 0.0).to_bits().cast_signed()))
    }

    pub fn number(self) -> f64 {
        f64::from_bits(Sortable::flip(self.0).cast_unsigned())
    }
}

impl Item<'_> {
    /// `None` if it is missing.
    pub fn key(&self, any_case: bool) -> Option<Key> {
        let of_text = |text: &str| {
            instant(text).map_or_else(|| Key::Text(fold(text, any_case).into()), |at| Key::Instant(Sortable::of(at)))
        };
        Some(match &self.scalar {
            Scalar::Missing(_) => return None,
            Scalar::Truth(truth) => Key::Truth(*truth),
            Scalar::Instance(instance) => Key::Instance(instance.identity()),
            Scalar::Class(instance) => Key::Class(instance.entity_name().into()),
            Scalar::Named(name) => Key::Class((*name).into()),
            Scalar::Sequence(sequence) => {
                Key::List(sequence.0.iter().map(|member| member.key(any_case).unwrap_or(Key::Missing)).collect())
            }
            Scalar::Cell(cell, _) => of_text(&cell.text),
            _ => match self.number() {
                Some((number, dimension)) => Key::Number(dimension, Sortable::of(number)),
                None => of_text(self.text()?),
            },
        })
    }
}

impl Key {
    fn is_equal_to(&self, other: &Key) -> bool {
        match (self, other) {
            (&Key::Number(dimension, one), &Key::Number(other_dimension, other)) if dimension == other_dimension => {
                let (one, other) = (one.number(), other.number());
                one == other || (one - other).abs() <= rounding(one, other, dimension)
            }
            _ => self == other,
        }
    }

    /// Adds it to a row for [`classes`], in which no key is a list.
    pub fn spread_into(self, row: &mut impl Extend<Key>) {
        match self {
            Key::List(members) => {
                row.extend([Key::Length(members.len())]);
                members.into_iter().for_each(|member| member.spread_into(row));
            }
            key => row.extend([key]),
        }
    }
}

/// The places of some rows of keys, grouped by equality and each group in rising order. Numbers that a chain of equal
/// ones links are in one group, so that no group depends on the order of the rows.
pub fn classes<R: AsRef<[Key]>>(rows: &[R]) -> Vec<Vec<usize>> {
    let (mut classes, mut pending) = (Vec::new(), vec![(Vec::from_iter(0..rows.len()), 0)]);
    while let Some((mut places, column)) = pending.pop() {
        let key = |place: &usize| rows[*place].as_ref().get(column);
        // Rows that agree so far have agreed on their lengths too.
        if places.len() <= 1 || key(&places[0]).is_none() {
            places.sort_unstable();
            classes.extend((!places.is_empty()).then_some(places));
            continue;
        }
        places.sort_unstable_by(|one, other| key(one).cmp(&key(other)));
        let are_equal =
            |one: &usize, other: &usize| key(one).zip(key(other)).is_some_and(|(one, other)| one.is_equal_to(other));
        pending.extend(places.chunk_by(are_equal).map(|class| (class.to_vec(), column + 1)));
    }
    classes
}

/// The kinds of value within which keys tell all that [`equal`] does.
#[derive(Clone, Copy, PartialEq)]
enum Family {
    Text,
    Number(Dimension),
    Instance,
    Class,
    Truth,
}

impl Family {
    fn of(item: &Item) -> Option<Family> {
        match item.scalar {
            Scalar::Text(_) if item.quantity().is_some() => None,
            Scalar::Text(_) | Scalar::Cell(..) | Scalar::Predefined(_, None) => Some(Family::Text),
            Scalar::Number(_, dimension) => Some(Family::Number(dimension)),
            Scalar::Instance(_) => Some(Family::Instance),
            Scalar::Class(_) => Some(Family::Class),
            Scalar::Truth(Some(_)) => Some(Family::Truth),
            _ => None,
        }
    }
}

/// Finds the members of a long list that may equal a value, without going through them all.
pub struct Lookup {
    family: Option<Family>,
    any_case: bool,
    places: BTreeMap<Key, Vec<usize>>,
}

impl Lookup {
    /// Of values with their places. `None` if they are not all of one kind, or if a tolerance makes keys useless.
    pub fn of<'i, 'm: 'i>(values: impl Iterator<Item = (usize, &'i Item<'m>)>, leeway: Leeway) -> Option<Lookup> {
        let mut lookup = Lookup { family: None, any_case: leeway.any_case, places: BTreeMap::new() };
        for (place, value) in values {
            let family = Family::of(value)?;
            if *lookup.family.get_or_insert(family) != family {
                return None;
            }
            lookup.places.entry(value.key(leeway.any_case)?).or_default().push(place);
        }
        leeway.tolerance.is_none().then_some(lookup)
    }

    /// All other members are surely unequal to it. `None` if the value is of another kind.
    pub fn candidates(&self, value: &Item) -> Option<impl Iterator<Item = usize> + use<'_>> {
        if self.family.is_some() && Family::of(value) != self.family {
            return None;
        }
        let range = match value.key(self.any_case)? {
            Key::Number(dimension, number) => {
                let number = number.number();
                let reach = 2.0 * rounding(number, 0.5, dimension);
                Key::Number(dimension, Sortable::of(number - reach))
                    ..=Key::Number(dimension, Sortable::of(number + reach))
            }
            key => key.clone()..=key,
        };
        Some(self.places.range(range).flat_map(|(_, places)| places).copied())
    }
}
