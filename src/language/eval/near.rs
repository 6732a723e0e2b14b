//! Names and values that the model nearly has. A filter that misses them would pass in silence.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

use rustc_hash::FxHashSet;

use super::item::{Item, Key};
use super::logic::Truth;
use super::{Evaluator, Scope};
use crate::language::syntax::{Clause, Logic, Part, Quantifier, Reading, Selector, Term, Test};
use crate::language::table::Cells;
use crate::message::{Argument, Message, all_of, quoted, say};
use crate::model::Instance;

/// A table that is longer is not searched for each key that it lacks.
const MOST_ROWS: usize = 1000;

/// The elements that show a miss.
type Witnesses = FxHashSet<Option<Key>>;

/// By the ids of a statement's parts.
pub struct NearMisses {
    /// Whether it has found what it looks for, somewhere.
    hit: Vec<AtomicBool>,
    misses: Mutex<BTreeMap<(usize, Miss), Witnesses>>,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Miss {
    found: String,
    /// The set of a property that is not in the set asked for.
    set: Option<String>,
    /// Whether it is told even where the part finds others.
    is_sure: bool,
}

/// Whether two names differ only in letter case, in what stands between their words, or by one letter.
pub fn is_near(one: &str, other: &str) -> bool {
    // Most names differ in their first letter or their last.
    let differ = |own: Option<u8>, theirs: Option<u8>| {
        let both = own.filter(u8::is_ascii_alphanumeric).zip(theirs.filter(u8::is_ascii_alphanumeric));
        both.is_some_and(|(own, theirs)| !own.eq_ignore_ascii_case(&theirs))
    };
    let starts_otherwise = differ(one.bytes().next(), other.bytes().next());
    let ends_otherwise = differ(one.bytes().next_back(), other.bytes().next_back());
    !starts_otherwise && !ends_otherwise && is_respelt(one, other)
        || one.len().abs_diff(other.len()) <= 1 && one.len() >= 5 && is_mistyped(one, other)
}

fn is_respelt(one: &str, other: &str) -> bool {
    fn letters(text: &str) -> impl Iterator<Item = char> {
        text.chars().filter(|own| !own.is_whitespace() && !"_-".contains(*own)).flat_map(char::to_lowercase)
    }
    letters(one).eq(letters(other))
}

/// `EI60` and `EI90` are both meant.
fn is_mistyped(one: &str, other: &str) -> bool {
    let ends_agree = one.chars().next() == other.chars().next() || one.chars().next_back() == other.chars().next_back();
    let digits = |text| str::chars(text).filter(char::is_ascii_digit);
    // One mistake touches at most two letters, which is quicker to rule out than the distance is to work out.
    let pairs = || one.chars().zip(other.chars()).take_while(|(own, theirs)| own == theirs);
    let same =
        pairs().count() + one.chars().rev().zip(other.chars().rev()).take_while(|(own, theirs)| own == theirs).count();
    ends_agree
        && same + 2 >= one.chars().count()
        && one.len() < 100
        && digits(one).eq(digits(other))
        && strsim::osa_distance(one, other) == 1
}

impl NearMisses {
    pub fn new(size: usize) -> NearMisses {
        NearMisses { hit: (0..size).map(|_| AtomicBool::new(false)).collect(), misses: Mutex::default() }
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
        self.add(id, Miss { found: quoted(found), set: set.map(quoted), is_sure: false }, Some(owner));
    }

    pub fn miss_in_table(&self, id: usize, key: &str, cells: &Cells, owner: Option<Instance>) {
        if cells.by_key.len() <= MOST_ROWS && cells.by_key.keys().any(|row| is_respelt(row, key)) {
            self.add(id, Miss { found: quoted(key), set: None, is_sure: true }, owner);
        }
    }

    /// Looks at a comparison whose failing lets something pass.
    pub(super) fn note(&self, id: usize, clause: &Clause, item: &Item, truth: Truth, scope: Scope) {
        let lets_pass = scope.filters || clause.negated || clause.quantifier == Some(Quantifier::None);
        let is_equality = matches!(clause.test, Test::Compare(crate::engine::Comparison::Equal) | Test::Among);
        if !lets_pass || !is_equality {
            return;
        } else if truth == Truth::Holds {
            return self.hit(id);
        }
        let mut literals = clause.operands.iter().map(|operand| &operand.value.node).filter(|term| term.is_literal());
        let is_sure = match item.text() {
            _ if truth == Truth::Unknown && item.is_given() && scope.filters => literals.next().map(|_| true),
            Some(text) => literals.find_map(|term| {
                if let Term::Text(wanted) = term {
                    is_near(wanted, text).then(|| is_respelt(wanted, text))
                } else {
                    None
                }
            }),
            None => None,
        };
        if let Some(is_sure) = is_sure {
            let found = super::explain::shown(item, None).to_string();
            self.add(id, Miss { found, set: None, is_sure }, item.holder.or(scope.it.instance()));
        }
    }

    fn add(&self, id: usize, miss: Miss, owner: Option<Instance>) {
        let owner = owner.and_then(|owner| Item::from(owner).key(false));
        self.misses.lock().unwrap_or_else(PoisonError::into_inner).entry((id, miss)).or_default().insert(owner);
    }

    /// `41 have 'LoadBearing'`, if there is something to tell of a part.
    fn told(&self, id: usize) -> Option<Argument> {
        let misses = self.misses.lock().unwrap_or_else(PoisonError::into_inner);
        let own = misses.iter().filter(|((own, miss), _)| *own == id && (miss.is_sure || self.is_looking(id)));
        let told = own.map(|((_, Miss { found, set, .. }), owners)| {
            let found: Argument = set.as_ref().map_or(found.into(), |set| say!("in-set", name = found, set).into());
            say!("so-many-have", count = owners.len(), found)
        });
        Some(Vec::from_iter(told)).filter(|told| !told.is_empty()).map(all_of)
    }
}

impl Evaluator<'_> {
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
                let wanted = crate::message::either(
                    clause.operands.iter().map(|operand| self.statement.source(&operand.value.span)),
                );
                Some(say!(
                    "near-value",
                    what = self.label(&clause.subject.value),
                    wanted,
                    others,
                    none = self.near.is_looking(condition.id)
                ))
            }
        };
        self.statement.root().all().into_iter().filter_map(remark).collect()
    }
}
