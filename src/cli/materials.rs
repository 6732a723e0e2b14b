//! `ifc-rules materials`

use std::path::PathBuf;

use super::listing::{Format, Listing};
use super::{CommandResult, Exit};
use crate::engine::Input;
use crate::gauge::Gauge;
use crate::ifc::materials::inventory::Inventory;
use crate::message::{Lang, say};
use crate::model::Model;
use crate::report::inventory;
use crate::spf::ProblemKind;

/// List a model's materials, its build-ups and the elements that have no material
#[derive(clap::Args)]
#[command(after_help = "Exit code: 0 listed, 2 the model or a part of it could not be read.")]
pub struct Materials {
    /// An IFC file, or - for standard input
    model: PathBuf,
    #[command(flatten)]
    listing: Listing,
    #[command(flatten)]
    encoding: super::encoding::Encoding,
}

impl Materials {
    pub fn run(self, lang: Lang) -> CommandResult {
        let input = if self.model.as_os_str() == "-" { Input::standard_input() } else { Input::file(&self.model) };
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
        let Some(loss) = loss(&path, &model, lang) else { return Ok(Exit::Success) };
        super::complain(&say!("inventory-incomplete", loss).words(lang));
        Ok(Exit::Trouble)
    }
}

pub(super) fn read(input: Input, gauge: &Gauge, lang: Lang) -> Result<Model, String> {
    let path = input.name.clone();
    let model = input.read_with(gauge, &Default::default()).map_err(|error| match error.place {
        Some((line, column)) => format!("{path}:{line}:{column}: {}", error.message.words(lang)),
        None => format!("{path}: {}", error.message.words(lang)),
    })?;
    for unused in model.problems().iter().filter(|problem| problem.kind == ProblemKind::UnusedFiles) {
        super::check::warn(&format!("{path}: {}", unused.message.words(lang)));
    }
    Ok(model)
}

/// Where a part of a model could not be read.
pub(super) fn loss(path: &str, model: &Model, lang: Lang) -> Option<String> {
    let mut losses = model.problems().iter().filter(|problem| problem.kind.loses_data());
    let first = losses.next()?;
    let ((line, column), more) = (model.locate(first.offset), losses.count());
    let problem = say!("first-loss", problem = model.describe(first), more);
    Some(format!("{path}:{line}:{column}: {}", problem.words(lang)))
}
