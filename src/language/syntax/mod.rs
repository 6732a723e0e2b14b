//! The tree of a step, how it is read, and how it is printed.

mod conditions;
mod cursor;
mod having;
mod print;
#[cfg(test)]
mod tests;
mod tokens;
mod values;
pub mod words;

use std::ops::Range;

pub use having::{Accepted, Having};

use super::units::{Dimension, Measure};
use super::ways::Way;
use crate::engine::{Comparison, Undecided};
use crate::ifc::map::Coordinate;
use crate::message::say;

/// In characters.
pub const LONGEST: usize = 2000;
/// It bounds every recursion over a tree.
pub const DEEPEST: usize = 32;

/// Where the text of each named value stands in a [`Source`], in the order in which they were named.
pub type Names = [(String, Range<usize>)];

/// The text of a step, followed by those of the values that earlier steps have named.
#[derive(Clone, Copy)]
pub struct Source<'t> {
    pub text: &'t str,
    pub names: &'t Names,
}

impl<'t> From<&'t str> for Source<'t> {
    fn from(text: &'t str) -> Source<'t> {
        Source { text, names: &[] }
    }
}

impl<'t> Source<'t> {
    fn cursor(self) -> Result<cursor::Cursor<'t>, Undecided> {
        let step = 0..self.names.first().map_or(self.text.len(), |(_, span)| span.start);
        if self.text[step.clone()].chars().count() > LONGEST {
            return Err(Undecided::of(say!("step-too-long", most = LONGEST)));
        }
        Ok(cursor::Cursor::new(self, tokens::of(self.text, step)?))
    }
}

/// Reads a step.
pub fn parse<'t>(source: impl Into<Source<'t>>) -> Result<Tree, Undecided> {
    let mut cursor = source.into().cursor()?;
    let root = cursor.condition()?;
    cursor.expect_end(say!("expected-end-of-step"))?;
    Ok(Tree { root, size: cursor.nodes })
}

/// Reads a value alone, into the tree of `[value] is given`.
pub fn parse_value(source: Source) -> Result<Tree, Undecided> {
    let mut cursor = source.cursor()?;
    let value = cursor.value()?;
    cursor.expect_end(say!("expected-end-of-value"))?;
    let clause = Clause { test: Test::Given, ..Clause::about(Operand { value, optional: false }) };
    let root = cursor.condition_from(0, Logic::Clause(Box::new(clause)))?;
    Ok(Tree { root, size: cursor.nodes })
}

/// Whether a text can be the name of a value: words, perhaps with hyphens or numbers after the first.
pub fn is_name(text: &str) -> bool {
    use tokens::Token::{Number, Sign, Word};
    const RESERVED: [&str; 14] =
        ["it", "its", "the", "all", "not", "if", "and", "or", "of", "where", "is", "must", "true", "false"];
    let Ok(tokens) = tokens::of(text, 0..text.len()) else { return false };
    let starts_well = matches!(tokens.first(), Some((Word(first), _)) if !RESERVED.contains(&first.to_lowercase().as_str()) && !values::is_class(first));
    starts_well && tokens.iter().all(|(token, _)| matches!(token, Word(_) | Number(_) | Sign("-")))
}

/// The tree of `it must have …`, for a step that has read its facet by itself.
pub fn of_facet(text: &str, having: Having, negated: bool) -> Tree {
    let value = Spanned { node: Term::It, span: 0..0, id: 0, depth: 1, is_grouped: false };
    let subject = Operand { value, optional: false };
    let clause = Clause { negated, test: Test::Has, having: Some(having), ..Clause::about(subject) };
    Tree {
        root: Spanned {
            node: Logic::Clause(Box::new(clause)),
            span: 0..text.len(),
            id: 1,
            depth: 2,
            is_grouped: false,
        },
        size: 2,
    }
}

#[derive(Debug, PartialEq)]
pub struct Tree {
    pub root: Condition,
    /// The bound of [`Spanned::id`].
    pub size: usize,
}

/// A part of a step, with its place there.
#[derive(Clone, Debug)]
pub struct Spanned<T> {
    pub node: T,
    pub span: Range<usize>,
    /// Numbers the parts of a tree, for what is kept beside it.
    pub id: usize,
    depth: usize,
    /// Whether it stands in brackets or parentheses of its own.
    pub is_grouped: bool,
}

impl<T: PartialEq> PartialEq for Spanned<T> {
    fn eq(&self, other: &Self) -> bool {
        self.node == other.node
    }
}

pub type Value = Spanned<Term>;
pub type Condition = Spanned<Logic>;

#[derive(Clone, Debug, PartialEq)]
pub enum Term {
    Text(String),
    Number(Measure),
    /// `None` is `unknown`.
    Truth(Option<bool>),
    /// An entity or a data type.
    Class(String),
    /// The element, or within `where` the member of the list.
    It,
    /// The element, also within `where`.
    Element,
    Project,
    /// Every instance of some classes.
    All(Vec<String>),
    /// Something that the instances in a value have.
    Read(Reading, Box<Value>),
    Where(Box<Value>, Box<Condition>),
    /// The first value, worked out for each member of the second: `(Thickness / 2) of its layers`.
    Each(Box<Value>, Box<Value>),
    /// A name that an earlier step has given to the first value, worked out for the second.
    Named(String, Box<Value>, Box<Value>),
    Apply(Function, Box<Value>),
    Join(Operator, Box<Value>, Box<Value>),
    /// From one thing to the nearest of a list.
    Distance(Box<Value>, Box<Value>),
    /// A column of a table, or its cell in the row of a key.
    Column(Column, Option<Box<Value>>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Reading {
    Attribute(String),
    Way(&'static Way),
    Property {
        name: String,
        set: Option<Selector>,
        is_quantity: bool,
        is_own: bool,
    },
    Classification {
        system: Option<Selector>,
        is_list: bool,
    },
    Fact(Fact),
    /// Of a kind such as `length`.
    Unit(String),
    /// A field of the file's header, as ISO 10303-21 calls it.
    Header(&'static str),
}

/// Names a property set or a classification system.
#[derive(Clone, Debug, PartialEq)]
pub enum Selector {
    Named(String),
    Matching(String),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fact {
    Class,
    PredefinedType,
    Elevation,
    Attributes,
    Schema,
    FileName,
    FilePath,
    MapName,
    MapOrigin(Coordinate),
    MapRotation,
    Measured(Measured),
    Amount(Figure),
}

/// Of a member of `its material amounts`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Figure {
    Share,
    /// It is written as the measure of a shape is.
    Volume,
    LayerArea,
    Mass,
    Carbon,
}

/// What is read off a shape.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Measured {
    Volume,
    SurfaceArea,
    PlanArea,
    Top,
    Bottom,
    Height,
    BoxLength,
    BoxWidth,
    SteepestSlope,
    LeastX,
    GreatestX,
    LeastY,
    GreatestY,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Function {
    Count,
    Sum,
    Least,
    Greatest,
    Average,
    Distinct,
    Sequence,
    Known,
    Absolute,
    /// One member of a list: `first of its layers`.
    Pick(Position),
    /// One of what each thing has: `first word of Name of its storeys` is a word for each storey.
    PickOfEach(Position),
    Number,
    Numbers,
    Words,
    Split(String),
    /// So many characters from the start, or from the end.
    Characters {
        count: usize,
        from_end: bool,
    },
    Length,
    Text,
    Trimmed,
    DataType,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Position {
    /// From 1.
    Nth(usize),
    Last,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Plus,
    Minus,
    Times,
    Over,
    OrElse,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    pub name: ColumnName,
    /// `None` is the data table below the step.
    pub table: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ColumnName {
    Headed(String),
    /// From 1, in a table without a header.
    Numbered(usize),
    /// Every cell, as `one of:` means it.
    All,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Logic {
    Clause(Box<Clause>),
    Not(Box<Condition>),
    And(Vec<Condition>),
    Or(Vec<Condition>),
    If(Box<Condition>, Box<Condition>),
    /// It holds of the element, or in the same way of each or some of the things that a value leads to.
    Through(Box<Condition>, Quantifier, Box<Value>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Clause {
    pub quantifier: Option<Quantifier>,
    pub subject: Operand,
    /// Whether it says `must`. That is style: the keyword decides what a step does.
    pub demands: bool,
    pub negated: bool,
    pub test: Test,
    /// What the subject is compared with. For `unique` and `identical`, the keys after `per`.
    pub operands: Vec<Operand>,
    /// For [`Test::Has`].
    pub having: Option<Having>,
    /// For `nearer than`, the distance.
    pub tolerance: Option<Measure>,
    pub any_case: bool,
    /// Whether a host and its guest, and the parts of one whole, are compared too.
    pub even_if_related: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Operand {
    pub value: Value,
    /// Whether `if it has one` follows it.
    pub optional: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Quantifier {
    Some,
    Each,
    None,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Test {
    Given,
    /// For equality, one of the operands is enough.
    Compare(Comparison),
    /// Equal to some member of the operands.
    Among,
    Between,
    MultipleOf,
    /// Two lists have equal members in the same order.
    SameAs,
    Text(TextTest),
    Kind(Kind),
    Unique,
    Identical,
    LeadsBack,
    /// It meets a facet, as IDS means it.
    Has,
    /// Its shape stands so to that of some member of the operands.
    Spatial(Relation),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Relation {
    RunsInto,
    LiesWithin,
    Nearer,
    SameShape,
    StandsOn,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TextTest {
    Contains,
    Starts,
    Ends,
    Matches,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Boolean,
    Number,
    WholeNumber,
    Text,
    Date,
    Uri,
    Physical,
    Shaped,
    Closed,
}

/// A value or a condition.
#[derive(Clone, Copy)]
pub enum Part<'t> {
    Value(&'t Value),
    Condition(&'t Condition),
}

impl Term {
    fn parts(&self) -> Vec<Part<'_>> {
        match self {
            Term::Read(_, value) | Term::Apply(_, value) | Term::Column(_, Some(value)) => vec![Part::Value(value)],
            Term::Where(list, condition) => vec![Part::Value(list), Part::Condition(condition)],
            Term::Join(_, left, right)
            | Term::Distance(left, right)
            | Term::Each(left, right)
            | Term::Named(_, left, right) => vec![Part::Value(left), Part::Value(right)],
            _ => Vec::new(),
        }
    }

    pub fn is_literal(&self) -> bool {
        matches!(self, Term::Text(_) | Term::Number(_) | Term::Truth(_) | Term::Class(_))
    }
}

impl Function {
    /// Whether it makes one number of a list of numbers.
    pub fn is_total(&self) -> bool {
        matches!(self, Function::Sum | Function::Least | Function::Greatest | Function::Average)
    }
}

impl Reading {
    /// Whether all instances of a model give the same.
    pub fn is_of_model(&self) -> bool {
        use Fact::{FileName, FilePath, MapName, MapOrigin, MapRotation, Schema};
        matches!(
            self,
            Reading::Unit(_)
                | Reading::Header(_)
                | Reading::Fact(Schema | FileName | FilePath | MapName | MapOrigin(_) | MapRotation)
        )
    }

    pub fn is_amounts(&self) -> bool {
        matches!(self, Reading::Way(way) if way.name() == "material amounts")
    }

    pub fn is_measured(&self) -> bool {
        matches!(self, Reading::Fact(Fact::Measured(_)))
    }
}

impl Figure {
    pub fn dimension(self) -> Dimension {
        match self {
            Figure::Share => Dimension::NONE,
            Figure::Volume => Measured::Volume.dimension(),
            Figure::LayerArea => Measured::PlanArea.dimension(),
            Figure::Mass | Figure::Carbon => Dimension::MASS,
        }
    }
}

impl Measured {
    pub fn dimension(self) -> Dimension {
        let power = match self {
            Measured::SteepestSlope => 0,
            Measured::Volume => 3,
            Measured::SurfaceArea | Measured::PlanArea => 2,
            _ => 1,
        };
        Dimension::NONE.times(Dimension::LENGTH, power)
    }
}

impl Logic {
    fn parts(&self) -> Vec<Part<'_>> {
        match self {
            Logic::Clause(clause) => clause.values().map(Part::Value).collect(),
            Logic::Not(inner) => vec![Part::Condition(inner)],
            Logic::And(all) | Logic::Or(all) => all.iter().map(Part::Condition).collect(),
            Logic::If(premise, demand) => vec![Part::Condition(premise), Part::Condition(demand)],
            Logic::Through(inner, _, way) => vec![Part::Condition(inner), Part::Value(way)],
        }
    }
}

impl Condition {
    /// The parts of an `and`, or else itself.
    pub fn conjuncts(&self) -> &[Condition] {
        if let Logic::And(parts) = &self.node { parts } else { std::slice::from_ref(self) }
    }

    /// Its clauses, without those inside a value.
    pub fn outermost_clauses(&self) -> Vec<&Clause> {
        let inner =
            |part| if let Part::Condition(inner) = part { Condition::outermost_clauses(inner) } else { Vec::new() };
        match &self.node {
            Logic::Clause(clause) => vec![clause],
            other => other.parts().into_iter().flat_map(inner).collect(),
        }
    }
}

impl Value {
    /// The list that a `where` chooses from and its condition, or else itself.
    pub fn without_where(&self) -> (&Value, Option<&Condition>) {
        match &self.node {
            Term::Where(list, condition) => (list, Some(condition)),
            _ => (self, None),
        }
    }

    /// What a reading or a function is taken of.
    pub fn base(&self) -> Option<&Value> {
        match &self.node {
            Term::Read(_, base) | Term::Apply(_, base) | Term::Each(_, base) | Term::Named(_, _, base) => Some(base),
            _ => None,
        }
    }
}

impl Clause {
    /// `subject is …`, with nothing said yet.
    fn about(subject: Operand) -> Clause {
        Clause {
            quantifier: None,
            subject,
            demands: false,
            negated: false,
            test: Test::Compare(Comparison::Equal),
            operands: Vec::new(),
            having: None,
            tolerance: None,
            any_case: false,
            even_if_related: false,
        }
    }

    pub fn values(&self) -> impl Iterator<Item = &Value> {
        std::iter::once(&self.subject).chain(&self.operands).map(|operand| &operand.value)
    }

    /// Whether what it tests must not be so.
    pub fn forbids(&self) -> bool {
        self.negated != (self.quantifier == Some(Quantifier::None))
    }

    /// Whether it compares each element with the others that are selected.
    pub fn spans_selection(&self) -> bool {
        matches!(self.test, Test::Unique | Test::Identical)
    }
}

impl<'t> Part<'t> {
    pub fn span(self) -> &'t Range<usize> {
        match self {
            Part::Value(value) => &value.span,
            Part::Condition(condition) => &condition.span,
        }
    }

    pub fn children(self) -> Vec<Part<'t>> {
        match self {
            Part::Value(value) => value.node.parts(),
            Part::Condition(condition) => condition.node.parts(),
        }
    }

    /// Itself and all that is in it, from left to right.
    pub fn all(self) -> Vec<Part<'t>> {
        std::iter::once(self).chain(self.children().into_iter().flat_map(Part::all)).collect()
    }

    pub fn values(self) -> impl Iterator<Item = &'t Value> {
        self.all().into_iter().filter_map(|part| if let Part::Value(value) = part { Some(value) } else { None })
    }

    pub fn clauses(self) -> impl Iterator<Item = (usize, &'t Clause)> {
        self.all().into_iter().filter_map(|part| match part {
            Part::Condition(Spanned { node: Logic::Clause(clause), id, .. }) => Some((*id, &**clause)),
            _ => None,
        })
    }

    /// Whether it speaks of `it`, other than in a `where` of its own.
    pub fn uses_it(self) -> bool {
        match self {
            Part::Value(Spanned { node: Term::It, .. }) => true,
            Part::Value(Spanned {
                node: Term::Where(list, _) | Term::Each(_, list) | Term::Named(_, _, list), ..
            }) => Part::Value(list).uses_it(),
            Part::Condition(Spanned { node: Logic::Through(..), .. }) => true,
            other => other.children().into_iter().any(Part::uses_it),
        }
    }

    pub fn uses_element(self) -> bool {
        match self {
            Part::Value(Spanned { node: Term::Element, .. }) => true,
            Part::Value(Spanned { node: Term::Named(_, _, base), .. }) => Part::Value(base).uses_element(),
            other => other.children().into_iter().any(Part::uses_element),
        }
    }

    /// Whether it is the same for every element.
    pub fn is_constant(self) -> bool {
        !self.uses_it() && !self.uses_element()
    }
}
