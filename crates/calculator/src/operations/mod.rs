//! The operations. `table` lists those that have names, `apply` calls them, and the other files do
//! the group theory.

mod apply;
mod classes;
mod constructions;
mod cosets;
mod elements;
mod generators;
mod names;
mod other_groups;
mod permutations;
mod properties;
mod relations;
mod results;
mod sets;
mod subsets;
mod table;

pub(crate) use self::properties::Property;
pub(crate) use self::table::{Operation, Parameter, SYMBOLS};
