//! The facets of IDS as conditions: `must have the material 'steel'`, `is part of an .IfcZone.`

use std::fmt::{self, Display, Formatter};

use super::cursor::{Cursor, Parsed};
use super::print::Quoted;
use super::tokens::Token;
use crate::engine::Comparison;
use crate::message::say;

/// An empty list of texts asks for nothing.
#[derive(Clone, Debug, PartialEq)]
pub enum Having {
    Material {
        value: Accepted,
        uris: Vec<String>,
    },
    Property {
        name: String,
        set: String,
        data_type: Option<String>,
        value: Accepted,
        /// A bare number in SI units, which only the property step reads.
        bound: Option<(Comparison, String)>,
    },
    Classification {
        value: Accepted,
        systems: Vec<String>,
    },
    Whole {
        entities: Vec<String>,
        subtypes: bool,
        predefined_types: Vec<String>,
        relations: Vec<String>,
    },
}

/// A value is one of the options, and matches the pattern.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Accepted {
    pub options: Vec<String>,
    pub pattern: Option<String>,
}

const ARTICLES: [&str; 4] = ["a", "an", "any", "the"];

impl Having {
    /// Whether it asks what a value is, and not only whether there is one.
    pub fn asks_for_value(&self) -> bool {
        let is_asked = |value: &Accepted| !value.options.is_empty() || value.pattern.is_some();
        match self {
            Having::Material { value, uris } => is_asked(value) || !uris.is_empty(),
            Having::Property { value, bound, .. } => is_asked(value) || bound.is_some(),
            Having::Classification { value, .. } => is_asked(value),
            Having::Whole { .. } => false,
        }
    }
}

impl Cursor<'_> {
    /// A facet from its verb on, and whether it says `no`. If none stands here, nothing is taken.
    pub(super) fn having(&mut self, is_state: bool) -> Parsed<Option<(Having, bool)>> {
        let start = self.at;
        if (is_state || self.take("be")) && self.take("part of") {
            self.take_any(&ARTICLES);
            if self.has_class_at(self.at) {
                return Ok(Some((self.whole()?, false)));
            }
        } else if self.at == start && !is_state && self.take_any(&["has", "have"]) {
            let says_no = self.take("no");
            self.take_any(&ARTICLES);
            if self.take("material") {
                let (value, uris) = (self.accepted()?, self.texts_after("with the URI")?);
                return Ok(Some((Having::Material { value, uris }, says_no)));
            } else if self.take("property") {
                return Ok(Some((self.property_in_set()?, says_no)));
            } else if self.take("classification") {
                let value = self.accepted()?;
                let systems = if self.sees("in any case") { Vec::new() } else { self.texts_after("in")? };
                return Ok(Some((Having::Classification { value, systems }, says_no)));
            }
        }
        self.at = start;
        Ok(None)
    }

    fn property_in_set(&mut self) -> Parsed<Having> {
        let name = self.expect_text(say!("a-property-name"))?;
        let any_set = say!("for-any-set", name = Quoted(&name).to_string());
        self.expect("in").map_err(|error| error.hint(any_set))?;
        let (set, mut data_type) = (self.expect_text(say!("a-set-name"))?, None);
        if self.take("as") {
            let Some(&(Token::Word(word) | Token::Dotted(word))) = self.peek() else {
                return Err(self.expected(say!("a-data-type")));
            };
            (data_type, self.at) = (Some(word.to_owned()), self.at + 1);
        }
        if self.sees("with a value") {
            let value = format!("[property {} in {}]", Quoted(&name), Quoted(&set));
            return Err(self.refuse(self.at, say!("compare-the-value", value)));
        }
        let value = Accepted { options: self.texts_after("with the value")?, pattern: self.pattern()? };
        Ok(Having::Property { name, set, data_type, value, bound: None })
    }

    fn whole(&mut self) -> Parsed<Having> {
        let entities = self.classes()?;
        let subtypes = !self.take_any(&["without subtypes", "excluding subtypes"]);
        self.take_any(&["with subtypes", "including subtypes"]);
        let predefined_types = self.texts_after("of predefined type")?;
        let relations = if self.take("by") { self.classes()? } else { Vec::new() };
        Ok(Having::Whole { entities, subtypes, predefined_types, relations })
    }

    fn accepted(&mut self) -> Parsed<Accepted> {
        let options = if matches!(self.peek(), Some(Token::Text(_))) { self.texts()? } else { Vec::new() };
        Ok(Accepted { options, pattern: self.pattern()? })
    }

    fn pattern(&mut self) -> Parsed<Option<String>> {
        self.take("matching").then(|| self.expect_text(say!("a-pattern"))).transpose()
    }

    fn texts_after(&mut self, phrase: &str) -> Parsed<Vec<String>> {
        if self.take(phrase) { self.texts() } else { Ok(Vec::new()) }
    }

    /// `'a', 'b' or 'c'`
    fn texts(&mut self) -> Parsed<Vec<String>> {
        let (start, mut texts) = (self.at, Vec::new());
        loop {
            texts.push(self.expect_text(say!("a-quoted-text"))?);
            let end = self.at;
            let is_joined = self.take_after_comma("or") || self.take(",");
            if !(is_joined && matches!(self.peek(), Some(Token::Text(_))) && self.is_alternative()) {
                self.at = end;
                return self.expect_no_conjunction(start, texts.len() > 1).map(|()| texts);
            }
        }
    }
}

/// What follows `has`, or for a whole `is`.
impl Display for Having {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let dotted = |names: &[String]| Vec::from_iter(names.iter().map(|name| format!(".{name}."))).join(" or ");
        match self {
            Having::Material { value, uris } => {
                write!(f, "a material{}{}", After("", value), texts(" with the URI", uris))
            }
            Having::Property { name, set, data_type, value, .. } => {
                write!(f, "the property {} in {}", Quoted(name), Quoted(set))?;
                data_type.iter().try_for_each(|data_type| write!(f, " as {data_type}"))?;
                After(" with the value", value).fmt(f)
            }
            Having::Classification { value, systems } => {
                write!(f, "a classification{}{}", After("", value), texts(" in", systems))
            }
            Having::Whole { entities, subtypes, predefined_types, relations } => {
                write!(f, "part of an {}{}", dotted(entities), if *subtypes { "" } else { " without subtypes" })?;
                f.write_str(&texts(" of predefined type", predefined_types))?;
                if relations.is_empty() { Ok(()) } else { write!(f, " by {}", dotted(relations)) }
            }
        }
    }
}

/// A value with the words that lead to its options.
struct After<'t>(&'t str, &'t Accepted);

impl Display for After<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let After(lead, Accepted { options, pattern }) = self;
        f.write_str(&texts(lead, options))?;
        pattern.iter().try_for_each(|pattern| write!(f, " matching {}", Quoted(pattern)))
    }
}

fn texts(lead: &str, texts: &[String]) -> String {
    let quoted = Vec::from_iter(texts.iter().map(|text| Quoted(text).to_string()));
    if quoted.is_empty() { String::new() } else { format!("{lead} {}", quoted.join(" or ")) }
}
