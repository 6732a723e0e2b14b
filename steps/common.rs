//! What several topics share: reading attributes and types by name.

use crate::engine::{Args, Member, World};
use crate::message::{Argument, all_of, either, quoted, say};
use crate::model::{Id, Instance, Value};
use crate::schema::{Entity, Field, Schema, Slot};

/// `'a' or 'b'`, or what rules them out.
pub fn choice(texts: &[&str], negated: bool) -> Argument {
    let values = either(texts.iter().map(quoted));
    if negated { say!("anything-but", values).into() } else { values }
}

/// The names that a message may offer: those of the model's own schema, unless it has none of them.
pub fn in_schema<'n>(names: &[&'n str], has: impl Fn(&str) -> bool) -> Vec<&'n str> {
    let own: Vec<&str> = names.iter().copied().filter(|name| has(name)).collect();
    if own.is_empty() { names.to_vec() } else { own }
}

/// Whether a value is the one that a step spells as `text`. Only strings mind letter case.
pub fn equals(value: &Value, text: &str) -> bool {
    match value {
        Value::Text(own) => own == text,
        Value::Enum("T") if text.eq_ignore_ascii_case("true") => true,
        Value::Enum("F") if text.eq_ignore_ascii_case("false") => true,
        Value::Enum(own) | Value::Binary(own) => own.eq_ignore_ascii_case(text),
        Value::Typed(typed) => equals(&typed.value(), text),
        _ => value.number().is_some_and(|number| text.parse() == Ok(number)),
    }
}

/// The attribute or inverse that a step names.
#[derive(Clone, Copy)]
pub struct Named<'a> {
    pub name: &'a str,
    field: Option<&'static Field>,
}

/// What an instance has under a name.
pub enum Held<'m> {
    /// Its entity has no such attribute.
    Lacking,
    Value(Value<'m>),
    Inverse(Instance<'m>, &'m [Id]),
}

impl<'a> Named<'a> {
    pub fn new(world: &World, name: &'a str) -> Named<'a> {
        Named { name, field: world.schema().field(name) }
    }

    #[inline]
    pub fn slot(self, entity: &Entity) -> Option<Slot> {
        self.field?.slot(entity)
    }

    /// Whether some entity has it in its records, and not as an inverse.
    pub fn is_written(self) -> bool {
        self.field.is_some_and(Field::is_written)
    }

    /// The entities that declare it.
    pub fn owners(self, schema: &Schema) -> impl Iterator<Item = &Entity> {
        self.field.into_iter().flat_map(|field| &field.owners).map(|&owner| schema.entity_by_id(owner))
    }

    pub fn is_on(self, member: Member) -> bool {
        member.instance().is_some_and(|instance| self.slot(instance.entity()).is_some())
    }

    /// Whether it holds nothing. A value of the wrong form is something.
    #[inline]
    pub fn is_empty(self, member: Member) -> bool {
        match member.instance().and_then(|instance| Some((instance, self.slot(instance.entity())?))) {
            Some((instance, Slot::Attribute(position))) => {
                Held::Value(instance.at_in_any_form(position.into())).is_empty()
            }
            _ => self.of(member).is_empty(),
        }
    }

    #[inline]
    pub fn of<'m>(self, member: Member<'m>) -> Held<'m> {
        match member.instance().and_then(|instance| Some((instance, self.slot(instance.entity())?))) {
            Some((instance, Slot::Attribute(position))) => Held::Value(instance.at(position.into())),
            Some((instance, Slot::Inverse(position))) => Held::Inverse(instance, instance.inverse_at(position.into())),
            None => Held::Lacking,
        }
    }
}

impl<'m> Held<'m> {
    pub fn is_empty(&self) -> bool {
        match self {
            Held::Lacking => true,
            Held::Inverse(_, ids) => ids.is_empty(),
            Held::Value(Value::List(list)) => list.is_empty(),
            Held::Value(Value::Text(text)) => text.is_empty(),
            Held::Value(value) => value.is_null(),
        }
    }

    pub fn value(self) -> Value<'m> {
        if let Held::Value(value) = self { value } else { Value::Null }
    }

    /// The members of a list, or else the one value if there is one.
    pub fn each(self) -> Vec<Value<'m>> {
        match self {
            Held::Inverse(owner, ids) => ids.iter().map(|&id| Value::Instance(owner.model().instance(id))).collect(),
            Held::Value(Value::List(list)) => list.collect(),
            Held::Value(value) if !value.is_null() => vec![value],
            _ => Vec::new(),
        }
    }
}

impl From<Held<'_>> for Argument {
    fn from(held: Held) -> Argument {
        match held {
            Held::Value(value) => value.into(),
            Held::Inverse(owner, ids @ [_, ..]) => all_of(ids.iter().map(|&id| owner.model().instance(id))),
            _ => say!("empty").into(),
        }
    }
}

/// Entities and defined types that a value may be of.
pub struct Types<'a> {
    pub names: Vec<&'a str>,
    /// By entity id.
    entities: Vec<bool>,
    subtypes: bool,
    schema: &'static Schema,
}

impl<'a> Types<'a> {
    pub fn new(world: &World, names: Vec<&'a str>, subtypes: bool) -> Types<'a> {
        let schema = world.schema();
        let mut entities = vec![false; usize::from(schema.unknown().end)];
        for entity in names.iter().filter_map(|name| schema.entity(name)) {
            entities[usize::from(entity.id)..usize::from(if subtypes { entity.end } else { entity.id + 1 })].fill(true);
        }
        Types { names, entities, subtypes, schema }
    }

    /// The entities in an argument, with their subtypes.
    pub fn named(world: &World, args: &'a Args, argument: &str) -> Types<'a> {
        Types::new(world, args.list(argument), true)
    }

    #[inline]
    pub fn has(&self, instance: Instance) -> bool {
        self.entities[usize::from(instance.record().kind())]
    }

    #[inline]
    pub fn admit(&self, value: &Value) -> bool {
        match value {
            Value::Instance(instance) => self.has(*instance),
            Value::Typed(typed) => {
                let lineage =
                    self.schema.type_lineage(typed.keyword()).take(if self.subtypes { usize::MAX } else { 1 });
                lineage.into_iter().any(|own| self.names.iter().any(|name| own.eq_ignore_ascii_case(name)))
            }
            _ => false,
        }
    }
}

impl From<&Types<'_>> for Argument {
    fn from(types: &Types) -> Argument {
        either(in_schema(&types.names, |name| types.schema.declares(name)))
    }
}

/// The entity of an instance, or the type of a typed value.
pub fn type_name<'m>(value: &Value<'m>) -> &'m str {
    match value {
        Value::Instance(instance) => instance.entity_name(),
        Value::Typed(typed) => typed.name(),
        _ => "untyped value",
    }
}
