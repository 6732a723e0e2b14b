//! Which reports are asked for, and in which formats.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use crate::report::{self, Format, Options, Run, bcf};

#[derive(clap::Args)]
pub struct Outputs {
    /// The form of the report; with several outputs, one for each [default: by the extension, or text]
    #[arg(long, value_enum, ignore_case = true)]
    format: Vec<Format>,
    /// Write a report to this file, or - for standard output; may be repeated
    #[arg(long, short, value_name = "PATH")]
    output: Vec<PathBuf>,
    /// List at most this many findings of each rule; text then shows every issue, with this many each [default: 2 in text, what CI servers take in SARIF and JUnit, otherwise all]
    #[arg(long, value_name = "N")]
    max_findings: Option<usize>,
    /// The Validation Service's name for --max-findings, where 0 means all
    #[arg(long, value_name = "N", conflicts_with = "max_findings")]
    max_outcomes: Option<usize>,
    /// In the format `outcomes`, count that limit for each step and not for each rule, as the Service does
    #[arg(long)]
    count_by_step: bool,
    /// The version of a BCF report
    #[arg(long, value_enum, value_name = "VERSION", default_value = "2.1")]
    bcf_version: bcf::Version,
    /// Separate CSV cells by semicolons, as Excel expects where the decimal mark is a comma
    #[arg(long)]
    csv_semicolons: bool,
    /// Leave the building's shapes out of HTML and BCF: quicker, and the report does not carry the design
    #[arg(long)]
    pub no_pictures: bool,
}

/// The first ending that fits counts.
const ENDINGS: [(&str, Format); 13] = [
    (".txt", Format::Text),
    (".log", Format::Text),
    (".sarif", Format::Sarif),
    (".sarif.json", Format::Sarif),
    (".outcomes.json", Format::Outcomes),
    (".json", Format::Json),
    (".xml", Format::Junit),
    (".html", Format::Html),
    (".htm", Format::Html),
    (".bcf", Format::Bcf),
    (".bcfzip", Format::Bcf),
    (".csv", Format::Csv),
    (".xlsx", Format::Xlsx),
];

impl Format {
    pub(in crate::cli) fn of(path: &Path) -> Result<Format, String> {
        let name = path.to_string_lossy().to_lowercase();
        let known = ENDINGS.iter().find(|(ending, _)| name.ends_with(ending)).map(|(_, format)| *format);
        known.or(path.extension().is_none().then_some(Format::Text)).ok_or_else(|| {
            let endings = ENDINGS.map(|(ending, _)| ending).join(", ");
            format!("{}: the extension names no format; give --format, or use one of {endings}", path.display())
        })
    }
}

pub struct Output {
    pub format: Format,
    /// `None` for standard output.
    pub path: Option<PathBuf>,
}

impl Outputs {
    pub fn resolve(&self) -> Result<Vec<Output>, String> {
        let standard = [PathBuf::from("-")];
        let paths = if self.output.is_empty() { &standard[..] } else { &self.output };
        if !self.format.is_empty() && self.format.len() != paths.len() {
            return Err("give one --format for each --output, or none and let the extensions decide".into());
        }
        let output = |(place, path): (usize, &PathBuf)| {
            let format = self.format.get(place).map_or_else(|| Format::of(path), |&format| Ok(format))?;
            let path = (path.as_os_str() != "-").then(|| path.clone());
            if format == Format::Bcf {
                source_date()?;
                if path.is_none() && io::stdout().is_terminal() {
                    return Err("BCF is a zip archive and not for a terminal; give --output issues.bcf".into());
                }
            }
            if format == Format::Xlsx && path.is_none() && io::stdout().is_terminal() {
                return Err("a workbook is not for a terminal; give --output report.xlsx".into());
            }
            Ok(Output { format, path })
        };
        paths.iter().enumerate().map(output).collect()
    }

    pub fn most(&self) -> Option<usize> {
        self.max_findings.or(self.max_outcomes.map(|most| if most == 0 { usize::MAX } else { most }))
    }

    pub fn write(&self, format: Format, run: &mut Run, colour: bool, out: &mut dyn Write) -> io::Result<()> {
        let date = if format == Format::Bcf { source_date().map_err(io::Error::other)? } else { None };
        let Outputs { bcf_version, csv_semicolons, count_by_step, .. } = *self;
        let options = Options { colour, bcf_version, date, csv_semicolons, count_by_step };
        report::write(format, run, &options, out)
    }
}

/// The date that `SOURCE_DATE_EPOCH` sets, if it does.
fn source_date() -> Result<Option<String>, String> {
    const YEAR_10000: u64 = 253_402_300_800;
    let Some(text) = std::env::var("SOURCE_DATE_EPOCH").ok().filter(|text| !text.is_empty()) else { return Ok(None) };
    let seconds = text.trim().parse().ok().filter(|&seconds| seconds < YEAR_10000);
    let seconds =
        seconds.ok_or_else(|| format!("SOURCE_DATE_EPOCH is '{text}', which is no time in seconds since 1970"))?;
    Ok(Some(humantime::format_rfc3339_seconds(SystemTime::UNIX_EPOCH + Duration::from_secs(seconds)).to_string()))
}
