//! Cosets, and the quotient that they form when the subgroup is normal.

use crate::{Element, Group, Permutation, Subgroup, TooLarge};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// `gH`
    Left,
    /// `Hg`
    Right,
}

/// The cosets of a subgroup, numbered in the order in which they were met.
#[derive(Clone, Debug)]
pub struct Cosets {
    representatives: Vec<Element>,
    number: Vec<u32>,
}

impl Cosets {
    pub fn representatives(&self) -> &[Element] {
        &self.representatives
    }

    /// The number of the coset that holds `x`, which must be one of those met.
    pub fn number(&self, x: Element) -> usize {
        self.number[x.index()] as usize
    }
}

/// K/N as a group of its own, which permutes the cosets.
#[derive(Clone, Debug)]
pub struct Quotient {
    pub group: Group,
    cosets: Cosets,
    /// The element of `group` for each coset.
    elements: Vec<Element>,
}

impl Quotient {
    /// The image of an element of K.
    pub fn project(&self, x: Element) -> Element {
        self.elements[self.cosets.number(x)]
    }

    /// An element of K with image `x`.
    pub fn lift(&self, x: Element) -> Element {
        self.cosets.representatives[self.group.image(x, 0) as usize]
    }
}

impl Group {
    /// The cosets of `h` that meet `elements`. Each is represented by the first of them in it.
    pub fn cosets(&self, h: &Subgroup, side: Side, elements: &[Element]) -> Cosets {
        let mut cosets =
            Cosets { representatives: Vec::new(), number: vec![u32::MAX; self.order() as usize] };
        for &g in elements {
            if cosets.number[g.index()] != u32::MAX {
                continue;
            }
            for &x in h.elements() {
                let y = if side == Side::Left { self.mul(g, x) } else { self.mul(x, g) };
                cosets.number[y.index()] = cosets.representatives.len() as u32;
            }
            cosets.representatives.push(g);
        }
        cosets
    }

    /// `k` modulo its normal subgroup `n`.
    pub fn quotient(&self, k: &Subgroup, n: &Subgroup) -> Result<Quotient, TooLarge> {
        let cosets = self.cosets(n, Side::Left, k.elements());
        let action = |&g: &Element| {
            let compose =
                |&t| if self.is_left_to_right() { self.mul(t, g) } else { self.mul(g, t) };
            Permutation::trimmed(
                cosets.representatives.iter().map(|t| cosets.number(compose(t)) as u32).collect(),
            )
        };
        let group = Self::new(&k.generators().iter().map(action).collect::<Vec<_>>())?;
        let mut elements = vec![Element::IDENTITY; cosets.representatives.len()];
        group.elements().for_each(|x| elements[group.image(x, 0) as usize] = x);
        let group = if self.is_left_to_right() { group.left_to_right() } else { group };
        Ok(Quotient { group, cosets, elements })
    }
}
