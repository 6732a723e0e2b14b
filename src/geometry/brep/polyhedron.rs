//! Flat faces with holes.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::geometry::solid::Bounds;
use crate::geometry::{Frame, Vec3};

/// The lists are flat, since one item may have a million faces.
#[derive(Clone, Default)]
pub(crate) struct Polyhedron {
    pub(crate) points: Vec<Vec3>,
    /// Places in `points`.
    corners: Vec<u32>,
    /// Where each loop ends in `corners`.
    loop_ends: Vec<u32>,
    /// Where each face ends in `loop_ends`.
    face_ends: Vec<u32>,
}

/// Its first loop runs anticlockwise as seen from outside. The others are holes, and run clockwise.
#[derive(Clone, Copy)]
pub(crate) struct Face<'p> {
    of: &'p Polyhedron,
    place: usize,
}

pub(crate) struct Measures {
    /// Below zero if the faces look inwards.
    pub(crate) volume: f64,
    pub(crate) area: f64,
    /// A volume, which is zero for closed faces and otherwise about as large as the doubt in `volume`.
    pub(crate) leak: f64,
}

impl Measures {
    /// A sheet with a front and a back is closed, but holds nothing.
    pub(crate) fn holds_room(&self) -> bool {
        self.volume.abs() > self.area * 1e-6 && self.leak < 0.01 * self.volume.abs()
    }
}

fn range(ends: &[u32], place: usize) -> Range<usize> {
    place.checked_sub(1).map_or(0, |before| ends[before] as usize)..ends[place] as usize
}

impl Polyhedron {
    pub(crate) fn with_points(points: Vec<Vec3>) -> Polyhedron {
        Polyhedron { points, ..Polyhedron::default() }
    }

    pub(crate) fn of_triangles(points: Vec<Vec3>, triangles: &[[u32; 3]]) -> Polyhedron {
        let mut faces = Polyhedron::with_points(points);
        triangles.iter().for_each(|&corners| faces.add_face([corners]));
        faces
    }

    pub(crate) fn len(&self) -> usize {
        self.face_ends.len()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.face_ends.is_empty()
    }

    pub(crate) fn corner_count(&self) -> usize {
        self.corners.len()
    }

    pub(crate) fn add_point(&mut self, point: Vec3) -> u32 {
        self.points.push(point);
        self.points.len() as u32 - 1
    }

    /// Loops of fewer than three corners bound nothing, and are left out.
    pub(crate) fn add_face(&mut self, loops: impl IntoIterator<Item = impl IntoIterator<Item = u32>>) {
        let known = self.loop_ends.len();
        for corners in loops {
            let start = self.corners.len();
            self.corners.extend(corners);
            if self.corners.len() - start < 3 {
                self.corners.truncate(start);
            } else {
                self.loop_ends.push(self.corners.len() as u32);
            }
        }
        if self.loop_ends.len() > known {
            self.face_ends.push(self.loop_ends.len() as u32);
        }
    }

    /// A face with points of its own.
    pub(crate) fn add_polygon(&mut self, loops: impl IntoIterator<Item = impl IntoIterator<Item = Vec3>>) {
        let mut places = smallvec::SmallVec::<[Range<u32>; 2]>::new();
        for points in loops {
            let start = self.points.len() as u32;
            self.points.extend(points);
            places.push(start..self.points.len() as u32);
        }
        self.add_face(places);
    }

    /// A face whose loops come in any order, and whose holes run either way round. The largest is the outer one.
    pub(crate) fn add_bounded(&mut self, loops: &mut [Vec<u32>]) {
        if loops.len() > 1 {
            let area = |corners: &[u32]| loop_area(&self.points, corners);
            let sizes = loops.iter().map(|corners| area(corners).length()).enumerate();
            loops.swap(0, sizes.max_by(|one, other| one.1.total_cmp(&other.1)).map_or(0, |(place, _)| place));
            let normal = area(&loops[0]);
            loops[1..].iter_mut().filter(|hole| area(hole).dot(normal) > 0.0).for_each(|hole| hole.reverse());
        }
        self.add_face(loops.iter().map(|corners| corners.iter().copied()));
    }

    pub(crate) fn append(&mut self, other: &Polyhedron) {
        let [points, corners, loops] = [self.points.len(), self.corners.len(), self.loop_ends.len()].map(|n| n as u32);
        self.points.extend(&other.points);
        self.corners.extend(other.corners.iter().map(|corner| corner + points));
        self.loop_ends.extend(other.loop_ends.iter().map(|end| end + corners));
        self.face_ends.extend(other.face_ends.iter().map(|end| end + loops));
    }

    pub(crate) fn face(&self, place: usize) -> Face<'_> {
        Face { of: self, place }
    }

    pub(crate) fn faces(&self) -> impl Iterator<Item = Face<'_>> {
        (0..self.len()).map(|place| self.face(place))
    }

    pub(crate) fn bounds(&self) -> Bounds {
        Bounds::around(self.corners.iter().map(|&corner| self.points[corner as usize]))
    }

    pub(crate) fn turn_inside_out(&mut self) {
        for place in 0..self.loop_ends.len() {
            self.corners[range(&self.loop_ends, place)].reverse();
        }
    }

    /// Faces keep looking outwards in a mirror.
    pub(crate) fn transform(&mut self, axes: &Frame) {
        self.points.iter_mut().for_each(|point| *point = axes.point(*point));
        if axes.determinant() < 0.0 {
            self.turn_inside_out();
        }
    }

    /// By the divergence theorem. Closed faces have no area as a vector, and give one volume along all three axes.
    pub(crate) fn measures(&self) -> Measures {
        let bounds = self.bounds();
        let (middle, mut area, mut open, mut moments) = (bounds.centre(), 0.0, Vec3::ZERO, [Vec3::ZERO; 3]);
        for face in self.faces() {
            let (hub, mut whole) = (face.first_point(), Vec3::ZERO);
            for [from, to] in face.edges() {
                let (from, to) = (from - hub, to - hub);
                let (blade, centre) = (from.cross(to) * 0.5, hub - middle + (from + to) * (1.0 / 3.0));
                whole = whole + blade;
                for (moment, lever) in moments.iter_mut().zip(<[f64; 3]>::from(centre)) {
                    *moment = *moment + blade * lever;
                }
            }
            (area, open) = (area + whole.length(), open + whole);
        }
        let volume = (moments[0].x + moments[1].y + moments[2].z) / 3.0;
        let askew =
            moments.iter().zip([Vec3::X, Vec3::Y, Vec3::Z]).map(|(moment, axis)| moment.distance(axis * volume));
        let span = if self.is_empty() { 0.0 } else { bounds.size().length() };
        Measures { volume, area, leak: (askew.sum::<f64>() + open.length() * span) / 3.0 }
    }

    /// Whether each edge has a partner, whichever way it runs. That is all that a file can do to be closed.
    pub(crate) fn has_paired_edges(&self) -> bool {
        let key = |point: Vec3| <[f64; 3]>::from(point).map(|coordinate| (coordinate + 0.0).to_bits());
        let mut uses = FxHashMap::<_, u32>::default();
        for [from, to] in self.faces().flat_map(Face::edges).map(|ends| ends.map(key)).filter(|[a, b]| a != b) {
            *uses.entry((from.min(to), from.max(to))).or_default() += 1;
        }
        uses.values().all(|count| count.is_multiple_of(2))
    }
}

fn loop_area(points: &[Vec3], corners: &[u32]) -> Vec3 {
    let spoke = |corner: u32| points[corner as usize] - points[corners[0] as usize];
    corners.windows(2).fold(Vec3::ZERO, |sum, pair| sum + spoke(pair[0]).cross(spoke(pair[1]))) * 0.5
}

impl<'p> Face<'p> {
    pub(crate) fn loops(self) -> impl ExactSizeIterator<Item = &'p [u32]> {
        range(&self.of.face_ends, self.place).map(move |place| &self.of.corners[range(&self.of.loop_ends, place)])
    }

    /// Of all its loops, one after the other.
    pub(crate) fn corners(self) -> &'p [u32] {
        let loops = range(&self.of.face_ends, self.place);
        &self.of.corners[range(&self.of.loop_ends, loops.start).start..self.of.loop_ends[loops.end - 1] as usize]
    }

    pub(crate) fn point(self, corner: u32) -> Vec3 {
        self.of.points[corner as usize]
    }

    pub(crate) fn first_point(self) -> Vec3 {
        self.point(self.corners()[0])
    }

    pub(crate) fn points(self) -> impl Iterator<Item = Vec3> {
        self.corners().iter().map(move |&corner| self.point(corner))
    }

    pub(crate) fn edges(self) -> impl Iterator<Item = [Vec3; 2]> {
        let of_loop = move |corners: &'p [u32]| {
            let next = corners[1..].iter().chain(&corners[..1]);
            corners.iter().zip(next).map(move |(&from, &to)| [self.point(from), self.point(to)])
        };
        self.loops().flat_map(of_loop)
    }

    /// Axes in its plane, with z as its normal. `None` if it has no area.
    pub(crate) fn plane(self) -> Option<Frame> {
        let outer = self.loops().next()?;
        Some(Frame::around(self.first_point(), loop_area(&self.of.points, outer).unit()?))
    }

    /// Its loops in the coordinates of a plane.
    pub(crate) fn flattened(self, plane: &Frame) -> Vec<Vec<[f64; 2]>> {
        let flat = |&corner: &u32| plane.local(self.point(corner)).xy();
        self.loops().map(|corners| corners.iter().map(flat).collect()).collect()
    }
}
