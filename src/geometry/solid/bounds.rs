//! Boxes along the axes.

use crate::geometry::{Frame, Vec3};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Bounds {
    pub(crate) least: Vec3,
    pub(crate) most: Vec3,
}

impl Bounds {
    /// It holds every shape that can be made, and is still finite.
    pub(crate) const EVERYWHERE: Bounds =
        Bounds { least: Vec3::new(-1e15, -1e15, -1e15), most: Vec3::new(1e15, 1e15, 1e15) };

    /// Around no points, it meets nothing.
    pub(crate) fn around(points: impl IntoIterator<Item = Vec3>) -> Bounds {
        let far = Vec3::from([f64::INFINITY; 3]);
        let add = |bounds: Bounds, point| bounds.join(Bounds { least: point, most: point });
        points.into_iter().fold(Bounds { least: far, most: -far }, add)
    }

    pub(crate) fn join(self, other: Bounds) -> Bounds {
        // Each is one instruction, which `f64::min` and `f64::max` are not.
        let least = self.least.zip(other.least, |own, other| if other < own { other } else { own });
        Bounds { least, most: self.most.zip(other.most, |own, other| if other > own { other } else { own }) }
    }

    pub(crate) fn grown(self, margin: f64) -> Bounds {
        let margin = Vec3::from([margin; 3]);
        Bounds { least: self.least - margin, most: self.most + margin }
    }

    /// Around the box once it stands in other axes.
    pub(crate) fn moved(self, axes: &Frame) -> Bounds {
        Bounds::around(self.corners().map(|corner| axes.point(corner)))
    }

    pub(crate) fn size(self) -> Vec3 {
        self.most - self.least
    }

    pub(crate) fn centre(self) -> Vec3 {
        self.least.lerp(self.most, 0.5)
    }

    /// How far the two overlap along the axis where they do so least; below 0 if they are apart.
    pub(crate) fn overlap(self, other: Bounds) -> f64 {
        let overlap = (self.most - other.least).zip(other.most - self.least, f64::min);
        overlap.x.min(overlap.y).min(overlap.z)
    }

    pub(crate) fn meets(self, other: Bounds) -> bool {
        self.overlap(other) >= 0.0
    }

    pub(crate) fn holds(self, other: Bounds) -> bool {
        self.join(other) == self
    }

    pub(crate) fn distance(self, other: Bounds) -> f64 {
        (self.least - other.most).zip(other.least - self.most, |one, other| one.max(other).max(0.0)).length()
    }

    pub(crate) fn corners(self) -> [Vec3; 8] {
        let end = |corner: usize, axis: usize| if corner >> axis & 1 == 0 { self.least } else { self.most };
        std::array::from_fn(|corner| Vec3::new(end(corner, 0).x, end(corner, 1).y, end(corner, 2).z))
    }

    /// Anticlockwise as seen from outside.
    pub(crate) fn faces(self) -> impl Iterator<Item = [Vec3; 3]> {
        let sides = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
        sides
            .into_iter()
            .flat_map(|[a, b, c, d]| [[a, b, c], [a, c, d]])
            .map(move |face| face.map(|own| self.corners()[own]))
    }

    /// How far a ray goes before it enters, or infinity.
    pub(super) fn entry(self, from: Vec3, direction: Vec3) -> f64 {
        let Bounds { least, most } = self.grown(1e-9);
        let [one, other] = [least, most].map(|side| (side - from).zip(direction, |way, speed| way / speed));
        let (enters, leaves) = (one.zip(other, f64::min), one.zip(other, f64::max));
        let entry = enters.x.max(enters.y).max(enters.z).max(0.0);
        if entry <= leaves.x.min(leaves.y).min(leaves.z) { entry } else { f64::INFINITY }
    }
}
