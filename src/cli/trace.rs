//! `ifc-rules trace`

use std::path::PathBuf;
use std::sync::Arc;

use super::{CommandResult, Exit};
use crate::engine::pack::Pack;
use crate::engine::{Input, Vocabulary, is_rule_code};
use crate::message::Lang;
use crate::workbench::trace;

/// Show what each step of a rule selects in a model: why did it fire, or not?
#[derive(clap::Args)]
pub struct Trace {
    /// A feature file, or the code of a built-in rule
    feature: PathBuf,
    /// An IFC file, or - for standard input
    model: PathBuf,
    /// Also tell at which step this instance drops out or fails
    #[arg(long, value_name = "N", value_parser = |text: &str| text.trim_start_matches('#').parse::<u64>())]
    instance: Option<u64>,
    #[command(flatten)]
    encoding: super::encoding::Encoding,
}

impl Trace {
    pub fn run(self, vocabulary: &Vocabulary) -> CommandResult {
        let rules = match self.feature.to_str().filter(|code| is_rule_code(code) && !self.feature.exists()) {
            Some(code) => vec![Pack::catalogue(&[], vocabulary)?.rule(code)?.clone()],
            None => Pack::catalogue(std::slice::from_ref(&self.feature), vocabulary)?.rules,
        };
        let input = if self.model.as_os_str() == "-" { Input::standard_input() } else { Input::file(&self.model) };
        let model = Arc::new(super::materials::read(self.encoding.of(input), &Default::default(), Lang::ENGLISH)?);
        let find = |number| {
            model.by_number(number).ok_or_else(|| format!("{} has no instance #{number}", self.model.display()))
        };
        let watched = self.instance.map(find).transpose()?;
        let mut finished = true;
        super::print(|out| {
            let mut features = rules.iter().filter_map(|rule| rule.feature());
            features.try_for_each(|feature| trace::write(feature, &model, watched, out).map(|ran| finished &= ran))
        })?;
        Ok(if finished { Exit::Success } else { Exit::Trouble })
    }
}
