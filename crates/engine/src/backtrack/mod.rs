//! Conjugacy, normalisers and sections from stabiliser chains, with no array as long as the group.
//!
//! See Holt, Eick and O'Brien, *Handbook of Computational Group Theory*, chapter 4. Random elements
//! only choose among correct ways to go on, and their seeds are fixed.

mod abelian;
mod conjugacy;
mod coset_numbering;
mod cosets;
mod element_class;
mod normaliser;
mod partition;
mod pivot;
mod recogniser;
mod section;
mod tree;

#[cfg(test)]
pub(crate) use conjugacy::Thresholds;
pub(crate) use conjugacy::{Candidate, Conjugacy, Listing};
pub(crate) use coset_numbering::CosetNumbering;
pub(crate) use cosets::{CosetSpace, intersection, normaliser_by_cosets};
pub(crate) use element_class::ElementClass;
pub(crate) use partition::Partition;
pub(crate) use recogniser::Recogniser;
pub(crate) use section::{PrimeCosets, Section};
