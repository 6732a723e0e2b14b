//! The outline in which a plane cuts a solid.

use earcut::Earcut;
use smallvec::SmallVec;

use super::overlay::Contour;
use super::polyhedron::{Face, Polyhedron};
use super::triangulate;
use crate::geometry::solid::{Bounds, Index};
use crate::geometry::{Frame, Vec3};

/// Boxes, found by where they are.
pub(super) struct Boxes {
    pub(super) each: Vec<Bounds>,
    /// A few are quicker to try than to index.
    index: Option<Index>,
}

impl Boxes {
    pub(super) fn of(each: Vec<Bounds>) -> Boxes {
        let index = (each.len() > 200).then(|| Index::of(each.iter().copied().enumerate()));
        Boxes { each, index }
    }

    /// `is_wanted` must hold of any box around one that it holds of.
    pub(super) fn find(&self, is_wanted: impl Fn(Bounds) -> bool) -> SmallVec<[usize; 16]> {
        match &self.index {
            Some(index) => index.filter(is_wanted).collect(),
            None => (0..self.each.len()).filter(|&place| is_wanted(self.each[place])).collect(),
        }
    }
}

/// Faces that are truly flat, each with its plane and its box.
pub(super) struct Operand {
    pub(super) faces: Polyhedron,
    pub(super) planes: Vec<Option<Frame>>,
    pub(super) boxes: Boxes,
    pub(super) bounds: Bounds,
}

/// From where to where an outline runs across one face.
type Stroke = [[f64; 2]; 2];

impl Operand {
    /// A face that strays from its plane by more than `warp` becomes triangles.
    pub(super) fn of(given: &Polyhedron, warp: f64) -> Operand {
        let (mut faces, mut ears) = (Polyhedron::with_points(given.points.clone()), Earcut::new());
        for face in given.faces() {
            let is_on = |plane: Frame| face.points().all(|point| plane.local(point).z.abs() <= warp);
            if face.corners().len() == 3 || face.plane().is_none_or(is_on) {
                faces.add_face(face.loops().map(|corners| corners.iter().copied()));
            } else {
                let mut triangles = Vec::new();
                triangulate::add(face, &mut ears, &mut faces.points, &mut triangles);
                triangles.into_iter().for_each(|corners| faces.add_face([corners]));
            }
        }
        let planes = faces.faces().map(Face::plane).collect();
        let boxes = Boxes::of(faces.faces().map(|face| Bounds::around(face.points())).collect());
        Operand { bounds: faces.bounds(), faces, planes, boxes }
    }

    /// The outlines at `level` above a plane, in the plane's coordinates. `work` counts the corners that were tried.
    pub(super) fn section(&self, plane: &Frame, level: f64, work: &mut usize) -> Vec<Contour> {
        let height = |point: Vec3| (point - plane.origin).dot(plane.z) - level;
        let slopes = plane.z.zip(Vec3::ZERO, |slope, _| slope.abs());
        let is_cut =
            |bounds: Bounds| height(bounds.centre()).abs() <= bounds.size().dot(slopes) / 2.0 + level.abs() / 2.0;
        let mut strokes = Vec::new();
        for place in self.boxes.find(is_cut) {
            let face = self.faces.face(place);
            *work += face.corners().len();
            // Anticlockwise, an outline enters a face where an edge of it goes down through the plane.
            let (mut starts, mut ends) = (SmallVec::<[Vec3; 4]>::new(), SmallVec::<[Vec3; 4]>::new());
            // Both faces of an edge must get the very same point, so it is always worked out from above.
            let crossing =
                |above: Vec3, below: Vec3| above.lerp(below, height(above) / (height(above) - height(below)));
            for [from, to] in face.edges() {
                match (height(from) > 0.0, height(to) > 0.0) {
                    (true, false) => starts.push(crossing(from, to)),
                    (false, true) => ends.push(crossing(to, from)),
                    _ => {}
                }
            }
            if let (2.., Some(own)) = (starts.len(), self.planes[place]) {
                let along = |point: &Vec3| (*point - plane.origin).dot(plane.z.cross(own.z));
                starts.sort_by(|one, other| along(one).total_cmp(&along(other)));
                ends.sort_by(|one, other| along(one).total_cmp(&along(other)));
            }
            strokes.extend(starts.into_iter().zip(ends).map(|(from, to)| [from, to].map(|end| plane.local(end).xy())));
        }
        linked(strokes, work)
    }
}

/// Each stroke goes on with the one that starts nearest to its end, which bridges the cracks of a real mesh.
fn linked(mut strokes: Vec<Stroke>, work: &mut usize) -> Vec<Contour> {
    strokes.retain(|[from, to]| from != to);
    // Outlines have many corners with one x or one y, so the order is along a slant.
    let key = |[x, y]: [f64; 2]| 0.8 * x + 0.6 * y;
    let distance = |one: [f64; 2], other: [f64; 2]| Vec3::from(one).distance(other.into());
    strokes.sort_by(|one, other| key(one[0]).total_cmp(&key(other[0])));
    let (mut contours, mut is_used) = (Vec::new(), vec![false; strokes.len()]);
    for first in 0..strokes.len() {
        let (mut contour, mut next) = (Contour::new(), (!is_used[first]).then_some(first));
        while let Some(place) = next {
            is_used[place] = true;
            let [start, end] = strokes[place];
            if contour.last() != Some(&start) {
                contour.push(start);
            }
            contour.push(end);
            let mut least = distance(end, strokes[first][0]);
            let middle = strokes.partition_point(|stroke| key(stroke[0]) < key(end));
            next = None;
            for side in [&mut (middle..strokes.len()) as &mut dyn Iterator<Item = usize>, &mut (0..middle).rev()] {
                for candidate in side {
                    *work += 1;
                    if (key(strokes[candidate][0]) - key(end)).abs() >= least {
                        break;
                    } else if !is_used[candidate] && distance(strokes[candidate][0], end) < least {
                        (next, least) = (Some(candidate), distance(strokes[candidate][0], end));
                    }
                }
            }
        }
        if contour.len() > 2 {
            contours.push(contour);
        }
    }
    contours
}
