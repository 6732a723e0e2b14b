//! The sides of a solid: which way they look, and what lies in front of them.

use super::contact::{Answer, Effort};
use super::support::gaps;
use super::triangle::{SLACK, Triangle};
use super::{Bounds, Piece, Solid};
use crate::geometry::{Frame, Vec3};

/// The cosine of 10°. Two faces that are further from parallel do not face each other.
const PARALLEL: f64 = 0.985;

/// The cosine of 60°. A steeper face is a side, and no part of the top.
const STEEPEST_TOP: f64 = 0.5;

/// In square metres. Rounding can tilt a smaller triangle in any direction.
const LEAST_AREA: f64 = 1e-6;

/// Axes whose z is a direction, and whose x is level.
fn axes_across(origin: Vec3, direction: Vec3) -> Option<Frame> {
    let level = if direction.left().length() > 1e-6 { direction.left() } else { Vec3::X };
    Frame::new(origin, Some(direction), Some(level))
}

impl Solid {
    fn triangles(&self) -> impl Iterator<Item = Triangle> {
        self.pieces.iter().flat_map(Piece::triangles)
    }

    /// The box around it, in some axes.
    pub(crate) fn bounds_in(&self, axes: &Frame) -> Bounds {
        Bounds::around(self.points().map(|point| axes.local(point)))
    }

    /// Axes whose z goes through its thickness: across its plan, or across its largest triangle if it is thinner so.
    pub(crate) fn axes_through(&self) -> Option<Frame> {
        let largest = self.triangles().map(Triangle::area).max_by(|one, other| one.length().total_cmp(&other.length()));
        let directions = [Some(self.plan_rectangle().0.left()), largest];
        let axes =
            directions.into_iter().flatten().filter_map(|across| axes_across(self.bounds.centre(), across.unit()?));
        axes.min_by(|one, other| self.bounds_in(one).size().z.total_cmp(&self.bounds_in(other).size().z))
    }

    pub(crate) fn holds(&self, point: Vec3) -> bool {
        self.pieces.iter().any(|piece| piece.holds(point))
    }

    /// How far a ray goes until it is inside, if that is less than `limit`.
    pub(crate) fn entry(&self, from: Vec3, direction: Vec3, limit: f64) -> Option<f64> {
        if self.holds(from) {
            return Some(0.0);
        }
        let distance = self.pieces.iter().fold(limit, |least, piece| piece.free_way(from, direction, least));
        (distance < limit).then_some(distance)
    }

    /// Whether a face of another is in front of one of its own, within `reach`. `is_wanted` picks those by their normals.
    pub(crate) fn faces(&self, other: &Solid, reach: f64, is_wanted: impl Fn(Vec3) -> bool) -> Answer<bool> {
        let (effort, reach) = (Effort::default(), reach + SLACK);
        for (own, theirs) in self.pairs(other, -reach, &effort) {
            for face in own.among(&theirs.bounds.grown(reach).corners()) {
                let Some(axes) = face.normal().and_then(|normal| axes_across(face.0[0], normal)) else { continue };
                if !is_wanted(axes.z) {
                    continue;
                }
                let local = |triangle: Triangle| Triangle(triangle.0.map(|corner| axes.local(corner)));
                let in_front = [face.0, face.0.map(|corner| corner + axes.z * reach)];
                let is_facing = theirs
                    .among(in_front.as_flattened())
                    .take_while(|_| effort.allows_more())
                    .filter(|opposite| opposite.normal().is_some_and(|normal| normal.dot(axes.z) < -PARALLEL))
                    .filter_map(|opposite| gaps(local(opposite), local(face)))
                    .any(|(least, most)| least <= reach && most >= -SLACK);
                if is_facing {
                    return Ok(true);
                }
            }
        }
        effort.answer(false)
    }

    /// The rise over the run of the steepest face of its top. `None` if it has only sides.
    pub(crate) fn steepest_slope(&self) -> Option<f64> {
        let mut steepest: Option<f64> = None;
        for piece in &self.pieces {
            for area in piece.triangles().map(Triangle::area) {
                // The faces of an open piece may look either way.
                let up = if piece.surface.volume.is_some() { area.z } else { area.z.abs() };
                if area.length() > LEAST_AREA && up > STEEPEST_TOP * area.length() {
                    steepest = Some(steepest.unwrap_or(0.0).max(area.x.hypot(area.y) / up));
                }
            }
        }
        steepest
    }
}
