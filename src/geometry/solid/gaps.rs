//! Whether a surface is closed.
//!
//! Pairing its edges is not enough: long edges may face several short ones, with no gap between them. So each rim of
//! unpaired edges is spanned by a fan of triangles, and what counts is the size of that.

use std::collections::BTreeMap;

use super::Bounds;
use super::triangle::Triangle;
use crate::geometry::Vec3;
use crate::geometry::mesh::root;

/// A surface is closed if its gaps, left open, put less than this share of its volume in doubt.
const DOUBT: f64 = 0.01;

/// It is also closed if they are pinholes: if all the ways to cover them differ by less than this share.
const PINHOLES: f64 = 0.001;

/// What spans one rim.
struct Fan {
    area: Vec3,
    /// The two open ends of a tube cancel in area, but not in these.
    moments: [Vec3; 3],
    bounds: Bounds,
}

impl Fan {
    /// The most that it could change a volume which is measured from `distance` away.
    fn doubt(&self, distance: f64) -> f64 {
        (self.area.length() * distance + self.moments.iter().map(|moment| moment.length()).sum::<f64>()) / 3.0
    }
}

/// The volume of a surface with its gaps covered, unless they leave that in doubt. `volume` is that of its own
/// triangles, from the middle of `bounds`.
pub(super) fn covered_volume(
    points: &[Vec3],
    rim: &[(usize, usize, f64)],
    bounds: Bounds,
    mut volume: f64,
) -> Option<f64> {
    let mut parents = Vec::from_iter(0..if rim.is_empty() { 0 } else { points.len() as u32 });
    for &(from, to, _) in rim {
        let (from, to) = (root(&mut parents, from as u32), root(&mut parents, to as u32));
        parents[from.max(to) as usize] = from.min(to);
    }
    let mut fans = BTreeMap::<u32, Fan>::new();
    for &(from, to, times) in rim {
        let hub = root(&mut parents, from as u32);
        let blade = Triangle([hub as usize, to, from].map(|corner| points[corner]));
        let fan = fans.entry(hub).or_insert(Fan { area: Vec3::ZERO, moments: [Vec3::ZERO; 3], bounds: blade.bounds() });
        let area = blade.area() * times;
        (fan.area, fan.bounds) = (fan.area + area, fan.bounds.join(blade.bounds()));
        for (moment, lever) in fan.moments.iter_mut().zip(<[f64; 3]>::from(blade.centre() - blade.0[0])) {
            *moment = *moment + area * lever;
        }
        volume += blade.volume_from(bounds.centre()) * times;
    }
    let left_open: f64 = fans.values().map(|fan| fan.doubt(bounds.size().length())).sum();
    let covered: f64 = fans.values().map(|fan| fan.doubt(fan.bounds.size().length())).sum();
    // A tube's end is as large as its section, however long the tube is.
    let are_pinholes = covered <= PINHOLES * volume.abs() && left_open <= 10.0 * DOUBT * volume.abs();
    (left_open <= DOUBT * volume.abs() || are_pinholes).then_some(volume)
}
