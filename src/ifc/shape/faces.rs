//! The loops of single faces.

use smallvec::SmallVec;

use super::points::{Indexed, listed};
use super::{Result, first_part, first_parts, unusable};
use crate::geometry::Vec3;
use crate::geometry::boundary::Points;
use crate::geometry::plane::Plane;
use crate::message::say;
use crate::model::{Instance, Value};

/// Visits each bound of an IfcFace with its loop. An instance of another entity in their place bounds nothing, and is
/// left to the schema check.
#[inline(always)]
pub(crate) fn each_bound<'m>(
    face: Instance<'m>,
    mut visit: impl FnMut(Instance<'m>, Instance<'m>) -> Result<()>,
) -> Result<()> {
    if !face.is_a("IfcFace") {
        return Err(unusable(face, say!("shape-other-entity", entity = "IfcFace")));
    }
    for bound in first_parts(face, "Bounds")? {
        let bound = bound?;
        if matches!(bound.entity().name, "IfcFaceOuterBound" | "IfcFaceBound") {
            visit(bound, first_part(bound, "Bound")?)?;
        }
    }
    Ok(())
}

/// How far an IfcFace strays from the plane of its outer loop: the largest distance, and the point that has it.
///
/// `None` for a triangle, and when no poly loop spans a plane. Without an IfcFaceOuterBound, the first loop that
/// spans one is used.
pub(crate) fn warp(face: Instance) -> Result<Option<(f64, Vec3)>> {
    let mut boundaries = SmallVec::<[Instance; 2]>::new();
    each_bound(face, |bound, boundary| {
        if boundary.entity().name == "IfcPolyLoop" {
            boundaries.push(boundary);
            if bound.entity().name == "IfcFaceOuterBound" {
                let last = boundaries.len() - 1;
                boundaries.swap(0, last);
            }
        }
        Ok(())
    })?;
    if let [only] = boundaries[..] {
        // Most faces are triangles, which are flat wherever their corners are.
        if only.at(0).members().count() == 3 {
            return Ok(None);
        }
        let corners = listed(only, "Polygon")?;
        return Ok(Plane::fit(&corners).and_then(|plane| plane.farthest(&corners)));
    }
    let mut loops = Vec::new();
    for boundary in boundaries {
        loops.push(listed(boundary, "Polygon")?);
    }
    let Some(plane) = loops.iter().find_map(|corners| Plane::fit(corners)) else { return Ok(None) };
    Ok(loops.iter().filter_map(|corners| plane.farthest(corners)).max_by(|a, b| a.0.total_cmp(&b.0)))
}

/// The loops in an attribute of an IfcIndexedPolygonalFace of `set`: one for a list of indices, several for a
/// list of lists.
pub(crate) fn indexed_loops(set: Instance, face: Instance, attribute: &str) -> Result<Vec<Points>> {
    if face.entity().position(attribute).is_none() {
        return Err(unusable(face, say!("shape-attribute-unknown", attribute)));
    }
    let (indexed, value) = (Indexed::of(set)?, face.get(attribute));
    match value.clone().members().next() {
        Some(Value::List(_)) => value.members().map(|indices| indexed.resolve(face, indices)).collect(),
        _ => Ok(vec![indexed.resolve(face, value)?]),
    }
}
