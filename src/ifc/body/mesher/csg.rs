//! Boolean results, half-spaces and CSG primitives.

use std::f64::consts::{PI, TAU};

use super::curves::position;
use super::{Made, Mesher, beyond_us, confirmed, flawed, unsupported};
use crate::geometry::brep::boolean::Operation;
use crate::geometry::brep::curve::evenly;
use crate::geometry::brep::overlay::Contour;
use crate::geometry::brep::profile::Profile;
use crate::geometry::brep::{Brep, sweep};
use crate::geometry::solid::Bounds;
use crate::geometry::{Frame, Vec3};
use crate::ifc::shape::{agrees, number, part};
use crate::message::say;
use crate::model::Instance;

/// In one item, each counted as often as it is used. It also ends a chain that returns to itself.
const MOST_BOOLEANS: usize = 10_000;

fn is_too_large(result: Instance) -> bool {
    let mut pending = vec![result];
    for _ in 0..=MOST_BOOLEANS {
        let Some(next) = pending.pop() else { return false };
        let operands = ["FirstOperand", "SecondOperand"].into_iter().filter_map(|attribute| next.follow(attribute));
        pending.extend(operands.filter(|operand| operand.is_a("IfcBooleanResult")));
    }
    true
}

fn operation(result: Instance) -> Made<Operation> {
    match result.text("Operator").as_deref() {
        Some("DIFFERENCE") => Ok(Operation::Difference),
        Some("UNION") => Ok(Operation::Union),
        Some("INTERSECTION") => Ok(Operation::Intersection),
        _ => Err(flawed(result, say!("shape-attribute-empty", attribute = "Operator"))),
    }
}

fn rectangle([left, bottom]: [f64; 2], [right, top]: [f64; 2]) -> Contour {
    vec![[left, bottom], [right, bottom], [right, top], [left, top]]
}

impl Mesher<'_> {
    /// A run of booleans of one kind is made at once, so that no error builds up.
    pub(super) fn boolean_result(&mut self, item: Instance) -> Made<Brep> {
        if is_too_large(item) {
            return Err(beyond_us(item, say!("body-too-many-booleans", most = MOST_BOOLEANS)));
        }
        let (mut first, mut steps) = (item, Vec::new());
        while first.is_a("IfcBooleanResult") {
            let (operation, mut operands) =
                (operation(first)?, [part(first, "FirstOperand")?, part(first, "SecondOperand")?]);
            // Their order makes no difference then, and so the chain may go on by the second.
            let is_simpler = |operand: Instance| !operand.is_a("IfcBooleanResult");
            if operation != Operation::Difference
                && (operands[0].is_a("IfcHalfSpaceSolid") || is_simpler(operands[0]) && !is_simpler(operands[1]))
            {
                operands.reverse();
            }
            steps.push((operation, operands[1]));
            first = operands[0];
        }
        self.spend(item, steps.len())?;
        steps.reverse();
        let mut result = self.solid(first).map(|solid| self.examined(solid))?;
        for run in steps.chunk_by(|one, other| one.0 == other.0 && one.0 != Operation::Intersection) {
            let (operation, reach) = (run[0].0, result.faces.bounds());
            if result.faces.is_empty() && operation != Operation::Union {
                continue;
            }
            let mut operands = Vec::new();
            for &(_, operand) in run {
                operands.push(match operand.is_a("IfcHalfSpaceSolid") && operation != Operation::Union {
                    true => self.half_space(operand, reach)?,
                    false => self.solid(operand).map(|solid| self.examined(solid))?,
                });
            }
            result = self.combine(item, operation, result, &Vec::from_iter(&operands))?;
        }
        Ok(result)
    }

    /// As much of it as there is around `reach`. The enclosure of a boxed one is only a hint, and changes nothing.
    fn half_space(&mut self, item: Instance, reach: Bounds) -> Made<Brep> {
        let (surface, fineness) = (part(item, "BaseSurface")?, self.fineness());
        if !surface.is_a("IfcPlane") {
            return Err(beyond_us(item, say!("body-curved-half-space", surface)));
        }
        let (plane, corners) = (position(surface)?, reach.grown(0.1 * reach.size().length()).corners());
        let inwards = Frame::around(plane.origin, if agrees(item, "AgreementFlag") { -plane.z } else { plane.z });
        let Bounds { least, most } = Bounds::around(corners.map(|corner| inwards.local(corner)));
        if most.z <= 0.0 {
            return Ok(Brep::nothing());
        }
        let base = Frame { origin: inwards.point(Vec3::Z * least.z.max(0.0)), ..inwards };
        let side = sweep::prism(
            &[vec![rectangle(least.xy(), most.xy())]],
            &base,
            base.z * (most.z - least.z.max(0.0)),
            fineness,
        );
        if !item.is_a("IfcPolygonalBoundedHalfSpace") {
            return Ok(side);
        }
        let (boundary, axes) = (part(item, "PolygonalBoundary")?, position(item)?);
        let profile = Profile::of(self.closed_curve(boundary)?);
        let polygons = self.checked(boundary, &profile)?.polygons;
        let Bounds { least, most } = Bounds::around(corners.map(|corner| axes.local(corner)));
        let base = Frame { origin: axes.point(Vec3::Z * least.z), ..axes };
        let prism = sweep::prism(&polygons, &base, axes.z * (most.z - least.z), fineness);
        self.combine(item, Operation::Intersection, prism, &[&side])
    }

    pub(super) fn primitive(&mut self, item: Instance) -> Made<Brep> {
        let size = |attribute| match number(item, attribute)? {
            size if size > 0.0 => Ok(size),
            _ => Err(flawed(item, say!("body-not-positive", attribute))),
        };
        let fineness = self.fineness();
        let circle = |radius: f64| -> Contour {
            let shares = evenly(fineness.chords(radius, TAU));
            shares[1..].iter().map(|share| (Vec3::from_angle(share * TAU) * radius).xy()).collect()
        };
        let prism = |base: Contour, height: f64| sweep::prism(&[vec![base]], &Frame::WORLD, Vec3::Z * height, fineness);
        let pointed = |base: Contour, apex: Vec3| {
            let sections = [base.iter().map(|&corner| corner.into()).collect(), vec![apex; base.len()]];
            sweep::loft(&[vec![base]], &sections, fineness)
        };
        let (solid, volume) = match item.entity().name {
            "IfcBlock" => {
                let (x, y, z) = (size("XLength")?, size("YLength")?, size("ZLength")?);
                (prism(rectangle([0.0; 2], [x, y]), z), x * y * z)
            }
            "IfcRectangularPyramid" => {
                let (x, y, z) = (size("XLength")?, size("YLength")?, size("Height")?);
                (pointed(rectangle([0.0; 2], [x, y]), Vec3::new(x / 2.0, y / 2.0, z)), x * y * z / 3.0)
            }
            "IfcRightCircularCylinder" => {
                let (radius, height) = (size("Radius")?, size("Height")?);
                (prism(circle(radius), height), PI * radius * radius * height)
            }
            "IfcRightCircularCone" => {
                let (radius, height) = (size("BottomRadius")?, size("Height")?);
                (pointed(circle(radius), Vec3::Z * height), PI * radius * radius * height / 3.0)
            }
            "IfcSphere" => {
                let radius = size("Radius")?;
                let equator = [vec![circle(radius)]];
                let latitudes = evenly(fineness.chords(radius, PI));
                self.spend(item, 8 * latitudes.len() * latitudes.len())?;
                let parallel = |share: f64| {
                    let (sin, cos) = (share * PI).sin_cos();
                    sweep::placed(&equator, &Frame { origin: Vec3::Z * (-radius * cos), ..Frame::scaling(sin) })
                };
                (
                    sweep::loft(&equator, &Vec::from_iter(latitudes.into_iter().map(parallel)), fineness),
                    4.0 / 3.0 * PI * radius.powi(3),
                )
            }
            _ => return Err(unsupported(item)),
        };
        self.spend(item, solid.faces.corner_count())?;
        Ok(confirmed(item, solid, volume)?.moved(&position(item)?))
    }
}
