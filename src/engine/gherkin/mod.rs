//! Gherkin as people write it.
//!
//! The `gherkin` crate refuses some valid features, and reads some mistakes as description, which would
//! drop a scenario in silence. So each line is classified first: what the crate would trip over is
//! rewritten in place, and what it would lose is refused. It is not shown the descriptions, in which it would
//! find keywords.

mod dialect;

use std::borrow::Cow;

use dialect::{Dialect, Header};
use rustc_hash::FxHashMap;

use super::{LoadError, plain};
use crate::message::{Message, say};

/// Stands for the line of the feature's own header.
const FEATURE: usize = 0;

/// `is_step` tells whether some definition reads a text.
pub fn parse(file: &str, text: &str, is_step: impl Fn(&str) -> bool) -> Result<gherkin::Feature, LoadError> {
    let at = |(line, cause): (usize, Message)| LoadError::said(file, Some(line), cause);
    let dialect = Dialect::of(text).map_err(at)?;
    let mut reader = Reader::new(&dialect, &is_step);
    let mut rewritten = String::with_capacity(text.len() + 64);
    for (number, line) in (1..).zip(text.lines()) {
        reader.take(number, line, &mut rewritten).map_err(|cause| at((number, cause)))?;
        rewritten.push('\n');
    }
    let mut feature = dialect.parse(&rewritten).map_err(|error| at(syntax_error(text, &dialect, &error)))?;
    let scenarios = feature.scenarios.iter_mut().chain(feature.rules.iter_mut().flat_map(|rule| &mut rule.scenarios));
    let described = scenarios.map(|scenario| (scenario.position.line, &mut scenario.description));
    for (line, description) in described.chain([(FEATURE, &mut feature.description)]) {
        // The crate has a first line only where tags stand on the line of their header.
        let parts = [description.take(), reader.descriptions.remove(&line)];
        *description = parts.into_iter().flatten().reduce(|first, rest| first + "\n" + &rest);
    }
    Ok(feature)
}

struct Reader<'r> {
    dialect: &'r Dialect<'r>,
    is_step: &'r dyn Fn(&str) -> bool,
    /// The header that the line stands under.
    under: Option<Header>,
    /// The line of that header, while nothing but description has followed it.
    described: Option<usize>,
    /// By the line of their header.
    descriptions: FxHashMap<usize, String>,
    /// The keyword of the step before, under this header.
    keyword: Option<String>,
    /// A line of this description that is nearly a header: its number, its start, and what it is nearly.
    near_header: Option<(usize, String, String)>,
    /// What closes the doc string that is open.
    fence: Option<&'static str>,
    /// The number of cells in the row before.
    width: Option<usize>,
}

impl<'r> Reader<'r> {
    fn new(dialect: &'r Dialect, is_step: &'r dyn Fn(&str) -> bool) -> Reader<'r> {
        let (under, described, descriptions, keyword, near_header, fence, width) = Default::default();
        Reader { dialect, is_step, under, described, descriptions, keyword, near_header, fence, width }
    }

    fn take(&mut self, number: usize, line: &str, out: &mut String) -> Result<(), Message> {
        let text = line.trim();
        if let Some(fence) = self.fence {
            self.fence = self.fence.filter(|_| !text.starts_with(fence));
            out.push_str(line);
        } else if text.is_empty() || text.starts_with('#') {
            // The crate knows only spaces and tabs as blanks, and a directive only on the first line.
        } else if text.starts_with('|') && (self.keyword.is_some() || self.under == Some(Header::Examples)) {
            self.described = None;
            return self.row(text, out);
        } else {
            self.width = None;
            return self.statement(number, &self.with_plain_space(text), out);
        }
        Ok(())
    }

    /// A no-break or full-width space after a step's keyword is a space, and a full-width bracket needs none.
    fn with_plain_space<'t>(&self, text: &'t str) -> Cow<'t, str> {
        let Some((at, first)) = text.char_indices().find(|&(_, character)| matches!(plain(character), ' ' | '['))
        else {
            return text.into();
        };
        if first == ' ' {
            return text.into();
        }
        let rest = if plain(first) == ' ' { &text[at + first.len_utf8()..] } else { &text[at..] };
        let spaced = format!("{} {rest}", &text[..at]);
        let is_keyword = self.dialect.step(&spaced).is_some_and(|(keyword, _)| keyword.trim() == &text[..at]);
        if is_keyword && self.under == Some(Header::Steps) { spaced.into() } else { text.into() }
    }

    fn statement(&mut self, number: usize, text: &str, out: &mut String) -> Result<(), Message> {
        let fence = ["\"\"\"", "```"].into_iter().find(|fence| text.starts_with(fence) && self.keyword.is_some());
        if let Some(fence) = fence {
            self.fence = Some(fence).filter(|_| !text[fence.len()..].contains(fence));
            // A media type would keep the lines below from being unindented.
            out.push_str(if self.fence.is_some() { fence } else { text });
        } else if text.starts_with('@') || self.under.is_none() {
            self.described = (!text.starts_with('@')).then_some(FEATURE);
            self.under = self.under.or(self.described.and(Some(Header::Feature)));
            out.push_str(text);
        } else if let Some(header) = self
            .dialect
            .header(text)
            .filter(|&header| (header, self.under) != (Header::Examples, Some(Header::Feature)))
        {
            // A line of description may well start so.
            if text.starts_with("Feature:") && self.described.is_some() {
                self.describe(text, out);
            } else {
                self.described = Some(number);
                out.push_str(text);
            }
            (self.under, self.keyword, self.near_header) = (Some(header), None, None);
        } else if let Some((keyword, rest)) = self.dialect.step(text).filter(|_| self.under == Some(Header::Steps)) {
            // The crate takes `*` for `Given`.
            let keyword = self.keyword.take().filter(|_| keyword.trim() == "*").unwrap_or_else(|| keyword.to_owned());
            out.extend([&keyword, rest]);
            (self.keyword, self.described) = (Some(keyword), None);
        } else {
            self.description(number, text)?;
            self.describe(text, out);
        }
        Ok(())
    }

    /// A line that follows no header goes to the crate to be refused, with a start that is no keyword's.
    fn describe(&mut self, text: &str, out: &mut String) {
        match self.described {
            Some(header) => self.descriptions.entry(header).or_default().extend([text, "\n"]),
            None => out.extend(["> ", text]),
        }
    }

    fn description(&mut self, number: usize, text: &str) -> Result<(), Message> {
        let near_header = self.dialect.near_header(text);
        if self.keyword.is_some() || self.under == Some(Header::Examples) && near_header.is_some() {
            let advice = near_header.map_or_else(
                || say!("steps-start-with"),
                |(_, meant)| say!("did-you-mean", name = format!("`{meant}:`")),
            );
            return Err(say!("not-gherkin", text, advice));
        }
        if self.under == Some(Header::Steps) {
            return if is_nearly_a_step(text) { Err(say!("read-as-description", text)) } else { Ok(()) };
        }
        match (self.dialect.step(text), &self.near_header) {
            // A sentence may well start with these.
            (Some((keyword, step)), _)
                if ["When", "And", "But", "*"].contains(&keyword.trim()) && !(self.is_step)(step) =>
            {
                Ok(())
            }
            (Some(_), Some((line, written, meant))) => {
                Err(say!("step-under-misspelt-header", line = *line, written, meant))
            }
            (Some((_, step)), None) if (self.is_step)(step) => Err(say!("step-in-no-scenario")),
            _ => {
                let near_header = near_header.map(|(written, meant)| (number, written.to_owned(), meant));
                self.near_header = near_header.or(self.near_header.take());
                Ok(())
            }
        }
    }

    /// A backslash that escapes nothing stands for itself. The crate would drop the surplus cells of a row.
    fn row(&mut self, text: &str, out: &mut String) -> Result<(), Message> {
        let text = text
            .rsplit_once('|')
            .filter(|(_, rest)| rest.trim().starts_with('#'))
            .map_or(text, |(row, _)| &text[..=row.len()]);
        let (mut characters, mut bars) = (text.chars().peekable(), 0);
        while let Some(character) = characters.next() {
            if character == '|' {
                bars += 1;
                // The crate would keep a no-break or full-width space at the edge of a cell.
                out.truncate(out.trim_end_matches(|last: char| last.is_whitespace() && last != '\n').len());
                while characters.next_if(|next| next.is_whitespace()).is_some() {}
            }
            out.push(character);
            if character == '\\' {
                out.push(characters.next_if(|next| matches!(next, 'n' | '|' | '\\')).unwrap_or('\\'));
            }
        }
        match *self.width.get_or_insert(bars - 1) {
            _ if !text.ends_with('|') => Err(say!("row-ends-with-bar")),
            width if width == bars - 1 => Ok(()),
            width => Err(say!("row-width", count = bars - 1, first = width)),
        }
    }
}

fn is_nearly_a_step(text: &str) -> bool {
    let first = text.split([' ', ':']).next().unwrap_or_default().to_lowercase();
    let is_near = |keyword: &&str| first.len() < 8 && strsim::damerau_levenshtein(&first, keyword) <= 1;
    ["given", "then"].iter().any(is_near) && !["the", "they", "than"].contains(&first.as_str())
}

/// The parser keeps its position to itself, except in its message: `Error at 3:1: {…}`.
fn syntax_error(text: &str, dialect: &Dialect, error: &gherkin::ParseError) -> (usize, Message) {
    let stated = || error.to_string().split([' ', ':']).find_map(|word| word.parse::<usize>().ok());
    let line = dialect.false_start(text).or_else(stated).unwrap_or(1);
    let cause = match text.lines().skip(line - 1).find(|text| !text.trim().is_empty()) {
        Some(found) => say!("not-gherkin", text = found.trim(), advice = say!("a-file-has-one-feature")),
        None => say!("feature-cut-short"),
    };
    (line, cause)
}
