//! The symplectic, unitary and orthogonal groups.

use subgroup_engine::{Group, gcd};

use super::form::{Form, FormedSpace};
use super::linear::MatrixGenerators;
use super::matrix::Matrix;
use super::orbit::Orbit;
use super::ring::Ring;
use crate::limits::{Limit, Steps};
use crate::permutations::Action;

/// How many of the matrices that preserve a form are taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Isometries {
    All,
    /// Those of determinant 1.
    Special,
    /// Ω, for a quadratic form.
    Omega,
}

/// A group of matrices that preserve a form.
#[derive(Clone, Copy, Debug)]
pub struct Classical {
    pub form: Form,
    pub isometries: Isometries,
    /// Whether scalars are factored out.
    pub is_projective: bool,
    /// At least 1, and even or odd as the form needs.
    pub dimension: u64,
    /// A prime power. A unitary group is over the field of order q².
    pub q: u32,
}

impl Classical {
    /// `None` if it overflows.
    pub fn order(self) -> Option<u128> {
        let order = self.core_order()?.checked_mul(self.index_of_core().into())?;
        Some(if self.is_projective { order / u128::from(self.scalar_count()) } else { order })
    }

    /// The order of Sp, SU or Ω.
    fn core_order(self) -> Option<u128> {
        let n = self.dimension.min(128) as u32;
        let m = n / 2;
        let q = u128::from(self.q);
        let power = |exponent| q.checked_pow(exponent);
        // Each factor is qᵈ + ε, for a pair (d, ε).
        let even_degrees = |count| (1..=count).map(|i| (2 * i, -1));
        let (unipotent, factors): (u32, Vec<(u32, i128)>) = match self.form {
            Form::Symplectic | Form::Orthogonal => (m * m, even_degrees(m).collect()),
            Form::Unitary => (n * (n - 1) / 2, (2..=n).map(|i| (i, -(-1_i128).pow(i))).collect()),
            Form::OrthogonalPlus => (m * (m - 1), even_degrees(m - 1).chain([(m, -1)]).collect()),
            Form::OrthogonalMinus => (m * (m - 1), even_degrees(m - 1).chain([(m, 1)]).collect()),
        };
        let mut order = power(unipotent)?;
        for (degree, sign) in factors {
            order = order.checked_mul(power(degree)?.checked_add_signed(sign)?)?;
        }
        Some(if self.has_spinor_norm() { order / 2 } else { order })
    }

    fn has_spinor_norm(self) -> bool {
        self.form.is_quadratic() && self.q % 2 == 1 && self.dimension > 1
    }

    fn has_rotation(self) -> bool {
        match self.form {
            Form::Unitary => self.isometries == Isometries::All,
            _ => self.has_spinor_norm() && self.isometries != Isometries::Omega,
        }
    }

    /// Whether it has reflections that Ω lacks. When q is even they have determinant 1.
    fn has_reflection(self) -> bool {
        if !self.form.is_quadratic() {
            return false;
        }
        if self.q % 2 == 1 {
            return self.isometries == Isometries::All;
        }
        self.form != Form::Orthogonal && self.isometries != Isometries::Omega
    }

    fn index_of_core(self) -> u32 {
        if self.form == Form::Unitary && self.has_rotation() {
            return self.q + 1;
        }
        1 << (u32::from(self.has_rotation()) + u32::from(self.has_reflection()))
    }

    fn scalar_count(self) -> u32 {
        let n = self.dimension.min(128) as u32;
        let q = self.q;
        let contains_minus_one = match (self.form, self.isometries) {
            (Form::Unitary, Isometries::All) => return q + 1,
            (Form::Unitary, _) => return gcd(n, q + 1),
            (Form::Symplectic, _) | (_, Isometries::All) => true,
            (Form::Orthogonal, _) => false,
            (_, Isometries::Special) => true,
            (Form::OrthogonalPlus, _) => q % 4 == 1 || n.is_multiple_of(4),
            (Form::OrthogonalMinus, _) => q % 4 == 3 && n % 4 == 2,
        };
        if contains_minus_one && q % 2 == 1 { 2 } else { 1 }
    }

    /// Matrices that generate the group, before scalars are factored out, and the coefficients cᵢⱼ
    /// of the form. It is Σ cᵢⱼ xᵢ ȳⱼ, or Σ cᵢⱼ xᵢ xⱼ if it is quadratic.
    pub fn generators(self, steps: &mut Steps) -> Result<(MatrixGenerators, Matrix), Limit> {
        Limit::check(self.order(), self.q.into())?;
        let q = self.q as usize;
        if self.form == Form::OrthogonalMinus {
            // Its rotation is found by a search of the plane.
            steps.spend(q.saturating_mul(20 * q))?;
        }
        let size = self.q.checked_pow(if self.form == Form::Unitary { 2 } else { 1 });
        let ring = size.and_then(Ring::field).ok_or(Limit::Points)?;
        let dimension = self.dimension as usize;
        let space = FormedSpace::new(self.form, &ring, dimension);
        let mut matrices = space.core_generators();
        if self.has_rotation() {
            matrices.push(space.rotation());
        }
        if self.has_reflection() {
            matrices.push(space.reflection());
        }
        let form = space.coefficients().clone();
        Ok((MatrixGenerators { ring, dimension, matrices }, form))
    }

    /// A projective group's action on some of the points of projective space.
    pub fn projective_action(self, steps: &mut Steps) -> Result<Action, Limit> {
        let (MatrixGenerators { ring, dimension, matrices }, _) = self.generators(steps)?;
        let mut frame = Matrix::identity(dimension).rows;
        let first = vec![frame[0].clone()];
        let action = Orbit::of_lines(ring.clone(), first, &matrices, steps)?.action(&matrices);
        if Some(Group::new(&action.generators)?.order().into()) == self.order() {
            return Ok(action);
        }
        // One orbit is too little for a few small groups. Only scalars fix all of a frame.
        frame.push(vec![1; dimension]);
        Ok(Orbit::of_lines(ring, frame, &matrices, steps)?.action(&matrices))
    }
}
