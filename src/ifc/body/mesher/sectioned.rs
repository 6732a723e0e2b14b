//! Solids and surfaces that are given by their cross-sections.

use super::profiles::corner_count;
use super::{Made, Mesher, flawed};
use crate::geometry::brep::curve::halved;
use crate::geometry::brep::{Brep, Polyhedron, sweep};
use crate::geometry::route::Route;
use crate::geometry::{Frame, Vec3};
use crate::ifc::alignment::placement::{distance_along, offset, route};
use crate::ifc::shape::frames::frame;
use crate::ifc::shape::points::direction;
use crate::ifc::shape::{Result, part, parts};
use crate::message::say;
use crate::model::Instance;

/// The profiles and their positions, of which there must be as many, and two at least.
fn sections(item: Instance<'_>) -> Made<[Vec<Instance<'_>>; 2]> {
    let all = |attribute| parts(item, attribute)?.collect::<Result<Vec<_>>>();
    let (profiles, positions) = (all("CrossSections")?, all("CrossSectionPositions")?);
    if profiles.len() != positions.len() || profiles.len() < 2 {
        return Err(flawed(item, say!("body-section-count", profiles = profiles.len(), positions = positions.len())));
    }
    Ok([profiles, positions])
}

/// The distance of a cross-section along its directrix, and its plane in the frame of the directrix there. Unless
/// the position says otherwise, the profile's x axis points to the left and its y axis up.
fn station(position: Instance, directrix: Instance, route: &Route) -> Made<(f64, Frame)> {
    let location = if position.is_a("IfcAxis2PlacementLinear") { part(position, "Location")? } else { position };
    let distance = distance_along(location, directrix, route)?;
    let (up, ahead) = (direction(position, "Axis")?, direction(position, "RefDirection")?);
    // Some exporters write the heading in the project's axes, which shows in its being nearer to the curve that way.
    let (up, ahead) = match route.frame(distance).zip(ahead) {
        Some((curve, ahead)) if curve.x.dot(ahead) > ahead.x => {
            (up.map(|up| curve.local_direction(up)), Some(curve.local_direction(ahead)))
        }
        _ => (up, ahead),
    };
    let axes = Frame::new(offset(location)?, up, ahead).ok_or_else(|| flawed(position, say!("shape-parallel-axes")))?;
    Ok((distance, Frame { origin: axes.origin, x: axes.y, y: axes.z, z: axes.x }))
}

impl Mesher<'_> {
    pub(super) fn sectioned_solid(&mut self, item: Instance) -> Made<Brep> {
        let [profiles, positions] = sections(item)?;
        let polygons = self.alike(item, &profiles)?;
        let corners = Vec::from_iter(polygons.iter().map(|polygons| sweep::placed(polygons, &Frame::WORLD)));
        let sections = self.along_directrix(item, &positions, corners)?;
        Ok(sweep::loft(&polygons[0], &sections, self.fineness()))
    }

    pub(super) fn sectioned_surface(&mut self, item: Instance) -> Made<Brep> {
        let [profiles, positions] = sections(item)?;
        let mut lines = Vec::new();
        for profile in profiles {
            let curve = self.profile_curve(profile)?;
            let ends = curve
                .0
                .iter()
                .flat_map(|span| span.shares(self.fineness()).into_iter().skip(1).map(|share| span.point(share)));
            lines.push(Vec::from_iter(std::iter::once(curve.point(0.0)).chain(ends)));
        }
        let count = lines[0].len();
        if lines.iter().any(|line| line.len() != count) {
            return Err(super::beyond_us(item, say!("body-unlike-profiles")));
        }
        let sections = self.along_directrix(item, &positions, lines)?;
        let mut faces = Polyhedron::with_points(sections.concat());
        for corner in (count..faces.points.len()).filter(|corner| corner % count > 0) {
            faces.add_face([[corner - count - 1, corner - count, corner, corner - 1].map(|corner| corner as u32)]);
        }
        Ok(Brep::unexamined(faces))
    }

    /// The given sections in their places, with more between them where the directrix bends.
    fn along_directrix(
        &mut self,
        item: Instance,
        positions: &[Instance],
        corners: Vec<Vec<Vec3>>,
    ) -> Made<Vec<Vec<Vec3>>> {
        let directrix = part(item, "Directrix")?;
        let route = route(directrix)?;
        let mut given = Vec::new();
        for (&position, corners) in positions.iter().zip(corners) {
            let (distance, plane) = station(position, directrix, &route)?;
            given.push((distance, Vec::from_iter(corners.into_iter().map(|corner| plane.point(corner)))));
        }
        given.sort_by(|one, other| one.0.total_cmp(&other.0));
        let (mut breaks, mut sections) = (route.breaks(), Vec::new());
        breaks.sort_by(f64::total_cmp);
        let frame =
            |distance| route.frame(distance).ok_or_else(|| flawed(directrix, say!("shape-no-point-at", distance)));
        for ((start, first), (end, last)) in given.iter().zip(&given[1..]) {
            let margin = self.fineness().sag;
            let inner = breaks.iter().copied().filter(|&at| start + margin < at && at < end - margin);
            let stops = Vec::from_iter(std::iter::once(*start).chain(inner).chain([*end]));
            let outermost = first.iter().copied().max_by(|a, b| a.length().total_cmp(&b.length())).unwrap_or_default();
            for (&from, &to) in stops.iter().zip(&stops[1..]) {
                let traced =
                    |share: f64| frame(from + (to - from) * share).map_or(Vec3::ZERO, |axes| axes.point(outermost));
                let shares = halved(traced, self.fineness());
                self.spend(item, 4 * shares.len() * first.len())?;
                for share in &shares[usize::from(!sections.is_empty())..] {
                    let distance = from + (to - from) * share;
                    let (axes, progress) =
                        (frame(distance)?, if end > start { (distance - start) / (end - start) } else { *share });
                    sections.push(
                        sweep::blended(first, last, progress).into_iter().map(|corner| axes.point(corner)).collect(),
                    );
                }
            }
        }
        Ok(sections)
    }

    /// The sections stand as their positions say. Between them, they keep their offsets from the spine.
    pub(super) fn sectioned_spine(&mut self, item: Instance) -> Made<Brep> {
        let ([profiles, positions], fineness) = (sections(item)?, self.fineness());
        let (polygons, spine) =
            (self.alike(item, &profiles)?, self.curve(part(item, "SpineCurve")?)?.by_length(fineness));
        let planes = positions.into_iter().map(frame).collect::<Result<Vec<_>>>()?;
        let mut sections = vec![sweep::placed(&polygons[0], &planes[0])];
        for next in 1..planes.len() {
            let ends = [next - 1, next].map(|place| sweep::placed(&polygons[place], &planes[place]));
            self.spend(item, 100 * spine.0.len())?;
            let [from, to] = [next - 1, next].map(|place| spine.nearest(planes[place].origin, fineness));
            let stations = sweep::stations(&spine.part(from, to), fineness).unwrap_or_default();
            self.spend(item, 12 * (stations.len() + 1) * corner_count(&polygons[0]))?;
            sections.extend(sweep::between(&stations, [&ends[0], &ends[1]]));
            sections.extend(ends.into_iter().nth(1));
        }
        Ok(sweep::loft(&polygons[0], &sections, fineness))
    }
}
