//! B-spline curves, rational or not.

use smallvec::SmallVec;

use super::Vec3;

/// Higher degrees occur in no real model, and evaluation takes the square of the degree.
const MAX_DEGREE: usize = 32;

pub(crate) struct Spline {
    degree: usize,
    /// Each control point, less the first and times its weight, with that weight.
    controls: Vec<(Vec3, f64)>,
    anchor: Vec3,
    knots: Vec<f64>,
}

impl Spline {
    /// `None` unless the counts agree, the knots rise and the weights are positive.
    pub(crate) fn new(degree: usize, points: &[Vec3], weights: &[f64], knots: Vec<f64>) -> Option<Self> {
        let &anchor = points.first()?;
        let sound = (1..=MAX_DEGREE).contains(&degree)
            && points.len() > degree
            && weights.len() == points.len()
            && weights.iter().all(|&weight| weight > 0.0)
            && knots.len() == points.len() + degree + 1
            && knots.is_sorted()
            && knots[degree] < knots[points.len()];
        let controls = points.iter().zip(weights).map(|(&point, &weight)| ((point - anchor) * weight, weight));
        sound.then(|| Self { degree, controls: controls.collect(), anchor, knots })
    }

    /// The first and the last parameter.
    pub(crate) fn domain(&self) -> (f64, f64) {
        (self.knots[self.degree], self.knots[self.controls.len()])
    }

    /// Points from parameter `from` up to `to`, with `steps` chords to each curved span between knots.
    pub(crate) fn sample(&self, from: f64, to: f64, steps: u32) -> Vec<Vec3> {
        let steps = if self.degree == 1 { 1 } else { steps };
        let mut points = Vec::new();
        for span in self.degree..self.controls.len() {
            let (low, high) = (self.knots[span].max(from), self.knots[span + 1].min(to));
            if low < high {
                let parameters = (u32::from(!points.is_empty())..=steps)
                    .map(|step| low + (high - low) * f64::from(step) / f64::from(steps));
                points.extend(parameters.map(|parameter| self.point(span, parameter)));
            }
        }
        points
    }

    /// De Boor's algorithm, on the span that starts at knot number `span`.
    fn point(&self, span: usize, parameter: f64) -> Vec3 {
        let first = span - self.degree;
        let mut row = SmallVec::<[_; 8]>::from_slice(&self.controls[first..=span]);
        for level in 1..=self.degree {
            for index in (level..=self.degree).rev() {
                let (low, high) = (self.knots[first + index], self.knots[span + index + 1 - level]);
                let share = (parameter - low) / (high - low);
                let (before, after) = (row[index - 1], row[index]);
                row[index] = (before.0.lerp(after.0, share), before.1 + (after.1 - before.1) * share);
            }
        }
        let (point, weight) = row[self.degree];
        self.anchor + point * weight.recip()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rational_quadratic_traces_a_half_circle() {
        let points = [(1., 0.), (1., 1.), (0., 1.), (-1., 1.), (-1., 0.)].map(|(x, y)| Vec3::flat(x, y));
        let corner = 0.5_f64.sqrt();
        let knots = vec![0., 0., 0., 1., 1., 2., 2., 2.];
        let spline = Spline::new(2, &points, &[1.0, corner, 1.0, corner, 1.0], knots).unwrap();
        let samples = spline.sample(0.0, 2.0, 8);
        assert_eq!((samples.len(), samples[0], samples[16]), (17, Vec3::X, -Vec3::X));
        assert!(samples.iter().all(|point| (point.length() - 1.0).abs() < 1e-15));
    }

    #[test]
    fn the_knots_must_fit_the_control_points() {
        assert!(Spline::new(1, &[Vec3::X, Vec3::Y], &[1.0; 2], vec![0., 0., 1.]).is_none());
        assert!(Spline::new(1, &[Vec3::X, Vec3::Y], &[1.0; 2], vec![1., 1., 0., 0.]).is_none());
    }
}
