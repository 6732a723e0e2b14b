//! Representations, their contexts and their layers; georeferencing.

use super::terms::*;
use crate::clauses::quality::is_of_type;
use crate::schema::Release::{self, Ifc2x3, Ifc4, Ifc4x3};

pub static CLAUSES: Topic = &[
    // Contexts.
    since4("IfcGeometricRepresentationContext.North2D", NORTH_IN_PLAN),
    since4("IfcGeometricRepresentationSubContext.ParentNoSub", Its("ParentContext", NotA(&[SUBCONTEXT]))).was("WR31"),
    since4(
        "IfcGeometricRepresentationSubContext.UserTargetProvided",
        UserDefined(&["TargetView"], "UserDefinedTargetView"),
    )
    .was("WR32"),
    since4(
        "IfcGeometricRepresentationSubContext.NoCoordOperation",
        IsNot("HasCoordinateOperation", || say!("state-converted")),
    ),
    // Georeferencing.
    ifc4x3("IfcCoordinateReferenceSystem.NameOrWKT", Given(&["Name", "WellKnownText"])),
    ifc4("IfcProjectedCRS.IsLengthUnit", MAP_UNIT_IS_A_LENGTH),
    ifc4x3("IfcProjectedCRS.MapUnitIsLength", MAP_UNIT_IS_A_LENGTH),
    ifc4x3("IfcGeographicCRS.AngleUnitIsPlaneAngle", Its("AngleUnit.UnitType", OneOf(&["PLANEANGLEUNIT"]))),
    ifc4x3("IfcGeographicCRS.HeightUnitIsLength", Its("HeightUnit.UnitType", OneOf(&["LENGTHUNIT"]))),
    ifc4x3("IfcMapConversion.TargetCRSOnlyProjected", Its("TargetCRS", A(&["IfcProjectedCRS"]))),
    ifc4x3("IfcRigidOperation.SameCoordinateType", LENGTHS_OR_ANGLES),
    // Who holds which representation.
    since4("IfcProductDefinitionShape.OnlyShapeModel", Each("Representations", A(&["IfcShapeModel"]))).was("WR11"),
    since4(
        "IfcMaterialDefinitionRepresentation.OnlyStyledRepresentations",
        Each("Representations", A(&["IfcStyledRepresentation"])),
    )
    .was("WR11"),
    since4("IfcRepresentationMap.ApplicableMappedRepr", Its("MappedRepresentation", A(&["IfcShapeModel"]))),
    always("IfcShapeModel.WR11", USED_ONCE),
    // What a representation holds.
    since4("IfcShapeRepresentation.CorrectContext", Its("ContextOfItems", A(&["IfcGeometricRepresentationContext"])))
        .was("WR21"),
    since4("IfcShapeRepresentation.NoTopologicalItem", Each("Items", WITH_GEOMETRY)).was("WR22"),
    since4("IfcShapeRepresentation.HasRepresentationType", TYPED).was("WR23"),
    since4("IfcShapeRepresentation.CorrectItemsForType", Special(ITEMS_FIT, |it| misfit(it, SHAPE_TYPES))).was("WR24"),
    since4("IfcShapeRepresentation.HasRepresentationIdentifier", Given(&["RepresentationIdentifier"])),
    always("IfcTopologyRepresentation.WR21", Each("Items", A(&["IfcTopologicalRepresentationItem"]))),
    always("IfcTopologyRepresentation.WR22", TYPED),
    always("IfcTopologyRepresentation.WR23", Special(ITEMS_FIT, |it| misfit(it, TOPOLOGY_TYPES))),
    since4("IfcStyledRepresentation.OnlyStyledItems", Each("Items", A(&["IfcStyledItem"]))).was("WR21"),
    since4("IfcGeometricSet.ConsistentDim", Alike("Elements", InDimension)).was("WR21"),
    since4("IfcGeometricCurveSet.NoSurfaces", Each("Elements", NotA(&["IfcSurface"]))).was("WR1"),
    // Layers.
    since4(
        "IfcPresentationLayerAssignment.ApplicableItems",
        Each("AssignedItems", A(&["IfcShapeRepresentation", "IfcGeometricRepresentationItem", "IfcMappedItem"])),
    ),
    since4(
        "IfcPresentationLayerWithStyle.ApplicableOnlyToItems",
        Each("AssignedItems", A(&["IfcGeometricRepresentationItem", "IfcMappedItem"])),
    ),
];

const SUBCONTEXT: &str = "IfcGeometricRepresentationSubContext";
const TYPED: Constraint = Given(&["RepresentationType"]);
const MAP_UNIT_IS_A_LENGTH: Constraint = Its("MapUnit.UnitType", OneOf(&["LENGTHUNIT"]));

/// The context from which a subcontext has its coordinate system, precision and north.
pub fn root_context(context: Subject) -> Option<Subject> {
    /// Each level after the first has a finding of its own, so a deeper chain can be left unknown.
    const DEEPEST: usize = 16;
    let parents = std::iter::successors(Some(context), |context| context.follow("ParentContext"));
    parents.take(DEEPEST).find(|context| !context.is_a(SUBCONTEXT))
}

const NORTH_IN_PLAN: Constraint = Special(
    || say!("asks-2d-north"),
    |it| {
        let root = root_context(it)?;
        let north = root.follow("TrueNorth").filter(|north| north.dimension() == Some(3))?;
        let source = (root != it).then(|| say!("breach-north-from", root));
        Some(say!("breach-3d-north", north, source))
    },
);

const LENGTHS_OR_ANGLES: Constraint = Special(
    || say!("asks-like-coordinates"),
    |it| {
        let (first, second) = (it.get("FirstCoordinate")?, it.get("SecondCoordinate")?);
        let are_both = |measure| is_of_type(it, &first, measure) && is_of_type(it, &second, measure);
        let shown = || (wording::value(&first), wording::value(&second));
        let say = |(first, second): (String, String)| say!("breach-unlike-coordinates", first, second);
        (!are_both("IfcLengthMeasure") && !are_both("IfcPlaneAngleMeasure")).then(shown).map(say)
    },
);

const USED_ONCE: Constraint = Special(
    || say!("asks-one-user"),
    |it| {
        let users =
            || ["OfProductRepresentation", "RepresentationMap", "OfShapeAspect"].iter().flat_map(|of| it.all(of));
        match users().count() {
            0 => Some(say!("breach-no-user")),
            1 => None,
            count => {
                let which = wording::numbers(&Vec::from_iter(users().map(|user| user.instance)));
                Some(say!("breach-users", count, which))
            }
        }
    },
);

const WITH_GEOMETRY: Quality = Must(
    || say!("must-have-geometry"),
    |it, item| {
        let item = it.referent(item)?;
        let is_topological = item.is_a("IfcTopologicalRepresentationItem");
        Some(!is_topological || item.is_any(&["IfcVertexPoint", "IfcEdgeCurve", "IfcFaceSurface"]))
    },
);

const ITEMS_FIT: Words = || say!("asks-fitting-items");

/// A representation type, the first and the last release in which it means this, and what it takes.
struct Kind(&'static str, Release, Release, Quality);

/// An entity that a release lacks matches nothing there.
#[rustfmt::skip]
const SHAPE_TYPES: &[Kind] = &[
    Kind("Point", Ifc4, Ifc4, A(&["IfcPoint"])),
    Kind("Point", Ifc4x3, Ifc4x3, A(&["IfcPoint", "IfcCartesianPointList"])),
    Kind("PointCloud", Ifc4, Ifc4x3, A(&["IfcCartesianPointList3D"])),
    Kind("Curve", Ifc4, Ifc4x3, A(&["IfcCurve"])),
    Kind("Curve2D", Ifc2x3, Ifc4x3, Must(|| say!("must-be-2d-curve"), |it, item| is_in(it.referent(item)?, "IfcCurve", 2))),
    Kind("Curve3D", Ifc4, Ifc4x3, Must(|| say!("must-be-3d-curve"), |it, item| is_in(it.referent(item)?, "IfcCurve", 3))),
    Kind("Segment", Ifc4x3, Ifc4x3, A(&["IfcSegment"])),
    Kind("Surface", Ifc4, Ifc4x3, A(&["IfcSurface"])),
    Kind("Surface2D", Ifc4, Ifc4x3, Must(|| say!("must-be-2d-surface"), |it, item| is_in(it.referent(item)?, "IfcSurface", 2))),
    Kind("Surface3D", Ifc4, Ifc4x3, A(&["IfcSurface"])),
    Kind("SectionedSurface", Ifc4x3, Ifc4x3, A(&["IfcSectionedSurface"])),
    Kind("AdvancedSurface", Ifc4, Ifc4x3, A(&["IfcBSplineSurface"])),
    Kind("FillArea", Ifc4, Ifc4x3, A(&["IfcAnnotationFillArea"])),
    Kind("Text", Ifc4, Ifc4x3, A(&["IfcTextLiteral"])),
    Kind("Annotation2D", Ifc2x3, Ifc2x3, A(ANNOTATIONS)),
    Kind("Annotation2D", Ifc4, Ifc4x3, A(ANNOTATIONS.split_at(5).0)),
    Kind("GeometricSet", Ifc2x3, Ifc4x3, A(&["IfcPoint", "IfcCurve", "IfcSurface", "IfcGeometricSet"])),
    Kind("GeometricCurveSet", Ifc2x3, Ifc4x3, POINTS_AND_CURVES),
    Kind("Tessellation", Ifc4, Ifc4x3, A(&["IfcTessellatedItem"])),
    Kind("SurfaceModel", Ifc2x3, Ifc2x3, A(&[SHELLS, FACES, "IfcFacetedBrep", "IfcFacetedBrepWithVoids"])),
    Kind("SurfaceModel", Ifc4, Ifc4x3, A(&[SHELLS, FACES, "IfcTessellatedItem"])),
    Kind("SurfaceOrSolidModel", Ifc4, Ifc4x3, A(&[SHELLS, FACES, "IfcTessellatedItem", "IfcSolidModel"])),
    Kind("SolidModel", Ifc2x3, Ifc4x3, A(&["IfcSolidModel"])),
    Kind("SweptSolid", Ifc2x3, Ifc2x3, A(&["IfcSweptAreaSolid"])),
    Kind("SweptSolid", Ifc4, Ifc4x3, PLAIN_SWEEP),
    Kind("AdvancedSweptSolid", Ifc2x3, Ifc2x3, A(&["IfcSurfaceCurveSweptAreaSolid", "IfcSweptDiskSolid"])),
    Kind("AdvancedSweptSolid", Ifc4, Ifc4, A(SWEEPS.split_at(2).0)),
    Kind("AdvancedSweptSolid", Ifc4x3, Ifc4x3, A(SWEEPS)),
    Kind("Brep", Ifc2x3, Ifc4x3, A(&["IfcFacetedBrep", "IfcFacetedBrepWithVoids"])),
    Kind("AdvancedBrep", Ifc4, Ifc4x3, A(&["IfcManifoldSolidBrep"])),
    Kind("CSG", Ifc2x3, Ifc2x3, A(&["IfcBooleanResult"])),
    Kind("CSG", Ifc4, Ifc4x3, A(&["IfcBooleanResult", "IfcCsgPrimitive3D", "IfcCsgSolid"])),
    Kind("Clipping", Ifc2x3, Ifc2x3, A(&["IfcBooleanClippingResult"])),
    Kind("Clipping", Ifc4, Ifc4x3, A(&["IfcBooleanClippingResult", "IfcCsgSolid"])),
    Kind("BoundingBox", Ifc2x3, Ifc4x3, ONE_BOX),
    Kind("SectionedSpine", Ifc2x3, Ifc4x3, A(&["IfcSectionedSpine"])),
    Kind("LightSource", Ifc4, Ifc4x3, A(&["IfcLightSource"])),
    Kind("MappedRepresentation", Ifc2x3, Ifc4x3, A(&["IfcMappedItem"])),
];

const TOPOLOGY_TYPES: &[Kind] = &[
    Kind("Vertex", Ifc2x3, Ifc4x3, A(&["IfcVertex"])),
    Kind("Edge", Ifc2x3, Ifc4x3, A(&["IfcEdge"])),
    Kind("Path", Ifc2x3, Ifc4x3, A(&["IfcPath"])),
    Kind("Face", Ifc2x3, Ifc4x3, A(&["IfcFace"])),
    Kind("Shell", Ifc2x3, Ifc4x3, A(&["IfcOpenShell", "IfcClosedShell"])),
];

const SHELLS: &str = "IfcShellBasedSurfaceModel";
const FACES: &str = "IfcFaceBasedSurfaceModel";

/// The last came with IFC4X3.
const SWEEPS: &[&str] = &["IfcSweptAreaSolid", "IfcSweptDiskSolid", "IfcSectionedSolidHorizontal"];

/// IFC4 has dropped the last two.
#[rustfmt::skip]
const ANNOTATIONS: &[&str] = &[
    "IfcPoint", "IfcCurve", "IfcGeometricCurveSet", "IfcAnnotationFillArea", "IfcTextLiteral", "IfcDefinedSymbol",
    "IfcDraughtingCallout",
];

const POINTS_AND_CURVES: Quality = Must(
    || say!("must-be-points-and-curves"),
    |it, item| {
        let item = it.referent(item)?;
        let has_surface = || item.all("Elements").any(|element| element.is_a("IfcSurface"));
        Some(item.is_any(&["IfcPoint", "IfcCurve"]) || (item.is_a("IfcGeometricSet") && !has_surface()))
    },
);

const PLAIN_SWEEP: Quality = Must(
    || say!("must-be-plain-sweep"),
    |_, item| Some(matches!(item.instance()?.entity_name(), "IfcExtrudedAreaSolid" | "IfcRevolvedAreaSolid")),
);

const ONE_BOX: Quality = Must(
    || say!("must-be-one-box"),
    |it, item| Some(it.referent(item)?.is_a("IfcBoundingBox") && it.all("Items").nth(1).is_none()),
);

fn is_in(item: Subject, entity: &str, dimension: u8) -> Option<bool> {
    Some(item.is_a(entity) && item.dimension()? == dimension)
}

/// A representation type that the release does not know takes any item.
fn misfit(it: Subject, kinds: &[Kind]) -> Option<Message> {
    let (name, release) = (it.get("RepresentationType")?.text()?, it.context.model.release());
    let is_meant =
        |Kind(own, first, last, _): &&Kind| own.eq_ignore_ascii_case(&name) && (first..=last).contains(&&release);
    let Kind(name, .., quality) = kinds.iter().find(is_meant)?;
    let mut misfits = it.list("Items")?.filter(|item| quality.refuses(it, item));
    let first = misfits.next()?;
    let (misfits, quality) = (wording::and_more(first.to_string(), misfits.count()), quality.wording());
    Some(say!("breach-unfitting-items", name, quality, misfits))
}
