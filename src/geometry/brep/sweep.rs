//! Solids that a profile leaves behind as it moves.

use super::curve::{Curve, Fineness};
use super::overlay::Polygon;
use super::{Brep, Polyhedron};
use crate::geometry::{Frame, Vec3};

/// A turn of more than this cosine, about 172°, has no mitre worth the name.
const DOUBLES_BACK: f64 = -0.99;

/// Joins sections that correspond corner by corner. Each lists its corners in the order of `layout`. Where the last
/// is the first again, the solid is a ring and has no ends.
pub(crate) fn loft(layout: &[Polygon], sections: &[Vec<Vec3>], fineness: Fineness) -> Brep {
    let (mut faces, count) = (Polyhedron::with_points(sections.concat()), layout.iter().flatten().map(Vec::len).sum());
    let meet =
        |one: &Vec<Vec3>, other: &Vec<Vec3>| one.iter().zip(other).all(|(a, b)| a.distance(*b) < fineness.sag / 50.0);
    let is_ring = matches!(sections, [first, _, .., last] if meet(first, last));
    let (last, mut start) = (sections.len().saturating_sub(1), 0);
    let corner = |section: usize, place: usize| {
        let count: usize = count;
        (if is_ring && section == last { place } else { section * count + place }) as u32
    };
    for polygon in layout {
        let mut loops = Vec::new();
        for contour in polygon {
            loops.push(start..start + contour.len());
            start += contour.len();
        }
        for places in &loops {
            for (from, to) in places.clone().zip(places.clone().cycle().skip(1)) {
                for section in 0..last {
                    let [near, far] =
                        [section, section + 1].map(|section| [corner(section, from), corner(section, to)]);
                    add_side(&mut faces, [near[0], near[1], far[1], far[0]], fineness);
                }
            }
        }
        if !is_ring {
            faces.add_face(loops.iter().map(|places| places.clone().rev().map(|place| corner(0, place))));
            faces.add_face(loops.iter().map(|places| places.clone().map(|place| corner(last, place))));
        }
    }
    Brep::closed(faces)
}

/// Four triangles around the middle of a twisted side hold just as much as the side does.
fn add_side(faces: &mut Polyhedron, corners: [u32; 4], fineness: Fineness) {
    let [a, b, c, d] = corners.map(|corner| faces.points[corner as usize]);
    let normal = (c - a).cross(d - b);
    if (b - a).dot(normal).abs() <= normal.length() * fineness.sag / 10.0 {
        return faces.add_face([corners]);
    }
    let middle = faces.add_point(a.lerp(c, 0.5).lerp(b.lerp(d, 0.5), 0.5));
    (0..4).for_each(|side| faces.add_face([[corners[side], corners[(side + 1) % 4], middle]]));
}

/// The corners of some polygons, in the plane of a frame.
pub(crate) fn placed(polygons: &[Polygon], frame: &Frame) -> Vec<Vec3> {
    polygons.iter().flatten().flatten().map(|&corner| frame.point(corner.into())).collect()
}

/// The corners of one section, a share of the way to those of another.
pub(crate) fn blended(from: &[Vec3], to: &[Vec3], share: f64) -> Vec<Vec3> {
    from.iter().zip(to).map(|(from, to)| from.lerp(*to, share)).collect()
}

pub(crate) fn prism(polygons: &[Polygon], base: &Frame, way: Vec3, fineness: Fineness) -> Brep {
    let top = Frame { origin: base.origin + way, ..*base };
    loft(polygons, &[placed(polygons, base), placed(polygons, &top)], fineness)
}

/// Turns a section about the z axis of `axis`, while it changes into `end`.
pub(crate) fn revolve(
    layout: &[Polygon],
    [start, end]: [&[Vec3]; 2],
    axis: &Frame,
    angle: f64,
    fineness: Fineness,
) -> Brep {
    let radius = |point: &Vec3| Vec3::from(axis.local(*point).xy()).length();
    let steps = fineness.chords(start.iter().chain(end).map(radius).fold(0.0, f64::max), angle);
    let section = |step: usize| {
        let share = step as f64 / steps as f64;
        let turn = Vec3::from_angle(angle * share);
        blended(start, end, share).into_iter().map(|point| axis.point(axis.local(point).turned(turn))).collect()
    };
    loft(layout, &Vec::from_iter((0..=steps).map(section)), fineness)
}

/// A place on a path, with the directions in which the path arrives and leaves. They differ at a corner.
#[derive(Clone, Copy)]
pub(crate) struct Station {
    pub(crate) at: Vec3,
    pub(crate) arriving: Vec3,
    pub(crate) leaving: Vec3,
    pub(crate) route_axes: Option<Frame>,
}

/// `None` if the path has no length, or doubles back on itself.
pub(crate) fn stations(path: &Curve, fineness: Fineness) -> Option<Vec<Station>> {
    let (mut stations, near) = (Vec::<Station>::new(), fineness.sag / 10.0);
    for span in path.0.iter().filter(|span| span.point(0.0).distance(span.point(0.5)) > near) {
        for share in span.shares(fineness) {
            let (at, heading) = (span.point(share), span.tangent(share)?);
            match stations.last_mut() {
                Some(last) if share == 0.0 => last.leaving = heading,
                _ => stations.push(Station {
                    at,
                    arriving: heading,
                    leaving: heading,
                    route_axes: span.route_axes(share),
                }),
            }
        }
    }
    if let [first, _, .., last] = &mut stations[..]
        && first.at.distance(last.at) < near
        && last.arriving.dot(first.leaving) > DOUBLES_BACK
    {
        first.arriving = last.arriving;
        *last = *first;
    }
    let is_sound = |station: &Station| station.at.is_finite() && station.arriving.dot(station.leaving) > DOUBLES_BACK;
    (stations.len() > 1 && stations.iter().all(is_sound)).then_some(stations)
}

/// Moves polygons along a path, square to it and with mitres at its corners.
///
/// `reference` gives the direction of their x axis at a point. Without one, or where it lies along the path, they
/// twist as little as they can.
pub(crate) fn along(
    polygons: &[Polygon],
    stations: &[Station],
    reference: impl Fn(&Station) -> Option<Vec3>,
    fineness: Fineness,
) -> Brep {
    let (mut sections, mut carried) = (Vec::<Vec<Vec3>>::new(), None::<Frame>);
    for (place, station) in stations.iter().enumerate() {
        let wanted = reference(station);
        let sides = [(place > 0, station.arriving), (place + 1 < stations.len(), station.leaving)];
        let known = sections.len();
        for heading in sides.into_iter().filter_map(|(is_there, heading)| is_there.then_some(heading)) {
            let across = wanted
                .filter(|wanted| wanted.cross(heading).length() > 1e-6)
                .or_else(|| carried.map(|before| turned_to(&before, heading)));
            let frame = across.and_then(|across| Frame::new(station.at, Some(heading), Some(across)));
            let frame = *carried.insert(frame.unwrap_or_else(|| Frame::around(station.at, heading)));
            let section = placed(polygons, &station.mitred(frame));
            let differs =
                |other: &Vec<Vec3>| other.iter().zip(&section).any(|(a, b)| a.distance(*b) > fineness.sag / 50.0);
            if sections[known..].iter().all(differs) {
                sections.push(section);
            }
        }
    }
    loft(polygons, &sections, fineness)
}

/// The sections at the inner stations of a path, as one end turns into the other. Both keep their offsets from it.
pub(crate) fn between(stations: &[Station], [first, last]: [&[Vec3]; 2]) -> Vec<Vec<Vec3>> {
    let Some(start) = stations.first() else { return Vec::new() };
    let (mut frames, mut distances) = (vec![Frame::around(start.at, start.leaving)], vec![0.0]);
    let mut carried = frames[0];
    for station in &stations[1..] {
        distances.push(distances[distances.len() - 1] + carried.origin.distance(station.at));
        for heading in [station.arriving, station.leaving] {
            let x = turned_to(&carried, heading);
            carried = Frame { origin: station.at, x, y: heading.cross(x), z: heading };
        }
        frames.push(carried);
    }
    let local = |corners: &[Vec3], frame: &Frame| Vec::from_iter(corners.iter().map(|&corner| frame.local(corner)));
    let (first, last, length) = (local(first, &frames[0]), local(last, &carried), distances[distances.len() - 1]);
    let section = |place: usize| {
        let plane = stations[place].mitred(frames[place]);
        blended(&first, &last, distances[place] / length).into_iter().map(|corner| plane.point(corner)).collect()
    };
    (1..stations.len() - 1).map(section).collect()
}

/// The x axis of a frame, once its z axis is turned to `heading` by the shortest way.
fn turned_to(frame: &Frame, heading: Vec3) -> Vec3 {
    (frame.z + heading).unit().map_or(frame.x, |between| frame.x - between * (2.0 * frame.x.dot(between)))
}

impl Station {
    /// A plane that is square to the path on one side of it, projected along the path onto its mitre.
    fn mitred(&self, frame: Frame) -> Frame {
        let mitre = self.arriving + self.leaving;
        let projected = |axis: Vec3| axis - frame.z * (axis.dot(mitre) / frame.z.dot(mitre));
        Frame { x: projected(frame.x), y: projected(frame.y), ..frame }
    }
}
