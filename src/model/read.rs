//! From bytes to a model.

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, OnceLock};

use encoding_rs::Encoding;
use rayon::prelude::*;

use super::archive::Unpacked;
use super::{Derived, Id, Model, Store, archive, encoding, foreign, integrity, stand_in};
use crate::gauge::Gauge;
use crate::message::{Message, say};
use crate::schema::Schema;
use crate::spf::{self, Header, Lines, Problem, ProblemKind, Record};
use crate::stop::{STRIDE, Stop};

static MODELS_READ: AtomicU64 = AtomicU64::new(0);

/// Why there is no model at all.
#[derive(Debug, thiserror::Error)]
#[error("{message}")]
pub struct Unreadable {
    /// The line and column, if the cause has a place.
    pub place: Option<(usize, usize)>,
    pub message: Message,
}

impl Unreadable {
    pub fn whole(message: Message) -> Unreadable {
        Unreadable { place: None, message }
    }

    fn at(bytes: &[u8], offset: usize, message: Message) -> Unreadable {
        Unreadable { place: Some(Lines::new(bytes).locate(bytes, offset)), message }
    }
}

impl Model {
    /// Reads what can be read; the rest is in [`Model::problems`].
    pub(crate) fn read(bytes: Vec<u8>) -> Result<Model, Unreadable> {
        let unpacked = archive::unpacked(bytes, &Stop::default()).map_err(Unreadable::whole)?;
        Model::read_with(unpacked, None, &Gauge::default(), &Stop::default())
    }

    /// A model without instances.
    pub(crate) fn blank() -> Result<Model, Unreadable> {
        Model::read("ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;ENDSEC;END-ISO-10303-21;".into())
    }

    /// The code page of its text is told from that text, unless it is `given`. Once `stop` is due, there is a
    /// whole model or none.
    pub(crate) fn read_with(
        Unpacked { bytes, unused }: Unpacked,
        given: Option<&'static Encoding>,
        gauge: &Gauge,
        stop: &Stop,
    ) -> Result<Model, Unreadable> {
        let (mut bytes, encoding) = encoding::narrowed(bytes);
        // A record has no bits for larger offsets, and UTF-8 can take more bytes than UTF-16 did.
        archive::admit(bytes.len() as u64).map_err(|error| Unreadable::whole(error.into()))?;
        // A small model takes no time, and its report can then name its schema.
        let stop = if bytes.len() > STRIDE { stop } else { &Stop::default() };
        let stopped = || Unreadable::whole(say!("reading-stopped"));
        let go_on = || stop.go_on().map_err(|_| stopped());
        let Some(header) = spf::header(&mut bytes) else {
            return Err(Unreadable { place: Some((1, 1)), message: foreign::describe(&bytes) });
        };
        let identifier = identifier(&bytes, &header)?;
        let mut candidates = stand_in::candidates(&identifier);
        let first = candidates.next().ok_or_else(|| unknown_schema(&bytes, &header, &identifier))?;
        let kind = |keyword: &[u8], count| stand_in::kind(first, keyword, count);
        let mut index = spf::index(bytes, header, gauge, stop, kind).ok_or_else(stopped)?;
        // A file that was saved as Unicode is in no code page.
        let code_page = index.settle_text(given.filter(|_| encoding.is_none()));
        let schema = stand_in::best_fit(&index.bytes, &mut index.records, first, candidates, stop);
        go_on()?;
        let long = (0..).zip(&index.records).filter(|(_, record)| record.is_long());
        let long_records = || long.map(|(place, _)| (Id::new(place), OnceLock::new())).collect();
        let (long_records, (by_entity, entity_starts)) =
            rayon::join(long_records, || group_by_entity(&index.records, schema));
        let store = Store {
            serial: MODELS_READ.fetch_add(1, Ordering::Relaxed),
            long_records,
            bytes: index.bytes,
            raised: index.raised,
            code_page,
            header: index.header,
            end: index.end,
            schema,
            identifier,
            records: index.records,
            places: index.places,
            by_entity,
            entity_starts,
            problems: Vec::new(),
            lines: OnceLock::new(),
            inverses: (0..schema.inverse_count()).map(|_| Derived::default()).collect(),
            referrers: super::referrers::Referrers::new(schema),
            memo: Default::default(),
        };
        let mut model = Model { store: Arc::new(store), witness: Default::default() };
        let mut problems: Vec<Problem> = encoding.into_iter().chain(index.problems).collect();
        problems.extend(unused.into_iter().map(|message| Problem::new(0, ProblemKind::UnusedFiles, message)));
        problems.extend(unofficial(&model));
        problems.extend(integrity::unknown_entities(&model));
        if index.may_dangle {
            go_on()?;
            problems.extend(integrity::dangling_references(&model, &problems));
        }
        go_on()?;
        problems.extend(integrity::reference_cycles(&model, &index.cycle_suspects));
        problems.sort_by_key(|problem| problem.offset);
        Arc::get_mut(&mut model.store).expect("there is no other view yet").problems = problems;
        Ok(model)
    }
}

fn schema_offset(header: &Header) -> usize {
    header.entity("FILE_SCHEMA").map_or(0, |entity| entity.start)
}

/// The schema that the header names, in upper case.
fn identifier(bytes: &[u8], header: &Header) -> Result<String, Unreadable> {
    match (header.strings(bytes, "FILE_SCHEMA").first(), header.damage()) {
        (Some(identifier), _) => Ok(identifier.trim().to_ascii_uppercase()),
        (None, Some(problem)) => {
            Err(Unreadable::at(bytes, problem.offset, say!("header-damaged", cause = &problem.message)))
        }
        (None, None) => Err(Unreadable::at(bytes, schema_offset(header), say!("header-without-schema"))),
    }
}

fn unknown_schema(bytes: &[u8], header: &Header, identifier: &str) -> Unreadable {
    let message = match identifier.starts_with("IFC5") {
        true => say!("foreign-ifc5"),
        false => say!("schema-unknown", identifier),
    };
    Unreadable::at(bytes, schema_offset(header), message)
}

/// Says how a model that names no official release is read.
fn unofficial(model: &Model) -> Option<Problem> {
    let (own, used, rules) = (model.schema_identifier(), model.schema().identifier, model.release().identifier());
    let message = match model.has_own_schema() {
        true => say!("draft-schema", own, rules),
        false => say!("stand-in-schema", own, used),
    };
    model.has_stand_in().then(|| Problem::new(schema_offset(model.header()), ProblemKind::StandIn, message))
}

/// A counting sort, in which each thread has its own stretch of each entity's places.
fn group_by_entity(records: &[Record], schema: &Schema) -> (Arc<[Id]>, Vec<u32>) {
    let (entities, share) = (usize::from(schema.unknown().end), records.len().div_ceil(8).max(1 << 16));
    let count = |part: &[Record]| {
        let mut counts = vec![0; entities];
        part.iter().for_each(|record| counts[usize::from(record.kind())] += 1);
        counts
    };
    let (mut ids, counts): (Arc<[Id]>, Vec<Vec<usize>>) = rayon::join(
        || std::iter::repeat_n(Id::new(0), records.len()).collect(),
        || records.par_chunks(share).map(count).collect(),
    );
    let (mut rest, mut starts) = (Arc::make_mut(&mut ids), vec![0]);
    let mut stretches = Vec::from_iter(counts.iter().map(|_| Vec::with_capacity(entities)));
    for entity in 0..entities {
        for (own, counts) in stretches.iter_mut().zip(&counts) {
            own.push(rest.split_off_mut(..counts[entity]).expect("each record is counted once").iter_mut());
        }
        starts.push((records.len() - rest.len()) as u32);
    }
    records.par_chunks(share).zip(stretches).enumerate().for_each(|(number, (part, mut free))| {
        for (index, record) in ((number * share) as u32..).zip(part) {
            *free[usize::from(record.kind())].next().expect("each record has a place") = Id::new(index);
        }
    });
    (ids, starts)
}
