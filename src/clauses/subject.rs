//! Instances as a constraint sees them: what cannot be relied on reads as `None`, which stands for unknown.

use std::fmt;

use super::dimension::Dimensions;
use super::referents::Referents;
use crate::model::structure::{Flaw, Flaws};
use crate::model::{Id, Instance, List, Memo, Model, Value};
use crate::schema::Slot;

/// What the constraints share while one model is judged.
pub struct Context<'m> {
    pub model: &'m Model,
    flaws: &'m Flaws,
    memo: Memo,
    dimensions: Dimensions,
}

impl<'m> Context<'m> {
    pub fn new(model: &'m Model, flaws: &'m Flaws) -> Context<'m> {
        Context { model, flaws, memo: Memo::default(), dimensions: Dimensions::new(model) }
    }

    #[inline]
    pub fn subject(&'m self, instance: Instance<'m>) -> Subject<'m> {
        Subject { instance, context: self, is_judged: false }
    }

    /// The instance that a finding would go to.
    #[inline]
    pub fn judged(&'m self, id: Id) -> Subject<'m> {
        Subject { instance: self.model.instance(id), context: self, is_judged: true }
    }

    /// The one value of type `T`, made on first use. As with [`Model::memo`], `make` must not use rayon.
    pub fn memo<T: Send + Sync + 'static>(&self, make: impl FnOnce() -> T) -> &T {
        self.memo.get(make)
    }
}

#[derive(Clone, Copy)]
pub struct Subject<'m> {
    pub instance: Instance<'m>,
    pub context: &'m Context<'m>,
    /// A flaw of form hides a value only from the clauses of its own instance, which has a finding for it.
    is_judged: bool,
}

impl<'m> Subject<'m> {
    /// The attribute at a position, which is null if the record leaves it out.
    #[inline(always)]
    pub fn at(self, position: usize) -> Option<Value<'m>> {
        let value = Value::at(self.context.model, self.offset_of(position)?);
        Some(value).filter(|value| !matches!(value, Value::Derived))
    }

    #[inline(always)]
    fn offset_of(self, position: usize) -> Option<usize> {
        match self.context.flaws.of(self.instance.id(), position) {
            Some(flaw) if self.is_judged || flaw == Flaw::OfMeaning => None,
            _ => self.instance.offset_of(position),
        }
    }

    #[inline]
    pub fn get(self, attribute: &str) -> Option<Value<'m>> {
        self.at(self.instance.entity().position(attribute)?)
    }

    /// Whether an attribute has a value, or an inverse a member.
    pub fn has(self, name: &str) -> Option<bool> {
        match self.instance.entity().slot(name)? {
            Slot::Attribute(position) => match self.context.model.bytes()[self.offset_of(position.into())?] {
                b'*' => None,
                first => Some(first != b'$'),
            },
            Slot::Inverse(position) => Some(!self.instance.inverse_at(position.into()).is_empty()),
        }
    }

    /// Whether it is known to have none of these.
    pub fn lacks(self, names: &[&str]) -> bool {
        names.iter().all(|name| self.has(name) == Some(false))
    }

    pub fn number(self, attribute: &str) -> Option<f64> {
        self.get(attribute)?.number()
    }

    /// The members of a list that is given.
    #[inline]
    pub fn list(self, attribute: &str) -> Option<List<'m>> {
        match self.get(attribute)? {
            Value::List(list) => Some(list),
            _ => None,
        }
    }

    pub fn numbers(self, attribute: &str) -> Option<Vec<f64>> {
        self.list(attribute)?.map(|member| member.number()).collect()
    }

    /// The coordinates of a point, or the ratios of a direction, if there are three.
    pub fn triple(self, attribute: &str) -> Option<[f64; 3]> {
        let mut list = self.list(attribute)?;
        let mut next = || list.next_number().or_else(|| list.find_map(|member| member.number()));
        Some([next()?, next()?, next()?])
    }

    /// An enumeration value.
    pub fn choice(self, attribute: &str) -> Option<&'m str> {
        match self.get(attribute)? {
            Value::Enum(choice) => Some(choice),
            _ => None,
        }
    }

    #[inline]
    pub fn follow(self, attribute: &str) -> Option<Subject<'m>> {
        let offset = self.offset_of(self.instance.entity().position(attribute)?)?;
        match self.context.model.bytes()[offset] {
            b'#' => self.referent(&Value::at(self.context.model, offset)),
            _ => Referents::of_value(self.context, Some(offset)).next(),
        }
    }

    #[inline]
    pub fn referent(self, value: &Value<'m>) -> Option<Subject<'m>> {
        Some(self.context.subject(value.instance()?))
    }

    /// The instances that an attribute refers to, or that an inverse lists.
    #[inline]
    pub fn all(self, name: &str) -> Referents<'m> {
        match self.instance.entity().slot(name) {
            Some(Slot::Attribute(position)) => Referents::of_value(self.context, self.offset_of(position.into())),
            Some(Slot::Inverse(position)) => {
                Referents::of_inverse(self.context, self.instance.inverse_at(position.into()))
            }
            None => Referents::of_inverse(self.context, &[]),
        }
    }

    /// Visits each value at the end of a path such as `Bounds.Bound`, with the instance that holds it. Lists and
    /// inverses are taken member by member. The result is false if something on the way is unknown or left out.
    pub fn walk(self, path: &str, visit: &mut dyn FnMut(Subject<'m>, Value<'m>)) -> bool {
        let dot = path.bytes().position(|byte| byte == b'.');
        let (name, rest) = dot.map_or((path, None), |dot| (&path[..dot], Some(&path[dot + 1..])));
        let mut is_whole = true;
        let mut take = |value: Value<'m>| match rest {
            Some(rest) => is_whole &= self.referent(&value).is_some_and(|next| next.walk(rest, visit)),
            None => visit(self, value),
        };
        match self.instance.entity().slot(name) {
            Some(Slot::Attribute(position)) => match self.at(position.into()) {
                Some(Value::List(members)) => members.for_each(|member| match member {
                    Value::List(row) => row.for_each(&mut take),
                    member => take(member),
                }),
                Some(Value::Null) | None => return false,
                Some(value) => take(value),
            },
            Some(Slot::Inverse(position)) => {
                let ids = self.instance.inverse_at(position.into());
                ids.iter().for_each(|&id| take(Value::Instance(self.context.model.instance(id))));
            }
            None => return false,
        }
        is_whole
    }

    #[inline]
    pub fn is_a(self, entity: &str) -> bool {
        self.instance.is_a(entity)
    }

    #[inline]
    pub fn is_any(self, entities: &[&str]) -> bool {
        entities.iter().any(|entity| self.is_a(entity))
    }

    /// How many coordinates a point, direction, placement, curve or surface has.
    #[inline]
    pub fn dimension(self) -> Option<u8> {
        self.context.dimensions.of(self.context.subject(self.instance))
    }
}

impl PartialEq for Subject<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.instance == other.instance
    }
}

impl fmt::Display for Subject<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.instance.fmt(f)
    }
}
