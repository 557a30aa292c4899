//! The families of groups that are built as permutations.

mod cyclic;
mod extraspecial;
mod janko;
mod mathieu;
mod metacyclic;
mod solids;
mod suzuki;
mod symmetric;

pub use cyclic::{Cyclic, Units};
pub use extraspecial::extraspecial;
pub use janko::janko;
pub use mathieu::mathieu;
pub use metacyclic::{Metacyclic, polygon_symmetries, quaternion_units};
pub use solids::Solid;
pub use suzuki::suzuki;
pub use symmetric::{alternating, alternating_order, klein_four, symmetric, symmetric_order};
