//! Whether a surface is closed.
//!
//! Pairing its edges is not enough: long edges may face several short ones, with no gap between them. So each rim of
//! unpaired edges is spanned by a fan of triangles, and what counts is the size of that.

use std::collections::BTreeMap;

use super::Bounds;
use super::triangle::Triangle;
use crate::geometry::Vec3;
use crate::geometry::mesh::root;

/// A shape is closed if its gaps leave less than this share of its volume in doubt.
const DOUBT: f64 = 0.01;

/// The volume of a surface with its gaps covered, and by how much those could change it.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Estimate {
    pub(super) volume: f64,
    pub(super) doubt: f64,
}

impl Estimate {
    pub(super) fn certain(self) -> Option<f64> {
        (self.doubt <= DOUBT * self.volume.abs()).then_some(self.volume)
    }
}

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

/// `volume` is that of the surface's own triangles, from the middle of `bounds`.
pub(super) fn estimate(points: &[Vec3], rim: &[(usize, usize, f64)], bounds: Bounds, mut volume: f64) -> Estimate {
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
    // A pinhole can be covered in few ways, and the end of a tube is no pinhole unless the tube is hundreds of times as long.
    let reach = |fan: &Fan| bounds.size().length().min(10.0 * fan.bounds.size().length());
    Estimate { volume, doubt: fans.values().map(|fan| fan.doubt(reach(fan))).sum() }
}
