//! The shapes of products as triangles, in metres and in world coordinates. docs/shapes.md has the method.
//!
//! A shape is made when it is first asked for, and kept with its model.

mod assembly;
mod extent;
pub(crate) mod federation;
mod items;
pub(crate) mod levels;
#[cfg_attr(not(feature = "shapes"), path = "no_mesher.rs")]
mod mesher;
#[cfg(all(test, feature = "shapes"))]
mod tests;

use std::hash::Hash;
use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::{FxHashMap, FxHashSet};

use super::neighbours::{down, hosts};
use super::part_of::{Relation, wholes_of};
use super::shape::{Unusable, unusable};
use crate::geometry::solid::{Bounds, Solid, Surface};
use crate::message::{Message, say};
use crate::model::{Derived, Id, Instance, Model};

/// How far up a part's wholes are followed.
const MOST_WHOLES: usize = 32;

/// In metres. No place on earth is this far from any origin.
const FARTHEST: f64 = 1e9;

/// `None` for a product that has no shape; an error for one whose shape cannot be made.
pub(crate) type Shape = Made<Option<Arc<Solid>>>;

type Made<T> = Result<T, Unmade>;

/// Why a shape cannot be made.
#[derive(Clone, Debug)]
pub(crate) struct Unmade {
    pub(crate) cause: Box<Message>,
    /// Whether the file may well be right, and the shape is beyond the mesher or its limits.
    pub(crate) is_limit: bool,
    /// A box that the shape is sure to lie in.
    pub(crate) bounds: Option<Bounds>,
}

impl Unmade {
    fn limit(cause: Unusable) -> Unmade {
        Unmade { is_limit: true, ..cause.into() }
    }
}

impl From<Unusable> for Unmade {
    fn from(Unusable(cause): Unusable) -> Unmade {
        Unmade { cause, is_limit: false, bounds: None }
    }
}

/// Values that are each made once. The threads that want one meanwhile wait.
struct Once<K, V>(Mutex<FxHashMap<K, Arc<Derived<V>>>>);

impl<K: Eq + Hash, V: Clone> Once<K, V> {
    fn new() -> Self {
        Once(Mutex::default())
    }

    fn get(&self, model: &Model, key: K, make: impl FnOnce() -> V) -> V {
        let cell = self.0.lock().unwrap_or_else(PoisonError::into_inner).entry(key).or_default().clone();
        cell.get(model, make).clone()
    }
}

struct Store {
    own: Once<Id, Shape>,
    with_parts: Once<Id, Shape>,
    item_volumes: Once<Id, Option<Arc<[f64]>>>,
    /// By the item, and the bits of the metres in its unit.
    of_items: Once<(Id, u64), Made<Arc<[assembly::Part]>>>,
    surfaces: Mutex<FxHashSet<Arc<Surface>>>,
}

fn store(model: &Model) -> &Store {
    model.memo(|| Store {
        own: Once::new(),
        with_parts: Once::new(),
        item_volumes: Once::new(),
        of_items: Once::new(),
        surfaces: Mutex::default(),
    })
}

/// Whether any shape of a model has been asked for.
pub(crate) fn are_used(model: &Model) -> bool {
    !store(model).own.0.lock().unwrap_or_else(PoisonError::into_inner).is_empty()
}

/// Whether a product has a body of its own, whatever becomes of it. This makes no shape.
pub(crate) fn has_own(product: Instance) -> bool {
    items::body(product).is_some()
}

/// Whether a product has faces that nothing could take away. This makes no shape.
pub(crate) fn is_sure_to_have_one(product: Instance) -> bool {
    let is_plain = |item: Instance| {
        item.is_a("IfcSweptAreaSolid") || item.is_a("IfcManifoldSolidBrep") || item.is_a("IfcTessellatedFaceSet")
    };
    let is_cut =
        std::iter::once(product).chain(wholes(product)).any(|host| down(host, Relation::Voids).next().is_some());
    !is_cut && items::body(product).is_some_and(|body| body.get("Items").instances().any(is_plain))
}

/// A product's own body, less its openings.
pub(crate) fn own(product: Instance) -> Shape {
    let model = product.model();
    store(model).own.get(model, product.id(), || match model.stop().is_due() {
        true => Err(Unmade::limit(unusable(product, say!("body-stopped")))),
        false => Ok(Solid::of(assembly::pieces(product)?).map(Arc::new)),
    })
}

/// A product's own body. An element without one, such as a stair, has those of its parts.
pub(crate) fn of(product: Instance) -> Shape {
    let model = product.model();
    if has_own(product) || !product.is_a("IfcElement") {
        return own(product);
    }
    store(model).with_parts.get(model, product.id(), || {
        let (mut pieces, mut seen, mut pending) = (Vec::new(), FxHashSet::default(), vec![(product, 0)]);
        let (mut first_unmade, mut reach) = (None, Some(Bounds::around([])));
        while let Some((whole, depth)) = pending.pop() {
            if depth > MOST_WHOLES {
                return Err(Unmade::limit(unusable(product, say!("body-nested-too-deep", most = MOST_WHOLES))));
            }
            for part in down(whole, Relation::Aggregates).filter(|part| seen.insert(part.id())) {
                match own(part) {
                    Ok(Some(solid)) => {
                        reach = reach.map(|reach| reach.join(solid.bounds));
                        pieces.extend_from_slice(&solid.pieces);
                    }
                    Ok(None) => pending.push((part, depth + 1)),
                    Err(unmade) => {
                        reach = reach.zip(unmade.bounds).map(|(reach, bounds)| reach.join(bounds));
                        first_unmade.get_or_insert(unmade);
                    }
                }
            }
        }
        match first_unmade {
            Some(unmade) => Err(Unmade { bounds: reach, ..unmade }),
            None => Ok(Solid::of(pieces).map(Arc::new)),
        }
    })
}

/// The items of a product's body, with those that it maps. This makes no shape.
pub(crate) fn items_of(product: Instance<'_>) -> Vec<Instance<'_>> {
    let placed = items::body(product).and_then(|body| items::flattened(body, crate::geometry::Frame::WORLD).ok());
    placed.into_iter().flatten().map(|placed| placed.item).collect()
}

/// The volume of each of [`items_of`], less the openings, if all are closed.
pub(crate) fn item_volumes(product: Instance) -> Option<Arc<[f64]>> {
    let model = product.model();
    store(model).item_volumes.get(model, product.id(), || assembly::item_volumes(product))
}

/// The elements that an element is part of, the nearest first.
pub(crate) fn wholes(part: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    wholes_of(part, &[Relation::Aggregates]).take(MOST_WHOLES).filter(|whole| whole.is_a("IfcElement"))
}

/// Whether two products are one, or one is part of the other.
pub(crate) fn are_one(one: Instance, other: Instance) -> bool {
    let is_in = |part, whole: Instance| wholes(part).any(|own| own.id() == whole.id());
    one.model().is(other.model()) && (one.id() == other.id() || is_in(one, other) || is_in(other, one))
}

/// Whether two elements are meant to fit together: as parts of one whole, or as a host and what it hosts.
pub(crate) fn belong_together(one: Instance, other: Instance) -> bool {
    let outermost = |part: Instance| wholes(part).last().unwrap_or(part).id();
    let is_hosted_by = |guest: Instance, host| {
        std::iter::once(guest).chain(wholes(guest)).flat_map(hosts).any(|own| outermost(own) == outermost(host))
    };
    one.model().is(other.model())
        && (outermost(one) == outermost(other) || is_hosted_by(one, other) || is_hosted_by(other, one))
}

/// To the six digits that a measure is given with.
pub(crate) fn rounded(measure: f64) -> f64 {
    to_digits(measure, 6)
}

fn to_digits(number: f64, digits: usize) -> f64 {
    format!("{number:.*e}", digits - 1).parse().unwrap_or(number)
}

/// To a hundredth of a millimetre.
pub(crate) fn rounded_length(metres: f64) -> f64 {
    (metres * 1e5).round() / 1e5 + 0.0
}
