//! Profiles.

use super::curves::{expect_joined, position};
use super::{Made, Mesher, flawed, standard_profiles, unsupported};
use crate::geometry::brep::curve::Curve;
use crate::geometry::brep::overlay::Polygon;
use crate::geometry::brep::profile::{self, Flaw, Profile, Sampled};
use crate::geometry::{Frame, Vec3};
use crate::ifc::shape::frames::operator;
use crate::ifc::shape::points::point;
use crate::ifc::shape::{agrees, number, numbers, optional_part, part, parts};
use crate::message::say;
use crate::model::Instance;

/// The axes of a derived profile's parent.
fn derivation(profile: Instance) -> Made<Frame> {
    if profile.is_a("IfcMirroredProfileDef") {
        return Ok(Frame { x: -Vec3::X, ..Frame::WORLD });
    }
    Ok(operator(part(profile, "Operator")?)?)
}

impl Mesher<'_> {
    pub(super) fn profile(&mut self, profile: Instance) -> Made<Profile> {
        self.nested(profile, |mesher| match profile.entity().name {
            "IfcArbitraryClosedProfileDef" => Ok(Profile::of(mesher.closed_curve(part(profile, "OuterCurve")?)?)),
            "IfcArbitraryProfileDefWithVoids" => {
                let curves = std::iter::once(part(profile, "OuterCurve")).chain(parts(profile, "InnerCurves")?);
                Ok(Profile(vec![curves.map(|curve| mesher.closed_curve(curve?)).collect::<Made<_>>()?]))
            }
            "IfcCenterLineProfileDef" => mesher.centre_line(profile),
            "IfcDerivedProfileDef" | "IfcMirroredProfileDef" => {
                Ok(mesher.profile(part(profile, "ParentProfile")?)?.moved(&derivation(profile)?))
            }
            "IfcCompositeProfileDef" => {
                let members = parts(profile, "Profiles")?.map(|member| mesher.profile(member?));
                Ok(Profile(members.collect::<Made<Vec<_>>>()?.into_iter().flat_map(|member| member.0).collect()))
            }
            _ if profile.is_a("IfcParameterizedProfileDef") => {
                mesher.spend(profile, 100)?;
                Ok(Profile(vec![standard_profiles::curves(profile, mesher.radians)?]).moved(&position(profile)?))
            }
            "IfcArbitraryOpenProfileDef" | "IfcOpenCrossProfileDef" | "IfcProfileDef" => {
                Err(flawed(profile, say!("body-no-area")))
            }
            _ => Err(unsupported(profile)),
        })
    }

    pub(super) fn closed_curve(&mut self, source: Instance) -> Made<Curve> {
        let curve = self.curve(source)?;
        expect_joined(source, &curve, true)?;
        Ok(curve)
    }

    fn centre_line(&mut self, profile: Instance) -> Made<Profile> {
        let (line, half) = (self.curve(part(profile, "Curve")?)?, number(profile, "Thickness")? / 2.0);
        let side =
            |by| line.offset(Vec3::Z, by, self.fineness()).ok_or_else(|| flawed(profile, say!("body-doubles-back")));
        let (right, mut left) = (side(-half)?, side(half)?);
        if right.first() == right.last() {
            let (right, left) = (Curve::polyline(&right), Curve::polyline(&left));
            let is_left_outside = left.length(self.fineness()) > right.length(self.fineness());
            return Ok(Profile(vec![if is_left_outside { vec![left, right] } else { vec![right, left] }]));
        }
        left.reverse();
        Ok(Profile::of(Curve::polyline(&[right, left].concat())))
    }

    /// A profile as the line that a surface is swept from.
    pub(super) fn profile_curve(&mut self, profile: Instance) -> Made<Curve> {
        self.nested(profile, |mesher| match profile.entity().name {
            "IfcArbitraryOpenProfileDef" => mesher.curve(part(profile, "Curve")?),
            "IfcArbitraryClosedProfileDef" => mesher.curve(part(profile, "OuterCurve")?),
            "IfcOpenCrossProfileDef" => {
                let mut points =
                    vec![optional_part(profile, "OffsetPoint")?.map(point).transpose()?.unwrap_or_default()];
                for (width, slope) in numbers(profile, "Widths")?.into_iter().zip(numbers(profile, "Slopes")?) {
                    let heading = Vec3::from_angle(slope * mesher.radians);
                    let length = if agrees(profile, "HorizontalWidths") { width / heading.x.abs() } else { width };
                    points.push(points[points.len() - 1] + heading * length);
                }
                Ok(Curve::polyline(&points))
            }
            "IfcDerivedProfileDef" | "IfcMirroredProfileDef" => {
                Ok(mesher.profile_curve(part(profile, "ParentProfile")?)?.moved(&derivation(profile)?))
            }
            _ => mesher.profile(profile)?.0.into_iter().flatten().next().ok_or_else(|| unsupported(profile)),
        })
    }

    pub(super) fn sampled(&mut self, source: Instance) -> Made<Sampled> {
        let profile = self.profile(source)?;
        self.checked(source, &profile)
    }

    pub(super) fn checked(&self, source: Instance, profile: &Profile) -> Made<Sampled> {
        profile.sampled(self.fineness()).map_err(|flaw| match flaw {
            Flaw::NoArea => flawed(source, say!("body-no-area")),
            Flaw::CrossesItself => flawed(source, say!("body-crosses-itself")),
        })
    }

    /// The profiles of one solid, as polygons that correspond corner by corner.
    pub(super) fn alike(&mut self, solid: Instance, sources: &[Instance]) -> Made<Vec<Vec<Polygon>>> {
        let mut profiles = Vec::new();
        for &source in sources {
            let profile = self.profile(source)?;
            // A solid may taper to nothing.
            if profile.sampled(self.fineness()).err() == Some(Flaw::CrossesItself) {
                self.checked(source, &profile)?;
            }
            profiles.push(profile);
        }
        profile::alike(&profiles, self.fineness()).ok_or_else(|| flawed(solid, say!("body-unlike-profiles")))
    }
}

/// Of all the contours.
pub(super) fn corner_count(polygons: &[Polygon]) -> usize {
    polygons.iter().flatten().map(Vec::len).sum()
}
