//! A table of materials for the user to complete, with suggestions from the materials' names.

use std::collections::BTreeMap;
use std::io::{self, Write};

use super::table::{self, Book, Field, row};
use crate::ids::spelling::folded;
use crate::ifc::body::rounded;
use crate::ifc::materials::takeoff::Element;
use crate::ifc::materials::{self, factors};
use crate::material_table::suggestions;
use crate::message::{Lang, say};
use crate::model::Model;

const TITLES: &[&str] = &[
    "material",
    "volume (m3)",
    "category",
    "density (kg/m3)",
    "conductivity (W/mK)",
    "carbon (kgCO2e/kg)",
    "carbon (kgCO2e/m3)",
    "carbon (kgCO2e/m2)",
    "suggested",
];

/// By what a table matches of the materials' names.
#[derive(Default)]
pub struct Draft(BTreeMap<String, Entry>);

#[derive(Default)]
struct Entry {
    name: String,
    volume: f64,
    /// What the model itself states.
    density: Option<f64>,
}

impl Draft {
    pub fn add(&mut self, model: &Model, elements: &[Element]) {
        for material in model.instances_of("IfcMaterial") {
            let name = materials::name(material).unwrap_or_default().trim().to_owned();
            let entry = self.0.entry(folded(&name)).or_insert_with(|| Entry { name, ..Entry::default() });
            entry.density = entry.density.or(factors::of(material).density.map(|(density, _)| density));
        }
        for share in elements.iter().flat_map(|element| &element.shares) {
            if let Some(entry) = share.material.as_ref().and_then(|name| self.0.get_mut(&folded(name))) {
                entry.volume += share.volume;
            }
        }
        // No row could match a material without a name.
        self.0.remove("");
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// The largest first.
    fn rows(&self, lang: Lang) -> impl Iterator<Item = Vec<Field>> {
        let mut entries = Vec::from_iter(self.0.values());
        entries.sort_by(|one, other| other.volume.total_cmp(&one.volume));
        entries.into_iter().map(move |entry| {
            let found = suggestions::for_name(&entry.name).filter(|found| !found.kind.is_empty());
            let note = found.map(|found| match &found.source {
                Some(source) => say!("draft-suggested", kind = &found.kind, source).words(lang),
                None => say!("draft-estimated", kind = &found.kind).words(lang),
            });
            let (category, density) =
                (found.map(|found| found.category.clone()), found.and_then(|found| found.density));
            let (conductivity, empty) = (found.and_then(|found| found.conductivity), None::<f64>);
            row![
                &*entry.name,
                rounded(entry.volume),
                category,
                entry.density.or(density),
                conductivity,
                empty,
                empty,
                empty,
                note
            ]
        })
    }

    pub fn write_csv(&self, lang: Lang, out: &mut dyn Write) -> io::Result<()> {
        table::write_csv(TITLES, self.rows(lang), out)
    }

    /// Its titles are read again, so they are the same in every language.
    pub fn write_xlsx(&self, lang: Lang, out: &mut dyn Write) -> io::Result<()> {
        let mut book = Book::new(Lang::ENGLISH);
        book.sheet("Materials", TITLES, self.rows(lang))?;
        book.write(out)
    }
}
