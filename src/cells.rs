//! The cells of a table, in one piece of memory. The standard's sets alone have thirty thousand.

use std::sync::OnceLock;

#[derive(Default)]
pub struct Cells {
    all: csv::StringRecord,
    /// For each row, the place after its last cell.
    ends: Vec<usize>,
    copied: OnceLock<Vec<Vec<String>>>,
}

impl Cells {
    /// Adds a row with its cells trimmed, unless they are all empty.
    pub fn push(&mut self, row: &csv::StringRecord) {
        if !row.as_slice().trim().is_empty() {
            row.iter().for_each(|cell| self.all.push_field(cell.trim()));
            self.ends.push(self.all.len());
        }
    }

    /// The number of rows.
    pub fn height(&self) -> usize {
        self.ends.len()
    }

    /// The first row.
    pub fn header(&self) -> impl Iterator<Item = &str> {
        self.all.iter().take(self.ends.first().copied().unwrap_or(0))
    }

    /// Empty past the end of the row.
    pub fn get(&self, row: usize, column: usize) -> &str {
        self.row(row).nth(column).map_or("", |place| &self.all[place])
    }

    /// The same as rows of strings, for a table that is small or is read whole.
    pub fn rows(&self) -> &[Vec<String>] {
        let copy = |row| self.row(row).map(|place| self.all[place].to_owned()).collect();
        self.copied.get_or_init(|| (0..self.height()).map(copy).collect())
    }

    fn row(&self, row: usize) -> std::ops::Range<usize> {
        row.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[row]
    }
}
