//! Models of drafts and withdrawn releases, which are read by the nearest official schema.

use rayon::prelude::*;

use super::{Instance, Model};
use crate::schema::Release;
use crate::spf::{Problem, ProblemKind};

/// The release that a schema identifier, in upper case, is or is nearest to.
pub fn nearest(identifier: &str) -> Option<Release> {
    match identifier.replace('.', "X").strip_prefix("IFC")?.as_bytes() {
        // IFC2X4 was the working name of IFC4.
        [b'2', b'X', b'4', ..] => Some(Release::Ifc4),
        [b'1' | b'2', ..] => Some(Release::Ifc2x3),
        [b'4', b'X', b'2'..=b'9', ..] => Some(Release::Ifc4x3),
        [b'4', ..] => Some(Release::Ifc4),
        _ => None,
    }
}

/// Says that a schema stands in, and whether it can. Attributes are found by position, so a record
/// with another count of them would give rules the wrong values.
pub fn problem(model: &Model) -> Option<Problem> {
    let (own, used) = (model.schema_identifier(), model.release().identifier());
    if !model.has_stand_in() {
        return None;
    }
    let misfits = |instance: &Instance| {
        instance.entity() == model.schema.unknown()
            || instance.attributes().count() != instance.entity().attributes.len()
    };
    let (kind, outcome) = match model.ids().par_iter().map(|&id| model.instance(id)).find_first(misfits) {
        Some(misfit) => (
            ProblemKind::Misfit,
            format!("{used}, the nearest, declares {misfit} otherwise or not at all, so no rule can judge instances"),
        ),
        None => {
            (ProblemKind::StandIn, format!("the rules read the model as {used}, the nearest, which every record fits"))
        }
    };
    let offset = model.header.entity("FILE_SCHEMA").map_or(0, |entity| entity.start);
    Some(Problem::new(offset, kind, format!("{own} is not an official release; {outcome}")))
}
