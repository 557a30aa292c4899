//! Exact complex numbers, and the finite groups of matrices and of quaternions made from them.

mod closed_form;
mod coxeter;
mod cyclotomic;
mod group;
mod matrix;
mod point_groups;
mod quaternion;
mod roots;
mod spin;
mod witness;

pub use closed_form::{ClosedForm, Surd};
pub use coxeter::Coxeter;
pub use cyclotomic::{Cyclotomic, MAX_CONDUCTOR, NumberError};
pub use group::{ExactError, ExactGroup};
pub use point_groups::PointGroup;
pub use quaternion::Quaternion;
pub use spin::{binary_icosahedral, binary_octahedral, binary_tetrahedral, pauli};
pub use witness::{Reason, Witness};
