//! Names and values that the model nearly has. A filter that misses them would pass in silence.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

use rustc_hash::FxHashSet;

use super::equality::Key;
use super::item::{Item, Scalar};
use super::truth::Truth;
use super::{Evaluator, Scope};
use crate::language::syntax::{Clause, Logic, Part, Reading, Selector, Term, Test, TextTest, Value};
use crate::language::table::Cells;
use crate::language::text::loosely;
use crate::message::{Argument, Message, all_of, quoted, say};
use crate::model::Instance;

/// The elements that show a miss.
type Witnesses = FxHashSet<Option<Key>>;

/// By the ids of a statement's parts.
pub struct NearMisses {
    /// Whether it has found what it looks for, somewhere.
    hit: Vec<AtomicBool>,
    misses: Mutex<BTreeMap<(usize, Miss), Witnesses>>,
    /// The currencies of amounts that were compared with a bare number.
    currencies: Mutex<BTreeSet<String>>,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Miss {
    found: String,
    /// The set of a property that is not in the set asked for.
    set: Option<String>,
    /// The cell of a table that it is near.
    cell: Option<String>,
    /// Whether it is told even where the part finds others.
    is_sure: bool,
}

/// Whether two names differ only in letter case, in what stands between their words, or by one letter.
pub fn is_near(one: &str, other: &str) -> bool {
    // Most names differ in their first letter or their last.
    let differ = |ours: Option<u8>, theirs: Option<u8>| {
        let both = ours.filter(u8::is_ascii_alphanumeric).zip(theirs.filter(u8::is_ascii_alphanumeric));
        both.is_some_and(|(ours, theirs)| !ours.eq_ignore_ascii_case(&theirs))
    };
    let starts_otherwise = differ(one.bytes().next(), other.bytes().next());
    let ends_otherwise = differ(one.bytes().next_back(), other.bytes().next_back());
    !starts_otherwise && !ends_otherwise && is_respelt(one, other)
        || one.len().abs_diff(other.len()) <= 1 && one.len() >= 5 && is_mistyped(one, other)
}

fn is_respelt(one: &str, other: &str) -> bool {
    loosely(one).eq(loosely(other))
}

/// `EI60` and `EI90` are both meant.
fn is_mistyped(one: &str, other: &str) -> bool {
    let ends_agree = one.chars().next() == other.chars().next() || one.chars().next_back() == other.chars().next_back();
    let digits = |text| str::chars(text).filter(char::is_ascii_digit);
    // One mistake touches at most two letters, which is quicker to rule out than the distance is to work out.
    let pairs = || one.chars().zip(other.chars()).take_while(|(ours, theirs)| ours == theirs);
    let same = pairs().count()
        + one.chars().rev().zip(other.chars().rev()).take_while(|(ours, theirs)| ours == theirs).count();
    ends_agree
        && same + 2 >= one.chars().count()
        && one.len() < 100
        && digits(one).eq(digits(other))
        && strsim::osa_distance(one, other) == 1
}

impl NearMisses {
    pub fn new(size: usize) -> NearMisses {
        NearMisses {
            hit: (0..size).map(|_| AtomicBool::new(false)).collect(),
            misses: Mutex::default(),
            currencies: Mutex::default(),
        }
    }

    pub fn hit(&self, id: usize) {
        if self.is_looking(id) {
            self.hit[id].store(true, Relaxed);
        }
    }

    /// Whether near misses still matter. Those that come after a hit are never told, so threads cannot differ.
    pub fn is_looking(&self, id: usize) -> bool {
        !self.hit[id].load(Relaxed)
    }

    pub fn miss(&self, id: usize, found: &str, set: Option<&str>, owner: Instance) {
        self.add(id, Miss { found: quoted(found), set: set.map(quoted), cell: None, is_sure: false }, Some(owner));
    }

    pub fn miss_in_table(&self, id: usize, key: &str, cells: &Cells, owner: Option<Instance>) {
        if cells.has_key_like(key) {
            self.add(id, Miss { found: quoted(key), set: None, cell: None, is_sure: true }, owner);
        }
    }

    fn add(&self, id: usize, miss: Miss, owner: Option<Instance>) {
        let owner = owner.and_then(|owner| Item::from(owner).key(false));
        self.misses.lock().unwrap_or_else(PoisonError::into_inner).entry((id, miss)).or_default().insert(owner);
    }

    /// The cells that the values told of are near.
    fn cells(&self, id: usize) -> BTreeSet<String> {
        let misses = self.misses.lock().unwrap_or_else(PoisonError::into_inner);
        misses.keys().filter(|(part, _)| *part == id).filter_map(|(_, miss)| miss.cell.clone()).collect()
    }

    /// `41 have 'LoadBearing'`, if there is something to tell of a part.
    fn told(&self, id: usize) -> Option<Argument> {
        let misses = self.misses.lock().unwrap_or_else(PoisonError::into_inner);
        let of_part = misses.iter().filter(|((part, miss), _)| *part == id && (miss.is_sure || self.is_looking(id)));
        let told = of_part.map(|((_, Miss { found, set, .. }), owners)| {
            let found: Argument = set.as_ref().map_or(found.into(), |set| say!("in-set", name = found, set).into());
            say!("so-many-have", count = owners.len(), found)
        });
        Some(Vec::from_iter(told)).filter(|told| !told.is_empty()).map(all_of)
    }
}

impl<'m> Evaluator<'m> {
    /// Looks at a comparison whose failing lets something pass.
    pub(super) fn note_near_value(&self, id: usize, clause: &'m Clause, item: &Item, truth: Truth, scope: Scope) {
        let lets_pass = scope.filters || scope.is_under_not || clause.forbids();
        let is_equality = matches!(clause.test, Test::Compare(crate::engine::Comparison::Equal) | Test::Among);
        if !lets_pass || !(is_equality || matches!(clause.test, Test::Text(_))) {
            return;
        } else if truth == Truth::Holds {
            return self.near.hit(id);
        }
        let mut operands = clause.operands.iter().map(|operand| &operand.value);
        let near = match item.text() {
            _ if truth.is_unknown() && item.is_given() && scope.filters && is_equality => {
                operands.any(|operand| operand.node.is_literal()).then_some((true, None))
            }
            Some(text) => operands.find_map(|operand| self.nearly_meets(clause.test, text, operand)),
            None => None,
        };
        if let Some((is_sure, cell)) = near {
            let found = super::wording::shown(item, None).to_string();
            self.near.add(id, Miss { found, set: None, cell, is_sure }, item.holder.or(scope.it.instance()));
        }
    }

    /// If a text nearly meets a test that it fails: whether only its spelling differs, and the cell that it is near.
    fn nearly_meets(&self, test: Test, text: &str, operand: &'m Value) -> Option<(bool, Option<String>)> {
        // Spaces stay, so that `Pine apple` does not contain `neap`.
        let plain = |text: &str| String::from_iter(text.trim().chars().map(crate::engine::plain)).to_lowercase();
        let found = if matches!(test, Test::Text(_)) { plain(text) } else { String::new() };
        let would_meet = |wanted: &str| match test {
            Test::Text(TextTest::Contains) => found.contains(&plain(wanted)) && wanted == wanted.trim(),
            Test::Text(TextTest::Starts) => found.starts_with(&plain(wanted)) && wanted == wanted.trim(),
            Test::Text(TextTest::Ends) => found.ends_with(&plain(wanted)) && wanted == wanted.trim(),
            _ => false,
        };
        match (&operand.node, test) {
            (Term::Text(_), Test::Text(TextTest::Matches)) => {
                self.statement.resolved.patterns.get(&operand.id)?.matches_in_any_case(&found).then_some((true, None))
            }
            (Term::Text(wanted), Test::Text(_)) => would_meet(wanted).then_some((true, None)),
            (Term::Text(wanted), _) => is_near(wanted, text).then(|| (is_respelt(wanted, text), None)),
            (Term::Column(_, None), _) => {
                let cells = self.cells(operand).ok()?;
                let cell = match test {
                    Test::Text(TextTest::Matches) => cells
                        .patterns
                        .iter()
                        .position(|pattern| pattern.matches_in_any_case(&found))
                        .map(|row| &cells.cells[row]),
                    Test::Text(_) => cells.filled().find(|cell| would_meet(&cell.text)),
                    _ => cells.cell_like(text),
                };
                Some((true, Some(quoted(&cell?.text))))
            }
            _ => None,
        }
    }

    /// A price that is compared with a bare number gets its verdict in whatever currency the model has.
    pub(super) fn note_bare_money(&self, one: &Item, other: &Item) {
        for (amount, beside) in [(one, other), (other, one)] {
            if let Scalar::Number(_, dimension) = &amount.scalar
                && let Some(currency) = dimension.currency()
                && beside.number().is_some_and(|(number, dimension)| number != 0.0 && dimension.currency().is_none())
            {
                self.near.currencies.lock().unwrap_or_else(PoisonError::into_inner).insert(currency.to_owned());
            }
        }
    }

    /// `entity` is that of the selected elements.
    pub(super) fn remarks(&self, entity: Option<&str>) -> Vec<Message> {
        let remark = |part| match part {
            Part::Value(value) => {
                let others = self.near.told(value.id)?;
                let Term::Read(reading, base) = &value.node else {
                    return Some(say!("near-row", table = self.statement.source(&value.span), others));
                };
                let wanted: Argument = match reading {
                    Reading::Property { name, set: Some(Selector::Named(set)), .. } => {
                        say!("in-set", name = quoted(name), set = quoted(set)).into()
                    }
                    Reading::Property { name, is_quantity: true, .. } => {
                        say!("the-quantity", name = quoted(name)).into()
                    }
                    Reading::Property { name, .. } => quoted(name).into(),
                    other => other.to_string().into(),
                };
                Some(match entity.filter(|_| base.node == Term::It) {
                    Some(entity) => say!("near-name", entity, wanted, others),
                    None => say!("near-name-anywhere", wanted, others),
                })
            }
            Part::Condition(condition) => {
                let (Logic::Clause(clause), others) = (&condition.node, self.near.told(condition.id)?) else {
                    return None;
                };
                let written =
                    clause.operands.iter().filter(|operand| !matches!(operand.value.node, Term::Column(_, None)));
                let written = written.map(|operand| self.statement.source(&operand.value.span).to_owned());
                let wanted = crate::message::either(written.chain(self.near.cells(condition.id)));
                if matches!(clause.test, Test::Text(_)) {
                    return Some(say!("near-text", what = self.label(&clause.subject.value), wanted, others));
                }
                Some(say!(
                    "near-value",
                    what = self.label(&clause.subject.value),
                    wanted,
                    others,
                    none = self.near.is_looking(condition.id)
                ))
            }
        };
        let currencies = self.near.currencies.lock().unwrap_or_else(PoisonError::into_inner);
        let money = currencies.iter().map(|currency| say!("bare-money", currency));
        self.statement.root().all().into_iter().filter_map(remark).chain(money).chain(self.table_remarks()).collect()
    }
}
