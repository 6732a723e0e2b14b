//! The tables that rules look up.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use super::{Undecided, read_text, suggest};
use crate::cells::{Cells, text, workbook};
use crate::message::{Message, say};
use crate::model::Memo;
use crate::schema::Release;

/// The tables of one `resources` folder. Only those found at loading exist, so no name leads out of it.
#[derive(Default)]
pub struct Tables {
    /// By path within the folder, in lower case, without `.csv`.
    files: BTreeMap<String, File>,
    /// Where to look for a name that this folder lacks.
    fallback: Option<Arc<Tables>>,
}

struct File {
    name: String,
    bytes: std::borrow::Cow<'static, [u8]>,
    table: OnceLock<Result<Arc<Table>, Undecided>>,
}

fn key(name: &str) -> String {
    let name = name.replace('\\', "/").to_lowercase();
    name.strip_suffix(".csv").map_or_else(|| name.clone(), str::to_owned)
}

impl Tables {
    pub fn falling_back_on(fallback: Option<Arc<Tables>>) -> Tables {
        Tables { files: BTreeMap::new(), fallback }
    }

    /// The tables that every pack falls back on.
    pub fn built_in(tables: Arc<Tables>) -> Arc<Tables> {
        tables.fallback.clone().map_or(tables, Tables::built_in)
    }

    pub fn add(&mut self, name: String, bytes: std::borrow::Cow<'static, [u8]>) {
        self.files.insert(key(&name), File { name, bytes, table: OnceLock::new() });
    }

    /// Each file's name and content.
    pub fn files(&self) -> impl Iterator<Item = (&str, &[u8])> {
        self.files.values().map(|file| (file.name.as_str(), &*file.bytes))
    }

    fn file(&self, name: &str, release: Release) -> Option<&File> {
        self.files.get(&key(&format!("{}/{name}", release.family()))).or_else(|| self.files.get(&key(name)))
    }

    /// The tables that have this name for some schema.
    fn holder(&self, name: &str) -> Option<&Tables> {
        let mut chain = std::iter::successors(Some(self), |tables| tables.fallback.as_deref());
        chain.find(|tables| Release::ALL.iter().any(|&release| tables.file(name, release).is_some()))
    }

    /// Refuses a table that is missing, or that `usable` refuses for some schema. The built-in ones are
    /// held to that by the tests, and reading them would slow every start.
    pub fn check(&self, name: &str, usable: impl Fn(&Table) -> Result<(), Undecided>) -> Result<(), Undecided> {
        if self.holder(name).is_some_and(|holder| holder.fallback.is_none()) {
            return Ok(());
        }
        let check = |&release| self.find(name, release)?.map_or(Ok(()), |table| usable(&table));
        Release::ALL.iter().try_for_each(check).map_err(|reason| reason.at_word(name))
    }

    /// For a table that no schema has.
    fn missing(&self, name: &str) -> Undecided {
        let names = self.files.values().filter_map(|file| file.name.rsplit('/').next());
        Undecided::of(say!("no-such-table", name)).hint(suggest::did_you_mean(name, names))
    }

    /// `SCHEMA/name.csv`, or else `name.csv`; `None` if only other schemas have it.
    pub fn find(&self, name: &str, release: Release) -> Result<Option<Arc<Table>>, Undecided> {
        let holder = self.holder(name).ok_or_else(|| self.missing(name))?;
        let parse =
            |file: &File| file.table.get_or_init(|| Table::parse(&file.name, &file.bytes).map(Arc::new)).clone();
        holder.file(name, release).map(parse).transpose()
    }
}

/// Makes something of a table's cells, or says why it cannot.
pub type Reading<T> = fn(&Arc<Cells>) -> Result<T, Message>;

/// A table that a step has named, with the step's way of reading it.
pub struct TableOf<T> {
    pub(super) name: String,
    pub(super) read: Reading<T>,
}

impl<T: Send + Sync + 'static> TableOf<T> {
    pub(super) fn new(tables: Arc<Tables>, name: &str, read: Reading<T>) -> Result<Self, Undecided> {
        tables.check(name, |table| table.read_as(read).map(drop))?;
        Ok(TableOf { name: name.to_owned(), read })
    }
}

/// A CSV file or a workbook in a pack's `resources` folder.
pub struct Table {
    pub(crate) name: String,
    cells: Arc<Cells>,
    memo: Memo,
}

impl Table {
    pub(crate) fn parse(name: &str, bytes: &[u8]) -> Result<Table, Undecided> {
        let cells = match workbook::is_one(bytes) {
            true => workbook::read(bytes),
            false => text::read(&read_text(bytes)).map_err(|error| error.to_string().into()),
        };
        let cells = cells.map_err(|error| Undecided::of(say!("table-unreadable", name, error)))?;
        if cells.height() == 0 {
            return Err(Undecided::of(say!("table-empty", name)));
        }
        Ok(Table { name: name.to_owned(), cells: cells.into(), memo: Memo::default() })
    }

    /// Its rows, with each cell trimmed and empty rows left out.
    pub fn rows(&self) -> &[Vec<String>] {
        self.cells.rows()
    }

    pub(crate) fn cells(&self) -> &Cells {
        &self.cells
    }

    /// What `read` makes of the cells, made once for all models.
    pub(crate) fn read_as<T: Send + Sync + 'static>(&self, read: Reading<T>) -> Result<Arc<T>, Undecided> {
        let result: &Result<Arc<T>, Message> = self.memo.get(|| read(&self.cells).map(Arc::new));
        result.clone().map_err(|cause| Undecided::of(say!("table-unusable", name = &self.name, cause)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_table_saved_by_excel_reads_as_a_plain_one() {
        for bytes in
            [&b"a,b\n\xC3\xA4, d\n"[..], b"\xEF\xBB\xBFa;b\r\n;\r\n\xC3\xA4;d\r\n", b"sep=|\r\na|b\r\n\xE4|\"d\""]
        {
            assert_eq!(Table::parse("t.csv", bytes).unwrap().rows(), [["a", "b"], ["ä", "d"]]);
        }
    }

    #[test]
    fn a_table_of_japanese_excel_is_read_without_the_spaces_around_its_cells() {
        let rows = [["材料", "構造用合板"], ["コンクリート", "表面"]];
        let saved = encoding_rs::SHIFT_JIS.encode("材料,\u{3000}構造用合板\r\nコンクリート\u{3000},表面\r\n").0;
        assert_eq!(Table::parse("t.csv", &saved).unwrap().rows(), rows);
        assert_eq!(Table::parse("t.csv", b"Oak\xA0,\xA0Ash").unwrap().rows(), [["Oak", "Ash"]]);
    }

    #[test]
    fn an_empty_table_is_refused_since_nothing_could_be_on_it() {
        assert_eq!(Table::parse("t.csv", b";\r\n").err().unwrap().to_string(), "the table 't.csv' is empty");
    }

    #[test]
    fn a_schema_s_own_table_comes_first_and_another_schema_s_does_not_apply() {
        let mut tables = Tables::default();
        for (name, text) in [("IFC4/both.csv", "four"), ("both.csv", "any"), ("IFC4/only.csv", "four")] {
            tables.add(name.into(), text.as_bytes().into());
        }
        let first =
            |name, release| tables.find(name, release).map(|table| table.map(|table| table.rows()[0][0].clone()));
        assert_eq!(first("both", Release::Ifc4), Ok(Some("four".into())));
        assert_eq!(first("both.csv", Release::Ifc2x3), Ok(Some("any".into())));
        assert_eq!(first("only.csv", Release::Ifc2x3), Ok(None));
        assert!(first("../both.csv", Release::Ifc4).is_err());
    }
}
