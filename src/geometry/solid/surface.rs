//! Triangles in coordinates of their own, so that all things of one shape can share them.

use std::hash::{Hash, Hasher};
use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::edges::Edges;
use super::gaps::Estimate;
use super::triangle::Triangle;
use super::{Bounds, Index, gaps, orientation};
use crate::geometry::{Frame, Vec3};

pub(crate) struct Surface {
    pub(crate) points: Vec<Vec3>,
    pub(crate) triangles: Vec<[u32; 3]>,
    /// `None` if it is open.
    pub(crate) volume: Option<f64>,
    /// It serves if the surface is open.
    estimate: Estimate,
    pub(super) area: f64,
    pub(crate) bounds: Bounds,
    index: OnceLock<Index>,
}

fn bits(point: Vec3) -> [u64; 3] {
    // The hasher wants the bits that differ most at the low end.
    <[f64; 3]>::from(point).map(|coordinate| (coordinate + 0.0).to_bits().swap_bytes())
}

impl Surface {
    /// The corners must be finite.
    pub(crate) fn of(faces: impl IntoIterator<Item = [Vec3; 3]>) -> Surface {
        let points = Vec::from_iter(faces.into_iter().flatten());
        Surface::indexed(
            &points,
            (0..points.len() as u32).step_by(3).map(|first| [first, first + 1, first + 2]).collect(),
        )
    }

    /// Finds out whether the triangles are closed. Those that look the wrong way are turned.
    pub(crate) fn indexed(points: &[Vec3], triangles: Vec<[u32; 3]>) -> Surface {
        let mut surface = Surface::welded(points, triangles);
        let (points, triangles) = (&surface.points, &mut surface.triangles);
        let mut edges = Edges::of(points, triangles);
        if edges.has_crowded() && orientation::remove_repeats(triangles) {
            edges = Edges::of(points, triangles);
        }
        if orientation::turn_outwards(points, triangles, &edges) {
            edges = Edges::of(points, triangles);
        }
        let middle = surface.bounds.centre();
        let volume: f64 = surface.faces().map(|corners| Triangle(corners).volume_from(middle)).sum();
        let mut estimate = gaps::estimate(&surface.points, &edges.unpaired(), surface.bounds, volume);
        surface.area = surface.summed_area();
        // Faces with a front and a back are closed, but tell nothing of what is between them.
        if estimate.volume.abs() <= surface.area * 1e-6 {
            let size = surface.bounds.size();
            estimate.doubt += size.x * size.y * size.z + surface.area * 1e-6;
        }
        surface.volume = estimate.certain().map(f64::abs).filter(|&volume| volume > 0.0);
        if surface.volume.is_some() && estimate.volume < 0.0 {
            surface.triangles.iter_mut().for_each(|corners| corners.swap(1, 2));
        }
        surface.estimate = Estimate { volume: estimate.volume.abs(), ..estimate };
        surface
    }

    /// Triangles that are known to enclose a volume, and to look outwards.
    #[cfg(feature = "shapes")]
    pub(crate) fn closed(points: &[Vec3], triangles: Vec<[u32; 3]>, volume: f64) -> Surface {
        let surface = Surface::welded(points, triangles);
        Surface { volume: Some(volume), area: surface.summed_area(), ..surface }
    }

    /// In axes that may be scaled or mirrored.
    pub(crate) fn transformed(&self, axes: &Frame) -> Surface {
        let (points, scale) = (Vec::from_iter(self.points.iter().map(|&point| axes.point(point))), axes.determinant());
        let triangles = self.triangles.iter().map(|&[a, b, c]| if scale < 0.0 { [a, c, b] } else { [a, b, c] });
        let surface = Surface::welded(&points, triangles.collect());
        let estimate =
            Estimate { volume: self.estimate.volume * scale.abs(), doubt: self.estimate.doubt * scale.abs() };
        Surface {
            estimate,
            volume: self.volume.map(|volume| volume * scale.abs()),
            area: surface.summed_area(),
            ..surface
        }
    }

    /// With each point once, and only those that are used.
    fn welded(given: &[Vec3], mut triangles: Vec<[u32; 3]>) -> Surface {
        let (mut points, mut places) = (Vec::new(), vec![None; given.len()]);
        let mut by_place = FxHashMap::with_capacity_and_hasher(given.len().min(triangles.len()), Default::default());
        for corner in triangles.as_flattened_mut() {
            let point = given[*corner as usize];
            *corner = *places[*corner as usize].get_or_insert_with(|| {
                *by_place.entry(bits(point)).or_insert_with(|| {
                    points.push(point);
                    points.len() as u32 - 1
                })
            });
        }
        triangles.retain(|[a, b, c]| a != b && b != c && c != a);
        points.shrink_to_fit();
        triangles.shrink_to_fit();
        let bounds = Bounds::around(points.iter().copied());
        Surface {
            points,
            triangles,
            volume: None,
            estimate: Estimate::default(),
            area: 0.0,
            bounds,
            index: OnceLock::new(),
        }
    }

    pub(super) fn estimate(&self) -> Estimate {
        self.volume.map_or(self.estimate, |volume| Estimate { volume, doubt: 0.0 })
    }

    fn summed_area(&self) -> f64 {
        self.faces().map(|corners| Triangle(corners).area().length()).sum()
    }

    pub(crate) fn faces(&self) -> impl Iterator<Item = [Vec3; 3]> {
        (0..self.triangles.len()).map(|place| self.triangle(place).0)
    }

    pub(super) fn triangle(&self, place: usize) -> Triangle {
        Triangle(self.triangles[place].map(|corner| self.points[corner as usize]))
    }

    pub(super) fn index(&self) -> &Index {
        self.index.get_or_init(|| Index::of(self.faces().map(Bounds::around).enumerate()))
    }
}

impl PartialEq for Surface {
    fn eq(&self, other: &Surface) -> bool {
        self.estimate() == other.estimate()
            && self.volume == other.volume
            && self.triangles == other.triangles
            && self.points == other.points
    }
}

impl Eq for Surface {}

impl Hash for Surface {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.triangles.len(), self.area.to_bits(), bits(self.bounds.least), bits(self.bounds.most)).hash(state);
    }
}
