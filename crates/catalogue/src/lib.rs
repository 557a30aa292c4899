//! The 1,048 groups of order at most 100, names for groups, and whether two groups are isomorphic.
//!
//! The groups and their numbers come from the small groups library of Hans Ulrich Besche, Bettina
//! Eick and Eamonn O'Brien. A name depends only on the permutations, never on what someone called
//! them.
//!
//! ```
//! use subgroup_catalogue::{name, search};
//! use subgroup_engine::{Group, Subgroup};
//!
//! let group = Group::new(&search("S4", false)[0].generators()).unwrap();
//! let derived = group.derived_subgroup(&Subgroup::whole(&group));
//! assert_eq!(name(&group, &derived, false).text, "A₄");
//! ```
//!
//! Apart from [`name`], this is internal to the app: see "What stays stable" in
//! `docs/architecture.md`.

mod abelian;
mod colouring;
mod comparison;
mod entry;
mod fingerprint;
mod formula;
mod identify;
mod isomorphism;
mod naming;
mod property;
mod search;
mod spelling;
mod splitting;

pub use comparison::{Comparison, compare};
pub use entry::{Entry, MAX_ORDER, count, entry};
#[doc(hidden)]
pub use fingerprint::fingerprint;
pub use naming::{Name, name, name_within};
pub use property::Property;
pub use search::{favourites, search};
pub use splitting::semidirect_products;
