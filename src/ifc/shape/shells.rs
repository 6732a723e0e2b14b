//! The topology of shells and tessellated face sets.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::points::{Indexed, point};
use super::{Result, agrees, faces, first_parts, list, once_per_instance, part, parts, precision, unusable};
use crate::geometry::mesh::{Mesh, Topology, Vertex};
use crate::message::{either, say};
use crate::model::{Id, Instance, Value};

type Corners = SmallVec<[Vertex; 16]>;

/// Of an IfcFaceBound.
const ORIENTATION: usize = 1;

/// Corners this near differ only by rounding, even in a context whose Precision is zero.
const ROUNDING: f64 = 1e-12;

/// Of an IfcConnectedFaceSet or an IfcTessellatedFaceSet. It is read once, however many rules ask.
///
/// Corners within the context's Precision are one corner. That is slow to find out and could crush small
/// features, so it is tried only where the topology of exactly equal corners is not `sound`.
pub(crate) fn topology(shell: Instance, sound: impl Fn(&Topology) -> bool) -> Result<Arc<Topology>> {
    struct Welded(Option<Arc<Topology>>);
    let exact = once_per_instance(shell, usize::MAX, || Ok(read(shell, Mesh::default())?.topology()))?;
    if sound(&exact) {
        return Ok(exact);
    }
    let welded = once_per_instance(shell, usize::MAX, || {
        let mesh = read(shell, Mesh::welding(precision::of(shell).max(ROUNDING)))?;
        Ok(Welded(mesh.has_welded().then(|| Arc::new(mesh.topology()))))
    })?;
    Ok(welded.0.clone().unwrap_or(exact))
}

fn read(shell: Instance, mesh: Mesh) -> Result<Mesh> {
    let mut reader = Reader { mesh, seen: FxHashMap::default() };
    if shell.is_a("IfcConnectedFaceSet") {
        // A closed shell has about as many corners as faces.
        let corners = list(shell, "CfsFaces")?.count() + 2;
        reader.seen.reserve(corners);
        reader.mesh.reserve(corners);
        parts(shell, "CfsFaces")?.try_for_each(|face| reader.face(face?))?;
    } else if shell.is_a("IfcTessellatedFaceSet") {
        reader.face_set(shell)?;
    } else {
        return Err(unusable(shell, say!("shape-not-a-shell")));
    }
    Ok(reader.mesh)
}

struct Reader {
    mesh: Mesh,
    /// Several faces share a point, and its coordinates are decoded once.
    seen: FxHashMap<Id, Vertex>,
}

impl Reader {
    fn face(&mut self, face: Instance) -> Result<()> {
        let mut anchor = None;
        faces::each_bound(face, |bound, boundary| {
            let on_loop = self.bound(boundary, bound.at(ORIENTATION).boolean() != Some(false))?;
            if let Some((from, to)) = anchor.zip(on_loop) {
                self.mesh.connect(from, to);
            }
            anchor = anchor.or(on_loop);
            Ok(())
        })
    }

    /// Adds a loop's edges, and returns one of its vertices.
    fn bound(&mut self, boundary: Instance, forwards: bool) -> Result<Option<Vertex>> {
        match boundary.entity().name {
            "IfcPolyLoop" => {
                let mut corners = Corners::new();
                for corner in first_parts(boundary, "Polygon")? {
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
            _ => Err(unusable(
                boundary,
                say!("shape-other-entity", entity = either(["IfcPolyLoop", "IfcEdgeLoop", "IfcVertexLoop"])),
            )),
        }
    }

    fn end_of(&mut self, owner: Instance, attribute: &str) -> Result<Vertex> {
        self.vertex(part(part(owner, attribute)?, "VertexGeometry")?)
    }

    #[inline(always)]
    fn vertex(&mut self, corner: Instance) -> Result<Vertex> {
        self.seen.get(&corner.id()).copied().map_or_else(|| self.new_vertex(corner), Ok)
    }

    #[inline(never)]
    fn new_vertex(&mut self, corner: Instance) -> Result<Vertex> {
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
