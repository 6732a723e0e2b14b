//! Properties, quantities, their sets and their templates.

use rustc_hash::FxHashSet;

use super::terms::*;
use crate::clauses::constraint::repeated_name;
use crate::model::{Id, Value};

pub static CLAUSES: Topic = &[
    // Sets.
    since4("IfcObject.UniquePropertySetNames", OWN_SETS_DIFFER_IN_NAME),
    since4("IfcTypeObject.UniquePropertySetNames", Special(SETS_DIFFER, |it| repeated_set(it.all("HasPropertySets")))),
    since4("IfcPropertySet.ExistsName", NAMED).was("WR31"),
    since4("IfcPropertySet.UniquePropertyNames", UniqueNames("HasProperties")).was("WR32"),
    always("IfcComplexProperty.WR21", Each("HasProperties", NOT_ITSELF)),
    always("IfcComplexProperty.WR22", UniqueNames("HasProperties")),
    since4("IfcPropertySetTemplate.ExistsName", NAMED),
    since4("UniquePropertyNames", UniqueNames("HasPropertyTemplates"))
        .on(&["IfcPropertySetTemplate", "IfcComplexPropertyTemplate"]),
    since4("IfcComplexPropertyTemplate.NoSelfReference", Each("HasPropertyTemplates", NOT_ITSELF)),
    since4("IfcPropertyDependencyRelationship.NoSelfReference", Apart("DependingProperty", "DependantProperty"))
        .was("WR1"),
    // Values.
    since4("IfcPropertyBoundedValue.SameUnitUpperLower", Match("UpperBoundValue", "LowerBoundValue", InType))
        .was("WR21"),
    since4("IfcPropertyBoundedValue.SameUnitUpperSet", Match("UpperBoundValue", "SetPointValue", InType)),
    since4("IfcPropertyBoundedValue.SameUnitLowerSet", Match("LowerBoundValue", "SetPointValue", InType)),
    ifc2x3("IfcPropertyBoundedValue.WR22", Given(&["UpperBoundValue", "LowerBoundValue"])),
    since4("IfcPropertyEnumeratedValue.WR21", FROM_ITS_ENUMERATION).was("WR1"),
    always("IfcPropertyEnumeration.WR01", Alike("EnumerationValues", InType)),
    always("IfcPropertyListValue.WR31", Alike("ListValues", InType)),
    since4("IfcPropertyTableValue.WR21", AsMany("DefiningValues", "DefinedValues")).was("WR1"),
    since4("IfcPropertyTableValue.WR22", Alike("DefiningValues", InType)).was("WR2"),
    since4("IfcPropertyTableValue.WR23", Alike("DefinedValues", InType)).was("WR3"),
    // Quantities.
    since4("IfcElementQuantity.UniqueQuantityNames", UniqueNames("Quantities")),
    since4("IfcPhysicalComplexQuantity.UniqueQuantityNames", UniqueNames("HasQuantities")),
    since4("IfcPhysicalComplexQuantity.NoSelfReference", Each("HasQuantities", NOT_ITSELF)).was("WR21"),
    always("IfcQuantityArea.WR21", Its("Unit.UnitType", OneOf(&["AREAUNIT"]))),
    always("IfcQuantityArea.WR22", Its("AreaValue", NOT_NEGATIVE)),
    always("IfcQuantityCount.WR21", Its("CountValue", NOT_NEGATIVE)),
    always("IfcQuantityLength.WR21", Its("Unit.UnitType", OneOf(&["LENGTHUNIT"]))),
    always("IfcQuantityLength.WR22", Its("LengthValue", NOT_NEGATIVE)),
    always("IfcQuantityTime.WR21", Its("Unit.UnitType", OneOf(&["TIMEUNIT"]))),
    always("IfcQuantityTime.WR22", Its("TimeValue", NOT_NEGATIVE)),
    always("IfcQuantityVolume.WR21", Its("Unit.UnitType", OneOf(&["VOLUMEUNIT"]))),
    always("IfcQuantityVolume.WR22", Its("VolumeValue", NOT_NEGATIVE)),
    always("IfcQuantityWeight.WR21", Its("Unit.UnitType", OneOf(&["MASSUNIT"]))),
    always("IfcQuantityWeight.WR22", Its("WeightValue", NOT_NEGATIVE)),
    // The properties of materials and profiles that IFC2X3 has entities for.
    ifc2x3("IfcMechanicalMaterialProperties.WR21", Its("YoungModulus", NOT_NEGATIVE)),
    ifc2x3("IfcMechanicalMaterialProperties.WR22", Its("ShearModulus", NOT_NEGATIVE)),
    ifc2x3("IfcMechanicalSteelMaterialProperties.WR31", Its("YieldStress", NOT_NEGATIVE)),
    ifc2x3("IfcMechanicalSteelMaterialProperties.WR32", Its("UltimateStress", NOT_NEGATIVE)),
    ifc2x3("IfcMechanicalSteelMaterialProperties.WR33", Its("HardeningModule", NOT_NEGATIVE)),
    ifc2x3("IfcMechanicalSteelMaterialProperties.WR34", Its("ProportionalStress", NOT_NEGATIVE)),
    ifc2x3("IfcGeneralProfileProperties.WR1", Its("CrossSectionArea", POSITIVE)),
    ifc2x3("IfcStructuralProfileProperties.WR21", Its("ShearDeformationAreaY", NOT_NEGATIVE)),
    ifc2x3("IfcStructuralProfileProperties.WR22", Its("ShearDeformationAreaZ", NOT_NEGATIVE)),
    ifc2x3("IfcStructuralSteelProfileProperties.WR31", Its("ShearAreaY", NOT_NEGATIVE)),
    ifc2x3("IfcStructuralSteelProfileProperties.WR32", Its("ShearAreaZ", NOT_NEGATIVE)),
];

const NOT_ITSELF: Quality = Must(|| say!("must-not-be-itself"), |it, member| Some(it.referent(member)? != it));

const SETS_DIFFER: Words = || say!("asks-set-names");

const OWN_SETS_DIFFER_IN_NAME: Constraint = Special(SETS_DIFFER, |it| {
    repeated_set(it.all("IsDefinedBy").flat_map(|link| link.all("RelatingPropertyDefinition")))
});

/// Quantity sets and predefined sets may share names.
fn repeated_set<'m>(sets: impl Iterator<Item = Subject<'m>>) -> Option<Message> {
    repeated_name(sets.filter(|set| set.is_a("IfcPropertySet")), "HasPropertySets")
}

const FROM_ITS_ENUMERATION: Constraint = Special(
    || say!("asks-enumerated"),
    |it| {
        let enumeration = it.follow("EnumerationReference")?;
        // An enumeration may be long, and many properties share it.
        let offered = it.context.memo(|| {
            let all = it.context.model.instances_of("IfcPropertyEnumeration").map(|one| it.context.subject(one));
            let keys =
                all.flat_map(|one| one.list("EnumerationValues").into_iter().flatten().map(move |value| (one, value)));
            Offered(keys.map(|(one, value)| (one.instance.id(), value.key())).collect())
        });
        enumeration.list("EnumerationValues")?;
        let is_offered = |value: &Value| offered.0.contains(&(enumeration.instance.id(), value.key()));
        let other = it.list("EnumerationValues")?.find(|value| !is_offered(value))?;
        Some(say!("breach-not-enumerated", value = wording::value(&other), enumeration))
    },
);

/// Each enumeration with each of its values.
struct Offered(FxHashSet<(Id, String)>);
