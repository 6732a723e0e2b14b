//! The topology of shells and tessellated face sets.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::points::{Indexed, point};
use super::{Result, agrees, faces, list, once_per_instance, part, parts, unusable};
use crate::geometry::mesh::{Mesh, Topology, Vertex};
use crate::model::{Id, Instance, Value};

type Corners = SmallVec<[Vertex; 16]>;

/// Of an IfcConnectedFaceSet or an IfcTessellatedFaceSet. It is read once, however many rules ask.
pub(crate) fn topology(shell: Instance) -> Result<Arc<Topology>> {
    once_per_instance(shell, usize::MAX, || {
        let mut reader = Reader::default();
        if shell.is_a("IfcConnectedFaceSet") {
            parts(shell, "CfsFaces")?.try_for_each(|face| reader.face(face?))?;
        } else if shell.is_a("IfcTessellatedFaceSet") {
            reader.face_set(shell)?;
        } else {
            return Err(unusable(shell, "is neither a shell nor a face set"));
        }
        Ok(reader.mesh.topology())
    })
}

#[derive(Default)]
struct Reader {
    mesh: Mesh,
    /// Several faces share a point, and its coordinates are decoded once.
    seen: FxHashMap<Id, Vertex>,
}

impl Reader {
    fn face(&mut self, face: Instance) -> Result<()> {
        let mut anchor = None;
        for bound in faces::bounds(face)? {
            let bound = bound?;
            let on_loop = self.bound(part(bound, "Bound")?, agrees(bound, "Orientation"))?;
            if let Some((from, to)) = anchor.zip(on_loop) {
                self.mesh.connect(from, to);
            }
            anchor = anchor.or(on_loop);
        }
        Ok(())
    }

    /// Adds a loop's edges, and returns one of its vertices.
    fn bound(&mut self, boundary: Instance, forwards: bool) -> Result<Option<Vertex>> {
        match boundary.entity().name {
            "IfcPolyLoop" => {
                let mut corners = Corners::new();
                for corner in parts(boundary, "Polygon")? {
                    corners.push(self.vertex(corner?)?);
                }
                if !forwards {
                    corners.reverse();
                }
                self.mesh.add_loop(&corners);
                Ok(corners.first().copied())
            }
            "IfcEdgeLoop" => parts(boundary, "EdgeList")?.try_fold(None, |_, oriented| {
                let oriented = oriented?;
                let edge = part(oriented, "EdgeElement")?;
                let (start, end) = (self.end_of(edge, "EdgeStart")?, self.end_of(edge, "EdgeEnd")?);
                let (from, to) = if agrees(oriented, "Orientation") == forwards { (start, end) } else { (end, start) };
                self.mesh.add_edge(from, to);
                Ok(Some(from))
            }),
            "IfcVertexLoop" => self.end_of(boundary, "LoopVertex").map(Some),
            _ => Err(unusable(boundary, "stands where a poly loop, an edge loop or a vertex loop is needed")),
        }
    }

    fn end_of(&mut self, owner: Instance, attribute: &str) -> Result<Vertex> {
        self.vertex(part(part(owner, attribute)?, "VertexGeometry")?)
    }

    fn vertex(&mut self, corner: Instance) -> Result<Vertex> {
        if let Some(&vertex) = self.seen.get(&corner.id()) {
            return Ok(vertex);
        }
        let vertex = self.mesh.vertex(point(corner)?);
        self.seen.insert(corner.id(), vertex);
        Ok(vertex)
    }

    fn face_set(&mut self, set: Instance) -> Result<()> {
        let indexed = Indexed::of(set)?;
        if set.is_a("IfcTriangulatedFaceSet") {
            return list(set, "CoordIndex")?
                .try_for_each(|triangle| self.indexed_loop(&indexed, set, triangle).map(drop));
        }
        for face in parts(set, "Faces")? {
            let face = face?;
            let anchor = self.indexed_loop(&indexed, face, face.get("CoordIndex"))?;
            for hole in face.get("InnerCoordIndices").members() {
                let on_hole = self.indexed_loop(&indexed, face, hole)?;
                self.mesh.connect(anchor, on_hole);
            }
        }
        Ok(())
    }

    fn indexed_loop(&mut self, indexed: &Indexed, user: Instance, indices: Value) -> Result<Vertex> {
        let corners: Corners = indexed.resolve(user, indices)?.iter().map(|&point| self.mesh.vertex(point)).collect();
        self.mesh.add_loop(&corners);
        Ok(corners[0])
    }
}
