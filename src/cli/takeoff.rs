//! `ifc-rules takeoff`

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::listing::{Format, Listing};
use super::materials;
use super::progress::Progress;
use super::{CommandResult, Exit};
use crate::engine::Watcher;
use crate::gauge::{Gauge, Stage};
use crate::ifc::materials::factors;
use crate::ifc::materials::takeoff::{self, Floor, Key, Totals};
use crate::material_table::{Matches, Purpose};
use crate::message::{Lang, say};
use crate::report::takeoff::{Origin, TableMatch, TakeOff, write_csv, write_json, write_text, write_xlsx};

/// Measure the volume, the layer area, the mass and the carbon of each material
#[derive(clap::Args)]
#[command(after_help = "Exit code: 0 measured, 2 a model, a part of one or the table could not be read.")]
pub struct Takeoff {
    /// IFC files, folders of them, or - for standard input; they are added up
    #[arg(required = true, value_name = "MODEL")]
    models: Vec<PathBuf>,
    #[command(flatten)]
    listing: Listing,
    /// What to give a row each
    #[arg(long, value_enum, value_delimiter = ',', default_value = "material")]
    by: Vec<Key>,
    /// A table of materials, as CSV or a workbook, for what the models do not say of theirs
    #[arg(long, value_name = "TABLE")]
    materials: Option<PathBuf>,
    /// The floor area that carbon is divided by [default: that of the spaces]
    #[arg(long, value_name = "M2", value_parser = area)]
    floor_area: Option<f64>,
    /// A table of materials that has only their densities
    #[arg(long, value_name = "TABLE", conflicts_with = "materials")]
    densities: Option<PathBuf>,
    #[command(flatten)]
    encoding: super::encoding::Encoding,
    /// The number of threads [default: one for each core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

impl Takeoff {
    pub fn run(self, lang: Lang) -> CommandResult {
        if !cfg!(feature = "shapes") {
            return Err("a take-off needs meshes, and this build lacks the feature `shapes`".into());
        }
        super::use_threads(self.jobs)?;
        let purpose = if self.densities.is_some() { Purpose::Densities } else { Purpose::Materials };
        let table_path = self.densities.as_ref().or(self.materials.as_ref());
        let table = materials::table(table_path.map(PathBuf::as_path), purpose, lang)?;
        let (mut used_rows, mut matched, mut floor, mut has_carbon) =
            (FxHashSet::default(), FxHashSet::default(), Floor::default(), false);
        let (mut models, mut elements, inputs) = (Vec::new(), Vec::new(), super::check::inputs(&self.models, lang)?);
        let (place_to_write, gauge) = (self.listing.prepare(&inputs, table_path)?, Arc::<Gauge>::default());
        let progress = Progress::of_stages(gauge.clone());
        for (place, input) in inputs.into_iter().flat_map(crate::engine::Input::into_models).enumerate() {
            let path = input.name.clone();
            progress.begin(&path);
            models.push(match materials::read(self.encoding.of(input), &gauge, lang) {
                Ok(model) => {
                    table.apply(&model);
                    let matches = Matches::of(&model);
                    used_rows.extend(matches.used_rows());
                    let listed =
                        model.instances_of("IfcMaterial").filter(|material| matches.has_row_for(material.id()));
                    matched.extend(listed.filter_map(|material| material.text("Name")).map(String::from));
                    let products = takeoff::products(&model);
                    gauge.begin(Stage::Meshing, products.len());
                    elements.extend(takeoff::measure(&products, place, lang, || gauge.advance(1)));
                    has_carbon |= factors::has_carbon(&model);
                    floor.add(&model);
                    let misread = || model.misread().map(|misread| format!("{path}: {}", misread.words(lang)));
                    let problem = model.loss(&path, lang).or_else(misread);
                    Origin { schema: Some(model.schema_identifier().to_owned()), problem, path }
                }
                Err(problem) => Origin { path, schema: None, problem: Some(problem) },
            });
        }
        drop(progress);
        let floor = self.floor_area.map_or(floor, Floor::given);
        let is_unmatched = |name: &String| !matched.contains(name);
        let table = table_path.map(|_| TableMatch {
            unused_rows: table.keys_except(&used_rows),
            unmatched_materials: Totals::of(&elements, &[Key::Material], None, lang)
                .materials
                .into_iter()
                .filter_map(|row| row.place.material)
                .filter(is_unmatched)
                .collect(),
        });
        let takeoff = TakeOff {
            table,
            format_version: 1,
            models,
            by: &self.by,
            totals: Totals::of(&elements, &self.by, has_carbon.then_some(floor), lang),
            elements,
            lang,
        };
        place_to_write.write(|format, out| match format {
            Format::Text => write_text(&takeoff, out),
            Format::Json => write_json(&takeoff, out),
            Format::Csv => write_csv(&takeoff, out),
            Format::Xlsx => write_xlsx(&takeoff, out),
        })?;
        let mut exit = Exit::Success;
        for problem in takeoff.models.iter().filter_map(|model| model.problem.as_deref()) {
            super::complain(&say!("takeoff-incomplete", problem).words(lang));
            exit = Exit::Trouble;
        }
        Ok(exit)
    }
}

fn area(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|area: &f64| area.is_normal() && *area > 0.0).ok_or("give a number of square metres")
}
