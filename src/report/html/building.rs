//! A model's shapes for the page: a still picture, and the data that building.js reads in `unpack`.

use std::borrow::Cow;
use std::io::{self, Write};
use std::sync::Arc;

use base64ct::{Base64, Encoding};
use flate2::Compression;
use flate2::write::ZlibEncoder;
use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;

use super::findings::write_script;
use super::materials;
use crate::geometry::solid::Bounds;
use crate::geometry::{Frame, Vec3};
use crate::ifc::materials::inventory::Material;
use crate::report::picture::{self, Camera};
use crate::report::scene::{Mesh, Scene, Thing};
use crate::report::{Plain, Run};

/// Browsers give a page about sixteen WebGL contexts.
const MOST_VIEWS: usize = 12;
/// In pixels.
const STILL_WIDTH: usize = 840;

/// What the page says of a model's view.
#[derive(Serialize)]
pub struct Figure {
    /// In base64. `None` for a model that is past [`MOST_VIEWS`].
    still: Option<String>,
    boxed: usize,
    dropped: usize,
    unusable: usize,
    most_views: usize,
}

#[derive(Serialize)]
struct Data<'r> {
    model: usize,
    /// The least and the greatest corner of the first view. All coordinates are from its middle.
    home: [[f64; 3]; 2],
    /// Names and colours.
    materials: Vec<(String, &'r str)>,
    things: Vec<Entry>,
    geometry: String,
}

/// Model, numbers, entity, name, storey, the place of its material, and whether it is air.
#[derive(Serialize)]
struct Entry(usize, Vec<u64>, &'static str, String, String, Option<usize>, bool);

/// The models that get a view, with their overviews. Where there are too many, the worst do.
fn viewed<'r>(run: &'r Run) -> Vec<(usize, &'r Scene, Bounds)> {
    let scenes = run.extras.iter().enumerate().filter_map(|(place, extras)| Some((place, extras.scene.as_ref()?)));
    let mut viewed = Vec::from_iter(scenes.filter_map(|(place, scene)| Some((place, scene, scene.overview()?))));
    viewed.sort_by_key(|&(place, ..)| std::cmp::Reverse(run.report.models[place].status));
    viewed.truncate(MOST_VIEWS);
    viewed
}

/// One for each model that has shapes.
pub fn figures(run: &Run) -> io::Result<Vec<Option<Figure>>> {
    let figure = |scene: &Scene| {
        let Scene { boxed, dropped, unusable, .. } = *scene;
        (!scene.things.is_empty()).then_some(Figure { still: None, boxed, dropped, unusable, most_views: MOST_VIEWS })
    };
    let mut figures = Vec::from_iter(run.extras.iter().map(|extras| figure(extras.scene.as_ref()?)));
    for (place, scene, overview) in viewed(run) {
        let flagged =
            Vec::from_iter(scene.things.iter().filter_map(|own| Some((own, picture::colour_of(own.severity?)))));
        let still = Base64::encode_string(&picture::draw(STILL_WIDTH, Camera::on(overview), &flagged, &scene.things)?);
        figures[place].iter_mut().for_each(|figure| figure.still = Some(still.clone()));
    }
    Ok(figures)
}

pub fn write(run: &Run, out: &mut dyn Write) -> io::Result<()> {
    for (model, scene, overview) in viewed(run) {
        let guests = guests(run, model);
        let guests = guests.iter().map(|(home, thing)| (*home, &**thing));
        let things = Vec::from_iter(scene.things.iter().map(|thing| (model, thing)).chain(guests));
        let stock = run.extras[model].inventory.as_ref().map_or(&[][..], |inventory| &inventory.materials);
        let data = Data::of(model, &things, overview, stock)?;
        let mut bytes = Vec::new();
        write_script(&format!("building-{model}"), &data, &mut bytes)?;
        out.write_all(&bytes)?;
    }
    Ok(())
}

/// What building.js needs to show a model that has no report. It is null if the model has no shapes.
#[cfg(feature = "serve")]
pub fn view_of(place: usize, model: &crate::model::Model) -> io::Result<serde_json::Value> {
    let scene = Scene::with_air(model);
    let things = Vec::from_iter(scene.things.iter().map(|thing| (place, thing)));
    Ok(serde_json::json!(scene.overview().map(|overview| Data::of(place, &things, overview, &[])).transpose()?))
}

impl<'r> Data<'r> {
    /// Each thing comes with the place of its model.
    fn of(model: usize, things: &[(usize, &Thing)], overview: Bounds, stock: &'r [Material]) -> io::Result<Data<'r>> {
        let places: FxHashMap<u64, usize> = stock.iter().map(|material| material.instance).zip(0..).collect();
        let text = |text: &str| Plain(text).to_string();
        let entry = |&(home, thing): &(usize, &Thing)| {
            let material = thing.material.filter(|_| home == model).and_then(|number| places.get(&number).copied());
            Entry(
                home,
                thing.numbers.clone(),
                thing.entity,
                text(&thing.name),
                text(&thing.storey),
                material,
                thing.is_air,
            )
        };
        Ok(Data {
            model,
            home: [overview.least, overview.most].map(|corner| (corner - overview.centre()).into()),
            materials: stock
                .iter()
                .map(|material| (text(material.name.as_deref().unwrap_or_default()), materials::colour(material)))
                .collect(),
            things: things.iter().map(entry).collect(),
            geometry: Base64::encode_string(&geometry(things, overview.centre())?),
        })
    }
}

/// The elements of other models that a model's elements clash with.
fn guests<'r>(run: &'r Run, model: usize) -> Vec<(usize, Cow<'r, Thing>)> {
    let findings = run.report.models[model].rules.iter().flat_map(|rule| rule.findings.iter().chain(&rule.waived));
    let mut seen = FxHashSet::default();
    let others = findings
        .filter_map(|finding| run.other_of(finding, model))
        .filter(|&other| other.0 != model && seen.insert(other));
    others.flat_map(|(home, number)| run.things_of(home, number, model).map(move |thing| (home, thing))).collect()
}

/// Little-endian words, deflated. First the numbers of meshes and of pieces. Then for each mesh the numbers of its
/// points, triangles and edges, followed by those. Then for each piece its thing, its mesh, three axes and an origin.
fn geometry(things: &[(usize, &Thing)], origin: Vec3) -> io::Result<Vec<u8>> {
    let (mut places, mut meshes, mut pieces) =
        (FxHashMap::<*const Mesh, u32>::default(), Vec::<u32>::new(), Vec::new());
    for ((_, thing), number) in things.iter().zip(0..) {
        for (mesh, Frame { origin: own, x, y, z }) in &thing.pieces {
            let next = places.len() as u32;
            let place = *places.entry(Arc::as_ptr(mesh)).or_insert(next);
            if place == next {
                meshes.extend([mesh.points.len(), mesh.triangles.len(), mesh.edges.len()].map(|count| count as u32));
                meshes.extend(mesh.points.as_flattened().iter().map(|own| own.to_bits()));
                meshes.extend(mesh.triangles.as_flattened().iter().chain(mesh.edges.as_flattened()));
            }
            pieces.extend([number, place]);
            pieces.extend(
                [*x, *y, *z, *own - origin].into_iter().flat_map(<[f64; 3]>::from).map(|own| (own as f32).to_bits()),
            );
        }
    }
    let counts = [places.len(), things.iter().map(|(_, thing)| thing.pieces.len()).sum()].map(|count| count as u32);
    let mut deflated = ZlibEncoder::new(Vec::new(), Compression::new(3));
    deflated.write_all(&Vec::from_iter(counts.into_iter().chain(meshes).chain(pieces).flat_map(u32::to_le_bytes)))?;
    deflated.finish()
}
