//! From the words of a facet to the facet of IDS that they mean.

use std::collections::BTreeSet;

use super::resolve::pattern;
use super::syntax::{Accepted, Having};
use crate::engine::Comparison;
use crate::ids::facets::{ClassificationFacet, EntityFacet, MaterialFacet, PartOfFacet, PropertyFacet};
use crate::ids::{Constraint, Facet, Side, audit};
use crate::ifc::part_of::Relation;
use crate::message::{Message, say};
use crate::schema::{self, Kinds};

/// Refuses a facet that can match nothing.
pub fn of(having: &Having) -> Result<Facet, Message> {
    let facet = match having {
        Having::Material { value, uris } => {
            Facet::Material(MaterialFacet { value: constraint(value)?, reference: one_of(uris) })
        }
        Having::Property { name, set, data_type, value, bound } => {
            if data_type.is_none() {
                refuse_capitalised_truth(&value.options)?;
            }
            Facet::Property(PropertyFacet {
                set: Constraint::exactly(set),
                name: Constraint::exactly(name),
                data_type: data_type.as_deref().map(str::to_ascii_uppercase),
                value: bound.as_ref().map_or_else(|| constraint(value), |bound| bounded(bound).map(Some))?,
            })
        }
        Having::Classification { value, systems } => {
            Facet::Classification(ClassificationFacet { system: one_of(systems), value: constraint(value)? })
        }
        Having::Whole { entities, subtypes, predefined_types, relations } => {
            let whole = EntityFacet { name: names(entities, *subtypes), predefined_type: one_of(predefined_types) };
            let relation = |name: &String| Relation::named(name).ok_or_else(|| say!("not-a-part-relation", name));
            Facet::PartOf(PartOfFacet { whole, relations: relations.iter().map(relation).collect::<Result<_, _>>()? })
        }
    };
    let flaw = audit::flaws(&facet).into_iter().find(|flaw| flaw.matches_nothing);
    flaw.map_or(Ok(facet), |flaw| Err(flaw.message))
}

/// With no data type to go by, 'TRUE' could be a label, but far more often means a boolean that it would never match.
fn refuse_capitalised_truth(options: &[String]) -> Result<(), Message> {
    let capitalised = options.iter().find(|value| ["TRUE", "True", "FALSE", "False"].contains(&value.as_str()));
    capitalised.map_or(Ok(()), |value| Err(say!("capitalised-truth", value, lower = value.to_lowercase())))
}

/// Unlike IDS, a step that names an entity means its subtypes too.
fn names(entities: &[String], subtypes: bool) -> Constraint {
    let mut names = BTreeSet::new();
    for name in entities {
        names.insert(name.as_str());
        for schema in schema::all().filter(|_| subtypes) {
            Kinds::named(schema, &[name], true).names().for_each(|name| _ = names.insert(name));
        }
    }
    Constraint::one_of(names.into_iter().map(str::to_ascii_uppercase))
}

fn one_of(options: &[String]) -> Option<Constraint> {
    (!options.is_empty()).then(|| Constraint::one_of(options))
}

fn constraint(accepted: &Accepted) -> Result<Option<Constraint>, Message> {
    let mut constraint = one_of(&accepted.options);
    if let Some(source) = &accepted.pattern {
        constraint.get_or_insert_default().add_pattern(pattern(source, false)?);
    }
    Ok(constraint)
}

fn bounded((comparison, limit): &(Comparison, String)) -> Result<Constraint, Message> {
    let side = match [-1, 0, 1].map(|found| comparison.holds(found, 0)) {
        [false, true, false] => return Ok(Constraint::exactly(limit)),
        [false, true, true] => Side::AtLeast,
        [false, false, true] => Side::Above,
        [true, true, false] => Side::AtMost,
        [true, false, false] => Side::Below,
        _ => return Err(say!("rule-a-value-out")),
    };
    let mut constraint = Constraint::default();
    constraint.add_bound(side, limit).map(|()| constraint)
}
