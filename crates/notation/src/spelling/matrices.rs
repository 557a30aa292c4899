//! Elements written as matrices over a finite ring.

use std::sync::Arc;

use subgroup_constructions::{Limit, Matrix, MatrixGenerators, Orbit, Ring, Steps};

use crate::elements::{Finite, read_matrix};
use crate::notation::{Images, Notation, Read, Spelling};
use crate::syntax::{Kind, Node, Operator, Source};
use crate::text::{join, power};

struct Matrices {
    orbit: Orbit,
    dimension: usize,
}

/// The group that some invertible matrices generate.
pub(crate) fn matrix_group(given: MatrixGenerators, steps: &mut Steps) -> Result<Notation, Limit> {
    let MatrixGenerators { ring, dimension, matrices } = given;
    let orbit = Orbit::new(ring, dimension, &matrices, steps)?;
    let generators: Vec<_> = matrices.iter().filter_map(|x| orbit.permutation(x)).collect();
    Notation::new(&generators, Arc::new(Matrices { orbit, dimension }))
}

/// Whether `node` is `-I`, or the `-1` that stands for it.
pub(super) fn is_minus_identity(node: &Node) -> bool {
    matches!(&node.kind, Kind::Prefix(Operator::Minus, one)
        if one.name() == Some("I") || one.digits() == Some("1"))
}

/// The matrix with `value` on its diagonal and `zero` elsewhere.
pub(super) fn scalar_matrix<T: Clone>(dimension: usize, value: &T, zero: &T) -> Matrix<T> {
    let row = |i| (0..dimension).map(|j| if i == j { value } else { zero }.clone()).collect();
    Matrix { rows: (0..dimension).map(row).collect() }
}

impl Spelling for Matrices {
    fn write(&self, x: Images) -> String {
        write_matrix(self.orbit.ring(), &self.orbit.matrix(x))
    }

    fn read(&self, source: Source, node: &Node) -> Read {
        let ring = self.orbit.ring();
        let matrix = if is_minus_identity(node) {
            scalar_matrix(self.dimension, &ring.integer(-1), &0)
        } else {
            read_matrix(source, node, &mut Finite::new(ring, &mut Steps::default()))?
        };
        if matrix.dimension() != self.dimension {
            return Ok(None);
        }
        Ok(self.orbit.permutation(&matrix))
    }

    fn ring_name(&self) -> Option<String> {
        Some(ring_description(self.orbit.ring()))
    }
}

pub(super) fn write_rows<T>(matrix: &Matrix<T>, write: impl Fn(&T) -> String) -> String {
    let row = |row: &Vec<T>| join(row.iter().map(&write), " ");
    format!("[{}]", join(matrix.rows.iter().map(row), "; "))
}

pub(crate) fn write_matrix(ring: &Ring, matrix: &Matrix) -> String {
    write_rows(matrix, |&entry| write_entry(ring, entry))
}

/// An integer, or a polynomial in α.
fn write_entry(ring: &Ring, entry: u32) -> String {
    let mut terms = Vec::new();
    for (degree, coefficient) in ring.coefficients(entry).into_iter().enumerate().rev() {
        let alpha = power("α", degree as u64);
        match coefficient {
            0 => {}
            1 if degree > 0 => terms.push(alpha),
            _ => terms.push(format!("{coefficient}{alpha}")),
        }
    }
    if terms.is_empty() { "0".into() } else { terms.join("+") }
}

/// "mod 3", or "over the field of order 4, in which α² = α+1".
pub(crate) fn ring_description(ring: &Ring) -> String {
    let Some(alpha) = ring.alpha() else { return format!("mod {}", ring.size()) };
    let degree = ring.coefficients(alpha).len() as u64;
    let top = write_entry(ring, ring.power(alpha, degree as i64).unwrap_or(0));
    format!("over the field of order {}, in which {} = {top}", ring.size(), power("α", degree))
}
