//! A place among a step's tokens, and the small moves that both parsers make.

use std::ops::Range;

use super::tokens::{self, Token, Tokens};
use super::words::Words;
use super::{Condition, DEEPEST, Logic, Names, Part, Source, Spanned, Term, Value};
use crate::engine::Undecided;
use crate::message::{Message, say};

/// Named values that use each other could otherwise double a step again and again.
const MOST_PARTS: usize = 4000;

pub type Parsed<T> = Result<T, Undecided>;

pub struct Cursor<'t> {
    text: &'t str,
    /// Those that may be used here.
    names: &'t Names,
    /// Whether `it` is a member of a list here, and not the element.
    pub is_on_member: bool,
    tokens: Tokens<'t>,
    pub at: usize,
    pub nodes: usize,
    nesting: usize,
}

impl<'t> Cursor<'t> {
    pub fn new(Source { text, names }: Source<'t>, tokens: Tokens<'t>) -> Cursor<'t> {
        Cursor { text, names, is_on_member: false, tokens, at: 0, nodes: 0, nesting: 0 }
    }

    pub fn token(&self, at: usize) -> Option<&Token<'t>> {
        self.tokens.get(at).map(|(token, _)| token)
    }

    pub fn peek(&self) -> Option<&Token<'t>> {
        self.token(self.at)
    }

    /// How many tokens a phrase of words and signs takes, if it stands at a place.
    pub fn length_at(&self, at: usize, phrase: &str) -> Option<usize> {
        let is_there = |(place, part): (usize, &str)| match self.token(place) {
            Some(Token::Word(written) | Token::Sign(written)) => written.eq_ignore_ascii_case(part),
            _ => false,
        };
        (at..).zip(phrase.split(' ')).all(is_there).then(|| phrase.split(' ').count())
    }

    pub fn sees(&self, phrase: &str) -> bool {
        self.length_at(self.at, phrase).is_some()
    }

    pub fn take(&mut self, phrase: &str) -> bool {
        self.length_at(self.at, phrase).map(|length| self.at += length).is_some()
    }

    pub fn take_any(&mut self, phrases: &[&str]) -> bool {
        phrases.iter().any(|phrase| self.take(phrase))
    }

    /// Takes the longest phrase that is there, and gives what it stands for.
    pub fn take_longest<T>(&mut self, phrases: impl Iterator<Item = (&'static str, T)>) -> Option<T> {
        let found = phrases.filter_map(|(phrase, meant)| Some((self.length_at(self.at, phrase)?, meant)));
        let (length, meant) = found.min_by_key(|(length, _)| std::cmp::Reverse(*length))?;
        self.at += length;
        Some(meant)
    }

    pub fn take_from<T: Clone>(&mut self, words: Words<T>) -> Option<T> {
        self.take_longest(words.iter().flat_map(|(names, meant, _)| names.iter().map(move |name| (*name, meant))))
            .cloned()
    }

    pub fn take_text(&mut self) -> Option<String> {
        let Some(&Token::Text(text)) = self.peek() else { return None };
        self.at += 1;
        Some(text.to_owned())
    }

    /// A whole number from 1, without a unit.
    pub fn take_count(&mut self) -> Option<usize> {
        let Some(Token::Number(measure)) = self.peek() else { return None };
        let is_count = measure.unit.is_none() && measure.number.fract() == 0.0 && (1.0..1e9).contains(&measure.number);
        let count = is_count.then_some(measure.number as usize)?;
        self.at += 1;
        Some(count)
    }

    pub fn expect(&mut self, phrase: &str) -> Parsed<()> {
        if self.take(phrase) { Ok(()) } else { Err(self.expected(say!("the-word", word = phrase))) }
    }

    /// `what` says what the text is, with an example.
    pub fn expect_text(&mut self, what: Message) -> Parsed<String> {
        self.take_text().ok_or_else(|| self.expected(what))
    }

    /// `what` may go on where the text does.
    pub fn expect_end(&self, what: Message) -> Parsed<()> {
        match self.peek() {
            None => Ok(()),
            _ if self.sees("where") => Err(self.misplaced_where()),
            _ => Err(self.expected(what)),
        }
    }

    pub fn misplaced_where(&self) -> Undecided {
        self.refuse(self.at, say!("misplaced-where"))
    }

    pub fn expected(&self, what: Message) -> Undecided {
        match self.tokens.get(self.at) {
            Some((_, span)) => {
                Undecided::of(say!("expected-not", what, found = &self.text[span.clone()])).at(self.text, span.clone())
            }
            None => self.refuse(self.at.saturating_sub(1), say!("expected-after", what)),
        }
    }

    /// An error about the tokens from `start` up to here, or about that one.
    pub fn refuse(&self, start: usize, cause: Message) -> Undecided {
        Undecided::of(cause).at(self.text, self.span(start, self.at.max(start + 1)))
    }

    /// Takes the longest name that an earlier step has given to a value, and reads that value.
    pub fn take_name(&mut self) -> Parsed<Option<(String, Value)>> {
        let is_here = |name: &str| {
            let words = tokens::of(name, 0..name.len()).ok()?;
            let is_same = (self.at..).zip(&words).all(|(at, (word, _))| self.token(at) == Some(word));
            is_same.then_some(words.len())
        };
        let found = self.names.iter().enumerate().filter_map(|(place, (name, _))| Some((is_here(name)?, place)));
        let Some((length, place)) = found.max() else { return Ok(None) };
        let (name, span) = &self.names[place];
        // A value knows only the names before its own, so none can lead back to itself.
        let source = Source { text: self.text, names: &self.names[..place] };
        let mut inner = Cursor {
            nodes: self.nodes,
            nesting: self.nesting,
            ..Cursor::new(source, tokens::of(self.text, span.clone())?)
        };
        let value = inner.value()?;
        (self.nodes, self.at) = (inner.nodes, self.at + length);
        Ok(Some((name.clone(), value)))
    }

    /// Parses something in which `it` is a member of a list.
    pub fn on_member<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let before = std::mem::replace(&mut self.is_on_member, true);
        let parsed = parse(self);
        self.is_on_member = before;
        parsed
    }

    fn span(&self, start: usize, end: usize) -> Range<usize> {
        match self.tokens.get(start..end) {
            Some(all @ [(_, first), ..]) => first.start..all.last().map_or(first.end, |(_, last)| last.end),
            _ => 0..0,
        }
    }

    /// The place after the bracket or parenthesis that closes the one at `open`.
    pub fn after_group(&self, open: usize) -> usize {
        let mut depth = 0;
        let is_closed = |(token, _): &(Token, _)| {
            depth +=
                i32::from(matches!(token, Token::Sign("(" | "["))) - i32::from(matches!(token, Token::Sign(")" | "]")));
            depth == 0
        };
        self.tokens[open..].iter().position(is_closed).map_or(self.tokens.len(), |length| open + length + 1)
    }

    /// Parses something that may hold its own kind.
    pub fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        self.nesting += 1;
        let parsed = if self.nesting > 3 * DEEPEST { Err(self.too_deep(self.at)) } else { parse(self) };
        self.nesting -= 1;
        parsed
    }

    fn too_deep(&self, start: usize) -> Undecided {
        self.refuse(start, say!("step-too-deep", most = DEEPEST))
    }

    /// A value that reaches from the token at `start` up to here.
    pub fn value_from(&mut self, start: usize, term: Term) -> Parsed<Value> {
        let depth = deepest(term.parts());
        self.spanned(start, term, depth)
    }

    pub fn condition_from(&mut self, start: usize, logic: Logic) -> Parsed<Condition> {
        let depth = deepest(logic.parts());
        self.spanned(start, logic, depth)
    }

    fn spanned<T>(&mut self, start: usize, node: T, below: usize) -> Parsed<Spanned<T>> {
        if below >= DEEPEST {
            return Err(self.too_deep(start));
        } else if self.nodes >= MOST_PARTS {
            return Err(self.refuse(start, say!("step-too-large", most = MOST_PARTS)));
        }
        self.nodes += 1;
        Ok(Spanned { node, span: self.span(start, self.at), id: self.nodes - 1, depth: below + 1, is_grouped: false })
    }
}

fn deepest(parts: Vec<Part>) -> usize {
    let depth = |part| match part {
        Part::Value(value) => value.depth,
        Part::Condition(condition) => condition.depth,
    };
    parts.into_iter().map(depth).max().unwrap_or(0)
}
