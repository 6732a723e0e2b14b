//! `ifc-rules takeoff`

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::listing::{Format, Listing};
use super::materials;
use super::progress::Progress;
use super::{CommandResult, Exit};
use crate::engine::{Table, Watcher};
use crate::gauge::{Gauge, Stage};
use crate::ifc::materials::takeoff::{self, Densities, Key, Totals};
use crate::message::{Lang, say};
use crate::report::takeoff::{Origin, TakeOff, write_csv, write_json, write_text, write_xlsx};

/// Measure the volume, the layer area and the mass of each material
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
    /// A CSV file of materials' names or categories, and their densities in kg/m³
    #[arg(long, value_name = "TABLE")]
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
        let densities = self.densities.as_deref().map(densities).transpose()?.unwrap_or_default();
        let (mut models, mut elements, inputs) = (Vec::new(), Vec::new(), super::check::inputs(&self.models, lang)?);
        let (place_to_write, gauge) =
            (self.listing.prepare(&inputs, self.densities.as_ref())?, Arc::<Gauge>::default());
        let progress = Progress::of_stages(gauge.clone());
        for (place, input) in inputs.into_iter().flat_map(crate::engine::Input::into_models).enumerate() {
            let path = input.name.clone();
            progress.begin(&path);
            models.push(match materials::read(self.encoding.of(input), &gauge, lang) {
                Ok(model) => {
                    let products = takeoff::products(&model);
                    gauge.begin(Stage::Meshing, products.len());
                    elements.extend(takeoff::measure(&products, place, &densities, lang, || gauge.advance(1)));
                    let misread = || model.misread().map(|misread| format!("{path}: {}", misread.words(lang)));
                    let problem = materials::loss(&path, &model, lang).or_else(misread);
                    Origin { schema: Some(model.schema_identifier().to_owned()), problem, path }
                }
                Err(problem) => Origin { path, schema: None, problem: Some(problem) },
            });
        }
        drop(progress);
        let takeoff = TakeOff {
            format_version: 1,
            models,
            by: &self.by,
            totals: Totals::of(&elements, &self.by, lang),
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

fn densities(path: &Path) -> Result<Densities, String> {
    let name = path.display().to_string();
    let bytes = std::fs::read(path).map_err(|error| format!("{name}: {error}"))?;
    let table = Table::parse(&name, &bytes).map_err(|error| error.to_string())?;
    let rows = crate::language::measures(&name, table.rows(), "kg/m3").map_err(|cause| cause.sentence().to_string())?;
    Densities::of(rows).map_err(|twice| format!("the table '{name}' has two rows for '{twice}' that disagree"))
}
