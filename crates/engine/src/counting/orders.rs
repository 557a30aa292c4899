//! The orders of all the elements.

use std::collections::{BTreeMap, BTreeSet};

use crate::{Budget, Element, Group, LimitError, Subgroup, lcm};

impl Group {
    /// Each order of an element of `h`, ascending, with the number of elements that have it.
    ///
    /// An abelian `h` costs a cheap subgroup for each order. Otherwise, up to 12,000,000 elements
    /// it costs two products for each pair of an element and a generator, and past that a
    /// centraliser for each conjugacy class.
    ///
    /// # Errors
    ///
    /// If `h` is not abelian, has more than 12,000,000 elements, and has more than 500 conjugacy
    /// classes or one that 5,000 random elements and their powers miss.
    pub async fn order_counts(
        &self,
        h: &Subgroup,
        budget: &Budget,
    ) -> Result<Vec<(u32, u32)>, LimitError> {
        if self.is_abelian(h) {
            return Ok(self.abelian_order_counts(h, budget).await);
        }
        let mut counts = BTreeMap::new();
        for (x, size) in self.class_sizes(h, budget).await? {
            *counts.entry(self.order_of(x)).or_insert(0) += size;
            budget.checkpoint().await;
        }
        Ok(counts.into_iter().collect())
    }

    /// The elements whose order divides d are the kernel of x ↦ xᵈ.
    async fn abelian_order_counts(&self, h: &Subgroup, budget: &Budget) -> Vec<(u32, u32)> {
        let exponent = h.generators().iter().fold(1, |n, &x| lcm(n, self.order_of(x)) as u32);
        let small = (1..=exponent.isqrt()).filter(|&d| exponent.is_multiple_of(d));
        let divisors: BTreeSet<u32> = small.flat_map(|d| [d, exponent / d]).collect();
        let mut counts: Vec<(u32, u32)> = Vec::new();
        for d in divisors {
            let powers = h.generators().iter().map(|&x| self.power(x, d.into()));
            let kernel = h.order() / Subgroup::generated(self, powers).order();
            let smaller = counts.iter().filter(|&&(order, _)| d.is_multiple_of(order));
            counts.push((d, kernel - smaller.map(|&(_, count)| count).sum::<u32>()));
            budget.checkpoint().await;
        }
        counts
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
}
