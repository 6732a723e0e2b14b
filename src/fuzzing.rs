//! What the targets in `.fuzz/` need beyond the public API. Only `cargo fuzz` builds it.

use std::sync::LazyLock;

use crate::ids::{self, Pattern};
use crate::model::Model;

/// Loads an IDS file, lints it, and holds the sample house to it.
pub fn ids(bytes: &[u8]) {
    static HOUSE: LazyLock<Model> =
        LazyLock::new(|| Model::read(include_bytes!("../samples/house.ifc").to_vec()).expect("a readable sample"));
    for specification in ids::load(bytes).iter().flat_map(|ids| &ids.specifications) {
        ids::dead_ends(specification);
        ids::advice(specification, crate::engine::standard_sets);
        specification.check(&HOUSE);
    }
}

/// Whether an XSD pattern matches a text; `None` if the pattern is refused.
pub fn pattern(source: &str, text: &str) -> Option<bool> {
    Pattern::new(source).ok().map(|pattern| pattern.matches(text))
}

/// A condition as the language prints it; `None` if it is refused.
pub fn condition(text: &str) -> Option<String> {
    crate::language::reprint(text).ok()
}
