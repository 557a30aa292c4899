//! Permutations of the points 0, 1, 2, …

use std::ops::Mul;

/// A permutation that moves finitely many of the points 0, 1, 2, …
///
/// As text it is a product of disjoint cycles, with points numbered from 1 as in books and in GAP.
/// `p * q` is [`p.after(&q)`](Self::after).
///
/// ```
/// use subgroup_engine::Permutation;
///
/// let p: Permutation = "(1,2)".parse()?;
/// let q: Permutation = "(2 3)".parse()?;
/// assert_eq!(p.image(0), 1);
/// assert_eq!((p * q).to_string(), "(1,2,3)");
/// # Ok::<(), subgroup_engine::ParsePermutationError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Permutation {
    /// Ends at the last moved point, so that equal permutations compare equal.
    images: Vec<u32>,
}

impl Permutation {
    /// The permutation that sends `i` to `images[i]`, if the list is a rearrangement of `0..len`.
    /// Linear in its length.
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

    /// Where `point` is sent.
    pub fn image(&self, point: u32) -> u32 {
        self.images.get(point as usize).copied().unwrap_or(point)
    }

    /// `self ∘ first`: applies `first`, then `self`. Linear in the degree.
    pub fn after(&self, first: &Self) -> Self {
        Self::trimmed(
            (0..self.degree().max(first.degree())).map(|p| self.image(first.image(p))).collect(),
        )
    }

    /// The permutation that undoes this one. Linear in the degree.
    pub fn inverse(&self) -> Self {
        Self { images: invert(&self.images) }
    }

    pub(crate) fn images(&self, degree: u32) -> Vec<u32> {
        (0..degree).map(|p| self.image(p)).collect()
    }
}

impl Mul for &Permutation {
    type Output = Permutation;

    fn mul(self, first: Self) -> Permutation {
        self.after(first)
    }
}

impl Mul for Permutation {
    type Output = Self;

    fn mul(self, first: Self) -> Self {
        self.after(&first)
    }
}

/// `second ∘ first`, for lists of images of one length.
pub(crate) fn compose(second: &[u32], first: &[u32]) -> Vec<u32> {
    first.iter().map(|&p| second[p as usize]).collect()
}

/// Replaces each of `points` by its image.
#[inline]
pub(crate) fn move_points(images: &[u32], points: &mut [u32]) {
    for point in points {
        *point = images[*point as usize];
    }
}

pub(crate) fn invert(images: &[u32]) -> Vec<u32> {
    let mut inverse = vec![0; images.len()];
    for (point, &image) in images.iter().enumerate() {
        inverse[image as usize] = point as u32;
    }
    inverse
}
