//! A lint as a compiler shows it, and as JSON.

use std::fmt::Write as _;

use super::Lint;
use crate::message::{Lang, say};
use crate::report::{Plain, columns};

const LONGEST_SHOWN: usize = 400;

impl Lint {
    /// The line as it can be shown, with the column and the length, in characters, of what is pointed at.
    fn marked(&self) -> Option<(String, usize, usize)> {
        let source: String = Plain(self.source.as_ref()?.trim_end()).to_string().chars().take(LONGEST_SHOWN).collect();
        let indent = source.chars().take_while(|character| character.is_whitespace()).count();
        let spot = self.diagnostic.span.spot.as_ref().and_then(|spot| spot.find_in(&source));
        let (start, length) = spot.unwrap_or((indent, source.chars().count() - indent));
        Some((source, start + 1, length))
    }

    /// As `--format json` has it.
    pub fn to_json(&self, lang: Lang) -> serde_json::Value {
        let (column, length) = self.marked().map(|(_, column, length)| (column, length)).unzip();
        let diagnostic = &self.diagnostic;
        serde_json::json!({
            "severity": self.severity,
            "file": diagnostic.span.file.as_deref().unwrap_or_default(),
            "line": diagnostic.span.line,
            "column": column,
            "length": length,
            "kind": diagnostic.message.kind(),
            "message": diagnostic.sentence().words(lang),
            "hints": Vec::from_iter(diagnostic.hints.iter().map(|hint| hint.words(lang))),
            "allow": diagnostic.allow.map(|name| format!("@allow-{name}")),
        })
    }

    /// Scripts look for the first word, so it is the same in every language.
    pub fn to_text(&self, lang: Lang) -> String {
        let diagnostic = &self.diagnostic;
        let (file, line) = (Plain(diagnostic.span.file.as_deref().unwrap_or_default()), diagnostic.span.line);
        let mut text = format!("{}: {}\n", self.severity.word(), Plain(&diagnostic.sentence().words(lang)));
        let (Some(line), Some((source, column, length))) = (line, self.marked()) else {
            return format!("{text}  --> {file}{}\n\n", line.map(|line| format!(":{line}")).unwrap_or_default());
        };
        let margin = " ".repeat(line.to_string().len());
        _ = writeln!(text, "{margin}--> {file}:{line}:{column}\n{margin} |\n{line} | {source}");
        let width = |count| columns::width(&String::from_iter(source.chars().take(count)));
        let (start, end) = (width(column - 1), width(column - 1 + length));
        _ = writeln!(text, "{margin} | {}{}", " ".repeat(start), "^".repeat(end.saturating_sub(start)));
        if let Some(name) = diagnostic.allow {
            _ = writeln!(text, "{margin} = {}", say!("allow-it", name).words(lang));
        }
        text + "\n"
    }
}
