//! One file for each output format.

pub mod inventory;
pub mod json;
pub mod text;

use std::fmt;

/// Text from a model or a pack with its control characters spelt out, so that it cannot steer a terminal.
pub struct Plain<'t>(pub &'t str);

impl fmt::Display for Plain<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let steers = |c: char| c.is_control() || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
        if !self.0.contains(steers) {
            return f.pad(self.0);
        }
        let spelt = |c: char| if steers(c) { c.escape_default().to_string() } else { c.to_string() };
        f.pad(&self.0.chars().map(spelt).collect::<String>())
    }
}

/// Text from a model in a CSV cell, where a spreadsheet must not take it for a formula.
#[derive(Default, serde::Serialize)]
pub struct Cell(String);

impl From<String> for Cell {
    fn from(text: String) -> Cell {
        let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
        Cell(format!("{guard}{}", Plain(&text)))
    }
}

impl From<&Option<String>> for Cell {
    fn from(text: &Option<String>) -> Cell {
        text.clone().unwrap_or_default().into()
    }
}
