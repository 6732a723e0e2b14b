//! The values of attributes, decoded from the file's bytes when asked for.

use std::borrow::Cow;
use std::fmt;

use super::misread::has_form;
use super::{Instance, Model};
use crate::message::{Argument, say, term};
use crate::spf::token::{self, Token};

/// The value of an attribute, or a member of an aggregate.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Value<'m> {
    /// `$`
    Null,
    /// `*`
    Derived,
    /// `42`
    Integer(i64),
    /// `4.2`
    Real(f64),
    /// A string, with its escapes resolved.
    Text(Cow<'m, str>),
    /// An enumeration value without its dots. Booleans and logicals are `T`, `F` and `U`.
    Enum(&'m str),
    /// The hexadecimal digits of a binary value.
    Binary(&'m str),
    /// A reference.
    Instance(Instance<'m>),
    /// A reference to a number that no record has.
    Dangling(u64),
    /// A list, set, bag or array.
    List(List<'m>),
    /// A value that names its type, such as `IFCLABEL('x')`.
    Typed(Typed<'m>),
}

impl<'m> Value<'m> {
    /// The value that starts at a byte offset, as [`List::offsets`] gives them.
    #[inline(always)]
    pub(crate) fn at(model: &'m Model, offset: usize) -> Value<'m> {
        Value::read(model, offset).0
    }

    /// The value, and an offset from which the next can be found. Most values that are read are references and
    /// lists, and where those are told apart in the caller, it needs no `Value` at all.
    #[inline(always)]
    fn read(model: &'m Model, offset: usize) -> (Value<'m>, usize) {
        match model.bytes().get(offset) {
            Some(b'#') => {
                let (number, end) = token::digits(model.bytes(), offset + 1);
                (Value::reference(model, number), end)
            }
            Some(b'(') => (Value::List(List::opening_at(model, offset)), offset),
            Some(b'$') => (Value::Null, offset + 1),
            Some(b'.') if model.bytes()[offset..].starts_with(b".T.") => (Value::Enum("T"), offset + 3),
            _ => Value::read_any(model, offset),
        }
    }

    #[inline(always)]
    fn reference(model: &'m Model, number: u64) -> Value<'m> {
        model.by_number(number).map_or(Value::Dangling(number), Value::Instance)
    }

    #[inline(never)]
    fn read_any(model: &'m Model, offset: usize) -> (Value<'m>, usize) {
        if model.bytes().get(offset) == Some(&b'\'')
            && let Some((text, end)) = token::plain_text(model.bytes(), offset)
        {
            return (Value::Text(text), end);
        }
        let (token, end) = token::read(model.bytes(), offset);
        let value = match token {
            Token::Null => Value::Null,
            Token::Derived => Value::Derived,
            Token::Integer(integer) => Value::Integer(integer),
            Token::Real(real) => Value::Real(real),
            Token::Text(raw) => Value::Text(model.decode(raw)),
            Token::Enumeration(name) => Value::Enum(name),
            Token::Binary(digits) => Value::Binary(digits),
            Token::Reference(number) => Value::reference(model, number),
            Token::List => Value::List(List::opening_at(model, offset)),
            Token::Typed(keyword, offset) => Value::Typed(Typed { model, keyword, offset }),
        };
        (value, end.unwrap_or(offset))
    }

    /// The value inside a typed value; any other as it is.
    #[inline]
    pub(crate) fn untyped(mut self) -> Value<'m> {
        while let Value::Typed(typed) = self {
            self = typed.value();
        }
        self
    }

    /// Whether it is `$` or `*`.
    #[inline]
    pub(crate) fn is_null(&self) -> bool {
        matches!(self, Value::Null | Value::Derived)
    }

    /// The instance that it refers to.
    #[inline]
    pub fn instance(&self) -> Option<Instance<'m>> {
        match self {
            Value::Instance(instance) => Some(*instance),
            _ => None,
        }
    }

    /// The instance that it refers to, or those that its members refer to.
    pub fn instances(self) -> impl Iterator<Item = Instance<'m>> + Clone {
        self.instance().into_iter().chain(self.members().filter_map(|member| member.instance()))
    }

    /// Visits the instances in it, however deep its lists nest.
    pub(crate) fn for_each_instance(self, visit: &mut impl FnMut(Instance<'m>)) {
        match self.untyped() {
            Value::Instance(instance) => visit(instance),
            Value::List(list) => list.for_each(|member| match member {
                Value::Instance(instance) => visit(instance),
                other => other.for_each_instance(visit),
            }),
            _ => {}
        }
    }

    /// The members of an aggregate, typed or not; none for any other value.
    #[inline]
    pub(crate) fn members(self) -> List<'m> {
        match self.untyped() {
            Value::List(list) => list,
            _ => List(None),
        }
    }

    /// An integer or a real, typed or not.
    #[inline]
    pub fn number(&self) -> Option<f64> {
        match *self {
            Value::Real(real) => Some(real),
            Value::Integer(integer) => Some(integer as f64),
            Value::Typed(typed) => typed.value().number(),
            _ => None,
        }
    }

    #[inline]
    pub(crate) fn integer(&self) -> Option<i64> {
        match *self {
            Value::Integer(integer) => Some(integer),
            Value::Typed(typed) => typed.value().integer(),
            _ => None,
        }
    }

    /// A string or an enumeration value, typed or not.
    pub fn text(self) -> Option<Cow<'m, str>> {
        match self.untyped() {
            Value::Text(text) => Some(text),
            Value::Enum(name) => Some(Cow::Borrowed(name)),
            _ => None,
        }
    }

    /// Numbers and texts have an order; other values are equal or have none.
    pub(crate) fn compare(&self, other: &Value) -> Option<std::cmp::Ordering> {
        match (self.clone().untyped(), other.clone().untyped()) {
            (Value::Text(a), Value::Text(b)) => Some(a.cmp(&b)),
            (a, b) => match a.number().zip(b.number()) {
                Some((a, b)) => a.partial_cmp(&b),
                None => (a.key() == b.key()).then_some(std::cmp::Ordering::Equal),
            },
        }
    }

    /// A text that equal values share, and no others.
    pub(crate) fn key(&self) -> String {
        match self {
            Value::List(list) => format!("{:?}", list.clone().map(|member| member.key()).collect::<Vec<_>>()),
            Value::Typed(typed) => format!("{}({})", typed.keyword, typed.value().key()),
            // Adding zero makes -0 and 0 one number.
            Value::Real(real) => (real + 0.0).to_string(),
            other => other.to_string(),
        }
    }

    /// `.T.` or `.F.`, typed or not.
    pub(crate) fn boolean(&self) -> Option<bool> {
        match *self {
            Value::Enum("T") => Some(true),
            Value::Enum("F") => Some(false),
            Value::Typed(typed) => typed.value().boolean(),
            _ => None,
        }
    }
}

/// The value as a finding shows it. Long lists are cut short.
impl fmt::Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        const SHOWN: usize = 6;
        match self {
            Value::Null => f.write_str("empty"),
            Value::Derived => f.write_str("derived"),
            Value::Integer(integer) => write!(f, "{integer}"),
            Value::Real(real) => write!(f, "{real:?}"),
            Value::Text(text) => write!(f, "'{text}'"),
            Value::Enum("T") => f.write_str("true"),
            Value::Enum("F") => f.write_str("false"),
            Value::Enum(text) | Value::Binary(text) => f.write_str(text),
            Value::Instance(instance) => write!(f, "{instance}"),
            Value::Dangling(number) => say!("dangling", number = *number).fmt(f),
            Value::Typed(typed) => write!(f, "{}({})", typed.name(), typed.value()),
            Value::List(list) => {
                f.write_str("(")?;
                for (position, member) in list.clone().take(SHOWN + 1).enumerate() {
                    f.write_str(if position == 0 { "" } else { ", " })?;
                    if position < SHOWN { write!(f, "{member}")? } else { f.write_str("…")? }
                }
                f.write_str(")")
            }
        }
    }
}

/// A value that names its type.
#[derive(Clone, Copy)]
pub struct Typed<'m> {
    model: &'m Model,
    keyword: &'m str,
    offset: usize,
}

impl<'m> Typed<'m> {
    /// The type as the schema spells it, or as the file does if the schema lacks it.
    pub fn name(self) -> &'m str {
        self.model.schema().named_type(self.keyword).map_or(self.keyword, |named| named.name)
    }

    /// The type in upper case.
    #[inline]
    pub(crate) fn keyword(self) -> &'m str {
        self.keyword
    }

    /// The value inside.
    pub fn value(self) -> Value<'m> {
        let schema = self.model.schema();
        let form = schema.named_type(self.keyword).map(|named| schema.form_of(&named.definition));
        if form.is_some_and(|form| !has_form(self.model.bytes(), self.offset, form)) {
            self.model.witness.note(self.offset);
        }
        Value::at(self.model, self.offset)
    }
}

impl fmt::Debug for Typed<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}", Value::Typed(*self))
    }
}

/// The members of an aggregate, decoded one by one.
#[derive(Clone)]
pub struct List<'m>(Option<(&'m Model, usize)>);

impl<'m> List<'m> {
    #[inline(always)]
    pub(crate) fn opening_at(model: &'m Model, open: usize) -> List<'m> {
        List(token::first(model.bytes(), open).map(|first| (model, first)))
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    /// Where each member starts, without decoding it.
    #[inline]
    pub(crate) fn offsets(mut self) -> impl Iterator<Item = usize> {
        let mut started = false;
        std::iter::from_fn(move || {
            if std::mem::replace(&mut started, true) {
                self.advance(self.0?.1);
            }
            Some(self.0?.1)
        })
    }

    /// The next member, if it is a plain number.
    #[inline(always)]
    pub(crate) fn next_number(&mut self) -> Option<f64> {
        let (model, offset) = self.0?;
        let (number, end) = token::real(model.bytes(), offset)?;
        self.advance(end);
        Some(number)
    }

    /// The next member, if it refers to an instance.
    #[inline(always)]
    pub(crate) fn next_instance(&mut self) -> Option<Instance<'m>> {
        let (model, offset) = self.0.filter(|&(model, offset)| model.bytes()[offset] == b'#')?;
        let (number, end) = token::digits(model.bytes(), offset + 1);
        let instance = model.by_number(number)?;
        self.advance(end);
        Some(instance)
    }

    #[inline(always)]
    fn advance(&mut self, from: usize) {
        self.0 = self.0.and_then(|(model, _)| Some((model, token::next(model.bytes(), from)?)));
    }
}

impl<'m> Iterator for List<'m> {
    type Item = Value<'m>;

    #[inline(always)]
    fn next(&mut self) -> Option<Value<'m>> {
        let (model, offset) = self.0?;
        let (value, end) = Value::read(model, offset);
        self.advance(end);
        Some(value)
    }

    #[inline]
    fn nth(&mut self, skipped: usize) -> Option<Value<'m>> {
        self.0 = self.0.and_then(|(model, offset)| Some((model, token::nth(model.bytes(), offset, skipped)?)));
        self.next()
    }

    fn count(self) -> usize {
        self.0.map_or(0, |(model, offset)| token::count(model.bytes(), offset))
    }
}

impl fmt::Debug for List<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

crate::message::shown_as_text!(Instance<'_>, &Instance<'_>);

impl From<&Value<'_>> for Argument {
    fn from(value: &Value) -> Argument {
        match value {
            Value::Null | Value::Derived => term(value.to_string()),
            Value::Dangling(number) => Argument::Phrase(say!("dangling", number = *number)),
            _ => value.to_string().into(),
        }
    }
}

impl From<Value<'_>> for Argument {
    fn from(value: Value) -> Argument {
        Argument::from(&value)
    }
}
