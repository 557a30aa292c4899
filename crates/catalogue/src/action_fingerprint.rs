//! A hash of a permutation group that renumbering its points does not change.

use subgroup_engine::{Budget, Group, Subgroup};

use crate::fingerprint::abbreviated;
use crate::hash::mix;

/// Up to this order the conjugacy classes are listed too. Past it, the orbits on sets and the
/// derived series already tell the transitive groups apart.
const MAX_LISTED: u32 = 500_000;

/// Eighteen bits of a hash of the invariants of `group`, in ASCII. Its degree must be below 16.
pub async fn action_fingerprint(group: &Group, budget: &Budget) -> String {
    let whole = Subgroup::whole(group);
    let mut hash = 0;
    for term in group.derived_series(&whole) {
        hash = mix(hash, term.order().into());
        hash = mix(hash, orbits_on_sets(group, &term, budget).await);
    }
    let is_odd = |&x| group.permutation(x).cycles().iter().map(|c| c.len() - 1).sum::<usize>() % 2;
    hash = mix(hash, group.generators().iter().map(is_odd).max().unwrap_or(0) as u64);
    if group.order() <= MAX_LISTED {
        for class in group.conjugacy_classes_async(&whole, budget).await {
            let cycles = group.permutation(class[0]).cycles();
            // No length occurs 16 times, so each has four bits.
            let cycle_type = cycles.iter().map(|cycle| 1 << (4 * cycle.len())).sum();
            hash = hash.wrapping_add(mix(mix(0, cycle_type), class.len() as u64));
        }
    }
    abbreviated(mix(hash, 0))
}

/// A hash of the lengths of the orbits of `h` on the sets of each size. A set is a bit mask.
async fn orbits_on_sets(group: &Group, h: &Subgroup, budget: &Budget) -> u64 {
    let mut set_images = Vec::new();
    for &s in h.generators() {
        let mut images = vec![0u16];
        for point in 0..group.degree() {
            let image = 1 << group.image(s, point);
            for without_point in 0..images.len() {
                images.push(images[without_point] | image);
            }
        }
        budget.spend(images.len() as u64).await;
        set_images.push(images);
    }
    let mut is_seen = vec![false; 1 << group.degree()];
    let mut hash = 0u64;
    let mut waiting = Vec::new();
    for start in 0..is_seen.len() {
        let mut length = 0;
        waiting.push(start);
        while let Some(set) = waiting.pop() {
            if !is_seen[set] {
                is_seen[set] = true;
                length += 1;
                waiting.extend(set_images.iter().map(|images| usize::from(images[set])));
            }
        }
        if length > 0 {
            hash = hash.wrapping_add(mix(mix(0, start.count_ones().into()), length));
        }
    }
    hash
}
