//! The profiles that are given by their dimensions. The origin of each is the middle of its box.

use std::f64::consts::TAU;

use super::{Made, flawed, unsupported};
use crate::geometry::brep::curve::{Curve, Span};
use crate::geometry::{Frame, Vec3};
use crate::ifc::shape::{number, optional_number};
use crate::message::say;
use crate::model::Instance;

/// x, y, and the radius of its fillet.
type Corner = (f64, f64, f64);

#[derive(Clone, Copy)]
struct Dimensions<'m> {
    profile: Instance<'m>,
    radians: f64,
}

/// The outer curve, and the void if there is one.
pub(super) fn curves(profile: Instance, radians: f64) -> Made<Vec<Curve>> {
    let given = Dimensions { profile, radians };
    let ellipse = |radii| Curve(vec![Span::conic(&Frame::WORLD, radii, [0.0, TAU])]);
    let corners = match profile.entity().name {
        "IfcCircleProfileDef" => return Ok(vec![ellipse([given.size("Radius")?; 2])]),
        "IfcEllipseProfileDef" => return Ok(vec![ellipse([given.size("SemiAxis1")?, given.size("SemiAxis2")?])]),
        "IfcCircleHollowProfileDef" => {
            let (radius, wall) = (given.size("Radius")?, given.size("WallThickness")?);
            let radii = [radius, radius - wall].into_iter().filter(|&radius| radius > 0.0);
            return Ok(radii.map(|radius| ellipse([radius; 2])).collect());
        }
        "IfcRectangleHollowProfileDef" => {
            let (outer, wall) = (given.rectangle(0.0, "OuterFilletRadius")?, given.size("WallThickness")?);
            let inner = given.rectangle(wall, "InnerFilletRadius")?;
            let has_void =
                inner.iter().zip(&outer).all(|(inner, outer)| inner.0 * outer.0 > 0.0 && inner.1 * outer.1 > 0.0);
            return Ok(if has_void { vec![outline(&outer), outline(&inner)] } else { vec![outline(&outer)] });
        }
        "IfcRectangleProfileDef" | "IfcRoundedRectangleProfileDef" => given.rectangle(0.0, "RoundingRadius")?,
        "IfcTrapeziumProfileDef" => given.trapezium()?,
        "IfcIShapeProfileDef" | "IfcAsymmetricIShapeProfileDef" => given.i_shape()?,
        "IfcLShapeProfileDef" => given.l_shape()?,
        "IfcTShapeProfileDef" => given.t_shape()?,
        "IfcUShapeProfileDef" => given.u_shape()?,
        "IfcCShapeProfileDef" => given.c_shape()?,
        "IfcZShapeProfileDef" => given.z_shape()?,
        "IfcCraneRailAShapeProfileDef" | "IfcCraneRailFShapeProfileDef" => given.crane_rail()?,
        _ => return Err(unsupported(profile)),
    };
    Ok(vec![outline(&corners)])
}

fn outline(corners: &[Corner]) -> Curve {
    Curve::filleted(&Vec::from_iter(corners.iter().map(|&(x, y, radius)| (Vec3::flat(x, y), radius))), true)
}

/// The right half of a profile from the bottom up, and then its left half.
fn with_left_half(right: &[Corner]) -> Vec<Corner> {
    right.iter().copied().chain(right.iter().rev().map(|&(x, y, radius)| (-x, y, radius))).collect()
}

/// The lower half of a profile from its back round to its web, and then its upper half.
fn with_upper_half(lower: &[Corner]) -> Vec<Corner> {
    lower.iter().copied().chain(lower.iter().rev().map(|&(x, y, radius)| (x, -y, radius))).collect()
}

impl Dimensions<'_> {
    fn size(self, attribute: &str) -> Made<f64> {
        match number(self.profile, attribute)? {
            size if size > 0.0 => Ok(size),
            _ => Err(flawed(self.profile, say!("body-not-positive", attribute))),
        }
    }

    fn half(self, attribute: &str) -> Made<f64> {
        Ok(self.size(attribute)? / 2.0)
    }

    /// The first of some attributes that is given. Their names differ between the schemas.
    fn any(self, attributes: &[&str]) -> Made<Option<f64>> {
        let given = attributes.iter().find_map(|attribute| optional_number(self.profile, attribute).transpose());
        Ok(given.transpose()?)
    }

    fn radius(self, attribute: &str) -> Made<f64> {
        Ok(self.any(&[attribute])?.unwrap_or(0.0))
    }

    /// As a rise over a run.
    fn slope(self, attributes: &[&str]) -> Made<f64> {
        let angle = self.any(attributes)?.unwrap_or(0.0);
        if (angle * self.radians).abs() > TAU / 8.0 {
            return Err(flawed(self.profile, say!("body-angle-unit", angle)));
        }
        Ok((angle * self.radians).tan())
    }

    fn rectangle(self, inset: f64, radius: &str) -> Made<Vec<Corner>> {
        let (x, y) = (self.half("XDim")? - inset, self.half("YDim")? - inset);
        let radius = self.radius(radius)?.min(x).min(y);
        Ok(with_left_half(&[(x, -y, radius), (x, y, radius)]))
    }

    fn trapezium(self) -> Made<Vec<Corner>> {
        let (bottom, top, y) = (self.size("BottomXDim")?, self.size("TopXDim")?, self.half("YDim")?);
        let offset = number(self.profile, "TopXOffset")?;
        let left = -f64::midpoint(offset.min(0.0), bottom.max(offset + top));
        Ok(vec![(left, -y, 0.0), (left + bottom, -y, 0.0), (left + offset + top, y, 0.0), (left + offset, y, 0.0)])
    }

    /// A sloping flange has its thickness a quarter of its width from its edge.
    fn i_shape(self) -> Made<Vec<Corner>> {
        let (y, web) = (self.half("OverallDepth")?, self.half("WebThickness")?);
        let named = |own: &str, other: &str| {
            if self.profile.entity().position(own).is_some() { own.to_owned() } else { other.to_owned() }
        };
        let x = self.half(&named("BottomFlangeWidth", "OverallWidth"))?;
        let thickness = self.size(&named("BottomFlangeThickness", "FlangeThickness"))?;
        let flange = |x: f64, thickness: f64, [fillet, edge, slope]: [&[&str]; 3]| -> Made<[Corner; 3]> {
            let ([fillet, edge], slope) =
                ([self.any(fillet)?, self.any(edge)?].map(|radius| radius.unwrap_or(0.0)), self.slope(slope)?);
            let inside = |at: f64| thickness + (x / 2.0 - at) * slope - y;
            Ok([(x, -y, 0.0), (x, inside(x), edge), (web, inside(web), fillet)])
        };
        let bottom = [
            &["BottomFlangeFilletRadius", "FilletRadius"][..],
            &["BottomFlangeEdgeRadius", "FlangeEdgeRadius"],
            &["BottomFlangeSlope", "FlangeSlope"],
        ];
        let lower = flange(x, thickness, bottom)?;
        let upper = if self.profile.is_a("IfcAsymmetricIShapeProfileDef") {
            let top = [&["TopFlangeFilletRadius"][..], &["TopFlangeEdgeRadius"], &["TopFlangeSlope"]];
            flange(self.half("TopFlangeWidth")?, self.any(&["TopFlangeThickness"])?.unwrap_or(thickness), top)?
        } else {
            lower
        };
        let upper = upper.into_iter().rev().map(|(x, y, radius)| (x, -y, radius));
        Ok(with_left_half(&Vec::from_iter(lower.into_iter().chain(upper))))
    }

    /// A sloping leg has its thickness halfway along the profile.
    fn l_shape(self) -> Made<Vec<Corner>> {
        let (y, thickness, slope) = (self.half("Depth")?, self.size("Thickness")?, self.slope(&["LegSlope"])?);
        let (x, edge) = (self.any(&["Width"])?.map_or(y, |width| width / 2.0), self.radius("EdgeRadius")?);
        let (side, floor) = (thickness - x, thickness - y);
        let inner = (side - slope * floor) / (1.0 - slope * slope);
        Ok(vec![
            (-x, -y, 0.0),
            (x, -y, 0.0),
            (x, floor - x * slope, edge),
            (inner, floor - inner * slope, self.radius("FilletRadius")?),
            (side - y * slope, y, edge),
            (-x, y, 0.0),
        ])
    }

    /// A sloping web has its thickness halfway up, and a sloping flange a quarter of its width from its edge.
    fn t_shape(self) -> Made<Vec<Corner>> {
        let (x, y, web) = (self.half("FlangeWidth")?, self.half("Depth")?, self.half("WebThickness")?);
        let (of_web, of_flange) = (self.slope(&["WebSlope"])?, self.slope(&["FlangeSlope"])?);
        let underside = y - self.size("FlangeThickness")? - x / 2.0 * of_flange;
        let inner = (web + of_web * underside) / (1.0 - of_web * of_flange);
        Ok(with_left_half(&[
            (web - y * of_web, -y, self.radius("WebEdgeRadius")?),
            (inner, underside + inner * of_flange, self.radius("FilletRadius")?),
            (x, underside + x * of_flange, self.radius("FlangeEdgeRadius")?),
            (x, y, 0.0),
        ]))
    }

    /// A sloping flange has its thickness at half its width.
    fn u_shape(self) -> Made<Vec<Corner>> {
        let (x, y, slope) = (self.half("FlangeWidth")?, self.half("Depth")?, self.slope(&["FlangeSlope"])?);
        let (web, floor) = (self.size("WebThickness")? - x, self.size("FlangeThickness")? - y);
        Ok(with_upper_half(&[
            (-x, -y, 0.0),
            (x, -y, 0.0),
            (x, floor - x * slope, self.radius("EdgeRadius")?),
            (web, floor - web * slope, self.radius("FilletRadius")?),
        ]))
    }

    fn c_shape(self) -> Made<Vec<Corner>> {
        let (x, y, wall) = (self.half("Width")?, self.half("Depth")?, self.size("WallThickness")?);
        let (lip, inner) = (self.size("Girth")? - y, self.radius("InternalFilletRadius")?);
        let outer = if inner > 0.0 { inner + wall } else { 0.0 };
        Ok(with_upper_half(&[
            (-x, -y, outer),
            (x, -y, outer),
            (x, lip, 0.0),
            (x - wall, lip, 0.0),
            (x - wall, wall - y, inner),
            (wall - x, wall - y, inner),
        ]))
    }

    fn z_shape(self) -> Made<Vec<Corner>> {
        let (y, web) = (self.half("Depth")?, self.half("WebThickness")?);
        let (x, floor) = (self.size("FlangeWidth")? - web, self.size("FlangeThickness")? - y);
        let lower = [
            (-web, -y, 0.0),
            (x, -y, 0.0),
            (x, floor, self.radius("EdgeRadius")?),
            (web, floor, self.radius("FilletRadius")?),
        ];
        Ok(lower.into_iter().chain(lower.map(|(x, y, radius)| (-x, -y, radius))).collect())
    }

    /// The depths of the head and of the base grow towards the web.
    fn crane_rail(self) -> Made<Vec<Corner>> {
        let (y, head, web) = (self.half("OverallHeight")?, self.half("HeadWidth")?, self.half("WebThickness")?);
        let above = |attribute| self.size(attribute).map(|depth| depth - y);
        let mut corners = if self.profile.is_a("IfcCraneRailAShapeProfileDef") {
            let (x, step) = (self.half("BaseWidth2")?, self.half("BaseWidth4")?);
            vec![
                (x, -y, 0.0),
                (x, above("BaseDepth1")?, 0.0),
                (step, above("BaseDepth2")?, 0.0),
                (web, above("BaseDepth3")?, 0.0),
            ]
        } else {
            vec![(head, -y, 0.0), (head, above("BaseDepth1")?, 0.0), (web, above("BaseDepth2")?, 0.0)]
        };
        let (second, third) = (above("HeadDepth2")?, above("HeadDepth3")?);
        corners.extend([
            (web, -second.max(third), 0.0),
            (head, -second.min(third), 0.0),
            (head, y, self.radius("Radius")?),
        ]);
        Ok(with_left_half(&corners))
    }
}
