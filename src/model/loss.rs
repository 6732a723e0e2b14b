//! Says where a file could not be read, for the commands that write no report.

use super::{Model, Unreadable};
use crate::message::{Lang, say};

impl Unreadable {
    /// `path:line:column: cause`, as far as they are known.
    pub fn words(&self, path: &str, lang: Lang) -> String {
        match self.place {
            Some((line, column)) => format!("{path}:{line}:{column}: {}", self.message.words(lang)),
            None => format!("{path}: {}", self.message.words(lang)),
        }
    }
}

impl Model {
    /// Where a part of it could not be read.
    pub(crate) fn loss(&self, path: &str, lang: Lang) -> Option<String> {
        let mut losses = self.problems().iter().filter(|problem| problem.kind.loses_data());
        let first = losses.next()?;
        let ((line, column), more) = (self.locate(first.offset), losses.count());
        let problem = say!("first-loss", problem = self.describe(first), more);
        Some(format!("{path}:{line}:{column}: {}", problem.words(lang)))
    }
}
