//! Cosets, and the quotient that they form when the subgroup is normal.

use crate::backtrack::CosetSpace;
use crate::limits::MAX_LISTED_ORDER;
use crate::{Budget, Element, Group, MAX_DEGREE, Permutation, Subgroup, TooLarge};

/// Which cosets of a subgroup H are meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// `gH`
    Left,
    /// `Hg`
    Right,
}

/// The cosets of a subgroup, numbered in the order in which they were met.
#[derive(Clone, Debug)]
pub struct Cosets(Labels);

#[derive(Clone, Debug)]
enum Labels {
    /// For each element, one more than the number of its coset, or 0 if that was not met.
    Array { representatives: Vec<Element>, labels: Vec<u32> },
    /// The arithmetic's left cosets.
    Left(CosetSpace),
    /// Its right cosets, as the left cosets of the inverses.
    Right { representatives: Vec<Element>, of_inverses: CosetSpace },
}

impl Cosets {
    /// One element of each coset, by number.
    pub fn representatives(&self) -> &[Element] {
        match &self.0 {
            Labels::Array { representatives, .. } | Labels::Right { representatives, .. } => {
                representatives
            }
            Labels::Left(cosets) => &cosets.representatives,
        }
    }

    /// The number of the coset that contains `x`. It is `u32::MAX` if that coset was not met.
    /// One look-up, or for a large subgroup or group a product for each level of a chain.
    pub fn number(&self, x: Element) -> usize {
        let number = match &self.0 {
            Labels::Array { labels, .. } => labels[x.index()].checked_sub(1),
            Labels::Left(cosets) => cosets.number(x),
            Labels::Right { of_inverses, .. } => {
                of_inverses.number(of_inverses.subgroup.arithmetic.inverse(x))
            }
        };
        number.unwrap_or(u32::MAX) as usize
    }
}

/// K/N as a group of its own, which permutes the cosets.
#[derive(Clone, Debug)]
pub struct Quotient {
    /// K/N, multiplied in the same direction as K.
    pub group: Group,
    cosets: Cosets,
    /// The element of `group` for each coset.
    elements: Vec<Element>,
}

impl Quotient {
    /// The image of an element of K.
    ///
    /// # Panics
    ///
    /// If `x` is not in K.
    pub fn project(&self, x: Element) -> Element {
        self.elements[self.cosets.number(x)]
    }

    /// An element of K with image `x`. Less than a product.
    pub fn lift(&self, x: Element) -> Element {
        self.cosets.representatives()[self.group.image(x, 0) as usize]
    }
}

impl Group {
    /// The cosets of `h` that meet `elements`. Each is represented by the first of them in it.
    /// Each coset costs |H| products, and the result takes four bytes for each element of the
    /// group. If H or the group is large, each of `elements` costs a few products instead.
    pub fn cosets(&self, h: &Subgroup, side: Side, elements: &[Element]) -> Cosets {
        Budget::finish(async |budget| self.cosets_async(h, side, elements, budget).await)
    }

    /// [`cosets`](Self::cosets), with pauses.
    pub async fn cosets_async(
        &self,
        h: &Subgroup,
        side: Side,
        elements: &[Element],
        budget: &Budget,
    ) -> Cosets {
        if self.has_cosets_too_large_to_label(h) {
            return self.cosets_by_chain(h, side, elements, budget).await;
        }
        let mut representatives = Vec::new();
        let mut labels = vec![0; self.order() as usize];
        for &g in elements {
            budget.spend(1).await;
            if labels[g.index()] != 0 {
                continue;
            }
            representatives.push(g);
            for &x in h.elements_async(budget).await {
                let y = if side == Side::Left { self.mul(g, x) } else { self.mul(x, g) };
                labels[y.index()] = representatives.len() as u32;
                budget.checkpoint().await;
            }
        }
        Cosets(Labels::Array { representatives, labels })
    }

    fn has_cosets_too_large_to_label(&self, h: &Subgroup) -> bool {
        h.is_large() || self.order() > MAX_LISTED_ORDER
    }

    async fn cosets_by_chain(
        &self,
        h: &Subgroup,
        side: Side,
        elements: &[Element],
        budget: &Budget,
    ) -> Cosets {
        let is_left = (side == Side::Left) != self.is_left_to_right();
        let mut cosets = CosetSpace::empty(h.chain(self));
        for &g in elements {
            cosets.insert(if is_left { g } else { self.inverse(g) });
            budget.spend(1).await;
        }
        if is_left {
            return Cosets(Labels::Left(cosets));
        }
        let mut representatives = Vec::new();
        for &g in &cosets.representatives {
            representatives.push(self.inverse(g));
            budget.checkpoint().await;
        }
        Cosets(Labels::Right { representatives, of_inverses: cosets })
    }

    /// `k` modulo its normal subgroup `n`. Linear in |K|, or in the index if K is large, and then
    /// one [`Group::new`].
    ///
    /// # Errors
    ///
    /// If there are more than [`MAX_DEGREE`] cosets.
    ///
    /// # Panics
    ///
    /// That `n` is a normal subgroup of `k` is not checked. If it is not, the call panics or its
    /// result is meaningless.
    pub fn quotient(&self, k: &Subgroup, n: &Subgroup) -> Result<Quotient, TooLarge> {
        Budget::finish(async |budget| self.quotient_async(k, n, budget).await)
    }

    /// [`quotient`](Self::quotient), with pauses except during its [`Group::new`].
    ///
    /// # Errors
    ///
    /// If there are more than [`MAX_DEGREE`] cosets.
    pub async fn quotient_async(
        &self,
        k: &Subgroup,
        n: &Subgroup,
        budget: &Budget,
    ) -> Result<Quotient, TooLarge> {
        let index = k.order() / n.order();
        if index > MAX_DEGREE {
            return Err(TooLarge::Degree(index));
        }
        let cosets = if self.has_cosets_too_large_to_label(k) {
            Cosets(Labels::Left(
                CosetSpace::new(n.chain(self), k.generators(), index, budget).await,
            ))
        } else {
            self.cosets_async(n, Side::Left, k.elements_async(budget).await, budget).await
        };
        let mut generators = Vec::new();
        for &g in k.generators() {
            let image = |&t: &Element| cosets.number(self.arithmetic.mul(g, t)) as u32;
            let images = cosets.representatives().iter().map(image).collect();
            generators.push(Permutation::trimmed(images));
            budget.checkpoint().await;
        }
        let mut group = Self::new(&generators)?;
        if self.is_left_to_right() {
            group = group.left_to_right();
        }
        let mut elements = vec![Element::IDENTITY; cosets.representatives().len()];
        for x in group.elements() {
            elements[group.image(x, 0) as usize] = x;
            budget.spend(1).await;
        }
        Ok(Quotient { group, cosets, elements })
    }
}
