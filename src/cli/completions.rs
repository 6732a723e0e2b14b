//! `ifc-rules completions`

use std::io::Write;

use clap::CommandFactory;

use super::{Cli, CommandResult, Exit};

/// Write a completion script for a shell
#[derive(clap::Args)]
pub struct Completions {
    shell: clap_complete::Shell,
}

impl Completions {
    pub fn run(self) -> CommandResult {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Cli::command(), "ifc-rules", &mut script);
        super::print(|out| out.write_all(&script))?;
        Ok(Exit::Success)
    }
}
