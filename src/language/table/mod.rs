//! A column of a table, with its cells read and its rows found by key.

mod number;
mod range;
mod sheet;

use std::sync::OnceLock;

pub use range::KeyRange;
use rustc_hash::FxHashMap;
pub use sheet::{Column, Sheet, Title};

use super::syntax::ColumnName;
use super::text::{canonical, loosely};
use super::units::{Measure, Unit};
use crate::engine::{Diagnostic, did_you_mean};
use crate::ids::Pattern;
use crate::message::{Message, all_of, say};

#[derive(Default)]
pub struct Cells {
    /// One for each row, empty or not.
    pub cells: Vec<Cell>,
    /// The first cell of each row, if the column is looked up.
    pub keys: Vec<Cell>,
    /// The keys that are ranges, each with its row.
    pub ranges: Vec<(usize, KeyRange)>,
    /// The rows by what [`loosely`] makes of their cells, and of their keys.
    loose: [OnceLock<FxHashMap<String, usize>>; 2],
    /// The cells as patterns, if they are used so.
    pub patterns: Vec<Pattern>,
}

/// A cell is whatever it is compared with: a text, a number or a boolean.
pub struct Cell {
    pub text: String,
    pub measure: Option<Measure>,
}

impl Cells {
    pub fn read(sheet: &Sheet, name: &ColumnName, is_looked_up: bool) -> Result<Cells, Diagnostic> {
        let table = &sheet.name;
        let (sheet, place, key_place) = match name {
            ColumnName::All => {
                let columns = Vec::from_iter((0..sheet.width()).map(|place| sheet.column(place)));
                let cells = sheet.body().flat_map(|row| columns.iter().map(move |column| Cell::of(column, row)));
                return Ok(Cells { cells: cells.collect::<Result<_, _>>()?, ..Cells::default() });
            }
            ColumnName::Numbered(number) if sheet.width() < *number => {
                return Err(say!("table-has-no-column-number", table, number = *number).into());
            }
            ColumnName::Numbered(number) => (sheet.clone(), number - 1, 0),
            ColumnName::Headed(name) => {
                let name = canonical(name);
                let sheet =
                    sheet.with_header(|title| canonical(title) == name || Title::of(&canonical(title)).name == name);
                sheet.expect_no_split_number()?;
                let (place, key_place) = (find(table, sheet.header(), &name)?, sheet.first_column());
                (sheet, place, key_place)
            }
        };
        let (column, key_column) = (sheet.column(place), sheet.column(key_place));
        let read = |column: &Column| sheet.body().map(|row| Cell::of(column, row)).collect::<Result<Vec<Cell>, _>>();
        let cells = read(&column)?;
        if cells.iter().all(|cell| cell.text.is_empty()) {
            return Err(say!("table-has-nothing", table).into());
        }
        let (keys, key_unit) =
            (if is_looked_up { read(&key_column)? } else { Vec::new() }, key_column.unit.and_then(Unit::parse));
        let mut seen = FxHashMap::default();
        for (row, key) in keys.iter().enumerate() {
            if seen.insert(&key.text, row).is_some_and(|earlier| cells[earlier].text != cells[row].text) {
                return Err(say!("table-rows-disagree", table, key = &key.text).into());
            }
        }
        let range = |(row, key): (usize, &Cell)| Some((row, KeyRange::read(&key.text, key_unit.as_ref())?));
        let ranges = keys.iter().enumerate().filter(|(_, key)| key.measure.is_none()).filter_map(range).collect();
        Ok(Cells { cells, keys, ranges, ..Cells::default() })
    }

    /// A cell that differs from a text at most in letter case or in what stands between its words.
    pub fn cell_like(&self, text: &str) -> Option<&Cell> {
        like(&self.loose[0], &self.cells, text)
    }

    pub fn has_key_like(&self, text: &str) -> bool {
        like(&self.loose[1], &self.keys, text).is_some()
    }

    pub fn filled(&self) -> impl Iterator<Item = &Cell> {
        self.cells.iter().filter(|cell| !cell.text.is_empty())
    }
}

fn like<'c>(index: &OnceLock<FxHashMap<String, usize>>, cells: &'c [Cell], text: &str) -> Option<&'c Cell> {
    let index = index.get_or_init(|| {
        cells.iter().enumerate().rev().map(|(row, cell)| (loosely(&cell.text).collect(), row)).collect()
    });
    index.get(&String::from_iter(loosely(text))).map(|&row| &cells[row]).filter(|cell| !cell.text.is_empty())
}

/// The place of a column.
fn find(table: &Message, header: &[String], name: &str) -> Result<usize, Diagnostic> {
    let header = Vec::from_iter(header.iter().map(canonical));
    let exact = header.iter().position(|title| title == name);
    let mut places = (0..header.len()).filter(|&place| Title::of(&header[place]).name == name);
    match (exact, places.next(), places.next()) {
        (_, Some(_), Some(_)) if exact.is_none_or(|exact| header[exact + 1..].contains(&header[exact])) => {
            Err(say!("table-has-two-columns", table, name).into())
        }
        (Some(place), ..) | (None, Some(place), _) => Ok(place),
        (None, None, _) => {
            let names = || header.iter().map(|title| Title::of(title).name).filter(|name| !name.is_empty());
            Err(Diagnostic::new(say!("table-has-no-column", table, name, names = all_of(names())))
                .hint(did_you_mean(name, names())))
        }
    }
}

impl Cell {
    /// A number that can be read in two ways is refused if it has a unit. Without one it may be a code, and is only a text.
    pub fn of(column: &Column, row: usize) -> Result<Cell, Message> {
        let has_unit = column.unit_in(row).and_then(Unit::parse).is_some();
        let measure = column.measure(row).or_else(|cause| if has_unit { Err(cause) } else { Ok(None) })?;
        Ok(Cell { text: canonical(column.text(row)).into_owned(), measure })
    }

    pub fn truth(&self) -> Option<bool> {
        self.text.to_ascii_lowercase().parse().ok()
    }
}

/// One end of a range.
fn measure(text: &str, header_unit: Option<&Unit>) -> Option<Measure> {
    let number::Written::Number(number, symbol) = number::Marks::of([text].into_iter(), false).read(text) else {
        return None;
    };
    let unit = if symbol.is_empty() { header_unit.cloned() } else { Some(Unit::parse(&symbol)?) };
    Some(Measure { number, unit })
}
