//! A normal series L₀ < L₁ < … < G with abelian factors, from the perfect residual L₀ up.
//!
//! It saves building a subgroup from each of its maximal normal subgroups. If K lies in Lᵢ but not
//! in Lᵢ₋₁, it has a normal subgroup of prime index that contains K ∩ Lᵢ₋₁, and only those need be
//! extended to K. In Sₙ this leaves out every H with an odd element, and in a p-group it builds
//! each subgroup from one parent. The *height* of an element or subgroup is the least such i.

use std::sync::Arc;

use crate::arithmetic::{Arithmetic, SubgroupChain};
use crate::{Budget, Element, factorise, is_prime};

#[derive(Default)]
pub(super) struct Series {
    pub terms: Vec<SubgroupChain>,
    /// For each term, whether the term below has prime index in it.
    has_prime_index: Vec<bool>,
}

impl Series {
    pub(super) async fn new(
        arithmetic: &Arc<dyn Arithmetic>,
        generators: &[Element],
        budget: &Budget,
    ) -> Self {
        // Down by central factors where there are any, and otherwise by derived subgroups.
        let mut term = SubgroupChain::of_order(arithmetic, generators, arithmetic.order());
        let mut above = Vec::new();
        loop {
            let mut below = term.commutator_subgroup(generators);
            let is_central = below.order() < term.order();
            if !is_central {
                let Some(derived) = term.proper_derived_subgroup() else { break };
                below = derived;
            }
            above.push((term.generators, is_central));
            term = below;
            budget.checkpoint().await;
        }
        // Up again. Every subgroup of a central factor is normal, so split it into prime steps.
        let mut series = Self::default();
        series.push(&term);
        for (generators, is_central) in above.into_iter().rev() {
            for x in generators {
                let mut exponent = arithmetic.order_of(x);
                for (p, times) in factorise(exponent) {
                    for _ in 0..times {
                        exponent /= p;
                        let grew = term.adjoin(arithmetic.power(x, exponent));
                        if grew && is_central {
                            series.push(&term);
                        }
                        budget.checkpoint().await;
                    }
                }
            }
            if !is_central {
                series.push(&term);
            }
        }
        series
    }

    fn push(&mut self, term: &SubgroupChain) {
        let below = self.terms.last();
        self.has_prime_index
            .push(below.is_some_and(|below| is_prime(term.order() / below.order())));
        self.terms.push(term.clone());
    }

    /// The height of `⟨generators⟩`.
    pub(super) fn height_of(&self, generators: &[Element]) -> u8 {
        let below_group = &self.terms[..self.terms.len() - 1];
        below_group.partition_point(|term| !term.contains_all(generators)) as u8
    }

    /// The least height of the elements that need extend a subgroup of this height.
    pub(super) fn least_extending_height(&self, height: u8) -> u8 {
        // A subgroup that reaches into a factor of prime order already covers that factor.
        height + u8::from(self.has_prime_index[usize::from(height)])
    }
}
