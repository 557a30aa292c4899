//! Symmetric and alternating groups, and the Klein four-group.

use subgroup_engine::Permutation;

use crate::limits::Limit;
use crate::permutations::{Action, permutation, rotation, shifted};

/// n!, unless it overflows.
pub fn symmetric_order(n: u64) -> Option<u128> {
    (2..=n).try_fold(1_u128, |order, k| order.checked_mul(k.into()))
}

/// The number of even permutations of n points, unless it overflows.
pub fn alternating_order(n: u64) -> Option<u128> {
    (3..=n).try_fold(1_u128, |order, k| order.checked_mul(k.into()))
}

pub fn symmetric(n: u64) -> Result<Action, Limit> {
    Limit::check(symmetric_order(n), n)?;
    let degree = n as u32;
    let generators = if degree < 2 { Vec::new() } else { vec![rotation(degree), rotation(2)] };
    Ok(Action { generators, degree })
}

pub fn alternating(n: u64) -> Result<Action, Limit> {
    Limit::check(alternating_order(n), n)?;
    let degree = n as u32;
    if degree < 3 {
        return Ok(Action { generators: Vec::new(), degree });
    }
    // A cycle is even when its length is odd.
    let long_cycle =
        if degree % 2 == 1 { rotation(degree) } else { shifted(&rotation(degree - 1), 1) };
    Ok(Action { generators: vec![rotation(3), long_cycle], degree })
}

/// (1 2)(3 4) and (1 3)(2 4).
pub fn klein_four() -> Vec<Permutation> {
    vec![permutation(4, |p| p ^ 1), permutation(4, |p| p ^ 2)]
}
