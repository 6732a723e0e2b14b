//! Which triangles meet at each edge.

use rustc_hash::FxHashMap;

use crate::geometry::Vec3;

/// Corners in one cell of this size are one.
const CELL: f64 = 1e-4;

/// A side of a triangle.
#[derive(Clone, Copy)]
pub(super) struct Side {
    /// The lesser of its corners in the upper half, and the greater in the lower.
    ends: u64,
    pub(super) triangle: u32,
    /// Whether it runs from the lesser to the greater.
    pub(super) is_forward: bool,
}

/// The sides, with those of one edge together.
pub(super) struct Edges(Vec<Side>);

impl Edges {
    pub(super) fn of(points: &[Vec3], triangles: &[[u32; 3]]) -> Edges {
        let mut cells = FxHashMap::with_capacity_and_hasher(points.len(), Default::default());
        // The cells' walls keep clear of round figures, which a corner would fall to either side of.
        let cell =
            |point: &Vec3| <[f64; 3]>::from(*point).map(|coordinate| (coordinate / CELL + 0.3719).floor() as i64);
        let welded =
            Vec::from_iter(points.iter().zip(0_u32..).map(|(point, place)| *cells.entry(cell(point)).or_insert(place)));
        let mut sides = Vec::with_capacity(3 * triangles.len());
        for (corners, triangle) in triangles.iter().zip(0..) {
            let [a, b, c] = corners.map(|corner| u64::from(welded[corner as usize]));
            if a != b && b != c && c != a {
                let side = |(from, to): (u64, u64)| Side {
                    ends: from.min(to) << 32 | from.max(to),
                    triangle,
                    is_forward: from < to,
                };
                sides.extend([(a, b), (b, c), (c, a)].map(side));
            }
        }
        sides.sort_unstable_by_key(|side| side.ends);
        Edges(sides)
    }

    pub(super) fn each(&self) -> impl Iterator<Item = &[Side]> {
        self.0.chunk_by(|one, other| one.ends == other.ends)
    }

    /// Whether more than two triangles meet at some edge.
    pub(super) fn has_crowded(&self) -> bool {
        self.each().any(|sides| sides.len() > 2)
    }

    /// The edges that are not walked as often backwards as forwards, each with the difference.
    pub(super) fn unpaired(&self) -> Vec<(usize, usize, f64)> {
        let balance = |sides: &[Side]| {
            let times = sides.iter().map(|side| if side.is_forward { 1.0 } else { -1.0 }).sum::<f64>();
            ((sides[0].ends >> 32) as usize, sides[0].ends as u32 as usize, times)
        };
        self.each().map(balance).filter(|&(.., times)| times != 0.0).collect()
    }
}
