//! Profiles.

use super::terms::*;

pub static CLAUSES: Topic = &[
    // Profiles from curves.
    always("IfcArbitraryClosedProfileDef.WR1", Its("OuterCurve", IN_2D)),
    always("IfcArbitraryClosedProfileDef.WR2", Its("OuterCurve", NotA(&["IfcLine"]))),
    always("IfcArbitraryClosedProfileDef.WR3", Its("OuterCurve", NotA(&["IfcOffsetCurve2D"]))),
    always("IfcArbitraryProfileDefWithVoids.WR1", Its("ProfileType", OneOf(&["AREA"]))),
    always("IfcArbitraryProfileDefWithVoids.WR2", Each("InnerCurves", IN_2D)),
    always("IfcArbitraryProfileDefWithVoids.WR3", Each("InnerCurves", NotA(&["IfcLine"]))),
    always("IfcArbitraryOpenProfileDef.WR11", OPEN_IS_A_CURVE),
    always("IfcArbitraryOpenProfileDef.WR12", Its("Curve", IN_2D)),
    ifc4x3("IfcOpenCrossProfileDef.CorrectProfileType", Its("ProfileType", OneOf(&["CURVE"]))),
    ifc4x3("IfcOpenCrossProfileDef.CorrespondingSlopeWidths", AsMany("Slopes", "Widths")),
    ifc4x3("IfcOpenCrossProfileDef.CorrespondingTags", A_TAG_A_POINT),
    // Profiles from profiles.
    since4("IfcCompositeProfileDef.InvariantProfileType", Alike("Profiles", InProfileType)).was("WR1"),
    since4("IfcCompositeProfileDef.NoRecursion", Each("Profiles", NotA(&["IfcCompositeProfileDef"]))).was("WR2"),
    since4("IfcDerivedProfileDef.InvariantProfileType", LIKE_ITS_PARENT).was("WR1"),
    // Circles and rectangles.
    always("IfcCircleHollowProfileDef.WR1", Below("WallThickness", &[Whole("Radius")])),
    since4("IfcRoundedRectangleProfileDef.ValidRadius", UpTo("RoundingRadius", HALF_EACH_SIDE)).was("WR31"),
    since4("IfcRectangleHollowProfileDef.ValidWallThickness", Below("WallThickness", HALF_EACH_SIDE)).was("WR31"),
    since4("IfcRectangleHollowProfileDef.ValidOuterRadius", UpTo("OuterFilletRadius", HALF_EACH_SIDE)).was("WR32"),
    since4(
        "IfcRectangleHollowProfileDef.ValidInnerRadius",
        UpTo("InnerFilletRadius", &[HalfLess("XDim", "WallThickness"), HalfLess("YDim", "WallThickness")]),
    )
    .was("WR33"),
    // C.
    since4("IfcCShapeProfileDef.ValidGirth", Below("Girth", &[Half("Depth")])).was("WR1"),
    ifc2x3("IfcCShapeProfileDef.WR2", UpTo("InternalFilletRadius", &[Half("Width"), Half("Depth")])),
    since4(
        "IfcCShapeProfileDef.ValidInternalFilletRadius",
        UpTo("InternalFilletRadius", &[HalfLess("Width", "WallThickness"), HalfLess("Depth", "WallThickness")]),
    ),
    since4("IfcCShapeProfileDef.ValidWallThickness", Below("WallThickness", &[Half("Width"), Half("Depth")]))
        .was("WR3"),
    // I.
    since4("IfcIShapeProfileDef.ValidFlangeThickness", Below("FlangeThickness", &[Half("OverallDepth")])).was("WR1"),
    since4("IfcIShapeProfileDef.ValidWebThickness", Below("WebThickness", &[Whole("OverallWidth")])).was("WR2"),
    since4(
        "IfcIShapeProfileDef.ValidFilletRadius",
        UpTo("FilletRadius", &[HalfRest("OverallWidth", "WebThickness"), HalfLess("OverallDepth", "FlangeThickness")]),
    )
    .was("WR3"),
    since4("IfcAsymmetricIShapeProfileDef.ValidFlangeThickness", FLANGES_LEAVE_A_WEB),
    since4(
        "IfcAsymmetricIShapeProfileDef.ValidWebThickness",
        Below("WebThickness", &[Whole("BottomFlangeWidth"), Whole("TopFlangeWidth")]),
    ),
    since4(
        "IfcAsymmetricIShapeProfileDef.ValidBottomFilletRadius",
        UpTo("BottomFlangeFilletRadius", &[HalfRest("BottomFlangeWidth", "WebThickness")]),
    ),
    since4(
        "IfcAsymmetricIShapeProfileDef.ValidTopFilletRadius",
        UpTo("TopFlangeFilletRadius", &[HalfRest("TopFlangeWidth", "WebThickness")]),
    ),
    // L, T, U and Z.
    ifc2x3("IfcLShapeProfileDef.WR21", Below("Thickness", &[Whole("Depth")])),
    ifc2x3("IfcLShapeProfileDef.WR22", Below("Thickness", &[Whole("Width")])),
    since4("IfcLShapeProfileDef.ValidThickness", Below("Thickness", &[Whole("Depth"), Whole("Width")])),
    since4("IfcTShapeProfileDef.ValidFlangeThickness", Below("FlangeThickness", &[Whole("Depth")])).was("WR1"),
    since4("IfcTShapeProfileDef.ValidWebThickness", WEB_WITHIN_FLANGE).was("WR2"),
    since4("IfcUShapeProfileDef.ValidWebThickness", WEB_WITHIN_FLANGE).was("WR22"),
    since4("ValidFlangeThickness", Below("FlangeThickness", &[Half("Depth")]))
        .was("WR21")
        .on(&["IfcUShapeProfileDef", "IfcZShapeProfileDef"]),
];

const HALF_EACH_SIDE: &[Limit] = &[Half("XDim"), Half("YDim")];
const WEB_WITHIN_FLANGE: Constraint = Below("WebThickness", &[Whole("FlangeWidth")]);

const OPEN_IS_A_CURVE: Constraint = Special(
    || say!("asks-open-profile"),
    |it| {
        let is_area = it.choice("ProfileType")? != "CURVE" && !it.is_a("IfcCenterLineProfileDef");
        is_area.then(|| say!("breach-open-area"))
    },
);

const A_TAG_A_POINT: Constraint = Special(
    || say!("asks-tags"),
    |it| {
        let (tags, points) = (it.list("Tags")?.count(), it.list("Slopes")?.count() + 1);
        (tags != points).then(|| say!("breach-tags", tags, points))
    },
);

const LIKE_ITS_PARENT: Constraint = Special(
    || say!("asks-parent-profile-type"),
    |it| {
        let parent = it.follow("ParentProfile")?;
        let (found, inherited) = (it.choice("ProfileType")?, parent.choice("ProfileType")?);
        (found != inherited).then(|| say!("breach-parent-profile-type", found, parent, inherited))
    },
);

const FLANGES_LEAVE_A_WEB: Constraint = Special(
    || say!("asks-web"),
    |it| {
        let (flanges, depth) =
            (it.number("BottomFlangeThickness")? + it.number("TopFlangeThickness")?, it.number("OverallDepth")?);
        let say = || {
            let (flanges, depth) = (Number::beside(flanges, depth), Number(depth));
            say!("breach-no-web", flanges, depth)
        };
        (flanges >= depth).then(say)
    },
);
