//! From the text of a feature to a rule.

use std::sync::Arc;

use cucumber::feature::Ext as _;

use super::rule::{Body, Feature, Rule, Scenario, ScenarioStep};
use super::tables::Tables;
use super::translation::{Translations, starts_paragraph};
use super::{Binding, Flow, LoadError, Place, Registry, Severity, Undecided, read_text};
use crate::allowance;
use crate::message::{Lang, say};

/// Rules of these types are about the file as it is written, so an entity in them is that entity and no other.
const LITERAL_TAGS: [&str; 2] = ["implementer-agreement", "informal-proposition"];

/// Parses a feature and binds its steps. Binding is most of a start, so it is left out for a rule whose code
/// is not `wanted`, which is undecided if it runs all the same.
pub fn load(
    place: &Place,
    tables: Arc<Tables>,
    registry: &Registry,
    wanted: &dyn Fn(&str) -> bool,
) -> Result<Rule, LoadError> {
    let (file, text) = (&place.to_string(), read_text(&place.read()?));
    let parsed = super::gherkin::parse(file, &text, |step| registry.knows(step))?;
    let all_scenarios = || parsed.scenarios.iter().chain(parsed.rules.iter().flat_map(|rule| &rule.scenarios));
    if let Some(error) = all_scenarios().find_map(|scenario| hollow(file, scenario)) {
        return Err(error);
    }
    allowance::spend(expanded_size(&parsed)).map_err(|cause| LoadError::said(file, None, cause))?;
    let written = all_scenarios().map(|scenario| (scenario.position.line, scenario.name.trim().into()));
    let mut outlines: Vec<(usize, Arc<str>)> = written.collect();
    outlines.sort_unstable();
    let body_line = parsed
        .background
        .iter()
        .map(|background| background.position.line)
        .chain(outlines.first().map(|(line, _)| *line))
        .min()
        .unwrap_or(1);
    let feature = parsed
        .expand_examples()
        .map_err(|error| LoadError::said(file, Some(error.pos.line), say!("no-examples-column", name = &error.name)))?;

    let (code, title) = code_and_title(feature.name.trim(), &place.stem());
    let is_wanted = wanted(&code);
    let feature_tags = tags(&feature.tags);
    let is_literal = feature_tags.iter().any(|tag| LITERAL_TAGS.contains(&tag.as_str()));
    let with_classes = |binding| if is_literal { binding } else { meaning_classes(binding) };
    let own = feature.scenarios.iter().map(|scenario| (None, scenario));
    let in_rules =
        feature.rules.iter().flat_map(|rule| rule.scenarios.iter().map(move |scenario| (Some(rule), scenario)));
    let mut scenarios = Vec::new();
    for (rule, scenario) in own.chain(in_rules) {
        let backgrounds = feature.background.iter().chain(rule.and_then(|rule| rule.background.as_ref()));
        let steps = backgrounds.flat_map(|background| &background.steps).chain(&scenario.steps);
        let mut earlier = Vec::new();
        let bind = |step: &gherkin::Step| {
            let binding = match is_wanted {
                true => registry.bind(step, &tables, &earlier, place.is_built_in()).map(with_classes),
                false => Err(Undecided::of(say!("rule-not-selected"))),
            };
            earlier.push(binding.as_ref().ok().cloned());
            ScenarioStep {
                text: format!("{} {}", step.keyword.trim(), step.value.trim()),
                line: step.position.line,
                binding,
            }
        };
        let steps: Vec<ScenarioStep> = steps.map(bind).collect();
        let outline = outlines.iter().rfind(|(line, _)| *line <= scenario.position.line);
        let (outline_line, outline_title) = outline.cloned().unwrap_or((1, "".into()));
        let description = scenario.description.as_deref().unwrap_or_default();
        let finding = paragraph(description, Some("Finding:"));
        scenarios.push(Scenario {
            title: scenario.name.trim().to_owned(),
            has_own_finding: finding.is_some(),
            finding: finding.or_else(|| paragraph(feature.description.as_ref()?, Some("Finding:"))),
            translations: Translations::of(description),
            row: row(scenario, &outline_title),
            outline_title,
            line: scenario.position.line,
            outline_line,
            tags: tags(rule.iter().flat_map(|rule| &rule.tags).chain(&scenario.tags)),
            steps,
        });
    }
    if scenarios.is_empty() {
        return Err(LoadError::said(file, Some(feature.position.line), say!("no-scenario")));
    }
    scenarios.retain(|scenario| !scenario.tags.iter().any(|tag| tag == "disabled"));

    let description = feature.description.as_deref().unwrap_or_default();
    let tags = feature_tags;
    Ok(Rule {
        code,
        title,
        why: paragraph(description, Some("Why:")).or_else(|| paragraph(description, None)),
        fix: paragraph(description, Some("Fix:")),
        lang: Lang::ENGLISH,
        severity: if tags.iter().any(|tag| tag == "industry-practice") { Severity::Warning } else { Severity::Error },
        tags,
        ignored_clauses: Vec::new(),
        file: file.to_owned(),
        place: place.clone(),
        line: feature.position.line,
        body: Body::Feature(Arc::new(Feature {
            text,
            body_line,
            scenarios,
            tables,
            translations: Translations::of(description),
        })),
    })
}

/// The cells that an expanded outline has put in its title, each with the name of its column.
fn row(scenario: &gherkin::Scenario, outline_title: &str) -> Vec<(String, String)> {
    let table = scenario.examples.first().and_then(|examples| examples.table.as_ref());
    let Some([names, cells]) = table.map(|table| &table.rows[..]) else { return Vec::new() };
    let used = names.iter().zip(cells).filter(|(name, _)| outline_title.contains(*name));
    used.map(|(name, cell)| (name.clone(), cell.clone())).collect()
}

/// Has a step that starts a selection take its entities as classes, which are the same in every schema.
fn meaning_classes(mut binding: Arc<Binding>) -> Arc<Binding> {
    if binding.flow() == Flow::Starts && binding.args.subtypes() != Some(false) {
        Arc::make_mut(&mut binding).means_classes = true;
    }
    binding
}

/// Roughly, in bytes, once each row of an outline has its own copy of the scenario and of the backgrounds.
fn expanded_size(feature: &gherkin::Feature) -> usize {
    const EACH: usize = 1024;
    let table = |table: &gherkin::Table| table.rows.iter().flatten().map(|cell| 32 + cell.len()).sum::<usize>();
    let step = |step: &gherkin::Step| {
        EACH + step.value.len() + step.docstring.as_ref().map_or(0, String::len) + step.table.as_ref().map_or(0, table)
    };
    let backgrounds = feature.background.iter().chain(feature.rules.iter().flat_map(|rule| &rule.background));
    let before: usize = backgrounds.flat_map(|background| &background.steps).map(step).sum();
    let scenario = |scenario: &gherkin::Scenario| {
        let tables = || scenario.examples.iter().flat_map(|examples| &examples.table);
        let own = EACH + scenario.name.len() + scenario.steps.iter().map(step).sum::<usize>();
        // Cucumber also copies the whole table for each of its rows.
        let one = before + own + tables().map(table).sum::<usize>();
        one.saturating_mul(tables().map(|table| table.rows.len()).sum::<usize>().max(1))
    };
    let scenarios = feature.scenarios.iter().chain(feature.rules.iter().flat_map(|rule| &rule.scenarios));
    scenarios.map(scenario).fold(0, usize::saturating_add)
}

fn tags<'a>(tags: impl IntoIterator<Item = &'a String>) -> Vec<String> {
    tags.into_iter().map(|tag| tag.trim().trim_start_matches('@').to_lowercase()).collect()
}

/// Gherkin drops an outline without rows.
fn hollow(file: &str, scenario: &gherkin::Scenario) -> Option<LoadError> {
    let error = |cause| Some(LoadError::said(file, Some(scenario.position.line), cause));
    if scenario.examples.iter().any(|examples| examples.table.as_ref().is_none_or(|table| table.rows.len() < 2)) {
        return error(say!("examples-without-rows"));
    }
    if scenario.steps.is_empty() { error(say!("no-steps")) } else { None }
}

/// Letters and then digits, such as `MAT000`.
pub fn is_rule_code(word: &str) -> bool {
    word.starts_with(|first: char| first.is_ascii_alphabetic())
        && word.ends_with(|last: char| last.is_ascii_digit())
        && word.chars().all(|character| character.is_ascii_alphanumeric())
}

/// `Feature: MAT000 - Materials`. Without a code there, the file's name gives it.
fn code_and_title(name: &str, stem: &str) -> (String, String) {
    let (first, rest) = name.split_once([' ', ':', '-']).unwrap_or((name, name));
    if is_rule_code(first) {
        return (first.to_ascii_uppercase(), rest.trim_start_matches([' ', '-', '–', '—', ':']).to_owned());
    }
    let code = stem.split(['_', '-', ' ']).next().filter(|word| is_rule_code(word)).unwrap_or(stem);
    (code.to_uppercase(), name.to_owned())
}

/// The text from a label up to the next label; without one, the text before any label.
fn paragraph(description: &str, label: Option<&str>) -> Option<String> {
    let mut lines = description.lines().map(str::trim).filter(|line| !line.is_empty());
    let first = match label {
        Some(label) => Some(lines.find_map(|line| line.strip_prefix(label))?.trim()),
        None => None,
    };
    let rest = lines.take_while(|line| !starts_paragraph(line));
    Some(first.into_iter().chain(rest).collect::<Vec<_>>().join(" ")).filter(|text| !text.is_empty())
}
