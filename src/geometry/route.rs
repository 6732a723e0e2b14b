//! A curve that things are placed along: a plan, and on top of it heights, cant or offsets.

use std::sync::Arc;

use super::edge::Edge;
use super::segment::{Parent, Pose, Segment};
use super::{Frame, Vec3};

pub(crate) enum Route {
    /// One curve, measured along itself.
    Curve {
        curve: Parent,
        has_height: bool,
    },
    /// Segments end to end, each with the distance at which it starts.
    Plan(Vec<(f64, Segment)>),
    /// Segments in the plane of distance along the base and height.
    Gradient {
        base: Arc<Route>,
        segments: Vec<Segment>,
    },
    Cant {
        base: Arc<Route>,
        segments: Vec<CantSegment>,
    },
    /// Distances along the base in rising order, each with the offset in the base's frame there.
    Offset {
        base: Arc<Route>,
        offsets: Vec<(f64, Vec3)>,
    },
}

/// A segment in the plane of distance along the base and lift above it.
pub(crate) struct CantSegment {
    pub(crate) segment: Segment,
    /// The tilt of the cross-section at the start, in radians; positive raises the left side.
    pub(crate) roll: f64,
}

impl Route {
    pub(crate) fn of_edges(edges: &[Edge]) -> Self {
        let has_height = edges.iter().any(|edge| edge.start.z != 0.0 || edge.end.z != 0.0);
        Self::Curve { curve: Parent::from_edges(edges.iter().copied()), has_height }
    }

    pub(crate) fn plan(segments: Vec<Segment>) -> Self {
        let measure = |distance: &mut f64, segment: Segment| {
            Some((std::mem::replace(distance, *distance + segment.length()), segment))
        };
        Self::Plan(segments.into_iter().scan(0.0, measure).collect())
    }

    /// False for a plan, or for a curve that never leaves `z = 0`.
    pub(crate) fn has_height(&self) -> bool {
        match self {
            Self::Curve { has_height, .. } => *has_height,
            Self::Plan(_) => false,
            Self::Gradient { .. } | Self::Cant { .. } => true,
            Self::Offset { base, .. } => base.has_height(),
        }
    }

    /// The distances at which one stretch of it ends and the next starts, with its own ends, in no order.
    #[cfg(feature = "shapes")]
    pub(crate) fn breaks(&self) -> Vec<f64> {
        let start = |segment: &Segment| segment.placement.point.x;
        match self {
            Self::Curve { curve: Parent::Edges(edges), .. } => {
                edges.iter().flat_map(|(start, edge)| [*start, start + edge.length()]).collect()
            }
            Self::Curve { .. } => Vec::new(),
            Self::Plan(segments) => {
                segments.iter().flat_map(|(start, segment)| [*start, start + segment.length()]).collect()
            }
            Self::Gradient { base, segments } => base.breaks().into_iter().chain(segments.iter().map(start)).collect(),
            Self::Cant { base, segments } => {
                base.breaks().into_iter().chain(segments.iter().map(|cant| start(&cant.segment))).collect()
            }
            Self::Offset { base, offsets } => {
                base.breaks().into_iter().chain(offsets.iter().map(|(at, _)| *at)).collect()
            }
        }
    }

    /// The frame at a distance: x along the curve, y to its left, z up from it. Beyond its ends the curve carries
    /// on as its first or last segment does. `None` where it cannot be evaluated.
    pub(crate) fn frame(&self, distance: f64) -> Option<Frame> {
        let upright = |pose: Pose| Frame::upright(pose.point, pose.tangent);
        match self {
            Self::Curve { curve, .. } => upright(curve.pose(distance)?),
            Self::Plan(segments) => {
                let ((start, segment), _) = locate(segments, distance, |(start, _)| *start)?;
                upright(segment.pose(distance - start)?)
            }
            Self::Gradient { base, segments } => {
                let plan = base.frame(distance)?;
                let (segment, _) = locate(segments, distance, |segment| segment.placement.point.x)?;
                let Pose { point, tangent } = segment.pose_above(distance)?;
                Frame::upright(Vec3 { z: point.y, ..plan.origin }, plan.x * tangent.x + Vec3::Z * tangent.y)
            }
            Self::Cant { base, segments } => {
                let axis = base.frame(distance)?;
                let (from, to) = locate(segments, distance, |cant| cant.segment.placement.point.x)?;
                let (start, end) = (from.segment.placement.point, to.segment.placement.point);
                let share = from.segment.progress((distance - start.x).clamp(0.0, from.segment.length()));
                let (sin, cos) = (from.roll + (to.roll - from.roll) * share).sin_cos();
                let origin = axis.origin + Vec3::Z * start.lerp(end, share).y;
                Some(Frame { origin, x: axis.x, y: axis.y * cos + axis.z * sin, z: axis.z * cos - axis.y * sin })
            }
            Self::Offset { base, offsets } => {
                let axis = base.frame(distance)?;
                let (from, to) = locate(offsets, distance, |(at, _)| *at)?;
                let share = if to.0 > from.0 { ((distance - from.0) / (to.0 - from.0)).max(0.0) } else { 0.0 };
                Some(Frame { origin: axis.point(from.1.lerp(to.1, share)), ..axis })
            }
        }
    }
}

/// The last item that starts at or before `distance` (or else the first), and the next one (or else the same).
fn locate<T>(items: &[T], distance: f64, start: impl Fn(&T) -> f64) -> Option<(&T, &T)> {
    let index = items.partition_point(|item| start(item) <= distance).saturating_sub(1);
    let item = items.get(index)?;
    Some((item, items.get(index + 1).unwrap_or(item)))
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use super::*;
    use crate::geometry::segment::Spiral;

    fn segment(x: f64, y: f64, heading: f64, terms: &[f64], run: f64) -> Segment {
        let placement = Pose { point: Vec3::flat(x, y), tangent: Vec3::from_angle(heading) };
        Segment { placement, parent: Parent::Spiral(Spiral::from_terms(terms)), start: 0.0, run }
    }

    /// 100 to the east, then a quarter circle to the north.
    fn plan() -> Arc<Route> {
        Arc::new(Route::plan(vec![segment(0., 0., 0., &[], 100.), segment(100., 0., 0., &[50.], 25. * PI)]))
    }

    #[track_caller]
    fn assert_near(found: Vec3, expected: Vec3) {
        assert!(found.distance(expected) < 1e-9, "{found:?} is not {expected:?}");
    }

    #[test]
    fn a_gradient_is_measured_along_the_plan() {
        let route = Route::Gradient { base: plan(), segments: vec![segment(0., 10., 0.75_f64.atan(), &[], 300.)] };
        let frame = route.frame(100.0 + 25.0 * PI).unwrap();
        assert_near(frame.origin, Vec3::new(150.0, 50.0, 85.0 + 18.75 * PI));
        assert_near(frame.x, Vec3::new(0.0, 0.8, 0.6));
        assert_near(frame.y, -Vec3::X);
    }

    #[test]
    fn cant_lifts_and_tilts_between_placements() {
        let ramp = CantSegment { segment: segment(0., 0., 0., &[0., 80.], 100.), roll: 0.0 };
        let full = CantSegment { segment: segment(100., 0.08, 0., &[], 0.), roll: 0.1 };
        let frame = Route::Cant { base: plan(), segments: vec![ramp, full] }.frame(50.0).unwrap();
        assert_near(frame.origin, Vec3::new(50.0, 0.0, 0.04));
        assert_near(frame.y, Vec3::new(0.0, 0.05_f64.cos(), 0.05_f64.sin()));
    }

    #[test]
    fn offsets_are_interpolated_and_then_held() {
        let route = Route::Offset { base: plan(), offsets: vec![(20.0, Vec3::Y * 2.0), (40.0, Vec3::Y * 4.0)] };
        for (distance, offset) in [(0.0, 2.0), (30.0, 3.0), (90.0, 4.0)] {
            assert_near(route.frame(distance).unwrap().origin, Vec3::flat(distance, offset));
        }
    }
}
