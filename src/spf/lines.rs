//! Byte offsets to lines and columns.

use std::borrow::Cow;
use std::ops::Range;

use rayon::prelude::*;

use super::{CodePage, Ranks};

const BLOCK: usize = 1024;

/// A sparse index of line starts.
pub struct Lines {
    /// LF, or CR in a file that has no LF.
    terminator: u8,
    /// For each block: the lines before it, and where the line that runs into it starts.
    blocks: Vec<(usize, usize)>,
}

impl Lines {
    pub fn new(bytes: &[u8]) -> Lines {
        let terminator = terminator(bytes);
        Lines::of(terminator, bytes.chunks(BLOCK).enumerate().map(|block| survey(terminator, block)).collect())
    }

    /// The same, on every thread.
    pub fn in_parallel(bytes: &[u8]) -> Lines {
        let (terminator, blocks) = (terminator(bytes), bytes.par_chunks(BLOCK).with_min_len(1024).enumerate());
        Lines::of(terminator, blocks.map(|block| survey(terminator, block)).collect())
    }

    /// From what each block holds to what lies before it.
    fn of(terminator: u8, mut blocks: Vec<(usize, usize)>) -> Lines {
        let mut before = (0, 0);
        for block in &mut blocks {
            (*block, before) = (before, (before.0 + block.0, before.1.max(block.1)));
        }
        blocks.reserve_exact(1);
        blocks.push(before);
        Lines { terminator, blocks }
    }

    /// The line and the column in bytes, both from one.
    pub fn locate(&self, bytes: &[u8], offset: usize) -> (usize, usize) {
        let offset = offset.min(bytes.len());
        let from = offset / BLOCK * BLOCK;
        let (before, start) = advance(self.blocks[offset / BLOCK], self.terminator, &bytes[from..offset], from);
        (before + 1, offset - start + 1)
    }

    pub fn line(&self, bytes: &[u8], offset: usize) -> usize {
        let in_block = &bytes[offset / BLOCK * BLOCK..offset];
        self.blocks[offset / BLOCK].0 + memchr::memchr_iter(self.terminator, in_block).count() + 1
    }

    /// The offset at which a line starts; the end of the bytes if they have no such line.
    pub fn start(&self, bytes: &[u8], line: usize) -> usize {
        let block = self.blocks.partition_point(|&(before, _)| before < line).saturating_sub(1);
        let (before, start) = self.blocks[block];
        let later = memchr::memchr_iter(self.terminator, &bytes[start..]).map(|end| start + end + 1);
        std::iter::once(start).chain(later).nth(line.saturating_sub(before + 1)).unwrap_or(bytes.len())
    }
}

/// Some bytes as the file has them: `raised` has the offsets of the letters that reading has put in upper case.
pub fn as_written<'b>(bytes: &'b [u8], raised: &Ranks, span: Range<usize>) -> Cow<'b, [u8]> {
    if raised.len() == 0 {
        return bytes[span].into();
    }
    span.map(|at| if raised.get(at as u64).is_some() { bytes[at].to_ascii_lowercase() } else { bytes[at] }).collect()
}

/// The text around an offset, within its line, as it was written.
pub fn excerpt(bytes: &[u8], raised: &Ranks, page: CodePage, offset: usize) -> String {
    const REACH: usize = 50;
    let offset = offset.min(bytes.len());
    let in_line = |byte: &&u8| !matches!(byte, b'\n' | b'\r');
    let before = bytes[..offset].iter().rev().take(REACH).take_while(in_line).count();
    let after = bytes[offset..].iter().take(REACH).take_while(in_line).count();
    // A cut inside a UTF-8 character would have the rest read as Windows-1252.
    let continues = |offset: usize| bytes.get(offset).is_some_and(|byte| byte & 0xC0 == 0x80);
    let whole = |cut: usize| (cut..cut + 3).find(|&offset| !continues(offset)).unwrap_or(cut + 3);
    // In a national code page, only an ASCII byte is sure to end a character.
    let follows_ascii = |&cut: &usize| cut == 0 || bytes[cut - 1].is_ascii();
    let span = match page.national {
        Some(_) => (offset - before..offset).find(follows_ascii).unwrap_or(offset)..offset + after,
        None => whole(offset - before)..whole(offset + after),
    };
    let written = as_written(bytes, raised, span);
    let text = page.characters(&written);
    let dots = |length| if length == REACH { "…" } else { "" };
    format!("{}{}{}", dots(before), text.trim(), dots(after))
}

fn terminator(bytes: &[u8]) -> u8 {
    if memchr::memchr(b'\n', bytes).is_some() { b'\n' } else { b'\r' }
}

/// How many lines end in a block, and where the last of those that start in it does, or else 0.
fn survey(terminator: u8, (number, block): (usize, &[u8])) -> (usize, usize) {
    advance((0, 0), terminator, block, number * BLOCK)
}

fn advance((lines, start): (usize, usize), terminator: u8, part: &[u8], offset: usize) -> (usize, usize) {
    let start = memchr::memrchr(terminator, part).map_or(start, |last| offset + last + 1);
    (lines + memchr::memchr_iter(terminator, part).count(), start)
}
