//! The rooms of an element, the elements of a room, and the rooms beside it. docs/shapes.md has the method.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::crowd::{Crowd, Placed};
use super::item::Item;
use super::shapes::{self, doubt};
use super::spatial::too_intricate;
use super::{Evaluated, Evaluator};
use crate::engine::fault;
use crate::geometry::solid::{Bounds, Solid, TooIntricate};
use crate::geometry::{Frame, Vec3};
use crate::ifc::neighbours::{self, Place};
use crate::ifc::part_of::Relation;
use crate::ifc::{body, types};
use crate::language::ways::Way;
use crate::model::{Id, Instance};

/// In metres: how far a room may be from a door's wall, or from the room beside it.
const ACROSS_A_WALL: f64 = 0.5;

/// In metres. A host that measures more is bent, and says nothing of the thickness at a door.
const THICKEST_HOST: f64 = 1.0;

/// In metres: how far a room may be from a face that borders it.
const BORDER_GAP: f64 = 0.05;

/// In metres: how deep an element must reach into a room to stand in it.
const LEAST_DEPTH: f64 = 1e-3;

/// Where the rays leave a door or a window, as shares of its width and its height.
const RAY_PLACES: [f64; 3] = [0.25, 0.5, 0.75];

const OPENINGS: [&str; 3] = ["IfcDoor", "IfcWindow", "IfcOpeningElement"];
const ENCLOSURES: [&str; 9] = [
    "IfcWall",
    "IfcSlab",
    "IfcRoof",
    "IfcCurtainWall",
    "IfcPlate",
    "IfcCovering",
    "IfcColumn",
    "IfcBeam",
    "IfcVirtualElement",
];

/// What one step has worked out about rooms. Each part is made when it is first needed.
#[derive(Default)]
pub(super) struct RoomCache<'m> {
    spaces: OnceLock<SpaceIndex<'m>>,
    elements: OnceLock<ElementIndex<'m>>,
}

struct SpaceIndex<'m> {
    shapes: Crowd<'m>,
    /// For each storey, or for none, the first space of which neither a shape nor boundaries tell where it is.
    unlocated: FxHashMap<Option<(usize, Id)>, Instance<'m>>,
}

struct ElementIndex<'m> {
    /// By the space that relationships put them in.
    related: FxHashMap<(usize, Id), Vec<Instance<'m>>>,
    /// Those whose rooms come from their shapes.
    shapes: Crowd<'m>,
    /// In the order of `shapes.placed`.
    found: Vec<OnceLock<Evaluated<Found<'m>>>>,
}

struct Found<'m> {
    rooms: Vec<Instance<'m>>,
    /// Whether the element, or a side of a door, has no room.
    is_incomplete: bool,
}

fn is_any(instance: Instance, entities: &[&str]) -> bool {
    entities.iter().any(|entity| instance.is_a(entity))
}

/// A space for a storey's gross area lies over the rooms, and is not one of them.
fn is_room(space: Instance) -> bool {
    types::predefined_type(space).is_none_or(|kind| kind.value != "GFA")
}

/// The rooms that relationships give, and whether they are all. A door is contained in only one of its two rooms.
fn related_rooms(element: Instance<'_>) -> (Vec<Instance<'_>>, bool) {
    let bounded = Vec::from_iter(neighbours::bounded_spaces(element).filter(|space| is_room(*space)));
    let container = neighbours::place(element, Place::Space).filter(|space| is_room(*space));
    let are_all = !bounded.is_empty() || container.is_some() && !is_any(element, &OPENINGS);
    (bounded.into_iter().chain(container).collect(), are_all)
}

/// The first room that a ray enters, and those that overlap it there.
fn entered<'m>(rooms: &[&Placed<'m>], from: Vec3, direction: Vec3) -> Vec<Instance<'m>> {
    let entry = |(room, solid): &Placed<'m>| Some((solid.entry(from, direction, ACROSS_A_WALL)?, *room, solid.clone()));
    let entries = Vec::from_iter(rooms.iter().filter_map(|room| entry(room)));
    let Some((nearest, _, first)) = entries.iter().min_by(|one, other| one.0.total_cmp(&other.0)) else {
        return Vec::new();
    };
    let overlaps = |distance: f64| distance <= *nearest || first.holds(from + direction * (distance + LEAST_DEPTH));
    entries.iter().filter(|(distance, ..)| overlaps(*distance)).map(|(_, room, _)| *room).collect()
}

impl<'m> Evaluator<'m> {
    /// Where a way leads that [`Way::needs_shapes`].
    pub(super) fn follow_by_shapes(&self, way: &Way, start: Instance<'m>) -> Evaluated<Vec<Instance<'m>>> {
        let mut found = match way.name() {
            _ if !is_any(start, way.from) => Vec::new(),
            "rooms" => self.rooms_of(start)?,
            "room elements" => self.room_elements(start)?,
            _ => self.adjacent_rooms(start)?,
        };
        found.sort_by_key(|instance| self.key_in_run(*instance));
        found.dedup_by_key(|instance| self.key_in_run(*instance));
        Ok(found)
    }

    fn key_in_run(&self, instance: Instance) -> (usize, Id) {
        (self.models.iter().position(|(model, _)| model.is(instance.model())).unwrap_or(0), instance.id())
    }

    fn instances_in_run(&self, entity: &'static str) -> Vec<Instance<'m>> {
        self.models.iter().flat_map(|(model, _)| model.instances_of(entity)).collect()
    }

    fn space_index(&self) -> &SpaceIndex<'m> {
        self.rooms.spaces.get_or_init(|| {
            let (mut rooms, mut unlocated) = (Vec::new(), FxHashMap::default());
            for space in self.instances_in_run("IfcSpace").into_iter().filter(|space| is_room(*space)) {
                rooms.push(Item::from(space));
                let mut relatives = neighbours::boundaries(space).chain(neighbours::down(space, Relation::Aggregates));
                if !shapes::has_shape(space) && relatives.next().is_none() {
                    unlocated.entry(self.storey_key(space)).or_insert(space);
                }
            }
            SpaceIndex { shapes: Crowd::of(&self.own.0, &rooms), unlocated }
        })
    }

    fn element_index(&self) -> &ElementIndex<'m> {
        self.rooms.elements.get_or_init(|| {
            let (mut related, mut unrelated) = (FxHashMap::<_, Vec<_>>::default(), Vec::new());
            for element in self.instances_in_run("IfcElement") {
                if element.is_a("IfcFeatureElement") {
                    continue;
                }
                let (rooms, are_all) = related_rooms(element);
                for room in rooms {
                    related.entry(self.key_in_run(room)).or_default().push(element);
                }
                if !are_all {
                    unrelated.push(Item::from(element));
                }
            }
            let shapes = Crowd::of(&self.own.0, &unrelated);
            ElementIndex { related, found: shapes.placed.iter().map(|_| OnceLock::new()).collect(), shapes }
        })
    }

    fn storey_key(&self, product: Instance) -> Option<(usize, Id)> {
        neighbours::place(product, Place::Storey).map(|storey| self.key_in_run(storey))
    }

    /// An error if a room without a shape could be at a product. Only another storey of the same model rules that out.
    fn expect_rooms_located(&self, product: Instance<'m>) -> Evaluated<()> {
        let own = self.storey_key(product);
        let could_be_here = |storey: Option<(usize, Id)>| match (own, storey) {
            (Some(own), Some(storey)) => own == storey || own.0 != storey.0,
            _ => true,
        };
        let rooms = self.space_index().unlocated.iter().filter(|(storey, _)| could_be_here(**storey));
        match rooms.map(|(_, room)| *room).min_by_key(|room| self.key_in_run(*room)) {
            Some(other) => Err(doubt(product, fault!("room-without-shape", other))),
            None => Ok(()),
        }
    }

    fn shape_for_rooms(&self, product: Instance<'m>) -> Evaluated<std::sync::Arc<Solid>> {
        shapes::solid(&self.own.0, product)?.ok_or_else(|| doubt(product, fault!("rooms-need-shape")))
    }

    /// An error if the shape of one of them cannot be made.
    fn rooms_near(&self, region: Bounds, reach: f64) -> Evaluated<Vec<&Placed<'m>>> {
        let rooms = &self.space_index().shapes;
        match rooms.unmade_near(region, reach).next() {
            Some((_, reason)) => Err(reason.clone()),
            None => Ok(rooms.meeting(region.grown(reach)).collect()),
        }
    }

    fn rooms_of(&self, element: Instance<'m>) -> Evaluated<Vec<Instance<'m>>> {
        let (mut rooms, are_all) = related_rooms(element);
        if !are_all {
            let found = self.rooms_by_shape(element, &*self.shape_for_rooms(element)?)?;
            if found.is_incomplete {
                self.expect_rooms_located(element)?;
            }
            rooms.extend(found.rooms);
        }
        Ok(rooms)
    }

    fn rooms_by_shape(&self, element: Instance<'m>, solid: &Solid) -> Evaluated<Found<'m>> {
        if is_any(element, &OPENINGS) {
            return self.rooms_on_both_sides(element, solid);
        }
        let (mut rooms, mut bordered) = (Vec::new(), Vec::new());
        for (room, shape) in self.rooms_near(solid.bounds, BORDER_GAP + LEAST_DEPTH)? {
            let gave_up = |TooIntricate| too_intricate(element, *room);
            if solid.overlap(shape, LEAST_DEPTH).map_err(gave_up)?.is_some() {
                rooms.push(*room);
            } else if shape.faces(solid, BORDER_GAP, |_| true).map_err(gave_up)? {
                bordered.push(*room);
            }
        }
        // A cupboard is not in the room below its floor, but a recessed lamp is in the room below its ceiling.
        let is_enclosure = is_any(element, &ENCLOSURES);
        if is_enclosure || rooms.is_empty() {
            rooms.extend(bordered);
        }
        Ok(Found { is_incomplete: is_enclosure || rooms.is_empty(), rooms })
    }

    /// Axes whose z leads through a door, and its box in them, which is at least as thick as its host.
    fn passage(&self, element: Instance<'m>, solid: &Solid) -> Evaluated<(Frame, Bounds)> {
        let host = neighbours::hosts(element).next().map(|host| shapes::solid(&self.own.0, host));
        let host = host.transpose()?.flatten();
        let mut axes = solid.axes_through().ok_or_else(|| doubt(element, fault!("rooms-need-shape")))?;
        let size = solid.bounds_in(&axes).size();
        let is_flat = 2.0 * size.z < size.x.min(size.y) && !element.is_a("IfcOpeningElement");
        if !is_flat && let Some(of_host) = host.as_ref().and_then(|host| host.axes_through()) {
            axes = of_host;
        }
        let mut bounds = solid.bounds_in(&axes);
        if let Some(host) = host.map(|host| host.bounds_in(&axes))
            && host.join(bounds).size().z <= THICKEST_HOST
        {
            bounds.least.z = bounds.least.z.min(host.least.z);
            bounds.most.z = bounds.most.z.max(host.most.z);
        }
        Ok((axes, bounds))
    }

    fn rooms_on_both_sides(&self, element: Instance<'m>, solid: &Solid) -> Evaluated<Found<'m>> {
        let (axes, bounds) = self.passage(element, solid)?;
        let near = self.rooms_near(bounds.moved(&axes), ACROSS_A_WALL + LEAST_DEPTH)?;
        let (mut found, size) = (Found { rooms: Vec::new(), is_incomplete: false }, bounds.size());
        for (z, direction) in [(bounds.least.z - LEAST_DEPTH, -axes.z), (bounds.most.z + LEAST_DEPTH, axes.z)] {
            let before = found.rooms.len();
            for across in RAY_PLACES {
                for up in RAY_PLACES {
                    let from = Vec3::new(bounds.least.x + across * size.x, bounds.least.y + up * size.y, z);
                    found.rooms.extend(entered(&near, axes.point(from), direction));
                }
            }
            found.is_incomplete |= found.rooms.len() == before;
        }
        Ok(found)
    }

    fn room_elements(&self, room: Instance<'m>) -> Evaluated<Vec<Instance<'m>>> {
        let (index, key) = (self.element_index(), self.key_in_run(room));
        let mut elements = index.related.get(&key).cloned().unwrap_or_default();
        if !shapes::has_shape(room) && neighbours::boundaries(room).next().is_some() {
            return Ok(elements);
        }
        let region = self.shape_for_rooms(room)?.bounds;
        let farthest = THICKEST_HOST + ACROSS_A_WALL;
        let reach = |element| if is_any(element, &OPENINGS) { farthest } else { BORDER_GAP + LEAST_DEPTH };
        for (element, reason) in index.shapes.unmade_near(region, farthest) {
            let bounds = shapes::seen_from(&self.own.0, *element).err().and_then(|unmade| unmade.bounds);
            if bounds.is_none_or(|bounds| bounds.distance(region) <= reach(*element)) {
                return Err(reason.clone());
            }
        }
        let mut places = Vec::from_iter(index.shapes.index.filter(|bounds| bounds.distance(region) <= farthest));
        places.sort_unstable();
        for place in places {
            let (element, solid) = &index.shapes.placed[place];
            if solid.bounds.distance(region) <= reach(*element) {
                let found = index.found[place].get_or_init(|| self.rooms_by_shape(*element, solid));
                if found.as_ref().map_err(Clone::clone)?.rooms.iter().any(|other| self.key_in_run(*other) == key) {
                    elements.push(*element);
                }
            }
        }
        Ok(elements)
    }

    fn adjacent_rooms(&self, room: Instance<'m>) -> Evaluated<Vec<Instance<'m>>> {
        let (solid, mut adjacent) = (self.shape_for_rooms(room)?, Vec::new());
        self.expect_rooms_located(room)?;
        let is_upright = |normal: Vec3| normal.z.abs() < 0.5;
        for (other, shape) in self.rooms_near(solid.bounds, ACROSS_A_WALL + LEAST_DEPTH)? {
            if other.model().is(room.model())
                && !body::are_one(room, *other)
                && solid.faces(shape, ACROSS_A_WALL, is_upright).map_err(|TooIntricate| too_intricate(room, *other))?
            {
                adjacent.push(*other);
            }
        }
        Ok(adjacent)
    }
}
