//! A normal series L₀ < L₁ < … < G with abelian factors, from the perfect residual L₀ up.
//!
//! It saves building a subgroup from each of its maximal normal subgroups. If K lies in Lᵢ but not
//! in Lᵢ₋₁, it has a normal subgroup of prime index that holds K ∩ Lᵢ₋₁, and only those need be
//! extended to K. In Sₙ this leaves out every H with an odd element, and in a p-group it builds
//! each subgroup from one parent.

use std::sync::Arc;

use super::element_classes::ElementClasses;
use crate::arithmetic::{Ops, SubgroupChain};
use crate::{Element, factorise, is_prime};

const UNPLACED: u8 = u8::MAX;

#[derive(Default)]
pub(super) struct Series {
    /// For each class of elements, the first term that holds it.
    heights: Vec<u8>,
    /// The order of each term.
    orders: Vec<u32>,
}

impl Series {
    pub(super) fn new(a: &Arc<Ops>, generators: &[Element], elements: &ElementClasses) -> Self {
        // Down by central factors where there are any, and otherwise by derived subgroups.
        let (mut term, mut above) = (SubgroupChain::new(a, generators), Vec::new());
        loop {
            let below = Some(term.commutator_subgroup(generators))
                .filter(|below| below.order() < term.order());
            let is_central = below.is_some();
            let Some(below) = below.or_else(|| term.proper_derived_subgroup()) else { break };
            above.push((std::mem::replace(&mut term, below).generators, is_central));
        }
        // Up again. Everything within a central factor is normal, so it splits into steps of prime order.
        let mut series =
            Self { heights: vec![UNPLACED; elements.classes.len()], orders: Vec::new() };
        series.push(&term, elements);
        for (generators, is_central) in above.into_iter().rev() {
            for x in generators {
                let mut exponent = elements.of(x).order;
                for p in factorise(exponent)
                    .into_iter()
                    .flat_map(|(p, times)| (0..times).map(move |_| p))
                {
                    exponent /= p;
                    if term.adjoin(a.power(x, exponent)) && is_central {
                        series.push(&term, elements);
                    }
                }
            }
            if !is_central {
                series.push(&term, elements);
            }
        }
        series
    }

    #[inline(never)]
    fn push(&mut self, term: &SubgroupChain, elements: &ElementClasses) {
        for (height, class) in self.heights.iter_mut().zip(&elements.classes) {
            if *height == UNPLACED
                && term.order().is_multiple_of(class.order)
                && term.contains(class.representative)
            {
                *height = self.orders.len() as u8;
            }
        }
        self.orders.push(term.order());
    }

    #[inline]
    pub(super) fn height(&self, elements: &ElementClasses, x: Element) -> u8 {
        self.heights[elements.class(x) as usize]
    }

    /// The first term that holds `⟨generators⟩`.
    pub(super) fn height_of(&self, elements: &ElementClasses, generators: &[Element]) -> u8 {
        generators.iter().map(|&x| self.height(elements, x)).max().unwrap_or(0)
    }

    /// How low the elements that extend a subgroup of this height may lie. `None` if none can.
    pub(super) fn floor(&self, height: u8) -> Option<u8> {
        let i = usize::from(height);
        // A subgroup that reaches into a factor of prime order fills it.
        let floor = height + u8::from(i > 0 && is_prime(self.orders[i] / self.orders[i - 1]));
        (usize::from(floor) < self.orders.len()).then_some(floor)
    }
}
