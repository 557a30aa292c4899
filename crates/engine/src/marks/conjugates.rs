//! All the conjugates of a subgroup H, in no particular order and without a pass over the group.
//!
//! A set that generates H and that N(H) permutes has one conjugate for each conjugate of H. So the
//! conjugates of a small such set are walked through, and told apart by a hash. Equal hashes could
//! only hide some, which the known length of the class would show.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashSet;

use crate::numbers::scramble;
use crate::{Budget, ClassId, Element, Group, Search, Subgroup};

/// Generators of each subgroup in `class`, end to end. Each has the same number.
pub(super) async fn generators_of_conjugates(
    group: &Group,
    search: &mut Search,
    class: ClassId,
    budget: &Budget,
) -> Vec<Element> {
    let generators = search.class(class).generators.to_vec();
    let length = search.class(class).length as usize;
    if length == 1 {
        return generators;
    }
    let normaliser = search.normaliser_async(class.into(), budget).await;
    let h = Subgroup::generated(group, generators);
    let (set, rank) = invariant_generating_set(group, &h, &normaliser, budget).await;
    let mut salt = 0;
    loop {
        let conjugates = walk(group, &set, rank, length, salt, budget).await;
        if conjugates.len() == length * rank {
            return conjugates;
        }
        salt += 1;
    }
}

/// A union of short orbits of the normaliser, and how many of its first elements generate `h`.
async fn invariant_generating_set(
    group: &Group,
    h: &Subgroup,
    normaliser: &[Element],
    budget: &Budget,
) -> (Vec<Element>, usize) {
    let conjugators = group.arithmetic.conjugators(normaliser);
    let mut seen = FixedBitSet::with_capacity(group.order() as usize);
    let mut is_new = |x: Element| !seen.put(x.index());
    let mut orbits = Vec::new();
    for &x in h.elements_async(budget).await {
        if is_new(x) {
            let mut orbit = vec![x];
            group.arithmetic.close_orbit(&mut orbit, &conjugators, &mut is_new, budget).await;
            orbits.push(orbit);
        }
    }
    orbits.sort_by_key(Vec::len);
    let mut span = Subgroup::trivial(group);
    let mut others = Vec::new();
    for orbit in orbits {
        if span.contains(orbit[0]) {
            continue;
        }
        for x in orbit {
            if !span.adjoin(group, x) {
                others.push(x);
            }
            budget.spend(1).await;
        }
    }
    ([span.generators(), &others].concat(), span.generators().len())
}

/// The first `rank` elements of each conjugate of `set` with a new hash, up to `length` conjugates.
async fn walk(
    group: &Group,
    set: &[Element],
    rank: usize,
    length: usize,
    salt: u64,
    budget: &Budget,
) -> Vec<Element> {
    let hash = |set: &[Element]| {
        set.iter().map(|x| scramble(salt << 32 | u64::from(x.0))).fold(0, u64::wrapping_add)
    };
    let conjugators = group.arithmetic.conjugators(group.generators());
    let mut hashes = FxHashSet::with_capacity_and_hasher(length, Default::default());
    hashes.insert(hash(set));
    let mut generators = set[..rank].to_vec();
    let mut pending = vec![set.to_vec()];
    while hashes.len() < length
        && let Some(set) = pending.pop()
    {
        for &g in &conjugators {
            let conjugate = group.arithmetic.conjugates(&set, g);
            if hashes.insert(hash(&conjugate)) {
                generators.extend_from_slice(&conjugate[..rank]);
                pending.push(conjugate);
            }
            budget.checkpoint().await;
        }
    }
    generators
}
