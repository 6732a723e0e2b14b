//! `ifc-rules query`

use std::num::NonZeroUsize;
use std::path::PathBuf;

use super::listing::{Format, Listing};
use super::{CommandResult, Exit};
use crate::engine::Vocabulary;
use crate::message::Lang;
use crate::report;

/// Show what rules see in a model: a table of values, their totals, or an overview of what the elements have
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  ifc-rules query house.ifc --class IfcWall
  ifc-rules query house.ifc --class IfcWall --by \"property 'FireRating'\"
  ifc-rules query house.ifc --class IfcSpace --by \"its storey\" --show \"quantity 'NetFloorArea'\"

Exit code: 0 answered, 2 a mistake in the query, or a model or a value that could not be read.")]
pub struct Query {
    /// IFC files, folders of them, or - for standard input
    #[arg(required = true, value_name = "MODEL")]
    models: Vec<PathBuf>,
    /// The classes to select, with their subtypes [default: IfcProduct]
    #[arg(long = "class", value_name = "CLASSES", value_delimiter = ',')]
    classes: Vec<String>,
    /// Keep the elements that meet this, as after Given: "[property 'IsExternal'] is true"
    #[arg(long = "where", value_name = "CONDITION")]
    filters: Vec<String>,
    /// A column for each of these values, written without their brackets
    #[arg(long, value_name = "VALUE", num_args = 1..)]
    show: Vec<String>,
    /// Group by these values, count each group and add up its columns
    #[arg(long, value_name = "VALUE", num_args = 1..)]
    by: Vec<String>,
    /// The folder of the CSV tables that the values name
    #[arg(long, value_name = "FOLDER")]
    resources: Option<PathBuf>,
    /// A table of materials, as CSV or a workbook, for what the models do not say of theirs
    #[arg(long, value_name = "TABLE")]
    materials: Option<PathBuf>,
    #[command(flatten)]
    listing: Listing,
    #[command(flatten)]
    encoding: super::encoding::Encoding,
    /// The number of threads [default: one for each core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// End as soon as standard input does: for a program that must leave no query behind when it is killed
    #[arg(long, hide = true)]
    end_with_input: bool,
}

impl Query {
    pub fn run(self, vocabulary: &Vocabulary, lang: Lang) -> CommandResult {
        super::use_threads(self.jobs)?;
        if self.end_with_input {
            super::check::end_with_input();
        }
        let Query { classes, filters, show, by, resources, materials, encoding, .. } = self;
        let inputs =
            Vec::from_iter(super::check::inputs(&self.models, lang)?.into_iter().map(|input| encoding.of(input)));
        let place = self.listing.prepare(&inputs, materials.as_ref())?;
        let result =
            crate::Query { classes, filters, show, by, resources, materials, lang }.run_with(inputs, vocabulary)?;
        place.write(|format, out| match format {
            Format::Text => result.write(report::Format::Text, out),
            Format::Json => result.write(report::Format::Json, out),
            Format::Xlsx => result.write(report::Format::Xlsx, out),
            Format::Csv => {
                // A CSV file has no place for them.
                result.remarks.iter().for_each(|remark| super::check::warn(remark));
                result.write(report::Format::Csv, out)
            }
        })?;
        result.problems.iter().for_each(|problem| super::complain(problem));
        Ok(if result.problems.is_empty() { Exit::Success } else { Exit::Trouble })
    }
}
