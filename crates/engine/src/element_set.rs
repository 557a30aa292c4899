//! A set of elements of one group.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashSet;

use crate::Element;
use crate::budget::count_work;
use crate::limits::MAX_LISTED_ORDER;

/// A bit for each element, except for a few elements of a very large group.
#[derive(Clone)]
pub(crate) struct ElementSet {
    /// Empty while `sparse` is in use.
    bits: FixedBitSet,
    sparse: FxHashSet<Element>,
    group_order: usize,
}

impl ElementSet {
    pub(crate) fn new(group_order: u32) -> Self {
        let bits = if group_order <= MAX_LISTED_ORDER { group_order as usize } else { 0 };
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
        if self.sparse.len() > self.group_order / 256 {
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
