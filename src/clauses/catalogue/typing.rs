//! Types, and predefined types: two patterns that hundreds of entities share.

use super::terms::*;
use crate::schema::{Entity, Release, Schema};

pub static CLAUSES: Topic = &[
    // An occurrence has a type of its own kind.
    since4("CorrectTypeAssigned", OwnType).on_each(needs_its_own_type),
    ifc4x3("IfcDeepFoundation.CorrectTypeAssigned", OwnType),
    ifc4("CorrectStyleAssigned", OwnType).on(&["IfcDoor", "IfcWindow"]),
    ifc2x3("IfcObject.WR1", ONE_TYPE),
    ifc2x3("IfcTypeProduct.WR41", Each("ObjectTypeOf.RelatedObjects", A(&["IfcProduct"]))),
    since4("IfcTypeProduct.ApplicableOccurrence", Each("Types.RelatedObjects", A(&["IfcProduct"]))),
    // A USERDEFINED kind is spelt out.
    since4("CorrectPredefinedType", IN_OBJECT_TYPE).on_each(|schema, one| is_predefined(schema, one, "IfcObject")),
    since4("CorrectPredefinedType", IN_ELEMENT_TYPE)
        .on_each(|schema, one| is_predefined(schema, one, "IfcTypeProduct")),
    since4("CorrectPredefinedType", UserDefined(PREDEFINED, "ProcessType"))
        .on_each(|schema, one| is_predefined(schema, one, "IfcTypeProcess")),
    since4("CorrectPredefinedType", UserDefined(PREDEFINED, "ResourceType"))
        .on_each(|schema, one| is_predefined(schema, one, "IfcTypeResource")),
    always("IfcOccupant.WR31", IN_OBJECT_TYPE),
    ifc4("HasObjectType", IN_OBJECT_TYPE).on(&["IfcStructuralAnalysisModel", "IfcSurfaceFeature", "IfcVoidingFeature"]),
    since4("HasObjectType", IN_OBJECT_TYPE).on(&[
        "IfcStructuralCurveAction",
        "IfcStructuralCurveMember",
        "IfcStructuralCurveReaction",
        "IfcStructuralSurfaceAction",
        "IfcStructuralSurfaceMember",
    ]),
    since4("IfcStructuralSurfaceReaction.HasPredefinedType", IN_OBJECT_TYPE),
    since4(
        "IfcStructuralLoadGroup.HasObjectType",
        UserDefined(&["PredefinedType", "ActionType", "ActionSource"], "ObjectType"),
    ),
    since4("IfcStructuralResultGroup.HasObjectType", UserDefined(&["TheoryType"], "ObjectType")),
    // Despite its name, this one too is about the trigger.
    since4("IfcEvent.CorrectTypeAssigned", TRIGGER_IS_SPELT_OUT),
    since4("IfcEventType.CorrectEventTriggerType", TRIGGER_IS_SPELT_OUT),
    ifc2x3("WR1", IN_ELEMENT_TYPE).on(IFC2X3_SERVICE_TYPES),
    ifc2x3("IfcDuctFittingType.WR2", IN_ELEMENT_TYPE),
    ifc2x3("WR1", IN_OBJECT_TYPE).on(&["IfcElementAssembly", "IfcFooting", "IfcPile", "IfcTendon"]),
    ifc2x3("WR61", IN_OBJECT_TYPE).on(&["IfcCovering", "IfcRailing", "IfcSlab"]),
    ifc2x3("IfcServiceLifeFactor.WR31", CannotFail(|| say!("cannot-fail-service-life"))),
    ifc2x3("IfcReinforcingBar.WR1", UserDefined(&["BarRole"], "ObjectType")),
    ifc2x3("IfcTimeSeriesSchedule.WR41", UserDefined(&["TimeSeriesScheduleType"], "ObjectType")),
    ifc2x3("IfcElectricDistributionPoint.WR31", UserDefined(&["DistributionPointFunction"], "UserDefinedFunction")),
    ifc2x3("IfcProcedure.WR4", UserDefined(&["ProcedureType"], "UserDefinedProcedureType")),
    ifc2x3("IfcWorkControl.WR1", UserDefined(&["WorkControlType"], "UserDefinedControlType")),
];

const PREDEFINED: &[&str] = &["PredefinedType"];
const IN_OBJECT_TYPE: Constraint = UserDefined(PREDEFINED, "ObjectType");
const IN_ELEMENT_TYPE: Constraint = UserDefined(PREDEFINED, "ElementType");
const TRIGGER_IS_SPELT_OUT: Constraint = UserDefined(&["EventTriggerType"], "UserDefinedEventTriggerType");

const ONE_TYPE: Constraint = Special(
    || say!("asks-one-type"),
    |it| {
        let links = it.all("IsDefinedBy").filter(|link| link.is_a("IfcRelDefinesByType")).map(|link| link.instance);
        links.clone().nth(1)?;
        let links = Vec::from_iter(links);
        Some(say!("breach-types", count = links.len(), links = wording::numbers(&links)))
    },
);

/// A product that brings in a predefined type, and has a type entity named after it.
fn needs_its_own_type(schema: &Schema, entity: &Entity) -> bool {
    is_predefined(schema, entity, "IfcProduct") && schema.entity(format!("{}Type", entity.name)).is_some()
}

/// Whether an entity under `root` brings in a predefined type, and has `CorrectPredefinedType` for it.
fn is_predefined(schema: &Schema, entity: &Entity, root: &str) -> bool {
    // An entity's own attributes follow those of its supertype.
    let inherited = || schema.entity(entity.lineage.get(1)?).map(|parent| parent.attributes.len());
    entity.is_named(root)
        && entity.position("PredefinedType").is_some_and(|position| Some(position) >= inherited())
        && !UNCHECKED.contains(&entity.name)
        && !(schema.release == Release::Ifc4 && UNCHECKED_IN_IFC4.contains(&entity.name))
}

/// These have a predefined type, but no clause of that name.
#[rustfmt::skip]
const UNCHECKED: &[&str] = &[
    "IfcActionRequest", "IfcAlignment", "IfcAnnotation", "IfcCostItem", "IfcCostSchedule", "IfcDistributionPort",
    "IfcExternalSpatialElement", "IfcGrid", "IfcInventory", "IfcOccupant", "IfcPerformanceHistory", "IfcPermit",
    "IfcProjectOrder", "IfcReferent", "IfcStructuralCurveAction", "IfcStructuralCurveMember",
    "IfcStructuralCurveReaction", "IfcStructuralLoadGroup", "IfcStructuralSurfaceAction", "IfcStructuralSurfaceMember",
    "IfcStructuralSurfaceReaction",
];

#[rustfmt::skip]
const UNCHECKED_IN_IFC4: &[&str] = &[
    "IfcBuildingSystem", "IfcDistributionSystem", "IfcDoor", "IfcOpeningElement", "IfcProjectionElement",
    "IfcStructuralAnalysisModel", "IfcSurfaceFeature", "IfcVoidingFeature", "IfcWindow",
];

#[rustfmt::skip]
const IFC2X3_SERVICE_TYPES: &[&str] = &[
    "IfcAirTerminalBoxType", "IfcAirTerminalType", "IfcAirToAirHeatRecoveryType", "IfcBoilerType",
    "IfcCableCarrierFittingType", "IfcChillerType", "IfcCoilType", "IfcCompressorType", "IfcCondenserType",
    "IfcCooledBeamType", "IfcCoolingTowerType", "IfcDamperType", "IfcDuctSegmentType", "IfcDuctSilencerType",
    "IfcEvaporativeCoolerType", "IfcEvaporatorType", "IfcFanType", "IfcFilterType", "IfcFlowMeterType",
    "IfcGasTerminalType", "IfcHeatExchangerType", "IfcHumidifierType", "IfcPipeFittingType", "IfcPipeSegmentType",
    "IfcPumpType", "IfcSpaceHeaterType", "IfcTankType", "IfcTubeBundleType", "IfcUnitaryEquipmentType", "IfcValveType",
    "IfcVibrationIsolatorType",
];
