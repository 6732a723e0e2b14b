//! `ifc-rules lint`

use std::io::Write;
use std::path::PathBuf;

use super::{CommandResult, Exit};
use crate::engine::{Severity, Vocabulary};
use crate::message::Lang;
use crate::workbench::lint;

/// Find mistakes in features, packs and IDS files, without a model
#[derive(clap::Args)]
pub struct Lint {
    /// A built-in pack, a YAML pack, a feature, an IDS file, or a folder of features and IDS files
    #[arg(value_name = "PACK", required = true)]
    packs: Vec<PathBuf>,
    /// The form of the list
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Text,
    Json,
}

impl Lint {
    pub fn run(self, vocabulary: &Vocabulary, lang: Lang) -> CommandResult {
        let mut lints = Vec::new();
        for pack in &self.packs {
            lints.extend(lint::pack(pack, vocabulary).map_err(|error| error.in_lang(lang))?);
        }
        let errors = lints.iter().filter(|lint| lint.severity == Severity::Error).count();
        super::print(|out| {
            if self.format == Format::Json {
                let (warnings, lints) =
                    (lints.len() - errors, Vec::from_iter(lints.iter().map(|lint| lint.to_json(lang))));
                return writeln!(
                    out,
                    "{}",
                    serde_json::json!({"format_version": 1, "errors": errors, "warnings": warnings, "lints": lints})
                );
            }
            lints.iter().try_for_each(|lint| write!(out, "{}", lint.to_text(lang)))?;
            writeln!(out, "errors: {errors}, warnings: {}", lints.len() - errors)
        })?;
        Ok(if errors == 0 { Exit::Success } else { Exit::Findings })
    }
}
