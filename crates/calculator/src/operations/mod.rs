//! The operations. `table` lists those that have names, `apply` calls them, and the other files do
//! the group theory.

mod actions;
mod apply;
mod automorphisms;
mod classes;
mod constructions;
mod cosets;
mod counts;
mod elements;
mod generators;
mod lattice;
mod maps;
mod names;
mod other_groups;
mod permutations;
mod properties;
mod relations;
mod results;
mod series;
mod sets;
mod subsets;
mod sylow;
mod table;
mod words;

pub(crate) use self::actions::{ActionQuestion, Domain};
pub(crate) use self::automorphisms::AutomorphismsOf;
pub(crate) use self::classes::orders_fact;
pub(crate) use self::maps::Pair;
pub use self::maps::homomorphism_text;
pub(crate) use self::properties::Property;
pub(crate) use self::table::{Operation, Parameter, SYMBOLS};
