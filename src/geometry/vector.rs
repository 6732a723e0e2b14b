//! Points, directions and right-handed coordinate systems.

use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

/// A point or a direction. Two-dimensional geometry lies in `z = 0`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Vec3 {
    pub(crate) x: f64,
    pub(crate) y: f64,
    pub(crate) z: f64,
}

impl Vec3 {
    pub(crate) const ZERO: Self = Self::new(0.0, 0.0, 0.0);
    pub(crate) const X: Self = Self::new(1.0, 0.0, 0.0);
    pub(crate) const Y: Self = Self::new(0.0, 1.0, 0.0);
    pub(crate) const Z: Self = Self::new(0.0, 0.0, 1.0);

    pub(crate) const fn new(x: f64, y: f64, z: f64) -> Self {
        Self { x, y, z }
    }

    pub(crate) const fn flat(x: f64, y: f64) -> Self {
        Self::new(x, y, 0.0)
    }

    /// The unit vector at `angle` radians anticlockwise from the x axis.
    pub(crate) fn from_angle(angle: f64) -> Self {
        let (sin, cos) = angle.sin_cos();
        Self::flat(cos, sin)
    }

    pub(crate) fn angle(self) -> f64 {
        self.y.atan2(self.x)
    }

    pub(crate) fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y + self.z * other.z
    }

    pub(crate) fn cross(self, other: Self) -> Self {
        Self::new(
            self.y * other.z - self.z * other.y,
            self.z * other.x - self.x * other.z,
            self.x * other.y - self.y * other.x,
        )
    }

    pub(crate) fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub(crate) fn distance(self, other: Self) -> f64 {
        (self - other).length()
    }

    /// The angle between two directions, accurate near 0 and near π.
    pub(crate) fn angle_to(self, other: Self) -> f64 {
        self.cross(other).length().atan2(self.dot(other))
    }

    /// `None` when the vector has no direction.
    pub(crate) fn unit(self) -> Option<Self> {
        let length = self.length();
        length.is_normal().then(|| self * length.recip())
    }

    /// A quarter turn anticlockwise, in plan.
    pub(crate) fn left(self) -> Self {
        Self::flat(-self.y, self.x)
    }

    /// Turned about the z axis by the angle that the unit vector `by` has.
    pub(crate) fn turned(self, by: Self) -> Self {
        Self::new(self.x * by.x - self.y * by.y, self.x * by.y + self.y * by.x, self.z)
    }

    pub(crate) fn lerp(self, other: Self, fraction: f64) -> Self {
        self + (other - self) * fraction
    }

    /// Combines two vectors axis by axis.
    pub(crate) fn zip(self, other: Self, combine: impl Fn(f64, f64) -> f64) -> Self {
        Self::new(combine(self.x, other.x), combine(self.y, other.y), combine(self.z, other.z))
    }

    pub(crate) fn xy(self) -> [f64; 2] {
        [self.x, self.y]
    }

    pub(crate) fn is_finite(self) -> bool {
        self.x.is_finite() && self.y.is_finite() && self.z.is_finite()
    }
}

impl From<[f64; 3]> for Vec3 {
    fn from([x, y, z]: [f64; 3]) -> Self {
        Self { x, y, z }
    }
}

impl From<[f64; 2]> for Vec3 {
    fn from([x, y]: [f64; 2]) -> Self {
        Self::flat(x, y)
    }
}

impl From<Vec3> for [f64; 3] {
    fn from(Vec3 { x, y, z }: Vec3) -> Self {
        [x, y, z]
    }
}

impl Add for Vec3 {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y, self.z + other.z)
    }
}

impl Sub for Vec3 {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y, self.z - other.z)
    }
}

impl Mul<f64> for Vec3 {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor, self.z * factor)
    }
}

impl Neg for Vec3 {
    type Output = Self;
    fn neg(self) -> Self {
        self * -1.0
    }
}

crate::message::shown_as_text!(Vec3);

/// Six decimals at most, which also hides the last-digit differences between maths libraries.
impl fmt::Display for Vec3 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [x, y, z] = [self.x, self.y, self.z].map(|value| (value * 1e6).round() / 1e6 + 0.0);
        write!(f, "({x}, {y}, {z})")
    }
}

/// An origin and three perpendicular unit axes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Frame {
    pub(crate) origin: Vec3,
    pub(crate) x: Vec3,
    pub(crate) y: Vec3,
    pub(crate) z: Vec3,
}

impl Frame {
    pub(crate) const WORLD: Self = Self { origin: Vec3::ZERO, x: Vec3::X, y: Vec3::Y, z: Vec3::Z };

    /// The frame whose z axis is `axis` and whose x axis is as near to `reference` as it can be, as the
    /// schema's IfcBuildAxes makes it. `None` when the two are parallel or one is zero.
    pub(crate) fn new(origin: Vec3, axis: Option<Vec3>, reference: Option<Vec3>) -> Option<Self> {
        let z = axis.unwrap_or(Vec3::Z).unit()?;
        let along_x = z.y == 0.0 && z.z == 0.0;
        let reference = reference.unwrap_or(if along_x { Vec3::Y } else { Vec3::X });
        let x = (reference - z * reference.dot(z)).unit()?;
        Some(Self { origin, x, y: z.cross(x), z })
    }

    /// Some frame whose z axis is the unit vector `z`.
    #[cfg(feature = "shapes")]
    pub(crate) fn around(origin: Vec3, z: Vec3) -> Self {
        let reference = if z.x.abs() < 0.8 { Vec3::X } else { Vec3::Y };
        let x = (reference - z * reference.dot(z)).unit().unwrap_or(reference);
        Self { origin, x, y: z.cross(x), z }
    }

    /// The axes of the world, each `factor` times as long.
    pub(crate) fn scaling(factor: f64) -> Self {
        Self { origin: Vec3::ZERO, x: Vec3::X * factor, y: Vec3::Y * factor, z: Vec3::Z * factor }
    }

    /// By how much axes that are scaled change a volume. It is below zero if they mirror.
    pub(crate) fn determinant(&self) -> f64 {
        self.x.cross(self.y).dot(self.z)
    }

    pub(crate) fn largest_scale(&self) -> f64 {
        self.x.length().max(self.y.length()).max(self.z.length())
    }

    /// The frame that looks along `tangent` with its y axis level and to the left.
    pub(crate) fn upright(origin: Vec3, tangent: Vec3) -> Option<Self> {
        let x = tangent.unit()?;
        let y = x.left().unit().unwrap_or(Vec3::Y);
        Some(Self { origin, x, y, z: x.cross(y) })
    }

    pub(crate) fn direction(&self, local: Vec3) -> Vec3 {
        self.x * local.x + self.y * local.y + self.z * local.z
    }

    pub(crate) fn point(&self, local: Vec3) -> Vec3 {
        self.origin + self.direction(local)
    }

    /// The inverse of [`Frame::point`].
    pub(crate) fn local(&self, point: Vec3) -> Vec3 {
        self.local_direction(point - self.origin)
    }

    pub(crate) fn local_direction(&self, direction: Vec3) -> Vec3 {
        Vec3::new(direction.dot(self.x), direction.dot(self.y), direction.dot(self.z))
    }

    /// A frame that is given in this one.
    pub(crate) fn then(&self, inner: &Frame) -> Frame {
        let [x, y, z] = [inner.x, inner.y, inner.z].map(|axis| self.direction(axis));
        Frame { origin: self.point(inner.origin), x, y, z }
    }

    pub(crate) fn inverse(&self) -> Frame {
        let [x, y, z] = [Vec3::X, Vec3::Y, Vec3::Z].map(|axis| self.local_direction(axis));
        Frame { origin: self.local(Vec3::ZERO), x, y, z }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_frame_squares_up_its_reference_direction() {
        let frame = Frame::new(Vec3::X, Some(Vec3::Z * 3.0), Some(Vec3::new(0.0, 2.0, 5.0))).unwrap();
        assert_eq!((frame.x, frame.y, frame.z), (Vec3::Y, -Vec3::X, Vec3::Z));
        let local = Vec3::new(1.0, 2.0, 3.0);
        assert_eq!(frame.point(local), Vec3::new(-1.0, 1.0, 3.0));
        assert_eq!(frame.local(frame.point(local)), local);
    }

    #[test]
    fn parallel_axes_make_no_frame() {
        assert_eq!(Frame::new(Vec3::ZERO, None, Some(Vec3::Z)), None);
        assert_eq!(Frame::new(Vec3::ZERO, Some(Vec3::ZERO), None), None);
    }
}
