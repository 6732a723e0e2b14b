//! What all objects have in common; the project, its spatial structure, groups, processes and resources.

use super::terms::*;

pub static CLAUSES: Topic = &[
    // Names.
    since4("IfcProject.HasName", NAMED).was("WR31"),
    since4("IfcTypeObject.NameRequired", NAMED).was("WR1"),
    since4("IfcBuildingElementProxy.HasObjectName", NAMED).was("WR1"),
    since4("HasName", NAMED).was("WR3").on(PROCESSES),
    until4("IfcProxy.WR1", NAMED),
    ifc2x3("IfcConditionCriterion.WR1", NAMED),
    ifc2x3("IfcMove.WR3", NAMED),
    // Products.
    ifc2x3(
        "IfcProduct.WR1",
        Special(SHAPE_IS_PLACED, |it| unplaced(it, |shape| shape.is_a("IfcProductDefinitionShape"))),
    ),
    since4(
        "IfcProduct.PlacementForShapeRepresentation",
        Special(SHAPE_IS_PLACED, |it| {
            unplaced(it, |shape| shape.all("Representations").any(|one| one.is_a("IfcShapeRepresentation")))
        }),
    ),
    // The project and its spatial structure.
    since4(
        "IfcProject.CorrectContext",
        Each("RepresentationContexts", NotA(&["IfcGeometricRepresentationSubContext"])),
    )
    .was("WR32"),
    since4("IfcProject.NoDecomposition", IsNot("Decomposes", || say!("state-part"))).was("WR33"),
    always("IfcSpatialStructureElement.WR41", IN_THE_SPATIAL_TREE),
    // Groups.
    ifc2x3("IfcZone.WR1", Each(MEMBERS, A(&["IfcSpace", "IfcZone"]))),
    since4("IfcZone.WR1", Each(MEMBERS, A(&["IfcSpace", "IfcZone", "IfcSpatialZone"]))),
    ifc2x3("IfcAsset.WR1", Each(MEMBERS, A(&["IfcElement"]))),
    ifc2x3("IfcInventory.WR41", Each(MEMBERS, A(&["IfcSpace", "IfcAsset", "IfcFurnishingElement"]))),
    // Processes and resources.
    ifc2x3("WR1", Each("Decomposes", A(&["IfcRelNests"]))).on(PROCESSES),
    ifc2x3("WR2", Each("IsDecomposedBy", A(&["IfcRelNests"]))).on(PROCESSES),
    ifc2x3("IfcMove.WR1", Is("OperatesOn", || say!("state-moves"))),
    ifc2x3(
        "IfcMove.WR2",
        Among("OperatesOn.RelatedObjects", &["IfcActor", "IfcEquipmentElement", "IfcFurnishingElement"], 1, MANY),
    ),
    ifc2x3("WR1", Count("ResourceOf", 0, 1)).on(PRODUCT_RESOURCES),
    ifc2x3("WR2", Its("ResourceOf.RelatedObjectsType", OneOf(&["PRODUCT"]))).on(PRODUCT_RESOURCES),
];

const MEMBERS: &str = "IsGroupedBy.RelatedObjects";
const PROCESSES: &[&str] = &["IfcProcedure", "IfcTask"];
const PRODUCT_RESOURCES: &[&str] = &["IfcConstructionMaterialResource", "IfcConstructionProductResource"];

const SHAPE_IS_PLACED: Words = || say!("asks-placement");

fn unplaced(it: Subject, is_shape: fn(Subject) -> bool) -> Option<Message> {
    let is_unplaced = it.lacks(&["ObjectPlacement"]) && is_shape(it.follow("Representation")?);
    is_unplaced.then(|| say!("breach-no-placement"))
}

const IN_THE_SPATIAL_TREE: Constraint = Special(
    || say!("asks-spatial-parent"),
    |it| {
        let mut links = it.all("Decomposes");
        let Some(link) = links.next() else {
            return Some(say!("breach-no-spatial-parent"));
        };
        if let more @ 1.. = links.count() {
            return Some(say!("breach-spatial-parents", count = more + 1));
        }
        let whole = link.follow("RelatingObject")?;
        if !link.is_a("IfcRelAggregates") {
            return Some(say!("breach-nested", whole));
        }
        let say = || say!("breach-spatial-parent", whole);
        (!whole.is_any(&["IfcProject", "IfcSpatialStructureElement"])).then(say)
    },
);
