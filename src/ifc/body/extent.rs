//! A box that an item is sure to lie in, even if it cannot be meshed.

use rustc_hash::FxHashSet;

use super::assembly;
use super::items::Placed;
use crate::geometry::solid::Bounds;
use crate::geometry::{Frame, Vec3};
use crate::ifc::shape::frames::frame;
use crate::ifc::shape::points::{Indexed, point};
use crate::ifc::shape::{curves, measure, optional_part};
use crate::model::{Instance, Value};

/// Of booleans, and of the records under one item.
const MOST_OPERANDS: usize = 20_000;
const MOST_RECORDS: usize = 5_000_000;

/// What makes an item reach further than its points and its lengths tell.
const UNTOLD: [&str; 6] = [
    "IfcCartesianTransformationOperator",
    "IfcCurveSegment",
    "IfcHalfSpaceSolid",
    "IfcPointOnCurve",
    "IfcPointOnSurface",
    "IfcRectangularTrimmedSurface",
];

/// `None` if it could be anywhere.
pub(super) fn of(placed: &Placed) -> Option<Bounds> {
    let (mut bounds, mut pending) = (Bounds::around([]), vec![placed.item]);
    for _ in 0..MOST_OPERANDS {
        let Some(item) = pending.pop() else { return Some(bounds).filter(|bounds| bounds.size().is_finite()) };
        if item.is_a("IfcCsgSolid") {
            pending.push(item.follow("TreeRootExpression")?);
        } else if item.is_a("IfcBooleanResult") {
            pending.push(item.follow("FirstOperand")?);
            if item.text("Operator")? == "UNION" {
                pending.push(item.follow("SecondOperand")?);
            }
        } else if let Ok((parts, axes)) = assembly::meshed(&Placed { item, ..*placed }) {
            let corners = |(surface, inner): &assembly::Part| {
                surface.bounds.corners().map(|corner| axes.then(inner).point(corner))
            };
            bounds = bounds.join(Bounds::around(parts.iter().flat_map(corners)));
        } else {
            bounds = bounds.join(Bounds::around(estimated(item)?.map(|corner| placed.axes.point(corner))));
        }
    }
    None
}

/// The corners of a box around its points, which is grown by the most that its lengths could add.
fn estimated(item: Instance) -> Option<[Vec3; 8]> {
    let position = optional_part(item, "Position").ok()?;
    let is_of_faces =
        ["IfcManifoldSolidBrep", "IfcTessellatedFaceSet", "IfcShellBasedSurfaceModel", "IfcFaceBasedSurfaceModel"]
            .into_iter()
            .any(|entity| item.is_a(entity));
    let (mut points, mut longest) = (Bounds::around([]), 0.0_f64);
    let (mut pending, mut seen) = (vec![item], FxHashSet::default());
    while let Some(instance) = pending.pop() {
        let is_unknown = instance.record().is_misfit() || instance.entity() == item.model().schema().unknown();
        let has_endless_line = !is_of_faces && instance.follow("Directrix").is_some_and(|curve| curve.is_a("IfcLine"));
        if is_unknown
            || has_endless_line
            || seen.len() > MOST_RECORDS
            || UNTOLD.iter().any(|entity| instance.is_a(entity))
        {
            return None;
        } else if instance.is_a("IfcCartesianPoint") {
            points = points.join(Bounds::around([point(instance).ok()?]));
        } else if instance.is_a("IfcCartesianPointList") {
            points = points.join(Bounds::around(Indexed::of_list(instance).ok()?.all().iter().copied()));
        } else if instance.is_a("IfcTrimmedCurve") && instance.follow("BasisCurve")?.is_a("IfcLine") && !is_of_faces {
            points = points
                .join(Bounds::around(curves::edges(instance).ok()?.iter().flat_map(|edge| [edge.start, edge.end])));
        } else {
            for (attribute, value) in instance.entity().attributes.iter().zip(instance.attributes()) {
                let is_length = !["Param", "Angle", "Slope", "Degree", "Magnitude"]
                    .iter()
                    .any(|word| attribute.name.contains(word));
                if let Some(length) = measure(&value).filter(|_| is_length) {
                    longest = longest.max(length.abs());
                } else if has_dangling(&value) {
                    return None;
                } else if instance != item || attribute.name != "Position" {
                    value.for_each_instance(&mut |part| pending.extend(seen.insert(part.id()).then_some(part)));
                }
            }
        }
    }
    if is_of_faces {
        return Some(points.grown(2.0 * longest).corners());
    }
    // A profile's points may be turned and carried along, or swung about an axis that is as far off as any of them.
    let reach = points.join(Bounds::around([Vec3::ZERO])).corners().into_iter().map(Vec3::length).fold(0.0, f64::max);
    let around = if item.is_a("IfcSweptDiskSolid") {
        points.grown(3.0 * longest)
    } else {
        Bounds::around([Vec3::ZERO]).grown(3.0 * (reach + longest))
    };
    let axes = position.map(frame).transpose().ok()?.unwrap_or(Frame::WORLD);
    Some(around.corners().map(|corner| axes.point(corner)))
}

fn has_dangling(value: &Value) -> bool {
    matches!(value, Value::Dangling(_)) || value.clone().members().any(|member| matches!(member, Value::Dangling(_)))
}
