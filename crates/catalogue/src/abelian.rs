//! The invariants of an abelian group, from its generators alone.

use subgroup_engine::{Budget, Group, Subgroup, factorise, gcd};

use crate::formula::multiply;

/// An abelian group, as its invariant factors: each is a multiple of the next.
#[derive(Default)]
pub(crate) struct Abelian(Vec<u32>);

impl Abelian {
    /// `h` must be abelian. The index of its subgroup of p-th powers is pʳ when p divides r of the
    /// factors, and repeating that on the subgroup finds the rest.
    pub(crate) async fn of(group: &Group, h: &Subgroup, budget: &Budget) -> Self {
        let mut factors = Vec::new();
        for (p, exponent) in factorise(h.order()) {
            // The q-th powers form a p-group of this order.
            let mut order = p.pow(exponent);
            let mut q = h.order() / order;
            while order > 1 {
                q *= p;
                let mut powers = Subgroup::trivial(group);
                for &x in h.generators() {
                    powers.adjoin(group, group.power(x, q.into()));
                    budget.checkpoint().await;
                }
                let rank = (order / powers.order()).ilog(p) as usize;
                factors.resize(rank.max(factors.len()), 1);
                for factor in &mut factors[..rank] {
                    *factor *= p;
                }
                order = powers.order();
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
            let common = gcd(*factor, n);
            *factor *= n / common;
            n = common;
        }
        if n > 1 {
            self.0.push(n);
        }
    }

    /// Such as `C4xC2^2`, and empty for the trivial group.
    pub(crate) fn formula(&self) -> String {
        let mut formula = String::new();
        for run in self.0.chunk_by(|m, n| m == n) {
            multiply(&mut formula, &format!("C{}", run[0]), run.len());
        }
        formula
    }
}
