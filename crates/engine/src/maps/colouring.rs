//! Colours elements so that every isomorphism keeps the colours.
//!
//! A colour is a hash of facts about an element and its neighbours. A collision only makes the
//! colouring coarser, so different colours are always a proof.

use crate::{Budget, Element, Group, factorise};

/// Looking at every product of a class and an element is worth it up to this many.
const MAX_PAIRS: usize = 1 << 20;

/// A group on the numbers below its order, with identity 0.
pub(super) trait Multiplication {
    fn order(&self) -> usize;
    fn number(&self, x: Element) -> usize;
    fn mul(&self, x: usize, y: usize) -> usize;
    fn inverse(&self, x: usize) -> usize;

    fn power(&self, x: usize, n: u32) -> usize {
        (1..n).fold(x, |power, _| self.mul(power, x))
    }
}

impl Multiplication for Group {
    fn order(&self) -> usize {
        self.order() as usize
    }

    fn number(&self, x: Element) -> usize {
        x.index()
    }

    fn mul(&self, x: usize, y: usize) -> usize {
        self.mul(Element::from_index(x), Element::from_index(y)).index()
    }

    fn inverse(&self, x: usize) -> usize {
        self.inverse(Element::from_index(x)).index()
    }

    fn power(&self, x: usize, n: u32) -> usize {
        self.power(Element::from_index(x), n.into()).index()
    }
}

pub(super) struct ColouredClass {
    pub representative: usize,
    colour: u64,
}

/// The conjugacy classes of a group, each with a colour.
pub(super) struct Colouring {
    pub classes: Vec<ColouredClass>,
    class_of: Vec<u32>,
}

/// Folds `value` into `hash`, in a way that depends on their order.
fn mix(hash: u64, value: u64) -> u64 {
    let x = (hash.rotate_left(23) ^ value).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    x ^ x >> 29
}

impl Colouring {
    /// Colours the conjugacy `classes` by their sizes, and then refines the colours.
    pub(super) async fn new(
        group: &impl Multiplication,
        classes: Vec<Vec<Element>>,
        budget: &Budget,
    ) -> Self {
        let mut colouring = Self { classes: Vec::new(), class_of: vec![0; group.order()] };
        for class in classes {
            for &x in &class {
                colouring.class_of[group.number(x)] = colouring.classes.len() as u32;
            }
            let representative = group.number(class[0]);
            let colour = if representative == 0 { 0 } else { class.len() as u64 };
            colouring.classes.push(ColouredClass { representative, colour });
            budget.spend(1).await;
        }
        colouring.refine_by_powers(group, budget).await;
        // Where a large group has few classes, their sizes and powers tell them apart well enough.
        let classes = colouring.classes.len();
        let is_useful = group.order() <= 255 || classes > group.order().isqrt();
        if is_useful && classes.saturating_mul(group.order()) <= MAX_PAIRS {
            for _ in 0..2 {
                colouring.refine_by_products(group, budget).await;
            }
        }
        colouring
    }

    pub(super) fn class_of(&self, x: usize) -> usize {
        self.class_of[x] as usize
    }

    pub(super) fn colour(&self, x: usize) -> u64 {
        self.classes[self.class_of(x)].colour
    }

    /// A hash of how many classes have each colour.
    pub(super) fn total(&self) -> u64 {
        self.classes.iter().fold(0, |sum, class| mix(class.colour, 0).wrapping_add(sum))
    }

    /// Adds the colours of an element's p-th power and p-th roots, often enough to tell its order
    /// and, in an abelian group, its height.
    async fn refine_by_powers(&mut self, group: &impl Multiplication, budget: &Budget) {
        for (p, exponent) in factorise(group.order() as u32) {
            let mut power_map = Vec::new();
            for class in &self.classes {
                power_map.push(self.class_of(group.power(class.representative, p)));
                budget.spend(1).await;
            }
            for _ in 0..2 * exponent {
                let mut hashes = vec![0u64; power_map.len()];
                for (root, &power) in power_map.iter().enumerate() {
                    hashes[root] = hashes[root].wrapping_add(mix(self.classes[power].colour, 1));
                    hashes[power] = hashes[power].wrapping_add(mix(2, self.classes[root].colour));
                }
                self.recolour(&hashes);
                budget.spend(hashes.len().min(MAX_PAIRS / 4) as u64).await;
            }
        }
    }

    /// Adds, for every y, the colours of xy and [x, y], and which powers of x are [x, y] and y².
    async fn refine_by_products(&mut self, group: &impl Multiplication, budget: &Budget) {
        let colours: Vec<_> = (0..group.order()).map(|x| self.colour(x)).collect();
        let mut logarithm = vec![0u64; group.order()];
        let mut hashes = Vec::new();
        for &ColouredClass { representative: x, .. } in &self.classes {
            logarithm.fill(0);
            let mut power = x;
            let mut exponent = 1;
            while logarithm[power] == 0 {
                logarithm[power] = exponent;
                power = group.mul(power, x);
                exponent += 1;
            }
            let mut sum = 0u64;
            for y in 0..group.order() {
                let xy = group.mul(x, y);
                let commutator = group.mul(group.inverse(group.mul(y, x)), xy);
                let logarithms = logarithm[commutator] << 32 | logarithm[group.mul(y, y)];
                let facts = [colours[xy], colours[commutator], logarithms];
                sum = sum.wrapping_add(facts.into_iter().fold(colours[y], mix));
            }
            hashes.push(sum);
            budget.spend(group.order() as u64).await;
        }
        self.recolour(&hashes);
    }

    /// Mixes one hash into the colour of each class.
    fn recolour(&mut self, hashes: &[u64]) {
        for (class, &hash) in self.classes.iter_mut().zip(hashes) {
            class.colour = mix(class.colour, hash);
        }
    }
}
