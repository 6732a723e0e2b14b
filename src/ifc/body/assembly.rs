//! Puts a product's shape together from the surfaces of its items.

use std::sync::{Arc, PoisonError};

use super::items::{self, Placed};
use super::mesher::{self, Located};
use super::{FARTHEST, Made, Unmade, extent, store, wholes};
use crate::geometry::solid::{Bounds, Piece, Solid, Surface};
use crate::geometry::{Frame, Vec3};
use crate::ifc::neighbours::down;
use crate::ifc::part_of::Relation;
use crate::ifc::shape::unusable;
use crate::ifc::{placement, units};
use crate::message::say;
use crate::model::{Instance, Model};

/// With every repeat counted.
const MOST_TRIANGLES: usize = 5_000_000;

/// A surface, and where it stands in its item or its product, in metres.
pub(super) type Part = (Arc<Surface>, Frame);

pub(super) fn pieces(product: Instance) -> Made<Vec<Piece>> {
    let Some(body) = items::body(product) else { return Ok(Vec::new()) };
    let (frame, items) = (frame_of(product)?, items::flattened(body, unit_axes(product.model()))?);
    pieces_of_items(product, body, &items, frame)
}

pub(super) fn item_volumes(product: Instance) -> Option<Arc<[f64]>> {
    let (body, frame) = (items::body(product)?, frame_of(product).ok()?);
    let volume =
        |item: &Placed| match Solid::of(pieces_of_items(product, body, std::slice::from_ref(item), frame).ok()?) {
            Some(solid) => solid.volume(),
            None => Some(0.0),
        };
    items::flattened(body, unit_axes(product.model())).ok()?.iter().map(volume).collect()
}

fn pieces_of_items<'m>(
    product: Instance<'m>,
    body: Instance<'m>,
    items: &[Placed<'m>],
    frame: Frame,
) -> Made<Vec<Piece>> {
    let parts = openings(product, items, frame).and_then(|openings| match openings.is_empty() {
        true => uncut(body, items).map(closed),
        false => Ok(shared(product.model(), mesher::cut(body, items, &openings)?)),
    });
    let parts = parts.map_err(|unmade| Unmade { bounds: bounds(items, frame), ..unmade })?;
    let piece = |(surface, inner): Part| match frame.then(&inner) {
        frame if frame.origin.length() < FARTHEST => Ok(Piece::new(surface, frame)),
        _ => Err(unusable(product, say!("body-too-far")).into()),
    };
    parts.into_iter().map(piece).collect()
}

/// From the project's unit to metres.
fn unit_axes(model: &Model) -> Frame {
    struct Metres(f64);
    Frame::scaling(model.memo(|| Metres(units::project_factor(model, "LENGTHUNIT"))).0)
}

/// In metres.
fn frame_of(product: Instance) -> Made<Frame> {
    let frame = placement::frame_of(product)?;
    Ok(Frame { origin: unit_axes(product.model()).point(frame.origin), ..frame })
}

/// Equal surfaces become one. Many exporters write a shape anew for each element that has it.
fn shared(model: &Model, surfaces: Vec<Located>) -> Vec<Part> {
    let mut known = store(model).surfaces.lock().unwrap_or_else(PoisonError::into_inner);
    let part = |(surface, origin): Located| {
        let surface = known.get(&surface).cloned().unwrap_or_else(|| Arc::new(surface));
        known.insert(surface.clone());
        (surface, Frame { origin, ..Frame::WORLD })
    };
    surfaces.into_iter().map(part).collect()
}

/// The surfaces of an item in metres, and the axes that lead from those to its product.
pub(super) fn meshed(Placed { item, axes }: &Placed) -> Made<(Arc<[Part]>, Frame)> {
    // Rounded, so that all mappings of one scale share a mesh however they turn it.
    let (model, scale) = (item.model(), super::to_digits(axes.largest_scale(), 12));
    let make = || Ok(shared(model, mesher::item(*item, scale)?).into());
    let parts = store(model).of_items.get(model, (item.id(), scale.to_bits()), make)?;
    Ok((parts, axes.then(&Frame::scaling(scale.recip()))))
}

fn uncut(body: Instance, items: &[Placed]) -> Made<Vec<Part>> {
    let (mut parts, mut triangles) = (Vec::new(), 0);
    for placed in items {
        let (of_item, axes) = meshed(placed)?;
        for (surface, inner) in of_item.iter() {
            let axes = axes.then(inner);
            triangles += surface.triangles.len();
            if triangles > MOST_TRIANGLES {
                return Err(Unmade::limit(unusable(body, say!("body-too-many-triangles", most = MOST_TRIANGLES))));
            } else if is_rigid(&axes) {
                parts.push((surface.clone(), axes));
            } else {
                let distorted = surface.transformed(&Frame { origin: Vec3::ZERO, ..axes });
                parts.extend(shared(body.model(), vec![(distorted, axes.origin)]));
            }
        }
    }
    Ok(parts)
}

/// Whether axes only move and turn.
fn is_rigid(&Frame { x, y, z, .. }: &Frame) -> bool {
    let is_near = |one: Vec3, other: Vec3| one.distance(other) < 1e-9;
    is_near(x.cross(y), z) && is_near(y.cross(z), x) && (x.length() - 1.0).abs() < 1e-9
}

/// A box around some items once they are in a frame, whether or not they can be meshed.
fn bounds(items: &[Placed], frame: Frame) -> Option<Bounds> {
    let boxes = items.iter().map(|placed| extent::of(&Placed { axes: frame.then(&placed.axes), ..*placed }));
    boxes.reduce(|one, other| Some(one?.join(other?)))?
}

/// Each opening that may cut a product, with its items in the product's frame. Those of a wall also cut its parts.
fn openings<'m>(product: Instance<'m>, items: &[Placed], frame: Frame) -> Made<Vec<(Instance<'m>, Vec<Placed<'m>>)>> {
    let (mut openings, mut reach) = (Vec::new(), None);
    for host in std::iter::once(product).chain(wholes(product)) {
        for opening in down(host, Relation::Voids) {
            let Some(body) = items::body(opening) else { continue };
            let axes = frame.inverse().then(&frame_of(opening)?).then(&unit_axes(product.model()));
            let cutters = items::flattened(body, axes)?;
            let is_apart = host != product && {
                let reach = *reach.get_or_insert_with(|| bounds(items, Frame::WORLD));
                reach.zip(bounds(&cutters, Frame::WORLD)).is_some_and(|(part, opening)| part.overlap(opening) <= 1e-4)
            };
            if !is_apart && !cutters.is_empty() {
                openings.push((opening, cutters));
            }
        }
    }
    Ok(openings)
}

/// Some exporters write each side of a solid as an item of its own.
fn closed(parts: Vec<Part>) -> Vec<Part> {
    let is_open = |(surface, _): &&Part| surface.volume.is_none();
    if parts.iter().filter(is_open).nth(1).is_none() {
        return parts;
    }
    let faces = parts
        .iter()
        .filter(is_open)
        .flat_map(|(surface, frame)| surface.faces().map(|face| face.map(|corner| frame.point(corner))));
    let joined = Surface::of(faces);
    if joined.volume.is_none() {
        return parts;
    }
    parts.into_iter().filter(|part| !is_open(&part)).chain([(Arc::new(joined), Frame::WORLD)]).collect()
}
