//! Curves, with the parameters that the standard gives them.

use std::f64::consts::TAU;
use std::sync::Arc;

use super::{Made, Mesher, flawed, unsupported};
use crate::geometry::brep::curve::{Basis, Curve, Span};
use crate::geometry::route::Route;
use crate::geometry::solid::Bounds;
use crate::geometry::{Frame, Vec3};
use crate::ifc::alignment;
use crate::ifc::shape::frames::frame;
use crate::ifc::shape::points::{direction, indexed_segments, listed, point};
use crate::ifc::shape::primitives::{spline, unit_stretch};
use crate::ifc::shape::{agrees, measure, misfit, number, optional_number, optional_part, part, parts, segments};
use crate::message::say;
use crate::model::Instance;

/// A gap beside an arc that is more than this share of its curve's size shows that the arc is trimmed wrongly.
const WIDEST_GAP: f64 = 0.05;

/// Where a curve is cut.
#[derive(Clone, Copy)]
pub(super) enum Trim {
    Point(Vec3),
    Parameter(f64),
}

impl Mesher<'_> {
    pub(super) fn curve(&mut self, curve: Instance) -> Made<Curve> {
        let read = self.nested(curve, |mesher| match curve.entity().name {
            "IfcPolyline" => Ok(Curve::polyline(&listed(curve, "Points")?)),
            "IfcIndexedPolyCurve" => mesher.indexed_curve(curve),
            "IfcCircle" | "IfcEllipse" => {
                let names = if curve.is_a("IfcCircle") { ["Radius"; 2] } else { ["SemiAxis1", "SemiAxis2"] };
                let radii = [number(curve, names[0])?, number(curve, names[1])?];
                if radii.iter().any(|&radius| radius <= 0.0) {
                    return Err(flawed(curve, say!("shape-radius")));
                }
                let whole = Span::conic(&frame(part(curve, "Position")?)?, radii, [0.0, TAU]);
                Ok(Curve(vec![whole]).rescaled(mesher.radians.recip()))
            }
            "IfcTrimmedCurve" => mesher.trimmed_curve(curve),
            "IfcSurfaceCurve" | "IfcSeamCurve" | "IfcIntersectionCurve" => mesher.curve(part(curve, "Curve3D")?),
            "IfcOffsetCurve2D" | "IfcOffsetCurve3D" => mesher.offset_curve(curve),
            "IfcGradientCurve" | "IfcSegmentedReferenceCurve" | "IfcOffsetCurveByDistances" => {
                Ok(along(alignment::placement::route(curve)?))
            }
            "IfcCurveSegment" => Ok(along(Arc::new(Route::plan(vec![segments::read(curve)?])))),
            "IfcLine" => Err(flawed(curve, say!("body-unbounded"))),
            _ if curve.is_a("IfcCompositeCurve") => mesher.composite_curve(curve),
            _ if curve.is_a("IfcBSplineCurve") => {
                let spline = Arc::new(spline(curve)?);
                Ok(Curve::between_knots(&Basis::Spline(spline.clone()), &spline.breaks()))
            }
            _ => Err(unsupported(curve)),
        })?;
        for span in &read.0 {
            // Only a short stretch of an alignment is sampled, and whoever does that pays for it.
            let is_sampled = matches!(span.basis, Basis::Circle | Basis::Spline(_));
            self.spend(curve, if is_sampled { span.shares(self.fineness()).len() } else { 1 })?;
        }
        if read.0.is_empty() { Err(flawed(curve, say!("body-no-length"))) } else { Ok(read) }
    }

    fn indexed_curve(&self, curve: Instance) -> Made<Curve> {
        let mut spans = Vec::new();
        for segment in indexed_segments(curve)? {
            match segment.arc().and_then(Span::arc_through) {
                Some(arc) => spans.push(Span { width: arc.width / self.radians, ..arc }),
                None => spans.extend(Curve::polyline(&segment.points).0),
            }
        }
        Ok(Curve(spans))
    }

    fn trimmed_curve(&mut self, curve: Instance) -> Made<Curve> {
        let basis = part(curve, "BasisCurve")?;
        // A point is in no unit of angle, so it is right where an exporter has mixed those up.
        let trim = |attribute| {
            let given = || curve.get(attribute).members();
            match (given().find_map(|value| value.instance()), given().find_map(|value| measure(&value))) {
                (Some(instance), _) => point(instance).map(Trim::Point),
                (None, Some(parameter)) => Ok(Trim::Parameter(parameter)),
                (None, None) => Err(misfit(curve, attribute, &curve.get(attribute), "trim")),
            }
        };
        self.between(curve, basis, [trim("Trim1")?, trim("Trim2")?], agrees(curve, "SenseAgreement"))
    }

    /// The part of a curve from one trim to the other. On a closed curve, `is_forwards` says which way round.
    pub(super) fn between(
        &mut self,
        owner: Instance,
        basis: Instance,
        trims: [Trim; 2],
        is_forwards: bool,
    ) -> Made<Curve> {
        if basis.entity().name == "IfcLine" {
            let line = unit_stretch(basis)?;
            let [from, to] = trims.map(|trim| match trim {
                Trim::Point(point) => point,
                Trim::Parameter(parameter) => line.point(parameter),
            });
            return Ok(Curve::polyline(&[from, to]).rescaled(from.distance(to) / line.length().max(f64::MIN_POSITIVE)));
        }
        let (whole, first, fineness) = (self.curve(basis)?, first_parameter(basis)?, self.fineness());
        let [from, to] = trims.map(|trim| match trim {
            Trim::Point(point) => whole.nearest(point, fineness),
            Trim::Parameter(parameter) => parameter - first,
        });
        if basis.is_a("IfcConic") && from.abs().max(to.abs()) * self.radians > 2.001 * TAU {
            return Err(flawed(owner, say!("body-angle-unit", angle = if from.abs() > to.abs() { from } else { to })));
        }
        let is_closed = whole.ends().is_some_and(|[start, end]| start.distance(end) < fineness.sag / 50.0);
        Ok(match (is_closed, is_forwards) {
            (true, true) => whole.part_around(from, to),
            (true, false) => whole.part_around(to, from).reversed(),
            (false, _) => whole.part(from, to),
        })
    }

    fn composite_curve(&mut self, curve: Instance) -> Made<Curve> {
        if curve.get("Segments").instances().any(|segment| segment.is_a("IfcCurveSegment")) {
            return Ok(along(alignment::placement::route(curve)?));
        }
        let mut chain = Curve::default();
        for (position, segment) in parts(curve, "Segments")?.enumerate() {
            let segment = segment?;
            let mut next = self.curve(part(segment, "ParentCurve")?)?;
            if let Some(width) = optional_number(segment, "ParamLength")? {
                let given = next.width();
                next = next.rescaled(width / given);
            }
            if !agrees(segment, "SameSense") {
                next = next.reversed();
            }
            line_up(&mut chain, &mut next, position == 1);
            chain.0.extend(next.0);
        }
        expect_joined(curve, &chain, false)?;
        Ok(chain)
    }

    fn offset_curve(&mut self, curve: Instance) -> Made<Curve> {
        let basis = self.curve(part(curve, "BasisCurve")?)?;
        let normal = direction(curve, "RefDirection")?.unwrap_or(Vec3::Z);
        let moved = basis.offset(normal, number(curve, "Distance")?, self.fineness());
        Ok(Curve::polyline(&moved.ok_or_else(|| flawed(curve, say!("body-doubles-back")))?))
    }
}

/// That of a spline is its first knot.
pub(super) fn first_parameter(curve: Instance) -> Made<f64> {
    Ok(if curve.is_a("IfcBSplineCurve") { spline(curve)?.domain().0 } else { 0.0 })
}

pub(super) fn along(route: Arc<Route>) -> Curve {
    let mut breaks = route.breaks();
    breaks.sort_by(f64::total_cmp);
    breaks.dedup_by(|one, other| (*one - *other).abs() < 1e-6);
    Curve::between_knots(&Basis::Route(route), &breaks)
}

/// Exporters often get SameSense wrong. A segment that plainly joins on by its other end is turned round. So is the
/// very first, which only the second can show up.
fn line_up(chain: &mut Curve, next: &mut Curve, chain_may_turn: bool) {
    let Some(([head, tail], [start, end])) = chain.ends().zip(next.ends()) else { return };
    let plainly_nearer = |from: Vec3, to: Vec3| from.distance(to) < tail.distance(start) / 100.0;
    if plainly_nearer(tail, end) {
        *next = next.reversed();
    } else if chain_may_turn && (plainly_nearer(head, start) || plainly_nearer(head, end)) {
        *chain = chain.reversed();
        line_up(chain, next, false);
    }
}

/// A gap between straight spans is bridged by a line. Beside an arc, nobody can tell what was meant.
pub(super) fn expect_joined(source: Instance, curve: &Curve, is_closed: bool) -> Made<()> {
    let size = Bounds::around(curve.0.iter().flat_map(|span| [0.0, 0.5, 1.0].map(|share| span.point(share)))).size();
    let closing = curve.0.last().zip(curve.0.first()).filter(|_| is_closed);
    for (before, after) in curve.0.iter().zip(curve.0.iter().skip(1)).chain(closing) {
        let is_arc = |span: &Span| matches!(span.basis, Basis::Circle);
        if (is_arc(before) || is_arc(after))
            && before.point(1.0).distance(after.point(0.0)) > WIDEST_GAP * size.length()
        {
            return Err(flawed(source, say!("body-curve-gap", at = before.point(1.0))));
        }
    }
    Ok(())
}

/// The frame in an optional attribute.
pub(super) fn position(owner: Instance) -> Made<Frame> {
    Ok(optional_part(owner, "Position")?.map(frame).transpose()?.unwrap_or(Frame::WORLD))
}
