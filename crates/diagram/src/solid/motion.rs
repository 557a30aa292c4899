//! One symmetry: its axis or mirror, its name in words, and the way a shape performs it.

use std::f32::consts::PI;

use super::polyhedron::Polyhedron;
use super::space::{Matrix, TOLERANCE, Vector};

/// A rotation about an axis, perhaps with the reflection in the plane at right angles to it.
pub(super) struct Motion {
    pub axis: Vector,
    /// Anticlockwise, from 0 to π.
    pub angle: f32,
    pub reflects: bool,
}

impl Motion {
    pub(super) fn new(matrix: Matrix) -> Self {
        if matrix.is_proper() {
            let (axis, angle) = matrix.axis_and_angle();
            return Self { axis, angle, reflects: false };
        }
        // The inversion is a half turn with a reflection, about any axis.
        let (axis, angle) = (Matrix::INVERSION * matrix).axis_and_angle();
        Self { axis: axis * -1.0, angle: PI - angle, reflects: true }
    }

    pub(super) fn turns(&self) -> bool {
        self.angle > TOLERANCE
    }

    pub(super) fn is_inversion(&self) -> bool {
        self.reflects && self.angle > PI - TOLERANCE
    }

    /// The identity at 0, and the whole motion at 1.
    pub(super) fn partly(&self, progress: f32) -> Matrix {
        let factor = if self.reflects { 1.0 - 2.0 * progress } else { 1.0 };
        Matrix::stretch(self.axis, factor) * Matrix::rotation(self.axis, self.angle * progress)
    }
}

/// Such as "the rotation by 120° about the axis through two opposite vertices".
pub fn motion_name(shape: &Polyhedron, matrix: Matrix) -> String {
    let motion = Motion::new(matrix);
    let degrees = (motion.angle.to_degrees() * 10.0).round() / 10.0;
    let axis = || format!("about the axis through {}", ends_of_line(shape, motion.axis));
    match (motion.turns(), motion.reflects) {
        (false, false) => "the identity, which moves nothing".to_owned(),
        (false, true) if shape.is_flat() => {
            let line = motion.axis.perpendicular();
            format!("a reflection in the line through {}", ends_of_line(shape, line))
        }
        (false, true) => {
            let vertices = shape.vertices.iter();
            match vertices.filter(|vertex| vertex.dot(motion.axis).abs() < TOLERANCE).count() {
                0 => "a reflection in a plane through no vertex".to_owned(),
                count => format!("a reflection in a plane through {count} vertices"),
            }
        }
        (true, false) if shape.is_flat() => {
            let direction = match motion.axis.2 > 0.0 {
                _ if degrees == 180.0 => "",
                true => " anticlockwise",
                false => " clockwise",
            };
            format!("the rotation by {degrees}°{direction}")
        }
        (true, false) => format!("a rotation by {degrees}° {}", axis()),
        (true, true) if motion.is_inversion() => "the reflection through the centre".to_owned(),
        (true, true) => {
            format!("a rotation by {degrees}° {}, with the reflection along it", axis())
        }
    }
}

/// Where the line through the centre in this direction leaves the shape.
fn ends_of_line(shape: &Polyhedron, direction: Vector) -> String {
    let places = [
        (shape.vertices.clone(), "a vertex", "two opposite vertices"),
        (shape.midpoints(), "the middle of an edge", "the middles of two opposite edges"),
        (shape.face_centres(), "the centre of a face", "the centres of two opposite faces"),
    ];
    let place = |direction: Vector| {
        let is_met = |points: &[Vector]| points.iter().any(|point| point.unit().is_near(direction));
        places.iter().position(|(points, ..)| is_met(points))
    };
    match (place(direction), place(direction * -1.0)) {
        (Some(a), Some(b)) if a == b => places[a].2.to_owned(),
        (Some(a), Some(b)) => format!("{} and {}", places[a.min(b)].1, places[a.max(b)].1),
        _ => "the centre".to_owned(),
    }
}
