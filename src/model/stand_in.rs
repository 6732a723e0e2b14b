//! Chooses the schema of a model that names no official release.

use rayon::prelude::*;

use super::misread::has_form;
use crate::schema::{DRAFTS, Entity, Release, Schema};
use crate::spf::{Record, token};
use crate::stop::Stop;

/// The schemas that an identifier, in upper case, may mean, the likeliest first.
///
/// Exporters go on writing a draft's name long after they have moved on, above all `IFC4X3`. So a
/// draft of IFC4X3 is followed by the later ones.
pub fn candidates(identifier: &str) -> Box<dyn Iterator<Item = &'static Schema>> {
    let identifier = identifier.replace('.', "X");
    // A name such as plain `IFC` says nothing of the release.
    if identifier.strip_prefix("IFC").is_some_and(|rest| !rest.starts_with(|first: char| first.is_ascii_digit())) {
        return Box::new(Release::ALL.into_iter().rev().map(Release::schema));
    }
    let Some(place) = DRAFTS.iter().position(|draft| draft.identifier == identifier) else {
        return Box::new(nearest(&identifier).map(Release::schema).into_iter());
    };
    let is_ifc4x3 = identifier.starts_with("IFC4X3");
    let later = if is_ifc4x3 { &DRAFTS[place + 1..] } else { &[] };
    let official = is_ifc4x3.then_some(Release::Ifc4x3).into_iter().map(Release::schema);
    let drafts = |drafts: &'static [crate::schema::Draft]| drafts.iter().map(|draft| draft.schema());
    Box::new(drafts(&DRAFTS[place..=place]).chain(official).chain(drafts(later)))
}

/// The release that a schema identifier is or is nearest to.
fn nearest(identifier: &str) -> Option<Release> {
    match identifier.strip_prefix("IFC")?.as_bytes() {
        // IFC2X4 was the working name of IFC4.
        [b'2', b'X', b'4', ..] => Some(Release::Ifc4),
        [b'1' | b'2', ..] => Some(Release::Ifc2x3),
        [b'4', b'X', b'2'..=b'9', ..] => Some(Release::Ifc4x3),
        [b'4', ..] => Some(Release::Ifc4),
        _ => None,
    }
}

/// The first of the schemas that the fewest records depart from. `records` were read by `first`, and
/// are read anew if another is chosen.
pub fn best_fit(
    bytes: &[u8],
    records: &mut [Record],
    first: &'static Schema,
    others: impl Iterator<Item = &'static Schema>,
    stop: &Stop,
) -> &'static Schema {
    let departures = |schema| records.par_iter().filter(|&&record| !fits(bytes, record, schema)).count();
    let (mut best, mut fewest) = (first, None);
    for other in others.take_while(|_| !stop.is_due()) {
        let so_far = *fewest.get_or_insert_with(|| departures(first));
        if so_far == 0 {
            break;
        }
        let count = departures(other);
        if count < so_far {
            (best, fewest) = (other, Some(count));
        }
    }
    if best.identifier != first.identifier {
        records.par_iter_mut().for_each(|record| {
            *record = record.of_kind(kind(best, record.keyword(bytes).as_bytes(), offsets(bytes, *record).count()));
        });
    }
    best
}

/// The entity of a record with this keyword and count of attributes, and whether the record is a misfit.
#[inline]
pub fn kind(schema: &Schema, keyword: &[u8], count: usize) -> (u16, bool) {
    schema.entity(keyword).map_or((schema.unknown().id, true), |entity| (entity.id, entity.attributes.len() != count))
}

fn offsets(bytes: &[u8], record: Record) -> impl Iterator<Item = usize> {
    std::iter::successors(token::first(bytes, record.parameters(bytes)), |&offset| token::next(bytes, offset))
}

/// Drafts also swap attributes, which the count does not show.
fn fits(bytes: &[u8], record: Record, schema: &Schema) -> bool {
    let has_its_attributes = |entity: &Entity| {
        let mut offsets = offsets(bytes, record);
        let mut declared = entity.attributes.iter();
        declared.all(|attribute| offsets.next().is_some_and(|offset| has_form(bytes, offset, attribute.form)))
            && offsets.next().is_none()
    };
    schema.entity(record.keyword(bytes)).is_some_and(has_its_attributes)
}
