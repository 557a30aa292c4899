//! Finds a small group in the catalogue.
//!
//! Isomorphic groups have the same fingerprint, the catalogue contains every group of each order,
//! and a test shows that no two of one order share a fingerprint. So a match is a proof.

use std::sync::LazyLock;

use subgroup_engine::{Budget, Group, Subgroup};

use crate::entry::{Entry, entry};
use crate::fingerprint::fingerprint;

/// A line for each order, and three characters for each group.
static FINGERPRINTS: LazyLock<Vec<&str>> =
    LazyLock::new(|| include_str!("../data/fingerprints.txt").lines().collect());

/// The entry that `h` is isomorphic to, unless its order is past the catalogue.
pub(crate) async fn identify(group: &Group, h: &Subgroup, budget: &Budget) -> Option<Entry> {
    let line = FINGERPRINTS.get(h.order() as usize - 1)?;
    let fingerprint = fingerprint(group, h, budget).await;
    let index = line.as_bytes().chunks(3).position(|stored| stored == fingerprint)?;
    entry(h.order(), index as u32 + 1)
}
