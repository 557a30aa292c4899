//! Ways to multiply. Each group gets the fastest representation that fits it, and the rest of
//! the engine sees only [`Arithmetic`]: a few operations, the costly ones on whole lists at a time.

mod interface;
mod lanes;
mod loops;
mod packed;
mod representation;
mod subgroup_chain;
mod subgroup_levels;
mod table;
mod words;

use std::sync::Arc;

pub(crate) use interface::{Arithmetic, Branch, Conjugator, ConjugatorList};
pub(crate) use subgroup_chain::SubgroupChain;
pub(crate) use words::Words;

use self::packed::Packed;
use self::table::Table;
use crate::chain::StabiliserChain;

/// Up to this order a table costs less to fill than it saves, even against vector products.
const ALWAYS_TABLE: u32 = 600;
/// Up to this order it still beats words.
const TABLE_BEFORE_WORDS: u32 = 2048;

pub(crate) fn fastest(chain: &Arc<StabiliserChain>, order: u32) -> Arc<dyn Arithmetic> {
    if order > ALWAYS_TABLE
        && let Some(shape) = packed::Shape::of(chain)
    {
        return match shape.degree {
            ..=16 => Arc::new(Packed::<1>::new(&shape)),
            17..=32 => Arc::new(Packed::<2>::new(&shape)),
            _ => Arc::new(Packed::<4>::new(&shape)),
        };
    }
    let words = Words::new(chain.clone(), order);
    if order <= TABLE_BEFORE_WORDS {
        return Arc::new(Table::new(&words, chain.generator_elements()));
    }
    Arc::new(words)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numbers::Random;
    use crate::permutation::{compose, invert};
    use crate::{Element, Permutation};

    /// A random element of Sₖ on each of two blocks, repeated over `copies` blocks in step.
    fn random_chain(random: &mut Random, k: u32, copies: u32) -> Arc<StabiliserChain> {
        let generator = |random: &mut Random| {
            let mut images: Vec<u32> = (0..k).collect();
            for i in 1..k {
                images.swap(i as usize, random.below(i + 1) as usize);
            }
            let shift = random.below(copies);
            let point = |p: u32| (p / k + shift) % copies * k + images[(p % k) as usize];
            Permutation::from_images((0..k * copies).map(point).collect()).unwrap()
        };
        let generators = [generator(random), generator(random), generator(random)];
        Arc::new(
            StabiliserChain::new(&generators, k * copies, &Vec::from_iter(0..k * copies)).unwrap(),
        )
    }

    fn assert_multiplies_like_permutations(
        arithmetic: &dyn Arithmetic,
        chain: &StabiliserChain,
        random: &mut Random,
    ) {
        for length in [1, 2, 300] {
            let [x, y] = [(); 2].map(|()| Element(random.below(arithmetic.order())));
            assert_eq!(
                chain.images(arithmetic.mul(x, y)),
                compose(&chain.images(x), &chain.images(y))
            );
            assert_eq!(chain.images(arithmetic.inverse(x)), invert(&chain.images(x)));
            let point = random.below(arithmetic.point_count());
            assert_eq!(arithmetic.image(x, arithmetic.preimage(x, point)), point);
            let middles: Vec<Element> =
                (0..length).map(|_| Element(random.below(arithmetic.order()))).collect();
            let mut sandwiches = middles.clone();
            arithmetic.sandwich(x, &mut sandwiches, y);
            for (z, xzy) in middles.into_iter().zip(sandwiches) {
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
