//! The operations. `table` lists those that have names, and the other files do the group theory.

mod classes;
mod constructions;
mod cosets;
mod elements;
mod generators;
mod permutations;
mod properties;
mod results;
mod sets;
mod subsets;
mod table;

pub(crate) use self::properties::Property;
pub(crate) use self::table::{Operation, Parameter};
