//! The subsets of one size, in lexicographic order.

use crate::table::Place;

pub(crate) struct Subset {
    /// Ascending.
    places: Vec<Place>,
    inside: Vec<bool>,
}

impl Subset {
    /// The first `size` of `n` elements.
    pub(crate) fn first(size: Place, n: Place) -> Self {
        Self { places: (0..size).collect(), inside: (0..n).map(|x| x < size).collect() }
    }

    #[inline(always)]
    pub(crate) fn places(&self) -> &[Place] {
        &self.places
    }

    #[inline(always)]
    pub(crate) fn contains(&self, x: Place) -> bool {
        self.inside[usize::from(x)]
    }

    /// Steps to the next subset, and returns whether there is one.
    #[inline(always)]
    pub(crate) fn advance(&mut self) -> bool {
        // The last few elements may be as far on as they can be. The one before them moves, and they follow it.
        let slack = self.inside.len() - self.places.len();
        let mut i = self.places.len();
        while i > 0 && usize::from(self.places[i - 1]) == slack + i - 1 {
            i -= 1;
        }
        if i == 0 {
            return false;
        }
        let moving = &mut self.places[i - 1..];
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
