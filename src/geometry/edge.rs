//! Straight and circular edges, and the distances between them.
//!
//! Every formula starts from differences of nearby points, so coordinates in the millions cost no accuracy.

use std::f64::consts::TAU;

use smallvec::SmallVec;

use super::Vec3;

/// A straight edge in space, or a circular one that is level.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Edge {
    pub(crate) start: Vec3,
    pub(crate) end: Vec3,
    arc: Option<Arc>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Arc {
    centre: Vec3,
    radius: f64,
    /// Radians, positive anticlockwise.
    sweep: f64,
}

impl Edge {
    pub(crate) fn line(start: Vec3, end: Vec3) -> Self {
        Self { start, end, arc: None }
    }

    /// The arc that leaves `start` and turns `sweep` radians anticlockwise about `centre`.
    pub(crate) fn arc(centre: Vec3, start: Vec3, sweep: f64) -> Self {
        let end = centre + (start - centre).turned(Vec3::from_angle(sweep));
        Self { start, end, arc: Some(Arc { centre, radius: start.distance(centre), sweep }) }
    }

    pub(crate) fn is_straight(&self) -> bool {
        self.arc.is_none()
    }

    pub(crate) fn reversed(self) -> Self {
        let arc = self.arc.map(|arc| Arc { sweep: -arc.sweep, ..arc });
        Self { start: self.end, end: self.start, arc }
    }

    pub(crate) fn length(&self) -> f64 {
        self.arc.map_or_else(|| self.start.distance(self.end), |arc| arc.radius * arc.sweep.abs())
    }

    pub(crate) fn point(&self, fraction: f64) -> Vec3 {
        match self.arc {
            None => self.start.lerp(self.end, fraction),
            Some(arc) => arc.centre + (self.start - arc.centre).turned(Vec3::from_angle(arc.sweep * fraction)),
        }
    }

    /// The direction of travel; not a unit vector.
    pub(crate) fn tangent(&self, fraction: f64) -> Vec3 {
        match self.arc {
            None => self.end - self.start,
            Some(arc) => (self.point(fraction) - arc.centre).left() * arc.sweep,
        }
    }

    /// The part between two fractions of the length.
    pub(crate) fn part(&self, from: f64, to: f64) -> Self {
        let arc = self.arc.map(|arc| Arc { sweep: arc.sweep * (to - from), ..arc });
        Self { start: self.point(from), end: self.point(to), arc }
    }

    /// How far the edge strays from the straight line between its ends.
    pub(super) fn bulge(&self) -> f64 {
        self.arc.map_or(0.0, |arc| 2.0 * arc.radius * (arc.sweep / 4.0).sin().powi(2))
    }

    /// The fraction of the length at which the edge is nearest to `point`.
    pub(crate) fn fraction_nearest(&self, point: Vec3) -> f64 {
        let Some(arc) = self.arc else { return fraction_nearest(point, self.start, self.end) };
        let (from, to) = (self.start - arc.centre, point - arc.centre);
        let turn = (from.cross(to).z.atan2(from.dot(to)) * arc.sweep.signum()).rem_euclid(TAU);
        if turn < arc.sweep.abs() {
            turn / arc.sweep.abs()
        } else {
            f64::from(point.distance(self.end) < point.distance(self.start))
        }
    }

    pub(crate) fn distance_to(&self, point: Vec3) -> f64 {
        match self.arc {
            None => distance_to_line(point, self.start, self.end),
            Some(_) => self.point(self.fraction_nearest(point)).distance(point),
        }
    }

    /// The least distance between two edges, and a point of one of them at which it is reached.
    pub(super) fn nearest(&self, other: &Self) -> (f64, Vec3) {
        if self.is_straight() && other.is_straight() {
            return nearest_on_lines([self.start, self.end], [other.start, other.end]);
        }
        // The least distance is at an end, at a crossing, or where both edges share a normal.
        let (curved, other) = if self.is_straight() { (other, self) } else { (self, other) };
        let inner = curved.crossings(other).into_iter().chain(curved.facing(other));
        let on_curved = inner.map(|point| curved.point(curved.fraction_nearest(point)));
        on_curved
            .chain([curved.start, curved.end])
            .map(|point| (other.distance_to(point), point))
            .chain([other.start, other.end].map(|point| (curved.distance_to(point), point)))
            .fold((f64::INFINITY, self.start), nearer)
    }

    /// Where this edge's whole circle meets the other's whole line or circle.
    pub(super) fn crossings(&self, other: &Self) -> SmallVec<[Vec3; 2]> {
        let chord = |arc: Arc| {
            let (normal, offset) = match other.arc {
                None => {
                    let normal = (other.end - other.start).left().unit()?;
                    (normal, (other.start - arc.centre).dot(normal))
                }
                Some(second) => {
                    let between = second.centre - arc.centre;
                    let span = between.length();
                    let squares = (arc.radius - second.radius) * (arc.radius + second.radius);
                    (between.unit()?, (span + squares / span) / 2.0)
                }
            };
            let half = ((arc.radius - offset) * (arc.radius + offset)).sqrt();
            let middle = arc.centre + normal * offset;
            half.is_finite().then(|| [middle + normal.left() * half, middle - normal.left() * half])
        };
        self.arc.and_then(chord).into_iter().flatten().collect()
    }

    /// The two points of this edge's circle whose normal is also a normal of the other edge.
    fn facing(&self, other: &Self) -> impl Iterator<Item = Vec3> {
        let points = self.arc.and_then(|arc| {
            let normal = other.arc.map_or((other.end - other.start).left(), |second| second.centre - arc.centre);
            let reach = normal.unit()? * arc.radius;
            Some([arc.centre + reach, arc.centre - reach])
        });
        points.into_iter().flatten()
    }
}

/// The circle through three points: its centre, its unit normal, and the anticlockwise turn about that normal
/// from the first point through the second to the third. `None` when they are on a line.
pub(crate) fn circle_through([start, middle, end]: [Vec3; 3]) -> Option<(Vec3, Vec3, f64)> {
    let (back, on) = (start - middle, end - middle);
    let normal = on.cross(back);
    let axis = normal.unit()?;
    let offset = (back * on.dot(on) - on * back.dot(back)).cross(normal) * (0.5 / normal.dot(normal));
    // The inscribed angle theorem.
    Some((middle + offset, axis, 2.0 * (-back).angle_to(on)))
}

/// The least height of the triangle on three points: how far they are from lying on one line.
pub(crate) fn least_height([a, b, c]: [Vec3; 3]) -> f64 {
    let longest = a.distance(b).max(b.distance(c)).max(c.distance(a));
    if longest == 0.0 { 0.0 } else { (b - a).cross(c - a).length() / longest }
}

fn fraction_nearest(point: Vec3, start: Vec3, end: Vec3) -> f64 {
    let span = end - start;
    let square = span.dot(span);
    if square > 0.0 { ((point - start).dot(span) / square).clamp(0.0, 1.0) } else { 0.0 }
}

pub(crate) fn distance_to_line(point: Vec3, start: Vec3, end: Vec3) -> f64 {
    ((point - start) - (end - start) * fraction_nearest(point, start, end)).length()
}

pub(super) fn nearest_on_lines([a, b]: [Vec3; 2], [c, d]: [Vec3; 2]) -> (f64, Vec3) {
    let at_ends = [(a, c, d), (b, c, d), (c, a, b), (d, a, b)]
        .map(|(point, start, end)| (distance_to_line(point, start, end), point))
        .into_iter()
        .fold((f64::INFINITY, a), nearer);
    let (first, second, between) = (b - a, d - c, c - a);
    let normal = first.cross(second);
    let square = normal.dot(normal);
    let along = |span: Vec3| between.cross(span).dot(normal) / square;
    let level = a.z == b.z && b.z == c.z && c.z == d.z;
    if level {
        // Exact signs: a crossing is never lost to rounding, however shallow.
        let crossed = separates([a, b], [c, d]) && separates([c, d], [a, b]);
        let fraction = if square > 0.0 { along(second).clamp(0.0, 1.0) } else { 0.5 };
        return if crossed { (0.0, a.lerp(b, fraction)) } else { at_ends };
    }
    let (s, t) = (along(second), along(first));
    if (0.0..=1.0).contains(&s) && (0.0..=1.0).contains(&t) {
        return nearer(at_ends, ((first * s - second * t - between).length(), a.lerp(b, s)));
    }
    at_ends
}

/// Whether the two points lie on opposite sides of the line, in plan.
fn separates(line: [Vec3; 2], points: [Vec3; 2]) -> bool {
    let plan = |point: Vec3| robust::Coord { x: point.x, y: point.y };
    let [first, second] = points.map(|point| robust::orient2d(plan(line[0]), plan(line[1]), plan(point)));
    (first < 0.0 && second > 0.0) || (first > 0.0 && second < 0.0)
}

fn nearer(best: (f64, Vec3), next: (f64, Vec3)) -> (f64, Vec3) {
    if next.0 < best.0 { next } else { best }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use proptest::prelude::*;

    use super::*;

    #[test]
    fn skew_lines_are_as_far_apart_as_their_common_normal_is_long() {
        let above = [Vec3::new(0.0, -1.0, 0.25), Vec3::new(0.0, 1.0, 0.25)];
        assert_eq!(nearest_on_lines([-Vec3::X, Vec3::X], above), (0.25, Vec3::ZERO));
    }

    #[test]
    fn three_points_give_their_circle() {
        let (centre, axis, sweep) = circle_through([Vec3::X, Vec3::Y, -Vec3::Y]).unwrap();
        assert!(centre.length() < 1e-15 && (sweep - 1.5 * PI).abs() < 1e-15);
        assert_eq!(axis, Vec3::Z);
        assert_eq!(circle_through([Vec3::ZERO, Vec3::X, Vec3::X * 2.0]), None);
    }

    #[test]
    fn the_least_height_does_not_depend_on_the_order() {
        let [a, b, c] = [Vec3::ZERO, Vec3::flat(1.0, 0.5), Vec3::flat(8.0, 0.0)];
        assert_eq!([[a, b, c], [b, c, a], [c, a, b]].map(least_height), [0.5; 3]);
    }

    fn edges() -> impl Strategy<Value = Edge> {
        let point = || (-5.0..5.0, -5.0..5.0).prop_map(|(x, y)| Vec3::flat(x, y));
        (point(), point(), proptest::option::of(-6.0..6.0))
            .prop_map(|(a, b, sweep)| sweep.map_or(Edge::line(a, b), |sweep| Edge::arc(a, b, sweep)))
    }

    proptest! {
        #![proptest_config(crate::geometry::seeded(200))]

        #[test]
        fn the_distance_agrees_with_sampling(first in edges(), second in edges()) {
            let sampled = (0..=500)
                .map(|step| second.distance_to(first.point(f64::from(step) / 500.0)))
                .fold(f64::INFINITY, f64::min);
            let (distance, _) = first.nearest(&second);
            prop_assert!(distance <= sampled + 1e-9 && sampled <= distance + first.length() / 999.0);
        }
    }
}
