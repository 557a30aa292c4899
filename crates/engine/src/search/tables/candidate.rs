//! A subgroup that can be tested against the known classes.

use super::section::{Coset, Section};
use crate::Element;
use crate::listed::ListedSubgroup;

#[derive(Clone, Copy)]
pub(super) enum Candidate<'a> {
    /// An extension that the search is trying.
    Cosets(&'a Section, &'a CosetUnion),
    /// A subgroup that was asked about.
    Listed(&'a ListedSubgroup),
}

impl<'a> Candidate<'a> {
    #[inline]
    pub(super) fn contains(self, x: Element) -> bool {
        match self {
            Self::Cosets(section, union) => {
                section.coset(x).is_some_and(|coset| union.contains(coset))
            }
            Self::Listed(subgroup) => subgroup.contains(x),
        }
    }

    /// The elements, in slices.
    pub(super) fn parts(self) -> impl DoubleEndedIterator<Item = &'a [Element]> {
        let count = if let Self::Cosets(_, union) = self { union.cosets().len() } else { 1 };
        (0..count).map(move |i| match self {
            Self::Cosets(section, union) => section.elements(union.cosets()[i]),
            Self::Listed(subgroup) => subgroup.elements(),
        })
    }
}

/// A subgroup between H and N(H), as a set of cosets.
#[derive(Default)]
pub(super) struct CosetUnion {
    cosets: Vec<Coset>,
    is_included: Vec<bool>,
}

impl CosetUnion {
    /// Becomes H.
    #[inline]
    pub(super) fn reset(&mut self, section: &Section) {
        for coset in self.cosets.drain(..) {
            self.is_included[coset as usize] = false;
        }
        if self.is_included.len() < section.len() as usize {
            self.is_included.resize(section.len() as usize, false);
        }
        self.insert(0);
    }

    #[inline]
    pub(super) fn insert(&mut self, coset: Coset) {
        if !self.contains(coset) {
            self.is_included[coset as usize] = true;
            self.cosets.push(coset);
        }
    }

    /// H comes first.
    pub(super) fn cosets(&self) -> &[Coset] {
        &self.cosets
    }

    #[inline]
    pub(super) fn contains(&self, coset: Coset) -> bool {
        self.is_included[coset as usize]
    }
}
