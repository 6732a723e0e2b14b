//! The rule catalogue, drawn from the features.

use std::io::{self, Write};

use super::RuleTest;
use crate::engine::Rule;
use crate::message::say;
use crate::report::{Plain, columns, wording};

/// `error`, `warning`, or `none` for a rule that cannot fail; and whether it is `off`.
fn standing(rule: &Rule) -> String {
    let can_fail = rule.feature().is_none_or(|feature| feature.scenarios.iter().any(|scenario| scenario.can_fail()));
    format!("{}{}", if can_fail { rule.severity.word() } else { "none" }, if rule.is_disabled() { ", off" } else { "" })
}

pub fn rules_as_text(rules: &[Rule], out: &mut impl Write) -> io::Result<()> {
    let width = rules.iter().map(|rule| columns::width(&rule.code)).max().unwrap_or(0);
    rules.iter().try_for_each(|rule| {
        writeln!(
            out,
            "{}  {:12}  {}",
            columns::left(&Plain(&rule.code).text(), width),
            standing(rule),
            Plain(&rule.title)
        )
    })
}

pub fn rules_as_markdown(rules: &[Rule], out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "# Rules\n\n<!-- Written by `ifc-rules list --markdown > docs/rules.md`. -->\n")?;
    writeln!(out, "`ifc-rules explain CODE` shows a rule's scenarios and examples. A rule that is off runs only when")?;
    writeln!(
        out,
        "`--select` gives its whole code. One whose findings are `none` only says whether the model uses a part"
    )?;
    writeln!(out, "of IFC: it passes or does not apply.")?;
    let cell = |text: &str| Plain(text).to_string().replace('|', "\\|").replace('<', "&lt;");
    let group = |rule: &Rule| rule.code.trim_end_matches(|last: char| last.is_ascii_digit()).to_owned();
    for rules in rules.chunk_by(|a, b| group(a) == group(b)) {
        writeln!(
            out,
            "\n## {}\n\n| code | rule | findings | why | fix | for |\n|---|---|---|---|---|---|",
            cell(&group(&rules[0]))
        )?;
        for rule in rules {
            let fixer = rule.fixed_by().map_or("", |fixer| fixer.words());
            let [why, fix] = [&rule.why, &rule.fix].map(|text| cell(text.as_deref().unwrap_or_default()));
            writeln!(
                out,
                "| {} | {} | {} | {why} | {fix} | {fixer} |",
                cell(&rule.code),
                cell(&rule.title),
                standing(rule)
            )?;
        }
    }
    Ok(())
}

pub fn explain(test: &RuleTest, out: &mut impl Write) -> io::Result<()> {
    let rule = &test.rule;
    writeln!(
        out,
        "{}  {}  ({})\n{}:{}",
        Plain(&rule.code),
        Plain(&rule.title),
        standing(rule),
        Plain(&rule.file),
        rule.line
    )?;
    let paragraphs = [
        rule.why.as_ref().map(|why| say!("topic-why", why)),
        rule.fix.as_ref().map(|fix| say!("topic-fix", fix)),
        rule.fixed_by().map(|fixer| say!("topic-for", fixer = wording::fixer(fixer, rule.lang))),
    ];
    paragraphs.iter().flatten().try_for_each(|text| writeln!(out, "\n{}", Plain(&text.words(rule.lang))))?;
    if let Some(feature) = rule.feature() {
        writeln!(out)?;
        let mut body = feature.text.lines().skip(feature.body_line - 1);
        body.try_for_each(|line| writeln!(out, "{}", Plain(&line.replace('\t', "  "))))?;
    }
    for model in test.examples.iter().flat_map(|example| &example.models) {
        writeln!(out, "\n{}", Plain(&model.to_string()))?;
        let text = model.read().map(|bytes| crate::engine::read_text(&bytes)).unwrap_or_default();
        let records: Vec<&str> = text.lines().filter(|line| line.starts_with(['#', '/'])).collect();
        if records.len() <= 30 {
            records.iter().try_for_each(|line| writeln!(out, "  {}", Plain(line)))?;
        }
    }
    Ok(())
}

/// Each rule with its scenarios, to be copied from.
pub fn rules_as_recipes(rules: &[Rule], out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "# Cookbook\n\n<!-- Written by `ifc-rules list --scenarios`. -->\n")?;
    writeln!(out, "Requirements as rules. [language.md](language.md) explains how they read.")?;
    for (rule, feature) in rules.iter().filter_map(|rule| Some((rule, rule.feature()?))) {
        writeln!(out, "\n## {} {}\n", Plain(&rule.code), Plain(&rule.title))?;
        rule.why.iter().try_for_each(|why| writeln!(out, "{}\n", Plain(why)))?;
        writeln!(
            out,
            "```gherkin{}",
            if rule.sees_all_models() { "\n# The feature is tagged @all-models." } else { "" }
        )?;
        let mut body = feature.text.lines().skip(feature.body_line - 1);
        body.try_for_each(|line| writeln!(out, "{}", Plain(line.strip_prefix("  ").unwrap_or(line))))?;
        writeln!(out, "```")?;
    }
    Ok(())
}
