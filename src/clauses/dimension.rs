//! The derived attribute `Dim`. Most items take theirs from one other item, so it lies at the end of a chain.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

use smallvec::SmallVec;

use super::subject::Subject;
use crate::model::Model;
use crate::schema::Release;

/// Where the instances of an entity get their dimension.
#[derive(Clone, Copy)]
enum Source {
    Fixed(u8),
    /// The length of the list that is the only attribute.
    Length,
    /// The item in an attribute, or the first of them.
    Item(&'static str),
    /// Its position, unless it has a polynomial for z.
    Polynomial,
    Undefined,
}

use Source::{Fixed, Item, Length, Polynomial, Undefined};

/// A subtype follows its supertype, and overrides it.
const SOURCES: &[(&str, Source)] = &[
    ("IfcCartesianPoint", Length),
    ("IfcDirection", Length),
    ("IfcVector", Item("Orientation")),
    ("IfcPlacement", Item("Location")),
    ("IfcPointOnCurve", Item("BasisCurve")),
    ("IfcPointByDistanceExpression", Item("BasisCurve")),
    ("IfcPointOnSurface", Item("BasisSurface")),
    ("IfcCartesianPointList2D", Fixed(2)),
    ("IfcCartesianPointList3D", Fixed(3)),
    ("IfcLine", Item("Pnt")),
    ("IfcConic", Item("Position")),
    ("IfcSpiral", Item("Position")),
    ("IfcPolynomialCurve", Polynomial),
    ("IfcPolyline", Item("Points")),
    ("IfcIndexedPolyCurve", Item("Points")),
    ("IfcBSplineCurve", Item("ControlPointsList")),
    ("IfcTrimmedCurve", Item("BasisCurve")),
    ("IfcCompositeCurve", Item("Segments")),
    ("IfcGradientCurve", Fixed(3)),
    ("IfcSegmentedReferenceCurve", Fixed(3)),
    ("IfcCompositeCurveSegment", Item("ParentCurve")),
    ("IfcCurveSegment", Item("ParentCurve")),
    ("IfcOffsetCurve2D", Fixed(2)),
    ("IfcOffsetCurve3D", Fixed(3)),
    ("IfcOffsetCurveByDistances", Fixed(3)),
    ("IfcPcurve", Fixed(3)),
    ("IfcSurface", Fixed(3)),
];

/// Before IFC4 a surface is not 3D by definition.
const IFC2X3_SURFACES: &[(&str, Source)] = &[
    ("IfcElementarySurface", Item("Position")),
    ("IfcSweptSurface", Item("Position")),
    ("IfcCurveBoundedPlane", Item("BasisSurface")),
    ("IfcRectangularTrimmedSurface", Item("BasisSurface")),
];

const NOT_ASKED: u8 = 0;
const UNKNOWN: u8 = u8::MAX;

/// Remembers each answer, since points are shared by many faces and chains by many curves. Threads that race
/// for an instance store the same answer.
pub struct Dimensions {
    by_entity: Vec<Source>,
    by_instance: OnceLock<Vec<AtomicU8>>,
}

enum Link<'m> {
    End(u8),
    Next(Subject<'m>),
}

impl Dimensions {
    pub fn new(model: &Model) -> Dimensions {
        let schema = model.schema();
        let mut by_entity = vec![Undefined; schema.entities().len()];
        let surfaces = if model.release() == Release::Ifc2x3 { IFC2X3_SURFACES } else { &[] };
        for (name, source) in SOURCES.iter().chain(surfaces) {
            if let Some(entity) = schema.entity(name) {
                by_entity[usize::from(entity.id)..usize::from(entity.end)].fill(*source);
            }
        }
        Dimensions { by_entity, by_instance: OnceLock::new() }
    }

    #[inline]
    pub fn of(&self, item: Subject) -> Option<u8> {
        let known = self.known(item);
        let dimension = match known.load(Relaxed) {
            NOT_ASKED => {
                let dimension = self.work_out(item);
                known.store(dimension, Relaxed);
                dimension
            }
            known => known,
        };
        (dimension != UNKNOWN).then_some(dimension)
    }

    #[inline]
    fn known(&self, item: Subject) -> &AtomicU8 {
        let blank = || (0..item.context.model.len()).map(|_| AtomicU8::new(NOT_ASKED)).collect();
        &self.by_instance.get_or_init(blank)[item.instance.id().index()]
    }

    fn work_out(&self, item: Subject) -> u8 {
        if let Some(Length) = self.by_entity.get(usize::from(item.instance.record().kind())) {
            return length(item).unwrap_or(UNKNOWN);
        }
        let (mut chain, mut current) = (SmallVec::<[Subject; 4]>::new(), item);
        let dimension = loop {
            match self.link(current).unwrap_or(Link::End(UNKNOWN)) {
                Link::End(dimension) => break dimension,
                // Only in a cycle is the item that is twice as far along the chain the same one.
                Link::Next(_) if chain.get(chain.len() / 2) == Some(&current) => break UNKNOWN,
                Link::Next(next) => chain.push(std::mem::replace(&mut current, next)),
            }
        };
        chain.iter().chain([&current]).for_each(|&link| self.known(link).store(dimension, Relaxed));
        dimension
    }

    #[inline]
    fn link<'m>(&self, item: Subject<'m>) -> Option<Link<'m>> {
        let known = self.known(item).load(Relaxed);
        if known != NOT_ASKED {
            return Some(Link::End(known));
        }
        match *self.by_entity.get(usize::from(item.instance.entity().id))? {
            Fixed(dimension) => Some(Link::End(dimension)),
            Length => length(item).map(Link::End),
            Item(attribute) => item.all(attribute).next().map(Link::Next),
            Polynomial if item.has("CoefficientsZ")? => Some(Link::End(3)),
            Polynomial => item.follow("Position").map(Link::Next),
            Undefined => None,
        }
    }
}

fn length(item: Subject) -> Option<u8> {
    u8::try_from(item.at(0)?.members().count()).ok().filter(|&count| count > 0)
}
