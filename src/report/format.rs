//! The formats, and the one call that writes any of them.

use std::io::{self, Write};

use super::{Run, bcf, csv, html, json, junit, outcomes, sarif, text, xlsx};

/// The form of a report.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Format {
    /// For a terminal
    Text,
    /// For programs, and as a baseline
    Json,
    /// For CI servers
    Junit,
    /// For code scanning
    Sarif,
    /// One page to send on
    Html,
    /// Issues for an authoring tool
    Bcf,
    /// For a spreadsheet
    Csv,
    /// As buildingSMART's Validation Service stores them
    Outcomes,
    /// A workbook for Excel
    Xlsx,
}

/// What single formats let people choose.
#[derive(Default)]
pub struct Options {
    pub colour: bool,
    pub bcf_version: bcf::Version,
    /// The date of BCF topics, if it is not that of the model.
    pub date: Option<String>,
    pub csv_semicolons: bool,
    pub count_by_step: bool,
}

pub fn write(format: Format, run: &mut Run, options: &Options, out: &mut dyn Write) -> io::Result<()> {
    match format {
        Format::Text => text::write(run, options.colour, out),
        Format::Json => json::write(run, out),
        Format::Junit => junit::write(run, out),
        Format::Sarif => sarif::write(run, out),
        Format::Html => html::write(run, out),
        Format::Bcf => bcf::write(run, options.bcf_version, options.date.as_deref(), out),
        Format::Csv => csv::write(run, if options.csv_semicolons { b';' } else { b',' }, out),
        Format::Xlsx => xlsx::write(run, out),
        Format::Outcomes => outcomes::write(run, options.count_by_step, out),
    }
}
