//! Whether a boundary meets itself, and whether its points coincide.

use smallvec::SmallVec;

use super::Vec3;
use super::edge::Edge;
use super::proximity::find_pair;

/// The corners of a loop. Most have a handful, and those stay off the heap.
pub(crate) type Points = SmallVec<[Vec3; 12]>;

/// The edges of a curve, in order.
pub(crate) type Edges = SmallVec<[Edge; 8]>;

/// Edges that follow each other still count as joined when their ends miss by this share of the shorter one,
/// as they do where an exporter has rounded a trimming angle.
const LOOSE_JOINT: f64 = 1e-2;

/// The positions of two points that are less than `tolerance` apart, the lower first.
pub(crate) fn coincident_points(points: &[Vec3], tolerance: f64, ends_may_meet: bool) -> Option<(usize, usize)> {
    let dot = |index: usize| Edge::line(points[index], points[index]);
    find_pair(points.len(), dot, tolerance, |i, j| {
        let excused = ends_may_meet && i == 0 && j + 1 == points.len();
        // Most pairs are far apart, which shows without a square root.
        let apart = points[i] - points[j];
        (apart.dot(apart) <= 2.0 * tolerance * tolerance && apart.length() < tolerance && !excused).then_some((i, j))
    })
}

/// The straight edges through `points`.
pub(crate) fn polyline(points: &[Vec3]) -> impl Iterator<Item = Edge> {
    points.windows(2).map(|pair| Edge::line(pair[0], pair[1]))
}

/// The straight edges through `points` and back to the first.
pub(crate) fn polygon(points: &[Vec3]) -> impl Iterator<Item = Edge> {
    let closing = points.last().zip(points.first()).map(|(&last, &first)| Edge::line(last, first));
    polyline(points).chain(closing)
}

/// A place where the curve crosses itself, doubles back, or comes within `tolerance` of another part of itself.
pub(crate) fn self_intersection(edges: impl IntoIterator<Item = Edge>, tolerance: f64) -> Option<Vec3> {
    let edges = without_specks(edges, tolerance);
    let lengths: SmallVec<[f64; 8]> = edges.iter().map(Edge::length).collect();
    let middles: SmallVec<[Vec3; 8]> = edges.iter().map(|edge| edge.point(0.5)).collect();
    let joined = |before: usize, after: usize| {
        let gap = edges[before].end.distance(edges[after].start);
        (before + 1) % edges.len() == after && gap < tolerance.max(LOOSE_JOINT * lengths[before].min(lengths[after]))
    };
    find_pair(
        edges.len(),
        |index| edges[index],
        tolerance,
        |i, j| {
            if middles[i].distance(middles[j]) > (lengths[i] + lengths[j]) / 2.0 + 2.0 * tolerance {
                return None;
            }
            match (joined(i, j), joined(j, i)) {
                (false, false) => {
                    Some(edges[i].nearest(&edges[j])).filter(|near| near.0 < tolerance).map(|near| near.1)
                }
                // Two lines or arcs with both ends in common have no third point, unless they are the same.
                (true, true) => (edges[j].distance_to(middles[i]) < tolerance).then_some(middles[i]),
                (true, false) => second_contact(&edges[i], &edges[j], tolerance),
                (false, true) => second_contact(&edges[j], &edges[i], tolerance),
            }
        },
    )
}

/// Merges edges shorter than the tolerance into the next. A repeated point is a fault of its own, and would
/// otherwise make the edges on either side of it touch.
fn without_specks(edges: impl IntoIterator<Item = Edge>, tolerance: f64) -> Edges {
    let mut kept = Edges::new();
    let mut skipped_from = None;
    for mut edge in edges {
        if let Some(start) = skipped_from.take().filter(|_| edge.is_straight()) {
            edge.start = start;
        }
        if edge.length() < tolerance {
            skipped_from = Some(edge.start);
        } else {
            kept.push(edge);
        }
    }
    kept
}

/// Where two edges meet other than at the joint from `before` to `after`.
fn second_contact(before: &Edge, after: &Edge, tolerance: f64) -> Option<Vec3> {
    if after.distance_to(before.start) < tolerance {
        return Some(before.start);
    }
    if before.distance_to(after.end) < tolerance {
        return Some(after.end);
    }
    let (curved, other) = if before.is_straight() { (*after, before) } else { (before.reversed(), after) };
    let slack = tolerance + before.end.distance(after.start);
    curved.crossings(other).into_iter().find(|&point| {
        // Rounding splits a tangent joint into two crossings. Only a real one encloses some room.
        let halfway = curved.point(curved.fraction_nearest(point) / 2.0);
        curved.distance_to(point) < tolerance
            && other.distance_to(point) < tolerance
            && other.distance_to(halfway) > slack
    })
}

#[cfg(test)]
mod tests {
    use std::f64::consts::{PI, TAU};

    use proptest::prelude::*;

    use super::*;

    const TOLERANCE: f64 = 1e-5;

    fn points(corners: &[(f64, f64)]) -> Vec<Vec3> {
        corners.iter().map(|&(x, y)| Vec3::flat(x, y)).collect()
    }

    fn crossing(corners: &[(f64, f64)]) -> Option<Vec3> {
        self_intersection(polygon(&points(corners)), TOLERANCE)
    }

    #[test]
    fn a_bow_tie_crosses_in_its_middle() {
        assert_eq!(crossing(&[(0., 0.), (2., 2.), (2., 0.), (0., 2.)]), Some(Vec3::flat(1.0, 1.0)));
    }

    #[test]
    fn repeated_and_redundant_corners_are_no_crossing() {
        assert_eq!(crossing(&[(0., 0.), (1., 0.), (2., 0.), (2., 0.), (2., 2.), (0., 0.)]), None);
    }

    #[test]
    fn a_boundary_may_not_double_back() {
        assert!(crossing(&[(0., 0.), (3., 0.), (2., 0.)]).is_some());
        assert!(crossing(&[(0., 0.), (3., 0.)]).is_some());
    }

    #[test]
    fn the_tolerance_holds_far_from_the_origin() {
        let notch = |gap: f64| {
            [(0., 0.), (4., 0.), (4., 4.), (2., gap), (0., 4.)].map(|(x, y)| (x + 2_600_000.0, y + 5_400_000.0))
        };
        assert!(crossing(&notch(0.9e-5)).is_some());
        assert_eq!(crossing(&notch(1.1e-5)), None);
    }

    /// A box whose lid is a half circle of radius 1 that hangs down into it.
    fn dished(depth: f64) -> Option<Vec3> {
        let sides = points(&[(-1., 0.), (-1., -depth), (1., -depth), (1., 0.)]);
        self_intersection(polyline(&sides).chain([Edge::arc(Vec3::ZERO, Vec3::X, -PI)]), TOLERANCE)
    }

    #[test]
    fn an_arc_may_end_in_a_cusp_but_may_not_graze_an_edge() {
        assert_eq!(dished(1.0001), None);
        assert!(dished(1.000_001).is_some_and(|at| at.distance(-Vec3::Y) < TOLERANCE));
    }

    #[test]
    fn an_arc_may_not_cut_the_edge_before_it() {
        let arc = Edge::arc(Vec3::ZERO, Vec3::X, 1.5 * PI);
        let found = self_intersection([Edge::line(Vec3::flat(-3.0, 0.0), Vec3::X), arc], TOLERANCE);
        assert!(found.is_some_and(|at| at.distance(-Vec3::X) < TOLERANCE));
    }

    #[test]
    fn two_halves_make_a_circle_unless_they_are_the_same_half() {
        let upper = Edge::arc(Vec3::ZERO, Vec3::X, PI);
        assert_eq!(self_intersection([upper, Edge::arc(Vec3::ZERO, -Vec3::X, PI)], TOLERANCE), None);
        assert!(self_intersection([upper, upper.reversed()], TOLERANCE).is_some());
    }

    #[test]
    fn one_stray_point_is_found_in_a_long_boundary() {
        let mut ring: Vec<_> = (0..5_000).map(|i| Vec3::from_angle(TAU * f64::from(i) / 5_000.0) * 100.0).collect();
        assert_eq!(self_intersection(polygon(&ring), TOLERANCE), None);
        assert_eq!(coincident_points(&ring, TOLERANCE, false), None);
        ring[4_000] = ring[17];
        assert_eq!(self_intersection(polygon(&ring), TOLERANCE), Some(ring[17]));
        assert_eq!(coincident_points(&ring, TOLERANCE, false), Some((17, 4_000)));
    }

    #[test]
    fn only_the_ends_of_a_closed_curve_are_excused() {
        let closed = points(&[(0., 0.), (1., 0.), (1., 1.), (0., 0.)]);
        assert_eq!(coincident_points(&closed, TOLERANCE, true), None);
        assert_eq!(coincident_points(&closed, TOLERANCE, false), Some((0, 3)));
    }

    proptest! {
        #![proptest_config(crate::geometry::seeded(200))]

        #[test]
        fn the_verdict_does_not_depend_on_the_plane(
            corners in prop::collection::vec((0..6, 0..6), 3..8),
            tilt in 0.1..3.0,
        ) {
            let flat: Vec<_> = corners.iter().map(|&(x, y)| Vec3::flat(f64::from(x), f64::from(y))).collect();
            let frame = crate::geometry::Frame::new(Vec3::X * 1e6, Some(Vec3::from_angle(tilt) + Vec3::Z), None).unwrap();
            let tilted: Vec<_> = flat.iter().map(|&point| frame.point(point)).collect();
            let crosses = |points: &[Vec3]| self_intersection(polygon(points), TOLERANCE).is_some();
            prop_assert_eq!(crosses(&flat), crosses(&tilted));
        }
    }
}
