//! A quotient, acting on the cosets.

use rustc_hash::{FxHashMap, FxHashSet};
use subgroup_engine::{Element, Group, Permutation, Subgroup};

use crate::lexicographic::OrderedChain;
use crate::limits::{Limit, Steps};
use crate::permutations::permutation;

/// G/N. Unlike the engine's `Quotient`, it lists neither group, and represents each coset by its
/// lexicographically first element, which is the one that people would pick.
pub struct CosetAction {
    group: Group,
    normal: OrderedChain,
    /// In lexicographic order.
    representatives: Vec<Element>,
    numbers: FxHashMap<Element, u32>,
}

impl CosetAction {
    pub fn new(group: &Group, normal: &Subgroup, steps: &mut Steps) -> Result<Self, Limit> {
        let index = (group.order() / normal.order()) as usize;
        Limit::check_degree(index as u64)?;
        let normal = OrderedChain::new(group, normal);
        steps.spend((index * group.generators().len()).saturating_mul(1 + normal.size() / 4))?;

        let mut representatives = vec![Element::IDENTITY];
        let mut seen = FxHashSet::from_iter([Element::IDENTITY]);
        let mut next = 0;
        while representatives.len() < index {
            for &g in group.generators() {
                let x = normal.first_in_coset(group, group.mul(g, representatives[next]));
                if seen.insert(x) {
                    representatives.push(x);
                }
            }
            next += 1;
        }
        let base = OrderedChain::new(group, &Subgroup::whole(group)).base();
        representatives.sort_by_cached_key(|&x| {
            base.iter().map(|&point| group.image(x, point)).collect::<Vec<_>>()
        });
        let numbers = representatives.iter().copied().zip(0..).collect();
        Ok(Self { group: group.clone(), normal, representatives, numbers })
    }

    pub fn generators(&self) -> Vec<Permutation> {
        self.group.generators().iter().map(|&g| self.project(g)).collect()
    }

    /// The coset of `g`, as an element of the quotient.
    pub fn project(&self, g: Element) -> Permutation {
        permutation(self.representatives.len() as u32, |p| {
            let product = self.group.mul(g, self.representatives[p as usize]);
            self.numbers[&self.normal.first_in_coset(&self.group, product)]
        })
    }

    /// The first element of the coset with images `x`.
    pub fn representative(&self, x: impl Fn(u32) -> u32) -> Element {
        self.representatives[x(0) as usize]
    }
}
