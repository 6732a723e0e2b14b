//! The start of a file, up to its first record.

use std::ops::Range;

use super::header_schema::{self, HeaderEntity};
use super::problem::MOST_LISTED;
use super::scan::{Scanned, Scanner};
use super::token::{self, Token, starts_with};
use super::{Problem, ProblemKind, at, text, wrapping};
use crate::message::say;

/// The header section.
pub struct Header {
    pub entities: Vec<HeaderEntity>,
    /// Where the data section's records start.
    pub(super) end: usize,
    pub(super) problems: Vec<Problem>,
    pub(super) lower_case: Vec<Range<usize>>,
    pub(super) strings: Vec<Range<usize>>,
    /// Whether some statement could not be parsed.
    pub(super) is_damaged: bool,
}

impl Header {
    pub fn entity(&self, keyword: &str) -> Option<&HeaderEntity> {
        self.entities.iter().find(|entity| entity.keyword == keyword)
    }

    /// Where a field such as `time_stamp` starts, if the header has it.
    pub fn field(&self, bytes: &[u8], name: &str) -> Option<usize> {
        let (keyword, position) = header_schema::place_of(name)?;
        let first = token::first(bytes, self.entity(keyword)?.parameters);
        std::iter::successors(first, |&field| token::next(bytes, field)).nth(position)
    }

    /// The strings in the first parameter of an entity: the schemas, or the descriptions.
    pub fn strings(&self, bytes: &[u8], keyword: &str) -> Vec<String> {
        let mut offset = self.entity(keyword).and_then(|entity| token::first(bytes, entity.parameters));
        if let Some(list) = offset.filter(|&offset| bytes[offset] == b'(') {
            offset = token::first(bytes, list);
        }
        std::iter::successors(offset, |&member| token::next(bytes, member))
            .filter_map(|member| match token::read(bytes, member).0 {
                Token::Text(raw) => Some(text::decode(raw).into_owned()),
                _ => None,
            })
            .collect()
    }

    /// The first statement that could not be parsed.
    pub fn damage(&self) -> Option<&Problem> {
        self.problems.iter().find(|problem| problem.kind == ProblemKind::Syntax)
    }
}

const MARKS: [&str; 4] = ["ISO-10303-21", "HEADER", "ENDSEC", "DATA"];

/// Reads the header, or gives `None` if the bytes do not start as an exchange file does.
pub fn header(bytes: &mut [u8]) -> Option<Header> {
    let mut header = statements(bytes)?;
    if header.damage().is_some() {
        let mut joined = bytes[..header.end].to_vec();
        wrapping::join(&mut joined);
        if statements(&joined).is_some_and(|other| other.damage().is_none()) {
            bytes[..header.end].copy_from_slice(&joined);
            header = statements(bytes)?;
        }
    }
    Some(header)
}

fn statements(bytes: &[u8]) -> Option<Header> {
    let mut scanner = Scanner::new(bytes);
    let mut offset = scanner.blank(0).ok()?;
    if !MARKS[..2].iter().any(|mark| starts_with(bytes, offset, mark)) {
        return None;
    }
    let (mut entities, mut faults) = (Vec::new(), Vec::new());
    // A comment after the last statement is left to the scan of the records, which it may hide.
    let (mut seen, mut end) = (0, offset);
    while seen < MARKS.len() && offset < bytes.len() && at(bytes, offset) != b'#' && faults.len() <= MOST_LISTED {
        let mark = MARKS.iter().position(|mark| starts_with(bytes, offset, mark));
        let due = mark.unwrap_or(2);
        if due > seen {
            scanner.note(offset, ProblemKind::Structure, say!("mark-missing", mark = MARKS[seen]));
        } else if due < seen {
            scanner.note(offset, ProblemKind::Structure, say!("header-statement-misplaced"));
        }
        seen = seen.max(due + usize::from(mark.is_some()));
        let scanned = match mark {
            Some(mark) => section_mark(&mut scanner, offset, MARKS[mark]),
            None => entity(&mut scanner, offset, &mut entities),
        };
        end = scanned.unwrap_or_else(|fault| {
            scanner.forget(offset + 1);
            faults.push(Problem::new(fault.offset, ProblemKind::Syntax, fault.describe(bytes)));
            next_statement(bytes, scanner.comment_end.max(offset + 1))
        });
        offset = token::skip_blank(bytes, end);
    }
    if seen < MARKS.len() && offset < bytes.len() {
        scanner.note(offset, ProblemKind::Structure, say!("mark-missing-before-records", mark = MARKS[seen]));
    }
    let is_damaged = !faults.is_empty();
    faults.append(&mut scanner.problems);
    Some(Header {
        entities,
        end,
        problems: faults,
        lower_case: scanner.lower_case,
        strings: scanner.strings,
        is_damaged,
    })
}

/// Scans `MARK;`, or `DATA(...);` as files with several data sections have it.
pub(super) fn section_mark(scanner: &mut Scanner, start: usize, mark: &str) -> Scanned {
    let mut offset = start + mark.len();
    if &scanner.bytes[start..offset] != mark.as_bytes() {
        scanner.note_lower_case(start..offset);
    }
    if let ("DATA", Ok(open)) = (mark, scanner.find(offset, b'(', "")) {
        offset = scanner.parameters(open, |_| {})?.end;
    }
    Ok(scanner.find(offset, b';', "`;`")? + 1)
}

fn entity(scanner: &mut Scanner, start: usize, entities: &mut Vec<HeaderEntity>) -> Scanned {
    let name = start + usize::from(scanner.bytes[start] == b'!');
    let end = scanner.keyword(name, "header-entity")?;
    let parameters = scanner.find(end, b'(', "`(`")?;
    let close = scanner.parameters(parameters, |_| {})?.end;
    let keyword = text::characters(&scanner.bytes[start..end]).to_ascii_uppercase();
    entities.push(HeaderEntity { keyword, start, parameters });
    Ok(scanner.find(close, b';', "`;`")? + 1)
}

/// Semicolons are common inside header strings, so a statement is known by its keyword instead.
fn next_statement(bytes: &[u8], from: usize) -> usize {
    let starts =
        |offset| ["FILE_", "HEADER", "ENDSEC", "DATA;", "#"].iter().any(|word| starts_with(bytes, offset, word));
    (from..bytes.len())
        .find(|&offset| matches!(bytes[offset - 1], b';' | b'\n' | b'\r' | b' ') && starts(offset))
        .unwrap_or(bytes.len())
}
