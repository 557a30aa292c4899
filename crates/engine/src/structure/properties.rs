//! What kind of group a subgroup is.

use crate::{Budget, Element, Group, Subgroup, is_prime, lcm};

impl Group {
    /// Some `g` in `within` and `x` in `h` with `g x g⁻¹` outside `h`, if there are any.
    /// One conjugation and one [test](Subgroup::contains) for each pair of their generators.
    pub fn witness_of_non_normality(
        &self,
        h: &Subgroup,
        within: &Subgroup,
    ) -> Option<(Element, Element)> {
        for &g in within.generators() {
            for &x in h.generators() {
                if !h.contains(self.conjugate(x, g)) {
                    return Some((g, x));
                }
            }
        }
        None
    }

    /// Whether `within` normalises `h`, at the cost of
    /// [looking for a witness](Self::witness_of_non_normality).
    pub fn is_normal(&self, h: &Subgroup, within: &Subgroup) -> bool {
        self.witness_of_non_normality(h, within).is_none()
    }

    /// Whether all elements of `h` commute. Two products for each pair of generators.
    pub fn is_abelian(&self, h: &Subgroup) -> bool {
        let generators = h.generators();
        generators.iter().all(|&x| generators.iter().all(|&y| self.mul(x, y) == self.mul(y, x)))
    }

    /// Whether one element generates `h`. Cheap.
    pub fn is_cyclic(&self, h: &Subgroup) -> bool {
        if !self.is_abelian(h) {
            return false;
        }
        let mut exponent = 1;
        for &x in h.generators() {
            exponent = lcm(exponent, self.order_of(x)) as u32;
        }
        exponent == h.order()
    }

    /// Whether the [lower central series](Self::lower_central_series) reaches 1. Cheap.
    pub fn is_nilpotent(&self, h: &Subgroup) -> bool {
        self.lower_central_series(h).last().is_some_and(|term| term.order() == 1)
    }

    /// Whether the [derived series](Self::derived_series) reaches 1. Cheap.
    pub fn is_solvable(&self, h: &Subgroup) -> bool {
        self.derived_series(h).last().is_some_and(|term| term.order() == 1)
    }

    /// Whether `h` has exactly two normal subgroups. If `h` is perfect this costs its
    /// [elements of prime order](Self::prime_order_elements_async), and otherwise it is cheap.
    pub fn is_simple(&self, h: &Subgroup) -> bool {
        Budget::finish(async |budget| self.is_simple_async(h, budget).await)
    }

    /// [`is_simple`](Self::is_simple), with pauses.
    pub async fn is_simple_async(&self, h: &Subgroup, budget: &Budget) -> bool {
        if self.is_abelian(h) {
            return is_prime(h.order());
        }
        if self.derived_subgroup(h) != *h {
            return false;
        }
        // A normal subgroup other than 1 contains an element of prime order.
        for x in self.prime_order_elements_async(h, budget).await {
            if self.normal_closure(&[x], h) != *h {
                return false;
            }
            budget.checkpoint().await;
        }
        true
    }
}
