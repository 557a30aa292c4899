//! Matrices over a finite ring, as permutations of vectors or of lines.

use subgroup_engine::Permutation;

use super::matrix::Matrix;
use super::ring::Ring;
use crate::limits::{Limit, Steps};
use crate::permutations::Action;
use crate::points::Points;

/// The columns that a group of matrices takes the standard basis to. The basis comes first, so a
/// matrix can be read off from where it sends the first points.
pub struct Orbit {
    ring: Ring,
    dimension: usize,
    vectors: Points<Vec<u32>>,
    /// Whether each vector stands for its line, and so has 1 as its first non-zero coordinate.
    is_projective: bool,
}

impl Orbit {
    /// `generators` must be invertible.
    pub fn new(
        ring: Ring,
        dimension: usize,
        generators: &[Matrix],
        steps: &mut Steps,
    ) -> Result<Self, Limit> {
        let vectors = Points::new(Matrix::identity(dimension).rows);
        Self { ring, dimension, vectors, is_projective: false }.closed(generators, steps)
    }

    /// The lines that `generators` take the lines through `seeds` to. There is at least one seed.
    pub(super) fn of_lines(
        field: Ring,
        seeds: Vec<Vec<u32>>,
        generators: &[Matrix],
        steps: &mut Steps,
    ) -> Result<Self, Limit> {
        let dimension = seeds[0].len();
        Self { ring: field, dimension, vectors: Points::new(seeds), is_projective: true }
            .closed(generators, steps)
    }

    /// The seeds stay first, and the rest are sorted so that they do not depend on the generators.
    fn closed(mut self, generators: &[Matrix], steps: &mut Steps) -> Result<Self, Limit> {
        let seeds = self.vectors.values().len();
        let mut vectors = Points::new(self.vectors.values().to_vec());
        vectors.close(generators, |matrix, vector| {
            steps.spend(4 * self.dimension * self.dimension + 20)?;
            Ok(self.image(matrix, vector))
        })?;
        let mut sorted = vectors.values().to_vec();
        sorted[seeds..].sort_unstable_by(|x, y| x.iter().rev().cmp(y.iter().rev()));
        self.vectors = Points::new(sorted);
        Ok(self)
    }

    fn image(&self, matrix: &Matrix, vector: &[u32]) -> Vec<u32> {
        let image = matrix.apply(&self.ring, vector);
        if !self.is_projective {
            return image;
        }
        let leading = image.iter().copied().find(|&x| x != 0).unwrap_or(1);
        let inverse = self.ring.raise(leading, (self.ring.size() - 2).into());
        image.iter().map(|&x| self.ring.mul(x, inverse)).collect()
    }

    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// How `matrix` permutes the vectors, if it does.
    pub fn permutation(&self, matrix: &Matrix) -> Option<Permutation> {
        if matrix.dimension() != self.dimension {
            return None;
        }
        self.vectors.permutation(|vector| Some(self.image(matrix, vector)))
    }

    /// The matrix of the element with images `x`.
    pub fn matrix(&self, x: impl Fn(u32) -> u32) -> Matrix {
        let column = |basis| &self.vectors.values()[x(basis) as usize];
        Matrix::from_columns(&(0..self.dimension as u32).map(column).collect::<Vec<_>>())
    }

    pub(super) fn action(&self, generators: &[Matrix]) -> Action {
        let generators = generators.iter().filter_map(|matrix| self.permutation(matrix)).collect();
        Action { generators, degree: self.vectors.degree() }
    }

    /// How the field's automorphism x ↦ xᵖ permutes the vectors, if it does.
    pub(super) fn frobenius(&self) -> Option<Permutation> {
        let p = self.ring.characteristic().into();
        self.vectors.permutation(|v| Some(v.iter().map(|&x| self.ring.raise(x, p)).collect()))
    }
}
