//! Subgroups made from other subgroups.

use crate::listed::ListedSubgroup;
use crate::{Budget, Element, Group, Subgroup};

impl Group {
    /// The elements of `within` that pass `test`, which must form a subgroup.
    async fn subgroup_where(
        &self,
        within: &Subgroup,
        test: impl Fn(Element) -> bool,
        budget: &Budget,
    ) -> Subgroup {
        if within.generators().iter().all(|&x| test(x)) {
            return within.clone();
        }
        let mut found = ListedSubgroup::trivial(self.order());
        for &x in within.elements_async(budget).await {
            if !found.contains(x) && test(x) {
                found.adjoin(&*self.arithmetic, x, budget).await;
            }
            budget.spend(1).await;
        }
        Subgroup::from_list(found)
    }

    /// `H ∩ K`. Linear in |H|, so pass the smaller one first.
    pub fn meet(&self, h: &Subgroup, k: &Subgroup) -> Subgroup {
        Budget::finish(async |budget| self.meet_async(h, k, budget).await)
    }

    /// [`meet`](Self::meet), with pauses.
    pub async fn meet_async(&self, h: &Subgroup, k: &Subgroup, budget: &Budget) -> Subgroup {
        self.subgroup_where(h, |x| k.contains(x), budget).await
    }

    /// `⟨H, K⟩`. Cheap.
    pub fn join(&self, h: &Subgroup, k: &Subgroup) -> Subgroup {
        Subgroup::generated(self, h.generators().iter().chain(k.generators()).copied())
    }

    /// The elements of `within` that commute with each of `elements`. Linear in the order of
    /// `within`, and at worst in the number of `elements` too.
    pub fn centraliser(&self, elements: &[Element], within: &Subgroup) -> Subgroup {
        Budget::finish(async |budget| self.centraliser_async(elements, within, budget).await)
    }

    /// [`centraliser`](Self::centraliser), with pauses.
    pub async fn centraliser_async(
        &self,
        elements: &[Element],
        within: &Subgroup,
        budget: &Budget,
    ) -> Subgroup {
        let commutes = |g| elements.iter().all(|&x| self.mul(g, x) == self.mul(x, g));
        self.subgroup_where(within, commutes, budget).await
    }

    /// The elements of `h` that commute with all of it. Linear in |H|.
    pub fn centre(&self, h: &Subgroup) -> Subgroup {
        self.centraliser(h.generators(), h)
    }

    /// [`centre`](Self::centre), with pauses.
    pub async fn centre_async(&self, h: &Subgroup, budget: &Budget) -> Subgroup {
        self.centraliser_async(h.generators(), h, budget).await
    }

    /// The `g` in `within` with `g H g⁻¹ = H`. Linear in the order of `within`.
    pub fn normaliser(&self, h: &Subgroup, within: &Subgroup) -> Subgroup {
        Budget::finish(async |budget| self.normaliser_async(h, within, budget).await)
    }

    /// [`normaliser`](Self::normaliser), with pauses.
    pub async fn normaliser_async(
        &self,
        h: &Subgroup,
        within: &Subgroup,
        budget: &Budget,
    ) -> Subgroup {
        if h.order() < within.order() && !self.is_normal(h, within) {
            // Listing H makes each of the many tests a single look-up.
            h.elements_async(budget).await;
        }
        let normalises = |g| h.generators().iter().all(|&x| h.contains(self.conjugate(x, g)));
        self.subgroup_where(within, normalises, budget).await
    }

    /// `g H g⁻¹`. Cheap.
    pub fn conjugate_subgroup(&self, h: &Subgroup, g: Element) -> Subgroup {
        Subgroup::generated(self, h.generators().iter().map(|&x| self.conjugate(x, g)))
    }

    /// The largest subgroup of `h` that `within` normalises. Linear in |H|.
    pub fn core(&self, h: &Subgroup, within: &Subgroup) -> Subgroup {
        Budget::finish(async |budget| self.core_async(h, within, budget).await)
    }

    /// [`core`](Self::core), with pauses.
    pub async fn core_async(&self, h: &Subgroup, within: &Subgroup, budget: &Budget) -> Subgroup {
        let mut core = h.clone();
        while let Some((g, _)) = self.witness_of_non_normality(&core, within) {
            let stays_inside = |x| core.contains(self.conjugate(x, g));
            core = self.subgroup_where(&core, stays_inside, budget).await;
        }
        core
    }

    /// The smallest subgroup that contains `elements` and that `within` normalises. Cheap.
    pub fn normal_closure(&self, elements: &[Element], within: &Subgroup) -> Subgroup {
        let mut closure = Subgroup::generated(self, elements.iter().copied());
        while let Some((g, x)) = self.witness_of_non_normality(&closure, within) {
            closure.adjoin(self, self.conjugate(x, g));
        }
        closure
    }

    /// `[N, H]`. That `n` is normal in `h` is assumed, not checked. Cheap.
    pub fn commutator_subgroup(&self, n: &Subgroup, h: &Subgroup) -> Subgroup {
        let mut commutators = Vec::new();
        for &x in n.generators() {
            commutators.extend(h.generators().iter().map(|&y| self.commutator(x, y)));
        }
        self.normal_closure(&commutators, h)
    }

    /// `H′ = [H, H]`. Cheap.
    pub fn derived_subgroup(&self, h: &Subgroup) -> Subgroup {
        self.commutator_subgroup(h, h)
    }
}
