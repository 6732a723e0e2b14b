//! Bounded curves as chains of straight and circular edges.

use std::f64::consts::TAU;

use super::frames::frame;
use super::points::{direction, ends, indexed_segments, listed, point};
use super::{MAX_NESTING, Result, agrees, number, numbers, part, parts, trimming, unusable};
use crate::geometry::boundary::{Edges, polygon, polyline};
use crate::geometry::edge::{Edge, circle_through};
use crate::geometry::spline::Spline;
use crate::geometry::{Frame, Vec3};
use crate::ifc::alignment::segments;
use crate::model::Instance;

/// Chords to the full turn of an ellipse or of a circle that is not level, and to a whole spiral.
const CHORDS: u32 = 256;

/// Chords to each span of a B-spline.
pub(super) const SPAN_CHORDS: u32 = 32;

/// Composite curves that each use the next twice would otherwise double without end.
const MAX_EDGES: usize = 4_000_000;

/// An arc whose radius is this many times its chord has a centre too far away to compute with.
const NEARLY_STRAIGHT: f64 = 1e6;

/// The edges of a bounded curve or a poly loop. Lines and level arcs are exact; other curves become chords.
pub(crate) fn edges(curve: Instance) -> Result<Edges> {
    nested_edges(curve, 0)
}

/// How far a bounded curve ends from where it starts.
pub(crate) fn gap_between_ends(curve: Instance) -> Result<f64> {
    if curve.entity().name == "IfcPolyline" && !curve.at(0).members().is_empty() {
        let (first, last) = ends(curve)?;
        return Ok(if first == last { 0.0 } else { point(first)?.distance(point(last)?) });
    }
    let edges = edges(curve)?;
    Ok(edges.first().zip(edges.last()).map_or(f64::INFINITY, |(first, last)| first.start.distance(last.end)))
}

pub(super) fn nested_edges(curve: Instance, depth: usize) -> Result<Edges> {
    if depth > MAX_NESTING {
        return Err(unusable(curve, format_args!("is built on itself, or on more than {MAX_NESTING} other curves")));
    }
    Ok(match curve.entity().name {
        "IfcPolyline" => polyline(&listed(curve, "Points")?).collect(),
        "IfcPolyLoop" => polygon(&listed(curve, "Polygon")?).collect(),
        "IfcIndexedPolyCurve" => indexed(curve)?,
        "IfcCircle" | "IfcEllipse" => Conic::read(curve)?.edges(0.0, TAU),
        "IfcTrimmedCurve" => trimming::edges(curve, depth)?,
        "IfcCurveSegment" => curve_segment(curve)?,
        // The segments of these two are heights along another curve.
        "IfcGradientCurve" | "IfcSegmentedReferenceCurve" => return Err(unsupported(curve)),
        _ if curve.is_a("IfcCompositeCurve") => composite(curve, depth)?,
        _ if curve.is_a("IfcBSplineCurve") => {
            let spline = spline(curve)?;
            let (from, to) = spline.domain();
            polyline(&spline.sample(from, to, SPAN_CHORDS)).collect()
        }
        _ => return Err(unsupported(curve)),
    })
}

/// An IfcLine from parameter 0 to 1.
pub(crate) fn unit_stretch(line: Instance) -> Result<Edge> {
    let (origin, vector) = (point(part(line, "Pnt")?)?, part(line, "Dir")?);
    let heading = direction(vector, "Orientation")?.ok_or_else(|| unusable(vector, "has no Orientation"))?;
    Ok(Edge::line(origin, origin + heading * number(vector, "Magnitude")?))
}

fn unsupported(curve: Instance) -> super::Unusable {
    unusable(curve, "is not a kind of bounded curve that can be evaluated")
}

pub(super) fn reverse(edges: &mut [Edge]) {
    edges.reverse();
    edges.iter_mut().for_each(|edge| *edge = edge.reversed());
}

fn indexed(curve: Instance) -> Result<Edges> {
    let mut edges = Edges::new();
    for segment in indexed_segments(curve)? {
        match segment.arc() {
            None => edges.extend(polyline(&segment.points)),
            Some(points) => edges.extend(arc_through(points)),
        }
    }
    Ok(edges)
}

fn arc_through(points: [Vec3; 3]) -> Edges {
    let [start, _, end] = points;
    let arc = circle_through(points).and_then(|(centre, axis, sweep)| {
        let (frame, radius) = (Frame::new(centre, Some(axis), Some(start - centre))?, start.distance(centre));
        let usable = sweep > 1.0 || radius < NEARLY_STRAIGHT * start.distance(end);
        usable.then(|| Conic { frame, radii: (radius, radius) }.edges(0.0, sweep))
    });
    arc.unwrap_or_else(|| polyline(&points).collect())
}

fn composite(curve: Instance, depth: usize) -> Result<Edges> {
    let mut edges = Edges::new();
    for (position, segment) in parts(curve, "Segments")?.enumerate() {
        let segment = segment?;
        let parent = if segment.is_a("IfcCurveSegment") { segment } else { part(segment, "ParentCurve")? };
        let mut next = nested_edges(parent, depth + 1)?;
        if next.is_empty() {
            return Err(unusable(parent, "has no length to be a segment with"));
        }
        if !agrees(segment, "SameSense") {
            reverse(&mut next);
        }
        line_up(&mut edges, &mut next, position == 1);
        edges.extend(next);
        if edges.len() > MAX_EDGES {
            return Err(unusable(curve, format_args!("has more than {MAX_EDGES} edges")));
        }
    }
    Ok(edges)
}

/// Exporters often get SameSense wrong. That changes no point of the curve, so a segment that plainly joins on by
/// its other end is turned round. So is the very first, which only the second can show up.
fn line_up(chain: &mut [Edge], next: &mut [Edge], chain_may_turn: bool) {
    let ends = |edges: &[Edge]| Some((edges.first()?.start, edges.last()?.end));
    let Some(((head, tail), (start, end))) = ends(chain).zip(ends(next)) else { return };
    let plainly_nearer = |from: Vec3, to: Vec3| from.distance(to) < tail.distance(start) / 100.0;
    if plainly_nearer(tail, end) {
        reverse(next);
    } else if chain_may_turn && (plainly_nearer(head, start) || plainly_nearer(head, end)) {
        reverse(chain);
        line_up(chain, next, false);
    }
}

fn curve_segment(instance: Instance) -> Result<Edges> {
    let segment = segments::read(instance)?;
    let point = |share: f64| segments::pose(instance, &segment, segment.length() * share).map(|pose| pose.point);
    Ok(match part(instance, "ParentCurve")?.entity().name {
        "IfcLine" => polyline(&[point(0.0)?, point(1.0)?]).collect(),
        // In halves, since the ends of a whole circle coincide.
        "IfcCircle" => {
            let middle = point(0.5)?;
            let halves = [[point(0.0)?, point(0.25)?, middle], [middle, point(0.75)?, point(1.0)?]];
            halves.into_iter().flat_map(arc_through).collect()
        }
        _ => {
            let points = (0..=CHORDS).map(|step| point(f64::from(step) / f64::from(CHORDS)));
            polyline(&points.collect::<Result<Vec<_>>>()?).collect()
        }
    })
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
            return Err(unusable(curve, "has a radius that is not positive"));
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

pub(super) fn spline(curve: Instance) -> Result<Spline> {
    let (degree, points) = (number(curve, "Degree")? as usize, listed(curve, "ControlPointsList")?);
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
        .ok_or_else(|| unusable(curve, "has a degree, knots or weights that do not fit its control points"))
}
