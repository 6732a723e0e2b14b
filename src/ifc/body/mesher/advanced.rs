//! The edges of advanced boundary representations.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::curves::Trim;
use super::{Made, Mesher, flawed};
use crate::geometry::Vec3;
use crate::ifc::shape::points::point;
use crate::ifc::shape::{MAX_NESTING, agrees, part, parts};
use crate::message::{either, say};
use crate::model::{Id, Instance};

/// The points along each edge, so that its two faces get the same.
pub(super) type EdgePoints = FxHashMap<Id, Vec<Vec3>>;

fn vertex(owner: Instance, attribute: &str) -> Made<Vec3> {
    Ok(point(part(part(owner, attribute)?, "VertexGeometry")?)?)
}

impl Mesher<'_> {
    pub(super) fn edge_loop(&mut self, boundary: Instance, known: &mut EdgePoints) -> Made<Vec<Vec3>> {
        if boundary.is_a("IfcVertexLoop") {
            return Ok(vec![vertex(boundary, "LoopVertex")?]);
        } else if !boundary.is_a("IfcEdgeLoop") {
            let entity = either(["IfcPolyLoop", "IfcEdgeLoop", "IfcVertexLoop"]);
            return Err(flawed(boundary, say!("shape-other-entity", entity)));
        }
        let mut points = Vec::new();
        for oriented in parts(boundary, "EdgeList")? {
            let oriented = oriented?;
            let edge = part(oriented, "EdgeElement")?;
            let along = match known.entry(edge.id()) {
                Entry::Occupied(sampled) => sampled.into_mut(),
                Entry::Vacant(new) => new.insert(self.edge(edge)?),
            };
            self.spend(boundary, along.len())?;
            if agrees(oriented, "Orientation") {
                points.extend(&along[..along.len() - 1]);
            } else {
                points.extend(along[1..].iter().rev());
            }
        }
        Ok(points)
    }

    /// From its start to its end, which are its vertices exactly.
    fn edge(&mut self, edge: Instance) -> Made<Vec<Vec3>> {
        let (start, end) = (vertex(edge, "EdgeStart")?, vertex(edge, "EdgeEnd")?);
        let shaped = edge.follow("ParentEdge").unwrap_or(edge);
        let Some(mut curve) = shaped.follow("EdgeGeometry") else { return Ok(vec![start, end]) };
        // The vertices trim it anyway, and are more to be trusted than its own trims.
        let mut is_forwards = agrees(shaped, "SameSense");
        for _ in 0..MAX_NESTING {
            if curve.entity().name == "IfcTrimmedCurve" {
                (is_forwards, curve) = (is_forwards == agrees(curve, "SenseAgreement"), part(curve, "BasisCurve")?);
            } else if curve.is_a("IfcSurfaceCurve") {
                curve = part(curve, "Curve3D")?;
            } else {
                break;
            }
        }
        if curve.entity().name == "IfcLine" {
            return Ok(vec![start, end]);
        }
        let points = self.between(edge, curve, [start, end].map(Trim::Point), is_forwards)?.points(self.fineness());
        let inner = points.get(1..points.len().saturating_sub(1)).unwrap_or_default();
        Ok([&[start], inner, &[end]].concat())
    }
}
