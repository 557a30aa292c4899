//! The maximal subgroups of K that contain its perfect residual D and are not normal.
//!
//! K/D is solvable, so the index of each is a power of a prime p. Let S/D be a Hall subgroup of K/D
//! of order prime to p. Then each class of them has exactly one member that contains N(S), and few
//! subgroups lie between N(S) and K.

use rustc_hash::FxHashSet;

use crate::arithmetic::SubgroupChain;
use crate::backtrack::{CosetSpace, Partition, normaliser_by_cosets};
use crate::numbers::{primes, without_prime};
use crate::{Budget, Element, Random, is_prime};

/// One from each class under K. Each of `steps` that is new must have prime order modulo D and the
/// earlier steps, and normalise them. Together they must reach K.
pub(in crate::search) async fn non_normal_maximals_above(
    d: &SubgroupChain,
    steps: &[Element],
    k: &SubgroupChain,
    budget: &Budget,
) -> Vec<SubgroupChain> {
    let primes = primes(k.order() / d.order());
    if primes.len() < 2 {
        return Vec::new();
    }
    let mut series = vec![d.clone()];
    for &z in steps {
        let mut term = series[series.len() - 1].clone();
        if term.adjoin(z) {
            series.push(term);
        }
    }
    let conjugators = k.arithmetic.conjugators(&k.generators);
    let mut maximals = Vec::new();
    for p in primes {
        let complement = hall_complement(&series, p, budget).await;
        if !complement.is_normalised_by(&conjugators) {
            let normaliser = normaliser_by_cosets(k, &complement, budget).await;
            maximals.extend(maximal_overgroups(normaliser, k, budget).await);
        }
    }
    maximals
}

/// S, grown along a series with steps of prime index. By the Frattini argument, each step has an
/// element that normalises the part of S below it.
async fn hall_complement(series: &[SubgroupChain], p: u32, budget: &Budget) -> SubgroupChain {
    let arithmetic = &*series[0].arithmetic;
    let p_part = arithmetic.order() / without_prime(arithmetic.order(), p);
    let mut random = Random::default();
    let mut complement = series[0].clone();
    for (below, above) in series.iter().zip(&series[1..]) {
        let q = above.order() / below.order();
        if q == p {
            continue;
        }
        let z = above.generators[above.generators.len() - 1];
        let mut y = z;
        while !complement.is_normalised_by(&[arithmetic.conjugator(y)]) {
            y = arithmetic.mul(z, below.random_element(&mut random));
            budget.checkpoint().await;
        }
        let order = complement.order() * q;
        complement = complement.extended(&[arithmetic.power(y, p_part)], order);
    }
    complement
}

/// The maximal subgroups of K that contain H. A subgroup between them is a union of cosets of H,
/// and is a block for the action of K on those cosets.
async fn maximal_overgroups(
    h: SubgroupChain,
    k: &SubgroupChain,
    budget: &Budget,
) -> Vec<SubgroupChain> {
    let index = k.order() / h.order();
    if is_prime(index) {
        return vec![h];
    }
    let cosets = CosetSpace::new(h, &k.generators, index, budget).await;
    let mut actions = Vec::new();
    for &g in &k.generators {
        let mut images = Vec::with_capacity(index as usize);
        for coset in 0..index {
            images.push(cosets.image(g, coset));
            budget.checkpoint().await;
        }
        actions.push(images);
    }
    let mut maximals = Vec::new();
    let mut seen = FxHashSet::default();
    // Each with the elements that were adjoined to H to reach it.
    let mut pending = vec![(Partition::new(index), Vec::new())];
    while let Some((blocks, adjoined)) = pending.pop() {
        let mut is_maximal = true;
        for coset in blocks.roots().filter(|&coset| !blocks.are_together(0, coset)) {
            budget.spend(u64::from(index)).await;
            let Some(larger) = join_blocks(blocks.clone(), coset, &actions) else { continue };
            is_maximal = false;
            let block: Vec<u32> = (0..index).filter(|&c| larger.are_together(0, c)).collect();
            if seen.insert(block) {
                let t = cosets.representatives[coset as usize];
                pending.push((larger, [&adjoined[..], &[t]].concat()));
            }
        }
        if is_maximal {
            let order = cosets.subgroup.order() * blocks.size_of_part(0);
            maximals.push(cosets.subgroup.clone().extended(&adjoined, order));
        }
    }
    maximals
}

/// The finest coarser blocks in which 0 is with `point`, unless they are one block (Atkinson, 1975).
fn join_blocks(mut blocks: Partition, point: u32, actions: &[Vec<u32>]) -> Option<Partition> {
    let half = actions[0].len() as u32 / 2;
    let mut pairs = vec![(0, point)];
    blocks.join(0, point);
    while let Some((a, b)) = pairs.pop() {
        if blocks.size_of_part(a) > half {
            return None;
        }
        for images in actions {
            let pair = (images[a as usize], images[b as usize]);
            if blocks.join(pair.0, pair.1) {
                pairs.push(pair);
            }
        }
    }
    Some(blocks)
}
