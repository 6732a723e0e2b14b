//! Misprints in IFC4's definitions, which IFC4.3 corrects. Exporters follow one or the other, so both count.

use super::{MemberDefinition, SetDefinition};

/// A set, a member as it is printed, and the name and the entity that are meant.
const MISPRINTS: [(&str, &str, &str, &str); 5] = [
    ("Pset_CableSegmentOccurrence", "CurrentCarryingCapasity", "CurrentCarryingCapacity", "IfcPropertySingleValue"),
    ("Pset_ProjectOrderMaintenanceWorkOrder", "MaintenaceType", "MaintenanceType", "IfcPropertyEnumeratedValue"),
    ("Qto_BuildingElementProxyQuantities", "NetSurfaceArea", "NetSurfaceArea", "IfcQuantityArea"),
    ("Qto_BuildingElementProxyQuantities", "NetVolume", "NetVolume", "IfcQuantityVolume"),
    ("Qto_BuildingStoreyBaseQuantities", "NetHeigtht", "NetHeight", "IfcQuantityLength"),
];

/// Puts what is meant before each member that is misprinted, so that a finding asks for that.
pub(super) fn corrected(set: &str, mut definition: SetDefinition) -> SetDefinition {
    for (_, printed, name, entity) in MISPRINTS.into_iter().filter(|(own, ..)| *own == set) {
        let members = &mut definition.members;
        let is_misprint = |own: &MemberDefinition| own.name == printed && (own.name != name || own.entity != entity);
        if let Some(place) = members.iter().position(is_misprint) {
            let allowed = members[place].allowed.clone();
            members.insert(place, MemberDefinition { name: name.to_owned(), entity: entity.to_owned(), allowed });
        }
    }
    definition
}
