//! Actions on points, sets, cosets, elements and subgroups, and Burnside's count of colourings.

mod action;
mod colourings;
mod object;

pub use action::Action;
pub use colourings::{CycleIndex, CycleTerm};
pub use object::Object;
