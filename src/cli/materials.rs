//! `ifc-rules materials`

use std::io::Write;
use std::path::{Path, PathBuf};

use super::listing::{Format, Listing};
use super::{CommandResult, Exit};
use crate::engine::{Input, LoadError, Place};
use crate::gauge::Gauge;
use crate::ifc::materials::inventory::Inventory;
use crate::ifc::materials::takeoff;
use crate::material_table::{MaterialTable, Purpose};
use crate::message::{Lang, say};
use crate::model::Model;
use crate::report::draft::Draft;
use crate::report::{Plain, inventory};
use crate::spf::ProblemKind;

/// List a model's materials, its build-ups and the elements that have no material
#[derive(clap::Args)]
#[command(after_help = "Exit code: 0 listed, 2 the model or a part of it could not be read.")]
pub struct Materials {
    /// An IFC file, or - for standard input; several with --draft
    #[arg(required = true, value_name = "MODEL")]
    models: Vec<PathBuf>,
    /// Write a table of materials to complete, as .xlsx or .csv, with suggestions from their names
    #[arg(long, value_name = "TABLE", conflicts_with_all = ["format", "output"])]
    draft: Option<PathBuf>,
    #[command(flatten)]
    listing: Listing,
    #[command(flatten)]
    encoding: super::encoding::Encoding,
}

impl Materials {
    pub fn run(self, lang: Lang) -> CommandResult {
        let model = match (&self.draft, &self.models[..]) {
            (Some(table), _) => return self.write_draft(table, lang),
            (None, [model]) => model,
            (None, _) => return Err(say!("inventory-of-one-model").words(lang).into()),
        };
        let input = if model.as_os_str() == "-" { Input::standard_input() } else { Input::file(model) };
        let path = input.name.clone();
        let place = self.listing.prepare(std::slice::from_ref(&input), None)?;
        let model = read(self.encoding.of(input), &Gauge::default(), lang)?;
        let found = Inventory::of(&model);
        place.write(|format, mut out| match format {
            Format::Text => inventory::text::write(&path, &found, lang, &mut out),
            Format::Json => inventory::write_json(&path, model.schema_identifier(), &found, &mut out),
            Format::Csv => inventory::table::write_csv(&found, out),
            Format::Xlsx => inventory::table::write_xlsx(&found, lang, out),
        })?;
        let Some(loss) = model.loss(&path, lang) else { return Ok(Exit::Success) };
        super::complain(&say!("inventory-incomplete", loss).words(lang));
        Ok(Exit::Trouble)
    }

    fn write_draft(&self, table: &Path, lang: Lang) -> CommandResult {
        let (place, path) = (Place::Disk(table.to_owned()), table.display().to_string());
        if !place.has_extension("csv") && !place.has_extension("xlsx") {
            return Err(say!("draft-format", path).words(lang).into());
        } else if place.exists() {
            return Err(say!("draft-exists", path).words(lang).into());
        }
        let (mut draft, mut exit) = (Draft::default(), Exit::Success);
        for input in super::check::inputs(&self.models, lang)?.into_iter().flat_map(Input::into_models) {
            let name = input.name.clone();
            let model = read(self.encoding.of(input), &Gauge::default(), lang)?;
            draft.add(&model, &takeoff::measure(&takeoff::products(&model), 0, lang, || {}));
            if let Some(loss) = model.loss(&name, lang) {
                super::complain(&say!("inventory-incomplete", loss).words(lang));
                exit = Exit::Trouble;
            }
        }
        let mut bytes = Vec::new();
        if place.has_extension("csv") {
            draft.write_csv(lang, &mut bytes)
        } else {
            draft.write_xlsx(lang, &mut bytes)
        }?;
        let written = std::fs::File::create_new(table).and_then(|mut file| file.write_all(&bytes));
        written.map_err(|error| format!("{path}: cannot be written: {error}"))?;
        super::print(|out| writeln!(out, "{}", Plain(&say!("draft-written", path, count = draft.len()).words(lang))))?;
        Ok(exit)
    }
}

/// Tells of what is doubtful in it.
pub(super) fn table(path: Option<&Path>, purpose: Purpose, lang: Lang) -> Result<MaterialTable, LoadError> {
    let (table, warnings) = MaterialTable::open(path, purpose).map_err(|error| error.in_lang(lang))?;
    warnings.into_iter().for_each(|warning| super::check::warn(&warning.in_lang(lang).to_string()));
    Ok(table)
}

pub(super) fn read(input: Input, gauge: &Gauge, lang: Lang) -> Result<Model, String> {
    let path = input.name.clone();
    let model = input.read_with(gauge, &Default::default()).map_err(|error| error.words(&path, lang))?;
    for unused in model.problems().iter().filter(|problem| problem.kind == ProblemKind::UnusedFiles) {
        super::check::warn(&format!("{path}: {}", unused.message.words(lang)));
    }
    Ok(model)
}
