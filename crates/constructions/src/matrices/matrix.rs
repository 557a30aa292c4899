//! Square matrices.

use subgroup_engine::factorise;

use super::ring::Ring;

/// A square matrix. Entries of the default type are elements of some [`Ring`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Matrix<T = u32> {
    pub rows: Vec<Vec<T>>,
}

impl<T: Clone> Matrix<T> {
    pub(crate) fn from_fn(dimension: usize, entry: impl Fn(usize, usize) -> T) -> Self {
        Self {
            rows: (0..dimension).map(|i| (0..dimension).map(|j| entry(i, j)).collect()).collect(),
        }
    }

    pub(crate) fn from_columns(columns: &[impl AsRef<[T]>]) -> Self {
        Self::from_fn(columns.len(), |i, j| columns[j].as_ref()[i].clone())
    }

    pub fn dimension(&self) -> usize {
        self.rows.len()
    }

    pub(crate) fn column(&self, j: usize) -> Vec<T> {
        self.rows.iter().map(|row| row[j].clone()).collect()
    }
}

impl Matrix {
    pub(crate) fn identity(dimension: usize) -> Self {
        Self::from_fn(dimension, |i, j| (i == j).into())
    }

    /// The identity, with one entry changed.
    pub(crate) fn elementary(dimension: usize, row: usize, column: usize, entry: u32) -> Self {
        let mut matrix = Self::identity(dimension);
        matrix.rows[row][column] = entry;
        matrix
    }

    pub(crate) fn apply(&self, ring: &Ring, vector: &[u32]) -> Vec<u32> {
        self.rows.iter().map(|row| dot(ring, row, vector)).collect()
    }

    pub(crate) fn times(&self, ring: &Ring, other: &Self) -> Self {
        Self::from_fn(self.dimension(), |i, j| dot(ring, &self.rows[i], &other.column(j)))
    }

    /// A matrix is invertible modulo n when it is so modulo each prime factor.
    pub fn is_invertible(&self, ring: &Ring) -> bool {
        if ring.has_alpha() {
            return self.has_full_rank(ring);
        }
        factorise(ring.size()).iter().all(|&(p, _)| self.has_full_rank(&Ring::integers(p)))
    }

    fn has_full_rank(&self, field: &Ring) -> bool {
        let mut rows = Self::from_fn(self.dimension(), |i, j| self.rows[i][j] % field.size()).rows;
        for column in 0..self.dimension() {
            let Some(index) = rows.iter().position(|row| row[column] != 0) else { return false };
            let pivot = rows.swap_remove(index);
            for row in &mut rows {
                let factor = row[column];
                for (x, &y) in row.iter_mut().zip(&pivot) {
                    *x = field.sub(field.mul(*x, pivot[column]), field.mul(y, factor));
                }
            }
        }
        true
    }
}

pub(super) fn dot(ring: &Ring, x: &[u32], y: &[u32]) -> u32 {
    x.iter().zip(y).fold(0, |sum, (&a, &b)| ring.add(sum, ring.mul(a, b)))
}
