//! A finite group of exact matrices, as permutations of vectors.

use subgroup_engine::Permutation;

use super::cyclotomic::{Cyclotomic, NumberError};
use super::quaternion::Quaternion;
use super::witness::{self, Witness};
use crate::limits::{Limit, Steps};
use crate::matrices::Matrix;
use crate::points::Points;

/// The steps for a first attempt at the orbit, and those for the search for a witness.
const ATTEMPT_STEPS: u64 = 2_000_000;
const WITNESS_STEPS: u64 = 16_000_000;

type Vector = Vec<Cyclotomic>;

/// Why matrices do not give a finite group.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ExactError {
    /// With the index of the generator.
    Singular(usize),
    Infinite(Box<Witness>),
    Number(NumberError),
    /// A limit was reached first, so the group may be infinite or only large.
    Undecided,
}

impl From<NumberError> for ExactError {
    fn from(error: NumberError) -> Self {
        if error == NumberError::Steps { Self::Undecided } else { Self::Number(error) }
    }
}

/// The vectors that some matrices take a few first vectors to. That these are finitely many proves
/// the group finite.
pub struct ExactGroup {
    vectors: Points<Vector>,
    generators: Vec<Permutation>,
}

impl ExactGroup {
    /// The group that square matrices of one size generate. The standard basis comes first.
    pub fn of_matrices(
        dimension: usize,
        matrices: &[Matrix<Cyclotomic>],
        steps: &mut Steps,
    ) -> Result<Self, ExactError> {
        Self::new(&Matrix::scalar(dimension, &1.into()).rows, matrices, steps)
    }

    /// The group that `numbers` generate. It acts on itself, with 1 and then `numbers` first.
    pub fn of_numbers(numbers: &[Quaternion], steps: &mut Steps) -> Result<Self, ExactError> {
        let mut first = vec![Quaternion::from(Cyclotomic::from(1)).column()];
        first.extend(numbers.iter().map(Quaternion::column));
        Self::new(&first, &numbers.iter().map(Quaternion::matrix).collect::<Vec<_>>(), steps)
    }

    fn new(
        first: &[Vector],
        matrices: &[Matrix<Cyclotomic>],
        steps: &mut Steps,
    ) -> Result<Self, ExactError> {
        for (index, matrix) in matrices.iter().enumerate() {
            if matrix.is_singular(steps)? {
                return Err(ExactError::Singular(index));
            }
        }
        let attempt = |steps: &mut Steps| Self::closure(first, matrices, steps);
        match steps.with_at_most(ATTEMPT_STEPS, attempt) {
            Err(ExactError::Undecided) if !matrices.is_empty() => {}
            result => return result,
        }
        if let Ok(found) = steps.with_at_most(WITNESS_STEPS, |steps| witness::find(matrices, steps))
        {
            return Err(ExactError::Infinite(found.into()));
        }
        Self::closure(first, matrices, steps)
    }

    fn closure(
        first: &[Vector],
        matrices: &[Matrix<Cyclotomic>],
        steps: &mut Steps,
    ) -> Result<Self, ExactError> {
        let mut vectors = Points::new(first.iter().cloned());
        let mut error = ExactError::Undecided;
        let generators = vectors.close(matrices, |matrix, vector| {
            matrix.image(vector, steps).map_err(|cause| {
                error = cause.into();
                Limit::Steps
            })
        });
        generators.map(|generators| Self { vectors, generators }).map_err(|_| error)
    }

    /// One for each matrix or number that was given.
    pub fn generators(&self) -> &[Permutation] {
        &self.generators
    }

    fn dimension(&self) -> usize {
        self.vectors.values()[0].len()
    }

    /// In a group of matrices: the element with images `x`.
    pub fn matrix(&self, x: impl Fn(u32) -> u32) -> Matrix<Cyclotomic> {
        let column = |basis| &self.vectors.values()[x(basis) as usize];
        Matrix::from_columns(&(0..self.dimension() as u32).map(column).collect::<Vec<_>>())
    }

    /// How `matrix` permutes the vectors, if it does.
    pub fn permutation(&self, matrix: &Matrix<Cyclotomic>) -> Option<Permutation> {
        if matrix.dimension() != self.dimension() {
            return None;
        }
        self.vectors.permutation(|vector| matrix.image(vector, &mut Steps::default()).ok())
    }

    /// In a group of numbers: the element with images `x`.
    pub fn number(&self, x: impl Fn(u32) -> u32) -> Quaternion {
        Quaternion::from_column(&self.vectors.values()[x(0) as usize])
    }
}
