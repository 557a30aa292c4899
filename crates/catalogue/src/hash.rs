//! The hash that the data files are written with.

/// Folds `value` into `hash`, in a way that depends on their order.
pub(crate) fn mix(hash: u64, value: u64) -> u64 {
    let x = (hash.rotate_left(23) ^ value).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    x ^ x >> 29
}
