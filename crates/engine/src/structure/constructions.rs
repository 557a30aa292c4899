//! Subgroups made from other subgroups.

use crate::arithmetic::SubgroupChain;
use crate::backtrack::{Conjugacy, ElementClass, Section, intersection};
use crate::listed::ListedSubgroup;
use crate::{Budget, Element, Group, Subgroup, is_prime};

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
        let mut found = ListedSubgroup::expecting(self.order(), within.order());
        for &x in within.elements_async(budget).await {
            if !found.contains(x) && test(x) {
                found.adjoin(&*self.arithmetic, x, budget).await;
            }
            budget.spend(1).await;
        }
        Subgroup::from_list(found)
    }

    /// `H ∩ K`. Linear in |H| if that is small, and otherwise in |K| or in |H : H ∩ K|.
    pub fn meet(&self, h: &Subgroup, k: &Subgroup) -> Subgroup {
        Budget::finish(async |budget| self.meet_async(h, k, budget).await)
    }

    /// [`meet`](Self::meet), with pauses.
    pub async fn meet_async(&self, h: &Subgroup, k: &Subgroup, budget: &Budget) -> Subgroup {
        if !h.is_large() || h.is_subgroup_of(k) {
            return self.subgroup_where(h, |x| k.contains(x), budget).await;
        }
        if !k.is_large() || k.is_subgroup_of(h) {
            return self.subgroup_where(k, |x| h.contains(x), budget).await;
        }
        let trivial = Subgroup::trivial(self).chain(self);
        Subgroup::from_chain(intersection(&h.chain(self), &k.chain(self), trivial, budget).await)
    }

    /// `⟨H, K⟩`. Cheap.
    pub fn join(&self, h: &Subgroup, k: &Subgroup) -> Subgroup {
        Subgroup::generated(self, h.generators().iter().chain(k.generators()).copied())
    }

    /// The elements of `within` that commute with each of `elements`. One pass over `within`
    /// if that is small, and otherwise a backtrack search for each element.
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
        let commute = |g, x| self.mul(g, x) == self.mul(x, g);
        let mut within = within.clone();
        for &x in elements {
            if within.is_large() && !within.generators().iter().all(|&g| commute(g, x)) {
                let class = ElementClass::new(&within.chain(self), x, budget).await;
                within = Subgroup::from_chain(class.centraliser_chain());
            }
            budget.checkpoint().await;
        }
        self.subgroup_where(&within, |g| elements.iter().all(|&x| commute(g, x)), budget).await
    }

    /// The elements of `h` that commute with all of it. One [`centraliser`](Self::centraliser).
    pub fn centre(&self, h: &Subgroup) -> Subgroup {
        self.centraliser(h.generators(), h)
    }

    /// [`centre`](Self::centre), with pauses.
    pub async fn centre_async(&self, h: &Subgroup, budget: &Budget) -> Subgroup {
        self.centraliser_async(h.generators(), h, budget).await
    }

    /// The `g` in `within` with `g H g⁻¹ = H`. One pass over `within` if that is small. Otherwise
    /// a backtrack search, which lists H or its cosets, whichever are fewer.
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
        if self.is_normal(h, within) {
            return within.clone();
        }
        if within.is_large() {
            let mut conjugacy = Conjugacy::new(self.join(within, h).chain(self));
            let normaliser = conjugacy.normaliser_chain(&h.chain(self), budget).await;
            return self.meet_async(&Subgroup::from_chain(normaliser), within, budget).await;
        }
        if h.order() < within.order() {
            // Listing H makes each of the many tests a single look-up.
            h.elements_async(budget).await;
        }
        let normalises = |g| h.generators().iter().all(|&x| h.contains(self.conjugate(x, g)));
        self.subgroup_where(within, normalises, budget).await
    }

    /// A Sylow `p`-subgroup of `h`. It costs a [`normaliser`](Self::normaliser) for each factor `p`
    /// of the order, and never lists a large `h`.
    ///
    /// # Panics
    ///
    /// If `p` is not prime.
    pub async fn sylow_subgroup_async(&self, h: &Subgroup, p: u32, budget: &Budget) -> Subgroup {
        assert!(is_prime(p), "{p} is not prime");
        let conjugacy = &mut Conjugacy::new(h.chain(self));
        let trivial = SubgroupChain::trivial(&self.arithmetic);
        let section = Section::new(trivial, h.generators(), h.order());
        let (sylow, _) = section.sylow_subgroup(conjugacy, p, budget).await;
        Subgroup::of_order(self, sylow.generators.clone(), sylow.order())
    }

    /// `g H g⁻¹`. Cheap.
    pub fn conjugate_subgroup(&self, h: &Subgroup, g: Element) -> Subgroup {
        Subgroup::generated(self, h.generators().iter().map(|&x| self.conjugate(x, g)))
    }

    /// The largest subgroup of `h` that `within` normalises. A few [`meet`](Self::meet)s.
    pub fn core(&self, h: &Subgroup, within: &Subgroup) -> Subgroup {
        Budget::finish(async |budget| self.core_async(h, within, budget).await)
    }

    /// [`core`](Self::core), with pauses.
    pub async fn core_async(&self, h: &Subgroup, within: &Subgroup, budget: &Budget) -> Subgroup {
        let mut core = h.clone();
        while let Some((g, _)) = self.witness_of_non_normality(&core, within) {
            if core.is_large() {
                core = self.meet_async(&core, &self.conjugate_subgroup(&core, g), budget).await;
            } else {
                let stays_inside = |x| core.contains(self.conjugate(x, g));
                core = self.subgroup_where(&core, stays_inside, budget).await;
            }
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
