//! A table as CSV, with whichever separator it was saved with.

use super::Cells;

/// The lines that are looked at to tell the separator.
const FIRST_LINES: usize = 12;

pub fn read(text: &str) -> Result<Cells, csv::Error> {
    // Excel writes a first line such as `sep=;`, and semicolons wherever the comma is the decimal mark.
    let (declared, text) = match text.strip_prefix("sep=").and_then(|rest| rest.split_once('\n')) {
        Some((separator, rest)) => (separator.bytes().next(), rest),
        None => (None, text),
    };
    let separator = declared.unwrap_or_else(|| separator_of(text));
    let mut reader = csv::ReaderBuilder::new();
    let mut reader = reader.has_headers(false).flexible(true).delimiter(separator).from_reader(text.as_bytes());
    let (mut cells, mut record) = (Cells { separator: Some(separator), ..Cells::default() }, csv::StringRecord::new());
    while reader.read_record(&mut record)? {
        // A record's position is before the empty lines that the reader has skipped.
        let (line, start) = record.position().map_or((1, 0), |position| (position.line(), position.byte()));
        let skipped = text.bytes().skip(start as usize).take_while(|byte| b"\r\n".contains(byte));
        cells.push(&record, line as usize + skipped.filter(|&byte| byte == b'\n').count());
    }
    Ok(cells)
}

/// The first that the first line has. That line may be a title, so one that more of the next lines have goes before it.
fn separator_of(text: &str) -> u8 {
    const SEPARATORS: [u8; 3] = *b",;\t";
    fn unquoted(line: &str) -> impl Iterator<Item = u8> {
        line.split('"').step_by(2).flat_map(str::bytes)
    }
    let lines = Vec::from_iter(text.lines().filter(|line| !line.trim().is_empty()).take(FIRST_LINES));
    let first = lines.first().and_then(|line| unquoted(line).find(|byte| SEPARATORS.contains(byte))).unwrap_or(b',');
    let count = |separator| lines.iter().skip(1).filter(|line| unquoted(line).any(|byte| byte == separator)).count();
    let is_in_most =
        |separator: &u8| count(*separator) > count(first).max(1).max(lines.len() / 2 - usize::from(lines.len() > 1));
    SEPARATORS.into_iter().filter(is_in_most).max_by_key(|&separator| count(separator)).unwrap_or(first)
}
