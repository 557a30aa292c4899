//! The left cosets of a subgroup, told apart by their least elements, and what they give.

use std::collections::hash_map::Entry;
use std::fmt;

use rustc_hash::FxHashMap;

use crate::arithmetic::SubgroupChain;
use crate::{Budget, Element};

/// Some left cosets of a subgroup, numbered in the order in which they were met.
#[derive(Clone)]
pub(crate) struct CosetSpace {
    pub subgroup: SubgroupChain,
    pub representatives: Vec<Element>,
    /// By least element.
    numbers: FxHashMap<Element, u32>,
}

impl CosetSpace {
    pub(crate) fn empty(subgroup: SubgroupChain) -> Self {
        Self { subgroup, representatives: Vec::new(), numbers: FxHashMap::default() }
    }

    /// The first `count` cosets that `generators` reach from the subgroup itself, which is number 0.
    pub(crate) async fn new(
        subgroup: SubgroupChain,
        generators: &[Element],
        count: u32,
        budget: &Budget,
    ) -> Self {
        let arithmetic = subgroup.arithmetic.clone();
        let mut cosets = Self::empty(subgroup);
        cosets.numbers.reserve(count as usize);
        cosets.insert(Element::IDENTITY);
        let mut next = 0;
        while let Some(&t) = cosets.representatives.get(next) {
            for &s in generators.iter().rev() {
                if cosets.representatives.len() >= count as usize {
                    return cosets;
                }
                cosets.insert(arithmetic.mul(s, t));
            }
            next += 1;
            budget.checkpoint().await;
        }
        cosets
    }

    /// Adds the coset of `x`, or returns its representative if it is there already.
    pub(crate) fn insert(&mut self, x: Element) -> Option<Element> {
        match self.numbers.entry(self.subgroup.least_in_coset(x)) {
            Entry::Occupied(entry) => Some(self.representatives[*entry.get() as usize]),
            Entry::Vacant(entry) => {
                entry.insert(self.representatives.len() as u32);
                self.representatives.push(x);
                None
            }
        }
    }

    /// `None` if the coset of `x` has not been met.
    pub(crate) fn number(&self, x: Element) -> Option<u32> {
        self.numbers.get(&self.subgroup.least_in_coset(x)).copied()
    }

    /// Where left multiplication by `g` sends a coset. The result must have been met.
    pub(crate) fn image(&self, g: Element, coset: u32) -> u32 {
        let product = self.subgroup.arithmetic.mul(g, self.representatives[coset as usize]);
        self.number(product).expect("the cosets are closed under the group")
    }
}

impl fmt::Debug for CosetSpace {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "Cosets of {:?}", self.representatives)
    }
}

/// H ∩ K, grown from `known`, a subgroup of it. It is the stabiliser of the coset K under H, so the
/// cost is linear in |H : H ∩ K|.
pub(crate) async fn intersection(
    h: &SubgroupChain,
    k: &SubgroupChain,
    mut known: SubgroupChain,
    budget: &Budget,
) -> SubgroupChain {
    let arithmetic = &*h.arithmetic;
    let mut orbit = CosetSpace::empty(k.clone());
    orbit.insert(Element::IDENTITY);
    let mut next = 0;
    while let Some(&t) = orbit.representatives.get(next)
        && orbit.representatives.len() < (h.order() / known.order()) as usize
    {
        for &s in &h.generators {
            let st = arithmetic.mul(s, t);
            if let Some(earlier) = orbit.insert(st) {
                known.adjoin(arithmetic.mul(arithmetic.inverse(earlier), st));
            }
        }
        next += 1;
        budget.checkpoint().await;
    }
    known
}

/// The normaliser of `k` in `group`, by trying each coset. Its generators start with those of `k`.
pub(crate) async fn normaliser_by_cosets(
    group: &SubgroupChain,
    k: &SubgroupChain,
    budget: &Budget,
) -> SubgroupChain {
    let index = group.order() / k.order();
    let mut normaliser = k.clone();
    for t in CosetSpace::new(k.clone(), &group.generators, index, budget).await.representatives {
        if k.is_normalised_by(&[k.arithmetic.conjugator(t)]) {
            normaliser.adjoin(t);
        }
        budget.checkpoint().await;
    }
    normaliser
}
