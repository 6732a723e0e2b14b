//! A table as the first visible sheet of an Excel workbook.

use std::collections::BTreeMap;
use std::io::{self, Cursor, Read};

use calamine::{Data, Reader, SheetType, SheetVisible, Xlsx};

use super::Cells;
use crate::message::{Message, say};

/// Of all its parts, unpacked, in bytes.
const LARGEST: u64 = 50_000_000;
/// From the first column to the last that is filled, over all filled rows.
const MOST_CELLS: usize = 2_000_000;

pub fn is_one(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0")
}

pub fn read(bytes: &[u8]) -> Result<Cells, Message> {
    let damaged = |error: &dyn std::fmt::Display| say!("workbook-damaged", error = error.to_string());
    if !bytes.starts_with(b"PK") {
        return Err(say!("workbook-old-or-locked"));
    } else if is_too_large(bytes).map_err(|error| damaged(&error))? {
        return Err(say!("workbook-too-large", megabytes = LARGEST / 1_000_000, cells = MOST_CELLS));
    }
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(|error| damaged(&error))?;
    let mut sheets = book.sheets_metadata().iter();
    let sheet = sheets.find(|sheet| sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible);
    let name = sheet.ok_or_else(|| say!("workbook-without-sheet"))?.name.clone();
    let mut reader = book.worksheet_cells_reader(&name).map_err(|error| damaged(&error))?;
    let (mut rows, mut size, mut length) = (BTreeMap::<u32, Vec<String>>::new(), 0, 0);
    while let Some(cell) = reader.next_cell().map_err(|error| damaged(&error))? {
        let ((row, column), text) = (cell.get_position(), text_of(cell.get_value().clone().into()));
        if text.is_empty() {
            continue;
        }
        let (row, column) = (rows.entry(row).or_default(), column as usize);
        // Many cells may share one long text.
        (size, length) = (size + (column + 1).saturating_sub(row.len()), length + text.len() as u64);
        if size > MOST_CELLS || length > LARGEST {
            return Err(say!("workbook-too-large", megabytes = LARGEST / 1_000_000, cells = MOST_CELLS));
        }
        row.resize(row.len().max(column + 1), String::new());
        row[column] = text;
    }
    let mut cells = Cells::default();
    rows.into_iter().for_each(|(number, row)| cells.push(&row.into(), number as usize + 1));
    Ok(cells)
}

/// The sizes that an archive states may be wrong, so it is unpacked up to the limit.
fn is_too_large(bytes: &[u8]) -> zip::result::ZipResult<bool> {
    let (mut archive, mut size) = (zip::ZipArchive::new(Cursor::new(bytes))?, 0);
    for place in 0..archive.len() {
        size += io::copy(&mut archive.by_index(place)?.take(LARGEST + 1 - size), &mut io::sink())?;
        if size > LARGEST {
            return Ok(true);
        }
    }
    Ok(false)
}

fn text_of(data: Data) -> String {
    match data {
        Data::DateTime(moment) if moment.is_datetime() => match moment.to_ymd_hms_milli() {
            (year, month, day, 0, 0, 0, _) => format!("{year:04}-{month:02}-{day:02}"),
            (year, month, day, hour, minute, second, _) => {
                format!("{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}")
            }
        },
        other => other.to_string(),
    }
}
