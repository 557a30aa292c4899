//! A set of elements that never takes room for the whole of a very large group.

use std::collections::BTreeSet;

use fixedbitset::FixedBitSet;
use subgroup_engine::{Element, Group};

/// A bit for each element of a group of this order takes 500 kB.
const MAX_DENSE_ORDER: u32 = 4_000_000;

pub(crate) enum ElementSet {
    Dense(FixedBitSet),
    Sparse(BTreeSet<Element>),
}

impl ElementSet {
    pub(crate) fn new(group: &Group) -> Self {
        if group.order() <= MAX_DENSE_ORDER {
            Self::Dense(FixedBitSet::with_capacity(group.order() as usize))
        } else {
            Self::Sparse(BTreeSet::new())
        }
    }

    /// Making it and inserting `count` elements takes about as long as this many products.
    pub(crate) fn cost(&self, count: usize) -> u32 {
        match self {
            Self::Dense(bits) => (1 + bits.len() / 256 + count / 8) as u32,
            Self::Sparse(_) => 2 * count as u32,
        }
    }

    /// Returns whether `x` is new.
    pub(crate) fn insert(&mut self, x: Element) -> bool {
        match self {
            Self::Dense(bits) => !bits.put(x.index()),
            Self::Sparse(set) => set.insert(x),
        }
    }

    pub(crate) fn contains(&self, x: Element) -> bool {
        match self {
            Self::Dense(bits) => bits.contains(x.index()),
            Self::Sparse(set) => set.contains(&x),
        }
    }
}
