//! What can be wrong with a file.

/// Something that could not be read, or that was read although the standard forbids it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub offset: usize,
    pub kind: ProblemKind,
    /// The number of the record that holds it.
    pub instance: Option<u64>,
    pub message: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum ProblemKind {
    /// A record, or text between records, that cannot be parsed.
    Syntax,
    DuplicateNumber,
    /// The file stops before its closing keywords.
    Truncated,
    UnknownEntity,
    DanglingReference,
    ReferenceCycle,
    /// The header or the section keywords are incomplete or out of order.
    Structure,
    /// A token whose meaning is plain but whose form is not the standard's.
    Token,
    /// A backslash in a string that starts no valid escape.
    Escape,
    /// Characters outside printable ASCII, written as they are.
    RawText,
    LowerCase,
    /// A byte-order mark, or UTF-16.
    Encoding,
    TrailingBytes,
}

impl ProblemKind {
    /// Whether rules see less than the author wrote, so that no pass can be trusted.
    pub fn loses_data(self) -> bool {
        self <= ProblemKind::ReferenceCycle
    }

    /// Whether it is a habit of the exporter, to be reported once for the file.
    pub fn is_habit(self) -> bool {
        matches!(self, ProblemKind::RawText | ProblemKind::LowerCase)
    }
}

impl Problem {
    pub fn new(offset: usize, kind: ProblemKind, message: impl Into<String>) -> Problem {
        Problem { offset, kind, instance: None, message: message.into() }
    }

    pub fn in_record(self, number: u64) -> Problem {
        Problem { instance: Some(number), ..self }
    }
}
