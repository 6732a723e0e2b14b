//! `ifc-rules example`

use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{CommandResult, Exit};
use crate::engine::pack::Pack;
use crate::engine::{Cancel, Input, Vocabulary};
use crate::message::{Lang, Message, all_of, say};
use crate::model::{Instance, Model};
use crate::report::Plain;
use crate::workbench::cut::{CutRequest, schema_rules};

const GLOBAL_ID_LENGTH: usize = 22;

/// Cut some elements out of a model, as a small pass- or fail- example beside a rule
#[derive(clap::Args)]
#[command(after_help = "Exit code: 0 written, 2 nothing was written.")]
pub struct Example {
    /// A feature file
    feature: PathBuf,
    /// An IFC file, or - for standard input
    model: PathBuf,
    /// The elements, by number or GlobalId. The project stands for the model as a whole
    #[arg(required = true, value_name = "INSTANCE")]
    instances: Vec<String>,
    /// The end of the file's name, as in fail-acm001-NAME.ifc [default: the first element's class and number]
    #[arg(long)]
    name: Option<String>,
    #[command(flatten)]
    encoding: super::encoding::Encoding,
}

impl Example {
    pub fn run(self, vocabulary: &Vocabulary, lang: Lang) -> CommandResult {
        let not_a_feature = || say!("example-needs-feature", path = self.feature.display().to_string()).words(lang);
        if !self.feature.is_file() || !self.feature.extension().is_some_and(|end| end.eq_ignore_ascii_case("feature")) {
            return Err(not_a_feature().into());
        }
        let pack =
            Pack::catalogue(std::slice::from_ref(&self.feature), vocabulary).map_err(|error| error.in_lang(lang))?;
        let rule = pack.rules.into_iter().next().ok_or_else(not_a_feature)?.in_lang(lang);
        let input = if self.model.as_os_str() == "-" { Input::standard_input() } else { Input::file(&self.model) };
        let path = input.name.clone();
        let model = Arc::new(super::materials::read(self.encoding.of(input), &Default::default(), lang)?);
        if let Some(loss) = model.loss(&path, lang) {
            super::check::warn(&loss);
        }
        if rule.sees_all_models() {
            super::check::warn(&say!("example-of-one-model", code = &rule.code).words(lang));
        }
        let in_model = |cause: Message| format!("{path}: {}", cause.words(lang));
        let instances: Vec<_> =
            self.instances.iter().map(|name| find(&model, name)).collect::<Result<_, _>>().map_err(in_model)?;
        let request = CutRequest {
            rule: &rule,
            schema_rules: &schema_rules(vocabulary)?,
            model: &model,
            path: &path,
            instances: &instances,
            label: self.name.as_deref(),
            cancel: &Cancel::new(),
        };
        let example = request.cut().map_err(in_model)?;
        let saved = example.save(self.feature.parent().unwrap_or(Path::new(""))).map_err(|cause| cause.words(lang))?;
        let (path, count) = (saved.display().to_string(), example.instance_count);
        let message = if example.flags.is_empty() {
            say!("example-written", path, count)
        } else {
            let flags = all_of(example.flags.iter().map(|number| format!("#{number}")));
            say!("example-written-with-flags", path, count, flags)
        };
        super::print(|out| writeln!(out, "{}", Plain(&message.words(lang))))?;
        Ok(Exit::Success)
    }
}

/// `12`, `#12` or a GlobalId.
fn find<'m>(model: &'m Model, name: &str) -> Result<Instance<'m>, Message> {
    let found = if name.len() == GLOBAL_ID_LENGTH {
        model.instances_of("IfcRoot").find(|instance| instance.text("GlobalId").is_some_and(|id| id == name))
    } else {
        name.trim_start_matches('#').parse().ok().and_then(|number| model.by_number(number))
    };
    found.ok_or_else(|| say!("example-no-instance", name))
}
