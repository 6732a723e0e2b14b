//! Attributes, values and lists as the findings of clauses name them.

use std::fmt;

use super::subject::Subject;
use crate::message::{self, Argument, Message, say, shown_as_text};
pub use crate::model::structure::bounds;
use crate::model::{Instance, Value};

const LONGEST_TEXT: usize = 60;

/// A message without arguments, in a form that a static row of the catalogue can hold.
pub type Words = fn() -> Message;

shown_as_text!(Number, Subject<'_>);

/// The attributes and paths whose own names are not words.
const GLOSSARY: &[(&str, &str)] = &[
    ("AnnotatedBySymbols", "symbols"),
    ("AssociatedGeometry", "parameter curves"),
    ("Axis1", "x axis"),
    ("Axis2", "y axis"),
    ("Axis3", "z axis"),
    ("Blue", "blue component"),
    ("Bounds.Bound.EdgeList.EdgeElement", "edges"),
    ("ContextOfItems", "context"),
    ("ControlPointsList", "control points"),
    ("CoordIndex", "point indices"),
    ("Curve3D", "curve in space"),
    ("Decomposes", "links to a whole"),
    ("Dir", "direction"),
    ("Green", "green component"),
    ("HasProperties", "properties"),
    ("HasPropertySets", "property sets"),
    ("HasPropertyTemplates", "property templates"),
    ("HasQuantities", "quantities"),
    ("IsDecomposedBy", "links to parts"),
    ("IsGroupedBy.RelatedObjects", "members"),
    ("MessagingIDs", "messaging IDs"),
    ("ObjectTypeOf.RelatedObjects", "occurrences"),
    ("OperatesOn.RelatedObjects", "assigned objects"),
    ("Outer.CfsFaces", "faces"),
    ("ParamLength", "parametric length"),
    ("Pixel", "pixels"),
    ("Pnt", "point"),
    ("Polygon", "points"),
    ("Red", "red component"),
    ("RefDirection", "reference direction"),
    ("RefLatitude", "latitude"),
    ("RefLongitude", "longitude"),
    ("ResourceOf", "assignments"),
    ("SurfaceReinforcement1", "first reinforcement areas"),
    ("SurfaceReinforcement2", "second reinforcement areas"),
    ("Types.RelatedObjects", "occurrences"),
    ("VaryingThicknessLocation.ShapeRepresentations", "thickness locations"),
    ("Voids.CfsFaces", "voids' faces"),
    ("WeightsData", "weights"),
    ("XDim", "size in x"),
    ("YDim", "size in y"),
    ("YoungModulus", "Young's modulus"),
];

/// An attribute or a path. English has words for it, and another language may keep to the schema's name.
pub fn attribute(path: &str) -> Message {
    say!("clause-attribute", name = path, words = in_english(path))
}

/// `WallThickness` as "wall thickness". A path is called after its end.
fn in_english(path: &str) -> String {
    if let Some((_, words)) = GLOSSARY.iter().find(|(name, _)| *name == path) {
        return (*words).to_owned();
    }
    let name = path.rsplit('.').next().unwrap_or(path).as_bytes();
    let is_lower = |at: usize| name.get(at).is_some_and(u8::is_ascii_lowercase);
    let mut words = String::new();
    for (at, &letter) in name.iter().enumerate() {
        let starts_word = letter.is_ascii_uppercase() && is_lower(at + 1);
        if at > 0 && (starts_word || (!is_lower(at) && is_lower(at - 1))) {
            words.push(' ');
        }
        words.push(char::from(if starts_word { letter.to_ascii_lowercase() } else { letter }));
    }
    words
}

/// "IfcLine or IfcConic".
pub fn either(names: &[&str]) -> Argument {
    message::either(names)
}

/// "family name or given name".
pub fn any_of(attributes: &[&str]) -> Argument {
    message::either(attributes.iter().copied().map(attribute))
}

/// Enumeration values as they are, and strings in quotes.
pub fn choices(words: &[&str]) -> Argument {
    let is_bare = |word: &str| word.bytes().all(|letter| letter.is_ascii_uppercase() || letter == b'_');
    message::either(words.iter().map(|&word| if is_bare(word) { word.to_owned() } else { quoted(word) }))
}

pub fn and_more(first: String, more: usize) -> Argument {
    if more == 0 { first.into() } else { say!("clause-and-more", first, more).into() }
}

/// " (#1 and #2)", or nothing for no instances.
pub fn numbers(instances: &[Instance]) -> Option<Message> {
    let numbers = instances.iter().map(|instance| format!("#{}", instance.number()));
    (!instances.is_empty()).then(|| say!("clause-instances", numbers = message::all_of(numbers)))
}

pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(LONGEST_TEXT) {
        Some((cut, _)) => format!("'{}…'", &text[..cut]),
        None => message::quoted(text),
    }
}

pub fn value(value: &Value) -> String {
    match *value {
        Value::Typed(typed) => format!("{} ({})", self::value(&typed.value()), typed.name()),
        Value::Real(real) => Number(real).to_string(),
        Value::Text(ref text) => quoted(text),
        Value::Binary(digits) => quoted(digits),
        _ => value.to_string(),
    }
}

/// A real without a needless `.0`, and with an exponent only if it is very large or small.
#[derive(Clone, Copy)]
pub struct Number(pub f64);

impl Number {
    /// A computed limit without its rounding error, unless that is all that sets it apart from the value.
    pub fn beside(limit: f64, value: f64) -> Number {
        Number(format!("{limit:.12e}").parse().ok().filter(|&rounded| rounded != value).unwrap_or(limit))
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        // Adding zero makes -0 into 0.
        let number = self.0 + 0.0;
        if number == 0.0 || (1e-6..1e15).contains(&number.abs()) {
            write!(f, "{number}")
        } else {
            write!(f, "{number:e}")
        }
    }
}
