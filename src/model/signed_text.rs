//! Whether a model is the one that its signed text describes.
//!
//! Control characters are not signed, but the reader minds them: one in the `*/` of a comment keeps it open over the
//! records that follow, and one in a string changes a name.

use super::Model;
use crate::signature::is_signed;
use crate::spf::token;

impl Model {
    /// The offset from which the file, as it was read, has other statements than it has without control characters.
    pub(crate) fn departure_from_signed_text(&self) -> Option<usize> {
        let bytes = self.bytes();
        if has_only_plain_line_ends(bytes) {
            return None;
        }
        let stripped = Vec::from_iter(bytes.iter().copied().filter(|&byte| is_signed(byte)));
        let Ok(signed) = Model::read_with(stripped.into(), None, &Default::default(), self.stop()) else {
            return Some(0);
        };
        let (read, meant) = (self.statement_starts(), signed.statement_starts());
        let differs = |&(&one, &other): &(&usize, &usize)| statement(bytes, one) != statement(signed.bytes(), other);
        match read.iter().zip(&meant).find(differs) {
            Some((&start, _)) => Some(start),
            None if read.len() == meant.len() => None,
            None => Some(read.get(meant.len()).or(read.last()).copied().unwrap_or(0)),
        }
    }

    /// Of the header's entities and the records, in file order.
    fn statement_starts(&self) -> Vec<usize> {
        let header = self.header().entities.iter().map(|entity| entity.start);
        let mut starts = Vec::from_iter(header.chain(self.store.records.iter().map(|record| record.start())));
        starts.sort_unstable();
        starts
    }
}

/// A line end after a semicolon splits no token and no delimiter, and is no part of a string.
fn has_only_plain_line_ends(bytes: &[u8]) -> bool {
    bytes.windows(2).all(|pair| is_signed(pair[1]) || matches!(pair, [b';' | b'\r' | b'\n', b'\r' | b'\n']))
}

/// A statement without its blanks, comments and line ends.
fn statement(bytes: &[u8], start: usize) -> Vec<u8> {
    let (mut text, mut offset) = (Vec::new(), start);
    while let Some(&byte) = bytes.get(offset).filter(|&&byte| byte != b';') {
        let last = if byte == b'\'' { token::closing_quote(bytes, offset).min(bytes.len() - 1) } else { offset };
        text.extend(bytes[offset..=last].iter().filter(|byte| !matches!(byte, b'\r' | b'\n')));
        offset = token::skip_blank(bytes, last + 1);
    }
    text
}
