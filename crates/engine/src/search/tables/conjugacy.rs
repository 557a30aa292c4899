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
use rustc_hash::FxHashMap;

use super::candidate::Candidate;
use super::element_classes::ElementClasses;
use super::scan::Scan;
use crate::Element;
use crate::arithmetic::{Arithmetic, SubgroupChain};
use crate::budget::{BATCH, Budget};
use crate::listed::ListedSubgroup;
use crate::search::classes::{ClassId, Classes, Pivot};
use crate::search::profiles::{PivotClass, Profiles};

pub(super) struct Conjugacy {
    pub arithmetic: Arc<dyn Arithmetic>,
    pub elements: ElementClasses,
    pub profiles: Profiles,
    /// For each class of pivots, how many positions have been scanned in vain.
    wasted: FxHashMap<u32, u64>,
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
            profiles: Profiles::new(),
            wasted: FxHashMap::default(),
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
        if self.needs_profiles(classes, fingerprint) {
            return Box::pin(self.recognise_by_profile(classes, k, order, fingerprint, budget))
                .await;
        }
        for id in classes.with_fingerprint(fingerprint) {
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
            let Some(target) = self.find_target(k, class, budget).await else { continue };
            let h = (classes.generators(id), classes.pivots(id));
            if let Some(g) = self.conjugator_onto(h, target, |x| k.contains(x), budget).await {
                return Some((id, g));
            }
        }
        None
    }

    #[inline]
    pub(super) fn needs_profiles(&self, classes: &Classes, fingerprint: u64) -> bool {
        let pivot_count = |id| match classes.pivots(id) {
            pivots @ [first, ..] if self.scans_are_wasteful(first.element) => {
                // Then two pivots are enough.
                pivots.len().saturating_mul(self.profiles.min_pivots.div_ceil(2))
            }
            pivots => pivots.len(),
        };
        self.profiles.are_needed(classes, fingerprint, pivot_count)
    }

    /// Whether the scans that failed in this class have cost more than profiles ever can.
    pub(super) fn scans_are_wasteful(&self, pivot: Element) -> bool {
        let wasted = self.wasted.get(&self.elements.class(pivot));
        wasted.is_some_and(|&wasted| wasted > u64::from(self.arithmetic.order()))
    }

    pub(super) fn note_failed_scan(&mut self, scan: &Scan, target: Element) {
        let positions = scan.centraliser.elements.len() / scan.stride;
        *self.wasted.entry(self.elements.class(target)).or_default() += positions as u64;
    }

    /// `recognise`, trying only the pivots that have the profile of the target.
    async fn recognise_by_profile(
        &mut self,
        classes: &Classes,
        k: Candidate<'_>,
        order: u32,
        fingerprint: u64,
        budget: &Budget,
    ) -> Option<(ClassId, Element)> {
        for id in self.profiles.missing(classes, fingerprint) {
            let h = SubgroupChain::new(&self.arithmetic, classes.generators(id));
            let elements = h.elements(budget).await;
            let mut profiles = Vec::new();
            for pivot in classes.pivots(id) {
                profiles
                    .push(self.profile([&elements[..]].into_iter(), pivot.element, budget).await);
            }
            let class = classes.pivots(id).first().map(|pivot| self.elements.of(pivot.element));
            self.profiles.insert(fingerprint, id, class.map(|c| c.representative), &profiles);
        }
        for example in self.profiles.examples(fingerprint) {
            let Some(pivot) = classes.pivots(example).first() else {
                let class = classes.class(example);
                if class.order == order && class.generators.iter().all(|&x| k.contains(x)) {
                    return Some((example, Element::IDENTITY));
                }
                continue;
            };
            let class = self.elements.class(pivot.element);
            let Some(target) = self.find_target(k, class, budget).await else { continue };
            let profile = self.profile(k.parts(), target, budget).await;
            for (id, position) in self.profiles.matching(fingerprint, profile) {
                let h = (classes.generators(id), &classes.pivots(id)[position as usize..][..1]);
                if classes.record(id).order == order
                    && let Some(g) =
                        self.conjugator_onto(h, target, |x| k.contains(x), budget).await
                {
                    return Some((id, g));
                }
            }
        }
        None
    }

    /// The profile of the subgroup whose elements come in `parts`, and include `pivot`.
    pub(super) async fn profile<'a>(
        &mut self,
        parts: impl Iterator<Item = &'a [Element]>,
        pivot: Element,
        budget: &Budget,
    ) -> u64 {
        let centraliser = self.elements.centraliser(self.elements.class(pivot), budget).await;
        let class = PivotClass {
            representative: self.elements.of(pivot).representative,
            generators: centraliser.generators.iter().map(|&(c, _)| c).collect(),
            centraliser_order: centraliser.elements.len() as u32,
        };
        let to_pivot = self.elements.conjugator(pivot);
        self.profiles.profile(&*self.arithmetic, &class, parts, to_pivot, budget).await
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

    /// An element that conjugates H onto K, which has the same order, and one of its pivots to
    /// `target`.
    pub(super) async fn conjugator_onto(
        &mut self,
        (generators, pivots): (&[Element], &[Pivot]),
        target: Element,
        is_in_k: impl Fn(Element) -> bool,
        budget: &Budget,
    ) -> Option<Element> {
        let to_target = self.elements.conjugator(target);
        for &pivot in pivots {
            let arithmetic = &*self.arithmetic;
            let scan = Scan::new(arithmetic, &mut self.elements, generators, pivot, budget).await;
            if let Some(position) = scan.find_any(to_target, &is_in_k, budget).await {
                return Some(scan.conjugator(arithmetic, to_target, position));
            }
            self.note_failed_scan(&scan, target);
        }
        None
    }
}
