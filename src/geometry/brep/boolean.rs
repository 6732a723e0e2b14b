//! Differences, unions and intersections of solids.
//!
//! Each face is decided in its own plane: the other solids are cut just in front of it and just behind it, and
//! those outlines say what stays of it. That needs no topology, so it copes with the cracks of real meshes, and
//! faces that are flush need no case of their own.

use super::Brep;
use super::flush::Flush;
use super::overlay::{self, Contour, Polygon};
use super::polyhedron::Polyhedron;
use super::section::{Boxes, Operand};
use crate::geometry::solid::Bounds;
use crate::geometry::{Frame, Vec3};

/// In metres. Faces nearer than this are meant to be flush, and rounding has parted them.
const FLUSH: f64 = 9e-5;

/// In metres. The least distance of a section from its face, which is well above the rounding of map coordinates.
const FINEST: f64 = 1e-7;

/// Of corners tried, in one boolean. It is some seconds.
pub(crate) const MOST_WORK: usize = 1_000_000_000;

/// What a corner costs in an overlay, in the same unit.
const OVERLAY_WORK: usize = 50;

/// The share of its volume by which a result may be in doubt.
const DOUBT: f64 = 5e-3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Operation {
    Difference,
    Union,
    Intersection,
}

#[derive(Debug, PartialEq)]
pub(crate) enum Failure {
    /// A solid that must have an inside is not closed.
    Open,
    /// The result is not closed, or arithmetic rules its volume out.
    Unsound,
    TooIntricate,
    Stopped,
}

pub(crate) struct Boolean<'s> {
    /// The metres in one unit of the coordinates.
    pub(crate) unit: f64,
    pub(crate) is_stopped: &'s dyn Fn() -> bool,
    /// Of all the booleans that it has made.
    pub(crate) work: usize,
}

impl Boolean<'_> {
    /// `first` with all of `others` at once. It may be open where it is only cut, and then gets no new faces.
    pub(crate) fn apply(&mut self, operation: Operation, first: Brep, others: &[&Brep]) -> Result<Brep, Failure> {
        let (bounds, finest, flush) = (first.faces.bounds(), FINEST / self.unit, FLUSH / self.unit);
        let reaches =
            |other: &&Brep| operation != Operation::Difference || other.faces.bounds().overlap(bounds) > finest;
        let others = Vec::from_iter(others.iter().copied().filter(reaches));
        if others.is_empty() {
            return Ok(first);
        }
        if others.iter().any(|other| other.volume.is_none()) || operation == Operation::Union && first.volume.is_none()
        {
            return Err(Failure::Open);
        }
        let solids = Vec::from_iter(std::iter::once(&first).chain(others));
        let mut operands = Vec::from_iter(solids.iter().map(|solid| Operand::of(&solid.faces, finest / 4.0)));
        let places = Boxes::of(operands.iter().map(|operand| operand.bounds.grown(flush)).collect());
        self.work += OVERLAY_WORK / 5 * operands.iter().map(|operand| operand.faces.corner_count()).sum::<usize>();
        let gap =
            Flush { within: flush, negligible: finest / 4.0 }.snap(&mut operands, &places, &mut self.work, MOST_WORK);
        let cracks = solids.iter().map(|solid| solid.slack).fold(gap, f64::max);
        let mut scene = Scene { operation, operands, places, has_inside: first.volume.is_some(), work: self.work };
        // The odd factors keep clear of the round distances at which other faces may stand.
        let usual = (1.37 * cracks).min(1.9 * flush) + finest;
        // Where faces meet at a slant, a section is off by several times its depth, and leaves a spike as wide.
        let first_try = (usual, (20.0 * usual).min(usual + flush));
        let further_tries = [usual, 0.73 * finest, 1.53 * flush, 0.11 * flush].map(|depth| (depth, depth));
        let mut outcome = Err(Failure::Unsound);
        for (depth, narrowest) in std::iter::once(first_try).chain(further_tries) {
            let faces = scene.faces(depth, narrowest, self.is_stopped);
            outcome = faces.and_then(|faces| verified(operation, faces, depth, &solids));
            if !matches!(outcome, Err(Failure::Unsound)) {
                break;
            }
        }
        self.work = scene.work;
        outcome
    }
}

/// Holds a result to arithmetic.
fn verified(operation: Operation, faces: Polyhedron, slack: f64, solids: &[&Brep]) -> Result<Brep, Failure> {
    let Some(exact) = solids[0].volume else { return Ok(Brep { faces, volume: None, slack }) };
    let (result, given) = (faces.measures(), Vec::from_iter(solids.iter().map(|solid| solid.faces.measures())));
    let (first, others) = (given[0].volume, || given[1..].iter().map(|measures| measures.volume));
    let (least, most) = match operation {
        Operation::Difference => ((first - others().sum::<f64>()).max(0.0), first),
        Operation::Union => (0.0, first + others().sum::<f64>()),
        Operation::Intersection => (0.0, others().fold(first, f64::min)),
    };
    let allowed = DOUBT * result.volume.abs() + 2.0 * given[0].leak + 1e-7 * first;
    let margin = allowed + slack * given[0].area;
    if result.leak > allowed || result.volume < least - margin || result.volume > most + margin {
        Err(Failure::Unsound)
    } else if result.volume <= slack * result.area / 2.0 {
        Ok(Brep::nothing())
    } else {
        // What is left of a round solid lacks as much of its volume as the whole did.
        let curvature = if first > 0.0 { exact / first } else { 1.0 };
        Ok(Brep { faces, volume: Some(result.volume * curvature), slack })
    }
}

struct Scene {
    operation: Operation,
    operands: Vec<Operand>,
    places: Boxes,
    /// Whether the first operand is closed.
    has_inside: bool,
    work: usize,
}

impl Scene {
    /// `depth` is how far from a face the sections are taken. Spikes below the `narrowest` width are taken off.
    fn faces(&mut self, depth: f64, narrowest: f64, is_stopped: &dyn Fn() -> bool) -> Result<Polyhedron, Failure> {
        let mut result = Polyhedron::default();
        for own in 0..if self.has_inside { self.operands.len() } else { 1 } {
            let is_turned = own > 0 && self.operation == Operation::Difference;
            for place in 0..self.operands[own].faces.len() {
                if self.work > MOST_WORK {
                    return Err(Failure::TooIntricate);
                } else if place % 256 == 255 && is_stopped() {
                    return Err(Failure::Stopped);
                }
                let Some(plane) = self.operands[own].planes[place] else { continue };
                let mut add = |mut loops: Vec<Vec<Vec3>>| {
                    if is_turned {
                        loops.iter_mut().for_each(|corners| corners.reverse());
                    }
                    result.add_polygon(loops);
                };
                let Some(polygons) = self.remains(own, place, &plane, depth) else {
                    let face = self.operands[own].faces.face(place);
                    add(face.loops().map(|corners| corners.iter().map(|&at| face.point(at)).collect()).collect());
                    continue;
                };
                for mut polygon in polygons {
                    polygon.iter_mut().for_each(|contour| overlay::remove_spikes(contour, narrowest));
                    if polygon.first().is_some_and(|outer| outer.len() > 2) {
                        let lifted = |contour: &Contour| contour.iter().map(|&at| plane.point(at.into())).collect();
                        add(polygon.iter().map(lifted).collect());
                    }
                }
            }
        }
        Ok(result)
    }

    /// What stays of a face, or `None` if all of it does.
    fn remains(&mut self, own: usize, place: usize, plane: &Frame, depth: f64) -> Option<Vec<Polygon>> {
        let (operands, work) = (&self.operands, &mut self.work);
        let region = operands[own].boxes.each[place].grown(2.0 * depth);
        let near = self.places.find(|bounds| bounds.meets(region));
        let must_be_in = |other: usize| match self.operation {
            Operation::Difference => own > 0 && other == 0,
            Operation::Union => false,
            Operation::Intersection => other != own,
        };
        let required = if self.operation == Operation::Intersection { operands.len() } else { 1 };
        if (0..required).any(|other| must_be_in(other) && !near.contains(&other)) {
            return Some(Vec::new());
        } else if near.len() == 1 {
            return None;
        }
        let outline = operands[own].faces.face(place).flattened(plane);
        let extent = |contour: &Contour| Bounds::around(contour.iter().map(|&corner| Vec3::from(corner)));
        let window = extent(&outline[0]);
        let (mut within, mut without) = (Vec::new(), Vec::new());
        for &other in near.iter().filter(|&&other| other != own) {
            let mut section = |level| {
                let mut contours = operands[other].section(plane, level, work);
                contours.retain(|contour| extent(contour).meets(window));
                contours
            };
            // Of two faces in one plane that look the same way, that of the earlier operand stays.
            if must_be_in(other) {
                within.push(section(-depth));
                within.extend((other < own).then(|| section(depth)));
            } else if own == 0 && self.operation == Operation::Difference {
                without.extend(section(-depth));
            } else {
                without.extend(section(depth));
                without.extend(if other < own { section(-depth) } else { Vec::new() });
            }
            if within.iter().any(Vec::is_empty) {
                return Some(Vec::new());
            }
        }
        let (whole, mut kept) = (overlay::total_area(&outline), vec![outline]);
        let mut cut = |combine: fn(&[Contour], &[Contour]) -> Vec<Polygon>, contours: &[Contour]| {
            let subject = kept.concat();
            if !contours.is_empty() && !subject.is_empty() {
                *work += OVERLAY_WORK * subject.iter().chain(contours).map(Vec::len).sum::<usize>();
                kept = combine(&subject, contours);
            }
        };
        within.iter().for_each(|contours| cut(overlay::intersection, contours));
        cut(overlay::difference, &without);
        (overlay::total_area(kept.iter().flatten()) < whole * (1.0 - 1e-12)).then_some(kept)
    }
}
