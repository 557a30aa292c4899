//! Vectors and orthogonal matrices in space. x is to the right, y is up and z is towards the eye.

use std::ops::{Add, Mul, Sub};

use serde::{Deserialize, Serialize};

/// Lengths that differ by less than this are equal. Solids have a radius of about 1.
pub(super) const TOLERANCE: f32 = 1e-3;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Vector(pub f32, pub f32, pub f32);

pub(super) const X: Vector = Vector(1.0, 0.0, 0.0);
pub(super) const Y: Vector = Vector(0.0, 1.0, 0.0);
pub(super) const Z: Vector = Vector(0.0, 0.0, 1.0);

impl Add for Vector {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0, self.1 + other.1, self.2 + other.2)
    }
}

impl Sub for Vector {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0, self.1 - other.1, self.2 - other.2)
    }
}

impl Mul<f32> for Vector {
    type Output = Self;

    fn mul(self, factor: f32) -> Self {
        Self(self.0 * factor, self.1 * factor, self.2 * factor)
    }
}

impl Vector {
    pub(super) fn dot(self, other: Self) -> f32 {
        self.0 * other.0 + self.1 * other.1 + self.2 * other.2
    }

    pub(super) fn cross(self, other: Self) -> Self {
        Self(
            self.1 * other.2 - self.2 * other.1,
            self.2 * other.0 - self.0 * other.2,
            self.0 * other.1 - self.1 * other.0,
        )
    }

    pub(super) fn length(self) -> f32 {
        self.dot(self).sqrt()
    }

    pub(super) fn unit(self) -> Self {
        self * (1.0 / self.length())
    }

    pub fn is_near(self, other: Self) -> bool {
        (self - other).length() < TOLERANCE
    }

    pub(super) fn mean(vectors: &[Self]) -> Self {
        vectors.iter().fold(Self::default(), |sum, &v| sum + v) * (1.0 / vectors.len() as f32)
    }

    /// Some unit vector at right angles to this one.
    pub(super) fn perpendicular(self) -> Self {
        self.cross(if self.unit().2.abs() < 0.9 { Z } else { X }).unit()
    }
}

/// The images of the three axes.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Matrix([Vector; 3]);

impl Mul<Vector> for Matrix {
    type Output = Vector;

    fn mul(self, v: Vector) -> Vector {
        self.0[0] * v.0 + self.0[1] * v.1 + self.0[2] * v.2
    }
}

impl Mul for Matrix {
    type Output = Self;

    fn mul(self, first: Self) -> Self {
        Self(first.0.map(|column| self * column))
    }
}

impl Matrix {
    pub const IDENTITY: Self = Self([X, Y, Z]);
    pub(super) const INVERSION: Self =
        Self([Vector(-1.0, 0.0, 0.0), Vector(0.0, -1.0, 0.0), Vector(0.0, 0.0, -1.0)]);

    /// Anticlockwise, seen from the tip of `axis`.
    pub(super) fn rotation(axis: Vector, angle: f32) -> Self {
        let axis = axis.unit();
        let (sin, cos) = angle.sin_cos();
        Self([X, Y, Z].map(|v| v * cos + axis.cross(v) * sin + axis * (axis.dot(v) * (1.0 - cos))))
    }

    /// Scales by `factor` along `axis` only.
    pub(super) fn stretch(axis: Vector, factor: f32) -> Self {
        let axis = axis.unit();
        Self([X, Y, Z].map(|v| v + axis * (axis.dot(v) * (factor - 1.0))))
    }

    pub(super) fn reflection(normal: Vector) -> Self {
        Self::stretch(normal, -1.0)
    }

    pub(super) fn is_proper(self) -> bool {
        self.0[0].cross(self.0[1]).dot(self.0[2]) > 0.0
    }

    pub(super) fn is_near(self, other: Self) -> bool {
        (0..3).all(|i| self.0[i].is_near(other.0[i]))
    }

    /// Of a rotation. The angle is from 0 to π.
    pub(super) fn axis_and_angle(self) -> (Vector, f32) {
        let [x, y, z] = self.0;
        let cos = (x.0 + y.1 + z.2 - 1.0) / 2.0;
        let sin_axis = Vector(y.2 - z.1, z.0 - x.2, x.1 - y.0) * 0.5;
        let angle = sin_axis.length().atan2(cos);
        if sin_axis.length() > TOLERANCE {
            return (sin_axis.unit(), angle);
        }
        // A half turn sends v to its mirror image in the axis, so their sum lies along it.
        let sums = [x + X, y + Y, z + Z].into_iter();
        let longest = sums.max_by(|a, b| a.length().total_cmp(&b.length())).unwrap_or(Z);
        (longest.unit(), if cos > 0.0 { 0.0 } else { std::f32::consts::PI })
    }
}
