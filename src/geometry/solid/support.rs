//! Whether one solid rests on another.

use smallvec::SmallVec;

use super::contact::{Answer, Effort};
use super::triangle::{SLACK, Triangle};
use super::{Bounds, Piece, Solid};
use crate::geometry::{Frame, Vec3};

impl Solid {
    /// Whether some of it is right above another, with a gap of at most `tolerance`, or has sunk into it from above.
    pub(crate) fn stands_on(&self, other: &Solid, tolerance: f64) -> Answer<bool> {
        let (effort, reach) = (Effort::default(), tolerance + SLACK);
        let faces =
            |piece: &Piece, face: &Triangle, up: f64| piece.surface.volume.is_none() || face.area().z * up > 0.0;
        for (upper, lower) in self.pairs(other, -reach, &effort) {
            let above = Bounds { most: lower.bounds.most + Vec3::Z * reach, ..lower.bounds };
            for underside in upper.among(&above.corners()).filter(|face| faces(upper, face, -1.0)) {
                let below = [underside.0, underside.0.map(|corner| corner - Vec3::Z * reach)];
                let tops = lower.among(below.as_flattened()).take_while(|_| effort.allows_more());
                let mut gaps = tops.filter(|face| faces(lower, face, 1.0)).filter_map(|top| gaps(underside, top));
                if gaps.any(|(least, most)| least <= reach && most >= -SLACK) {
                    return Ok(true);
                }
            }
        }
        effort.answer(())?;
        let bite = 20.0 * SLACK;
        let starts_lower = other.bounds.least.z < self.bounds.least.z + SLACK - other.bounds.size().z.min(bite);
        let lowered = Frame { origin: Vec3::Z * (-2.0 * bite), ..Frame::WORLD };
        Ok(starts_lower && self.moved(&lowered).overlap(other, bite)?.is_some())
    }
}

/// The least and the greatest height of one triangle over another, if their shadows share more than an edge.
pub(super) fn gaps(upper: Triangle, lower: Triangle) -> Option<(f64, f64)> {
    let normal = lower.normal().filter(|normal| normal.z.abs() > 1e-3)?;
    let mut shared = SmallVec::<[Vec3; 8]>::from_iter(upper.0.map(|corner| corner - lower.0[0]));
    for [from, to] in lower.edges() {
        let inside = |point: Vec3| (to - from).cross(point - (from - lower.0[0])).z * normal.z.signum();
        let mut kept = SmallVec::new();
        for (&corner, &next) in shared.iter().zip(shared.iter().cycle().skip(1)) {
            if inside(corner) >= 0.0 {
                kept.push(corner);
            }
            if inside(corner) * inside(next) < 0.0 {
                kept.push(corner.lerp(next, inside(corner) / (inside(corner) - inside(next))));
            }
        }
        shared = kept;
    }
    let sides = || shared.iter().zip(shared.iter().cycle().skip(1));
    let area = sides().map(|(corner, next)| corner.cross(*next).z).sum::<f64>().abs() / 2.0;
    let perimeter = sides().map(|(corner, next)| corner.distance(*next)).sum::<f64>();
    let heights = shared.iter().map(|corner| corner.dot(normal) / normal.z);
    (area > perimeter * 2.0 * SLACK).then(|| {
        heights.fold((f64::INFINITY, f64::NEG_INFINITY), |(least, most), height| (least.min(height), most.max(height)))
    })
}
