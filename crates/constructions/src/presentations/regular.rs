//! A group that acts on itself.

use subgroup_engine::{Group, Permutation};

use crate::permutations::permutation;

/// A group multiplying its own elements, which are the points. The identity is the point 0.
pub struct Regular {
    /// Multiplication on the right.
    generators: Vec<Permutation>,
    /// For each element but the identity, the last step of a shortest path to it.
    pub(super) arrivals: Vec<Option<Arrival>>,
    /// The elements, each after the one that leads to it.
    pub(super) order: Vec<u32>,
}

#[derive(Clone, Copy)]
pub(super) struct Arrival {
    pub from: u32,
    pub generator: usize,
}

impl Regular {
    /// `generators` multiply `size` elements on the left. `None` if no group does that.
    pub fn from_left(generators: &[Permutation], size: usize) -> Option<Self> {
        // The two sides commute, so each can be had from the other in the same way.
        let mirror = Self::from_right(generators.to_vec(), size);
        if mirror.order.len() != size || Group::new(generators).ok()?.order() as usize != size {
            return None;
        }
        Some(Self::from_right(mirror.left_generators(), size))
    }

    pub(super) fn from_right(generators: Vec<Permutation>, size: usize) -> Self {
        let mut arrivals = vec![None; size];
        let mut order = vec![0];
        let mut next = 0;
        while let Some(&from) = order.get(next) {
            for (generator, s) in generators.iter().enumerate() {
                let to = s.image(from);
                if to != 0 && arrivals[to as usize].is_none() {
                    arrivals[to as usize] = Some(Arrival { from, generator });
                    order.push(to);
                }
            }
            next += 1;
        }
        Self { generators, arrivals, order }
    }

    /// Multiplication on the left by the element `index`, which is where it takes the point 0.
    pub fn element(&self, index: u32) -> Permutation {
        let mut images = vec![index; self.arrivals.len()];
        for &point in &self.order {
            if let Some(Arrival { from, generator }) = self.arrivals[point as usize] {
                images[point as usize] = self.generators[generator].image(images[from as usize]);
            }
        }
        permutation(images.len() as u32, |p| images[p as usize])
    }

    pub(super) fn left_generators(&self) -> Vec<Permutation> {
        self.generators.iter().map(|s| self.element(s.image(0))).collect()
    }
}
