//! Surfaces: those that faces lie on, and those that are items themselves.

use std::f64::consts::{FRAC_PI_2, TAU};

use super::curves::position;
use super::swept::{axis, required_direction};
use super::{Made, Mesher, beyond_us, flawed, unsupported};
use crate::geometry::brep::curve::{Curve, Span};
use crate::geometry::brep::parametric::{Form, Parametric};
use crate::geometry::brep::{Brep, Polyhedron, patch};
use crate::geometry::spline::SplineSurface;
use crate::geometry::{Frame, Vec3};
use crate::ifc::shape::points::point;
use crate::ifc::shape::{list, measure, misfit, number, numbers, part, parts};
use crate::message::say;
use crate::model::{Instance, Value};

impl Mesher<'_> {
    /// One without an end reaches past all of `points`. Without any, it has the depth that it states.
    pub(super) fn parametric(&mut self, surface: Instance, points: &[Vec3]) -> Made<Parametric> {
        let form = self.form(surface)?;
        let reach = match &form {
            Form::Extruded { curve, way } if !points.is_empty() => {
                let range = |points: &[Vec3]| {
                    let ways = points.iter().map(|point| point.dot(*way) / way.dot(*way));
                    ways.fold((f64::INFINITY, f64::NEG_INFINITY), |(least, most), way| (least.min(way), most.max(way)))
                };
                let (wanted, own) = (range(points), range(&curve.points(self.fineness())));
                let margin = 0.01 * (wanted.1 - wanted.0) + self.fineness().sag / way.length();
                [wanted.0 - own.1 - margin, wanted.1 - own.0 + margin]
            }
            _ => [0.0, 1.0],
        };
        Ok(Parametric::new(form, reach, self.fineness()))
    }

    fn form(&mut self, surface: Instance) -> Made<Form> {
        let radius = |attribute| match number(surface, attribute)? {
            radius if radius > 0.0 => Ok(radius),
            _ => Err(flawed(surface, say!("shape-radius"))),
        };
        // A circle in the plane of the x and z axes, turned about z.
        let revolved = |centre: f64, radius: f64, range| -> Made<Form> {
            let axis = position(surface)?;
            let plane = Frame { origin: axis.point(Vec3::X * centre), x: axis.x, y: axis.z, z: -axis.y };
            Ok(Form::Revolved { axis, curve: Curve(vec![Span::conic(&plane, [radius; 2], range)]) })
        };
        self.nested(surface, |mesher| match surface.entity().name {
            "IfcCylindricalSurface" => {
                let axes = position(surface)?;
                Ok(Form::Extruded {
                    curve: Curve(vec![Span::conic(&axes, [radius("Radius")?; 2], [0.0, TAU])]),
                    way: axes.z,
                })
            }
            "IfcSphericalSurface" => revolved(0.0, radius("Radius")?, [-FRAC_PI_2, FRAC_PI_2]),
            "IfcToroidalSurface" => revolved(radius("MajorRadius")?, radius("MinorRadius")?, [0.0, TAU]),
            "IfcSurfaceOfLinearExtrusion" => {
                let (axes, depth) = (position(surface)?, number(surface, "Depth")?);
                let way = required_direction(surface, "ExtrudedDirection")? * if depth == 0.0 { 1.0 } else { depth };
                Ok(Form::Extruded {
                    curve: mesher.profile_curve(part(surface, "SweptCurve")?)?.moved(&axes),
                    way: axes.direction(way),
                })
            }
            "IfcSurfaceOfRevolution" => {
                let axes = position(surface)?;
                let curve = mesher.profile_curve(part(surface, "SweptCurve")?)?.moved(&axes);
                Ok(Form::Revolved { axis: axes.then(&axis(part(surface, "AxisPosition")?)?), curve })
            }
            "IfcRectangularTrimmedSurface" | "IfcCurveBoundedSurface" => mesher.form(part(surface, "BasisSurface")?),
            _ if surface.is_a("IfcBSplineSurfaceWithKnots") => spline_surface(surface).map(Form::Spline),
            _ => Err(unsupported(surface)),
        })
    }

    /// A surface that is an item of a body.
    pub(super) fn bounded_surface(&mut self, item: Instance) -> Made<Brep> {
        let (mut faces, basis) = (Polyhedron::default(), item.follow("BasisSurface"));
        match (item.entity().name, basis.filter(|basis| basis.is_a("IfcPlane"))) {
            ("IfcCurveBoundedPlane", Some(plane)) => {
                let (axes, mut loops) = (position(plane)?, Vec::new());
                let inner = item.get("InnerBoundaries").instances().map(Ok);
                for boundary in std::iter::once(part(item, "OuterBoundary")).chain(inner) {
                    let points = self.closed_curve(boundary?)?.points(self.fineness());
                    loops.push(points.into_iter().map(|point| faces.add_point(axes.point(point))).collect());
                }
                faces.add_bounded(&mut loops);
            }
            ("IfcRectangularTrimmedSurface", Some(plane)) => {
                let (axes, [u, v]) = (position(plane)?, [["U1", "U2"], ["V1", "V2"]]);
                let corner = |(first, second): (usize, usize)| {
                    Ok(axes.point(Vec3::flat(number(item, u[first])?, number(item, v[second])?)))
                };
                faces.add_polygon([[(0, 0), (1, 0), (1, 1), (0, 1)]
                    .into_iter()
                    .map(corner)
                    .collect::<Made<Vec<_>>>()?]);
            }
            ("IfcPlane" | "IfcCylindricalSurface", _) => return Err(flawed(item, say!("body-unbounded"))),
            ("IfcRectangularTrimmedSurface", None) => return Err(unsupported(item)),
            ("IfcCurveBoundedSurface", plane) => {
                let boundaries =
                    parts(item, "Boundaries")?.map(|boundary| Ok(self.curve(boundary?)?.points(self.fineness())));
                let loops = boundaries.collect::<Made<Vec<_>>>()?;
                if plane.is_some() {
                    let mut places =
                        |points: Vec<Vec3>| points.into_iter().map(|point| faces.add_point(point)).collect();
                    let mut loops = Vec::from_iter(loops.into_iter().map(&mut places));
                    faces.add_bounded(&mut loops);
                } else {
                    self.add_patch(item, &mut faces, &loops)?;
                }
            }
            _ => self.add_patch(item, &mut faces, &[])?,
        }
        Ok(Brep::unexamined(faces))
    }

    fn add_patch(&mut self, item: Instance, faces: &mut Polyhedron, loops: &[Vec<Vec3>]) -> Made<()> {
        let surface = self.parametric(item, &loops.concat())?;
        patch::add(faces, &surface, loops, true).ok_or_else(|| beyond_us(item, say!("body-curved-face")))?;
        self.spend(item, faces.corner_count())
    }
}

/// An attribute that is a list of lists.
fn rows<T>(surface: Instance, attribute: &str, read: impl Fn(&Value) -> Option<T>) -> Made<Vec<Vec<T>>> {
    let member = |value: Value| read(&value).ok_or_else(|| misfit(surface, attribute, &value, "list").into());
    list(surface, attribute)?.map(|row| row.members().map(member).collect()).collect()
}

fn spline_surface(surface: Instance) -> Made<SplineSurface> {
    let points = rows(surface, "ControlPointsList", |value| point(value.instance()?).ok())?;
    let weights = match surface.get("WeightsData").is_null() {
        true => points.iter().map(|row| vec![1.0; row.len()]).collect(),
        false => rows(surface, "WeightsData", measure)?,
    };
    let most = 2 * points.len().max(points.first().map_or(0, Vec::len)) + 1;
    let knots = |values, counts| -> Made<Vec<f64>> {
        let runs = numbers(surface, values)?.into_iter().zip(numbers(surface, counts)?);
        Ok(runs.flat_map(|(knot, count)| std::iter::repeat_n(knot, count as usize)).take(most).collect())
    };
    let degrees = [number(surface, "UDegree")? as usize, number(surface, "VDegree")? as usize];
    SplineSurface::new(
        degrees,
        &points,
        &weights,
        [knots("UKnots", "UMultiplicities")?, knots("VKnots", "VMultiplicities")?],
    )
    .ok_or_else(|| flawed(surface, say!("shape-spline")))
}
