//! Scans a stretch of the data section, and resumes at the next record after a fault.

use std::ops::Range;

use super::header::{section_mark, starts_with};
use super::scan::{Fault, Scanned, Scanner, expected};
use super::token::digits;
use super::{NumberSet, Problem, ProblemKind, Record, at};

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
    /// The offset of the last `ENDSEC;`.
    pub section_end: Option<usize>,
    /// The offset of `END-ISO-10303-21;`, after which nothing is scanned.
    pub file_end: Option<usize>,
    pub problems: Vec<Problem>,
    pub lower_case: Vec<Range<usize>>,
}

/// Scans the statements that start within `span`.
pub fn scan(bytes: &[u8], span: Range<usize>, kind_of: &impl Fn(&[u8]) -> u16) -> Part {
    let numbers = NumberSet::dense_below(bytes.len());
    let mut part = Part {
        records: Vec::with_capacity(span.len() / 40),
        span: span.clone(),
        defined: numbers.clone(),
        cited_from_above: numbers.clone(),
        cited_from_below: numbers,
        ascending: true,
        section_end: None,
        file_end: None,
        problems: Vec::new(),
        lower_case: Vec::new(),
    };
    let mut scanner = Scanner::new(bytes);
    let mut latest = None;
    let mut offset = span.start;
    while part.file_end.is_none() {
        let noted = scanner.problems.len();
        let scanned = match scanner.blank(offset) {
            Ok(start) => {
                offset = start;
                match at(bytes, start) {
                    _ if start >= span.end => break,
                    b'#' => part.record(&mut scanner, start, &mut latest, kind_of),
                    _ => part.mark(&mut scanner, start),
                }
            }
            Err(fault) => Err(fault),
        };
        if scanned.is_err() || scanner.problems.len() > noted {
            attribute_problems(&mut scanner, noted, offset, scanned.err());
        }
        offset = scanned.unwrap_or_else(|_| next_statement(bytes, scanner.comment_end.max(offset + 1)));
    }
    part.span.end = offset;
    (part.problems, part.lower_case) = (scanner.problems, scanner.lower_case);
    part
}

impl Part {
    #[inline(always)]
    fn record(
        &mut self,
        scanner: &mut Scanner,
        start: usize,
        latest: &mut Option<u64>,
        kind_of: &impl Fn(&[u8]) -> u16,
    ) -> Scanned {
        let (number, end) = scanner.instance_name(start)?;
        let equals = scanner.find(end, b'=', "`=`")?;
        let keyword = scanner.blank(equals + 1)?;
        let keyword_end = scanner.keyword(keyword, "an entity name")?;
        let open = scanner.find(keyword_end, b'(', "`(`")?;
        let (mut behind, mut ahead) = (false, false);
        let close = scanner.parameters(open, |cited| {
            if cited < number {
                behind = true;
                self.cited_from_above.insert(cited);
            } else {
                ahead = true;
                self.cited_from_below.insert(cited);
            }
        })?;
        let end = scanner.find(close, b';', "`;`")?;
        if number == 0 {
            scanner.note(start, ProblemKind::Token, "instance numbers start at 1");
        }
        let kind = kind_of(&scanner.bytes[keyword..keyword_end]);
        self.records.push(Record::new(start..end, open, kind, behind || ahead, ahead));
        self.defined.insert(number);
        self.ascending &= latest.replace(number) < Some(number);
        Ok(end + 1)
    }

    #[cold]
    fn mark(&mut self, scanner: &mut Scanner, start: usize) -> Scanned {
        if scanner.bytes[start] == b';' {
            scanner.note(start, ProblemKind::Token, "this `;` ends no record");
            return Ok(start + 1);
        }
        let Some(mark) = MARKS.into_iter().find(|mark| starts_with(scanner.bytes, start, mark)) else {
            return expected(start, "a record such as `#1=IFCWALL(...);`");
        };
        let end = section_mark(scanner, start, mark)?;
        match mark {
            "ENDSEC" => self.section_end = Some(start),
            "DATA" => {}
            _ => self.file_end = Some(start),
        }
        Ok(end)
    }
}

const MARKS: [&str; 3] = ["ENDSEC", "DATA", "END-ISO-10303-21"];

/// Ties the problems from `noted` on to the statement at `start`.
#[cold]
fn attribute_problems(scanner: &mut Scanner, noted: usize, start: usize, fault: Option<Fault>) {
    let bytes = scanner.bytes;
    let (number, end) = digits(bytes, start + 1);
    let number = (at(bytes, start) == b'#' && end > start + 1 && number < u64::MAX).then_some(number);
    if let Some(fault) = fault {
        let cause = fault.describe(bytes);
        let message = number.map_or_else(|| cause.clone(), |number| format!("record #{number} is lost: {cause}"));
        scanner.problems.push(Problem::new(fault.offset, ProblemKind::Syntax, message));
    }
    scanner.problems[noted..].iter_mut().for_each(|problem| problem.instance = number);
}

/// The next place that looks like the start of a record or of the closing keywords.
///
/// Strings are not told apart: after a fault, nobody knows which apostrophes open them.
pub fn next_statement(bytes: &[u8], from: usize) -> usize {
    let rest = bytes.get(from..).unwrap_or_default();
    let starts = |&offset: &usize| match bytes[offset] {
        b'#' => {
            let end = digits(bytes, offset + 1).1;
            end > offset + 1 && bytes[end..].trim_ascii_start().starts_with(b"=")
        }
        _ => starts_with(bytes, offset, "ENDSEC;") || starts_with(bytes, offset, "END-ISO-10303-21;"),
    };
    memchr::memchr3_iter(b'#', b'E', b'e', rest).map(|skipped| from + skipped).find(starts).unwrap_or(bytes.len())
}
