//! The cookbook's rules, for a new feature to start from.

use std::path::Path;

use include_dir::{Dir, include_dir};
use serde::Serialize;

use crate::engine::is_rule_code;

static COOKBOOK: Dir = include_dir!("$CARGO_MANIFEST_DIR/samples/cookbook");

#[derive(Serialize)]
pub struct Starter {
    topic: String,
    title: String,
    text: String,
}

/// Each has the code that the new file's name starts with.
pub fn all(feature: &Path) -> Vec<Starter> {
    let stem = feature.file_stem().unwrap_or_default().to_string_lossy();
    let code = stem.split(['_', '-', ' ']).next().filter(|word| is_rule_code(word)).unwrap_or("OWN001").to_uppercase();
    let starter = |file: &include_dir::File| {
        // A rule that reads a table would not load without it.
        let text = file.contents_utf8().filter(|text| !text.contains(".csv'"))?;
        let (own_code, title) = text.lines().find_map(|line| line.strip_prefix("Feature: ")?.split_once(" - "))?;
        let topic = file.path().parent()?.to_string_lossy().into_owned();
        Some(Starter { topic, title: title.to_owned(), text: text.replace(own_code, &code) })
    };
    let files = COOKBOOK.dirs().flat_map(Dir::files);
    files
        .filter(|file| file.path().extension().is_some_and(|extension| extension == "feature"))
        .filter_map(starter)
        .collect()
}
