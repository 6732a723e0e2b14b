//! Builds solids from flat faces: curves, sweeps, curved faces and booleans. docs/geometry.md describes the methods.

pub(crate) mod boolean;
pub(crate) mod curve;
mod flush;
pub(crate) mod overlay;
pub(crate) mod parametric;
pub(crate) mod patch;
mod polyhedron;
pub(crate) mod profile;
mod section;
pub(crate) mod sweep;
mod triangulate;

pub(crate) use polyhedron::Polyhedron;

use super::Frame;
use super::solid::Surface;

/// Faces, and what is known of the room that they enclose.
#[derive(Clone)]
pub(crate) struct Brep {
    pub(crate) faces: Polyhedron,
    /// `None` unless the faces are known to be closed and to look outwards. Where they stand for curved ones, it is
    /// the volume within those.
    pub(crate) volume: Option<f64>,
    /// How far apart a boolean may have left edges that belong together.
    pub(crate) slack: f64,
}

impl Brep {
    /// Faces as a file lists them, which may be open or look the wrong way.
    pub(crate) fn unexamined(faces: Polyhedron) -> Brep {
        Brep { faces, volume: None, slack: 0.0 }
    }

    pub(crate) fn nothing() -> Brep {
        Brep { faces: Polyhedron::default(), volume: Some(0.0), slack: 0.0 }
    }

    /// Faces that were built to be closed, with all of them looking out or all looking in.
    pub(crate) fn closed(mut faces: Polyhedron) -> Brep {
        let volume = faces.measures().volume;
        if volume < 0.0 {
            faces.turn_inside_out();
        }
        Brep { faces, volume: Some(volume.abs()), slack: 0.0 }
    }

    /// Finds out whether it is closed, and if so turns its faces outwards. Its lengths must be in metres.
    pub(crate) fn examined(self) -> Brep {
        if self.volume.is_some() {
            return self;
        }
        let surface = self.surface();
        let (Some(volume), given) = (surface.volume, self.faces.measures()) else { return self };
        if given.leak + (given.volume.abs() - volume).abs() < 1e-6 * volume {
            return Brep { slack: self.slack, ..Brep::closed(self.faces) };
        }
        Brep { faces: Polyhedron::of_triangles(surface.points, &surface.triangles), volume: Some(volume), ..self }
    }

    /// The axes may be scaled or mirrored.
    pub(crate) fn moved(mut self, axes: &Frame) -> Brep {
        self.faces.transform(axes);
        let volume = self.volume.map(|volume| volume * axes.determinant().abs());
        Brep { faces: self.faces, volume, slack: self.slack * axes.largest_scale() }
    }

    /// The faces of all as they are, unexamined.
    pub(crate) fn all(solids: &[Brep]) -> Brep {
        let mut faces = Polyhedron::default();
        solids.iter().for_each(|solid| faces.append(&solid.faces));
        Brep::unexamined(faces)
    }

    pub(crate) fn surface(&self) -> Surface {
        let (points, triangles) = triangulate::all(&self.faces);
        match self.volume {
            Some(volume) => Surface::closed(&points, triangles, volume),
            None => Surface::indexed(&points, triangles),
        }
    }
}
