//! Axis placements and transformation operators.

use super::points::{direction, point};
use super::{Result, optional_number, part, unusable};
use crate::geometry::{Frame, Vec3};
use crate::message::say;
use crate::model::Instance;

/// The frame of an IfcAxis2Placement2D or 3D.
pub(crate) fn frame(placement: Instance) -> Result<Frame> {
    let origin = point(part(placement, "Location")?)?;
    Frame::new(origin, direction(placement, "Axis")?, direction(placement, "RefDirection")?)
        .ok_or_else(|| unusable(placement, say!("shape-parallel-axes")))
}

/// The axes that an IfcCartesianTransformationOperator maps to, which may be scaled or mirrored.
pub(crate) fn operator(operator: Instance) -> Result<Frame> {
    let (origin, second) = (point(part(operator, "LocalOrigin")?)?, direction(operator, "Axis2")?);
    let is_flat = operator.is_a("IfcCartesianTransformationOperator2D");
    // The schema's IfcBaseAxis: in the plane a missing axis follows from the other, and in space Axis2 defaults to y.
    let first = direction(operator, "Axis1")?.or(if is_flat { second.map(|second| -second.left()) } else { None });
    let second = if is_flat { second } else { second.or(Some(Vec3::Y)) };
    let Frame { x, y, z, .. } = Frame::new(origin, direction(operator, "Axis3")?, first)
        .ok_or_else(|| unusable(operator, say!("shape-parallel-axes")))?;
    let scale = optional_number(operator, "Scale")?.unwrap_or(1.0);
    let own_scale = |attribute| Ok(optional_number(operator, attribute)?.unwrap_or(scale));
    let y = if second.is_some_and(|second| second.dot(y) < -1e-9) { -y } else { y };
    Ok(Frame { origin, x: x * scale, y: y * own_scale("Scale2")?, z: z * own_scale("Scale3")? })
}

/// The determinant of the matrix of a placement or an IfcCartesianTransformationOperator. It is negative when the
/// matrix mirrors, and zero when it flattens.
pub(crate) fn determinant(instance: Instance) -> Result<f64> {
    if instance.is_a("IfcPlacement") || instance.is_a("IfcObjectPlacement") {
        return Ok(1.0);
    }
    if !instance.is_a("IfcCartesianTransformationOperator") {
        return Err(unusable(instance, say!("shape-not-a-placement")));
    }
    let (first, second) = (direction(instance, "Axis1")?, direction(instance, "Axis2")?);
    let scale = optional_number(instance, "Scale")?.unwrap_or(1.0);
    let area = scale * optional_number(instance, "Scale2")?.unwrap_or(scale);
    // The schema's IfcBaseAxis squares up the axes, and of Axis2 keeps only the side that it points to.
    if instance.is_a("IfcCartesianTransformationOperator2D") {
        let mirrored = first.zip(second).is_some_and(|(first, second)| first.left().dot(second) < 0.0);
        return Ok(if mirrored { -area } else { area });
    }
    let volume = area * optional_number(instance, "Scale3")?.unwrap_or(scale);
    let Some(axes) = Frame::new(Vec3::ZERO, direction(instance, "Axis3")?, first) else { return Ok(0.0) };
    Ok(if second.unwrap_or(Vec3::Y).dot(axes.y) < 0.0 { -volume } else { volume })
}
