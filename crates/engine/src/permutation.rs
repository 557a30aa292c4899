//! Permutations of the points 0, 1, 2, …

/// A permutation that moves finitely many of the points 0, 1, 2, …
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Permutation {
    /// Ends at the last moved point, so that equal permutations compare equal.
    images: Vec<u32>,
}

impl Permutation {
    /// The permutation that sends `i` to `images[i]`, if the list is a rearrangement of `0..len`.
    pub fn from_images(images: Vec<u32>) -> Option<Self> {
        let mut seen = vec![false; images.len()];
        for &image in &images {
            if std::mem::replace(seen.get_mut(image as usize)?, true) {
                return None;
            }
        }
        Some(Self::trimmed(images))
    }

    pub(crate) fn trimmed(mut images: Vec<u32>) -> Self {
        while images.last().is_some_and(|&last| last as usize + 1 == images.len()) {
            images.pop();
        }
        Self { images }
    }

    /// One more than the largest moved point; 0 for the identity, which is the default.
    pub fn degree(&self) -> u32 {
        self.images.len() as u32
    }

    pub fn image(&self, point: u32) -> u32 {
        self.images.get(point as usize).copied().unwrap_or(point)
    }

    /// `self ∘ first`: applies `first`, then `self`.
    pub fn after(&self, first: &Self) -> Self {
        Self::trimmed(
            (0..self.degree().max(first.degree())).map(|p| self.image(first.image(p))).collect(),
        )
    }

    pub fn inverse(&self) -> Self {
        Self { images: invert(&self.images) }
    }

    /// The cycles of length 2 or more, each starting at its least point, in order of that point.
    pub fn cycles(&self) -> Vec<Vec<u32>> {
        let mut seen = vec![false; self.images.len()];
        let mut cycles = Vec::new();
        for start in (0..self.degree()).filter(|&p| self.image(p) != p) {
            let mut cycle = Vec::new();
            let mut point = start;
            while !std::mem::replace(&mut seen[point as usize], true) {
                cycle.push(point);
                point = self.image(point);
            }
            if !cycle.is_empty() {
                cycles.push(cycle);
            }
        }
        cycles
    }

    pub(crate) fn images(&self, degree: u32) -> Vec<u32> {
        (0..degree).map(|p| self.image(p)).collect()
    }
}

/// `second ∘ first`, for lists of images of one length.
#[inline(never)]
pub(crate) fn compose(second: &[u32], first: &[u32]) -> Vec<u32> {
    first.iter().map(|&p| second[p as usize]).collect()
}

#[inline(never)]
pub(crate) fn invert(images: &[u32]) -> Vec<u32> {
    let mut inverse = vec![0; images.len()];
    for (point, &image) in images.iter().enumerate() {
        inverse[image as usize] = point as u32;
    }
    inverse
}
