//! Checks the syntax of a parameter list (ISO 10303-21, clauses 5 and 6).

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::problem::MOST_LISTED;
use super::record::LANDMARK;
use super::search::{capitals_end, digits_end};
use super::token::{closing_quote, comment_end, digits, may_be_blank, plain_closing_quote, word_end};
use super::{Problem, ProblemKind, at, resume, text};
use crate::message::{Message, say};

/// How deep lists may nest. IFC needs four levels.
pub const MAX_NESTING: u32 = 63;

/// Why a statement cannot be parsed.
#[derive(Clone, Copy)]
pub struct Fault {
    pub offset: usize,
    cause: Cause,
}

#[derive(Clone, Copy)]
enum Cause {
    /// A sign, or what selects among the wordings of `token-wanted`.
    Expected(&'static str),
    /// The message is made only for a fault that is reported.
    Plain(fn() -> Message),
}

pub type Scanned<T = usize> = Result<T, Fault>;

pub fn expected<T>(offset: usize, what: &'static str) -> Scanned<T> {
    Err(Fault { offset, cause: Cause::Expected(what) })
}

fn fault<T>(offset: usize, cause: fn() -> Message) -> Scanned<T> {
    Err(Fault { offset, cause: Cause::Plain(cause) })
}

impl Fault {
    pub fn describe(&self, bytes: &[u8]) -> Message {
        let wanted = match self.cause {
            Cause::Plain(cause) => return cause(),
            Cause::Expected(what) => say!("token-wanted", what),
        };
        let rest = bytes.get(self.offset..).unwrap_or_default();
        match rest.iter().take(20).take_while(|byte| !matches!(byte, b'\n' | b'\r')).count() {
            _ if rest.is_empty() => say!("expected-file-ends", wanted),
            0 => say!("expected-line-ends", wanted),
            length => say!("expected-found", wanted, found = text::characters(&rest[..length])),
        }
    }
}

/// A list that has been checked.
pub struct Parameters {
    /// The offset after it.
    pub end: usize,
    pub count: usize,
    /// The offset after the comma before its member at [`LANDMARK`], or else its own.
    pub landmark: usize,
}

/// Scans tokens, and notes the forms that are readable but not standard.
pub struct Scanner<'a> {
    pub bytes: &'a [u8],
    pub problems: Vec<Problem>,
    /// Keywords and enumerations to be put in upper case.
    pub lower_case: Vec<Range<usize>>,
    /// The insides of the strings whose text depends on the code page, without repeats.
    pub strings: Vec<Range<usize>>,
    seen: FxHashSet<&'a [u8]>,
    /// Where the latest comment ended, or the end of the bytes if it never does.
    pub comment_end: usize,
    /// Where the first character outside printable ASCII is.
    raw_text: Option<usize>,
}

impl<'a> Scanner<'a> {
    pub fn new(bytes: &'a [u8]) -> Scanner<'a> {
        let (problems, lower_case, strings, seen) = Default::default();
        Scanner { bytes, problems, lower_case, strings, seen, comment_end: 0, raw_text: None }
    }

    #[cold]
    pub fn note(&mut self, offset: usize, kind: ProblemKind, message: Message) {
        if !matches!(kind, ProblemKind::Token | ProblemKind::Escape) || self.problems.len() < 2 * MOST_LISTED {
            self.problems.push(Problem::new(offset, kind, message));
        }
    }

    /// Drops what was noted from `start` on: a statement that failed may have been read out of
    /// step, taking its neighbours' strings for keywords.
    pub fn forget(&mut self, start: usize) {
        while self.problems.pop_if(|problem| problem.offset >= start).is_some() {}
        while self.lower_case.pop_if(|range| range.start >= start).is_some() {}
        while let Some(string) = self.strings.pop_if(|string| string.start >= start) {
            self.seen.remove(&self.bytes[string]);
        }
        self.raw_text.take_if(|offset| *offset >= start);
    }

    /// Skips white space and comments.
    #[inline(always)]
    pub fn blank(&mut self, mut offset: usize) -> Scanned {
        loop {
            match at(self.bytes, offset) {
                b' ' | b'\n' | b'\r' | b'\t' => offset += 1,
                b'/' if at(self.bytes, offset + 1) == b'*' => offset = self.comment(offset)?,
                _ => return Ok(offset),
            }
        }
    }

    #[cold]
    fn comment(&mut self, offset: usize) -> Scanned {
        let end = comment_end(self.bytes, offset);
        self.comment_end = end.unwrap_or(self.bytes.len());
        match end {
            None => fault(offset, || say!("comment-open")),
            Some(end) if resume::comment_overruns(&self.bytes[offset + 2..end - 2]) => {
                fault(offset, || say!("comment-overruns"))
            }
            Some(end) => Ok(end),
        }
    }

    /// The offset of `byte`, which must come next.
    #[inline(always)]
    pub fn find(&mut self, offset: usize, byte: u8, what: &'static str) -> Scanned {
        if at(self.bytes, offset) == byte {
            return Ok(offset);
        }
        let offset = self.blank(offset)?;
        if at(self.bytes, offset) == byte { Ok(offset) } else { expected(offset, what) }
    }

    /// The offset after a keyword or the name of an enumeration value.
    #[inline(always)]
    pub fn keyword(&mut self, start: usize, what: &'static str) -> Scanned {
        let capitals = capitals_end(self.bytes, start);
        let end = if at(self.bytes, capitals).is_ascii_lowercase() { word_end(self.bytes, capitals) } else { capitals };
        if end == start || self.bytes[start].is_ascii_digit() {
            return expected(start, what);
        }
        if end > capitals {
            self.note_lower_case(start..end);
        }
        Ok(end)
    }

    #[cold]
    pub fn note_lower_case(&mut self, range: Range<usize>) {
        if self.lower_case.is_empty() {
            let is_number = matches!(self.bytes[range.clone()], [b'e'] | [b'"', ..]);
            let message = if is_number { say!("lower-case-in-number") } else { say!("lower-case") };
            self.note(range.start, ProblemKind::LowerCase, message);
        }
        self.lower_case.push(range);
    }

    /// The number in `#123`, and the offset after it.
    #[inline(always)]
    pub fn instance_name(&mut self, hash: usize) -> Scanned<(u64, usize)> {
        match digits(self.bytes, hash + 1) {
            (_, end) if end == hash + 1 => expected(end, "instance-number"),
            (u64::MAX, _) => fault(hash, || say!("number-too-large")),
            name => Ok(name),
        }
    }

    /// Checks the list that opens at `open`.
    #[inline(always)]
    pub fn parameters(&mut self, open: usize, mut on_reference: impl FnMut(u64)) -> Scanned<Parameters> {
        let bytes = self.bytes;
        // One bit for each open parenthesis under a leading 1, set where it belongs to a typed value.
        let mut stack: u64 = 1;
        let (mut offset, mut count, mut landmark) = (open, 1, open);
        loop {
            match at(bytes, offset) {
                b'#' => {
                    let (number, end) = self.instance_name(offset)?;
                    on_reference(number);
                    offset = end;
                }
                b'$' | b'*' => offset += 1,
                b'0'..=b'9' | b'-' | b'+' => offset = self.number(offset)?,
                b'\'' => offset = self.string(offset)?,
                b'(' => {
                    stack = push(stack, 0, offset)?;
                    offset += 1;
                    if may_be_blank(at(bytes, offset)) {
                        offset = self.blank(offset)?;
                    }
                    if at(bytes, offset) != b')' {
                        continue;
                    }
                    count -= usize::from(stack == 0b10);
                }
                b'.' if at(bytes, offset + 1).is_ascii_digit() => offset = self.number(offset)?,
                b'.' => offset = self.enumeration(offset)?,
                b'"' => offset = self.binary(offset)?,
                _ => {
                    let start = self.blank(offset)?;
                    if start == offset {
                        let end = self.keyword(start, "value")?;
                        offset = self.find(end, b'(', "value").or(expected(start, "value"))? + 1;
                        stack = push(stack, 1, start)?;
                    } else {
                        offset = start;
                    }
                    continue;
                }
            }
            loop {
                match at(bytes, offset) {
                    b',' if stack == 0b10 => {
                        landmark = if count == LANDMARK { offset + 1 } else { landmark };
                        break (offset, count) = (offset + 1, count + 1);
                    }
                    b',' if stack & 1 == 0 => break offset += 1,
                    b')' if stack >> 1 == 1 => return Ok(Parameters { end: offset + 1, count, landmark }),
                    b')' => (stack, offset) = (stack >> 1, offset + 1),
                    _ => match self.blank(offset)? {
                        next if next > offset => offset = next,
                        _ if stack & 1 == 1 => return expected(offset, "typed-end"),
                        _ => return expected(offset, "separator"),
                    },
                }
            }
        }
    }

    #[inline(always)]
    fn number(&mut self, start: usize) -> Scanned {
        let bytes = self.bytes;
        let signed = |offset| offset + usize::from(matches!(at(bytes, offset), b'-' | b'+'));
        let whole = signed(start);
        let point = digits_end(bytes, whole);
        let has_point = at(bytes, point) == b'.';
        let mut end = if has_point { digits_end(bytes, point + 1) } else { point };
        if end - whole == usize::from(has_point) {
            return expected(start, "number");
        }
        let mut standard = point > whole;
        if let letter @ (b'E' | b'e') = at(bytes, end) {
            let exponent = signed(end + 1);
            if letter == b'e' {
                self.note_lower_case(end..end + 1);
            }
            standard &= has_point;
            end = digits_end(bytes, exponent);
            if end == exponent {
                return expected(end, "exponent");
            }
        }
        if !standard {
            self.note(start, ProblemKind::Token, say!("real-form"));
        }
        Ok(end)
    }

    #[inline(always)]
    fn string(&mut self, open: usize) -> Scanned {
        if let Some(close) = plain_closing_quote(self.bytes, open) {
            return Ok(close + 1);
        }
        let close = closing_quote(self.bytes, open);
        if close == self.bytes.len() {
            return fault(open, || say!("string-open"));
        }
        let raw = &self.bytes[open + 1..close];
        if raw.iter().fold(false, |found, byte| found | !matches!(byte, b' '..=b'~')) {
            self.unprintable_string(raw, open)?;
        }
        self.escaped_string(raw, open);
        Ok(close + 1)
    }

    fn unprintable_string(&mut self, raw: &[u8], open: usize) -> Scanned<()> {
        if resume::string_overruns(raw) {
            return fault(open, || say!("string-overruns"));
        }
        let is_raw = |byte: &u8| !matches!(byte, b' '..=b'~' | b'\n' | b'\r');
        if let Some(position) = raw.iter().position(is_raw).filter(|_| self.raw_text.is_none()) {
            self.raw_text = Some(open + 1 + position);
            let encoding = if std::str::from_utf8(raw).is_ok() { "UTF-8" } else { "Windows-1252" };
            self.note(open + 1 + position, ProblemKind::RawText, say!("raw-text", encoding));
        }
        Ok(())
    }

    fn escaped_string(&mut self, raw: &'a [u8], open: usize) {
        let (escapes_are_valid, has_high_bytes) = text::survey(raw);
        if has_high_bytes && self.seen.insert(raw) {
            self.strings.push(open + 1..open + 1 + raw.len());
        }
        if !escapes_are_valid {
            self.note(open, ProblemKind::Escape, say!("stray-backslash"));
        }
    }

    #[inline(always)]
    fn enumeration(&mut self, dot: usize) -> Scanned {
        let end = self.keyword(dot + 1, "enumeration")?;
        if at(self.bytes, end) == b'.' { Ok(end + 1) } else { expected(end, "enumeration-end") }
    }

    fn binary(&mut self, open: usize) -> Scanned {
        let end = open + 1 + self.bytes[open + 1..].iter().take_while(|byte| byte.is_ascii_hexdigit()).count();
        if at(self.bytes, end) != b'"' {
            return expected(end, "hexadecimal");
        }
        if self.bytes[open..end].iter().any(u8::is_ascii_lowercase) {
            self.note_lower_case(open..end);
        }
        if !matches!(self.bytes[open + 1], b'0'..=b'3') {
            self.note(open, ProblemKind::Token, say!("binary-form"));
        }
        Ok(end + 1)
    }
}

#[inline(always)]
fn push(stack: u64, typed: u64, offset: usize) -> Scanned<u64> {
    if stack >> MAX_NESTING == 0 {
        Ok(stack << 1 | typed)
    } else {
        fault(offset, || say!("nested-too-deep", most = u64::from(MAX_NESTING)))
    }
}

/// The offset after a number whose syntax has been checked, and whether it is a real; `None` for
/// any other token.
#[inline(always)]
pub fn numeral_end(bytes: &[u8], start: usize) -> Option<(usize, bool)> {
    match at(bytes, start) {
        b'0'..=b'9' | b'-' | b'+' => {}
        b'.' if at(bytes, start + 1).is_ascii_digit() => {}
        _ => return None,
    }
    let point = digits_end(bytes, start + usize::from(bytes[start] != b'.'));
    let mut end = if at(bytes, point) == b'.' { digits_end(bytes, point + 1) } else { point };
    if at(bytes, end) == b'E' {
        end = digits_end(bytes, end + 2);
    }
    Some((end, end > point))
}
