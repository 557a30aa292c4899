//! A normal series L₀ < L₁ < … < G with abelian factors, from the perfect residual L₀ up.
//!
//! It saves building a subgroup from each of its maximal normal subgroups. If K lies in Lᵢ but not
//! in Lᵢ₋₁, it has a normal subgroup of prime index that contains K ∩ Lᵢ₋₁, and only those need be
//! extended to K. In Sₙ this leaves out every H with an odd element, and in a p-group it builds
//! each subgroup from one parent. The *height* of an element or subgroup is the least such i.

use std::sync::Arc;

use super::element_classes::ElementClasses;
use crate::arithmetic::{Arithmetic, SubgroupChain};
use crate::{Budget, Element, factorise, is_prime};

const UNKNOWN: u8 = u8::MAX;

#[derive(Default)]
pub(super) struct Series {
    /// The height of each class of elements.
    heights: Vec<u8>,
    /// For each term, whether the term below has prime index in it.
    has_prime_index: Vec<bool>,
    order_of_last_term: u32,
}

impl Series {
    pub(super) async fn new(
        arithmetic: &Arc<dyn Arithmetic>,
        generators: &[Element],
        elements: &ElementClasses,
        budget: &Budget,
    ) -> Self {
        // Down by central factors where there are any, and otherwise by derived subgroups.
        let mut term = SubgroupChain::new(arithmetic, generators);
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
        let mut series = Self { heights: vec![UNKNOWN; elements.classes.len()], ..Self::default() };
        series.push(&term, elements, budget).await;
        for (generators, is_central) in above.into_iter().rev() {
            for x in generators {
                let mut exponent = elements.of(x).order;
                for (p, times) in factorise(exponent) {
                    for _ in 0..times {
                        exponent /= p;
                        let grew = term.adjoin(arithmetic.power(x, exponent));
                        if grew && is_central {
                            series.push(&term, elements, budget).await;
                        }
                    }
                }
            }
            if !is_central {
                series.push(&term, elements, budget).await;
            }
        }
        series
    }

    async fn push(&mut self, term: &SubgroupChain, elements: &ElementClasses, budget: &Budget) {
        let order = term.order();
        for (height, class) in self.heights.iter_mut().zip(&elements.classes) {
            if *height == UNKNOWN
                && order.is_multiple_of(class.order)
                && term.contains(class.representative)
            {
                *height = self.has_prime_index.len() as u8;
            }
            budget.spend(1).await;
        }
        self.has_prime_index.push(order.checked_div(self.order_of_last_term).is_some_and(is_prime));
        self.order_of_last_term = order;
    }

    #[inline]
    pub(super) fn height(&self, elements: &ElementClasses, x: Element) -> u8 {
        self.heights[elements.class(x) as usize]
    }

    /// The height of `⟨generators⟩`.
    pub(super) fn height_of(&self, elements: &ElementClasses, generators: &[Element]) -> u8 {
        generators.iter().map(|&x| self.height(elements, x)).max().unwrap_or(0)
    }

    /// The least height of the elements that need extend a subgroup of this height.
    pub(super) fn least_extending_height(&self, height: u8) -> u8 {
        // A subgroup that reaches into a factor of prime order already covers that factor.
        height + u8::from(self.has_prime_index[usize::from(height)])
    }
}
