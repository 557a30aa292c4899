//! A second index, for when many classes share a fingerprint, as in AGL(1, 256), where all the
//! involutions are conjugate. It knows each member of a class by a hash of its very elements.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::classes::ClassId;
use super::conjugacy::Candidate;
use crate::Element;
use crate::arithmetic::{Conjugator, Ops};
use crate::numbers::scramble;

/// Fewer classes than this with one fingerprint are simply tried in turn.
pub(super) const CROWD: usize = 4;
/// About what one more pivot in a crowd will cost, in products, for each class already there.
const PRODUCTS_PER_PIVOT: u64 = 200;
/// What fills a table of 70 MB.
const MAX_MEMBERS: usize = 3_600_000;

#[derive(Default)]
pub(super) struct Crowds {
    classes: FxHashMap<u64, ClassId>,
}

fn hash(elements: &[Element]) -> u64 {
    elements.iter().fold(0, |sum, x| sum.wrapping_add(scramble(x.index() as u64)))
}

impl Crowds {
    /// The one indexed class that `k` could lie in.
    pub(super) fn suspect(&self, k: Candidate) -> Option<ClassId> {
        self.classes.get(&k.parts().map(hash).fold(0, u64::wrapping_add)).copied()
    }

    /// Whether it is cheaper to index a class than to add it to a crowd of this size.
    pub(super) fn is_worth_it(
        &self,
        crowd: usize,
        pivots: usize,
        length: u32,
        products_each: u64,
    ) -> bool {
        crowd >= CROWD
            && u64::from(length) * products_each <= PRODUCTS_PER_PIVOT * (pivots * crowd) as u64
            && self.classes.len() + length as usize <= MAX_MEMBERS
    }

    /// Indexes the conjugates of `k`, and returns how many. If two hashes clash, that is not all of them.
    pub(super) fn index(
        &mut self,
        a: &Ops,
        id: ClassId,
        k: Candidate,
        movers: &[Conjugator],
    ) -> u32 {
        let (mut waiting, mut count) = (vec![k.parts().flatten().copied().collect::<Vec<_>>()], 0);
        while let Some(member) = waiting.pop() {
            if let Entry::Vacant(entry) = self.classes.entry(hash(&member)) {
                entry.insert(id);
                waiting.extend(movers.iter().map(|&g| a.conjugates(&member, g)));
                count += 1;
            }
        }
        count
    }
}
