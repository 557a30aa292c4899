//! A hash that isomorphic small groups share.

use subgroup_engine::{Budget, Group, Subgroup};

use crate::abelian::Abelian;
use crate::hash::mix;

/// Eighteen bits of a hash of the invariants of `h`, in ASCII. Its order must be below 256.
pub async fn fingerprint(group: &Group, h: &Subgroup, budget: &Budget) -> String {
    let hash = if group.is_abelian(h) {
        Abelian::of(group, h, budget).await.factors().iter().map(|&n| n.into()).fold(0, mix)
    } else {
        group.fingerprint(h, budget).await.expect("the order is below 256")
    };
    abbreviated(hash)
}

/// The top eighteen bits, as three characters.
pub(crate) fn abbreviated(hash: u64) -> String {
    [58, 52, 46].iter().map(|shift| char::from(b'0' + (hash >> shift & 63) as u8)).collect()
}
