//! `ifc-rules list`

use std::path::PathBuf;

use super::{CommandResult, Exit};
use crate::engine::Vocabulary;
use crate::engine::pack::Pack;
use crate::message::Lang;
use crate::workbench::catalogue;

/// List the rules of a pack
#[derive(clap::Args)]
pub struct List {
    /// The pack to list [default: the built-in ones]
    #[arg(long, value_name = "PACK")]
    rules: Vec<PathBuf>,
    /// Write the catalogue as Markdown, with each rule's why and fix
    #[arg(long)]
    markdown: bool,
    /// Write Markdown with each rule's scenarios
    #[arg(long, conflicts_with = "markdown")]
    scenarios: bool,
}

impl List {
    pub fn run(self, vocabulary: &Vocabulary, lang: Lang) -> CommandResult {
        let rules = Pack::catalogue(&self.rules, vocabulary)?.rules;
        let mut rules = Vec::from_iter(rules.into_iter().map(|rule| rule.in_lang(lang)));
        rules.sort_by(|a, b| a.code.cmp(&b.code));
        super::print(|out| {
            if self.markdown {
                catalogue::rules_as_markdown(&rules, out)
            } else if self.scenarios {
                catalogue::rules_as_recipes(&rules, out)
            } else {
                catalogue::rules_as_text(&rules, out)
            }
        })?;
        Ok(Exit::Success)
    }
}
