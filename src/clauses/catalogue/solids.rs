//! Solids and surfaces.

use super::placements::heading;
use super::terms::*;

pub static CLAUSES: Topic = &[
    // Swept areas.
    since4("IfcSweptAreaSolid.SweptAreaType", Its("SweptArea.ProfileType", OneOf(&["AREA"]))).was("WR22"),
    since4("IfcExtrudedAreaSolid.ValidExtrusionDirection", LEAVES_THE_PLANE).was("WR31"),
    since4("IfcRevolvedAreaSolid.AxisStartInXY", AXIS_STARTS_IN_THE_PLANE).was("WR31"),
    since4("IfcRevolvedAreaSolid.AxisDirectionInXY", AXIS_STAYS_IN_THE_PLANE).was("WR32"),
    since4("CorrectProfileAssignment", ENDS_CORRESPOND)
        .on(&["IfcExtrudedAreaSolidTapered", "IfcRevolvedAreaSolidTapered"]),
    ifc4("DirectrixBounded", HAS_TWO_ENDS).on(&["IfcFixedReferenceSweptAreaSolid", "IfcSurfaceCurveSweptAreaSolid"]),
    ifc4x3("IfcDirectrixCurveSweptAreaSolid.DirectrixBounded", HAS_TWO_ENDS),
    // Swept disks.
    since4("IfcSweptDiskSolid.DirectrixDim", DIRECTRIX_IN_3D).was("WR1"),
    since4("IfcSweptDiskSolid.InnerRadiusSize", Below("InnerRadius", &[Whole("Radius")])).was("WR2"),
    since4("IfcSweptDiskSolid.DirectrixBounded", HAS_TWO_ENDS),
    since4("IfcSweptDiskSolidPolygonal.CorrectRadii", UpTo("Radius", &[Whole("FilletRadius")])),
    since4("IfcSweptDiskSolidPolygonal.DirectrixIsPolyline", Its("Directrix", STRAIGHT_LEGS)),
    // Cross sections along a curve.
    since4("IfcSectionedSpine.CorrespondingSectionPositions", A_POSITION_A_SECTION).was("WR1"),
    since4("IfcSectionedSpine.ConsistentProfileTypes", ONE_PROFILE_TYPE).was("WR2"),
    since4("IfcSectionedSpine.SpineCurveDim", Its("SpineCurve", IN_3D)).was("WR3"),
    ifc4x3("IfcSectionedSolid.ConsistentProfileTypes", ONE_PROFILE_TYPE),
    ifc4x3("DirectrixIs3D", DIRECTRIX_IN_3D).on(&["IfcSectionedSolid", "IfcSectionedSurface"]),
    ifc4x3("SectionsSameType", Alike("CrossSections", InType)).on(&["IfcSectionedSolid", "IfcSectionedSurface"]),
    ifc4x3("CorrespondingSectionPositions", A_POSITION_A_SECTION)
        .on(&["IfcSectionedSolidHorizontal", "IfcSectionedSurface"]),
    ifc4x3("IfcSectionedSolidHorizontal.NoLongitudinalOffsets", Each("CrossSectionPositions", NOT_SHIFTED_ALONG)),
    ifc4x3("IfcSectionedSurface.NoOffsets", Each("CrossSectionPositions", ON_THE_CURVE)),
    ifc4x3("IfcSectionedSurface.AreaProfileTypes", SOME_CURVE_SECTION),
    // Boolean results and half spaces.
    since4("IfcBooleanResult.SameDim", CannotFail(|| say!("cannot-fail-operands"))).was("WR1"),
    since4("IfcBooleanResult.FirstOperandClosed", Its("FirstOperand", CLOSED_IF_A_MESH)),
    since4("IfcBooleanResult.SecondOperandClosed", Its("SecondOperand", CLOSED_IF_A_MESH)),
    ifc2x3("IfcBooleanClippingResult.WR1", Its("FirstOperand", A(&["IfcSweptAreaSolid", "IfcBooleanClippingResult"]))),
    // The schemas misspell IfcSweptDiskSolid here.
    since4(
        "IfcBooleanClippingResult.FirstOperandType",
        Its("FirstOperand", A(&["IfcSweptAreaSolid", "IfcSweptDiskSolid", "IfcBooleanClippingResult"])),
    ),
    since4("IfcBooleanClippingResult.SecondOperandType", Its("SecondOperand", A(&["IfcHalfSpaceSolid"]))).was("WR2"),
    since4("IfcBooleanClippingResult.OperatorType", Its("Operator", OneOf(&["DIFFERENCE"]))).was("WR3"),
    since4("IfcBoxedHalfSpace.UnboundedSurface", Its("BaseSurface", NotA(&["IfcCurveBoundedPlane"]))).was("WR1"),
    since4("IfcPolygonalBoundedHalfSpace.BoundaryDim", Its("PolygonalBoundary", IN_2D)).was("WR41"),
    ifc4("IfcPolygonalBoundedHalfSpace.BoundaryType", Its("PolygonalBoundary", A(BOUNDARIES.split_at(2).0)))
        .was("WR42"),
    ifc4x3("IfcPolygonalBoundedHalfSpace.BoundaryType", Its("PolygonalBoundary", A(BOUNDARIES))),
    // Surfaces.
    ifc2x3("IfcSweptSurface.WR1", Its("SweptCurve", NotA(&["IfcDerivedProfileDef"]))),
    since4("IfcSweptSurface.SweptCurveType", Its("SweptCurve.ProfileType", OneOf(&["CURVE"]))).was("WR2"),
    since4("IfcSurfaceOfLinearExtrusion.DepthGreaterZero", Its("Depth", POSITIVE)).was("WR41"),
    since4("IfcToroidalSurface.MajorLargerMinor", Below("MinorRadius", &[Whole("MajorRadius")])),
    since4(
        "IfcRectangularTrimmedSurface.U1AndU2Different",
        Special(|| say!("asks-u-extent"), |it| no_extent(it, ALONG_U)),
    )
    .was("WR1"),
    since4(
        "IfcRectangularTrimmedSurface.V1AndV2Different",
        Special(|| say!("asks-v-extent"), |it| no_extent(it, ALONG_V)),
    )
    .was("WR2"),
    since4("IfcRectangularTrimmedSurface.UsenseCompatible", U_SENSE_FITS).was("WR3"),
    since4(
        "IfcRectangularTrimmedSurface.VsenseCompatible",
        Special(|| say!("asks-v-sense"), |it| wrong_sense(it, ALONG_V)),
    )
    .was("WR4"),
    ifc4x3(
        "IfcTriangulatedIrregularNetwork.NotClosed",
        Special(
            || say!("asks-open-terrain"),
            |it| (it.choice("Closed")? == "T").then(|| say!("breach-closed-terrain")),
        ),
    ),
];

const DIRECTRIX_IN_3D: Constraint = Its("Directrix", IN_3D);
const A_POSITION_A_SECTION: Constraint = AsMany("CrossSectionPositions", "CrossSections");
const ONE_PROFILE_TYPE: Constraint = Alike("CrossSections", InProfileType);

/// The last is allowed from IFC4X3 on.
const BOUNDARIES: &[&str] = &["IfcPolyline", "IfcCompositeCurve", "IfcIndexedPolyCurve"];

const LEAVES_THE_PLANE: Constraint = Special(
    || say!("asks-extrusion"),
    |it| {
        let direction = it.follow("ExtrudedDirection")?;
        (heading(direction)?.z == 0.0).then(|| say!("breach-flat-extrusion", direction))
    },
);

const AXIS_STARTS_IN_THE_PLANE: Constraint = Special(
    || say!("asks-axis-start"),
    |it| {
        let start = it.follow("Axis")?.follow("Location")?;
        if !start.is_a("IfcCartesianPoint") {
            return Some(say!("breach-axis-start-kind", start));
        }
        let [.., z] = start.triple("Coordinates")?;
        (z != 0.0).then(|| say!("breach-axis-start", z = Number(z)))
    },
);

const AXIS_STAYS_IN_THE_PLANE: Constraint = Special(
    || say!("asks-axis-direction"),
    |it| {
        let axis = it.follow("Axis")?;
        // An axis without a direction points along z.
        let leaves = match axis.has("Axis")? {
            true => {
                axis.follow("Axis")?.triple("DirectionRatios").is_some_and(|[x, y, z]| z != 0.0 || (x, y) == (0.0, 0.0))
            }
            false => true,
        };
        leaves.then(|| say!("breach-axis-direction", axis))
    },
);

const ENDS_CORRESPOND: Constraint = Special(
    || say!("asks-end-profile"),
    |it| {
        let (start, end) = (it.follow("SweptArea")?, it.follow("EndSweptArea")?);
        let corresponds = match end.is_a("IfcDerivedProfileDef") {
            true => end.follow("ParentProfile")? == start,
            false => start.is_a("IfcParameterizedProfileDef") && start.instance.entity() == end.instance.entity(),
        };
        let say = || say!("breach-end-profile", start, end);
        (!corresponds).then(say)
    },
);

const HAS_TWO_ENDS: Constraint = Special(
    || say!("asks-directrix-ends"),
    |it| {
        let endless = it.follow("Directrix").filter(|curve| !curve.is_any(&["IfcBoundedCurve", "IfcConic"]))?;
        let missing = ["StartParam", "EndParam"].into_iter().find(|end| it.lacks(&[end]))?;
        Some(say!("breach-endless-directrix", endless, missing))
    },
);

const STRAIGHT_LEGS: Quality = Must(
    || say!("must-be-polyline"),
    |it, curve| {
        let curve = it.referent(curve)?;
        Some(curve.is_a("IfcPolyline") || (curve.is_a("IfcIndexedPolyCurve") && !curve.has("Segments")?))
    },
);

const NOT_SHIFTED_ALONG: Quality = Must(
    || say!("must-not-be-shifted"),
    |it, position| it.referent(position)?.follow("Location")?.has("OffsetLongitudinal").map(|has| !has),
);

const ON_THE_CURVE: Quality = Must(
    || say!("must-be-on-directrix"),
    |it, position| {
        let point = it.referent(position)?.follow("Location")?;
        Some(!(point.has("OffsetLateral")? || point.has("OffsetVertical")? || point.has("OffsetLongitudinal")?))
    },
);

const SOME_CURVE_SECTION: Constraint = Special(
    || say!("asks-curve-section"),
    |it| {
        it.list("CrossSections")?;
        let are_areas = it.all("CrossSections").all(|section| section.choice("ProfileType") == Some("AREA"));
        are_areas.then(|| say!("breach-area-sections"))
    },
);

const CLOSED_IF_A_MESH: Quality = Must(
    || say!("must-be-closed-mesh"),
    |it, operand| {
        let mesh = it.referent(operand).filter(|operand| operand.is_a("IfcTessellatedFaceSet"))?;
        Some(mesh.get("Closed")?.boolean() == Some(true))
    },
);

/// The first limit, the second and the sense.
type Trims = [&'static str; 3];
const ALONG_U: Trims = ["U1", "U2", "Usense"];
const ALONG_V: Trims = ["V1", "V2", "Vsense"];

fn no_extent(it: Subject, [first, second, _]: Trims) -> Option<Message> {
    let limit = it.number(first)?;
    (limit == it.number(second)?).then(|| say!("breach-no-extent", first, second, limit = Number(limit)))
}

fn wrong_sense(it: Subject, [first, second, sense]: Trims) -> Option<Message> {
    let (from, to, is_forward) = (it.number(first)?, it.number(second)?, it.get(sense)?.boolean()?);
    let say = || {
        let stated = is_forward.to_string();
        say!("breach-sense", first, from = Number(from), second, to = Number(to), sense, stated)
    };
    (is_forward != (to > from)).then(say)
}

const U_SENSE_FITS: Constraint = Special(
    || say!("asks-u-sense"),
    |it| {
        let basis = it.follow("BasisSurface")?;
        let goes_round = basis.is_any(&["IfcElementarySurface", "IfcSurfaceOfRevolution"]) && !basis.is_a("IfcPlane");
        wrong_sense(it, ALONG_U).filter(|_| !goes_round)
    },
);
