//! Subgroups made from other subgroups.

use fixedbitset::FixedBitSet;

use crate::{Element, Group, Subgroup, factorise};

impl Group {
    /// The elements of `within` that pass `test`, which must be a subgroup.
    fn such_that(&self, within: &Subgroup, test: impl Fn(Element) -> bool) -> Subgroup {
        if within.generators().iter().all(|&x| test(x)) {
            return within.clone();
        }
        let mut found = Subgroup::trivial(self);
        for &x in within.elements() {
            if !found.contains(x) && test(x) {
                found.adjoin(self, x);
            }
        }
        found
    }

    pub fn meet(&self, h: &Subgroup, k: &Subgroup) -> Subgroup {
        self.such_that(h, |x| k.contains(x))
    }

    pub fn join(&self, h: &Subgroup, k: &Subgroup) -> Subgroup {
        Subgroup::generated(self, h.generators().iter().chain(k.generators()).copied())
    }

    /// The elements of `within` that commute with each of `elements`.
    pub fn centraliser(&self, elements: &[Element], within: &Subgroup) -> Subgroup {
        self.such_that(within, |g| elements.iter().all(|&x| self.mul(g, x) == self.mul(x, g)))
    }

    pub fn centre(&self, h: &Subgroup) -> Subgroup {
        self.centraliser(h.generators(), h)
    }

    pub fn normaliser(&self, h: &Subgroup, within: &Subgroup) -> Subgroup {
        self.such_that(within, |g| h.generators().iter().all(|&x| h.contains(self.conjugate(x, g))))
    }

    /// `g H g⁻¹`.
    pub fn conjugate_subgroup(&self, h: &Subgroup, g: Element) -> Subgroup {
        Subgroup::generated(self, h.generators().iter().map(|&x| self.conjugate(x, g)))
    }

    /// The largest subgroup of `h` that `within` normalises.
    pub fn core(&self, h: &Subgroup, within: &Subgroup) -> Subgroup {
        let mut core = h.clone();
        while let Some((g, _)) = self.witness_of_non_normality(&core, within) {
            core = self.such_that(&core, |x| core.contains(self.conjugate(x, g)));
        }
        core
    }

    /// The smallest subgroup that holds `elements` and that `within` normalises.
    pub fn normal_closure(&self, elements: &[Element], within: &Subgroup) -> Subgroup {
        let mut closure = Subgroup::generated(self, elements.iter().copied());
        while let Some((g, x)) = self.witness_of_non_normality(&closure, within) {
            closure.adjoin(self, self.conjugate(x, g));
        }
        closure
    }

    /// `[N, H]`, for `n` normal in `h`.
    pub fn commutator_subgroup(&self, n: &Subgroup, h: &Subgroup) -> Subgroup {
        let pairs =
            n.generators().iter().flat_map(|&x| h.generators().iter().map(move |&y| (x, y)));
        self.normal_closure(&pairs.map(|(x, y)| self.commutator(x, y)).collect::<Vec<_>>(), h)
    }

    pub fn derived_subgroup(&self, h: &Subgroup) -> Subgroup {
        self.commutator_subgroup(h, h)
    }

    /// H, H′, H″, … down to the first term that repeats.
    pub fn derived_series(&self, h: &Subgroup) -> Vec<Subgroup> {
        descend(h, |term| self.derived_subgroup(term))
    }

    /// H, [H, H], [[H, H], H], … down to the first term that repeats.
    pub fn lower_central_series(&self, h: &Subgroup) -> Vec<Subgroup> {
        descend(h, |term| self.commutator_subgroup(term, h))
    }

    /// From `h` down to 1, each term a maximal normal subgroup of the one before.
    pub fn composition_series(&self, h: &Subgroup) -> Vec<Subgroup> {
        descend(h, |term| self.maximal_normal_subgroup(term))
    }

    fn maximal_normal_subgroup(&self, h: &Subgroup) -> Subgroup {
        let mut n = self.derived_subgroup(h);
        if let Some(&(p, _)) = factorise(h.order() / n.order()).first() {
            // Modulo the p-th powers too, what is left is a vector space: take a hyperplane.
            for x in h
                .generators()
                .iter()
                .map(|&x| self.power(x, p.into()))
                .chain(h.generators().iter().copied())
            {
                if h.order() / n.order() > p {
                    n.adjoin(self, x);
                }
            }
            return n;
        }
        self.conjugacy_classes(h).iter().fold(Subgroup::trivial(self), |n, class| {
            let larger = self.normal_closure(&[n.generators(), &class[..1]].concat(), h);
            if larger.order() < h.order() { larger } else { n }
        })
    }

    /// The conjugacy classes of the elements of `h`, under `h`. The identity's comes first.
    pub fn conjugacy_classes(&self, h: &Subgroup) -> Vec<Vec<Element>> {
        let conjugators: Vec<_> = h.generators().iter().map(|&g| (g, self.inverse(g))).collect();
        let mut seen = FixedBitSet::with_capacity(self.order() as usize);
        let mut classes = Vec::new();
        for &start in h.elements() {
            if seen.put(start.index()) {
                continue;
            }
            let mut class = vec![start];
            let mut next = 0;
            while let Some(&x) = class.get(next) {
                let conjugates =
                    conjugators.iter().map(|&(g, inverse)| self.mul(self.mul(g, x), inverse));
                class.extend(conjugates.filter(|y| !seen.put(y.index())));
                next += 1;
            }
            classes.push(class);
        }
        classes
    }
}

fn descend(top: &Subgroup, step: impl Fn(&Subgroup) -> Subgroup) -> Vec<Subgroup> {
    std::iter::successors(Some(top.clone()), |term| Some(step(term)).filter(|next| next != term))
        .collect()
}
