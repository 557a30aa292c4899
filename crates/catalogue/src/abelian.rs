//! The invariants of an abelian group, from its generators alone.

use subgroup_engine::{Element, Group, Subgroup, factorise};

/// An abelian group, as its invariant factors: each is a multiple of the next.
#[derive(Default)]
pub(crate) struct Abelian(Vec<u32>);

impl Abelian {
    /// `h` must be abelian. The index of its subgroup of p-th powers is pʳ when p divides r of the
    /// factors, and repeating that on the subgroup finds the rest.
    pub(crate) fn of(group: &Group, h: &Subgroup) -> Self {
        let mut factors = Vec::new();
        for (p, exponent) in factorise(h.order()) {
            let (mut left, mut q) = (p.pow(exponent), h.order() / p.pow(exponent));
            while left > 1 {
                q *= p;
                let powers = h.generators().iter().map(|&x| group.power(x, q.into()));
                let mut powers = powers.filter(|&x| x != Element::IDENTITY).peekable();
                let below = if powers.peek().is_some() {
                    Subgroup::generated(group, powers).order()
                } else {
                    1
                };
                let rank = (left / below).ilog(p) as usize;
                factors.resize(rank.max(factors.len()), 1);
                factors[..rank].iter_mut().for_each(|factor| *factor *= p);
                left = below;
            }
        }
        Self(factors)
    }

    pub(crate) fn factors(&self) -> &[u32] {
        &self.0
    }

    /// Multiplies by Cₙ, using Cₘ × Cₙ ≅ C_lcm × C_gcd.
    pub(crate) fn include(&mut self, mut n: u32) {
        for factor in &mut self.0 {
            let common = subgroup_engine::gcd(*factor, n);
            *factor *= n / common;
            n = common;
        }
        self.0.extend((n > 1).then_some(n));
    }

    /// Such as `C4xC2^2`, and empty for the trivial group.
    pub(crate) fn formula(&self) -> String {
        let mut formula = String::new();
        for run in self.0.chunk_by(|m, n| m == n) {
            crate::formula::multiply(&mut formula, &format!("C{}", run[0]), run.len());
        }
        formula
    }
}
