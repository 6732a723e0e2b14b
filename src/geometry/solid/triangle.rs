//! One triangle against a point, a ray or another triangle.

use super::Bounds;
use crate::geometry::Vec3;
use crate::geometry::edge::{distance_to_line, nearest_on_lines};

/// Faces that come this near each other touch.
pub(super) const SLACK: f64 = 5e-5;

/// Its corners run anticlockwise as seen from outside.
#[derive(Clone, Copy)]
pub(super) struct Triangle(pub(super) [Vec3; 3]);

impl Triangle {
    /// Its normal, as long as its area is large.
    pub(super) fn area(self) -> Vec3 {
        let [a, b, c] = self.0;
        (b - a).cross(c - a) * 0.5
    }

    /// Of the tetrahedron between it and a point; below zero if it looks towards the point.
    pub(super) fn volume_from(self, point: Vec3) -> f64 {
        self.area().dot(self.0[0] - point) / 3.0
    }

    /// How much of the view from a point it takes up, by the formula of Van Oosterom and Strackee.
    pub(super) fn solid_angle(self, point: Vec3) -> f64 {
        let [a, b, c] = self.0.map(|corner| (corner - point).unit().unwrap_or(Vec3::ZERO));
        2.0 * a.dot(b.cross(c)).atan2(1.0 + a.dot(b) + b.dot(c) + c.dot(a))
    }

    pub(super) fn normal(self) -> Option<Vec3> {
        self.area().unit()
    }

    pub(super) fn centre(self) -> Vec3 {
        let [a, b, c] = self.0;
        a + (b - a + (c - a)) * (1.0 / 3.0)
    }

    pub(super) fn bounds(self) -> Bounds {
        Bounds::around(self.0)
    }

    pub(super) fn edges(self) -> [[Vec3; 2]; 3] {
        let [a, b, c] = self.0;
        [[a, b], [b, c], [c, a]]
    }

    pub(super) fn distance_to(self, point: Vec3) -> f64 {
        let is_above = |normal: &Vec3| self.edges().iter().all(|&[a, b]| (b - a).cross(point - a).dot(*normal) >= 0.0);
        match self.normal().filter(is_above) {
            Some(normal) => (point - self.0[0]).dot(normal).abs(),
            None => self.edges().iter().fold(f64::INFINITY, |least, &[a, b]| least.min(distance_to_line(point, a, b))),
        }
    }

    /// After how many times `direction` a ray meets it.
    pub(super) fn hit(self, from: Vec3, direction: Vec3) -> Option<f64> {
        let [a, b, c] = self.0.map(|corner| corner - from);
        let weights = [b.cross(c), c.cross(a), a.cross(b)].map(|side| side.dot(direction));
        let total: f64 = weights.iter().sum();
        let way = a.dot(b.cross(c)) / total;
        // A ray along the edge between two triangles must not miss both.
        (weights.iter().all(|weight| weight / total >= -1e-9) && way >= 0.0 && way.is_finite()).then_some(way)
    }

    pub(super) fn distance(self, other: Triangle) -> f64 {
        let from = |one: Triangle, other: Triangle| {
            let is_pierced = one.edges().iter().any(|&[a, b]| other.hit(a, b - a).is_some_and(|way| way <= 1.0));
            if is_pierced { [0.0; 3] } else { one.0.map(|corner| other.distance_to(corner)) }
        };
        let edges =
            self.edges().into_iter().flat_map(|own| other.edges().map(|theirs| nearest_on_lines(own, theirs).0));
        from(self, other).into_iter().chain(from(other, self)).chain(edges).fold(f64::INFINITY, f64::min)
    }

    /// The middle of the line along which two triangles cross or touch, unless they are parallel.
    pub(super) fn contact(self, other: Triangle) -> Option<Vec3> {
        let (own, theirs) = (self.normal()?, other.normal()?);
        let along = Some(own.cross(theirs)).filter(|along| along.length() > 1e-3)?.unit()?;
        let place = |point: Vec3| (point - self.0[0]).dot(along);
        let ([a, b], [c, d]) = (self.cut(other.0[0], theirs, place)?, other.cut(self.0[0], own, place)?);
        let (start, end) = (place(a).max(place(c)), place(b).min(place(d)));
        (end - start > SLACK).then(|| a.lerp(b, ((start + end) / 2.0 - place(a)) / (place(b) - place(a))))
    }

    /// The ends of what it has in common with a plane, in the order of `place`.
    fn cut(self, origin: Vec3, normal: Vec3, place: impl Fn(Vec3) -> f64) -> Option<[Vec3; 2]> {
        let height = |point: Vec3| Some((point - origin).dot(normal)).filter(|height| height.abs() > SLACK);
        let points = self.edges().map(|[a, b]| match (height(a), height(b)) {
            (None, _) => Some(a),
            (Some(from), Some(to)) if from * to < 0.0 => Some(a.lerp(b, from / (from - to))),
            _ => None,
        });
        let order = |one: &Vec3, other: &Vec3| place(*one).total_cmp(&place(*other));
        Some([points.into_iter().flatten().min_by(order)?, points.into_iter().flatten().max_by(order)?])
    }

    /// The shortest move that parts two triangles which cross. It is along a normal, or across an edge of each.
    pub(super) fn penetration(self, other: Triangle) -> f64 {
        let across = self.edges().into_iter().flat_map(|[a, b]| other.edges().map(|[c, d]| (b - a).cross(d - c)));
        let push = |axis: Vec3| {
            let reach = |of: Triangle, axis: Vec3| {
                of.0.iter().fold(f64::NEG_INFINITY, |most, &corner| most.max((corner - self.0[0]).dot(axis)))
            };
            (reach(self, axis) + reach(other, -axis)).min(reach(other, axis) + reach(self, -axis))
        };
        let axes = [self.area(), other.area()].into_iter().chain(across).filter_map(Vec3::unit);
        axes.map(push).reduce(f64::min).unwrap_or(0.0).max(0.0)
    }
}
