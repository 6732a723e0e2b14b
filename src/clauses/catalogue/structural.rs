//! Structural analysis.

use super::terms::*;

pub static CLAUSES: Topic = &[
    // Actions and reactions.
    since4(
        "SuitableLoadType",
        Its("AppliedLoad", A(&["IfcStructuralLoadSingleForce", "IfcStructuralLoadSingleDisplacement"])),
    )
    .was("WR61")
    .on(&["IfcStructuralPointAction", "IfcStructuralPointReaction"]),
    since4(
        "IfcStructuralLinearAction.SuitableLoadType",
        Its("AppliedLoad", A(&["IfcStructuralLoadLinearForce", "IfcStructuralLoadTemperature"])),
    )
    .was("WR61"),
    since4(
        "IfcStructuralPlanarAction.SuitableLoadType",
        Its("AppliedLoad", A(&["IfcStructuralLoadPlanarForce", "IfcStructuralLoadTemperature"])),
    )
    .was("WR61"),
    since4("ConstPredefinedType", Its("PredefinedType", OneOf(&["CONST"])))
        .on(&["IfcStructuralLinearAction", "IfcStructuralPlanarAction"]),
    since4("ProjectedIsGlobal", PROJECTED_IS_GLOBAL).on(&["IfcStructuralCurveAction", "IfcStructuralSurfaceAction"]),
    since4("IfcStructuralCurveAction.SuitablePredefinedType", Its("PredefinedType", NoneOf(&["EQUIDISTANT"]))),
    since4("IfcStructuralCurveReaction.SuitablePredefinedType", Its("PredefinedType", NoneOf(&["SINUS", "PARABOLA"]))),
    // Loads.
    since4("IfcStructuralLoadCase.IsLoadCasePredefinedType", Its("PredefinedType", OneOf(&["LOAD_CASE"]))),
    since4("IfcStructuralLoadConfiguration.ValidListSize", AsMany("Locations", "Values")),
    since4(
        "IfcSurfaceReinforcementArea.SurfaceAndOrShearAreaSpecified",
        Given(&["SurfaceReinforcement1", "SurfaceReinforcement2", "ShearReinforcement"]),
    ),
    // For the third area of each list, the schemas look at the first again.
    since4("IfcSurfaceReinforcementArea.NonnegativeArea1", Each("SurfaceReinforcement1", NOT_NEGATIVE)),
    since4("IfcSurfaceReinforcementArea.NonnegativeArea2", Each("SurfaceReinforcement2", NOT_NEGATIVE)),
    since4("IfcSurfaceReinforcementArea.NonnegativeArea3", Its("ShearReinforcement", NOT_NEGATIVE)),
    // Members.
    ifc2x3("IfcStructuralSurfaceMemberVarying.WR61", Given(&["Thickness"])),
    ifc2x3("IfcStructuralSurfaceMemberVarying.WR62", Each(THICKNESS_LOCATIONS, ONE_ITEM)),
    ifc2x3("IfcStructuralSurfaceMemberVarying.WR63", Each(THICKNESS_LOCATIONS, A_POINT)),
];

const PROJECTED_IS_GLOBAL: Constraint = Special(
    || say!("asks-global-load"),
    |it| {
        let is_local =
            it.choice("ProjectedOrTrue")? == "PROJECTED_LENGTH" && it.choice("GlobalOrLocal")? != "GLOBAL_COORDS";
        is_local.then(|| say!("breach-local-load"))
    },
);

const THICKNESS_LOCATIONS: &str = "VaryingThicknessLocation.ShapeRepresentations";

const ONE_ITEM: Quality =
    Must(|| say!("must-have-one-item"), |it, location| Some(it.referent(location)?.list("Items")?.count() == 1));

const A_POINT: Quality = Must(
    || say!("must-have-a-point"),
    |it, location| {
        Some(it.referent(location)?.all("Items").next()?.is_any(&["IfcCartesianPoint", "IfcPointOnSurface"]))
    },
);
