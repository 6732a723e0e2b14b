//! Finds the values of the defined types that have clauses, in attributes, lists and selects.

use rustc_hash::FxHashMap;

use super::clause::Declared;
use super::quality::Quality;
use super::subject::{Context, Subject};
use super::wording;
use super::{Found, in_batches};
use crate::message::{Message, say};
use crate::model::Value;
use crate::schema::{Definition, Entity, Schema, Type};

/// What there is to check in a value.
enum Check {
    /// Those of its type, and of the types that its type is defined as; and what applies to its members.
    Clauses(Vec<usize>, Option<Box<Check>>),
    /// A select, whose value names its type.
    Named,
}

struct Checks<'c> {
    schema: &'c Schema,
    clauses: &'c [Declared<Quality>],
    by_keyword: FxHashMap<String, Check>,
}

/// Where a value stands.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Place {
    Attribute,
    Select,
    List,
}

/// The first value of an attribute that breaks a clause, and how many more do.
struct Offence<'m> {
    clause: usize,
    value: Value<'m>,
    place: Place,
    more: usize,
}

pub fn breaches(context: &Context, clauses: &[Declared<Quality>]) -> Vec<Found> {
    let checks = Checks::new(context.model.schema(), clauses);
    let plan = |entity: &Entity| {
        let attributes = entity.attributes.iter().enumerate();
        let checked = attributes.filter_map(|(position, attribute)| Some((position, checks.of(attribute.ty)?)));
        Some(Vec::from_iter(checked)).filter(|checked| !checked.is_empty())
    };
    in_batches(context.model, plan, |checked, id, found| {
        let it = context.judged(id);
        for (position, check) in checked {
            let mut offences = Vec::new();
            checks.apply(check, it, it.at(*position).unwrap_or(Value::Null), Place::Attribute, &mut offences);
            let attribute = it.instance.entity().attributes[*position].name;
            found.extend(offences.iter().map(|offence| (offence.clause, id, checks.message(attribute, offence))));
        }
    })
}

impl<'c> Checks<'c> {
    fn new(schema: &'c Schema, clauses: &'c [Declared<Quality>]) -> Checks<'c> {
        let mut checks = Checks { schema, clauses, by_keyword: FxHashMap::default() };
        let named =
            schema.types().iter().zip(0..).filter(|(named, _)| matches!(named.definition, Definition::Defined(_)));
        let checked = named.filter_map(|(named, id)| checks.of(&Type::Named(id)).map(|check| (named.name, check)));
        checks.by_keyword = checked.map(|(name, check)| (name.to_ascii_uppercase(), check)).collect();
        checks
    }

    /// This follows the nesting of the schema's types, and so does `apply`.
    fn of(&self, ty: &Type) -> Option<Check> {
        let named = match ty {
            Type::Aggregate(list) => return Some(Check::Clauses(Vec::new(), Some(Box::new(self.of(&list.member)?)))),
            Type::Named(id) => self.schema.type_by_id(*id),
            _ => return None,
        };
        let (mut clauses, members) = match &named.definition {
            Definition::Select(members) => {
                return members.iter().any(|member| self.of(member).is_some()).then_some(Check::Named);
            }
            Definition::Enumeration(_) => return None,
            Definition::Defined(inner) => match self.of(inner) {
                Some(Check::Clauses(clauses, members)) => (clauses, members),
                _ => (Vec::new(), None),
            },
        };
        clauses.extend((0..self.clauses.len()).filter(|&clause| self.clauses[clause].owner == named.name));
        (!clauses.is_empty() || members.is_some()).then_some(Check::Clauses(clauses, members))
    }

    fn apply<'m>(&self, check: &Check, it: Subject<'m>, value: Value<'m>, place: Place, to: &mut Vec<Offence<'m>>) {
        match (check, value) {
            (Check::Named, Value::Typed(typed)) => {
                if let Some(check) = self.by_keyword.get(typed.keyword()) {
                    self.apply(check, it, typed.value(), place.max(Place::Select), to);
                }
            }
            (Check::Named, _) | (_, Value::Null) => {}
            (Check::Clauses(clauses, members), value) => {
                for &clause in clauses.iter().filter(|&&clause| self.clauses[clause].requirement().refuses(it, &value))
                {
                    match to.iter_mut().find(|offence| offence.clause == clause) {
                        Some(offence) => offence.more += 1,
                        None => to.push(Offence { clause, value: value.clone(), place, more: 0 }),
                    }
                }
                if let Some(check) = members {
                    value.members().for_each(|member| self.apply(check, it, member, Place::List, to));
                }
            }
        }
    }

    fn message(&self, attribute: &str, offence: &Offence) -> Message {
        let clause = &self.clauses[offence.clause];
        let (quality, attribute) = (clause.requirement().wording(), wording::attribute(attribute));
        let value = wording::and_more(wording::value(&offence.value), offence.more);
        match offence.place {
            Place::Select => say!("clause-typed-value", attribute, value, owner = clause.owner, quality),
            Place::List => say!("clause-listed-value", attribute, value, quality),
            Place::Attribute => say!("clause-plain-value", attribute, value, quality),
        }
    }
}
