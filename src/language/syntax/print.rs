//! Prints a tree so that it reads back as the same tree.

use std::fmt::{self, Display, Formatter};

use super::words::{FACTS, FUNCTIONS, MEASURES, ORDINALS, QUANTIFIERS, STATES, VERBS, name_of};
use super::{
    Clause, Column, ColumnName, Fact, Function, Having, Logic, Operand, Operator, Position, Quantifier, Reading,
    Relation, Selector, Spanned, Term, Test, Value,
};
use crate::engine::Comparison;

impl<T: Display> Display for Spanned<T> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        self.node.fmt(f)
    }
}

pub(super) struct Quoted<'t>(pub &'t str);

impl Display for Quoted<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let quote = if self.0.contains('\'') { '"' } else { '\'' };
        write!(f, "{quote}{}{quote}", self.0)
    }
}

/// A value inside another, in parentheses unless what follows cannot run on into it.
struct Inner<'t>(&'t Value);

impl Display for Inner<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match &self.0.node {
            Term::Where(..)
            | Term::Join(..)
            | Term::All(_)
            | Term::Apply(Function::Split(_) | Function::PickOfEach(_), _) => {
                write!(f, "({})", self.0)
            }
            other => other.fmt(f),
        }
    }
}

impl Display for Term {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            Term::Text(text) => Quoted(text).fmt(f),
            Term::Number(measure) => measure.fmt(f),
            Term::Truth(Some(truth)) => truth.fmt(f),
            Term::Truth(None) => f.write_str("unknown"),
            Term::Class(name) => f.write_str(name),
            Term::It => f.write_str("it"),
            Term::Element => f.write_str("the element"),
            Term::Project => f.write_str("the project"),
            Term::All(names) => write!(f, "all .{}.", names.join(". or .")),
            Term::Read(reading, base) => match (reading, &base.node) {
                (_, Term::Project) if reading.is_of_model() => reading.fmt(f),
                _ if reading.is_of_model() => write!(f, "{reading} of {}", Inner(base)),
                (Reading::Way(_), Term::It) => write!(f, "its {reading}"),
                (_, Term::It) => reading.fmt(f),
                _ => write!(f, "{reading} of {}", Inner(base)),
            },
            Term::Where(list, condition) => match &list.node {
                Term::Read(Reading::Way(way), base) if way.is_list() && base.node == Term::It => {
                    write!(f, "{list} where {condition}")
                }
                _ => write!(f, "({list}) where {condition}"),
            },
            Term::Each(each, list) => write!(f, "({each}) of {}", Inner(list)),
            Term::Named(name, _, base) => write!(f, "{name} of {}", Inner(base)),
            Term::Apply(Function::PickOfEach(position), list) => {
                let (pieces, condition) = list.without_where();
                match &pieces.node {
                    Term::Apply(Function::Split(separator), text) => {
                        write!(f, "{position} part of ({text}) split by {}", Quoted(separator))
                    }
                    Term::Apply(Function::Numbers, text) => write!(f, "{position} number in {}", Inner(text)),
                    Term::Apply(_, text) => write!(f, "{position} word of {}", Inner(text)),
                    Term::Read(Reading::Way(way), base) => {
                        write!(f, "{position} {} of {}", way.singular.unwrap_or(way.name()), Inner(base))
                    }
                    other => write!(f, "{position} of {other}"),
                }?;
                condition.iter().try_for_each(|condition| write!(f, " where {condition}"))
            }
            Term::Apply(Function::Split(separator), text) => {
                write!(f, "parts of ({text}) split by {}", Quoted(separator))
            }
            Term::Apply(function, value) => write!(f, "{function} {}", Inner(value)),
            Term::Join(operator, left, right) => write!(f, "{} {operator} {}", Inner(left), Inner(right)),
            Term::Distance(from, to) => write!(f, "distance from {} to {}", Inner(from), Inner(to)),
            Term::Column(column, None) => column.fmt(f),
            Term::Column(column, Some(key)) => write!(f, "{column} for {}", Inner(key)),
        }
    }
}

impl Display for Reading {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let select = |f: &mut Formatter, selector: &Option<Selector>, noun| match selector {
            None => Ok(()),
            Some(Selector::Named(name)) => write!(f, " in {}", Quoted(name)),
            Some(Selector::Matching(pattern)) => write!(f, " in {noun} matching {}", Quoted(pattern)),
        };
        match self {
            Reading::Attribute(name)
                if name.starts_with(char::is_uppercase) && crate::engine::expect_attribute(name).is_ok() =>
            {
                f.write_str(name)
            }
            Reading::Attribute(name) => write!(f, ".{name}."),
            Reading::Way(way) => f.write_str(way.name()),
            Reading::Property { name, set, is_quantity, is_own } => {
                let (own, noun) =
                    (if *is_own { "own " } else { "" }, if *is_quantity { "quantity" } else { "property" });
                write!(f, "{own}{noun} {}", Quoted(name)).and_then(|()| select(f, set, "sets"))
            }
            Reading::Classification { system, is_list } => f
                .write_str(if *is_list { "classifications" } else { "classification" })
                .and_then(|()| select(f, system, "systems")),
            Reading::Fact(Fact::Measured(measured)) => {
                f.write_str(name_of(MEASURES, measured).map_or("", |names| names[0]))
            }
            Reading::Fact(fact) => f.write_str(name_of(FACTS, fact).map_or("", |names| names[0])),
            Reading::Unit(kind) => write!(f, "{kind} unit"),
            Reading::Header(field) => write!(f, "header '{field}'"),
        }
    }
}

impl Display for Function {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            Function::Pick(position) | Function::PickOfEach(position) => write!(f, "{position} of"),
            Function::Characters { count, from_end } => {
                write!(f, "{} {count} characters of", if *from_end { "last" } else { "first" })
            }
            Function::Split(_) => f.write_str("parts of"),
            other => f.write_str(name_of(FUNCTIONS, other).map_or("", |names| names[0])),
        }
    }
}

impl Display for Position {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            Position::Nth(place) => match ORDINALS.get(place - 1) {
                Some(word) => f.write_str(word),
                None => write!(f, "{place}th"),
            },
            Position::Last => f.write_str("last"),
        }
    }
}

impl Display for Operator {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(["+", "-", "*", "/", "or else"][*self as usize])
    }
}

impl Display for Column {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match &self.name {
            ColumnName::Headed(header) => write!(f, "column {} of ", Quoted(header))?,
            ColumnName::Numbered(place) => write!(f, "column {place} of ")?,
            ColumnName::All => return f.write_str(":"),
        }
        match &self.table {
            Some(name) => Quoted(name).fmt(f),
            None => f.write_str("the table"),
        }
    }
}

impl Display for Quantifier {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(name_of(QUANTIFIERS, self).map_or("", |names| names[0]))
    }
}

impl Display for Logic {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let inner = |part: &Spanned<Logic>| {
            if let Logic::Clause(_) = part.node { part.to_string() } else { format!("({part})") }
        };
        let joined = |parts: &[Spanned<Logic>], word| parts.iter().map(inner).collect::<Vec<_>>().join(word);
        match self {
            Logic::Clause(clause) => clause.fmt(f),
            Logic::Not(part) => write!(f, "not {}", inner(part)),
            Logic::And(parts) => f.write_str(&joined(parts, " and ")),
            Logic::Or(parts) => f.write_str(&joined(parts, ", or ")),
            Logic::If(premise, demand) => write!(f, "if {}, then {}", inner(premise), inner(demand)),
            Logic::Through(part, quantifier, way) => {
                write!(f, "{}, itself or through {quantifier} [{way}]", inner(part))
            }
        }
    }
}

impl Display for Operand {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match &self.value.node {
            Term::Column(Column { name: ColumnName::All, .. }, _) => f.write_str(":")?,
            literal if literal.is_literal() => literal.fmt(f)?,
            other => write!(f, "[{other}]")?,
        }
        if self.optional { f.write_str(" if it has one") } else { Ok(()) }
    }
}

impl Display for Clause {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        self.quantifier.iter().try_for_each(|quantifier| write!(f, "{quantifier} "))?;
        let verb = match &self.having {
            Some(Having::Whole { .. }) => None,
            Some(_) => Some(&["have", "has"][..]),
            None => name_of(VERBS, &self.test).filter(|_| self.test != Test::Compare(Comparison::Equal)),
        };
        let lead = match (self.demands, self.negated, verb) {
            (true, false, None) => "must be",
            (true, true, None) => "must not be",
            (false, false, None) => "is",
            (false, true, None) => "is not",
            (true, false, Some(_)) => "must",
            (true, true, Some(_)) => "must not",
            (false, true, Some(_)) => "does not",
            (false, false, Some(names)) => names[1],
        };
        write!(f, "{} {lead}", self.subject)?;
        let rest =
            if verb.is_some() { verb.filter(|_| self.demands || self.negated) } else { name_of(STATES, &self.test) };
        rest.iter().try_for_each(|names| write!(f, " {}", names[0]))?;
        self.having.iter().try_for_each(|having| write!(f, " {having}"))?;
        let (distance, tolerance) = match (self.test, &self.tolerance) {
            (Test::Spatial(Relation::Nearer), distance) => (distance, &None),
            (_, tolerance) => (&None, tolerance),
        };
        distance.iter().try_for_each(|amount| write!(f, " {amount} to"))?;
        let (first, joint) = match self.test {
            Test::Unique | Test::Identical => (" per ", " and "),
            Test::Between => (" ", " and "),
            _ => (" ", " or "),
        };
        for (place, operand) in self.operands.iter().enumerate() {
            write!(f, "{}{operand}", if place == 0 { first } else { joint })?;
        }
        tolerance.iter().try_for_each(|amount| write!(f, " within {amount}"))?;
        f.write_str(if self.even_if_related { " even if related" } else { "" })?;
        if self.any_case { f.write_str(" in any case") } else { Ok(()) }
    }
}
