//! Ways to multiply. The search is written once against [`Arithmetic`], and each group gets the
//! fastest way that fits it. All of them number the elements as the stabiliser chain does.

mod lanes;
mod packed;
mod table;
mod words;

use std::sync::Arc;

pub(crate) use packed::Packed;
pub(crate) use table::Table;
pub(crate) use words::Words;

use crate::Element;
use crate::chain::StabiliserChain;

pub(crate) trait Arithmetic: 'static {
    /// An element in the form that multiplies fastest.
    type Value: Copy;

    fn order(&self) -> u32;
    fn value(&self, x: Element) -> Self::Value;
    fn element(&self, x: Self::Value) -> Element;
    /// `x ∘ y`.
    fn mul(&self, x: Self::Value, y: Self::Value) -> Self::Value;
    fn inverse(&self, x: Self::Value) -> Self::Value;

    /// The number of points in some faithful action, for the stabiliser chains of subgroups.
    fn degree(&self) -> u32;
    /// Points that only the identity fixes.
    fn base(&self) -> Vec<u32>;
    fn image(&self, x: Self::Value, point: u32) -> u32;

    fn identity(&self) -> Self::Value {
        self.value(Element::IDENTITY)
    }

    fn values(&self, elements: &[Element]) -> Vec<Self::Value> {
        elements.iter().map(|&x| self.value(x)).collect()
    }

    fn conjugator(&self, g: Self::Value) -> Conjugator<Self::Value> {
        Conjugator { g, inverse: self.inverse(g) }
    }

    fn conjugators(&self, elements: &[Element]) -> Vec<Conjugator<Self::Value>> {
        elements.iter().map(|&g| self.conjugator(self.value(g))).collect()
    }

    /// `g x g⁻¹`.
    #[inline(always)]
    fn conjugate(&self, x: Self::Value, by: &Conjugator<Self::Value>) -> Self::Value {
        self.mul(self.mul(by.g, x), by.inverse)
    }

    /// `g x g⁻¹` for each `x`.
    fn conjugate_all(&self, elements: &[Element], by: &Conjugator<Self::Value>) -> Vec<Element> {
        elements.iter().map(|&x| self.element(self.conjugate(self.value(x), by))).collect()
    }

    /// The commutators of each two of `generators`, whose normal closure is the derived subgroup.
    fn commutators(&self, generators: &[Self::Value]) -> Vec<Self::Value> {
        let mut commutators = Vec::new();
        for (i, &x) in generators.iter().enumerate() {
            for &y in &generators[..i] {
                commutators.push(self.mul(self.mul(x, y), self.inverse(self.mul(y, x))));
            }
        }
        commutators
    }

    /// `xⁿ`, for `n ≥ 1`.
    #[inline]
    fn power(&self, x: Self::Value, n: u32) -> Self::Value {
        (0..n.ilog2()).rev().fold(x, |power, bit| {
            let square = self.mul(power, power);
            if n >> bit & 1 == 1 { self.mul(square, x) } else { square }
        })
    }
}

/// An element beside its inverse, ready to conjugate many others.
#[derive(Clone, Copy)]
pub(crate) struct Conjugator<V> {
    pub g: V,
    pub inverse: V,
}

impl<V> Conjugator<V> {
    pub(crate) fn inverted(self) -> Self {
        Self { g: self.inverse, inverse: self.g }
    }
}

#[derive(Clone)]
pub(crate) enum AnyArithmetic {
    Table(Arc<Table>),
    Packed16(Arc<Packed<1>>),
    Packed32(Arc<Packed<2>>),
    Packed64(Arc<Packed<4>>),
    Words(Arc<Words>),
}

/// Evaluates `$body` with `$a` bound to the concrete arithmetic.
macro_rules! with_arithmetic {
    ($any:expr, $a:ident => $body:expr) => {
        match $any {
            $crate::arithmetic::AnyArithmetic::Table($a) => $body,
            $crate::arithmetic::AnyArithmetic::Packed16($a) => $body,
            $crate::arithmetic::AnyArithmetic::Packed32($a) => $body,
            $crate::arithmetic::AnyArithmetic::Packed64($a) => $body,
            $crate::arithmetic::AnyArithmetic::Words($a) => $body,
        }
    };
}
pub(crate) use with_arithmetic;

impl AnyArithmetic {
    /// Up to here a table costs less to fill than it saves, even against vector products.
    const ALWAYS_TABLE: u32 = 600;
    /// Up to here it still beats words.
    const TABLE_BEFORE_WORDS: u32 = 2048;

    pub(crate) fn fastest(chain: &Arc<StabiliserChain>, order: u32) -> Self {
        let words = Words::new(chain.clone(), order);
        let packed = || {
            None.or_else(|| Packed::new(chain).map(|p| Self::Packed16(p.into())))
                .or_else(|| Packed::new(chain).map(|p| Self::Packed32(p.into())))
                .or_else(|| Packed::new(chain).map(|p| Self::Packed64(p.into())))
        };
        match (order > Self::ALWAYS_TABLE).then(packed).flatten() {
            Some(packed) => packed,
            None if order <= Self::TABLE_BEFORE_WORDS => Self::Table(Table::new(&words).into()),
            None => Self::Words(words.into()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Permutation;
    use crate::numbers::Random;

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
        a: &impl Arithmetic,
        chain: &StabiliserChain,
        random: &mut Random,
    ) {
        for _ in 0..200 {
            let [x, y] = [(); 2].map(|()| Element(random.below(a.order())));
            let product = a.element(a.mul(a.value(x), a.value(y)));
            assert_eq!(
                chain.images(product),
                crate::permutation::compose(&chain.images(x), &chain.images(y))
            );
            let inverse = a.element(a.inverse(a.value(x)));
            assert_eq!(chain.images(inverse), crate::permutation::invert(&chain.images(x)));
        }
    }

    #[test]
    fn every_arithmetic_agrees_with_plain_composition() {
        let random = &mut Random::new(1);
        for (k, copies) in [(3, 1), (5, 3), (4, 4), (10, 1), (8, 2), (8, 4), (7, 3), (8, 8), (5, 11), (6, 40)]
        {
            let chain = random_chain(random, k, copies);
            let words = Words::new(chain.clone(), chain.order().unwrap() as u32);
            assert_multiplies_like_permutations(&words, &chain, random);
            with_arithmetic!(AnyArithmetic::fastest(&chain, words.order()), a => {
                assert_multiplies_like_permutations(&*a, &chain, random);
            });
            if k * copies <= 64 {
                assert_multiplies_like_permutations(&Packed::<4>::new(&chain).unwrap(), &chain, random);
            }
        }
    }
}
