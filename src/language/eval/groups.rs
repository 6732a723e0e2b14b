//! `unique` and `identical`, which compare each selected element with the others.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::equality::{self, Key};
use super::item::{Gap, Item, Scalar};
use super::truth::Truth;
use super::{Evaluated, Evaluator, NamedModel, Scope};
use crate::engine::World;
use crate::language::Statement;
use crate::language::syntax::{Clause, Test};
use crate::model::{Id, Identity, Model};

/// For each such clause by its id, the selected elements of all models in their groups.
#[derive(Default)]
pub struct Groups(FxHashMap<usize, Grouping>);

struct Grouping {
    /// Those of one element follow each other.
    entries: Vec<Entry>,
    first_entry: FxHashMap<Identity, usize>,
    groups: Vec<Group>,
}

/// One value of one element, kept beyond the evaluation that found it.
pub struct Entry {
    pub model: Arc<Model>,
    pub element: Id,
    pub key: Key,
    group: usize,
}

/// For `unique`, the entries with one value and the same keys after `per`. For `identical`, those with the same keys.
struct Group {
    count: usize,
    /// For `unique` the first two. For `identical` the least and the greatest, or the first and one that differs.
    samples: [usize; 2],
}

type Row = SmallVec<[Key; 2]>;

impl Groups {
    pub fn of(statement: &Statement, worlds: &[World], models: &[NamedModel]) -> Evaluated<Groups> {
        let (mut groups, none) = (Groups::default(), Groups::default());
        for (id, clause) in statement.root().clauses().filter(|(_, clause)| clause.spans_selection()) {
            let (mut entries, mut rows) = (Vec::new(), Vec::new());
            for (world, named) in worlds.iter().zip(models) {
                let evaluator = Evaluator::new(statement, named, models, &none);
                let mut ids =
                    world.members().map(|member| Ok(member.expect_instance()?.id())).collect::<Evaluated<Vec<Id>>>()?;
                ids.sort_unstable();
                ids.dedup();
                for element in ids {
                    let found =
                        evaluator.rows(clause, element).map_err(|reason| reason.about(named.0.instance(element)))?;
                    for (key, row) in found {
                        entries.push(Entry { model: named.0.clone(), element, key, group: 0 });
                        rows.push(row);
                    }
                }
            }
            groups.0.insert(id, Grouping::of(entries, &rows, clause.test));
        }
        Ok(groups)
    }
}

impl Grouping {
    fn of(mut entries: Vec<Entry>, rows: &[Row], test: Test) -> Grouping {
        let mut groups = Vec::new();
        for class in equality::classes(rows) {
            class.iter().for_each(|&place| entries[place].group = groups.len());
            let samples = match test {
                Test::Unique => [class[0], *class.get(1).unwrap_or(&class[0])],
                _ => extremes(&entries, &class),
            };
            groups.push(Group { count: class.len(), samples });
        }
        let first_entry = entries.iter().enumerate().rev().map(|(place, entry)| (entry.identity(), place)).collect();
        Grouping { entries, first_entry, groups }
    }
}

impl Entry {
    fn identity(&self) -> Identity {
        self.model.instance(self.element).identity()
    }

    pub fn number(&self) -> Option<Item<'static>> {
        if let Key::Number(dimension, number) = self.key {
            Some(Scalar::Number(number.number(), dimension).into())
        } else {
            None
        }
    }
}

/// Two entries that differ if any do: of numbers, the least and the greatest.
fn extremes(entries: &[Entry], class: &[usize]) -> [usize; 2] {
    let key = |place: &usize| &entries[*place].key;
    if class.iter().all(|place| matches!(key(place), Key::Number(..))) {
        let (least, greatest) =
            (class.iter().min_by_key(|place| key(place)), class.iter().rev().max_by_key(|place| key(place)));
        return [least, greatest].map(|place| place.copied().unwrap_or_default());
    }
    let row = |place| {
        let mut row = Row::new();
        key(place).clone().spread_into(&mut row);
        row
    };
    let values = equality::classes(&Vec::from_iter(class.iter().map(row)));
    let other = values.iter().map(|same| same[0]).filter(|&first| first > 0).min();
    [class[0], class[other.unwrap_or(0)]]
}

impl<'m> Evaluator<'m> {
    /// Each value of an element, with the row that decides its group.
    fn rows(&self, clause: &'m Clause, element: Id) -> Evaluated<Vec<(Key, Row)>> {
        let item = self.element(element);
        let (scope, mut rows) = (Scope::of(&item, false), Vec::new());
        for key in self.value(&clause.subject.value, scope)?.iter().filter_map(|value| value.key(clause.any_case)) {
            let Ok(mut row) = self.keys_after_per(clause, scope)? else { break };
            if clause.test == Test::Unique {
                key.clone().spread_into(&mut row);
            }
            rows.push((key, row));
        }
        Ok(rows)
    }

    /// Or else what the clause comes to, since one of them is missing.
    fn keys_after_per(&self, clause: &'m Clause, scope: Scope<'_, 'm>) -> Evaluated<Result<Row, Truth<'m>>> {
        let mut row = Row::new();
        for operand in &clause.operands {
            let value = self.single(&operand.value, scope)?;
            let Some(key) = value.key(clause.any_case) else { return Ok(Err(Truth::lacking(operand, &value))) };
            key.spread_into(&mut row);
        }
        Ok(Ok(row))
    }

    /// The size of the group that a value of the element is in, and its two samples.
    pub(super) fn group(
        &self,
        id: usize,
        clause: &Clause,
        item: &Item,
        scope: Scope,
    ) -> Option<(usize, [&'m Entry; 2])> {
        let (grouping, element, key) =
            (self.groups.0.get(&id)?, scope.it.instance()?.identity(), item.key(clause.any_case)?);
        let mut of_element = grouping.entries[*grouping.first_entry.get(&element)?..]
            .iter()
            .take_while(|entry| entry.identity() == element);
        let group = &grouping.groups[of_element.find(|entry| entry.key == key)?.group];
        Some((group.count, group.samples.map(|place| &grouping.entries[place])))
    }

    pub(super) fn in_group(
        &self,
        id: usize,
        clause: &'m Clause,
        item: &Item<'m>,
        scope: Scope<'_, 'm>,
    ) -> Evaluated<Truth<'m>> {
        let Some((count, [one, other])) = self.group(id, clause, item, scope) else {
            let unknown = Truth::unknown(&clause.subject.value, Gap::Absent, item.holder);
            return Ok(self.keys_after_per(clause, scope)?.err().unwrap_or(unknown));
        };
        match (clause.test, one.number().zip(other.number())) {
            (Test::Unique, _) => Ok((count == 1).into()),
            (_, Some((least, greatest))) => self.equal(clause, &least, &greatest),
            (_, None) => Ok(std::ptr::eq(one, other).into()),
        }
    }
}
