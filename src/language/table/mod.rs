//! A column of a table, with its cells read and its rows found by key.

mod range;

use std::sync::OnceLock;

pub use range::KeyRange;
use rustc_hash::FxHashMap;

use super::syntax::ColumnName;
use super::text::{canonical, loosely, with_plain_digits};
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
    /// `table` is what a refusal calls it.
    pub fn read(
        table: &Message,
        rows: &[Vec<String>],
        name: &ColumnName,
        is_looked_up: bool,
    ) -> Result<Cells, Diagnostic> {
        let (place, unit, key_unit, rows) = match name {
            ColumnName::All => {
                let cells = rows.iter().flatten().map(|text| Cell::read(text.trim(), None)).collect();
                return Ok(Cells { cells, ..Cells::default() });
            }
            ColumnName::Numbered(number) if rows.iter().all(|row| row.len() < *number) => {
                return Err(say!("table-has-no-column-number", table, number = *number).into());
            }
            ColumnName::Numbered(number) => (number - 1, None, None, rows),
            ColumnName::Headed(name) => {
                let (header, rows) = rows.split_first().ok_or_else(|| say!("table-has-nothing", table))?;
                let (place, unit) = find(table, header, name)?;
                (place, unit, header.first().and_then(|title| unit_of(title)), rows)
            }
        };
        let mut cells: Vec<Cell> =
            rows.iter().map(|row| Cell::read(row.get(place).map_or("", |cell| cell.trim()), unit.as_ref())).collect();
        // Beside decimal commas, the point in `2.400` may mark thousands.
        if cells.iter().any(|cell| cell.measure.is_some() && cell.text.contains(',')) {
            cells.iter_mut().filter(|cell| may_mark_thousands(&cell.text, '.')).for_each(|cell| cell.measure = None);
        }
        if cells.iter().all(|cell| cell.text.is_empty()) {
            return Err(say!("table-has-nothing", table).into());
        }
        let key = |row: &Vec<String>| Cell::read(row.first().map_or("", |cell| cell.trim()), key_unit.as_ref());
        let keys = if is_looked_up { rows.iter().map(key).collect() } else { Vec::new() };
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

/// A header as a name and what stands in its brackets: `min_area (m²)`, `min_area [m²]` or `面積（㎡）`.
fn split(title: &str) -> (&str, Option<&str>) {
    let parts =
        title.strip_suffix([')', ']', '）', '］', '】']).and_then(|rest| rest.split_once(['(', '[', '（', '［', '【']));
    parts.map_or((title, None), |(name, unit)| (name.trim(), Some(unit.trim())))
}

fn unit_of(title: &str) -> Option<Unit> {
    split(title).1.and_then(Unit::parse)
}

/// The place of a column, and the unit in its header.
fn find(table: &Message, header: &[String], name: &str) -> Result<(usize, Option<Unit>), Diagnostic> {
    let (header, name) = (Vec::from_iter(header.iter().map(canonical)), &*canonical(name));
    let exact = header.iter().position(|title| title == name);
    let mut places = (0..header.len()).filter(|&place| split(&header[place]).0 == name);
    let place = match (exact, places.next(), places.next()) {
        (_, Some(_), Some(_)) if exact.is_none_or(|exact| header[exact + 1..].contains(&header[exact])) => {
            return Err(say!("table-has-two-columns", table, name).into());
        }
        (Some(place), ..) | (None, Some(place), _) => place,
        (None, None, _) => {
            let names = || header.iter().map(|title| split(title).0);
            return Err(Diagnostic::new(say!("table-has-no-column", table, name, names = all_of(names())))
                .hint(did_you_mean(name, names())));
        }
    };
    Ok((place, unit_of(&header[place])))
}

impl Cell {
    fn read(text: &str, header_unit: Option<&Unit>) -> Cell {
        Cell { text: canonical(text).into_owned(), measure: measure(text, header_unit) }
    }

    pub fn truth(&self) -> Option<bool> {
        self.text.to_ascii_lowercase().parse().ok()
    }
}

fn may_mark_thousands(text: &str, mark: char) -> bool {
    let has_three = |rest: &str| rest.bytes().take_while(u8::is_ascii_digit).count() == 3;
    text.split_once(mark).is_some_and(|(whole, rest)| whole != "0" && has_three(rest))
}

/// A decimal comma is understood, unless it could as well mark thousands.
fn measure(text: &str, header_unit: Option<&Unit>) -> Option<Measure> {
    let text = &*with_plain_digits(text);
    let text = (!may_mark_thousands(text, ',')).then(|| text.replacen(',', ".", 1))?;
    let (number, length) = fast_float2::parse_partial::<f64, _>(&text).ok().filter(|(number, _)| number.is_finite())?;
    let unit = match text[length..].trim() {
        "" => header_unit.cloned(),
        symbol => Some(Unit::parse(symbol)?),
    };
    Some(Measure { number, unit })
}

/// The measures in a table's second column, in SI, each with the first cell of its row. There may be a header.
/// A number without a unit is in `unit`.
pub fn measures(name: &str, rows: &[Vec<String>], unit: &str) -> Result<Vec<(String, f64)>, Diagnostic> {
    let (table, wanted) =
        (say!("the-table", name), Unit::parse(unit).ok_or_else(|| say!("is-no-unit", symbol = unit))?);
    let header =
        rows.first().and_then(|row| row.get(1)).filter(|cell| !cell.starts_with(|first: char| first.is_ascii_digit()));
    let name = header.map_or(ColumnName::Numbered(2), |header| ColumnName::Headed(header.clone()));
    let cells = Cells::read(&table, rows, &name, true)?.cells;
    let read = |(row, cell): (&Vec<String>, Cell)| {
        let measure = cell.measure.map(|measure| Measure { unit: measure.unit.or(Some(wanted.clone())), ..measure });
        let measure = measure.filter(|measure| measure.dimension() == wanted.dimension && measure.number > 0.0);
        let refusal = || say!("table-needs-amount", table = &table, cell = &cell.text, key = &row[0], unit);
        Ok((row[0].clone(), measure.ok_or_else(refusal)?.in_si()))
    };
    rows[usize::from(header.is_some())..]
        .iter()
        .zip(cells)
        .filter(|(_, cell)| !cell.text.is_empty())
        .map(read)
        .collect()
}
