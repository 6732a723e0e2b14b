//! A table as people lay it out: a header that may have a title above it, and units wherever they fit.

use super::number::{Marks, Written};
use crate::language::text::{canonical, loosely};
use crate::language::units::{Measure, Unit};
use crate::message::{Message, say};

/// The rows in which a header is looked for.
const FIRST_ROWS: usize = 30;
const UNIT_TITLES: [&str; 9] =
    ["unit", "units", "declaredunit", "einheit", "bezugseinheit", "eenheid", "unité", "unite", "単位"];

/// The rows of a file or of a data table, without the empty ones.
#[derive(Clone)]
pub struct Sheet<'t> {
    /// What a refusal calls it.
    pub name: Message,
    rows: &'t [Vec<String>],
    /// The number of each row in its file. A data table has none.
    lines: &'t [usize],
    separator: Option<u8>,
    header: Option<usize>,
}

/// What a header says of a column.
#[derive(Clone, Copy)]
pub struct Title<'t> {
    pub name: &'t str,
    pub unit: Option<&'t str>,
}

/// One column, with all that bears on how its numbers are read.
pub struct Column<'s, 't> {
    sheet: &'s Sheet<'t>,
    pub place: usize,
    pub unit: Option<&'t str>,
    /// The place of a column that gives each row's unit.
    pub unit_column: Option<usize>,
    marks: Marks,
}

impl<'t> Title<'t> {
    /// `area (m²)`, `area [m²]`, `面積（㎡）`, `area in m2` or `density, t/m3`.
    pub fn of(text: &'t str) -> Title<'t> {
        let inside = text
            .strip_suffix([')', ']', '）', '］', '】'])
            .and_then(|rest| rest.split_once(['(', '[', '（', '［', '【']));
        let is_part_of_unit = |name: &str| name.ends_with('/') && name.contains(char::is_whitespace);
        let bracketed = inside.filter(|(name, _)| !is_part_of_unit(name));
        // A capital letter alone names a class or a phase more often than a unit.
        let is_unit = |text: &str| {
            (text.chars().count() > 1 || !text.starts_with(char::is_uppercase))
                && !text.starts_with("in ")
                && Unit::parse(text).is_some()
        };
        let mut ends = text
            .match_indices(|letter: char| letter.is_whitespace() || letter == '_')
            .map(|(place, gap)| (&text[..place], &text[place + gap.len()..]));
        match bracketed.or_else(|| ends.find(|(_, unit)| is_unit(unit))) {
            Some((name, unit)) => {
                let name = name.trim_end_matches(|last: char| last.is_whitespace() || ",/".contains(last));
                Title {
                    name: name.strip_suffix(" in").unwrap_or(name),
                    unit: Some(unit.trim().trim_start_matches("in ")),
                }
            }
            None => Title { name: text, unit: None },
        }
    }

    /// Whether it is one of some words, which are in lower case and have no spaces.
    pub fn is_one_of(self, words: &[&str]) -> bool {
        words.contains(&String::from_iter(loosely(&canonical(self.name))).as_str())
    }
}

impl<'t> Sheet<'t> {
    pub fn of_file(name: &str, cells: &'t crate::cells::Cells) -> Sheet<'t> {
        Sheet {
            name: say!("the-table", name),
            rows: cells.rows(),
            lines: cells.lines(),
            separator: cells.separator(),
            header: None,
        }
    }

    pub fn of_step(rows: &'t [Vec<String>]) -> Sheet<'t> {
        Sheet { name: say!("the-data-table"), rows, lines: &[], separator: None, header: None }
    }

    /// Takes the first row with a wanted title for the header, or else the first of the widest. What stands above a
    /// header is narrower than it, or is set off by an empty row.
    pub fn with_header(&self, is_wanted: impl Fn(&str) -> bool) -> Sheet<'t> {
        let width = |row: usize| self.rows[row].iter().filter(|cell| !cell.trim().is_empty()).count();
        let follows_gap = |row: usize| row > 0 && self.line(row) > self.line(row - 1) + 1;
        let candidates = (0..self.rows.len().min(FIRST_ROWS))
            .filter(|&row| follows_gap(row) || (0..row).all(|above| width(above) < width(row)));
        let (is_title, is_wide) =
            (|row: &usize| self.rows[*row].iter().any(|cell| is_wanted(cell.trim())), |row: &usize| width(*row) > 1);
        let wanted = candidates.clone().filter(is_title);
        // A title may be the very word that heads a column.
        let header =
            wanted.clone().find(is_wide).or_else(|| wanted.clone().next()).or_else(|| candidates.clone().find(is_wide));
        Sheet { header: Some(header.unwrap_or(0)), ..self.clone() }
    }

    pub fn header(&self) -> &'t [String] {
        self.header.and_then(|row| self.rows.get(row)).map_or(&[], Vec::as_slice)
    }

    /// The places of the rows below the header, and below a row of units.
    pub fn body(&self) -> std::ops::Range<usize> {
        let last_of_head = self.unit_row().or(self.header);
        last_of_head.map_or(0, |row| row + 1).min(self.rows.len())..self.rows.len()
    }

    pub fn width(&self) -> usize {
        self.rows.iter().map(Vec::len).max().unwrap_or(0)
    }

    pub fn cell(&self, row: usize, place: usize) -> &'t str {
        self.rows[row].get(place).map_or("", |cell| cell.trim())
    }

    /// The first column that has anything from the header down.
    pub fn first_column(&self) -> usize {
        let rows = self.rows.iter().skip(self.header.unwrap_or(0));
        rows.filter_map(|row| row.iter().position(|cell| !cell.trim().is_empty())).min().unwrap_or(0)
    }

    /// A row just below the header that has no key, and only units.
    fn unit_row(&self) -> Option<usize> {
        let row = self.header.map(|header| header + 1).filter(|row| *row < self.rows.len())?;
        let key = self.header().iter().position(|title| !title.trim().is_empty())?;
        let mut filled = self.rows[row]
            .iter()
            .map(|cell| without_brackets(cell))
            .filter(|cell| !["", "-"].contains(cell))
            .peekable();
        (self.cell(row, key).is_empty() && filled.peek().is_some() && filled.all(|cell| Unit::parse(cell).is_some()))
            .then_some(row)
    }

    pub fn line(&self, row: usize) -> usize {
        self.lines.get(row).copied().unwrap_or(row + 1)
    }

    /// `B7`, as a spreadsheet calls it.
    pub fn address(&self, row: usize, place: usize) -> String {
        let places = std::iter::successors(Some(place), |place| (place / 26).checked_sub(1));
        let letters = Vec::from_iter(places.map(|place| char::from(b'A' + (place % 26) as u8)));
        format!("{}{}", String::from_iter(letters.into_iter().rev()), self.line(row))
    }

    /// Says what is wrong with a cell.
    pub fn about(&self, row: usize, place: usize, cause: Message) -> Message {
        say!("table-cell", table = &self.name, cell = self.address(row, place), text = self.cell(row, place), cause)
    }

    /// Refuses a row whose decimal comma has made two cells of one.
    pub fn expect_no_split_number(&self) -> Result<(), Message> {
        let is_split = |pair: &[String]| {
            pair[0].parse::<i64>().is_ok() && pair[1].starts_with(|first: char| first.is_ascii_digit())
        };
        let width = self.header().iter().rposition(|title| !title.is_empty()).map_or(0, |last| last + 1);
        let is_too_long = |row: &usize| {
            self.rows[*row].iter().skip(width).any(|cell| !cell.is_empty())
                && self.rows[*row].len() > self.header().len()
        };
        let mut long = self.body().filter(|_| self.separator == Some(b',')).filter(is_too_long);
        match long.find(|&row| self.rows[row].windows(2).any(is_split)) {
            Some(row) => Err(say!(
                "table-row-too-long",
                table = &self.name,
                line = self.line(row),
                row = self.rows[row].join(",")
            )),
            None => Ok(()),
        }
    }

    pub fn is_unit_column(&self, place: usize) -> bool {
        self.header().get(place).is_some_and(|title| {
            Title::of(title).is_one_of(&UNIT_TITLES)
                || title.rsplit_once([' ', '_']).is_some_and(|(_, last)| Title::of(last).is_one_of(&UNIT_TITLES))
        })
    }

    pub fn column(&self, place: usize) -> Column<'_, 't> {
        let in_row =
            self.unit_row().map(|row| without_brackets(self.cell(row, place))).filter(|unit| !["", "-"].contains(unit));
        let unit = self.header().get(place).and_then(|title| Title::of(title.trim()).unit).or(in_row);
        let unit_column = Some(place + 1).filter(|&next| unit.is_none() && self.is_unit_column(next));
        let marks = Marks::of(self.body().map(|row| self.cell(row, place)), self.separator == Some(b';'));
        Column { sheet: self, place, unit, unit_column, marks }
    }
}

/// Lists of quantities often have their units in capitals.
fn in_usual_case(unit: &str) -> &str {
    let usual = ["m", "m2", "m3", "kg", "kg/m2", "kg/m3", "t/m3", "W/mK", "kgCO2e/kg", "kgCO2e/m2", "kgCO2e/m3"];
    usual.into_iter().find(|symbol| symbol.eq_ignore_ascii_case(unit)).unwrap_or(unit)
}

fn without_brackets(text: &str) -> &str {
    let text = text.trim();
    let inside = text.strip_prefix(['(', '[', '（', '［']).and_then(|rest| rest.strip_suffix([')', ']', '）', '］']));
    inside.unwrap_or(text)
}

impl<'t> Column<'_, 't> {
    pub fn text(&self, row: usize) -> &'t str {
        self.sheet.cell(row, self.place)
    }

    /// The unit that the header or the unit's column gives a row.
    pub fn unit_in(&self, row: usize) -> Option<&'t str> {
        self.unit_column
            .map(|place| self.sheet.cell(row, place))
            .filter(|unit| !unit.is_empty())
            .or(self.unit)
            .map(in_usual_case)
    }

    /// `None` for a text. Brackets in a header that hold no unit are taken for a note.
    pub fn measure(&self, row: usize) -> Result<Option<Measure>, Message> {
        match self.marks.read(self.text(row)) {
            Written::Text => Ok(None),
            Written::Ambiguous => Err(self.sheet.about(row, self.place, say!("cell-ambiguous"))),
            Written::Number(number, symbol) if symbol.is_empty() => {
                Ok(Some(Measure { number, unit: self.unit_in(row).and_then(Unit::parse) }))
            }
            Written::Number(number, symbol) => {
                Ok(Unit::parse(&symbol).map(|unit| Measure { number, unit: Some(unit) }))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_unit_is_found_in_a_title_however_it_is_written() {
        for (text, name, unit) in [
            ("density (t/m3)", "density", Some("t/m3")),
            ("密度（t/m3）", "密度", Some("t/m3")),
            ("density t/m3", "density", Some("t/m3")),
            ("Dichte in kg/m³", "Dichte", Some("kg/m³")),
            ("density, kg/m3", "density", Some("kg/m3")),
            ("min_area_m2", "min_area", Some("m2")),
            ("lambda W/(m·K)", "lambda", Some("W/(m·K)")),
            ("lambda [W/(m·K)]", "lambda", Some("W/(m·K)")),
            ("carbon kg CO2e/m3", "carbon", Some("kg CO2e/m3")),
            ("Class A", "Class A", None),
            ("fire rating", "fire rating", None),
        ] {
            assert_eq!((Title::of(text).name, Title::of(text).unit), (name, unit));
        }
    }
}
