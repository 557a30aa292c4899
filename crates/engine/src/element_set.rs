//! A set of elements of one group.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashSet;

use crate::Element;
use crate::budget::count_work;
use crate::limits::MAX_LISTED_ORDER;

/// A set with less than this share of the group is kept in a hash table, if it starts as one.
const SPARSE_SHARE: usize = 256;
/// Up to this order, clearing a bit for each element costs less than hashing a few.
const ALWAYS_BITS: u32 = 1 << 18;

/// A bit for each element, except for a few elements of a large group.
#[derive(Clone)]
pub(crate) struct ElementSet {
    /// Empty while `sparse` is in use.
    bits: FixedBitSet,
    sparse: FxHashSet<Element>,
    group_order: usize,
}

impl ElementSet {
    /// For use again and again.
    pub(crate) fn new(group_order: u32) -> Self {
        Self::starting_with_bits(group_order, group_order <= MAX_LISTED_ORDER)
    }

    /// For use once, with about this many elements.
    pub(crate) fn expecting(group_order: u32, count: u32) -> Self {
        let is_dense = count as usize > group_order as usize / SPARSE_SHARE;
        Self::starting_with_bits(group_order, group_order <= ALWAYS_BITS || is_dense)
    }

    fn starting_with_bits(group_order: u32, has_bits: bool) -> Self {
        let bits = if has_bits { group_order as usize } else { 0 };
        Self {
            bits: FixedBitSet::with_capacity(bits),
            sparse: FxHashSet::default(),
            group_order: group_order as usize,
        }
    }

    pub(crate) fn full(group_order: u32) -> Self {
        let mut set = Self::new(group_order);
        set.bits.grow(set.group_order);
        set.bits.insert_range(..);
        set
    }

    #[inline]
    pub(crate) fn contains(&self, x: Element) -> bool {
        if x.index() < self.bits.len() {
            return self.bits.contains(x.index());
        }
        self.sparse.contains(&x)
    }

    /// Returns whether `x` is new.
    #[inline]
    pub(crate) fn insert(&mut self, x: Element) -> bool {
        if x.index() < self.bits.len() {
            return !self.bits.put(x.index());
        }
        self.insert_sparsely(x)
    }

    #[inline(never)]
    fn insert_sparsely(&mut self, x: Element) -> bool {
        let is_new = self.sparse.insert(x);
        if self.sparse.len() > self.group_order / SPARSE_SHARE {
            self.bits.grow(self.group_order);
            self.bits.extend(std::mem::take(&mut self.sparse).into_iter().map(Element::index));
        }
        is_new
    }

    #[inline]
    pub(crate) fn extend(&mut self, elements: &[Element]) {
        for &x in elements {
            self.insert(x);
        }
    }

    /// Empties the set, which has no more than `elements`.
    pub(crate) fn clear(&mut self, elements: &[Element]) {
        let words = self.bits.len() / 64;
        count_work(elements.len().min(words));
        self.sparse.clear();
        if elements.len() > words {
            self.bits.clear();
        } else {
            for x in elements {
                self.bits.remove(x.index());
            }
        }
    }
}
