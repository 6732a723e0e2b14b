//! The curves that are built on no other: lines, polylines, conics and B-splines.

use std::f64::consts::TAU;

use super::frames::frame;
use super::points::{control_points, direction, indexed_segments, listed, point};
use super::{Result, number, numbers, part, unusable};
use crate::geometry::boundary::{Edges, polyline};
use crate::geometry::edge::{Edge, circle_through};
use crate::geometry::spline::Spline;
use crate::geometry::{Frame, Vec3};
use crate::message::say;
use crate::model::Instance;

/// Chords to the full turn of an ellipse or of a circle that is not level, and to a whole spiral.
pub(super) const CHORDS: u32 = 256;

/// Chords to each span of a B-spline.
pub(super) const SPAN_CHORDS: u32 = 32;

/// An arc whose radius is this many times its chord has a centre too far away to compute with.
const NEARLY_STRAIGHT: f64 = 1e6;

/// An IfcLine from parameter 0 to 1.
pub(crate) fn unit_stretch(line: Instance) -> Result<Edge> {
    let (origin, vector) = (point(part(line, "Pnt")?)?, part(line, "Dir")?);
    let heading = direction(vector, "Orientation")?
        .ok_or_else(|| unusable(vector, say!("shape-attribute-empty", attribute = "Orientation")))?;
    Ok(Edge::line(origin, origin + heading * number(vector, "Magnitude")?))
}

pub(super) fn reverse(edges: &mut [Edge]) {
    edges.reverse();
    edges.iter_mut().for_each(|edge| *edge = edge.reversed());
}

/// An IfcPolyline or an IfcIndexedPolyCurve.
pub(super) fn poly_curve(curve: Instance) -> Result<Edges> {
    if curve.entity().name == "IfcPolyline" {
        return Ok(polyline(&listed(curve, "Points")?).collect());
    }
    let mut edges = Edges::new();
    for segment in indexed_segments(curve)? {
        match segment.arc() {
            None => edges.extend(polyline(&segment.points)),
            Some(points) => edges.extend(arc_through(points)),
        }
    }
    Ok(edges)
}

pub(super) fn arc_through(points: [Vec3; 3]) -> Edges {
    let [start, _, end] = points;
    let arc = circle_through(points).and_then(|(centre, axis, sweep)| {
        let (frame, radius) = (Frame::new(centre, Some(axis), Some(start - centre))?, start.distance(centre));
        let usable = sweep > 1.0 || radius < NEARLY_STRAIGHT * start.distance(end);
        usable.then(|| Conic { frame, radii: (radius, radius) }.edges(0.0, sweep))
    });
    arc.unwrap_or_else(|| polyline(&points).collect())
}

/// An IfcCircle or an IfcEllipse.
pub(super) struct Conic {
    frame: Frame,
    radii: (f64, f64),
}

impl Conic {
    pub(super) fn read(curve: Instance) -> Result<Self> {
        let [first, second] = if curve.is_a("IfcCircle") { ["Radius"; 2] } else { ["SemiAxis1", "SemiAxis2"] };
        let radii = (number(curve, first)?, number(curve, second)?);
        if radii.0 <= 0.0 || radii.1 <= 0.0 {
            return Err(unusable(curve, say!("shape-radius")));
        }
        Ok(Self { frame: frame(part(curve, "Position")?)?, radii })
    }

    pub(super) fn angle_of(&self, point: Vec3) -> f64 {
        let local = self.frame.local(point);
        (local.y / self.radii.1).atan2(local.x / self.radii.0)
    }

    pub(super) fn edges(&self, from: f64, sweep: f64) -> Edges {
        let point = |angle: f64| self.frame.point(Vec3::flat(self.radii.0 * angle.cos(), self.radii.1 * angle.sin()));
        let axis = self.frame.z;
        if self.radii.0 == self.radii.1 && axis.x == 0.0 && axis.y == 0.0 {
            return Edges::from_slice(&[Edge::arc(self.frame.origin, point(from), sweep * axis.z.signum())]);
        }
        let chords = (sweep.abs() / TAU * f64::from(CHORDS)).ceil().max(4.0);
        let points: Vec<_> = (0..=chords as u32).map(|step| point(from + sweep * f64::from(step) / chords)).collect();
        polyline(&points).collect()
    }
}

pub(crate) fn spline(curve: Instance) -> Result<Spline> {
    let (degree, points) = (number(curve, "Degree")? as usize, control_points(curve)?);
    let rational = !curve.get("WeightsData").is_null();
    let weights = if rational { numbers(curve, "WeightsData")? } else { vec![1.0; points.len()] };
    let runs: Vec<(f64, usize)> = if curve.is_a("IfcBSplineCurveWithKnots") {
        let counts = numbers(curve, "KnotMultiplicities")?.into_iter().map(|count| count as usize);
        numbers(curve, "Knots")?.into_iter().zip(counts).collect()
    } else {
        // IFC2X3's IfcBezierCurve: a piece for every `degree` points, with whole numbers as knots.
        let pieces = points.len().saturating_sub(1) / degree.max(1);
        (0..=pieces)
            .map(|knot| (knot as f64, degree.saturating_add(usize::from(knot == 0 || knot == pieces))))
            .collect()
    };
    let knots = runs.into_iter().flat_map(|(knot, count)| std::iter::repeat_n(knot, count));
    Spline::new(degree, &points, &weights, knots.take(2 * points.len() + 1).collect())
        .ok_or_else(|| unusable(curve, say!("shape-spline")))
}
