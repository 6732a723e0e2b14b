//! The tolerance for an item: the Precision of the context that it is represented in, in the model's length unit.

use super::{MAX_NESTING, measure};
use crate::model::{Instance, Model};

/// What the schema gives a subcontext whose parent states none. Items in no representation get it too.
const DEFAULT: f64 = 1e-5;

/// With a Precision of zero, points that are equal still coincide.
const FINEST: f64 = 1e-100;

/// With more distinct precisions than this, looking up the right one is quicker than trying each.
const WORTH_TRYING: usize = 3;

/// Every precision that an item of the model can have, coarsest first.
struct Candidates(Vec<f64>);

/// For each instance, one more than the position of its precision among the candidates, or zero.
struct Assigned(Vec<u16>);

/// The precision for an item. One that several contexts use gets the coarsest.
pub(crate) fn of(item: Instance) -> f64 {
    let model = item.model();
    match candidates(model) {
        [only] => *only,
        several => match model.memo(|| assign(model)).0[item.id().index()] {
            0 => DEFAULT,
            rank => several[usize::from(rank) - 1],
        },
    }
}

/// What `test` says at the item's precision. Finding that out takes a walk over all geometry, which is spared as
/// long as every precision in the model gives the same answer.
pub(crate) fn judge<T: PartialEq>(item: Instance, test: impl Fn(f64) -> T) -> T {
    if let Some((&first, others)) = candidates(item.model()).split_first()
        && others.len() < WORTH_TRYING
    {
        let answer = test(first);
        if others.iter().all(|&other| test(other) == answer) {
            return answer;
        }
    }
    test(of(item))
}

/// [`judge`] for a search that finds no more at a finer precision than at a coarser one.
pub(crate) fn find<T: PartialEq>(item: Instance, search: impl Fn(f64) -> Option<T>) -> Option<T> {
    search(*candidates(item.model()).first()?).and_then(|_| judge(item, search))
}

fn candidates(model: &Model) -> &[f64] {
    let gather = || {
        let stated = model.instances_of("IfcGeometricRepresentationContext").map(of_context);
        let mut all: Vec<f64> = stated.chain([DEFAULT]).collect();
        all.sort_by(|a, b| b.total_cmp(a));
        all.dedup();
        Candidates(all)
    };
    &model.memo(gather).0
}

fn of_context(context: Instance) -> f64 {
    let mut lineage = std::iter::successors(Some(context), |context| context.follow("ParentContext")).take(MAX_NESTING);
    lineage.find_map(|context| measure(&context.get("Precision"))).map_or(DEFAULT, |precision| precision.max(FINEST))
}

/// Walks down from each representation, coarsest first, and visits each instance once.
fn assign(model: &Model) -> Assigned {
    let candidates = candidates(model);
    let ranked = |representation: Instance<'_>| {
        let precision = representation.follow("ContextOfItems").map_or(DEFAULT, of_context);
        let position = candidates.partition_point(|&candidate| candidate > precision);
        (u16::try_from(position + 1).unwrap_or(u16::MAX), representation.id())
    };
    let mut representations: Vec<_> = model.instances_of("IfcRepresentation").map(ranked).collect();
    representations.sort_unstable();

    // Marked beforehand, so that a mapped representation keeps its own context.
    let mut ranks = vec![0; model.len()];
    representations.iter().for_each(|&(rank, id)| ranks[id.index()] = rank);
    let mut pending = Vec::new();
    for (rank, id) in representations {
        pending.push(model.instance(id));
        while let Some(instance) = pending.pop() {
            for part in instance.references() {
                if ranks[part.id().index()] == 0 {
                    ranks[part.id().index()] = rank;
                    // Most references in a model lead from these to points, which nothing asks about.
                    if part.record().refers() && !matches!(part.entity().name, "IfcPolyLoop" | "IfcPolyline") {
                        pending.push(part);
                    }
                }
            }
        }
    }
    Assigned(ranks)
}
