//! Which representation is a product's body, and the items that it comes to once mappings are followed.

use super::{Made, Unmade};
use crate::geometry::Frame;
use crate::ifc::shape::frames::{frame, operator};
use crate::ifc::shape::{MAX_NESTING, part, parts, unusable};
use crate::message::say;
use crate::model::Instance;

/// Mappings of mappings multiply.
const MOST_ITEMS: usize = 100_000;

/// The best first.
const BODIES: [&str; 3] = ["Body", "Body-FallBack", "Facetation"];

const WITHOUT_FACES: [&str; 9] = [
    "IfcCurve",
    "IfcEdge",
    "IfcVertex",
    "IfcPoint",
    "IfcGeometricCurveSet",
    "IfcTextLiteral",
    "IfcAnnotationFillArea",
    "IfcBoundingBox",
    "IfcStyledItem",
];

pub(super) fn body(product: Instance<'_>) -> Option<Instance<'_>> {
    let rank = |representation: Instance| {
        // One without an identifier goes by its context's.
        let of_context = || representation.follow("ContextOfItems")?.text("ContextIdentifier");
        match representation.text("RepresentationIdentifier").filter(|own| !own.is_empty()).or_else(of_context) {
            Some(identifier) => BODIES.iter().position(|own| own.eq_ignore_ascii_case(identifier.trim())),
            None => Some(BODIES.len()),
        }
    };
    let all = product.follow("Representation")?.get("Representations").instances();
    let ranked = all.filter(|own| own.is_a("IfcShapeRepresentation")).filter_map(|own| Some((rank(own)?, own)));
    ranked.min_by_key(|&(rank, _)| rank).map(|(_, own)| own)
}

/// An item with faces, and the axes that it stands in. They may be scaled or mirrored.
#[derive(Clone, Copy)]
pub(super) struct Placed<'m> {
    pub(super) item: Instance<'m>,
    pub(super) axes: Frame,
}

/// The items of a body that stands in `axes`.
pub(super) fn flattened(body: Instance<'_>, axes: Frame) -> Made<Vec<Placed<'_>>> {
    let (mut placed, mut pending, mut count) = (Vec::new(), vec![(body, axes, 0)], 0);
    while let Some((group, axes, depth)) = pending.pop() {
        for item in parts(group, if group.is_a("IfcGeometricSet") { "Elements" } else { "Items" })? {
            let item = item?;
            count += 1;
            if count > MOST_ITEMS {
                return Err(Unmade::limit(unusable(body, say!("body-too-many-items", most = MOST_ITEMS))));
            } else if WITHOUT_FACES.iter().any(|entity| item.is_a(entity)) {
                continue;
            } else if !item.is_a("IfcMappedItem") && !item.is_a("IfcGeometricSet") {
                placed.push(Placed { item, axes });
            } else if depth == MAX_NESTING {
                return Err(Unmade::limit(unusable(item, say!("body-nested-too-deep", most = MAX_NESTING))));
            } else if item.is_a("IfcGeometricSet") {
                pending.push((item, axes, depth + 1));
            } else {
                let (source, target) = (part(item, "MappingSource")?, part(item, "MappingTarget")?);
                let axes = axes.then(&operator(target)?.then(&frame(part(source, "MappingOrigin")?)?));
                if !(1e-36..1e36).contains(&axes.determinant().abs()) {
                    return Err(unusable(target, say!("body-scale")).into());
                }
                pending.push((part(source, "MappedRepresentation")?, axes, depth + 1));
            }
        }
    }
    Ok(placed)
}
