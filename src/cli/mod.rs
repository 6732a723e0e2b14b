//! The command line, for a program that brings steps of its own.

mod check;
mod completions;
#[cfg(feature = "serve")]
mod edit;
mod encoding;
mod example;
mod explain;
mod lint;
mod list;
mod listing;
mod materials;
mod new;
mod progress;
mod query;
#[cfg(feature = "serve")]
mod serve;
mod steps;
mod takeoff;
mod test;
mod trace;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::engine::Step;
use crate::message::Lang;
use crate::report::Plain;

/// Checks IFC building models against Gherkin rules and IDS files.
#[derive(Parser)]
#[command(name = "ifc-rules", version, max_term_width = 110)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// Log to standard error; repeat for more. RUST_LOG does the same.
    #[arg(short, long, global = true, action = clap::ArgAction::Count)]
    verbose: u8,
    /// The language of findings and reports, such as ja [default: IFC_RULES_LANG, or en]
    #[arg(long, global = true, value_name = "TAG")]
    lang: Option<Lang>,
}

#[derive(Subcommand)]
enum Command {
    Check(check::Check),
    Query(query::Query),
    Materials(materials::Materials),
    Takeoff(takeoff::Takeoff),
    #[cfg(feature = "serve")]
    Serve(serve::Serve),
    Explain(explain::Explain),
    List(list::List),
    Steps(steps::Steps),
    New(new::New),
    #[cfg(feature = "serve")]
    Edit(edit::Edit),
    Example(example::Example),
    Test(test::Test),
    Lint(lint::Lint),
    Trace(trace::Trace),
    Completions(completions::Completions),
}

/// How a command ended.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Exit {
    Success = 0,
    Findings = 1,
    /// A usage error, or no verdict.
    Trouble = 2,
}

type CommandResult = Result<Exit, Box<dyn std::error::Error + Send + Sync>>;

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    main_with(&[])
}

/// [`main`], where features may also use these steps.
pub fn main_with(steps: &[Step]) -> ExitCode {
    let vocabulary = &crate::steps::vocabulary(steps);
    let cli = Cli::parse();
    start_logging(cli.verbose);
    let lang = cli.lang.map_or_else(lang_of_environment, Ok);
    let result = lang.map_err(Into::into).and_then(|lang| match cli.command {
        Command::Check(command) => command.run(steps, lang),
        Command::Query(command) => command.run(vocabulary, lang),
        Command::Materials(command) => command.run(lang),
        Command::Takeoff(command) => command.run(lang),
        #[cfg(feature = "serve")]
        Command::Serve(command) => command.run(steps, lang),
        Command::Explain(command) => command.run(vocabulary, lang),
        Command::List(command) => command.run(vocabulary, lang),
        Command::Steps(command) => command.run(steps),
        Command::New(command) => command.run(),
        #[cfg(feature = "serve")]
        Command::Edit(command) => command.run(vocabulary, lang),
        Command::Example(command) => command.run(vocabulary, lang),
        Command::Test(command) => command.run(vocabulary, lang),
        Command::Lint(command) => command.run(vocabulary, lang),
        Command::Trace(command) => command.run(vocabulary),
        Command::Completions(command) => command.run(),
    });
    let exit = result.unwrap_or_else(|error| {
        complain(&error.to_string());
        Exit::Trouble
    });
    ExitCode::from(exit as u8)
}

/// The locale has no say, so that a script reads the same on every machine.
fn lang_of_environment() -> Result<Lang, String> {
    match std::env::var_os("IFC_RULES_LANG").filter(|name| !name.is_empty()) {
        Some(name) => name.to_string_lossy().parse().map_err(|cause| format!("IFC_RULES_LANG: {cause}")),
        None => Ok(Lang::ENGLISH),
    }
}

/// Scripts look for the first word, so it is the same in every language.
fn complain(text: &str) {
    _ = writeln!(io::stderr(), "error: {}", Plain(text));
}

fn start_logging(verbose: u8) {
    use tracing_subscriber::filter::{LevelFilter, Targets};
    use tracing_subscriber::prelude::*;

    let level =
        [LevelFilter::WARN, LevelFilter::INFO, LevelFilter::DEBUG, LevelFilter::TRACE][usize::from(verbose.min(3))];
    let from_environment = std::env::var("RUST_LOG").ok().filter(|_| verbose == 0).and_then(|text| text.parse().ok());
    let filter: Targets = from_environment.unwrap_or_else(|| Targets::new().with_default(level));
    let layer = tracing_subscriber::fmt::layer().with_writer(io::stderr).with_target(false).without_time();
    tracing_subscriber::registry().with(layer).with(filter).init();
}

/// Without a number, one for each core.
fn use_threads(jobs: Option<std::num::NonZeroUsize>) -> Result<(), rayon::ThreadPoolBuildError> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(jobs.map_or(0, |jobs| jobs.get().min(1024)));
    pool.start_handler(|_| widen_heap()).build_global()
}

/// glibc opens a thread's heap a page at a time, with a system call for each, which is a seventh of the time that
/// a small model takes. What it has opened for larger blocks stays open, and takes no memory until it is used.
fn widen_heap() {
    /// A larger one would be mapped apart from the heap.
    const BLOCK: usize = 120 << 10;
    if cfg!(all(target_os = "linux", target_env = "gnu")) {
        std::hint::black_box([(); 24].map(|()| Vec::<u8>::with_capacity(BLOCK)));
    }
}

/// Writes to standard output. A reader that has had enough, such as `head`, is no error.
fn print(write: impl FnOnce(&mut io::BufWriter<io::StdoutLock>) -> io::Result<()>) -> Result<(), String> {
    let mut out = io::BufWriter::with_capacity(1 << 16, io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("standard output cannot be written: {error}"))
        }
        _ => Ok(()),
    }
}
