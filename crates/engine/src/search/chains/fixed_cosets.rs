//! The maximal subgroups of a K of small index, from the cosets of K that each class fixes.
//!
//! X fixes the coset tK when t⁻¹ X t lies in K, so the fixed cosets give every copy of X in K. A
//! copy is maximal if no maximal subgroup that was found earlier, and so is no smaller, contains it.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use crate::arithmetic::{Conjugator, SubgroupChain};
use crate::backtrack::CosetSpace;
use crate::search::classes::{ClassId, Classes, Maximal};
use crate::{Budget, Element};

/// A maximal subgroup M of K.
struct Known {
    chain: SubgroupChain,
    /// Its number of conjugates under K.
    count: u32,
    /// These carry each conjugate to M. They can be very many, so they are listed only if needed.
    back_to_m: Vec<Conjugator>,
}

impl Known {
    async fn has_conjugate_above(
        &mut self,
        k: &SubgroupChain,
        generators: &[Element],
        budget: &Budget,
    ) -> bool {
        if self.back_to_m.is_empty() {
            let cosets =
                CosetSpace::new(self.chain.clone(), &k.generators, self.count, budget).await;
            self.back_to_m = inverse_conjugators(&cosets, budget).await;
        }
        for &g in &self.back_to_m {
            if self.chain.contains_conjugates(generators, g) {
                return true;
            }
            budget.checkpoint().await;
        }
        false
    }
}

async fn inverse_conjugators(cosets: &CosetSpace, budget: &Budget) -> Vec<Conjugator> {
    let mut conjugators = Vec::with_capacity(cosets.representatives.len());
    for &t in &cosets.representatives {
        conjugators.push(cosets.subgroup.arithmetic.conjugator(t).inverted());
        budget.checkpoint().await;
    }
    conjugators
}

/// The classes of maximal subgroups of `k` besides those `found`, which must include the normal
/// ones. Each of those comes with its number of conjugates.
pub(in crate::search) async fn other_maximals(
    classes: &Classes,
    group: &SubgroupChain,
    k: &SubgroupChain,
    found: Vec<(SubgroupChain, u32)>,
    budget: &Budget,
) -> Vec<Maximal> {
    let arithmetic = &k.arithmetic;
    let index = group.order() / k.order();
    let cosets = CosetSpace::new(k.clone(), &group.generators, index, budget).await;
    let into_k = inverse_conjugators(&cosets, budget).await;
    let fixed = fixed_cosets(classes, k, &into_k, budget).await;
    let mut ids: Vec<ClassId> = (1..classes.len() as u32).map(ClassId).collect();
    ids.retain(|id| !fixed[id.index()].is_empty());
    ids.sort_by_key(|&id| Reverse(classes.record(id).order));

    let mut known: Vec<Known> = found
        .into_iter()
        .map(|(chain, count)| Known { chain, count, back_to_m: Vec::new() })
        .collect();
    let mut maximals = Vec::new();
    for id in ids {
        let order = classes.record(id).order;
        'copies: for coset in
            self_normalising(classes, id, &cosets, &fixed[id.index()], budget).await
        {
            let embedding = into_k[coset as usize];
            let copy = arithmetic.conjugates(classes.generators(id), embedding);
            for m in known.iter_mut().filter(|m| m.chain.order().is_multiple_of(order)) {
                if m.has_conjugate_above(k, &copy, budget).await {
                    continue 'copies;
                }
            }
            let count = k.order() / order;
            let chain = SubgroupChain::of_order(arithmetic, &copy, order);
            known.push(Known { chain, count, back_to_m: Vec::new() });
            maximals.push(Maximal { class: id, embedding: embedding.g, count });
        }
    }
    maximals
}

/// For each class of smaller order, the cosets that its representative fixes. Those are among the
/// ones that its parent fixes.
async fn fixed_cosets(
    classes: &Classes,
    k: &SubgroupChain,
    into_k: &[Conjugator],
    budget: &Budget,
) -> Vec<Vec<u32>> {
    let mut fixed: Vec<Vec<u32>> = vec![(0..into_k.len() as u32).collect()];
    for id in (1..classes.len() as u32).map(ClassId) {
        let record = classes.record(id);
        let mut own = Vec::new();
        if record.order < k.order() && k.order().is_multiple_of(record.order) {
            let all = classes.generators(id);
            let generators = all.strip_prefix(classes.generators(record.parent)).unwrap_or(all);
            for &coset in &fixed[record.parent.index()] {
                if k.contains_conjugates(generators, into_k[coset as usize]) {
                    own.push(coset);
                }
                budget.checkpoint().await;
            }
        }
        fixed.push(own);
        budget.spend(1).await;
    }
    fixed
}

/// One fixed coset for each class under K of the copies of X that are their own normaliser in K, as
/// a maximal subgroup must be unless it is normal. They are the orbits on which N(X)/X acts freely.
async fn self_normalising(
    classes: &Classes,
    id: ClassId,
    cosets: &CosetSpace,
    fixed: &[u32],
    budget: &Budget,
) -> Vec<u32> {
    let class = classes.class(id);
    let section_order = (cosets.subgroup.arithmetic.order() / class.length / class.order) as usize;
    let normaliser = classes.normaliser(id);
    let generators = normaliser.strip_prefix(class.generators).unwrap_or(normaliser);
    let mut seen = FxHashSet::default();
    let mut free = Vec::new();
    for &start in fixed {
        if fixed.len() - seen.len() < section_order {
            break;
        }
        if !seen.insert(start) {
            continue;
        }
        let before = seen.len() - 1;
        let mut pending = vec![start];
        while let Some(coset) = pending.pop() {
            let images = generators.iter().map(|&n| cosets.image(n, coset));
            pending.extend(images.filter(|&image| seen.insert(image)));
            budget.checkpoint().await;
        }
        if seen.len() - before == section_order {
            free.push(start);
        }
    }
    free
}
