//! The families of groups that are built as permutations.

mod cyclic;
mod extraspecial;
mod mathieu;
mod metacyclic;
mod solids;
mod sporadic;
mod suzuki;
mod symmetric;

pub use cyclic::{Cyclic, Units};
pub use extraspecial::extraspecial;
pub use mathieu::mathieu;
pub use metacyclic::{Metacyclic, polygon_symmetries, quaternion_units};
pub use solids::Solid;
pub use sporadic::{higman_sims, janko};
pub use suzuki::suzuki;
pub use symmetric::{alternating, alternating_order, klein_four, symmetric, symmetric_order};
