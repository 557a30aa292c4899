//! The five classic ways to find every subgroup, run step by step so that they can be watched.
//!
//! Each method is one short file in `method/`. They share a bench, which multiplies,
//! remembers the subgroups and keeps the log. This crate knows no notation, no clock and no browser.
//!
//! Internal to the app: see "What stays stable" in `docs/architecture.md`.

mod bench;
mod caption;
mod count;
mod forecast;
mod log;
mod method;
mod run;
mod span;
mod subset;
mod table;

pub use forecast::{OutOfReach, attempts_needed, forecast};
pub use log::{Attempt, Found, Outcome, Step};
pub use method::{Method, Restriction};
pub use run::{MAX_MULTIPLICATIONS, MAX_SUBGROUPS, Run, Status};
