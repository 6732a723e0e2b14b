//! Rows of typed cells, as CSV or as the sheets of a workbook.

use std::io::{self, Write};

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, Workbook, Worksheet, XlsxError};

use super::{Cell, Plain, columns};
use crate::message::Lang;

/// Excel's limits: the rows of a sheet below its header, and the UTF-16 units of a cell.
const MOST_ROWS: u32 = 1_048_575;
const LONGEST: usize = 32_767;

#[derive(Default)]
pub enum Field {
    #[default]
    Empty,
    Text(String),
    /// An English word that programs read in CSV, and that a workbook has in its language.
    Word(String),
    Count(u64),
    Number(f64),
    Truth(bool),
}

macro_rules! fields {
    ($($type:ty => $make:expr,)*) => {
        $(impl From<$type> for Field {
            fn from(value: $type) -> Field {
                $make(value)
            }
        })*
    };
}

fields! {
    String => Field::Text,
    &str => |text: &str| Field::Text(text.to_owned()),
    &Option<String> => |text: &Option<String>| text.clone().into(),
    u64 => Field::Count,
    usize => |count| Field::Count(count as u64),
    f64 => Field::Number,
    bool => Field::Truth,
}

impl Field {
    pub fn word(word: &str) -> Field {
        Field::Word(word.to_owned())
    }
}

impl<T: Into<Field>> From<Option<T>> for Field {
    fn from(value: Option<T>) -> Field {
        value.map_or(Field::Empty, Into::into)
    }
}

/// The fields that some values make.
macro_rules! row {
    ($($value:expr),* $(,)?) => { vec![$($crate::report::table::Field::from($value)),*] };
}
pub(super) use row;

impl serde::Serialize for Field {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Field::Empty => serializer.serialize_none(),
            Field::Text(text) | Field::Word(text) => Cell::text(text).serialize(serializer),
            Field::Count(count) => count.serialize(serializer),
            Field::Number(number) => number.serialize(serializer),
            Field::Truth(truth) => truth.serialize(serializer),
        }
    }
}

pub fn write_csv(titles: &[&str], rows: impl IntoIterator<Item = Vec<Field>>, out: &mut dyn Write) -> io::Result<()> {
    let mut table = csv::WriterBuilder::new()
        .has_headers(false)
        .terminator(csv::Terminator::CRLF)
        .from_writer(Vec::from(super::csv::BYTE_ORDER_MARK));
    table.write_record(titles.iter().map(|title| Cell::text(title).into_owned()))?;
    rows.into_iter().try_for_each(|row| table.serialize(row))?;
    out.write_all(&table.into_inner().map_err(|error| error.into_error())?)
}

/// A workbook that is written sheet by sheet. Its rows wait in temporary files.
pub struct Book {
    workbook: Workbook,
    lang: Lang,
    most_rows: u32,
    name: &'static str,
    titles: Vec<String>,
    /// The last sheet, how many of its name there are, and how many rows it has.
    sheet: Option<Worksheet>,
    sheets: usize,
    rows: u32,
}

impl Book {
    pub fn new(lang: Lang) -> Book {
        Book {
            workbook: Workbook::new(),
            lang,
            most_rows: MOST_ROWS,
            name: "",
            titles: Vec::new(),
            sheet: None,
            sheets: 0,
            rows: 0,
        }
    }

    pub fn begin(&mut self, name: &'static str, titles: &[&str]) -> io::Result<()> {
        self.close().map_err(io::Error::other)?;
        (self.name, self.titles, self.sheets) = (name, titles.iter().map(|title| fitted(title)).collect(), 0);
        self.open().map_err(io::Error::other)
    }

    /// Past the last row of a sheet, it goes on in another.
    pub fn add(&mut self, row: Vec<Field>) -> io::Result<()> {
        if self.rows == self.most_rows {
            self.close().and_then(|()| self.open()).map_err(io::Error::other)?;
        }
        self.rows += 1;
        let Some(sheet) = &mut self.sheet else { return Ok(()) };
        for (field, column) in row.into_iter().zip(0..) {
            let written = match field {
                Field::Empty => continue,
                Field::Text(text) => sheet.write_string(self.rows, column, fitted(&text)),
                Field::Word(word) => sheet.write_string(self.rows, column, self.lang.label("status", &word)),
                Field::Count(count) if count >> f64::MANTISSA_DIGITS > 0 => {
                    sheet.write_string(self.rows, column, count.to_string())
                }
                Field::Count(count) => sheet.write_number(self.rows, column, count as f64),
                Field::Number(number) => sheet.write_number(self.rows, column, number),
                Field::Truth(truth) => sheet.write_boolean(self.rows, column, truth),
            };
            written.map_err(io::Error::other)?;
        }
        Ok(())
    }

    pub fn sheet(
        &mut self,
        name: &'static str,
        titles: &[&str],
        rows: impl IntoIterator<Item = Vec<Field>>,
    ) -> io::Result<()> {
        self.begin(name, titles)?;
        rows.into_iter().try_for_each(|row| self.add(row))
    }

    /// It has a fixed date, so that one model gives one workbook.
    pub fn write(mut self, out: &mut dyn Write) -> io::Result<()> {
        let saved = self.close().and_then(|()| ExcelDateTime::from_ymd(1980, 1, 1)).and_then(|date| {
            self.workbook.set_properties(&DocProperties::new().set_creation_datetime(&date)).save_to_buffer()
        });
        out.write_all(&saved.map_err(io::Error::other)?)
    }

    fn open(&mut self) -> Result<(), XlsxError> {
        (self.sheets, self.rows) = (self.sheets + 1, 0);
        let mut sheet = self.workbook.new_worksheet_with_constant_memory()?;
        let name = self.lang.label("sheet", self.name);
        sheet.set_name(if self.sheets == 1 { name.into() } else { format!("{name} {}", self.sheets) })?;
        sheet.set_freeze_panes(1, 0)?;
        for (title, column) in self.titles.iter().zip(0..) {
            let shown = self.lang.label("column", title);
            sheet.set_column_width(column, width(title, &shown))?;
            sheet.write_string_with_format(
                0,
                column,
                shown,
                &Format::new().set_bold().set_background_color(0xEEF1F4),
            )?;
        }
        self.sheet = Some(sheet);
        Ok(())
    }

    fn close(&mut self) -> Result<(), XlsxError> {
        if let Some(mut sheet) = self.sheet.take() {
            sheet.autofilter(0, 0, self.rows, self.titles.len() as u16 - 1)?;
            self.workbook.push_worksheet(sheet);
        }
        Ok(())
    }
}

/// In characters.
fn width(title: &str, shown: &str) -> u16 {
    match title {
        "message" | "reason" | "fix" | "why" => 70,
        "title" | "name" | "material" | "scenario" | "model" | "description" => 36,
        "global_id" | "entity" | "class" | "issue" | "fixed_by" => 26,
        _ => columns::width(shown).clamp(8, 70) as u16 + 4,
    }
}

fn fitted(text: &str) -> String {
    let (text, mut units) = (Plain(text).text(), 0);
    let end = text.find(|own: char| {
        units += own.len_utf16();
        units >= LONGEST
    });
    end.map_or_else(|| text.to_string(), |end| format!("{}…", &text[..end]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_go_on_in_another_sheet() {
        let mut book = Book { most_rows: 2, ..Book::new(Lang::ENGLISH) };
        book.sheet("Findings", &["line"], (0..5_u64).map(|line| row![line])).unwrap();
        book.close().unwrap();
        let names = Vec::from_iter(book.workbook.worksheets().iter().map(Worksheet::name));
        assert_eq!((names, book.rows), (["Findings", "Findings 2", "Findings 3"].map(String::from).to_vec(), 1));
    }

    #[test]
    fn a_text_is_cut_to_what_a_cell_holds() {
        assert_eq!(fitted(&"𠮷".repeat(20_000)).encode_utf16().count(), LONGEST);
    }
}
