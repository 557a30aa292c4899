//! The orders of all the elements.

use std::collections::BTreeMap;

use fixedbitset::FixedBitSet;

use crate::limit_error::check_order;
use crate::{Budget, Element, Group, LimitError, Subgroup, gcd};

impl Group {
    /// Each order of an element of `h`, ascending, with the number of elements that have it.
    /// Two products for each pair of an element and a generator that is not central.
    ///
    /// # Errors
    ///
    /// If the group has more than 12,000,000 elements.
    pub async fn order_counts(
        &self,
        h: &Subgroup,
        budget: &Budget,
    ) -> Result<Vec<(u32, u32)>, LimitError> {
        check_order(self)?;
        let mut counts = BTreeMap::new();
        let count = |class: &[Element], order| {
            *counts.entry(order).or_insert(0) += class.len() as u32;
        };
        self.for_each_rational_class(h, count, budget).await;
        Ok(counts.into_iter().collect())
    }

    /// The order of each element, by index.
    pub(crate) async fn element_orders(&self, budget: &Budget) -> Vec<u32> {
        let mut orders = vec![0; self.order() as usize];
        let record = |class: &[Element], order| {
            for x in class {
                orders[x.index()] = order;
            }
        };
        self.for_each_rational_class(&Subgroup::whole(self), record, budget).await;
        orders
    }

    /// Visits each set of elements that generate conjugate cyclic subgroups of `h`, with their
    /// order. They have one cycle type in every action. The identity comes first.
    pub(crate) async fn for_each_rational_class(
        &self,
        h: &Subgroup,
        mut visit: impl FnMut(&[Element], u32),
        budget: &Budget,
    ) {
        let conjugators = self.arithmetic.conjugators(&self.non_central_generators(h, h));
        let mut seen = FixedBitSet::with_capacity(self.order() as usize);
        for &x in h.elements_async(budget).await {
            budget.spend(1).await;
            if seen.contains(x.index()) {
                continue;
            }
            let order = self.order_of(x);
            let mut class = Vec::new();
            let mut power = x;
            for exponent in 1..=order {
                if gcd(exponent, order) == 1 {
                    seen.insert(power.index());
                    class.push(power);
                }
                power = self.mul(power, x);
                budget.checkpoint().await;
            }
            let is_new = |y: Element| !seen.put(y.index());
            self.arithmetic.close_orbit(&mut class, &conjugators, is_new, budget).await;
            visit(&class, order);
        }
    }

    /// The generators of `h` that do not commute with all of `k`.
    pub(crate) fn non_central_generators(&self, h: &Subgroup, k: &Subgroup) -> Vec<Element> {
        let moves = |&g: &Element| k.generators().iter().any(|&x| self.mul(g, x) != self.mul(x, g));
        h.generators().iter().copied().filter(moves).collect()
    }
}
