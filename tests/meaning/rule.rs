//! Conditions made at random, and their words.

use std::fmt::{self, Display, Formatter};

use crate::dice::Dice;
use crate::world::{Class, Datum, LENGTHS, NUMBERS, TEXTS};

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Written(Datum),
    It,
    Element,
    All(Class),
    Name(Box<Value>),
    /// `Size` of a layer is its thickness.
    Property(&'static str, Class, Box<Value>),
    Way(&'static str, Box<Value>),
    Where(Box<Value>, Box<Condition>),
    /// `count of`, `first word of` and the like.
    Function(&'static str, Box<Value>),
    Each(Box<Value>, Box<Value>),
    Join(&'static str, Box<Value>, Box<Value>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Condition {
    Clause(Clause),
    Not(Box<Condition>),
    And(Box<Condition>, Box<Condition>),
    Or(Box<Condition>, Box<Condition>),
    If(Box<Condition>, Box<Condition>),
    /// Through `its connections`, with a quantifier.
    Through(Box<Condition>, &'static str),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Clause {
    /// Empty, `some of`, `each of` or `none of`.
    pub quantifier: &'static str,
    pub subject: Value,
    pub is_optional: bool,
    pub is_negated: bool,
    pub test: &'static str,
    pub operand: Option<Value>,
    pub any_case: bool,
}

pub const SINGLE_WAYS: [&str; 2] = ["storey", "material"];

/// The ways from each class, and the class that each leads to.
fn ways(from: Class) -> &'static [(&'static str, Class)] {
    match from {
        Class::Storey => &[("spaces", Class::Space), ("contents", Class::Wall)],
        Class::Space => &[("storey", Class::Storey)],
        Class::Wall => &[
            ("storey", Class::Storey),
            ("layers", Class::Layer),
            ("materials", Class::Material),
            ("connections", Class::Wall),
        ],
        Class::Layer => &[("material", Class::Material)],
        Class::Material => &[],
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Sort {
    Text,
    Length,
    Number,
    Boolean,
}

/// What `it` is, and `the element` where that may be used.
#[derive(Clone, Copy)]
pub struct Scope {
    pub it: Class,
    pub element: Option<Class>,
    /// How much deeper it may nest.
    pub depth: usize,
}

impl Scope {
    fn deeper(self) -> Scope {
        Scope { depth: self.depth.saturating_sub(1), ..self }
    }

    fn on_member(self, it: Class) -> Scope {
        Scope { it, ..self.deeper() }
    }
}

impl Value {
    pub fn is_list(&self) -> bool {
        match self {
            Value::Written(_) | Value::It | Value::Element => false,
            Value::All(_) | Value::Where(..) | Value::Function("distinct", _) => true,
            Value::Way(way, base) => !SINGLE_WAYS.contains(way) || base.is_list(),
            Value::Function("first word of" | "known", base) | Value::Name(base) | Value::Property(_, _, base) => {
                base.is_list()
            }
            Value::Function(..) => false,
            Value::Each(one, other) | Value::Join(_, one, other) => one.is_list() || other.is_list(),
        }
    }

    /// Some things, and their class.
    fn things(dice: &mut Dice, scope: Scope) -> (Value, Class) {
        let (mut value, mut class) = match (dice.below(8), scope.element) {
            (0, _) => {
                let class = dice.pick(&[Class::Wall, Class::Space, Class::Material]);
                (Value::All(class), class)
            }
            (1, Some(element)) => (Value::Element, element),
            _ => (Value::It, scope.it),
        };
        for _ in 0..dice.below(3) {
            if value.is_list() && scope.depth > 0 && dice.half() {
                value = Value::Where(value.into(), Condition::chooser(dice, scope.on_member(class)).into());
            } else if !ways(class).is_empty() {
                let (way, to) = dice.pick(ways(class));
                (value, class) = (Value::Way(way, value.into()), to);
            }
        }
        if matches!(value, Value::All(_)) && scope.depth > 0 && dice.mostly() {
            value = Value::Where(value.into(), Condition::chooser(dice, scope.on_member(class)).into());
        }
        (value, class)
    }

    fn written(dice: &mut Dice, sort: Sort) -> Value {
        Value::Written(match sort {
            Sort::Text => Datum::Text(dice.pick(&TEXTS).into()),
            Sort::Length => Datum::Length(dice.pick(&LENGTHS)),
            Sort::Number => Datum::Number(dice.pick(&NUMBERS)),
            Sort::Boolean => Datum::Boolean(dice.half()),
        })
    }

    fn read(dice: &mut Dice, sort: Sort, (things, class): (Value, Class)) -> Value {
        match sort {
            Sort::Length => Value::Property("Size", class, things.into()),
            _ if class == Class::Layer => {
                Value::read(dice, sort, (Value::Way("material", things.into()), Class::Material))
            }
            Sort::Text if dice.half() => Value::Name(things.into()),
            Sort::Text => Value::Property("Word", class, things.into()),
            Sort::Number => Value::Property("Count", class, things.into()),
            Sort::Boolean => Value::Property("Flag", class, things.into()),
        }
    }

    fn random(dice: &mut Dice, sort: Sort, scope: Scope) -> Value {
        let is_number = matches!(sort, Sort::Length | Sort::Number);
        let inner = |dice: &mut Dice| Box::new(Value::random(dice, sort, scope.deeper()));
        match if scope.depth == 0 { 99 } else { dice.below(20) } {
            0 | 1 if is_number => Value::Function(dice.pick(&["sum of", "least of", "greatest of"]), inner(dice)),
            2 | 3 if sort == Sort::Number => Value::Function("count of", Value::things(dice, scope.deeper()).0.into()),
            4 if sort == Sort::Number => {
                let counted = dice.pick(&[Sort::Text, Sort::Length]);
                Value::Function(
                    "count of",
                    Value::Function("distinct", Value::random(dice, counted, scope.deeper()).into()).into(),
                )
            }
            5 => Value::Function(dice.pick(&["known", "first of", "last of"]), inner(dice)),
            6 | 7 if sort == Sort::Text => Value::Function("first word of", inner(dice)),
            6 | 7 if is_number => {
                Value::Join(dice.pick(&["+", "-"]), inner(dice), Value::single(dice, sort, scope.deeper()).into())
            }
            8 => Value::Join("or else", inner(dice), Value::written(dice, sort).into()),
            9 => {
                let (list, class) = Value::things(dice, scope.deeper());
                Value::Each(Value::random(dice, sort, scope.on_member(class)).into(), list.into())
            }
            _ => {
                let things = Value::things(dice, scope);
                Value::read(dice, sort, things)
            }
        }
    }

    fn single(dice: &mut Dice, sort: Sort, scope: Scope) -> Value {
        match Value::random(dice, sort, scope) {
            value if !value.is_list() && dice.half() => value,
            _ => Value::written(dice, sort),
        }
    }
}

impl Clause {
    fn of(subject: Value, test: &'static str, operand: Option<Value>) -> Clause {
        Clause { quantifier: "", subject, is_optional: false, is_negated: false, test, operand, any_case: false }
    }

    fn random(dice: &mut Dice, scope: Scope, may_compare_elements: bool) -> Clause {
        let sort = dice.pick(&[Sort::Text, Sort::Text, Sort::Length, Sort::Length, Sort::Number, Sort::Boolean]);
        let subject = Value::random(dice, sort, scope);
        let (test, operand) = match (dice.below(10), sort) {
            (0, _) => ("given", None),
            (1 | 2, _) => ("one of", Some(Value::random(dice, sort, scope))),
            (3 | 4, _) if may_compare_elements => {
                let key = dice.pick(&[Sort::Text, Sort::Length, Sort::Boolean]);
                (
                    dice.pick(&["unique", "identical"]),
                    dice.half().then(|| Value::read(dice, key, (Value::It, scope.it))),
                )
            }
            (5 | 6, Sort::Length | Sort::Number) => {
                (dice.pick(&["at least", "less than"]), Some(Value::single(dice, sort, scope)))
            }
            (5, Sort::Text) => ("contains", Some(Value::written(dice, sort))),
            _ => ("equal to", Some(Value::single(dice, sort, scope))),
        };
        let quantifier = if subject.is_list() { dice.pick(&["some of", "each of", "none of"]) } else { "" };
        Clause {
            quantifier,
            is_optional: test != "given" && dice.below(8) == 0,
            is_negated: quantifier != "none of" && dice.below(4) == 0,
            any_case: sort == Sort::Text && test != "given" && dice.below(4) == 0,
            ..Clause::of(subject, test, operand)
        }
    }
}

impl Condition {
    /// `is_outermost` is false where `it` is not the selected element.
    pub fn random(dice: &mut Dice, scope: Scope, is_outermost: bool) -> Condition {
        let inner = |dice: &mut Dice| Box::new(Condition::random(dice, scope.deeper(), is_outermost));
        match if scope.depth == 0 { 99 } else { dice.below(16) } {
            0 => Condition::Not(inner(dice)),
            1 => Condition::And(inner(dice), inner(dice)),
            2 => Condition::Or(inner(dice), inner(dice)),
            3 => Condition::If(inner(dice), inner(dice)),
            4 if scope.it == Class::Wall => {
                let inner = Condition::random(dice, Scope { element: None, depth: 0, ..scope }, false);
                Condition::Through(inner.into(), dice.pick(&["some of", "each of"]))
            }
            _ => Condition::Clause(Clause::random(dice, scope, is_outermost)),
        }
    }

    /// For a `where`. It often compares each member with the element, for which there is an index.
    fn chooser(dice: &mut Dice, scope: Scope) -> Condition {
        let (Some(element), true) = (scope.element, dice.half()) else { return Condition::random(dice, scope, false) };
        let sort = dice.pick(&[Sort::Text, Sort::Length, Sort::Number, Sort::Boolean]);
        let [member, own] =
            [(Value::It, scope.it), (Value::Element, element)].map(|thing| Value::read(dice, sort, thing));
        let join = Condition::Clause(Clause::of(member, "equal to", Some(own)));
        if dice.half() {
            join
        } else {
            Condition::And(Condition::random(dice, scope.deeper(), false).into(), join.into())
        }
    }
}

impl Class {
    pub fn entity(self) -> &'static str {
        ["IfcBuildingStorey", "IfcSpace", "IfcWall", "IfcMaterialLayer", "IfcMaterial"][self as usize]
    }
}

/// With every parenthesis.
impl Display for Value {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            Value::Written(Datum::Text(text)) => write!(f, "'{text}'"),
            Value::Written(Datum::Length(metres)) => write!(f, "{metres} m"),
            Value::Written(Datum::Number(number)) => number.fmt(f),
            Value::Written(Datum::Boolean(truth)) => truth.fmt(f),
            Value::It => f.write_str("it"),
            Value::Element => f.write_str("the element"),
            Value::All(class) => write!(f, "all .{}.", class.entity()),
            Value::Name(base) => write!(f, "Name of ({base})"),
            Value::Property(_, Class::Layer, base) => write!(f, "Thickness of ({base})"),
            Value::Property(name, _, base) => write!(f, "property '{name}' of ({base})"),
            Value::Way(way, base) => write!(f, "{way} of ({base})"),
            Value::Where(list, condition) => write!(f, "({list}) where {condition}"),
            Value::Function(function, base) => write!(f, "{function} ({base})"),
            Value::Each(each, list) => write!(f, "({each}) of ({list})"),
            Value::Join(sign, one, other) => write!(f, "({one}) {sign} ({other})"),
        }
    }
}

impl Display for Condition {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let clause = match self {
            Condition::Clause(clause) => clause,
            Condition::Not(inner) => return write!(f, "not ({inner})"),
            Condition::And(one, other) => return write!(f, "({one}) and ({other})"),
            Condition::Or(one, other) => return write!(f, "({one}) or ({other})"),
            Condition::If(premise, demand) => return write!(f, "if ({premise}), then ({demand})"),
            Condition::Through(inner, quantifier) => {
                return write!(f, "({inner}), itself or through {quantifier} [its connections]");
            }
        };
        let (optional, not) =
            (if clause.is_optional { " if it has one" } else { "" }, if clause.is_negated { " not" } else { "" });
        write!(f, "{} [{}]{optional} must{not} ", clause.quantifier, clause.subject)?;
        match (clause.test, &clause.operand) {
            ("contains", Some(operand)) => write!(f, "contain [{operand}]"),
            ("unique" | "identical", Some(key)) => write!(f, "be {} per [{key}]", clause.test),
            (test, Some(operand)) => write!(f, "be {test} [{operand}]"),
            (test, None) => write!(f, "be {test}"),
        }?;
        f.write_str(if clause.any_case { " in any case" } else { "" })
    }
}
