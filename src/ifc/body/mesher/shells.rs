//! Boundary representations, surface models and tessellations.

use rustc_hash::FxHashMap;

use super::advanced::EdgePoints;
use super::{Made, Mesher, beyond_us, flawed};
use crate::geometry::brep::boolean::Operation;
use crate::geometry::brep::{Brep, Polyhedron, patch};
use crate::geometry::{Frame, Vec3};
use crate::ifc::shape::faces::each_bound;
use crate::ifc::shape::points::{Indexed, point};
use crate::ifc::shape::{Result, agrees, first_parts, list, part, parts, unusable};
use crate::message::say;
use crate::model::{Id, Instance, Value};

/// Of an IfcFaceBound.
const ORIENTATION: usize = 1;

/// The faces of one shell, as they are read.
#[derive(Default)]
struct Shell {
    faces: Polyhedron,
    /// Several faces share a point, and its coordinates are decoded once.
    places: FxHashMap<Id, u32>,
    edges: EdgePoints,
    /// The triangles of the faces that are curved.
    patches: Polyhedron,
    /// Their loops, as if they were flat.
    curved: Polyhedron,
}

impl Shell {
    fn place(&mut self, corner: Instance) -> Result<u32> {
        if let Some(&place) = self.places.get(&corner.id()) {
            return Ok(place);
        }
        let place = self.faces.add_point(point(corner)?);
        self.places.insert(corner.id(), place);
        Ok(place)
    }
}

impl Mesher<'_> {
    pub(super) fn shells(&mut self, model: Instance, attribute: &'static str) -> Made<Vec<Brep>> {
        parts(model, attribute)?.map(|shell| self.shell(shell?)).collect()
    }

    /// Whichever way the shells of the voids look, they are taken away.
    pub(super) fn brep(&mut self, item: Instance) -> Made<Brep> {
        let outer = self.shell(part(item, "Outer")?)?;
        if item.get("Voids").members().is_empty() {
            return Ok(outer);
        }
        let voids = self.shells(item, "Voids")?.into_iter().map(|void| self.examined(void));
        let (voids, outer) = (Vec::from_iter(voids), self.examined(outer));
        self.combine(item, Operation::Difference, outer, &Vec::from_iter(&voids))
    }

    /// An IfcConnectedFaceSet, or a single face.
    pub(super) fn shell(&mut self, source: Instance) -> Made<Brep> {
        let (mut shell, mut loops) = (Shell::default(), Vec::new());
        if source.is_a("IfcFace") {
            self.face(source, &mut shell, &mut loops)?;
        } else {
            parts(source, "CfsFaces")?.try_for_each(|face| self.face(face?, &mut shell, &mut loops))?;
        }
        if shell.patches.is_empty() {
            return Ok(Brep::unexamined(shell.faces));
        }
        // Flat and curved faces are kept apart until here, to tell a gap in the file from one in the triangles.
        let (mut outlines, mut faces) = (shell.faces.clone(), shell.faces);
        outlines.append(&shell.curved);
        faces.append(&shell.patches);
        let solid = self.examined(Brep::unexamined(faces));
        if solid.volume.is_none() && outlines.has_paired_edges() {
            return Err(beyond_us(source, say!("body-gaps")));
        }
        Ok(solid)
    }

    /// `loops` only saves allocations.
    fn face(&mut self, face: Instance, shell: &mut Shell, loops: &mut Vec<Vec<u32>>) -> Made<()> {
        let (mut count, mut edge_loops) = (0, Vec::new());
        each_bound(face, |bound, boundary| {
            let is_forwards = bound.at(ORIENTATION).boolean() != Some(false);
            if boundary.entity().name != "IfcPolyLoop" {
                edge_loops.push((boundary, is_forwards));
                return Ok(());
            }
            loops.resize_with(loops.len().max(count + 1), Vec::new);
            loops[count].clear();
            for corner in first_parts(boundary, "Polygon")? {
                loops[count].push(shell.place(corner?)?);
            }
            if !is_forwards {
                loops[count].reverse();
            }
            count += 1;
            Ok(())
        })?;
        self.spend(face, loops[..count].iter().map(Vec::len).sum())?;
        let surface = if face.entity().name == "IfcFace" { None } else { face.follow("FaceSurface") };
        // A poly loop is flat, whatever surface it is said to be on.
        if edge_loops.is_empty() && (count > 0 || surface.is_none()) {
            shell.faces.add_bounded(&mut loops[..count]);
            return Ok(());
        }
        let mut outlines = Vec::from_iter(
            loops[..count]
                .iter()
                .map(|corners| Vec::from_iter(corners.iter().map(|&corner| shell.faces.points[corner as usize]))),
        );
        for (boundary, is_forwards) in edge_loops {
            let points = self.edge_loop(boundary, &mut shell.edges)?;
            outlines.push(if is_forwards { points } else { points.into_iter().rev().collect() });
        }
        self.spend(face, outlines.iter().map(Vec::len).sum())?;
        let Some(surface) = surface.filter(|surface| !is_flat(*surface)) else {
            let mut places = |points: Vec<Vec3>| points.into_iter().map(|point| shell.faces.add_point(point)).collect();
            let mut loops = Vec::from_iter(outlines.into_iter().map(&mut places));
            shell.faces.add_bounded(&mut loops);
            return Ok(());
        };
        let (surface, known) = (self.parametric(surface, &outlines.concat())?, shell.patches.corner_count());
        patch::add(&mut shell.patches, &surface, &outlines, agrees(face, "SameSense"))
            .ok_or_else(|| beyond_us(face, say!("body-curved-face")))?;
        shell.curved.add_polygon(outlines);
        self.spend(face, shell.patches.corner_count() - known)
    }

    pub(super) fn face_set(&mut self, set: Instance) -> Made<Brep> {
        let points = Indexed::of(set)?;
        let (count, mut faces) = (points.all().len(), Polyhedron::with_points(points.all().to_vec()));
        self.spend(set, count)?;
        let read = |user: Instance, indices: Value, corners: &mut Vec<u32>| {
            corners.clear();
            for index in indices.members() {
                let place = index.integer().filter(|&index| index >= 1 && index as usize <= count);
                corners.push(
                    place.ok_or_else(|| unusable(user, say!("shape-index-outside", index = &index, count)))? as u32 - 1,
                );
            }
            Result::Ok(())
        };
        let mut loops = vec![Vec::new()];
        if set.is_a("IfcTriangulatedFaceSet") {
            // The triangles of a terrain that have a flag below zero are voids or holes in it.
            let mut flags = set.get("Flags").members();
            for triangle in list(set, "CoordIndex")? {
                read(set, triangle, &mut loops[0])?;
                self.spend(set, loops[0].len())?;
                if flags.next().and_then(|flag| flag.integer()).is_none_or(|flag| flag >= 0) {
                    faces.add_bounded(&mut loops);
                }
            }
        } else {
            for face in parts(set, "Faces")? {
                let face = face?;
                loops.truncate(1);
                read(face, Value::List(list(face, "CoordIndex")?), &mut loops[0])?;
                for hole in face.get("InnerCoordIndices").members() {
                    let mut corners = Vec::new();
                    read(face, hole, &mut corners)?;
                    loops.push(corners);
                }
                self.spend(set, loops.iter().map(Vec::len).sum())?;
                faces.add_bounded(&mut loops);
            }
        }
        if faces.is_empty() { Err(flawed(set, say!("body-invalid"))) } else { Ok(Brep::unexamined(faces)) }
    }

    /// What counts as a gap is given in metres.
    pub(super) fn examined(&self, solid: Brep) -> Brep {
        if solid.volume.is_some() {
            return solid;
        }
        solid.moved(&Frame::scaling(self.unit)).examined().moved(&Frame::scaling(self.unit.recip()))
    }
}

fn is_flat(surface: Instance) -> bool {
    let basis = surface.follow("BasisSurface").unwrap_or(surface);
    basis.is_a("IfcPlane")
}
