//! Tags that contradict each other, or the rule's code.

use super::traps;
use crate::engine::{Diagnostic, Feature, RULE_TYPES, Rule, did_you_mean};
use crate::message::say;

pub(super) fn remarks(rule: &Rule, feature: &Feature) -> Vec<(usize, Diagnostic)> {
    let lines: Vec<String> = feature.text.lines().map(str::to_lowercase).collect();
    let at = |tag: &str, from: usize, message: Diagnostic| {
        let tag = format!("@{tag}");
        let line = (1..=from).rev().find(|line| lines.get(line - 1).is_some_and(|text| text.contains(&tag)));
        (line.unwrap_or(from), message.at_word(&tag))
    };
    let mut remarks = Vec::new();
    for kind in ["type", "fixer", "version", "outcome code"] {
        let mut tags = rule.tags.iter().filter(|tag| kind_of(tag) == Some(kind));
        if let Some(first) = tags.next() {
            let others = tags.filter(|other| *other != first);
            remarks.extend(others.map(|other| {
                at(other, rule.line, say!("tags-contradict", kind = kind.replace(' ', "-"), first).into())
            }));
        }
    }
    for tag in &rule.tags {
        let known = RULE_TYPES.into_iter().chain([
            "modeller",
            "exporter",
            "disabled",
            "no-activation",
            "all-models",
            "strict",
            "by-type",
        ]);
        if let Some(meant) = known
            .into_iter()
            .find(|known| (1..=(known.len() / 4).min(2)).contains(&strsim::damerau_levenshtein(known, tag)))
        {
            remarks.push(at(
                tag,
                rule.line,
                Diagnostic::new(say!("tag-has-no-effect", tag)).hint(say!("did-you-mean", name = format!("@{meant}"))),
            ));
        }
    }
    let scenario_tags =
        feature.scenarios.iter().flat_map(|scenario| scenario.tags.iter().map(|tag| (tag, scenario.line)));
    for (tag, line) in rule.tags.iter().map(|tag| (tag, rule.line)).chain(scenario_tags) {
        if let Some(name) = tag.strip_prefix("allow-").filter(|name| !traps::names().any(|known| known == *name)) {
            remarks.push(at(
                tag,
                line,
                Diagnostic::new(say!("no-such-warning", name)).hint(did_you_mean(name, traps::names())),
            ));
        }
    }
    for scenario in &feature.scenarios {
        let misplaced = scenario.tags.iter().filter(|tag| {
            RULE_TYPES.contains(&tag.as_str())
                || ["no-activation", "all-models", "strict", "by-type"].contains(&tag.as_str())
        });
        remarks.extend(
            misplaced
                .filter(|tag| !rule.has_tag(tag))
                .map(|tag| at(tag, scenario.line, say!("tag-is-for-feature", tag).into())),
        );
    }
    if feature.scenarios.is_empty() {
        remarks.push((rule.line, say!("every-scenario-is-off").into()));
    }
    remarks
}

/// What a tag states, if a rule can state only one of that.
fn kind_of(tag: &str) -> Option<&'static str> {
    match tag.trim_end_matches(|last: char| last.is_ascii_digit()) {
        "modeller" | "exporter" => Some("fixer"),
        "version" => Some("version"),
        "e" | "w" if tag.len() == 6 => Some("outcome code"),
        _ => RULE_TYPES.contains(&tag).then_some("type"),
    }
}
