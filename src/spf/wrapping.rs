//! Line breaks inside tokens, which the standard allows (clause 5.6) and few exporters write.

use super::resume::next_statement;

fn is_break(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

/// Whether the statement at `start`, which failed at `fault`, parses once its lines are joined.
pub fn explains(bytes: &[u8], start: usize, fault: usize, parses: impl Fn(&[u8]) -> bool) -> bool {
    const LONGEST_TOKEN: usize = 64;
    let near = &bytes[fault.saturating_sub(2).min(bytes.len())..bytes.len().min(fault + LONGEST_TOKEN)];
    if !near.iter().copied().any(is_break) {
        return false;
    }
    let mut statement = bytes[start..next_statement(bytes, fault + 1)].to_vec();
    join(&mut statement);
    parses(&statement)
}

/// Has each line break that may split a token wait until the next semicolon, so that records
/// still start on the same lines.
pub fn join(bytes: &mut [u8]) {
    let (mut written, mut waiting) = (0, Vec::new());
    for read in 0..bytes.len() {
        let byte = bytes[read];
        let between_tokens =
            matches!(bytes[..written], [.., b';' | b',' | b'(' | b')' | b' ' | b'\n' | b'\r'] | [.., b'*', b'/']);
        if is_break(byte) && !between_tokens {
            waiting.push(byte);
        } else {
            bytes[written] = byte;
            written += 1;
        }
        if byte == b';' || read + 1 == bytes.len() {
            bytes[written..=read].copy_from_slice(&waiting);
            waiting.clear();
            written = read + 1;
        }
    }
}
