//! Whether a surface is closed.
//!
//! Pairing its edges is not enough: a cut leaves long edges that face several short ones, with no gap between
//! them. So each rim of unpaired edges is spanned by a fan of triangles, and what counts is the size of that.

use rustc_hash::FxHashMap;

use super::triangle::Triangle;
use crate::geometry::Vec3;
use crate::geometry::mesh::root;

/// Corners in one cell of this size are one.
const CELL: f64 = 1e-4;

/// The most by which the gaps could change the volume of a surface that is `span` across.
pub(super) fn doubtful_volume(points: &[Vec3], triangles: &[[u32; 3]], span: f64) -> f64 {
    let rim = unpaired(points, triangles);
    let mut parents = Vec::from_iter(0..if rim.is_empty() { 0 } else { points.len() as u32 });
    for &(from, to, _) in &rim {
        let (from, to) = (root(&mut parents, from as u32), root(&mut parents, to as u32));
        parents[from.max(to) as usize] = from.min(to);
    }
    // The two open ends of a tube cancel in area, but not in its moments.
    let mut fans = std::collections::BTreeMap::<usize, [Vec3; 4]>::new();
    for &(from, to, times) in &rim {
        let hub = root(&mut parents, from as u32) as usize;
        let blade = Triangle([Vec3::ZERO, points[from] - points[hub], points[to] - points[hub]]);
        let (area, Vec3 { x, y, z }) = (blade.area() * times, blade.centre());
        for (sum, lever) in fans.entry(hub).or_default().iter_mut().zip([span, x, y, z]) {
            *sum = *sum + area * lever;
        }
    }
    fans.values().flatten().map(|sum| sum.length()).sum::<f64>() / 3.0
}

/// The edges that are not walked as often backwards as forwards, each with the difference.
fn unpaired(points: &[Vec3], triangles: &[[u32; 3]]) -> Vec<(usize, usize, f64)> {
    let mut cells = FxHashMap::default();
    // The cells' walls keep clear of round figures, which a corner would fall to either side of.
    let cell = |point: &Vec3| <[f64; 3]>::from(*point).map(|own| (own / CELL + 0.3719).floor() as i64);
    let corners =
        Vec::from_iter(points.iter().zip(0_u32..).map(|(point, own)| *cells.entry(cell(point)).or_insert(own)));
    let edges =
        triangles.iter().map(|own| own.map(|own| corners[own as usize])).flat_map(|[a, b, c]| [(a, b), (b, c), (c, a)]);
    let mut edges = Vec::from_iter(edges.filter(|(a, b)| a != b).map(|(a, b)| ((a.min(b), a.max(b)), a < b)));
    edges.sort_unstable();
    let balance = |uses: &[((u32, u32), bool)]| {
        let ((from, to), _) = uses[0];
        (
            from as usize,
            to as usize,
            uses.iter().map(|&(_, is_forward)| if is_forward { 1.0 } else { -1.0 }).sum::<f64>(),
        )
    };
    edges.chunk_by(|one, other| one.0 == other.0).map(balance).filter(|&(.., times)| times != 0.0).collect()
}
