//! What a value can be, and which values go together.

use super::{Check, Checked};
use crate::ifc::classes::Class;
use crate::language::syntax::{Term, Value};
use crate::language::units::Dimension;
use crate::schema::{Definition, Kinds, Schema, Type};

pub struct Shape {
    pub is_list: bool,
    pub sort: Sort,
}

#[derive(Clone, PartialEq)]
pub enum Sort {
    Unknown,
    Text(Option<Enumeration>),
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
pub struct Enumeration {
    pub values: Vec<String>,
    /// Whether people may add values of their own.
    pub is_open: bool,
}

impl Sort {
    pub const TEXT: Sort = Sort::Text(None);

    pub fn one(self) -> Shape {
        Shape { is_list: false, sort: self }
    }

    pub fn of_named_type(schema: &Schema, name: &str) -> Sort {
        match schema.named_type(name).map(|named| (named.name, &named.definition)) {
            Some((_, Definition::Enumeration(values))) => Sort::Text(Some(Enumeration {
                values: values.iter().map(|&value| value.to_owned()).collect(),
                is_open: false,
            })),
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
            (Sort::Text(Some(one)), Sort::Text(Some(other))) => Sort::Text(Some(Enumeration {
                values: [one.values, other.values].concat(),
                is_open: one.is_open || other.is_open,
            })),
            (Sort::Text(_), Sort::Text(_)) => Sort::TEXT,
            (Sort::Number(one), Sort::Number(other)) => Sort::Number(one.filter(|_| one == other)),
            (Sort::Instance(one), Sort::Instance(other)) => {
                Sort::Instance(one.zip(other).map(|(one, other)| [one, other].concat()))
            }
            (one, other) if one == other => one,
            _ => Sort::Unknown,
        })
    }

    pub fn describe(&self) -> String {
        match self {
            Sort::Unknown => "a value".into(),
            Sort::Text(_) => "a text".into(),
            Sort::Truth => "true or false".into(),
            Sort::Number(dimension) => {
                dimension.map_or("a number".into(), |dimension| dimension.describe().to_string())
            }
            Sort::Instance(kinds) => {
                format!("an {}", kinds.iter().flatten().last().map_or("instance".into(), Kinds::describe))
            }
            Sort::Class => "a class".into(),
            Sort::Cells { .. } => "a cell of a table".into(),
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
        let in_schema = |schema: &'static Schema| {
            let entities = names.iter().filter_map(|name| Class::named(schema, name).entity);
            Kinds::named(schema, &Vec::from_iter(entities.map(|entity| entity.name)), true)
        };
        let kinds = Vec::from_iter(
            self.releases.iter().map(|release| in_schema(release.schema())).filter(|kinds| !kinds.is_empty()),
        );
        Sort::Instance(Some(kinds).filter(|kinds| !kinds.is_empty()))
    }

    /// Gives its dimension, if that is known.
    pub(super) fn expect_number(&self, value: &Value, sort: &Sort) -> Checked<Option<Dimension>> {
        let source = self.source(value);
        let cause = match (sort, &value.node) {
            (Sort::Unknown, _) => return Ok(None),
            (Sort::Number(dimension) | Sort::Cells { dimension, not_a_number: None }, _) => return Ok(*dimension),
            (Sort::Cells { not_a_number: Some(cell), .. }, _) => {
                format!("the table has the cell '{cell}', which is no number; write one as 1500, 1.5 or 1.5 m2")
            }
            (Sort::Text(_), Term::Text(_)) => {
                format!("{source} is a text, and texts have no order; a number stands without quotes")
            }
            (Sort::Text(_), _) => {
                format!("`{source}` is a text, and texts have no order or sum; write `number in {source}`")
            }
            (other, _) => format!("`{source}` is {}, where a number is needed", other.describe()),
        };
        Err(self.error(&value.span, cause))
    }

    pub(super) fn expect_text(&self, value: &Value, sort: &Sort) -> Checked<()> {
        let source = self.source(value);
        let advice = match sort {
            Sort::Unknown | Sort::Text(_) | Sort::Cells { .. } => return Ok(()),
            _ if value.node.is_literal() => format!("write '{source}'"),
            Sort::Instance(_) => format!("write `Name of {source}`"),
            Sort::Number(Some(dimension)) if *dimension != Dimension::NONE => {
                "compare it with `at least`, `between` or the like".into()
            }
            _ => format!("write `text of {source}`"),
        };
        Err(self.error(&value.span, format!("`{source}` is {}, where a text is needed; {advice}", sort.describe())))
    }

    /// Refuses two values that could never be equal.
    pub(super) fn expect_alike(&self, left: Side, right: Side) -> Checked<()> {
        let (named, written) = if left.0.node.is_literal() { (right, left) } else { (left, right) };
        let (one, other) = (self.source(named.0), self.source(written.0));
        let advice = match (named.1, written.1) {
            (Sort::Unknown, _) | (_, Sort::Unknown) => return Ok(()),
            (Sort::Number(_), Sort::Number(_) | Sort::Cells { .. }) | (Sort::Cells { .. }, Sort::Number(_)) => {
                return self.expect_same_dimension(named, written);
            }
            (Sort::Text(Some(enumeration)), Sort::Text(_)) => {
                return self.expect_listed(named.0, enumeration, written.0);
            }
            (Sort::Instance(Some(kinds)), Sort::Instance(Some(others))) if !overlap(kinds, others) => {
                "so they are never the same".into()
            }
            (Sort::Class | Sort::Instance(_), Sort::Class) | (Sort::Class, Sort::Instance(_)) => return Ok(()),
            (Sort::Text(_) | Sort::Truth | Sort::Class | Sort::Cells { .. }, Sort::Cells { .. }) => return Ok(()),
            (Sort::Cells { .. }, Sort::Text(_) | Sort::Truth | Sort::Class) => return Ok(()),
            (one, other) if std::mem::discriminant(one) == std::mem::discriminant(other) => return Ok(()),
            (Sort::Text(_), Sort::Number(_)) if written.0.node.is_literal() => {
                format!("write '{other}', or `number in {one}`")
            }
            (Sort::Text(_), Sort::Number(_)) => format!("write `number in {one}`"),
            (Sort::Text(_), _) if written.0.node.is_literal() => format!("write '{other}'"),
            (Sort::Instance(_), Sort::Text(_) | Sort::Cells { .. }) => format!("write `Name of {one}`"),
            (Sort::Truth, Sort::Text(_)) => "write true or false, without quotes".into(),
            (Sort::Class, Sort::Text(_)) => "write a class such as IfcWall, without quotes".into(),
            (Sort::Number(Some(dimension)), Sort::Text(_)) => {
                format!("write a number without quotes, such as `{}`", dimension.si_unit().show(1.0))
            }
            _ => "so they are never equal".into(),
        };
        Err(self.error(
            &written.0.span,
            format!("`{one}` is {} and `{other}` is {}; {advice}", named.1.describe(), written.1.describe()),
        ))
    }

    fn expect_same_dimension(&self, named: Side, written: Side) -> Checked<()> {
        let dimensions = self.expect_number(named.0, named.1)?.zip(self.expect_number(written.0, written.1)?);
        let Some((wanted, found)) =
            dimensions.filter(|(one, other)| one != other && !is_zero(named.0) && !is_zero(written.0))
        else {
            return Ok(());
        };
        let (one, other, unit) = (self.source(named.0), self.source(written.0), wanted.si_unit().symbol);
        let advice = match written.1 {
            _ if found != Dimension::NONE => String::new(),
            Sort::Cells { .. } => format!("; put the unit in the table's header, as in `least ({unit})`"),
            _ if written.0.node.is_literal() => format!("; give it its unit, as in `{other} {unit}`"),
            _ => format!("; give it its unit, as in `{other} * 1 {unit}`"),
        };
        Err(self.error(
            &written.0.span,
            format!("`{one}` is {} and `{other}` is {}{advice}", wanted.describe(), found.describe()),
        ))
    }

    fn expect_listed(&self, subject: &Value, enumeration: &Enumeration, written: &Value) -> Checked<()> {
        let Term::Text(text) = &written.node else { return Ok(()) };
        if enumeration.values.contains(text) {
            return Ok(());
        }
        let near = crate::engine::nearest(text, enumeration.values.iter().map(String::as_str));
        let cause = format!("'{text}' is not a value of `{}`", self.source(subject));
        match near {
            Some(near) if enumeration.is_open && crate::language::eval::is_near(text, near) => {
                self.warn(&written.span, format!("{cause} in the standard; did you mean '{near}'?"));
                Ok(())
            }
            _ if enumeration.is_open => Ok(()),
            Some(near) => Err(self.error(&written.span, format!("{cause}; did you mean '{near}'?"))),
            None => Err(self.error(
                &written.span,
                format!(
                    "{cause}, which is {}",
                    crate::message::either(std::collections::BTreeSet::from_iter(&enumeration.values))
                ),
            )),
        }
    }
}

pub fn overlap(kinds: &[Kinds], others: &[Kinds]) -> bool {
    kinds
        .iter()
        .any(|one| others.iter().any(|other| one.schema.release == other.schema.release && !one.and(other).is_empty()))
}
