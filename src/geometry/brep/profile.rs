//! Areas in the plane `z = 0`, which are swept into solids.

use super::curve::{Curve, Fineness, evenly};
use super::overlay::{self, Contour, Polygon};
use crate::geometry::{Frame, Vec3};

/// Regions, each an outer curve and then its voids. A curve that ends elsewhere than it starts is closed by a line.
#[derive(Clone)]
pub(crate) struct Profile(pub(crate) Vec<Vec<Curve>>);

/// A profile as polygons that do not overlap.
pub(crate) struct Sampled {
    pub(crate) polygons: Vec<Polygon>,
    /// Within the curves themselves.
    pub(crate) area: f64,
}

#[derive(Debug, PartialEq)]
pub(crate) enum Flaw {
    NoArea,
    CrossesItself,
}

fn contour(curve: &Curve, fineness: Fineness) -> Contour {
    let mut points = curve.points(fineness);
    if matches!(points[..], [first, .., last] if first.distance(last) <= fineness.sag * 1e-3) {
        points.pop();
    }
    points.into_iter().map(Vec3::xy).collect()
}

impl Profile {
    pub(crate) fn of(outer: Curve) -> Profile {
        Profile(vec![vec![outer]])
    }

    pub(crate) fn moved(self, axes: &Frame) -> Profile {
        let moved = |region: Vec<Curve>| region.into_iter().map(|curve| curve.moved(axes)).collect();
        Profile(self.0.into_iter().map(moved).collect())
    }

    pub(crate) fn sampled(&self, fineness: Fineness) -> Result<Sampled, Flaw> {
        let (mut polygons, mut area) = (Vec::new(), 0.0);
        for region in &self.0 {
            let mut polygon = Polygon::new();
            for (place, curve) in region.iter().enumerate() {
                let mut contour = contour(curve, fineness);
                let (given, sense) = (overlay::area(&contour), if place == 0 { 1.0 } else { -1.0 });
                if !given.is_finite() {
                    return Err(Flaw::NoArea);
                } else if crosses_itself(&contour, given) {
                    return Err(Flaw::CrossesItself);
                } else if given * sense < 0.0 {
                    contour.reverse();
                }
                area += (given + curve.area_beside_chords(fineness)).abs() * sense;
                polygon.push(contour);
            }
            polygons.push(polygon);
        }
        // Voids may overlap each other or reach past the outer curve, and regions may overlap.
        if polygons.iter().flatten().nth(1).is_some() {
            let less_voids = |polygon: &Polygon| overlay::difference(&polygon[..1], &polygon[1..]);
            let mut covered = Vec::from_iter(polygons.iter().flat_map(less_voids));
            if polygons.len() > 1 {
                covered = overlay::difference(&covered.concat(), &[]);
            }
            let [listed, real] = [&polygons, &covered].map(|polygons| overlay::total_area(polygons.iter().flatten()));
            if (listed - real).abs() > 1e-7 * real {
                (polygons, area) = (covered, real);
            } else if polygons.len() > 1 {
                // Regions that touch become one, so that no faces are left within the solid.
                polygons = covered;
            }
        }
        if area > (fineness.sag * 1e-3).powi(2) { Ok(Sampled { polygons, area }) } else { Err(Flaw::NoArea) }
    }
}

/// Whether it does so by enough to leave its area in doubt.
fn crosses_itself(contour: &Contour, area: f64) -> bool {
    let corner = |place: usize| Vec3::from(contour[place % contour.len()]);
    let turn = |place: usize| (corner(place + 1) - corner(place)).cross(corner(place + 2) - corner(place + 1)).z;
    if contour.len() < 4 || contour.len() == 4 && (0..4).all(|place| turn(place) * area > 0.0) {
        return false;
    }
    let covered = overlay::total_area(overlay::odd(std::slice::from_ref(contour)).iter().flatten());
    (covered - area.abs()).abs() > 5e-3 * covered
}

/// Profiles as polygons that correspond corner by corner. `None` unless they have the same curves and spans.
pub(crate) fn alike(profiles: &[Profile], fineness: Fineness) -> Option<Vec<Vec<Polygon>>> {
    let outline = |profile: &Profile| -> Vec<Vec<usize>> {
        profile.0.iter().map(|region| region.iter().map(|curve| curve.0.len()).collect()).collect()
    };
    let first = outline(profiles.first()?);
    if profiles.iter().any(|profile| outline(profile) != first) {
        return None;
    }
    let mut sampled = vec![vec![Polygon::new(); first.len()]; profiles.len()];
    for (region, counts) in first.iter().enumerate() {
        for (place, &count) in counts.iter().enumerate() {
            let curves = Vec::from_iter(profiles.iter().map(|profile| &profile.0[region][place]));
            for (polygons, contour) in sampled.iter_mut().zip(contours_alike(&curves, count, place == 0, fineness)) {
                polygons[region].push(contour);
            }
        }
    }
    Some(sampled)
}

/// Each curve has `count` spans.
fn contours_alike(curves: &[&Curve], count: usize, is_outer: bool, fineness: Fineness) -> Vec<Contour> {
    let is_backwards = |curve: &Curve| (overlay::area(&contour(curve, fineness)) < 0.0) == is_outer;
    let turned = |curve: &&Curve| if is_backwards(curve) { curve.reversed() } else { (*curve).clone() };
    let (curves, mut contours) = (Vec::from_iter(curves.iter().map(turned)), vec![Contour::new(); curves.len()]);
    for place in 0..count {
        let chords = curves.iter().map(|curve| curve.0[place].shares(fineness).len() - 1).max().unwrap_or(1);
        let has_gap = |curve: &Curve| {
            curve.0[place].point(1.0).distance(curve.0[(place + 1) % count].point(0.0)) > fineness.sag * 1e-3
        };
        let shares = &evenly(chords)[..chords + usize::from(curves.iter().any(has_gap))];
        for (curve, contour) in curves.iter().zip(&mut contours) {
            contour.extend(shares.iter().map(|&share| curve.0[place].point(share).xy()));
        }
    }
    contours
}
