//! Groups the findings that are about two elements: clashes by system and place, and others by class.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Groups;
use super::key::{GroupKey, Subject};
use crate::engine::{Counterpart, Finding, FindingIndex, ModelReport, Origin};

/// In millimetres: how far a clash may be from the first clash of its issue.
const RADIUS: i64 = 4000;

type Point = [i64; 3];

struct Pair<'r> {
    index: FindingIndex,
    code: &'r str,
    finding: &'r Finding,
    other: &'r Counterpart,
    /// The GlobalIds of the two, or else their names, in ascending order.
    names: [&'r str; 2],
}

pub fn group(models: &[ModelReport], own_codes: &FxHashSet<&str>, groups: &mut Groups) {
    let mut pairs = all_pairs(models);
    // This order does not depend on instance numbers. A duplicate comes before the clash that it causes.
    pairs.sort_by_key(|pair| {
        (pair.other.at.is_some(), pair.names, pair.code, pair.index.model, &pair.finding.global_id)
    });
    let mut reported = FxHashMap::default();
    let mut clashes = FirstClashes::default();
    for pair in &pairs {
        let path = models[pair.index.model as usize].path.as_str();
        let mut elements = [(path, pair.finding.instance), (&*pair.other.model, Some(pair.other.product.instance))];
        elements.sort_unstable();
        // A user's rule is a requirement of its own, whatever other rules say of the pair.
        let identity = (elements, own_codes.get(pair.code));
        if let Some(&position) = reported.get(&identity) {
            let group: &mut super::Group = &mut groups.list[position];
            group.repeats.push(pair.index);
            continue;
        }
        let position = match pair.other.at {
            Some(at) => clashes.add(pair, at, groups),
            None => {
                let Finding { cause, kind, entity, .. } = pair.finding;
                let subject = Subject::Pairs(entity.as_deref().unwrap_or_default());
                groups.add(
                    &GroupKey { code: pair.code, cause: [&cause.scenario, &cause.step, kind], subject },
                    pair.index,
                )
            }
        };
        reported.insert(identity, position);
    }
}

fn all_pairs(models: &[ModelReport]) -> Vec<Pair<'_>> {
    let mut pairs = Vec::new();
    for (model_index, model) in models.iter().enumerate() {
        for (rule_index, rule) in model.rules.iter().enumerate() {
            for (finding_index, finding) in rule.findings.iter().enumerate() {
                let Some(other) = finding.other.as_deref() else { continue };
                let names = [(&finding.global_id, &finding.name), (&other.product.global_id, &other.product.name)];
                let mut names = names.map(|(id, name)| id.as_deref().or(name.as_deref()).unwrap_or_default());
                names.sort_unstable();
                let index = FindingIndex::new(model_index, rule_index, finding_index);
                pairs.push(Pair { index, code: &rule.code, finding, other, names });
            }
        }
    }
    pairs
}

/// A model, a rule's code and a system.
type Scope<'r> = (u32, &'r str, Option<&'r Origin>);

/// The first clash of each issue, with the position of its group, in a grid. They are more than [`RADIUS`] apart, so
/// a cell has few. Only a first clash attracts others, so fixing one issue moves no clash to another.
#[derive(Default)]
struct FirstClashes<'r>(FxHashMap<(Scope<'r>, Point), Vec<(Point, usize)>>);

impl<'r> FirstClashes<'r> {
    /// Adds a clash to the earliest group nearby or to a new one, and gives the position of that group.
    fn add(&mut self, pair: &Pair<'r>, at: Point, groups: &mut Groups) -> usize {
        let scope = (pair.index.model, pair.code, pair.finding.origin.as_deref());
        let [x, y, z] = at.map(|coordinate| coordinate.div_euclid(RADIUS));
        let cells = (0..27).map(|n| [x + n % 3 - 1, y + n / 3 % 3 - 1, z + n / 9 - 1]);
        let nearby = cells.filter_map(|cell| self.0.get(&(scope, cell))).flatten();
        if let Some(position) = nearby.filter(|(first, _)| is_near(*first, at)).map(|(_, position)| *position).min() {
            groups.list[position].findings.push(pair.index);
            return position;
        }
        let key = GroupKey { code: pair.code, cause: [pair.names[0], pair.names[1], ""], subject: Subject::Clash };
        let position = groups.add(&key, pair.index);
        self.0.entry((scope, [x, y, z])).or_default().push((at, position));
        position
    }
}

/// For points in neighbouring cells, whose distance cannot overflow.
fn is_near(a: Point, b: Point) -> bool {
    a.iter().zip(b).map(|(a, b)| (a - b).pow(2)).sum::<i64>() <= RADIUS.pow(2)
}
