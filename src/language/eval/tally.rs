//! What the elements had, where a filter has kept none of them.

use std::borrow::Cow;
use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::item::{Item, Items, Scalar};
use super::{Evaluator, Scope};
use crate::ifc::{classification, materials, properties};
use crate::language::syntax::{Clause, Having, Part, Term, Test, Value};
use crate::message::{Argument, Message, all_of, say, term};
use crate::model::{Id, Instance};

/// How many different values are named.
const NAMED: usize = 6;

impl<'m> Evaluator<'m> {
    /// `they have Name 'STEEL/S355JR' (212) and 'Concrete' (8)`, for each value that the step compares.
    pub(super) fn tally(&self, elements: &[Id]) -> Option<Message> {
        let mut clauses = self.statement.tree.root.outermost_clauses();
        // A later clause may not have been reached, and its shapes are not made only to be counted.
        let uses_shapes = |clause: &Clause| {
            let is_measured = |value: &Value| {
                matches!(&value.node, Term::Distance(..))
                    || matches!(&value.node, Term::Read(reading, _) if reading.is_measured())
            };
            Part::Value(&clause.subject.value).values().any(is_measured)
        };
        clauses.truncate(1 + clauses.iter().skip(1).take_while(|clause| !uses_shapes(clause)).count());
        clauses
            .retain(|clause| !matches!(clause.test, Test::Spatial(_) | Test::LeadsBack) && !clause.spans_selection());
        clauses.dedup_by(|one, other| one.subject.value == other.subject.value && one.having == other.having);
        let found = Vec::from_iter(clauses.into_iter().map(|clause| self.tally_of(clause, elements)));
        (!found.is_empty()).then(|| say!("they-have", found = all_of(found)))
    }

    fn tally_of(&self, clause: &'m Clause, elements: &[Id]) -> Message {
        let mut counts = BTreeMap::<_, (usize, Item)>::new();
        for element in elements.iter().map(|&id| self.element(id)) {
            let scope = Scope { is_repeat: true, ..Scope::of(&element, true) };
            let subjects = self.value(&clause.subject.value, scope).unwrap_or_default();
            let mut values = Vec::from_iter(
                subjects
                    .iter()
                    .flat_map(|subject| compared(clause, subject))
                    .filter_map(|value| Some((value.key(false)?, value))),
            );
            values.sort_by(|(one, _), (other, _)| one.cmp(other));
            values.dedup_by(|(one, _), (other, _)| one == other);
            for (key, value) in values {
                counts.entry(key).or_insert((0, value)).0 += 1;
            }
        }
        let what = match &clause.having {
            Some(Having::Property { name, .. }) => name.into(),
            Some(Having::Classification { .. }) => term("classification"),
            Some(Having::Material { .. }) => term("material"),
            _ if clause.subject.value.node == Term::It => term("class"),
            _ => self.label(&clause.subject.value),
        };
        let mut values = Vec::from_iter(counts.into_values());
        if let [(_, least), .., (_, most)] = &values[..]
            && values.len() > NAMED
            && least.number().zip(most.number()).is_some_and(|((_, one), (_, other))| one == other)
        {
            return say!("values-from-to", what, least = self.shown(least, clause), most = self.shown(most, clause));
        }
        values.sort_by_key(|(count, _)| Reverse(*count));
        let more = values.len().saturating_sub(NAMED);
        let named = values
            .iter()
            .take(NAMED)
            .map(|(count, value)| say!("value-count", value = self.shown(value, clause), count = *count));
        let listed =
            Vec::from_iter(named.chain((more > 0).then(|| say!("list-more", count = more))).map(Argument::from));
        if listed.is_empty() {
            say!("no-such-values", what)
        } else {
            say!("values-found", what, values = all_of(listed))
        }
    }
}

/// What a clause looks at in one of its subjects.
fn compared<'m>(clause: &Clause, subject: &Item<'m>) -> Items<'m> {
    let Some(instance) = subject.instance() else { return Items::from_buf([subject.clone()]) };
    let texts = |texts: &mut dyn Iterator<Item = Cow<'m, str>>| texts.map(|text| Scalar::text(text).into()).collect();
    match &clause.having {
        Some(Having::Material { .. }) => texts(&mut materials::names_of(instance)),
        Some(Having::Classification { .. }) => {
            texts(&mut classification::classifications(instance).into_iter().filter_map(|reference| reference.code()))
        }
        Some(Having::Property { name, set, .. }) => values_of(instance, name, set),
        _ => Items::from_buf([Scalar::Class(instance).into()]),
    }
}

fn values_of<'m>(owner: Instance<'m>, name: &str, set: &str) -> Items<'m> {
    let sets = properties::own_sets(owner).chain(properties::inherited_sets(owner)).filter(|found| found.name() == set);
    let property = sets.flat_map(|set| set.properties()).find(|property| property.is_named(name));
    property.and_then(|property| super::read::items_of(property).ok()).unwrap_or_default()
}
