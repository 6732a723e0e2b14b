//! Where a product stands in the project's coordinates.

use super::shape::frames::frame;
use super::shape::points::direction;
use super::shape::primitives::unit_stretch;
use super::shape::{Result, curves, numbers, optional_part, part, parts, unusable};
use super::{alignment, units};
use crate::geometry::{Frame, Vec3};
use crate::message::say;
use crate::model::Instance;

/// It also ends a chain of placements that returns to itself.
const MOST_LEVELS: usize = 64;

/// The origin of a product's placement, in metres.
pub(crate) fn origin(product: Instance) -> Option<Vec3> {
    let origin = product.follow("ObjectPlacement").and(frame_of(product).ok())?.origin;
    Some(origin * units::project_factor(product.model(), "LENGTHUNIT")).filter(|at| at.is_finite())
}

/// In the project's unit.
pub(crate) fn frame_of(product: Instance) -> Result<Frame> {
    let (mut next, mut total) = (optional_part(product, "ObjectPlacement")?, Frame::WORLD);
    for _ in 0..MOST_LEVELS {
        let Some(placement) = next else { return Ok(total) };
        let own;
        (own, next) = match placement.entity().name {
            "IfcGridPlacement" => on_grid(placement)?,
            "IfcLinearPlacement" => (along_curve(placement)?, optional_part(placement, "PlacementRelTo")?),
            _ => (frame(part(placement, "RelativePlacement")?)?, optional_part(placement, "PlacementRelTo")?),
        };
        total = own.then(&total);
    }
    Err(unusable(product, say!("body-nested-too-deep", most = MOST_LEVELS)))
}

fn along_curve(placement: Instance) -> Result<Frame> {
    if let Some(stated) = optional_part(placement, "CartesianPosition")? {
        return frame(stated);
    }
    let (located, axes) = (alignment::placement::locate(placement)?, part(placement, "RelativePlacement")?);
    let (up, ahead) = (direction(axes, "Axis")?, direction(axes, "RefDirection")?);
    // Exporters write these directions in the project's axes, though the standard has them in those of the curve. The
    // x axis is the exception: written so, it means the curve's heading.
    let ahead = ahead.filter(|&ahead| ahead != Vec3::X);
    Frame::new(located.point, up.or(Some(located.curve.z)), ahead.or(Some(located.curve.x)))
        .ok_or_else(|| unusable(axes, say!("shape-parallel-axes")))
}

/// A frame in a grid, and that grid's placement.
fn on_grid(placement: Instance<'_>) -> Result<(Frame, Option<Instance<'_>>)> {
    let location = part(placement, "PlacementLocation")?;
    let (origin, along) = crossing(location)?;
    let ahead = match optional_part(placement, "PlacementRefDirection")? {
        Some(other) if other.is_a("IfcVirtualGridIntersection") => Some(crossing(other)?.0 - origin),
        _ => direction(placement, "PlacementRefDirection")?,
    };
    let axes = location.get("IntersectingAxes").instances();
    let grid = axes.flat_map(|axis| ["PartOfU", "PartOfV", "PartOfW"].map(|own| axis.inverse(own))).flatten().next();
    let frame = Frame::new(origin, None, ahead.or(Some(along)))
        .ok_or_else(|| unusable(placement, say!("shape-parallel-axes")))?;
    Ok((frame, grid.and_then(|grid| grid.follow("ObjectPlacement"))))
}

/// Where two straight axes cross, each moved to its left by its offset; and the direction of the first.
fn crossing(intersection: Instance) -> Result<(Vec3, Vec3)> {
    let offsets = numbers(intersection, "OffsetDistances")?;
    let offset = |place: usize| offsets.get(place).copied().unwrap_or(0.0);
    let line = |(place, axis): (usize, Result<Instance>)| {
        let (axis, unknown) = (axis?, || unusable(intersection, say!("shape-no-crossing")));
        let curve = part(axis, "AxisCurve")?;
        let edges = if curve.is_a("IfcLine") { vec![unit_stretch(curve)?] } else { curves::edges(curve)?.to_vec() };
        let [edge] = &edges[..] else { return Err(unknown()) };
        let sense = if axis.get("SameSense").boolean() == Some(false) { -1.0 } else { 1.0 };
        let along =
            (edge.point(1.0) - edge.point(0.0)).unit().filter(|_| edge.is_straight()).ok_or_else(unknown)? * sense;
        Ok((edge.point(0.0) + along.left() * offset(place), along))
    };
    match parts(intersection, "IntersectingAxes")?.enumerate().map(line).collect::<Result<Vec<_>>>()?[..] {
        [(start, along), (other, across)] if along.cross(across).z.abs() > 1e-9 => {
            let way = (other - start).cross(across).z / along.cross(across).z;
            Ok((start + along * way + Vec3::Z * offset(2), along))
        }
        _ => Err(unusable(intersection, say!("shape-no-crossing"))),
    }
}
