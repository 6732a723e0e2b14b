//! `ifc-rules explain`

use std::path::PathBuf;

use super::{CommandResult, Exit};
use crate::clauses;
use crate::engine::pack::{Pack, clause_named};
use crate::engine::{LoadError, Vocabulary};
use crate::message::Lang;
use crate::workbench::{RuleTest, catalogue, clause};

/// Show why a rule matters, how to fix a breach, its scenarios and its examples; or what a clause asks for
#[derive(clap::Args)]
pub struct Explain {
    /// The rule's code, such as MAT501, or a clause of a schema, such as IfcWallStandardCase.WR1
    code: String,
    /// The pack that has the rule [default: the built-in ones]
    #[arg(long, value_name = "PACK")]
    rules: Vec<PathBuf>,
}

impl Explain {
    pub fn run(self, vocabulary: &Vocabulary, lang: Lang) -> CommandResult {
        let pack = Pack::catalogue(&self.rules, vocabulary)?;
        match pack.rule(&self.code) {
            Err(_) if clauses::may_be_name(&self.code) => {
                let descriptions = clauses::describe(&clause_named(&self.code).map_err(LoadError::of)?);
                super::print(|out| clause::explain(&descriptions, &pack.rules, lang, out))?;
            }
            rule => {
                let test = RuleTest::of(rule?.clone().in_lang(lang), None)?;
                super::print(|out| catalogue::explain(&test, out))?;
            }
        }
        Ok(Exit::Success)
    }
}
