//! The user's table of materials: what rules and the take-off read where the model is silent.

mod columns;
pub mod suggestions;

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ids::Pattern;
use crate::ids::spelling::folded;
use crate::ifc::materials;
use crate::ifc::materials::factors::{self, Carbon, Listed};
use crate::language::table::Cell;
use crate::model::{Id, Instance, Model};
pub use columns::Purpose;

/// The rows of one or more tables. Of two that match in the same way, the earlier counts.
#[derive(Clone, Default)]
pub struct MaterialTable {
    rows: Vec<Arc<Row>>,
}

struct Row {
    /// The table's name, and the row's number in it.
    table: Arc<str>,
    line: usize,
    key: Key,
    category: Option<String>,
    density: Option<f64>,
    carbon: Option<Carbon>,
    properties: Vec<(Arc<str>, Cell)>,
}

enum Key {
    /// A material's name, or else its category.
    Name(String),
    Pattern(Pattern),
    Category(String),
}

/// The rows that match each material of a model, the best first.
#[derive(Default)]
pub struct Matches {
    rows: Vec<Arc<Row>>,
    of_materials: FxHashMap<Id, Vec<usize>>,
}

impl Key {
    fn text(&self) -> &str {
        match self {
            Key::Name(text) | Key::Category(text) => text,
            Key::Pattern(pattern) => pattern.source(),
        }
    }
}

impl MaterialTable {
    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    /// Adds rows that count after its own.
    pub fn absorb(&mut self, other: MaterialTable) {
        let known = FxHashSet::from_iter(self.rows.iter().map(|row| (row.table.clone(), row.line)));
        self.rows.extend(other.rows.into_iter().filter(|row| !known.contains(&(row.table.clone(), row.line))));
    }

    /// Gives the table to a model that has just been read.
    pub fn apply(&self, model: &Model) {
        if self.is_empty() {
            return;
        }
        let matches = model.memo(|| self.matches(model));
        let listed = |&id: &Id| {
            let rows = || matches.rows_of(id);
            (id, Listed { density: rows().find_map(|row| row.density), carbon: rows().find_map(|row| row.carbon) })
        };
        factors::give(model, matches.of_materials.keys().map(listed).collect());
    }

    /// By name, then by pattern, then by the category that the model or those rows give.
    fn matches(&self, model: &Model) -> Matches {
        let (mut by_text, mut patterns) = (FxHashMap::<String, Vec<usize>>::default(), Vec::new());
        for (place, row) in self.rows.iter().enumerate() {
            match &row.key {
                Key::Name(text) | Key::Category(text) => by_text.entry(folded(text)).or_default().push(place),
                Key::Pattern(pattern) => patterns.push((place, pattern)),
            }
        }
        let with_text = |text: &str| by_text.get(&folded(text)).into_iter().flatten().copied();
        let rows_of = |material: Instance| {
            let name = materials::name(material).unwrap_or_default();
            let mut places =
                Vec::from_iter(with_text(&name).filter(|&place| matches!(self.rows[place].key, Key::Name(_))));
            places.extend(patterns.iter().filter(|(_, pattern)| pattern.matches(name.trim())).map(|(place, _)| *place));
            let stated = material.text("Category").filter(|category| !category.trim().is_empty());
            let given = places.iter().find_map(|&place| self.rows[place].category.clone());
            for category in stated.as_deref().into_iter().chain(given.as_deref()) {
                places.extend(with_text(category));
            }
            (!places.is_empty()).then_some((material.id(), places))
        };
        Matches {
            rows: self.rows.clone(),
            of_materials: model.instances_of("IfcMaterial").filter_map(rows_of).collect(),
        }
    }

    /// The keys of the rows that are not among some, which [`Matches::used_rows`] has given.
    pub fn keys_except(&self, used: &FxHashSet<usize>) -> Vec<String> {
        keys_except(&self.rows, used)
    }
}

fn keys_except(rows: &[Arc<Row>], used: &FxHashSet<usize>) -> Vec<String> {
    rows.iter()
        .enumerate()
        .filter(|(place, _)| !used.contains(place))
        .map(|(_, row)| row.key.text().to_owned())
        .collect()
}

impl Matches {
    /// There are none unless a table was applied to the model.
    pub fn of(model: &Model) -> &Matches {
        model.memo(Matches::default)
    }

    fn rows_of(&self, material: Id) -> impl Iterator<Item = &Row> {
        self.of_materials.get(&material).into_iter().flatten().map(|&place| &*self.rows[place])
    }

    pub fn category(&self, material: Id) -> Option<&str> {
        self.rows_of(material).find_map(|row| row.category.as_deref())
    }

    pub fn property(&self, material: Id, name: &str) -> Option<&Cell> {
        self.rows_of(material).flat_map(|row| &row.properties).find(|(title, _)| **title == *name).map(|(_, cell)| cell)
    }

    pub fn table_names(&self) -> Vec<&str> {
        let mut names = Vec::from_iter(self.rows.iter().map(|row| &*row.table));
        names.dedup();
        names
    }

    pub fn has_table(&self) -> bool {
        !self.rows.is_empty()
    }

    pub fn has_row_for(&self, material: Id) -> bool {
        self.of_materials.contains_key(&material)
    }

    /// The places of the rows that match some material.
    pub fn used_rows(&self) -> FxHashSet<usize> {
        self.of_materials.values().flatten().copied().collect()
    }

    pub fn unused_keys(&self) -> Vec<String> {
        keys_except(&self.rows, &self.used_rows())
    }
}
