//! What is wrong in a feature, a pack, a table or an IDS file: where, what, and what to do about it.

use std::ops::Range;

use super::phrase::plain;
use crate::message::{Lang, Message, say};

/// A mistake, or what is probably one. Load errors, the reasons of undecided rules and lints all hold one.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Diagnostic {
    pub span: Box<Span>,
    pub message: Message,
    pub hints: Vec<Message>,
    /// For a warning that a tag can allow, the name that follows `@allow-`.
    pub allow: Option<&'static str>,
}

/// As far as it is known. A step's parser knows only the spot; whoever loads the step adds the rest.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Span {
    pub file: Option<String>,
    /// From 1.
    pub line: Option<usize>,
    pub spot: Option<Spot>,
}

/// A part of a line: its text, and how often that text comes before it in the step.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Spot {
    pub text: String,
    pub repeat: usize,
}

impl From<Message> for Diagnostic {
    fn from(message: Message) -> Diagnostic {
        Diagnostic { span: Box::default(), message, hints: Vec::new(), allow: None }
    }
}

impl Diagnostic {
    pub fn new(message: Message) -> Diagnostic {
        message.into()
    }

    #[must_use]
    pub fn hint(mut self, hint: impl Into<Option<Message>>) -> Diagnostic {
        self.hints.extend(hint.into());
        self
    }

    #[must_use]
    pub fn allowed_by(self, name: &'static str) -> Diagnostic {
        Diagnostic { allow: Some(name), ..self }
    }

    /// Points at a stretch of a step's text.
    #[must_use]
    pub fn at(mut self, step: &str, span: Range<usize>) -> Diagnostic {
        let text = step.get(span.clone()).filter(|text| !text.is_empty());
        self.span.spot =
            text.map(|text| Spot { text: text.to_owned(), repeat: step[..span.start].matches(text).count() });
        self
    }

    #[must_use]
    pub fn at_word(self, word: &str) -> Diagnostic {
        self.at(word, 0..word.len())
    }

    #[must_use]
    pub fn in_file(mut self, file: impl ToString, line: Option<usize>) -> Diagnostic {
        (self.span.file, self.span.line) = (Some(file.to_string()), line);
        self
    }

    /// The message with its hints, on one line.
    pub fn sentence(&self) -> Message {
        self.hints.iter().fold(self.message.clone(), |reason, help| say!("reason-with-help", reason, help))
    }

    /// `file:line: sentence`, as far as they are known.
    pub fn words(&self, lang: Lang) -> String {
        let sentence = self.sentence().words(lang);
        match (&self.span.file, self.span.line) {
            (Some(file), Some(line)) => format!("{file}:{line}: {sentence}"),
            (Some(file), None) => format!("{file}: {sentence}"),
            (None, _) => sentence,
        }
    }
}

impl Spot {
    /// Its first character and its length, in characters, in the line as it is written. That has a keyword, may be
    /// an outline's, and may have full-width characters where the step has plain ones.
    pub fn find_in(&self, line: &str) -> Option<(usize, usize)> {
        let (line, text) =
            (String::from_iter(line.chars().map(plain)), String::from_iter(self.text.chars().map(plain)));
        let step = line.trim_start().split_once(' ').map_or(line.as_str(), |(_, step)| step);
        let starts = || step.match_indices(&text).map(|(start, _)| start + line.len() - step.len());
        let start = starts().nth(self.repeat).or_else(|| starts().next()).or_else(|| line.find(&text))?;
        Some((line[..start].chars().count(), text.chars().count()))
    }
}
