//! Isotonic regression, which moves the items of a row as little as keeps them apart.

/// Neighbours that press against each other, and so share one value.
struct Pool {
    /// Their targets, summed by weight.
    pull: f32,
    weight: f32,
    items: usize,
}

/// The values that never decrease and are nearest to these targets, by weighted least squares. It
/// pools adjacent violators.
pub(super) fn nearest_increasing(targets_and_weights: &[(f32, f32)]) -> Vec<f32> {
    let mut pools: Vec<Pool> = Vec::with_capacity(targets_and_weights.len());
    for &(target, weight) in targets_and_weights {
        let mut pool = Pool { pull: target * weight, weight, items: 1 };
        while let Some(last) =
            pools.pop_if(|last| last.pull / last.weight > pool.pull / pool.weight)
        {
            pool.pull += last.pull;
            pool.weight += last.weight;
            pool.items += last.items;
        }
        pools.push(pool);
    }
    pools.iter().flat_map(|pool| std::iter::repeat_n(pool.pull / pool.weight, pool.items)).collect()
}
