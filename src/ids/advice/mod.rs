//! What `lint` warns of in a specification that runs all the same: where it departs from the schemas that it names,
//! from their standard sets, or from what the IDS manual allows. None of this bears on a verdict.

mod properties;
mod schema;
mod values;

use std::sync::Arc;

use super::facets::PropertyFacet;
use super::{Cardinality, Constraint, Facet, Problem, Specification, audit};
use crate::ifc::standard_sets::StandardSets;
use crate::message::{Message, all_of, say};
use crate::schema::{Entity, Release, Schema};

/// A specification under one of the schemas that it is for.
struct Target<'s> {
    schema: &'static Schema,
    /// The entities that its applicability names; `None` if it names none that the schema has.
    entities: Option<Vec<&'static Entity>>,
    sets: &'s [Arc<StandardSets>],
}

/// `standard_sets` gives the property sets and quantity sets of a release.
pub(crate) fn advice(
    specification: &Specification,
    standard_sets: fn(Release) -> &'static [Arc<StandardSets>],
) -> Vec<Problem> {
    let target = |&release: &Release| {
        let schema = release.schema();
        let named = specification.applicability.iter().find_map(|facet| match facet {
            Facet::Entity(facet) => Some(facet.entities(schema)),
            _ => None,
        });
        Target { schema, entities: named.filter(|named| !named.is_empty()), sets: standard_sets(release) }
    };
    let targets = Vec::from_iter(specification.releases.iter().map(target));
    let selecting = specification.applicability.iter().map(|facet| (specification.line, facet, None));
    let required = specification
        .requirements
        .iter()
        .map(|requirement| (requirement.line, &requirement.facet, Some(requirement.cardinality)));

    let mut problems = Vec::new();
    // A facet that is plainly wrong has had its warning at loading.
    for (line, facet, cardinality) in selecting.chain(required).filter(|(_, facet, _)| audit::flaws(facet).is_empty()) {
        let messages = against_manual(facet, cardinality).into_iter().chain(against_schemas(facet, &targets));
        problems.extend(messages.map(|message| Problem { line, message }));
    }
    if specification.cardinality == Cardinality::Optional
        && specification.requirements.is_empty()
        && specification.doubt.is_none()
    {
        problems.push(Problem { line: specification.line, message: say!("ids-checks-nothing") });
    }
    problems
}

/// What several schemas object to alike is said once.
fn against_schemas(facet: &Facet, targets: &[Target]) -> Vec<Message> {
    let mut objections: Vec<(Message, Vec<&str>)> = Vec::new();
    for target in targets {
        let found = match facet {
            Facet::Entity(facet) => target.entity(facet),
            Facet::Attribute(facet) => target.attribute(facet),
            Facet::Property(facet) => target.property(facet),
            Facet::PartOf(facet) => target.part_of(facet),
            Facet::Classification(_) => Vec::from_iter(target.classification()),
            Facet::Material(_) => Vec::new(),
        };
        for objection in found {
            match objections.iter_mut().find(|(earlier, _)| *earlier == objection) {
                Some((_, schemas)) => schemas.push(target.schema.identifier),
                None => objections.push((objection, vec![target.schema.identifier])),
            }
        }
    }
    objections
        .into_iter()
        .map(|(objection, schemas)| say!("ids-in-schemas", schemas = all_of(schemas), objection))
        .collect()
}

/// `cardinality` is `None` in the applicability.
fn against_manual(facet: &Facet, cardinality: Option<Cardinality>) -> Vec<Message> {
    let is_blank = |constraint: &Constraint| {
        let mut texts = constraint
            .options()
            .iter()
            .map(String::as_str)
            .chain(constraint.patterns().iter().map(super::Pattern::source));
        texts.any(str::is_empty)
    };
    let has_blank = facet.constraints().any(|(constraint, _)| is_blank(constraint));
    let asks_only_for_presence = match facet {
        Facet::Attribute(facet) => facet.value.is_none(),
        Facet::Material(facet) => facet.value.is_none(),
        Facet::Classification(facet) => facet.value.is_none(),
        Facet::Property(facet) => facet.value.is_none() && facet.data_type.is_none(),
        Facet::Entity(_) | Facet::PartOf(_) => false,
    };
    let of_cardinality = match (facet, cardinality) {
        (_, Some(Cardinality::Optional)) if asks_only_for_presence => Some(say!("ids-optional-without-value")),
        (Facet::Property(PropertyFacet { data_type: Some(data_type), .. }), Some(Cardinality::Prohibited)) => {
            Some(say!("ids-prohibited-with-type", data_type))
        }
        (
            Facet::Property(PropertyFacet { data_type: None, value: Some(_), .. }),
            Some(Cardinality::Required | Cardinality::Optional),
        ) => Some(say!("ids-value-without-type")),
        _ => None,
    };
    has_blank.then(|| say!("ids-blank-value")).into_iter().chain(of_cardinality).collect()
}

#[cfg(test)]
mod tests;
