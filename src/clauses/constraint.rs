//! The forms that the clauses of entities take, and the finding of each.
//!
//! A path, such as `Outer.CfsFaces`, leads through attributes and inverses to any number of values.

use std::borrow::Cow;

use smallvec::SmallVec;

use super::quality::Quality;
use super::subject::Subject;
use super::wording::{self, Number, Words, attribute};
use crate::message::{Argument, Message, say};
use crate::model::Value;

type Name = &'static str;
type Names = &'static [&'static str];

#[derive(Clone, Copy)]
pub enum Constraint {
    /// At least one of these attributes has a value.
    Given(Names),
    /// If the first attribute has a value, so has one of the others.
    Needs(Name, Names),
    /// Both attributes have a value, or neither.
    Together(Name, Name),
    /// If one of these attributes is USERDEFINED, the last says what that stands for.
    UserDefined(Names, Name),
    /// The one value on a path has the quality.
    Its(Name, Quality),
    /// Every value on a path has the quality.
    Each(Name, Quality),
    /// A path leads to from so many to so many values.
    Count(Name, usize, usize),
    /// From so many to so many of the values on a path are of these entities.
    Among(Name, Names, usize, usize),
    /// The two lists are of one length.
    AsMany(Name, Name),
    /// The members of a list agree in something.
    Alike(Name, Likeness),
    /// The two attributes agree in something.
    Match(Name, Name, Likeness),
    /// The instance in the first attribute is not in the second as well.
    Apart(Name, Name),
    /// The members of a list have different names.
    UniqueNames(Name),
    /// The attribute is less than each limit.
    Below(Name, &'static [Limit]),
    /// The attribute is no more than each limit.
    UpTo(Name, &'static [Limit]),
    /// The inverse has a member, which makes the instance what the words say.
    Is(Name, Words),
    /// The inverse has no member, which would make the instance what the words say.
    IsNot(Name, Words),
    /// The type of an occurrence is of the entity that is named after the clause's owner: an IfcWallType for IfcWall.
    OwnType,
    /// The requirement, and a function that says how an instance breaks it.
    Special(Words, for<'m> fn(Subject<'m>) -> Option<Message>),
    /// No model can break it, for this reason.
    CannotFail(Words),
}

#[derive(Clone, Copy)]
#[expect(clippy::enum_variant_names, reason = "the rows name them without the enum")]
pub enum Likeness {
    InDimension,
    /// The entity of an instance, or the type of a typed value.
    InType,
    InProfileType,
    InCellCount,
}

/// A bound on a size, worked out from other sizes.
#[derive(Clone, Copy)]
pub enum Limit {
    Whole(Name),
    Half(Name),
    /// Half of the first, less the second.
    HalfLess(Name, Name),
    /// Half of what is left of the first without the second.
    HalfRest(Name, Name),
}

impl Constraint {
    /// What is wrong with an instance, in words that go on from its name.
    pub fn breach(&self, it: Subject, owner: &str) -> Option<Message> {
        match *self {
            Constraint::Given(names) => {
                it.lacks(names).then(|| say!("clause-not-given", attributes = wording::any_of(names)))
            }
            Constraint::Needs(name, needed) => needs(it, name, needed),
            Constraint::Together(one, other) => needs(it, one, &[other]).or_else(|| needs(it, other, &[one])),
            Constraint::UserDefined(choices, meaning) => {
                let choice = choices.iter().find(|choice| it.choice(choice) == Some("USERDEFINED"))?;
                it.lacks(&[meaning]).then(|| say!("clause-user-defined", choice = attribute(choice), meaning))
            }
            Constraint::Its(path, quality) => {
                let (value, place) = refused(it, path, &quality)?;
                let objection = quality.objection(false);
                Some(say!("clause-value", attribute = attribute(path), value, place, objection))
            }
            Constraint::Each(path, quality) => {
                let (values, place) = refused(it, path, &quality)?;
                let objection = quality.objection(true);
                Some(say!("clause-members", attribute = attribute(path), values, place, objection))
            }
            Constraint::Count(path, least, most) => {
                let (count, _) = miscount(it, path, None, least, most)?;
                Some(say!("clause-count", attribute = attribute(path), count, bounds = wording::bounds(least, most)))
            }
            // Nearly all faces have a single bound.
            Constraint::Among(path, _, 0, 1) if has_one_member(it, path) => None,
            Constraint::Among(path, entities, least, most) => {
                let (count, which) = miscount(it, path, Some(entities), least, most)?;
                let (entities, bounds) = (wording::either(entities), wording::bounds(least, most));
                Some(say!("clause-count-among", attribute = attribute(path), count, entities, which, bounds))
            }
            Constraint::AsMany(one, other) => {
                let (these, those) = (it.list(one)?.count(), it.list(other)?.count());
                let say = || say!("clause-counts-differ", one = attribute(one), these, other = attribute(other), those);
                (these != those).then(say)
            }
            Constraint::Alike(list, Likeness::InDimension) if !dimensions_differ(it, list) => None,
            Constraint::Alike(list, likeness) => {
                let (one, other) = likeness.first_difference(it, it.list(list)?)?;
                let likeness = likeness.wording();
                Some(say!("clause-members-differ", attribute = attribute(list), likeness, one, other))
            }
            Constraint::Match(first, second, likeness) => {
                let (one, other) = likeness.first_difference(it, [it.get(first)?, it.get(second)?].into_iter())?;
                let (first, second) = (attribute(first), attribute(second));
                Some(say!("clause-values-differ", first, one, second, other, likeness = likeness.wording()))
            }
            Constraint::Apart(one, other) => {
                let both = it.follow(one)?;
                it.all(other).any(|member| member == both).then(|| say!("clause-related-to-itself", both, one, other))
            }
            Constraint::UniqueNames(list) => repeated_name(it.all(list), list),
            Constraint::Below(size, limits) => exceeds(it, size, limits, true),
            Constraint::UpTo(size, limits) => exceeds(it, size, limits, false),
            Constraint::Is(inverse, state) => it.lacks(&[inverse]).then(|| say!("clause-is-not", state = state())),
            Constraint::IsNot(inverse, state) => {
                it.all(inverse).next().map(|link| say!("clause-is", state = state(), link))
            }
            Constraint::OwnType => {
                let is_own = |entity: &&str| entity.strip_suffix("Type") == Some(owner);
                let mut types = it.all("IsTypedBy").filter_map(|link| link.follow("RelatingType"));
                let other = types.find(|found| !found.instance.entity().lineage.iter().any(is_own))?;
                Some(say!("clause-other-type", other, owner))
            }
            Constraint::Special(_, breach) => breach(it),
            Constraint::CannotFail(_) => None,
        }
    }
}

fn needs(it: Subject, name: &str, needed: &[&str]) -> Option<Message> {
    let say = || say!("clause-given-without", given = attribute(name), needed = wording::any_of(needed));
    (it.has(name)? && it.lacks(needed)).then(say)
}

fn has_one_member(it: Subject, list: &str) -> bool {
    it.list(list).is_some_and(|mut members| members.next_instance().is_some() && members.is_empty())
}

/// The short way for every loop and polyline of a model.
fn dimensions_differ(it: Subject, list: &str) -> bool {
    let mut first = None;
    for member in it.all(list) {
        if member.dimension().is_some_and(|dimension| *first.get_or_insert(dimension) != dimension) {
            return true;
        }
    }
    false
}

/// The values on a path that lack a quality, and where the first is if its own text does not tell.
fn refused(it: Subject, path: &str, quality: &Quality) -> Option<(Argument, Option<Message>)> {
    if it.instance.entity().position(path).is_some_and(|position| is_plainly_fine(it, position, quality)) {
        return None;
    }
    let (mut first, mut count) = (None, 0);
    it.walk(path, &mut |holder, value| {
        if quality.refuses(holder, &value) {
            first.get_or_insert((holder, value));
            count += 1;
        }
    });
    let (holder, value) = first?;
    let place = (holder != it && value.instance().is_none()).then(|| say!("clause-held-by", holder));
    Some((wording::and_more(wording::value(&value), count - 1), place))
}

/// The short way for an attribute that holds one value, or one list.
#[inline]
fn is_plainly_fine(it: Subject, position: usize, quality: &Quality) -> bool {
    match it.at(position) {
        None | Some(Value::Null) => true,
        Some(Value::List(mut members)) => {
            members.all(|member| !matches!(member, Value::List(_)) && !quality.refuses(it, &member))
        }
        Some(value) => !quality.refuses(it, &value),
    }
}

/// How many values of these entities there are, and which, if that is too few or too many.
fn miscount(
    it: Subject,
    path: &str,
    entities: Option<Names>,
    least: usize,
    most: usize,
) -> Option<(usize, Option<Message>)> {
    let counts = |value: &Value| {
        let is_any = |entities: Names| value.instance().is_some_and(|one| entities.iter().any(|name| one.is_a(name)));
        entities.is_none_or(is_any)
    };
    let mut count = 0;
    let is_whole = it.walk(path, &mut |_, value| count += usize::from(counts(&value)));
    if count <= most && (count >= least || !is_whole) {
        return None;
    }
    let mut counted = Vec::new();
    it.walk(path, &mut |_, value| counted.extend(value.instance().filter(|_| counts(&value))));
    Some((count, wording::numbers(&counted)))
}

/// Finds two instances with one name. An instance that is listed twice is still one.
pub fn repeated_name<'m>(members: impl Iterator<Item = Subject<'m>>, list: &str) -> Option<Message> {
    let named = |member: Subject<'m>| Some((member.get("Name")?.text()?, member));
    let mut names: SmallVec<[(Cow<str>, Subject); 16]> = members.filter_map(named).collect();
    // Lengths mostly differ, and are quicker to compare.
    names.sort_unstable_by(|(a, one), (b, other)| {
        a.len().cmp(&b.len()).then_with(|| a.cmp(b)).then(one.instance.id().cmp(&other.instance.id()))
    });
    names.dedup_by_key(|(_, member)| member.instance.id());
    let mut repeats = names.chunk_by(|a, b| a.0 == b.0).filter(|same| same.len() > 1);
    let same = repeats.next()?;
    let which = wording::numbers(&Vec::from_iter(same.iter().map(|(_, member)| member.instance)));
    let (name, more) = (wording::quoted(&same[0].0), repeats.count());
    Some(say!("clause-name-repeated", count = same.len(), attribute = attribute(list), name, which, more))
}

/// A strict limit may not be reached either.
fn exceeds(it: Subject, size: &str, limits: &[Limit], is_strict: bool) -> Option<Message> {
    let value = it.number(size)?;
    let mut known = limits.iter().filter_map(|limit| Some((limit, limit.of(it)?)));
    let (limit, most) = known.find(|&(_, most)| value > most || (is_strict && value == most))?;
    let (bound, most) = (limit.wording(is_strict), Number::beside(most, value));
    Some(say!("clause-too-large", size = attribute(size), value = Number(value), bound, most))
}

impl Limit {
    fn of(&self, it: Subject) -> Option<f64> {
        Some(match *self {
            Limit::Whole(size) => it.number(size)?,
            Limit::Half(size) => it.number(size)? / 2.0,
            Limit::HalfLess(size, other) => it.number(size)? / 2.0 - it.number(other)?,
            Limit::HalfRest(size, other) => (it.number(size)? - it.number(other)?) / 2.0,
        })
    }
}

/// What two values are compared by.
#[derive(Clone, Copy, PartialEq)]
enum Mark<'m> {
    Count(usize),
    Word(&'m str),
}

impl Likeness {
    /// The first value and the first that differs from it, as a finding shows them.
    fn first_difference<'m>(
        self,
        it: Subject<'m>,
        values: impl Iterator<Item = Value<'m>>,
    ) -> Option<(String, String)> {
        let mut marked = values.filter_map(|value| Some((self.mark(it, &value)?, value)));
        let first = marked.next()?;
        let other = marked.find(|other| other.0 != first.0)?;
        Some((self.shown(first), self.shown(other)))
    }

    #[inline]
    fn mark<'m>(self, it: Subject<'m>, value: &Value<'m>) -> Option<Mark<'m>> {
        Some(match (self, value) {
            (Likeness::InDimension, _) => Mark::Count(it.referent(value)?.dimension()?.into()),
            (Likeness::InType, Value::Typed(typed)) => Mark::Word(typed.name()),
            (Likeness::InType, _) => Mark::Word(value.instance()?.entity_name()),
            (Likeness::InProfileType, _) => Mark::Word(it.referent(value)?.choice("ProfileType")?),
            (Likeness::InCellCount, _) => Mark::Count(it.referent(value)?.list("RowCells")?.count()),
        })
    }

    fn shown(self, (mark, value): (Mark, Value)) -> String {
        let shown = wording::value(&value);
        match (self, mark) {
            (Likeness::InDimension, Mark::Count(dimension)) => format!("{shown} ({dimension}D)"),
            (Likeness::InType, _) => shown,
            (_, Mark::Count(count)) => format!("{shown} ({count})"),
            (_, Mark::Word(word)) => format!("{shown} ({word})"),
        }
    }
}
