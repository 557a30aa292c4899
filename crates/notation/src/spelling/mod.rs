//! The ways of writing elements. Each reads an element's label off the permutation that stands for it.

mod cosets;
mod labels;
mod matrices;
mod metacyclic;
mod permutations;
mod residues;
mod tuples;
mod words;

pub(crate) use cosets::quotient;
pub(crate) use labels::Labels;
pub(crate) use matrices::{Matrices, write_entry, write_matrix};
pub(crate) use metacyclic::Metacyclic;
pub(crate) use permutations::Permutations;
pub(crate) use residues::{Residues, Units};
use subgroup_engine::Permutation;
pub(crate) use tuples::direct_product;
pub(crate) use words::shortest_words;

use crate::Refusal;
use crate::algebra::permutation;
use crate::text::{Source, is_among};

/// A permutation, given a point at a time so that a label need not cost the whole of it.
pub(crate) type Images<'a> = &'a dyn Fn(u32) -> u32;

/// An element that was read, or `None` if it is well written but cannot lie in the group.
pub(crate) type Read = Result<Option<Permutation>, Refusal>;

/// One spelling serves a group and all its subgroups.
pub(crate) trait Spelling: Send + Sync {
    fn write(&self, x: Images) -> String;

    fn read(&self, source: &Source, text: &str) -> Read;

    /// The element with exactly this label, where labels are arbitrary text.
    fn look_up(&self, _label: &str) -> Option<Permutation> {
        None
    }

    /// The names of the points, if the elements are written as the permutations that they are.
    fn points(&self) -> Option<&[u32]> {
        None
    }

    fn is_left_to_right(&self) -> bool {
        false
    }

    fn is_additive(&self) -> bool {
        false
    }

    fn has_free_labels(&self) -> bool {
        false
    }

    fn ring_name(&self) -> Option<String> {
        None
    }

    fn quotient_of(&self) -> Option<(&crate::Notation, &subgroup_engine::Subgroup)> {
        None
    }

    /// How many quotients lie behind these elements.
    fn quotients(&self) -> usize {
        0
    }
}

pub(crate) fn is_identity_name(text: &str) -> bool {
    is_among(text, "e 1 id identity ε ι ()") || text == "I"
}

/// A group acting on itself by multiplication on one side, with the identity as the point 0.
struct Regular {
    generators: Vec<Permutation>,
    /// For each element but the identity, a generator that leads to it and the element that it leads from.
    steps: Vec<(usize, u32)>,
    /// The elements, each after the one that leads to it.
    order: Vec<u32>,
}

impl Regular {
    fn new(generators: Vec<Permutation>, size: usize) -> Self {
        let mut steps = vec![(usize::MAX, 0); size];
        let mut order = vec![0];
        let mut next = 0;
        while let Some(&x) = order.get(next) {
            for (i, y) in generators.iter().map(|s| s.image(x)).enumerate() {
                if y != 0 && steps[y as usize].0 == usize::MAX {
                    steps[y as usize] = (i, x);
                    order.push(y);
                }
            }
            next += 1;
        }
        Self { generators, steps, order }
    }

    /// The permutation that commutes with the generators and takes 0 to `x`: multiplication by `x`
    /// on the other side.
    fn opposite(&self, x: u32) -> Permutation {
        let mut images = vec![x; self.steps.len()];
        for &y in &self.order[1..] {
            let (generator, from) = self.steps[y as usize];
            images[y as usize] = self.generators[generator].image(images[from as usize]);
        }
        permutation(images.len() as u32, &|p| images[p as usize])
    }

    /// The action on the other side, by the same generators.
    fn mirrored(&self) -> Self {
        Self::new(
            self.generators.iter().map(|s| self.opposite(s.image(0))).collect(),
            self.steps.len(),
        )
    }
}
