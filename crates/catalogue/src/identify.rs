//! Finds a small group in the catalogue.
//!
//! Isomorphic groups have the same fingerprint, and the catalogue contains every group of each
//! order. So a group is one of the entries with its fingerprint. Up to order 100 a test shows that
//! there is only one; past that, a search for an isomorphism chooses among them.

use subgroup_engine::{Budget, Group, Permutation, Subgroup};

use crate::entry::{Entry, MAX_ORDER, MAX_SMALL_ORDER, small_groups};
use crate::fingerprint::fingerprint;
use crate::library::NotLoaded;

/// The entry that `h` is isomorphic to, if its order is at most [`MAX_SMALL_ORDER`].
pub async fn identify_small(
    group: &Group,
    h: &Subgroup,
    budget: &Budget,
) -> Result<Option<Entry>, NotLoaded> {
    if h.order() > MAX_SMALL_ORDER {
        return Ok(None);
    }
    let entries = small_groups(h.order())?;
    let fingerprint = fingerprint(group, h, budget).await;
    let mut candidates: Vec<_> =
        entries.filter(|entry| entry.fingerprint() == fingerprint).collect();
    let last = candidates.pop();
    for candidate in candidates {
        if Box::pin(are_isomorphic(&candidate.group(), &regular(group, h), budget)).await {
            return Ok(Some(candidate));
        }
    }
    Ok(last)
}

/// [`identify_small`], for the orders that are built in.
pub(crate) async fn identify(group: &Group, h: &Subgroup, budget: &Budget) -> Option<Entry> {
    if h.order() > MAX_ORDER {
        return None;
    }
    identify_small(group, h, budget).await.ok()?
}

async fn are_isomorphic(left: &Group, right: &Group, budget: &Budget) -> bool {
    let isomorphism = left.isomorphism(right, budget).await;
    isomorphism.expect("a search among small groups is short").is_some()
}

/// The small group `h`, acting on itself.
pub(crate) fn regular(group: &Group, h: &Subgroup) -> Group {
    let mut elements = h.elements().to_vec();
    elements.sort_unstable();
    let index = |x| elements.partition_point(|&other| other < x) as u32;
    let translation =
        |&s| Permutation::from_images(elements.iter().map(|&x| index(group.mul(s, x))).collect());
    let generators: Vec<_> = h.generators().iter().filter_map(translation).collect();
    Group::new(&generators).expect("a small group is within the engine's limits")
}
