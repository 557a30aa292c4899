//! The subsets of one size, in lexicographic order.

use crate::table::Index;

pub(crate) struct Subset {
    /// Ascending.
    indices: Vec<Index>,
    inside: Vec<bool>,
}

impl Subset {
    /// The first `size` of `n` elements.
    pub(crate) fn first(size: Index, n: Index) -> Self {
        Self { indices: (0..size).collect(), inside: (0..n).map(|x| x < size).collect() }
    }

    #[inline]
    pub(crate) fn indices(&self) -> &[Index] {
        &self.indices
    }

    #[inline]
    pub(crate) fn contains(&self, x: Index) -> bool {
        self.inside[usize::from(x)]
    }

    /// Steps to the next subset, and returns whether there is one.
    #[inline]
    pub(crate) fn advance(&mut self) -> bool {
        // The last index that can still grow does so, and those after it follow on consecutively.
        let slack = self.inside.len() - self.indices.len();
        let mut i = self.indices.len();
        while i > 0 && usize::from(self.indices[i - 1]) == slack + i - 1 {
            i -= 1;
        }
        if i == 0 {
            return false;
        }
        let moving = &mut self.indices[i - 1..];
        for &x in &*moving {
            self.inside[usize::from(x)] = false;
        }
        let mut next = moving[0];
        for x in moving {
            next += 1;
            *x = next;
            self.inside[usize::from(next)] = true;
        }
        true
    }
}
