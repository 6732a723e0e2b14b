//! `ifc-rules check`

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::Mutex;

use clap::ValueEnum;

use super::{CommandResult, Exit};
use crate::engine::pack::Place;
use crate::engine::{Checker, Input, LoadError, ModelReport, ModelStatus, Report};
use crate::report;

/// Check models against rules
#[derive(clap::Args)]
#[command(after_help = "Exit code: 0 passed, 1 errors found, 2 no verdict or a usage error.")]
pub struct Check {
    /// An IFC file, a folder of them, or - for standard input
    #[arg(value_name = "MODEL", required = true)]
    models: Vec<PathBuf>,
    /// A built-in pack (standard, materials), a YAML pack, a feature, or a folder of features
    #[arg(long, value_name = "PACK")]
    rules: Vec<PathBuf>,
    /// An IDS file; each of its specifications is one rule
    #[arg(long, value_name = "FILE")]
    ids: Vec<PathBuf>,
    /// Run only these rules: codes or their starts, such as MAT,SPS007
    #[arg(long, value_name = "CODES")]
    select: Vec<String>,
    /// Leave these rules out
    #[arg(long, value_name = "CODES")]
    ignore: Vec<String>,
    /// The form of the report
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// Write the report to a file instead of standard output
    #[arg(long, short, value_name = "PATH")]
    output: Option<PathBuf>,
    /// List at most this many findings of each rule [default: 10 in text, otherwise all]
    #[arg(long, value_name = "N")]
    max_findings: Option<usize>,
    /// Exit with 1 on warnings too
    #[arg(long)]
    deny_warnings: bool,
    /// The number of threads [default: one for each core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Print the time of reading and of each rule to standard error
    #[arg(long)]
    timings: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    Text,
    Json,
}

impl Check {
    pub fn run(self) -> CommandResult {
        rayon::ThreadPoolBuilder::new().num_threads(self.jobs.map_or(0, |jobs| jobs.get().min(1024))).build_global()?;
        let checker = self.checker()?;
        for warning in checker.warnings() {
            _ = writeln!(io::stderr(), "warning: {}", report::Plain(&warning.to_string()));
        }
        let mut report = checker.report(check_all(&checker, self.inputs()?));
        if self.timings {
            report.models.iter().for_each(print_timings);
        }
        let exit = report.models.iter().map(|model| self.exit(model)).fold(Exit::Success, Ord::max);
        if let Some(most) = self.max_findings.or((self.format == Format::Text).then_some(10)) {
            report.models.iter_mut().flat_map(|model| &mut model.rules).for_each(|rule| rule.findings.truncate(most));
        }
        match &self.output {
            None => super::print(|out| self.write(&report, out))?,
            Some(path) => std::fs::File::create(path)
                .map(io::BufWriter::new)
                .and_then(|mut out| self.write(&report, &mut out).and_then(|()| out.flush()))
                .map_err(|error| format!("{}: cannot be written: {error}", path.display()))?,
        }
        Ok(exit)
    }

    fn checker(&self) -> Result<Checker, LoadError> {
        let builder = self.rules.iter().fold(Checker::builder(), |builder, pack| builder.rules(pack));
        let builder = self.ids.iter().fold(builder, |builder, file| builder.ids(file));
        let builder = self.select.iter().fold(builder, |builder, codes| builder.select(codes));
        self.ignore.iter().fold(builder, |builder, codes| builder.ignore(codes)).build()
    }

    fn inputs(&self) -> Result<Vec<Input>, LoadError> {
        let mut inputs = Vec::new();
        for path in &self.models {
            if path.as_os_str() == "-" {
                inputs.push(Input::standard_input());
            } else if path.is_dir() {
                let files = Place::Disk(path.clone()).files(&["ifc", "ifczip", "ifc.gz"])?;
                if files.is_empty() {
                    return Err(LoadError::in_file(path.display(), "the folder holds no IFC file"));
                }
                inputs.extend(files.iter().map(|file| Input::file(file.path())));
            } else {
                inputs.push(Input::file(path));
            }
        }
        Ok(inputs)
    }

    fn exit(&self, model: &ModelReport) -> Exit {
        match model.status {
            ModelStatus::Unreadable | ModelStatus::Undecided => Exit::Trouble,
            ModelStatus::Error => Exit::Findings,
            ModelStatus::Warning if self.deny_warnings => Exit::Findings,
            ModelStatus::Warning | ModelStatus::Passed => Exit::Success,
        }
    }

    fn write(&self, report: &Report, out: &mut impl Write) -> io::Result<()> {
        match self.format {
            Format::Text => report::text::write(report, out),
            Format::Json => report::json::write(report, out),
        }
    }
}

/// One thread for each job hands models to the pool, so no more models than jobs are in memory.
fn check_all(checker: &Checker, inputs: Vec<Input>) -> Vec<ModelReport> {
    let jobs = rayon::current_num_threads().min(inputs.len());
    let queue = Mutex::new(inputs.into_iter().enumerate());
    let work = || {
        let inputs = std::iter::from_fn(|| queue.lock().ok()?.next());
        Vec::from_iter(inputs.map(|(place, input)| (place, rayon::scope(|_| checker.check(input)))))
    };
    let mut reports: Vec<_> = std::thread::scope(|scope| {
        let workers: Vec<_> = (0..jobs).map(|_| scope.spawn(work)).collect();
        workers
            .into_iter()
            .flat_map(|worker| worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            .collect()
    });
    reports.sort_by_key(|(place, _)| *place);
    reports.into_iter().map(|(_, report)| report).collect()
}

/// A step that several rules share counts towards each of them.
fn print_timings(model: &ModelReport) {
    let mut rows: Vec<_> = model.rules.iter().map(|rule| (rule.time, rule.code.as_str())).collect();
    rows.sort_by(|a, b| b.cmp(a));
    let mut out = io::stderr().lock();
    _ = writeln!(out, "{}", report::Plain(&model.path));
    for (time, what) in std::iter::once((model.read_time, "reading")).chain(rows) {
        _ = writeln!(out, "{:10.1} ms  {}", time.as_secs_f64() * 1e3, report::Plain(what));
    }
}
