//! Facets against the entities, attributes and relationships of one schema.

use super::{Target, values};
use crate::ids::facets::{AttributeFacet, EntityFacet, PartOfFacet};
use crate::ifc::part_of::Relation;
use crate::message::{Message, either, quoted, say};
use crate::schema::{Entity, Release};

/// What `IfcRelAssociatesClassification`, a classification of materials or an external reference can be about.
const CLASSIFIABLE: [(&str, &str); 4] = [
    ("IfcRelAssociates", "RelatedObjects"),
    ("IfcMaterialClassificationRelationship", "ClassifiedMaterial"),
    ("IfcExternalReferenceRelationship", "RelatedResourceObjects"),
    ("IfcConstraintClassificationRelationship", "ClassifiedConstraint"),
];

impl Target<'_> {
    pub(super) fn entity(&self, facet: &EntityFacet) -> Vec<Message> {
        let (schema, entities) = (self.schema, facet.entities(self.schema));
        // One list of names often serves several schemas, so only a list of which none is left is a mistake.
        if entities.is_empty() {
            let is_in_lower_case = facet.name.options().iter().any(|name| name.contains(char::is_lowercase));
            return Vec::from_iter((!is_in_lower_case).then(|| say!("ids-entity-absent", name = facet.name.wording())));
        }
        let Some(wanted) = &facet.predefined_type else { return Vec::new() };
        let mut known = Vec::new();
        for entity in entities.iter().flat_map(|&entity| self.with_types(entity)) {
            let attribute = entity.position("PredefinedType").map(|position| &entity.attributes[position]);
            known.extend(
                attribute
                    .and_then(|attribute| values::enumeration(schema, attribute.ty))
                    .into_iter()
                    .flatten()
                    .copied(),
            );
        }
        known.sort_unstable();
        known.dedup();
        // In IFC2X3 an occurrence may have a type of any entity, and takes its predefined type from that.
        let is_open = known.contains(&"USERDEFINED") || schema.release == Release::Ifc2x3;
        let objection = |option: &String| match known.iter().find(|known| known.eq_ignore_ascii_case(option)) {
            Some(known) => (known != option).then(|| say!("ids-predefined-type-case", option = quoted(option), known)),
            None => {
                (!is_open).then(|| say!("ids-predefined-type-absent", option = quoted(option), known = either(&known)))
            }
        };
        wanted.options().iter().filter(|option| !option.is_empty()).filter_map(objection).collect()
    }

    /// An entity, and those of the types that it may have.
    pub(super) fn with_types(&self, entity: &'static Entity) -> impl Iterator<Item = &'static Entity> + use<> {
        let (schema, name) =
            (self.schema, entity.name.trim_end_matches("StandardCase").trim_end_matches("ElementedCase"));
        let types = ["Type", "Style"].into_iter().filter_map(move |ending| schema.entity(format!("{name}{ending}")));
        std::iter::once(entity).chain(types.flat_map(|entity| schema.family_of(entity)))
    }

    pub(super) fn attribute(&self, facet: &AttributeFacet) -> Vec<Message> {
        let entities = self.entities.clone().unwrap_or_else(|| self.schema.entities().iter().collect());
        let all = entities.iter().flat_map(|entity| &entity.attributes);
        let named = all.filter(|attribute| !attribute.derived && facet.name.accepts_text(attribute.name));
        let types = Vec::from_iter(named.map(|attribute| attribute.ty));
        match &facet.value {
            _ if types.is_empty() => vec![say!("ids-attribute-absent", name = facet.name.wording())],
            Some(value) => values::objections(self.schema, &types, value, facet.name.wording()),
            None => Vec::new(),
        }
    }

    pub(super) fn part_of(&self, facet: &PartOfFacet) -> Vec<Message> {
        let relations = if facet.relations.is_empty() { &Relation::ALL[..] } else { &facet.relations };
        let routes = || relations.iter().map(|relation| relation.route());
        let by = || either(relations.iter().map(|relation| relation.entity()));
        let (mut objections, wholes) = (self.entity(&facet.whole), facet.whole.entities(self.schema));
        if !wholes.is_empty() && !routes().any(|(link, _, whole)| self.may_hold(link, whole, &wholes)) {
            objections.push(say!("ids-no-such-whole", whole = facet.whole.name.wording(), relations = by()));
        }
        if self.entities.as_ref().is_some_and(|parts| !routes().any(|(link, part, _)| self.may_hold(link, part, parts)))
        {
            objections.push(say!("ids-no-such-part", relations = by()));
        }
        objections
    }

    pub(super) fn classification(&self) -> Option<Message> {
        let entities = self.entities.as_ref()?;
        let is_classifiable = CLASSIFIABLE.iter().any(|(link, attribute)| self.may_hold(link, attribute, entities));
        (!is_classifiable).then(|| say!("ids-not-classifiable"))
    }

    /// Whether an attribute of a relationship can refer to any of some entities.
    fn may_hold(&self, link: &str, attribute: &str, entities: &[&Entity]) -> bool {
        let ty = self.schema.entity(link).and_then(|link| Some(link.attributes[link.position(attribute)?].ty));
        ty.is_some_and(|ty| entities.iter().any(|entity| self.schema.may_hold(ty, entity)))
    }
}
