//! The annotations and dimensions of drawings, nearly all of which only IFC2X3 has.

use super::terms::*;

pub static CLAUSES: Topic = &[
    ifc2x3("IfcAnnotationCurveOccurrence.WR31", Its("Item", A(&["IfcCurve"]))),
    ifc2x3("IfcAnnotationFillAreaOccurrence.WR31", Its("Item", A(&["IfcAnnotationFillArea"]))),
    ifc2x3("IfcAnnotationSymbolOccurrence.WR31", Its("Item", A(&["IfcDefinedSymbol"]))),
    ifc2x3("IfcAnnotationTextOccurrence.WR31", Its("Item", A(&["IfcTextLiteral"]))),
    ifc2x3("IfcAnnotationSurfaceOccurrence.WR31", Its("Item", A(WITH_A_SURFACE.split_at(4).0))),
    ifc2x3("IfcAnnotationSurface.WR01", Its("Item", A(WITH_A_SURFACE))),
    ifc2x3(
        "IfcTextureMap.WR11",
        Its(
            "AnnotatedSurface.Item",
            A(&["IfcFacetedBrep", "IfcFacetedBrepWithVoids", "IfcFaceBasedSurfaceModel", "IfcShellBasedSurfaceModel"]),
        ),
    ),
    always("IfcTextLiteralWithExtent.WR31", Its("Extent", NotA(&["IfcPlanarBox"]))),
    ifc2x3("IfcDimensionCalloutRelationship.WR11", Its("Name", OneOf(&["primary", "secondary"]))),
    ifc2x3("IfcDimensionPair.WR11", Its("Name", OneOf(&["chained", "parallel"]))),
    ifc2x3("WR12", Its("RelatingDraughtingCallout", DIMENSION))
        .on(&["IfcDimensionCalloutRelationship", "IfcDimensionPair"]),
    ifc2x3(
        "IfcDimensionCalloutRelationship.WR13",
        Its("RelatedDraughtingCallout", NotA(&["IfcDimensionCurveDirectedCallout"])),
    ),
    ifc2x3("IfcDimensionPair.WR13", Its("RelatedDraughtingCallout", DIMENSION)),
    ifc2x3("IfcDimensionCurve.WR51", IN_A_CALLOUT),
    ifc2x3("IfcDimensionCurve.WR52", ONE_TERMINATOR_AN_END),
    ifc2x3("IfcDimensionCurve.WR53", Each("AnnotatedBySymbols", A(&["IfcDimensionCurveTerminator"]))),
    ifc2x3("IfcDimensionCurveTerminator.WR61", Its("AnnotatedCurve", A(&["IfcDimensionCurve"]))),
    ifc2x3("IfcDimensionCurveDirectedCallout.WR41", Among("Contents", &["IfcDimensionCurve"], 1, 1)),
    ifc2x3("IfcDimensionCurveDirectedCallout.WR42", Among("Contents", &["IfcProjectionCurve"], 0, 2)),
    ifc2x3("IfcStructuredDimensionCallout.WR31", Each("Contents", NAMED_FOR_ITS_PART)),
    ifc2x3("IfcPreDefinedDimensionSymbol.WR31", Its("Name", OneOf(DIMENSION_SYMBOLS))),
    ifc2x3(
        "IfcPreDefinedPointMarkerSymbol.WR31",
        Its("Name", OneOf(&["asterisk", "circle", "dot", "plus", "square", "triangle", "x"])),
    ),
    ifc2x3("IfcPreDefinedTerminatorSymbol.WR31", Its("Name", OneOf(TERMINATOR_SYMBOLS))),
];

/// An occurrence may not have the last two.
const WITH_A_SURFACE: &[&str] = &[
    "IfcSurface",
    "IfcFaceBasedSurfaceModel",
    "IfcShellBasedSurfaceModel",
    "IfcSolidModel",
    "IfcBooleanResult",
    "IfcCsgPrimitive3D",
];

const DIMENSION: Quality =
    A(&["IfcLinearDimension", "IfcAngularDimension", "IfcRadiusDimension", "IfcDiameterDimension"]);

#[rustfmt::skip]
const DIMENSION_SYMBOLS: &[&str] = &[
    "arc length", "conical taper", "counterbore", "countersink", "depth", "diameter", "plus minus", "radius", "slope",
    "spherical diameter", "spherical radius", "square",
];

#[rustfmt::skip]
const TERMINATOR_SYMBOLS: &[&str] = &[
    "blanked arrow", "blanked box", "blanked dot", "dimension origin", "filled arrow", "filled box", "filled dot",
    "integral symbol", "open arrow", "slash", "unfilled arrow",
];

const IN_A_CALLOUT: Constraint = Special(
    || say!("asks-callout"),
    |it| (!it.instance.referrers().any(|user| user.is_a("IfcDraughtingCallout"))).then(|| say!("breach-no-callout")),
);

const ONE_TERMINATOR_AN_END: Constraint = Special(
    || say!("asks-one-terminator"),
    |it| {
        let at = |end| it.all("AnnotatedBySymbols").filter(|symbol| symbol.choice("Role") == Some(end)).count();
        let end = ["ORIGIN", "TARGET"].into_iter().find(|end| at(end) > 1)?;
        Some(say!("breach-terminators", count = at(end), end = end.to_ascii_lowercase()))
    },
);

const NAMED_FOR_ITS_PART: Quality = Must(
    || say!("must-name-its-part"),
    |it, value| {
        let text = it.referent(value).filter(|content| content.is_a("IfcAnnotationTextOccurrence"))?;
        let parts = OneOf(&["dimension value", "tolerance value", "unit text", "prefix text", "suffix text"]);
        Some(!parts.refuses(text, &text.get("Name")?))
    },
);
