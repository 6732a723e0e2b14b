//! The plane curves that alignments are made of, evaluated by arc length.
//!
//! A segment is a stretch of a parent curve, moved so that it starts at a given point in a given direction
//! (IfcCurveSegment). Only the parent's shape matters, not where the parent lies.

use std::f64::consts::PI;

use super::Vec3;
use super::edge::Edge;

/// A segment that would need more quadrature panels than this winds thousands of times: it is no alignment.
const MAX_PANELS: f64 = 4096.0;

/// A point on a curve and the unit tangent there.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pose {
    pub(crate) point: Vec3,
    pub(crate) tangent: Vec3,
}

/// Coefficients, the constant first.
#[derive(Clone, Debug, Default)]
pub(crate) struct Polynomial(pub(crate) Vec<f64>);

impl Polynomial {
    fn value(&self, at: f64) -> f64 {
        self.0.iter().rfold(0.0, |sum, coefficient| sum * at + coefficient)
    }

    fn slope(&self, at: f64) -> f64 {
        let terms = self.0.iter().enumerate().skip(1);
        terms.rfold(0.0, |sum, (power, coefficient)| sum * at + coefficient * power as f64)
    }

    fn integral(&self, to: f64) -> f64 {
        let terms = self.0.iter().enumerate();
        to * terms.rfold(0.0, |sum, (power, coefficient)| sum * to + coefficient / (power + 1) as f64)
    }
}

/// A curve given by its curvature at arc length `s`:
/// `polynomial(s) + cosine·cos(πs/length) + sine·sin(2πs/length)`.
/// Lines, circles, clothoids and all of IFC's spirals are of this form.
#[derive(Clone, Debug, Default)]
pub(crate) struct Spiral {
    pub(crate) polynomial: Polynomial,
    pub(crate) cosine: f64,
    pub(crate) sine: f64,
    pub(crate) length: f64,
}

impl Spiral {
    /// From IFC's terms, the constant one first: term `A` of power `n` adds the curvature `±sⁿ/|A|ⁿ⁺¹`, with the
    /// sign of `A`. A term of zero is absent.
    pub(crate) fn from_terms(terms: &[f64]) -> Self {
        let coefficient = |(&term, power): (&f64, i32)| {
            if term == 0.0 { 0.0 } else { term.signum() / term.abs().powi(power) }
        };
        Self { polynomial: Polynomial(terms.iter().zip(1..).map(coefficient).collect()), ..Self::default() }
    }

    fn has_wave(&self) -> bool {
        self.length != 0.0 && (self.cosine != 0.0 || self.sine != 0.0)
    }

    fn curvature(&self, s: f64) -> f64 {
        let wave = |phase: f64| self.cosine * phase.cos() + self.sine * (2.0 * phase).sin();
        self.polynomial.value(s) + if self.has_wave() { wave(PI * s / self.length) } else { 0.0 }
    }

    fn heading(&self, s: f64) -> f64 {
        let wave = |phase: f64| (self.cosine * phase.sin() + self.sine * phase.sin().powi(2)) * self.length / PI;
        self.polynomial.integral(s) + if self.has_wave() { wave(PI * s / self.length) } else { 0.0 }
    }

    /// The pose `run` further on than `start`, seen from the pose at `start`.
    fn advance(&self, start: f64, run: f64) -> Option<Pose> {
        let initial = self.heading(start);
        let tangent = |s: f64| Vec3::from_angle(self.heading(s) - initial);
        let point = if self.polynomial.0.len() <= 1 && !self.has_wave() {
            let half_turn = self.curvature(0.0) * run / 2.0;
            Vec3::from_angle(half_turn) * if half_turn == 0.0 { run } else { run * half_turn.sin() / half_turn }
        } else {
            integrate(tangent, start, start + run)?
        };
        Some(Pose { point, tangent: tangent(start + run) })
    }
}

/// A curve whose coordinates are polynomials of a parameter.
#[derive(Clone, Debug)]
pub(crate) struct Parametric {
    pub(crate) x: Polynomial,
    pub(crate) y: Polynomial,
}

impl Parametric {
    fn point(&self, parameter: f64) -> Vec3 {
        Vec3::flat(self.x.value(parameter), self.y.value(parameter))
    }

    fn velocity(&self, parameter: f64) -> Vec3 {
        Vec3::flat(self.x.slope(parameter), self.y.slope(parameter))
    }

    /// The signed arc length from parameter 0.
    pub(crate) fn length_to(&self, parameter: f64) -> Option<f64> {
        Some(integrate(|at| Vec3::X * self.velocity(at).length(), 0.0, parameter)?.x)
    }

    fn pose(&self, s: f64) -> Option<Pose> {
        let guess = s / Some(self.velocity(0.0).length()).filter(|speed| speed.is_normal()).unwrap_or(1.0);
        let parameter = solve(|at| Some((self.length_to(at)?, self.velocity(at).length())), s, guess)?;
        Some(Pose { point: self.point(parameter), tangent: self.velocity(parameter).unit()? })
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Parent {
    Spiral(Spiral),
    Parametric(Parametric),
    /// Each edge with the arc length at which it starts.
    Edges(Vec<(f64, Edge)>),
}

impl Parent {
    pub(crate) fn from_edges(edges: impl IntoIterator<Item = Edge>) -> Self {
        let edges = edges.into_iter().filter(|edge| edge.length() > 0.0);
        Self::Edges(edges.scan(0.0, |s, edge| Some((std::mem::replace(s, *s + edge.length()), edge))).collect())
    }

    /// The pose at arc length `s`. Beyond its ends, a chain of edges carries on as its last edge does.
    pub(crate) fn pose(&self, s: f64) -> Option<Pose> {
        match self {
            Self::Spiral(spiral) => spiral.advance(0.0, s),
            Self::Parametric(curve) => curve.pose(s),
            Self::Edges(edges) => {
                let (start, edge) = edges.get(edges.partition_point(|(start, _)| *start <= s).saturating_sub(1))?;
                let fraction = (s - start) / edge.length();
                Some(Pose { point: edge.point(fraction), tangent: edge.tangent(fraction).unit()? })
            }
        }
    }

    fn advance(&self, start: f64, run: f64) -> Option<Pose> {
        if let Self::Spiral(spiral) = self {
            return spiral.advance(start, run);
        }
        let (from, to) = (self.pose(start)?, self.pose(start + run)?);
        let back = Vec3::from_angle(-from.tangent.angle());
        Some(Pose { point: (to.point - from.point).turned(back), tangent: to.tangent.turned(back) })
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Segment {
    pub(crate) placement: Pose,
    pub(crate) parent: Parent,
    /// Arc length on the parent.
    pub(crate) start: f64,
    /// Negative when the segment runs against the parent.
    pub(crate) run: f64,
}

impl Segment {
    pub(crate) fn length(&self) -> f64 {
        self.run.abs()
    }

    pub(crate) fn is_straight(&self) -> bool {
        matches!(&self.parent, Parent::Spiral(spiral) if !spiral.has_wave() && spiral.polynomial.0.iter().all(|&c| c == 0.0))
    }

    /// The pose at arc length `s` from the segment's start. `None` where the curve has none that can be computed.
    pub(crate) fn pose(&self, s: f64) -> Option<Pose> {
        if s == 0.0 {
            return Some(self.placement);
        }
        let sense = self.run.signum();
        let local = self.parent.advance(self.start, s * sense)?;
        let Pose { point, tangent } = self.placement;
        let pose =
            Pose { point: point + (local.point * sense).turned(tangent), tangent: local.tangent.turned(tangent) };
        (pose.point.is_finite() && pose.tangent.is_finite()).then_some(pose)
    }

    /// The pose whose first coordinate is `x`: on a gradient, that is the distance along the plan.
    pub(crate) fn pose_above(&self, x: f64) -> Option<Pose> {
        let run = x - self.placement.point.x;
        let advance = |s: f64| self.pose(s).map(|pose| (pose.point.x - self.placement.point.x, pose.tangent.x));
        self.pose(solve(advance, run, run)?)
    }

    /// How much of its whole change the curvature has made at arc length `s`, which is the law by which cant
    /// changes. Where the curvature is constant, that is the share of the length.
    pub(crate) fn progress(&self, s: f64) -> f64 {
        let share = match &self.parent {
            Parent::Spiral(spiral) => {
                let change = |run: f64| spiral.curvature(self.start + run) - spiral.curvature(self.start);
                change(s * self.run.signum()) / change(self.run)
            }
            _ => f64::NAN,
        };
        [share, s / self.length()].into_iter().find(|share| share.is_finite()).unwrap_or(0.0)
    }
}

/// Five-point Gauss-Legendre quadrature, on more and more panels until the sum settles.
fn integrate(function: impl Fn(f64) -> Vec3, from: f64, to: f64) -> Option<Vec3> {
    const RULE: [(f64, f64); 5] = [
        (-0.906_179_845_938_664, 0.236_926_885_056_189_08),
        (-0.538_469_310_105_683_1, 0.478_628_670_499_366_47),
        (0.0, 0.568_888_888_888_888_9),
        (0.538_469_310_105_683_1, 0.478_628_670_499_366_47),
        (0.906_179_845_938_664, 0.236_926_885_056_189_08),
    ];
    let sum = |panels: f64| {
        let half = (to - from) / panels / 2.0;
        let middles = (0..panels as u32).map(|panel| from + half * f64::from(2 * panel + 1));
        let terms = middles.flat_map(|middle| RULE.map(|(node, weight)| function(middle + half * node) * weight));
        terms.fold(Vec3::ZERO, |sum, term| sum + term) * half
    };
    let (mut panels, mut coarse) = (1.0, sum(1.0));
    while panels < MAX_PANELS && coarse.is_finite() {
        panels *= 2.0;
        let fine = sum(panels);
        if fine.distance(coarse) <= 1e-12 * fine.length().max((to - from).abs()) {
            return Some(fine);
        }
        coarse = fine;
    }
    None
}

/// Where a rising function, which gives its value and its slope, reaches `target`. Newton's method, which falls
/// back on bisection when it would leave the bracket found so far.
fn solve(function: impl Fn(f64) -> Option<(f64, f64)>, target: f64, mut at: f64) -> Option<f64> {
    let (mut low, mut high) = (f64::NEG_INFINITY, f64::INFINITY);
    for _ in 0..100 {
        let (value, slope) = function(at)?;
        let next = at - (value - target) / slope;
        if value == target {
            return Some(at);
        }
        if (value - target).abs() <= 1e-9 * target.abs().max(1.0) && next.is_finite() {
            return Some(next);
        }
        *(if value < target { &mut low } else { &mut high }) = at;
        at = if low < next && next < high { next } else { f64::midpoint(low, high) };
    }
    None
}

#[cfg(test)]
mod tests;
