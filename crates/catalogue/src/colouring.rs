//! Colours elements so that every isomorphism keeps the colours.
//!
//! A colour is a hash of facts about an element and its neighbours. A collision only makes the colouring
//! coarser, so different colours are always a proof.

use subgroup_engine::{Element, Group, factorise};

/// Looking at every product of a class and an element is worth it up to this many.
const MAX_PAIRS: usize = 1 << 20;
const UNSEEN: u32 = u32::MAX;

/// A group on the numbers below its order, with identity 0.
pub(crate) trait Multiplication {
    fn order(&self) -> usize;
    fn generators(&self) -> Vec<usize>;
    fn mul(&self, x: usize, y: usize) -> usize;
    fn inverse(&self, x: usize) -> usize;

    fn power(&self, x: usize, n: u32) -> usize {
        (0..n.ilog2()).rev().fold(x, |power, bit| {
            let square = self.mul(power, power);
            if n >> bit & 1 == 1 { self.mul(square, x) } else { square }
        })
    }
}

impl Multiplication for Group {
    fn order(&self) -> usize {
        self.order() as usize
    }

    fn generators(&self) -> Vec<usize> {
        self.generators().iter().map(|x| x.index()).collect()
    }

    fn mul(&self, x: usize, y: usize) -> usize {
        self.mul(Element::from_index(x), Element::from_index(y)).index()
    }

    fn inverse(&self, x: usize) -> usize {
        self.inverse(Element::from_index(x)).index()
    }
}

pub(crate) struct Class {
    pub representative: usize,
    pub size: u32,
    pub colour: u64,
}

/// The conjugacy classes of a group, each with a colour.
pub(crate) struct Colouring {
    pub classes: Vec<Class>,
    class_of: Vec<u32>,
}

/// Folds `value` into `hash`, in a way that depends on their order.
pub(crate) fn mix(hash: u64, value: u64) -> u64 {
    let x = (hash.rotate_left(23) ^ value).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    x ^ x >> 29
}

impl Colouring {
    pub(crate) fn new(group: &impl Multiplication) -> Self {
        let mut colouring = Self::by_class_size(group);
        colouring.refine_by_powers(group);
        if colouring.classes.len().saturating_mul(group.order()) <= MAX_PAIRS {
            for _ in 0..2 {
                colouring.refine_by_products(group);
            }
        }
        colouring
    }

    pub(crate) fn class_of(&self, x: usize) -> usize {
        self.class_of[x] as usize
    }

    pub(crate) fn colour(&self, x: usize) -> u64 {
        self.classes[self.class_of(x)].colour
    }

    /// A hash of how many classes have each colour.
    pub(crate) fn total(&self) -> u64 {
        self.classes.iter().fold(0, |sum, class| mix(class.colour, 0).wrapping_add(sum))
    }

    fn by_class_size(group: &impl Multiplication) -> Self {
        let generators = group.generators();
        let inverses: Vec<_> = generators.iter().map(|&g| group.inverse(g)).collect();
        let (mut classes, mut class_of) = (Vec::new(), vec![UNSEEN; group.order()]);
        let mut waiting = Vec::new();
        for representative in 0..group.order() {
            if class_of[representative] != UNSEEN {
                continue;
            }
            let (number, mut size) = (classes.len() as u32, 0);
            class_of[representative] = number;
            waiting.push(representative);
            while let Some(x) = waiting.pop() {
                size += 1;
                for (&g, &inverse) in generators.iter().zip(&inverses) {
                    let y = group.mul(group.mul(g, x), inverse);
                    if std::mem::replace(&mut class_of[y], number) == UNSEEN {
                        waiting.push(y);
                    }
                }
            }
            let colour = if representative == 0 { 0 } else { size.into() };
            classes.push(Class { representative, size, colour });
        }
        Self { classes, class_of }
    }

    /// Adds the colours of an element's p-th power and p-th roots, often enough to tell its order and,
    /// in an abelian group, its height.
    fn refine_by_powers(&mut self, group: &impl Multiplication) {
        for (p, exponent) in factorise(group.order() as u32) {
            let power_map: Vec<_> = self
                .classes
                .iter()
                .map(|class| self.class_of(group.power(class.representative, p)))
                .collect();
            for _ in 0..2 * exponent {
                let mut news = vec![0u64; power_map.len()];
                for (root, &power) in power_map.iter().enumerate() {
                    news[root] = news[root].wrapping_add(mix(self.classes[power].colour, 1));
                    news[power] = news[power].wrapping_add(mix(2, self.classes[root].colour));
                }
                self.absorb(&news);
            }
        }
    }

    /// Adds what x makes with each y: the colours of some short words, and whether they are powers of x.
    fn refine_by_products(&mut self, group: &impl Multiplication) {
        let colours: Vec<_> = (0..group.order()).map(|x| self.colour(x)).collect();
        let mut logarithm = vec![0u64; group.order()];
        let mut news = Vec::new();
        for &Class { representative: x, .. } in &self.classes {
            logarithm.fill(0);
            let (mut power, mut exponent) = (x, 1);
            while logarithm[power] == 0 {
                logarithm[power] = exponent;
                (power, exponent) = (group.mul(power, x), exponent + 1);
            }
            news.push((0..group.order()).fold(0u64, |sum, y| {
                let (xy, yy) = (group.mul(x, y), group.mul(y, y));
                let commutator = group.mul(group.inverse(group.mul(y, x)), xy);
                let facts =
                    [colours[xy], colours[commutator], logarithm[commutator] << 32 | logarithm[yy]];
                sum.wrapping_add(facts.into_iter().fold(colours[y], mix))
            }));
        }
        self.absorb(&news);
    }

    fn absorb(&mut self, news: &[u64]) {
        self.classes
            .iter_mut()
            .zip(news)
            .for_each(|(class, &new)| class.colour = mix(class.colour, new));
    }
}
