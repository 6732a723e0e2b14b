//! Reads the six facets.

use roxmltree::Node;

use super::{Loader, Result, attribute, children, is, prose, tag};
use crate::ids::facets::{AttributeFacet, ClassificationFacet, EntityFacet, MaterialFacet, PartOfFacet, PropertyFacet};
use crate::ids::{Cardinality, Facet, Requirement, audit};
use crate::ifc::part_of::Relation;
use crate::message::say;

const COMMON_ATTRIBUTES: [&str; 7] =
    ["cardinality", "instructions", "uri", "minOccurs", "maxOccurs", "use", "location"];

/// What follows when a facet matches nothing.
#[derive(Clone, Copy, PartialEq)]
enum NoMatch {
    /// The instance gets a finding, so a mistake in the facet shows.
    Fails,
    /// Nothing is reported, so a mistake in the facet would hide findings.
    Passes,
    /// A misspelt name is always absent and passes, where a mistaken value fails whatever is present.
    PassesIfAbsent,
}

impl Loader {
    pub(super) fn applicability(&mut self, node: Node) -> Result<Facet> {
        match self.occurrence(node)? {
            Some(Cardinality::Prohibited) => {
                return self.refuse(node, say!("ids-selects-prohibited"));
            }
            Some(Cardinality::Optional) if !self.is_draft => {
                self.warn(node, say!("ids-selects-optional"));
            }
            _ => {}
        }
        self.facet(node, NoMatch::Passes)
    }

    pub(super) fn requirement(&mut self, node: Node) -> Result<Requirement> {
        let cardinality = self.occurrence(node)?.unwrap_or(Cardinality::Required);
        let no_match = match cardinality {
            Cardinality::Prohibited => NoMatch::Passes,
            Cardinality::Optional => NoMatch::PassesIfAbsent,
            Cardinality::Required => NoMatch::Fails,
        };
        Ok(Requirement {
            facet: self.facet(node, no_match)?,
            cardinality,
            uri: prose(node, "uri"),
            instructions: prose(node, "instructions"),
            line: self.line(node),
        })
    }

    fn facet(&mut self, node: Node, no_match: NoMatch) -> Result<Facet> {
        let own_attributes: &[&str] = match tag(node).to_lowercase().as_str() {
            "property" => &["dataType", "measure"],
            "partof" => &["relation", "entity"],
            _ => &[],
        };
        self.expect_attributes(node, &[&COMMON_ATTRIBUTES, own_attributes].concat())?;
        if attribute(node, "location").is_some_and(|location| location != "any") {
            return self.refuse(node, say!("ids-location"));
        }
        let facet = match tag(node).to_lowercase().as_str() {
            "entity" => Facet::Entity(self.entity(node, no_match)?),
            "attribute" => Facet::Attribute(self.attribute_facet(node)?),
            "classification" => Facet::Classification(self.classification(node)?),
            "property" => Facet::Property(self.property(node)?),
            "material" => Facet::Material(self.material(node)?),
            "partof" => Facet::PartOf(self.part_of(node, no_match)?),
            _ => {
                return self.refuse(node, say!("ids-not-a-facet", name = tag(node)));
            }
        };
        for flaw in audit::flaws(&facet) {
            let is_silent = no_match == NoMatch::Passes || (no_match == NoMatch::PassesIfAbsent && flaw.is_in_place);
            let problem = self.problem(node, flaw.message.clone());
            if flaw.matches_nothing && is_silent {
                self.doubt(problem);
            } else {
                self.warnings.push(problem);
            }
            self.remarks.push(flaw.message);
        }
        Ok(facet)
    }

    fn entity(&mut self, node: Node, no_match: NoMatch) -> Result<EntityFacet> {
        let facet = if children(node).any(|child| is(child, "simpleValue") || is(child, "restriction")) {
            // Drafts name the whole of a partOf directly.
            EntityFacet { name: self.constraint(node)?, predefined_type: None }
        } else {
            self.expect_children(node, &["name", "predefinedType"])?;
            EntityFacet {
                name: self.required_parameter(node, "name")?,
                predefined_type: self.optional_parameter(node, "predefinedType")?,
            }
        };
        Ok(self.in_upper_case(node, facet, no_match))
    }

    /// IDS 1.0 says that `IfcWall` matches nothing. Where that would hide findings, it is read as meant.
    fn in_upper_case(&mut self, node: Node, mut facet: EntityFacet, no_match: NoMatch) -> EntityFacet {
        facet.name.map_options(|name| name.trim().to_owned());
        let mixed = facet.name.options().iter().find(|name| name.contains(char::is_lowercase));
        if let Some(name) = mixed.filter(|_| !self.is_draft) {
            self.warn(node, say!("ids-entity-case", upper = name.to_uppercase(), name));
        }
        if self.is_draft || no_match == NoMatch::Passes {
            facet.name.map_options(str::to_uppercase);
        }
        facet
    }

    fn attribute_facet(&mut self, node: Node) -> Result<AttributeFacet> {
        self.expect_children(node, &["name", "value"])?;
        let mut name = self.required_parameter(node, "name")?;
        name.map_options(|name| name.trim().to_owned());
        Ok(AttributeFacet { name, value: self.optional_parameter(node, "value")? })
    }

    fn classification(&mut self, node: Node) -> Result<ClassificationFacet> {
        self.expect_children(node, &["value", "system"])?;
        let system = self.optional_parameter(node, "system")?;
        if system.is_none() && !self.is_draft {
            self.warn(node, say!("ids-any-system"));
        }
        Ok(ClassificationFacet { system, value: self.optional_parameter(node, "value")? })
    }

    fn material(&mut self, node: Node) -> Result<MaterialFacet> {
        self.expect_children(node, &["value"])?;
        Ok(MaterialFacet { value: self.optional_parameter(node, "value")?, reference: None })
    }

    fn property(&mut self, node: Node) -> Result<PropertyFacet> {
        let name = if children(node).any(|child| is(child, "name")) { "name" } else { "baseName" };
        self.expect_children(node, &["propertySet", name, "value"])?;
        let data_type = prose(node, "dataType").or_else(|| prose(node, "measure"));
        Ok(PropertyFacet {
            set: self.required_parameter(node, "propertySet")?,
            name: self.required_parameter(node, name)?,
            data_type: data_type.and_then(|written| data_type_named(&written)),
            value: self.optional_parameter(node, "value")?,
        })
    }

    fn part_of(&mut self, node: Node, no_match: NoMatch) -> Result<PartOfFacet> {
        self.expect_children(node, &["entity"])?;
        let whole = match prose(node, "entity") {
            Some(name) if children(node).next().is_none() => {
                let name = crate::ids::Constraint::exactly(&name);
                self.in_upper_case(node, EntityFacet { name, predefined_type: None }, no_match)
            }
            _ => self.entity(self.required_child(node, "entity")?, no_match)?,
        };
        let relations = attribute(node, "relation").unwrap_or_default().split_whitespace().map(|name| {
            Relation::named(name).ok_or_else(|| {
                let known = Relation::ALL.map(|relation| relation.entity().to_uppercase()).join(", ");
                self.problem(node, say!("ids-relation-unknown", name, known))
            })
        });
        Ok(PartOfFacet { whole, relations: relations.collect::<Result<_>>()? })
    }
}

/// Early drafts name a measure (`Length`), or only say that the value is a string or a number.
fn data_type_named(written: &str) -> Option<String> {
    match written.to_uppercase() {
        name if name == "STRING" || name == "NUMBER" => None,
        name if name.starts_with("IFC") => Some(name),
        name if audit::is_data_type(&format!("IFC{name}MEASURE")) => Some(format!("IFC{name}MEASURE")),
        name => Some(name),
    }
}
