//! A finitely presented group, with a shortest word for each element.

use subgroup_engine::Permutation;

use super::regular::{Arrival, Regular};
use super::todd_coxeter::enumerate_cosets;
use super::word::Word;
use crate::limits::{Limit, Steps};
use crate::permutations::{inverted, permutation};

/// The group acts on itself, with its elements in the order of their words.
pub struct Presented {
    generators: Vec<Permutation>,
    /// The last power in each element's word.
    endings: Vec<Ending>,
}

#[derive(Clone, Copy, Default)]
struct Ending {
    /// The element that the rest of the word spells.
    stem: u32,
    generator: usize,
    exponent: u32,
}

impl Presented {
    /// The group on `rank` generators in which each of `relators` is the identity.
    pub fn new(rank: usize, relators: &[Word], steps: &mut Steps) -> Result<Self, Limit> {
        let reduced: Result<_, _> = relators.iter().map(|word| word.reduced(steps)).collect();
        let columns = enumerate_cosets(rank, reduced.map_err(|_| Limit::Cosets)?, steps)?;
        let size = columns.first().map_or(1, Vec::len);
        let on_the_right = |column: &Vec<u32>| permutation(size as u32, |p| column[p as usize]);
        let regular = Regular::from_right(columns.iter().map(on_the_right).collect(), size);
        let indices = inverted(&regular.order);

        let mut endings = vec![Ending::default()];
        let arrivals = regular.order.iter().filter_map(|&x| regular.arrivals[x as usize]);
        for Arrival { from, generator } in arrivals {
            let stem = indices[from as usize];
            let last = endings[stem as usize];
            if stem != 0 && last.generator == generator {
                endings.push(Ending { exponent: last.exponent + 1, ..last });
            } else {
                endings.push(Ending { stem, generator, exponent: 1 });
            }
        }
        let renumbered = |s: &Permutation| {
            permutation(size as u32, |p| indices[s.image(regular.order[p as usize]) as usize])
        };
        Ok(Self { generators: regular.left_generators().iter().map(renumbered).collect(), endings })
    }

    pub fn generators(&self) -> &[Permutation] {
        &self.generators
    }

    /// A shortest word without inverses for the element with images `x`, as generators with their
    /// exponents.
    pub fn word(&self, x: impl Fn(u32) -> u32) -> Vec<(usize, u32)> {
        let mut powers = Vec::new();
        let mut element = x(0);
        while element != 0 {
            let Ending { stem, generator, exponent } = self.endings[element as usize];
            powers.push((generator, exponent));
            element = stem;
        }
        powers.reverse();
        powers
    }
}
