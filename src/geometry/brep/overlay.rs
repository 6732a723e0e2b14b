//! Booleans of polygons in the plane, by `i_overlay`. Its 64-bit engine rounds no more than an `f64` does.

use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::float::overlay::FloatOverlay;

use crate::geometry::Vec3;
use crate::geometry::edge::least_height;

/// Anticlockwise around an area, and clockwise around a hole.
pub(crate) type Contour = Vec<[f64; 2]>;

/// An outer contour, then its holes.
pub(crate) type Polygon = Vec<Contour>;

fn combined(one: &[Contour], other: &[Contour], rule: OverlayRule, fill: FillRule) -> Vec<Polygon> {
    FloatOverlay::<[f64; 2], i64>::from_subj_and_clip(one, other).overlay(rule, fill)
}

pub(crate) fn difference(one: &[Contour], other: &[Contour]) -> Vec<Polygon> {
    combined(one, other, OverlayRule::Difference, FillRule::NonZero)
}

pub(crate) fn intersection(one: &[Contour], other: &[Contour]) -> Vec<Polygon> {
    combined(one, other, OverlayRule::Intersect, FillRule::NonZero)
}

/// What an odd number of the contours enclose, whichever way they run.
pub(crate) fn odd(contours: &[Contour]) -> Vec<Polygon> {
    combined(contours, &[], OverlayRule::Subject, FillRule::EvenOdd)
}

pub(crate) fn area(contour: &[[f64; 2]]) -> f64 {
    let spoke = |[x, y]: [f64; 2]| [x - contour[0][0], y - contour[0][1]];
    contour.windows(2).map(|pair| (spoke(pair[0]), spoke(pair[1]))).map(|(a, b)| a[0] * b[1] - a[1] * b[0]).sum::<f64>()
        / 2.0
}

pub(crate) fn total_area<'c>(contours: impl IntoIterator<Item = &'c Contour>) -> f64 {
    contours.into_iter().map(|contour| area(contour)).sum()
}

/// Takes off the spikes that are narrower than `width`. A contour that is nothing else ends with under three corners.
pub(crate) fn remove_spikes(contour: &mut Contour, width: f64) {
    let is_spike = |corners: [[f64; 2]; 3]| {
        let [a, b, c] = corners.map(Vec3::from);
        b.distance(c) < width || (b - a).dot(c - b) <= 0.0 && least_height([a, b, c]) < width
    };
    let mut kept: Contour = Vec::with_capacity(contour.len());
    for &corner in contour.iter() {
        while matches!(kept[..], [.., a, b] if is_spike([a, b, corner])) {
            kept.pop();
        }
        kept.push(corner);
    }
    let mut start = 0;
    loop {
        match kept[start..] {
            [first, .., a, b] if is_spike([a, b, first]) => _ = kept.pop(),
            [first, second, .., last] if is_spike([last, first, second]) => start += 1,
            _ => break,
        }
    }
    *contour = kept.split_off(start);
}
