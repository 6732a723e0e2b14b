//! Which elements count, so that no volume is counted twice and none is lost.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ifc::materials::coverage::{is_physical, parts};
use crate::ifc::materials::factors::stated_measure;
use crate::ifc::neighbours::{self, Place, below, distinct, down};
use crate::ifc::part_of::Relation;
use crate::ifc::properties::{self, Datum};
use crate::ifc::{body, materials};
use crate::model::{Id, Instance, Model};

/// The physical elements and the projections.
pub(super) fn is_substantial(product: Instance) -> bool {
    is_physical(product) || product.is_a("IfcProjectionElement")
}

/// The element that a projection stands out from.
pub(super) fn base_of(projection: Instance<'_>) -> Option<Instance<'_>> {
    projection.inverse("ProjectsElements").find_map(|relationship| relationship.follow("RelatingElement"))
}

/// A bar, a fastener or the like, which comes on top of the body that it is part of.
pub(super) fn is_addition(part: Instance) -> bool {
    part.is_a("IfcElementComponent") && !part.is_a("IfcBuildingElementPart") || part.is_a("IfcReinforcingElement")
}

pub(super) fn place(element: Instance<'_>, kind: Place) -> Option<Instance<'_>> {
    neighbours::place(element, kind).or_else(|| neighbours::place(base_of(element)?, kind))
}

struct Counted {
    /// In the file's order.
    all: Vec<Id>,
    set: FxHashSet<Id>,
}

fn counted(model: &Model) -> &Counted {
    model.memo(|| {
        let elements = || model.instances_of("IfcElement").filter(|element| is_substantial(*element));
        let wholes =
            FxHashSet::from_iter(elements().filter(|element| stands_for_its_parts(*element)).map(Instance::id));
        let counts = |element: &Instance| {
            let is_whole_or_single = wholes.contains(&element.id()) || parts(*element).next().is_none();
            let is_in_whole = body::wholes(*element).any(|whole| wholes.contains(&whole.id()));
            is_whole_or_single && (!is_in_whole || is_addition(*element) && has_volume(*element))
        };
        let mut all = Vec::from_iter(elements().filter(counts).map(Instance::id));
        all.sort_unstable();
        Counted { set: all.iter().copied().collect(), all }
    })
}

pub(super) fn is_counted(element: Instance) -> bool {
    counted(element.model()).set.contains(&element.id())
}

fn has_volume(element: Instance) -> bool {
    body::has_own(element) || declared_volume(element).is_some()
}

/// Whether an element with parts is counted by its own volume: if they have no shapes, if they are only additions, or
/// if it has a body with its own material and they are not just its layers.
fn stands_for_its_parts(whole: Instance) -> bool {
    let may_have_shape = |part| body::has_own(part) || parts(part).next().is_some();
    let is_reinforcement =
        |part: Instance| is_addition(part) || parts(part).next().is_some() && parts(part).all(is_addition);
    if !is_physical(whole) || parts(whole).next().is_none() {
        false
    } else if parts(whole).any(may_have_shape) && !parts(whole).all(is_reinforcement) {
        let is_divided = parts(whole).all(|part| part.is_a("IfcBuildingElementPart") || is_reinforcement(part));
        body::has_own(whole) && materials::holder(whole).is_some() && !is_divided
    } else {
        // A wall or a column is more than its bars, even where its volume is not known.
        has_volume(whole)
            || parts(whole).all(is_reinforcement) && !whole.is_a("IfcElementAssembly") && !is_addition(whole)
    }
}

/// A gross volume serves only where there is no opening to take off it. A bar's is its section times its length.
pub(super) fn declared_volume(element: Instance) -> Option<f64> {
    let sets = || properties::own_sets(element).chain(properties::inherited_sets(element));
    let named =
        |name| stated_measure(sets().filter(|set| set.instance().is_a("IfcElementQuantity")), name, "IfcVolumeMeasure");
    let gross = || named("GrossVolume").filter(|_| down(element, Relation::Voids).next().is_none());
    let attribute = |name| Datum::named(element, name)?.in_si().filter(|measure| *measure > 0.0);
    let of_bar =
        || element.is_a("IfcReinforcingBar").then(|| Some(attribute("CrossSectionArea")? * attribute("BarLength")?))?;
    named("NetVolume").or_else(|| named("Volume")).or_else(gross).or_else(of_bar)
}

/// The counted elements by each place that they are in.
struct Placed {
    by_place: FxHashMap<Id, Vec<Id>>,
    nowhere: Vec<Id>,
}

fn placed(model: &Model) -> &Placed {
    model.memo(|| {
        let (mut by_place, mut nowhere) = (FxHashMap::<Id, Vec<Id>>::default(), Vec::new());
        for &id in &counted(model).all {
            let places =
                [Place::Space, Place::Storey, Place::Building, Place::Site].map(|kind| place(model.instance(id), kind));
            places.iter().flatten().for_each(|place| by_place.entry(place.id()).or_default().push(id));
            nowhere.extend(places.iter().all(Option::is_none).then_some(id));
        }
        Placed { by_place, nowhere }
    })
}

/// The elements that count for an element, a place, a group or the project.
pub(crate) fn elements_of(holder: Instance<'_>) -> Vec<Instance<'_>> {
    let model = holder.model();
    let instances = |ids: &[Id]| Vec::from_iter(ids.iter().map(|&id| model.instance(id)));
    if holder.is_a("IfcProject") {
        instances(&counted(model).all)
    } else if holder.is_a("IfcGroup") {
        distinct(below(holder, &[Relation::Groups]).filter(|member| member.is_a("IfcProduct")).flat_map(elements_of))
            .collect()
    } else if holder.is_a("IfcElement") {
        let with_parts = std::iter::once(holder).chain(below(holder, &[Relation::Aggregates]));
        let all = Vec::from_iter(with_parts.flat_map(with_projections).filter(|element| is_counted(*element)));
        // A part that the take-off counts through its whole still has amounts of its own.
        if all.is_empty() && is_substantial(holder) { vec![holder] } else { all }
    } else {
        let mut all = instances(placed(model).by_place.get(&holder.id()).map_or(&[], Vec::as_slice));
        if !holder.is_a("IfcBuildingStorey") {
            all.extend(neighbours::contents(holder).flat_map(with_projections).filter(|element| is_counted(*element)));
        }
        distinct(all.into_iter()).collect()
    }
}

fn with_projections(element: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    let relationships = element.inverse("HasProjections");
    std::iter::once(element)
        .chain(relationships.filter_map(|relationship| relationship.follow("RelatedFeatureElement")))
}

/// For a building or a site, the elements that are contained nowhere, and so may belong to it.
pub(crate) fn unplaced_for(holder: Instance<'_>) -> Vec<Instance<'_>> {
    let model = holder.model();
    let ids = if holder.is_a("IfcBuilding") || holder.is_a("IfcSite") { &placed(model).nowhere[..] } else { &[] };
    ids.iter().map(|&id| model.instance(id)).collect()
}
