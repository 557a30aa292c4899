//! The groups that have names: what each name means, and how it is described.

mod catalogued;
mod classical;
mod cyclic;
mod geometric;
mod linear;
mod members;
mod metacyclic;
mod name;
mod parts;
mod shapes;
mod symmetric;
mod vocabulary;

pub(crate) use cyclic::{cyclic, trivial, units};
pub(crate) use geometric::exact_refusal;
pub(crate) use linear::{is_infinite_matrix_group, matrix_group_arguments, scalars};
pub(crate) use parts::{Part, PartKind, parts};
