//! How much of each material a model holds. docs/takeoff.md has the rules of counting.

mod counting;
mod floor;
mod shares;
mod solids;
mod totals;

pub(crate) use counting::{elements_of, unplaced_for};
pub(crate) use floor::Floor;
use rayon::prelude::*;
use serde::Serialize;
pub(crate) use shares::{main_material, of as shares, what_carbon_lacks};
pub(crate) use totals::{Key, Place, Row, Totals, Unknown};

pub(crate) use super::factors::Source;
use crate::geometry::Vec3;
use crate::ifc::{body, neighbours};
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
    /// Whether it has a body, for which its whole or its parts are counted.
    #[serde(skip)]
    pub is_replaced: bool,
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
    /// In kgCO2e.
    pub carbon: Option<f64>,
    /// Not rounded, so that a share of exactly 80% is that.
    #[serde(skip)]
    pub exact_volume: f64,
    /// Of the material.
    #[serde(skip)]
    pub id: Option<Id>,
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

/// What a take-off looks at, in the file's order.
pub(crate) fn products(model: &Model) -> Vec<Instance<'_>> {
    let counts = |own: &Instance| {
        counting::is_substantial(*own) || body::has_own(*own) && !own.is_a("IfcFeatureElementSubtraction")
    };
    let mut products = Vec::from_iter(model.instances_of("IfcProduct").filter(counts));
    products.sort_by_key(|product| product.id());
    products
}

/// `done` is called after each product.
pub(crate) fn measure(products: &[Instance], place: usize, lang: Lang, done: impl Fn() + Sync) -> Vec<Element> {
    let element = |&product: &Instance| {
        let element = Element::of(product, place, counting::is_counted(product), lang);
        done();
        element
    };
    products.par_iter().with_max_len(8).map(element).collect()
}

/// Measured, or else declared.
pub(crate) fn volume(element: Instance) -> Option<f64> {
    let measured = body::own(element).ok().flatten().and_then(|solid| solid.volume());
    measured.map(body::rounded).or_else(|| counting::declared_volume(element))
}

impl Element {
    fn of(product: Instance, model: usize, counted: bool, lang: Lang) -> Element {
        let shape = body::own(product);
        let solid = shape.as_ref().ok().and_then(Option::as_deref);
        let (measured_volume, declared_volume) =
            (solid.and_then(|own| own.volume()).map(body::rounded), counting::declared_volume(product));
        let (problem, lack) = match &shape {
            Ok(Some(_)) => (say!("open-shape"), say!("takeoff-open")),
            Ok(None) => (say!("lacks", what = say!("the-shape")), say!("takeoff-no-shape")),
            Err(unmade) => (say!("no-mesh", cause = &*unmade.cause), say!("takeoff-no-mesh")),
        };
        let corners =
            |least: Vec3, most: Vec3| [least.x, least.y, least.z, most.x, most.y, most.z].map(body::rounded_length);
        let (volume, text) =
            (measured_volume.or(declared_volume), |of: Instance, name| of.text(name).map(String::from));
        let shares = volume.filter(|_| counted).map(|volume| shares::of(product, volume));
        Element {
            model,
            instance: product.number(),
            entity: product.entity_name().to_owned(),
            global_id: text(product, "GlobalId"),
            name: text(product, "Name"),
            storey: counting::place(product, neighbours::Place::Storey).and_then(|storey| text(storey, "Name")),
            measured_volume,
            declared_volume,
            bounds: solid.map(|own| corners(own.bounds.least, own.bounds.most)),
            problem: measured_volume.is_none().then(|| problem.words(lang)),
            counted,
            lack: (counted && volume.is_none()).then_some(lack),
            is_replaced: !counted && solid.is_some() && counting::is_substantial(product),
            shares: shares.unwrap_or_default(),
        }
    }
}
