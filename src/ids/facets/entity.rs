//! The entity facet: an instance's exact entity, and its predefined type.

use super::{Cache, Judge, Match, Observation};
use crate::ids::Constraint;
use crate::ifc::types;
use crate::message::{Argument, Message, all_of, quoted, say};
use crate::model::{Id, Instance, Model};
use crate::schema::{self, Entity, Release, Schema};

/// IDS's occurrence and type mapping. In IFC2X3, an `IfcFlowTerminal` whose type is an
/// `IfcLampType` also matches `IFCLAMP`.
const IFC2X3_MAPPING: [(&str, &str); 11] = [
    ("IfcFurnishingElement", "Furniture SystemFurnitureElement"),
    ("IfcDistributionControlElement", "Actuator Alarm Controller FlowInstrument Sensor"),
    (
        "IfcEnergyConversionDevice",
        "AirToAirHeatRecovery Boiler Chiller Coil Condenser CooledBeam CoolingTower ElectricGenerator \
         ElectricMotor EvaporativeCooler Evaporator HeatExchanger Humidifier MotorConnection Transformer \
         TubeBundle UnitaryEquipment",
    ),
    ("IfcFlowController", "AirTerminalBox Damper ElectricTimeControl FlowMeter ProtectiveDevice SwitchingDevice Valve"),
    ("IfcFlowFitting", "CableCarrierFitting DuctFitting JunctionBox PipeFitting"),
    ("IfcFlowMovingDevice", "Compressor Fan Pump"),
    ("IfcFlowSegment", "CableCarrierSegment CableSegment DuctSegment PipeSegment"),
    ("IfcFlowStorageDevice", "ElectricFlowStorageDevice Tank"),
    (
        "IfcFlowTerminal",
        "AirTerminal ElectricAppliance FireSuppressionTerminal Lamp LightFixture Outlet SanitaryTerminal \
         SpaceHeater StackTerminal WasteTerminal",
    ),
    ("IfcFlowTreatmentDevice", "DuctSilencer Filter"),
    ("IfcElementComponent", "VibrationIsolator"),
];

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct EntityFacet {
    /// Matched against names in upper case. Subtypes do not match.
    pub(crate) name: Constraint,
    pub(crate) predefined_type: Option<Constraint>,
}

/// An occurrence entity and a type entity that together stand for an entity of IFC4.
struct Mapped {
    occurrence: &'static Entity,
    object_type: &'static Entity,
}

impl EntityFacet {
    pub(super) fn names(&self, entity: &str) -> bool {
        self.name.accepts_text(&entity.to_ascii_uppercase())
    }

    /// The entities of a schema whose instances it can match.
    pub(crate) fn entities(&self, schema: &'static Schema) -> Vec<&'static Entity> {
        let named = schema.entities().iter().filter(|entity| !entity.is_abstract && self.names(entity.name));
        named.chain(self.mapped(schema).iter().map(|row| row.occurrence)).collect()
    }

    fn mapped(&self, schema: &'static Schema) -> Vec<Mapped> {
        if schema.release != Release::Ifc2x3 {
            return Vec::new();
        }
        let rows =
            IFC2X3_MAPPING.iter().flat_map(|(occurrence, names)| names.split(' ').map(move |name| (occurrence, name)));
        rows.filter(|(_, name)| self.names(&format!("Ifc{name}")))
            .filter_map(|(occurrence, name)| {
                Some(Mapped {
                    occurrence: schema.entity(occurrence)?,
                    object_type: schema.entity(format!("Ifc{name}Type"))?,
                })
            })
            .collect()
    }

    pub(super) fn candidates(&self, model: &Model) -> Vec<Id> {
        let (schema, mapped) = (model.schema(), self.mapped(model.schema()));
        let of = |entity| &model.ids()[model.range_of(entity, false)];
        let present = schema.entities().iter().filter(|entity| !of(entity).is_empty());
        let named =
            present.filter(|entity| self.names(entity.name) || mapped.iter().any(|row| entity.is_a(row.occurrence)));
        // What the file calls an IfcRoad in IFC4 is still what an IFCROAD facet is after.
        let foreign = of(schema.unknown()).iter().filter(|&&id| self.names(model.instance(id).entity_name()));
        named.flat_map(of).chain(foreign).copied().collect()
    }

    pub(super) fn judge_in<'m>(&'m self, model: &Model) -> Judge<'m> {
        let mapped = self.mapped(model.schema());
        Box::new(move |Cache { entities: named, .. }, instance| {
            let name = instance.entity_name();
            let stands_for = |row: &Mapped| {
                instance.entity().is_a(row.occurrence)
                    && types::type_of(instance).is_some_and(|object_type| object_type.entity() == row.object_type)
            };
            let is_named = *named.entry(name).or_insert_with(|| self.names(name)) || mapped.iter().any(stands_for);
            Match::present(is_named && self.has_predefined_type(instance))
        })
    }

    pub(super) fn has_predefined_type(&self, instance: Instance) -> bool {
        self.predefined_type.as_ref().is_none_or(|wanted| {
            types::predefined_type(instance).is_some_and(|found| found.names().any(|name| wanted.accepts_text(name)))
        })
    }

    pub(super) fn near_miss(&self, instance: Instance) -> Option<Message> {
        let name = instance.entity_name();
        if !self.names(name) {
            let supertype = || instance.entity().lineage.iter().find(|supertype| self.names(supertype));
            let as_subtype = || Some(say!("ids-subtype", entity = supertype()?.to_ascii_uppercase()));
            return self.name.near_miss(&name.to_ascii_uppercase()).or_else(as_subtype);
        }
        let wanted = self.predefined_type.as_ref().filter(|_| !self.has_predefined_type(instance))?;
        let found = types::predefined_type(instance);
        found.and_then(|found| found.names().find_map(|name| wanted.near_miss(name))).or_else(|| {
            let name = instance.text("ObjectType").filter(|name| wanted.accepts_text(name))?;
            Some(say!("ids-object-type", name = quoted(name)))
        })
    }

    pub(super) fn subtypes_left_out(&self, model: &Model) -> Option<Message> {
        let schema = model.schema();
        let named = self.name.options().iter().filter_map(|name| schema.entity(name));
        let mut left_out: Vec<(&Entity, usize)> = named
            .flat_map(|entity| &schema.family_of(entity)[1..])
            .map(|subtype| (subtype, model.range_of(subtype, false).len()))
            .filter(|&(subtype, count)| count > 0 && !self.names(subtype.name))
            .collect();
        left_out.sort_by_key(|(subtype, _)| subtype.id);
        left_out.dedup();
        let counted = left_out.iter().map(|&(subtype, count)| say!("ids-so-many", count, entity = subtype.name));
        (!left_out.is_empty()).then(|| say!("ids-subtypes-left-out", subtypes = all_of(counted)))
    }

    pub(super) fn observe(&self, instance: Instance) -> Observation {
        let entity = say!("ids-entity", entity = quoted(instance.entity_name().to_ascii_uppercase()));
        Observation::new(match types::predefined_type(instance).as_ref().and_then(|found| found.names().next()) {
            _ if self.predefined_type.is_none() => entity,
            Some(found) => say!("ids-of-predefined-type", entity, predefined = quoted(found)),
            None => say!("ids-no-predefined-type", entity),
        })
    }

    pub(super) fn wording(&self) -> Argument {
        self.predefined_type.iter().fold(self.name.wording(), |entity, predefined| {
            say!("ids-of-predefined-type", entity, predefined = predefined.wording()).into()
        })
    }
}

/// Whether any instance of any release could match the name.
pub(crate) fn is_entity_name(name: &str) -> bool {
    schema::all().any(|schema| schema.entity(name).is_some_and(|entity| !entity.is_abstract))
}
