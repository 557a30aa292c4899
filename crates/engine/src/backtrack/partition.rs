//! A partition of the points 0, 1, 2, …, whose parts can be joined.

use crate::Element;
use crate::arithmetic::Arithmetic;

/// Union–find. Each part is known by one of its points, its root.
#[derive(Clone, Default)]
pub(crate) struct Partition {
    parents: Vec<u32>,
    /// Right only at the roots.
    sizes: Vec<u32>,
}

impl Partition {
    /// Each point is a part of its own.
    pub(crate) fn new(points: u32) -> Self {
        Self { parents: (0..points).collect(), sizes: vec![1; points as usize] }
    }

    pub(crate) fn orbits(arithmetic: &dyn Arithmetic, generators: &[Element]) -> Self {
        let mut orbits = Self::new(arithmetic.point_count());
        for &g in generators {
            orbits.join_cycles(arithmetic, g);
        }
        orbits
    }

    #[inline]
    pub(crate) fn root(&self, mut point: u32) -> u32 {
        while self.parents[point as usize] != point {
            point = self.parents[point as usize];
        }
        point
    }

    pub(crate) fn roots(&self) -> impl Iterator<Item = u32> {
        (0..self.parents.len() as u32).filter(|&point| self.parents[point as usize] == point)
    }

    #[inline]
    pub(crate) fn size_of_part(&self, point: u32) -> u32 {
        self.sizes[self.root(point) as usize]
    }

    #[inline]
    pub(crate) fn are_together(&self, p: u32, q: u32) -> bool {
        self.root(p) == self.root(q)
    }

    /// Returns whether they were apart.
    #[inline]
    pub(crate) fn join(&mut self, p: u32, q: u32) -> bool {
        let mut larger = self.root(p) as usize;
        let mut smaller = self.root(q) as usize;
        if larger == smaller {
            return false;
        }
        if self.sizes[larger] < self.sizes[smaller] {
            std::mem::swap(&mut larger, &mut smaller);
        }
        self.parents[smaller] = larger as u32;
        self.sizes[larger] += self.sizes[smaller];
        true
    }

    /// Joins each point to its image under `g`.
    pub(crate) fn join_cycles(&mut self, arithmetic: &dyn Arithmetic, g: Element) {
        for (point, image) in (0..).zip(arithmetic.images(g)) {
            self.join(point, image);
        }
    }
}
