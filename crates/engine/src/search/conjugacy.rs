//! Decides whether a subgroup K is conjugate to a known representative H.
//!
//! Choose an element h of H, the *pivot*, and an element of K in the same class, the *target*. The
//! g that carry the pivot to the target form one coset of the centraliser C(h), so only that coset
//! is scanned for one with g H g⁻¹ = K. The target might be the image of another element of H, so
//! H keeps one pivot from each orbit of N(H) on its elements of that class.
//!
//! C(h) is listed as the left cosets of a subgroup that normalises H. Elements of one such coset
//! give the same conjugate, so the scan steps by the order of that subgroup, the *stride*.
//!
//! # Example
//!
//! In S₅ take H = ⟨(1 2), (3 4)⟩ and K = ⟨(2 3), (1 5)⟩. N(H) swaps the two transpositions of H, so
//! (1 2) is the only pivot. Take (2 3) as the target; t = (1 2 3) carries the pivot there. C(h) has
//! 12 elements. Suppose that its list starts with the four of H, and goes on with (3 4 5)H and
//! (3 5 4)H. Then the stride is 4, and three of the 120 elements of S₅ are tried:
//!
//! | Position | c | Where g = tc carries (3 4) |
//! |---|---|---|
//! | 0 | 1 | (1 4), not in K |
//! | 4 | (3 4 5) | (4 5), not in K |
//! | 8 | (3 5 4) | (1 5), so g H g⁻¹ = K |

use std::sync::Arc;

use fixedbitset::FixedBitSet;

use super::candidate::Candidate;
use super::classes::{ClassId, ClassRecord, Classes, Normaliser};
use super::conjugate_index::{ConjugateIndex, MIN_SHARING};
use super::element_classes::ElementClasses;
use super::scan::Scan;
use crate::Element;
use crate::arithmetic::Arithmetic;
use crate::budget::{BATCH, Budget};
use crate::listed::ListedSubgroup;

pub(super) struct Conjugacy {
    pub arithmetic: Arc<dyn Arithmetic>,
    pub elements: ElementClasses,
    index: ConjugateIndex,
    /// Scratch space, all zeros. It is taken out while in use, so a dropped future leaves it empty.
    pub class_counts: Vec<u32>,
    /// Likewise.
    pub seen: FixedBitSet,
    /// Scratch space.
    pub stabiliser: ListedSubgroup,
}

impl Conjugacy {
    pub(super) fn new(arithmetic: &Arc<dyn Arithmetic>, generators: &[Element]) -> Self {
        Self {
            arithmetic: arithmetic.clone(),
            elements: ElementClasses::new(arithmetic, generators),
            index: ConjugateIndex::default(),
            class_counts: Vec::new(),
            seen: FixedBitSet::new(),
            stabiliser: ListedSubgroup::trivial(arithmetic.order()),
        }
    }

    /// The known class of `k`, with an element that conjugates its representative to `k`.
    pub(super) async fn recognise(
        &mut self,
        classes: &Classes,
        k: Candidate<'_>,
        order: u32,
        fingerprint: u64,
        budget: &Budget,
    ) -> Option<(ClassId, Element)> {
        let mut indexed = None;
        if classes.with_fingerprint(fingerprint).nth(MIN_SHARING - 1).is_some() {
            indexed = self.index.look_up(k);
        }
        for id in indexed.into_iter().chain(classes.with_fingerprint(fingerprint)) {
            if classes.record(id).order != order {
                continue;
            }
            let Some(pivot) = classes.pivots(id).first() else {
                // A class without pivots is one normal subgroup.
                if classes.generators(id).iter().all(|&x| k.contains(x)) {
                    return Some((id, Element::IDENTITY));
                }
                continue;
            };
            let class = self.elements.class(pivot.element);
            if let Some(target) = self.find_target(k, class, budget).await
                && let Some(g) =
                    self.conjugator_onto(classes, id, target, |x| k.contains(x), budget).await
            {
                return Some((id, g));
            }
        }
        None
    }

    /// An element of `k` in the given class of elements.
    async fn find_target(&self, k: Candidate<'_>, class: u32, budget: &Budget) -> Option<Element> {
        for part in k.parts().rev() {
            for batch in part.chunks(BATCH) {
                if let Some(&target) = batch.iter().find(|&&x| self.elements.class(x) == class) {
                    return Some(target);
                }
                budget.spend(batch.len() as u64).await;
            }
        }
        None
    }

    /// An element that conjugates the representative of `id` onto K, which has the same order.
    /// `target` is an element of K in the class of the pivots.
    pub(super) async fn conjugator_onto(
        &mut self,
        classes: &Classes,
        id: ClassId,
        target: Element,
        is_in_k: impl Fn(Element) -> bool,
        budget: &Budget,
    ) -> Option<Element> {
        let arithmetic = &*self.arithmetic;
        let to_target = self.elements.conjugator(target);
        let generators = classes.generators(id);
        for &pivot in classes.pivots(id) {
            let scan = Scan::new(arithmetic, &mut self.elements, generators, pivot, budget).await;
            if let Some(position) = scan.find(0, to_target, &is_in_k, budget).await {
                return Some(scan.conjugator(arithmetic, to_target, position));
            }
        }
        None
    }

    /// Puts the conjugates of `k`, which is about to become the next class, in the index if that
    /// saves work. Returns whether it can now be found without its fingerprint.
    pub(super) fn index_if_worthwhile(
        &mut self,
        classes: &Classes,
        k: Candidate,
        record: &ClassRecord,
        normaliser: &Normaliser,
    ) -> bool {
        let length = self.arithmetic.order() / normaliser.order;
        let conjugators = &self.elements.non_central_generators;
        let sharing = classes.with_fingerprint(record.fingerprint).count();
        let products_each = u64::from(record.order) * conjugators.len() as u64;
        if !self.index.is_worth_inserting(sharing, normaliser.pivots.len(), length, products_each) {
            return false;
        }
        let id = ClassId(classes.len() as u32);
        self.index.insert(&*self.arithmetic, id, k, conjugators) == length
    }
}
