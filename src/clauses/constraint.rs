//! The forms that the clauses of entities take, and the finding of each.
//!
//! A path, such as `Outer.CfsFaces`, leads through attributes and inverses to any number of values.

use std::borrow::Cow;

use smallvec::SmallVec;

use super::quality::Quality;
use super::subject::Subject;
use super::wording::{self, Number, words};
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
    Is(Name, &'static str),
    /// The inverse has no member, which would make the instance what the words say.
    IsNot(Name, &'static str),
    /// The type of an occurrence is of the entity that is named after the clause's owner: an IfcWallType for IfcWall.
    OwnType,
    /// The requirement, and a function that says how an instance breaks it.
    Special(&'static str, for<'m> fn(Subject<'m>) -> Option<String>),
    /// No model can break it, for this reason.
    CannotFail(&'static str),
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
    pub fn breach(&self, it: Subject, owner: &str) -> Option<String> {
        match *self {
            Constraint::Given(names) => it.lacks(names).then(|| format!("has no {}", wording::any_of(names))),
            Constraint::Needs(name, needed) => needs(it, name, needed),
            Constraint::Together(one, other) => needs(it, one, &[other]).or_else(|| needs(it, other, &[one])),
            Constraint::UserDefined(choices, meaning) => {
                let choice = choices.iter().find(|choice| it.choice(choice) == Some("USERDEFINED"))?;
                let say = || format!("has the {} USERDEFINED, but no {meaning} to say what it is", words(choice));
                it.lacks(&[meaning]).then(say)
            }
            Constraint::Its(path, quality) => {
                let (value, place) = refused(it, path, &quality)?;
                Some(format!("has the {} {value}{place}, {}", words(path), quality.objection("which")))
            }
            Constraint::Each(path, quality) => {
                let (values, place) = refused(it, path, &quality)?;
                Some(format!("has {values}{place} among its {}, {}", words(path), quality.objection("each of which")))
            }
            Constraint::Count(path, least, most) => {
                let (count, _) = miscount(it, path, None, least, most)?;
                let bounds = wording::bounds(least, most);
                let entries = if count == 1 { "entry" } else { "entries" };
                Some(format!("has {count} {entries} in its {}, but must have {bounds}", words(path)))
            }
            // Nearly all faces have a single bound.
            Constraint::Among(path, _, 0, 1) if has_one_member(it, path) => None,
            Constraint::Among(path, entities, least, most) => {
                let (count, which) = miscount(it, path, Some(entities), least, most)?;
                let (entities, bounds) = (wording::either(entities), wording::bounds(least, most));
                Some(format!("has {count} {entities}{which} among its {}, but must have {bounds}", words(path)))
            }
            Constraint::AsMany(one, other) => {
                let (these, those) = (it.list(one)?.count(), it.list(other)?.count());
                let say =
                    || format!("has different numbers of {} ({these}) and {} ({those})", words(one), words(other));
                (these != those).then(say)
            }
            Constraint::Alike(list, Likeness::InDimension) if !dimensions_differ(it, list) => None,
            Constraint::Alike(list, likeness) => {
                let (one, other) = likeness.first_difference(it, it.list(list)?)?;
                Some(format!("has {} that differ in {likeness}: {one} and {other}", words(list)))
            }
            Constraint::Match(first, second, likeness) => {
                let (one, other) = likeness.first_difference(it, [it.get(first)?, it.get(second)?].into_iter())?;
                let (first, second) = (words(first), words(second));
                Some(format!("has the {first} {one} and the {second} {other}, which differ in {likeness}"))
            }
            Constraint::Apart(one, other) => {
                let both = it.follow(one)?;
                let say = || format!("relates {both} to itself: it is in both {one} and {other}");
                it.all(other).any(|member| member == both).then(say)
            }
            Constraint::UniqueNames(list) => repeated_name(it.all(list), list),
            Constraint::Below(size, limits) => exceeds(it, size, limits, "below", f64::ge),
            Constraint::UpTo(size, limits) => exceeds(it, size, limits, "at most", f64::gt),
            Constraint::Is(inverse, state) => it.lacks(&[inverse]).then(|| format!("is not {state}, but must be")),
            Constraint::IsNot(inverse, state) => {
                it.all(inverse).next().map(|link| format!("is {state} ({link}), but must not be"))
            }
            Constraint::OwnType => {
                let is_own = |entity: &&str| entity.strip_suffix("Type") == Some(owner);
                let mut types = it.all("IsTypedBy").filter_map(|link| link.follow("RelatingType"));
                let other = types.find(|found| !found.instance.entity().lineage.iter().any(is_own))?;
                Some(format!("has the type {other}, which must be an {owner}Type"))
            }
            Constraint::Special(_, breach) => breach(it),
            Constraint::CannotFail(_) => None,
        }
    }
}

fn needs(it: Subject, name: &str, needed: &[&str]) -> Option<String> {
    let say = || format!("gives its {}, but no {}", words(name), wording::any_of(needed));
    (it.has(name)? && it.lacks(needed)).then(say)
}

fn has_one_member(it: Subject, list: &str) -> bool {
    it.list(list).is_some_and(|mut members| members.next_instance().is_some() && members.is_empty())
}

/// The short way for every loop and polyline of a model.
fn dimensions_differ(it: Subject, list: &str) -> bool {
    let mut first = None;
    for member in it.all(list) {
        if member.dimension().is_some_and(|own| *first.get_or_insert(own) != own) {
            return true;
        }
    }
    false
}

/// The values on a path that lack a quality, and where the first is if its own text does not tell.
fn refused(it: Subject, path: &str, quality: &Quality) -> Option<(String, String)> {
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
    let place = if holder == it || value.instance().is_some() { String::new() } else { format!(" (in {holder})") };
    Some((wording::and_more(wording::value(&value), count - 1), place))
}

/// The short way for an attribute that holds one value, or one list.
#[inline]
fn is_plainly_fine(it: Subject, position: usize, quality: &Quality) -> bool {
    match it.at(position) {
        None | Some(Value::Null) => true,
        Some(Value::List(mut members)) => {
            members.all(|own| !matches!(own, Value::List(_)) && !quality.refuses(it, &own))
        }
        Some(value) => !quality.refuses(it, &value),
    }
}

/// How many values of these entities there are, and which, if that is too few or too many.
fn miscount(it: Subject, path: &str, entities: Option<Names>, least: usize, most: usize) -> Option<(usize, String)> {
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
pub fn repeated_name<'m>(members: impl Iterator<Item = Subject<'m>>, list: &str) -> Option<String> {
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
    let first = format!("has {} {} named {}{which}", same.len(), words(list), wording::quoted(&same[0].0));
    Some(match repeats.count() {
        0 => first,
        1 => format!("{first}, and repeats one more name"),
        more => format!("{first}, and repeats {more} more names"),
    })
}

fn exceeds(it: Subject, size: &str, limits: &[Limit], bound: &str, fails: fn(&f64, &f64) -> bool) -> Option<String> {
    let value = it.number(size)?;
    let mut known = limits.iter().filter_map(|limit| Some((limit, limit.of(it)?)));
    let (limit, most) = known.find(|(_, most)| fails(&value, most))?;
    let most = Number::beside(most, value);
    Some(format!("has the {} {}, which must be {bound} {limit} ({most})", words(size), Number(value)))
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
