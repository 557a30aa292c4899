//! Exact quaternions. The complex numbers are among them.

use super::cyclotomic::{Cyclotomic, NumberError};
use crate::limits::Steps;
use crate::matrices::Matrix;

/// z + wj, for complex z and w. Since jz = z̄j, it multiplies as the matrix [z w; −w̄ z̄].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Quaternion {
    z: Cyclotomic,
    w: Cyclotomic,
}

impl From<Cyclotomic> for Quaternion {
    fn from(z: Cyclotomic) -> Self {
        Self { z, w: 0.into() }
    }
}

impl Quaternion {
    pub(super) fn new(z: Cyclotomic, w: Cyclotomic) -> Self {
        Self { z, w }
    }

    pub fn j() -> Self {
        Self::new(0.into(), 1.into())
    }

    pub fn k() -> Self {
        Self::new(0.into(), Cyclotomic::i())
    }

    /// The number, if it has no part in j or k.
    pub fn complex(&self) -> Option<&Cyclotomic> {
        self.w.is_zero().then_some(&self.z)
    }

    /// The z and w of z + wj.
    pub fn parts(&self) -> [&Cyclotomic; 2] {
        [&self.z, &self.w]
    }

    pub fn negative(&self) -> Self {
        Self::new(self.z.negative(), self.w.negative())
    }

    pub fn plus(&self, other: &Self, steps: &mut Steps) -> Result<Self, NumberError> {
        Ok(Self::new(self.z.plus(&other.z, steps)?, self.w.plus(&other.w, steps)?))
    }

    pub fn times(&self, other: &Self, steps: &mut Steps) -> Result<Self, NumberError> {
        if let (Some(x), Some(y)) = (self.complex(), other.complex()) {
            return x.times(y, steps).map(Self::from);
        }
        Ok(Self::from_column(&self.matrix().image(&other.column(), steps)?))
    }

    pub fn inverse(&self, steps: &mut Steps) -> Result<Self, NumberError> {
        let conjugate = Self::new(self.z.conjugate(), self.w.negative());
        let norm = self.times(&conjugate, steps)?.z;
        conjugate.times(&norm.inverse(steps)?.into(), steps)
    }

    pub fn power(&self, exponent: i64, steps: &mut Steps) -> Result<Self, NumberError> {
        let mut square = if exponent < 0 { self.inverse(steps)? } else { self.clone() };
        let mut power = Self::from(Cyclotomic::from(1));
        let mut exponent = exponent.unsigned_abs();
        while exponent > 0 {
            if exponent % 2 == 1 {
                power = power.times(&square, steps)?;
            }
            exponent /= 2;
            if exponent > 0 {
                square = square.times(&square, steps)?;
            }
        }
        Ok(power)
    }

    pub fn matrix(&self) -> Matrix<Cyclotomic> {
        Matrix::from_columns(&[self.column(), vec![self.w.clone(), self.z.conjugate()]])
    }

    /// The first column of [`Self::matrix`], which determines the number.
    pub(super) fn column(&self) -> Vec<Cyclotomic> {
        vec![self.z.clone(), self.w.conjugate().negative()]
    }

    pub(super) fn from_column(column: &[Cyclotomic]) -> Self {
        Self::new(column[0].clone(), column[1].conjugate().negative())
    }
}
