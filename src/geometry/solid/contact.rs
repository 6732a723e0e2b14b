//! How two solids stand to each other. docs/shapes.md explains the depth of a clash.

use std::cell::Cell;

use super::triangle::{SLACK, Triangle};
use super::{Bounds, Piece, Solid};
use crate::geometry::Vec3;

/// Long thin triangles defeat the index, so the pairs that one question may try are limited.
const MOST_TRIES: u32 = 20_000_000;

/// Once an answer is known, so many more places are tried to improve its figure.
const FURTHER_TRIES: usize = 200;

/// The question took more than [`MOST_TRIES`].
#[derive(Debug, PartialEq)]
pub(crate) struct TooIntricate;

pub(super) type Answer<T> = Result<T, TooIntricate>;

/// A place, and how far one solid reaches into or out of another there.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spot {
    pub(crate) at: Vec3,
    pub(crate) depth: f64,
}

/// A place that may settle a question.
#[derive(Clone, Copy)]
enum Clue {
    /// It is on the surface of the piece that is explored.
    Surface(Vec3),
    /// It is halfway between two faces.
    Between(Vec3),
    Crossing(Vec3, Triangle, Triangle),
}

#[derive(Default)]
pub(super) struct Effort(Cell<u32>);

impl Effort {
    pub(super) fn allows_more(&self) -> bool {
        self.0.set(self.0.get().saturating_add(1));
        self.0.get() <= MOST_TRIES
    }

    pub(super) fn answer<T>(&self, answer: T) -> Answer<T> {
        if self.0.get() <= MOST_TRIES { Ok(answer) } else { Err(TooIntricate) }
    }

    /// The deepest spot that some clues show, if it is deeper than `tolerance`. The depth of a crossing depends on how
    /// faces are divided, so it serves only where nothing else does.
    fn deepest(&self, spots: impl Iterator<Item = (Clue, Option<Spot>)>, tolerance: f64) -> Answer<Option<Spot>> {
        let counts = |spot: &Spot| spot.depth > tolerance + SLACK;
        let spots = spots.skip_while(|(_, spot)| !spot.as_ref().is_some_and(counts)).take(FURTHER_TRIES);
        let ranked = spots.filter_map(|(clue, spot)| Some((!matches!(clue, Clue::Crossing(..)), spot.filter(counts)?)));
        let better = |one: (bool, Spot), other: (bool, Spot)| {
            if (other.0, other.1.depth) > (one.0, one.1.depth + SLACK) { other } else { one }
        };
        ranked.reduce(better).map_or_else(|| self.answer(None), |(_, spot)| Ok(Some(spot)))
    }
}

/// Halfway from a point on a face to the next face of either piece.
fn halfway(from: Vec3, direction: Vec3, one: &Piece, other: &Piece) -> Option<Clue> {
    let (direction, head_start) = (direction.unit()?, 4.0 * SLACK);
    let start = from + direction * head_start;
    let way = other.free_way(start, direction, one.free_way(start, direction, f64::INFINITY));
    way.is_finite().then(|| Clue::Between(from + direction * ((head_start + way) / 2.0)))
}

/// Looks for room that is in `one`, and on a `side` of `other`: -1 within it, 1 without.
///
/// Such room has an edge where faces of the two meet, and lies in the wedge behind that. If the pieces do not
/// meet at all, it lies behind a whole face.
fn at_contacts<'p>(one: &'p Piece, other: &'p Piece, side: f64, effort: &'p Effort) -> impl Iterator<Item = Clue> {
    let pairs = one.among(&other.bounds.corners()).flat_map(|own| other.among(&own.0).map(move |theirs| (own, theirs)));
    let clues = move |(own, theirs): (Triangle, Triangle)| {
        let (at, wedge) = (own.contact(theirs)?, theirs.normal()? * side - own.normal()?);
        Some([Some(Clue::Crossing(at, own, theirs)), halfway(at, wedge, one, other)])
    };
    pairs.take_while(|_| effort.allows_more()).filter_map(clues).flatten().flatten()
}

/// The middles of those faces of `one` that are in `other`, each with the room on one `side` of it.
fn within<'p>(one: &'p Piece, other: &'p Piece, side: f64) -> impl Iterator<Item = Clue> {
    let clues = move |own: Triangle| {
        let room = own.normal().and_then(|normal| halfway(own.centre(), normal * side, one, other));
        [Some(Clue::Surface(own.centre())), room]
    };
    one.among(&other.bounds.corners()).filter(|own| other.holds(own.centre())).flat_map(clues).flatten()
}

/// How far a clue shows that one piece must move, at least, to be clear of the other.
fn overlap_at(clue: Clue, one: &Piece, other: &Piece) -> Option<Spot> {
    let depth_in = |piece: &Piece, at| piece.distance_to(at, f64::INFINITY);
    match clue {
        Clue::Crossing(at, own, theirs) => Some(Spot { at, depth: own.penetration(theirs) }),
        Clue::Surface(at) => Some(Spot { at, depth: depth_in(other, at) }),
        Clue::Between(at) => {
            (one.holds(at) && other.holds(at)).then(|| Spot { at, depth: depth_in(one, at) + depth_in(other, at) })
        }
    }
}

impl Solid {
    /// The pairs of pieces whose boxes overlap by at least `least`.
    pub(super) fn pairs<'s>(
        &'s self,
        other: &'s Solid,
        least: f64,
        effort: &'s Effort,
    ) -> impl Iterator<Item = (&'s Piece, &'s Piece)> {
        let near =
            move |solid: &'s Solid, to: Bounds| solid.pieces.iter().filter(move |own| own.bounds.overlap(to) >= least);
        let tried = near(self, other.bounds).flat_map(move |own| other.pieces.iter().map(move |theirs| (own, theirs)));
        tried
            .take_while(|_| effort.allows_more())
            .filter(move |(own, theirs)| own.bounds.overlap(theirs.bounds) >= least)
    }

    /// Where it runs into another by more than `tolerance`.
    pub(crate) fn overlap(&self, other: &Solid, tolerance: f64) -> Answer<Option<Spot>> {
        let effort = &Effort::default();
        let spots = self.pairs(other, tolerance, effort).flat_map(|(one, other)| {
            let meeting = at_contacts(one, other, -1.0, effort).chain(within(one, other, -1.0));
            let held = within(other, one, -1.0).map(move |clue| (clue, overlap_at(clue, other, one)));
            meeting.map(move |clue| (clue, overlap_at(clue, one, other))).chain(held)
        });
        effort.deepest(spots, tolerance)
    }

    /// Where it reaches out of another by more than `tolerance`.
    pub(crate) fn protrusion(&self, other: &Solid, tolerance: f64) -> Answer<Option<Spot>> {
        let effort = &Effort::default();
        let outside = move |at| {
            let is_out = !other.pieces.iter().any(|piece| piece.holds(at));
            is_out.then(|| Spot { at, depth: other.distance_to(at, f64::INFINITY) })
        };
        let between = self.pairs(other, 0.0, effort).flat_map(|(own, theirs)| {
            let clues = at_contacts(own, theirs, 1.0, effort).chain(within(theirs, own, 1.0));
            let spot = move |clue| match clue {
                // Where the other has several pieces, a face may only part two of them.
                Clue::Crossing(at, own, theirs) if other.pieces.len() == 1 => {
                    Some(Spot { at, depth: own.penetration(theirs) })
                }
                Clue::Between(at) if own.holds(at) => outside(at),
                _ => None,
            };
            clues.map(move |clue| (clue, spot(clue)))
        });
        effort.deepest(self.samples().map(|at| (Clue::Surface(at), outside(at))).chain(between), tolerance)
    }

    /// Whether the two surfaces are nowhere more than `tolerance` apart.
    pub(crate) fn coincides(&self, other: &Solid, tolerance: f64) -> bool {
        let reach = tolerance + SLACK;
        let lies_on = |one: &Solid, other: &Solid| one.samples().all(|point| other.distance_to(point, reach) < reach);
        let fits = |one: &Solid, other: &Solid| one.bounds.grown(reach).holds(other.bounds);
        let is_copy = self.pieces.len() == other.pieces.len()
            && self.pieces.iter().zip(&other.pieces).all(|(own, theirs)| own.is_copy_of(theirs));
        fits(self, other) && fits(other, self) && (is_copy || lies_on(self, other) && lies_on(other, self))
    }

    /// The width of the narrowest gap between the two, or `limit` if that is less.
    pub(crate) fn distance(&self, other: &Solid, mut limit: f64) -> Answer<f64> {
        let effort = Effort::default();
        for (own, theirs) in self.pairs(other, -limit, &effort) {
            if own.bounds.distance(theirs.bounds) < limit {
                limit = gap(own, theirs, limit, &effort);
            }
        }
        effort.answer(limit)
    }

    /// Its corners and the middles of its faces.
    fn samples(&self) -> impl Iterator<Item = Vec3> {
        self.points().chain(self.pieces.iter().flat_map(Piece::triangles).map(Triangle::centre))
    }

    fn distance_to(&self, point: Vec3, limit: f64) -> f64 {
        let nearer = |limit, piece: &Piece| match piece.bounds.distance(Bounds::around([point])) < limit {
            true => piece.distance_to(point, limit),
            false => limit,
        };
        self.pieces.iter().fold(limit, nearer)
    }
}

fn gap(one: &Piece, other: &Piece, limit: f64, effort: &Effort) -> f64 {
    if one.points().take(1).any(|point| other.holds(point)) || other.points().take(1).any(|point| one.holds(point)) {
        return 0.0;
    }
    let index = other.surface.index();
    // With a margin, faces that are all equally near are not all tried.
    let margin = 1e-6;
    let floor = |bounds: Bounds| {
        let region = other.own_bounds(&bounds.corners().map(|corner| one.frame.point(corner)));
        let to_box = |place, _| other.surface.triangle(place).bounds().distance(region) + margin;
        index.least(limit, |bounds| bounds.distance(region) + margin, to_box)
    };
    one.surface.index().least(limit, floor, |place, limit| {
        let own = Triangle(one.triangle(place).0.map(|corner| other.frame.local(corner)));
        let floor =
            |bounds: Bounds| if effort.allows_more() { bounds.distance(own.bounds()) + margin } else { f64::INFINITY };
        index.least(limit, floor, |place, _| own.distance(other.surface.triangle(place)))
    })
}
