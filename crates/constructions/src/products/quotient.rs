//! A quotient, acting on the cosets.

use subgroup_engine::{Cosets, Element, Group, Permutation, Side, Subgroup};

use crate::limits::Limit;
use crate::permutations::permutation;

/// G/N. Unlike the engine's `Quotient`, it numbers the cosets in a given order of G's elements, so
/// that each is represented by the element that people would pick.
pub struct CosetAction {
    group: Group,
    cosets: Cosets,
}

impl CosetAction {
    /// `listed` is all of `group`, the identity first.
    pub fn new(group: &Group, normal: &Subgroup, listed: &[Element]) -> Result<Self, Limit> {
        Limit::check_degree((group.order() / normal.order()).into())?;
        Ok(Self { group: group.clone(), cosets: group.cosets(normal, Side::Left, listed) })
    }

    pub fn generators(&self) -> Vec<Permutation> {
        self.group.generators().iter().map(|&g| self.project(g)).collect()
    }

    /// The coset of `g`, as an element of the quotient.
    pub fn project(&self, g: Element) -> Permutation {
        let representatives = self.cosets.representatives();
        permutation(representatives.len() as u32, |p| {
            self.cosets.number(self.group.mul(g, representatives[p as usize])) as u32
        })
    }

    /// The first element of the coset with images `x`.
    pub fn representative(&self, x: impl Fn(u32) -> u32) -> Element {
        self.cosets.representatives()[x(0) as usize]
    }
}
