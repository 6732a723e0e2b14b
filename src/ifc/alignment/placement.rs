//! Where an IfcLinearPlacement puts its product.

use std::sync::Arc;

use crate::geometry::route::{CantSegment, Route};
use crate::geometry::segment::Segment;
use crate::geometry::{Frame, Vec3};
use crate::ifc::shape::frames::frame;
use crate::ifc::shape::primitives::unit_stretch;
use crate::ifc::shape::segments::{self, Measure};
use crate::ifc::shape::{
    MAX_NESTING, Result, curves, number, once_per_instance, optional_number, part, parts, unusable,
};
use crate::ifc::units;
use crate::message::say;
use crate::model::Instance;

/// A point that is given by a distance along a curve.
pub(crate) struct Located {
    pub(crate) point: Vec3,
    /// False along a two-dimensional curve, which says nothing of height.
    pub(crate) has_height: bool,
    /// Along the curve, to its left and up.
    pub(crate) curve: Frame,
}

/// How far a stated position may be from the calculated one in each coordinate, in metres. A placement has no
/// context to take a Precision from.
const SAME_PLACE: f64 = 1e-4;

/// The origin of the axis placement `stated` and that of the IfcLinearPlacement, if they differ.
pub(crate) fn disagreement(placement: Instance, stated: Instance) -> Result<Option<(Vec3, Vec3)>> {
    let (stated, Located { mut point, has_height, .. }) = (frame(stated)?.origin, locate(placement)?);
    if !has_height {
        point.z = stated.z;
    }
    let off = (stated - point) * units::project_factor(placement.model(), "LENGTHUNIT");
    let agrees = [off.x, off.y, off.z].iter().all(|off| off.abs() <= SAME_PLACE);
    Ok((!agrees).then_some((stated, point)))
}

/// The origin of an IfcLinearPlacement, in the coordinates of its PlacementRelTo.
pub(crate) fn locate(placement: Instance) -> Result<Located> {
    let location = part(part(placement, "RelativePlacement")?, "Location")?;
    let curve = part(location, "BasisCurve")?;
    let route = route(curve)?;
    let distance = distance_along(location, curve, &route)?;
    let frame = route.frame(distance).ok_or_else(|| unusable(curve, say!("shape-no-point-at", distance)))?;
    Ok(Located { point: frame.point(offset(location)?), has_height: route.has_height(), curve: frame })
}

pub(crate) fn distance_along(location: Instance, curve: Instance, route: &Route) -> Result<f64> {
    match (Measure::read(location, "DistanceAlong")?, route) {
        (Measure::Length(distance), _) => Ok(distance),
        (Measure::Parameter(parameter), Route::Curve { curve: edges, .. })
            if matches!(curve.entity().name, "IfcLine" | "IfcCircle" | "IfcPolyline") =>
        {
            segments::arc_length(curve, edges, parameter)
        }
        // A composite curve's parameter adds up those of its segments, which an alignment gives as lengths.
        (Measure::Parameter(parameter), _) if is_measured_in_lengths(curve) => Ok(parameter),
        _ => Err(unusable(location, say!("shape-parameter-as-distance", curve))),
    }
}

fn is_measured_in_lengths(curve: Instance) -> bool {
    struct InLengths(bool);
    let by_length = |segment| matches!(Measure::read(segment, "SegmentLength"), Ok(Measure::Length(_)));
    let all = || Ok(InLengths(parts(curve, "Segments")?.all(|segment| segment.is_ok_and(by_length))));
    once_per_instance(curve, usize::MAX, all).is_ok_and(|answer| answer.0)
}

/// The offsets of an IfcPointByDistanceExpression: along, to the left and up.
pub(crate) fn offset(location: Instance) -> Result<Vec3> {
    let offset = |attribute| Ok(optional_number(location, attribute)?.unwrap_or(0.0));
    Ok(Vec3::new(offset("OffsetLongitudinal")?, offset("OffsetLateral")?, offset("OffsetVertical")?))
}

/// Reads the curves from the bottom up, each once however many placements use it.
pub(crate) fn route(curve: Instance) -> Result<Arc<Route>> {
    let mut stack = vec![curve];
    while let Some(base) = base_of(stack[stack.len() - 1])? {
        if stack.len() > MAX_NESTING {
            return Err(unusable(curve, say!("shape-nested-too-deep", most = MAX_NESTING)));
        }
        stack.push(base);
    }
    let (bottom, upper) = (stack[stack.len() - 1], &stack[..stack.len() - 1]);
    let plan = once_per_instance(bottom, usize::MAX, || plan(bottom))?;
    upper.iter().try_rfold(plan, |base, &curve| once_per_instance(curve, usize::MAX, || on_top_of(base, curve)))
}

fn base_of(curve: Instance<'_>) -> Result<Option<Instance<'_>>> {
    match curve.entity().name {
        "IfcOffsetCurveByDistances" => part(curve, "BasisCurve").map(Some),
        "IfcGradientCurve" | "IfcSegmentedReferenceCurve" => part(curve, "BaseCurve").map(Some),
        _ => Ok(None),
    }
}

fn curve_segments(curve: Instance) -> Result<Vec<Segment>> {
    parts(curve, "Segments")?.map(|segment| segments::read(segment?)).collect()
}

fn plan(curve: Instance) -> Result<Route> {
    let of_curve_segments = curve.get("Segments").instances().any(|segment| segment.is_a("IfcCurveSegment"));
    if of_curve_segments && curve.entity().name == "IfcCompositeCurve" {
        return curve_segments(curve).map(Route::plan);
    }
    Ok(if curve.is_a("IfcLine") {
        Route::of_edges(&[unit_stretch(curve)?])
    } else {
        Route::of_edges(&curves::edges(curve)?)
    })
}

fn on_top_of(base: Arc<Route>, curve: Instance) -> Result<Route> {
    Ok(match curve.entity().name {
        "IfcGradientCurve" => Route::Gradient { base, segments: curve_segments(curve)? },
        "IfcSegmentedReferenceCurve" => {
            let cant = |segment: Instance| {
                let up = frame(part(segment, "Placement")?)?.z;
                Ok(CantSegment { segment: segments::read(segment)?, roll: (-up.y).atan2(up.z) })
            };
            Route::Cant {
                base,
                segments: parts(curve, "Segments")?.map(|segment| cant(segment?)).collect::<Result<_>>()?,
            }
        }
        _ => {
            let station = |value: Instance| Ok((number(value, "DistanceAlong")?, offset(value)?));
            let mut offsets = parts(curve, "OffsetValues")?.map(|value| station(value?)).collect::<Result<Vec<_>>>()?;
            offsets.sort_by(|a, b| a.0.total_cmp(&b.0));
            Route::Offset { base, offsets }
        }
    })
}
