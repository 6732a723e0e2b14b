//! Scans a stretch of the data section, and resumes at the next record after a fault.

use std::ops::Range;

use super::header::section_mark;
use super::problem::MOST_LISTED;
use super::recent::RecentKinds;
use super::resume::{follows_an_end, next_statement};
use super::scan::{Fault, Parameters, Scanned, Scanner, expected};
use super::token::{digits, skip_blank, starts_with};
use super::{NumberSet, Problem, ProblemKind, Record, at, wrapping};
use crate::message::say;
use crate::stop::{STRIDE, Stop};

/// The records of one stretch.
pub struct Part {
    /// Where the scan started, and where the next one must.
    pub span: Range<usize>,
    pub records: Vec<Record>,
    pub defined: NumberSet,
    /// The numbers referred to by a record with a higher number, and by the other records.
    pub cited_from_above: NumberSet,
    pub cited_from_below: NumberSet,
    pub ascending: bool,
    /// Whether some statement failed only because a line break splits one of its tokens.
    pub splits_tokens: bool,
    /// The offset of the last `ENDSEC;`.
    pub section_end: Option<usize>,
    /// The offset of `END-ISO-10303-21;`, after which nothing is scanned.
    pub file_end: Option<usize>,
    pub problems: Vec<Problem>,
    pub lower_case: Vec<Range<usize>>,
    pub strings: Vec<Range<usize>>,
}

/// Scans the statements that start within `span`, or fewer once `stop` is due.
pub fn scan(bytes: &[u8], span: Range<usize>, stop: &Stop, kind_of: &impl Fn(&[u8], usize) -> (u16, bool)) -> Part {
    let mut part = Part::new(bytes, span.clone());
    let mut scanner = Scanner::new(bytes);
    let (mut latest, mut recent) = (None, RecentKinds::new());
    let (mut offset, mut pause) = (span.start, span.start);
    while part.file_end.is_none() {
        let noted = scanner.problems.len();
        let scanned = match scanner.blank(offset) {
            Ok(start) => {
                offset = start;
                if start >= pause {
                    if start >= span.end || stop.is_due() {
                        break;
                    }
                    pause = span.end.min(start + STRIDE);
                }
                match at(bytes, start) {
                    b'#' => part.record(&mut scanner, start, &mut latest, |keyword, count| {
                        recent.of(bytes, keyword, count, kind_of)
                    }),
                    _ => part.mark(&mut scanner, start),
                }
            }
            Err(fault) => {
                offset = fault.offset;
                Err(fault)
            }
        };
        if scanner.problems.len() > noted {
            scanner.problems[noted..].iter_mut().for_each(|problem| problem.instance = number_at(bytes, offset));
        }
        offset = scanned.unwrap_or_else(|fault| part.lose(&mut scanner, offset, fault));
    }
    part.span.end = offset;
    part.problems.append(&mut scanner.problems);
    part.lower_case = scanner.lower_case;
    part.strings = scanner.strings;
    part
}

impl Part {
    fn new(bytes: &[u8], span: Range<usize>) -> Part {
        Part {
            records: Vec::with_capacity(span.len() / 40),
            span,
            defined: NumberSet::for_file(bytes),
            cited_from_above: NumberSet::for_file(bytes),
            cited_from_below: NumberSet::for_file(bytes),
            ascending: true,
            splits_tokens: false,
            section_end: None,
            file_end: None,
            problems: Vec::new(),
            lower_case: Vec::new(),
            strings: Vec::new(),
        }
    }

    /// Gives up the statement at `start`, and tells where to go on.
    #[cold]
    fn lose(&mut self, scanner: &mut Scanner, start: usize, fault: Fault) -> usize {
        let bytes = scanner.bytes;
        scanner.forget(start);
        let next = next_statement(bytes, scanner.comment_end.max(start + 1));
        self.splits_tokens = self.splits_tokens || wrapping::explains(bytes, start, fault.offset, starts_well);
        if self.problems.len() <= MOST_LISTED {
            let instance = number_at(bytes, start);
            // The scan of an unfinished record fails in its neighbour, which is not the place to look.
            let (offset, cause) = if next <= fault.offset && next < bytes.len() && follows_an_end(bytes, next) {
                (bytes[..next].trim_ascii_end().len(), say!("record-unfinished"))
            } else {
                (fault.offset, fault.describe(bytes))
            };
            let message = instance.map_or_else(|| cause.clone(), |number| say!("record-lost", number, cause = &cause));
            self.problems.push(Problem { instance, ..Problem::new(offset, ProblemKind::Syntax, message) });
        }
        next
    }

    #[inline(always)]
    fn record(
        &mut self,
        scanner: &mut Scanner,
        start: usize,
        latest: &mut Option<u64>,
        kind_of: impl FnOnce(Range<usize>, usize) -> (u16, bool),
    ) -> Scanned {
        let (number, end) = scanner.instance_name(start)?;
        let equals = scanner.find(end, b'=', "`=`")?;
        let keyword = scanner.blank(equals + 1)?;
        let (mut behind, mut ahead) = (false, false);
        let (keyword_end, open, Parameters { end: close, count, landmark }) = match at(scanner.bytes, keyword) {
            b'(' => {
                (keyword, keyword, Parameters { end: partial_records(scanner, keyword)?, count: 0, landmark: keyword })
            }
            first => {
                let keyword_end = scanner.keyword(keyword + usize::from(first == b'!'), "entity")?;
                let open = scanner.find(keyword_end, b'(', "`(`")?;
                let scanned = scanner.parameters(open, |cited| {
                    if cited < number {
                        behind = true;
                        self.cited_from_above.insert(cited);
                    } else {
                        ahead = true;
                        self.cited_from_below.insert(cited);
                    }
                })?;
                (keyword_end, open, scanned)
            }
        };
        let end = scanner.find(close, b';', "`;`")?;
        if number == 0 {
            scanner.note(start, ProblemKind::Token, say!("instance-zero"));
        }
        let kind = kind_of(keyword..keyword_end, count);
        self.records.push(Record::new(start..end, open, landmark, behind || ahead, ahead).of_kind(kind));
        self.defined.insert(number);
        self.ascending &= latest.replace(number) < Some(number);
        Ok(end + 1)
    }

    #[cold]
    fn mark(&mut self, scanner: &mut Scanner, start: usize) -> Scanned {
        if scanner.bytes[start] == b';' {
            scanner.note(start, ProblemKind::Token, say!("stray-semicolon"));
            return Ok(start + 1);
        }
        let Some(mark) = MARKS.into_iter().find(|mark| starts_with(scanner.bytes, start, mark)) else {
            return expected(start, "record");
        };
        let end = section_mark(scanner, start, mark)?;
        match mark {
            "ENDSEC" => return self.end_section(scanner, start, end),
            "DATA" => scanner.note(start, ProblemKind::Structure, say!("mark-missing", mark = "ENDSEC")),
            _ => self.file_end = Some(start),
        }
        Ok(end)
    }

    /// Only another data section or the end of the file may follow.
    fn end_section(&mut self, scanner: &mut Scanner, start: usize, end: usize) -> Scanned {
        self.section_end = Some(start);
        let next = skip_blank(scanner.bytes, end);
        if starts_with(scanner.bytes, next, "DATA") {
            scanner.blank(end)?;
            return section_mark(scanner, next, "DATA");
        } else if at(scanner.bytes, next) == b'#' || starts_with(scanner.bytes, next, "ENDSEC") {
            scanner.note(start, ProblemKind::Structure, say!("section-goes-on"));
        }
        Ok(end)
    }
}

const MARKS: [&str; 3] = ["ENDSEC", "DATA", "END-ISO-10303-21"];

/// Whether the first statement of some bytes can be parsed.
fn starts_well(bytes: &[u8]) -> bool {
    let (mut part, mut scanner) = (Part::new(&[], 0..0), Scanner::new(bytes));
    match at(bytes, 0) {
        b'#' => part.record(&mut scanner, 0, &mut None, |_, _| (0, false)).is_ok(),
        b'/' => scanner.blank(0).is_ok(),
        _ => part.mark(&mut scanner, 0).is_ok(),
    }
}

/// The number of the record that starts at `start`, if one does.
fn number_at(bytes: &[u8], start: usize) -> Option<u64> {
    let (number, end) = digits(bytes, start + 1);
    (at(bytes, start) == b'#' && end > start + 1 && number < u64::MAX).then_some(number)
}

/// Scans the `(A(...)B(...))` of a complex instance (clause 12.2.5.3).
#[cold]
fn partial_records(scanner: &mut Scanner, open: usize) -> Scanned {
    let mut offset = scanner.blank(open + 1)?;
    loop {
        let end = scanner.keyword(offset + usize::from(at(scanner.bytes, offset) == b'!'), "entity")?;
        let open = scanner.find(end, b'(', "`(`")?;
        let close = scanner.parameters(open, |_| {})?.end;
        offset = scanner.blank(close)?;
        if at(scanner.bytes, offset) == b')' {
            return Ok(offset + 1);
        }
    }
}
