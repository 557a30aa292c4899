//! Symplectic, unitary and quadratic forms, and matrices that preserve them.
//!
//! See Taylor, *The Geometry of the Classical Groups*, chapters 8, 10 and 11.

use super::matrix::{Matrix, dot};
use super::ring::Ring;

/// The kind of form that a classical group preserves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// In an even dimension.
    Symplectic,
    /// Over the field of order q².
    Unitary,
    /// A quadratic form in an odd dimension.
    Orthogonal,
    /// A quadratic form in an even dimension, which is a sum of hyperbolic planes.
    OrthogonalPlus,
    /// The other quadratic form in an even dimension.
    OrthogonalMinus,
}

/// A space with a form. The first basis vector is paired with the last, the second with the last
/// but one, and so on. One or two in the middle may be left over.
pub(super) struct FormedSpace<'a> {
    form: Form,
    field: &'a Ring,
    dimension: usize,
    /// The form is Σ cᵢⱼ xᵢ ȳⱼ, or Σ cᵢⱼ xᵢ xⱼ if it is quadratic.
    coefficients: Matrix,
}

impl Form {
    pub fn is_quadratic(self) -> bool {
        !matches!(self, Self::Symplectic | Self::Unitary)
    }
}

impl<'a> FormedSpace<'a> {
    pub(super) fn new(form: Form, field: &'a Ring, dimension: usize) -> Self {
        let mut coefficients = Matrix::from_fn(dimension, |i, j| match form {
            _ if i + j + 1 != dimension => 0,
            _ if i <= j => 1,
            Form::Symplectic => field.negative(1),
            Form::Unitary => 1,
            _ => 0,
        });
        if form == Form::OrthogonalMinus {
            let middle = dimension / 2;
            coefficients.rows[middle - 1][middle - 1] = 1;
            coefficients.rows[middle][middle] = anisotropic_coefficient(field);
        }
        Self { form, field, dimension, coefficients }
    }

    pub(super) fn coefficients(&self) -> &Matrix {
        &self.coefficients
    }

    /// Whether the first and last basis vectors span a hyperbolic plane.
    fn has_plane(&self) -> bool {
        self.dimension > 2 || (self.dimension == 2 && self.form != Form::OrthogonalMinus)
    }

    fn conjugate(&self, x: u32) -> u32 {
        if self.form == Form::Unitary {
            self.field.raise(x, self.field.size().isqrt().into())
        } else {
            x
        }
    }

    /// Σ cᵢⱼ xᵢ ȳⱼ.
    fn value(&self, x: &[u32], y: &[u32]) -> u32 {
        let conjugates: Vec<u32> = y.iter().map(|&y| self.conjugate(y)).collect();
        dot(self.field, x, &self.coefficients.apply(self.field, &conjugates))
    }

    /// The form, or the polar form of a quadratic one.
    fn pairing(&self, x: &[u32], y: &[u32]) -> u32 {
        if self.form.is_quadratic() {
            self.field.add(self.value(x, y), self.value(y, x))
        } else {
            self.value(x, y)
        }
    }

    fn basis_vector(&self, index: usize, length: u32) -> Vec<u32> {
        (0..self.dimension).map(|i| if i == index { length } else { 0 }).collect()
    }

    /// x ↦ x + (x, u)v ∓ (x, v)u − a(x, u)u, for an isotropic u and a v perpendicular to it.
    fn eichler(&self, u: &[u32], v: &[u32], a: u32) -> Matrix {
        let field = self.field;
        Matrix::from_fn(self.dimension, |i, j| {
            let x = self.basis_vector(j, 1);
            let along_v = self.pairing(&x, u);
            let mut against_u = self.pairing(&x, v);
            if self.form == Form::Symplectic {
                against_u = field.negative(against_u);
            }
            against_u = field.add(against_u, field.mul(a, along_v));
            field.sub(field.add(x[i], field.mul(along_v, v[i])), field.mul(against_u, u[i]))
        })
    }

    /// The values of a that make [`Self::eichler`] preserve the form.
    fn corrections(&self, v: &[u32]) -> impl Iterator<Item = u32> {
        let length = self.value(v, v);
        (0..self.field.size()).filter(move |&a| match self.form {
            Form::Symplectic => true,
            Form::Unitary => self.field.add(a, self.conjugate(a)) == length,
            _ => a == length,
        })
    }

    /// Generators of Sp, SU or Ω: the root elements at the two ends of a hyperbolic plane.
    pub(super) fn core_generators(&self) -> Vec<Matrix> {
        if self.form.is_quadratic() && self.dimension == 2 {
            let rotation = self.rotation();
            let is_even = self.field.characteristic() == 2;
            return vec![if is_even { rotation } else { rotation.times(self.field, &rotation) }];
        }
        if !self.has_plane() {
            return Vec::new();
        }
        let last = self.dimension - 1;
        let zero = vec![0; self.dimension];
        let mut generators = Vec::new();
        for u in [self.basis_vector(0, 1), self.basis_vector(last, 1)] {
            for a in additive_basis(self.field, self.corrections(&zero)) {
                generators.push(self.eichler(&u, &zero, a));
            }
            for index in 1..last {
                for length in self.field.basis() {
                    let v = self.basis_vector(index, length);
                    generators.extend(self.corrections(&v).next().map(|a| self.eichler(&u, &v, a)));
                }
            }
        }
        generators
    }

    /// A matrix that extends SU to GU, or Ω to its rotations.
    pub(super) fn rotation(&self) -> Matrix {
        let field = self.field;
        let alpha = field.primitive_element();
        let inverse = field.raise(alpha, (field.size() - 2).into());
        if self.dimension == 1 {
            return Matrix { rows: vec![vec![field.mul(self.conjugate(alpha), inverse)]] };
        }
        if !self.has_plane() {
            return self.anisotropic_rotation();
        }
        let last = self.dimension - 1;
        let mut matrix = Matrix::elementary(self.dimension, 0, 0, alpha);
        matrix.rows[last][last] = self.conjugate(inverse);
        matrix
    }

    /// The form is the norm of x + yθ, where θ² = θ − ν. This multiplies by a number of norm 1 and
    /// order q + 1.
    fn anisotropic_rotation(&self) -> Matrix {
        let field = self.field;
        let nu = self.coefficients.rows[1][1];
        let identity = Matrix::identity(2);
        let order = |matrix: &Matrix| {
            let powers =
                std::iter::successors(Some(matrix.clone()), |x| Some(x.times(field, matrix)));
            powers.take_while(|power| *power != identity).count() as u32 + 1
        };
        let pairs = (0..field.size()).flat_map(|x| (1..field.size()).map(move |y| [x, y]));
        pairs
            .filter(|pair| self.value(pair, pair) == 1)
            .map(|[x, y]| Matrix {
                rows: vec![vec![x, field.negative(field.mul(nu, y))], vec![y, field.add(x, y)]],
            })
            .find(|matrix| order(matrix) == field.size() + 1)
            .expect("the numbers of norm 1 form a cyclic group")
    }

    /// A reflection that preserves a quadratic form.
    pub(super) fn reflection(&self) -> Matrix {
        let last = self.dimension - 1;
        let mut v = self.basis_vector(0, 1);
        if self.has_plane() {
            v[last] = 1;
        }
        // The form takes the value 1 at v.
        Matrix::from_fn(self.dimension, |i, j| {
            let x = self.basis_vector(j, 1);
            self.field.sub(x[i], self.field.mul(self.pairing(&x, &v), v[i]))
        })
    }
}

/// The least ν for which x² + xy + νy² is zero only at the origin.
fn anisotropic_coefficient(field: &Ring) -> u32 {
    let has_root =
        |nu| (0..field.size()).any(|x| field.add(field.mul(x, field.add(x, 1)), nu) == 0);
    (1..field.size()).find(|&nu| !has_root(nu)).expect("a finite field has a quadratic extension")
}

/// Those of `elements` that are not sums of earlier ones.
fn additive_basis(field: &Ring, elements: impl Iterator<Item = u32>) -> Vec<u32> {
    let mut basis = Vec::new();
    let mut span = std::collections::BTreeSet::from([0]);
    for x in elements {
        if span.contains(&x) {
            continue;
        }
        basis.push(x);
        for y in span.clone() {
            span.extend((1..field.characteristic()).map(|k| field.add(y, field.mul(k, x))));
        }
    }
    basis
}
