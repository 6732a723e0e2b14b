//! The values that a rule sees, in a form that outlives their model.

use std::borrow::Cow;

use rustc_hash::FxHashSet;
use serde::{Serialize, Serializer};
use smallvec::SmallVec;

pub use super::equality::{Key, classes as equal_rows};
use super::groups::Groups;
use super::item::{Item, Scalar};
use super::left_out::Funnel;
use super::read::items_of;
use super::run::{common_entity, models};
use super::{Evaluator, Scope};
use crate::engine::{Undecided, World};
use crate::ifc::materials::titled;
use crate::ifc::{classes, properties};
use crate::language::syntax::{Clause, Fact, Operand, Part, Reading, Term, Value};
use crate::language::{Statement, Surroundings, check};
use crate::message::Message;
use crate::model::{Id, Instance};

/// What a value of the language comes to for one element.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum QueryValue {
    /// The element has none. In JSON it is null.
    Missing,
    /// It could not be worked out, as for a shape that cannot be made. In JSON it is null.
    Undecided,
    /// A text, an enumeration value or a class.
    Text(String),
    /// True or false.
    Truth(bool),
    /// A number or a measure.
    Number {
        /// In SI.
        value: f64,
        /// Such as `m²`. It is empty for a bare number.
        unit: String,
    },
    /// An instance. In JSON it is its number.
    Instance {
        /// The number after its `#`.
        number: u64,
        /// Its number, its entity and its name.
        title: String,
    },
    /// The members of a list.
    List(Vec<QueryValue>),
}

impl Serialize for QueryValue {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            QueryValue::Missing | QueryValue::Undecided => serializer.serialize_none(),
            QueryValue::Text(text) => text.serialize(serializer),
            QueryValue::Truth(truth) => truth.serialize(serializer),
            // A count is written without a decimal point.
            QueryValue::Number { value, unit } if unit.is_empty() && value.fract() == 0.0 && value.abs() < 1e15 => {
                (*value as i64).serialize(serializer)
            }
            QueryValue::Number { value, .. } => value.serialize(serializer),
            QueryValue::Instance { number, .. } => number.serialize(serializer),
            QueryValue::List(members) => members.serialize(serializer),
        }
    }
}

impl QueryValue {
    fn of(item: &Item) -> QueryValue {
        let text = |text: &str| QueryValue::Text(text.to_owned());
        match (&item.scalar, item.number()) {
            (Scalar::Missing(_), _) => QueryValue::Missing,
            (Scalar::Text(written), _) => text(written),
            (_, Some((value, dimension))) => QueryValue::Number { value, unit: dimension.si_unit().symbol },
            (Scalar::Truth(Some(truth)), _) => QueryValue::Truth(*truth),
            (Scalar::Truth(None), _) => text("unknown"),
            (Scalar::Instance(instance), _) => {
                QueryValue::Instance { number: instance.number(), title: titled(*instance) }
            }
            (Scalar::Class(instance), _) => text(instance.entity_name()),
            (Scalar::Named(name), _) => text(classes::spelt(name).unwrap_or(name)),
            (Scalar::Sequence(sequence), _) => QueryValue::List(sequence.0.iter().map(QueryValue::of).collect()),
            _ => text(item.text().unwrap_or_default()),
        }
    }
}

/// A value with the key by which the language compares it.
#[derive(Clone)]
pub struct KeyedValue {
    pub value: QueryValue,
    pub key: Key,
}

impl KeyedValue {
    pub const MISSING: KeyedValue = KeyedValue { value: QueryValue::Missing, key: Key::Missing };

    fn of(item: &Item) -> KeyedValue {
        KeyedValue { value: QueryValue::of(item), key: item.key(false).unwrap_or(Key::Missing) }
    }

    pub fn is_known(&self) -> bool {
        self.key != Key::Missing
    }
}

/// One value, or the members of a list.
pub type Members = SmallVec<[KeyedValue; 1]>;

/// What one value comes to for some elements.
pub struct Column {
    /// In the order of the elements.
    pub cells: Vec<Members>,
    /// Names that the model nearly has, and what a `where` left out.
    pub remarks: Vec<Message>,
    /// For how many elements it could not be worked out, and why not for the first.
    pub undecided: Option<(usize, Undecided)>,
}

/// A value of the selected element, compiled.
pub struct Expression {
    pub statement: Statement,
    pub is_list: bool,
}

impl Expression {
    pub fn compile(text: &str, surroundings: &Surroundings) -> Result<Expression, Undecided> {
        let statement = Statement::compile_value(text, surroundings)?;
        let is_list = subject(&statement).is_some_and(|value| check::is_list(value, &statement, surroundings));
        Ok(Expression { statement, is_list })
    }

    /// Works in parallel. The error is that the work was cancelled.
    pub fn column(&self, world: &World, elements: &[Id]) -> Result<Column, Undecided> {
        let mut column = Column { cells: Vec::new(), remarks: Vec::new(), undecided: None };
        let Some(value) = subject(&self.statement).filter(|_| !elements.is_empty()) else { return Ok(column) };
        let ((own, models), groups) = (models(world), Groups::default());
        let evaluator = Evaluator::new(&self.statement, &own, &models, &groups);
        evaluator.make_shapes(world, Scope::of(&Item::from(Scalar::Truth(None)), false))?;
        let cell = |&id: &Id| match evaluator.members(value, Scope::of(&evaluator.element(id), false)) {
            Ok(items) => Ok(Members::from_iter(items.iter().map(KeyedValue::of))),
            Err(reason) => Err(reason.about(own.0.instance(id))),
        };
        let parts = world.in_parts(elements.len(), |range| Ok(Vec::from_iter(elements[range].iter().map(cell))))?;
        for cell in parts.into_iter().flatten() {
            column.cells.push(cell.unwrap_or_else(|reason| {
                column.undecided.get_or_insert((0, reason)).0 += 1;
                Members::from_buf([KeyedValue { value: QueryValue::Undecided, key: Key::Missing }])
            }));
        }
        let entity = common_entity(world);
        let funnel = Funnel { entity: entity.unwrap_or("IfcProject"), before: elements.len(), kept: elements.len() };
        column.remarks = evaluator.take_left_out(&funnel).1;
        column.remarks.extend(evaluator.remarks(entity));
        Ok(column)
    }

    /// A list stays one even if it is short. What is meant to be one value becomes a list if the model has several.
    pub fn joined(&self, members: Members) -> QueryValue {
        let is_undecided = members.first().is_some_and(|first| first.value == QueryValue::Undecided);
        let is_list = (self.is_list || members.len() > 1) && !is_undecided;
        let mut values = members.into_iter().map(|member| member.value);
        if is_list { QueryValue::List(values.collect()) } else { values.next().unwrap_or(QueryValue::Missing) }
    }
}

fn subject(statement: &Statement) -> Option<&Value> {
    let Clause { subject: Operand { value, .. }, .. } = *statement.tree.root.outermost_clauses().first()?;
    Some(value)
}

fn has_all(part: Part) -> bool {
    part.values().any(|value| matches!(value.node, Term::All(_)))
}

fn reads_file(part: Part) -> bool {
    part.values().any(|value| {
        matches!(value.node, Term::Read(Reading::Header(_) | Reading::Fact(Fact::FileName | Fact::FilePath), _))
    })
}

impl Statement {
    /// Whether its findings may speak of all of a class, of the rest of the selection, or of the file's name or header.
    pub fn looks_beyond_element(&self) -> bool {
        has_all(self.root())
            || reads_file(self.root())
            || self.root().clauses().any(|(_, clause)| clause.spans_selection())
    }

    /// What each bracket comes to for an element. The file's name and header are left out, as is a list of `all`.
    pub fn brackets_for(&self, world: &World, element: Id, surroundings: &Surroundings) -> Vec<QueryValue> {
        let ((own, models), groups) = (models(world), Groups::default());
        let evaluator = Evaluator::new(self, &own, &models, &groups);
        let element = evaluator.element(element);
        let is_wanted = |value: &&Value| {
            let part = Part::Value(value);
            !(reads_file(part) || has_all(part) && check::is_list(value, self, surroundings))
        };
        let evaluate = |value| match evaluator.members(value, Scope::of(&element, false)) {
            Ok(items) => QueryValue::List(items.iter().map(QueryValue::of).collect()),
            Err(_) => QueryValue::Undecided,
        };
        self.brackets().map(|(_, value)| value).filter(is_wanted).map(evaluate).collect()
    }
}

/// Where an element keeps a property or a quantity.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct PropertyName<'m> {
    pub set: Cow<'m, str>,
    pub name: Cow<'m, str>,
    pub is_quantity: bool,
}

/// Visits each property and quantity with its values. The element's own comes before its type's of the same name.
pub fn visit_properties<'m>(element: Instance<'m>, mut visit: impl FnMut(PropertyName<'m>, Members)) {
    let mut seen = FxHashSet::default();
    for set in properties::own_sets(element).chain(properties::inherited_sets(element)) {
        let (set_name, is_quantity) = (set.name(), set.instance().is_a("IfcElementQuantity"));
        for property in set.properties() {
            let name = PropertyName { set: set_name.clone(), name: property.name(), is_quantity };
            if seen.insert(name.clone()) {
                visit(name, items_of(property).unwrap_or_default().iter().map(KeyedValue::of).collect());
            }
        }
    }
}
