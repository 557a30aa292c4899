//! Matrices over finite rings and fields, and the groups that they form.

mod classical;
mod conway;
mod form;
mod linear;
mod matrix;
mod orbit;
mod ring;

pub use classical::{Classical, Isometries};
pub use form::Form;
pub use linear::{Linear, MatrixGenerators, Scalars, ScalarsError, Space, unitriangular};
pub use matrix::Matrix;
pub use orbit::Orbit;
pub use ring::Ring;
