//! `ifc-rules test`

use std::io::Write;
use std::path::PathBuf;

use rayon::prelude::*;

use super::{CommandResult, Exit};
use crate::engine::Vocabulary;
use crate::message::Lang;
use crate::report::Plain;
use crate::workbench::RuleTest;

/// Hold each rule of a pack to its pass-, fail- and na- examples
#[derive(clap::Args)]
pub struct Test {
    /// A built-in pack, a YAML pack, a feature, or a folder of features
    pack: PathBuf,
    /// The folder that holds the examples, if they do not lie beside their features
    #[arg(long, value_name = "FOLDER")]
    examples: Option<PathBuf>,
    /// Test only these rules: codes or their starts
    #[arg(long, value_name = "CODES", value_delimiter = ',')]
    select: Vec<String>,
}

impl Test {
    pub fn run(self, vocabulary: &Vocabulary, lang: Lang) -> CommandResult {
        let mut tests = RuleTest::all_of(&self.pack, self.examples.as_deref(), vocabulary)?;
        if let Some(code) = self.select.iter().find(|code| !tests.iter().any(|test| test.rule.answers_to(code))) {
            return Err(format!("no rule has the code '{code}'").into());
        }
        tests.retain(|test| self.select.is_empty() || self.select.iter().any(|code| test.rule.answers_to(code)));
        let trials: Vec<_> = tests.par_iter().map(RuleTest::trial).collect();
        let gaps: Vec<_> = tests.par_iter().zip(&trials).map(|(test, trial)| test.untested(trial)).collect();
        let examples: usize = tests.iter().map(|test| test.examples.len()).sum();
        let failed: usize = trials.iter().map(|trial| trial.failures.len()).sum();
        let bare = tests.iter().filter(|test| test.examples.is_empty()).count();
        super::print(|out| {
            for ((test, trial), gaps) in tests.iter().zip(&trials).zip(&gaps) {
                let rule = &test.rule;
                for failure in &trial.failures {
                    write!(out, "FAILED {} ", Plain(&rule.code))?;
                    failure.lines().try_for_each(|line| writeln!(out, "{}", Plain(line)))?;
                }
                for (line, gap) in gaps {
                    writeln!(out, "note: {}:{line}: {}", Plain(&rule.file), Plain(&gap.words(lang)))?;
                }
            }
            let without = if bare > 0 { format!(", {bare} without any") } else { String::new() };
            writeln!(out, "{}/{examples} examples pass; rules: {}{without}", examples + bare - failed, tests.len())
        })?;
        Ok(if failed == 0 { Exit::Success } else { Exit::Findings })
    }
}
