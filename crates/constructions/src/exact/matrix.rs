//! Arithmetic with matrices of exact numbers.

use super::cyclotomic::{Cyclotomic, NumberError};
use crate::limits::Steps;
use crate::matrices::Matrix;

impl Matrix<Cyclotomic> {
    pub(super) fn of_integers<const N: usize>(rows: [[i32; N]; N]) -> Self {
        Self::from_fn(N, |i, j| rows[i][j].into())
    }

    pub(super) fn scalar(dimension: usize, value: &Cyclotomic) -> Self {
        Self::from_fn(dimension, |i, j| if i == j { value.clone() } else { 0.into() })
    }

    pub(super) fn negative(&self) -> Self {
        Self::from_fn(self.dimension(), |i, j| self.rows[i][j].negative())
    }

    pub(super) fn image(
        &self,
        vector: &[Cyclotomic],
        steps: &mut Steps,
    ) -> Result<Vec<Cyclotomic>, NumberError> {
        steps.spend(vector.len() * (vector.len() + 20))?;
        let mut image = Vec::new();
        for row in &self.rows {
            let mut sum = Cyclotomic::from(0);
            for (a, x) in row.iter().zip(vector).filter(|(a, x)| !a.is_zero() && !x.is_zero()) {
                let product = a.times(x, steps)?;
                sum = if sum.is_zero() { product } else { sum.plus(&product, steps)? };
            }
            image.push(sum);
        }
        Ok(image)
    }

    pub(super) fn product(&self, other: &Self, steps: &mut Steps) -> Result<Self, NumberError> {
        let columns = (0..self.dimension()).map(|j| self.image(&other.column(j), steps));
        Ok(Self::from_columns(&columns.collect::<Result<Vec<_>, _>>()?))
    }

    pub(super) fn trace(&self, steps: &mut Steps) -> Result<Cyclotomic, NumberError> {
        (0..self.dimension()).try_fold(0.into(), |sum, i| self.rows[i][i].plus(&sum, steps))
    }

    /// Elimination without division, which is costly among roots of unity.
    pub(super) fn is_singular(&self, steps: &mut Steps) -> Result<bool, NumberError> {
        let mut rows = self.rows.clone();
        for column in 0..self.dimension() {
            let Some(index) = rows.iter().position(|row| !row[column].is_zero()) else {
                return Ok(true);
            };
            let pivot = rows.swap_remove(index);
            for row in rows.iter_mut().filter(|row| !row[column].is_zero()) {
                let factor = row[column].negative();
                for (x, y) in row.iter_mut().zip(&pivot) {
                    *x = x.times(&pivot[column], steps)?.plus(&y.times(&factor, steps)?, steps)?;
                }
                shorten(row);
            }
        }
        Ok(false)
    }
}

/// Divides a row by its first coefficient, without which its digits would double at each step.
fn shorten(row: &mut [Cyclotomic]) {
    let Some((_, first)) = row.iter().flat_map(Cyclotomic::terms).next() else { return };
    let factor = first.recip();
    for x in row {
        *x = x.scaled(&factor);
    }
}
