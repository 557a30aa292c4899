//! The textbook constructions and properties, as methods of `Group`.

mod constructions;
mod cosets;
mod elements;
mod properties;
mod series;

pub use cosets::{Cosets, Quotient, Side};
