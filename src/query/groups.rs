//! Groups rows by the language's own equality, and adds up their columns.

use super::QueryGroup;
use crate::language::query::{Key, KeyedValue, Members, QueryValue, equal_rows};

static MISSING: KeyedValue = KeyedValue::MISSING;

/// `by` and `show` are columns with a cell for each of `row_count` rows. A row whose key is a list is in the group of
/// each member.
pub fn of(by: &[Vec<Members>], show: &[Vec<Members>], row_count: usize) -> Vec<QueryGroup> {
    let entries = Vec::from_iter(
        (0..row_count).flat_map(|row| combinations(by, row).into_iter().map(move |values| (row, values))),
    );
    let keys = Vec::from_iter(entries.iter().map(|(_, values)| flat_keys(values.iter().map(|value| &value.key))));
    let mut classes = equal_rows(&keys);
    classes.sort_by_cached_key(|class| {
        Vec::from_iter(entries[class[0]].1.iter().map(|value| (!value.is_known(), &value.key)))
    });
    let group = |class: Vec<usize>| {
        let mut rows = Vec::from_iter(class.iter().map(|&entry| entries[entry].0));
        rows.dedup();
        summed(entries[class[0]].1.iter().map(|key| key.value.clone()).collect(), show, &rows)
    };
    classes.into_iter().map(group).collect()
}

/// Every row once.
pub fn total(show: &[Vec<Members>], row_count: usize) -> QueryGroup {
    summed(Vec::new(), show, &Vec::from_iter(0..row_count))
}

/// Each way to take one member from each of a row's cells.
fn combinations(columns: &[Vec<Members>], row: usize) -> Vec<Vec<&KeyedValue>> {
    let mut all = vec![Vec::new()];
    for column in columns {
        let members = if column[row].is_empty() { std::slice::from_ref(&MISSING) } else { &column[row][..] };
        all = all.iter().flat_map(|start| members.iter().map(move |member| [&start[..], &[member]].concat())).collect();
    }
    all
}

/// A row of keys as [`equal_rows`] takes it.
pub fn flat_keys<'k>(keys: impl IntoIterator<Item = &'k Key>) -> Vec<Key> {
    let mut row = Vec::new();
    keys.into_iter().for_each(|key| key.clone().spread_into(&mut row));
    row
}

fn summed(keys: Vec<QueryValue>, show: &[Vec<Members>], rows: &[usize]) -> QueryGroup {
    let is_lacking = |cell: &Members| cell.is_empty() || !cell.iter().all(KeyedValue::is_known);
    let total = |column: &Vec<Members>| {
        sum_or_list(&Vec::from_iter(rows.iter().flat_map(|&row| &column[row]).filter(|value| value.is_known())))
    };
    QueryGroup {
        keys,
        count: rows.len(),
        totals: show.iter().map(total).collect(),
        missing: show.iter().map(|column| rows.iter().filter(|&&row| is_lacking(&column[row])).count()).collect(),
    }
}

fn sum_or_list(values: &[&KeyedValue]) -> QueryValue {
    if values.is_empty() {
        return QueryValue::Missing;
    }
    if let Some(unit) = common_unit(values.iter().copied()) {
        let number = |keyed: &&KeyedValue| match keyed.value {
            QueryValue::Number { value, .. } => value,
            _ => 0.0,
        };
        return QueryValue::Number { value: values.iter().map(number).sum(), unit: unit.to_owned() };
    }
    let classes = equal_rows(&Vec::from_iter(values.iter().map(|value| flat_keys([&value.key]))));
    let mut distinct = Vec::from_iter(classes.iter().map(|class| values[class[0]]));
    distinct.sort_by_key(|value| &value.key);
    QueryValue::List(distinct.into_iter().map(|keyed| keyed.value.clone()).collect())
}

/// The unit of some values, if all that are known are numbers of that one unit.
pub fn common_unit<'v>(values: impl Iterator<Item = &'v KeyedValue>) -> Option<&'v str> {
    let mut units = values.filter(|keyed| keyed.is_known()).map(|keyed| match &keyed.value {
        QueryValue::Number { unit, .. } => Some(unit.as_str()),
        _ => None,
    });
    let first = units.next()??;
    units.all(|unit| unit == Some(first)).then_some(first)
}
