//! What the perfect extensions ask of the tables.

use super::Tables;
use crate::arithmetic::SubgroupChain;
use crate::budget::BATCH;
use crate::search::classes::{Classes, NewClass};
use crate::{Budget, Element, Random};

/// How many random elements of a subgroup are tried as a target before it is listed instead.
const SAMPLES: u32 = 400;

impl Tables {
    pub(in crate::search) async fn involutions_in(
        &self,
        d: &SubgroupChain,
        budget: &Budget,
    ) -> Vec<Element> {
        let mut involutions = Vec::new();
        for batch in self.prime_cosets.involutions.chunks(BATCH) {
            involutions.extend(batch.iter().filter(|&&a| d.contains(a)));
            budget.checkpoint().await;
        }
        involutions
    }

    /// One from each orbit of the elements of N(H) that commute with `b`.
    pub(in crate::search) async fn involutions_to_pair_with(
        &mut self,
        b: Element,
        involutions: &[Element],
        budget: &Budget,
    ) -> Vec<Element> {
        let arithmetic = &*self.arithmetic;
        let elements = &mut self.conjugacy.elements;
        let centraliser = elements.centraliser(elements.class(b), budget).await;
        let to_b = elements.conjugator(b);
        self.scratch.clear();
        for batch in centraliser.elements.chunks(BATCH) {
            for c in arithmetic.conjugates(batch, to_b) {
                if self.section.coset(c).is_some() && !self.scratch.contains(c) {
                    self.scratch.adjoin(arithmetic, c, budget).await;
                }
            }
            budget.checkpoint().await;
        }
        let conjugators = arithmetic.conjugators(self.scratch.generators());
        self.section.orbit_representatives(involutions, &conjugators, budget).await
    }

    pub(in crate::search) async fn try_perfect(
        &mut self,
        classes: &Classes,
        k: &SubgroupChain,
        budget: &Budget,
    ) -> Option<NewClass> {
        self.k.reset(&self.section);
        for batch in k.elements(budget).await.chunks(BATCH) {
            for &x in batch {
                self.k.insert(self.section.coset_of(x));
            }
            budget.spend(batch.len() as u64).await;
        }
        self.try_cosets(classes, &k.generators, k.order(), budget).await
    }

    /// Many pairs generate the same large group, so first try to recognise it without listing it.
    pub(in crate::search) async fn is_surely_known(
        &mut self,
        classes: &Classes,
        k: &SubgroupChain,
        budget: &Budget,
    ) -> bool {
        let Self { arithmetic, conjugacy, perfect, .. } = self;
        let mut random = Random::default();
        let mut walker = Element::IDENTITY;
        for &id in perfect.iter().filter(|&&id| classes.record(id).order == k.order()) {
            let Some(pivot) = classes.pivots(id).first() else {
                if k.contains_all(classes.generators(id)) {
                    return true;
                }
                continue;
            };
            // Walk at random through K until an element can serve as the target.
            for _ in 0..SAMPLES.min(k.order() / 4) {
                let generator = k.generators[random.below(k.generators.len() as u32) as usize];
                walker = arithmetic.mul(walker, generator);
                if conjugacy.elements.class(walker) != conjugacy.elements.class(pivot.element) {
                    continue;
                }
                let is_in_k = |x| k.contains(x);
                let h = (classes.generators(id), classes.pivots(id));
                if conjugacy.conjugator_onto(h, walker, is_in_k, budget).await.is_some() {
                    return true;
                }
                break;
            }
        }
        false
    }
}
