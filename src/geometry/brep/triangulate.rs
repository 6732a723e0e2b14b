//! Flat faces to triangles.

use earcut::Earcut;

use super::overlay::{self, Contour};
use super::polyhedron::{Face, Polyhedron};
use crate::geometry::Vec3;

/// The points, with any that had to be added, and the triangles.
pub(super) fn all(faces: &Polyhedron) -> (Vec<Vec3>, Vec<[u32; 3]>) {
    let (mut points, mut triangles, mut ears) = (faces.points.clone(), Vec::new(), Earcut::new());
    triangles.reserve(faces.corner_count().saturating_sub(2 * faces.len()));
    faces.faces().for_each(|face| add(face, &mut ears, &mut points, &mut triangles));
    (points, triangles)
}

/// `points` starts with those of the face's polyhedron.
pub(super) fn add(face: Face, ears: &mut Earcut<f64>, points: &mut Vec<Vec3>, triangles: &mut Vec<[u32; 3]>) {
    let normal = |corners: [u32; 3]| {
        let [a, b, c] = corners.map(|corner| face.point(corner));
        (b - a).cross(c - a)
    };
    match *face.corners() {
        [a, b, c] => return triangles.push([a, b, c]),
        [a, b, c, d] => {
            let is_folded = normal([a, b, c]).dot(normal([a, c, d])) < 0.0;
            return triangles.extend(if is_folded { [[a, b, d], [b, c, d]] } else { [[a, b, c], [a, c, d]] });
        }
        _ => {}
    }
    let Some(plane) = face.plane() else { return };
    let contours = face.flattened(&plane);
    let (cut, is_whole) = cut_ears(&contours, ears);
    if is_whole {
        return triangles.extend(cut.iter().map(|corners| corners.map(|corner| face.corners()[corner as usize])));
    }
    // Its loops cross each other, or a hole lies outside it.
    for polygon in overlay::odd(&contours) {
        let start = points.len() as u32;
        points.extend(polygon.iter().flatten().map(|&corner| plane.point(corner.into())));
        triangles.extend(cut_ears(&polygon, ears).0.iter().map(|corners| corners.map(|corner| start + corner)));
    }
}

/// Anticlockwise triangles, and whether they cover the polygon's area exactly.
fn cut_ears(polygon: &[Contour], ears: &mut Earcut<f64>) -> (Vec<[u32; 3]>, bool) {
    let (corners, mut holes, mut places) = (polygon.concat(), Vec::new(), Vec::<u32>::new());
    for contour in &polygon[..polygon.len() - 1] {
        holes.push(holes.last().unwrap_or(&0) + contour.len() as u32);
    }
    ears.earcut_slice(&corners, &holes, &mut places);
    let area = |triangle: &[u32; 3]| overlay::area(&triangle.map(|corner| corners[corner as usize]));
    let mut triangles = places.as_chunks::<3>().0.to_vec();
    if triangles.iter().map(area).sum::<f64>() < 0.0 {
        triangles.iter_mut().for_each(|triangle| triangle.swap(1, 2));
    }
    let (covered, wanted) = (triangles.iter().map(|t| area(t).abs()).sum::<f64>(), overlay::total_area(polygon));
    (triangles, (covered - wanted).abs() <= 1e-6 * wanted)
}
