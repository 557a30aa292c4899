//! A second index, for when many classes share a fingerprint, as in AGL(1, 256), where all the
//! involutions are conjugate. It maps a hash of each subgroup's set of elements to its class.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::candidate::Candidate;
use super::classes::ClassId;
use crate::Element;
use crate::arithmetic::{Arithmetic, Conjugator};
use crate::budget::count_work;
use crate::numbers::scramble;

/// Fewer classes than this with one fingerprint are simply tried in turn.
pub(super) const MIN_SHARING: usize = 4;
/// About how many products each pivot under a fingerprint adds to later tests, for each class
/// already under it.
const PRODUCTS_PER_PIVOT: u64 = 200;
/// As many as fill a table of 70 MB.
const MAX_SUBGROUPS: usize = 3_600_000;

#[derive(Default)]
pub(super) struct ConjugateIndex {
    classes: FxHashMap<u64, ClassId>,
}

/// A sum, so that the order of the elements does not matter.
fn hash(elements: &[Element]) -> u64 {
    count_work(elements.len());
    elements.iter().map(|x| scramble(x.index() as u64)).fold(0, u64::wrapping_add)
}

impl ConjugateIndex {
    /// The one indexed class that `k` could lie in.
    pub(super) fn look_up(&self, k: Candidate) -> Option<ClassId> {
        self.classes.get(&k.parts().map(hash).fold(0, u64::wrapping_add)).copied()
    }

    /// Whether indexing `length` conjugates is cheaper than filing their class under a
    /// fingerprint that `sharing` classes already have.
    pub(super) fn is_worth_inserting(
        &self,
        sharing: usize,
        pivots: usize,
        length: u32,
        products_each: u64,
    ) -> bool {
        sharing >= MIN_SHARING
            && u64::from(length) * products_each <= PRODUCTS_PER_PIVOT * (pivots * sharing) as u64
            && self.classes.len() + length as usize <= MAX_SUBGROUPS
    }

    /// Indexes the conjugates of `k`, and returns how many. If two hashes clash, some are missed.
    pub(super) fn insert(
        &mut self,
        arithmetic: &dyn Arithmetic,
        id: ClassId,
        k: Candidate,
        conjugators: &[Conjugator],
    ) -> u32 {
        let mut waiting: Vec<Vec<Element>> = vec![k.parts().flatten().copied().collect()];
        let mut count = 0;
        while let Some(member) = waiting.pop() {
            if let Entry::Vacant(entry) = self.classes.entry(hash(&member)) {
                entry.insert(id);
                waiting.extend(conjugators.iter().map(|&g| arithmetic.conjugates(&member, g)));
                count += 1;
            }
        }
        count
    }
}
