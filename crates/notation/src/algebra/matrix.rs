//! Square matrices over a finite ring, and the vectors that they permute.

use rustc_hash::FxHashMap;
use subgroup_engine::{MAX_DEGREE, Permutation, factorise};

use super::{Ring, sorted_by};
use crate::limits::{Budget, Limit};

#[derive(Clone, Debug)]
pub(crate) struct Matrix {
    pub rows: Vec<Vec<u32>>,
}

impl Matrix {
    pub(crate) fn identity(dimension: usize) -> Self {
        Self {
            rows: (0..dimension)
                .map(|i| (0..dimension).map(|j| (i == j).into()).collect())
                .collect(),
        }
    }

    /// The identity, with one entry changed.
    pub(crate) fn elementary(dimension: usize, row: usize, column: usize, entry: u32) -> Self {
        let mut matrix = Self::identity(dimension);
        matrix.rows[row][column] = entry;
        matrix
    }

    fn apply(&self, ring: &Ring, vector: &[u32]) -> Vec<u32> {
        let dot = |row: &Vec<u32>| {
            row.iter().zip(vector).fold(0, |sum, (&a, &x)| ring.add(sum, ring.mul(a, x)))
        };
        self.rows.iter().map(dot).collect()
    }

    /// A matrix is invertible modulo n when it is so modulo each prime factor.
    pub(crate) fn is_invertible(&self, ring: &Ring) -> bool {
        if ring.has_alpha() {
            return self.has_full_rank(ring);
        }
        factorise(ring.size).iter().all(|&(p, _)| self.has_full_rank(&Ring::integers(p)))
    }

    fn has_full_rank(&self, field: &Ring) -> bool {
        let mut rows = self.rows.clone();
        rows.iter_mut().flatten().for_each(|entry| *entry %= field.size);
        (0..rows.len()).all(|column| {
            let Some(place) = rows.iter().position(|row| row[column] != 0) else { return false };
            let pivot = rows.swap_remove(place);
            for row in &mut rows {
                let factor = field.negative(row[column]);
                for (x, &y) in row.iter_mut().zip(&pivot) {
                    *x = field.add(field.mul(*x, pivot[column]), field.mul(y, factor));
                }
            }
            true
        })
    }
}

/// The columns that a group of matrices takes the standard basis to, or the lines through them.
/// The basis comes first, so a matrix can be read off from where it sends the first points.
pub(crate) struct Orbit {
    pub ring: Ring,
    pub dimension: usize,
    pub vectors: Vec<Vec<u32>>,
    places: FxHashMap<Vec<u32>, u32>,
    is_projective: bool,
}

impl Orbit {
    pub(crate) fn new(
        ring: Ring,
        dimension: usize,
        generators: &[Matrix],
        is_projective: bool,
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let mut orbit = Self {
            ring,
            dimension,
            vectors: Vec::new(),
            places: FxHashMap::default(),
            is_projective,
        };
        Matrix::identity(dimension).rows.into_iter().for_each(|vector| orbit.insert(vector));
        let mut next = 0;
        while next < orbit.vectors.len() {
            for matrix in generators {
                budget.spend(4 * dimension * dimension + 20)?;
                orbit.insert(orbit.image(matrix, &orbit.vectors[next]));
            }
            if orbit.vectors.len() > MAX_DEGREE as usize {
                return Err(Limit::Points);
            }
            next += 1;
        }
        orbit.sort();
        Ok(orbit)
    }

    fn insert(&mut self, vector: Vec<u32>) {
        if !self.places.contains_key(&vector) {
            self.places.insert(vector.clone(), self.vectors.len() as u32);
            self.vectors.push(vector);
        }
    }

    /// Puts the vectors after the basis in order, so that the points do not depend on the generators.
    fn sort(&mut self) {
        let mut rest = self.vectors.split_off(self.dimension);
        for coordinate in 0..self.dimension {
            let order = sorted_by(rest.len(), &|i| rest[i][coordinate]);
            rest = order.iter().map(|&i| std::mem::take(&mut rest[i as usize])).collect();
        }
        self.places.retain(|_, &mut place| (place as usize) < self.dimension);
        rest.into_iter().for_each(|vector| self.insert(vector));
    }

    fn image(&self, matrix: &Matrix, vector: &[u32]) -> Vec<u32> {
        let mut image = matrix.apply(&self.ring, vector);
        if let Some(&leading) = image.iter().find(|&&x| x != 0).filter(|_| self.is_projective) {
            let scale = self.ring.power(leading, -1);
            image.iter_mut().for_each(|x| *x = self.ring.mul(*x, scale));
        }
        image
    }

    /// How `matrix` permutes the vectors, if it does.
    pub(crate) fn permutation(&self, matrix: &Matrix) -> Option<Permutation> {
        let images =
            self.vectors.iter().map(|vector| self.places.get(&self.image(matrix, vector)).copied());
        Permutation::from_images(images.collect::<Option<_>>()?)
    }
}
