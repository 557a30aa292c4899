//! Finds the class of a subgroup among those with its fingerprint.

use super::Chains;
use crate::backtrack::{Candidate, ElementClass};
use crate::search::classes::{ClassId, Classes};
use crate::search::profiles::PivotClass;
use crate::{Budget, Element};

fn pivot_class(class: &ElementClass) -> PivotClass {
    PivotClass {
        representative: class.representative,
        generators: class.centraliser_generators().to_vec(),
        centraliser_order: class.centraliser_order(),
    }
}

impl Chains {
    /// The known class of `k`, with an element that conjugates its representative to `k`.
    pub(super) async fn recognise(
        &mut self,
        classes: &Classes,
        k: &Candidate,
        budget: &Budget,
    ) -> Option<(ClassId, Element)> {
        let pivot_count = |id| self.recognisers.get(&id).map_or(0, |known| known.pivots().len());
        if self.profiles.are_needed(classes, k.fingerprint, pivot_count) {
            return self.recognise_by_profile(classes, k, budget).await;
        }
        for id in classes.with_fingerprint(k.fingerprint) {
            if let Some(g) = self.conjugator_onto(classes, id, k, budget).await {
                return Some((id, g));
            }
        }
        None
    }

    async fn conjugator_onto(
        &self,
        classes: &Classes,
        id: ClassId,
        k: &Candidate,
        budget: &Budget,
    ) -> Option<Element> {
        if classes.record(id).order != k.chain.order() {
            return None;
        }
        let generators = classes.generators(id);
        match self.recognisers.get(&id) {
            Some(recogniser) => recogniser.conjugator_onto(generators, k, budget).await,
            None => k.chain.contains_all(generators).then_some(Element::IDENTITY),
        }
    }

    /// `recognise`, trying only the pivots that have the profile of the target.
    async fn recognise_by_profile(
        &mut self,
        classes: &Classes,
        k: &Candidate,
        budget: &Budget,
    ) -> Option<(ClassId, Element)> {
        for id in self.profiles.missing(classes, k.fingerprint) {
            self.insert_profiles(classes, id, k.fingerprint, budget).await;
        }
        for example in self.profiles.examples(k.fingerprint) {
            let recogniser = self.recognisers.get(&example);
            let Some((recogniser, class)) =
                recogniser.zip(recogniser.and_then(|r| r.pivot_class()))
            else {
                if let Some(g) = self.conjugator_onto(classes, example, k, budget).await {
                    return Some((example, g));
                }
                continue;
            };
            let Some(to_target) = recogniser.find_target(k, budget).await else { continue };
            let parts = [&k.listing.elements[..]].into_iter();
            let class = pivot_class(class);
            let profile =
                self.profiles.profile(&*k.chain.arithmetic, &class, parts, to_target, budget).await;
            for (id, position) in self.profiles.matching(k.fingerprint, profile) {
                let recogniser = &self.recognisers[&id];
                if classes.record(id).order == k.chain.order()
                    && let Some(g) = recogniser
                        .conjugator_by_pivot(position as usize, k, to_target, budget)
                        .await
                {
                    return Some((id, g));
                }
            }
        }
        None
    }

    async fn insert_profiles(
        &mut self,
        classes: &Classes,
        id: ClassId,
        fingerprint: u64,
        budget: &Budget,
    ) {
        let recogniser = self.recognisers.get(&id);
        let Some((recogniser, class)) = recogniser.zip(recogniser.and_then(|r| r.pivot_class()))
        else {
            self.profiles.insert(fingerprint, id, None, &[]);
            return;
        };
        let class = pivot_class(class);
        let h = self.representative(classes, id);
        let elements = h.elements(budget).await;
        let mut profiles = Vec::new();
        for pivot in recogniser.pivots() {
            let parts = [&elements[..]].into_iter();
            let profile =
                self.profiles.profile(&*h.arithmetic, &class, parts, pivot.to_pivot, budget);
            profiles.push(profile.await);
        }
        self.profiles.insert(fingerprint, id, Some(class.representative), &profiles);
    }
}
