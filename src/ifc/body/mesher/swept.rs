//! Extruded, revolved and swept solids.

use std::f64::consts::{PI, TAU};

use super::curves::position;
use super::profiles::corner_count;
use super::{Made, Mesher, confirmed, flawed};
use crate::geometry::brep::Brep;
use crate::geometry::brep::curve::{Curve, evenly};
use crate::geometry::brep::overlay::{self, Contour, Polygon};
use crate::geometry::brep::sweep::{self, Station};
use crate::geometry::{Frame, Vec3};
use crate::ifc::shape::frames::frame;
use crate::ifc::shape::points::{direction, point};
use crate::ifc::shape::{number, optional_number, optional_part, part};
use crate::message::say;
use crate::model::Instance;

/// In metres. A disk up to this radius gets half the usual corners, since bars come in their thousands.
const BAR: f64 = 0.025;
const BAR_CORNERS: usize = 24;

pub(super) fn required_direction(owner: Instance, attribute: &str) -> Made<Vec3> {
    direction(owner, attribute)?.ok_or_else(|| flawed(owner, say!("shape-attribute-empty", attribute)))
}

/// A frame whose z axis is that of an IfcAxis1Placement.
pub(super) fn axis(placement: Instance) -> Made<Frame> {
    Ok(Frame::around(point(part(placement, "Location")?)?, direction(placement, "Axis")?.unwrap_or(Vec3::Z)))
}

fn with_room(item: Instance, solid: Brep) -> Made<Brep> {
    if solid.volume.is_some_and(|volume| volume > 0.0) { Ok(solid) } else { Err(flawed(item, say!("body-no-volume"))) }
}

impl Mesher<'_> {
    pub(super) fn extruded(&mut self, item: Instance) -> Made<Brep> {
        let (start, way) =
            (part(item, "SweptArea")?, required_direction(item, "ExtrudedDirection")? * number(item, "Depth")?);
        let solid = if let Some(end) = optional_part(item, "EndSweptArea")? {
            let ends = self.alike(item, &[start, end])?;
            self.spend(item, 14 * corner_count(&ends[0]))?;
            let top = Frame { origin: way, ..Frame::WORLD };
            let sections = [sweep::placed(&ends[0], &Frame::WORLD), sweep::placed(&ends[1], &top)];
            with_room(item, sweep::loft(&ends[0], &sections, self.fineness()))?
        } else {
            let profile = self.sampled(start)?;
            self.spend(item, 6 * corner_count(&profile.polygons))?;
            confirmed(
                item,
                sweep::prism(&profile.polygons, &Frame::WORLD, way, self.fineness()),
                profile.area * way.z.abs(),
            )?
        };
        Ok(solid.moved(&position(item)?))
    }

    pub(super) fn revolved(&mut self, item: Instance) -> Made<Brep> {
        let (start, axis, given) = (part(item, "SweptArea")?, axis(part(item, "Axis")?)?, number(item, "Angle")?);
        if (given * self.radians).abs() > 1.01 * TAU {
            return Err(flawed(item, say!("body-angle-unit", angle = given)));
        }
        let angle = (given * self.radians).clamp(-TAU, TAU);
        let (ends, area) = match optional_part(item, "EndSweptArea")? {
            Some(end) => (self.alike(item, &[start, end])?, None),
            None => self.sampled(start).map(|profile| (vec![profile.polygons; 2], Some(profile.area)))?,
        };
        let [first, last] = [0, 1].map(|end| sweep::placed(&ends[end], &Frame::WORLD));
        // How fast a point of the profile leaves its plane.
        let speed = |point: Vec3| axis.z.cross(point - axis.origin).z;
        let (least, most) =
            first.iter().fold((0.0_f64, 0.0_f64), |(least, most), &at| (least.min(speed(at)), most.max(speed(at))));
        if most.min(-least) > self.fineness().sag {
            return Err(flawed(item, say!("body-across-axis")));
        }
        self.spend(item, 4 * first.len() * self.fineness().chords(most.max(-least), angle))?;
        let solid = sweep::revolve(&ends[0], [&first, &last], &axis, angle, self.fineness());
        // Pappus's theorem.
        let solid = match area {
            Some(area) => confirmed(item, solid, (area * angle * speed(centroid(&ends[0]))).abs())?,
            None => with_room(item, solid)?,
        };
        Ok(solid.moved(&position(item)?))
    }

    pub(super) fn swept_disk(&mut self, item: Instance) -> Made<Brep> {
        let (radius, inner) = (number(item, "Radius")?, optional_number(item, "InnerRadius")?.unwrap_or(0.0));
        if radius <= inner || inner < 0.0 {
            return Err(flawed(item, say!("body-no-area")));
        }
        let mut path = self.directrix(item)?;
        if let Some(fillet) = optional_number(item, "FilletRadius")? {
            path = filleted(path.points(self.fineness()), fillet);
        }
        let corners = if radius * self.unit <= BAR { BAR_CORNERS } else { self.fineness().chords(radius, TAU) };
        let circle = |radius: f64, sense: f64| -> Contour {
            evenly(corners)[1..].iter().map(|share| (Vec3::from_angle(share * TAU * sense) * radius).xy()).collect()
        };
        let disk =
            [if inner > 0.0 { vec![circle(radius, 1.0), circle(inner, -1.0)] } else { vec![circle(radius, 1.0)] }];
        let stations = self.stations(item, &path, &disk)?;
        let solid = sweep::along(&disk, &stations, |_| None, self.fineness());
        confirmed(item, solid, PI * (radius * radius - inner * inner) * path.length(self.fineness()))
    }

    /// The profile's x axis follows the reference, or the normal of the reference surface.
    pub(super) fn swept_area(&mut self, item: Instance) -> Made<Brep> {
        let (profile, path, fineness) =
            (self.sampled(part(item, "SweptArea")?)?, self.directrix(item)?, self.fineness());
        let stations = self.stations(item, &path, &profile.polygons)?;
        let solid = match optional_part(item, "ReferenceSurface")? {
            Some(plane) if plane.is_a("IfcPlane") => {
                let normal = frame(part(plane, "Position")?)?.z;
                sweep::along(&profile.polygons, &stations, |_| Some(normal), fineness)
            }
            Some(surface) => {
                let surface = self.parametric(surface, &Vec::from_iter(stations.iter().map(|station| station.at)))?;
                sweep::along(&profile.polygons, &stations, |station| surface.normal_near(station.at), fineness)
            }
            None => {
                let fixed = required_direction(item, "FixedReference")?;
                let follows_cant = item.is_a("IfcDirectrixDerivedReferenceSweptAreaSolid");
                let reference = |station: &Station| match station.route_axes {
                    Some(axes) if follows_cant => Some(axes.direction(fixed)),
                    _ => Some(fixed),
                };
                sweep::along(&profile.polygons, &stations, reference, fineness)
            }
        };
        // Off the directrix, the way of the profile is not as long as that is.
        let is_centred = centroid(&profile.polygons).length() < 1e-4 * profile.area.sqrt();
        let solid = if is_centred {
            confirmed(item, solid, profile.area * path.length(fineness))?
        } else {
            with_room(item, solid)?
        };
        Ok(solid.moved(&position(item)?))
    }

    fn stations(&mut self, item: Instance, path: &Curve, polygons: &[Polygon]) -> Made<Vec<Station>> {
        let stations = sweep::stations(path, self.fineness()).ok_or_else(|| flawed(item, say!("body-doubles-back")))?;
        self.spend(item, 4 * stations.len() * corner_count(polygons))?;
        Ok(stations)
    }
}

fn filleted(mut points: Vec<Vec3>, radius: f64) -> Curve {
    let is_closed = matches!(points[..], [first, _, _, .., last] if first.distance(last) < 1e-6 * radius);
    points.truncate(points.len() - usize::from(is_closed));
    Curve::filleted(&Vec::from_iter(points.into_iter().map(|point| (point, radius))), is_closed)
}

fn centroid(polygons: &[Polygon]) -> Vec3 {
    let hub = polygons.iter().flatten().flatten().next().map_or(Vec3::ZERO, |&corner| corner.into());
    let moment = |contour: &Contour| {
        let spokes = || contour.iter().map(|&corner| Vec3::from(corner) - hub);
        spokes().zip(spokes().cycle().skip(1)).fold(Vec3::ZERO, |sum, (from, to)| sum + (from + to) * from.cross(to).z)
    };
    let sum = polygons.iter().flatten().map(moment).fold(Vec3::ZERO, |sum, moment| sum + moment);
    hub + sum * (6.0 * overlay::total_area(polygons.iter().flatten())).recip()
}
