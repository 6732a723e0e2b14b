//! Checks many models at once.

use std::io::{self, Write};
use std::sync::Mutex;

use super::progress::Progress;
use crate::engine::{Cancel, Checker, Input, ModelReport};
use crate::report::{Extras, Plain, Wanted};

/// One thread for each job hands models to the pool, so no more models than jobs are in memory.
pub fn check(checker: &Checker, inputs: Vec<Input>, wanted: Wanted) -> (Vec<ModelReport>, Vec<Extras>) {
    let jobs = rayon::current_num_threads().min(inputs.len());
    let progress = Progress::start(inputs.len());
    let queue = Mutex::new(inputs.into_iter().enumerate());
    let check_one = |input: Input| {
        progress.begin(&input.name);
        let mut extras = Extras::default();
        let report =
            checker.check_and_look(input, &Cancel::new(), |model, rules| extras = Extras::of(model, rules, wanted));
        progress.advance();
        (report, extras)
    };
    let work = || {
        let inputs = std::iter::from_fn(|| queue.lock().ok()?.next());
        Vec::from_iter(inputs.map(|(place, input)| (place, rayon::scope(|_| check_one(input)))))
    };
    let mut reports: Vec<_> = std::thread::scope(|scope| {
        let workers: Vec<_> = (0..jobs).map(|_| scope.spawn(work)).collect();
        workers
            .into_iter()
            .flat_map(|worker| worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            .collect()
    });
    reports.sort_by_key(|(place, _)| *place);
    reports.into_iter().map(|(_, report)| report).unzip()
}

/// A step that several rules share counts towards each of them.
pub fn print_timings(model: &ModelReport) {
    let mut rows: Vec<_> = model.rules.iter().map(|rule| (rule.time, rule.code.as_str())).collect();
    rows.sort_by(|a, b| b.cmp(a));
    let mut out = io::stderr().lock();
    _ = writeln!(out, "{}", Plain(&model.path));
    for (time, what) in std::iter::once((model.read_time, "reading")).chain(rows) {
        _ = writeln!(out, "{:10.1} ms  {}", time.as_secs_f64() * 1e3, Plain(what));
    }
}
