//! The table of marks, and the Möbius function of the lattice.
//!
//! Both follow from the number of conjugates of H that lie in K, for each pair of classes. Each
//! element is given the set of the representatives that contain it. Those that contain a subgroup
//! are then the intersection of the sets of its generators, so each subgroup is visited only once.

mod conjugates;
mod containers;
mod table;

pub use table::Marks;
