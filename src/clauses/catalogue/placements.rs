//! Points, directions, placements and transformations.

use super::terms::*;
use crate::geometry::Vec3;
use crate::model::Recent;

pub static CLAUSES: Topic = &[
    since4("IfcCartesianPoint.CP2Dor3D", TWO_COORDINATES).was("WR1"),
    since4("IfcDirection.MagnitudeGreaterZero", POINTS_SOMEWHERE),
    since4("IfcVector.MagGreaterOrEqualZero", Its("Magnitude", NOT_NEGATIVE)).was("WR1"),
    // Placements.
    since4("IfcAxis1Placement.AxisIs3D", AXIS_IN_3D).was("WR1"),
    since4("IfcAxis1Placement.LocationIs3D", LOCATION_IN_3D).was("WR2"),
    since4("IfcAxis2Placement2D.RefDirIs2D", Its("RefDirection", IN_2D)).was("WR1"),
    since4("IfcAxis2Placement2D.LocationIs2D", Its("Location", IN_2D)).was("WR2"),
    since4("IfcAxis2Placement3D.LocationIs3D", LOCATION_IN_3D).was("WR1"),
    since4("IfcAxis2Placement3D.AxisIs3D", AXIS_IN_3D).was("WR2"),
    since4("IfcAxis2Placement3D.RefDirIs3D", Its("RefDirection", IN_3D)).was("WR3"),
    since4("IfcAxis2Placement3D.AxisToRefDirPosition", AXES_SPAN_A_PLANE).was("WR4"),
    since4("IfcAxis2Placement3D.AxisAndRefDirProvision", Together("Axis", "RefDirection")).was("WR5"),
    ifc4x3("LocationIsCP", Its("Location", A(&["IfcCartesianPoint"]))).on(&[
        "IfcAxis1Placement",
        "IfcAxis2Placement2D",
        "IfcAxis2Placement3D",
    ]),
    ifc4x3("IfcAxis2PlacementLinear.WR1", Its("Location", A(&["IfcPointByDistanceExpression"]))),
    ifc4x3("IfcAxis2PlacementLinear.WR2", AXES_SPAN_A_PLANE),
    always("IfcLocalPlacement.WR21", NO_3D_IN_2D),
    // Transformations.
    since4("IfcCartesianTransformationOperator.ScaleGreaterZero", Its("Scale", POSITIVE)).was("WR1"),
    since4("IfcCartesianTransformationOperator2D.DimEqual2", Its("LocalOrigin", IN_2D)).was("WR1"),
    since4("IfcCartesianTransformationOperator2D.Axis1Is2D", Its("Axis1", IN_2D)).was("WR2"),
    since4("IfcCartesianTransformationOperator2D.Axis2Is2D", Its("Axis2", IN_2D)).was("WR3"),
    since4("IfcCartesianTransformationOperator3D.DimIs3D", Its("LocalOrigin", IN_3D)).was("WR1"),
    since4("IfcCartesianTransformationOperator3D.Axis1Is3D", Its("Axis1", IN_3D)).was("WR2"),
    since4("IfcCartesianTransformationOperator3D.Axis2Is3D", Its("Axis2", IN_3D)).was("WR3"),
    since4("IfcCartesianTransformationOperator3D.Axis3Is3D", Its("Axis3", IN_3D)).was("WR4"),
    since4("Scale2GreaterZero", Special(|| say!("asks-scale-y"), |it| scale_fault(it, "Scale2", 'y')))
        .was("WR1")
        .on(&["IfcCartesianTransformationOperator2DnonUniform", "IfcCartesianTransformationOperator3DnonUniform"]),
    since4(
        "IfcCartesianTransformationOperator3DnonUniform.Scale3GreaterZero",
        Special(|| say!("asks-scale-z"), |it| scale_fault(it, "Scale3", 'z')),
    )
    .was("WR2"),
];

const AXIS_IN_3D: Constraint = Its("Axis", IN_3D);
const LOCATION_IN_3D: Constraint = Its("Location", IN_3D);

const TWO_COORDINATES: Constraint =
    Special(|| say!("asks-coordinates"), |it| (it.dimension()? < 2).then(|| say!("breach-one-coordinate")));

const POINTS_SOMEWHERE: Constraint = Special(
    || say!("asks-direction"),
    |it| {
        let is_zero = it.list("DirectionRatios")?.all(|ratio| ratio.number() == Some(0.0));
        is_zero.then(|| say!("breach-no-direction"))
    },
);

/// A 3D direction that has a length, scaled so that multiples of one another come out equal or opposite.
pub fn heading(direction: Subject) -> Option<Vec3> {
    thread_local! {
        static RECENT: Recent<[f64; 3]> = Recent::new(256);
    }
    let read = |_| direction.triple("DirectionRatios").ok_or(());
    let [x, y, z] = RECENT.with(|recent| recent.get(direction.instance, read)).ok()?;
    let largest = x.abs().max(y.abs()).max(z.abs());
    (largest > 0.0).then(|| Vec3::new(x / largest, y / largest, z / largest))
}

const AXES_SPAN_A_PLANE: Constraint = Special(
    || say!("asks-axes-apart"),
    |it| {
        let (axis, reference) = (it.follow("Axis")?, it.follow("RefDirection")?);
        let say = || say!("breach-axes-parallel", axis, reference);
        (heading(axis)?.cross(heading(reference)?) == Vec3::ZERO).then(say)
    },
);

const NO_3D_IN_2D: Constraint = Special(
    || say!("asks-3d-parent"),
    |it| {
        let parent = it.follow("PlacementRelTo").filter(|parent| parent.is_a("IfcLocalPlacement"))?;
        let is_flat = parent.follow("RelativePlacement")?.dimension()? != 3;
        let say = || say!("breach-2d-parent", parent);
        (is_flat && it.follow("RelativePlacement")?.is_a("IfcAxis2Placement3D")).then(say)
    },
);

/// A scale that is left out is that along x.
fn scale_fault(it: Subject, attribute: &str, axis: char) -> Option<Message> {
    let scale = it.number(if it.has(attribute)? { attribute } else { "Scale" })?;
    (scale <= 0.0).then(|| say!("breach-scale", scale = Number(scale), axis))
}
