//! "Did you mean …?"

use super::Undecided;
use crate::message::{Message, say};
use crate::schema;

/// The candidate that is most like `wanted`, if any is like it at all.
pub fn nearest<'a>(wanted: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let wanted = wanted.to_lowercase();
    let likeness = |candidate: &str| {
        1.0 - strsim::osa_distance(&wanted, &candidate.to_lowercase()) as f64 / wanted.len().max(candidate.len()) as f64
    };
    // Lengths alone rule most candidates out, and this runs for each finding.
    let near_in_length = |candidate: &&str| 2 * candidate.len().min(wanted.len()) >= candidate.len().max(wanted.len());
    let scored = candidates.into_iter().filter(near_in_length).map(|candidate| (likeness(candidate), candidate));
    scored.filter(|&(score, _)| score >= 0.5).min_by(|a, b| b.0.total_cmp(&a.0)).map(|(_, candidate)| candidate)
}

/// The hint that names the nearest candidate, if any is near.
pub fn did_you_mean<'a>(wanted: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<Message> {
    nearest(wanted, candidates).map(|name| say!("did-you-mean", name))
}

/// The example that a step misspells. One that is merely the least unlike it would mislead.
pub(super) fn nearest_step<'a>(text: &str, examples: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let outline = |text: &str| {
        let parts = text.split('\'').enumerate().map(|(place, part)| if place % 2 == 0 { part } else { "_" });
        let unquoted = parts.collect::<Vec<_>>().join("'").replace('^', "");
        let words = unquoted.split(' ').map(|word| match word.as_bytes() {
            [b'.', .., b'.'] => "._.",
            [b'0'..=b'9', ..] => "0",
            _ => word,
        });
        words.collect::<Vec<_>>().join(" ").to_ascii_lowercase()
    };
    let wanted = Some(text).filter(|text| text.len() < 1000).map(outline)?;
    let scored = examples.map(|example| (strsim::normalized_damerau_levenshtein(&wanted, &outline(example)), example));
    scored.filter(|&(score, _)| score >= 0.75).min_by(|a, b| b.0.total_cmp(&a.0)).map(|(_, example)| example)
}

/// Refuses a name that no schema has as an entity or a type.
pub fn expect_declared(name: &str) -> Result<(), Undecided> {
    if schema::all().any(|schema| schema.declares(name)) {
        return Ok(());
    }
    let entities = schema::all().flat_map(|schema| schema.entities()).map(|entity| entity.name);
    Err(Undecided::of(say!("in-no-schema", name)).hint(did_you_mean(name, entities)).at_word(name))
}

/// Refuses a name that no schema has as an attribute or an inverse.
pub fn expect_attribute(name: &str) -> Result<(), Undecided> {
    if schema::all().any(|schema| schema.has_field(name)) {
        return Ok(());
    }
    let entities = schema::all().flat_map(|schema| schema.entities());
    let fields: std::collections::BTreeSet<&str> = entities.flat_map(|entity| entity.field_names()).collect();
    Err(Undecided::of(say!("attribute-in-no-schema", name)).hint(did_you_mean(name, fields)).at_word(name))
}
