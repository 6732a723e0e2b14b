//! A solid as seen from above.

use i_overlay::core::fill_rule::FillRule;
use i_overlay::float::simplify::SimplifyShape;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{Bounds, Piece, Solid};
use crate::geometry::Vec3;

impl Solid {
    /// The area of its shadow. Holes that go through are left out.
    pub(crate) fn plan_area(&self) -> f64 {
        let middle = self.bounds.centre();
        let shadows = |piece: &Piece| {
            let flat = |&corner: &u32| (piece.frame.point(piece.surface.points[corner as usize]) - middle).xy();
            Vec::from_iter(rims_from_above(piece).iter().map(|rim| Vec::from_iter(rim.iter().map(flat))))
        };
        let outlines = Vec::from_iter(self.pieces.iter().flat_map(shadows)).simplify_shape(FillRule::NonZero);
        let area = |outline: &Vec<[f64; 2]>| {
            outline.iter().zip(outline.iter().cycle().skip(1)).map(|(a, b)| a[0] * b[1] - a[1] * b[0]).sum::<f64>()
                / 2.0
        };
        outlines.iter().flatten().map(area).sum::<f64>().abs()
    }

    /// The longer and the shorter side of the narrowest rectangle around its shadow.
    pub(crate) fn plan_sides(&self) -> [f64; 2] {
        self.plan_rectangle().1
    }

    /// The direction along that rectangle, and its sides.
    pub(super) fn plan_rectangle(&self) -> (Vec3, [f64; 2]) {
        let middle = self.bounds.centre();
        let hull = hull(self.points().map(|point| Vec3::flat(point.x - middle.x, point.y - middle.y)).collect());
        let corner = |place: usize| hull[place % hull.len()];
        let (mut narrowest, mut opposite) = ((f64::INFINITY, Vec3::X), 1);
        for place in 0..hull.len() {
            let Some(along) = (corner(place + 1) - corner(place)).unit() else { continue };
            let width = |other| (corner(other) - corner(place)).dot(along.left());
            opposite = opposite.max(place + 1);
            while opposite < place + hull.len() && width(opposite + 1) >= width(opposite) - 1e-12 {
                opposite += 1;
            }
            if width(opposite) < narrowest.0 {
                narrowest = (width(opposite), along);
            }
        }
        let back = Vec3::flat(narrowest.1.x, -narrowest.1.y);
        let size = Bounds::around(hull.iter().map(|point| point.turned(back))).size();
        (narrowest.1, [size.x.max(size.y), size.x.min(size.y)])
    }
}

/// The loops around the faces that are seen from above. They cover what the triangles do, with far fewer edges to cross.
fn rims_from_above(piece: &Piece) -> Vec<Vec<u32>> {
    let (up, mut onward) = (piece.frame.local_direction(Vec3::Z), FxHashMap::<u32, SmallVec<[u32; 4]>>::default());
    for (place, &[a, b, c]) in piece.surface.triangles.iter().enumerate() {
        let area = piece.surface.triangle(place).area();
        let rise = area.dot(up) / area.length();
        // The underside of a closed piece lies in the shadow of its top.
        if rise > 1e-9 || rise < -1e-9 && piece.surface.volume.is_none() {
            for (from, to) in if rise > 0.0 { [(a, b), (b, c), (c, a)] } else { [(a, c), (c, b), (b, a)] } {
                let back = onward.entry(to).or_default();
                match back.iter().position(|&corner| corner == from) {
                    Some(shared) => _ = back.swap_remove(shared),
                    None => onward.entry(from).or_default().push(to),
                }
            }
        }
    }
    let mut rims = Vec::new();
    for start in 0..piece.surface.points.len() as u32 {
        // As many edges leave each corner as arrive at it, so a walk can only end where it has started.
        let mut corner = start;
        let rim = Vec::from_iter(std::iter::from_fn(|| {
            corner = onward.get_mut(&corner)?.pop()?;
            Some(corner)
        }));
        if !rim.is_empty() {
            rims.push(rim);
        }
    }
    rims
}

/// The convex outline, anticlockwise.
fn hull(mut points: Vec<Vec3>) -> Vec<Vec3> {
    points.sort_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    let side = |points: &mut dyn Iterator<Item = &Vec3>| {
        let mut side: Vec<Vec3> = Vec::new();
        for &point in points {
            while matches!(side[..], [.., a, b] if (b - a).cross(point - b).z <= 0.0) {
                side.pop();
            }
            side.push(point);
        }
        side.pop();
        side
    };
    [side(&mut points.iter()), side(&mut points.iter().rev())].concat()
}
