//! Lines text up in a terminal, where a character of Chinese, Japanese or Korean takes two cells.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

pub fn width(text: &str) -> usize {
    text.width()
}

/// What fills a column up.
fn padding(text: &str, room: usize) -> String {
    " ".repeat(room.saturating_sub(width(text)))
}

pub fn left(text: &str, room: usize) -> String {
    format!("{text}{}", padding(text, room))
}

pub fn right(text: &str, room: usize) -> String {
    padding(text, room) + text
}

/// That of the widest cell in each column.
pub fn widths(lines: &[Vec<String>]) -> Vec<usize> {
    let widest = |column: usize| lines.iter().map(|line| width(&line[column])).max().unwrap_or(0);
    (0..lines.first().map_or(0, Vec::len)).map(widest).collect()
}

/// The first `texts` columns are set to the left, and the others to the right.
pub fn write(lines: &[Vec<String>], texts: usize, out: &mut dyn Write) -> io::Result<()> {
    let widths = widths(lines);
    let cell = |(column, cell): (usize, &String)| if column < texts { left } else { right }(cell, widths[column]);
    for line in lines {
        writeln!(out, "{}", Vec::from_iter(line.iter().enumerate().map(cell)).join("  ").trim_end())?;
    }
    Ok(())
}
