//! The values of a facet against the type of what they are compared with.

use crate::ids::Constraint;
use crate::ids::constraint::{boolean, double};
use crate::message::{Argument, Message, either, quoted, say};
use crate::schema::{Definition, Schema, Type};

/// How IDS writes the values of a type.
#[derive(Clone, Copy, PartialEq)]
enum Form<'s> {
    Text,
    Truth,
    Whole,
    Number,
    Date,
    DateTime,
    Time,
    Duration,
    Choice(&'s [&'static str]),
    /// An instance, a list or a select, with which IDS compares nothing.
    Incomparable,
}

/// What is wrong with some values for all the types that `subject` may have.
pub(super) fn objections(schema: &Schema, types: &[&Type], wanted: &Constraint, subject: Argument) -> Vec<Message> {
    let mut forms =
        Vec::from_iter(types.iter().map(|ty| Form::of(schema, ty)).filter(|form| *form != Form::Incomparable));
    forms.dedup();
    let Some(first) = forms.first() else { return vec![say!("ids-incomparable", subject)] };
    let is_wrong = |text: &&str| !text.is_empty() && !forms.iter().any(|form| form.admits(text.trim()));
    let wrong = wanted.options().iter().map(String::as_str).chain(wanted.limits()).filter(is_wrong);
    wrong.map(|text| say!("ids-value-form", value = quoted(text), subject = &subject, form = first.wording())).collect()
}

pub(super) fn enumeration<'s>(schema: &'s Schema, ty: &'s Type) -> Option<&'s [&'static str]> {
    if let Form::Choice(values) = Form::of(schema, ty) { Some(values) } else { None }
}

impl<'s> Form<'s> {
    fn of(schema: &'s Schema, ty: &'s Type) -> Form<'s> {
        let named = match ty {
            Type::Named(id) => schema.type_by_id(*id),
            Type::Boolean | Type::Logical => return Form::Truth,
            Type::Integer => return Form::Whole,
            Type::Real | Type::Number => return Form::Number,
            Type::String { .. } | Type::Binary { .. } => return Form::Text,
            Type::Entity(_) | Type::Aggregate(_) => return Form::Incomparable,
        };
        match (named.name, &named.definition) {
            ("IfcDate", _) => Form::Date,
            ("IfcDateTime", _) => Form::DateTime,
            ("IfcTime", _) => Form::Time,
            ("IfcDuration", _) => Form::Duration,
            (_, Definition::Defined(inner)) => Form::of(schema, inner),
            (_, Definition::Enumeration(values)) => Form::Choice(values),
            (_, Definition::Select(_)) => Form::Incomparable,
        }
    }

    fn admits(self, text: &str) -> bool {
        let shape = text.replace(|character: char| character.is_ascii_digit(), "0");
        match self {
            Form::Text => true,
            Form::Truth => boolean(text).is_some(),
            Form::Whole => text.parse::<i64>().is_ok(),
            Form::Number => double(text).is_some(),
            Form::Date => shape.starts_with("0000-00-00") && !shape.contains('T'),
            Form::DateTime => shape.starts_with("0000-00-00T00:00:00"),
            Form::Time => shape.starts_with("00:00:00"),
            Form::Duration => shape.trim_start_matches('-').starts_with('P') && shape.contains('0'),
            Form::Choice(values) => values.contains(&text),
            Form::Incomparable => false,
        }
    }

    fn wording(self) -> Argument {
        let example = match self {
            Form::Truth => return either(["true", "false"]),
            Form::Choice(values) => return either(values),
            Form::Text | Form::Incomparable => return say!("a-text").into(),
            Form::Whole => return say!("a-whole-number").into(),
            Form::Number => "1234.5",
            Form::Date => "2030-01-31",
            Form::DateTime => "2030-01-31T16:45:00",
            Form::Time => "16:45:00",
            Form::Duration => "P1DT12H",
        };
        say!("ids-written-as", example).into()
    }
}
