//! The mathematics that turns a description of a group into permutations. Nothing here reads text.

mod lexicographic;
mod matrix;
mod ring;
mod todd_coxeter;
mod word;

pub(crate) use lexicographic::lexicographic_order;
pub(crate) use matrix::{Matrix, Orbit};
pub(crate) use ring::{Ring, power_mod, unit_generators};
use subgroup_engine::Permutation;
pub(crate) use todd_coxeter::enumerate_cosets;
pub(crate) use word::{FreeGroup, Moves, Word, multiply_out};

/// The permutation of `0..degree` that `image` is known to be.
pub(crate) fn permutation(degree: u32, image: &dyn Fn(u32) -> u32) -> Permutation {
    Permutation::from_images((0..degree).map(image).collect()).expect("a group acts by bijections")
}

/// The cycle through `0..degree`.
pub(crate) fn rotation(degree: u32) -> Permutation {
    permutation(degree, &|p| (p + 1) % degree)
}

/// `x`, moved along to act on the points from `offset`.
pub(crate) fn shifted(x: &Permutation, offset: u32) -> Permutation {
    permutation(offset + x.degree(), &|p| p.checked_sub(offset).map_or(p, |p| offset + x.image(p)))
}

/// The indices `0..count` in the order of their keys. Every sort goes through here, so that the
/// download has one copy.
pub(crate) fn sorted_by(count: usize, key: &dyn Fn(usize) -> u32) -> Vec<u32> {
    let mut keyed: Vec<u64> = (0..count).map(|i| u64::from(key(i)) << 32 | i as u64).collect();
    keyed.sort_unstable();
    keyed.into_iter().map(|pair| pair as u32).collect()
}

/// The different values, ascending.
pub(crate) fn distinct(values: &[u32]) -> Vec<u32> {
    let mut sorted: Vec<u32> =
        sorted_by(values.len(), &|i| values[i]).iter().map(|&i| values[i as usize]).collect();
    sorted.dedup();
    sorted
}

/// The inverse of a list of images.
pub(crate) fn inverted(images: &[u32]) -> Vec<u32> {
    let mut inverse = vec![0; images.len()];
    images.iter().zip(0..).for_each(|(&image, point)| inverse[image as usize] = point);
    inverse
}
