//! The answer to a query as text, JSON, CSV and a workbook.

use std::io::{self, Write};

use super::table::{self, Book, Field, row};
use super::{Format, Plain, columns};
use crate::language::digits;
use crate::language::query::QueryValue;
use crate::message::{Lang, say};
use crate::query::{OverviewRow, QueryGroup, QueryResult, QueryRow};

/// In a terminal: the members of a list, the values of a row of the overview, and the characters of one of those.
const MEMBERS_SHOWN: usize = 12;
const VALUES_SHOWN: usize = 3;
const CHARACTERS_SHOWN: usize = 32;

impl QueryResult {
    /// Writes it as `ifc-rules query --format` does: as text, JSON, CSV or a workbook. Any other format is an error.
    pub fn write(&self, format: Format, mut out: impl Write) -> io::Result<()> {
        match format {
            Format::Text => write_text(self, &mut out),
            Format::Json => {
                serde_json::to_writer_pretty(&mut out, self)?;
                writeln!(out)
            }
            Format::Csv => {
                let (titles, rows) = self.main_table();
                table::write_csv(&Vec::from_iter(titles.iter().map(String::as_str)), rows, &mut out)
            }
            Format::Xlsx => write_xlsx(self, &mut out),
            _ => Err(io::Error::new(io::ErrorKind::InvalidInput, say!("query-formats").words(self.lang))),
        }
    }

    fn is_overview(&self) -> bool {
        self.show.is_empty() && self.by.is_empty()
    }

    fn main_table(&self) -> Table<'_> {
        if self.is_overview() {
            overview_table(self)
        } else if self.by.is_empty() {
            element_table(self)
        } else {
            group_table(self)
        }
    }
}

/// Titles and rows.
type Table<'r> = (Vec<String>, Box<dyn Iterator<Item = Vec<Field>> + 'r>);

/// The unit of a column goes in its title, as in the tables that rules read.
fn column_titles(result: &QueryResult) -> impl Iterator<Item = String> {
    result.show.iter().zip(&result.units).map(|(text, unit)| match unit.as_deref() {
        None | Some("") => text.clone(),
        Some(unit) => format!("{text} ({unit})"),
    })
}

/// A number is written without its unit only where the title has that.
fn field(value: &QueryValue, unit_in_title: Option<&str>) -> Field {
    match value {
        QueryValue::Missing | QueryValue::Undecided => Field::Empty,
        QueryValue::Text(text) => text.as_str().into(),
        QueryValue::Truth(truth) => (*truth).into(),
        QueryValue::Number { value, unit }
            if unit.is_empty() && value.fract() == 0.0 && (0.0..1e15).contains(value) =>
        {
            Field::Count(*value as u64)
        }
        QueryValue::Number { value, unit } if unit.is_empty() || unit_in_title == Some(unit) => (*value).into(),
        QueryValue::List(members) => Vec::from_iter(members.iter().map(shown)).join("; ").into(),
        other => shown(other).into(),
    }
}

fn element_table(result: &QueryResult) -> Table<'_> {
    let titles = ["model", "instance", "entity", "global_id", "name"].map(String::from);
    let fields = |row: &QueryRow| {
        let mut fields = row![&*row.model, row.instance, &*row.entity, &row.global_id, &row.name];
        fields.extend(row.values.iter().zip(&result.units).map(|(value, unit)| field(value, unit.as_deref())));
        fields
    };
    (titles.into_iter().chain(column_titles(result)).collect(), Box::new(result.rows.iter().map(fields)))
}

fn group_table(result: &QueryResult) -> Table<'_> {
    let mut titles = [&result.by[..], &["elements".to_owned()]].concat();
    for (title, text) in column_titles(result).zip(&result.show) {
        titles.extend([title, say!("query-without", text).words(result.lang)]);
    }
    let fields = |group: &QueryGroup| {
        let mut fields = Vec::from_iter(group.keys.iter().map(|key| field(key, None)));
        fields.push(group.count.into());
        for ((total, unit), &missing) in group.totals.iter().zip(&result.units).zip(&group.missing) {
            fields.extend([field(total, unit.as_deref()), missing.into()]);
        }
        fields
    };
    (titles, Box::new(result.groups.iter().map(fields)))
}

fn overview_table(result: &QueryResult) -> Table<'_> {
    let fields =
        |row: &OverviewRow| row![&*row.value, row.count, row.distinct, commonest(row, usize::MAX, shown, result.lang)];
    (
        ["value", "elements", "distinct", "commonest"].map(String::from).into(),
        Box::new(result.overview.iter().map(fields)),
    )
}

fn write_xlsx(result: &QueryResult, out: &mut dyn Write) -> io::Result<()> {
    let mut book = Book::new(result.lang);
    let mut add =
        |name, (titles, rows): Table| book.sheet(name, &Vec::from_iter(titles.iter().map(String::as_str)), rows);
    if result.is_overview() || !result.by.is_empty() {
        add("Summary", result.main_table())?;
    }
    add("Elements", element_table(result))?;
    let count = say!("query-count", count = result.rows.len()).words(result.lang);
    let lines = [&count].into_iter().chain(&result.remarks).chain(&result.problems);
    book.sheet("About", &["message"], lines.map(|line| row![line.as_str()]))?;
    book.write(out)
}

fn shown(value: &QueryValue) -> String {
    match value {
        QueryValue::Missing => "-".into(),
        QueryValue::Undecided => "?".into(),
        QueryValue::Text(text) => text.clone(),
        QueryValue::Truth(truth) => truth.to_string(),
        QueryValue::Number { value, unit } => format!("{} {unit}", digits(*value)).trim_end().to_owned(),
        QueryValue::Instance { title, .. } => title.clone(),
        QueryValue::List(members) => Vec::from_iter(members.iter().map(shown)).join("; "),
    }
}

/// A text is in quotes, as a rule writes it, so that `'90'` is told from `90` and a space at its end shows.
fn in_terminal(value: &QueryValue, lang: Lang) -> String {
    match value {
        QueryValue::Text(text) => format!("'{text}'"),
        QueryValue::List(members) if members.is_empty() => "-".into(),
        QueryValue::List(members) => {
            let named = members.iter().take(MEMBERS_SHOWN).map(|member| in_terminal(member, lang));
            with_rest(named.collect(), members.len(), lang)
        }
        other => shown(other),
    }
}

fn with_rest(mut named: Vec<String>, all: usize, lang: Lang) -> String {
    if all > named.len() {
        named.push(say!("list-more", count = all - named.len()).words(lang));
    }
    named.join(lang.comma())
}

fn commonest(row: &OverviewRow, most: usize, show: impl Fn(&QueryValue) -> String, lang: Lang) -> String {
    let counted = row.commonest.iter().take(most);
    let named = counted.map(|entry| say!("value-count", value = show(&entry.value), count = entry.count).words(lang));
    with_rest(named.collect(), row.distinct, lang)
}

fn write_text(result: &QueryResult, out: &mut dyn Write) -> io::Result<()> {
    let mut lines = if result.is_overview() {
        overview_lines(result)
    } else if result.by.is_empty() {
        element_lines(result)
    } else {
        group_lines(result)
    };
    if !result.rows.is_empty() {
        lines.iter_mut().flatten().for_each(|cell| *cell = Plain(cell).to_string());
        columns::write(&lines, usize::MAX, out)?;
        writeln!(out)?;
    }
    writeln!(out, "{}", say!("query-count", count = result.rows.len()).words(result.lang))?;
    let remark = |text: &String| say!("query-remark", text).words(result.lang);
    result.remarks.iter().try_for_each(|text| writeln!(out, "{}", Plain(&remark(text))))
}

fn title(english: &str, lang: Lang) -> String {
    lang.label("column", english).into_owned()
}

fn element_lines(result: &QueryResult) -> Vec<Vec<String>> {
    // One model needs no column.
    let (lang, skipped) = (result.lang, usize::from(result.models.len() == 1));
    let titles = ["model", "instance", "entity"].map(|english| title(english, lang));
    let mut lines = vec![[&titles[skipped..], &result.show].concat()];
    for row in &result.rows {
        let identity = [row.model.to_string(), format!("#{}", row.instance), row.entity.clone()];
        let values = row.values.iter().map(|value| in_terminal(value, lang));
        lines.push(identity.into_iter().skip(skipped).chain(values).collect());
    }
    lines
}

fn group_lines(result: &QueryResult) -> Vec<Vec<String>> {
    let lang = result.lang;
    let line = |mut cells: Vec<String>, group: &QueryGroup| {
        cells.resize(result.by.len(), String::new());
        cells.push(group.count.to_string());
        cells.extend(group.totals.iter().zip(&group.missing).map(|(total, &missing)| match total {
            QueryValue::Missing => shown(total),
            _ if missing == 0 => in_terminal(total, lang),
            _ => say!("query-partial-total", total = in_terminal(total, lang), missing).words(lang),
        }));
        cells
    };
    let mut lines = vec![[&result.by[..], &[title("elements", lang)], &result.show].concat()];
    let keys = |group: &QueryGroup| group.keys.iter().map(|key| in_terminal(key, lang)).collect();
    lines.extend(result.groups.iter().map(|group| line(keys(group), group)));
    if let Some(total) = result.total.as_ref().filter(|_| !result.show.is_empty()) {
        lines.push(line(vec![say!("takeoff-total").words(lang)], total));
    }
    lines
}

fn overview_lines(result: &QueryResult) -> Vec<Vec<String>> {
    let lang = result.lang;
    let shortened = |value: &QueryValue| {
        let text = in_terminal(value, lang);
        text.char_indices().nth(CHARACTERS_SHOWN).map_or(text.clone(), |(end, _)| format!("{}…", &text[..end]))
    };
    let line = |row: &OverviewRow| {
        vec![row.value.clone(), row.count.to_string(), commonest(row, VALUES_SHOWN, shortened, lang)]
    };
    let titles = ["value", "elements", "commonest"].map(|english| title(english, lang)).to_vec();
    [titles].into_iter().chain(result.overview.iter().map(line)).collect()
}
