//! The fast search for all subgroups, up to conjugacy. `extension` has the algorithm.
//!
//! Any future here may be dropped at a pause. So each one either builds its result apart and
//! stores it after its last pause, or works in scratch space that the next user resets.

mod backend;
mod chains;
mod classes;
mod extension;
mod hyperplanes;
mod layers;
mod maximal;
mod members;
mod neighbours;
mod perfect;
mod profiles;
mod series;
mod state;
mod tables;
#[cfg(test)]
mod tests;

pub use classes::{Class, ClassId};
pub use members::Member;
pub use state::{MAX_CLASSES, Progress, Search, Status};
