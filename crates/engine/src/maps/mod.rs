//! Homomorphisms, isomorphisms and automorphisms.

mod automorphism_group;
mod automorphisms;
mod colouring;
mod enumeration;
mod fingerprint;
mod homomorphism;
mod isomorphism;
mod partial_map;

pub use automorphism_group::AutomorphismGroup;
pub use automorphisms::Automorphisms;
pub use enumeration::Homomorphisms;
pub use homomorphism::{Homomorphism, MapError};
