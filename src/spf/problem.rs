//! What can be wrong with a file.

use rustc_hash::FxHashSet;

use crate::message::{Message, say};

/// How many unreadable statements, irregular tokens, flaws of the header and misplaced keywords
/// are listed, each: a file of nothing but faults must not need a thousand times its size.
pub(super) const MOST_LISTED: usize = 100_000;

/// Something that could not be read, or that was read although the standard forbids it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub offset: usize,
    pub kind: ProblemKind,
    /// The number of the record that holds it.
    pub instance: Option<u64>,
    pub message: Message,
    /// Whether the message goes on from the name of the instance.
    pub is_of_instance: bool,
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
    /// The file's schema is no official release.
    StandIn,
    /// The section keywords are incomplete or out of order.
    Structure,
    /// A header entity is missing, misplaced or has the wrong fields.
    Header,
    /// A token whose meaning is plain but whose form is not the standard's.
    Token,
    /// A backslash in a string that starts no valid escape.
    Escape,
    /// Characters outside printable ASCII, written as they are.
    RawText,
    /// Escapes that stand for the bytes of a national code page.
    CodePage,
    LowerCase,
    /// A byte-order mark, or UTF-16.
    Encoding,
    TrailingBytes,
    /// Other files in the model's archive. This one has no place in the model.
    UnusedFiles,
}

impl ProblemKind {
    /// Whether rules see less than the author wrote, so that no pass can be trusted.
    pub fn loses_data(self) -> bool {
        self <= ProblemKind::ReferenceCycle
    }

    /// Whether it is a habit of the exporter, to be reported once for the file.
    pub(super) fn is_habit(self) -> bool {
        matches!(self, ProblemKind::RawText | ProblemKind::LowerCase)
    }
}

impl Problem {
    pub fn new(offset: usize, kind: ProblemKind, message: Message) -> Problem {
        Problem { offset, kind, instance: None, message, is_of_instance: false }
    }

    pub fn in_record(self, number: u64) -> Problem {
        Problem { instance: Some(number), ..self }
    }

    pub fn of_instance(self, number: u64) -> Problem {
        Problem { is_of_instance: true, ..self.in_record(number) }
    }
}

/// Puts problems in file order, with each habit once and floods cut short.
pub(super) fn tidy(problems: &mut Vec<Problem>) {
    problems.sort_by_key(|problem| problem.offset);
    let (mut habits, [mut faults, mut tokens, mut in_header, mut marks]) = (FxHashSet::default(), [0; 4]);
    problems.retain_mut(|problem| {
        let count = match problem.kind {
            ProblemKind::Syntax => &mut faults,
            ProblemKind::Token | ProblemKind::Escape => &mut tokens,
            ProblemKind::Header => &mut in_header,
            ProblemKind::Structure => &mut marks,
            kind => return !kind.is_habit() || habits.insert(kind),
        };
        *count += 1;
        if *count == MOST_LISTED + 1 {
            problem.message = say!("problems-cut-short", most = MOST_LISTED);
        }
        *count <= MOST_LISTED + 1
    });
}
