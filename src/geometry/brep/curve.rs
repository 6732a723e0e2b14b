//! Curves in space, exact until they are sampled.

use std::f64::consts::TAU;
use std::sync::Arc;

use crate::geometry::edge::{circle_through, distance_to_line};
use crate::geometry::route::Route;
use crate::geometry::spline::Spline;
use crate::geometry::{Frame, Vec3};

/// The most that a curve turns along one chord.
pub(super) const STEP: f64 = TAU / 48.0;

/// How often a stretch of a free curve may be halved, and the most chords in the full turn of a conic.
const MOST_HALVINGS: u32 = 10;
const MOST_CHORDS: f64 = 2048.0;

/// How closely chords follow a curve.
#[derive(Clone, Copy)]
pub(crate) struct Fineness {
    /// The farthest that a chord may be from its curve.
    pub(crate) sag: f64,
}

impl Fineness {
    /// A whole circle gets a multiple of four, so that it reaches as far along its axes as it should.
    pub(crate) fn chords(self, radius: f64, angle: f64) -> usize {
        let per_turn = (TAU / STEP.min((8.0 * self.sag / radius).sqrt())).min(MOST_CHORDS);
        let per_turn = (per_turn / 4.0 - 1e-9).ceil() * 4.0;
        (angle.abs().min(8.0 * TAU) / TAU * per_turn - 1e-6).ceil().max(1.0) as usize
    }
}

#[derive(Clone)]
pub(crate) enum Basis {
    /// The x axis.
    Line,
    /// The unit circle, by its angle.
    Circle,
    Spline(Arc<Spline>),
    /// By the distance along it.
    Route(Arc<Route>),
}

/// A smooth stretch of a basis curve.
#[derive(Clone)]
pub(crate) struct Span {
    pub(crate) basis: Basis,
    /// They may be scaled, which makes a circle an ellipse.
    pub(crate) axes: Frame,
    /// Parameters of the basis. It runs backwards if the second is less.
    pub(crate) range: [f64; 2],
    /// How much of its curve's parameter it takes up.
    pub(crate) width: f64,
}

impl Span {
    pub(crate) fn line(from: Vec3, to: Vec3) -> Span {
        let axes = Frame { origin: from, x: to - from, ..Frame::WORLD };
        Span { basis: Basis::Line, axes, range: [0.0, 1.0], width: 1.0 }
    }

    /// Around the z axis of `frame`.
    pub(crate) fn conic(frame: &Frame, [a, b]: [f64; 2], range: [f64; 2]) -> Span {
        let axes = Frame { x: frame.x * a, y: frame.y * b, ..*frame };
        Span { basis: Basis::Circle, axes, range, width: (range[1] - range[0]).abs() }
    }

    /// `None` if the points are on a line, or so nearly that the centre is too far away to compute with.
    pub(crate) fn arc_through(points: [Vec3; 3]) -> Option<Span> {
        let (centre, axis, angle) = circle_through(points)?;
        let (frame, radius) = (Frame::new(centre, Some(axis), Some(points[0] - centre))?, centre.distance(points[0]));
        (angle > 1e-6).then(|| Span::conic(&frame, [radius; 2], [0.0, angle]))
    }

    fn parameter(&self, share: f64) -> f64 {
        self.range[0] + (self.range[1] - self.range[0]) * share
    }

    /// `share` goes from 0 at its start to 1 at its end.
    pub(crate) fn point(&self, share: f64) -> Vec3 {
        let parameter = self.parameter(share);
        self.axes.point(match &self.basis {
            Basis::Line => Vec3::X * parameter,
            Basis::Circle => Vec3::from_angle(parameter),
            Basis::Spline(spline) => spline.at(parameter),
            Basis::Route(route) => route.frame(parameter).map_or([f64::NAN; 3].into(), |frame| frame.origin),
        })
    }

    pub(crate) fn tangent(&self, share: f64) -> Option<Vec3> {
        let (parameter, sense) = (self.parameter(share), (self.range[1] - self.range[0]).signum());
        let heading = match &self.basis {
            Basis::Line => Vec3::X,
            Basis::Circle => Vec3::from_angle(parameter).left(),
            Basis::Spline(_) => {
                return (self.point((share + 1e-5).min(1.0)) - self.point((share - 1e-5).max(0.0))).unit();
            }
            // At a kink, the heading is that within the span.
            Basis::Route(route) => route.frame(self.parameter(share.clamp(1e-9, 1.0 - 1e-9)))?.x,
        };
        (self.axes.direction(heading) * sense).unit()
    }

    /// Along a route, to its left and up from it.
    pub(crate) fn route_axes(&self, share: f64) -> Option<Frame> {
        let Basis::Route(route) = &self.basis else { return None };
        Some(self.axes.then(&route.frame(self.parameter(share))?))
    }

    pub(crate) fn is_straight(&self) -> bool {
        matches!(self.basis, Basis::Line)
    }

    /// The shares at which its chords end, with 0 and 1.
    pub(crate) fn shares(&self, fineness: Fineness) -> Vec<f64> {
        match self.basis {
            Basis::Line => vec![0.0, 1.0],
            Basis::Circle => {
                let radius = self.axes.x.length().max(self.axes.y.length());
                evenly(fineness.chords(radius, self.range[1] - self.range[0]))
            }
            _ => halved(|share| self.point(share), fineness),
        }
    }

    fn part(&self, from: f64, to: f64) -> Span {
        let range = [self.parameter(from), self.parameter(to)];
        Span { range, width: self.width * (to - from).abs(), ..self.clone() }
    }
}

pub(crate) fn evenly(chords: usize) -> Vec<f64> {
    (0..=chords).map(|step| step as f64 / chords as f64).collect()
}

/// Shares from 0 to 1 between which a curve is straight enough.
pub(crate) fn halved(point: impl Fn(f64) -> Vec3, fineness: Fineness) -> Vec<f64> {
    let (mut shares, mut pending) = (vec![0.0], vec![(0.0, 1.0, 0)]);
    while let Some((from, to, halvings)) = pending.pop() {
        let (start, end) = (point(from), point(to));
        // An arc that turns by an angle strays from its chord by an eighth of the angle times the chord.
        let allowed = fineness.sag.min(start.distance(end) * STEP / 8.0).max(fineness.sag * 1e-3);
        let strays = |share: f64| distance_to_line(point(from + (to - from) * share), start, end) > allowed;
        if halvings < MOST_HALVINGS && [0.5, 0.2, 0.8].into_iter().any(strays) {
            let middle = f64::midpoint(from, to);
            pending.extend([(middle, to, halvings + 1), (from, middle, halvings + 1)]);
        } else {
            shares.push(to);
        }
    }
    shares
}

/// Spans end to end. Its parameter starts at 0, and adds up their widths.
#[derive(Clone, Default)]
pub(crate) struct Curve(pub(crate) Vec<Span>);

impl Curve {
    pub(crate) fn polyline(points: &[Vec3]) -> Curve {
        Curve(points.windows(2).map(|pair| Span::line(pair[0], pair[1])).collect())
    }

    /// A basis that is smooth between some parameters, which rise.
    pub(crate) fn between_knots(basis: &Basis, knots: &[f64]) -> Curve {
        let span = |pair: &[f64]| Span {
            basis: basis.clone(),
            axes: Frame::WORLD,
            range: [pair[0], pair[1]],
            width: pair[1] - pair[0],
        };
        Curve(knots.windows(2).filter(|pair| pair[0] < pair[1]).map(span).collect())
    }

    /// A line through corners, each rounded with its radius. A closed one starts at the end of its first fillet.
    pub(crate) fn filleted(corners: &[(Vec3, f64)], is_closed: bool) -> Curve {
        let (count, mut spans) = (corners.len(), Vec::new());
        let fillet = |place: usize| {
            let (corner, radius) = corners[place % count];
            if radius <= 0.0 || !is_closed && (place == 0 || place == count - 1) {
                return None;
            }
            let back = (corners[(place + count - 1) % count].0 - corner).unit()?;
            let on = (corners[(place + 1) % count].0 - corner).unit()?;
            let half = back.angle_to(on) / 2.0;
            let middle = corner + (back + on).unit()? * (radius / half.sin() - radius);
            Span::arc_through([corner + back * (radius / half.tan()), middle, corner + on * (radius / half.tan())])
        };
        let Some(&(first, _)) = corners.first() else { return Curve::default() };
        let mut from = fillet(0).map_or(first, |arc| arc.point(1.0));
        for place in 1..count + usize::from(is_closed) {
            let (arc, corner) = (fillet(place), corners[place % count].0);
            spans.push(Span::line(from, arc.as_ref().map_or(corner, |arc| arc.point(0.0))));
            from = arc.as_ref().map_or(corner, |arc| arc.point(1.0));
            spans.extend(arc);
        }
        Curve(spans)
    }

    pub(crate) fn ends(&self) -> Option<[Vec3; 2]> {
        Some([self.0.first()?.point(0.0), self.0.last()?.point(1.0)])
    }

    /// Its last parameter.
    pub(crate) fn width(&self) -> f64 {
        self.0.iter().map(|span| span.width).sum()
    }

    /// The same curve with a parameter that is `factor` times as large.
    pub(crate) fn rescaled(mut self, factor: f64) -> Curve {
        self.0.iter_mut().for_each(|span| span.width *= factor);
        self
    }

    /// The same curve with its length as its parameter.
    pub(crate) fn by_length(mut self, fineness: Fineness) -> Curve {
        self.0.iter_mut().for_each(|span| span.width = Curve(vec![span.clone()]).length(fineness));
        self
    }

    pub(crate) fn reversed(&self) -> Curve {
        Curve(self.0.iter().rev().map(|span| span.part(1.0, 0.0)).collect())
    }

    pub(crate) fn moved(mut self, axes: &Frame) -> Curve {
        self.0.iter_mut().for_each(|span| span.axes = axes.then(&span.axes));
        self
    }

    /// Each span with the parameter at which it starts.
    fn placed(&self) -> impl Iterator<Item = (f64, &Span)> {
        self.0.iter().scan(0.0, |start, span| Some((std::mem::replace(start, *start + span.width), span)))
    }

    /// From one parameter to another, backwards if that is less.
    pub(crate) fn part(&self, from: f64, to: f64) -> Curve {
        if to < from {
            return self.part(to, from).reversed();
        }
        let kept = |(start, span): (f64, &Span)| {
            let (low, high) = (((from - start) / span.width).max(0.0), ((to - start) / span.width).min(1.0));
            (span.width > 0.0 && high - low > 1e-9).then(|| span.part(low, high))
        };
        Curve(self.placed().filter_map(kept).collect())
    }

    /// Forwards along a closed curve, past its end if need be. Equal parameters ask for all of it.
    pub(crate) fn part_around(&self, from: f64, to: f64) -> Curve {
        let width = self.width();
        // Rounding may take a whole turn a little past its end.
        let is_whole = ((to - from).abs() / width - 1.0).abs() < 1e-5;
        let (from, run) = (from.rem_euclid(width), (to - from).rem_euclid(width));
        let to = from + if is_whole || run < 1e-9 * width { width } else { run };
        match &self.0[..] {
            [whole @ Span { basis: Basis::Circle, .. }] => Curve(vec![whole.part(from / width, to / width)]),
            _ => Curve([self.part(from, to).0, self.part(0.0, (to - width).max(0.0)).0].concat()),
        }
    }

    /// Beyond its ends it carries on as its first or last span does.
    pub(crate) fn point(&self, parameter: f64) -> Vec3 {
        let mut spans = self.placed().filter(|(_, span)| span.width > 0.0);
        let first = spans.next();
        let found = spans.take_while(|&(start, _)| start <= parameter).last().or(first);
        found.map_or(Vec3::ZERO, |(start, span)| span.point((parameter - start) / span.width))
    }

    /// The parameters at which its chords end.
    pub(crate) fn parameters(&self, fineness: Fineness) -> Vec<f64> {
        let of_span = |(start, span): (f64, &Span)| {
            Vec::from_iter(span.shares(fineness).into_iter().skip(1).map(|share| start + share * span.width))
        };
        std::iter::once(0.0).chain(self.placed().flat_map(of_span)).collect()
    }

    /// The parameter of its point that is nearest to `target`, which should be close to it.
    pub(crate) fn nearest(&self, target: Vec3, fineness: Fineness) -> f64 {
        if let [whole @ Span { basis: Basis::Circle, range: [0.0, TAU], axes, .. }] = &self.0[..] {
            let along = |axis: Vec3| (target - axes.origin).dot(axis) / axis.dot(axis);
            return along(axes.y).atan2(along(axes.x)).rem_euclid(TAU) / TAU * whole.width;
        }
        let on_span = |(start, span): (f64, &Span)| {
            let (shares, miss) = (span.shares(fineness), |share: f64| span.point(share).distance(target));
            let to_chord = |pair: &&[f64]| distance_to_line(target, span.point(pair[0]), span.point(pair[1]));
            let chord = shares.windows(2).map(|pair| (to_chord(&pair), pair)).min_by(|a, b| a.0.total_cmp(&b.0))?.1;
            let (mut share, step) = (f64::midpoint(chord[0], chord[1]), (chord[1] - chord[0]) * 1e-3);
            for _ in 0..8 {
                let (before, after) = ((share - step).max(0.0), (share + step).min(1.0));
                let speed = (span.point(after) - span.point(before)) * (after - before).recip();
                let advance = (target - span.point(share)).dot(speed) / speed.dot(speed);
                if advance.is_nan() || advance.abs() < 1e-13 {
                    break;
                }
                share = (share + advance).clamp(0.0, 1.0);
            }
            Some((miss(share), start + share * span.width))
        };
        self.placed().filter_map(on_span).min_by(|a, b| a.0.total_cmp(&b.0)).map_or(0.0, |(_, parameter)| parameter)
    }

    /// The ends of its chords. Where a span does not start at the end of the last, a chord joins the two.
    pub(crate) fn points(&self, fineness: Fineness) -> Vec<Vec3> {
        let mut points: Vec<Vec3> = Vec::new();
        for span in &self.0 {
            for share in span.shares(fineness) {
                let point = span.point(share);
                if points.last().is_none_or(|last| last.distance(point) > fineness.sag * 1e-3) {
                    points.push(point);
                }
            }
        }
        points
    }

    /// The ends of its chords, moved to the left as seen against `normal`, with mitres at its corners. `None` if it
    /// doubles back on itself.
    pub(crate) fn offset(&self, normal: Vec3, by: f64, fineness: Fineness) -> Option<Vec<Vec3>> {
        let moved = |station: &super::sweep::Station| {
            let [before, after] = [station.arriving, station.leaving].map(|heading| normal.cross(heading).unit());
            Some(station.at + (before? + after?) * (by / (1.0 + before?.dot(after?))))
        };
        super::sweep::stations(self, fineness)?.iter().map(moved).collect()
    }

    /// The start, the middle and the end of the curve over each chord.
    fn bows(&self, fineness: Fineness) -> impl Iterator<Item = [Vec3; 3]> {
        self.0.iter().flat_map(move |span| {
            let shares = span.shares(fineness);
            (1..shares.len()).map(move |to| {
                [shares[to - 1], f64::midpoint(shares[to - 1], shares[to]), shares[to]].map(|share| span.point(share))
            })
        })
    }

    /// Of the curve itself and not of its chords, by Richardson's extrapolation.
    pub(crate) fn length(&self, fineness: Fineness) -> f64 {
        self.bows(fineness).map(|[a, b, c]| (4.0 * (a.distance(b) + b.distance(c)) - a.distance(c)) / 3.0).sum()
    }

    /// The area in plan between the curve and its chords, by Simpson's rule. It counts to the right of them.
    pub(crate) fn area_beside_chords(&self, fineness: Fineness) -> f64 {
        if self.0.iter().all(Span::is_straight) {
            return 0.0;
        }
        self.bows(fineness).map(|[a, b, c]| (b - a).cross(c - a).z * 2.0 / 3.0).sum()
    }
}
