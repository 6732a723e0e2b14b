//! `ifc-rules new`

use std::io::Write;
use std::path::{Path, PathBuf};

use super::{CommandResult, Exit};
use crate::engine::is_rule_code;
use crate::workbench::template;

/// Start a rule: a feature with a passing and a failing example, which work as they stand
#[derive(clap::Args)]
pub struct New {
    /// The rule's code: letters and then digits, such as ACM001
    code: String,
    /// The folder to write to
    #[arg(default_value = ".")]
    folder: PathBuf,
}

impl New {
    pub fn run(self) -> CommandResult {
        if !is_rule_code(&self.code) {
            return Err(
                format!("'{}' is not a rule code; use letters and then digits, such as ACM001", self.code).into()
            );
        }
        let files = template::files(&self.code.to_uppercase()).map(|(name, text)| (self.folder.join(name), text));
        if let Some((taken, _)) = files.iter().find(|(path, _)| path.exists()) {
            return Err(format!("{}: exists already, so nothing was written", taken.display()).into());
        }
        let unwritable = |path: &Path, error| format!("{}: cannot be written: {error}", path.display());
        std::fs::create_dir_all(&self.folder).map_err(|error| unwritable(&self.folder, error))?;
        for (path, text) in &files {
            std::fs::write(path, text).map_err(|error| unwritable(path, error))?;
        }
        super::print(|out| {
            files.iter().try_for_each(|(path, _)| writeln!(out, "wrote {}", path.display()))?;
            writeln!(out, "try it with: ifc-rules test {}", self.folder.display())
        })?;
        Ok(Exit::Success)
    }
}
