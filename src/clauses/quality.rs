//! What a single value must be like.

use super::subject::Subject;
use super::wording::{self, Number, Words};
use crate::message::{Message, say};
use crate::model::Value;

#[derive(Clone, Copy)]
pub enum Quality {
    /// An instance of one of these entities, or of a subtype.
    A(&'static [&'static str]),
    NotA(&'static [&'static str]),
    Dimension(u8),
    /// One of these enumeration values or strings, in any letter case.
    OneOf(&'static [&'static str]),
    NoneOf(&'static [&'static str]),
    Above(f64),
    AtLeast(f64),
    /// From the one to the other, both included.
    Within(f64, f64),
    /// The words that follow "must", and the test. The subject is the instance that holds the value.
    Must(Words, for<'m> fn(Subject<'m>, &Value<'m>) -> Option<bool>),
}

impl Quality {
    /// Whether the value is known to lack the quality.
    #[inline]
    pub fn refuses<'m>(&self, holder: Subject<'m>, value: &Value<'m>) -> bool {
        self.admits(holder, value) == Some(false)
    }

    /// The words that follow "must".
    pub fn wording(&self) -> Message {
        match *self {
            Quality::A(entities) => say!("must-be-entity", entities = wording::either(entities)),
            Quality::NotA(entities) => say!("must-not-be-entity", entities = wording::either(entities)),
            Quality::Dimension(dimension) => say!("must-have-dimension", dimension = usize::from(dimension)),
            Quality::OneOf(words) => say!("must-be-choice", choices = wording::choices(words)),
            Quality::NoneOf(words) => say!("must-not-be-choice", choices = wording::choices(words)),
            Quality::Above(limit) => say!("must-be-above", limit = Number(limit)),
            Quality::AtLeast(limit) => say!("must-be-at-least", limit = Number(limit)),
            Quality::Within(least, most) => say!("must-be-within", least = Number(least), most = Number(most)),
            Quality::Must(words, _) => words(),
        }
    }

    /// The end of a finding about one value, or about each member of a list.
    pub fn objection(&self, is_each: bool) -> Message {
        match *self {
            Quality::NotA(entities) => say!("clause-entity-barred", entities = wording::either(entities)),
            Quality::NoneOf(_) => say!("clause-choice-barred"),
            _ => say!("clause-which-must", is_each, quality = self.wording()),
        }
    }

    #[inline]
    fn admits<'m>(&self, holder: Subject<'m>, value: &Value<'m>) -> Option<bool> {
        let is_among = |words: &[&str]| {
            let text = value.clone().text()?;
            Some(words.iter().any(|word| word.eq_ignore_ascii_case(&text)))
        };
        let is_any = |entities| holder.referent(value).is_some_and(|referent| referent.is_any(entities));
        Some(match *self {
            Quality::A(entities) => is_any(entities),
            Quality::NotA(entities) => !is_any(entities),
            Quality::Dimension(dimension) => holder.referent(value)?.dimension()? == dimension,
            Quality::OneOf(words) => is_among(words)?,
            Quality::NoneOf(words) => !is_among(words)?,
            Quality::Above(limit) => value.number()? > limit,
            Quality::AtLeast(limit) => value.number()? >= limit,
            Quality::Within(least, most) => (least..=most).contains(&value.number()?),
            Quality::Must(_, test) => test(holder, value)?,
        })
    }
}

/// Whether a typed value is of the named type, or of one that is defined as it.
pub fn is_of_type(holder: Subject, value: &Value, name: &str) -> bool {
    let Value::Typed(typed) = value else { return false };
    holder.context.model.schema().type_lineage(typed.keyword()).any(|own| own == name)
}

/// The length of a binary value.
pub fn bits(value: &Value) -> Option<usize> {
    let Value::Binary(digits) = value.clone().untyped() else { return None };
    crate::model::structure::bits(digits)
}
