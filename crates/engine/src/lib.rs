//! Finite groups and their subgroups.
//!
//! This crate knows no text, no I/O, no clock and no browser. The same input gives the same output
//! on every platform.

mod arithmetic;
mod budget;
mod chain;
mod group;
mod numbers;
mod permutation;
mod search;
mod structure;
mod subgroup;

pub use budget::Budget;
pub use group::{Element, Group, MAX_DEGREE, MAX_ORDER, TooLarge};
pub use numbers::{Random, factorise, gcd, is_prime};
pub use permutation::Permutation;
pub use search::{Class, ClassId, MAX_CLASSES, Member, Progress, Search, Status};
pub use structure::{Cosets, Quotient, Side};
pub use subgroup::Subgroup;
