//! `ifc-rules check`

pub(super) mod files;
pub(super) mod format;

use std::borrow::Cow;
use std::io::{self, IsTerminal, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::ValueEnum;

use self::format::{Output, Outputs};
use super::progress::Progress;
use super::{CommandResult, Exit};
use crate::engine::{Cancel, Checker, Input, LoadError, ModelReport, ModelStatus, Place, Step, read_text};
use crate::gauge::{Gauge, Stage};
use crate::message::{Lang, Message, say};
use crate::report::baseline::{Baseline, status_of_news};
use crate::report::{self, Plain, Run};

/// Check models against rules
#[derive(clap::Args)]
#[command(after_help = "Exit code: 0 passed, 1 errors found, 2 no verdict or a usage error.")]
pub struct Check {
    /// An IFC file, a folder or zip archive of them, or - for standard input
    #[arg(value_name = "MODEL", required = true)]
    models: Vec<PathBuf>,
    /// A built-in pack (standard, materials, coordination), a YAML pack, a feature, or a folder of features
    #[arg(long, value_name = "PACK")]
    rules: Vec<PathBuf>,
    /// An IDS file; each of its specifications is one rule
    #[arg(long, value_name = "FILE")]
    ids: Vec<PathBuf>,
    /// Run only these rules: codes or their starts, such as MAT,SPS007
    #[arg(long, value_name = "CODES")]
    select: Vec<String>,
    /// Leave these rules out, or these clauses of the schemas
    #[arg(long, value_name = "CODES")]
    ignore: Vec<String>,
    /// Run only the features of these types, as the Validation Service has them
    #[arg(long, value_name = "TYPES", value_delimiter = ',', ignore_case = true)]
    rule_type: Vec<RuleType>,
    /// An earlier JSON report; only findings that it lacks fail the run
    #[arg(long, value_name = "OLD.json")]
    baseline: Option<PathBuf>,
    #[command(flatten)]
    encoding: super::encoding::Encoding,
    /// A table of materials, as CSV or a workbook, for what the models do not say of theirs
    #[arg(long, value_name = "TABLE")]
    materials: Option<PathBuf>,
    /// Certificates, in PEM or DER, that a signer's should chain to; may be repeated
    #[arg(long, value_name = "FILE")]
    trust: Vec<PathBuf>,
    /// Fail a model that no trusted signer has signed
    #[arg(long)]
    require_trusted_signer: bool,
    /// Exit with 1 on warnings too
    #[arg(long)]
    deny_warnings: bool,
    /// Give no verdict where a rule would pass with elements left out for lack of a value
    #[arg(long)]
    strict: bool,
    /// The number of threads [default: one for each core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Print the time of reading and of each rule to standard error
    #[arg(long)]
    timings: bool,
    /// End as soon as standard input does: for a program that must leave no check behind when it is killed
    #[arg(long, hide = true)]
    end_with_input: bool,
    #[command(flatten, next_help_heading = "Reports")]
    outputs: Outputs,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
#[value(rename_all = "SCREAMING_SNAKE_CASE")]
enum RuleType {
    Critical,
    #[value(alias = "implementer-agreement")]
    ImplementerAgreement,
    #[value(alias = "informal-proposition")]
    InformalProposition,
    #[value(alias = "industry-practice")]
    IndustryPractice,
    All,
}

impl RuleType {
    fn tag(self) -> Option<&'static str> {
        match self {
            RuleType::Critical => Some("critical"),
            RuleType::ImplementerAgreement => Some("implementer-agreement"),
            RuleType::InformalProposition => Some("informal-proposition"),
            RuleType::IndustryPractice => Some("industry-practice"),
            RuleType::All => None,
        }
    }
}

pub(super) fn inputs(models: &[PathBuf], lang: Lang) -> Result<Vec<Input>, LoadError> {
    let mut inputs = Vec::new();
    for path in models {
        if path.as_os_str() == "-" {
            inputs.push(Input::standard_input());
        } else if path.is_dir() {
            let files = Place::Disk(path.clone()).files(&["ifc", "ifczip", "ifc.gz", "ifc.bz2"])?;
            if files.is_empty() {
                return Err(LoadError::said(path.display(), None, say!("folder-without-models")).in_lang(lang));
            }
            inputs.extend(files.iter().map(|file| Input::file(file.path())));
        } else {
            inputs.push(Input::file(path));
        }
    }
    Ok(inputs)
}

impl Check {
    pub fn run(self, steps: &[Step], lang: Lang) -> CommandResult {
        super::use_threads(self.jobs)?;
        if self.end_with_input {
            end_with_input();
        }
        let mut outputs = self.outputs.resolve()?;
        let checker = self.checker(steps, lang)?;
        checker.warnings().iter().for_each(|warning| warn(&warning.to_string()));
        let inputs = Vec::from_iter(inputs(&self.models, lang)?.into_iter().map(|input| self.encoding.of(input)));
        files::prepare(&mut outputs, &self.files_read(&checker, &inputs))?;
        let baseline = self.baseline.as_deref().map(read_baseline).transpose()?;

        let inputs = Vec::from_iter(inputs.into_iter().flat_map(Input::into_models));
        let (cancel, count) = (Cancel::new(), inputs.len());
        let progress = if count > 1 { Progress::of_models(count) } else { Progress::of_stages(cancel.gauge.clone()) };
        let formats = Vec::from_iter(outputs.iter().map(|output| output.format));
        let run = checker.run(inputs, &formats, !self.outputs.no_pictures, &cancel, &progress);
        let mut run = Run { most: self.outputs.most(), deny_warnings: self.deny_warnings, ..run };
        drop(progress);
        if self.timings {
            run.report.models.iter().for_each(print_timings);
        }
        for path in baseline.iter().flat_map(|baseline| baseline.compare(&mut run.report.models, checker.rules())) {
            warn(&say!("not-in-baseline", path).words(lang));
        }
        let exit = run.report.models.iter().map(|model| self.exit(model)).fold(Exit::Success, Ord::max);
        // From within the pool, so that writing counts as one of the jobs.
        rayon::scope(|_| self.write(&mut run, &outputs))?;
        let is_text_on_screen = io::stdout().is_terminal()
            && outputs.iter().any(|output| output.path.is_none() && output.format == report::Format::Text);
        if !is_text_on_screen {
            for model in run.report.models.iter().filter(|model| self.exit(model) == Exit::Trouble) {
                _ = report::text::write_reasons(model, lang, &mut io::stderr());
            }
        }
        // The process is about to end, and freeing each finding and rule would only delay that.
        std::mem::forget((run, baseline));
        std::mem::forget(checker);
        Ok(exit)
    }

    fn checker(&self, steps: &[Step], lang: Lang) -> Result<Checker, LoadError> {
        let builder = self
            .rules
            .iter()
            .fold(Checker::builder().steps(steps).lang(lang).strict(self.strict), |builder, pack| builder.rules(pack));
        let builder = self.ids.iter().fold(builder, |builder, file| builder.ids(file));
        let builder = self.materials.iter().fold(builder, |builder, table| builder.materials(table));
        let builder = self.trust.iter().fold(builder, |builder, file| builder.trust(file));
        let builder = if self.require_trusted_signer { builder.require_trusted_signer() } else { builder };
        let builder = self.select.iter().fold(builder, |builder, codes| builder.select(codes));
        let tags: Option<Vec<_>> = self.rule_type.iter().map(|kind| kind.tag()).collect();
        let builder = tags.into_iter().flatten().fold(builder, |builder, tag| builder.tagged(tag));
        self.ignore.iter().fold(builder, |builder, codes| builder.ignore(codes)).build()
    }

    /// `None` stands for standard input.
    fn files_read<'a>(&'a self, checker: &'a Checker, inputs: &'a [Input]) -> Vec<Option<&'a Path>> {
        let packs = checker.files().iter().filter(|place| matches!(place, Place::Disk(_))).map(Place::path);
        inputs.iter().map(Input::path).chain(packs.chain(self.baseline.as_deref()).map(Some)).collect()
    }

    fn exit(&self, model: &ModelReport) -> Exit {
        match if self.baseline.is_some() { status_of_news(model) } else { model.status } {
            ModelStatus::Unreadable | ModelStatus::Undecided => Exit::Trouble,
            ModelStatus::Error => Exit::Findings,
            ModelStatus::Warning if self.deny_warnings => Exit::Findings,
            ModelStatus::Warning | ModelStatus::Passed => Exit::Success,
        }
    }

    /// Files come first, since a pager may hold standard output for long.
    fn write(&self, run: &mut Run, outputs: &[Output]) -> Result<(), String> {
        let gauge = Arc::<Gauge>::default();
        gauge.begin(Stage::Writing, outputs.len());
        let progress = Progress::of_stages(gauge.clone());
        files::write(outputs, |format, out| self.outputs.write(format, run, false, out).map(|()| gauge.advance(1)))?;
        drop(progress);
        if let Some(output) = outputs.iter().find(|output| output.path.is_none()) {
            let colour = has_colour(anstream::stdout().current_choice());
            return super::print(|out| self.outputs.write(output.format, run, colour, out));
        }
        if io::stderr().is_terminal() {
            _ = report::text::write_verdict(run, has_colour(anstream::stderr().current_choice()), &mut io::stderr());
        }
        Ok(())
    }
}

/// anstream has weighed the terminal, `NO_COLOR` and `CLICOLOR_FORCE`.
fn has_colour(choice: anstream::ColorChoice) -> bool {
    choice == anstream::ColorChoice::AlwaysAnsi
}

fn read_baseline(path: &Path) -> Result<Baseline, LoadError> {
    let bytes = Place::Disk(path.to_owned()).read()?;
    // A report can be as large as its model, so one that is as we wrote it is not copied.
    let as_written = std::str::from_utf8(&bytes).ok().filter(|text| text.starts_with("{\""));
    let text = as_written.map_or_else(|| read_text(&bytes).into(), Cow::Borrowed);
    Baseline::parse(&text)
        .map_err(|cause| LoadError::said(path.display(), None, Message::from(format!("the baseline {cause}"))))
}

/// Ends the process as soon as its standard input ends.
pub(super) fn end_with_input() {
    std::thread::spawn(|| {
        _ = io::copy(&mut io::stdin(), &mut io::sink());
        std::process::exit(Exit::Trouble as i32)
    });
}

pub(super) fn warn(text: &str) {
    _ = writeln!(io::stderr(), "warning: {}", Plain(text));
}

/// A step that several rules share counts towards each of them.
fn print_timings(model: &ModelReport) {
    let mut rows: Vec<_> = model.rules.iter().map(|rule| (rule.time, rule.code.as_str())).collect();
    rows.sort_by(|a, b| b.cmp(a));
    let mut out = io::stderr().lock();
    _ = writeln!(out, "{}", Plain(&model.path));
    for (time, what) in std::iter::once((model.read_time, "reading")).chain(rows) {
        _ = writeln!(out, "{:10.1} ms  {}", time.as_secs_f64() * 1e3, Plain(what));
    }
}
