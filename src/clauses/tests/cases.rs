//! Runs `cases.txt`: for each clause of each schema, a record that breaks it and one that nearly does.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use super::sketch::Sketcher;
use crate::clauses::clause::{Declared, Requirement, declared};
use crate::clauses::{Scope, broken, catalogue};
use crate::message::{Lang, Message};
use crate::model::structure;
use crate::model::{Model, fixture};
use crate::schema::Release;

/// A clause of one schema, with the address of its row in the catalogue.
struct Target {
    name: String,
    owner: &'static str,
    row: usize,
    release: Release,
    scope: Scope,
    requirement: Message,
}

struct Case {
    names: Vec<&'static str>,
    /// None for all.
    releases: Vec<Release>,
    sketch: &'static str,
}

/// A record, and whether it should break the clause.
struct Trial<'t> {
    target: &'t Target,
    case: usize,
    number: u64,
    breaks: bool,
}

fn targets() -> Vec<Target> {
    fn of<R: Requirement>(clauses: Vec<Declared<R>>, release: Release, scope: Scope) -> Vec<Target> {
        let target = |clause: &Declared<R>| {
            let row = std::ptr::from_ref(clause.requirement()).addr();
            Target { name: clause.name(), owner: clause.owner, row, release, scope, requirement: clause.sentence() }
        };
        clauses.iter().map(target).collect()
    }
    let mut all = Vec::new();
    for release in Release::ALL {
        all.extend(of(declared(catalogue::TYPES, release.schema()), release, Scope::Type));
        for scope in [Scope::Entity, Scope::Model] {
            all.extend(of(declared(catalogue::of_instances(scope), release.schema()), release, scope));
        }
    }
    all
}

fn cases() -> Vec<Case> {
    let text: &str = std::fs::read_to_string("src/clauses/tests/cases.txt").unwrap().leak();
    let lines = text.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    let case = |line: &'static str| {
        let (head, sketch) = line.split_once(": ").unwrap();
        let (names, releases): (Vec<_>, Vec<_>) = head.split(' ').partition(|word| word.starts_with("Ifc"));
        Case { names, releases: releases.into_iter().map(|name| Release::named(name).unwrap()).collect(), sketch }
    };
    lines.map(case).collect()
}

impl Case {
    /// Each clause that it names, and the others of their rows.
    fn targets<'t>(&self, all: &'t [Target]) -> Vec<&'t Target> {
        let all = all.iter().filter(|target| self.releases.is_empty() || self.releases.contains(&target.release));
        let named = Vec::from_iter(all.clone().filter(|target| self.names.contains(&&*target.name)));
        self.names.iter().for_each(|name| assert!(named.iter().any(|one| one.name == *name), "{name} is no clause"));
        all.filter(|target| named.iter().any(|one| one.row == target.row)).collect()
    }

    fn version(&self, breaks: bool) -> String {
        let mut pieces = self.sketch.split('<');
        let mut sketch = pieces.next().unwrap().to_owned();
        for (choices, rest) in pieces.map(|piece| piece.split_once('>').unwrap()) {
            let (broken, sound) = choices.split_once('|').unwrap();
            sketch.extend([if breaks { broken } else { sound }, rest]);
        }
        sketch
    }
}

/// By file name. All records of a release share a model, but those for a global rule each need their own.
fn models<'t>(targets: &'t [Target], cases: &[Case]) -> BTreeMap<String, (Sketcher, Vec<Trial<'t>>)> {
    let mut models = BTreeMap::new();
    for (position, case) in cases.iter().enumerate() {
        for (target, breaks) in case.targets(targets).into_iter().flat_map(|one| [(one, true), (one, false)]) {
            let own = if target.scope == Scope::Model { format!("-{position}-{breaks}") } else { String::new() };
            let model = models.entry(format!("{}{own}.ifc", target.release.identifier()));
            let (sketcher, trials) = model.or_insert_with(|| (Sketcher::new(target.release.schema()), Vec::new()));
            let number = sketcher.add(target.owner, &case.version(breaks));
            trials.push(Trial { target, case: position, number, breaks });
        }
    }
    models
}

/// The message for each clause and instance number.
fn findings(model: &Model) -> BTreeMap<(String, u64), Message> {
    let comparison = structure::compare(model);
    // A flawed value would make its clause hold for the wrong reason.
    let flaws = comparison.violations.iter().filter(|one| one.offset.is_some());
    assert_eq!(Vec::from_iter(flaws.map(|one| format!("{} {}", model.instance(one.instance), one.message))), [""; 0]);
    let mut found = BTreeMap::new();
    for clause in
        [Scope::Entity, Scope::Type, Scope::Model].map(|scope| broken(model, &comparison.flaws, scope)).iter().flatten()
    {
        for (id, message) in &clause.breaches {
            found.insert((clause.name.clone(), model.instance(*id).number()), message.clone());
        }
    }
    found
}

/// With `CLAUSE_CASES` set to a folder, the models are left there for other checkers.
#[test]
fn each_clause_finds_the_record_that_breaks_it_and_passes_the_one_that_nearly_does() {
    let (targets, cases) = (targets(), cases());
    let models = models(&targets, &cases);
    let tried = models.values().flat_map(|(_, trials)| trials).map(|trial| (trial.target.release, &trial.target.name));
    let untried = &BTreeSet::from_iter(targets.iter().map(|target| (target.release, &target.name))) - &tried.collect();
    let cannot_fail = targets.iter().filter(|target| target.requirement.kind() == "asks-nothing");
    let cannot_fail = BTreeSet::from_iter(cannot_fail.map(|target| (target.release, &target.name)));
    assert_eq!(untried, cannot_fail);

    let (mut wrong, mut said) = (Vec::new(), BTreeMap::new());
    for (file, (sketcher, trials)) in &models {
        let (schema, records) = (trials[0].target.release.identifier(), sketcher.records());
        if let Some(folder) = std::env::var_os("CLAUSE_CASES") {
            std::fs::write(std::path::Path::new(&folder).join(file), fixture::file(schema, &records)).unwrap();
        }
        let found = findings(&fixture::model(schema, &records));
        for &Trial { target, case, number, breaks } in trials {
            let message = match target.scope {
                Scope::Model => found.iter().find(|((name, _), _)| *name == target.name).map(|(_, message)| message),
                _ => found.get(&(target.name.clone(), number)),
            };
            match message {
                Some(message) if breaks => _ = said.insert(case, (target, message.clone())),
                None if !breaks => {}
                _ => wrong.push(format!(
                    "{file} #{number}, {}: {message:?} for {}",
                    target.name,
                    cases[case].version(breaks)
                )),
            }
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));

    let numbers = regex::Regex::new(r"#\d+").unwrap();
    let worded = |lang: Lang| {
        let mut text = String::new();
        for (target, message) in said.values() {
            let (requirement, message) = (target.requirement.words(lang), message.words(lang));
            writeln!(text, "{}: {requirement}\n  {}", target.name, numbers.replace_all(&message, "#")).unwrap();
        }
        text
    };
    // The digests in users' baselines are of this English.
    let text = worded(Lang::ENGLISH);
    insta::assert_snapshot!("wording", text);

    let japanese = worded("ja".parse().unwrap());
    let unquoted = regex::Regex::new(r"'[^']*'").unwrap().replace_all(&japanese, "・");
    let english = regex::Regex::new(r"(?-u:\b)[A-Za-z][a-z]* [a-z]{2,}(?-u:\b)|\{").unwrap();
    assert_eq!(Vec::from_iter(unquoted.lines().filter(|line| english.is_match(line))), [""; 0]);
}

#[test]
fn spoilt_values_never_make_a_clause_panic_or_report_an_instance_twice() {
    const JUNK: [&str; 11] =
        ["$", "*", "()", "(())", "0", "-1.E999", "9223372036854775807", "'x'", ".U.", "#1", "#99999"];
    let (targets, value) = (targets(), regex::Regex::new(r"([(,])(#\d+|-?[\d.]+|\$|\.\w+\.|'\w*')").unwrap());
    let models = models(&targets, &cases());
    let config = Config { cases: 3, rng_seed: RngSeed::Fixed(11), failure_persistence: None, ..Config::default() };
    let spoil = |dice: Vec<usize>| {
        for release in Release::ALL {
            let (records, mut dice) =
                (models[&format!("{}.ifc", release.identifier())].0.records(), dice.iter().cycle());
            let spoilt = value.replace_all(&records, |found: &regex::Captures| {
                format!("{}{}", &found[1], dice.next().and_then(|&die| JUNK.get(die)).unwrap_or(&&found[2]))
            });
            let model = fixture::model(release.identifier(), &spoilt);
            let flaws = structure::compare(&model).flaws;
            for clause in [Scope::Entity, Scope::Model].into_iter().flat_map(|scope| broken(&model, &flaws, scope)) {
                prop_assert!(clause.breaches.is_sorted_by(|a, b| a.0 < b.0), "{}", clause.name);
            }
            broken(&model, &flaws, Scope::Type);
        }
        Ok(())
    };
    TestRunner::new(config).run(&prop::collection::vec(0..8 * JUNK.len(), 997), spoil).unwrap();
}
