//! The cells of a table as values, and the row that a key finds.

use std::cmp::Ordering;

use super::equality::{self, Leeway, Lookup};
use super::item::{Item, Items, Scalar};
use super::quantity::Quantity;
use super::{Evaluated, Evaluator};
use crate::engine::Undecided;
use crate::ifc::classes::{self, Class};
use crate::language::syntax::Value;
use crate::language::table::{Cells, KeyRange};
use crate::message::say;
use crate::model::Instance;

impl<'m> Evaluator<'m> {
    pub(super) fn cells(&self, column: &Value) -> Evaluated<&'m Cells> {
        let of_releases = self.statement.resolved.columns.get(&column.id);
        let cells = of_releases.and_then(|all| all[self.own.0.release() as usize].as_deref());
        cells.ok_or_else(|| Undecided::of(say!("table-not-for-all")))
    }

    pub(super) fn column(&self, column: &'m Value) -> Evaluated<Items<'m>> {
        let cells = self.cells(column)?.cells.iter().zip(0..).filter(|(cell, _)| !cell.text.is_empty());
        Ok(cells.map(|(cell, row)| Scalar::Cell(cell, row).into()).collect())
    }

    /// The cell in the row whose key `is` the value.
    pub(super) fn look_up(&self, column: &'m Value, key: Item<'m>) -> Evaluated<Item<'m>> {
        let cells = self.cells(column)?;
        let row = match key.scalar {
            Scalar::Missing(_) => return Ok(key),
            Scalar::Class(instance) => row_of_class(cells, instance),
            _ => self.row_of(column, cells, &key)?,
        };
        if let (None, Some(text)) = (row, key.text()) {
            self.near.miss_in_table(column.id, text, cells, key.holder);
        }
        Ok(match row.filter(|&row| !cells.cells[row].text.is_empty()) {
            Some(row) => Scalar::Cell(&cells.cells[row], row).into(),
            None => Item::missing(column, key.holder),
        })
    }

    fn row_of(&self, column: &'m Value, cells: &'m Cells, key: &Item<'m>) -> Evaluated<Option<usize>> {
        let key_of = |row: usize| Item::from(Scalar::Cell(&cells.keys[row], row));
        let index = || {
            let keys = Vec::from_iter((0..cells.keys.len()).map(key_of));
            Lookup::of(keys.iter().enumerate(), Leeway::default())
        };
        if let Some(mut rows) =
            self.memos[column.id].rows.get_or_init(index).as_ref().and_then(|index| index.candidates(key))
        {
            return Ok(rows.next());
        }
        // A user's own predefined type comes before `USERDEFINED`.
        let (mut found, mut mismatch) = (Vec::new(), None);
        for row in 0..cells.keys.len() {
            match equality::equal(key, &key_of(row), Leeway::default()) {
                Ok(is_equal) => found.extend((is_equal == Some(true)).then_some(row)),
                Err(cause) => mismatch = Some(cause),
            }
        }
        if let Some(row) = found.into_iter().min_by_key(|&row| key.text() != Some(&cells.keys[row].text)) {
            return Ok(Some(row));
        }
        let mut holding = Vec::new();
        for (row, range) in &cells.ranges {
            match key.quantity().map(|quantity| holds(range, quantity)).transpose() {
                Ok(is_within) => holding.extend((is_within == Some(true)).then_some((*row, range))),
                Err(cause) => mismatch = Some(cause),
            }
        }
        // Of `up to 22` and `up to 35`, 20 is in the first.
        let is_narrowest =
            |(_, range): &&(usize, &KeyRange)| !holding.iter().any(|(_, other)| range.is_wider_than(other));
        match (holding.iter().find(is_narrowest), mismatch) {
            (None, Some(mismatch)) => Err(self.mismatch(column, &mismatch).hint(say!("give-the-keys-a-unit"))),
            (found, _) => Ok(found.map(|(row, _)| *row)),
        }
    }
}

fn holds(range: &KeyRange, quantity: Quantity) -> Result<bool, super::quantity::Mismatch> {
    let mut holds = true;
    for (end, inside) in [(&range.least, Ordering::Greater), (&range.most, Ordering::Less)] {
        if let Some(end) = end {
            let ordering = quantity.compare((&end.measure).into(), None)?;
            holds &= ordering == Some(inside) || end.is_included && ordering == Some(Ordering::Equal);
        }
    }
    Ok(holds)
}

/// The row of the narrowest class that the instance is of.
fn row_of_class(cells: &Cells, instance: Instance) -> Option<usize> {
    let schema = instance.model().schema();
    let rows = cells.keys.iter().enumerate().filter(|(_, key)| Class::named(schema, &key.text).has(instance));
    rows.min_by_key(|(_, key)| std::cmp::Reverse(classes::depth(schema, &key.text))).map(|(row, _)| row)
}
