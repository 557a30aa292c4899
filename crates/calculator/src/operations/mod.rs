//! The operations. `table` lists those that have names, `apply` calls them, and the other files do
//! the group theory.

mod apply;
mod automorphisms;
mod classes;
mod constructions;
mod cosets;
mod elements;
mod generators;
mod maps;
mod names;
mod other_groups;
mod permutations;
mod properties;
mod relations;
mod results;
mod sets;
mod subsets;
mod table;
mod words;

pub(crate) use self::automorphisms::AutomorphismsOf;
pub(crate) use self::classes::orders_fact;
pub(crate) use self::maps::Pair;
pub use self::maps::homomorphism_text;
pub(crate) use self::properties::Property;
pub(crate) use self::table::{Operation, Parameter, SYMBOLS};
