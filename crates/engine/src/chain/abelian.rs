//! Proves the chain of an abelian group complete, in time about linear in the degree.
//!
//! Schreier's lemma needs a generator of the stabiliser for each point and generator. Where the
//! generators commute, one for each generator is enough.

use super::{Level, StabiliserChain};
use crate::permutation::{compose, invert};

impl StabiliserChain {
    pub(crate) fn is_abelian(&self) -> bool {
        let commute = |s: &[u32], t: &[u32]| {
            s.iter().zip(t).all(|(&sp, &tp)| t[sp as usize] == s[tp as usize])
        };
        self.generators.iter().all(|s| self.generators.iter().all(|t| commute(s, t)))
    }

    /// Whether the group is abelian, and the chain has all of it.
    pub(super) fn is_abelian_and_complete(&self) -> bool {
        let is_closed = |level| {
            stabiliser_generators(level, self.degree).iter_mut().all(|x| self.sift(x).is_none())
        };
        self.is_abelian() && self.levels.iter().all(is_closed)
    }
}

/// Generators of the stabiliser of the base point, in the group that the level's own generate.
///
/// The powers of each generator t carry the orbit so far to disjoint copies, until some tᵐ brings
/// it back. So a point's position in the orbit has the exponents that reach it as its digits.
fn stabiliser_generators(level: &Level, degree: u32) -> Vec<Vec<u32>> {
    let mut orbit = vec![level.base];
    let mut positions = vec![None; degree as usize];
    positions[level.base as usize] = Some(0);
    // Each earlier generator, with the length of the orbit before it.
    let mut earlier: Vec<(&[u32], usize)> = Vec::new();
    let mut stabiliser = Vec::new();
    for t in &level.generators {
        let length = orbit.len();
        let mut position = loop {
            let image = t[orbit[orbit.len() - length] as usize];
            if let Some(position) = positions[image as usize] {
                break position;
            }
            positions[image as usize] = Some(orbit.len());
            orbit.push(image);
        };
        let mut x = power(t, orbit.len() / length);
        for &(s, length) in earlier.iter().rev() {
            x = compose(&invert(&power(s, position / length)), &x);
            position %= length;
        }
        stabiliser.push(x);
        earlier.push((t, length));
    }
    stabiliser
}

fn power(images: &[u32], exponent: usize) -> Vec<u32> {
    if exponent == 0 {
        return (0..images.len() as u32).collect();
    }
    let half = power(images, exponent / 2);
    let even = compose(&half, &half);
    if exponent.is_multiple_of(2) { even } else { compose(images, &even) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numbers::Random;

    /// Turns each of some disjoint cycles by a random amount.
    fn random_rotation(lengths: &[u32], random: &mut Random) -> Vec<u32> {
        let mut images = Vec::new();
        for &length in lengths {
            let start = images.len() as u32;
            let shift = random.below(length);
            images.extend((0..length).map(|i| start + (i + shift) % length));
        }
        images
    }

    #[test]
    fn the_short_proof_agrees_with_schreiers_on_whole_and_partial_chains() {
        let random = &mut Random::new(1);
        let mut verdicts = [0, 0];
        for _ in 0..3000 {
            let lengths = [(); 4].map(|()| [2, 3, 4, 6, 8, 9, 12, 16][random.below(8) as usize]);
            let degree = lengths.iter().sum();
            let mut chain = StabiliserChain { degree, levels: Vec::new(), generators: Vec::new() };
            for _ in 0..=random.below(7) {
                let x = random_rotation(&lengths, random);
                chain.insert(x.clone()).unwrap();
                chain.generators.push(x);
            }
            let is_complete =
                chain.missing_schreier_generator(&Vec::from_iter(0..chain.degree)).is_none();
            assert_eq!(chain.is_abelian_and_complete(), is_complete, "{:?}", chain.generators);
            verdicts[usize::from(is_complete)] += 1;
        }
        assert!(verdicts.iter().all(|&count| count > 300), "{verdicts:?}");
    }
}
