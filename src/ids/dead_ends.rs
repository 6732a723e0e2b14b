//! Specifications that no model can make apply, or that no applicable instance can pass.

use super::facets::{AttributeFacet, EntityFacet};
use super::{Cardinality, Constraint, Facet, Problem, Requirement, Specification, audit, check};
use crate::message::{Lang, Message, either, say};
use crate::schema::{self, Entity, Schema};

/// What is wrong with a specification as a whole, beyond the warnings of loading it.
pub(crate) fn dead_ends(specification: &Specification) -> Vec<Problem> {
    let mut problems: Vec<Problem> = specification.doubt.iter().cloned().collect();
    let name = specification.title(Lang::ENGLISH);
    let entities: Vec<&Entity> = schema::all()
        .flat_map(|schema| schema.entities())
        .filter(|entity| !entity.is_abstract && specification.applicability.iter().all(|facet| admits(facet, entity)))
        .collect();
    if entities.is_empty() && problems.is_empty() {
        let message = format!("'{name}' can never apply: no entity meets all of its applicability");
        problems.push(Problem { line: specification.line, message: message.into() });
    }
    for (place, requirement) in specification.requirements.iter().enumerate().filter(|_| !entities.is_empty()) {
        let earlier = &specification.requirements[..place];
        problems.extend(impossible(requirement, &entities, earlier, &specification.applicability).map(|cause| {
            Problem { line: requirement.line, message: format!("'{name}' can never pass: {cause}").into() }
        }));
    }
    problems
}

/// The attribute facets that report nothing when they do not match, and whose attribute no entity of the
/// applicability has in any of the schemas. Each comes with its line.
pub(super) fn lacking_attributes<'s>(
    specification: &'s Specification,
    schemas: impl Iterator<Item = &'static Schema> + Clone + 's,
) -> impl Iterator<Item = (usize, Message)> + 's {
    let scope: Vec<&Facet> =
        specification.applicability.iter().filter(|facet| matches!(facet, Facet::Entity(_))).collect();
    let selecting = specification.applicability.iter().map(|facet| (specification.line, facet));
    let lenient = specification.requirements.iter().filter(|one| one.cardinality != Cardinality::Required);
    selecting.chain(lenient.map(|one| (one.line, &one.facet))).filter_map(move |(line, facet)| {
        let Facet::Attribute(attribute) = facet else { return None };
        let all = schemas.clone().flat_map(Schema::entities);
        let mut meant = all.filter(|entity| scope.iter().all(|facet| admits(facet, entity))).peekable();
        if scope.is_empty() || meant.peek().is_none() || meant.any(|entity| has_attribute(attribute, entity)) {
            return None;
        }
        let (scope, name) = (check::scope(&scope), attribute.name.wording());
        let schemas = either(schemas.clone().map(|schema| schema.identifier));
        Some((line, say!("ids-entity-lacks", scope, name, schemas)))
    })
}

fn has_attribute(facet: &AttributeFacet, entity: &Entity) -> bool {
    entity.attributes.iter().any(|own| !own.derived && facet.name.accepts_text(own.name))
}

fn impossible(
    requirement: &Requirement,
    entities: &[&Entity],
    earlier: &[Requirement],
    applicability: &[Facet],
) -> Option<String> {
    let facet = &requirement.facet;
    let earlier_is =
        |cardinality| earlier.iter().any(|other| other.cardinality == cardinality && other.facet == *facet);
    match requirement.cardinality {
        Cardinality::Required if earlier_is(Cardinality::Prohibited) => {
            Some("it requires what it also prohibits".into())
        }
        Cardinality::Required => match audit::flaws(facet).into_iter().find(|flaw| flaw.matches_nothing) {
            Some(flaw) => Some(flaw.message.to_string()),
            None => (!entities.iter().any(|entity| admits(facet, entity)))
                .then(|| format!("nothing that it applies to can have {}", requirement.expectation())),
        },
        Cardinality::Prohibited if earlier_is(Cardinality::Required) => {
            Some("it prohibits what it also requires".into())
        }
        Cardinality::Prohibited if applicability.contains(facet) => Some("it prohibits what it applies to".into()),
        Cardinality::Prohibited | Cardinality::Optional => None,
    }
}

/// Whether some instance of an entity could match a facet.
fn admits(facet: &Facet, entity: &Entity) -> bool {
    let value_fits = |value: &Option<Constraint>| !value.as_ref().is_some_and(Constraint::accepts_nothing);
    match facet {
        Facet::Entity(EntityFacet { name, .. }) => name.accepts_text(&entity.name.to_ascii_uppercase()),
        Facet::Attribute(facet) => value_fits(&facet.value) && has_attribute(facet, entity),
        Facet::Property(facet) => value_fits(&facet.value),
        Facet::Material(_) | Facet::PartOf(_) => entity.is_named("IfcRoot"),
        Facet::Classification(_) => true,
    }
}
