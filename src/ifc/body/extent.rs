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

const OF_FACES: [&str; 4] =
    ["IfcManifoldSolidBrep", "IfcTessellatedFaceSet", "IfcShellBasedSurfaceModel", "IfcFaceBasedSurfaceModel"];

/// Parts of the names of the attributes that hold other numbers than lengths.
const NO_LENGTHS: [&str; 5] = ["Param", "Angle", "Slope", "Degree", "Magnitude"];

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
    let Figures { points, longest } = Figures::of(item)?;
    let reach = points.join(Bounds::around([Vec3::ZERO])).corners().into_iter().map(Vec3::length).fold(0.0, f64::max);
    let around = if OF_FACES.iter().any(|entity| item.is_a(entity)) || item.is_a("IfcSweptDiskSolid") {
        points.grown(3.0 * longest)
    } else {
        // A profile's points may be turned and carried along, or swung about an axis as far off as any of them.
        Bounds::around([Vec3::ZERO]).grown(3.0 * (reach + longest))
    };
    let axes = optional_part(item, "Position").ok()?.map(frame).transpose().ok()?.unwrap_or(Frame::WORLD);
    around.size().is_finite().then(|| around.corners().map(|corner| axes.point(corner)))
}

/// What the records under an item say of its size, but for its own Position.
struct Figures {
    points: Bounds,
    longest: f64,
}

impl Figures {
    /// `None` if a record leaves something untold.
    fn of(item: Instance) -> Option<Figures> {
        let mut figures = Figures { points: Bounds::around([]), longest: 0.0 };
        let (mut pending, mut seen) = (vec![item], FxHashSet::default());
        while let Some(instance) = pending.pop() {
            let is_unknown = instance.record().is_misfit() || instance.entity() == item.model().schema().unknown();
            let is_endless = instance.follow("Directrix").is_some_and(|curve| curve.is_a("IfcLine"));
            if is_unknown || is_endless || seen.len() > MOST_RECORDS || UNTOLD.iter().any(|name| instance.is_a(name)) {
                return None;
            }
            figures.add_points(instance)?;
            for (attribute, value) in instance.entity().attributes.iter().zip(instance.attributes()) {
                if is_lost(&value) || value.is_null() && !attribute.optional && !attribute.derived {
                    return None;
                } else if let Some(number) = value.number() {
                    if !NO_LENGTHS.iter().any(|word| attribute.name.contains(word)) {
                        figures.longest = figures.longest.max(number.abs());
                    }
                } else if instance != item || attribute.name != "Position" {
                    value.for_each_instance(&mut |part| pending.extend(seen.insert(part.id()).then_some(part)));
                }
            }
        }
        Some(figures)
    }

    fn add_points(&mut self, instance: Instance) -> Option<()> {
        let is_cut_line = || {
            instance.is_a("IfcTrimmedCurve") && instance.follow("BasisCurve").is_some_and(|basis| basis.is_a("IfcLine"))
        };
        if instance.is_a("IfcCartesianPoint") {
            self.points = self.points.join(Bounds::around([point(instance).ok()?]));
        } else if instance.is_a("IfcCartesianPointList") {
            self.points = self.points.join(Bounds::around(Indexed::of_list(instance).ok()?.all().iter().copied()));
        } else if instance.is_a("IfcIndexedPolyCurve") || is_cut_line() {
            // An arc through three points may swing far out between them.
            for edge in curves::edges(instance).ok()? {
                let swing = if edge.is_straight() { 0.0 } else { edge.length() / 2.0 };
                self.points = self.points.join(Bounds::around([edge.start, edge.end]).grown(swing));
            }
        }
        Some(())
    }
}

/// Whether it refers to a record that the file lacks, or is too large to compute with.
fn is_lost(value: &Value) -> bool {
    let is_lost =
        |value: &Value| matches!(value, Value::Dangling(_)) || value.number().is_some() && measure(value).is_none();
    is_lost(value) || value.clone().members().any(|member| is_lost(&member))
}
