//! Bodies made of triangles: their measures, and how two of them stand to each other. Lengths are in metres.

mod bounds;
mod contact;
mod edges;
mod gaps;
mod index;
mod orientation;
mod piece;
mod plan;
mod sides;
mod support;
mod surface;
#[cfg(test)]
mod tests;
mod triangle;

pub(crate) use bounds::Bounds;
pub(crate) use contact::{Spot, TooIntricate};
pub(crate) use index::Index;
pub(crate) use piece::Piece;
pub(crate) use surface::Surface;

use super::{Frame, Vec3};

/// The shape of one thing, in world coordinates.
pub(crate) struct Solid {
    pub(crate) pieces: Vec<Piece>,
    pub(crate) bounds: Bounds,
}

impl Solid {
    /// `None` if there is nothing in it.
    pub(crate) fn of(mut pieces: Vec<Piece>) -> Option<Solid> {
        pieces.retain(|piece| !piece.surface.triangles.is_empty());
        let bounds = pieces.iter().map(|piece| piece.bounds).reduce(Bounds::join)?;
        Some(Solid { pieces, bounds })
    }

    pub(crate) fn of_box(bounds: Bounds) -> Option<Solid> {
        Solid::of(vec![Piece::new(std::sync::Arc::new(Surface::of(bounds.faces())), Frame::WORLD)])
    }

    /// The same shape, standing in other axes.
    pub(crate) fn moved(&self, axes: &Frame) -> Solid {
        let moved = |piece: &Piece| Piece::new(piece.surface.clone(), axes.then(&piece.frame));
        let pieces = Vec::from_iter(self.pieces.iter().map(moved));
        Solid { bounds: pieces.iter().map(|piece| piece.bounds).fold(Bounds::around([]), Bounds::join), pieces }
    }

    /// `None` if its open pieces leave it in doubt. Where pieces overlap, each counts.
    pub(crate) fn volume(&self) -> Option<f64> {
        let estimates = || self.pieces.iter().map(|piece| piece.surface.estimate());
        let (volume, doubt) = (estimates().map(|part| part.volume).sum(), estimates().map(|part| part.doubt).sum());
        gaps::Estimate { volume, doubt }.certain().filter(|&volume| volume > 0.0)
    }

    pub(crate) fn surface_area(&self) -> f64 {
        self.pieces.iter().map(|piece| piece.surface.area).sum()
    }

    fn points(&self) -> impl Iterator<Item = Vec3> {
        self.pieces.iter().flat_map(Piece::points)
    }
}
