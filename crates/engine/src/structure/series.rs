//! Descending series of subgroups.

use crate::arithmetic::SubgroupChain;
use crate::backtrack::{Conjugacy, Section};
use crate::{Budget, Group, Subgroup, factorise};

impl Group {
    /// H, H′, H″, … down to the first term that repeats. Each term is cheap.
    pub fn derived_series(&self, h: &Subgroup) -> Vec<Subgroup> {
        descend(h, |term| self.derived_subgroup(term))
    }

    /// `H, [H, H], [[H, H], H], …` down to the first term that repeats. Each term is cheap.
    pub fn lower_central_series(&self, h: &Subgroup) -> Vec<Subgroup> {
        descend(h, |term| self.commutator_subgroup(term, h))
    }

    /// From `h` down to 1, each term a maximal normal subgroup of the one before. A perfect term
    /// costs its [conjugacy classes](Self::conjugacy_classes) if it is small, and otherwise its
    /// Sylow subgroups. The other terms are cheap.
    pub fn composition_series(&self, h: &Subgroup) -> Vec<Subgroup> {
        Budget::finish(async |budget| self.composition_series_async(h, budget).await)
    }

    /// [`composition_series`](Self::composition_series), with pauses.
    pub async fn composition_series_async(&self, h: &Subgroup, budget: &Budget) -> Vec<Subgroup> {
        let mut series = vec![h.clone()];
        while let Some(term) = series.last()
            && term.order() > 1
        {
            let next = self.maximal_normal_subgroup(term, budget).await;
            series.push(next);
            budget.checkpoint().await;
        }
        series
    }

    async fn maximal_normal_subgroup(&self, h: &Subgroup, budget: &Budget) -> Subgroup {
        let mut n = self.derived_subgroup(h);
        if let Some(&(p, _)) = factorise(h.order() / n.order()).first() {
            // Modulo H′ and the p-th powers, H is a vector space. Grow N to a hyperplane of it.
            let powers = h.generators().iter().map(|&x| self.power(x, p.into()));
            for x in powers.chain(h.generators().iter().copied()) {
                if h.order() / n.order() > p {
                    n.adjoin(self, x);
                }
            }
            return n;
        }
        if h.is_large() {
            return Subgroup::from_chain(maximal_normal_subgroup(h.chain(self), budget).await);
        }
        // H is perfect. Take in each class of elements that leaves N proper.
        n = Subgroup::trivial(self);
        for class in self.conjugacy_classes_async(h, budget).await {
            let larger = self.normal_closure(&[n.generators(), &class[..1]].concat(), h);
            if larger.order() < h.order() {
                n = larger;
            }
            budget.checkpoint().await;
        }
        n
    }
}

/// A normal subgroup that is larger than N contains a coset of N of prime order. So N is maximal
/// once the normal closure of every such coset is H.
async fn maximal_normal_subgroup(h: SubgroupChain, budget: &Budget) -> SubgroupChain {
    let conjugators = h.arithmetic.conjugators(&h.generators);
    let mut conjugacy = Conjugacy::new(h.clone());
    let mut n = SubgroupChain::trivial(&h.arithmetic);
    loop {
        let before = n.order();
        let section = Section::new(n.clone(), &h.generators, h.order());
        let found = section.prime_cosets(&mut conjugacy, None, usize::MAX, budget).await;
        for (z, _) in found.representatives {
            let mut larger = n.clone();
            larger.adjoin(z);
            larger = larger.normal_closure(&conjugators, h.order());
            if larger.order() < h.order() {
                n = larger;
            }
            budget.checkpoint().await;
        }
        if n.order() == before {
            return n;
        }
    }
}

fn descend(top: &Subgroup, step: impl Fn(&Subgroup) -> Subgroup) -> Vec<Subgroup> {
    let mut series = Vec::new();
    let mut term = top.clone();
    loop {
        let next = step(&term);
        let repeats = next == term;
        series.push(term);
        if repeats {
            return series;
        }
        term = next;
    }
}
