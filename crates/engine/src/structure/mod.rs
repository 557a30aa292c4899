//! The textbook constructions and properties, on subgroups with their elements listed.
//!
//! Each takes time about linear in the order of the subgroup that it works within.

mod constructions;
mod cosets;
mod properties;

pub use cosets::{Cosets, Quotient, Side};
