//! How much of each material a model holds. docs/takeoff.md has the rules of counting.

mod shares;
mod totals;

use rayon::prelude::*;
use rustc_hash::FxHashMap;
use serde::Serialize;
pub(crate) use shares::main_material;
pub(crate) use totals::{Key, Place, Row, Totals, Unknown};

use super::coverage::{is_physical, parts};
use crate::geometry::Vec3;
use crate::ifc::neighbours::{self, down};
use crate::ifc::part_of::Relation;
use crate::ifc::{body, properties};
use crate::message::{Lang, Message, say};
use crate::model::{Id, Instance, Model};

/// A product with a shape, or a physical element with or without one. Measures are in SI.
#[derive(Serialize)]
pub(crate) struct Element {
    /// Its place among the models of the run.
    pub model: usize,
    pub instance: u64,
    pub entity: String,
    pub global_id: Option<String>,
    pub name: Option<String>,
    pub storey: Option<String>,
    pub measured_volume: Option<f64>,
    pub declared_volume: Option<f64>,
    #[serde(rename = "box")]
    pub bounds: Option<[f64; 6]>,
    /// Why there is no measured volume.
    pub problem: Option<String>,
    /// False for a space, and for a whole or a part whose volume is counted through the other.
    pub counted: bool,
    /// Why no volume at all is known of an element that counts.
    #[serde(skip)]
    pub lack: Option<Message>,
    pub shares: Vec<Share>,
}

/// A part of an element's volume.
#[derive(Serialize)]
pub(crate) struct Share {
    pub material: Option<String>,
    pub volume: f64,
    pub layer_area: Option<f64>,
    pub mass: Option<f64>,
    pub density_from: Option<Source>,
    #[serde(skip)]
    pub kind: Kind,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Material,
    AirGap,
    NoMaterial,
    NoShare,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Source {
    Material,
    Table,
}

/// The user's densities, by a material's name or category in any case.
#[derive(Default)]
pub(crate) struct Densities(FxHashMap<String, f64>);

impl Densities {
    /// An error is a name that has two densities.
    pub(crate) fn of(rows: Vec<(String, f64)>) -> Result<Densities, String> {
        let mut densities = FxHashMap::default();
        for (name, density) in rows {
            if densities.insert(name.to_lowercase(), density).is_some_and(|earlier| earlier != density) {
                return Err(name);
            }
        }
        Ok(Densities(densities))
    }

    fn find(&self, material: Instance) -> Option<(f64, Source)> {
        let listed = || super::labels(material).find_map(|label| self.0.get(&label.trim().to_lowercase()));
        let own = number(properties::own_sets(material), "MassDensity", "IfcMassDensityMeasure");
        own.map(|own| (own, Source::Material)).or_else(|| Some((*listed()?, Source::Table)))
    }
}

/// The first measure of a type, above zero, that some sets have under a name.
fn number<'m>(sets: impl Iterator<Item = properties::PropertySet<'m>>, name: &str, measure: &str) -> Option<f64> {
    let named = sets.flat_map(|set| set.properties()).filter(|property| property.is_named(name));
    let measures =
        named.flat_map(|property| property.values()).filter(|own| own.data_type.is_some_and(|own| own.name == measure));
    measures.filter_map(|own| own.in_si()).find(|own| *own > 0.0 && own.is_finite())
}

/// What a take-off looks at, in the file's order.
pub(crate) fn products(model: &Model) -> Vec<Instance<'_>> {
    let counts = |own: &Instance| is_physical(*own) || body::has_own(*own) && !own.is_a("IfcFeatureElementSubtraction");
    let mut products = Vec::from_iter(model.instances_of("IfcProduct").filter(counts));
    products.sort_by_key(|product| product.id());
    products
}

/// `done` is called after each product.
pub(crate) fn measure(
    products: &[Instance],
    place: usize,
    densities: &Densities,
    lang: Lang,
    done: impl Fn() + Sync,
) -> Vec<Element> {
    let Some(model) = products.first().map(|first| first.model()) else { return Vec::new() };
    let densities: FxHashMap<Id, _> =
        model.instances_of("IfcMaterial").filter_map(|own| Some((own.id(), densities.find(own)?))).collect();
    let wholes = products
        .iter()
        .filter(|&&own| stands_for_its_parts(own))
        .map(|own| own.id())
        .collect::<rustc_hash::FxHashSet<_>>();
    let element = |&product: &Instance| {
        let is_whole_or_single = wholes.contains(&product.id()) || parts(product).next().is_none();
        let counted =
            is_physical(product) && is_whole_or_single && !body::wholes(product).any(|own| wholes.contains(&own.id()));
        let element = Element::of(product, place, counted, &densities, lang);
        done();
        element
    };
    products.par_iter().with_max_len(8).map(element).collect()
}

/// Whether an element with parts is counted instead of them: if they have no shapes, or if they are only additions
/// to a body that has its own material.
fn stands_for_its_parts(whole: Instance) -> bool {
    let may_have_shape = |part| body::has_own(part) || parts(part).next().is_some();
    if !is_physical(whole) || parts(whole).next().is_none() {
        false
    } else if parts(whole).any(may_have_shape) {
        let is_divided = parts(whole).all(|part| part.is_a("IfcBuildingElementPart"));
        body::has_own(whole) && super::holder(whole).is_some() && !is_divided
    } else {
        body::has_own(whole) || declared_volume(whole).is_some()
    }
}

/// A gross volume serves only where there is no opening to take off it.
fn declared_volume(element: Instance) -> Option<f64> {
    let sets = || properties::own_sets(element).chain(properties::inherited_sets(element));
    let named = |name| number(sets().filter(|set| set.instance().is_a("IfcElementQuantity")), name, "IfcVolumeMeasure");
    let gross = || named("GrossVolume").filter(|_| down(element, Relation::Voids).next().is_none());
    named("NetVolume").or_else(|| named("Volume")).or_else(gross)
}

impl Element {
    fn of(
        product: Instance,
        model: usize,
        counted: bool,
        densities: &FxHashMap<Id, (f64, Source)>,
        lang: Lang,
    ) -> Element {
        let shape = body::own(product);
        let solid = shape.as_ref().ok().and_then(Option::as_deref);
        let (measured_volume, declared_volume) =
            (solid.and_then(|own| own.volume()).map(body::rounded), declared_volume(product));
        let (problem, lack) = match &shape {
            Ok(Some(_)) => (say!("open-shape"), say!("takeoff-open")),
            Ok(None) => (say!("lacks", what = say!("the-shape")), say!("takeoff-no-shape")),
            Err(unmade) => (say!("no-mesh", cause = &*unmade.cause), say!("takeoff-no-mesh")),
        };
        let corners =
            |least: Vec3, most: Vec3| [least.x, least.y, least.z, most.x, most.y, most.z].map(body::rounded_length);
        let (volume, text) =
            (measured_volume.or(declared_volume), |of: Instance, name| of.text(name).map(String::from));
        let shares = volume.filter(|_| counted).map(|volume| shares::of(product, volume, densities));
        Element {
            model,
            instance: product.number(),
            entity: product.entity_name().to_owned(),
            global_id: text(product, "GlobalId"),
            name: text(product, "Name"),
            storey: neighbours::place(product, neighbours::Place::Storey).and_then(|storey| text(storey, "Name")),
            measured_volume,
            declared_volume,
            bounds: solid.map(|own| corners(own.bounds.least, own.bounds.most)),
            problem: measured_volume.is_none().then(|| problem.words(lang)),
            counted,
            lack: (counted && volume.is_none()).then_some(lack),
            shares: shares.unwrap_or_default(),
        }
    }
}
