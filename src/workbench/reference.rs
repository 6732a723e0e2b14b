//! The step reference, drawn from the definitions and from the words of the language.

use std::collections::BTreeSet;
use std::io::{self, Write};

use crate::engine::{Phrase, Step};
use crate::language::reference as language;
use crate::steps::TOPICS;

const NOTATION: &str = "In a phrase, `<name>` is an argument, `(a|b)` is either text, and `?` makes the letter or \
the parentheses before it optional. Letter case does not matter. After `Given` a condition keeps the members that \
meet it; after `Then` it reports those that do not.";

/// What each kind of placeholder stands for.
const KINDS: [(&str, &str); 16] = [
    ("condition", "a condition in the words above"),
    ("entity", "the name of an entity, such as IfcWall"),
    ("entities", "entities joined by commas, `and` or `or`"),
    ("classes", "entities between dots, joined by commas or `or`: `.IfcWall. or .IfcSlab.`"),
    ("attribute", "the name of an attribute or an inverse"),
    ("attributes", "such names in quotes, joined by commas or `or`"),
    ("types", "entities or data types in quotes, joined by commas or `or`"),
    ("values", "texts in quotes, joined by commas or `or`; or `one of:` and a data table"),
    ("quoted", "one text in quotes"),
    ("table", "the name of a CSV file among the pack's resources"),
    ("number", "a number such as 0.85 or 1E-3, without a unit"),
    ("count", "a whole number"),
    ("word", "one word"),
    ("text", "any text; the step's meaning says what"),
    (
        "comparison",
        "`exactly`, `at least`, `at most`, `equal to`, `not equal to`, `less than` or `greater than`, the last two perhaps with `or equal to`",
    ),
    ("subtypes", "`including subtypes` or `excluding subtypes`; also `with` and `without`"),
];

fn topics(own: &[Step]) -> impl Iterator<Item = (&'static str, &[Step])> {
    TOPICS.iter().copied().chain([("Your own", own)]).filter(|(_, steps)| !steps.is_empty())
}

fn phrase(step: &Step) -> String {
    Phrase::parse(step.phrase).map_or_else(|_| step.phrase.to_owned(), |phrase| phrase.display)
}

/// The placeholders of some steps, with what they stand for.
fn placeholders<'s>(steps: impl Iterator<Item = &'s Step>) -> impl Iterator<Item = (String, &'static str)> {
    let used = Vec::from_iter(steps.flat_map(|step| Phrase::parse(step.phrase)).flat_map(|phrase| phrase.placeholders));
    KINDS.into_iter().filter_map(move |(kind, meaning)| {
        let names =
            BTreeSet::from_iter(used.iter().filter(|(_, own)| *own == kind).map(|(name, _)| format!("`<{name}>`")));
        (!names.is_empty()).then(|| (Vec::from_iter(names).join(", "), meaning))
    })
}

/// Writes the words of the language and the steps that mention a word, and gives their number.
pub fn steps_as_text(own: &[Step], word: &str, out: &mut impl Write) -> io::Result<usize> {
    let (word, mut count, mut shown) = (word.to_lowercase(), 0, Vec::new());
    let mentions = |texts: &[&str]| texts.iter().any(|text| text.to_lowercase().contains(&word));
    for (topic, entries) in language::entries() {
        for (place, entry) in
            entries.iter().filter(|entry| mentions(&[topic, &entry.phrases.join(" "), &entry.meaning])).enumerate()
        {
            if place == 0 {
                writeln!(out, "IN A CONDITION: {}\n", topic.to_uppercase())?;
            }
            writeln!(out, "{}\n    {}\n", entry.phrases.join("  |  "), entry.meaning)?;
            count += 1;
        }
    }
    for (topic, steps) in topics(own) {
        for (place, step) in
            steps.iter().filter(|step| mentions(&[topic, &phrase(step), step.meaning, step.example])).enumerate()
        {
            if place == 0 {
                writeln!(out, "{}\n", topic.to_uppercase())?;
            }
            writeln!(out, "{}\n    {}", phrase(step), step.meaning)?;
            step.example.lines().try_for_each(|line| writeln!(out, "      {}", line.trim()))?;
            writeln!(out)?;
            shown.push(step);
        }
    }
    if !shown.is_empty() {
        writeln!(out, "{NOTATION}")?;
        placeholders(shown.iter().copied()).try_for_each(|(names, meaning)| writeln!(out, "  {names}: {meaning}"))?;
    }
    Ok(count + shown.len())
}

pub fn steps_as_markdown(own: &[Step], out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "# Steps\n\n<!-- Written by `ifc-rules steps --markdown > docs/steps.md`. -->\n")?;
    writeln!(
        out,
        "First the words of [conditions on elements](language.md), where capital letters stand for values, lists, texts"
    )?;
    writeln!(out, "and conditions. Then [every step](#the-steps), with buildingSMART's graph steps among them.")?;
    for (topic, entries) in language::entries() {
        writeln!(out, "\n## {topic}\n\n| words | meaning |\n|---|---|")?;
        entries
            .iter()
            .try_for_each(|entry| writeln!(out, "| `{}` | {} |", entry.phrases.join("`, `"), entry.meaning))?;
    }
    writeln!(out, "\n# The steps\n\n{NOTATION}\n\n| placeholder | stands for |\n|---|---|")?;
    placeholders(topics(own).flat_map(|(_, steps)| steps))
        .try_for_each(|(names, meaning)| writeln!(out, "| {names} | {meaning} |"))?;
    for (topic, steps) in topics(own) {
        writeln!(out, "\n## {topic}")?;
        for step in steps {
            writeln!(out, "\n`{}`\n\n{}\n\n```gherkin", phrase(step), step.meaning)?;
            step.example.lines().try_for_each(|line| writeln!(out, "{}", line.trim()))?;
            writeln!(out, "```")?;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::{Checker, Input, RuleStatus};

    #[test]
    fn each_step_s_example_uses_that_step_runs_and_has_no_lint() {
        let folder = tempfile::tempdir().unwrap();
        let steps: Vec<&Step> = TOPICS.iter().flat_map(|(_, steps)| *steps).collect();
        for (number, step) in steps.iter().enumerate() {
            let text = format!("Feature: EXA{number:03} - An example\nScenario: It runs\n{}\n", step.example);
            std::fs::write(folder.path().join(format!("{number:03}.feature")), text).unwrap();
        }
        let checker = Checker::builder().rules(folder.path()).build().unwrap();
        let report = checker.check(Input::file("samples/house.ifc"));
        for ((step, rule), result) in steps.iter().zip(checker.rules()).zip(&report.rules) {
            assert_ne!(result.status, RuleStatus::Undecided, "{:?}", result.reason);
            let mut bindings = rule.feature().unwrap().scenarios[0].steps.iter().flat_map(|own| &own.binding);
            assert!(bindings.any(|binding| binding.definition.step.location == step.location), "{}", step.phrase);
        }
        let lints = crate::workbench::lint::pack(folder.path(), &crate::steps::vocabulary(&[])).unwrap();
        assert_eq!(lints.iter().map(|lint| lint.to_text(crate::message::Lang::ENGLISH)).collect::<String>(), "");
    }
}
