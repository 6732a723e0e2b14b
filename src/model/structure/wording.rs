//! Types, bounds and values as findings about the structure name them.

use crate::model::{Model, Value};
use crate::schema::{Definition, Entity, Schema, Type};
use crate::spf::{text, token};

const LONGEST_VALUE: usize = 60;
const MOST_CHOICES: usize = 8;

pub fn bounds(min: usize, max: usize) -> String {
    match (min, max) {
        _ if min == max => format!("exactly {min}"),
        (_, usize::MAX) => format!("at least {min}"),
        (0, _) => format!("at most {max}"),
        _ => format!("{min} to {max}"),
    }
}

pub fn attributes(entity: &Entity) -> String {
    entity.attributes.iter().map(|attribute| attribute.name).collect::<Vec<_>>().join(", ")
}

/// A value as the file writes it, since `1` and `1.`, or `'T'` and `.T.`, differ in just that.
pub fn value(model: &Model, offset: usize) -> String {
    if let Value::Instance(instance) = Value::at(model, offset) {
        return instance.to_string();
    }
    let written = text::characters(model.bytes()[offset..token::separator(model.bytes(), offset)].trim_ascii());
    match written.char_indices().nth(LONGEST_VALUE) {
        Some((cut, _)) => format!("{}…", &written[..cut]),
        None => written.into_owned(),
    }
}

/// The name of a type, and for a named one how it is written.
pub fn type_name(schema: &Schema, ty: &Type) -> String {
    let Type::Named(id) = ty else { return name(schema, ty) };
    let named = schema.type_by_id(*id);
    let form = match &named.definition {
        Definition::Defined(inner) => name(schema, schema.underlying(inner)),
        Definition::Enumeration(values) => choices(values.iter().map(|value| format!(".{value}."))),
        Definition::Select(members) => choices(members.iter().map(|member| name(schema, member))),
    };
    format!("{} ({form})", named.name)
}

fn name(schema: &Schema, ty: &Type) -> String {
    match ty {
        Type::Integer => "an integer".into(),
        Type::Real => "a real, with a decimal point".into(),
        Type::Number => "a number".into(),
        Type::Boolean => ".T. or .F.".into(),
        Type::Logical => ".T., .F. or .U.".into(),
        Type::Binary => "a binary value".into(),
        Type::String { .. } => "a string".into(),
        Type::Entity(id) => schema.entity_by_id(*id).name.into(),
        Type::Named(id) => schema.type_by_id(*id).name.into(),
        Type::Aggregate(aggregate) => format!("a list, each member {}", name(schema, &aggregate.member)),
    }
}

fn choices(all: impl ExactSizeIterator<Item = String>) -> String {
    let more = (all.len() > MOST_CHOICES).then(|| "…".to_owned());
    format!("one of {}", all.take(MOST_CHOICES).chain(more).collect::<Vec<_>>().join(", "))
}
