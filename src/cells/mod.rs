//! The cells of a table, in one piece of memory. The standard's sets alone have thirty thousand.

pub mod text;
pub mod workbook;

use std::sync::OnceLock;

#[derive(Default)]
pub struct Cells {
    text: String,
    /// Where each cell starts in the text, before it is trimmed.
    starts: Vec<usize>,
    /// For each row, the place after its last cell.
    ends: Vec<usize>,
    /// For each row, its number in the file, from 1.
    lines: Vec<usize>,
    /// Between the cells of a CSV file.
    separator: Option<u8>,
    copied: OnceLock<Vec<Vec<String>>>,
}

impl Cells {
    /// Adds a row, unless all its cells are blank.
    pub fn push(&mut self, row: &csv::StringRecord, line: usize) {
        if !row.as_slice().trim_start().is_empty() {
            let start = self.text.len();
            self.starts.extend((0..).map_while(|cell| row.range(cell)).map(|span| start + span.start));
            self.text.push_str(row.as_slice());
            self.ends.push(self.starts.len());
            self.lines.push(line);
        }
    }

    pub fn lines(&self) -> &[usize] {
        &self.lines
    }

    pub fn separator(&self) -> Option<u8> {
        self.separator
    }

    /// The number of rows.
    pub fn height(&self) -> usize {
        self.ends.len()
    }

    /// The cells of a row, trimmed.
    pub fn row(&self, row: usize) -> impl Iterator<Item = &str> {
        self.places(row).map(|place| self.cell(place))
    }

    /// Empty past the end of the row.
    pub fn get(&self, row: usize, column: usize) -> &str {
        self.places(row).nth(column).map_or("", |place| self.cell(place))
    }

    /// The same as rows of strings, for a table that is small or is read whole.
    pub fn rows(&self) -> &[Vec<String>] {
        self.copied.get_or_init(|| (0..self.height()).map(|row| self.row(row).map(str::to_owned).collect()).collect())
    }

    fn places(&self, row: usize) -> std::ops::Range<usize> {
        row.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[row]
    }

    fn cell(&self, place: usize) -> &str {
        self.text[self.starts[place]..self.starts.get(place + 1).copied().unwrap_or(self.text.len())].trim()
    }
}
