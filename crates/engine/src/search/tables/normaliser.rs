//! N(K), by the orbit and stabiliser of one element of K. Its other orbits give the pivots.

use std::mem::take;

use super::candidate::Candidate;
use super::conjugacy::Conjugacy;
use super::scan::Scan;
use crate::Element;
use crate::budget::{BATCH, Budget, count_work};
use crate::search::classes::{Normaliser, Pivot};

impl Conjugacy {
    pub(super) fn is_normal(&self, k: Candidate, generators: &[Element]) -> bool {
        self.elements
            .non_central_generators
            .iter()
            .all(|&g| generators.iter().rev().all(|&x| k.contains(self.arithmetic.conjugate(x, g))))
    }

    /// N(K), where `generators` generate K, which is not normal.
    pub(super) async fn normaliser(
        &mut self,
        k: Candidate<'_>,
        generators: &[Element],
        budget: &Budget,
    ) -> Normaliser {
        let arithmetic = &*self.arithmetic.clone();
        let targets = self.elements_of_cheapest_class(k, budget).await;
        let mut pivot = Pivot { element: targets[0], stride: 1 };
        let mut scan = Scan::new(arithmetic, &mut self.elements, generators, pivot, budget).await;
        let (mut found, stabiliser_order) = self.stabiliser(&mut scan, k, budget).await;
        pivot.stride = scan.stride as u32;
        let mut pivots = vec![pivot];

        let mut profile = None;
        if targets.len() > 1 && self.scans_are_wasteful(pivot.element) {
            profile = Some(Box::pin(self.profile(k.parts(), pivot.element, budget)).await);
        }

        let mut seen = take(&mut self.seen);
        seen.grow(arithmetic.order() as usize);
        let mut is_new = |x: Element| !seen.put(x.index());
        let mut conjugators = arithmetic.conjugators(&[generators, &found].concat());
        let mut orbit = vec![pivot.element];
        is_new(pivot.element);
        arithmetic.close_orbit(&mut orbit, &conjugators, is_new, budget).await;
        for &target in &targets {
            if seen.contains(target.index()) {
                continue;
            }
            let mut is_new = |x: Element| !seen.put(x.index());
            let to_target = self.elements.conjugator(target);
            let is_possible = match profile {
                Some(profile) => Box::pin(self.profile(k.parts(), target, budget)).await == profile,
                None => true,
            };
            if is_possible
                && let Some(position) = scan.find_any(to_target, |x| k.contains(x), budget).await
            {
                // The target is in the first pivot's orbit, by a new generator of N(K).
                let g = scan.conjugator(arithmetic, to_target, position);
                found.push(g);
                conjugators.push(arithmetic.conjugator(g));
                arithmetic.close_orbit(&mut orbit, &conjugators, is_new, budget).await;
            } else {
                self.note_failed_scan(&scan, target);
                let pivot = Pivot { element: target, stride: 1 };
                let mut own_scan =
                    Scan::new(arithmetic, &mut self.elements, generators, pivot, budget).await;
                own_scan.widen_stride(k);
                pivots.push(Pivot { stride: own_scan.stride as u32, ..pivot });
                is_new(target);
                arithmetic.close_orbit(&mut vec![target], &conjugators, is_new, budget).await;
            }
        }
        count_work(targets.len());
        for x in &targets {
            seen.remove(x.index());
        }
        self.seen = seen;
        Normaliser { order: orbit.len() as u32 * stabiliser_order, generators: found, pivots }
    }

    /// The subgroup that centralises the scan's pivot and normalises K: those of its generators
    /// that are outside K, and its order.
    async fn stabiliser(
        &mut self,
        scan: &mut Scan,
        k: Candidate<'_>,
        budget: &Budget,
    ) -> (Vec<Element>, u32) {
        let arithmetic = &*self.arithmetic;
        let centre = &self.elements.centre;
        let normalising = scan.widen_stride(k);
        let mut generators = centre.generators().to_vec();
        generators.extend(scan.centraliser.generators[..normalising].iter().map(|&(c, _)| c));
        let mut order = centre.order() * scan.stride as u32;

        let centraliser = &scan.centraliser.elements;
        let is_in_k = |x| k.contains(x);
        let mut next = scan.find(scan.stride, scan.to_pivot, is_in_k, budget).await;
        if next.is_some() {
            let stabiliser = &mut self.stabiliser;
            stabiliser.regenerate(arithmetic, &generators, budget).await;
            while let Some(mut position) = next {
                stabiliser.adjoin(arithmetic, centraliser[position], budget).await;
                while centraliser.get(position).is_some_and(|&c| stabiliser.contains(c)) {
                    position += scan.stride;
                }
                next = scan.find(position, scan.to_pivot, is_in_k, budget).await;
            }
            generators = stabiliser.generators().to_vec();
            order = stabiliser.order();
        }
        let mut generators = arithmetic.conjugates(&generators, scan.to_pivot);
        generators.retain(|&g| !k.contains(g));
        (generators, order)
    }

    /// The elements of `k` in the class that makes the cheapest pivots.
    async fn elements_of_cheapest_class(
        &mut self,
        k: Candidate<'_>,
        budget: &Budget,
    ) -> Vec<Element> {
        let elements = &self.elements;
        let mut counts = take(&mut self.class_counts);
        counts.resize(elements.classes.len(), 0);
        let mut met = Vec::new();
        for part in k.parts() {
            for batch in part.chunks(BATCH) {
                for &x in batch {
                    let class = elements.class(x) as usize;
                    if counts[class] == 0 {
                        met.push(class);
                    }
                    counts[class] += 1;
                }
                budget.spend(batch.len() as u64).await;
            }
        }
        // One target costs a scan of the centraliser. Each of the others costs another, or else a
        // profile, which is a pass over K.
        let order: u64 = met.iter().map(|&class| u64::from(counts[class])).sum();
        let cost = |&class: &usize| {
            let scan = u64::from(self.arithmetic.order() / elements.classes[class].size);
            scan + u64::from(counts[class] - 1) * scan.min(order)
        };
        let cheapest = met.iter().copied().min_by_key(cost).unwrap_or(0) as u32;
        for class in met {
            counts[class] = 0;
        }
        self.class_counts = counts;
        let mut targets = Vec::new();
        for part in k.parts() {
            for batch in part.chunks(BATCH) {
                targets.extend(batch.iter().filter(|&&x| elements.class(x) == cheapest));
                budget.spend(batch.len() as u64).await;
            }
        }
        targets
    }
}
