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

    /// The knots within its domain, each once. Between two of them it is smooth.
    #[cfg(feature = "shapes")]
    pub(crate) fn breaks(&self) -> Vec<f64> {
        let mut breaks = self.knots[self.degree..=self.controls.len()].to_vec();
        breaks.dedup();
        breaks
    }

    /// Beyond its domain it carries on as its first or last span does.
    #[cfg(feature = "shapes")]
    pub(crate) fn at(&self, parameter: f64) -> Vec3 {
        self.point(self.span_of(parameter), parameter)
    }

    #[cfg(feature = "shapes")]
    fn span_of(&self, parameter: f64) -> usize {
        let (low, high) = self.domain();
        self.knots.partition_point(|&knot| knot <= parameter.max(low) && knot < high) - 1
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

    fn point(&self, span: usize, parameter: f64) -> Vec3 {
        let (point, weight) = self.blend(span, parameter, |place| self.controls[place]);
        self.anchor + point * weight.recip()
    }

    /// De Boor's algorithm, on the span that starts at knot number `span`.
    fn blend(&self, span: usize, parameter: f64, control: impl Fn(usize) -> (Vec3, f64)) -> (Vec3, f64) {
        let first = span - self.degree;
        let mut row: SmallVec<[_; 8]> = (first..=span).map(control).collect();
        for level in 1..=self.degree {
            for index in (level..=self.degree).rev() {
                let (low, high) = (self.knots[first + index], self.knots[span + index + 1 - level]);
                let share = (parameter - low) / (high - low);
                let (before, after) = (row[index - 1], row[index]);
                row[index] = (before.0.lerp(after.0, share), before.1 + (after.1 - before.1) * share);
            }
        }
        row[self.degree]
    }
}

/// A B-spline surface: a spline along the first parameter, whose control points are splines along the second.
#[cfg(feature = "shapes")]
pub(crate) struct SplineSurface {
    rows: Vec<Spline>,
    /// Through the first control point of each row. It has the degree and the knots of the first parameter.
    column: Spline,
}

#[cfg(feature = "shapes")]
impl SplineSurface {
    /// `None` unless the counts agree, the knots rise and the weights are positive.
    pub(crate) fn new(
        degrees: [usize; 2],
        points: &[Vec<Vec3>],
        weights: &[Vec<f64>],
        knots: [Vec<f64>; 2],
    ) -> Option<Self> {
        let [across, along] = knots;
        let row = |(points, weights): (&Vec<Vec3>, &Vec<f64>)| Spline::new(degrees[1], points, weights, along.clone());
        let rows = points.iter().zip(weights).map(row).collect::<Option<Vec<_>>>()?;
        let firsts = Vec::from_iter(rows.iter().map(|row| row.anchor));
        let column = Spline::new(degrees[0], &firsts, &vec![1.0; points.len()], across)?;
        Some(Self { rows, column })
    }

    /// A weighted point of a row, from the anchor of the column.
    fn anchored(&self, row: usize, (point, weight): (Vec3, f64)) -> (Vec3, f64) {
        (point + (self.rows[row].anchor - self.column.anchor) * weight, weight)
    }

    fn on_row(&self, place: usize, v: f64) -> (Vec3, f64) {
        let row = &self.rows[place];
        self.anchored(place, row.blend(row.span_of(v), v, |control| row.controls[control]))
    }

    pub(crate) fn at(&self, [u, v]: [f64; 2]) -> Vec3 {
        let (point, weight) = self.column.blend(self.column.span_of(u), u, |row| self.on_row(row, v));
        self.column.anchor + point * weight.recip()
    }

    /// Its curve along one parameter, at a share of the domain of the other.
    pub(crate) fn curve(&self, axis: usize, share: f64) -> Spline {
        let (along, across) = if axis == 0 { (&self.column, &self.rows[0]) } else { (&self.rows[0], &self.column) };
        let (low, high) = across.domain();
        let at = low + (high - low) * share;
        let control = |place: usize| match axis {
            0 => self.on_row(place, at),
            _ => across.blend(across.span_of(at), at, |row| self.anchored(row, self.rows[row].controls[place])),
        };
        let controls = (0..along.controls.len()).map(control).collect();
        Spline { degree: along.degree, controls, anchor: self.column.anchor, knots: along.knots.clone() }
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
