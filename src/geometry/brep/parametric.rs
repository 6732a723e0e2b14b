//! Curved surfaces, as points by two parameters.

use std::f64::consts::TAU;
use std::sync::Arc;

use super::curve::{Basis, Curve, Fineness, evenly};
use crate::geometry::spline::SplineSurface;
use crate::geometry::{Frame, Vec3};

pub(crate) type Parameters = [f64; 2];

pub(crate) enum Form {
    /// Along the curve, then along the way.
    Extruded {
        curve: Curve,
        way: Vec3,
    },
    /// By the angle about the z axis, then along the curve.
    Revolved {
        axis: Frame,
        curve: Curve,
    },
    Spline(SplineSurface),
}

/// Its normal is the direction of its first parameter, crossed with that of its second.
pub(crate) struct Parametric {
    form: Form,
    /// For each parameter, the values between which the surface is flat enough. They rise, and span its domain.
    pub(super) grid: [Vec<f64>; 2],
    /// For each parameter, whether its last value gives the same points as its first.
    is_periodic: [bool; 2],
    /// Points that are nearer than this are one.
    pub(super) near: f64,
    pub(super) fineness: Fineness,
}

impl Parametric {
    /// An extruded surface reaches over the multiples of its way in `reach`.
    pub(crate) fn new(form: Form, reach: [f64; 2], fineness: Fineness) -> Parametric {
        let grid = match &form {
            Form::Extruded { curve, .. } => [curve.parameters(fineness), reach.to_vec()],
            Form::Revolved { axis, curve } => {
                let radii = curve.points(fineness).into_iter().map(|point| Vec3::from(axis.local(point).xy()).length());
                let angles = evenly(fineness.chords(radii.fold(0.0, f64::max), TAU));
                [angles.into_iter().map(|share| share * TAU).collect(), curve.parameters(fineness)]
            }
            Form::Spline(surface) => [0, 1].map(|axis| spline_grid(surface, axis, fineness)),
        };
        let mut surface = Parametric { form, grid, is_periodic: [false; 2], near: fineness.sag / 50.0, fineness };
        surface.is_periodic = [0, 1].map(|axis| {
            let meets = |share: f64| {
                let [low, high] = surface.domain(1 - axis);
                let ends = surface.domain(axis).map(|end| surface.point(pair(axis, end, low + (high - low) * share)));
                ends[0].distance(ends[1]) < surface.near
            };
            surface.grid[axis].len() > 2 && [0.13, 0.5, 0.79].into_iter().all(meets)
        });
        surface
    }

    /// Whether it can be unrolled into a plane, so that lines across it lie on it.
    pub(super) fn is_extruded(&self) -> bool {
        matches!(self.form, Form::Extruded { .. })
    }

    pub(super) fn domain(&self, axis: usize) -> [f64; 2] {
        [self.grid[axis].first(), self.grid[axis].last()].map(|end| end.copied().unwrap_or(0.0))
    }

    pub(super) fn size(&self, axis: usize) -> f64 {
        self.domain(axis)[1] - self.domain(axis)[0]
    }

    pub(super) fn period(&self, axis: usize) -> Option<f64> {
        self.is_periodic[axis].then(|| self.size(axis))
    }

    pub(super) fn point(&self, at: Parameters) -> Vec3 {
        let [u, v] = [0, 1].map(|axis| {
            let [low, _] = self.domain(axis);
            self.period(axis).map_or(at[axis], |period| low + (at[axis] - low).rem_euclid(period))
        });
        match &self.form {
            Form::Extruded { curve, way } => curve.point(u) + *way * v,
            Form::Revolved { axis, curve } => axis.point(axis.local(curve.point(v)).turned(Vec3::from_angle(u))),
            Form::Spline(surface) => surface.at([u, v]),
        }
    }

    fn speeds(&self, at: Parameters) -> [Vec3; 2] {
        [0, 1].map(|axis| {
            let step = self.size(axis) * 1e-6;
            let moved = |by: f64| self.point(pair(axis, at[axis] + by, at[1 - axis]));
            (moved(step) - moved(-step)) * (0.5 / step)
        })
    }

    /// Whether a parameter makes no difference at a place, as the longitude does at a pole.
    pub(super) fn is_pole(&self, at: Parameters, axis: usize) -> bool {
        let ([low, _], here) = (self.domain(axis), self.point(at));
        let stays =
            |share: f64| self.point(pair(axis, low + self.size(axis) * share, at[1 - axis])).distance(here) < self.near;
        [0.2, 0.7].into_iter().all(stays)
    }

    /// The parameters of its point that is nearest to `target`. `hint` is those of a point close by.
    pub(super) fn locate(&self, target: Vec3, hint: Option<Parameters>) -> Parameters {
        let miss = |at: &Parameters| self.point(*at).distance(target);
        let hinted = hint.map(|hint| self.refined(hint, target));
        if let Some(found) = hinted.filter(|found| miss(found) < self.near) {
            return found;
        }
        // The middles of a coarse grid, since no direction is known at a pole.
        let coarse = |axis: usize| {
            let cells = self.grid[axis].windows(2).map(|cell| f64::midpoint(cell[0], cell[1]));
            Vec::from_iter(cells.step_by(self.grid[axis].len() / 32 + 1))
        };
        let (us, vs) = (coarse(0), coarse(1));
        let seeds = us.iter().flat_map(|&u| vs.iter().map(move |&v| [u, v]));
        let nearest = |all: &mut dyn Iterator<Item = Parameters>| {
            all.map(|at| (miss(&at), at)).min_by(|one, other| one.0.total_cmp(&other.0)).map(|(_, at)| at)
        };
        let seeded = nearest(&mut { seeds }).map(|seed| self.refined(seed, target));
        nearest(&mut seeded.into_iter().chain(hinted)).unwrap_or_default()
    }

    /// By the method of Gauss and Newton.
    fn refined(&self, mut at: Parameters, target: Vec3) -> Parameters {
        for _ in 0..20 {
            let ([du, dv], off) = (self.speeds(at), target - self.point(at));
            let normal = du.cross(dv);
            let steps = [off.cross(dv), du.cross(off)].map(|side| side.dot(normal) / normal.dot(normal));
            if !steps.iter().all(|step| step.is_finite()) {
                break;
            }
            let before = at;
            for axis in [0, 1] {
                let ([low, high], most) = (self.domain(axis), self.size(axis) / 4.0);
                at[axis] += steps[axis].clamp(-most, most);
                if !self.is_periodic[axis] {
                    at[axis] = at[axis].clamp(low, high);
                }
            }
            if [0, 1].iter().all(|&axis| (at[axis] - before[axis]).abs() < 1e-9 * self.size(axis)) {
                break;
            }
        }
        at
    }

    /// At its point that is nearest to `target`.
    pub(crate) fn normal_near(&self, target: Vec3) -> Option<Vec3> {
        let [du, dv] = self.speeds(self.locate(target, None));
        du.cross(dv).unit()
    }

    /// How far a point is from it.
    pub(super) fn miss(&self, at: Parameters, target: Vec3) -> f64 {
        self.point(at).distance(target)
    }
}

/// Parameters of which the one on `axis` is `along`.
pub(super) fn pair(axis: usize, along: f64, across: f64) -> Parameters {
    if axis == 0 { [along, across] } else { [across, along] }
}

/// The finest of the grids that a few curves across the surface need.
fn spline_grid(surface: &SplineSurface, axis: usize, fineness: Fineness) -> Vec<f64> {
    let of_curve = |share: f64| {
        let spline = Arc::new(surface.curve(axis, share));
        let knots = spline.breaks();
        let parameters = Curve::between_knots(&Basis::Spline(spline), &knots).parameters(fineness);
        Vec::from_iter(parameters.into_iter().map(|parameter| knots[0] + parameter))
    };
    [0.0, 0.25, 0.5, 0.75, 1.0].into_iter().map(of_curve).max_by_key(Vec::len).unwrap_or_default()
}
