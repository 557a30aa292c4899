//! What kind of group a subgroup is.

use crate::{Element, Group, Subgroup, gcd, is_prime};

impl Group {
    /// Some `g` in `within` and `x` in `h` with `g x g⁻¹` outside `h`, if there are any.
    pub fn witness_of_non_normality(
        &self,
        h: &Subgroup,
        within: &Subgroup,
    ) -> Option<(Element, Element)> {
        let mut pairs =
            within.generators().iter().flat_map(|&g| h.generators().iter().map(move |&x| (g, x)));
        pairs.find(|&(g, x)| !h.contains(self.conjugate(x, g)))
    }

    pub fn is_normal(&self, h: &Subgroup, within: &Subgroup) -> bool {
        self.witness_of_non_normality(h, within).is_none()
    }

    pub fn is_abelian(&self, h: &Subgroup) -> bool {
        let generators = h.generators();
        generators.iter().all(|&x| generators.iter().all(|&y| self.mul(x, y) == self.mul(y, x)))
    }

    pub fn is_cyclic(&self, h: &Subgroup) -> bool {
        let lcm = |a, b| a / gcd(a, b) * b;
        self.is_abelian(h)
            && h.generators().iter().map(|&x| self.order_of(x)).fold(1, lcm) == h.order()
    }

    pub fn is_nilpotent(&self, h: &Subgroup) -> bool {
        self.lower_central_series(h).last().is_some_and(|term| term.order() == 1)
    }

    pub fn is_solvable(&self, h: &Subgroup) -> bool {
        self.derived_series(h).last().is_some_and(|term| term.order() == 1)
    }

    pub fn is_simple(&self, h: &Subgroup) -> bool {
        if self.is_abelian(h) {
            return is_prime(h.order());
        }
        // A proper normal subgroup would hold an element of prime order.
        self.derived_subgroup(h) == *h
            && (self.conjugacy_classes(h).iter())
                .filter(|class| is_prime(self.order_of(class[0])))
                .all(|class| self.normal_closure(&class[..1], h) == *h)
    }
}
