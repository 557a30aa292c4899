//! Finite permutation groups and their subgroups.
//!
//! ```
//! use subgroup_engine::{Group, Search, Subgroup};
//!
//! let s4 = Group::new(&["(1,2,3,4)".parse()?, "(1,2)".parse()?])?;
//! let whole = Subgroup::whole(&s4);
//! assert_eq!(s4.derived_subgroup(&whole).order(), 12);
//!
//! let mut search = Search::complete(&s4);
//! assert_eq!((search.subgroup_count(), search.class_count()), (30, 11));
//! let normal = search.subgroups().filter(|h| s4.is_normal(h, &whole));
//! let mut orders: Vec<u32> = normal.map(|h| h.order()).collect();
//! orders.sort();
//! assert_eq!(orders, [1, 4, 12, 24]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The crate uses no I/O and no clock, and the same input gives the same output on every platform.
//!
//! # Costs
//!
//! Costs are given in products of two elements. A function whose documentation names no cost takes
//! constant time. One that is *cheap* costs a few [stabiliser chains](Subgroup#cost), so it does
//! not grow with the order of a large group. One that is linear in an order has a twin ending in
//! `_async`, which gives the same result and pauses when a [`Budget`] runs out. The
//! functions for maps, actions and marks come only in that form.
//!
//! # Failures
//!
//! An [`Element`] or [`Subgroup`] belongs to one [`Group`], and a [`ClassId`] or [`Member`] to one
//! [`Search`]. Using it with another is not detected: the call panics or its result is meaningless.
//! Every other failure is documented where it can happen.

#![deny(missing_docs, clippy::missing_errors_doc, clippy::missing_panics_doc)]

mod actions;
mod arithmetic;
mod backtrack;
mod budget;
mod cayley;
mod chain;
mod counting;
mod cycles;
mod element;
mod element_set;
mod group;
mod limit_error;
mod limits;
mod listed;
mod maps;
mod marks;
mod numbers;
mod permutation;
mod search;
mod structure;
mod subgroup;

pub use actions::{Action, CycleIndex, CycleTerm, Object};
pub use budget::Budget;
pub use cycles::ParsePermutationError;
pub use element::Element;
pub use group::Group;
pub use limit_error::LimitError;
pub use limits::{MAX_DEGREE, MAX_ORDER, TooLarge};
pub use maps::{AutomorphismGroup, Automorphisms, Homomorphism, Homomorphisms, MapError};
pub use marks::Marks;
pub use numbers::{Random, factorise, gcd, is_prime, lcm};
pub use permutation::Permutation;
pub use search::{Class, ClassId, MAX_CLASSES, Member, Progress, Search, Status};
pub use structure::{Cosets, Quotient, Side};
pub use subgroup::Subgroup;
