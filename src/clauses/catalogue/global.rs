//! The global rules. The first instance in the file sets the standard, and the findings go to the others.

use super::placements::heading;
use super::terms::*;
use crate::geometry::Vec3;
use crate::schema::Release;

pub static CLAUSES: Topic = &[
    always("IfcSingleProjectInstance", ONE_PROJECT).across("IfcProject"),
    always("IfcRepresentationContextSameWCS", ONE_WORLD).across("IfcGeometricRepresentationContext"),
];

/// The precision of a context that states none, and that of its subcontexts.
const USUAL_PRECISION: f64 = 1e-6;
const USUAL_SUBCONTEXT_PRECISION: f64 = 1e-5;
/// Two precisions are the same if neither is more than this many times the other.
const PRECISION_RATIO: f64 = 1.001;

fn first<'m>(it: Subject<'m>, entity: &str) -> Option<Subject<'m>> {
    it.context.model.instances_of(entity).next().map(|first| it.context.subject(first))
}

const ONE_PROJECT: Constraint = Special(
    || say!("asks-one-project"),
    |it| {
        let first = first(it, "IfcProject").filter(|&first| first != it)?;
        Some(say!("breach-second-project", first))
    },
);

const ONE_WORLD: Constraint = Special(
    || say!("asks-one-world"),
    |it| {
        let first = first(it, "IfcGeometricRepresentationContext")?;
        let ((standard, precision), (own, own_precision)) = (world(first)?, world(it)?);
        if own == standard {
            return None;
        }
        let is_same = precision <= PRECISION_RATIO * own_precision && own_precision <= PRECISION_RATIO * precision;
        if !(is_same && precision > 0.0 && own_precision < 1.0) {
            let (precision, other) = (Number(own_precision), Number(precision));
            return Some(say!("breach-world-precision", first, precision, other));
        }
        let differ = |a: Vec3, b: Vec3| [a.x - b.x, a.y - b.y, a.z - b.z].iter().any(|gap| gap.abs() >= precision);
        let is_turned = axes(own).zip(axes(standard)).is_some_and(|(a, b)| differ(a.0, b.0) || differ(a.1, b.1));
        // Before IFC4X3 the rule does not compare the origins.
        let is_moved = it.context.model.release() == Release::Ifc4x3
            && origin(own).zip(origin(standard)).is_some_and(|(a, b)| differ(a, b));
        (is_turned || is_moved).then(|| say!("breach-world-differs", is_turned, first))
    },
);

/// The world coordinate system and the precision of a context, which a subcontext takes from its parent.
fn world(context: Subject) -> Option<(Subject, f64)> {
    let (source, usual) = match context.is_a("IfcGeometricRepresentationSubContext") {
        true => (super::representations::root_context(context)?, USUAL_SUBCONTEXT_PRECISION),
        false => (context, USUAL_PRECISION),
    };
    Some((source.follow("WorldCoordinateSystem")?, source.get("Precision")?.number().unwrap_or(usual)))
}

fn vector(item: Subject, attribute: &str) -> Option<Vec3> {
    let numbers = item.numbers(attribute)?;
    Some(Vec3::new(*numbers.first()?, *numbers.get(1)?, numbers.get(2).copied().unwrap_or(0.0)))
}

fn origin(placement: Subject) -> Option<Vec3> {
    vector(placement.follow("Location")?, "Coordinates")
}

/// The x and the y axis of a placement.
fn axes(placement: Subject) -> Option<(Vec3, Vec3)> {
    let z = match placement.follow("Axis") {
        Some(axis) => heading(axis)?.unit()?,
        None => Vec3::Z,
    };
    let towards = match placement.has("RefDirection")? {
        true => vector(placement.follow("RefDirection")?, "DirectionRatios")?,
        false if z == Vec3::X => Vec3::Y,
        false => Vec3::X,
    };
    let y = z.cross(towards).unit()?;
    Some((y.cross(z), y))
}
