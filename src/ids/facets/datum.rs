//! Values of attributes and properties, as IDS compares and shows them.

use crate::ids::Constraint;
use crate::ids::constraint::Scalar;
use crate::ifc::properties::Datum;
use crate::model::Value;
use crate::schema::Type;

/// IDS counts an empty string, an empty list and an unknown logical as no value.
pub(super) fn is_empty(datum: &Datum) -> bool {
    match &datum.value {
        Value::Null | Value::Derived | Value::Dangling(_) => true,
        Value::Text(text) => text.is_empty(),
        Value::List(list) => list.is_empty(),
        Value::Enum(name) => *name == "U" && is_logical(datum),
        _ => false,
    }
}

fn is_logical(datum: &Datum) -> bool {
    // IFC2X3 declares many attributes as plain BOOLEAN or LOGICAL, which name no type.
    datum.data_type.is_none() || matches!(datum.base_type(), Some(Type::Boolean | Type::Logical))
}

/// None for what no IDS value can equal: an object, a list, a measure in a unit foreign to SI.
fn scalar<'d>(datum: &'d Datum) -> Option<Scalar<'d>> {
    Some(match &datum.value {
        Value::Text(text) => Scalar::Text(text),
        Value::Enum(_) if is_logical(datum) => Scalar::Boolean(datum.value.boolean()?),
        Value::Enum(text) | Value::Binary(text) => Scalar::Text(text),
        Value::Integer(integer) if matches!(datum.base_type(), None | Some(Type::Integer)) => Scalar::Integer(*integer),
        _ => Scalar::Real(datum.in_si()?),
    })
}

pub(super) fn is_accepted(datum: &Datum, constraint: &Constraint) -> bool {
    scalar(datum).is_some_and(|scalar| constraint.accepts(scalar))
}

pub(super) fn shown(datum: &Datum) -> String {
    match scalar(datum) {
        Some(scalar) => scalar.to_string(),
        None if is_empty(datum) && matches!(datum.value, Value::Enum(_)) => "unknown".to_owned(),
        None => datum.value.to_string(),
    }
}

/// Why a value that looks right is not accepted.
pub(super) fn remark(datum: &Datum, constraint: &Constraint) -> Option<String> {
    let written = datum.value.number();
    match scalar(datum) {
        Some(scalar) if constraint.accepts(scalar) => None,
        Some(Scalar::Text(text)) => constraint.near_miss(text),
        Some(_) if constraint.has_patterns() => Some("a pattern matches only text".to_owned()),
        Some(Scalar::Boolean(_)) => {
            let capitalised = constraint.options().iter().any(|option| option.contains(char::is_uppercase));
            capitalised.then(|| "IDS writes true and false in lower case".to_owned())
        }
        Some(Scalar::Real(si)) => written
            .filter(|&written| written != si)
            .map(|written| format!("IDS compares in SI units, and the model's {written} is {si} in those")),
        Some(Scalar::Integer(_)) => None,
        None => written.map(|_| "its unit cannot be converted to SI".to_owned()),
    }
}
