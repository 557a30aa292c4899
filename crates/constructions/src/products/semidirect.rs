//! The ways in which one cyclic group can act on another.

use subgroup_engine::gcd;

use crate::limits::{Limit, Steps};
use crate::modular::power_mod;

/// The products Cₘ ⋊ Cₙ, in each of which bab⁻¹ = aᵏ for some k.
#[derive(Clone, Copy)]
pub struct CyclicExtension {
    m: u32,
    n: u64,
}

impl CyclicExtension {
    pub fn new(m: u64, n: u64, steps: &mut Steps) -> Result<Self, Limit> {
        Limit::check_degree(m)?;
        steps.spend(100 * m as usize)?;
        Ok(Self { m: m as u32, n })
    }

    pub fn is_action(self, k: u32) -> bool {
        power_mod(k, self.n, self.m) == 1 % self.m
    }

    /// The least k for each group ⟨k⟩ ≠ 1 of automorphisms of Cₘ that Cₙ maps onto. Two that
    /// generate the same group give the same product, since they differ by a change of b.
    pub fn actions(self) -> Vec<u32> {
        let mut is_met = vec![false; self.m as usize];
        let mut actions = Vec::new();
        for k in (2..self.m).filter(|&k| self.is_action(k)) {
            if is_met[k as usize] {
                continue;
            }
            actions.push(k);
            let powers: Vec<u32> =
                (1..).map(|j| power_mod(k, j, self.m)).take_while(|&power| power != 1).collect();
            let order = powers.len() as u32 + 1;
            for (&power, j) in powers.iter().zip(1..) {
                if gcd(j, order) == 1 {
                    is_met[power as usize] = true;
                }
            }
        }
        actions
    }

    /// Whether the different [`Self::actions`] give non-isomorphic groups. They do when m and n are
    /// coprime, and GAP's `IdGroup` confirms it for the small cases that it can name.
    pub fn are_known_to_differ(self) -> bool {
        let Self { m, n } = self;
        let order = u64::from(m).saturating_mul(n);
        let is_coprime = gcd(m, (n % u64::from(m)) as u32) == 1;
        is_coprime || (m <= 100 && order <= 1000 && order != 512)
    }
}
