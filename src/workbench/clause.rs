//! What `explain` says about a clause of a schema.

use std::io::{self, Write};

use crate::clauses::{Description, Scope};
use crate::engine::Rule;
use crate::message::{Lang, all_of};
use crate::report::Plain;

/// `descriptions` are those of one name. The releases may mean different things by it.
pub fn explain(descriptions: &[Description], rules: &[Rule], lang: Lang, out: &mut impl Write) -> io::Result<()> {
    for (place, alike) in descriptions.chunk_by(|a, b| a.requirement == b.requirement).enumerate() {
        let Description { name, scope, requirement, names, .. } = &alike[0];
        let requirement = requirement.words(lang);
        let releases = all_of(alike.iter().map(|one| one.release.identifier()));
        let kind = if *scope == Scope::Model { "a global rule" } else { "a WHERE clause" };
        writeln!(out, "{}{name}  {kind} of {releases}\n\n{requirement}", if place > 0 { "\n" } else { "" })?;
        let others = Vec::from_iter(names.iter().filter(|(_, other)| other != name));
        for same in others.chunk_by(|a, b| a.1 == b.1) {
            let releases = all_of(same.iter().map(|(release, _)| release.identifier()));
            writeln!(out, "\nIn {releases} it is {}.", same[0].1)?;
        }
    }
    let Some(Description { name, scope, .. }) = descriptions.first() else { return Ok(()) };
    for rule in rules.iter().filter(|rule| checks(rule, *scope)) {
        writeln!(out, "\nChecked by {}  {}", Plain(&rule.code), Plain(&rule.title))?;
    }
    writeln!(out, "To leave it out: --ignore {name}. A pack can also ignore or waive it by that name.")
}

fn checks(rule: &Rule, scope: Scope) -> bool {
    let steps = rule.feature().into_iter().flat_map(|feature| &feature.scenarios).flat_map(|scenario| &scenario.steps);
    let mut phrases = steps.flat_map(|step| &step.binding).map(|binding| binding.definition.step.phrase);
    phrases.any(|phrase| phrase == crate::steps::clause_phrase(scope))
}
