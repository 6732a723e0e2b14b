//! Whether a surface is closed.
//!
//! Pairing its edges is not enough: a cut leaves long edges that face several short ones, with no gap between
//! them. So each rim of unpaired edges is spanned by a fan of triangles, and what counts is the size of that.

use super::triangle::Triangle;
use crate::geometry::Vec3;
use crate::geometry::mesh::root;

/// The most by which the gaps could change the volume of a surface that is `span` across.
pub(super) fn doubtful_volume(points: &[Vec3], rim: &[(usize, usize, f64)], span: f64) -> f64 {
    let mut parents = Vec::from_iter(0..if rim.is_empty() { 0 } else { points.len() as u32 });
    for &(from, to, _) in rim {
        let (from, to) = (root(&mut parents, from as u32), root(&mut parents, to as u32));
        parents[from.max(to) as usize] = from.min(to);
    }
    // The two open ends of a tube cancel in area, but not in its moments.
    let mut fans = std::collections::BTreeMap::<usize, [Vec3; 4]>::new();
    for &(from, to, times) in rim {
        let hub = root(&mut parents, from as u32) as usize;
        let blade = Triangle([Vec3::ZERO, points[from] - points[hub], points[to] - points[hub]]);
        let (area, Vec3 { x, y, z }) = (blade.area() * times, blade.centre());
        for (sum, lever) in fans.entry(hub).or_default().iter_mut().zip([span, x, y, z]) {
            *sum = *sum + area * lever;
        }
    }
    fans.values().flatten().map(|sum| sum.length()).sum::<f64>() / 3.0
}
