//! A finer invariant, for when many classes share a fingerprint. In AGL(1, 256), for example, all
//! the involutions are conjugate, so hundreds of classes of order 16 look alike.
//!
//! Conjugate a subgroup so that its pivot or target becomes r, the representative of that class of
//! elements. Its *profile* records which orbits of the centraliser of r its elements then lie in.
//! A pivot can be carried to a target only if the two profiles are equal.

use rustc_hash::{FxHashMap, FxHashSet};

use super::classes::{ClassId, Classes};
use crate::arithmetic::{Arithmetic, Conjugator};
use crate::budget::BATCH;
use crate::numbers::scramble;
use crate::{Budget, Element};

/// With fewer pivots than this under one fingerprint, they are simply tried in turn.
const MIN_PIVOTS: usize = 48;
/// The orbits of a larger centraliser cost more than they save.
const MAX_CENTRALISER_ORDER: u32 = 1 << 16;
const MAX_LABELS: usize = 1 << 20;

/// A class of elements that pivots lie in.
pub(super) struct PivotClass {
    pub representative: Element,
    /// They generate its centraliser, together with the centre of the group.
    pub generators: Vec<Element>,
    pub centraliser_order: u32,
}

/// The classes with one fingerprint that have been profiled.
#[derive(Default)]
struct Profiled {
    newest: Option<ClassId>,
    /// One for each class of pivots, with its representative; and every class without pivots.
    examples: Vec<(ClassId, Option<Element>)>,
}

pub(super) struct Profiles {
    pub min_pivots: usize,
    by_fingerprint: FxHashMap<u64, Profiled>,
    /// The classes and the positions of their pivots, by the sum of fingerprint and profile.
    pivots: FxHashMap<u64, Vec<(ClassId, u32)>>,
    /// For r and x, the least element in the orbit of x under the centraliser of r.
    labels: FxHashMap<(Element, Element), Element>,
}

impl Profiles {
    pub(super) fn new() -> Self {
        Self {
            min_pivots: MIN_PIVOTS,
            by_fingerprint: FxHashMap::default(),
            pivots: FxHashMap::default(),
            labels: FxHashMap::default(),
        }
    }

    pub(super) fn bytes(&self) -> usize {
        80 * self.pivots.capacity() + 16 * self.labels.capacity()
    }

    /// Whether the classes with this fingerprint have enough pivots to be worth profiling.
    #[inline]
    pub(super) fn are_needed(
        &self,
        classes: &Classes,
        fingerprint: u64,
        pivot_count: impl Fn(ClassId) -> usize,
    ) -> bool {
        let mut pivots = 0;
        for id in classes.with_fingerprint(fingerprint) {
            pivots = pivot_count(id).saturating_add(pivots);
            if pivots >= self.min_pivots {
                return true;
            }
        }
        false
    }

    /// The classes with this fingerprint that have not been inserted, oldest first.
    pub(super) fn missing(&self, classes: &Classes, fingerprint: u64) -> Vec<ClassId> {
        let newest = self.by_fingerprint.get(&fingerprint).and_then(|profiled| profiled.newest);
        let ids = classes.with_fingerprint(fingerprint).take_while(|&id| Some(id) != newest);
        let mut ids: Vec<ClassId> = ids.collect();
        ids.reverse();
        ids
    }

    /// Adds a class with the profile of each of its pivots, whose class `representative` stands for.
    pub(super) fn insert(
        &mut self,
        fingerprint: u64,
        id: ClassId,
        representative: Option<Element>,
        profiles: &[u64],
    ) {
        let profiled = self.by_fingerprint.entry(fingerprint).or_default();
        profiled.newest = Some(id);
        if representative.is_none() || profiled.examples.iter().all(|&(_, r)| r != representative) {
            profiled.examples.push((id, representative));
        }
        for (position, &profile) in (0..).zip(profiles) {
            self.pivots.entry(fingerprint.wrapping_add(profile)).or_default().push((id, position));
        }
    }

    /// One class with this fingerprint for each class of pivots, and every class without pivots.
    pub(super) fn examples(&self, fingerprint: u64) -> Vec<ClassId> {
        self.by_fingerprint[&fingerprint].examples.iter().map(|&(id, _)| id).collect()
    }

    /// The pivots with this profile, each as its class and its position there.
    pub(super) fn matching(&self, fingerprint: u64, profile: u64) -> Vec<(ClassId, u32)> {
        self.pivots.get(&fingerprint.wrapping_add(profile)).cloned().unwrap_or_default()
    }

    /// The profile of the subgroup whose elements come in `parts`.
    pub(super) async fn profile<'a>(
        &mut self,
        arithmetic: &dyn Arithmetic,
        class: &PivotClass,
        parts: impl Iterator<Item = &'a [Element]>,
        to_pivot: Conjugator,
        budget: &Budget,
    ) -> u64 {
        let r = class.representative;
        let mut profile = scramble(u64::from(r.0) << 32);
        if class.centraliser_order > MAX_CENTRALISER_ORDER {
            return profile;
        }
        for batch in parts.flat_map(|part| part.chunks(BATCH)) {
            for x in arithmetic.conjugates(batch, to_pivot.inverted()) {
                let label = match self.labels.get(&(r, x)) {
                    Some(&label) => label,
                    None => self.label_orbit(arithmetic, class, x, budget).await,
                };
                profile = profile.wrapping_add(scramble(label.0.into()));
            }
            budget.checkpoint().await;
        }
        profile
    }

    async fn label_orbit(
        &mut self,
        arithmetic: &dyn Arithmetic,
        class: &PivotClass,
        x: Element,
        budget: &Budget,
    ) -> Element {
        let mut seen = FxHashSet::from_iter([x]);
        let mut orbit = vec![x];
        let conjugators = arithmetic.conjugators(&class.generators);
        arithmetic.close_orbit(&mut orbit, &conjugators, |y| seen.insert(y), budget).await;
        let label = orbit.iter().copied().fold(x, Element::min);
        if self.labels.len() + orbit.len() > MAX_LABELS {
            self.labels.clear();
        }
        self.labels.extend(orbit.into_iter().map(|y| ((class.representative, y), label)));
        label
    }
}
