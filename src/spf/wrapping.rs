//! Line breaks inside tokens, which the standard allows (clause 5.6) and few exporters write.

use super::{Problem, ProblemKind};

fn is_break(byte: &u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

/// Whether a line break could be what caused this problem.
pub fn may_explain(bytes: &[u8], problem: &Problem) -> bool {
    const LONGEST_TOKEN: usize = 64;
    let around = problem.offset.saturating_sub(2)..bytes.len().min(problem.offset + LONGEST_TOKEN);
    problem.kind == ProblemKind::Syntax && bytes.get(around).is_some_and(|near| near.iter().any(is_break))
}

/// A copy in which each line break that may split a token waits until the next semicolon, so
/// that records still start on the same lines.
pub fn joined(bytes: &[u8]) -> Vec<u8> {
    let mut joined = Vec::with_capacity(bytes.len());
    let mut waiting = Vec::new();
    for &byte in bytes {
        let between_tokens =
            matches!(joined[..], [.., b';' | b',' | b'(' | b')' | b' ' | b'\n' | b'\r'] | [.., b'*', b'/']);
        if is_break(&byte) && !between_tokens {
            waiting.push(byte);
        } else {
            joined.push(byte);
        }
        if byte == b';' {
            joined.append(&mut waiting);
        }
    }
    joined.append(&mut waiting);
    joined
}
