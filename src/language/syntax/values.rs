//! Reads what stands in brackets.

use super::cursor::{Cursor, Parsed};
use super::tokens::Token;
use super::words::{FACTS, FUNCTIONS, HEADER_FIELDS, MEASURES, ORDINALS};
use super::{Column, ColumnName, Fact, Function, Operator, Position, Reading, Selector, Term, Value};
use crate::language::text::canonical;
use crate::language::units::{Dimension, Measure};
use crate::language::ways::WAYS;
use crate::message::{Message, either, quoted, say};
use crate::schema;

/// From the loosest to the tightest.
const OPERATORS: [&[(&str, Operator)]; 3] = [
    &[("or else", Operator::OrElse)],
    &[("+", Operator::Plus), ("-", Operator::Minus)],
    &[("*", Operator::Times), ("/", Operator::Over)],
];

impl Cursor<'_> {
    pub fn value(&mut self) -> Parsed<Value> {
        self.operation(0)
    }

    pub fn has_operator_at(&self, at: usize) -> bool {
        OPERATORS.iter().flat_map(|level| *level).any(|(sign, _)| self.length_at(at, sign).is_some())
    }

    fn operation(&mut self, level: usize) -> Parsed<Value> {
        let Some(operators) = OPERATORS.get(level) else { return self.chain() };
        let (start, mut left) = (self.at, self.operation(level + 1)?);
        while let Some(operator) = self.take_longest(operators.iter().copied()) {
            let right = self.operation(level + 1)?;
            left = self.value_from(start, Term::Join(operator, Box::new(left), Box::new(right)))?;
        }
        Ok(left)
    }

    /// `sum of Thickness of its layers`. A `where` goes with the nearest list before it.
    fn chain(&mut self) -> Parsed<Value> {
        self.nested(|cursor| {
            let (start, is_group) = (cursor.at, cursor.sees("(") || cursor.sees("["));
            let is_for_each = is_group && cursor.length_at(cursor.after_group(start), "of").is_some();
            if is_for_each {
                let each = cursor.on_member(Cursor::group)?;
                cursor.expect("of")?;
                let list = cursor.chain()?;
                return cursor.value_from(start, Term::Each(Box::new(each), Box::new(list)));
            }
            let value = if is_group { cursor.group()? } else { cursor.link()? };
            if !(cursor.sees("where") && (is_group || may_be_list(&value.node))) {
                return Ok(value);
            }
            cursor.at += 1;
            let condition = cursor.on_member(Cursor::condition)?;
            cursor.value_from(start, Term::Where(Box::new(value), Box::new(condition)))
        })
    }

    fn group(&mut self) -> Parsed<Value> {
        let close = if self.sees("(") { ")" } else { "]" };
        self.at += 1;
        let value = self.value()?;
        if self.take(close) {
            return Ok(Value { is_grouped: true, ..value });
        }
        match self.peek() {
            _ if self.sees("where") => Err(self.misplaced_where()),
            Some(Token::Word(_)) => {
                Err(crate::language::advice::stray_word(self.expected(say!("the-word", word = close)), &value))
            }
            _ => Err(self.expected(say!("the-word", word = close))),
        }
    }

    fn link(&mut self) -> Parsed<Value> {
        let start = self.at;
        let term = match self.literal() {
            Some(literal) => literal,
            None if self.take("-") => {
                let zero = self.value_from(start, Term::Number(Measure { number: 0.0, unit: None }))?;
                Term::Join(Operator::Minus, Box::new(zero), Box::new(self.chain()?))
            }
            None if self.take_any(&["it", "itself"]) => Term::It,
            None if self.take_any(&["the element", "this element"]) => Term::Element,
            None if self.take("the project") => Term::Project,
            None if self.take("all") => Term::All(self.classes()?),
            None => {
                let says_its = self.sees("its");
                self.take_any(&["its", "the"]);
                match self.take_name()? {
                    Some((name, value)) => self.named(start, name, value, says_its)?,
                    None => self.phrase(start)?,
                }
            }
        };
        self.value_from(start, term)
    }

    /// A name stands for the element's value, also within a `where`, unless the step says whose is meant.
    fn named(&mut self, start: usize, name: String, value: Value, says_its: bool) -> Parsed<Term> {
        let base = match self.take("of") {
            true => self.chain()?,
            false => self.value_from(
                start.max(self.at),
                if self.is_on_member && !says_its { Term::Element } else { Term::It },
            )?,
        };
        Ok(Term::Named(name, Box::new(value), Box::new(base)))
    }

    pub fn starts_literal(&self, at: usize) -> bool {
        match self.token(at) {
            Some(Token::Text(_) | Token::Number(_)) => true,
            Some(Token::Word(name) | Token::Dotted(name)) if is_class(name) => true,
            Some(Token::Sign("-")) => matches!(self.token(at + 1), Some(Token::Number(_))),
            _ => ["true", "false", "unknown"].iter().any(|word| self.length_at(at, word).is_some()),
        }
    }

    fn literal(&mut self) -> Option<Term> {
        let is_negative = self.starts_literal(self.at).then(|| self.take("-"))?;
        let term = match self.peek()? {
            Token::Text(text) => Term::Text(canonical(*text).into_owned()),
            Token::Number(measure) if is_negative => {
                Term::Number(Measure { number: -measure.number, ..measure.clone() })
            }
            Token::Number(measure) => Term::Number(measure.clone()),
            Token::Word(name) | Token::Dotted(name) if is_class(name) => Term::Class((*name).to_owned()),
            _ => Term::Truth((!self.sees("unknown")).then(|| self.sees("true"))),
        };
        self.at += 1;
        Some(term)
    }

    pub fn has_class_at(&self, at: usize) -> bool {
        matches!(self.token(at), Some(Token::Word(name) | Token::Dotted(name)) if is_class(name))
    }

    pub(super) fn classes(&mut self) -> Parsed<Vec<String>> {
        let mut names = Vec::new();
        loop {
            match self.has_class_at(self.at).then(|| self.literal()) {
                Some(Some(Term::Class(name))) => names.push(name),
                _ => return Err(self.expected(say!("an-entity"))),
            }
            if !(self.has_class_at(self.at + 1) && self.take_any(&[",", "or", "and"])) {
                return Ok(names);
            }
        }
    }

    /// Capitals mark an attribute, where a word of the grammar is spelt alike.
    fn phrase(&mut self, start: usize) -> Parsed<Term> {
        let is_attribute = match self.peek() {
            Some(Token::Word(name)) => {
                name.starts_with(char::is_uppercase) && schema::all().any(|schema| schema.has_field(name))
            }
            other => matches!(other, Some(Token::Dotted(_))),
        };
        if !is_attribute {
            if let Some(function) = self.take_from(FUNCTIONS) {
                return Ok(Term::Apply(function, Box::new(self.chain()?)));
            } else if self.sees("distance to") || self.sees("distance from") {
                return self.distance(start);
            } else if self.take("column") {
                return self.column();
            } else if let Some(ordinal) = self.ordinal() {
                return self.pick(ordinal);
            } else if let Some(reading) = self.reading()? {
                return self.read(start, reading);
            }
        }
        let Some(&(Token::Word(name) | Token::Dotted(name))) = self.peek().filter(|_| !self.has_class_at(self.at))
        else {
            return Err(self.expected(say!("a-value-such-as")));
        };
        self.at += 1;
        let is_predefined_type = name.eq_ignore_ascii_case("PredefinedType");
        self.read(
            start,
            if is_predefined_type { Reading::Fact(Fact::PredefinedType) } else { Reading::Attribute(name.to_owned()) },
        )
    }

    fn reading(&mut self) -> Parsed<Option<Reading>> {
        let is_own = (self.sees("own property") || self.sees("own quantity")) && self.take("own");
        let is_quantity = self.sees("quantity");
        if !self.sees("property sets") && self.take_any(&["property", "quantity"]) {
            let name = self.expect_text(say!("a-property-name"))?;
            return Ok(Some(Reading::Property {
                name,
                set: self.selector("set", say!("a-set-name"))?,
                is_quantity,
                is_own,
            }));
        }
        if self.take("header") {
            return self.header_field().map(|field| Some(Reading::Header(field)));
        }
        let is_list = self.sees("classifications");
        if self.take_any(&["classification code", "classification", "classifications"]) {
            return Ok(Some(Reading::Classification {
                system: self.selector("system", say!("a-system-name"))?,
                is_list,
            }));
        }
        if let (Some(&Token::Word(kind)), Some(_)) = (self.peek(), self.length_at(self.at + 1, "unit")) {
            self.at += 2;
            return match Dimension::of_unit_type(&crate::language::unit_type(kind)) {
                Some(_) => Ok(Some(Reading::Unit(kind.to_lowercase()))),
                None => Err(self.refuse(self.at - 2, say!("no-kind-of-unit"))),
            };
        }
        let ways = WAYS.iter().flat_map(|way| way.words.iter().map(move |words| (*words, Reading::Way(way))));
        let facts = FACTS.iter().flat_map(|(names, fact, _)| names.iter().map(|words| (*words, Reading::Fact(*fact))));
        let measures = MEASURES.iter().map(|(names, measured, _)| (names[0], Reading::Fact(Fact::Measured(*measured))));
        Ok(self.take_longest(ways.chain(facts).chain(measures)))
    }

    /// In quotes or not, with spaces or underscores, and in either spelling.
    fn header_field(&mut self) -> Parsed<&'static str> {
        let letters = |text: &str| text.to_ascii_lowercase().replace(['_', ' '], "").replace("isation", "ization");
        let field = match self.peek() {
            Some(Token::Text(written) | Token::Word(written)) => {
                HEADER_FIELDS.into_iter().find(|field| letters(field) == letters(written))
            }
            _ => None,
        };
        let field =
            field.ok_or_else(|| self.expected(say!("a-header-field", fields = either(HEADER_FIELDS.map(quoted)))))?;
        self.at += 1;
        Ok(field)
    }

    /// `distance to L`, or `distance from A to L`.
    fn distance(&mut self, start: usize) -> Parsed<Term> {
        self.at += 1;
        let from = if self.take("from") { self.chain()? } else { self.value_from(start.max(self.at), Term::It)? };
        self.expect("to")?;
        Ok(Term::Distance(Box::new(from), Box::new(self.chain()?)))
    }

    /// `in 'Client'` or `in sets matching 'Pset_.*Common'`.
    fn selector(&mut self, noun: &str, what: Message) -> Parsed<Option<Selector>> {
        if self.take(&format!("in any {noun}")) || self.sees("in any") || !self.take("in") {
            return Ok(None);
        }
        self.take_any(&["the", "a"]);
        self.take_any(&[noun, &format!("{noun}s")]);
        let selector = if self.take("matching") { Selector::Matching } else { Selector::Named };
        Ok(Some(selector(self.expect_text(say!("a-name-or-matching", what, noun))?)))
    }

    fn read(&mut self, start: usize, reading: Reading) -> Parsed<Term> {
        let is_of_model = reading.is_of_model();
        let base = match self.take("of") {
            true => self.chain()?,
            false => self.value_from(start.max(self.at), if is_of_model { Term::Project } else { Term::It })?,
        };
        if matches!(&reading, Reading::Way(way) if way.name() == "parts") && self.take("split by") {
            let separator = self.expect_text(say!("a-separator"))?;
            if separator.is_empty() {
                return Err(self.refuse(self.at - 1, say!("empty-separator")));
            }
            return Ok(Term::Apply(Function::Split(separator), Box::new(base)));
        }
        Ok(Term::Read(reading, Box::new(base)))
    }

    fn ordinal(&mut self) -> Option<Position> {
        if let Some(&Token::Ordinal(place)) = self.peek() {
            self.at += 1;
            return Some(Position::Nth(place));
        }
        self.take_longest(ORDINALS.into_iter().zip((1..).map(Position::Nth)).chain([("last", Position::Last)]))
    }

    /// What follows `first`: `of its layers`, `layer`, `word of Name`, `3 characters of Name`.
    fn pick(&mut self, position: Position) -> Parsed<Term> {
        let start = self.at;
        if self.take("of") {
            return Ok(Term::Apply(Function::Pick(position), Box::new(self.chain()?)));
        }
        let count = self.take_count();
        if matches!(position, Position::Nth(1) | Position::Last) && self.take_any(&["characters of", "character of"]) {
            let characters = Function::Characters { count: count.unwrap_or(1), from_end: position == Position::Last };
            return Ok(Term::Apply(characters, Box::new(self.chain()?)));
        }
        self.at = start;
        let list = if let Some(function) =
            self.take_longest([("word of", Function::Words), ("number in", Function::Numbers)].into_iter())
        {
            Term::Apply(function, Box::new(self.chain()?))
        } else if let Some(way) = self.take_longest(WAYS.iter().filter_map(|way| Some((way.singular?, way)))) {
            self.read(start, Reading::Way(way))?
        } else {
            return Err(self.expected(say!("what-follows-an-ordinal")));
        };
        let is_of_one = matches!(&list, Term::Read(_, base) if base.node == Term::It);
        let mut list = self.value_from(start, list)?;
        if self.take("where") {
            let condition = self.on_member(Cursor::condition)?;
            list = self.value_from(start, Term::Where(Box::new(list), Box::new(condition)))?;
        }
        Ok(Term::Apply(
            if is_of_one { Function::Pick(position) } else { Function::PickOfEach(position) },
            Box::new(list),
        ))
    }

    fn column(&mut self) -> Parsed<Term> {
        let name = self.take_count().map(ColumnName::Numbered).or_else(|| self.take_text().map(ColumnName::Headed));
        let name = name.ok_or_else(|| self.expected(say!("a-column")))?;
        self.expect("of")?;
        let table = if self.take("the table") { None } else { Some(self.expect_text(say!("a-table"))?) };
        let key = if self.take("for") { Some(Box::new(self.chain()?)) } else { None };
        Ok(Term::Column(Column { name, table }, key))
    }
}

pub(super) fn is_class(name: &str) -> bool {
    name.len() > 3 && name.get(..3).is_some_and(|start| start.eq_ignore_ascii_case("ifc"))
}

/// Whether its own word makes it a list.
fn may_be_list(term: &Term) -> bool {
    match term {
        Term::Read(Reading::Way(way), _) => way.is_list(),
        Term::Read(Reading::Attribute(name), _) => schema::all().any(|schema| {
            let slots = schema
                .field(name)
                .into_iter()
                .flat_map(|field| schema.entities().iter().map(move |entity| (entity, field.slot(entity))));
            slots.into_iter().any(|(entity, slot)| slot.is_some_and(|slot| schema.is_list(entity, slot)))
        }),
        Term::Read(Reading::Classification { is_list, .. }, _) => *is_list,
        Term::Read(Reading::Fact(Fact::Attributes), _) | Term::All(_) | Term::Column(_, None) => true,
        Term::Named(_, value, _) => is_list_inside(value),
        Term::Apply(Function::Numbers | Function::Words | Function::Split(_), _) => true,
        _ => false,
    }
}

/// Whether a named value is a list, by its own word or by what it is taken of.
fn is_list_inside(value: &Value) -> bool {
    match &value.node {
        Term::Where(..) | Term::Apply(Function::Distinct, _) => true,
        Term::Read(_, base) | Term::Each(_, base) | Term::Apply(Function::Known, base) => {
            may_be_list(&value.node) || is_list_inside(base)
        }
        other => may_be_list(other),
    }
}
