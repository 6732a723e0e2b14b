//! The plane of a polygon.

use super::Vec3;

/// An area below this share of a polygon's length squared does not fix its plane.
const NO_AREA: f64 = 1e-6;

/// A plane through the mean of a polygon's corners.
pub(crate) struct Plane {
    /// One of the corners. Everything is measured from it, so large coordinates cancel before they multiply.
    anchor: Vec3,
    normal: Vec3,
    height: f64,
}

impl Plane {
    /// The plane on which the polygon has the largest area (Newell's method). `None` when it is a mere line.
    pub(crate) fn fit(corners: &[Vec3]) -> Option<Self> {
        let &anchor = corners.first()?;
        let spokes = || corners.iter().map(|&corner| corner - anchor);
        let longest = |vectors: &mut dyn Iterator<Item = Vec3>| vectors.max_by(|a, b| a.dot(*a).total_cmp(&b.dot(*b)));
        let area = spokes().zip(spokes().skip(1)).fold(Vec3::ZERO, |sum, (spoke, next)| sum + spoke.cross(next));
        let span = longest(&mut spokes())?;
        let normal = if area.length() > NO_AREA * span.dot(span) {
            area.unit()?
        } else {
            // A sliver, or a figure of eight whose halves cancel. The sum is rounding noise, so the widest triangle
            // stands in, held square to the polygon's length.
            let widest = longest(&mut spokes().map(|spoke| span.cross(spoke)))?;
            span.cross(widest).cross(span).unit()?
        };
        let height = corners.iter().map(|&corner| (corner - anchor).dot(normal)).sum::<f64>() / corners.len() as f64;
        Some(Self { anchor, normal, height })
    }

    /// The point that is farthest from the plane, with its distance.
    pub(crate) fn farthest(&self, points: &[Vec3]) -> Option<(f64, Vec3)> {
        let distance = |point: Vec3| ((point - self.anchor).dot(self.normal) - self.height).abs();
        points.iter().map(|&point| (distance(point), point)).max_by(|a, b| a.0.total_cmp(&b.0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn warp(corners: &[Vec3]) -> f64 {
        Plane::fit(corners).unwrap().farthest(corners).unwrap().0
    }

    #[test]
    fn a_lifted_corner_is_shared_out_among_all_four() {
        for offset in [Vec3::ZERO, Vec3::new(2.6e6, 5.4e6, 400.0)] {
            let square = [Vec3::ZERO, Vec3::X, Vec3::new(1.0, 1.0, 4e-5), Vec3::Y].map(|corner| corner + offset);
            assert!((warp(&square) - 1e-5).abs() < 1e-12);
        }
    }

    #[test]
    fn a_flat_polygon_without_area_is_still_flat() {
        let tilt = crate::geometry::Frame::new(Vec3::X, Some(Vec3::new(0.3, 0.7, 1.1)), None).unwrap();
        let eight = [(0., 0.), (900., 900.), (900., 0.), (0., 900.)];
        let sliver = [(0., 0.), (300., 1e-12), (900., 0.), (700., -1e-12)];
        for corners in [eight, sliver] {
            assert!(warp(&corners.map(|(x, y)| tilt.point(Vec3::flat(x, y)))) < 1e-9);
        }
    }

    #[test]
    fn points_on_a_line_have_no_plane() {
        assert!(Plane::fit(&[Vec3::ZERO, Vec3::X, Vec3::X * 2.0]).is_none());
        assert!(Plane::fit(&[]).is_none());
    }
}
