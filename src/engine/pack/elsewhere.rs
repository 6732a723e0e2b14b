//! Which built-in pack has a rule that the loaded ones lack.

use super::manifest::Manifest;
use crate::engine::Place;
use crate::engine::rule::code_starts_with;
use crate::message::{Message, say};

/// `code` may be the start of one. Only the names of files are read, since each starts with its rule's code.
pub(super) fn advice(code: &str) -> Option<Message> {
    let has_it = |pack: &Place| {
        let Ok(manifest) = Manifest::read(pack) else { return false };
        let entries = manifest.features.iter().map(|entry| pack.folder().join(entry));
        let files = entries.flat_map(|entry| {
            if entry.is_folder() { entry.files(&["feature"]).unwrap_or_default() } else { vec![entry] }
        });
        let is_selected = |whole: &str| {
            manifest.select.is_empty() || manifest.select.iter().any(|start| code_starts_with(whole, start))
        };
        let mut codes = files.filter_map(|file| Some(file.stem().split_once('_')?.0.to_owned()));
        codes.any(|whole| code_starts_with(&whole, code) && is_selected(&whole))
    };
    if code.is_empty() {
        return None;
    }
    Some(say!("rule-in-other-pack", code, pack = Place::built_in_packs().find(has_it)?.stem()))
}
