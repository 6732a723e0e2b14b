//! Things that stand in a row: storeys by their levels, the layers of a set, the segments of an alignment.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::alignment::layout::{self, Layout};
use super::body::levels;
use super::neighbours::{self, Place, down, up};
use super::part_of::Relation;
use crate::model::{Id, Instance, Model};

#[derive(Clone, Copy)]
pub(crate) enum Side {
    Before,
    After,
}

/// For each thing, those on either [`Side`] of it. A layer that two sets share may have two on one side.
#[derive(Default)]
struct Rows(FxHashMap<Id, [SmallVec<[Id; 1]>; 2]>);

impl Rows {
    fn link(&mut self, first: Id, second: Id) {
        self.0.entry(first).or_default()[Side::After as usize].push(second);
        self.0.entry(second).or_default()[Side::Before as usize].push(first);
    }

    fn beside<'m>(&'m self, thing: Instance<'m>, side: Side) -> impl Iterator<Item = Instance<'m>> {
        let ids = self.0.get(&thing.id()).into_iter().flat_map(move |sides| &sides[side as usize]);
        ids.map(move |&id| thing.model().instance(id))
    }
}

/// The entities that keep an ordered list, and its attribute.
const LISTS: [(&str, &str); 4] = [
    ("IfcRelNests", "RelatedObjects"),
    ("IfcMaterialLayerSet", "MaterialLayers"),
    ("IfcMaterialProfileSet", "MaterialProfiles"),
    ("IfcCompositeCurve", "Segments"),
];

/// The neighbour of a thing in the ordered list that holds it.
pub(crate) fn beside(thing: Instance<'_>, side: Side) -> Vec<Instance<'_>> {
    struct Listed(Rows);
    let model = thing.model();
    if thing.is_a("IfcBuildingStorey") {
        return storey_beside(thing, side);
    }
    let index = || {
        let mut rows = Rows::default();
        for (entity, attribute) in LISTS {
            for holder in model.instances_of(entity) {
                let members = without_end_mark(holder.get(attribute).instances().collect());
                members.windows(2).for_each(|pair| rows.link(pair[0].id(), pair[1].id()));
            }
        }
        Listed(rows)
    };
    model.memo(index).0.beside(thing, side).collect()
}

/// The next storey down or up in the same building, from a storey or from what stands on one.
pub(crate) fn storey_beside(product: Instance<'_>, side: Side) -> Vec<Instance<'_>> {
    struct Storeys(Rows);
    let model = product.model();
    let storey =
        if product.is_a("IfcBuildingStorey") { Some(product) } else { neighbours::place(product, Place::Storey) };
    let rows = &model.memo(|| Storeys(storey_rows(model))).0;
    storey.into_iter().flat_map(|storey| rows.beside(storey, side)).collect()
}

fn storey_rows(model: &Model) -> Rows {
    let mut buildings = FxHashMap::<Option<Id>, Vec<Instance>>::default();
    for storey in model.instances_of("IfcBuildingStorey").filter(|&storey| levels::of(storey).is_some()) {
        buildings.entry(neighbours::place(storey, Place::Building).map(Instance::id)).or_default().push(storey);
    }
    let mut rows = Rows::default();
    for storeys in buildings.into_values().map(from_the_bottom) {
        // Storeys that share a level also share the level above.
        let top = |storey: &Instance| levels::of(*storey).and_then(|level| level.top);
        let floors = Vec::from_iter(storeys.chunk_by(|one, other| top(one) == top(other)));
        for pair in floors.windows(2) {
            for (lower, upper) in pair[0].iter().flat_map(|lower| pair[1].iter().map(move |upper| (lower, upper))) {
                rows.link(lower.id(), upper.id());
            }
        }
    }
    rows
}

/// Storeys on one level go by their names. Those without a level come last.
pub(crate) fn from_the_bottom(mut storeys: Vec<Instance<'_>>) -> Vec<Instance<'_>> {
    let bottom = |storey: &Instance| levels::of(*storey).map_or(f64::INFINITY, |level| level.bottom);
    storeys.sort_by(|one, other| {
        bottom(one).total_cmp(&bottom(other)).then_with(|| one.text("Name").cmp(&other.text("Name")))
    });
    storeys
}

/// An alignment's layouts. One that is part of another has that one's horizontal layout, unless it has its own.
pub(crate) fn layouts(alignment: Instance<'_>) -> Vec<Instance<'_>> {
    let mut layouts = Vec::from_iter(layout::layouts(alignment));
    if !layouts.iter().any(|&layout| Layout::of(layout) == Some(Layout::Horizontal)) {
        let parents = up(alignment, Relation::Aggregates).filter(|parent| parent.is_a("IfcAlignment"));
        layouts.extend(parents.flat_map(|parent| layout::layouts_of_kind(parent, Layout::Horizontal)));
    }
    layouts.sort_by_key(|&layout| Layout::of(layout).map(|kind| kind as u8));
    layouts
}

/// Those of an alignment, of a layout or of a curve, in their order. `kind` chooses among the layouts.
pub(crate) fn segments(holder: Instance<'_>, kind: Option<Layout>) -> Vec<Instance<'_>> {
    if !holder.is_a("IfcProduct") {
        return holder.get("Segments").instances().collect();
    }
    let layouts = if Layout::of(holder).is_some() { vec![holder] } else { layouts(holder) };
    let chosen = layouts.into_iter().filter(|&layout| kind.is_none() || Layout::of(layout) == kind);
    let nested = |layout| down(layout, Relation::Nests).filter(|part| part.is_a("IfcAlignmentSegment")).collect();
    chosen.flat_map(|layout| without_end_mark(nested(layout))).collect()
}

/// A layout ends in a segment of no length, which only marks the place.
fn without_end_mark(mut members: Vec<Instance<'_>>) -> Vec<Instance<'_>> {
    let design =
        members.last().filter(|last| last.is_a("IfcAlignmentSegment")).and_then(|last| last.follow("DesignParameters"));
    let length =
        design.and_then(|design| design.get("SegmentLength").number().or(design.get("HorizontalLength").number()));
    if length == Some(0.0) {
        members.pop();
    }
    members
}
