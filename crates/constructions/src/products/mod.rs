//! Groups made from other groups.

mod automorphisms;
mod central;
mod direct;
mod quotient;
mod semidirect;
mod wreath;

pub use automorphisms::{automorphism_group, automorphisms, holomorph};
pub use central::{CentralError, central_identification};
pub use direct::DirectProduct;
pub use quotient::CosetAction;
pub use semidirect::CyclicExtension;
pub use wreath::{regular_action, wreath_product};
