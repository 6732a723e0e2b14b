//! The building as pictures show it, taken while its model is still in memory.

mod mesh;

use std::borrow::Cow;
use std::sync::Arc;

pub use mesh::Mesh;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::engine::{Draft, Severity};
use crate::gauge::{Gauge, Stage};
use crate::geometry::solid::{Bounds, Solid, Surface};
use crate::geometry::{Frame, Vec3};
use crate::ifc::body::federation::{self, OnMap};
use crate::ifc::materials::{self, coverage, takeoff};
use crate::ifc::{body, ownership};
use crate::model::{Instance, Model};

/// What the pictures of one run may hold. Its models share it, down to a twentieth each.
#[derive(Clone, Copy)]
struct Budget {
    /// Triangles, with a repeated shape counted once.
    stored: usize,
    drawn: usize,
    pieces: usize,
}

const BUDGET: Budget = Budget { stored: 600_000, drawn: 2_000_000, pieces: 150_000 };
const BOX: Budget = Budget { stored: 0, drawn: 12, pieces: 1 };

#[derive(Default)]
pub struct Scene {
    pub things: Vec<Thing>,
    /// The places in `things` of a product, or of its parts, by its number.
    places: FxHashMap<u64, Vec<usize>>,
    /// The products that the budget has made a box of, and that it has left out.
    pub boxed: usize,
    pub dropped: usize,
    /// Those whose shape cannot be made.
    pub unusable: usize,
    on_map: Option<OnMap>,
}

/// A product with a shape.
#[derive(Clone)]
pub struct Thing {
    /// Its own, then those of its wholes.
    pub numbers: Vec<u64>,
    pub entity: &'static str,
    pub name: String,
    pub storey: String,
    /// The number of its main material.
    pub material: Option<u64>,
    /// The worst of its open findings.
    pub severity: Option<Severity>,
    /// A space, an opening or the like, which is shown only for its findings.
    pub is_air: bool,
    pub bounds: Bounds,
    /// The axes of a box are as long as its sides.
    pub pieces: Vec<(Arc<Mesh>, Frame)>,
}

/// The products that findings name, each with the worst severity of those that are open.
fn named(drafts: &[Draft]) -> FxHashMap<u64, Option<Severity>> {
    let mut named = FxHashMap::<u64, Option<Severity>>::default();
    for (finding, severity) in drafts.iter().flat_map(Draft::findings) {
        for number in finding.instance.into_iter().chain(finding.setting.products.iter().map(|own| own.instance)) {
            let worst = named.entry(number).or_default();
            *worst = worse(*worst, severity);
        }
    }
    named
}

fn worse(one: Option<Severity>, other: Option<Severity>) -> Option<Severity> {
    if one == Some(Severity::Error) { one } else { other.or(one) }
}

impl Scene {
    /// `models` is how many the run has.
    pub fn of(model: &Model, drafts: &[Draft], models: usize, gauge: &Gauge) -> Scene {
        Scene::around(model, named(drafts), models, gauge)
    }

    /// With the spaces and openings too, since any of them may come to be shown.
    #[cfg(feature = "serve")]
    pub fn with_air(model: &Model) -> Scene {
        let air = model.instances_of("IfcProduct").filter(|product| is_air(*product));
        Scene::around(model, air.map(|product| (product.number(), None)).collect(), 1, &Gauge::default())
    }

    fn around(model: &Model, named: FxHashMap<u64, Option<Severity>>, models: usize, gauge: &Gauge) -> Scene {
        let is_wanted = |own: &Instance| body::has_own(*own) && (!is_air(*own) || named.contains_key(&own.number()));
        let products = Vec::from_iter(model.instances_of("IfcProduct").filter(is_wanted));
        gauge.begin(Stage::Meshing, products.len());
        let shape = |&product: &Instance| {
            let shape =
                body::own(product).map(|solid| solid.map(|solid| (Thing::of(product, solid.bounds, &named), solid)));
            gauge.advance(1);
            shape
        };
        let shapes: Vec<_> = products.par_iter().with_max_len(8).map(shape).collect();
        let mut scene = Scene {
            unusable: shapes.iter().filter(|own| own.is_err()).count(),
            on_map: federation::on_map(model).cloned(),
            ..Scene::default()
        };
        let mut shapes = Vec::from_iter(shapes.into_iter().flatten().flatten());
        let is_context = |thing: &Thing| !thing.numbers.iter().any(|number| named.contains_key(number));
        shapes.sort_by_cached_key(|(thing, _)| (is_context(thing), -(thing.bounds.size().length() * 1e3) as i64));
        let share = |whole: usize| whole / models.clamp(1, 20);
        scene.fill(
            shapes,
            Budget { stored: share(BUDGET.stored), drawn: share(BUDGET.drawn), pieces: share(BUDGET.pieces) },
        );
        scene
    }

    /// Takes things in their order: as they are while there is room, then as boxes.
    fn fill(&mut self, shapes: Vec<(Thing, Arc<Solid>)>, mut budget: Budget) {
        let (mut meshes, cube) = (FxHashMap::<*const Surface, Arc<Mesh>>::default(), Arc::new(Mesh::cube()));
        // Room is kept for a box each, so that detail does not crowd whole elements out.
        let mut boxes = shapes.len().min(budget.pieces).min(budget.drawn / BOX.drawn);
        budget.take(Budget { stored: 0, drawn: boxes * BOX.drawn, pieces: boxes });
        for (mut thing, solid) in shapes {
            let Some(left) = boxes.checked_sub(1) else {
                self.dropped += 1;
                continue;
            };
            boxes = left;
            let surfaces = || solid.pieces.iter().map(|piece| &piece.surface);
            let mut seen = FxHashSet::default();
            let new = surfaces().filter(|own| !meshes.contains_key(&Arc::as_ptr(own)) && seen.insert(Arc::as_ptr(own)));
            let cost = Budget {
                stored: new.map(|own| own.triangles.len()).sum(),
                drawn: surfaces().map(|own| own.triangles.len()).sum::<usize>().saturating_sub(BOX.drawn),
                pieces: solid.pieces.len() - BOX.pieces,
            };
            if budget.take(cost) {
                for piece in &solid.pieces {
                    let mesh =
                        meshes.entry(Arc::as_ptr(&piece.surface)).or_insert_with(|| Arc::new(Mesh::of(&piece.surface)));
                    thing.pieces.push((mesh.clone(), Frame { origin: piece.frame.point(mesh.middle), ..piece.frame }));
                }
            } else {
                let Vec3 { x, y, z } = thing.bounds.size();
                let frame = Frame { origin: thing.bounds.centre(), x: Vec3::X * x, y: Vec3::Y * y, z: Vec3::Z * z };
                thing.pieces.push((cube.clone(), frame));
                self.boxed += 1;
            }
            thing.numbers.iter().for_each(|&number| self.places.entry(number).or_default().push(self.things.len()));
            self.things.push(thing);
        }
    }

    /// What stands for a product: itself, and its parts.
    pub fn things_of(&self, number: u64) -> impl Iterator<Item = &Thing> {
        self.places.get(&number).into_iter().flatten().map(|&place| &self.things[place])
    }

    /// One of its things, where the map conversions put it in another scene.
    pub fn seen_from<'s>(&self, other: &Scene, thing: &'s Thing) -> Cow<'s, Thing> {
        let Some(axes) =
            self.on_map.as_ref().zip(other.on_map.as_ref()).and_then(|(inner, outer)| inner.axes_in(outer))
        else {
            return Cow::Borrowed(thing);
        };
        let pieces = thing.pieces.iter().map(|(mesh, frame)| (mesh.clone(), axes.then(frame))).collect();
        Cow::Owned(Thing { bounds: thing.bounds.moved(&axes), pieces, ..thing.clone() })
    }

    /// What a picture of the whole takes in. The ground, and the odd element that has strayed far off, would
    /// make the building a speck.
    pub fn overview(&self) -> Option<Bounds> {
        let is_ground = |thing: &Thing| matches!(thing.entity, "IfcSite" | "IfcGeographicElement");
        let has_more = !self.things.iter().all(is_ground);
        let all = Vec::from_iter(self.things.iter().filter(|own| !(has_more && is_ground(own))).map(|own| own.bounds));
        let quantile = |measure: &dyn Fn(&Bounds) -> f64, share: f64| {
            let mut values = Vec::from_iter(all.iter().map(measure));
            values.sort_by(f64::total_cmp);
            values.get((values.len() as f64 * share) as usize).copied()
        };
        let middle = Vec3::flat(quantile(&|own| own.centre().x, 0.5)?, quantile(&|own| own.centre().y, 0.5)?);
        let reach =
            |own: &Bounds| (Vec3::flat(own.centre().x, own.centre().y) - middle).length() + own.size().length() / 2.0;
        let usual = quantile(&reach, 0.9)?;
        all.iter().copied().filter(|own| reach(own) <= 5.0 * usual).reduce(Bounds::join)
    }
}

impl Budget {
    /// Whether there was room.
    fn take(&mut self, cost: Budget) -> bool {
        let fits = cost.stored <= self.stored && cost.drawn <= self.drawn && cost.pieces <= self.pieces;
        if fits {
            *self = Budget {
                stored: self.stored - cost.stored,
                drawn: self.drawn - cost.drawn,
                pieces: self.pieces - cost.pieces,
            };
        }
        fits
    }
}

fn is_air(product: Instance) -> bool {
    !coverage::is_physical(product) && !product.is_a("IfcSite")
}

impl Thing {
    fn of(product: Instance, bounds: Bounds, named: &FxHashMap<u64, Option<Severity>>) -> Thing {
        let numbers = Vec::from_iter(std::iter::once(product).chain(body::wholes(product)).map(Instance::number));
        let name = |own: Instance| materials::name(own).unwrap_or_default().into_owned();
        Thing {
            entity: product.entity().name,
            name: name(product),
            storey: ownership::storey(product).map(name).unwrap_or_default(),
            material: takeoff::main_material(product).map(Instance::number),
            severity: numbers.iter().filter_map(|number| named.get(number).copied()).fold(None, worse),
            is_air: is_air(product),
            numbers,
            bounds,
            pieces: Vec::new(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::solid::Piece;

    #[test]
    fn past_the_budget_things_become_boxes_and_then_are_dropped() {
        let cube = Bounds { least: Vec3::ZERO, most: [1.0; 3].into() };
        let piece = || Piece::new(Arc::new(Surface::of(cube.faces())), Frame::WORLD);
        let shared = Arc::new(Solid::of(vec![piece(), piece()]).unwrap());
        let model = crate::model::fixture::model("IFC4", "#1=IFCWALL('',$,$,$,$,$,$,$,$);");
        let filled = |count, budget| {
            let thing = || Thing::of(model.by_number(1).unwrap(), cube, &FxHashMap::default());
            let mut scene = Scene::default();
            scene.fill((0..count).map(|_| (thing(), shared.clone())).collect(), budget);
            (Vec::from_iter(scene.things.iter().map(|own| own.pieces.len())), scene.boxed, scene.dropped)
        };
        assert_eq!(filled(3, Budget { stored: 24, ..BUDGET }), (vec![2, 2, 2], 0, 0), "a repeat is stored once");
        assert_eq!(filled(3, Budget { drawn: 48, ..BUDGET }), (vec![2, 1, 1], 2, 0));
        assert_eq!(filled(3, Budget { pieces: 2, ..BUDGET }), (vec![1, 1], 2, 1));
    }
}
