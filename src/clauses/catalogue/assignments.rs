//! Relationships: what they may join.

use super::terms::*;

pub static CLAUSES: Topic = &[
    // Nothing is related to itself.
    ifc2x3("IfcRelDecomposes.WR31", NOT_ITS_OWN_PART),
    since4("NoSelfReference", NOT_ITS_OWN_PART).on(&["IfcRelAggregates", "IfcRelNests"]),
    since4("IfcRelAssignsToActor.NoSelfReference", Apart("RelatingActor", "RelatedObjects")).was("WR1"),
    since4("IfcRelAssignsToControl.NoSelfReference", Apart("RelatingControl", "RelatedObjects")).was("WR1"),
    since4("IfcRelAssignsToGroup.NoSelfReference", Apart("RelatingGroup", "RelatedObjects")).was("WR1"),
    since4("IfcRelAssignsToProcess.NoSelfReference", Apart("RelatingProcess", "RelatedObjects")).was("WR1"),
    since4("IfcRelAssignsToProduct.NoSelfReference", Apart("RelatingProduct", "RelatedObjects")).was("WR1"),
    since4("IfcRelAssignsToResource.NoSelfReference", Apart("RelatingResource", "RelatedObjects")).was("WR1"),
    since4("IfcRelConnectsElements.NoSelfReference", TWO_ELEMENTS).was("WR31"),
    ifc4("IfcRelInterferesElements.NotSelfReference", TWO_ELEMENTS),
    ifc4x3("IfcRelInterferesElements.NoSelfReference", TWO_ELEMENTS),
    since4("IfcRelConnectsPorts.NoSelfReference", Apart("RelatingPort", "RelatedPort")),
    since4("IfcRelDeclares.NoSelfReference", Apart("RelatingContext", "RelatedDefinitions")),
    ifc4x3("IfcRelPositions.NoSelfReference", Apart("RelatingPositioningElement", "RelatedProducts")),
    since4("IfcRelSequence.AvoidInconsistentSequence", Apart("RelatingProcess", "RelatedProcess")).was("WR1"),
    // Assignments.
    until4("IfcRelAssigns.WR1", OF_THE_STATED_KIND),
    ifc2x3("IfcRelAssignsTasks.WR1", ONE_OBJECT),
    ifc2x3("IfcRelAssignsTasks.WR2", Each("RelatedObjects", A(&["IfcTask"]))),
    ifc2x3("IfcRelAssignsTasks.WR3", Its("RelatingControl", A(&["IfcWorkControl"]))),
    ifc2x3("IfcRelSchedulesCostItems.WR11", Each("RelatedObjects", A(&["IfcCostItem"]))),
    ifc2x3("IfcRelSchedulesCostItems.WR12", Its("RelatingControl", A(&["IfcCostSchedule"]))),
    // Associations and definitions.
    ifc2x3("IfcRelAssociates.WR21", Each("RelatedObjects", A(&["IfcObjectDefinition", "IfcPropertyDefinition"]))),
    since4(
        "IfcRelAssociatesMaterial.NoVoidElement",
        Each("RelatedObjects", NotA(&["IfcFeatureElementSubtraction", "IfcVirtualElement"])),
    )
    .was("WR21"),
    ifc2x3("IfcRelAssociatesMaterial.WR22", Each("RelatedObjects", A(&["IfcProduct", "IfcTypeProduct"]))),
    ifc4("IfcRelAssociatesMaterial.AllowedElements", Each("RelatedObjects", A(MADE_OF_SOMETHING))),
    ifc4x3("IfcRelAssociatesMaterial.AllowedElements", Each("RelatedObjects", A(MADE_OF_SOMETHING.split_at(4).0))),
    since4("IfcRelDefinesByProperties.NoRelatedTypeObject", Each("RelatedObjects", NotA(&["IfcTypeObject"]))),
    ifc2x3("IfcRelOverridesProperties.WR1", ONE_OBJECT),
    ifc2x3("IfcRelNests.WR1", NESTS_ITS_LIKE),
    // Connections.
    always("IfcRelContainedInSpatialStructure.WR31", NO_SPATIAL_ELEMENTS),
    ifc2x3("IfcRelReferencedInSpatialStructure.WR31", NO_SPATIAL_ELEMENTS),
    since4("IfcRelReferencedInSpatialStructure.AllowedRelatedElements", Each("RelatedElements", AT_MOST_A_SPACE)),
    since4("IfcRelConnectsPathElements.NormalizedRelatingPriorities", Each("RelatingPriorities", Within(0.0, 100.0))),
    since4("IfcRelConnectsPathElements.NormalizedRelatedPriorities", Each("RelatedPriorities", Within(0.0, 100.0))),
    since4("IfcRelSequence.CorrectSequenceType", UserDefined(&["SequenceType"], "UserDefinedSequenceType")),
    ifc2x3(
        "IfcRelSpaceBoundary.WR1",
        Special(|| say!("asks-boundary-element-ifc2x3"), |it| bounding_element(it, &["IfcVirtualElement"])),
    ),
    since4(
        "IfcRelSpaceBoundary.CorrectPhysOrVirt",
        Special(
            || say!("asks-boundary-element"),
            |it| bounding_element(it, &["IfcVirtualElement", "IfcOpeningElement"]),
        ),
    ),
];

const NOT_ITS_OWN_PART: Constraint = Apart("RelatingObject", "RelatedObjects");
const TWO_ELEMENTS: Constraint = Apart("RelatingElement", "RelatedElement");
const ONE_OBJECT: Constraint = Count("RelatedObjects", 1, 1);
const NO_SPATIAL_ELEMENTS: Constraint = Each("RelatedElements", NotA(&["IfcSpatialStructureElement"]));

/// IFC4X3 has dropped the last two.
const MADE_OF_SOMETHING: &[&str] =
    &["IfcElement", "IfcElementType", "IfcStructuralMember", "IfcPort", "IfcDoorStyle", "IfcWindowStyle"];

const AT_MOST_A_SPACE: Quality = Must(
    || say!("must-be-at-most-a-space"),
    |it, value| {
        it.referent(value).map(|element| element.is_a("IfcSpace") || !element.is_a("IfcSpatialStructureElement"))
    },
);

const OF_THE_STATED_KIND: Constraint = Special(
    || say!("asks-stated-kind"),
    |it| {
        let kind = it.choice("RelatedObjectsType").filter(|&kind| kind != "NOTDEFINED")?;
        // Each kind is the name of an entity: PRODUCT for IfcProduct.
        let entity = it.context.model.schema().entity(format!("IFC{kind}"))?;
        let other = it.all("RelatedObjects").find(|object| !object.instance.entity().is_a(entity))?;
        Some(say!("breach-stated-kind", kind, other, entity = entity.name))
    },
);

const NESTS_ITS_LIKE: Constraint = Special(
    || say!("asks-nests-its-like"),
    |it| {
        let whole = it.follow("RelatingObject")?;
        let other = it.all("RelatedObjects").find(|part| part.instance.entity() != whole.instance.entity())?;
        Some(say!("breach-nests-other", other, whole))
    },
);

fn bounding_element(it: Subject, virtual_ones: &[&str]) -> Option<Message> {
    const ELEMENT: &str = "RelatedBuildingElement";
    match (it.choice("PhysicalOrVirtualBoundary")?, it.follow(ELEMENT)) {
        ("PHYSICAL", None) if it.lacks(&[ELEMENT]) => Some(say!("breach-boundary-without-element")),
        ("PHYSICAL", Some(element)) if element.is_a("IfcVirtualElement") => {
            Some(say!("breach-boundary-of-virtual", element))
        }
        ("VIRTUAL", Some(element)) if !element.is_any(virtual_ones) => {
            Some(say!("breach-boundary-of-real", element, entities = wording::either(virtual_ones)))
        }
        _ => None,
    }
}
