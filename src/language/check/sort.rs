//! What a value can be, and which values go together.

use std::collections::BTreeSet;

use super::{Check, Checked};
use crate::engine::nearest;
use crate::ifc::classes;
use crate::ifc::time::Time;
use crate::language::eval::is_near;
use crate::language::syntax::{Term, Value};
use crate::language::units::{Dimension, stated};
use crate::message::{Message, either, quoted, say};
use crate::schema::{Definition, Kinds, Schema, Type};

pub struct Shape {
    pub size: Size,
    pub sort: Sort,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Size {
    One,
    /// A list that may also stand where one value is needed, as long as the model gives it one member:
    /// `first word of Name of its materials`.
    OneOfEach,
    List,
}

impl Shape {
    /// Where it is taken of each of so many things.
    pub fn of_each(self, things: Size) -> Shape {
        Shape { size: self.size.max(things), ..self }
    }
}

#[derive(Clone, PartialEq)]
pub enum Sort {
    Unknown,
    Text(TextKind),
    Truth,
    Number(Option<Dimension>),
    /// The entities that it can be of in each schema, if they are known.
    Instance(Option<Vec<Kinds>>),
    /// An entity or a data type.
    Class,
    /// From a table: the dimension of its numbers if they agree, and a cell that is no number.
    Cells {
        dimension: Option<Dimension>,
        not_a_number: Option<String>,
    },
}

#[derive(Clone, PartialEq)]
pub enum TextKind {
    Any,
    Listed(Enumeration),
    /// A date, a time or a duration, which have an order.
    Time,
}

#[derive(Clone, PartialEq)]
pub struct Enumeration {
    pub values: Vec<String>,
    /// Whether people may add values of their own.
    pub is_open: bool,
}

impl Sort {
    pub const TEXT: Sort = Sort::Text(TextKind::Any);

    pub fn one(self) -> Shape {
        Shape { size: Size::One, sort: self }
    }

    pub fn list(self) -> Shape {
        Shape { size: Size::List, sort: self }
    }

    /// Of a text that a rule writes.
    pub fn of_text(text: &str) -> Sort {
        Sort::Text(if Time::parse(text).is_some() { TextKind::Time } else { TextKind::Any })
    }

    /// Whether it is a number that differs with the unit that it is given in.
    pub fn has_unit(&self) -> bool {
        matches!(*self, Sort::Number(Some(dimension)) if dimension != Dimension::NONE && dimension != Dimension::DECIBEL)
    }

    pub fn of_named_type(schema: &Schema, name: &str) -> Sort {
        match schema.named_type(name).map(|named| (named.name, &named.definition)) {
            Some((_, Definition::Enumeration(values))) => Sort::Text(TextKind::Listed(Enumeration {
                values: values.iter().map(|&value| value.to_owned()).collect(),
                is_open: false,
            })),
            Some(("IfcDate" | "IfcDateTime" | "IfcTime" | "IfcDuration", _)) => Sort::Text(TextKind::Time),
            Some(("IfcTimeStamp", _)) => Sort::Unknown,
            Some((name, _)) if stated::depends_on_model(name) => Sort::Number(None),
            Some((name, Definition::Defined(inner))) => match schema.underlying(inner) {
                Type::Integer | Type::Real | Type::Number => Sort::Number(Some(Dimension::of_type(name))),
                Type::Boolean | Type::Logical => Sort::Truth,
                Type::String { .. } => Sort::TEXT,
                _ => Sort::Unknown,
            },
            _ => Sort::Unknown,
        }
    }

    /// What can be said of a value that is of one of some sorts.
    pub fn common(sorts: impl IntoIterator<Item = Sort>) -> Option<Sort> {
        sorts.into_iter().reduce(|one, other| match (one, other) {
            (Sort::Text(TextKind::Listed(one)), Sort::Text(TextKind::Listed(other))) => {
                Sort::Text(TextKind::Listed(Enumeration {
                    values: [one.values, other.values].concat(),
                    is_open: one.is_open || other.is_open,
                }))
            }
            (time @ Sort::Text(TextKind::Time), Sort::Text(_)) | (Sort::Text(_), time @ Sort::Text(TextKind::Time)) => {
                time
            }
            (Sort::Text(_), Sort::Text(_)) => Sort::TEXT,
            (Sort::Number(one), Sort::Number(other)) => Sort::Number(if one == other { one } else { None }),
            (Sort::Instance(one), Sort::Instance(other)) => {
                let joined = |(mut all, other): (Vec<Kinds>, Vec<Kinds>)| {
                    all.extend(Vec::from_iter(other.into_iter().filter(|kinds| !all.contains(kinds))));
                    all
                };
                Sort::Instance(one.zip(other).map(joined))
            }
            (one, other) if one == other => one,
            _ => Sort::Unknown,
        })
    }

    /// IFC2X3 has entities for dates.
    pub fn may_be_date(&self) -> bool {
        let Sort::Instance(Some(kinds)) = self else { return false };
        kinds
            .iter()
            .flat_map(Kinds::entities)
            .any(|entity| ["IfcCalendarDate", "IfcDateAndTime"].contains(&entity.name))
    }

    pub fn describe(&self) -> Message {
        match self {
            Sort::Unknown => say!("a-value"),
            Sort::Text(_) => say!("a-text"),
            Sort::Truth => say!("a-boolean"),
            Sort::Number(dimension) => dimension.map_or_else(|| say!("a-number"), Dimension::describe),
            Sort::Instance(kinds) => match kinds.iter().flatten().last() {
                Some(kinds) => say!("an", entity = kinds.describe()),
                None => say!("an-instance"),
            },
            Sort::Class => say!("a-class"),
            Sort::Cells { .. } => say!("a-cell"),
        }
    }
}

/// Zero is the same in any unit.
pub fn is_zero(value: &Value) -> bool {
    matches!(&value.node, Term::Number(measure) if measure.number == 0.0 && measure.unit.is_none())
}

type Side<'s> = (&'s Value, &'s Sort);

impl Check<'_> {
    /// Instances of some classes, in the schemas that the scenario allows.
    pub(super) fn instances(&self, names: &[&str]) -> Sort {
        let in_schemas = self.surroundings.releases.iter().map(|release| classes::kinds(release.schema(), names));
        let kinds = Vec::from_iter(in_schemas.filter(|kinds| !kinds.is_empty()));
        Sort::Instance(Some(kinds).filter(|kinds| !kinds.is_empty()))
    }

    /// Gives its dimension, if that is known.
    pub(super) fn expect_number(&self, value: &Value, sort: &Sort) -> Checked<Option<Dimension>> {
        let source = self.source(value);
        let (cause, hint) = match (sort, &value.node) {
            (Sort::Unknown | Sort::Text(TextKind::Time), _) => return Ok(None),
            (Sort::Number(dimension) | Sort::Cells { dimension, not_a_number: None }, _) => return Ok(*dimension),
            (Sort::Cells { not_a_number: Some(cell), .. }, _) => {
                (say!("cell-is-no-number", cell), Some(say!("numbers-in-cells")))
            }
            (Sort::Text(_), Term::Text(_)) => {
                (say!("written-text-has-no-order", source), Some(say!("numbers-and-dates")))
            }
            (Sort::Text(_), _) => (say!("text-has-no-order", source), Some(write(format!("number in {source}")))),
            (other, _) => (say!("number-needed", source, sort = other.describe()), None),
        };
        Err(self.error(&value.span, cause).hint(hint))
    }

    pub(super) fn expect_text(&self, value: &Value, sort: &Sort) -> Checked<()> {
        let source = self.source(value);
        let hint = match sort {
            Sort::Unknown | Sort::Text(_) | Sort::Cells { .. } => return Ok(()),
            _ if value.node.is_literal() => say!("write-text", text = source),
            Sort::Instance(_) => write(format!("Name of {source}")),
            _ if sort.has_unit() => say!("compare-as-number"),
            _ => write(format!("text of {source}")),
        };
        Err(self.error(&value.span, say!("text-needed", source, sort = sort.describe())).hint(hint))
    }

    /// Refuses two values that could never be equal.
    pub(super) fn expect_alike(&self, left: Side, right: Side) -> Checked<()> {
        let (named, written) = if left.0.node.is_literal() { (right, left) } else { (left, right) };
        let (one, other) = (self.source(named.0), self.source(written.0));
        let hint = match (named.1, written.1) {
            (Sort::Unknown, _) | (_, Sort::Unknown) => return Ok(()),
            (Sort::Number(_), Sort::Number(_) | Sort::Cells { .. }) | (Sort::Cells { .. }, Sort::Number(_)) => {
                return self.expect_same_dimension(named, written);
            }
            (Sort::Text(TextKind::Time), Sort::Number(None | Some(Dimension::TIME)))
            | (Sort::Number(None | Some(Dimension::TIME)), Sort::Text(TextKind::Time)) => return Ok(()),
            (Sort::Instance(_), Sort::Text(TextKind::Time)) if named.1.may_be_date() => return Ok(()),
            (Sort::Text(TextKind::Listed(enumeration)), Sort::Text(_)) => {
                return self.expect_listed(named.0, enumeration, written.0);
            }
            (Sort::Instance(Some(kinds)), Sort::Instance(Some(others))) if !overlap(kinds, others) => {
                say!("never-the-same")
            }
            (Sort::Class | Sort::Instance(_), Sort::Class) | (Sort::Class, Sort::Instance(_)) => return Ok(()),
            (Sort::Text(_) | Sort::Truth | Sort::Class | Sort::Cells { .. }, Sort::Cells { .. }) => return Ok(()),
            (Sort::Cells { .. }, Sort::Text(_) | Sort::Truth | Sort::Class) => return Ok(()),
            (one, other) if std::mem::discriminant(one) == std::mem::discriminant(other) => return Ok(()),
            (Sort::Text(TextKind::Time), Sort::Number(_)) => say!("numbers-and-dates"),
            (Sort::Text(_), Sort::Number(_)) if written.0.node.is_literal() => {
                say!("write-text-or-number", text = other, source = one)
            }
            (Sort::Text(_), Sort::Number(_)) => write(format!("number in {one}")),
            (Sort::Text(_), _) if written.0.node.is_literal() => say!("write-text", text = other),
            (Sort::Instance(_), Sort::Text(_) | Sort::Cells { .. }) => write(format!("Name of {one}")),
            (Sort::Truth, Sort::Text(_)) => say!("write-a-boolean"),
            (Sort::Class, Sort::Text(_)) => say!("write-a-class"),
            (Sort::Number(Some(dimension)), Sort::Text(_)) => {
                say!("write-a-number", example = dimension.si_unit().show(1.0))
            }
            _ => say!("never-equal"),
        };
        let cause = say!("sorts-differ", one, own = named.1.describe(), other, theirs = written.1.describe());
        Err(self.error(&written.0.span, cause).hint(hint))
    }

    fn expect_same_dimension(&self, named: Side, written: Side) -> Checked<()> {
        let dimensions = self.expect_number(named.0, named.1)?.zip(self.expect_number(written.0, written.1)?);
        let Some((wanted, found)) = dimensions.filter(|(one, other)| !one.shares_units_with(*other)) else {
            return Ok(());
        };
        let (one, other, unit) = (self.source(named.0), self.source(written.0), wanted.si_unit().symbol);
        let cause = say!("sorts-differ", one, own = wanted.describe(), other, theirs = found.describe());
        let hint = match written.1 {
            _ if found != Dimension::NONE => None,
            _ if wanted == Dimension::TEMPERATURE => Some(say!("give-the-scale")),
            Sort::Cells { .. } => Some(say!("unit-in-header", unit)),
            _ if written.0.node.is_literal() => Some(say!("give-its-unit", example = format!("{other} {unit}"))),
            _ => Some(say!("give-its-unit", example = format!("{other} * 1 {unit}"))),
        };
        let is_level = [wanted, found].contains(&Dimension::NONE) && [wanted, found].contains(&Dimension::DECIBEL);
        if is_zero(written.0) && wanted == Dimension::TEMPERATURE || is_level && found == Dimension::NONE {
            self.warn_at(&written.0.span, "bare-number", cause, hint);
        } else if !(is_zero(named.0)
            || is_zero(written.0)
            || is_level
            || wanted == found.without_money()
            || found == wanted.without_money())
        {
            return Err(self.error(&written.0.span, cause).hint(hint));
        }
        Ok(())
    }

    fn expect_listed(&self, subject: &Value, enumeration: &Enumeration, written: &Value) -> Checked<()> {
        let Term::Text(text) = &written.node else { return Ok(()) };
        if enumeration.values.contains(text) {
            return Ok(());
        }
        let (near, source) = (nearest(text, enumeration.values.iter().map(String::as_str)), self.source(subject));
        let hint = near.map(|near| say!("did-you-mean", name = quoted(near)));
        match near {
            Some(near) if enumeration.is_open && is_near(text, near) => {
                self.warn_at(&written.span, "standard-name", say!("not-a-standard-value", text, source), hint);
                Ok(())
            }
            _ if enumeration.is_open => Ok(()),
            Some(_) => Err(self.error(&written.span, say!("not-a-value-of", text, source)).hint(hint)),
            None => {
                let values = either(BTreeSet::from_iter(&enumeration.values));
                Err(self.error(&written.span, say!("not-among-values", text, source, values)))
            }
        }
    }
}

/// The hint to write something else.
pub fn write(text: String) -> Message {
    say!("write", text)
}

pub fn overlap(kinds: &[Kinds], others: &[Kinds]) -> bool {
    kinds
        .iter()
        .any(|one| others.iter().any(|other| one.schema.release == other.schema.release && !one.and(other).is_empty()))
}
