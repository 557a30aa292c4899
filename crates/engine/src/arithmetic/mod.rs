//! Ways to multiply. Each group gets the fastest representation that fits it, and the rest of
//! the engine sees only [`Arithmetic`]: a few operations, the costly ones on whole lists at a time.

mod lanes;
mod packed;
mod representation;
mod subgroup_chain;
mod table;
mod words;

use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

pub(crate) use subgroup_chain::SubgroupChain;
pub(crate) use words::Words;

use self::packed::Packed;
use self::subgroup_chain::Levels;
use self::table::Table;
use crate::Element;
use crate::chain::StabiliserChain;

/// Products go right to left, and elements are numbered as the stabiliser chain numbers them.
pub(crate) trait Arithmetic: Send + Sync {
    fn order(&self) -> u32;
    fn mul(&self, x: Element, y: Element) -> Element;
    fn inverse(&self, x: Element) -> Element;
    /// `xⁿ`, for `n ≥ 1`.
    fn power(&self, x: Element, n: u32) -> Element;
    /// Replaces each `x` by `left x right`.
    fn sandwich(&self, left: Element, elements: &mut [Element], right: Element);
    fn conjugators(self: Arc<Self>, elements: &[Element]) -> Rc<dyn Conjugators>;
    /// The stabiliser chain of the trivial subgroup.
    fn levels(self: Arc<Self>) -> Box<dyn Levels>;
}

/// A list of elements, held in the form in which they conjugate fastest.
pub(crate) trait Conjugators {
    /// The first place `from`, `from + stride`, … whose `c` puts every `(g c) x (g c)⁻¹` inside.
    fn find(
        &self,
        from: usize,
        stride: usize,
        g: Conjugator,
        xs: &[Element],
        is_inside: &dyn Fn(Element) -> bool,
    ) -> Option<usize>;
}

/// An element beside its inverse, ready to conjugate many others.
#[derive(Clone, Copy)]
pub(crate) struct Conjugator {
    pub g: Element,
    pub inverse: Element,
}

impl Conjugator {
    pub(crate) fn inverted(self) -> Self {
        Self { g: self.inverse, inverse: self.g }
    }
}

pub(crate) type Ops = dyn Arithmetic;

impl Ops {
    pub(crate) fn conjugator(&self, g: Element) -> Conjugator {
        Conjugator { g, inverse: self.inverse(g) }
    }

    /// Replaces each `x` by `t x`.
    pub(crate) fn translate(&self, t: Element, elements: &mut [Element]) {
        self.sandwich(t, elements, Element::IDENTITY);
    }

    /// `g x g⁻¹`.
    pub(crate) fn conjugate(&self, mut x: Element, by: Conjugator) -> Element {
        self.sandwich(by.g, std::slice::from_mut(&mut x), by.inverse);
        x
    }

    #[inline(never)]
    pub(crate) fn conjugates(&self, elements: &[Element], by: Conjugator) -> Vec<Element> {
        let mut conjugates = elements.to_vec();
        self.sandwich(by.g, &mut conjugates, by.inverse);
        conjugates
    }

    #[inline(never)]
    pub(crate) fn movers(&self, elements: &[Element]) -> Vec<Conjugator> {
        elements.iter().map(|&g| self.conjugator(g)).collect()
    }

    /// The commutators of each of `xs` with each of `ys`.
    #[inline(never)]
    pub(crate) fn commutators(&self, xs: &[Element], ys: &[Element]) -> Vec<Element> {
        let mut commutators = Vec::new();
        for &x in xs {
            for &y in ys {
                let (xy, yx) = (self.mul(x, y), self.mul(y, x));
                commutators.extend((xy != yx).then(|| self.mul(xy, self.inverse(yx))));
            }
        }
        commutators
    }

    /// Appends those conjugates of a part of `list` that `is_new` accepts.
    #[inline]
    pub(crate) fn push_conjugates(
        &self,
        list: &mut Vec<Element>,
        part: Range<usize>,
        by: Conjugator,
        mut is_new: impl FnMut(Element) -> bool,
    ) {
        let start = list.len();
        list.extend_from_within(part);
        self.sandwich(by.g, &mut list[start..], by.inverse);
        // Without a branch, so that the cache misses of `is_new` overlap.
        let mut end = start;
        for next in start..list.len() {
            list[end] = list[next];
            end += usize::from(is_new(list[next]));
        }
        list.truncate(end);
    }

    /// Extends `orbit` by its conjugates under `movers`, keeping those that `is_new` accepts.
    #[inline]
    pub(crate) fn close_orbit(
        &self,
        orbit: &mut Vec<Element>,
        movers: &[Conjugator],
        mut is_new: impl FnMut(Element) -> bool,
    ) {
        let mut done = 0;
        while done < orbit.len() {
            let frontier = done..orbit.len();
            done = orbit.len();
            for mover in movers {
                self.push_conjugates(orbit, frontier.clone(), *mover, &mut is_new);
            }
        }
    }
}

/// Up to this order a table costs less to fill than it saves, even against vector products.
const ALWAYS_TABLE: u32 = 600;
/// Up to this order it still beats words.
const TABLE_BEFORE_WORDS: u32 = 2048;

pub(crate) fn fastest(chain: &Arc<StabiliserChain>, order: u32) -> Arc<dyn Arithmetic> {
    let words = || Words::new(chain.clone(), order);
    match (order > ALWAYS_TABLE).then(|| packed::Shape::of(chain)).flatten() {
        Some(shape) if shape.fits::<1>() => Arc::new(Packed::<1>::new(&shape)),
        Some(shape) if shape.fits::<2>() => Arc::new(Packed::<2>::new(&shape)),
        Some(shape) if shape.fits::<4>() => Arc::new(Packed::<4>::new(&shape)),
        _ if order <= TABLE_BEFORE_WORDS => Arc::new(Table::new(&words())),
        _ => Arc::new(words()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Permutation;
    use crate::numbers::Random;
    use crate::permutation::{compose, invert};

    /// A random element of Sₖ on each of two blocks, repeated over `copies` blocks in step.
    fn random_chain(random: &mut Random, k: u32, copies: u32) -> Arc<StabiliserChain> {
        let generator = |random: &mut Random| {
            let mut images: Vec<u32> = (0..k).collect();
            (1..k).for_each(|i| images.swap(i as usize, random.below(i + 1) as usize));
            let shift = random.below(copies);
            let point = |p: u32| (p / k + shift) % copies * k + images[(p % k) as usize];
            Permutation::from_images((0..k * copies).map(point).collect()).unwrap()
        };
        let generators = [generator(random), generator(random), generator(random)];
        Arc::new(StabiliserChain::new(&generators, k * copies).unwrap())
    }

    fn assert_multiplies_like_permutations(
        a: &dyn Arithmetic,
        chain: &StabiliserChain,
        random: &mut Random,
    ) {
        for length in [1, 2, 300] {
            let [x, y] = [(); 2].map(|()| Element(random.below(a.order())));
            assert_eq!(chain.images(a.mul(x, y)), compose(&chain.images(x), &chain.images(y)));
            assert_eq!(chain.images(a.inverse(x)), invert(&chain.images(x)));
            let fillings: Vec<Element> =
                (0..length).map(|_| Element(random.below(a.order()))).collect();
            let mut sandwiches = fillings.clone();
            a.sandwich(x, &mut sandwiches, y);
            for (z, xzy) in fillings.into_iter().zip(sandwiches) {
                assert_eq!(
                    chain.images(xzy),
                    compose(&chain.images(x), &compose(&chain.images(z), &chain.images(y)))
                );
            }
        }
    }

    #[test]
    fn every_arithmetic_agrees_with_plain_composition() {
        let random = &mut Random::new(1);
        for (k, copies) in
            [(3, 1), (5, 3), (4, 4), (10, 1), (8, 2), (8, 4), (7, 3), (8, 8), (5, 11), (6, 40)]
        {
            let chain = random_chain(random, k, copies);
            let order = chain.order().unwrap() as u32;
            assert_multiplies_like_permutations(&Words::new(chain.clone(), order), &chain, random);
            assert_multiplies_like_permutations(&*fastest(&chain, order), &chain, random);
            if k * copies <= 64 {
                assert_multiplies_like_permutations(
                    &Packed::<4>::new(&packed::Shape::of(&chain).unwrap()),
                    &chain,
                    random,
                );
            }
        }
    }
}
