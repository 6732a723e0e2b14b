//! From bytes to a model.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, Ordering};

use super::{Id, Model, archive, encoding, foreign, integrity, stand_in};
use crate::schema::Schema;
use crate::spf::{self, Header, Lines, Problem, ProblemKind, Record};

static MODELS_READ: AtomicU64 = AtomicU64::new(0);

/// Why there is no model at all.
#[derive(Debug, thiserror::Error)]
#[error("{message}")]
pub struct Unreadable {
    /// The line and column, if the cause has a place.
    pub place: Option<(usize, usize)>,
    pub message: String,
}

impl Unreadable {
    pub fn whole(message: impl Into<String>) -> Unreadable {
        Unreadable { place: None, message: message.into() }
    }

    fn at(bytes: &[u8], offset: usize, message: impl Into<String>) -> Unreadable {
        Unreadable { place: Some(Lines::new(bytes).locate(bytes, offset)), message: message.into() }
    }
}

impl Model {
    /// Reads what can be read; the rest is in [`Model::problems`].
    pub(crate) fn read(bytes: Vec<u8>) -> Result<Model, Unreadable> {
        let (mut bytes, encoding) = encoding::narrowed(archive::unpacked(bytes).map_err(Unreadable::whole)?);
        let Some(header) = spf::header(&mut bytes) else {
            return Err(Unreadable { place: Some((1, 1)), message: foreign::describe(&bytes).into() });
        };
        let (identifier, schema) = schema_of(&bytes, &header)?;
        let kind_of = |keyword: &[u8]| schema.entity(keyword).unwrap_or(schema.unknown()).id;
        let index = spf::index(bytes, header, kind_of);
        let (by_entity, entity_starts) = group_by_entity(&index.records, schema);
        let long = (0..).zip(&index.records).filter(|(_, record)| record.is_long());
        let mut model = Model {
            serial: MODELS_READ.fetch_add(1, Ordering::Relaxed),
            long_records: long.map(|(place, _)| (Id::new(place), OnceLock::new())).collect(),
            bytes: index.bytes,
            header: index.header,
            schema,
            identifier,
            is_understood: true,
            records: index.records,
            places: index.places,
            by_entity,
            entity_starts,
            problems: Vec::new(),
            lines: OnceLock::new(),
            inverses: (0..schema.inverse_count()).map(|_| OnceLock::new()).collect(),
            referrers: Default::default(),
            memo: Default::default(),
        };
        let mut problems: Vec<Problem> = encoding.into_iter().chain(index.problems).collect();
        problems.extend(stand_in::problem(&model));
        model.is_understood = problems.iter().all(|problem| problem.kind != ProblemKind::Misfit);
        if model.is_understood {
            problems.extend(integrity::unknown_entities(&model));
        }
        if index.may_dangle {
            problems.extend(integrity::dangling_references(&model, &problems));
        }
        problems.extend(integrity::reference_cycles(&model, &index.cycle_suspects));
        problems.sort_by_key(|problem| problem.offset);
        model.problems = problems;
        Ok(model)
    }
}

fn schema_of(bytes: &[u8], header: &Header) -> Result<(String, &'static Schema), Unreadable> {
    let offset = header.entity("FILE_SCHEMA").map_or(0, |entity| entity.start);
    let Some(identifier) = header.strings(bytes, "FILE_SCHEMA").into_iter().next() else {
        return Err(match header.damage() {
            Some(problem) => {
                Unreadable::at(bytes, problem.offset, format!("the header is damaged: {}", problem.message))
            }
            None => Unreadable::at(bytes, offset, "the header names no schema in FILE_SCHEMA"),
        });
    };
    let upper = identifier.trim().to_ascii_uppercase();
    match stand_in::nearest(&upper) {
        Some(release) => Ok((upper, release.schema())),
        None if upper.starts_with("IFC5") => Err(Unreadable::at(bytes, offset, foreign::IFC5)),
        None => {
            let message = format!("the schema '{identifier}' is unknown; IFC2X3, IFC4 and IFC4X3_ADD2 can be checked");
            Err(Unreadable::at(bytes, offset, message))
        }
    }
}

/// A counting sort.
fn group_by_entity(records: &[Record], schema: &Schema) -> (Vec<Id>, Vec<u32>) {
    let mut starts = vec![0u32; usize::from(schema.unknown().end) + 1];
    records.iter().for_each(|record| starts[usize::from(record.kind()) + 1] += 1);
    (1..starts.len()).for_each(|entity| starts[entity] += starts[entity - 1]);
    let (mut ids, mut free) = (vec![Id::new(0); records.len()], starts.clone());
    for (index, record) in (0..).zip(records) {
        let place = &mut free[usize::from(record.kind())];
        ids[*place as usize] = Id::new(index);
        *place += 1;
    }
    (ids, starts)
}
