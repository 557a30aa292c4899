//! The crate's one sort. Each instance of the standard sort would add kilobytes to the download.

use std::collections::BinaryHeap;

/// Sorts indices by a key, keeping the order of ties.
pub(crate) fn sort_by_key(items: &mut [usize], key: &dyn Fn(usize) -> u32) {
    let before = items.to_vec();
    let keyed = before.iter().enumerate().map(|(at, &item)| u64::from(key(item)) << 32 | at as u64);
    for (item, entry) in items.iter_mut().zip(keyed.collect::<BinaryHeap<_>>().into_sorted_vec()) {
        *item = before[entry as u32 as usize];
    }
}

/// The numbers below `count`, in order.
pub(crate) fn indices(count: usize) -> Vec<usize> {
    (0..count).collect()
}
