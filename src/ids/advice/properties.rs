//! A property facet against the standard sets of one schema.

use super::{Target, values};
use crate::ids::facets::PropertyFacet;
use crate::ifc::standard_sets::{MemberDefinition, SetDefinition};
use crate::message::{Message, either, quoted, say};
use crate::schema::{Entity, Type};

impl Target<'_> {
    pub(super) fn property(&self, facet: &PropertyFacet) -> Vec<Message> {
        let mut objections = Vec::new();
        if let Some(data_type) = &facet.data_type {
            let place = (0..).zip(self.schema.types()).find(|(_, named)| named.name.eq_ignore_ascii_case(data_type));
            match (place, &facet.value) {
                (None, _) => objections.push(say!("ids-data-type-absent", data_type)),
                (Some((id, _)), Some(value)) => {
                    objections = values::objections(self.schema, &[&Type::Named(id)], value, data_type.into())
                }
                (Some(_), None) => {}
            }
        }
        for name in facet.set.options().iter().filter(|name| name.starts_with("Pset_") || name.starts_with("Qto_")) {
            match self.sets.iter().find_map(|sets| sets.named(name)) {
                Some(set) => objections.extend(self.in_standard_set(facet, name, set)),
                None => objections.extend(self.unknown_set(name)),
            }
        }
        objections
    }

    /// IFC2X3 has no quantity sets, and so reserves no names for them.
    fn unknown_set(&self, name: &str) -> Option<Message> {
        let (prefix, _) = name.split_once('_')?;
        let known =
            Vec::from_iter(self.sets.iter().flat_map(|sets| sets.names()).filter(|known| known.starts_with(prefix)));
        (!known.is_empty()).then(|| say!("ids-set-not-standard", set = quoted(name), prefix, hint = hint(name, known)))
    }

    fn in_standard_set(&self, facet: &PropertyFacet, name: &str, definition: &SetDefinition) -> Vec<Message> {
        let (mut objections, set) = (Vec::new(), &quoted(name));
        if !self.is_meant_by(definition) {
            let entities = either(definition.applies_to.iter().map(|(entity, _)| entity));
            objections.push(say!("ids-set-for-others", set, entities));
        }
        let members = Vec::from_iter(definition.members.iter().filter(|member| facet.name.accepts_text(&member.name)));
        // With several sets, each needs only some of the names.
        if facet.set.options().len() == 1 || members.is_empty() {
            let known = || definition.members.iter().map(|member| member.name.as_str());
            let absent = facet.name.options().iter().filter(|name| !known().any(|known| known == *name));
            objections
                .extend(absent.map(|name| say!("ids-set-lacks", set, name = quoted(name), hint = hint(name, known()))));
        }
        if members.is_empty() && facet.name.options().is_empty() {
            objections.push(say!("ids-set-lacks", set, name = facet.name.wording(), hint = ""));
        }
        if let [member] = members[..] {
            objections.extend(other_data_type(facet, set, member).into_iter().chain(other_values(facet, set, member)));
        }
        objections
    }

    /// The tables often name only the occurrence or only the type, and mean both. IFC2X3's general occurrences, such
    /// as `IfcFlowTerminal`, have the sets of whatever type they are given.
    fn is_meant_by(&self, set: &SetDefinition) -> bool {
        let Some(entities) = &self.entities else { return true };
        let family = |entity: &'static Entity| {
            let occurrence =
                ["Type", "Style"].iter().find_map(|ending| self.schema.entity(entity.name.strip_suffix(ending)?));
            self.with_types(entity).chain(occurrence)
        };
        let meant = set.applies_to.iter().filter_map(|(name, _)| self.schema.entity(name));
        let meant = Vec::from_iter(meant.flat_map(|entity| self.with_types(entity)));
        meant.is_empty()
            || entities
                .iter()
                .flat_map(|&entity| family(entity))
                .any(|entity| meant.iter().any(|meant| entity.is_a(meant)))
    }
}

fn other_data_type(facet: &PropertyFacet, set: &str, member: &MemberDefinition) -> Option<Message> {
    let standard = match member.entity.as_str() {
        "IfcPropertySingleValue" => member.allowed.first()?.clone(),
        "IfcPropertyEnumeratedValue" => "IfcLabel".to_owned(),
        quantity => format!("Ifc{}Measure", quantity.strip_prefix("IfcQuantity")?.replace("Weight", "Mass")),
    };
    let given = facet.data_type.as_ref().filter(|given| !given.eq_ignore_ascii_case(&standard))?;
    Some(say!("ids-set-other-type", set, name = quoted(&member.name), standard = standard.to_ascii_uppercase(), given))
}

fn other_values(facet: &PropertyFacet, set: &str, member: &MemberDefinition) -> Option<Message> {
    if member.entity != "IfcPropertyEnumeratedValue" || member.allowed.is_empty() {
        return None;
    }
    let others = Vec::from_iter(
        facet.value.as_ref()?.options().iter().filter(|option| !member.allowed.contains(option)).map(quoted),
    );
    let (name, allowed) = (quoted(&member.name), either(&member.allowed));
    (!others.is_empty()).then(|| say!("ids-set-other-values", set, name, others = either(others), allowed))
}

fn hint<'k>(name: &str, known: impl IntoIterator<Item = &'k str>) -> Option<Message> {
    const FARTHEST: usize = 2;
    let distance = |known: &str| strsim::osa_distance(&name.to_lowercase(), &known.to_lowercase());
    let (distance, nearest) = known.into_iter().map(|known| (distance(known), known)).min()?;
    (distance <= FARTHEST).then(|| say!("nearest-is", name = nearest))
}
